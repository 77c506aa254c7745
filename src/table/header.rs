//! Finding the delimiter and the header, by trying each on the first lines.

use super::aligned::Divider;
use super::headings::Meaning;
use super::limits::COLUMNS;
use super::records::{Cursor, Delimiter, Fault, Record, trim};
use super::row::is_figure;
use super::words::{is_spreadsheet_error, strip_prefix};
use crate::spelling::number::is_number;

/// How many filled lines may stand above the header, and how many rows are sampled below it.
const LINES: usize = 100;
const SAMPLE_BYTES: usize = 400_000;

/// One way to read the first lines.
pub struct Candidate<'a> {
    pub delimiter: Delimiter,
    pub divider: Divider,
    pub header: Option<Record<'a>>,
    pub rows: Vec<Record<'a>>,
}

/// The delimiter that Excel's `sep=;` line names.
pub fn declared_delimiter(line: &str) -> Option<Delimiter> {
    let declared = strip_prefix(line.trim_start_matches(['\u{FEFF}', '"']), "sep=")?.bytes().next()?;
    (declared == b'\t' || declared.is_ascii_punctuation() && declared != b'"').then_some(Delimiter::Byte(declared))
}

pub fn best_candidate(text: &str, header_row: Option<usize>) -> Candidate<'_> {
    let declared = declared_delimiter(text).filter(|declared| !Delimiter::ALL.contains(declared));
    let mut readings: Vec<_> =
        declared.into_iter().chain(Delimiter::ALL).map(|d| (d, first_records(text, d, header_row))).collect();
    let mut best: Option<(Score, usize, usize)> = None;
    for (reading, (delimiter, records)) in readings.iter().enumerate().filter(|_| header_row != Some(0)) {
        // A delimiter that divides no line cannot do better, and spaces are a last resort.
        let is_found = best.is_some_and(|(score, ..)| score.has_figures && score.names > 1);
        if is_found && records.iter().all(|record| record.cells.len() < 2) {
            continue;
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
        return Candidate::stacked(delimiter, &records, at)
            .unwrap_or_else(|| Candidate::under(delimiter, &records[at..]));
    }
    Candidate::without_names(readings, header_row.is_none())
}

/// The filled records from the top, or from the line that the user says is the header.
fn first_records(text: &str, delimiter: Delimiter, header_row: Option<usize>) -> Vec<Record<'_>> {
    let (mut cursor, mut record, mut records, mut bytes) = (Cursor::default(), Record::default(), Vec::new(), 0);
    while records.len() < 2 * LINES && bytes < SAMPLE_BYTES && cursor.advance(text, delimiter, &mut record) {
        if cursor.is_past_limit() {
            break;
        }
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

    /// A header of two lines, one of which is at `at`: "Position" over "Long" and "Short", or "Client" over "Code".
    fn stacked(delimiter: Delimiter, records: &[Record<'a>], at: usize) -> Option<Self> {
        let names = |record: &Record<'_>| record.filled().filter(|cell| Meaning::of(cell).is_some()).count();
        [at + 1, at].into_iter().filter(|_| delimiter != Delimiter::Spaces).find_map(|last| {
            let (upper, lower) = (records.get(last.checked_sub(1)?)?, records.get(last)?);
            let is_words = |record: &Record<'_>| {
                record.filled().count() > 1
                    && !record.filled().any(is_figure)
                    && record.text.contains(char::is_alphabetic)
            };
            if upper.line + 1 != lower.line || !is_words(upper) || !is_words(lower) {
                return None;
            }
            let mut candidate = Self::under(delimiter, &records[last..]);
            let header = candidate.header.as_mut()?;
            let (mut lower_is_headings, mut all_join) = (true, true);
            header.cells = (0..upper.cells.len().max(lower.cells.len()))
                .map(|column| {
                    let (upper, lower) = (upper.cell(column), lower.cell(column));
                    let both = trim(&[upper, " ", lower].concat()).to_owned();
                    let known = [&both, lower].into_iter().find(|heading| Meaning::of(heading).is_some());
                    lower_is_headings &= known.is_some() || Meaning::of(upper).is_none();
                    all_join &= Meaning::of(&both).is_some();
                    known.unwrap_or(&both).to_owned().into()
                })
                .collect();
            let gains = if last == at { names(header) > names(lower) } else { names(header) >= names(upper) };
            ((gains || all_join) && lower_is_headings).then_some(candidate)
        })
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
