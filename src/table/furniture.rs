//! The lines of a report that are not positions. Whatever could be a row is left to be read, or refused, as one.

use super::choices::Role;
use super::header::declared_delimiter;
use super::holdings::Holdings;
use super::records::{Delimiter, Fault, Record, trim};
use super::row::{Row, is_figure};
use super::sections::Sections;
use super::survey::Shape;
use super::total_row::{mentions_total, subject};
use super::words::{is_among, is_spreadsheet_error, words};
use crate::spelling::date::WrittenDate;

const TITLES: usize = 20;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Furniture {
    /// A line of dashes or a repeated header: not worth a mention.
    Rule,
    /// A title, or the head or foot of a page.
    Page,
    /// Cells to the right of the table, on a line of their own.
    Margin,
    Section,
    /// Words of no known sort, with nothing of a position about them.
    Unknown,
    RowAboveHeader,
}

/// What the furniture so far has said.
#[derive(Default)]
pub struct Report {
    pub sections: Sections,
    /// The letters of the lines above the header, which come again at the top of each page.
    titles: Vec<String>,
}

impl Report {
    #[inline]
    pub fn classify(
        &mut self,
        record: &Record<'_>,
        row: &Row<'_>,
        shape: &Shape,
        holdings: &Holdings,
    ) -> Option<Furniture> {
        let has_figure = record.fault.is_none() && row.has_figure();
        if record.line < shape.header_row {
            return self.above_header(record, has_figure, shape);
        }
        // A line of furniture has a figure under the position only by chance, and then gives itself away early.
        if has_figure && !may_open_furniture(record, shape) || record.fault == Some(Fault::OpenQuote) {
            return None;
        }
        self.below_header(record, has_figure, shape, holdings)
    }

    #[inline(never)]
    fn below_header(
        &mut self,
        record: &Record<'_>,
        has_figure: bool,
        shape: &Shape,
        holdings: &Holdings,
    ) -> Option<Furniture> {
        let text = record.joined();
        let is_sparse = shape.is_spaced() || record.cells.len() < shape.columns.len() || record.filled().count() <= 2;
        // Page is also a surname.
        if has_figure && !shape.is_spaced() && record.cell(0) == "Page" && shape.columns.len() == 2 {
            return None;
        }
        if is_rule(&text) || repeats_header(&text, shape) || declared_delimiter(record.text).is_some() {
            Some(Furniture::Rule)
        } else if is_counter(&text) || !has_figure && self.titles.contains(&letters(&text)) {
            Some(Furniture::Page)
        } else if mentions_total(&text) {
            None
        } else if (is_sparse || !has_figure) && self.sections.enter(&cells(record, shape), &|_| true) {
            Some(Furniture::Section)
        } else if is_page_line(&text) && (is_sparse && !resembles_row(&text) || !has_figure && text.contains(':')) {
            Some(Furniture::Page)
        } else if shape.delimiter == Delimiter::TAB && (0..shape.columns.len()).all(|at| record.cell(at).is_empty()) {
            Some(Furniture::Margin)
        } else {
            let names_party = holdings.party(text.split(' ').next().unwrap_or_default()).is_some();
            (!has_figure && !names_party && is_remark(&text, record, shape)).then_some(Furniture::Unknown)
        }
    }

    #[inline(never)]
    fn above_header(&mut self, record: &Record<'_>, has_figure: bool, shape: &Shape) -> Option<Furniture> {
        let text = record.joined();
        let first = record.filled().next().unwrap_or_default();
        if is_rule(&text) || declared_delimiter(record.text).is_some() {
            return Some(Furniture::Rule);
        }
        if has_figure && mentions_total(first) && subject(first).is_empty() && !is_counter(&text) {
            return None;
        }
        // A title's "Account: 1234" must not claim the rows whose client is blank on purpose.
        if self.sections.enter(&cells(record, shape), &|role| !shape.fills(role)) {
            return Some(Furniture::Section);
        }
        let is_title = is_page_line(&text) || is_counter(&text) || first.ends_with(':') || ends_in_date(&text);
        if has_figure && record.filled().count() > 1 && !is_title {
            return Some(Furniture::RowAboveHeader);
        }
        if self.titles.len() < TITLES {
            self.titles.push(letters(&text));
        }
        Some(Furniture::Page)
    }
}

/// A quick test that lets nearly every row by.
#[inline]
fn may_open_furniture(record: &Record<'_>, shape: &Shape) -> bool {
    let first = record.cell(0);
    let is_short_code = first.len() <= 3 || first.ends_with(|c: char| c.is_ascii_digit()) && !first.contains(' ');
    let is_dashes = matches!(first.as_bytes(), [b'-', ..]);
    is_dashes
        || !is_short_code && (first.contains(':') || is_opening(first))
        || shape.is_spaced() && is_among(first, "end run as row")
}

fn is_opening(cell: &str) -> bool {
    const OPENINGS: &str = "page printed generated exported produced prepared extracted record row rows report member";
    cell.as_bytes().first().is_some_and(|letter| b"pgerm".contains(&(letter | 0x20)))
        && is_among(cell.split(' ').next().unwrap_or_default(), OPENINGS)
}

/// A line's filled cells. Where spaces divide, a line that is no row has been divided by chance.
fn cells<'a>(record: &'a Record<'_>, shape: &Shape) -> Vec<&'a str> {
    if shape.is_spaced() { vec![record.text] } else { record.filled().collect() }
}

fn letters(text: &str) -> String {
    text.chars().filter(char::is_ascii_alphabetic).collect()
}

fn is_rule(text: &str) -> bool {
    text.chars().all(|c| "-=_+*|:~. –—".contains(c) || ('─'..='╿').contains(&c))
}

fn repeats_header(text: &str, shape: &Shape) -> bool {
    shape.header_row > 0 && letters(text).eq_ignore_ascii_case(&letters(&shape.header_text))
}

/// A page number, or a count of rows.
pub fn is_counter(text: &str) -> bool {
    let words: Vec<_> = words(text).take(30).collect();
    let is_page = |at: &[&str]| matches!(at, [page, number, ..] if is_among(page, "page") && is_figure(number));
    let counts = |word: &str| is_among(word, "row rows record records");
    match words[..] {
        [_, _] | [_, _, _] if is_page(&words) => text.contains('/') || words.len() == 2 && text.starts_with("Page"),
        [number, what] | [number, what, "selected" | "affected"] if is_figure(number) => counts(what),
        [what, number] => counts(what) && is_figure(number),
        [what, "count" | "Count", _] | ["Total" | "total" | "TOTAL", what, _] | [_, "of", what, _] if counts(what) => {
            true
        }
        _ => words.windows(4).any(|at| is_page(at) && is_among(at[2], "of") && is_figure(at[3])),
    }
}

/// Whether `text` opens as the head or foot of a page does.
pub fn is_page_line(text: &str) -> bool {
    const OPENINGS: &str = "printed generated exported produced prepared extracted confidential disclaimer continued";
    const LABELS: &str = "note notes source date time user report run created";
    let mut words = words(text);
    let (first, second) = (words.next().unwrap_or_default(), words.next().unwrap_or_default());
    let opens = |a, b| is_among(first, a) && is_among(second, b);
    is_among(first, OPENINGS)
        || is_among(first, LABELS) && text.split_once(':').is_some_and(|(label, _)| label.len() < 20)
        || opens("end", "of")
        || opens("as", "at of")
        || opens("run report print business", "date time generated")
        || text.starts_with("# ")
}

/// Whether a line without a figure is plainly words, and not a row that has lost its position.
fn is_remark(text: &str, record: &Record<'_>, shape: &Shape) -> bool {
    const SMALL_WORDS: &str = "the a is are was this that of and for to by be not at as on in with";
    if resembles_row(text) || text.split(' ').any(is_spreadsheet_error) {
        return false;
    }
    let small =
        text.split(' ').filter(|word| word.starts_with(char::is_lowercase) && is_among(word, SMALL_WORDS)).count();
    let is_lone = record.filled().count() == 1;
    if shape.is_spaced() {
        let length = text.split_whitespace().count();
        return small > 1 || !text.split(' ').any(is_figure) && (small > 0 || length + 2 <= shape.columns.len());
    }
    // A client alone has lost its position. A member or a contract alone may head the rows under it.
    let column = record.cells.iter().position(|cell| !cell.is_empty()).and_then(|at| shape.columns.get(at));
    let may_head = column.is_none_or(|column| !column.role.is_count() && column.role != Role::Client);
    let is_short = record.cells.len() < shape.columns.len();
    small > 1 && (is_lone || is_short) || is_lone && (may_head || is_short && text.contains(' '))
}

/// Whether text could be a row with another delimiter than the table's.
fn resembles_row(text: &str) -> bool {
    let mut pieces = text.split([',', ';', '|', '\t']).map(trim);
    let last = text.split_whitespace().next_back().unwrap_or_default();
    let numbers_page = text.rsplit(' ').nth(1).is_some_and(|word| is_among(word, "page")) && is_page_line(text);
    !ends_in_date(text) && !numbers_page && (is_figure(last) || pieces.clone().count() > 1 && pieces.any(is_figure))
}

/// "June 2018", or "June 12, 2018".
fn ends_in_date(text: &str) -> bool {
    let starts = text.rmatch_indices(' ').skip(1).take(2).map(|(at, _)| at).chain([0]);
    let is_year = text.rsplit(' ').next().is_some_and(|year| year.len() == 4 && year.starts_with("20"));
    is_year
        && starts
            .map(|at| &text[at..])
            .any(|end| end.contains(char::is_alphabetic) && WrittenDate::parse(end).is_some())
}
