//! The printed report: terms, working, assumptions and every row. It exists only while the browser prints.

use leptos::ev;
use leptos::mount::mount_to;
use leptos::prelude::*;

use super::browser;
use super::state::State;
use crate::report::{Table, views};
use crate::words;

/// A thousand pages. Browsers fail on much more.
const MOST_ROWS: usize = 50_000;

/// The browser lays out its pages as soon as `beforeprint` returns, so the report is mounted there and then.
pub fn on_request(state: State) {
    let mounted = StoredValue::new_local(None);
    window_event_listener(ev::beforeprint, move |_| {
        let report = move || view! { <Paper state /> }.into_any();
        mounted.set_value(browser::element("paper").map(|paper| mount_to(paper, report)));
    });
    window_event_listener(ev::afterprint, move |_| mounted.set_value(None));
}

#[component]
fn Paper(state: State) -> impl IntoView {
    let Some(report) = untrack(|| state.report()) else {
        return view! { <p>"There are no figures to print until the inputs are complete and right."</p> }.into_any();
    };
    let builds = views::PREFACE.into_iter().chain(views::ALL.iter().map(|view| view.build));
    let breaks = state.reconciled.read_untracked().ready().map(|reconciled| reconciled.breaks.clone());
    let tables = builds.map(|build| build(&report)).filter(|table| table.len > 0).chain(breaks);
    view! {
        <h1>{report.terms.title.clone()}</h1>
        {tables.map(|table| view! { <Section table /> }).collect_view()}
    }
    .into_any()
}

#[component]
fn Section(table: Table) -> impl IntoView {
    let rows = if table.len > MOST_ROWS {
        let limit = format!("This table passes the limit of {} printed rows. Save it as CSV.", words::count(MOST_ROWS));
        view! { <strong>{limit}</strong> }.into_any()
    } else {
        let headings = table.screen_columns().map(|(_, it)| view! { <th class:number=it.numeric>{it.heading}</th> });
        let row = |index| {
            let cells = table.screen_row(index).0.into_iter();
            view! { <tr>{cells.map(|it| view! { <td class:number=it.numeric>{it.line()}</td> }).collect_view()}</tr> }
        };
        view! {
            <table>
                <thead><tr>{headings.collect_view()}</tr></thead>
                <tbody>{(0..table.len).map(row).collect_view()}</tbody>
            </table>
        }
        .into_any()
    };
    view! {
        <h2>{table.title}</h2>
        <p>{table.about}</p>
        {rows}
    }
}
