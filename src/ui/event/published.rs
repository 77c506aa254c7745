//! The events that the site offers in `events.json`. The first few are always in view.

use leptos::prelude::*;

use crate::scenario::published::Published;
use crate::spelling::typed_date;
use crate::ui::browser;
use crate::ui::controls::{Button, Hint, List, Search, Toggle};
use crate::ui::share::copy_link;
use crate::ui::state::State;
use crate::words;

const IN_VIEW: usize = 4;
const MOST_LISTED: usize = 30;

#[component]
pub fn PublishedEvents() -> impl IntoView {
    let state = State::get();
    let lists_all = RwSignal::new(false);
    let first_few = move || {
        let chip =
            |event: &Published| view! { <Pick class="chip" label=short_name(event) event=event.clone() lists_all /> };
        state.published.read().events.iter().take(IN_VIEW).map(chip).collect_view()
    };
    let faults = move || {
        let items: Vec<_> = state.published.read().faults.iter().take(5).map(ToString::to_string).collect();
        (!items.is_empty()).then(|| view! {
            <div class="note warning">
                <p>"The site's list of published events (events.json) has a fault. You can still type the terms."</p>
                <List class="problems" items />
            </div>
        })
    };
    let is_empty = move || state.published.with(|listing| listing.is_fetched && listing.events.is_empty());
    view! {
        <div class="published" role="group" aria-label="Published events" hidden=is_empty>
            <span class="hint">"Published"</span>
            {first_few}
            <Toggle class="link" label="All events" open=lists_all />
        </div>
        {faults}
        <Show when=move || lists_all.get()>
            <AllEvents lists_all />
        </Show>
    }
}

#[component]
fn AllEvents(lists_all: RwSignal<bool>) -> impl IntoView {
    let state = State::get();
    let search = RwSignal::new(String::new());
    let item = move |event: &Published| {
        let (title, link) = (event.document.title(), event.short_link());
        let name = format!("Copy the short link to {title}");
        view! {
            <li>
                <Pick class="link" label=title event=event.clone() lists_all />
                <p class="hint">
                    {particulars(event)}
                    <Button class="link" label="Copy the short link" name action=move || copy_link(state, &link) />
                </p>
            </li>
        }
    };
    let found = move || {
        let (published, search) = (state.published.read(), search.get().to_uppercase());
        let events = published.events.iter().filter(|event| {
            let text = format!("{} {} {}", event.id, event.document.title(), particulars(event)).to_uppercase();
            search.split_whitespace().all(|word| text.contains(word))
        });
        let text = match events.clone().count() {
            0 => "No published event matches. Read its notice, or type its terms.".to_owned(),
            count @ MOST_LISTED.. => format!("{}. Search to narrow them.", words::counted(count, "event")),
            _ => String::new(),
        };
        view! {
            <ul class="events">{events.take(MOST_LISTED).map(item).collect_view()}</ul>
            <Hint text />
        }
    };
    view! {
        <div class="all-events">
            <Search label="Search by company, code, notice or year" text=search />
            {found}
        </div>
    }
}

#[component]
fn Pick(class: &'static str, label: String, event: Published, lists_all: RwSignal<bool>) -> impl IntoView {
    let state = State::get();
    let terms = event.document.clone();
    let pressed = Signal::derive(move || state.form.holds(&terms));
    let action = move || {
        state.use_event(event.document.clone(), "The event's terms are in the form.");
        if lists_all.get_untracked() {
            lists_all.set(false);
            browser::focus_soon("results");
        }
    };
    view! { <Button class label action pressed /> }
}

/// "Aveng 2018".
fn short_name(Published { id, document, .. }: &Published) -> String {
    let name = [document.get("name"), document.get("underlying")].into_iter().find(|name| !name.is_empty());
    let year = typed_date(document.get("ex_date")).map(|date| format!(" {}", date.year));
    format!("{}{}", name.unwrap_or(id), year.unwrap_or_default())
}

fn particulars(Published { document, .. }: &Published) -> String {
    let mut text = document.sentence().map(|sentence| sentence + ". ").unwrap_or_default();
    for (label, key) in [("Ex-date", "ex_date"), ("Notice", "notice")] {
        if !document.get(key).is_empty() {
            text += &format!("{label} {}. ", document.get(key));
        }
    }
    text
}
