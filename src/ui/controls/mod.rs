//! The parts that the panels are made of.

mod field;
mod problems;

use std::time::Duration;

use leptos::prelude::*;

use super::state::State;
pub use field::{Control, Switch, select, source};
pub use problems::{ProblemList, Waiting};

pub fn button(class: &'static str, label: impl Into<String>, act: impl Fn() + 'static) -> AnyView {
    fn erased(class: &'static str, label: String, act: Box<dyn Fn()>) -> AnyView {
        view! { <button type="button" class=class on:click=move |_| act()>{label}</button> }.into_any()
    }
    erased(class, label.into(), Box::new(act))
}

pub fn paragraph(class: &'static str, text: impl Into<String>) -> AnyView {
    view! { <p class=class>{text.into()}</p> }.into_any()
}

pub fn list(class: &'static str, items: Vec<String>) -> Option<AnyView> {
    let items: Vec<_> = items.into_iter().map(|text| view! { <li>{text}</li> }).collect();
    (!items.is_empty()).then(|| view! { <ul class=class>{items}</ul> }.into_any())
}

/// Its contents exist only while it is open, so a closed one costs nothing as the user types.
#[component]
pub fn Disclosure(
    title: &'static str,
    #[prop(optional)] about: &'static str,
    /// Opens it on turning true, as when something inside needs attention.
    #[prop(optional, into)]
    opens: Signal<bool>,
    /// For closing it from outside.
    #[prop(optional)]
    open: RwSignal<bool>,
    children: ChildrenFn,
) -> impl IntoView {
    let opens = Memo::new(move |_| opens.get());
    Effect::new(move |_| opens.get().then(|| open.set(true)));
    let is_open = Memo::new(move |_| open.get());
    let toggle = move |event: web_sys::MouseEvent| {
        event.prevent_default();
        open.set(!open.get_untracked());
    };
    view! {
        <details open=move || is_open.get()>
            <summary on:click=toggle>
                {title} {(!about.is_empty()).then(|| view! { " " <span class="hint">{about}</span> })}
            </summary>
            <div class="disclosed">{move || is_open.get().then(|| untrack(|| children()))}</div>
        </details>
    }
}

#[component]
pub fn MessageBar() -> impl IntoView {
    const LINGERS: Duration = Duration::from_secs(12);
    let state = State::get();
    Effect::new(move |timer: Option<Option<TimeoutHandle>>| {
        if let Some(timer) = timer.flatten() {
            timer.clear();
        }
        let passing = state.message.read().as_ref().is_some_and(|message| message.undo.is_none());
        passing.then(|| set_timeout_with_handle(move || state.message.set(None), LINGERS).ok()).flatten()
    });
    let bar = move || {
        let message = state.message.get()?;
        let undo = message.undo.map(|before| button("", "Undo", move || state.restore(before.clone())));
        let close = button("", "Close", move || state.message.set(None));
        Some(view! { <div><p>{message.text}</p> {undo} {close}</div> })
    };
    view! { <div class="message" aria-live="polite">{bar}</div> }
}
