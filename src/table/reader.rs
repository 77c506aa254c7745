//! The stages in turn, a step at a time, so that a page stays alive while a large table loads.

use std::mem;
use std::sync::Arc;

use super::audit::{Audit, audit};
use super::choices::Choices;
use super::grid::{Cursor, Fault, Record};
use super::layout::{Layout, Survey, survey};
use super::limits::{BYTES, line_too_long, too_large, too_many_lines, too_many_rows};
use super::question::{Doubt, Meanwhile};
use super::reading::Reading;
use super::rows::{Conventions, Pass};
use crate::engine::limits::ROWS;
use crate::problem::Problem;

const STEP_BYTES: usize = 1 << 17;
/// How often a table is read again on a likelier answer.
const ROUNDS: usize = 6;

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
    /// The user's, with the answers that are presumed.
    choices: Choices,
    presumed: Vec<Doubt>,
    /// The last reading that gave a book, in case a presumed answer gives none.
    fallback: Option<Reading>,
    survey: Survey,
    cursor: Cursor,
    pass: Pass,
}

impl Reader {
    pub fn new(text: Arc<String>, choices: Choices) -> Self {
        let survey = match text.len() {
            ..=BYTES => survey(&text, &choices),
            _ => Survey { refusal: Some(too_large()), ..survey("", &Choices::default()) },
        };
        let pass = Pass::new(&survey.layout, &choices, Conventions::new(&choices, survey.layout.shape.delimiter));
        Self { text, choices, presumed: Vec::new(), fallback: None, survey, cursor: Cursor::default(), pass }
    }

    /// Reads a few thousand rows, and gives the reading once there is one.
    pub fn step(&mut self) -> Option<Reading> {
        let reading = match (self.survey.refusal.clone(), self.survey.doubt.clone()) {
            (Some(refusal), _) => Reading::refused(self.layout(), vec![refusal], Vec::new()),
            (None, Some(doubt)) => Reading::refused(self.layout(), Vec::new(), vec![doubt]),
            (None, None) => match self.advance() {
                Ok(true) => return None,
                Ok(false) => self.finish()?,
                Err(refusal) => Reading::refused(self.layout(), vec![refusal], Vec::new()),
            },
        };
        Some(self.fallback.take().filter(|_| reading.book.is_err()).unwrap_or(reading))
    }

    /// How much of the text has been read, from 0 to 100.
    pub fn percent(&self) -> u32 {
        (self.cursor.at() as u64 * 100).checked_div(self.text.len() as u64).map_or(100, |share| share.min(100) as u32)
    }

    fn layout(&mut self) -> Layout {
        Layout { decimal_mark: self.pass.conventions().decimal_mark(), ..self.survey.layout.clone() }
    }

    /// True while there is more to read.
    fn advance(&mut self) -> Result<bool, Problem> {
        let text = Arc::clone(&self.text);
        let pause = self.cursor.at() + STEP_BYTES;
        let mut record = Record::default();
        while self.cursor.at() <= pause || self.cursor.at() >= text.len() {
            let start = self.cursor;
            let more = self.survey.layout.read(&text, &mut self.cursor, &mut record);
            if more {
                self.take(start, &record)?;
            } else {
                self.pass.conventions().conclude(self.survey.layout.shape.decimal_hint);
            }
            if self.pass.conventions().take_misread() {
                self.start_again();
            } else if !more || self.pass.is_hopeless() {
                return Ok(false);
            }
        }
        if pause == STEP_BYTES {
            self.pass.reserve_times(text.len().div_ceil(self.cursor.at()) + 1);
        }
        Ok(true)
    }

    fn take(&mut self, start: Cursor, record: &Record<'_>) -> Result<(), Problem> {
        if record.fault == Some(Fault::TooLong) {
            return Err(line_too_long(record.line));
        }
        self.pass.take(start, record, &self.survey.layout, &self.choices);
        if self.pass.rows_so_far() > ROWS {
            Err(too_many_rows())
        } else if self.cursor.is_past_limit() {
            Err(too_many_lines())
        } else {
            Ok(())
        }
    }

    /// Goes back to the top with what is now known, and gives up the pass so far.
    fn start_again(&mut self) -> Pass {
        let fresh = Pass::new(&self.survey.layout, &self.choices, self.pass.conventions().clone());
        self.cursor = Cursor::default();
        mem::replace(&mut self.pass, fresh)
    }

    /// `None` if the audit finds a likelier reading, which is then begun.
    fn finish(&mut self) -> Option<Reading> {
        let layout = self.layout();
        let mut rows = self.start_again().finish();
        let Audit { mut doubts, left_out } = audit(&self.text, &layout, &self.choices, &mut rows);
        let is_asked = |doubt: &Doubt| self.presumed.iter().any(|other| other.question == doubt.question);
        doubts.retain(|doubt| !is_asked(doubt));
        let likelier = doubts.iter().find(|doubt| doubt.meanwhile == Meanwhile::ReadAgain).cloned();
        let doubts = self.presumed.iter().cloned().chain(doubts.into_iter().map(Doubt::kept)).collect();
        let reading = Reading::new(layout, rows, &left_out, doubts);
        let Some(likelier) = likelier.filter(|_| self.presumed.len() < ROUNDS) else { return Some(reading) };

        let mut choices = self.choices.clone();
        choices.apply(&likelier.question.answers.first()?.settings);
        self.presumed.push(likelier);
        let fallback = Some(reading).filter(|reading| reading.book.is_ok()).or(self.fallback.take());
        *self =
            Self { presumed: mem::take(&mut self.presumed), fallback, ..Self::new(Arc::clone(&self.text), choices) };
        None
    }
}
