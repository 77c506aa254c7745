//! A report in sentences.

mod answer;
mod assumptions;
mod doubts;
mod figures;
mod scope;
mod verdicts;
mod warnings;
mod why;

pub use figures::Figure;

pub const DISCLAIMER: &str =
    "This is a preview, and the exchange's notice for the event governs. Exdate is not the JSE's own tool.";

/// A warning, an assumption or a note.
#[derive(Clone, Debug, PartialEq)]
pub struct Remark {
    pub code: &'static str,
    pub message: String,
    /// The key of the term or setting that it doubts.
    pub field: Option<String>,
}

impl Remark {
    fn new(code: &'static str, message: impl Into<String>) -> Self {
        Self { code, message: message.into(), field: None }
    }

    fn at(self, field: impl Into<String>) -> Self {
        Self { field: Some(field.into()), ..self }
    }
}
