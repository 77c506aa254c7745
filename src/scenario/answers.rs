//! The settings that say how a table is read, and answers to the reader's questions.

use super::Document;
use super::fields::{self, DETECT};
use crate::table::Answer;

/// These hold for any table under the same header, and hold none of its codes.
const OF_HEADER: [&str; 6] = ["columns", "decimal_mark", "date_order", "strikes_in_cents", "short_side", "fill_down"];

impl Document {
    /// Earlier answers stand, unless this one contradicts them.
    pub fn answer(&mut self, answer: &Answer) {
        for field in fields::TABLE {
            let given = answer.settings.iter().filter(|(key, _)| key == field.key).map(|(_, text)| text.clone());
            let mut items: Vec<String> = given.collect();
            if items.is_empty() {
                continue;
            }
            let earlier: Vec<String> = self.list(field.key).map(str::to_owned).collect();
            if field.key == fields::COLUMNS.key {
                items.iter_mut().zip(earlier).filter(|(item, _)| *item == DETECT).for_each(|(item, old)| *item = old);
            } else if field.is_list() {
                items.retain(|item| !earlier.contains(item));
                items.splice(..0, earlier);
            }
            self.set_list(field.key, &items.iter().map(String::as_str).collect::<Vec<_>>());
        }
    }

    /// What is worth remembering for the next table under the same header.
    pub fn header_answers(&self) -> Vec<(String, String)> {
        self.entries.iter().filter(|(key, _)| OF_HEADER.contains(&key.as_str())).cloned().collect()
    }
}
