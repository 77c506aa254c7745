//! The checks that let a member defend a result: value, open interest, the hedge, and other closes.

use std::sync::Arc;

use super::NO_POSITIONS;
use super::allocation::DECIMALS;
use crate::engine::exact::{self, Exact};
use crate::engine::what_if::{self, Curve};
use crate::engine::{Exposure, Hedge, Ledger, Treatment, ValueCheck};
use crate::report::names::{holder_cells, holder_columns, series_cells, series_columns_less_size};
use crate::report::{Cell, Column, Line, Report, Row, Table};

const NO_PRICE: &str = "Value can be checked only where an adjustment has a share price among its terms.";
const NO_HEDGE: &str = "A hedge is worked out only for a rights issue whose rights have value, alone on its ex-date.";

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
    table.or_else(if outcome.derivation.prices.is_none() { NO_PRICE } else { NO_POSITIONS })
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
    table.or_else("")
}

pub fn open_interest(report: &Arc<Report>) -> Table {
    let outcome = &report.outcome;
    let mut lines = Vec::new();
    for series in 0..outcome.book.series.len() {
        for (index, plan) in outcome.plans.iter().enumerate().filter(|(_, plan)| plan.treatments[series].is_adjusted())
        {
            let held = (0..2).filter(|&side| outcome.open_interest[index][series].before[side] > 0);
            lines.extend(held.map(|side| (series as u32, index as u8, side as u8, plan.treatments[series])));
        }
    }
    let rest = [
        Column::text("side", "Side"),
        Column::number("before", "Open interest"),
        Column::number("exact", "× factor").shown_if(lines.iter().any(|line| line.3 != Treatment::Resized)),
        Column::number("after", "Member totals"),
    ];
    let about = "Of this book, beside the sum of the members' rounded totals. The notices do not say how a gap is closed. \
                 Where the size changes instead, the count is not multiplied.";
    let report = report.clone();
    let table = Table::new(
        "Open interest",
        about,
        &[&series_columns_less_size(&outcome.book, &mut lines.iter().map(|line| line.0)), &rest],
        lines.len(),
        move |index, visit| {
            let (outcome, (series, plan, side, treatment)) = (&report.outcome, lines[index]);
            let (interest, plan) =
                (&outcome.open_interest[usize::from(plan)][series as usize], &outcome.plans[usize::from(plan)]);
            let (before, after) = (interest.before[usize::from(side)], interest.after[usize::from(side)]);
            let exact = exact::scaled(before, &plan.factor);
            let rest = [
                Cell::Text(if side == 0 { "Long" } else { "Short" }),
                Cell::Count(before as i64),
                if treatment == Treatment::Resized { Cell::Blank } else { Cell::Number(&exact, DECIMALS) },
                Cell::Count(after as i64),
            ];
            visit(Row::of(&[&series_cells(&outcome.series_under(plan, series))[..], &rest].concat()));
        },
    );
    table.or_else("")
}

const HEDGE: [Column; 13] = [
    Column::number("shares", "Shares before"),
    Column::number("rights", "Rights"),
    Column::number("take_up", "Take up"),
    Column::number("sell", "Sell"),
    Column::number("shares_after", "Shares after"),
    Column::number("cost", "Cost"),
    Column::number("proceeds", "Proceeds"),
    Column::number("net_cash", "Net cash"),
    Column::number("whole_rights", "Whole rights"),
    Column::number("whole_take_up", "Whole take up"),
    Column::number("whole_sell", "Whole sell"),
    Column::number("whole_shares_after", "Whole shares after"),
    Column::number("cash_left", "Cash left over"),
];

fn visit_hedge(lead: &[Cell<'_>], hedge: &Hedge, shares: &Exact, visit: &mut dyn FnMut(Row<'_>)) {
    let figures = hedge.of(shares);
    // Shares and rights come first, and then rand.
    let cells = (0..).zip(&figures).map(|(at, figure)| Cell::Number(figure, if at < 5 { 4 } else { 2 }));
    let trade = hedge.in_whole_rights(shares);
    let counts = [&trade.rights, &trade.take_up, &trade.sell, &trade.shares_after];
    let counts = counts.map(|count| Cell::Number(count, if count.is_integer() { 0 } else { 4 }));
    let cells = lead.iter().copied().chain(cells).chain(counts).chain([Cell::Number(&trade.cash_left, 2)]);
    visit(Row::of(&cells.collect::<Vec<_>>()));
}

pub fn hedge(report: &Arc<Report>) -> Table {
    let hedge = Hedge::per_share(&report.outcome.derivation);
    let typed = report.terms.hedge_shares.map(|shares| ("Your shares", shares));
    let lines: Vec<_> = typed.into_iter().chain([("One contract", report.outcome.settings.default_size)]).collect();
    let about = "Take up enough rights to grow the shares by the computed CSM, and sell the rest at IRV. \
                 The sale pays for the new shares exactly. In whole rights, a fraction of one is left out, and \
                 some cash is left over. Cash is in rand.";
    let len = if hedge.is_some() { lines.len() } else { 0 };
    let table =
        Table::new("Hedge", about, &[&[Column::text("hedge", "Hedge of")], &HEDGE], len, move |index, visit| {
            let (name, shares) = lines[index];
            hedge.iter().for_each(|hedge| visit_hedge(&[Cell::Text(name)], hedge, &shares.exact(), visit));
        });
    table.or_else(NO_HEDGE)
}

pub fn hedge_by_account(report: &Arc<Report>) -> Table {
    let hedged = Hedge::per_share(&report.outcome.derivation).map(|hedge| (hedge, Ledger::of(&report.outcome)));
    let about =
        "For the shares that each account's futures and CFDs stand for. Options are left out: that needs their delta.";
    let (columns, len) = (holder_columns(&report.outcome.book), hedged.as_ref().map_or(0, |(_, ledger)| ledger.len()));
    let report = report.clone();
    let figures = HEDGE.map(|column| column.shown_if(!["cost", "proceeds", "net_cash"].contains(&column.key)));
    let table = Table::new("Hedge by account", about, &[&columns, &figures], len, move |index, visit| {
        let Some((hedge, ledger)) = &hedged else { return };
        let ((member, account), shares) =
            (ledger.holder(index), ledger.exposure(&report.outcome, index).linear_shares());
        visit_hedge(&holder_cells(&report.outcome.book, member, account), hedge, &shares, visit);
    });
    table.or_else("")
}

pub fn what_if(report: &Arc<Report>) -> Table {
    what_if_table(what_if::curve(&report.outcome.event, &report.outcome.settings, true), None)
}

/// With a column for the position that is plotted, if one is.
pub fn what_if_table(curve: Option<Curve>, line: Option<Line>) -> Table {
    let points = curve.map(|curve| curve.points).unwrap_or_default();
    let note = Column::text("note", "Note").shown_if(points.iter().any(|point| point.no_value));
    let columns = [Column::number("close", "Closing price"), Column::number("factor", "Factor"), note];
    let plotted = line.as_ref().map(|line| Column::number("position", line.label));
    let about = "The computed factor at other closing prices, in rand.";
    let table = Table::new("What if", about, &[&columns, plotted.as_slice()], points.len(), move |index, visit| {
        let point = &points[index];
        let note = Cell::Text(if point.no_value { "No adjustment" } else { "" });
        let plotted = line.as_ref().map(|line| Cell::Number(&line.values[index], line.decimals));
        visit(Row::of(
            &[&[Cell::Price(point.close), Cell::Number(&point.factor, 12), note], plotted.as_slice()].concat(),
        ));
    });
    table.or_else("A curve needs a factor that depends on just one closing price.")
}
