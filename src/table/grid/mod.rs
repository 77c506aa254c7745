//! Any file or paste to cells, each with its place. A workbook becomes tab-separated text on the way.

mod decode;
mod memo;
mod records;
#[cfg(feature = "workbook")]
pub mod workbook;

pub use decode::{Source, decode};
pub use memo::{MERGED, Memo, NO_VALUE, Sheets};
pub use records::{Cursor, Delimiter, Fault, Record, line_of};
