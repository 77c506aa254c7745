//! The book: pasted, dropped, opened or typed, with what was understood of it.

mod add;
mod table_box;
mod understood;

use leptos::prelude::*;

use super::controls::{Control, Disclosure};
use super::state::State;
use crate::scenario::fields::SAMPLE_STRIKE;
pub use table_box::TableBox;

#[component]
pub fn PositionsPanel() -> impl IntoView {
    let State { form, positions, .. } = State::get();
    let hint = "Paste from a spreadsheet or a report, or drop a file here. Shorts are negative. \
                No table? Type them in one by one, below.";
    let has_strike = Signal::derive(move || !form.text(SAMPLE_STRIKE.key).is_empty());
    view! {
        <section class="panel" aria-labelledby="book-title">
            <h2 id="book-title">
                <span class="step">"2"</span> " What you hold " <span class="hint">"Optional"</span>
            </h2>
            <TableBox form intake=positions label="Positions" hint />
            <div class="disclosures">
                <Disclosure title="Type them in one by one"><add::AddPosition /></Disclosure>
                <Disclosure title="Only try a strike" opens=has_strike>
                    <Control form field=&SAMPLE_STRIKE />
                </Disclosure>
            </div>
        </section>
    }
}
