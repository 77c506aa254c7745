//! The question or the refusal that a link or a scenario file brings.

use leptos::prelude::*;

use crate::scenario::Document;
use crate::ui::browser;
use crate::ui::controls::{button, list, paragraph};
use crate::ui::state::{self, State, example};

#[component]
pub fn Arrival() -> impl IntoView {
    let state = State::get();
    let content = move || {
        let dismiss = |label| button("", label, move || state.dismiss_arrival());
        let (class, heading, body, actions) = match state.arrival.get()? {
            state::Arrival::Fetching => return None,
            state::Arrival::Refused(source, problems) => {
                let problems = list("problems", problems.iter().take(10).map(ToString::to_string).collect());
                ("banner fault", format!("This {source} cannot be opened"), problems, vec![dismiss("Go on without it")])
            }
            state::Arrival::Offered(source, document) => {
                let about = format!("It is for “{}”. This tab holds other work.", document.title());
                let actions = [choices(state, document), vec![dismiss("Keep my work")]].into_iter().flatten().collect();
                ("banner", format!("Open this {source}?"), Some(paragraph("", about)), actions)
            }
        };
        request_animation_frame(|| browser::focus("arrival"));
        Some(view! {
            <section class=class id="arrival" tabindex="-1" aria-labelledby="arrival-title">
                <div><h2 id="arrival-title">{heading}</h2> {body}</div>
                <div class="actions">{actions}</div>
            </section>
        })
    };
    view! { <div>{content}</div> }
}

fn choices(state: State, document: Document) -> Vec<AnyView> {
    let has_own_book = example::without_book(state.form.document.get_untracked()).has_positions();
    let event = document.clone();
    let with_mine = move || state.use_event(event.clone(), "The new terms are in the form.");
    let with_mine = has_own_book.then(|| button("primary", "Use its terms with my positions", with_mine));
    let instead = button("primary", "Open it in place of my work", move || state.accept(document.clone()));
    with_mine.into_iter().chain([instead]).collect()
}
