//! A table with its caption, filter, exports and "Why this number?".

use leptos::prelude::*;

use super::rows::Rows;
use crate::report::views::Build;
use crate::report::{Arranger, Chosen, Sort, Table};
use crate::ui::browser::slices::{Progress, Sliced};
use crate::ui::controls::{button, paragraph};
use crate::ui::share::exports;
use crate::ui::state::{State, fresh};
use crate::words;

/// Sorting that takes longer than a frame goes on after the headline figures have been drawn.
const PATIENCE_MS: u64 = 12;
const WORTH_FILTERING: usize = 10;

#[component]
pub fn View(of: Build) -> impl IntoView {
    let state = State::get();
    view! { <Grid table=fresh(move || state.report().map(|report| of(&report))) /> }
}

/// Its sort and filter outlast the times when there is no table.
#[component]
pub fn Grid(table: Memo<Option<Table>>) -> impl IntoView {
    let state = State::get();
    let (sort, filter) = (RwSignal::new(None::<Sort>), RwSignal::new(String::new()));
    let arranged = Sliced::new(PATIENCE_MS, move || {
        let mut arranger = table.get().map(|table| Arranger::new(table, sort.get(), &filter.read()));
        Box::new(move || match arranger.as_mut().map(|arranger| (arranger.step(), arranger.percent())) {
            Some((None, percent)) => Progress::Percent(percent),
            other => Progress::Done(other.and_then(|(table, _)| table)),
        })
    });
    let text = move |of: fn(&Table) -> String| Memo::new(move |_| table.read().as_ref().map(of).unwrap_or_default());
    let (title, about) = (text(|table| table.title.to_owned()), text(|table| table.about.clone()));
    let len = Memo::new(move |_| table.read().as_ref().map_or(0, |table| table.len));
    let count = move || match (arranged.get(), len.get()) {
        (Progress::Percent(percent), _) => format!("Working: {percent}%"),
        (Progress::Done(Some(kept)), all) if kept.len < all => {
            format!("{} of {}", words::count(kept.len), words::counted(all, "row"))
        }
        (_, all) => words::counted(all, "row"),
    };
    let needs_no_filter = move || len.get() < WORTH_FILTERING && filter.read().is_empty();
    let export = move |act: fn(State, Table)| {
        move || match untrack(|| arranged.done()).flatten() {
            Some(table) if table.len < len.get_untracked() => act(state, table.titled("Filtered rows")),
            Some(table) => act(state, table),
            None => state.say("The rows are still being sorted. Try again in a moment."),
        }
    };

    let chosen = RwSignal::new(None::<Chosen>);
    let explained = Memo::new(move |_| chosen.get().zip(state.report()).and_then(|(it, report)| report.find(it)));
    let explain = Callback::new(move |number: usize| {
        let again = explained.get_untracked() == Some(number);
        chosen.set(untrack(|| state.report()).filter(|_| !again).map(|report| report.choose(number)));
    });
    let why = move || Some(paragraph("note why", state.report()?.why(explained.get()?)));
    view! {
        <section class="grid" hidden=move || table.read().is_none()>
            <h3>{title}</h3>
            <p class="hint">{about}</p>
            <div hidden=move || len.get() == 0>
                <div class="tools">
                    <label hidden=needs_no_filter>
                        "Filter " <input type="search" on:input=move |event| filter.set(event_target_value(&event)) />
                    </label>
                    <span class="hint count">{count}</span>
                    {button("small", "Copy for Excel", export(exports::copy))}
                    {button("small", "Save CSV", export(exports::save_csv))}
                </div>
                <Rows table arranged sort filter explained explain />
                <div aria-live="polite">{why}</div>
            </div>
        </section>
    }
}
