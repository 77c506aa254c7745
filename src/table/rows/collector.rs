//! What becomes of each line: a position, a total, a note or a problem.

use super::lines::{Furniture, Sections, Total, check_cells, total_label, why_no_row};
use super::output::{Aside, Rows, Sort};
use super::row::{Row, Tally};
use super::series::SeriesReader;
use crate::problem::{excerpt, quoted};
use crate::table::choices::{Choices, Role};
use crate::table::findings::Topic;
use crate::table::grid::{Cursor, Memo, Record};
use crate::table::layout::{Filter, Layout};
use crate::table::limits::CARRIED_BYTES;

const SKIPPED: Topic = Topic::info("skipped_lines", "Titles and page lines that are not positions");
const OTHER_TABLES: Topic = Topic::info("other_tables", "Lines of the statement's other tables were left out");
const LEFT_OUT: Topic = Topic::info("rows_left_out", "Rows that were left out");
const LOTS: Topic = Topic::info("lots_left_out", "Lots were left out, since a summary row gives them again");
const UNKNOWN: Topic =
    Topic::warning("unknown_lines", "Lines without a position were left out. Check that none matters");
const ABOVE_HEADER: Topic = Topic::warning("rows_above_header", "Rows above the header were left out");
const SECTIONS: Topic = Topic::info("sections", "Headings that apply to the rows under them");
const SIDE_NOTES: Topic = Topic::info("side_notes", "Cells beyond the last column are not used");
const SHORT_ROWS: Topic =
    Topic::warning("short_rows", "Rows have fewer cells than the header, and the last are read as blank. Check");
const NO_CONTRACT: Topic =
    Topic::warning("blank_contract", "Rows without a contract are taken to be on the event's share. Check");
const MAY_BE_POSITION: Topic =
    Topic::warning("may_be_position", "A row that sums the others is read as a total. Fill it in if it is a position");

/// What has been made of the lines so far.
pub struct Collector {
    pub rows: Rows,
    /// The net of all positions, and of those above the last break.
    net: i64,
    net_at_break: i64,
    /// Lines without a member, until a line has one.
    memberless: Option<Vec<usize>>,
}

/// One line, and what it is read by.
#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub start: Cursor,
    pub record: &'a Record<'a>,
    pub layout: &'a Layout,
    pub choices: &'a Choices,
}

impl Collector {
    pub fn new(rows: Rows) -> Self {
        Self { rows, net: 0, net_at_break: 0, memberless: Some(Vec::new()) }
    }

    pub fn pass_over(&mut self, furniture: Furniture, line: Line<'_>, sections: &mut Sections) -> Result<(), String> {
        let (record, layout) = (line.record, line.layout);
        let mut text = record.joined();
        self.rows.blanks.interrupt();
        let (topic, sort) = match furniture {
            Furniture::Rule => return Ok(()),
            Furniture::Header => {
                self.end_block();
                return Ok(());
            }
            Furniture::Memo(Memo::Sheet(name)) => {
                sections.enter_sheet(&name);
                sections.enter_side(&name);
                sections.enter_lone(&name);
                text = name;
                (SECTIONS, Some(Sort::Sheet))
            }
            Furniture::Memo(memo) => {
                self.rows.memos.push(memo);
                return Ok(());
            }
            Furniture::OtherTable => (OTHER_TABLES, None),
            Furniture::Margin => (SIDE_NOTES, None),
            Furniture::Page | Furniture::Section | Furniture::Unknown if sections.enter_side(&text) => {
                (SECTIONS, Some(Sort::Known))
            }
            Furniture::Page => (SKIPPED, Some(Sort::Known)),
            Furniture::Section => (SECTIONS, Some(Sort::Known)),
            Furniture::Unknown => (UNKNOWN, Some(Sort::Unknown)),
            Furniture::RowAboveHeader if line.choices.header_row.is_some() || layout.is_spaced() => {
                (ABOVE_HEADER, None)
            }
            Furniture::RowAboveHeader => {
                let (row, header) = (quoted(&text), layout.header_row);
                return Err(format!(
                    "{row} looks like a position above the header. Move it below, or set the header row to {header} \
                     to leave it out."
                ));
            }
        };
        self.rows.findings.note(topic, record.line, &text);
        if topic == SECTIONS || topic == UNKNOWN {
            self.end_block();
            self.rows.blanks.forget();
            self.rows.headed.retain(|&role| sections.roles().all(|other| other != role));
            self.rows.headed.extend(sections.roles());
        }
        text.truncate(text.floor_char_boundary(CARRIED_BYTES));
        let above = self.rows.holdings.positions.len();
        self.rows.asides.extend(sort.map(|sort| Aside { line: record.line, above, text, sort }));
        sections.check()
    }

    fn end_block(&mut self) {
        self.rows.end_block();
        self.net_at_break = self.net;
    }

    pub fn take<'a>(&mut self, line: Line<'a>, row: Row<'a>, sections: &'a Sections) -> Result<(), String> {
        let Line { record, layout, .. } = line;
        if let Some(side_note) = check_cells(record, layout)? {
            self.rows.findings.note(SIDE_NOTES, record.line, side_note);
        }
        if let Some(label) = total_label(record, &row, layout, &self.rows.holdings) {
            return self.total(label, line, &row);
        }
        self.rows.lines_of_rows += 1;
        let filled = self.rows.blanks.take(record, &row)?;
        let row = filled.as_ref().map_or(row, |filled| Row::of(filled, layout));
        let shape = &layout.shape;
        let matches = |filter: &Filter| filter.matches(record.cell(filter.column));
        let is_unwanted = |only: &Filter| !shape.only.iter().any(|other| other.column == only.column && matches(other));
        let is_lot = shape.lots.iter().any(matches);
        if shape.lots.is_some() {
            self.rows.lots.take(&row, is_lot, layout);
        }
        if is_lot {
            self.rows.findings.note(LOTS, record.line, &record.joined());
            Ok(())
        } else if shape.skip.iter().any(matches) || shape.only.iter().any(is_unwanted) {
            let tally = row.tally(&mut self.rows.conventions.clone(), layout).unwrap_or_default();
            self.set_aside(record, tally);
            Ok(())
        } else if layout.has(Role::Series) {
            self.take_across(line, &row, sections)
        } else {
            self.position(line, row, sections)
        }
    }

    fn set_aside(&mut self, record: &Record<'_>, tally: Tally) {
        self.rows.set_aside = self.rows.set_aside.plus(tally);
        self.rows.findings.note(LEFT_OUT, record.line, &record.joined());
    }

    /// A row with a column for each series.
    fn take_across<'a>(&mut self, line: Line<'a>, row: &Row<'a>, sections: &'a Sections) -> Result<(), String> {
        let is_bare = Role::CODES.iter().all(|&role| row.get(role).is_empty());
        if is_bare && (line.layout.fills(Role::Client) || line.layout.fills(Role::Member)) {
            return self.total("", line, row);
        }
        let is_too_long =
            |&role: &Role| role != Role::Ignore && !role.is_count() && row.get(role).len() > CARRIED_BYTES;
        if let Some(role) = Role::ALL.into_iter().find(is_too_long) {
            let why = format!(
                "is over the limit of {CARRIED_BYTES} bytes for a cell that holds for several series. Shorten it."
            );
            return Err(row.fault(role, &why));
        }
        let cells = line.layout.columns.iter().zip(&line.record.cells);
        for (column, cell) in cells.filter(|(column, cell)| column.role == Role::Series && !cell.is_empty()) {
            let mut row = row.clone();
            row.set(if column.names_contract { Role::Contract } else { Role::Expiry }, &column.heading);
            row.set(Role::Position, cell);
            self.position(line, row, sections)?;
        }
        Ok(())
    }

    fn position<'a>(&mut self, line: Line<'a>, mut row: Row<'a>, sections: &'a Sections) -> Result<(), String> {
        let Line { record, layout, choices, .. } = line;
        let tally = row.tally(&mut self.rows.conventions, layout);
        let tally = tally.map(|tally| if sections.is_short { Tally::of(-tally.net().abs()) } else { tally });
        if let Ok(tally) = tally
            && row.get(Role::Client).is_empty()
            && self.is_unlabelled_total(tally, line, &row, sections)
        {
            return self.total("", line, &row);
        }
        sections.fill(&mut row);
        let Rows { holdings, conventions, findings, census, .. } = &mut self.rows;
        let strikes_in_cents = layout.strikes_in_cents;
        let series = holdings.series(SeriesReader { row: &row, choices, strikes_in_cents, conventions, findings });
        if tally != Ok(Tally::default()) && series != Ok(None) {
            census.take(record);
        }
        let (tally, series) = match (tally, series) {
            (Ok(tally), Ok(Some(series))) => (tally, series),
            (tally, Ok(None)) if row.has_figure() => {
                let says = [row.get(Role::Instrument), row.title, row.get(Role::Contract)];
                let says = says.into_iter().find(|text| !text.is_empty()).unwrap_or_default();
                self.rows.shares.get_or_insert_with(|| (row.line, excerpt(says)));
                self.set_aside(record, tally.unwrap_or_default());
                return Ok(());
            }
            (tally, series) => {
                let faults = || tally.err().into_iter().chain(series.err()).collect::<Vec<_>>().join(" ");
                return Err(why_no_row(record, &row, layout).unwrap_or_else(faults));
            }
        };
        self.check_member(&row)?;
        let is_noted = self.rows.holdings.origins.last().is_some_and(|last| last.line.line() == row.line);
        if !is_noted && record.cells.len() < layout.columns.len() {
            self.rows.findings.note(SHORT_ROWS, row.line, &record.joined());
        }
        if !is_noted && row.lacks(Role::Contract, layout) && row.get(Role::Underlying).is_empty() {
            self.rows.findings.note(NO_CONTRACT, row.line, &record.joined());
        }
        self.net += tally.net();
        self.rows.holdings.add(&row, series, tally, line.start, &mut self.rows.findings)
    }

    /// Whether a row without a client is a total, and not the member's own position.
    fn is_unlabelled_total(&mut self, tally: Tally, line: Line<'_>, row: &Row<'_>, sections: &Sections) -> bool {
        let layout = line.layout;
        let blank = |role| row.get(role).is_empty();
        let is_headed = |role| sections.roles().any(|other| other == role);
        let lacks = |role| row.lacks(role, layout) && !is_headed(role);
        if !blank(Role::Account) {
            return false;
        }
        let lacks_holder = lacks(Role::Member) && (blank(Role::Contract) || layout.has(Role::Client))
            || lacks(Role::Contract) && blank(Role::Member);
        let is_bare = lacks(Role::Contract)
            || blank(Role::Member) && blank(Role::Contract) && layout.fills(Role::Client) && !is_headed(Role::Client);
        let is_sum = is_bare && self.is_sum(tally, if lacks(Role::Contract) { 1 } else { 2 });
        // With no holder's name on any row, a blank contract is all that sets this one apart.
        let is_doubtful = if lacks_holder { !layout.has(Role::Member) && !layout.has(Role::Client) } else { is_sum };
        if is_doubtful {
            self.rows.findings.note(MAY_BE_POSITION, row.line, &line.record.joined());
        }
        lacks_holder || is_sum
    }

    /// Whether `tally` is the sum of at least `fewest` rows: those of this block, or all so far.
    fn is_sum(&self, tally: Tally, fewest: usize) -> bool {
        let all = self.rows.holdings.positions.len();
        let block = all - self.rows.breaks.last().map_or(0, |&above| above);
        let sums = [(all, self.net), (block, self.net - self.net_at_break)];
        tally.net() != 0 && sums.iter().any(|&(rows, net)| rows >= fewest && net == tally.net())
    }

    fn total<'a>(&mut self, label: &'a str, line: Line<'a>, row: &Row<'a>) -> Result<(), String> {
        self.rows.blanks.interrupt();
        let Some(mut total) = Total::read(label, line.record, row, line.layout, &mut self.rows.conventions)? else {
            self.rows.findings.note(SKIPPED, row.line, &line.record.joined());
            return Ok(());
        };
        self.end_block();
        (total.above, total.set_aside) = (self.rows.holdings.positions.len(), self.rows.set_aside);
        self.rows.totals.push(total);
        Ok(())
    }

    /// Allocation is by member, so a row without one cannot be placed among rows that have one.
    fn check_member(&mut self, row: &Row<'_>) -> Result<(), String> {
        const BLANK: &str = "The member is blank, though other rows have one. Fill it in on every row.";
        match (&mut self.memberless, row.get(Role::Member).is_empty()) {
            (None, false) => {}
            (None, true) => return Err(BLANK.to_owned()),
            (Some(lines), true) => lines.push(row.line),
            (Some(lines), false) => {
                lines.iter().for_each(|&line| self.rows.findings.refuse(line, BLANK.to_owned()));
                self.memberless = None;
            }
        }
        Ok(())
    }
}
