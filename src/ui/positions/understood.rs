//! How a table was read, and the controls to correct it.

use leptos::prelude::*;

use crate::import::{Column, DecimalMark, Layout, Reading, Role};
use crate::scenario::fields::{
    COLUMNS, DATE_ORDER, DECIMAL_MARK, DETECT, EXPIRY_BY_MONTH, HEADER_ROW, STRIKES_IN_CENTS,
};
use crate::ui::controls::{Control, Disclosure, Switch, list, paragraph, select};
use crate::ui::state::{Form, Intake};
use crate::words;

#[component]
pub fn Understood(form: Form, intake: Intake) -> impl IntoView {
    // The last layout stays while the table is read again, so that a control in use keeps the focus.
    let layout = Memo::new(move |last: Option<&Option<Layout>>| {
        intake.reading.done().map(|reading| reading.layout.clone()).or_else(|| last.cloned().flatten())
    });
    let asks = Signal::derive(move || {
        form.problem(&|key| [COLUMNS, DECIMAL_MARK, DATE_ORDER, HEADER_ROW].iter().any(|it| it.key == key)).is_some()
    });
    let shown = Memo::new(move |_| intake.document.read().has_positions() || asks.get());
    let summary = move || intake.reading.done().and_then(|reading| summary(&reading));
    let notes = move || {
        let reading = intake.reading.done()?;
        list("remarks", reading.notes.iter().filter(|note| !note.warning).map(|note| note.message.clone()).collect())
    };
    let in_cents = Signal::derive(move || layout.read().as_ref().is_some_and(|layout| layout.strikes_in_cents));
    let set_cents = Callback::new(move |on: bool| form.enter(STRIKES_IN_CENTS.key, &on.to_string()));
    move || {
        shown.get().then(|| {
            view! {
                {move || summary().map(|text| paragraph("read-back", text))}
                <div class="disclosures">
                    <Disclosure title="Check or change how it was read" opens=asks>
                        <Columns form layout />
                        <div class="pairs">
                            <Control form field=&DECIMAL_MARK />
                            <Control form field=&DATE_ORDER />
                            <Control form field=&HEADER_ROW />
                        </div>
                        <Switch label=STRIKES_IN_CENTS.title() on=in_cents set=set_cents />
                        <Control form field=&EXPIRY_BY_MONTH />
                        {notes}
                    </Disclosure>
                </div>
            }
        })
    }
}

fn summary(Reading { book, layout, .. }: &Reading) -> Option<String> {
    let rows = words::counted(book.as_ref().ok()?.rows, "row");
    let roles = layout.columns.iter().filter(|column| column.role != Role::Ignore);
    let roles: Vec<String> = roles.map(|column| column.role.label().to_lowercase()).collect();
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

#[component]
fn Columns(form: Form, layout: Memo<Option<Layout>>) -> impl IntoView {
    let column_at = move |index: usize| layout.read().as_ref().and_then(|layout| layout.columns.get(index).cloned());
    let headings = Memo::new(move |_| {
        let heading = |(index, column): (usize, &Column)| match column.heading.trim() {
            "" => format!("Column {}", index + 1),
            heading => heading.to_owned(),
        };
        layout.read().iter().flat_map(|layout| &layout.columns).enumerate().map(heading).collect::<Vec<_>>()
    });
    let column = move |(index, heading): (usize, String)| {
        let roles = Role::ALL.iter().map(|role| (role.key().to_owned(), role.label().to_owned())).collect();
        let role = Signal::derive(move || column_at(index).map_or("", |column| column.role.key()).to_owned());
        let choose = Callback::new(move |role: String| choose_role(form, index, &role));
        let samples = move || column_at(index).map(|column| column.samples.join(" · "));
        view! {
            <div class="field">
                {select(form.id(&format!("column-{index}")), heading, roles, role, choose)}
                <p class="hint samples">{samples}</p>
            </div>
        }
    };
    view! {
        <fieldset id=form.id(COLUMNS.key) tabindex="-1">
            <legend>"What each column means"</legend>
            {move || form.problem(&|key| key == COLUMNS.key).map(|problem| paragraph("error", problem.message))}
            <div class="pairs">{move || headings.get().into_iter().enumerate().map(column).collect_view()}</div>
        </fieldset>
    }
}

/// The other columns go on being detected.
fn choose_role(form: Form, index: usize, role: &str) {
    let before = form.document.get_untracked();
    let mut roles: Vec<&str> = before.list(COLUMNS.key).collect();
    roles.resize(roles.len().max(index + 1), DETECT);
    roles[index] = role;
    form.document.write().set_list(COLUMNS.key, &roles);
}
