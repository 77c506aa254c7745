//! The whole report as an .xlsx workbook.

use std::sync::Arc;

use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Workbook, Worksheet, XlsxError};

use super::check_fits_workbook;
use super::delimited::first_of_month;
use crate::engine::limits::AMOUNT_DECIMALS;
use crate::problem::Problem;
use crate::report::{Cell, Report, Table, views};

/// These have their sheets even when they have no rows.
const ALWAYS: [&str; 4] = ["positions", "allocation", "journal", "after"];

pub fn write(report: &Arc<Report>, breaks: Option<&Table>) -> Result<Vec<u8>, Problem> {
    check_fits_workbook(report)?;
    build(report, breaks)
        .map_err(|error| Problem::whole(format!("The workbook could not be written ({error}). Save CSV instead.")))
}

fn build(report: &Arc<Report>, breaks: Option<&Table>) -> Result<Vec<u8>, XlsxError> {
    let (mut workbook, styles) = (Workbook::new(), Styles::new());
    preface(workbook.add_worksheet(), report, &styles)?;
    let tables = views::ALL.iter().map(|view| (view.key, (view.build)(report)));
    let tables = tables.filter(|(key, table)| table.len > 0 || ALWAYS.contains(key)).map(|(_, table)| table);
    for table in tables.chain(breaks.cloned()) {
        sheet(workbook.add_worksheet(), &table, &styles)?;
    }
    workbook.save_to_buffer()
}

struct Styles {
    title: Format,
    /// Over text, then over numbers.
    headings: [Format; 2],
    /// By decimals.
    numbers: Vec<Format>,
    wrapped: Format,
}

impl Styles {
    fn new() -> Self {
        let heading = Format::new().set_bold().set_border_bottom(FormatBorder::Thin);
        let pattern =
            |decimals| if decimals == 0 { "#,##0".to_owned() } else { format!("#,##0.{}", "0".repeat(decimals)) };
        Self {
            title: Format::new().set_bold().set_font_size(13),
            headings: [heading.clone(), heading.set_align(FormatAlign::Right)],
            numbers: (0..=AMOUNT_DECIMALS as usize)
                .map(|decimals| Format::new().set_num_format(pattern(decimals)))
                .collect(),
            wrapped: Format::new().set_text_wrap().set_align(FormatAlign::Top),
        }
    }
}

/// The short tables of words, one under another.
fn preface(sheet: &mut Worksheet, report: &Arc<Report>, styles: &Styles) -> Result<(), XlsxError> {
    sheet.set_name("Terms and working")?.set_landscape().set_paper_size(9).set_print_fit_to_pages(1, 0);
    for (column, width) in (0..).zip([32, 60, 34, 50, 20, 18]) {
        sheet.set_column_width(column, width)?;
    }
    let mut top = 0;
    for table in views::PREFACE.map(|build| build(report)) {
        sheet.write_string_with_format(top, 0, table.title, &styles.title)?.write_string(top + 1, 0, &table.about)?;
        cells(sheet, top + 2, &table, styles, Some(&styles.wrapped))?;
        top += table.len as u32 + 4;
    }
    Ok(())
}

/// The header is the first row, so that filters, pivot tables and the reader of position tables all find it.
fn sheet(sheet: &mut Worksheet, table: &Table, styles: &Styles) -> Result<(), XlsxError> {
    sheet
        .set_name(table.title)?
        .set_landscape()
        .set_paper_size(9)
        .set_print_fit_to_pages(1, 0)
        .set_repeat_rows(0, 0)?;
    sheet.set_freeze_panes(1, 0)?.autofilter(0, 0, table.len as u32, table.columns.len() as u16 - 1)?;
    let widths = cells(sheet, 0, table, styles, None)?;
    (0..)
        .zip(widths)
        .try_for_each(|(column, width)| sheet.set_column_width(column, width.min(60) as u32 + 4).map(|_| ()))
}

/// Returns the longest text of each column.
fn cells(
    sheet: &mut Worksheet,
    top: u32,
    table: &Table,
    styles: &Styles,
    text: Option<&Format>,
) -> Result<Vec<usize>, XlsxError> {
    let mut widths: Vec<usize> = table.columns.iter().map(|column| column.heading.len()).collect();
    for (at, column) in (0..).zip(table.columns.iter()) {
        sheet.write_string_with_format(top, at, column.heading, &styles.headings[usize::from(column.numeric)])?;
    }
    let mut written = Ok(());
    for (line, index) in (top + 1..).zip(0..table.len) {
        table.row(index, &mut |row| {
            written = (0..).zip(row.cells).zip(&mut widths).try_for_each(|((at, cell), width)| {
                let plain = match *cell {
                    Cell::Expiry(date) if date.day == Some(1) => first_of_month(date),
                    _ => cell.plain(),
                };
                *width = (*width).max(plain.len() * 5 / 4);
                match (number(cell, &plain), text) {
                    _ if plain.is_empty() => return Ok(()),
                    (Some((value, decimals)), _) => {
                        sheet.write_number_with_format(line, at, value, &styles.numbers[decimals])
                    }
                    (None, Some(format)) => sheet.write_string_with_format(line, at, plain, format),
                    (None, None) => sheet.write_string(line, at, plain),
                }
                .map(|_| ())
            });
        });
        std::mem::replace(&mut written, Ok(()))?;
    }
    Ok(widths)
}

/// A cell's value and decimals. A spreadsheet keeps 15 digits, so a count or amount with more stays text.
fn number(cell: &Cell<'_>, plain: &str) -> Option<(f64, usize)> {
    let fits =
        matches!(cell, Cell::Number(..)) || plain.trim_start_matches(['-', '0', '.']).replace('.', "").len() <= 15;
    let decimals = plain.split_once('.').map_or(0, |(_, decimals)| decimals.len());
    let least = if matches!(cell, Cell::Price(_)) { 2 } else { 0 };
    (cell.is_number() && fits).then(|| plain.parse().ok()).flatten().map(|value| (value, decimals.max(least)))
}
