//! The lines of a report that are not positions. Whatever could be a row is left to be read, or refused, as one.

use super::sections::{Sections, side_of_title};
use crate::spelling::text::{is_among, trim, words};
use crate::table::choices::Role;
use crate::table::grid::{Delimiter, Fault, Memo, NO_VALUE, Record};
use crate::table::layout::{Heading, Layout};
use crate::table::profile::{
    ends_in_date, is_contract, is_counter, is_figure, is_nothing, is_page_line, is_rule, is_spreadsheet_error,
    mentions_total, total_subject,
};
use crate::table::rows::holdings::Holdings;
use crate::table::rows::row::Row;

const TITLES: usize = 20;

pub enum Furniture {
    /// A line of dashes: not worth a mention.
    Rule,
    Header,
    Memo(Memo),
    /// A line of another table in the same statement.
    OtherTable,
    /// A title, or the head or foot of a page.
    Page,
    /// Cells to the right of the table, on a line of their own.
    Margin,
    Section,
    /// Words of no known sort, with nothing of a position about them.
    Unknown,
    RowAboveHeader,
}

/// Tells furniture from rows, by what the furniture so far has said too.
pub struct Classifier {
    pub sections: Sections,
    /// The words of the lines above the header, which come again at the top of each page.
    titles: Vec<String>,
}

impl Classifier {
    pub fn new(sections: Sections) -> Self {
        Self { sections, titles: Vec::new() }
    }

    pub fn classify(
        &mut self,
        record: &Record<'_>,
        row: &Row<'_>,
        layout: &Layout,
        holdings: &Holdings,
    ) -> Option<Furniture> {
        if let Some(memo) = Memo::parse(record.text) {
            return Some(Furniture::Memo(memo));
        }
        if layout.shape.tag.as_ref().is_some_and(|tag| record.cell(0) != tag) {
            return Some(Furniture::OtherTable);
        }
        let has_figure = record.fault.is_none() && row.has_figure();
        if record.line < layout.header_row {
            return self.above_header(record, has_figure, layout);
        }
        if record.line == layout.header_row + 1 && is_units(record, row, layout) {
            return Some(Furniture::Page);
        }
        // A line of furniture has a figure under the position only by chance, and then gives itself away early.
        if has_figure && !may_open_furniture(record, layout) || record.fault == Some(Fault::OpenQuote) {
            return None;
        }
        self.below_header(record, has_figure, layout, holdings)
    }

    fn below_header(
        &mut self,
        record: &Record<'_>,
        has_figure: bool,
        layout: &Layout,
        holdings: &Holdings,
    ) -> Option<Furniture> {
        let text = record.joined();
        let is_sparse = layout.is_spaced() || record.cells.len() < layout.columns.len() || record.filled().count() <= 2;
        // Page is also a surname.
        if has_figure && !layout.is_spaced() && record.cell(0) == "Page" && layout.columns.len() == 2 {
            return None;
        }
        if is_rule(&text) || Delimiter::declared(record.text).is_some() {
            Some(Furniture::Rule)
        } else if repeats_header(&text, layout) {
            Some(Furniture::Header)
        } else if is_counter(&text)
            || record.filled().all(|cell| cell == NO_VALUE)
            || !has_figure && self.titles.contains(&wording(&text))
        {
            Some(Furniture::Page)
        } else if mentions_total(&text) {
            None
        } else if (is_sparse || !has_figure) && self.sections.enter(&cells(record, layout), layout, false) {
            Some(Furniture::Section)
        } else if is_page_line(&text) && (is_sparse && !resembles_row(&text) || !has_figure && text.contains(':')) {
            Some(Furniture::Page)
        } else if layout.shape.delimiter == Delimiter::TAB
            && (0..layout.columns.len()).all(|at| record.cell(at).is_empty())
        {
            Some(Furniture::Margin)
        } else if !has_figure && record.filled().count() == 1 && self.sections.enter_lone(&text) {
            Some(Furniture::Section)
        } else {
            let names_party = holdings.is_holder(text.split(' ').next().unwrap_or_default());
            (!has_figure && !names_party && is_remark(&text, record, layout)).then_some(Furniture::Unknown)
        }
    }

    fn above_header(&mut self, record: &Record<'_>, has_figure: bool, layout: &Layout) -> Option<Furniture> {
        let text = record.joined();
        let first = record.filled().next().unwrap_or_default();
        if is_rule(&text) || Delimiter::declared(record.text).is_some() {
            return Some(Furniture::Rule);
        }
        if has_figure && mentions_total(first) && total_subject(first).is_empty() && !is_counter(&text) {
            return None;
        }
        if self.sections.enter(&cells(record, layout), layout, true) {
            return Some(Furniture::Section);
        }
        let is_title = is_page_line(&text) || is_counter(&text) || first.ends_with(':') || ends_in_date(&text);
        if has_figure && record.filled().count() > 1 && !is_title {
            return Some(Furniture::RowAboveHeader);
        }
        if !is_page_line(&text) && !is_counter(&text) && self.sections.enter_lone(&text) {
            return Some(Furniture::Section);
        }
        if self.titles.len() < TITLES {
            self.titles.push(wording(&text));
        }
        Some(Furniture::Page)
    }
}

/// A line under the header with nobody's name on it, and no digit.
fn is_units(record: &Record<'_>, row: &Row<'_>, layout: &Layout) -> bool {
    let is_unnamed = Role::CODES.iter().all(|&role| is_nothing(row.get(role)));
    let has_value = |cell: &str| cell.contains(|c: char| c.is_ascii_digit()) || is_spreadsheet_error(cell);
    layout.header_row > 0 && is_unnamed && record.filled().count() > 1 && !record.filled().any(has_value)
}

/// A quick test that lets nearly every row by.
fn may_open_furniture(record: &Record<'_>, layout: &Layout) -> bool {
    let first = record.cell(0);
    let is_short_code = first.len() <= 3 || first.ends_with(|c: char| c.is_ascii_digit()) && !first.contains(' ');
    let is_dashes = matches!(first.as_bytes(), [b'-', ..]);
    let may_label = record.width() == 2 && first.len() > 3 && is_among(first, "account client portfolio broker");
    is_dashes
        || may_label
        || !is_short_code && (first.contains(':') || is_opening(first))
        || layout.is_spaced() && is_among(first, "end run as row")
}

fn is_opening(cell: &str) -> bool {
    const OPENINGS: &str = "page printed generated exported produced prepared extracted record row rows report member";
    cell.as_bytes().first().is_some_and(|letter| b"pgerm".contains(&(letter | 0x20)))
        && is_among(cell.split(' ').next().unwrap_or_default(), OPENINGS)
}

/// A line's filled cells. Where spaces divide, a line that is no row has been divided by chance.
fn cells<'a>(record: &'a Record<'_>, layout: &Layout) -> Vec<&'a str> {
    if layout.is_spaced() { vec![record.text] } else { record.filled().collect() }
}

/// A line's words, less the number of its page.
fn wording(text: &str) -> String {
    let words = words(text).take_while(|word| !is_among(word, "page continued contd"));
    words.flat_map(str::chars).flat_map(char::to_lowercase).collect()
}

fn repeats_header(text: &str, layout: &Layout) -> bool {
    let letters = |text| words(text).flat_map(str::chars).map(|c| c.to_ascii_lowercase());
    layout.shape.header_lines.iter().any(|header| letters(text).eq(letters(header)))
}

/// Whether a line without a figure is plainly words, and not a row that has lost its position.
fn is_remark(text: &str, record: &Record<'_>, layout: &Layout) -> bool {
    const SMALL_WORDS: &str = "the a is are was this that of and for to by be not at as on in with";
    let is_sentence = text.ends_with('.') && record.filled().count() == 1 && text.split(' ').count() > 2;
    if is_sentence {
        return true;
    }
    if resembles_row(text) || text.split(' ').any(is_spreadsheet_error) {
        return false;
    }
    let small =
        text.split(' ').filter(|word| word.starts_with(char::is_lowercase) && is_among(word, SMALL_WORDS)).count();
    let is_lone = record.filled().count() == 1;
    if layout.is_spaced() {
        let length = text.split_whitespace().count();
        return small > 1 || !text.split(' ').any(is_figure) && (small > 0 || length + 2 <= layout.columns.len());
    }
    // A client alone has lost its position. A member or a contract alone may head the rows under it.
    let column = record.cells.iter().position(|cell| !cell.is_empty()).and_then(|at| layout.columns.get(at));
    let may_head = column.is_none_or(|column| !column.role.is_count() && column.role != Role::Client);
    let is_short = record.cells.len() < layout.columns.len();
    let is_heading = is_contract(text) || side_of_title(text).is_some() && Heading::of(text).is_known();
    small > 1 && (is_lone || is_short) || is_lone && (may_head || is_heading || is_short && text.contains(' '))
}

/// Whether text could be a row with another delimiter than the table's.
fn resembles_row(text: &str) -> bool {
    let mut pieces = text.split([',', ';', '|', '\t']).map(trim);
    let last = text.split_whitespace().next_back().unwrap_or_default();
    let numbers_page = text.rsplit(' ').nth(1).is_some_and(|word| is_among(word, "page")) && is_page_line(text);
    !ends_in_date(text) && !numbers_page && (is_figure(last) || pieces.clone().count() > 1 && pieces.any(is_figure))
}
