//! A look at the first lines, to find the delimiter, the header and what the columns mean.

use super::aligned::Divider;
use super::choices::{Choices, DecimalMark, Role};
use super::columns::{Columns, Sample};
use super::findings::Note;
use super::furniture::is_page_line;
use super::headings::{Meaning, says_cents};
use super::limits::{COLUMNS, line_too_long, too_many_columns};
use super::number::is_number;
use super::reader::Column;
use super::records::{Cursor, Delimiter, Fault, Record, trim};
use super::row::is_figure;
use super::totals::mentions_total;
use super::words::{is_spreadsheet_error, strip_prefix};
use crate::problem::{Problem, excerpt, quoted};

/// How many filled lines may stand above the header, and how many rows are sampled below it.
const LINES: usize = 100;
const SAMPLE_BYTES: usize = 400_000;

/// How a table is laid out.
pub struct Shape {
    pub delimiter: Delimiter,
    pub divider: Divider,
    /// Zero where there is no header.
    pub header_row: usize,
    pub columns: Vec<Column>,
    /// How many cells a row has, with the blank ones at its end.
    pub usual_cells: usize,
    pub header_cells: usize,
    pub strikes_in_cents: bool,
    pub decimal_hint: Option<DecimalMark>,
    pub notes: Vec<Note>,
    /// Why no row can be read.
    pub refusal: Option<Problem>,
}

/// One way to read the first lines.
struct Candidate<'a> {
    delimiter: Delimiter,
    divider: Divider,
    header: Option<Record<'a>>,
    rows: Vec<Record<'a>>,
}

impl Shape {
    pub fn survey(text: &str, choices: &Choices) -> Self {
        let Candidate { delimiter, mut divider, header, rows } = best_candidate(text, choices.header_row);
        let header_row = header.as_ref().map_or(0, |header| header.line);
        let is_row = |row: &&Record<'_>| {
            row.fault.is_none()
                && row.filled().any(is_figure)
                && !row.filled().next().is_some_and(|first| mentions_total(first) || is_page_line(first))
        };
        let mut data: Vec<_> = rows.iter().filter(is_row).collect();
        let width = header.as_ref().map_or_else(|| commonest(data.iter().map(|row| row.width())), Record::width);
        data.retain(|row| row.filled().count() > 1 || width < 3);
        let heading = |column| header.as_ref().map_or("", |header| header.cell(column));
        let samples: Vec<_> =
            (0..width.min(COLUMNS)).map(|column| Sample::of(column, heading(column), &data)).collect();
        let assigned = Columns::assign(&samples, header_row, choices);

        let first_line = rows.first().map_or(1, |row| row.line);
        let refusal =
            match (choices.header_row, rows.iter().chain(&header).find(|row| row.fault == Some(Fault::TooLong))) {
                (_, Some(long)) => Some(line_too_long(long.line)),
                _ if width > COLUMNS => Some(too_many_columns(if header_row > 0 { header_row } else { first_line })),
                (Some(line), _) if line != header_row => Some(Problem::field(
                    "header_row",
                    format!("Line {line} has no headings. Give the line that has, or 0 if there is no header."),
                )),
                _ if width == 0 => rows.first().map(no_table),
                _ => assigned.question.clone(),
            };
        let columns: Vec<_> = samples
            .iter()
            .zip(&assigned.roles)
            .map(|(sample, &role)| Column {
                heading: excerpt(&sample.heading.replace(['\n', '\r'], " ")),
                role,
                samples: sample.cells.iter().take(3).map(|cell| excerpt(cell)).collect(),
            })
            .collect();
        let headed_cents = columns.iter().any(|column| column.role == Role::Strike && says_cents(&column.heading));
        divider.roles.clone_from(&assigned.roles);
        let fewest_cells = data.iter().map(|row| row.cells.len()).min().unwrap_or(0);
        Self {
            delimiter,
            divider,
            header_row,
            columns,
            usual_cells: fewest_cells.max(header.as_ref().map_or(width, |header| header.cells.len())),
            header_cells: header.as_ref().map_or(0, |header| header.cells.len()),
            strikes_in_cents: choices.strikes_in_cents.unwrap_or(headed_cents),
            decimal_hint: assigned.decimal_hint(&samples),
            notes: assigned.notes,
            refusal,
        }
    }

    pub fn has(&self, role: Role) -> bool {
        self.columns.iter().any(|column| column.role == role)
    }

    /// Whether the table has such a column, and its first rows fill it in.
    pub fn fills(&self, role: Role) -> bool {
        self.columns.iter().any(|column| column.role == role && !column.samples.is_empty())
    }
}

fn no_table(first: &Record<'_>) -> Problem {
    let mend = "Give one position a line, under a header such as member,client,contract,position.";
    Problem::line(first.line, format!("No table of positions was found from {} on. {mend}", quoted(first.text)))
}

/// The delimiter that Excel's `sep=;` line names.
pub fn declared_delimiter(line: &str) -> Option<Delimiter> {
    let declared = strip_prefix(line.trim_start_matches(['\u{FEFF}', '"']), "sep=")?.bytes().next()?;
    (declared == b'\t' || declared.is_ascii_punctuation() && declared != b'"').then_some(Delimiter::Byte(declared))
}

fn best_candidate(text: &str, header_row: Option<usize>) -> Candidate<'_> {
    let declared = declared_delimiter(text).filter(|declared| !Delimiter::ALL.contains(declared));
    let mut readings: Vec<_> =
        declared.into_iter().chain(Delimiter::ALL).map(|d| (d, first_records(text, d, header_row))).collect();
    let mut best: Option<(Score, usize, usize)> = None;
    for (reading, (delimiter, records)) in readings.iter().enumerate().filter(|_| header_row != Some(0)) {
        // Dividing by spaces is slow, and a last resort.
        if *delimiter == Delimiter::Spaces && best.is_some_and(|(score, ..)| score.has_figures && score.names > 1) {
            break;
        }
        for at in (0..records.len().min(LINES)).filter(|&at| header_row.is_none_or(|line| records[at].line == line)) {
            let Some(score) = Score::of(*delimiter, &records[at..], header_row.is_some()) else { continue };
            if best.is_none_or(|(best, ..)| score > best) {
                best = Some((score, reading, at));
            }
            if score.has_figures && score.names > 2 {
                break;
            }
        }
    }
    if let Some((_, reading, at)) = best {
        let (delimiter, records) = readings.swap_remove(reading);
        return Candidate::under(delimiter, &records[at..]);
    }
    Candidate::without_names(readings, header_row.is_none())
}

/// The filled records from the top, or from the line that the user says is the header.
fn first_records(text: &str, delimiter: Delimiter, header_row: Option<usize>) -> Vec<Record<'_>> {
    let (mut cursor, mut record, mut records, mut bytes) = (Cursor::default(), Record::default(), Vec::new(), 0);
    while records.len() < 2 * LINES && bytes < SAMPLE_BYTES && cursor.advance(text, delimiter, &mut record) {
        let wanted =
            record.line >= header_row.unwrap_or(0) && record.width() > 0 && declared_delimiter(record.text).is_none();
        if wanted || record.fault == Some(Fault::TooLong) {
            bytes += record.text.len();
            records.push(record.clone());
        }
    }
    records
}

/// How much a line looks like the header. The fields are in order of weight.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Score {
    /// It names a column of contracts, and there are figures beneath.
    has_figures: bool,
    names: usize,
    is_divided: bool,
}

impl Score {
    fn of(delimiter: Delimiter, records: &[Record<'_>], chosen: bool) -> Option<Self> {
        let first = records.first().filter(|first| first.text.len() < SAMPLE_BYTES / 10 || chosen)?;
        // A row has figures where a header has names, and most lines are turned away here.
        let figures = first.filled().filter(|cell| is_figure(cell)).count();
        let ends_in_figure =
            delimiter == Delimiter::Spaces && first.text.split_whitespace().next_back().is_some_and(is_figure);
        if !chosen
            && (ends_in_figure || figures * 4 > first.filled().count() || figures == 1 && first.filled().count() < 6)
        {
            return None;
        }
        let Candidate { header, rows, .. } = Candidate::under(delimiter, &records[..records.len().min(20)]);
        let meanings: Vec<_> = header?.cells.iter().take(COLUMNS).map(|cell| Meaning::of(cell)).collect();
        let has_figures = meanings.iter().enumerate().any(|(column, meaning)| {
            meaning.is_some_and(|meaning| meaning.role.is_count())
                && rows.iter().any(|row| row.fault.is_none() && is_figure(row.cell(column)))
        });
        let names = meanings.iter().flatten().count();
        let is_divided = meanings.len() > 1;
        // "Client positions" is a title, unless it is all there is.
        let plausible = names > 1 && (delimiter != Delimiter::Spaces || names > 2 || rows.is_empty());
        (chosen || has_figures || plausible).then_some(Self { has_figures, names, is_divided })
    }
}

impl<'a> Candidate<'a> {
    /// The first of `records` as the header of the rest.
    fn under(delimiter: Delimiter, records: &[Record<'a>]) -> Self {
        let mut header = records.first().cloned();
        let divider =
            header.as_mut().filter(|_| delimiter == Delimiter::Spaces).map(Divider::under).unwrap_or_default();
        Self { delimiter, divider, header, rows: records.iter().skip(1).take(LINES).cloned().collect() }.divided()
    }

    fn divided(mut self) -> Self {
        if self.delimiter == Delimiter::Spaces {
            self.rows.iter_mut().for_each(|row| self.divider.divide(row));
        }
        self
    }

    /// The delimiter that gives most lines a figure, where no line has a known heading.
    fn without_names(readings: Vec<(Delimiter, Vec<Record<'a>>)>, may_have_header: bool) -> Self {
        let mut best = Self { delimiter: Delimiter::TAB, divider: Divider::default(), header: None, rows: Vec::new() };
        let mut most = None;
        for (delimiter, rows) in readings {
            let candidate = Self { delimiter, divider: Divider::default(), header: None, rows }.divided();
            // A lone 1,250 is one number, and not client 1 with 250 contracts.
            let is_split =
                |row: &&Record<'_>| row.width() > 1 && !is_number(trim(row.text)) && row.filled().any(is_figure);
            let split = candidate.rows.iter().filter(is_split).count();
            // Titles have spaces too, so spaces have to win clearly.
            let split = if delimiter == Delimiter::Spaces && most > Some(0) { split / 3 } else { split };
            if Some(split) > most {
                (best, most) = (candidate, Some(split));
            }
        }
        if may_have_header && best.opens_with_headings() {
            return Self::under(best.delimiter, &best.rows);
        }
        best
    }

    /// Whether the first line is words over columns that hold something else: headings that are not known.
    fn opens_with_headings(&self) -> bool {
        let [first, second, ..] = self.rows.as_slice() else { return false };
        let is_word = |(cell, below): (&str, &str)| {
            !cell.eq_ignore_ascii_case(below)
                && !is_spreadsheet_error(cell)
                && !cell.contains(|c: char| c.is_ascii_digit())
        };
        self.delimiter != Delimiter::Spaces
            && first.width() > 1
            && first.filled().count() == second.width()
            && first.filled().zip(second.filled()).all(is_word)
    }
}

/// The value that occurs most, and of two such the greater.
fn commonest(values: impl Iterator<Item = usize> + Clone) -> usize {
    values.clone().max_by_key(|&value| (values.clone().filter(|&other| other == value).count(), value)).unwrap_or(0)
}
