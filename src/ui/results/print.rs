//! The printed report: terms, working, assumptions and every row. It exists only while the browser prints.

use leptos::prelude::window;

use crate::report::{Table, views};
use crate::ui::browser;
use crate::ui::state::State;
use crate::ui::view::{Html, el, listen};
use crate::words;

/// A thousand pages. Browsers fail on much more.
const MOST_ROWS: usize = 50_000;

pub fn print_on_request(state: &'static State) {
    let put_on_paper = |html: Html| _ = browser::element("paper").map(|paper| html.fill(&paper));
    listen(&window(), "beforeprint", move |_| put_on_paper(report(state)));
    listen(&window(), "afterprint", move |_| put_on_paper(Html::run()));
}

fn report(state: &State) -> Html {
    let Some(report) = state.report() else {
        return el("p").text("There are no figures to print until the inputs are complete and right.");
    };
    let tables = views::PREFACE.into_iter().chain(views::ALL.iter().map(|view| view.build)).map(|build| build(&report));
    Html::run()
        .child(el("h1").text(&report.terms.title))
        .children(tables.filter(|table| table.len > 0).map(|table| section(&table)))
        .children(state.reconciled.peek().ready().map(|reconciled| section(&reconciled.breaks)))
}

fn section(table: &Table) -> Html {
    let section = Html::run().child(el("h2").text(table.title)).child(el("p").text(&table.about));
    if table.len > MOST_ROWS {
        let limit = format!("This table passes the limit of {} printed rows. Save it as CSV.", words::count(MOST_ROWS));
        return section.child(el("strong").text(&limit));
    }
    let cell = |tag, text: &str, numeric: bool| el(tag).attr_if(numeric, "class", "number").text(text);
    let header = el("tr").children(table.screen_columns().map(|(_, it)| cell("th", it.heading, it.numeric)));
    let row = |index| el("tr").children(table.screen_row(index).0.iter().map(|it| cell("td", &it.line(), it.numeric)));
    section.child(el("table").child(el("thead").child(header)).child(el("tbody").children((0..table.len).map(row))))
}
