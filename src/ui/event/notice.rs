//! Filling the form from the text of a notice.

use leptos::prelude::{event_target, event_target_value};
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlTextAreaElement, InputEvent};

use crate::notice;
use crate::scenario::Document;
use crate::ui::controls::{Disclosure, block, hint, label, paragraph};
use crate::ui::state::State;
use crate::ui::view::{Html, Memo, Signal, el};

const FILLED: &str = "The form is filled from the notice. Check each value against the words under it. \
                      What was not found is left empty.";

pub fn reader(state: &'static State) -> Html {
    let (text, refusal) = (Signal::new(String::new()), Signal::new(String::new()));
    let read = move |pasted: String| {
        refusal.set(fill_form(state, &pasted).err().unwrap_or_default());
        text.set(pasted);
    };
    // A phone's keyboard would insert it a line at a time, and each would be read as the whole notice.
    let insert_at_once = move |event: Event| {
        if let Some(lines) = event.unchecked_ref::<InputEvent>().data().filter(|text| text.contains('\n')) {
            event.prevent_default();
            let area: HtmlTextAreaElement = event_target(&event);
            let _ = area.set_range_text(&lines);
            read(area.value());
        }
    };
    Disclosure::new("Paste a notice").holding(move || {
        let area = el("textarea")
            .id("notice-text")
            .attr("rows", "4")
            .attr("spellcheck", "false")
            .attr("aria-describedby", "notice-hint notice-outcome")
            .live_prop("value", move || text.get().as_str().into())
            .on("beforeinput", insert_at_once)
            .on("input", move |event| read(event_target_value(&event)));
        let error = Memo::new(move || refusal.get().to_string());
        let is_filled = move || error.get().is_empty() && !state.form.findings.get().is_empty();
        let outcome = el("div")
            .id("notice-outcome")
            .attr("aria-live", "polite")
            .live(move || (!error.get().is_empty()).then(|| paragraph("error", &error.get())))
            .show(is_filled, || paragraph("note", FILLED));
        block("field")
            .child(label("notice-text", "Text of the notice"))
            .child(hint("Open a JSE rights or spin-off notice, select all of it, and copy.").id("notice-hint"))
            .child(area)
            .child(outcome)
    })
}

fn fill_form(state: &State, pasted: &str) -> Result<(), String> {
    if pasted.trim().is_empty() {
        return Ok(());
    }
    let findings = notice::read(pasted).map_err(|problem| problem.message)?.findings;
    let event = Document::from_findings(&findings);
    // An edit that changes no term must not wipe out a close that has been typed since.
    if event != Document::from_findings(&state.form.findings.peek()) {
        state.use_event(event, "The notice's terms are in the form.");
    }
    state.form.findings.set(findings);
    Ok(())
}
