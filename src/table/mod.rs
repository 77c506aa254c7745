//! Position tables, as people bring them, to a [`Book`](crate::engine::Book).
//!
//! ```text
//! bytes -> decode -> text -> records -> survey (delimiter, header, columns) -> pass -> Reading
//!             \-> workbook -/
//! ```
//!
//! A `pass` sorts each line into a position (`holdings`), a total to check (`totals`) or a report's `furniture`.
//! Nothing is guessed silently, and one bad row refuses the whole table: a dropped row would change the contracts
//! of other clients.
//!
//! The page is compiled for size, and a browser optimises each function only after it has run a while. So what every
//! row runs is `#[inline(always)]` if tiny, and what few rows run is `#[inline(never)]`, to keep the rest quick to
//! optimise. docs/performance.md has more.

mod aligned;
mod choices;
mod columns;
mod contract;
mod convention;
mod decode;
mod editor;
mod findings;
mod fit;
mod furniture;
mod header;
mod headings;
mod holdings;
mod limits;
mod pass;
mod question;
mod reader;
mod records;
mod row;
mod sections;
mod series;
mod spellings;
mod survey;
mod total_row;
mod totals;
mod words;
#[cfg(feature = "workbook")]
pub mod workbook;

pub use choices::{Choices, DETECT, Role};
pub use decode::{Sheets, Source, decode};
pub use editor::Editor;
pub use findings::Note;
pub use limits::{BYTES, too_large};
pub use question::{Answer, Question, UNSURE};
pub use reader::{Column, Layout, Reader, Reading, read};

#[cfg(test)]
mod tests;
