//! The parts that the panels are made of.

mod buttons;
mod field;
mod inputs;
mod message;
mod money;
mod problems;
mod text;

pub use buttons::{Button, FileButton, Toggle};
pub use field::{Control, FieldNotes, controls, doubted_field};
pub use inputs::{Checkbox, Search, Select, options};
pub use message::MessageBar;
pub use problems::{ProblemList, Questions, Waiting};
pub use text::{Hint, List};
