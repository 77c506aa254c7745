//! What is in doubt about the table, in the light of the event.

use super::Report;
use crate::table::Question;

impl Report {
    /// Each is also among the warnings, as `unsure_reading`.
    pub fn questions(&self) -> &[Question] {
        &self.questions
    }
}
