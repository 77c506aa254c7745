//! The pass itself, which hands every filled line to the collector, as furniture or as a row.

use super::collector::{Collector, Line};
use super::convention::Conventions;
use super::lines::{Classifier, Sections};
use super::output::{Aside, Rows, Sort};
use super::row::Row;
use crate::table::choices::Choices;
use crate::table::grid::{Cursor, Record};
use crate::table::layout::Layout;

pub struct Pass {
    classifier: Classifier,
    collector: Collector,
    /// Filled lines so far, and how many of them were furniture.
    lines: usize,
    furniture: usize,
}

impl Pass {
    pub fn new(layout: &Layout, choices: &Choices, conventions: Conventions) -> Self {
        let collector = Collector::new(Rows::new(layout, conventions));
        let mut pass = Self { classifier: Classifier::new(Sections::new(choices)), collector, lines: 0, furniture: 0 };
        if let Some(name) = &layout.shape.sheet {
            pass.classifier.sections.enter_sheet(name);
            pass.classifier.sections.enter_side(name);
            pass.collector.rows.asides.push(Aside { line: 1, above: 0, text: name.clone(), sort: Sort::Known });
        }
        pass
    }

    pub fn conventions(&mut self) -> &mut Conventions {
        &mut self.collector.rows.conventions
    }

    pub fn reserve_times(&mut self, times: usize) {
        self.collector.rows.holdings.reserve_times(times);
    }

    /// What the limit on rows is held against: the rows so far, good or bad, or else the other lines.
    pub fn rows_so_far(&self) -> usize {
        let others = self.furniture + self.collector.rows.totals.len();
        others.max(self.lines.saturating_sub(others)).max(self.collector.rows.holdings.positions.len())
    }

    /// No more problems can be listed, and no later cell can show that these came from a wrong guess.
    pub fn is_hopeless(&self) -> bool {
        self.collector.rows.findings.is_full() && !self.collector.rows.conventions.is_in_doubt()
    }

    /// Takes in the record that was read at `start`.
    pub fn take(&mut self, start: Cursor, record: &Record<'_>, layout: &Layout, choices: &Choices) {
        if (layout.shape.header_top..=layout.header_row).contains(&record.line) || record.width() == 0 {
            return;
        }
        self.lines += 1;
        let (line, row) = (Line { start, record, layout, choices }, Row::of(record, layout));
        let taken = match self.classifier.classify(record, &row, layout, &self.collector.rows.holdings) {
            Some(furniture) => {
                self.furniture += 1;
                self.collector.pass_over(furniture, line, &mut self.classifier.sections)
            }
            None => self.collector.take(line, row, &self.classifier.sections),
        };
        if let Err(message) = taken {
            self.collector.rows.findings.refuse(record.line, message);
        }
    }

    pub fn finish(mut self) -> Rows {
        self.collector.rows.end_block();
        self.collector.rows
    }
}
