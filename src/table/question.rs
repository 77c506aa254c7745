//! Doubt about a reading, as data: the evidence, and each answer as the settings that give it.

use super::choices::{DETECT, Role};
use super::findings::Note;
use crate::problem::Problem;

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

impl Question {
    /// The refusal that it is where no reading is likelier.
    pub fn problem(&self) -> Problem {
        let setting = self.answers.iter().find_map(|answer| answer.settings.first());
        Problem::field(setting.map_or("columns", |(key, _)| key), &self.message)
    }
}

/// A question, and what is done until it is answered.
#[derive(Clone, Debug)]
pub struct Doubt {
    pub question: Question,
    pub meanwhile: Meanwhile,
    /// The warning that programs knew this doubt by before it was a question.
    pub note: Option<Note>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meanwhile {
    /// The first answer is the reading that was made.
    Keep,
    /// The first answer is likelier. The last is the reading that was made.
    ReadAgain,
    Refuse,
}

impl Meanwhile {
    pub fn ask(self, message: String, answers: impl IntoIterator<Item = Answer>) -> Doubt {
        Doubt { question: Question { message, answers: answers.into_iter().collect() }, meanwhile: self, note: None }
    }
}

impl Doubt {
    /// Between the reading that was made and one other. If the other is likelier, the table is read again by it.
    pub fn between(message: String, made: Answer, other: Answer, is_other_likelier: bool) -> Self {
        if is_other_likelier {
            Meanwhile::ReadAgain.ask(message, [other, made])
        } else {
            Meanwhile::Keep.ask(message, [made, other])
        }
    }

    pub fn noted(self, note: Note) -> Self {
        Self { note: Some(note), ..self }
    }

    /// The same doubt, with the reading that was made left to stand.
    pub fn kept(mut self) -> Self {
        if self.meanwhile == Meanwhile::ReadAgain {
            self.question.answers.rotate_right(1);
        }
        self
    }

    /// The question, which ends by saying how the table is read until it is answered.
    pub fn asked(mut self) -> Question {
        if let Some(first) = self.question.answers.first().filter(|_| self.meanwhile != Meanwhile::Refuse) {
            let mut letters = first.label.chars();
            let opening = letters.next().unwrap_or_default().to_ascii_lowercase();
            self.question.message += &format!(" For now: {opening}{}.", letters.as_str());
        }
        self.question
    }
}

impl Answer {
    pub fn new(label: impl Into<String>) -> Self {
        Self { label: label.into(), ..Self::default() }
    }

    pub fn set(mut self, key: &str, value: impl ToString) -> Self {
        self.settings.push((key.to_owned(), value.to_string()));
        self
    }

    /// Dismisses the doubts of one check.
    pub fn confirm(self, check: &str) -> Self {
        self.set("confirmed", check)
    }

    /// Gives some columns a meaning, and leaves the rest as they are. Of two for one column, the first counts.
    pub fn columns(self, roles: &[(usize, Role)]) -> Self {
        let width = roles.iter().map(|(column, _)| column + 1).max().unwrap_or(0);
        let key = |column| roles.iter().find(|(at, _)| *at == column).map_or(DETECT, |(_, role)| role.key());
        (0..width).fold(self, |answer, column| answer.set("columns", key(column)))
    }
}
