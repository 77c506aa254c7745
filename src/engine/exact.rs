//! Decimals in and out, exact fractions between, and the only rounding in the crate.

use std::fmt;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};
use rust_decimal::Decimal;

use super::limits::{AMOUNT_DECIMALS, AMOUNT_DIGITS};

pub type Exact = BigRational;

/// A decimal within the limits on digits. Trailing zeros are dropped, so equal amounts print alike.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Amount(Decimal);

impl Amount {
    pub const ZERO: Self = Self(Decimal::ZERO);

    /// `digits` × 10^−`decimals`, or `None` past the limits.
    pub fn new(digits: i128, decimals: u32) -> Option<Self> {
        let decimal = Decimal::try_from_i128_with_scale(digits, decimals).ok()?.normalize();
        let fits = decimal.scale() <= AMOUNT_DECIMALS
            && decimal.mantissa().abs() < 10_i128.pow(AMOUNT_DIGITS + decimal.scale());
        fits.then_some(Self(decimal))
    }

    /// `value` rounded to `decimals`, or `None` past the limits.
    pub fn rounded(value: &Exact, decimals: u32) -> Option<Self> {
        Self::new(round_scaled(value, decimals).try_into().ok()?, decimals)
    }

    /// The multiple of `step` nearest to `value`, or `None` past the limits.
    pub fn stepped(value: &Exact, step: Self) -> Option<Self> {
        let steps = round_quotient(&(value.numer() * ten_to(step.0.scale())), &(value.denom() * step.0.mantissa()));
        Self::new((steps * step.0.mantissa()).try_into().ok()?, step.0.scale())
    }

    pub fn exact(self) -> Exact {
        Exact::new(self.0.mantissa().into(), ten_to(self.0.scale()))
    }

    /// This amount times `by`, not reduced: reducing would cost more than all that is done with it.
    pub fn times(self, by: &Exact) -> Exact {
        Exact::new_raw(by.numer() * self.0.mantissa(), by.denom() * ten_to(self.0.scale()))
    }

    /// A whole number of the smallest unit that an amount can have.
    pub fn units(self) -> i128 {
        self.0.mantissa() * 10_i128.pow(AMOUNT_DECIMALS - self.0.scale())
    }

    pub fn is_zero(self) -> bool {
        self.0.is_zero()
    }

    pub fn is_positive(self) -> bool {
        self.0.mantissa() > 0
    }

    pub fn decimal(self) -> Decimal {
        self.0
    }
}

impl From<u32> for Amount {
    fn from(whole: u32) -> Self {
        Self(whole.into())
    }
}

impl fmt::Display for Amount {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

pub fn whole(number: impl Into<BigInt>) -> Exact {
    Exact::from_integer(number.into())
}

/// `count` × `factor`, not reduced.
pub fn scaled(count: impl Into<BigInt>, factor: &Exact) -> Exact {
    Exact::new_raw(factor.numer() * count.into(), factor.denom().clone())
}

pub fn ten_to(power: u32) -> BigInt {
    10_u64.checked_pow(power).map_or_else(|| BigInt::from(10).pow(power), BigInt::from)
}

/// Halves go away from zero. `denominator` is positive.
fn round_quotient(numerator: &BigInt, denominator: &BigInt) -> BigInt {
    let magnitude = (numerator.abs() * 2_u32 + denominator) / (denominator * 2_u32);
    if numerator.is_negative() { -magnitude } else { magnitude }
}

/// The digits of `value` rounded to `decimals`, without the point.
pub fn round_scaled(value: &Exact, decimals: u32) -> BigInt {
    round_quotient(&(value.numer() * ten_to(decimals)), value.denom())
}

pub fn round(value: &Exact, decimals: u32) -> Exact {
    Exact::new(round_scaled(value, decimals), ten_to(decimals))
}

/// Whether `decimals` places hold all of `value`.
pub fn terminates(value: &Exact, decimals: u32) -> bool {
    (value.numer() * ten_to(decimals) % value.denom()).is_zero()
}

/// `value` with exactly `decimals` places.
pub fn fixed(value: &Exact, decimals: u32) -> String {
    let scaled = round_scaled(value, decimals);
    let mut text = scaled.magnitude().to_string();
    let places = decimals as usize;
    if places > 0 {
        text.insert_str(0, &"0".repeat((places + 1).saturating_sub(text.len())));
        text.insert(text.len() - places, '.');
    }
    if scaled.is_negative() {
        text.insert(0, '-');
    }
    text
}

/// `value` with at most `decimals` places.
pub fn trimmed(value: &Exact, decimals: u32) -> String {
    let text = fixed(value, decimals);
    if decimals == 0 { text } else { text.trim_end_matches('0').trim_end_matches('.').to_owned() }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ratio(numerator: i64, denominator: i64) -> Exact {
        whole(numerator) / whole(denominator)
    }

    #[test]
    fn halves_go_away_from_zero() {
        assert_eq!(fixed(&ratio(5, 2), 0), "3");
        assert_eq!(fixed(&ratio(-5, 2), 0), "-3");
        assert_eq!(fixed(&ratio(1, 8), 2), "0.13");
        assert_eq!(fixed(&ratio(-1, 1000), 2), "0.00");
        assert_eq!(trimmed(&ratio(100, 1), 4), "100");
    }

    #[test]
    fn a_step_need_not_be_a_power_of_ten() {
        let step = Amount::new(5, 2).unwrap();
        assert_eq!(Amount::stepped(&ratio(1025, 1000), step).unwrap().to_string(), "1.05");
        assert_eq!(Amount::stepped(&ratio(1024, 1000), step).unwrap().to_string(), "1");
    }

    #[test]
    fn an_amount_has_twelve_digits_and_fourteen_decimals() {
        assert!(Amount::new(10_i128.pow(26) - 1, 14).is_some());
        assert!(Amount::new(10_i128.pow(12), 0).is_none());
        assert!(Amount::new(1, 15).is_none());
    }
}
