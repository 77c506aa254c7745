//! Every table that a report has.

mod allocation;
mod breaks;
mod hedge;
mod positions;
mod settlement;
mod ties;
mod value;
mod what_if;
mod working;

use std::sync::Arc;

use super::{Report, Table};
pub use allocation::{allocation, member_totals};
pub use breaks::Reconciled;
pub use hedge::{hedge, hedge_by_account};
pub use positions::{after, entry_of, journal, positions, positions_affected_first};
pub use settlement::{deliverables, settlement};
pub use ties::ties;
pub use value::{open_interest, value_by_account, value_check, value_table};
pub use what_if::{what_if, what_if_table};
pub use working::{WorkedStep, remarks, steps, strikes, terms, working};

pub type Build = fn(&Arc<Report>) -> Table;

/// A table under the name that JSON and the command line know it by.
pub struct View {
    pub key: &'static str,
    pub build: Build,
    /// It grows with the book.
    pub long: bool,
    /// Tells the events that have it, where most do not.
    pub only_for: Option<fn(&Report) -> bool>,
}

impl View {
    /// Whether it is a part of this event's answer, as the settlement is of a close-out's.
    pub fn is_own(&self, report: &Report) -> bool {
        self.only_for.is_some_and(|applies| applies(report))
    }
}

const fn view(key: &'static str, build: Build, long: bool) -> View {
    View { key, build, long, only_for: None }
}

/// What a report opens with.
pub const PREFACE: [Build; 3] = [terms, working, remarks];

pub const ALL: &[View] = &[
    view("positions", positions, true),
    View {
        only_for: Some(|report| report.outcome.derivation.close_out().is_some()),
        ..view("settlement", settlement, true)
    },
    View {
        only_for: Some(|report| report.outcome.derivation.is_basket()),
        ..view("deliverables", deliverables, false)
    },
    view("member_totals", member_totals, true),
    view("allocation", allocation, true),
    View {
        only_for: Some(|report| report.outcome.blocks.iter().any(|block| block.allocation.tied > 0)),
        ..view("ties", ties, true)
    },
    view("strikes", strikes, false),
    view("journal", journal, true),
    view("after", after, true),
    view("value_check", value_check, false),
    view("value_by_account", value_by_account, true),
    view("open_interest", open_interest, true),
    view("hedge", hedge, false),
    view("hedge_by_account", hedge_by_account, true),
    view("what_if", what_if, false),
];

pub const EX_DATE_BOOK: &str = "Ex-date book";
const NO_POSITIONS: &str = "Add positions to see what becomes of each.";
/// Marks a row that has a contract because the member chose it in a tie.
const DECIDED: &str = "Member's decision";
