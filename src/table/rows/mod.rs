//! One plain pass that applies the layout. It guesses nothing, and keeps what the audit needs to see.

mod blanks;
mod census;
mod collector;
mod convention;
mod holdings;
mod lines;
mod lots;
mod output;
mod pass;
mod row;
mod series;

pub use blanks::Label;
pub use census::Values;
pub use convention::Conventions;
pub use holdings::{Holdings, Party};
pub use lines::{Total, side_of_title};
pub use output::{Aside, Rows, Sort};
pub use pass::Pass;
pub use row::Tally;
