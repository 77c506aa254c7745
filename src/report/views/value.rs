//! What rounding moved: notional value, and open interest.

use std::sync::Arc;

use super::NO_POSITIONS;
use super::allocation::DECIMALS;
use crate::engine::{Exposure, Ledger, Outcome, Treatment, ValueCheck, exact};
use crate::report::names::{holder_cells, holder_columns, series_cells, series_columns_less_size};
use crate::report::{Cell, Column, Report, Row, Table};

const NO_PRICE: &str = "Value can be checked only where an adjustment has a share price among its terms.";

const VALUE: [Column; 6] = [
    Column::number("before", "Notional before"),
    Column::number("by_size", "Size rounding"),
    Column::number("by_count", "Count rounding"),
    Column::number("by_factor", "Factor rounding"),
    Column::number("after", "Notional after"),
    Column::number("by_strike", "Strike rounding"),
];

fn value_columns(report: &Report) -> [Column; 6] {
    let inexact = report.outcome.settings.ratio_decimals.is_some() || report.outcome.event.has_final_factor();
    VALUE.map(|column| column.shown_if(inexact || column.key != "by_factor"))
}

fn value_cells(check: &ValueCheck) -> [Cell<'_>; 6] {
    [&check.before, &check.by_size, &check.by_count, &check.by_factor, &check.after, &check.by_strike]
        .map(|rand| Cell::Number(rand, 2))
}

/// With its verdict first.
pub fn value_check(report: &Arc<Report>) -> Table {
    let mut table = value_table(report);
    table.about.insert_str(0, &report.value_verdict().map(|verdict| verdict + " ").unwrap_or_default());
    table
}

pub fn value_table(report: &Arc<Report>) -> Table {
    let outcome = &report.outcome;
    let [long, short] = Exposure::of_book(outcome);
    let sides = [("Long", long.clone()), ("Short", short.clone()), ("Net", long.plus(short))];
    let checks = sides
        .into_iter()
        .filter(|_| outcome.totals.affected > 0)
        .filter_map(|(side, all)| Some((side, all.check(outcome)?)));
    let checks: Vec<(&str, ValueCheck)> = checks.collect();
    let mut about = "In rand. Notional is count × size × share price, and only rounding moves it. \
                     Strike rounding stands apart: it is what the holder gains on exercise."
        .to_owned();
    if outcome.plans.len() > 1 || outcome.derivation.is_basket() {
        about += " What is unbundled has no price here, and is left out.";
    }
    if outcome.derivation.close_out().is_some() {
        about += " Notional after is what the take-over settles.";
    }
    let columns: [&[Column]; 2] = [&[Column::text("side", "Side")], &value_columns(report)];
    let table = Table::new("Value check", about, &columns, checks.len(), move |index, visit| {
        let (side, check) = &checks[index];
        visit(Row::of(&[&[Cell::Text(side)][..], &value_cells(check)].concat()));
    });
    table.if_empty(if outcome.derivation.prices.is_none() { NO_PRICE } else { NO_POSITIONS })
}

pub fn value_by_account(report: &Arc<Report>) -> Table {
    let ledger = report.outcome.derivation.prices.as_ref().map(|_| Ledger::of(&report.outcome));
    let columns: [&[Column]; 2] = [&holder_columns(&report.outcome.book), &value_columns(report)];
    let (report, len) = (report.clone(), ledger.as_ref().map_or(0, Ledger::len));
    let table = Table::new("Value by account", "In rand, longs less shorts.", &columns, len, move |index, visit| {
        let Some(ledger) = &ledger else { return };
        let Some(check) = ledger.exposure(&report.outcome, index).check(&report.outcome) else { return };
        let (member, account) = ledger.holder(index);
        visit(Row::of(&[&holder_cells(&report.outcome.book, member, account)[..], &value_cells(&check)].concat()));
    });
    table.if_empty("")
}

/// One side of one series, under one plan.
#[derive(Clone, Copy)]
struct Interest {
    series: u32,
    plan: u8,
    short: bool,
    /// The count is multiplied, and not the size.
    is_counted: bool,
}

pub fn open_interest(report: &Arc<Report>) -> Table {
    let lines = adjusted_sides(&report.outcome);
    let series = series_columns_less_size(&report.outcome.book, &mut lines.iter().map(|line| line.series));
    let rest = [
        Column::text("side", "Side"),
        Column::number("before", "Open interest"),
        Column::number("exact", "× factor").shown_if(lines.iter().any(|line| line.is_counted)),
        Column::number("after", "Member totals"),
    ];
    let about = "Of this book, beside the sum of the members' rounded totals. The notices do not say how a gap is \
                 closed. Where the size changes instead, the count is not multiplied.";
    let report = report.clone();
    let table = Table::new("Open interest", about, &[&series, &rest], lines.len(), move |index, visit| {
        let (outcome, line) = (&report.outcome, lines[index]);
        let (plan, side) = (usize::from(line.plan), usize::from(line.short));
        let (interest, plan) = (&outcome.open_interest[plan][line.series as usize], &outcome.plans[plan]);
        let exact = exact::scaled(interest.before[side], &plan.factor);
        let rest = [
            Cell::Text(if line.short { "Short" } else { "Long" }),
            Cell::Count(interest.before[side] as i64),
            if line.is_counted { Cell::Number(&exact, DECIMALS) } else { Cell::Blank },
            Cell::Count(interest.after[side] as i64),
        ];
        visit(Row::of(&[&series_cells(&outcome.series_under(plan, line.series))[..], &rest].concat()));
    });
    table.if_empty("")
}

/// Those that have any contracts, in order of series.
fn adjusted_sides(outcome: &Outcome) -> Vec<Interest> {
    let mut lines = Vec::new();
    for series in 0..outcome.book.series.len() {
        for (index, plan) in outcome.plans.iter().enumerate() {
            let treatment = plan.treatments[series];
            let is_counted = treatment != Treatment::Resized;
            for (short, held) in [false, true].into_iter().zip(outcome.open_interest[index][series].before) {
                if treatment.is_adjusted() && held > 0 {
                    lines.push(Interest { series: series as u32, plan: index as u8, short, is_counted });
                }
            }
        }
    }
    lines
}
