//! A look at the first lines, to find the delimiter, the header and what the columns mean.

use super::aligned::Divider;
use super::choices::{Choices, DecimalMark, Role};
use super::columns::{Columns, Sample};
use super::findings::Note;
use super::furniture::{is_counter, is_page_line};
use super::header::{Candidate, best_candidate};
use super::headings::says_cents;
use super::limits::{COLUMNS, line_too_long, too_many_columns};
use super::reader::Column;
use super::records::{Delimiter, Fault, Record};
use super::row::{Row, is_figure};
use super::total_row::{mentions_total, subject};
use crate::problem::{Problem, excerpt, quoted};

/// How a table is laid out.
pub struct Shape {
    pub delimiter: Delimiter,
    pub divider: Divider,
    /// Zero where there is no header.
    pub header_row: usize,
    pub header_text: String,
    pub columns: Vec<Column>,
    /// How many cells the header and a row have, with the blank ones at their ends.
    pub header_cells: usize,
    pub usual_cells: usize,
    /// By role: whether there is such a column, and whether the first rows fill it in.
    pub has: [Option<bool>; Role::ALL.len()],
    pub strikes_in_cents: bool,
    pub decimal_hint: Option<DecimalMark>,
    pub notes: Vec<Note>,
    /// Why no row can be read.
    pub refusal: Option<Problem>,
}

impl Shape {
    #[inline(never)]
    pub fn survey(text: &str, choices: &Choices) -> Self {
        let Candidate { delimiter, mut divider, header, rows } = best_candidate(text, choices.header_row);
        let header = header.unwrap_or_default();
        let mut data: Vec<_> = rows.iter().filter(|row| is_typical(row)).collect();
        // The only member may have a name that opens as a total or a note does.
        if data.is_empty() && header.line > 0 {
            data.extend(rows.iter().filter(|row| row.fault.is_none() && row.filled().count() > 3));
        }
        let width = if header.line > 0 { header.width() } else { commonest(data.iter().map(|row| row.width())) };
        data.retain(|row| row.filled().count() > 1 || width < 3);
        let samples: Vec<_> = (0..width.min(COLUMNS)).map(|at| Sample::of(at, header.cell(at), &data)).collect();
        let assigned = Columns::assign(&samples, header.line, choices);
        let columns: Vec<_> = samples.iter().zip(&assigned.roles).map(|(sample, &role)| column(sample, role)).collect();
        let headed_cents = columns.iter().any(|column| column.role == Role::Strike && says_cents(&column.heading));
        let fewest_cells = data.iter().map(|row| row.cells.len()).min().unwrap_or(0);
        divider.roles.clone_from(&assigned.roles);
        Self {
            delimiter,
            divider,
            header_row: header.line,
            header_text: header.text.to_owned(),
            header_cells: header.cells.len(),
            usual_cells: fewest_cells.max(header.cells.len()).max(width),
            has: Role::ALL.map(|role| Some(!columns.iter().find(|column| column.role == role)?.samples.is_empty())),
            columns,
            strikes_in_cents: choices.strikes_in_cents.unwrap_or(headed_cents),
            decimal_hint: assigned.decimal_hint(&samples),
            notes: assigned.notes,
            refusal: refusal(&header, &rows, width, choices).or(assigned.question.filter(|_| width > 0)),
        }
    }

    pub fn is_spaced(&self) -> bool {
        self.delimiter == Delimiter::Spaces
    }

    pub fn has(&self, role: Role) -> bool {
        self.has[role as usize].is_some()
    }

    /// Whether the table has such a column, and its first rows fill it in.
    pub fn fills(&self, role: Role) -> bool {
        self.has[role as usize] == Some(true)
    }

    /// Whether `row` leaves blank a cell that other rows fill in.
    #[inline(always)]
    pub fn lacks(&self, row: &Row<'_>, role: Role) -> bool {
        row.get(role).is_empty() && self.fills(role)
    }
}

/// Whether a line is fit to show what the columns hold.
fn is_typical(row: &Record<'_>) -> bool {
    let first = row.filled().next().unwrap_or_default();
    let is_total = mentions_total(first) && subject(first).is_empty();
    row.fault.is_none() && row.filled().any(is_figure) && !is_total && !is_page_line(first) && !is_counter(row.text)
}

fn column(sample: &Sample<'_>, role: Role) -> Column {
    let samples = sample.cells.iter().take(3).map(|cell| excerpt(cell)).collect();
    Column { heading: excerpt(&sample.heading.replace(['\n', '\r'], " ")), role, samples }
}

fn refusal(header: &Record<'_>, rows: &[Record<'_>], width: usize, choices: &Choices) -> Option<Problem> {
    if let Some(long) = rows.iter().chain([header]).find(|row| row.fault == Some(Fault::TooLong)) {
        return Some(line_too_long(long.line));
    }
    if let Some(line) = choices.header_row.filter(|&line| line != header.line) {
        let question = format!("Line {line} has no headings. Give the line that has, or 0 if there is no header.");
        return Some(Problem::field("header_row", question));
    }
    match width {
        0 => rows.first().map(no_table),
        1..=COLUMNS => None,
        _ => Some(too_many_columns(header.line.max(1))),
    }
}

fn no_table(first: &Record<'_>) -> Problem {
    let mend = "Give one position a line, under a header such as member,client,contract,position.";
    Problem::line(first.line, format!("No table of positions was found from {} on. {mend}", quoted(first.text)))
}

/// The value that occurs most, and of two such the greater.
fn commonest(values: impl Iterator<Item = usize> + Clone) -> usize {
    values.clone().max_by_key(|&value| (values.clone().filter(|&other| other == value).count(), value)).unwrap_or(0)
}
