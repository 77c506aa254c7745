//! The line at the foot of the window about what was just done.

use std::time::Duration;

use leptos::prelude::TimeoutHandle;

use super::{block, button};
use crate::ui::browser;
use crate::ui::state::State;
use crate::ui::view::{Html, effect, el};

const LINGERS: Duration = Duration::from_secs(12);

pub fn message_bar(state: &'static State) -> Html {
    let mut timer: Option<TimeoutHandle> = None;
    effect(move || {
        if let Some(timer) = timer.take() {
            timer.clear();
        }
        if (*state.message.get()).as_ref().is_some_and(|message| message.undo.is_none()) {
            timer = browser::after(LINGERS, Box::new(move || state.message.set(None)));
        }
    });
    let before = move || (*state.message.get()).as_ref()?.undo.clone();
    let bar = move || {
        let text = move || (*state.message.get()).as_ref().map(|it| it.text.clone()).unwrap_or_default();
        let undo = move || button("", "Undo", move || _ = before().map(|before| state.restore(before)));
        el("div").child(el("p").live_text(text)).show(move || before().is_some(), undo).child(button(
            "",
            "Close",
            move || state.message.set(None),
        ))
    };
    block("message").attr("aria-live", "polite").show(move || state.message.get().is_some(), bar)
}
