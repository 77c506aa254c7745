//! Doubt about a reading, as data: the evidence, and each answer as the settings that give it.

use super::choices::{DETECT, Role};

/// The code of the warning that a question is, where there are figures.
pub const UNSURE: &str = "unsure_reading";

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Question {
    pub message: String,
    /// Where there is a book, it was read by the first.
    pub answers: Vec<Answer>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Answer {
    pub label: String,
    /// To be added to the scenario's. A list's key comes once for each item.
    pub settings: Vec<(String, String)>,
    /// If there are any, the workbook is to be opened again at these sheets.
    pub sheets: Vec<String>,
}

impl Answer {
    pub fn new(label: impl Into<String>) -> Self {
        Self { label: label.into(), ..Self::default() }
    }

    pub fn set(mut self, key: &str, value: impl ToString) -> Self {
        self.settings.push((key.to_owned(), value.to_string()));
        self
    }

    /// Gives some of `width` columns a meaning, and leaves the rest as they are.
    pub fn columns(self, width: usize, roles: &[(usize, Role)]) -> Self {
        let key = |column| roles.iter().find(|(at, _)| *at == column).map_or(DETECT, |(_, role)| role.key());
        (0..width).fold(self, |answer, column| answer.set("columns", key(column)))
    }
}
