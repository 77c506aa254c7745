//! One pass over a table, which has to account for every line: a position, a total, furniture or a problem.

use super::choices::{Choices, Role};
use super::convention::Conventions;
use super::findings::{Findings, Note, Topic};
use super::furniture::{Sections, is_page_line, is_rule, resembles_row};
use super::headings::Meaning;
use super::holdings::{Holdings, month_or_day};
use super::records::{Delimiter, Fault, Record};
use super::row::{Row, Tally, is_figure};
use super::survey::{Shape, declared_delimiter};
use super::totals::{Total, Totals, mentions_total, subject};
use super::words::{is_among, is_short, words};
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
const MAY_BE_TOTAL: Topic = Topic::warning(
    "may_be_total",
    "A row equals the sum of those above, and is read as a position. Remove it if it is a total",
);
const MAY_BE_POSITION: Topic = Topic::warning(
    "may_be_position",
    "A row without a client equals the sum of those above, and is read as their total. Fill it in if it is a position",
);

const NAMES: [Role; 4] = [Role::Member, Role::Client, Role::Contract, Role::Underlying];

pub struct Pass {
    sections: Sections,
    /// The lines above the header, which come again at the top of each page.
    titles: Vec<String>,
    rows: Rows,
}

/// What has been made of the lines below the header.
struct Rows {
    conventions: Conventions,
    holdings: Holdings,
    totals: Totals,
    findings: Findings,
    has_side: bool,
    names_members: bool,
    names_contracts: bool,
    /// Lines without a member, while no line has had one.
    memberless: Vec<usize>,
    /// Rows met so far, good or bad, and other filled lines.
    counted: [usize; 2],
}

impl Pass {
    pub fn new(shape: &Shape, conventions: Conventions) -> Self {
        let rows = Rows {
            conventions,
            holdings: Holdings::default(),
            totals: Totals::default(),
            findings: Findings::default(),
            has_side: shape.has(Role::Side),
            names_members: shape.fills(Role::Member),
            names_contracts: shape.fills(Role::Contract),
            memberless: Vec::new(),
            counted: [0; 2],
        };
        Self { sections: Sections::default(), titles: Vec::new(), rows }
    }

    pub fn conventions(&mut self) -> &mut Conventions {
        &mut self.rows.conventions
    }

    /// The rows or the other lines so far, whichever are more.
    pub fn lines(&self) -> usize {
        self.rows.counted[0].max(self.rows.counted[1])
    }

    pub fn take(&mut self, record: &Record<'_>, shape: &Shape, choices: &Choices) {
        if record.line == shape.header_row || record.cells.iter().all(|cell| cell.is_empty()) {
            return;
        }
        let mut row = Row { line: record.line, cells: [""; Role::ALL.len()] };
        for (column, cell) in shape.columns.iter().zip(&record.cells) {
            row.cells[column.role as usize] = cell;
        }
        // Page lines and headings have no figure, except by chance: where spaces divide them, or in a near-empty row.
        let is_plain_row = record.fault.is_none()
            && shape.delimiter != Delimiter::Spaces
            && !row.get(Role::Client).is_empty()
            && row.has_figure();
        if record.line < shape.header_row {
            self.rows.counted[1] += 1;
            return self.title(record, &row, shape, choices);
        }
        if !is_plain_row && self.furniture(record, &row, shape) {
            self.rows.counted[1] += 1;
            return;
        }
        for (role, value) in &self.sections.values {
            if row.get(*role).is_empty() && !self.rows.is_bare(&row, record) {
                row.cells[*role as usize] = value;
            }
        }
        if let Err(message) = self.rows.take(record, &row, shape, choices) {
            self.rows.findings.refuse(record.line, message);
        }
    }

    fn title(&mut self, record: &Record<'_>, row: &Row<'_>, shape: &Shape, choices: &Choices) {
        if is_rule(record) || declared_delimiter(record.text).is_some() {
            return;
        }
        let (text, findings) = (record.joined(), &mut self.rows.findings);
        let is_row = record.fault.is_none()
            && row.has_figure()
            && record.filled().count() > 1
            && shape.delimiter != Delimiter::Spaces;
        if record.filled().next().is_some_and(|first| mentions_total(first) && subject(first).is_empty()) && is_row {
            if let Err(message) = self.rows.total(row, &text) {
                self.rows.findings.refuse(record.line, message);
            }
        } else if self.sections.enter(record, &|role| !shape.fills(role)) {
            findings.note(SECTIONS, record.line, &text);
        } else if !is_row || is_page_line(&text) || text.contains(':') {
            findings.note(SKIPPED, record.line, &text);
        } else if choices.header_row.is_some() {
            findings.note(ABOVE_HEADER, record.line, &text);
        } else {
            let mend =
                format!("Move it below the header, or set the header row to {} to leave it out.", shape.header_row);
            findings.refuse(record.line, format!("{} looks like a position above the header. {mend}", quoted(&text)));
        }
        if self.titles.len() < 20 && !is_row {
            self.titles.push(text);
        }
    }

    /// Deals with a line that is not a row, and says whether it was one such.
    fn furniture(&mut self, record: &Record<'_>, row: &Row<'_>, shape: &Shape) -> bool {
        let first = record.filled().next().unwrap_or_default();
        let by_spaces = shape.delimiter == Delimiter::Spaces;
        let has_figure = record.fault.is_none() && row.has_figure();
        let opening = if by_spaces { record.text.trim_start() } else { first };
        if record.fault == Some(Fault::OpenQuote)
            || has_figure && !is_page_line(opening) && !opening.contains(':') && !is_rule(record)
        {
            return false;
        }
        let (text, findings) = (record.joined(), &mut self.rows.findings);
        if is_rule(record) || declared_delimiter(record.text).is_some() || repeats_header(&text, shape) {
            return true;
        }
        let is_lone = record.filled().count() == 1;
        let is_sparse = by_spaces || record.cells.len() != shape.usual_cells || record.filled().count() <= 2;
        let whole_line = Record { cells: vec![record.text.into()], ..Record::default() };
        if mentions_total(opening) && has_figure {
            return false;
        } else if is_sparse && self.sections.enter(if by_spaces { &whole_line } else { record }, &|_| true) {
            self.rows.totals.mark();
            findings.note(SECTIONS, record.line, &text);
        } else if is_page_line(&text) && (is_sparse || !has_figure) || self.titles.contains(&text) {
            findings.note(SKIPPED, record.line, &text);
        } else if is_lone
            && !has_figure
            && shape.columns.len() > 1
            && Role::COUNTS.iter().all(|&role| row.get(role).is_empty())
            && !resembles_row(&text)
            && self.rows.holdings.party(words(&text).next().unwrap_or_default()).is_none()
            && !(by_spaces
                && text.split(' ').any(is_figure)
                && record.fault.is_some()
                && text.split(' ').count() + 2 > shape.columns.len()
                && text.split(' ').count() < shape.columns.len() + 3)
        {
            self.rows.totals.mark();
            findings.note(UNKNOWN, record.line, &text);
        } else {
            return false;
        }
        true
    }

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

fn repeats_header(text: &str, shape: &Shape) -> bool {
    let mut headings = shape.columns.iter().flat_map(|column| words(&column.heading));
    shape.header_row > 0
        && words(text).all(|word| headings.next().is_some_and(|h| h.eq_ignore_ascii_case(word)))
        && headings.next().is_none()
}

impl Rows {
    /// A row with nothing but figures.
    fn is_bare(&self, _row: &Row<'_>, record: &Record<'_>) -> bool {
        record.filled().count() < record.width()
            && record.filled().all(super::number::is_number)
            && record.cell(0).is_empty()
    }

    fn take(&mut self, record: &Record<'_>, row: &Row<'_>, shape: &Shape, choices: &Choices) -> Result<(), String> {
        self.counted[0] += 1;
        self.check_cells(record, shape)?;
        if let Some(label) = self.total_label(record, row) {
            self.counted = [self.counted[0] - 1, self.counted[1] + 1];
            return self.total(row, label);
        }
        let tally = row.tally(&mut self.conventions, self.has_side);
        if let Ok(tally) = tally
            && row.get(Role::Client).is_empty()
            && self.is_unlabelled_total(record, row, shape, tally)
        {
            return self.total(row, "");
        }
        let series =
            self.holdings.series(row, (choices, shape.strikes_in_cents), &mut self.conventions, &mut self.findings);
        let (tally, series) = match (tally, series) {
            (Ok(tally), Ok(series)) => (tally, series),
            (Err(_), _)
                if record.filled().filter(|cell| Meaning::of(cell).is_some()).count() > 1 && !row.has_figure() =>
            {
                return Err(format!(
                    "{} is a header that differs from the first. Give all rows the same columns.",
                    quoted(&record.joined())
                ));
            }
            (Err(_), _) if record.filled().count() == 1 && shape.columns.len() > 1 => {
                let mend = format!("Separate its cells with {}, or remove the line.", shape.delimiter.name());
                return Err(format!("{} has no position in the position column. {mend}", quoted(&record.joined())));
            }
            (Err(first), Err(second)) => return Err([first, second].join(" ")),
            (Err(message), _) | (_, Err(message)) => return Err(message),
        };
        self.check_member(row)?;
        if record.cells.len() < shape.columns.len() {
            self.findings.note(SHORT_ROWS, row.line, &record.joined());
        }
        if self.names_contracts && row.get(Role::Contract).is_empty() && row.get(Role::Underlying).is_empty() {
            self.findings.note(NO_CONTRACT, row.line, &record.joined());
        }
        self.totals.count(tally);
        self.holdings.add(row, series, tally.net(), &mut self.findings)
    }

    /// Refuses a record whose cells may not be under their headings.
    fn check_cells(&mut self, record: &Record<'_>, shape: &Shape) -> Result<(), String> {
        let (width, line) = (shape.columns.len(), || quoted(record.text));
        let swallows_rows = |cell: &str| match shape.delimiter {
            Delimiter::Byte(byte) => cell.split(['\n', '\r']).skip(1).any(|line| {
                let cells = line.split(char::from(byte));
                cells.clone().count() >= width && cells.map(super::records::trim).any(is_figure)
            }),
            Delimiter::Spaces => false,
        };
        if record.fault == Some(Fault::OpenQuote) || record.wrapped && record.filled().any(swallows_rows) {
            return Err(format!("A quote in {} is not closed on its line. Close it or remove it.", line()));
        }
        if record.fault.is_some() {
            let mend = "Separate the cells with tabs or commas, or line them up under their headings.";
            return Err(format!("Spaces do not show how {} divides into the {width} columns. {mend}", line()));
        }
        if record.cells.len() <= width {
            return Ok(());
        }
        let is_digits = |column: usize| record.cell(column).bytes().next().is_some_and(|byte| byte.is_ascii_digit());
        let is_amount = |role: Role| role.is_count() || matches!(role, Role::Strike | Role::Size);
        let splits_number = shape.delimiter == Delimiter::COMMA
            && (0..width).any(|column| {
                is_amount(shape.columns[column].role) && !record.cell(column).is_empty() && is_digits(column + 1)
            });
        let (spills, is_longer) = (record.width() > width, record.cells.len() > shape.usual_cells);
        let in_margin = shape.delimiter == Delimiter::TAB || record.cells.len() <= shape.header_cells && !splits_number;
        if spills && in_margin {
            self.findings.note(SIDE_NOTES, record.line, record.cell(record.width() - 1));
        } else if spills || is_longer && splits_number {
            let mend = "Put quotes around a name or number that has the delimiter in it.";
            return Err(format!(
                "{} has {} cells, but the table has {width} columns. {mend}",
                line(),
                record.cells.len()
            ));
        }
        Ok(())
    }

    /// The label of a total row. A client called Total Capital is no total.
    #[inline]
    fn total_label<'a>(&self, record: &'a Record<'_>, row: &Row<'a>) -> Option<&'a str> {
        let lacks_names = row.get(Role::Client).is_empty()
            || self.names_members && row.get(Role::Member).is_empty()
            || self.names_contracts && row.get(Role::Contract).is_empty();
        let label = if lacks_names {
            record.filled().find(|cell| mentions_total(cell))?
        } else {
            NAMES.iter().map(|&role| row.get(role)).find(|cell| mentions_total(cell))?
        };
        let is_name = NAMES.iter().any(|&role| row.get(role) == label);
        let lacks_contract = self.names_contracts && row.get(Role::Contract).is_empty();
        let stands_alone = NAMES.iter().all(|&role| ["", label].contains(&row.get(role)))
            && (self.names_members || self.names_contracts);
        let is_total = match subject(label) {
            _ if !row.get(Role::Account).is_empty() && row.get(Role::Account) != label => false,
            "" => true,
            name => {
                lacks_contract
                    || stands_alone
                    || is_name && self.holdings.party(name).is_some() && self.holdings.party(label).is_none()
            }
        };
        is_total.then_some(label)
    }

    /// Whether a row without a client is a total, and not the member's own position.
    fn is_unlabelled_total(&mut self, record: &Record<'_>, row: &Row<'_>, shape: &Shape, tally: Tally) -> bool {
        let blank = |role| row.get(role).is_empty();
        let lacks_contract = self.names_contracts && blank(Role::Contract);
        if !blank(Role::Account) {
            return false;
        }
        if self.names_members && blank(Role::Member) || lacks_contract && blank(Role::Member) {
            return true;
        }
        if !shape.has(Role::Client) || !self.totals.is_sum(tally, if lacks_contract { 1 } else { 2 }) {
            return false;
        }
        let is_total = lacks_contract || blank(Role::Member) && blank(Role::Contract);
        self.findings.note(if is_total { MAY_BE_POSITION } else { MAY_BE_TOTAL }, row.line, &record.joined());
        is_total
    }

    fn total(&mut self, row: &Row<'_>, label: &str) -> Result<(), String> {
        let [net, long, short] = Role::COUNTS.map(|role| row.count(role, &mut self.conventions));
        let names =
            NAMES[..3].iter().map(|&role| row.get(role)).map(|name| if name == label { subject(name) } else { name });
        let total = Total {
            line: row.line,
            label: label.to_owned(),
            names: names.filter(|name| !name.is_empty()).map(str::to_owned).collect(),
            net: net?,
            long: long?,
            short: short?,
            may_be_gross: self.has_side || words(label).any(|word| is_among(word, "gross")),
        };
        let named_side = words(label)
            .find(|word| is_among(word, "long longs short shorts"))
            .map(|word| word.len() > 4 && !is_among(word, "longs"));
        if row.has_figure() {
            self.totals.add(total.sided(named_side.or(is_short(row.get(Role::Side)))));
        } else {
            self.findings.note(SKIPPED, row.line, label);
        }
        Ok(())
    }

    /// Allocation is by member, so a row without one cannot be placed among rows that have one.
    #[inline]
    fn check_member(&mut self, row: &Row<'_>) -> Result<(), String> {
        const BLANK: &str = "The member is blank, though other rows have one. Fill it in on every row.";
        match (row.get(Role::Member).is_empty(), self.names_members) {
            (true, true) => return Err(BLANK.to_owned()),
            (true, false) => self.memberless.push(row.line),
            (false, true) => {}
            (false, false) => {
                self.names_members = true;
                self.memberless.drain(..).for_each(|line| self.findings.refuse(line, BLANK.to_owned()));
            }
        }
        Ok(())
    }
}
