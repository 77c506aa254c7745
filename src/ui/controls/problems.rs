//! What stands in the place of figures.

use leptos::prelude::*;
use web_sys::HtmlTextAreaElement;

use super::{button, paragraph};
use crate::problem::{Place, Problem};
use crate::ui::browser;
use crate::ui::state::Form;
use crate::words;

const MOST_LISTED: usize = 20;

/// Each problem with a button that leads to its place.
#[component]
pub fn ProblemList(form: Form, problems: Vec<Problem>) -> impl IntoView {
    let item = |problem: &Problem| {
        let place = match problem.place.clone() {
            Place::Field(key) => {
                let label = form.document.read_untracked().label(&key);
                Some(button("link", label, move || browser::focus(&form.id(&key))))
            }
            Place::Line(line) => {
                Some(button("link", format!("Line {line}"), move || _ = select_line(&form.id("table"), line)))
            }
            Place::Whole => None,
        };
        let message = if problem.pending && !form.is_error(problem) { "" } else { &problem.message };
        let joint = if place.is_some() && !message.is_empty() { ": " } else { "" };
        view! { <li>{place} {format!("{joint}{message}")}</li> }
    };
    let more = problems.len().saturating_sub(MOST_LISTED);
    view! {
        <ul class="problems">{problems.iter().take(MOST_LISTED).map(item).collect_view()}</ul>
        {(more > 0).then(|| paragraph("hint", format!("And {} more.", words::count(more))))}
    }
}

fn select_line(id: &str, line: usize) -> Option<()> {
    let area: HtmlTextAreaElement = browser::element(id)?;
    let text = area.value();
    let mut lengths = text.split('\n').map(|line| line.encode_utf16().count() as u32);
    let start: u32 = lengths.by_ref().take(line.saturating_sub(1)).map(|length| length + 1).sum();
    // The selection comes first, because focusing is what scrolls to it.
    area.set_selection_range(start, start + lengths.next().unwrap_or(0)).ok()?;
    area.focus().ok()
}

#[component]
pub fn Waiting(why: &'static str, percent: Option<u32>) -> impl IntoView {
    let bar = percent.map(|percent| view! { <progress max="100" value=percent.to_string() aria-label=why></progress> });
    view! { <p class="waiting">{why} {bar}</p> }
}
