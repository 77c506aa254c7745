//! Lays cells out as lines of tab-separated text, as they arrive.

use std::collections::BTreeMap;
use std::iter::repeat_n;

use calamine::Dimensions;

use super::unreadable;
use crate::problem::Problem;
use crate::spelling::number::is_number;
use crate::table::limits::{BYTES, COLUMNS, too_large};

#[derive(Default)]
pub struct Grid {
    text: String,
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

impl Grid {
    pub fn merge(&mut self, blocks: Vec<Dimensions>) {
        self.merged
            .extend(blocks.iter().filter(|block| block.end.0 > block.start.0).map(|block| (block.start, block.end.0)));
    }

    pub fn put(&mut self, (row, column): (u32, u32), text: &str) -> Result<(), Problem> {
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
            // A merged name holds for each of its rows. A merged number may be a name, or one position for all.
            let shown = if is_number(text) || text.len() > 200 { "#MERGED!" } else { text };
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
