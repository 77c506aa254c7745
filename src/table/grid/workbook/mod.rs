//! A workbook's sheets as tab-separated text, whose line numbers are the sheet's row numbers.

mod archive;
mod cell;
mod lines;
mod open_document;
mod refusal;
mod web_page;

use std::io::Cursor;

use calamine::{
    Data, DataRef, Dimensions, Ods, Range, Reader, SheetType, SheetVisible, Xls, XlsError, XlsOptions, Xlsb, Xlsx,
};

use self::archive::{Contents, Kind};
use self::lines::Lines;
use self::refusal::{DENSE_CELLS, too_many_cells, unreadable};
use super::decode::ENCRYPTED;
use super::memo::NO_VALUE;
use crate::problem::{Problem, quoted};

type Bytes<'a> = Cursor<&'a [u8]>;

pub struct Workbook<'a> {
    pub sheets: Vec<Sheet>,
    /// The first row so far whose format says more than its values, in words. Only .xlsx files tell.
    pub unread_format: Option<String>,
    format: Format<'a>,
}

pub struct Sheet {
    pub name: String,
    pub is_visible: bool,
}

enum Format<'a> {
    Xlsx(Box<Xlsx<Bytes<'a>>>, Contents),
    Xlsb(Box<Xlsb<Bytes<'a>>>),
    Xls(Box<Xls<Bytes<'a>>>),
    /// With the merged cells of each sheet.
    Ods(Box<Ods<Bytes<'a>>>, Vec<Vec<Dimensions>>),
    WebPage(&'a [u8]),
}

impl<'a> Workbook<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Problem> {
        let format = Format::open(bytes)?;
        let all = match &format {
            Format::Xlsx(book, _) => book.sheets_metadata(),
            Format::Xlsb(book) => book.sheets_metadata(),
            Format::Xls(book) => book.sheets_metadata(),
            Format::Ods(book, _) => book.sheets_metadata(),
            Format::WebPage(_) => {
                return Ok(Self {
                    sheets: vec![Sheet { name: "Table".into(), is_visible: true }],
                    unread_format: None,
                    format,
                });
            }
        };
        let sheet = |sheet: &calamine::Sheet| Sheet {
            name: sheet.name.clone(),
            is_visible: sheet.visible == SheetVisible::Visible,
        };
        let sheets = all.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet).map(sheet).collect();
        Ok(Self { sheets, unread_format: None, format })
    }

    /// Its first `most` cells. `counts` are the columns of contracts, where a merged number cannot hold for each row.
    pub fn text(&mut self, sheet: usize, most: usize, counts: &[usize]) -> Result<String, Problem> {
        let (name, mut lines) = (&self.sheets[sheet].name, Lines::new(most, counts));
        match &mut self.format {
            Format::Xlsx(book, contents) => {
                let unread = stream_xlsx(book, contents, name, &mut lines)?;
                self.unread_format = self.unread_format.take().or(unread.filter(|_| lines.takes_all()));
            }
            Format::Xlsb(book) => {
                lines.merge(&book.merge_cells_by_sheet_name(name).map_err(|_| unreadable())?);
                let mut cells = book.worksheet_cells_reader(name).map_err(|_| unreadable())?;
                while let Some(cell) = cells.next_cell().map_err(|_| unreadable())?.filter(|_| !lines.is_full()) {
                    lines.put(cell.get_position(), &cell::text(cell.get_value(), ""))?;
                }
            }
            Format::Xls(book) => {
                lines.merge(&book.merge_cells_by_sheet_name(name).unwrap_or_default());
                put_range(&book.worksheet_range(name).map_err(|_| unreadable())?, &Range::empty(), &mut lines)?;
            }
            Format::Ods(book, merged) => {
                lines.merge(merged.get(sheet).map_or(&[], Vec::as_slice));
                let formulas = book.worksheet_formula(name).map_err(|_| unreadable())?;
                put_range(&book.worksheet_range(name).map_err(|_| unreadable())?, &formulas, &mut lines)?;
            }
            Format::WebPage(html) => web_page::read(html, &mut lines)?,
        }
        Ok(lines.finish())
    }
}

impl<'a> Format<'a> {
    fn open(bytes: &'a [u8]) -> Result<Self, Problem> {
        let reader = Cursor::new(bytes);
        if bytes.starts_with(&[0xD0, 0xCF]) {
            let mut options = XlsOptions::default();
            options.max_cells = DENSE_CELLS;
            return match Xls::new_with_options(reader, options) {
                Ok(book) => Ok(Self::Xls(book.into())),
                Err(XlsError::Password) => Err(Problem::whole(ENCRYPTED)),
                Err(XlsError::CellLimitExceeded { .. }) => Err(too_many_cells()),
                Err(_) => Err(unreadable()),
            };
        }
        if !bytes.starts_with(b"PK") {
            return Ok(Self::WebPage(bytes));
        }
        let contents = archive::inspect(bytes)?;
        match contents.kind {
            Kind::Xlsx => Xlsx::new(reader).ok().map(|book| Self::Xlsx(book.into(), contents)),
            Kind::Xlsb => Xlsb::new(reader).ok().map(|book| Self::Xlsb(book.into())),
            Kind::Ods => {
                let merged = open_document::measure(bytes)?;
                Ods::new(reader).ok().map(|book| Self::Ods(book.into(), merged))
            }
        }
        .ok_or_else(unreadable)
    }
}

/// Streams the cells: calamine's own ranges are dense, so one far cell would exhaust memory.
/// Gives the first format that is not read.
fn stream_xlsx(
    book: &mut Xlsx<Bytes<'_>>,
    contents: &Contents,
    name: &str,
    lines: &mut Lines,
) -> Result<Option<String>, Problem> {
    if contents.has_merged_cells && lines.takes_all() {
        lines.merge(&book.merge_cells_by_sheet_name(name).map_err(|_| unreadable())?);
    }
    // calamine gives a cell with its formula or with its style, so formulas take a pass of their own.
    let mut valueless = Vec::new();
    if contents.has_formulas && lines.takes_all() {
        let mut cells = book.worksheet_cells_reader(name).map_err(|_| unreadable())?;
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(|_| unreadable())? {
            valueless.extend((cell.formula.is_some() && cell.value == DataRef::Empty).then_some(cell.pos));
        }
    }
    let mut unread = None;
    let mut cells = book.worksheet_cells_reader(name).map_err(|_| unreadable())?;
    while let Some((cell, style)) =
        cells.next_cell_with_style_id().map_err(|_| unreadable())?.filter(|_| !lines.is_full())
    {
        let ((row, column), style) = (cell.get_position(), cells.styles().get(style));
        unread = unread.or_else(|| {
            let looks = cell::unread_format(cell.get_value(), style?, lines.is_count(column))?;
            Some(format!("row {} of {} {looks}", u64::from(row) + 1, quoted(name)))
        });
        let text = match valueless.binary_search(&cell.get_position()) {
            Ok(_) => NO_VALUE.into(),
            Err(_) => cell::text(cell.get_value(), style.map_or("", cell::number_format)),
        };
        lines.put((row, column), &text)?;
    }
    Ok(unread)
}

fn put_range(values: &Range<Data>, formulas: &Range<String>, lines: &mut Lines) -> Result<(), Problem> {
    let Some(((top, left), (bottom, right))) = values.start().zip(values.end()) else { return Ok(()) };
    let (bottom, right) = formulas.end().map_or((bottom, right), |end| (bottom.max(end.0), right.max(end.1)));
    for place in (top..=bottom).flat_map(|row| (left..=right).map(move |column| (row, column))) {
        match values.get_value(place).unwrap_or(&Data::Empty) {
            _ if lines.is_full() => break,
            Data::Empty if formulas.get_value(place).is_some_and(|formula| !formula.is_empty()) => {
                lines.put(place, NO_VALUE)?
            }
            Data::Empty => {}
            value => lines.put(place, &cell::text(&cell::borrowed(value), ""))?,
        }
    }
    Ok(())
}
