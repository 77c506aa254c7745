//! Bad input: where it is, and how to mend it.

use std::fmt;

/// One thing that is wrong with the input. It prints as its place and then its message.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub(crate) place: Place,
    /// Whole sentences that say what is wrong and how to mend it.
    pub(crate) message: String,
    /// Nothing has been typed yet. The page waits for such a field instead of marking it wrong.
    pub(crate) pending: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Place {
    /// A term or setting, by its key.
    Field(String),
    /// A line of the position table, counted from 1 as an editor does.
    Line(usize),
    /// A file, link or table as a whole.
    Whole,
}

impl Problem {
    pub(crate) fn field(key: &str, message: impl Into<String>) -> Self {
        Self { place: Place::Field(key.to_owned()), message: message.into(), pending: false }
    }

    /// A field that has yet to be filled in.
    pub(crate) fn missing(key: &str, message: impl Into<String>) -> Self {
        Self { pending: true, ..Self::field(key, message) }
    }

    pub(crate) fn line(line: usize, message: impl Into<String>) -> Self {
        Self { place: Place::Line(line), message: message.into(), pending: false }
    }

    pub(crate) fn whole(message: impl Into<String>) -> Self {
        Self { place: Place::Whole, message: message.into(), pending: false }
    }
}

/// Every problem is reported, not only the first.
pub type Checked<T> = Result<T, Vec<Problem>>;

impl From<Problem> for Vec<Problem> {
    fn from(problem: Problem) -> Self {
        vec![problem]
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.place {
            Place::Field(key) => write!(f, "{}: {}", excerpt(key), self.message),
            Place::Line(line) => write!(f, "line {line}: {}", self.message),
            Place::Whole => f.write_str(&self.message),
        }
    }
}

/// A user's text as a message may repeat it: short, and with nothing that a terminal would obey.
pub fn excerpt(text: &str) -> String {
    const LONGEST: usize = 60;
    let mut shown: String = text.chars().take(LONGEST).map(|c| if c.is_control() { '\u{FFFD}' } else { c }).collect();
    if text.chars().nth(LONGEST).is_some() {
        shown.push('…');
    }
    shown
}

/// A user's text in quotation marks.
pub fn quoted(text: &str) -> String {
    format!("“{}”", excerpt(text))
}
