//! The five views, as tabs. Only the chosen one is worked out.

use leptos::prelude::*;
use web_sys::KeyboardEvent;

use super::grid::View;
use super::working::Working;
use crate::report::views::{self, Build};
use crate::ui::browser;
use crate::ui::state::State;

type Draw = fn() -> AnyView;

const TABS: [(&str, Draw); 5] = [
    ("Positions", || tables(&[views::positions])),
    ("Allocation", || tables(&[views::member_totals, views::allocation])),
    ("Strikes", || tables(&[views::strikes])),
    ("Journal", || tables(&[views::journal, views::after])),
    ("Working", || view! { <Working /> }.into_any()),
];

fn tables(builds: &[Build]) -> AnyView {
    builds.iter().map(|&of| view! { <View of /> }).collect_view().into_any()
}

#[component]
pub fn Tabs() -> impl IntoView {
    let state = State::get();
    let chosen = RwSignal::new(0);
    let id = |index: usize| format!("tab-{index}");
    let key = move |event: KeyboardEvent| {
        let next = match event.key().as_str() {
            "ArrowRight" => chosen.get_untracked() + 1,
            "ArrowLeft" => chosen.get_untracked() + TABS.len() - 1,
            "Home" => 0,
            "End" => TABS.len() - 1,
            _ => return,
        } % TABS.len();
        event.prevent_default();
        chosen.set(next);
        browser::focus(&id(next));
    };
    let tab = move |index: usize| {
        view! {
            <button
                type="button"
                role="tab"
                id=id(index)
                aria-controls="view"
                aria-selected=move || (chosen.get() == index).to_string()
                tabindex=move || if chosen.get() == index { "0" } else { "-1" }
                on:click=move |_| chosen.set(index)
            >
                {TABS[index].0}
            </button>
        }
    };
    view! {
        <div hidden=move || state.report().is_none()>
            <div role="tablist" aria-label="Views" on:keydown=key>{(0..TABS.len()).map(tab).collect_view()}</div>
            <div role="tabpanel" id="view" aria-label=move || format!("{} view", TABS[chosen.get()].0)>
                {move || TABS[chosen.get()].1()}
            </div>
        </div>
    }
}
