//! Count × factor in machine integers, exactly, whatever the size of the factor's terms.
//!
//! Allocation asks three things of a factor F: the whole part of a × F, how the fractions of a × F and b × F compare
//! (which the whole part of (a − b) × F settles, and whether it is whole), and a total t × F rounded (the whole part
//! of 2t × F). With a, b ≤ t ≤ N, each answer depends only on where F lies among the fractions with denominators up
//! to 2N. So any other number in the same gap between those fractions gives the same allocation, ties included, and
//! the simplest such number has a denominator of at most 4N. That one stands in for F here.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

use crate::engine::exact::Exact;

#[derive(Clone, Copy, Debug)]
pub struct Multiplier {
    whole: u64,
    numerator: u64,
    denominator: u64,
    /// Whether count × numerator fits 64 bits, which WebAssembly divides in one instruction.
    narrow: bool,
}

impl Multiplier {
    /// Stands in for `factor` in lots of up to `largest_lot` contracts, where lot × factor is within the limits.
    pub fn new(factor: &Exact, largest_lot: u64) -> Self {
        let (whole, rest) = factor.numer().div_rem(factor.denom());
        let (numerator, denominator) = simplest_stand_in(rest, factor.denom().clone(), 2 * largest_lot.max(1));
        let narrow = largest_lot.checked_mul(numerator).is_some();
        Self { whole: whole.to_u64().unwrap_or(0), numerator, denominator, narrow }
    }

    /// The whole part of `count` × factor, and a remainder that ranks as its fraction does.
    pub fn split(&self, count: u64) -> (u64, u64) {
        let quotient = if self.narrow {
            count * self.numerator / self.denominator
        } else {
            (u128::from(count) * u128::from(self.numerator) / u128::from(self.denominator)) as u64
        };
        // The true remainder fits 64 bits, so the low halves of the two products are enough.
        let remainder = count.wrapping_mul(self.numerator).wrapping_sub(quotient.wrapping_mul(self.denominator));
        (count * self.whole + quotient, remainder)
    }

    /// The remainders that make one contract.
    pub fn unit(&self) -> u64 {
        self.denominator
    }
}

/// Walks the continued fraction of `top / bottom` (below 1) until it ends or its denominator passes `order`.
fn simplest_stand_in(mut top: BigInt, mut bottom: BigInt, order: u64) -> (u64, u64) {
    let (mut previous, mut current) = ((1, 0), (0, 1));
    while !top.is_zero() && current.1 <= order {
        let (term, rest) = bottom.div_rem(&top);
        let first_past_order = (order - previous.1) / current.1 + 1;
        let steps = term.to_u64().map_or(first_past_order, |term| term.min(first_past_order));
        (previous, current) = (current, (previous.0 + steps * current.0, previous.1 + steps * current.1));
        (bottom, top) = (top, rest);
    }
    current
}
