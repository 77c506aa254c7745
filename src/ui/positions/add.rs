//! A position at a time, for someone with no spreadsheet. Each becomes a line of the table.

use std::sync::Arc;

use leptos::prelude::*;

use crate::engine::limits::CONTRACTS_A_ROW;
use crate::export::Dialect;
use crate::import::{self, DecimalMark, Unit, typed_amount};
use crate::problem::{Checked, Problem};
use crate::scenario::Document;
use crate::scenario::fields::{Field, Input, NUMBER, PRICE};
use crate::ui::controls::{Control, paragraph};
use crate::ui::state::{Form, State, example};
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

#[component]
pub fn AddPosition() -> impl IntoView {
    let state = State::get();
    let (entry, problems) = (RwSignal::new(Document::default()), RwSignal::new(Vec::new()));
    entry.write().set(TYPE.key, "Future");
    let form = Form::new("add", entry, Memo::new(move |_| Arc::from(problems.get())));
    let is_option = Memo::new(move |_| is_option(&entry.read()));
    let can_add = Memo::new(move |_| {
        let document = example::without_book(state.form.document.get());
        !document.has_positions() || document.positions.starts_with(HEADER)
    });
    let add = move |event: web_sys::SubmitEvent| {
        event.prevent_default();
        let document = example::without_book(state.form.document.get_untracked());
        let line = line(&entry.read_untracked());
        problems.set(line.clone().err().unwrap_or_default());
        if let Ok(line) = line {
            let table = if document.has_positions() { &document.positions } else { HEADER };
            state.positions.forget_choices();
            state.positions.edit(format!("{}\n{line}\n", table.trim_end()));
            entry.write().set(COUNT.key, "");
            state.say("The position is added to the table.");
        }
    };
    move || {
        if !can_add.get() {
            return paragraph("hint", "The box holds a table of your own. Add a line to it there, or clear it first.");
        }
        view! {
            <form on:submit=add>
                <div class="pairs">
                    <Control form field=&TYPE />
                    <Control form field=&SIDE />
                    <Control form field=&COUNT />
                    {move || is_option.get().then(|| view! { <Control form field=&STRIKE /> })}
                    <Control form field=&EXPIRY />
                </div>
                <button type="submit" class="primary">"Add the position"</button>
            </form>
        }
        .into_any()
    }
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
    match import::read(Arc::new(format!("{HEADER}{line}")), import::Choices::default()).book {
        Ok(_) => Ok(line),
        Err(problems) => Err(problems.iter().flat_map(|problem| wrong(EXPIRY, &problem.message)).collect()),
    }
}
