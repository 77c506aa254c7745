//! The printed report: terms, working, assumptions and every row. It exists only while the browser prints.

use leptos::ev;
use leptos::prelude::*;
use web_sys::Element;

use crate::report::{Table, views};
use crate::ui::browser;
use crate::ui::state::State;
use crate::words;

/// A thousand pages. Browsers fail on much more.
const MOST_ROWS: usize = 50_000;

pub fn print_on_request(state: State) {
    let paper = || browser::element::<Element>("paper");
    window_event_listener(ev::beforeprint, move |_| _ = paper().map(|paper| untrack(|| write_report(state, &paper))));
    window_event_listener(ev::afterprint, move |_| _ = paper().map(|paper| paper.set_text_content(None)));
}

fn write_report(state: State, paper: &Element) -> Option<()> {
    paper.set_text_content(None);
    let Some(report) = state.report() else {
        return add(paper, "p", "There are no figures to print until the inputs are complete and right.").map(drop);
    };
    add(paper, "h1", &report.terms.title)?;
    let tables = views::PREFACE.into_iter().chain(views::ALL.iter().map(|view| view.build)).map(|build| build(&report));
    let breaks = state.reconciled.get().ready().map(|reconciled| reconciled.breaks);
    tables.filter(|table| table.len > 0).chain(breaks).try_for_each(|table| write_table(&table, paper))
}

/// Plain elements, because printing starts before anything reactive could be drawn.
fn write_table(table: &Table, paper: &Element) -> Option<()> {
    add(paper, "h2", table.title)?;
    add(paper, "p", &table.about)?;
    if table.len > MOST_ROWS {
        let limit = format!("This table passes the limit of {} printed rows. Save it as CSV.", words::count(MOST_ROWS));
        return add(paper, "strong", &limit).map(drop);
    }
    let element = add(paper, "table", "")?;
    let cell = |row: &Element, tag, text: &str, numeric: bool| {
        add(row, tag, text).map(|cell| numeric.then(|| cell.set_class_name("number"))).map(drop)
    };
    let header = add(&add(&element, "thead", "")?, "tr", "")?;
    table.screen_columns().try_for_each(|(_, column)| cell(&header, "th", column.heading, column.numeric))?;
    let body = add(&element, "tbody", "")?;
    (0..table.len).try_for_each(|index| {
        let row = add(&body, "tr", "")?;
        table.screen_row(index).0.iter().try_for_each(|shown| cell(&row, "td", &shown.line(), shown.numeric))
    })
}

fn add(parent: &Element, tag: &str, text: &str) -> Option<Element> {
    let element = document().create_element(tag).ok()?;
    element.set_text_content(Some(text));
    parent.append_child(&element).ok().map(|_| element)
}
