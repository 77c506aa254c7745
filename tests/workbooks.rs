//! Reading .xlsx files: which sheet, and what becomes of each kind of cell.
#![cfg(test)]
#![cfg(feature = "cli")]

mod support;

use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Workbook, Worksheet};
use support::*;

fn sheet(name: &str, rows: &[&str]) -> Worksheet {
    let mut sheet = Worksheet::new();
    sheet.set_name(name).unwrap();
    for (row, cells) in (0..).zip(rows) {
        sheet.write_row(row, 0, cells.split(',')).unwrap();
    }
    sheet
}

fn read(sheets: impl IntoIterator<Item = Worksheet>, flags: &str) -> Ran {
    let mut workbook = Workbook::new();
    sheets.into_iter().for_each(|sheet| workbook.push_worksheet(sheet));
    read_positions(workbook.save_to_buffer().unwrap(), flags)
}

fn month_end() -> [Worksheet; 4] {
    let mut hidden = sheet("Old", &["client,position", "A,1"]);
    hidden.set_hidden(true);
    let cover = sheet("Cover", &["Month end", "Prepared by the desk"]);
    [cover, hidden, sheet("Today", &["client,position", "A,2"]), sheet("Friday", &["client,position", "A,3"])]
}

#[test]
fn the_first_visible_sheet_of_positions_is_read_and_named() {
    let ran = read(month_end(), "");
    assert_eq!(ran.rows("after", "position"), ["2"]);
    assert_eq!(ran.err, "note: book: of 4 sheets, “Today” was read.\n");
}

#[test]
fn any_sheet_can_be_chosen_by_name() {
    assert_eq!(read(month_end(), "--sheet friday").rows("after", "position"), ["3"]);
    assert_eq!(read(month_end(), "--sheet Old").rows("after", "position"), ["1"]);
    read(month_end(), "--sheet Monday").refused_for("Choose from “Cover”, “Old”, “Today”, “Friday”");
    read([sheet("Empty", &[])], "").refused_for("No visible sheet");
}

#[test]
fn cells_are_read_as_the_spreadsheet_shows_them() {
    let mut cells = sheet("Book", &["client,expiry,type,strike,size,position", ",,call"]);
    let expiry = ExcelDateTime::from_ymd(2019, 3, 20).unwrap();
    cells.write_with_format(1, 0, 10, &Format::new().set_num_format("0000")).unwrap();
    cells.write_with_format(1, 1, &expiry, &Format::new().set_num_format("mm/dd/yy")).unwrap();
    // What 0.1 + 0.2 comes to in binary fractions.
    cells.write(1, 3, 0.300_000_000_000_000_04).unwrap().write(1, 4, 101.125).unwrap();
    cells.write(1, 5, Formula::new("=3-7").set_result("-4")).unwrap();
    let rows = read([cells], "").rows("after", "client,expiry,strike,size,position");
    assert_eq!(rows, ["0010,2019-03-20,0.3,101.125,-4"]);
}

#[test]
fn a_bad_cell_is_named_by_its_row_in_the_sheet() {
    let mut cells = sheet("Book", &["Positions", "", "client,position", "A,1", "", "B"]);
    cells.write(5, 1, Formula::new("=1/0").set_result("#DIV/0!")).unwrap();
    read([cells], "").refused_for("line 6: The position “#DIV/0!”");
}

#[test]
fn a_merged_name_holds_for_its_rows_and_a_merged_position_is_refused() {
    let merged = |column, text| {
        let mut cells = sheet("Book", &["member,client,position", "ABC,A,1", "ABC,B,2"]);
        cells.merge_range(1, column, 2, column, text, &Format::new()).unwrap();
        read([cells], "")
    };
    assert_eq!(merged(0, "DEF").rows("after", "member,client"), ["DEF,A", "DEF,B"]);
    merged(2, "5").refused_for("line 3");
}

#[test]
fn rows_that_a_filter_hides_still_count() {
    let mut cells = sheet("Book", &["client,position", "A,1", "B,2"]);
    cells.set_row_hidden(1).unwrap();
    assert_eq!(read([cells], "").rows("after", "client"), ["A", "B"]);
}

#[test]
fn one_stray_far_cell_does_no_harm() {
    for (row, column) in [(1_048_575, 16_383), (50_000, 25)] {
        let mut cells = sheet("Book", &["client,position", "A,1"]);
        cells.write(row, column, "x").unwrap();
        assert_eq!(read([cells], "").rows("after", "client,position"), ["A,1"]);
    }
}

#[test]
fn a_workbook_cut_short_is_refused() {
    let whole = Folder::with_examples().run("adjust aveng.json --positions book.csv --format xlsx").done().bytes;
    read_positions(&whole[..whole.len() / 2], "").refused_for("damaged");
}
