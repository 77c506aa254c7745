//! Dates as notices spell them, and notice numbers, which look much alike.

use super::text::{Token, Value};
use crate::engine::Date;
use crate::engine::date::MONTHS;

/// The date or notice number that `pieces` begin with, and how many of them it takes.
pub fn read(pieces: &[Token]) -> Option<(usize, Value)> {
    let date = [in_figures, day_first, month_first].iter().find_map(|spelling| spelling(&mut Cursor { pieces, at: 0 }));
    date.or_else(|| reference(&mut Cursor { pieces, at: 0 }))
}

/// From its name, or three letters or more of that.
pub fn month(word: &str) -> Option<u32> {
    let begins = |name: &str| word.len() >= 3 && name.get(..word.len()).is_some_and(|n| n.eq_ignore_ascii_case(word));
    (1..).zip(MONTHS).find_map(|(number, name)| begins(name).then_some(number))
}

/// `2018-06-13`, or `13/06/2018` with the day first, as South Africa writes it.
fn in_figures(cursor: &mut Cursor<'_>) -> Option<(usize, Value)> {
    let first = cursor.number(4)?;
    let month = cursor.skip("-|/|.").then(|| cursor.number(2))??;
    let last = cursor.skip("-|/|.").then(|| cursor.number(4))??;
    if first > last { cursor.date(first, month, last) } else { cursor.date(last, month, first) }
}

/// `13 June 2018`, `13th of June, 2018` or `13-Jun-18`.
fn day_first(cursor: &mut Cursor<'_>) -> Option<(usize, Value)> {
    let day = cursor.day()?;
    cursor.skip("of|-|/");
    let month = cursor.month()?;
    let short_year = cursor.skip("-|/");
    cursor.skip(",");
    let year = cursor.number(4)?;
    cursor.date(if short_year && year < 100 { 2000 + year } else { year }, month, day)
}

/// `June 13th, 2018`.
fn month_first(cursor: &mut Cursor<'_>) -> Option<(usize, Value)> {
    let (month, day) = (cursor.month()?, cursor.day()?);
    cursor.skip(",");
    let year = cursor.number(4)?;
    cursor.date(year, month, day)
}

/// `212/2018`, or `212A/2018` for an amendment.
fn reference(cursor: &mut Cursor<'_>) -> Option<(usize, Value)> {
    cursor.number(4)?;
    cursor.skip("a|b|c|d");
    let year = cursor.skip("/").then(|| cursor.number(4))??;
    Date::new(year, 1, None).map(|_| (cursor.at, Value::Reference))
}

struct Cursor<'a> {
    pieces: &'a [Token],
    at: usize,
}

impl Cursor<'_> {
    fn skip(&mut self, words: &str) -> bool {
        let found = self.pieces.get(self.at).is_some_and(|piece| piece.is(words));
        self.at += usize::from(found);
        found
    }

    fn number(&mut self, most_digits: usize) -> Option<u32> {
        let digits = self.pieces.get(self.at)?.digits().filter(|digits| digits.len() <= most_digits)?;
        self.at += 1;
        digits.parse().ok()
    }

    fn day(&mut self) -> Option<u32> {
        let day = self.number(2)?;
        self.skip("st|nd|rd|th");
        Some(day)
    }

    fn month(&mut self) -> Option<u32> {
        let month = month(&self.pieces.get(self.at)?.text)?;
        self.at += 1;
        self.skip(".");
        Some(month)
    }

    fn date(&self, year: u32, month: u32, day: u32) -> Option<(usize, Value)> {
        Some((self.at, Value::Date(Date::new(year, month, Some(day))?)))
    }
}
