//! A position at a time, for someone with no spreadsheet. Each becomes a line of the table.

use std::sync::Arc;

use crate::engine::limits::CONTRACTS_A_ROW;
use crate::export::Dialect;
use crate::problem::{Checked, Problem};
use crate::scenario::Document;
use crate::scenario::fields::{Field, Input, NUMBER, PRICE};
use crate::spelling::{DecimalMark, Unit, typed_amount};
use crate::table;
use crate::ui::controls::{control, hint, pairs};
use crate::ui::state::{Form, State, example};
use crate::ui::view::{Html, Memo, Signal, el};
use crate::words;

/// With no contract, each row is on the event's share, whichever that comes to be.
const HEADER: &str = "Type\tExpiry\tStrike\tPosition\n";
const TYPE: Field = Field::required(
    "type",
    "Type",
    Input::Choice(&[("Future", "Future"), ("Call", "Call option"), ("Put", "Put option"), ("CFD", "CFD")]),
);
const SIDE: Field = Field::required("side", "Side", Input::Choice(&[("", "Long (bought)"), ("-", "Short (sold)")]));
const COUNT: Field = Field::required("count", "Number of contracts", NUMBER);
const STRIKE: Field = Field::required("strike", "Strike", PRICE);
const EXPIRY: Field = Field::optional("expiry", "Expiry", Input::Text).hint("Optional, such as Mar 2027.");

pub fn add_position(state: &'static State) -> Html {
    let (entry, problems) = (Signal::new(Document::default()), Signal::new(Vec::new()));
    entry.update(|entry| entry.set(TYPE.key, "Future"));
    let form = Form::new("add", entry, Memo::new(move || problems.get().to_vec()));
    let can_add = move || typed_table(&state.form.document.get()).is_some();
    let add = move |event: web_sys::Event| {
        event.prevent_default();
        let line = line(&entry.peek());
        problems.set(line.clone().err().unwrap_or_default());
        if let (Ok(line), Some(table)) = (line, typed_table(&state.form.document.peek())) {
            state.positions.forget_choices();
            state.positions.edit(format!("{}\n{line}\n", table.trim_end()));
            entry.update(|entry| entry.set(COUNT.key, ""));
            state.say("The position is added to the table.");
        }
    };
    let fields = move || {
        let fields = pairs(form, &[&TYPE, &SIDE, &COUNT])
            .show(move || is_option(&entry.get()), move || control(form, &STRIKE))
            .child(control(form, &EXPIRY));
        let submit = el("button").attr("type", "submit").class("primary").text("Add the position");
        el("form").on("submit", add).child(fields).child(submit)
    };
    let refusal = || hint("The box holds a table of your own. Add a line to it there, or clear it first.");
    Html::run().show(can_add, fields).show(move || !can_add(), refusal)
}

/// The table that a line would be added to, unless the box holds one of another layout.
fn typed_table(document: &Document) -> Option<&str> {
    if example::has_book(document) || !document.has_positions() {
        return Some(HEADER);
    }
    Some(document.positions.as_str()).filter(|table| table.starts_with(HEADER))
}

fn is_option(entry: &Document) -> bool {
    matches!(entry.get(TYPE.key), "Call" | "Put")
}

fn line(entry: &Document) -> Checked<String> {
    let wrong = |field: Field, message: &str| vec![Problem::field(field.key, message)];
    let count =
        entry.get(COUNT.key).replace(' ', "").parse().ok().filter(|count| (1..=CONTRACTS_A_ROW).contains(count));
    let count = count.ok_or_else(|| wrong(COUNT, "Enter a whole number of contracts, such as 10."))?;
    let mut strike = String::new();
    match typed_amount(entry.get(STRIKE.key), Unit::Rand) {
        _ if !is_option(entry) => (),
        Ok(typed) if typed.units() > 0 => {
            Dialect::clipboard(DecimalMark::Point).number(&words::price(typed), &mut strike)
        }
        _ => return Err(wrong(STRIKE, "Enter the option's strike, such as 12.50.")),
    }
    let [expiry, kind, sign] = [EXPIRY, TYPE, SIDE].map(|field| entry.get(field.key).trim());
    let line = format!("{kind}\t{expiry}\t{strike}\t{sign}{count}");
    match table::read(Arc::new(format!("{HEADER}{line}")), table::Choices::default()).book {
        Ok(_) => Ok(line),
        Err(problems) => Err(problems.iter().flat_map(|problem| wrong(EXPIRY, &problem.message)).collect()),
    }
}
