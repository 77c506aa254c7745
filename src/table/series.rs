//! The series that a row names, from its columns and its contract's code. A column overrides the code.

use super::choices::{Choices, Role};
use super::contract::ContractCode;
use super::convention::Conventions;
use super::findings::{Findings, Topic};
use super::limits::DIGITS;
use super::row::Row;
use super::words::{Kind, is_nothing};
use crate::engine::{Amount, Date, Instrument, Series};
use crate::spelling::date::{Spelling, WrittenDate};
use crate::spelling::number::{Currency, Magnitude, Number, is_dash};

const FIRST_OF_MONTH: Topic =
    Topic::info("expiry_as_month", "An expiry on the first of a month is read as that month, as spreadsheets write it");
const YEAR_FIRST: Topic =
    Topic::warning("expiry_year_first", "The number is read as the year, since Excel turns Mar19 into 19-Mar. Check");
const SHORT_YEAR: Topic = Topic::warning("expiry_short_year", "The last two digits are read as the year. Check");
const OVERRIDDEN: Topic =
    Topic::warning("code_overridden", "A column disagrees with the contract's code, and the column is used. Check");

/// A series that owns its contract's code.
pub struct Terms<'a> {
    contract: String,
    series: Series<'a>,
}

impl Terms<'_> {
    pub fn series(&self) -> Series<'_> {
        Series { contract: &self.contract, ..self.series }
    }
}

pub struct SeriesReader<'a> {
    pub row: &'a Row<'a>,
    pub choices: &'a Choices,
    pub strikes_in_cents: bool,
    pub conventions: &'a mut Conventions,
    pub findings: &'a mut Findings,
}

impl<'a> SeriesReader<'a> {
    pub fn read(mut self) -> Result<Terms<'a>, String> {
        let row = self.row;
        let filled = |role| Some(row.get(role)).filter(|text| !is_dash(text)).unwrap_or_default();
        let code = ContractCode::parse(filled(Role::Contract)).map_err(|why| row.fault(Role::Contract, why))?;
        let (expiry, kind, strike) = (self.expiry()?, self.kind()?, self.amount(Role::Strike)?);
        let strike = strike.filter(|strike| !strike.is_zero());
        let coded_strike = code.strike.map(|text| self.coded_strike(text)).transpose();
        let coded_strike = if strike.is_some() { coded_strike.unwrap_or(None) } else { coded_strike? };

        let instrument = match (kind, code.kind) {
            (Some(Kind::Is(instrument)), _) | (None, Some(Kind::Is(instrument))) => instrument,
            (Some(Kind::Option), Some(Kind::Is(instrument))) if instrument.is_option() => instrument,
            (None, None) if strike.is_none() || self.choices.default_instrument.is_option() => {
                self.choices.default_instrument
            }
            (None, None) => return Err(row.fault(Role::Strike, "has no call or put beside it. Say which it is.")),
            _ => return Err("This option is neither a call nor a put. Say which, in a call/put column.".to_owned()),
        };
        if !instrument.is_option() && strike.is_some() {
            return Err(row.fault(Role::Strike, "is on a row that is no option. Clear it, or say call or put."));
        }
        let overridden = expiry
            .zip(code.expiry)
            .is_some_and(|(a, b)| a.month_only() != b.month_only() || a.day.zip(b.day).is_some_and(|(a, b)| a != b))
            || strike.zip(coded_strike).is_some_and(|(a, b)| a != b)
            || matches!(code.kind, Some(Kind::Is(coded)) if coded != instrument && coded != Instrument::Future);
        if overridden {
            self.findings.note(OVERRIDDEN, row.line, row.get(Role::Contract));
        }

        let strike = strike.or(coded_strike).filter(|strike| instrument.is_option() && !strike.is_zero());
        if instrument.is_option() && strike.is_none() {
            return Err(format!("This {} has no strike. Give one above zero, in a strike column.", instrument.key()));
        }
        let size = self.amount(Role::Size)?.unwrap_or(self.choices.default_size);
        if size.is_zero() {
            return Err(row.fault(Role::Size, "is zero. Give the shares in one contract, or leave it blank."));
        }
        let expiry =
            expiry.or(code.expiry).map(|date| if self.choices.expiry_by_month { date.month_only() } else { date });
        let underlying = filled(Role::Underlying);
        let contract = if code.name.is_empty() { underlying.to_owned() } else { code.name };
        Ok(Terms { contract, series: Series { contract: "", underlying, expiry, instrument, strike, size } })
    }

    fn expiry(&mut self) -> Result<Option<Date>, String> {
        let (row, text) = (self.row, self.row.get(Role::Expiry));
        if is_nothing(text) {
            return Ok(None);
        }
        let fault = |why: &str| row.fault(Role::Expiry, why);
        let written =
            WrittenDate::parse(text).ok_or_else(|| fault("is not a date. Write it like Mar19 or 2019-03-21."))?;
        let date = self.conventions.date(&written, text, row.line).map_err(|why| fault(&why))?;
        match written.spelling {
            Spelling::YearFirst => self.findings.note(YEAR_FIRST, row.line, text),
            Spelling::ShortYear => self.findings.note(SHORT_YEAR, row.line, text),
            _ => {}
        }
        if date.day == Some(1) && written.spelling != Spelling::Code {
            self.findings.note(FIRST_OF_MONTH, row.line, text);
            return Ok(Some(date.month_only()));
        }
        Ok(Some(date))
    }

    /// What the instrument and call/put columns say between them.
    fn kind(&self) -> Result<Option<Kind>, String> {
        let read = |role| match self.row.get(role) {
            text if is_nothing(text) => Ok(None),
            text => Kind::parse(text)
                .map(Some)
                .ok_or_else(|| self.row.fault(role, "is not known. Write future, call, put or CFD.")),
        };
        match (read(Role::Instrument)?, read(Role::CallPut)?) {
            (kind, None) | (None, kind) => Ok(kind),
            (Some(Kind::Option), Some(right)) if right.is_option() => Ok(Some(right)),
            (kind, right) if kind == right => Ok(kind),
            _ => Err(self.row.fault(Role::Instrument, "disagrees with the call/put column. Mend one of the two.")),
        }
    }

    fn amount(&mut self, role: Role) -> Result<Option<Amount>, String> {
        let (row, text) = (self.row, self.row.get(role));
        // The accounting format shows zero as `R -`.
        if is_nothing(text) || text.strip_prefix('R').is_some_and(|rest| is_dash(rest.trim_start())) {
            return Ok(None);
        }
        let fault = |why: &str| row.fault(role, why);
        let number = Number::parse(text).filter(|number| role == Role::Strike || number.currency.is_none());
        let number = number.ok_or_else(|| fault("is not a number. Write it like 1450.50."))?;
        if number.currency == Some(Currency::Cents)
            && text.trim_end_matches('C').ends_with(|c: char| c.is_ascii_digit())
        {
            return Err(fault("may be cents or a call. Write the number alone, or a small c for cents."));
        }
        let magnitude = self.conventions.magnitude(&number, false, text, row.line).map_err(|why| fault(&why))?;
        if number.negative && magnitude.digits != 0 {
            return Err(fault("is negative. Only a position has a sign."));
        }
        let in_cents = role == Role::Strike && self.strikes_in_cents;
        scaled(magnitude, &number, in_cents).map(Some).ok_or_else(|| fault(DIGITS))
    }

    /// The exchange writes a code the same way on every computer, so the table's decimal mark has no say in it.
    fn coded_strike(&self, text: &str) -> Result<Amount, String> {
        let in_cents = self.choices.strikes_in_cents == Some(true);
        let number = Number::parse(text).filter(|number| !number.negative);
        number.and_then(|number| scaled(number.alone()?, &number, in_cents)).ok_or_else(|| {
            self.row.fault(Role::Contract, "has an unclear strike. Write it with a decimal point only, like 1250.5C.")
        })
    }
}

/// A cell's own R or c counts for more than its column's unit.
fn scaled(magnitude: Magnitude, number: &Number, in_cents: bool) -> Option<Amount> {
    magnitude.amount(if number.currency.map_or(in_cents, |currency| currency == Currency::Cents) { -2 } else { 0 })
}
