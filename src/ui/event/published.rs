//! The events that the site offers in `events.json`.

use leptos::prelude::*;

use crate::scenario::published::Published;
use crate::ui::browser;
use crate::ui::controls::{Disclosure, button, list, paragraph};
use crate::ui::share::copy_link;
use crate::ui::state::State;
use crate::words;

const MOST_LISTED: usize = 30;

#[component]
pub fn PublishedEvents() -> impl IntoView {
    let state = State::get();
    let (search, open) = (RwSignal::new(String::new()), RwSignal::new(false));
    let faults = move || {
        let faults: Vec<String> = state.published.get()?.1.iter().take(5).map(ToString::to_string).collect();
        let faults = list("", faults)?;
        let lead = "The site's list of published events (events.json) has a fault. You can still type the terms.";
        Some(view! { <div class="note warning">{paragraph("", lead)} {faults}</div> })
    };
    let found = move || {
        let Some((mut events, _)) = state.published.get() else { return paragraph("hint", "Fetching the list.") };
        let search = search.read().to_lowercase();
        events.retain(|event| {
            let text = format!("{} {} {}", event.id, event.document.title(), particulars(event)).to_lowercase();
            search.split_whitespace().all(|word| text.contains(word))
        });
        let note = match events.len() {
            0 => Some("No published event matches. Paste its notice, or type its terms.".to_owned()),
            count @ MOST_LISTED.. => Some(format!("{}. Search to narrow them.", words::counted(count, "event"))),
            _ => None,
        };
        let items = events.into_iter().take(MOST_LISTED).map(|event| item(state, event, open)).collect_view();
        view! { <ul class="events">{items}</ul> {note.map(|note| paragraph("hint", note))} }.into_any()
    };
    view! {
        {faults}
        <Disclosure title="Pick a published event" open>
            <div class="field">
                <label for="event-search">"Search by company, code, notice or year"</label>
                <input
                    type="search"
                    id="event-search"
                    prop:value=move || search.get()
                    on:input=move |event| search.set(event_target_value(&event))
                />
            </div>
            {found}
        </Disclosure>
    }
}

fn particulars(Published { document, .. }: &Published) -> String {
    let labelled =
        |label, key| Some(document.get(key)).filter(|text| !text.is_empty()).map(|text| format!("{label} {text}."));
    let parts = [
        document.sentence().map(|sentence| sentence + "."),
        labelled("Ex-date", "ex_date"),
        labelled("Notice", "notice"),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

fn item(state: State, event: Published, open: RwSignal<bool>) -> AnyView {
    let (title, about, link) = (event.document.title(), particulars(&event), event.short_link());
    let link_label = format!("Copy the short link to {title}");
    let in_use = {
        let event = event.clone();
        move || is_in_use(state, &event).then(|| view! { " " <span class="tag">"In use"</span> })
    };
    let pick = move || {
        state.use_event(event.document.clone(), "The event's terms are in the form.");
        open.set(false);
        browser::focus(&state.form.id("kind"));
    };
    view! {
        <li>
            {button("link title", title, pick)} {in_use}
            <p class="hint">
                {about.replace('-', "\u{2011}")} " "
                <button type="button" class="link" aria-label=link_label on:click=move |_| copy_link(state, &link)>
                    "Copy the short link"
                </button>
            </p>
        </li>
    }
    .into_any()
}

/// Whether the form has all that was published for the event.
pub fn is_in_use(state: State, event: &Published) -> bool {
    let document = state.form.document.read();
    event.document.entries.iter().all(|entry| document.entries.contains(entry))
}
