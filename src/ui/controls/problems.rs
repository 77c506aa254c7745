//! What stands in the place of figures.

use web_sys::HtmlTextAreaElement;

use super::{button, hint, paragraph};
use crate::problem::{Place, Problem};
use crate::ui::browser;
use crate::ui::state::Form;
use crate::ui::view::{Html, el};
use crate::words;

const MOST_LISTED: usize = 20;

/// Each problem with a button that leads to its place.
pub fn problem_list(form: Form, problems: &[Problem]) -> Html {
    let item = |problem: &Problem| {
        let place = match problem.place {
            Place::Field(ref key) => {
                let id = form.id(key);
                Some(button("link", &form.document.peek().label(key), move || browser::focus(&id)))
            }
            Place::Line(line) => {
                Some(button("link", &format!("Line {line}"), move || _ = select_line(&form.id("table"), line)))
            }
            Place::Whole => None,
        };
        let message = if problem.pending && !form.is_error(problem) { "" } else { &problem.message };
        let joint = if place.is_some() && !message.is_empty() { ": " } else { "" };
        el("li").children(place).text(joint).text(message)
    };
    let more = problems.len().saturating_sub(MOST_LISTED);
    Html::run()
        .child(el("ul").class("problems").children(problems.iter().take(MOST_LISTED).map(item)))
        .children((more > 0).then(|| hint(&format!("And {} more.", words::count(more)))))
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

pub fn waiting(why: &str, percent: Option<u32>) -> Html {
    let bar = |done: u32| el("progress").attr("max", "100").attr("value", &done.to_string()).attr("aria-label", why);
    paragraph("waiting", why).children(percent.map(bar))
}
