//! A table with its caption, filter, exports and "Why this number?".

use super::rows::{Rows, rows};
use crate::report::views::Build;
use crate::report::{Arranger, Chosen, Table};
use crate::ui::browser::slices::{Progress, Sliced, Steps};
use crate::ui::controls::{block, button, input, paragraph};
use crate::ui::share::exports;
use crate::ui::state::State;
use crate::ui::view::{Html, Memo, Signal, el};
use crate::words;

/// Sorting that takes longer than a frame goes on after the headline figures have been drawn.
const PATIENCE_MS: u64 = 12;
const WORTH_FILTERING: usize = 10;

/// A grid for each of these views of the result.
pub fn grids(state: &'static State, views: &[Build]) -> Html {
    views.iter().map(|&build| grid(state, Memo::fresh(move || state.report().map(|report| build(&report))))).collect()
}

/// Its sort and filter outlast the times when there is no table.
pub fn grid(state: &'static State, table: Memo<Option<Table>>) -> Html {
    let (sort, filter) = (Signal::new(None), Signal::new(String::new()));
    let arranged = Sliced::new(PATIENCE_MS, move || -> Steps<Option<Table>> {
        let mut arranger = Option::clone(&table.get()).map(|table| Arranger::new(table, *sort.get(), &filter.get()));
        Box::new(move || match arranger.as_mut().map(|arranger| (arranger.step(), arranger.percent())) {
            Some((None, percent)) => Progress::Percent(percent),
            other => Progress::Done(other.and_then(|(table, _)| table)),
        })
    });
    let text = move |of: fn(&Table) -> String| move || (*table.get()).as_ref().map(of).unwrap_or_default();
    let len = move || (*table.get()).as_ref().map_or(0, |table| table.len);
    let count = move || match (&*arranged.get(), len()) {
        (Progress::Percent(percent), _) => format!("Working: {percent}%"),
        (Progress::Done(Some(kept)), all) if kept.len < all => {
            format!("{} of {}", words::count(kept.len), words::counted(all, "row"))
        }
        (_, all) => words::counted(all, "row"),
    };
    let export = move |act: fn(&'static State, Table)| {
        move || match arranged.done().flatten() {
            Some(table) if table.len < len() => act(state, table.titled("Filtered rows")),
            Some(table) => act(state, table),
            None => state.say("The rows are still being sorted. Try again in a moment."),
        }
    };
    let search = el("label")
        .flag("hidden", move || len() < WORTH_FILTERING && filter.get().is_empty())
        .text("Filter ")
        .child(input("search", "", move |text| filter.set(text)));
    let tools = block("tools")
        .child(search)
        .child(el("span").class("hint count").live_text(count))
        .child(button("small", "Copy for Excel", export(exports::copy)))
        .child(button("small", "Save CSV", export(exports::save_csv)));

    let explanation = Explanation::new(state);
    let body = el("div")
        .flag("hidden", move || len() == 0)
        .child(tools)
        .child(rows(Rows { table, arranged, sort, filter, explanation }))
        .child(explanation.draw());
    el("section")
        .class("grid")
        .flag("hidden", move || table.get().is_none())
        .child(el("h3").live_text(text(|table| table.title.to_owned())))
        .child(el("p").class("hint").live_text(text(|table| table.about.clone())))
        .child(body)
}

/// The movement of which somebody has asked "Why?". It is followed from one result to the next.
#[derive(Clone, Copy)]
pub struct Explanation {
    state: &'static State,
    chosen: Signal<Option<Chosen>>,
    pub movement: Memo<Option<usize>>,
}

impl Explanation {
    fn new(state: &'static State) -> Self {
        let chosen = Signal::new(None);
        Self { state, chosen, movement: Memo::new(move || (*chosen.get()).and_then(|it| state.report()?.find(it))) }
    }

    pub fn toggle(self, movement: usize) {
        let is_new = *self.movement.peek() != Some(movement);
        self.chosen.set(self.state.report().filter(|_| is_new).map(|report| report.choose(movement)));
    }

    /// Left alone while its words stay the same, or a screen reader would repeat them at each keystroke.
    fn draw(self) -> Html {
        let why = Memo::new(move || (*self.movement.get()).and_then(|it| Some(self.state.report()?.why(it))));
        el("div").attr("aria-live", "polite").live(move || Some(paragraph("note why", (*why.get()).as_ref()?)))
    }
}
