//! The book: pasted, dropped, opened or typed, and then checked and mended as a grid.

mod by_hand;
mod editor;
mod entry;
mod layout;
mod paging;
mod sheets;
mod table_box;

use leptos::prelude::*;

use super::controls::Toggle;
use super::state::{BOX, State};
use by_hand::ByHand;
pub use editor::RowEditor;
pub use entry::is_typed_by_hand;
pub use table_box::TableBox;

#[component]
pub fn PositionsPanel() -> impl IntoView {
    let state = State::get();
    let is_adding = RwSignal::new(false);
    let hint = "Paste from a spreadsheet or a report, or drop a file. Shorts are negative.";
    view! {
        <section class="panel book" class:adding=move || is_adding.get()>
            <div class="panel-head">
                <h2><label for=state.form.id(BOX)>"Positions"</label></h2>
                <Toggle class="small add" label="Add a position" open=is_adding />
            </div>
            <ByHand is_adding />
            <TableBox form=state.form intake=state.positions hint />
        </section>
    }
}
