//! Taking a result away, sending it on, and opening one that was sent.

mod arrival;
pub mod exports;

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::browser::{self, clipboard, files};
use super::controls::{Switch, button, select};
use super::state::{State, blank};
use crate::import::DecimalMark;
use crate::scenario::link::SAFE_LENGTH;
use crate::words;
pub use arrival::Arrival;

/// Browsers refuse an address of 2 MB.
const LONGEST_LINK: usize = 1_000_000;
/// No table of this size packs into the longest link, and trying would take seconds.
const LARGEST_LINKED_TABLE: usize = 20_000_000;

#[component]
pub fn SharePanel() -> impl IntoView {
    let state = State::get();
    let with_positions = RwSignal::new(false);
    let set_with_positions = Callback::new(move |on| with_positions.set(on));
    let has_positions = Memo::new(move |_| state.form.document.read().has_positions());
    let link = move || {
        let (document, with_positions) = (state.form.document.get_untracked(), with_positions.get_untracked());
        let fits = !with_positions || document.positions.len() <= LARGEST_LINKED_TABLE;
        match fits.then(|| document.to_link(with_positions)).filter(|link| link.len() <= LONGEST_LINK) {
            Some(link) => copy_link(state, &link),
            None => state.say("These positions pass a link's limit of 1,000,000 characters. Send the scenario file."),
        }
    };
    let include = "Include the positions. Anyone with the link can read them.".to_owned();
    let marks =
        [("point", "Point: 1450.50"), ("comma", "Comma: 1450,50")].map(|(key, label)| (key.into(), label.into()));
    let mark =
        Signal::derive(move || if state.export_mark.get() == DecimalMark::Comma { "comma" } else { "point" }.into());
    let set_mark = Callback::new(move |key: String| {
        state.export_mark.set(if key == "comma" { DecimalMark::Comma } else { DecimalMark::Point })
    });
    let mark_label = "Decimal mark in copies and CSV files".to_owned();
    let start_again = move || state.replace(blank(), "Everything is cleared.");
    view! {
        <section class="panel share" aria-labelledby="share-title">
            <h2 id="share-title">"Send and save"</h2>
            <div class="actions">
                {button("primary", "Copy link", link)}
                <span hidden=move || !has_positions.get()>
                    <Switch label=include on=with_positions.into() set=set_with_positions />
                </span>
            </div>
            <div class="actions">
                {button("", "Save Excel workbook", move || exports::save_workbook(state))}
                {button("", "Print report", || _ = window().print())}
                {button("", "Save JSON", move || exports::save_json(state))}
            </div>
            <div class="actions">
                {button("", "Save scenario", move || exports::save_scenario(state))}
                <label class="button">
                    "Open scenario"
                    <input
                        type="file"
                        class="unseen"
                        accept=".json,application/json"
                        on:change=move |event| _ = files::chosen(&event).map(|file| state.open_file(file))
                    />
                </label>
                {button("", "Start again", start_again)}
                <p class="hint">"A scenario file holds the terms, settings and positions."</p>
            </div>
            <div class="actions">
                {select("export-mark".into(), mark_label, marks.into(), mark, set_mark)}
            </div>
        </section>
    }
}

pub fn copy_link(state: State, fragment: &str) {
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
