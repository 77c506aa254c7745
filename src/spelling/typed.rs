//! One value typed into a form, a link or a scenario file, with no table around it to settle doubts.

use super::date::{Spelling, WrittenDate};
use super::number::{Currency, DIGITS, Number};
use super::text::trim;
use crate::engine::{Amount, Date};
use crate::problem::quoted;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    /// Money: in rand, unless it is marked as cents.
    Rand,
    Plain,
}

/// An amount of zero or more.
pub fn typed_amount(text: &str, unit: Unit) -> Result<Amount, String> {
    let text = trim(text);
    let refuse = |why: &str| format!("{} {why}", quoted(text));
    let (mantissa, exponent) = split_exponent(text).unwrap_or((text, 0));
    let number = Number::parse(mantissa).ok_or_else(|| match unit {
        Unit::Rand => refuse("is not an amount. Write it like 7.60, R7,60 or 760c."),
        Unit::Plain => refuse("is not a number. Write it like 100 or 8.07368."),
    })?;
    if unit == Unit::Plain && number.currency.is_some() {
        return Err(refuse("is money, and this is a plain number. Leave out the R or c."));
    }
    let magnitude = number.alone().ok_or_else(|| {
        let (thousands, decimal) = (text.replace(',', ""), text.replace(',', "."));
        refuse(&format!("may have a thousands mark or a decimal comma. Write {thousands} or {decimal}."))
    })?;
    if number.negative && magnitude.digits != 0 {
        return Err(refuse("is negative. Enter it without the minus."));
    }
    let cents = if number.currency == Some(Currency::Cents) { 2 } else { 0 };
    magnitude.amount(i32::from(exponent) - cents).ok_or_else(|| refuse(DIGITS))
}

/// Programs write small JSON numbers as `1e-7`.
fn split_exponent(text: &str) -> Option<(&str, i16)> {
    let (mantissa, exponent) = text.split_once(['e', 'E'])?;
    let plain = mantissa.bytes().all(|byte| byte.is_ascii_digit() || b".-".contains(&byte));
    Some((mantissa, exponent.parse().ok().filter(|_| plain)?))
}

/// A whole day. Numbers alone are read with the day first, as in South Africa.
pub fn typed_date(text: &str) -> Result<Date, String> {
    let text = trim(text);
    WrittenDate::parse(text)
        .filter(|date| !matches!(date.spelling, Spelling::Serial | Spelling::ShortYear))
        .and_then(|date| date.day_first)
        .filter(|date| date.day.is_some())
        .ok_or_else(|| format!("{} is not a day. Write it like 2018-06-12 or 12 June 2018.", quoted(text)))
}
