//! The rights that a share hedge takes up and sells.

use std::sync::Arc;

use crate::engine::exact::Exact;
use crate::engine::{Hedge, Ledger};
use crate::report::names::{holder_cells, holder_columns};
use crate::report::{Cell, Column, Report, Row, Table};

const NO_HEDGE: &str = "A hedge is worked out only for a rights issue whose rights have value, alone on its ex-date.";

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
    let (exact, trade) = (hedge.times(shares), hedge.in_whole_rights(shares));
    let counts = [shares, &exact.rights, &exact.take_up, &exact.sell, &exact.shares_after];
    let counts = counts.map(|count| Cell::Number(count, 4));
    let cash = [&exact.cost, &exact.proceeds, &exact.net_cash].map(|rand| Cell::Number(rand, 2));
    let traded = [&trade.rights, &trade.take_up, &trade.sell, &trade.shares_after];
    let traded = traded.map(|count| Cell::Number(count, if count.is_integer() { 0 } else { 4 }));
    visit(Row::of(&[lead, &counts, &cash, &traded, &[Cell::Number(&trade.cash_left, 2)]].concat()));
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
    table.if_empty(NO_HEDGE)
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
    table.if_empty("")
}
