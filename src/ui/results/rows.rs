//! The rows of a table. A long one is a window of rows that stays put while a tall spacer scrolls behind it.

use leptos::prelude::event_target;
use web_sys::Element;

use super::grid::Explanation;
use crate::report::{Column, Shown, Sort, Table};
use crate::ui::browser::slices::Sliced;
use crate::ui::controls::{block, button};
use crate::ui::view::{Html, Memo, Signal, effect, el};

/// As in `style/tables.css`.
const WINDOW: usize = 12;
const ROW_PX: usize = 36;
const DRAWN_WHOLE: usize = 30;
/// Browsers cut off taller elements. Past this, a pixel scrolls further.
const TALLEST_PX: usize = 8_000_000;

#[derive(Clone, Copy)]
pub struct Rows {
    pub table: Memo<Option<Table>>,
    pub arranged: Sliced<Option<Table>>,
    pub sort: Signal<Option<Sort>>,
    pub filter: Signal<String>,
    pub explanation: Explanation,
}

/// A row's cells, and the movement that explains it.
type Row = (Vec<Shown>, Option<usize>);

/// The rows that are drawn.
#[derive(Clone, Copy)]
struct Window {
    first: Memo<usize>,
    rows: Memo<Vec<Row>>,
    columns: Memo<Vec<(usize, Column)>>,
}

pub fn rows(Rows { table, arranged, sort, filter, explanation }: Rows) -> Html {
    // The length stays while rows are sorted again, so that the scroll bar does not jump.
    let len = Memo::from_last(move |last: Option<&usize>| {
        arranged.done().flatten().map(|table| table.len).or(last.copied()).unwrap_or(0)
    });
    let beyond_window = move || if *len.get() > DRAWN_WHOLE { *len.get() - WINDOW } else { 0 };
    let scrolled = Signal::new((0, 1));
    let first = Memo::new(move || first_row(*scrolled.get(), beyond_window()));
    let rows = Memo::new(move || {
        let Some(table) = arranged.done().flatten() else { return Vec::new() };
        (*first.get()..).take(table.len - beyond_window()).map(|index| table.screen_row(index)).collect()
    });
    let columns = Memo::new(move || table.get().iter().flat_map(Table::screen_columns).collect());
    let window = Window { first, rows, columns };

    let widths = Memo::from_last(move |last| window.widths(last, beyond_window() > 0));
    let heading = move |(place, &(index, column)): (usize, &(usize, Column))| {
        heading(index, column, sort, move || widths.get().get(place).copied().unwrap_or(0))
    };
    let explains = move || (*table.get()).as_ref().is_some_and(|it| it.len > 0 && it.screen_row(0).1.is_some());
    let header = el("tr")
        .attr("aria-rowindex", "1")
        .show(explains, || el("th").attr("scope", "col").child(el("span").class("unseen").text("Explanation")))
        .live(move || Some(columns.get().iter().enumerate().map(heading).collect()));
    // Each place keeps its row as others scroll through it, and so its "Why?" keeps the focus.
    let body = (0..DRAWN_WHOLE).fold(el("tbody"), |body, place| {
        body.show(move || place < rows.get().len(), move || window.row(place, explanation))
    });
    let title = move || (*table.get()).as_ref().map_or("", |table| table.title);
    let scroller = block("scroller")
        .live_class("long", move || beyond_window() > 0)
        .attr("role", "group")
        .attr("tabindex", "0")
        .live_attr("aria-label", move || Some(format!("Rows of {}", title())))
        .on("scroll", move |event| {
            let it: Element = event_target(&event);
            scrolled.set((it.scroll_top(), it.scroll_height() - it.client_height()));
        });
    let element = scroller.element().clone();
    effect(move || {
        let _ = (sort.get(), filter.get());
        if scrolled.peek().0 > 0 {
            element.set_scroll_top(0);
        }
    });
    let table = el("table")
        .live_attr("aria-rowcount", move || Some((*len.get() + 1).to_string()))
        .child(el("caption").class("unseen").live_text(move || title().to_owned()))
        .child(el("thead").child(header))
        .child(body);
    let spacer = el("div").live_style("height", move || format!("{}px", (beyond_window() * ROW_PX).min(TALLEST_PX)));
    scroller.child(table).child(spacer)
}

impl Window {
    /// In characters. Columns only ever widen as rows pass, or they would shake.
    fn widths(self, last: Option<&Vec<usize>>, is_long: bool) -> Vec<usize> {
        let mut widths = last.filter(|_| *self.first.get() > 0).cloned().unwrap_or_default();
        widths.resize(self.columns.get().len(), 0);
        for (cells, _) in self.rows.get().iter().filter(|_| is_long) {
            for (width, cell) in widths.iter_mut().zip(cells) {
                *width = cell.line().chars().count().min(40).max(*width);
            }
        }
        widths
    }

    fn row(self, place: usize, explanation: Explanation) -> Html {
        let movement = move || self.rows.get().get(place)?.1;
        let why = move || {
            let is_explained = move || movement().is_some() && movement() == *explanation.movement.get();
            let why = button("link", "Why?", move || _ = movement().map(|number| explanation.toggle(number)));
            el("td").child(why.live_attr("aria-pressed", move || Some(is_explained().to_string())))
        };
        // Most keystrokes leave most rows as they are.
        let cells = Memo::new(move || self.rows.get().get(place).map(|row| row.0.clone()).unwrap_or_default());
        el("tr")
            .live_attr("aria-rowindex", move || Some((*self.first.get() + place + 2).to_string()))
            .show(move || movement().is_some(), why)
            .live(move || {
                Some(self.columns.get().iter().zip(&*cells.get()).map(|((_, of), it)| cell(of, it)).collect())
            })
    }
}

fn first_row((top, range): (i32, i32), last: usize) -> usize {
    let (top, range) = (top.max(0) as u64, range.max(1) as u64);
    // A zoomed page can stop a pixel short of the end.
    if top > 0 && top + 1 >= range { last } else { ((top * last as u64 + range / 2) / range) as usize }
}

fn heading(index: usize, column: Column, sort: Signal<Option<Sort>>, width: impl Fn() -> usize + 'static) -> Html {
    let descending = move || sort.get().filter(|sort| sort.column == index).map(|sort| sort.descending);
    let next = move || {
        let next = descending().map_or(Some(false), |descending| (!descending).then_some(true));
        sort.set(next.map(|descending| Sort { column: index, descending }));
    };
    el("th")
        .attr("scope", "col")
        .attr_if(column.numeric, "class", "number")
        .live_attr("aria-sort", move || Some(if descending()? { "descending" } else { "ascending" }.to_owned()))
        .child(button("", column.heading, next).live_style("min-width", move || format!("{}ch", width())))
}

fn cell(column: &Column, Shown { text, becomes, numeric, aside, changed }: &Shown) -> Html {
    let class = match (numeric, changed) {
        _ if *aside => "aside",
        (true, true) => "number changed",
        (true, false) => "number",
        _ if text.len() > 24 => "prose",
        _ => "",
    };
    el("td")
        .class(class)
        // A narrow screen shows each cell under its heading, and leaves out the empty ones.
        .attr_if(!text.is_empty(), "data-heading", column.heading)
        .text(text)
        .children(becomes.as_ref().map(|new| el("b").text(&format!(" → {new}"))))
}
