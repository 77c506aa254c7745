//! The five views, as tabs. Only the chosen one is worked out.

use leptos::prelude::untrack;
use wasm_bindgen::JsCast;
use web_sys::{Event, KeyboardEvent};

use super::grid::grids;
use super::working::working;
use crate::report::views;
use crate::ui::browser;
use crate::ui::controls::button;
use crate::ui::state::State;
use crate::ui::view::{Html, Signal, el};

type Draw = fn(&'static State) -> Html;

const TABS: [(&str, Draw); 5] = [
    ("Positions", |state| grids(state, &[views::positions])),
    ("Allocation", |state| grids(state, &[views::member_totals, views::allocation])),
    ("Strikes", |state| grids(state, &[views::strikes])),
    ("Journal", |state| grids(state, &[views::journal, views::after])),
    ("Working", working),
];

pub fn tabs(state: &'static State) -> Html {
    let chosen = Signal::new(0);
    let id = |index: usize| format!("tab-{index}");
    let key = move |event: Event| {
        let next = match event.unchecked_ref::<KeyboardEvent>().key().as_str() {
            "ArrowRight" => chosen.copy() + 1,
            "ArrowLeft" => chosen.copy() + TABS.len() - 1,
            "Home" => 0,
            "End" => TABS.len() - 1,
            _ => return,
        } % TABS.len();
        event.prevent_default();
        chosen.set(next);
        browser::focus(&id(next));
    };
    let tab = move |index: usize| {
        button("", TABS[index].0, move || chosen.set(index))
            .attr("role", "tab")
            .id(&id(index))
            .attr("aria-controls", "view")
            .live_attr("aria-selected", move || Some((*chosen.get() == index).to_string()))
            .live_attr("tabindex", move || Some(if *chosen.get() == index { "0" } else { "-1" }.to_owned()))
    };
    let list = el("div").attr("role", "tablist").attr("aria-label", "Views").on("keydown", key);
    let panel = el("div")
        .attr("role", "tabpanel")
        .id("view")
        .live_attr("aria-label", move || Some(format!("{} view", TABS[*chosen.get()].0)))
        .live(move || {
            let (_, draw) = TABS[*chosen.get()];
            Some(untrack(|| draw(state)))
        });
    el("div")
        .flag("hidden", move || state.report().is_none())
        .child(list.children((0..TABS.len()).map(tab)))
        .child(panel)
}
