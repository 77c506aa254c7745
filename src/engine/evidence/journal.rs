//! The entries that take a book from LDT to the ex-date. All but a settlement are booked at a value of zero.

use crate::engine::allocation::{Block, Movement, Outcome, Treatment};
use crate::engine::book::Account;

/// The most that one movement books.
pub const ENTRIES: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// The old position, in full.
    CloseOut,
    /// A position in a new series.
    Open,
    /// Contracts added to a series that stays, or taken from it.
    Difference,
    /// The adjusted position, ended by a take-over for cash.
    Settle,
}

#[derive(Clone, Copy, Debug)]
pub struct Entry {
    pub step: Step,
    pub account: Account,
    /// The change in the position: negative sells.
    pub quantity: i64,
}

impl Outcome {
    /// Whether the block's positions leave their series, and so are closed and opened again.
    pub fn replaces_series(&self, block: &Block) -> bool {
        let (plan, series) = (self.plan(block), self.lot(block).series);
        let restruck = |strike: u32| {
            plan.strikes[strike as usize].is_some_and(|new| new != self.book.series.strikes[strike as usize])
        };
        block.treatment.is_adjusted()
            && (plan.successor(series).is_some()
                || self.book.series.listings[series as usize].strike.is_some_and(restruck))
    }
}

impl Movement<'_> {
    pub fn entries(&self, replaces_series: bool) -> [Option<Entry>; ENTRIES] {
        let entry = |step, account, quantity| (quantity != 0).then_some(Entry { step, account, quantity });
        let [close, open] = match self.block.treatment {
            Treatment::NotAffected | Treatment::Unchanged => [None, None],
            _ if replaces_series => {
                [entry(Step::CloseOut, self.account, -self.before()), entry(Step::Open, self.new_account, self.after)]
            }
            _ => [None, entry(Step::Difference, self.account, self.after - self.before())],
        };
        [close, open, entry(Step::Settle, self.new_account, self.remaining() - self.after)]
    }
}
