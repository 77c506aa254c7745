//! The event: picked from the published ones, read from a notice, or typed.

mod notice;
mod published;
mod terms;

use super::browser;
use super::controls::{block, button, step};
use super::state::{State, blank, example};
use super::view::{Html, el};
use crate::scenario::Document;

pub fn panel(state: &'static State) -> Html {
    step("1", "event-title", Html::run().text("Event"))
        .child(block("disclosures").child(published::picker(state)).child(notice::reader(state)))
        .child(terms::terms(state))
}

pub fn example_banner(state: &'static State) -> Html {
    let about = move || made_up(&state.form.document.get());
    let clear = move || {
        let mine = state.form.document.copy();
        let event = if example::has_terms(&mine) { blank() } else { mine };
        state.use_event(event, "The example is cleared.");
        browser::focus(&state.form.id("kind"));
    };
    let banner = move || {
        block("banner")
            .child(el("p").child(el("strong").text("Worked example. ")).live_text(move || about().to_owned()))
            .child(button("primary", "Clear the example", clear))
    };
    Html::run().show(move || state.arrival.get().is_none() && !about().is_empty(), banner)
}

fn made_up(document: &Document) -> &'static str {
    match (example::has_terms(document), example::has_book(document)) {
        (true, true) => "It starts from Aveng's 2018 rights issue, with a made-up close and made-up positions.",
        (true, false) => "The terms start from Aveng's 2018 rights issue, with a made-up close.",
        (false, true) => "The positions are made up.",
        (false, false) => "",
    }
}
