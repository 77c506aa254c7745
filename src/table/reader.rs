//! Reading a table a step at a time, so that a page stays alive while a large one loads.

use std::mem;
use std::sync::Arc;

use super::choices::{Choices, DecimalMark, Role};
use super::convention::Conventions;
use super::findings::Note;
use super::limits::{BYTES, line_too_long, too_large, too_many_lines, too_many_rows};
use super::pass::Pass;
use super::records::{Cursor, Fault, Record};
use super::survey::Shape;
use crate::engine::Book;
use crate::engine::limits::ROWS;
use crate::problem::Problem;

const STEP_BYTES: usize = 1 << 17;

#[derive(Clone, Debug)]
pub struct Reading {
    /// The book, or the questions to answer and every bad row.
    pub book: Result<Arc<Book>, Vec<Problem>>,
    pub layout: Layout,
    pub notes: Vec<Note>,
    /// Without a book, those that have to be answered are among its problems too.
    pub questions: Vec<super::Question>,
}

/// What was understood. It is there for a refused table too, so that the user can correct it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Layout {
    pub delimiter: &'static str,
    /// Zero where there is no header.
    pub header_row: usize,
    /// `None` where nothing depended on it, or it has to be asked.
    pub decimal_mark: Option<DecimalMark>,
    pub strikes_in_cents: bool,
    pub columns: Vec<Column>,
}

impl Layout {
    /// The same for every table under this header. It holds nothing of the rows.
    pub fn header_key(&self) -> Option<String> {
        let headings: Vec<_> = self.columns.iter().map(|column| column.heading.to_lowercase()).collect();
        (self.header_row > 0).then(|| headings.join("|"))
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Column {
    pub heading: String,
    pub role: Role,
    /// Up to three of its first cells.
    pub samples: Vec<String>,
}

/// Reads a whole table at once. Blank text is an empty book.
pub fn read(text: Arc<String>, choices: Choices) -> Reading {
    let mut reader = Reader::new(text, choices);
    loop {
        if let Some(reading) = reader.step() {
            return reading;
        }
    }
}

pub struct Reader {
    text: Arc<String>,
    choices: Choices,
    shape: Shape,
    cursor: Cursor,
    pass: Pass,
}

impl Reader {
    pub fn new(text: Arc<String>, choices: Choices) -> Self {
        let shape = match text.len() {
            ..=BYTES => Shape::survey(&text, &choices),
            _ => Shape { refusal: Some(too_large()), ..Shape::survey("", &Choices::default()) },
        };
        let pass = Pass::new(Conventions::new(&choices, shape.delimiter));
        Self { text, choices, shape, cursor: Cursor::default(), pass }
    }

    /// Reads a few thousand rows, and gives the reading once there is one.
    #[inline(never)]
    pub fn step(&mut self) -> Option<Reading> {
        let text = Arc::clone(&self.text);
        let pause = self.cursor.at + STEP_BYTES;
        let mut record = Record::default();
        while self.shape.refusal.is_none() {
            if self.cursor.at > pause && self.cursor.at < text.len() {
                if pause == STEP_BYTES {
                    self.pass.expect_times(text.len().div_ceil(self.cursor.at) + 1);
                }
                return None;
            }
            let more = self.cursor.advance(&text, self.shape.delimiter, &mut record);
            if more {
                self.take(&mut record);
            } else {
                self.pass.conventions().conclude(self.shape.decimal_hint);
            }
            if self.pass.conventions().take_misread() {
                self.start_again();
            } else if !more || self.pass.is_hopeless() {
                break;
            }
        }
        Some(self.finish())
    }

    /// How much of the text has been read, from 0 to 100.
    pub fn percent(&self) -> u32 {
        (self.cursor.at as u64 * 100).checked_div(self.text.len() as u64).map_or(100, |share| share.min(100) as u32)
    }

    #[inline(never)]
    #[cfg_attr(site, optimize(speed))]
    fn take(&mut self, record: &mut Record<'_>) {
        if record.fault == Some(Fault::TooLong) {
            self.shape.refusal = Some(line_too_long(record.line));
            return;
        }
        if self.shape.is_spaced() && !record.cell(0).is_empty() {
            self.shape.divider.divide(record);
        }
        self.pass.take(record, &self.shape, &self.choices);
        if self.pass.size() > ROWS {
            self.shape.refusal = Some(too_many_rows());
        } else if self.cursor.is_past_limit() {
            self.shape.refusal = Some(too_many_lines());
        }
    }

    /// Goes back to the top with what is now known, and gives up the pass so far.
    #[inline(never)]
    fn start_again(&mut self) -> Pass {
        let fresh = Pass::new(self.pass.conventions().clone());
        self.cursor = Cursor::default();
        mem::replace(&mut self.pass, fresh)
    }

    #[inline(never)]
    fn finish(&mut self) -> Reading {
        let layout = Layout {
            delimiter: self.shape.delimiter.name(),
            header_row: self.shape.header_row,
            decimal_mark: self.pass.conventions().decimal_mark(),
            strikes_in_cents: self.shape.strikes_in_cents,
            columns: self.shape.columns.clone(),
        };
        let pass = self.start_again();
        self.cursor.at = self.text.len();
        if let Some(refusal) = &self.shape.refusal {
            return Reading { book: Err(vec![refusal.clone()]), layout, notes: Vec::new(), questions: Vec::new() };
        }
        let (book, notes) = pass.finish();
        Reading {
            book: book.map(Arc::new),
            layout,
            notes: [self.shape.notes.clone(), notes].concat(),
            questions: Vec::new(),
        }
    }
}
