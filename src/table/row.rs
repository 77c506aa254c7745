//! A record's cells by what they mean.

use super::choices::Role;
use super::convention::Conventions;
use super::limits::CONTRACTS;
use super::reader::Column;
use super::records::Record;
use super::words::{is_short, is_spreadsheet_error};
use crate::engine::limits::CONTRACTS_A_ROW;
use crate::problem::quoted;
use crate::spelling::number::{Number, is_dash, plain_integer};

/// Contracts held long and short, both as magnitudes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    pub long: i64,
    pub short: i64,
}

impl Tally {
    pub fn of(net: i64) -> Self {
        Self { long: net.max(0), short: (-net).max(0) }
    }

    pub fn net(self) -> i64 {
        self.long - self.short
    }

    pub fn plus(self, other: Self) -> Self {
        Self { long: self.long + other.long, short: self.short + other.short }
    }

    pub fn minus(self, other: Self) -> Self {
        Self { long: self.long - other.long, short: self.short - other.short }
    }
}

#[derive(Clone)]
pub struct Row<'a> {
    pub line: usize,
    /// Blank where the table has no such column.
    cells: [&'a str; Role::ALL.len()],
}

impl<'a> Row<'a> {
    #[inline(always)]
    pub fn blank(line: usize) -> Self {
        Self { line, cells: [""; Role::ALL.len()] }
    }

    #[inline]
    pub fn of(record: &'a Record<'_>, columns: &[Column]) -> Self {
        let mut row = Self::blank(record.line);
        for (column, cell) in columns.iter().zip(&record.cells) {
            row.set(column.role, cell);
        }
        row
    }

    #[inline(always)]
    pub fn set(&mut self, role: Role, text: &'a str) {
        self.cells[role as usize] = text;
    }

    #[inline(always)]
    pub fn get(&self, role: Role) -> &'a str {
        self.cells[role as usize]
    }

    /// A sentence about one cell, which `why` completes.
    #[inline(never)]
    pub fn fault(&self, role: Role, why: &str) -> String {
        let name = match role {
            Role::Long => "long position",
            Role::Short => "short position",
            Role::Account => "kind of account",
            Role::CallPut => "option type",
            _ => role.key(),
        };
        let text = self.get(role);
        let why =
            if is_spreadsheet_error(text) { "is a spreadsheet's error. Mend the cell and copy it again." } else { why };
        format!("The {name} {} {why}", quoted(text))
    }

    /// Whether any cell that should hold contracts has a figure.
    #[cfg_attr(site, optimize(speed))]
    pub fn has_figure(&self) -> bool {
        plain_integer(self.get(Role::Position)).is_some() || Role::COUNTS.iter().any(|&role| is_figure(self.get(role)))
    }

    /// The whole number in one cell, if it is not blank.
    #[inline]
    pub fn count(&self, role: Role, conventions: &mut Conventions) -> Result<Option<i64>, String> {
        let text = self.get(role);
        if text.is_empty() {
            return Ok(None);
        }
        if let Some(count) = plain_integer(text) {
            conventions.plain_counts |= count != 0;
            return Ok(Some(count));
        }
        self.formatted_count(text, conventions).map(Some).map_err(|why| self.fault(role, &why))
    }

    #[inline(never)]
    fn formatted_count(&self, text: &str, conventions: &mut Conventions) -> Result<i64, String> {
        if is_dash(text) {
            return Ok(0);
        }
        let number = Number::parse(text).filter(|number| number.currency.is_none());
        let number = number.ok_or("is not a number of contracts. Write it in full, like 1250, or -6 for a short.")?;
        let magnitude = conventions.magnitude(&number, true, text, self.line)?;
        if magnitude.decimals > 0 {
            return Err("is not a whole number. Contracts cannot be split: check the figure.".to_owned());
        }
        let count = i64::try_from(magnitude.digits).ok().filter(|&count| count < 1 << 60).ok_or(CONTRACTS)?;
        Ok(if number.negative { -count } else { count })
    }

    /// The row's position: from one signed column, a quantity and its side, or long and short columns.
    pub fn tally(&self, conventions: &mut Conventions, has_side: bool) -> Result<Tally, String> {
        let mut within_limit = |role| match self.count(role, conventions)? {
            Some(count) if count.unsigned_abs() > CONTRACTS_A_ROW => Err(self.fault(role, CONTRACTS)),
            count => Ok(count),
        };
        let mut net = within_limit(Role::Position)?;
        if let Some(count) = net.filter(|&count| has_side && count != 0) {
            net = Some(self.sided(count)?);
        }
        if self.get(Role::Long).is_empty() && self.get(Role::Short).is_empty() {
            let blank = || "The position is blank. Fill it in, with 0 for none, or remove the row.".to_owned();
            return net.map(Tally::of).ok_or_else(blank);
        }
        let (long, short) = (within_limit(Role::Long)?.unwrap_or(0), within_limit(Role::Short)?.unwrap_or(0).abs());
        if long < 0 {
            return Err(self.fault(Role::Long, "is negative. Put a short position in the short column."));
        }
        if net.is_some_and(|net| net != long - short) {
            return Err(self.fault(Role::Position, &format!("is not {long} long less {short} short. Check the row.")));
        }
        Ok(Tally { long, short })
    }

    #[inline(never)]
    fn sided(&self, count: i64) -> Result<i64, String> {
        match is_short(self.get(Role::Side)) {
            Some(true) => Ok(-count.abs()),
            Some(false) if count > 0 => Ok(count),
            Some(false) => Err(self.fault(Role::Position, "is negative, but its side is long. Mend one of the two.")),
            None if count < 0 && self.get(Role::Side).is_empty() => Ok(count),
            None => Err(self.fault(Role::Side, "is neither long nor short. Write long, short, buy or sell.")),
        }
    }
}

/// Whether a cell could be a number of contracts.
pub fn is_figure(text: &str) -> bool {
    !text.is_empty()
        && (plain_integer(text).is_some()
            || is_dash(text)
            || Number::parse(text).is_some_and(|number| number.currency.is_none()))
}
