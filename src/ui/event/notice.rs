//! Filling the form from the text of a notice.

use leptos::prelude::*;
use web_sys::{HtmlTextAreaElement, InputEvent};

use crate::import::notice;
use crate::scenario::Document;
use crate::ui::controls::{Disclosure, paragraph};
use crate::ui::state::State;

const FILLED: &str = "The form is filled from the notice. Check each value against the words under it. \
                      What was not found is left empty.";

#[component]
pub fn NoticeReader() -> impl IntoView {
    let state = State::get();
    let (text, refusal) = (RwSignal::new(String::new()), RwSignal::new(None));
    let read = move |pasted: String| {
        match notice::read(&pasted) {
            _ if pasted.trim().is_empty() => refusal.set(None),
            Ok(findings) => {
                refusal.set(None);
                let event = Document::from_findings(&findings);
                // An edit that changes no term must not wipe out a close that has been typed since.
                if event != Document::from_findings(&state.findings.read_untracked()) {
                    state.use_event(event, "The notice's terms are in the form.");
                }
                state.findings.set(findings);
            }
            Err(problem) => refusal.set(Some(problem.message)),
        }
        text.set(pasted);
    };
    // A phone's keyboard would insert it a line at a time, and each would be read as the whole notice.
    let insert_at_once = move |event: InputEvent| {
        if let Some(lines) = event.data().filter(|text| text.contains('\n')) {
            event.prevent_default();
            let area: HtmlTextAreaElement = event_target(&event);
            let _ = area.set_range_text(&lines);
            read(area.value());
        }
    };
    let outcome = move || match refusal.get() {
        Some(message) => Some(paragraph("error", message)),
        None => (!state.findings.read().is_empty()).then(|| paragraph("note", FILLED)),
    };
    view! {
        <Disclosure title="Paste a notice">
            <div class="field">
                <label for="notice-text">"Text of the notice"</label>
                <p class="hint" id="notice-hint">"Open a JSE rights or spin-off notice, select all of it, and copy."</p>
                <textarea
                    id="notice-text"
                    rows="4"
                    spellcheck="false"
                    aria-describedby="notice-hint notice-outcome"
                    prop:value=move || text.get()
                    on:beforeinput=insert_at_once
                    on:input=move |event| read(event_target_value(&event))
                ></textarea>
                <div id="notice-outcome" aria-live="polite">{outcome}</div>
            </div>
        </Disclosure>
    }
}
