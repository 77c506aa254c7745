//! A position typed by hand, as a line of a table of its own.

use std::sync::Arc;

use crate::engine::limits::CONTRACTS_A_ROW;
use crate::engine::{Amount, Date};
use crate::export::Dialect;
use crate::problem::{Checked, Problem, quoted};
use crate::scenario::Document;
use crate::scenario::fields::{Field, Input, NUMBER, PRICE};
use crate::spelling::date::WrittenDate;
use crate::spelling::{DecimalMark, Unit, typed_amount};
use crate::{table, words};

/// With no contract, each row is on the event's share, whichever that comes to be.
const HEADER: &str = "Type\tExpiry\tStrike\tSize\tPosition";

pub const COUNT: Field = Field::required("count", "Number of contracts", Input::WholeUpTo(CONTRACTS_A_ROW as u32));
pub const TYPE: Field = Field::required(
    "type",
    "Type",
    Input::Choice(&[("Future", "Future"), ("Call", "Call option"), ("Put", "Put option"), ("CFD", "CFD")]),
);
pub const SIDE: Field = Field::required("side", "Side", Input::Choice(&[("", "Long (bought)"), ("-", "Short (sold)")]));
pub const STRIKE: Field = Field::required("strike", "Strike", PRICE);
pub const EXPIRY: Field = Field::optional("expiry", "Expiry", Input::Text).hint("Optional, such as June.");
pub const SIZE: Field = Field::optional("size", "Shares in a contract", NUMBER).hint("Usually 100.");

/// The lines of a table that was typed by hand. Any other table has none.
pub fn lines(table: &str) -> Option<Vec<String>> {
    const MOST: usize = 100;
    let rows = table.strip_prefix(HEADER)?.lines().filter(|line| !line.trim().is_empty());
    Some(rows.take(MOST + 1).map(str::to_owned).collect::<Vec<_>>()).filter(|lines| lines.len() <= MOST)
}

pub fn is_typed_by_hand(table: &str) -> bool {
    table.starts_with(HEADER)
}

pub fn table(lines: &[String]) -> String {
    if lines.is_empty() { String::new() } else { format!("{HEADER}\n{}\n", lines.join("\n")) }
}

/// The form as it would be filled to give `line`.
pub fn of_line(line: &str) -> Document {
    let (mut entry, mut cells) = (Document::default(), line.split('\t'));
    for field in [TYPE, EXPIRY, STRIKE, SIZE, COUNT] {
        entry.set(field.key, cells.next().unwrap_or_default().trim());
    }
    if let Some(count) = entry.get(COUNT.key).strip_prefix('-').map(str::to_owned) {
        entry.set(COUNT.key, &count);
        entry.set(SIDE.key, "-");
    }
    entry
}

pub fn is_option(entry: &Document) -> bool {
    matches!(entry.get(TYPE.key), "Call" | "Put")
}

/// "2 short Jun 2027 calls at R18.00".
pub fn described(entry: &Document) -> String {
    let [count, kind, expiry, strike] = [COUNT, TYPE, EXPIRY, STRIKE].map(|field| entry.get(field.key));
    let side = if entry.get(SIDE.key).is_empty() { "long" } else { "short" };
    let kind = if kind == "CFD" { kind.to_owned() } else { kind.to_lowercase() };
    let noun = [side, expiry, &kind].into_iter().filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ");
    words::counted(count, &noun) + &if strike.is_empty() { String::new() } else { format!(" at R{strike}") }
}

/// A month alone is the first of that name that ends after `from`.
pub fn to_line(entry: &Document, from: Option<Date>) -> Checked<String> {
    let mut problems = Vec::new();
    let mut cell = |field: Field, read: &dyn Fn(&str) -> Result<String, String>| {
        read(entry.get(field.key).trim()).unwrap_or_else(|message| {
            problems.push(Problem::field(field.key, message));
            String::new()
        })
    };
    let count = cell(COUNT, &|text| {
        let count = text.replace(' ', "").parse().ok().filter(|count| (1..=CONTRACTS_A_ROW).contains(count));
        count.map(|count| count.to_string()).ok_or_else(|| "Enter a whole number, such as 10.".to_owned())
    });
    let strike = cell(STRIKE, &|text| match text {
        _ if !is_option(entry) => Ok(String::new()),
        "" => Err("Enter the option's strike, such as 12.50.".to_owned()),
        text => positive(text, Unit::Rand).map(|strike| unambiguous(&words::price(strike))),
    });
    let size = cell(SIZE, &|text| match text {
        "" => Ok(String::new()),
        text => positive(text, Unit::Plain).map(|size| unambiguous(&size.to_string())),
    });
    let expiry = cell(EXPIRY, &|text| match text {
        "" => Ok(String::new()),
        text => expiry(text, from)
            .map(words::expiry)
            .ok_or_else(|| format!("{} is not an expiry. Write it like June, Jun 2027 or 17 June 2027.", quoted(text))),
    });
    if !problems.is_empty() {
        return Err(problems);
    }
    let line = format!("{}\t{expiry}\t{strike}\t{size}\t{}{count}", entry.get(TYPE.key), entry.get(SIDE.key));
    match table::read(Arc::new(format!("{HEADER}\n{line}")), table::Choices::default()).book {
        Ok(_) => Ok(line),
        Err(problems) => Err(problems.into_iter().map(|it| Problem::field(TYPE.key, it.message)).collect()),
    }
}

fn positive(text: &str, unit: Unit) -> Result<Amount, String> {
    Some(typed_amount(text, unit)?).filter(|it| it.is_positive()).ok_or_else(|| "Enter more than zero.".to_owned())
}

/// So that the table's reader cannot take its point for a thousands mark.
fn unambiguous(number: &str) -> String {
    let mut cell = String::new();
    Dialect::clipboard(DecimalMark::Point).number(number, &mut cell);
    cell
}

fn expiry(text: &str, from: Option<Date>) -> Option<Date> {
    let read = |text: &str| WrittenDate::parse(text)?.day_first;
    if text.contains(|c: char| c.is_ascii_digit()) {
        return read(text);
    }
    let from = from?.month_only();
    [from.year, from.year + 1].into_iter().filter_map(|year| read(&format!("{text} {year}"))).find(|date| *date >= from)
}
