//! A statement for each client: one to read, copy or print, or all in a zip.

use js_sys::Array;
use leptos::prelude::*;
use leptos::task::spawn_local;

use super::proof::{self, Act, Caption, Sheet};
use super::scope;
use crate::papers::Scope;
use crate::ui::browser::clipboard;
use crate::ui::controls::{Button, Hint};
use crate::ui::share::exports;
use crate::ui::state::State;
use crate::words;
use crate::worker::{self, Order, Proof};

const ABOUT: &str = "Each is a file of its own, ready to send or print, and says nothing of any other client.";

#[component]
pub fn Statements() -> impl IntoView {
    let state = State::get();
    let ((scope, fields), place) = (scope::fields(), RwSignal::new(0));
    let written = proof::written(Memo::new(move |_| Order::Statement { scope: scope.get(), place: place.get() }));
    let count = proof::lasting(written, |proof| proof.count);
    let all = move || {
        let label = format!("Save {} as a zip", words::counted(count.get(), "statement"));
        let is_refused = matches!(*written.read(), Some(Err(_)));
        (count.get() > 1 && !is_refused)
            .then(|| view! { <Button class="primary" label action=move || save_all(state, scope.get_untracked()) /> })
    };
    let unfinished = move || {
        let text = "There are warnings above. See to them before you send: a statement repeats none of them.";
        (!state.warnings.read().is_empty()).then(|| view! { <p class="note warning">{text}</p> })
    };
    view! {
        <div class="clerk" hidden=move || state.report().is_none()>
            <div class="controls">
                <h3>"Statements for clients"</h3>
                <Hint text=ABOUT />
                {unfinished}
                {all}
                {fields}
                <Caption written />
                <div class="actions" hidden=move || count.get() < 2>
                    <Button class="small" label="Previous" action=move || *place.write() -= 1 />
                    <Button class="small" label="Next" action=move || *place.write() += 1 />
                </div>
                <div class="actions">
                    <Act written class="small" label="Copy this one" act=copy />
                    <Act written class="small" label="Print this one" act=proof::print />
                    <Act written class="small" label="Save this one" act=|state, it| proof::save(state, &it.name, it) />
                </div>
            </div>
            <Sheet written />
        </div>
    }
}

fn copy(state: State, proof: &Proof) {
    let copied = clipboard::copy(proof.text.clone());
    spawn_local(async move {
        state.messages.say(if copied.await { "The statement is copied." } else { exports::NO_CLIPBOARD });
    });
}

fn save_all(state: State, scope: Scope) {
    let (scenario, name) =
        (state.form.document.get_untracked().to_json(), exports::file_name(state, "statements", "zip"));
    let show = move |percent| state.messages.say(format!("Writing the statements: {percent}%"));
    show(0);
    spawn_local(async move {
        match worker::write_statements(scenario, scope, &show).await {
            Ok(bytes) => exports::save(state, &name, &Array::of1(&bytes), ""),
            Err(problem) => state.messages.say(problem.message),
        }
    });
}
