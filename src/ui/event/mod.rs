//! The event: picked from the published ones, read from a notice, or typed.

mod notice;
mod published;
mod terms;

use leptos::prelude::*;

use super::browser;
use super::controls::{Button, Toggle, controls};
use super::settings;
use super::state::{State, blank, example};
use crate::engine::limits::LATER_EVENTS;
use crate::scenario::{event_key, fields};
use notice::{NoticeBox, NoticeOutcome};
use published::PublishedEvents;
use terms::Terms;

#[component]
pub fn EventPanel() -> impl IntoView {
    let state = State::get();
    let (form, folded, takes_notice) = (state.form, state.screen.terms_folded, RwSignal::new(false));
    let events = Memo::new(move |_| form.document.read().events());
    let sentence = Memo::new(move |_| form.document.read().sentence().unwrap_or_default());
    let is_sourced = move || state.notice.read().is_some();
    let add_event = move || {
        let key = event_key(events.get_untracked(), "kind");
        form.change(&key, |document| document.add_event("split"));
        browser::focus_soon(form.id(&key));
    };
    let unfold = move || {
        folded.set(false);
        browser::focus_soon(form.id("kind"));
    };
    view! {
        <section class="panel event" class:folded=move || folded.get() class:sourced=is_sourced>
            <div class="panel-head">
                <h2>"Event"</h2>
                <Toggle class="small" label="Read a notice" open=takes_notice />
                <Button class="small quiet" label="Start again" action=move || state.replace(blank(), "Everything is cleared.") />
            </div>
            <PublishedEvents />
            <Show when=move || takes_notice.get()>
                <NoticeBox />
            </Show>
            <NoticeOutcome />
            <p class="in-brief">
                <b>{move || form.document.read().title()}</b>
                {move || sentence.get()}
                " "
                <Button class="link" label="Change the terms" action=unfold />
            </p>
            <For each=move || 0..events.get() key=|number| *number let:number>
                <Terms number />
            </For>
            <Show when=is_sourced>
                <div class="fields details">{controls(form, fields::DETAILS)}</div>
            </Show>
            <div class="panel-foot">
                <p class="read-back">{move || sentence.get()}</p>
                <div class="actions">
                    <Show when=move || events.get() <= LATER_EVENTS>
                        <Button class="link" label="Add a same-day event" action=add_event />
                    </Show>
                    <Toggle class="link" label="More settings" open=state.screen.settings />
                </div>
            </div>
            <settings::InForce />
        </section>
    }
}

#[component]
pub fn ExampleBanner() -> impl IntoView {
    let state = State::get();
    let about = Memo::new(move |_| {
        let document = state.form.document.read();
        match (example::has_terms(&document), example::has_book(&document)) {
            (true, true) => "Pick n Pay's rights issue of 2024, with made-up positions.",
            (true, false) => "The terms are still those of Pick n Pay's rights issue of 2024.",
            (false, true) => "The positions are made up.",
            (false, false) => "",
        }
    });
    let clear = move || {
        let mine = state.form.document.get_untracked();
        state.use_event(if example::has_terms(&mine) { blank() } else { mine }, "The example is cleared.");
        browser::focus_soon(state.form.id("kind"));
    };
    view! {
        <Show when=move || state.arrival.read().is_none() && !about.get().is_empty()>
            <p class="example">
                <b>"Worked example."</b>
                " "
                {move || about.get()}
                " "
                <Button class="link" label="Clear the example" action=clear />
            </p>
        </Show>
    }
}
