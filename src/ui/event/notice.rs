//! Filling the form from a notice or announcement.

use std::time::Duration;

use leptos::prelude::*;
use web_sys::File;

use crate::ui::arrivals::PASTED;
use crate::ui::controls::{Button, FileButton, List};
use crate::ui::state::{NOTICE_OUTCOME, NoticeState, Side, State};

/// Each reading starts a worker, and a phone's keyboard inserts a paste a line at a time.
const SETTLES: Duration = Duration::from_millis(250);

#[component]
pub fn NoticeBox() -> impl IntoView {
    let state = State::get();
    let read = debounce(SETTLES, move |text: String| {
        if text.trim().is_empty() { state.stop_reading_notice() } else { state.open_notice(PASTED, text) }
    });
    let read = StoredValue::new_local(read);
    view! {
        <div class="notice-box">
            <label for="notice-text">"Text of the notice"</label>
            <textarea
                id="notice-text"
                rows="3"
                spellcheck="false"
                aria-describedby="notice-hint"
                on:input=move |event| read.update_value(|read| read(event_target_value(&event)))
            ></textarea>
            <div class="actions">
                <FileButton label="Open a PDF" open=move |file: File| state.open_file(file, Side::Scenario) />
                <p class="hint" id="notice-hint">
                    "The exchange's notice or the company's announcement. You can also drop it anywhere on the page."
                </p>
            </div>
        </div>
    }
}

#[component]
pub fn NoticeOutcome() -> impl IntoView {
    let state = State::get();
    let outcome = move || {
        match (state.notice_state.get(), state.notice.get()) {
        (NoticeState::Refused(why), _) => view! {
            <div class="note fault" role="alert">
                <p>{why}</p>
                <p>"Nothing has changed. " <Button class="link" label="Dismiss" action=move || state.stop_reading_notice() /></p>
            </div>
        }
        .into_any(),
        (NoticeState::Reading, _) => view! { <p class="note">"Reading the notice."</p> }.into_any(),
        (NoticeState::Idle, Some(notice)) => view! {
            <div class="note">
                <p>
                    <b>{notice.name.clone()}</b>
                    " has filled the form. Check each term against the words beside it. "
                    <Button class="link" label="Hide the words" action=move || state.notice.set(None) />
                </p>
                <List class="remarks" items=notice.reading.notes.clone() />
            </div>
        }
        .into_any(),
        (NoticeState::Idle, None) => ().into_any(),
    }
    };
    view! { <div id=NOTICE_OUTCOME aria-live="polite">{outcome}</div> }
}
