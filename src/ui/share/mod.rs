//! Taking a result away, sending it on, and opening one that was sent.

mod arrival;
pub mod exports;

use std::sync::Arc;

use leptos::prelude::window;
use leptos::task::spawn_local;

use super::browser::{self, clipboard};
use super::controls::{block, button, file_button, hint, select, switch};
use super::state::{State, blank};
use super::view::{Html, Signal, el};
use crate::scenario::link::SAFE_LENGTH;
use crate::spelling::DecimalMark;
use crate::words;
pub use arrival::arrival;

/// Browsers refuse an address of 2 MB.
const LONGEST_LINK: usize = 1_000_000;
/// No table of this size packs into the longest link, and trying would take seconds.
const LARGEST_LINKED_TABLE: usize = 20_000_000;

pub fn panel(state: &'static State) -> Html {
    let with_positions = Signal::new(false);
    let include = switch(
        "Include the positions. Anyone with the link can read them.",
        move || *with_positions.get(),
        move |on| with_positions.set(on),
    );
    let send = block("actions")
        .child(button("primary", "Copy link", move || copy_scenario_link(state, with_positions.copy())))
        .child(el("span").flag("hidden", move || !state.form.document.get().has_positions()).child(include));
    let result = block("actions")
        .child(button("", "Save Excel workbook", move || exports::save_workbook(state)))
        .child(button("", "Print report", || _ = window().print()))
        .child(button("", "Save JSON", move || exports::save_json(state)));
    let scenario = block("actions")
        .child(button("", "Save scenario", move || exports::save_scenario(state)))
        .child(file_button("Open scenario", ".json,application/json", Box::new(move |file| state.open_file(file))))
        .child(button("", "Start again", move || state.replace(blank(), "Everything is cleared.")))
        .child(hint("A scenario file holds the terms, settings and positions."));
    el("section")
        .class("panel share")
        .attr("aria-labelledby", "share-title")
        .child(el("h2").id("share-title").text("Send and save"))
        .children([send, result, scenario, block("actions").child(decimal_mark(state.export_mark))])
}

fn decimal_mark(mark: Signal<DecimalMark>) -> Html {
    select(
        "export-mark",
        "Decimal mark in copies and CSV files",
        &[("point", "Point: 1450.50"), ("comma", "Comma: 1450,50")],
        Box::new(move || Arc::new(if *mark.get() == DecimalMark::Comma { "comma" } else { "point" }.into())),
        Box::new(move |key| mark.set(if key == "comma" { DecimalMark::Comma } else { DecimalMark::Point })),
    )
}

fn copy_scenario_link(state: &'static State, with_positions: bool) {
    let document = state.form.document.peek();
    let fits = !with_positions || document.positions.len() <= LARGEST_LINKED_TABLE;
    match fits.then(|| document.to_link(with_positions)).filter(|link| link.len() <= LONGEST_LINK) {
        Some(link) => copy_link(state, &link),
        None => state.say("These positions pass a link's limit of 1,000,000 characters. Send the scenario file."),
    }
}

pub fn copy_link(state: &'static State, fragment: &str) {
    let link = browser::address().0 + fragment;
    let copied = match link.len() {
        ..=SAFE_LENGTH => "The link is copied.".to_owned(),
        length => format!(
            "The link is copied. At {} characters, mail or chat may cut it: the scenario file is safer.",
            words::count(length)
        ),
    };
    spawn_local(async move {
        state.say(if clipboard::copy(&link).await { &copied } else { exports::NO_CLIPBOARD });
    });
}
