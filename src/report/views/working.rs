//! From the terms to the factor, and from the factor to sizes and strikes.

use std::sync::Arc;

use crate::engine::{Amount, Basis, Step};
use crate::report::{Cell, Column, DISCLAIMER, Report, Row, Table, names};
use crate::words;

const DECIMALS: u32 = 12;

pub fn terms(report: &Arc<Report>) -> Table {
    let terms = &report.terms;
    let mut rows = Vec::new();
    let mut add = |label: &str, text: &str| rows.push(vec![label.to_owned(), text.to_owned()]);
    add("Event", &terms.title);
    add("Terms", &terms.sentence);
    terms.given.iter().for_each(|(label, text)| add(label, text));
    add("Result", &report.answer());
    if report.outcome.book.rows > 0 {
        add("Scope", &report.scope());
    }
    report.figures().iter().for_each(|figure| add(&figure.label, &figure.value));
    add("Book", &report.status());
    Table::of_text("Terms", DISCLAIMER, &[Column::text("item", "Item"), Column::text("value", "Value")], rows)
}

/// Each step's name, symbol, formula, formula with the figures, result and basis.
pub fn steps(report: &Report) -> Vec<[String; 6]> {
    let outcome = &report.outcome;
    let mut rows: Vec<[String; 6]> = outcome.derivation.working.steps.iter().map(step).collect();
    if let Some(factor) = outcome.factor() {
        rows.extend(outcome.sizes.iter().take(10).map(|(old, new)| {
            let figures = format!(
                "{old} × {} = {}",
                words::figure(factor, DECIMALS),
                words::figure(&old.times(factor), DECIMALS)
            );
            ["New contract size", "Size", "old size × factor", &figures, &new.to_string(), "Rounding assumed"]
                .map(String::from)
        }));
    }
    rows.extend(outcome.baskets.iter().take(10).map(|basket| {
        let (name, parts) = (format!("Basket for a size of {}", basket.size), names::shares(&basket.parts));
        [&name, "Basket", "size × new ÷ held, for each contract held on LDT", "", &parts, "Rounding assumed"]
            .map(String::from)
    }));
    rows
}

pub fn working(report: &Arc<Report>) -> Table {
    let columns = [
        Column::text("step", "Step"),
        Column::text("symbol", "Symbol"),
        Column::text("formula", "Formula"),
        Column::text("figures", "With the figures"),
        Column::text("result", "Result"),
        Column::text("basis", "Basis"),
    ];
    Table::of_text(
        "Working",
        "Every step is an exact fraction. A figure that ends in … is rounded only to be shown.",
        &columns,
        steps(report).into_iter().map(Vec::from).collect(),
    )
}

fn step(step: &Step) -> [String; 6] {
    let figure = |symbol: &str| {
        step.inputs.iter().find(|(known, _)| *known == symbol).map(|(_, value)| words::figure(value, DECIMALS))
    };
    [
        step.name.clone(),
        step.symbol.to_owned(),
        step.formula.replace(['{', '}'], ""),
        words::fill(&step.formula, &mut |symbol| figure(symbol)).unwrap_or_default(),
        words::figure(&step.value, words::factor_decimals(&step.value)),
        if step.basis == Basis::Notice { "From the JSE" } else { "Assumed" }.to_owned(),
    ]
}

pub fn remarks(report: &Arc<Report>) -> Table {
    let mut rows = Vec::new();
    for (kind, remarks) in [
        ("Warning", report.warnings()),
        ("Decision", Vec::from_iter(report.decision())),
        ("Assumption", report.assumptions()),
        ("Table", report.notes()),
    ] {
        rows.extend(remarks.into_iter().map(|remark| vec![kind.to_owned(), remark.message]));
    }
    let columns = [Column::text("kind", "Kind"), Column::text("message", "Remark")];
    Table::of_text("Warnings and assumptions", "", &columns, rows).or_else("None.")
}

pub fn strikes(report: &Arc<Report>) -> Table {
    let outcome = &report.outcome;
    let in_book =
        outcome.book.series.strikes.iter().zip(&outcome.plans[0].strikes).filter_map(|(&old, &new)| Some((old, new?)));
    let strikes: Vec<(Amount, Amount)> = report.sample_strike.into_iter().chain(in_book).collect();
    let columns = [
        Column::number("strike", "Strike"),
        Column::number("exact", "÷ factor"),
        Column::number("new_strike", "New strike"),
        Column::text("source", "From"),
    ];
    let about = format!(
        "In rand. Each strike is divided by the factor, then rounded to {}.",
        words::rand(outcome.settings.strike_step)
    );
    let (inverse, typed) = (outcome.plans[0].factor.recip(), report.sample_strike.is_some());
    let table = Table::new("Strikes", about, &[&columns], strikes.len(), move |index, visit| {
        let (old, new) = strikes[index];
        let source = Cell::Text(if typed && index == 0 { "Typed in" } else { "The book" });
        visit(Row::of(&[Cell::Price(old), Cell::Number(&old.times(&inverse), 8), Cell::Price(new), source]));
    });
    table.or_else(if outcome.factor().is_none() {
        "This event leaves strikes as they are."
    } else {
        "No strike in the book changes."
    })
}
