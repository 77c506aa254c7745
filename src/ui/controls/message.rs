//! The line at the foot of the window about what was just done.

use std::time::Duration;

use leptos::prelude::*;

use super::Button;
use crate::ui::state::{Direction, State};

const LINGERS: Duration = Duration::from_secs(10);

#[component]
pub fn MessageBar() -> impl IntoView {
    let state = State::get();
    let messages = state.messages;
    Effect::new(move |timer: Option<Option<TimeoutHandle>>| {
        if let Some(timer) = timer.flatten() {
            timer.clear();
        }
        messages.current().filter(|message| !message.offers_undo)?;
        set_timeout_with_handle(move || messages.close(), LINGERS).ok()
    });
    view! {
        <div class="message" aria-live="polite">
            <Show when=move || messages.current().is_some()>
                <div>
                    <p>{move || messages.current().map(|message| message.text).unwrap_or_default()}</p>
                    <Show when=move || messages.current().is_some_and(|message| message.offers_undo)>
                        <Button class="small" label="Undo" action=move || state.travel(Direction::Undo) />
                    </Show>
                    <Button class="small" label="Close" action=move || messages.close() />
                </div>
            </Show>
        </div>
    }
}
