//! Lays cells out as lines of tab-separated text, as they arrive.

use std::collections::BTreeMap;
use std::iter::repeat_n;

use calamine::Dimensions;

use super::refusal::unreadable;
use crate::problem::Problem;
use crate::spelling::number::is_number;
use crate::table::grid::memo::MERGED;
use crate::table::limits::{BYTES, CARRIED_BYTES, COLUMNS, too_large};

#[derive(Default)]
pub struct Lines {
    text: String,
    /// How many cells have come, and how many are wanted.
    cells: usize,
    most: usize,
    /// The columns that hold a number of contracts.
    counts: Vec<usize>,
    /// The row being written, and how many of its cells are.
    row: u32,
    written: u32,
    /// The last row of each block of merged cells, by the place of its first cell.
    merged: BTreeMap<(u32, u32), u32>,
    /// By column, what a merged cell still shows, and down to which row.
    carried: BTreeMap<u32, (u32, String)>,
    /// The longest row so far. Shorter ones are filled out, since a sheet has no short rows.
    width: u32,
}

impl Lines {
    pub fn new(most: usize, counts: &[usize]) -> Self {
        Self { most, counts: counts.to_vec(), ..Self::default() }
    }

    pub fn takes_all(&self) -> bool {
        self.most == usize::MAX
    }

    pub fn is_full(&self) -> bool {
        self.cells >= self.most
    }

    pub fn is_count(&self, column: u32) -> bool {
        self.counts.contains(&(column as usize))
    }

    pub fn merge(&mut self, blocks: &[Dimensions]) {
        self.merged
            .extend(blocks.iter().filter(|block| block.end.0 > block.start.0).map(|block| (block.start, block.end.0)));
    }

    pub fn put(&mut self, (row, column): (u32, u32), text: &str) -> Result<(), Problem> {
        self.cells += 1;
        // No table is this wide, so what lies beyond is a stray.
        if text.is_empty() || column as usize >= COLUMNS {
            return Ok(());
        }
        if (row, column) < (self.row, self.written) {
            return Err(unreadable());
        }
        if row > self.row {
            self.end_row();
            self.text.extend(repeat_n('\n', (row - self.row) as usize));
            (self.row, self.written) = (row, 0);
        }
        self.fill_to(column);
        self.separate();
        self.text.push_str(text);
        self.width = self.width.max(self.written.min(100));
        if let Some(&last_row) = self.merged.get(&(row, column)) {
            let is_count = is_number(text) && self.is_count(column);
            let shown = if is_count || text.len() > CARRIED_BYTES { MERGED } else { text };
            self.carried.insert(column, (last_row, shown.to_owned()));
        }
        if self.text.len() > BYTES { Err(too_large()) } else { Ok(()) }
    }

    pub fn finish(mut self) -> String {
        self.end_row();
        self.text
    }

    fn end_row(&mut self) {
        self.fill_to(self.width);
    }

    /// Writes the cells before `column` that the sheet leaves out.
    fn fill_to(&mut self, column: u32) {
        while self.written < column {
            self.separate();
            if let Some((_, shown)) =
                self.carried.get(&(self.written - 1)).filter(|(last_row, _)| self.row <= *last_row)
            {
                self.text.push_str(shown);
            }
        }
    }

    fn separate(&mut self) {
        if self.written > 0 {
            self.text.push('\t');
        }
        self.written += 1;
    }
}
