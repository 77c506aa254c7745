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
mod view;

use web_sys::HtmlElement;

use state::State;
use view::{Html, el};

/// Starts the calculator in the element `#calculator`.
pub fn run() {
    if let Some(place) = browser::element::<HtmlElement>("calculator") {
        leptos::mount::mount_to(place.clone(), move || calculator(State::start()).fill(&place)).forget();
    }
}

fn calculator(state: &'static State) -> Html {
    results::print_on_request(state);
    let inputs = [event::panel(state), positions::panel(state), settings::panel(state)];
    let outputs = [results::panel(state), share::panel(state)];
    Html::run()
        .child(controls::button("skip", "Skip to the result", || browser::focus("results")))
        .child(share::arrival(state))
        .child(event::example_banner(state))
        .child(
            el("div")
                .class("columns")
                .child(el("div").class("inputs").children(inputs))
                .child(el("div").class("outputs").children(outputs)),
        )
        .child(controls::message_bar(state))
}
