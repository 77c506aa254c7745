//! The parts that the panels are made of.

mod disclosure;
mod field;
mod inputs;
mod message;
mod problems;

use super::view::{Html, el};
pub use disclosure::Disclosure;
pub use field::{control, labelled_control, pairs, source};
pub use inputs::{file_button, input, label, select, switch};
pub use message::message_bar;
pub use problems::{problem_list, waiting};

/// A numbered panel. Its heading has the id `id`.
pub fn step(number: &str, id: &str, heading: Html) -> Html {
    let heading = el("h2").id(id).child(el("span").class("step").text(number)).text(" ").child(heading);
    el("section").class("panel").attr("aria-labelledby", id).child(heading)
}

pub fn button(class: &'static str, label: &str, act: impl Fn() + 'static) -> Html {
    inert_button(class, label).on("click", move |_| act())
}

fn inert_button(class: &'static str, label: &str) -> Html {
    el("button").attr("type", "button").class(class).text(label)
}

pub fn block(class: &'static str) -> Html {
    el("div").class(class)
}

pub fn paragraph(class: &'static str, text: &str) -> Html {
    el("p").class(class).text(text)
}

pub fn hint(text: &str) -> Html {
    paragraph("hint", text)
}

pub fn list(class: &'static str, items: Vec<String>) -> Option<Html> {
    (!items.is_empty()).then(|| el("ul").class(class).children(items.iter().map(|text| el("li").text(text))))
}
