//! Why a workbook is not read.

use crate::problem::Problem;

/// calamine holds an .xls or .ods workbook whole, at 32 bytes for every cell between the first and the last.
pub const DENSE_CELLS: usize = 4_000_000;

pub fn unreadable() -> Problem {
    Problem::whole("This file is damaged, or is not a workbook. Open it in a spreadsheet and save it as .xlsx or CSV.")
}

pub fn too_many_cells() -> Problem {
    Problem::whole(
        "This workbook spans more than the limit of 4,000,000 cells for an .xls or .ods file. Save it as .xlsx or CSV.",
    )
}

pub fn unpacks_too_large(what: &str) -> Problem {
    Problem::whole(format!("This workbook unpacks to {what}. Save the sheet of positions as CSV."))
}
