//! The page. Its panels show what `report` has worked out and edit one `Document`; none does arithmetic.
//!
//! ```text
//! event, positions, settings -> state (document -> reading -> report) -> results, share
//! ```

mod browser;
mod controls;
mod event;
mod positions;
mod results;
mod settings;
mod share;
mod state;

use leptos::prelude::*;
use wasm_bindgen::JsCast;

use state::State;

/// Starts the calculator in the element `#calculator`.
pub fn run() {
    if let Some(place) = document().get_element_by_id("calculator") {
        place.set_text_content(None);
        leptos::mount::mount_to(place.unchecked_into(), Calculator).forget();
    }
}

#[component]
fn Calculator() -> impl IntoView {
    let state = State::start();
    provide_context(state);
    results::print_on_request(state);
    view! {
        <button type="button" class="skip" on:click=|_| browser::focus("results")>"Skip to the result"</button>
        <share::Arrival />
        <event::ExampleBanner />
        <div class="columns">
            <div class="inputs">
                <event::EventPanel />
                <positions::PositionsPanel />
                <settings::SettingsPanel />
            </div>
            <div class="outputs">
                <results::ResultsPanel />
                <share::SharePanel />
            </div>
        </div>
        <controls::MessageBar />
    }
}
