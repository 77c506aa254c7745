//! The lines of a report that are no position: titles, headings, totals, and those that fit no column.

mod fit;
mod furniture;
mod sections;
mod total;

pub use fit::{check_cells, why_no_row};
pub use furniture::{Classifier, Furniture};
pub use sections::{Sections, side_of_title};
pub use total::{Total, total_label};
