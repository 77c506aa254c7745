//! What calamine does not tell of an .ods file: how far its repeated cells reach, and which are merged.

use std::io::{BufReader, Cursor};

use calamine::Dimensions;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::refusal::{DENSE_CELLS, too_many_cells, unreadable};
use crate::problem::Problem;
use crate::table::limits::{BYTES, too_large};

#[derive(Default)]
struct Extent {
    /// The next cell, and how often the row and the cell that are open repeat.
    row: u64,
    column: u64,
    rows: u64,
    columns: u64,
    /// The rows and columns up to the last filled cell.
    height: u64,
    width: u64,
}

/// The merged cells of each sheet, unless the workbook is too large to be held whole.
pub fn measure(bytes: &[u8]) -> Result<Vec<Vec<Dimensions>>, Problem> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| unreadable())?;
    let mut xml =
        quick_xml::Reader::from_reader(BufReader::new(archive.by_name("content.xml").map_err(|_| unreadable())?));
    xml.config_mut().expand_empty_elements = true;
    let (mut sheets, mut buffer) = (Vec::<Vec<Dimensions>>::new(), Vec::new());
    let (mut at, mut cells, mut weight) = (Extent::default(), 0u64, 0u64);
    loop {
        buffer.clear();
        let mut length = 0;
        match xml.read_event_into(&mut buffer).map_err(|_| unreadable())? {
            Event::Start(tag) => match tag.name().as_ref() {
                "table:table" => {
                    cells += at.height * at.width;
                    at = Extent::default();
                    sheets.push(Vec::new());
                }
                "table:table-row" => {
                    (at.row, at.column) = (at.row + at.rows, 0);
                    (at.rows, at.columns) = (number(&tag, "table:number-rows-repeated"), 0);
                }
                "table:table-cell" | "table:covered-table-cell" => {
                    at.column += at.columns;
                    at.columns = number(&tag, "table:number-columns-repeated");
                    if ["office:value-type", "office:value", "office:string-value", "table:formula"]
                        .iter()
                        .any(|name| has(&tag, name))
                    {
                        (at.height, at.width) = (at.row + at.rows, at.width.max(at.column + at.columns));
                        length = tag.len() as u64 / 8;
                    }
                    let spanned = number(&tag, "table:number-rows-spanned");
                    if let Some(merged) = sheets.last_mut().filter(|_| spanned > 1) {
                        let start = (at.row as u32, at.column as u32);
                        merged.push(Dimensions { start, end: ((at.row + spanned - 1) as u32, start.1) });
                    }
                }
                "text:s" => length = number(&tag, "text:c"),
                _ => {}
            },
            Event::Text(text) => length = text.len() as u64,
            Event::Eof => return Ok(sheets),
            _ => {}
        }
        weight = weight.saturating_add(length.saturating_mul(at.rows).saturating_mul(at.columns));
        if cells.saturating_add(at.height.saturating_mul(at.width)) > DENSE_CELLS as u64 {
            return Err(too_many_cells());
        }
        if weight > BYTES as u64 {
            return Err(too_large());
        }
    }
}

fn has(tag: &BytesStart<'_>, name: &str) -> bool {
    tag.try_get_attribute(name).is_ok_and(|attribute| attribute.is_some())
}

/// A count, which is 1 unless it is given.
fn number(tag: &BytesStart<'_>, name: &str) -> u64 {
    let given = tag.try_get_attribute(name).ok().flatten();
    given.map_or(1, |attribute| attribute.value.parse().unwrap_or(u32::MAX)).into()
}
