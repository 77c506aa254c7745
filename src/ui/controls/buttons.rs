//! Buttons.

use leptos::prelude::*;
use web_sys::File;

use crate::ui::browser::files;

#[component]
pub fn Button(
    #[prop(into)] label: String,
    #[prop(into)] action: Callback<()>,
    #[prop(optional)] class: &'static str,
    /// For a screen reader, where the label is one of many alike.
    #[prop(optional)]
    name: Option<String>,
    /// Makes it one of a set, of which one is on.
    #[prop(optional, into)]
    pressed: Option<Signal<bool>>,
) -> impl IntoView {
    let pressed = move || pressed.map(|pressed| pressed.get().to_string());
    view! {
        <button type="button" class=class aria-label=name aria-pressed=pressed on:click=move |_| action.run(())>
            {label}
        </button>
    }
}

/// Shows and hides a part of the page.
#[component]
pub fn Toggle(label: &'static str, open: RwSignal<bool>, #[prop(optional)] class: &'static str) -> impl IntoView {
    view! {
        <button
            type="button"
            class=class
            aria-expanded=move || open.get().to_string()
            on:click=move |_| open.update(|open| *open = !*open)
        >
            {label}
        </button>
    }
}

#[component]
pub fn FileButton(label: &'static str, #[prop(into)] open: Callback<(File,)>) -> impl IntoView {
    let choose = move |event| {
        if let Some(file) = files::chosen(&event) {
            open.run((file,));
        }
    };
    view! { <label class="button">{label} <input type="file" class="unseen" on:change=choose /></label> }
}
