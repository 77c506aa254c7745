//! Sorting and filtering any table, a slice at a time so that the page can answer in between.

use super::table::{Cell, Show, Table};
use crate::engine::{Date, exact, order};

const ROWS_A_STEP: usize = 4_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sort {
    pub column: usize,
    pub descending: bool,
}

pub struct Arranger {
    table: Table,
    sort: Option<Sort>,
    /// In upper case. A row stays if each of them is in one of its cells.
    wanted: Vec<String>,
    /// The dates seen so far, and which of the wanted words each has.
    expiries: Vec<(Date, u64)>,
    next: usize,
    kept: Vec<u32>,
    /// The sort keys of the kept rows, end to end, and where each begins.
    words: Vec<u64>,
    starts: Vec<u32>,
}

impl Arranger {
    pub fn new(table: Table, sort: Option<Sort>, filter: &str) -> Self {
        let wanted = filter.split_whitespace().take(32).map(str::to_uppercase).collect();
        Self {
            table,
            sort,
            wanted,
            expiries: Vec::new(),
            next: 0,
            kept: Vec::new(),
            words: Vec::new(),
            starts: vec![0],
        }
    }

    pub fn percent(&self) -> u32 {
        (self.next * 100 / self.table.len.max(1)) as u32
    }

    /// The arranged table, once it is ready.
    pub fn step(&mut self) -> Option<Table> {
        let table = self.table.clone();
        if self.sort.is_none() && self.wanted.is_empty() {
            return Some(table);
        }
        let (rows, all) = (self.next..table.len.min(self.next + ROWS_A_STEP), (1 << self.wanted.len()) - 1);
        self.next = rows.end;
        for index in rows {
            table.row(index, &mut |row| {
                let shown =
                    row.cells.iter().zip(table.columns.iter()).filter(|(_, column)| column.show != Show::InFiles);
                if all == 0 || shown.fold(0, |found, (cell, _)| found | self.found_in(cell)) == all {
                    self.kept.push(index as u32);
                    if let Some(cell) = self.sort.and_then(|sort| row.cells.get(sort.column)) {
                        push_key(cell, &mut self.words);
                        self.starts.push(self.words.len() as u32);
                    }
                }
            });
        }
        (self.next == table.len).then(|| table.arranged(self.sorted()))
    }

    /// One bit for each wanted word. A count matches only in full, or "1" would find nearly every row.
    fn found_in(&mut self, cell: &Cell<'_>) -> u64 {
        let bits =
            |test: &dyn Fn(&str) -> bool| self.wanted.iter().fold(0, |bits, word| bits << 1 | u64::from(test(word)));
        let figures = || self.wanted.iter().any(|word| word.starts_with(|c: char| c.is_ascii_digit() || c == '-'));
        match *cell {
            Cell::Text(text) | Cell::Aside(text) => bits(&|word| contains(text, word)),
            Cell::Expiry(date) => match self.expiries.binary_search_by_key(&date, |&(date, _)| date) {
                Ok(at) => self.expiries[at].1,
                Err(at) => {
                    let text = format!("{} {date}", cell.shown());
                    let found = bits(&|word| contains(&text, word));
                    self.expiries.insert(at, (date, found));
                    found
                }
            },
            Cell::Instrument(instrument) => bits(&|word| contains(instrument.key(), word)),
            Cell::Count(count) => bits(&|word| word.parse() == Ok(count)),
            Cell::Price(_) | Cell::Amount(_) if figures() => {
                let text = cell.shown();
                bits(&|word| text.starts_with(word))
            }
            _ => 0,
        }
    }

    fn sorted(&mut self) -> Vec<u32> {
        let kept = std::mem::take(&mut self.kept);
        let Some(sort) = self.sort.filter(|_| self.starts.len() > kept.len()) else { return kept };
        let mut sorted = order::by_words(kept.len(), &|row, depth| {
            self.words[self.starts[row as usize] as usize..self.starts[row as usize + 1] as usize].get(depth).copied()
        });
        if sort.descending {
            sorted.reverse();
        }
        sorted.into_iter().map(|row| kept[row as usize]).collect()
    }
}

fn contains(text: &str, upper_case: &str) -> bool {
    if text.is_ascii() {
        text.as_bytes().windows(upper_case.len()).any(|part| part.eq_ignore_ascii_case(upper_case.as_bytes()))
    } else {
        text.to_uppercase().contains(upper_case)
    }
}

fn push_key(cell: &Cell<'_>, words: &mut Vec<u64>) {
    const SIGN: u64 = 1 << 63;
    let wide = |number: i128| [(number >> 64) as u64 ^ SIGN, number as u64];
    match *cell {
        Cell::Blank | Cell::Later(_) => (),
        Cell::Text(text) | Cell::Aside(text) => words.extend((0..).map_while(|depth| order::text_word(text, depth))),
        Cell::Instrument(instrument) => words.extend(order::text_word(instrument.key(), 0)),
        Cell::Expiry(date) => words.push(date.ordinal().into()),
        Cell::Count(count) | Cell::Change(count) => words.push(count as u64 ^ SIGN),
        Cell::Amount(amount) | Cell::Price(amount) => words.extend(wide(amount.units())),
        Cell::Number(value, decimals) => {
            words.extend(wide(exact::round_scaled(value, decimals).try_into().unwrap_or(i128::MAX)));
        }
    }
}
