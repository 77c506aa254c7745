//! How a table is read: the meaning of each column, the other answers, and remembering them.

use leptos::prelude::*;

use crate::problem::quoted;
use crate::scenario::fields::{
    self, COLUMNS, DATE_ORDER, DECIMAL_MARK, DETECT, EXPIRY_BY_MONTH, FILL_DOWN, Field, HEADER_ROW, HEDGE_SHARES,
    Input, ONLY_ROWS, SKIP_ROWS, STRIKES_IN_CENTS,
};
use crate::table::{Layout, Role};
use crate::ui::controls::{Button, Checkbox, Control, List, Select, controls, options};
use crate::ui::state::{Form, Intake, memory};

/// These have a control of their own.
const CONTROLLED: [&Field; 7] =
    [&COLUMNS, &DECIMAL_MARK, &DATE_ORDER, &HEADER_ROW, &STRIKES_IN_CENTS, &EXPIRY_BY_MONTH, &HEDGE_SHARES];

#[component]
pub fn Meaning(form: Form, intake: Intake, column: usize, heading: String) -> impl IntoView {
    let role = move || Some(intake.layout.read().as_ref()?.columns.get(column)?.role.key());
    let value = Signal::derive(move || role().unwrap_or_default().to_owned());
    // The other columns go on being detected.
    let choose = move |role: String| {
        form.change(COLUMNS.key, |document| {
            let mut roles: Vec<String> = document.list(COLUMNS.key).map(str::to_owned).collect();
            roles.resize(roles.len().max(column + 1), DETECT.to_owned());
            roles[column] = role;
            document.set_list(COLUMNS.key, &roles.iter().map(String::as_str).collect::<Vec<_>>());
        });
    };
    let options = options(Role::ALL.map(|role| (role.key(), role.label())));
    view! {
        <th scope="col" class:unused=move || role() == Some(Role::Ignore.key())>
            <Select id=form.id(&format!("column-{column}")) label=heading options value choose />
        </th>
    }
}

#[component]
pub fn Conventions(form: Form, intake: Intake) -> impl IntoView {
    let in_cents = Signal::derive(move || intake.layout.read().as_ref().is_some_and(|it| it.strikes_in_cents));
    let set_cents = move |on: bool| form.choose(STRIKES_IN_CENTS.key, &on.to_string());
    let notes = move || {
        let notes = intake.reading.done()?.notes.iter().filter(|it| !it.warning).map(|it| it.message.clone()).collect();
        Some(view! { <List class="remarks" items=notes /> })
    };
    view! {
        <h3>"How it is read"</h3>
        <div class="fields conventions">
            {controls(form, [&DECIMAL_MARK, &DATE_ORDER, &HEADER_ROW])}
            <div class="field wide">
                <Checkbox id=form.id(STRIKES_IN_CENTS.key) label=STRIKES_IN_CENTS.label checked=in_cents set=set_cents />
                <Control form field=&EXPIRY_BY_MONTH />
            </div>
        </div>
        {notes}
    }
}

/// The answers that were given to questions, each with a way to take it back. They change the figures, so they stay in view.
#[component]
pub fn Answers(form: Form, intake: Intake) -> impl IntoView {
    let answers = Memo::new(move |_| {
        let document = form.document.read();
        let answered = fields::TABLE.iter().filter(|field| CONTROLLED.iter().all(|other| other.key != field.key));
        let each = answered.flat_map(|field| document.list(field.key).map(move |text| (*field, text)));
        let layout = intake.layout.read();
        each.map(|(field, text)| (field.key, text.to_owned(), in_words(field, text, layout.as_ref())))
            .collect::<Vec<_>>()
    });
    let item = move |(key, text, about): (&'static str, String, String)| {
        let action = move || form.change(key, |document| document.entries.retain(|it| it.0 != key || it.1 != text));
        view! {
            <li>
                <span>{about.clone()}</span>
                <Button class="link" label="Take back" name=format!("Take back: {about}") action />
            </li>
        }
    };
    view! { <ul class="typed">{move || answers.get().into_iter().map(item).collect_view()}</ul> }
}

fn in_words(field: &Field, text: &str, layout: Option<&Layout>) -> String {
    let heading = |number: &str| {
        let column = layout?.columns.get(number.trim().parse::<usize>().ok()?.checked_sub(1)?)?;
        Some(quoted(&column.heading)).filter(|_| !column.heading.is_empty())
    };
    let column = |number: &str| heading(number).unwrap_or_else(|| format!("column {number}"));
    let value = match (field.input, text.split_once(':')) {
        (_, Some((number, cell))) if [SKIP_ROWS.key, ONLY_ROWS.key].contains(&field.key) => {
            let verb = if field.key == SKIP_ROWS.key { "Left out" } else { "Read only" };
            return format!("{verb}: rows with {} under {}", quoted(cell), column(number));
        }
        _ if field.key == FILL_DOWN.key => column(text),
        (Input::Switch, _) => if text == "true" { "yes" } else { "no" }.to_owned(),
        _ => text.to_owned(),
    };
    format!("{}: {value}", field.label)
}

/// The offer to answer the same way for the next table with this header.
#[component]
pub fn Remember(form: Form, intake: Intake) -> impl IntoView {
    let answers = Memo::new(move |_| form.document.read().header_answers());
    let stored = Trigger::new();
    let kept = Memo::new(move |_| {
        stored.track();
        intake.layout.read().as_ref().map(memory::header_answers).unwrap_or_default()
    });
    let checked = Signal::derive(move || kept.get() == answers.get());
    let set = move |on: bool| {
        if let Some(layout) = intake.layout.get_untracked() {
            memory::remember_header(&layout, &if on { answers.get_untracked() } else { Vec::new() });
            stored.notify();
        }
    };
    let has_header = move || intake.layout.read().as_ref().is_some_and(|layout| layout.header_key().is_some());
    view! {
        <Show when=move || has_header() && !answers.read().is_empty()>
            <Checkbox label="Remember my answers for this header on this device. No position is kept." checked set />
        </Show>
    }
}
