//! An outcome in words and tables. The page, the exports and the command line all show these, so they cannot differ.

mod arrange;
mod chart;
pub mod names;
mod proportion;
mod prose;
mod questions;
mod table;
#[cfg(test)]
pub mod tests;
mod ties;
pub mod views;

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};

use crate::engine::{self, Amount, Instrument, Movement, Outcome, Refusal, Standings, Warning};
use crate::problem::{Checked, Place, Problem};
use crate::scenario::{Document, Terms, event_key};
use crate::table::{Layout, Note, Question, Reading};
pub use arrange::{Arranger, Sort};
pub use chart::{Chart, Line, WhatIf};
pub use prose::{DISCLAIMER, Figure, Remark};
pub use questions::questions;
pub use table::{Cell, Column, Row, Show, Shown, Table};
pub use ties::{Policy, Tie};

pub struct Report {
    pub terms: Terms,
    pub outcome: Outcome,
    /// What the terms alone would give, where the exchange's final factor has replaced theirs.
    pub computed: Option<Outcome>,
    /// The user's own strike, and what it becomes.
    pub sample_strike: Option<(Amount, Amount)>,
    /// How the table was read.
    pub layout: Layout,
    findings: Vec<Warning>,
    /// The instruments of the rows that gave no size.
    default_sized: Vec<Instrument>,
    notes: Vec<Note>,
    questions: Vec<Question>,
    /// Where the last movement was found. Rows are mostly asked for in order.
    near: AtomicUsize,
    /// The blocks that are too large to rank again for each row.
    standings: OnceLock<Vec<(u32, OnceLock<Standings>)>>,
}

impl Report {
    pub fn of(document: &Document) -> Checked<Arc<Self>> {
        Self::new(document, &crate::table::read(document.positions.clone(), document.choices()))
    }

    /// `reading` is of the document's positions. The problems of both come together.
    pub fn new(document: &Document, reading: &Reading) -> Checked<Arc<Self>> {
        let (terms, book) = match (document.terms(), &reading.book) {
            (Ok(terms), Ok(book)) => (terms, book),
            (terms, book) => return Err([terms.err(), book.clone().err()].into_iter().flatten().flatten().collect()),
        };
        proportion::check_codes(book)?;
        let adjust =
            |event| Ok::<_, Refusal>(engine::adjust(event, &terms.settings, book)?.with_awards(&document.awards));
        let outcome =
            adjust(&terms.event).map_err(|why| refused(why.term().map(|term| event_key(why.stage(), term)), &why))?;
        let by_terms = terms.event.without_final_factors();
        let computed = outcome.derivation.replaced.as_ref().and_then(|_| adjust(&by_terms).ok());
        let restrike =
            |old| outcome.factor().map_or(Ok(old), |factor| engine::new_strike(old, factor, &terms.settings));
        let sample_strike = terms.sample_strike.map(|old| restrike(old).map(|new| (old, new))).transpose();
        let sample_strike = sample_strike.map_err(|why| refused(Some("sample_strike".into()), &why))?;
        let notes = reading.notes.clone();
        let questions = questions(reading, document, &terms);
        Ok(Arc::new(Self {
            terms,
            findings: engine::warnings(&outcome),
            outcome,
            computed,
            sample_strike,
            layout: reading.layout.clone(),
            default_sized: reading.default_sized.clone(),
            notes,
            questions,
            near: 0.into(),
            standings: OnceLock::new(),
        }))
    }

    pub fn movement(&self, number: usize) -> Movement<'_> {
        let block = self.outcome.block_of(number, self.near.load(Ordering::Relaxed));
        self.near.store(block, Ordering::Relaxed);
        self.outcome.movement_in(&self.outcome.blocks[block], number)
    }

    fn with_standings<T>(&self, movement: &Movement<'_>, read: impl FnOnce(&Standings) -> T) -> T {
        const FEW: usize = 16;
        let rank = || Standings::of(&self.outcome, movement.block);
        let kept = self.standings.get_or_init(|| {
            let large = self.outcome.blocks.iter().filter(|block| self.outcome.numbers_in(block).len() > FEW);
            large.map(|block| (block.first, OnceLock::new())).collect()
        });
        match kept.binary_search_by_key(&movement.block.first, |&(first, _)| first) {
            Ok(at) => read(kept[at].1.get_or_init(rank)),
            Err(_) => read(&rank()),
        }
    }
}

/// Which position a movement is of. Its number shifts as ties come and go, and this does not.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Chosen {
    block: (u32, u8),
    offset: usize,
}

impl Report {
    pub fn choose(&self, number: usize) -> Chosen {
        let block = self.movement(number).block;
        Chosen { block: (block.lot, block.plan), offset: number - block.first as usize }
    }

    pub fn find(&self, chosen: Chosen) -> Option<usize> {
        let at = self.outcome.blocks.binary_search_by_key(&chosen.block, |block| (block.lot, block.plan)).ok()?;
        self.outcome.numbers_in(&self.outcome.blocks[at]).nth(chosen.offset)
    }
}

fn refused(key: Option<String>, refusal: &Refusal) -> Vec<Problem> {
    let place = key.map_or(Place::Whole, Place::Field);
    vec![Problem { place, message: refusal.to_string(), pending: false }]
}
