//! The rows of a table. A long one is a window of rows that stays put while a tall spacer scrolls behind it.

use leptos::html::Div;
use leptos::prelude::*;

use crate::report::{Column, Shown, Sort, Table};
use crate::ui::browser::slices::Sliced;

/// As in `style/tables.css`.
const WINDOW: usize = 12;
const ROW_PX: usize = 36;
const DRAWN_WHOLE: usize = 30;
/// Browsers cut off taller elements. Past this, a pixel scrolls further.
const TALLEST_PX: usize = 8_000_000;

#[component]
pub fn Rows(
    table: Memo<Option<Table>>,
    arranged: Sliced<Option<Table>>,
    sort: RwSignal<Option<Sort>>,
    filter: RwSignal<String>,
    explained: Memo<Option<usize>>,
    explain: Callback<usize>,
) -> impl IntoView {
    // The length stays while rows are sorted again, so that the scroll bar does not jump.
    let len = Memo::new(move |last: Option<&usize>| {
        arranged.done().flatten().map(|table| table.len).or(last.copied()).unwrap_or(0)
    });
    let beyond_window = Memo::new(move |_| if len.get() > DRAWN_WHOLE { len.get() - WINDOW } else { 0 });
    let scroller = NodeRef::<Div>::new();
    let scrolled = RwSignal::new((0, 1));
    let first = Memo::new(move |_| first_row(scrolled.get(), beyond_window.get()));
    let scroll = move |_| {
        if let Some(it) = scroller.get_untracked() {
            scrolled.set((it.scroll_top(), it.scroll_height() - it.client_height()));
        }
    };
    Effect::new(move |_| {
        sort.track();
        filter.track();
        scroller.get_untracked().map(|scroller| scroller.set_scroll_top(0))
    });

    let rows = Memo::new(move |_| {
        let Some(table) = arranged.done().flatten() else { return Vec::new() };
        let shown = first.get()..first.get() + table.len - beyond_window.get();
        shown.map(|index| (index, table.screen_row(index))).collect()
    });
    let columns = Memo::new(move |_| table.read().iter().flat_map(Table::screen_columns).collect::<Vec<_>>());
    let explains =
        Memo::new(move |_| table.read().as_ref().is_some_and(|it| it.len > 0 && it.screen_row(0).1.is_some()));
    // Columns only ever widen as rows pass, or they would shake.
    let widths = Memo::new(move |last: Option<&Vec<usize>>| {
        let mut widths = last.filter(|_| first.get() > 0).cloned().unwrap_or_default();
        widths.resize(columns.read().len(), 0);
        for (_, (cells, _)) in rows.read().iter().filter(|_| beyond_window.get() > 0) {
            widths
                .iter_mut()
                .zip(cells)
                .for_each(|(width, cell)| *width = cell.line().chars().count().min(40).max(*width));
        }
        widths
    });
    let heading = move |(place, (index, column)): (usize, (usize, Column))| {
        heading(index, column, sort, Signal::derive(move || widths.read().get(place).copied().unwrap_or(0)))
    };
    let row = move |(index, (cells, movement)): (usize, (Vec<Shown>, Option<usize>))| {
        let is_explained = movement.is_some() && movement == explained.get();
        let why = movement.map(|number| {
            let click = move |_| explain.run(number);
            let pressed = is_explained.to_string();
            view! { <td><button type="button" class="link" aria-pressed=pressed on:click=click>"Why?"</button></td> }
        });
        let cells =
            columns.read().iter().zip(cells).map(|((_, column), shown)| cell(column.heading, shown)).collect_view();
        view! { <tr aria-rowindex=(index + 2).to_string()>{why} {cells}</tr> }
    };
    let why_heading = || view! { <th scope="col"><span class="unseen">"Explanation"</span></th> };
    let title = move || table.read().as_ref().map_or("", |table| table.title);
    view! {
        <div
            class=move || if beyond_window.get() != 0 { "scroller long" } else { "scroller" }
            role="group"
            tabindex="0"
            aria-label=move || format!("Rows of {}", title())
            node_ref=scroller
            on:scroll=scroll
        >
            <table aria-rowcount=move || (len.get() + 1).to_string()>
                <caption class="unseen">{title}</caption>
                <thead>
                    <tr aria-rowindex="1">
                        {move || explains.get().then(why_heading)}
                        {move || columns.get().into_iter().enumerate().map(heading).collect_view()}
                    </tr>
                </thead>
                <tbody>{move || rows.get().into_iter().map(row).collect_view()}</tbody>
            </table>
            <div style:height=move || format!("{}px", (beyond_window.get() * ROW_PX).min(TALLEST_PX))></div>
        </div>
    }
}

fn first_row((top, range): (i32, i32), last: usize) -> usize {
    let (top, range) = (top.max(0) as u64, range.max(1) as u64);
    // A zoomed page can stop a pixel short of the end.
    if top > 0 && top + 1 >= range { last } else { ((top * last as u64 + range / 2) / range) as usize }
}

fn heading(index: usize, column: Column, sort: RwSignal<Option<Sort>>, width: Signal<usize>) -> impl IntoView {
    let descending = move || sort.get().filter(|sort| sort.column == index).map(|sort| sort.descending);
    let next = move |_| {
        let next = untrack(descending).map_or(Some(false), |descending| (!descending).then_some(true));
        sort.set(next.map(|descending| Sort { column: index, descending }));
    };
    view! {
        <th
            scope="col"
            class=column.numeric.then_some("number")
            aria-sort=move || descending().map(|descending| if descending { "descending" } else { "ascending" })
        >
            <button type="button" style:min-width=move || format!("{}ch", width.get()) on:click=next>
                {column.heading}
            </button>
        </th>
    }
}

fn cell(heading: &'static str, Shown { text, becomes, numeric, aside, changed }: Shown) -> impl IntoView + use<> {
    let class = match (numeric, changed) {
        _ if aside => "aside",
        (true, true) => "number changed",
        (true, false) => "number",
        _ if text.len() > 24 => "prose",
        _ => "",
    };
    // A narrow screen shows each cell under its heading, and leaves out the empty ones.
    let heading = (!text.is_empty()).then_some(heading);
    let becomes = becomes.map(|new| view! { <b>{format!(" → {new}")}</b> });
    view! { <td class=class data-heading=heading>{text} {becomes}</td> }
}
