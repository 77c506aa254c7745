//! Plain words.

use leptos::prelude::*;

#[component]
pub fn Hint(#[prop(into)] text: String) -> impl IntoView {
    (!text.is_empty()).then(|| view! { <p class="hint">{text}</p> })
}

/// Nothing, if it has no items.
#[component]
pub fn List(class: &'static str, items: Vec<String>) -> impl IntoView {
    let items: Vec<_> = items.into_iter().map(|text| view! { <li>{text}</li> }).collect();
    (!items.is_empty()).then(|| view! { <ul class=class>{items}</ul> })
}
