//! How a table is laid out: its delimiter, its header, and what each column means. The user's choices overrule it.

mod evidence;
mod filter;
mod header;
mod meaning;
mod plan;
mod spaced;
mod stacked;
mod survey;

pub use evidence::Evidence;
pub use filter::Filter;
pub use header::names_positions;
pub use meaning::{Heading, Subject};
pub use plan::{Column, Layout};
pub use survey::{Survey, survey};
