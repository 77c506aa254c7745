//! How a table was read, and the controls to correct it.

use std::sync::Arc;

use crate::scenario::fields::{
    COLUMNS, DATE_ORDER, DECIMAL_MARK, DETECT, EXPIRY_BY_MONTH, HEADER_ROW, STRIKES_IN_CENTS,
};
use crate::spelling::DecimalMark;
use crate::table::{Column, Layout, Reading, Role};
use crate::ui::controls::{Disclosure, block, control, list, pairs, paragraph, select, switch};
use crate::ui::state::{Form, Intake};
use crate::ui::view::{Html, Memo, el};
use crate::words;

pub fn understood(form: Form, intake: &'static Intake) -> Html {
    // The last layout stays while the table is read again, so that a control in use keeps the focus.
    let layout = Memo::from_last(move |last: Option<&Option<Layout>>| {
        intake.reading.done().map(|reading| reading.layout.clone()).or_else(|| last.cloned().flatten())
    });
    let asks = move || {
        form.problem(&|key| [COLUMNS.key, DECIMAL_MARK.key, DATE_ORDER.key, HEADER_ROW.key].contains(&key)).is_some()
    };
    let notes = move || {
        let reading = intake.reading.done()?;
        list("remarks", reading.notes.iter().filter(|note| !note.warning).map(|note| note.message.clone()).collect())
    };
    let choices = move || {
        let in_cents = move || (*layout.get()).as_ref().is_some_and(|layout| layout.strikes_in_cents);
        let set_cents = move |on: bool| form.enter(STRIKES_IN_CENTS.key, &on.to_string());
        Html::run()
            .child(columns(form, layout))
            .child(pairs(form, &[&DECIMAL_MARK, &DATE_ORDER, &HEADER_ROW]))
            .child(switch(&STRIKES_IN_CENTS.title(), in_cents, set_cents))
            .child(control(form, &EXPIRY_BY_MONTH))
            .live(notes)
    };
    let contents = move || {
        let disclosure = Disclosure::new("Check or change how it was read").opens_when(asks).holding(choices);
        Html::run()
            .live(move || Some(paragraph("read-back", &summary(&*intake.reading.done()?)?)))
            .child(block("disclosures").child(disclosure))
    };
    Html::run().show(move || intake.document.get().has_positions() || asks(), contents)
}

fn summary(Reading { book, layout, .. }: &Reading) -> Option<String> {
    let rows = words::counted(book.as_ref().ok()?.rows, "row");
    let roles = layout.columns.iter().filter(|column| column.role != Role::Ignore);
    let roles: Vec<String> = roles.map(|column| column.role.label().to_ascii_lowercase()).collect();
    let unused = match layout.columns.len() - roles.len() {
        0 => String::new(),
        count => format!(" {} not used.", words::counted(count, "column")),
    };
    let header = if layout.header_row == 0 { " No header." } else { "" };
    let mark = match layout.decimal_mark {
        Some(DecimalMark::Point) => " Decimal point.",
        Some(DecimalMark::Comma) => " Decimal comma.",
        None => "",
    };
    let cents = if layout.strikes_in_cents { " Strikes in cents." } else { "" };
    Some(format!("{rows} of {}.{unused}{header}{mark}{cents}", words::listed(roles, 0)))
}

fn columns(form: Form, layout: Memo<Option<Layout>>) -> Html {
    let headings = Memo::new(move || {
        let heading = |(index, column): (usize, &Column)| match column.heading.trim() {
            "" => format!("Column {}", index + 1),
            heading => heading.to_owned(),
        };
        layout.get().iter().flat_map(|layout| &layout.columns).enumerate().map(heading).collect::<Vec<_>>()
    });
    let column = move |(index, heading): (usize, &String)| {
        let about = move |text: fn(&Column) -> String| {
            (*layout.get()).as_ref().and_then(|layout| layout.columns.get(index)).map(text).unwrap_or_default()
        };
        let roles = Role::ALL.map(|role| (role.key(), role.label()));
        let role = Box::new(move || Arc::new(about(|column| column.role.key().to_owned())));
        let choose = Box::new(move |role: String| choose_role(form, index, &role));
        block("field")
            .child(select(&form.id(&format!("column-{index}")), heading, &roles, role, choose))
            .child(el("p").class("hint samples").live_text(move || about(|column| column.samples.join(" · "))))
    };
    el("fieldset")
        .id(&form.id(COLUMNS.key))
        .attr("tabindex", "-1")
        .child(el("legend").text("What each column means"))
        .live(move || form.problem(&|key| key == COLUMNS.key).map(|problem| paragraph("error", &problem.message)))
        .child(block("pairs").live(move || Some(headings.get().iter().enumerate().map(column).collect())))
}

/// The other columns go on being detected.
fn choose_role(form: Form, index: usize, role: &str) {
    let before = form.document.peek();
    let mut roles: Vec<&str> = before.list(COLUMNS.key).collect();
    roles.resize(roles.len().max(index + 1), DETECT);
    roles[index] = role;
    form.document.update(|document| document.set_list(COLUMNS.key, &roles));
}
