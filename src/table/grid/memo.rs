//! What a workbook knows beyond its cells. It is written into the text, so that it is saved and sent with the table.

use std::fmt;

use serde::{Deserialize, Serialize};

/// In the place of a formula that was saved without its value.
pub const NO_VALUE: &str = "#FORMULA!";
/// Under a number of contracts that is merged down several rows, and may be for each or for all.
pub const MERGED: &str = "#MERGED!";

/// A workbook as text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sheets {
    /// All its worksheets, and those that were read.
    pub names: Vec<String>,
    pub chosen: Vec<String>,
    pub text: String,
}

/// A line of its own. Saved scenarios hold these, so their words never change.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Memo {
    /// The rows of this sheet follow, where several are taken together.
    Sheet(String),
    /// The sheet that was read, where others were not.
    Read(String),
    /// A visible sheet that holds positions too.
    NotRead(String),
    /// The event whose result the book is.
    SavedAfter(String),
    /// The first cell whose format says more than its value, as the rest of a sentence.
    Format(String),
}

impl Memo {
    pub fn parse(line: &str) -> Option<Self> {
        let (label, text) = line.strip_prefix("# ")?.split_once(": ")?;
        let text = text.trim_end().to_owned();
        [Self::Sheet, Self::Read, Self::NotRead, Self::SavedAfter, Self::Format]
            .into_iter()
            .map(|memo| memo(text.clone()))
            .find(|memo| memo.parts().0 == label)
    }

    fn parts(&self) -> (&'static str, &str) {
        match self {
            Self::Sheet(name) => ("Sheet", name),
            Self::Read(name) => ("Sheet read", name),
            Self::NotRead(name) => ("Sheet not read", name),
            Self::SavedAfter(event) => ("Saved by Exdate after", event),
            Self::Format(cell) => ("Format not read", cell),
        }
    }
}

impl fmt::Display for Memo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (label, text) = self.parts();
        write!(f, "# {label}: {}", text.replace(char::is_control, " "))
    }
}
