//! Choosing rows by what one column says of them.

use crate::spelling::text::words;

/// A setting holds 200 characters, and this many tell any two values apart.
const COMPARED: usize = 60;

/// The rows with one value in one column.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Filter {
    pub column: usize,
    value: String,
}

impl Filter {
    /// From `4:Cancelled`, with columns counted from 1.
    pub fn parse(setting: &str, width: usize) -> Option<Self> {
        let (column, value) = setting.split_once(':')?;
        let column = column_number(column.trim(), width)?;
        Some(Self { column, value: letters(value).collect() })
    }

    /// The setting for this cell. It has no comma, which would end it in a flag.
    pub fn setting(column: usize, cell: &str) -> String {
        let value: String = cell.chars().take(2 * COMPARED).collect();
        format!("{}:{}", column + 1, value.replace(|c: char| c == ',' || c.is_control(), " "))
    }

    pub fn as_setting(&self) -> String {
        Self::setting(self.column, self.value())
    }

    /// In small letters.
    pub fn value(&self) -> &str {
        self.value.trim_end()
    }

    pub fn matches(&self, cell: &str) -> bool {
        letters(cell).eq(self.value.chars())
    }
}

/// Case and punctuation do not count.
fn letters(text: &str) -> impl Iterator<Item = char> {
    words(text).flat_map(|word| word.chars().chain([' '])).flat_map(char::to_lowercase).take(COMPARED)
}

/// From a setting, which counts from 1.
pub fn column_number(setting: &str, width: usize) -> Option<usize> {
    setting.parse::<usize>().ok()?.checked_sub(1).filter(|&column| column < width)
}
