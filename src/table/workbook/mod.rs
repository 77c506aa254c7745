//! One sheet of an .xlsx workbook as tab-separated text, whose line numbers are the sheet's row numbers.

mod archive;
mod cell;
mod grid;

use std::io::Cursor;

use calamine::{Reader, SheetType, SheetVisible, Xlsx};

use self::grid::Grid;
use super::Sheets;
use super::choices::Choices;
use super::survey::Shape;
use crate::problem::{Problem, quoted};

/// The sheet of our own export that holds the positions for the next event.
const EX_DATE_BOOK: &str = "Ex-date book";
/// How much of a sheet, and how many sheets, are looked at to find the positions.
const PREVIEW_CELLS: usize = 5_000;
const PREVIEWS: usize = 100;

struct Workbook<'a> {
    xlsx: Xlsx<Cursor<&'a [u8]>>,
    has_merged_cells: bool,
}

/// Reads the sheet of that name, or else the one that holds the positions.
pub fn read(bytes: &[u8], sheets: &[String]) -> Result<Sheets, Problem> {
    let has_merged_cells = archive::inspect(bytes)?.has_merged_cells;
    let mut workbook = Workbook { xlsx: Xlsx::new(Cursor::new(bytes)).map_err(|_| unreadable())?, has_merged_cells };
    let worksheets = workbook.xlsx.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    let (names, visible): (Vec<_>, Vec<_>) =
        worksheets.map(|sheet| (sheet.name.clone(), sheet.visible == SheetVisible::Visible)).unzip();
    let named = |wanted: &str| {
        let alike = || names.iter().position(|name| name.trim().eq_ignore_ascii_case(wanted.trim()));
        names.iter().position(|name| name == wanted).or_else(alike)
    };
    let chosen = match sheets.first() {
        Some(wanted) => named(wanted).ok_or_else(|| no_such_sheet(wanted, &names))?,
        None => named(EX_DATE_BOOK).or_else(|| workbook.likeliest(&names, &visible)).ok_or_else(|| {
            Problem::whole("No visible sheet of this workbook has anything in it. Give the file with the positions.")
        })?,
    };
    let text = workbook.text(&names[chosen], None)?;
    Ok(Sheets { chosen: vec![names[chosen].clone()], names, text })
}

impl Workbook<'_> {
    /// The first visible sheet with a header of positions. Failing that, one that reads without, or is not empty.
    fn likeliest(&mut self, names: &[String], visible: &[bool]) -> Option<usize> {
        let mut best = None;
        for sheet in (0..names.len()).filter(|&sheet| visible[sheet]).take(PREVIEWS) {
            let Ok(text) = self.text(&names[sheet], Some(PREVIEW_CELLS)) else {
                // Passing over it could put another sheet's positions in the place of these.
                return Some(sheet);
            };
            let shape = Shape::survey(&text, &Choices::default());
            let counts = shape.columns.iter().any(|column| column.role.is_count() && !column.samples.is_empty());
            let merit = (counts && shape.header_row > 0, counts, shape.header_row > 0);
            if merit.0 {
                return Some(sheet);
            }
            if !text.trim().is_empty() && best.is_none_or(|(best, _)| merit > best) {
                best = Some((merit, sheet));
            }
        }
        best.map(|(_, sheet)| sheet)
    }

    /// Streams the cells: calamine's own ranges are dense, so one far cell would exhaust memory.
    fn text(&mut self, name: &str, most_cells: Option<usize>) -> Result<String, Problem> {
        let mut grid = Grid::default();
        if self.has_merged_cells && most_cells.is_none() {
            grid.merge(self.xlsx.merge_cells_by_sheet_name(name).map_err(|_| unreadable())?);
        }
        let mut cells = self.xlsx.worksheet_cells_reader(name).map_err(|_| unreadable())?;
        let mut text = String::new();
        for _ in 0..most_cells.unwrap_or(usize::MAX) {
            let Some((cell, style)) = cells.next_cell_with_style_id().map_err(|_| unreadable())? else { break };
            let format = cells.styles().get(style).and_then(|style| style.number_format.as_ref());
            text.clear();
            cell::write(&mut text, cell.get_value(), format.map_or("", |format| &format.format_code));
            grid.put(cell.get_position(), &text)?;
        }
        Ok(grid.finish())
    }
}

fn unreadable() -> Problem {
    Problem::whole(
        "This file is damaged, or is not an .xlsx workbook. Open it in a spreadsheet and save it as .xlsx or CSV.",
    )
}

fn no_such_sheet(wanted: &str, names: &[String]) -> Problem {
    let names: Vec<_> = names.iter().take(20).map(|name| quoted(name)).collect();
    Problem::field("sheet", format!("The workbook has no sheet {}. Choose from {}.", quoted(wanted), names.join(", ")))
}
