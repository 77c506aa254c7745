//! The book: pasted, dropped, opened or typed, with what was understood of it.

mod add;
mod table_box;
mod understood;

use super::controls::{Disclosure, block, control, step};
use super::state::State;
use super::view::{Html, el};
use crate::scenario::fields::SAMPLE_STRIKE;
pub use table_box::table_box;

pub fn panel(state: &'static State) -> Html {
    let heading = Html::run().text("What you hold ").child(el("span").class("hint").text("Optional"));
    let hint = "Paste from a spreadsheet or a report, or drop a file here. Shorts are negative. \
                No table? Type them in one by one, below.";
    let one_by_one = Disclosure::new("Type them in one by one").holding(move || add::add_position(state));
    let strike = Disclosure::new("Only try a strike")
        .opens_when(move || !state.form.text(SAMPLE_STRIKE.key).is_empty())
        .holding(move || control(state.form, &SAMPLE_STRIKE));
    step("2", "book-title", heading)
        .child(table_box(state, state.form, state.positions, "Positions", hint))
        .child(block("disclosures").child(one_by_one).child(strike))
}
