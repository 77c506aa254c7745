//! One pass over a table, which has to account for every line: a position, a total, furniture or a problem.

use super::choices::{Choices, Role};
use super::convention::Conventions;
use super::findings::{Findings, Note, Topic};
use super::fit::{check_cells, is_no_row};
use super::furniture::{Furniture, Report};
use super::holdings::{Holdings, month_or_day};
use super::records::Record;
use super::row::{Row, Tally};
use super::survey::Shape;
use super::total_row::{Total, subject, total_label};
use super::totals::Totals;
use crate::engine::Book;
use crate::problem::{Problem, quoted};

const SKIPPED: Topic = Topic::info("skipped_lines", "Titles and page lines that are not positions");
const UNKNOWN: Topic =
    Topic::warning("unknown_lines", "Lines without a position were left out. Check that none matters");
const ABOVE_HEADER: Topic = Topic::warning("rows_above_header", "Rows above the header were left out");
const SECTIONS: Topic = Topic::info("sections", "Headings that apply to the rows under them");
const SIDE_NOTES: Topic = Topic::info("side_notes", "Cells beyond the last column are not used");
const SHORT_ROWS: Topic =
    Topic::warning("short_rows", "Rows have fewer cells than the header, and the last are read as blank. Check");
const NO_CONTRACT: Topic =
    Topic::warning("blank_contract", "Rows without a contract are taken to be on the event's share. Check");
const MAY_BE_TOTAL: Topic =
    Topic::warning("may_be_total", "A row that sums those above is read as a position. Remove it if it is a total");
const MAY_BE_POSITION: Topic =
    Topic::warning("may_be_position", "A row that sums the others is read as a total. Fill it in if it is a position");

pub struct Pass {
    report: Report,
    rows: Rows,
    /// Filled lines so far, and how many of them were furniture.
    lines: usize,
    furniture: usize,
}

/// What has been made of the lines that are not furniture.
struct Rows {
    conventions: Conventions,
    holdings: Holdings,
    totals: Totals,
    findings: Findings,
    /// Lines without a member, until a line has one.
    memberless: Option<Vec<usize>>,
}

impl Pass {
    pub fn new(conventions: Conventions) -> Self {
        let (holdings, totals, findings) = Default::default();
        let rows = Rows { conventions, holdings, totals, findings, memberless: Some(Vec::new()) };
        Self { report: Report::default(), rows, lines: 0, furniture: 0 }
    }

    pub fn conventions(&mut self) -> &mut Conventions {
        &mut self.rows.conventions
    }

    pub fn expect_times(&mut self, times: usize) {
        self.rows.holdings.expect_times(times);
    }

    /// What the limit on rows is held against: the rows so far, good or bad, or else the other lines.
    pub fn size(&self) -> usize {
        let others = self.furniture + self.rows.totals.len();
        others.max(self.lines.saturating_sub(others))
    }

    /// No more problems can be listed, and no later cell can show that these came from a wrong guess.
    pub fn is_hopeless(&self) -> bool {
        self.rows.findings.is_full() && !self.rows.conventions.is_in_doubt()
    }

    pub fn take(&mut self, record: &Record<'_>, shape: &Shape, choices: &Choices) {
        if record.line == shape.header_row || record.cells.iter().all(|cell| cell.is_empty()) {
            return;
        }
        self.lines += 1;
        let mut row = Row::of(record, &shape.columns);
        let taken = match self.report.classify(record, &row, shape, &self.rows.holdings) {
            Some(furniture) => {
                self.furniture += 1;
                self.rows.pass_over(furniture, record, shape, choices)
            }
            None => self.rows.take(record, &mut row, &self.report, shape, choices),
        };
        if let Err(message) = taken {
            self.rows.findings.refuse(record.line, message);
        }
    }

    #[inline(never)]
    pub fn finish(self) -> (Result<Book, Vec<Problem>>, Vec<Note>) {
        let Rows { conventions, holdings, totals, mut findings, .. } = self.rows;
        let mut problems: Vec<_> = conventions.questions().collect();
        // Totals cannot agree while a row is unread, and saying so would only add noise.
        if problems.is_empty() && !findings.has_problems() {
            totals.check(&holdings, &mut findings);
        }
        let (bad_rows, mut notes) = findings.finish();
        problems.extend(bad_rows);
        if !problems.is_empty() {
            return (Err(problems), notes);
        }
        let book = holdings.into_book();
        notes.extend(month_or_day(&book));
        (Ok(book), notes)
    }
}

impl Rows {
    #[inline(never)]
    fn pass_over(
        &mut self,
        furniture: Furniture,
        record: &Record<'_>,
        shape: &Shape,
        choices: &Choices,
    ) -> Result<(), String> {
        let topic = match furniture {
            Furniture::Rule => return Ok(()),
            Furniture::Page => SKIPPED,
            Furniture::Margin => SIDE_NOTES,
            Furniture::Section => SECTIONS,
            Furniture::Unknown => UNKNOWN,
            Furniture::RowAboveHeader if choices.header_row.is_some() || shape.is_spaced() => ABOVE_HEADER,
            Furniture::RowAboveHeader => {
                let (row, header) = (quoted(&record.joined()), shape.header_row);
                return Err(format!(
                    "{row} looks like a position above the header. Move it below, or set the header row to {header} \
                     to leave it out."
                ));
            }
        };
        if matches!(furniture, Furniture::Section | Furniture::Unknown) {
            self.totals.mark();
        }
        self.findings.note(topic, record.line, &record.joined());
        Ok(())
    }

    fn take<'a>(
        &mut self,
        record: &'a Record<'_>,
        row: &mut Row<'a>,
        report: &'a Report,
        shape: &Shape,
        choices: &Choices,
    ) -> Result<(), String> {
        if let Some(side_note) = check_cells(record, shape)? {
            self.findings.note(SIDE_NOTES, record.line, side_note);
        }
        if let Some(label) = total_label(record, row, shape, &self.holdings) {
            return self.total(label, record, row, shape);
        }
        let tally = row.tally(&mut self.conventions, shape.has(Role::Side));
        if let Ok(tally) = tally
            && row.get(Role::Client).is_empty()
            && self.is_unlabelled_total(tally, record, row, shape, report)
        {
            return self.total("", record, row, shape);
        }
        report.sections.fill(row);
        let Self { holdings, conventions, findings, .. } = self;
        let series = match holdings.spellings.series(row) {
            Some(series) => Ok(series),
            None => holdings.new_series(row, choices, shape.strikes_in_cents, conventions, findings),
        };
        let (tally, series) = match (tally, series) {
            (Ok(tally), Ok(series)) => (tally, series),
            (tally, series) => {
                let faults = || tally.err().into_iter().chain(series.err()).collect::<Vec<_>>().join(" ");
                return Err(is_no_row(record, row, shape).unwrap_or_else(faults));
            }
        };
        self.check_member(row)?;
        if record.cells.len() < shape.columns.len() {
            self.findings.note(SHORT_ROWS, row.line, &record.joined());
        }
        if shape.lacks(row, Role::Contract) && row.get(Role::Underlying).is_empty() {
            self.findings.note(NO_CONTRACT, row.line, &record.joined());
        }
        // "Net" or "All clients" could be a client.
        if self.totals.is_sum(tally, 2)
            && !row.get(Role::Client).is_empty()
            && subject(row.get(Role::Client)).is_empty()
        {
            self.findings.note(MAY_BE_TOTAL, row.line, &record.joined());
        }
        self.totals.count(tally);
        self.holdings.add(row, series, tally.net(), &mut self.findings)
    }

    /// Whether a row without a client is a total, and not the member's own position.
    #[inline(never)]
    fn is_unlabelled_total(
        &mut self,
        tally: Tally,
        record: &Record<'_>,
        row: &Row<'_>,
        shape: &Shape,
        report: &Report,
    ) -> bool {
        let blank = |role| row.get(role).is_empty();
        let lacks = |role| shape.lacks(row, role) && !report.sections.gives(role);
        if !blank(Role::Account) {
            return false;
        }
        if lacks(Role::Member) && (blank(Role::Contract) || shape.has(Role::Client))
            || lacks(Role::Contract) && blank(Role::Member)
        {
            // With no holder's name on any row, a blank contract is all that sets this one apart.
            if !shape.has(Role::Member) && !shape.has(Role::Client) {
                self.findings.note(MAY_BE_POSITION, row.line, &record.joined());
            }
            return true;
        }
        let is_bare = lacks(Role::Contract) || blank(Role::Member) && blank(Role::Contract);
        let rows = if lacks(Role::Contract) { 1 } else { 2 };
        let has_clients = shape.fills(Role::Client) && !report.sections.gives(Role::Client);
        if !(has_clients || lacks(Role::Contract)) || !self.totals.is_sum(tally, rows) {
            return false;
        }
        self.findings.note(if is_bare { MAY_BE_POSITION } else { MAY_BE_TOTAL }, row.line, &record.joined());
        is_bare
    }

    #[inline(never)]
    fn total(&mut self, label: &str, record: &Record<'_>, row: &Row<'_>, shape: &Shape) -> Result<(), String> {
        match Total::read(label, record, row, shape, &mut self.conventions)? {
            Some(total) => self.totals.add(total),
            None => self.findings.note(SKIPPED, row.line, &record.joined()),
        }
        Ok(())
    }

    /// Allocation is by member, so a row without one cannot be placed among rows that have one.
    #[inline]
    fn check_member(&mut self, row: &Row<'_>) -> Result<(), String> {
        const BLANK: &str = "The member is blank, though other rows have one. Fill it in on every row.";
        match (&mut self.memberless, row.get(Role::Member).is_empty()) {
            (None, false) => {}
            (None, true) => return Err(BLANK.to_owned()),
            (Some(lines), true) => lines.push(row.line),
            (Some(lines), false) => {
                lines.iter().for_each(|&line| self.findings.refuse(line, BLANK.to_owned()));
                self.memberless = None;
            }
        }
        Ok(())
    }
}
