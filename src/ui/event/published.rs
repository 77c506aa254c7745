//! The events that the site offers in `events.json`.

use crate::scenario::published::Published;
use crate::ui::browser;
use crate::ui::controls::{Disclosure, block, button, hint, input, label, list, paragraph};
use crate::ui::share::copy_link;
use crate::ui::state::State;
use crate::ui::view::{Html, Signal, el};
use crate::words;

const MOST_LISTED: usize = 30;

pub fn picker(state: &'static State) -> Html {
    let (search, disclosure) = (Signal::new(String::new()), Disclosure::new("Pick a published event"));
    let contents = move || {
        let entry = input("search", "event-search", move |text| search.set(text))
            .live_prop("value", move || search.get().as_str().into());
        Html::run()
            .child(block("field").child(label("event-search", "Search by company, code, notice or year")).child(entry))
            .live(move || Some(found(state, &search.get(), disclosure.open)))
    };
    Html::run().live(move || faults(state)).child(disclosure.holding(contents))
}

fn faults(state: &State) -> Option<Html> {
    let faults = list("", state.published.get().faults.iter().take(5).map(ToString::to_string).collect())?;
    let lead = "The site's list of published events (events.json) has a fault. You can still type the terms.";
    Some(block("note warning").child(paragraph("", lead)).child(faults))
}

fn found(state: &'static State, search: &str, open: Signal<bool>) -> Html {
    let (published, search) = (state.published.get(), search.to_uppercase());
    if !published.is_fetched {
        return hint("Fetching the list.");
    }
    let matches = |event: &&Published| {
        let text = format!("{} {} {}", event.id, event.document.title(), particulars(event)).to_uppercase();
        search.split_whitespace().all(|word| text.contains(word))
    };
    let events = published.events.iter().filter(matches);
    let note = match events.clone().count() {
        0 => Some(hint("No published event matches. Paste its notice, or type its terms.")),
        count @ MOST_LISTED.. => Some(hint(&format!("{}. Search to narrow them.", words::counted(count, "event")))),
        _ => None,
    };
    let items = events.take(MOST_LISTED).map(|event| item(state, event, open));
    Html::run().child(el("ul").class("events").children(items)).children(note)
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

fn item(state: &'static State, event: &Published, open: Signal<bool>) -> Html {
    let (title, link, terms) = (event.document.title(), event.short_link(), Signal::new(event.document.clone()));
    let pick = move || {
        state.use_event(terms.copy(), "The event's terms are in the form.");
        open.set(false);
        browser::focus(&state.form.id("kind"));
    };
    let tag = || Html::run().text(" ").child(el("span").class("tag").text("In use"));
    let copy = button("link", "Copy the short link", move || copy_link(state, &link))
        .attr("aria-label", &format!("Copy the short link to {title}"));
    el("li")
        .child(button("link title", &title, pick))
        .show(move || state.form.holds(&terms.peek()), tag)
        .child(hint(&particulars(event).replace('-', "\u{2011}")).child(copy))
}
