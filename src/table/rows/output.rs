//! What a pass made of a table.

use super::blanks::Blanks;
use super::census::Census;
use super::convention::Conventions;
use super::holdings::Holdings;
use super::lines::Total;
use super::lots::Lots;
use super::row::Tally;
use crate::table::choices::Role;
use crate::table::findings::Findings;
use crate::table::grid::Memo;
use crate::table::layout::Layout;

pub struct Rows {
    pub holdings: Holdings,
    /// How many lines were taken for rows, whatever became of them.
    pub lines_of_rows: usize,
    pub totals: Vec<Total>,
    pub asides: Vec<Aside>,
    /// Where a block of positions ends, as the number of positions above. In order, and never zero.
    pub breaks: Vec<usize>,
    /// The roles that a heading gave to the rows under it.
    pub headed: Vec<Role>,
    pub memos: Vec<Memo>,
    /// The first row of plain shares, and the cell that says so.
    pub shares: Option<(usize, String)>,
    /// The sum of the rows that were set aside, which a total may count.
    pub set_aside: Tally,
    pub lots: Lots,
    pub census: Census,
    pub blanks: Blanks,
    pub conventions: Conventions,
    pub findings: Findings,
}

/// A line of words that may yet say something of the rows under it.
pub struct Aside {
    pub line: usize,
    /// How many positions stand above it.
    pub above: usize,
    pub text: String,
    pub sort: Sort,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sort {
    /// A title, or a heading that was understood.
    Known,
    /// The name of one of several sheets.
    Sheet,
    Unknown,
}

impl Rows {
    pub(super) fn new(layout: &Layout, conventions: Conventions) -> Self {
        Self {
            holdings: Holdings::default(),
            lines_of_rows: 0,
            totals: Vec::new(),
            asides: Vec::new(),
            breaks: Vec::new(),
            headed: Vec::new(),
            memos: Vec::new(),
            shares: None,
            set_aside: Tally::default(),
            lots: Lots::default(),
            census: Census::new(layout),
            blanks: Blanks::new(layout),
            conventions,
            findings: Findings::default(),
        }
    }

    pub(super) fn end_block(&mut self) {
        let above = self.holdings.positions.len();
        if self.breaks.last().map_or(0, |&last| last) < above {
            self.breaks.push(above);
        }
    }
}
