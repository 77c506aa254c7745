//! What each check comes to, ahead of its tables.

use num_traits::{Signed, Zero};

use crate::engine::exact::{self, Exact, whole};
use crate::engine::{Exposure, Hedge, ValueCheck};
use crate::report::Report;
use crate::words;

/// Value that moves by less than one part in so many counts as kept.
const KEPT_WITHIN: u32 = 1_000;

impl Report {
    /// `None` where there is no price or no position. Longs and shorts are judged apart, or they would cancel.
    pub fn value_verdict(&self) -> Option<String> {
        let [long, short] = Exposure::of_book(&self.outcome).map(|side| side.check(&self.outcome));
        let sides = [("longs", long?), ("shorts", short?)];
        let sides: Vec<_> = sides.iter().filter(|(_, check)| !check.before.is_zero()).collect();
        let moved = |check: &ValueCheck| check.after.abs() - check.before.abs();
        let part = |check: &ValueCheck| (moved(check) / &check.before).abs();
        let (_, worst) = sides.iter().max_by_key(|(_, check)| part(check))?;
        let verdict = match part(worst) {
            _ if sides.iter().all(|(_, check)| exact::round(&moved(check), 2).is_zero()) => {
                "Value is kept, to the cent".to_owned()
            }
            part if &part * whole(KEPT_WITHIN) < whole(1) => "Value is kept, but for rounding".to_owned(),
            part => format!("Value moves by {}, mostly from {}", words::percentage(&part), main_cause(worst)),
        };
        let told = sides.iter().map(|(side, check)| {
            let before = cents(&check.before.abs());
            match exact::round(&moved(check), 2) {
                none if none.is_zero() => format!("{side} stay at {before}"),
                by => {
                    let moves = if by.is_positive() { "grow" } else { "shrink" };
                    format!("{side} of {before} {moves} by {}", cents(&by.abs()))
                }
            }
        });
        Some(format!("{verdict}: {}.", words::listed(told.collect())))
    }

    /// For the user's own shares, or else those of one contract.
    pub fn hedge_verdict(&self) -> Option<String> {
        let shares = self.terms.hedge_shares.unwrap_or(self.outcome.settings.default_size);
        let trade = Hedge::per_share(&self.outcome.derivation)?.in_whole_rights(&shares.exact());
        let count = |figure: &Exact| words::grouped(&exact::trimmed(figure, 4));
        Some(format!(
            "On {}, take up {} of the {} and sell {}. That makes {}, with {} left over.",
            words::counted(shares, "share"),
            count(&trade.take_up),
            words::counted(trade.rights.to_integer(), "whole right"),
            count(&trade.sell),
            words::counted(exact::trimmed(&trade.shares_after, 4), "share"),
            cents(&trade.cash_left)
        ))
    }
}

fn main_cause(check: &ValueCheck) -> &'static str {
    let causes = [
        (check.by_size.abs(), "rounding the contract size"),
        (check.by_count.abs(), "rounding to whole contracts"),
        (check.by_factor.abs(), "using a factor other than the exact one"),
    ];
    causes.into_iter().max().map_or("", |(_, cause)| cause)
}

fn cents(rand: &Exact) -> String {
    words::money(&exact::round(rand, 2))
}
