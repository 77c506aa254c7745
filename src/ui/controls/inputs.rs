//! The browser's own inputs, tied to a value.

use std::sync::Arc;

use leptos::prelude::{event_target_checked, event_target_value};
use web_sys::File;

use crate::ui::browser::files;
use crate::ui::view::{Derive, Html, el};

pub fn label(id: &str, text: &str) -> Html {
    el("label").attr("for", id).text(text)
}

pub fn input(kind: &'static str, id: &str, enter: impl Fn(String) + 'static) -> Html {
    let input = el("input").attr("type", kind).attr_if(!id.is_empty(), "id", id);
    input.on("input", move |event| enter(event_target_value(&event)))
}

pub fn switch(label: &str, is_on: impl Derive<bool>, set: impl Fn(bool) + 'static) -> Html {
    fn erased(label: &str, is_on: Box<dyn Derive<bool>>, set: Box<dyn Fn(bool)>) -> Html {
        let input = el("input")
            .attr("type", "checkbox")
            .live_prop("checked", move || is_on().into())
            .on("change", move |event| set(event_target_checked(&event)));
        el("label").class("switch").child(input).child(el("span").text(label))
    }
    erased(label, Box::new(is_on), Box::new(set))
}

/// `options` are values with their labels. The first stands for a value that is none of them.
pub fn select(
    id: &str,
    title: &str,
    options: &[(&str, &str)],
    value: Box<dyn Derive<Arc<String>>>,
    choose: Box<dyn Fn(String)>,
) -> Html {
    let values: Vec<String> = options.iter().map(|&(value, _)| value.to_owned()).collect();
    let chosen = move || values.iter().position(|other| *other == *value()).unwrap_or(0);
    let select = el("select")
        .id(id)
        .children(options.iter().map(|(value, label)| el("option").attr("value", value).text(label)))
        .live_prop("selectedIndex", move || chosen().into())
        .on("change", move |event| choose(event_target_value(&event)));
    Html::run().child(label(id, title)).child(select)
}

/// `accept` is empty where any file will do.
pub fn file_button(label: &str, accept: &str, open: Box<dyn Fn(File)>) -> Html {
    let input = el("input")
        .attr("type", "file")
        .class("unseen")
        .attr_if(!accept.is_empty(), "accept", accept)
        .on("change", move |event| _ = files::chosen(&event).map(&open));
    el("label").class("button").text(label).child(input)
}
