//! What each column means, from its heading's words and its cells together. The user's choices overrule it.

mod columns;
mod counts;
mod filter;
mod header;
mod heading;
mod plan;
mod spaced;
mod survey;
mod unnamed;
mod vocabulary;

pub use filter::Filter;
pub use header::names_positions;
pub use heading::{Heading, Subject};
pub use plan::{Column, Layout};
pub use survey::{Survey, survey};
