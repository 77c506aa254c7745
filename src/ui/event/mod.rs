//! The event: picked from the published ones, read from a notice, or typed.

mod notice;
pub mod published;
mod terms;

use leptos::prelude::*;

use super::browser;
use super::controls::button;
use super::state::{State, blank, example};

#[component]
pub fn EventPanel() -> impl IntoView {
    view! {
        <section class="panel" aria-labelledby="event-title">
            <h2 id="event-title"><span class="step">"1"</span> " Event"</h2>
            <div class="disclosures">
                <published::PublishedEvents />
                <notice::NoticeReader />
            </div>
            <terms::Terms />
        </section>
    }
}

#[component]
pub fn ExampleBanner() -> impl IntoView {
    let state = State::get();
    let shown = Memo::new(move |_| {
        let document = state.form.document.read();
        match (example::has_terms(&document), example::has_book(&document)) {
            _ if state.arrival.read().is_some() => None,
            (true, true) => {
                Some("It starts from Aveng's 2018 rights issue, with a made-up close and made-up positions.")
            }
            (true, false) => Some("The terms start from Aveng's 2018 rights issue, with a made-up close."),
            (false, true) => Some("The positions are made up."),
            (false, false) => None,
        }
    });
    let clear = move || {
        let mine = state.form.document.get_untracked();
        let event = if example::has_terms(&mine) { blank() } else { mine };
        state.use_event(event, "The example is cleared.");
        browser::focus(&state.form.id("kind"));
    };
    move || {
        let about = shown.get()?;
        Some(view! {
            <div class="banner">
                <p><strong>"Worked example. "</strong> {about}</p>
                {button("primary", "Clear the example", clear)}
            </div>
        })
    }
}
