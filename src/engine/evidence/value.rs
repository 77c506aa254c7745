//! The value check: notional before and after, and what each rounding moved.

use num_bigint::BigInt;

use crate::engine::allocation::{Block, Outcome, Treatment};
use crate::engine::book::Instrument;
use crate::engine::exact::{Exact, ten_to};
use crate::engine::limits::AMOUNT_DECIMALS;

/// Sums over some positions, signed and in an amount's smallest units. Fractions enter only at the end.
#[derive(Clone, Debug, Default)]
pub struct Exposure {
    /// Count × size, as `[before, after]`: of positions whose size changes, then of the others.
    resized: [BigInt; 2],
    recounted: [BigInt; 2],
    /// New count × new size × strike, as `[old strike, new strike]`, negated for calls: what exercise pays the holder.
    exercise: [BigInt; 2],
    /// Count × size before, of futures and CFDs. An option's hedge depends on its delta, which is not known here.
    linear: BigInt,
}

/// In rand. `after` = `before` + `by_size` + `by_count` + `by_factor`.
#[derive(Clone, Debug)]
pub struct ValueCheck {
    pub before: Exact,
    pub after: Exact,
    pub by_size: Exact,
    pub by_count: Exact,
    /// From using a rounded or published factor in place of the exact one.
    pub by_factor: Exact,
    /// The holder's gain on exercise from the rounding of strikes. It is no part of notional.
    pub by_strike: Exact,
}

impl Exposure {
    pub fn plus(self, other: Self) -> Self {
        let sum = |[a, b]: [BigInt; 2], [c, d]: [BigInt; 2]| [a + c, b + d];
        Self {
            resized: sum(self.resized, other.resized),
            recounted: sum(self.recounted, other.recounted),
            exercise: sum(self.exercise, other.exercise),
            linear: self.linear + other.linear,
        }
    }

    /// Adds positions of `block` that go from `before` contracts to `after`.
    pub fn add(&mut self, outcome: &Outcome, block: &Block, before: i64, after: i64) {
        // A new company's contracts have a price of their own, which the terms do not give.
        if matches!(block.treatment, Treatment::NotAffected | Treatment::Granted) {
            return;
        }
        let (old, new) = (outcome.old_series(outcome.lot(block).series), outcome.new_series(block));
        let shares = [BigInt::from(before) * old.size.units(), BigInt::from(after) * new.size.units()];
        match old.strike.zip(new.strike) {
            Some(strikes) => {
                let sign = if old.instrument == Instrument::Call { -1 } else { 1 };
                self.exercise[0] += &shares[1] * (sign * strikes.0.units());
                self.exercise[1] += &shares[1] * (sign * strikes.1.units());
            }
            None => self.linear += &shares[0],
        }
        let sums = if block.treatment == Treatment::Resized { &mut self.resized } else { &mut self.recounted };
        sums[0] += &shares[0];
        sums[1] += &shares[1];
    }

    /// Of the whole book, as `[long, short]`.
    pub fn of_book(outcome: &Outcome) -> [Self; 2] {
        let mut sides = [Self::default(), Self::default()];
        let mut counted = vec![false; outcome.book.series.len()];
        for block in outcome.blocks.iter().filter(|block| block.plan == 0) {
            let series = outcome.lot(block).series as usize;
            if !std::mem::replace(&mut counted[series], true) {
                let interest = outcome.open_interest[0][series];
                sides[0].add(outcome, block, interest.before[0] as i64, interest.after[0] as i64);
                sides[1].add(outcome, block, -(interest.before[1] as i64), -(interest.after[1] as i64));
            }
        }
        sides
    }

    /// The shares that the futures and CFDs stand for.
    pub fn linear_shares(&self) -> Exact {
        Exact::new(self.linear.clone(), ten_to(AMOUNT_DECIMALS))
    }

    /// `None` where the event has no price.
    pub fn check(&self, outcome: &Outcome) -> Option<ValueCheck> {
        let (prices, factor) = (outcome.derivation.prices.as_ref()?, &outcome.plans[0].factor);
        let (top, bottom) = (factor.numer(), factor.denom());
        // The results are only ever rounded or compared, so they are not reduced.
        let unit = ten_to(AMOUNT_DECIMALS);
        let at =
            |shares: BigInt, over: &BigInt, price: &Exact| Exact::new_raw(shares * price.numer(), over * price.denom());
        let moved = |[before, after]: &[BigInt; 2]| at(after * bottom - before * top, &(&unit * bottom), &prices.after);
        let total = |when: usize| &self.resized[when] + &self.recounted[when];
        let drift = Exact::new_raw(
            top * prices.after.numer() * prices.before.denom() - bottom * prices.after.denom() * prices.before.numer(),
            bottom * prices.after.denom() * prices.before.denom(),
        );
        Some(ValueCheck {
            before: at(total(0), &unit, &prices.before),
            after: at(total(1), &unit, &prices.after),
            by_size: moved(&self.resized),
            by_count: moved(&self.recounted),
            by_factor: at(total(0), &unit, &drift),
            by_strike: Exact::new_raw(&self.exercise[1] * top - &self.exercise[0] * bottom, &unit * &unit * top),
        })
    }
}
