//! Whose positions a paper is about.

use serde::{Deserialize, Serialize};

use crate::engine::codes::same_code;
use crate::problem::{Problem, quoted};
use crate::report::{Cell, Table};

/// An empty code stands for all.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Scope {
    pub member: String,
    pub client: String,
}

impl Scope {
    pub fn is_whole_book(&self) -> bool {
        self.member.is_empty() && self.client.is_empty()
    }

    /// The member's own account has an empty `client`.
    pub fn covers(&self, member: &str, client: &str) -> bool {
        [(&self.member, member), (&self.client, client)]
            .iter()
            .all(|(ours, code)| ours.is_empty() || same_code(ours, code))
    }

    /// Only its own rows. `None` if the table does not say whose they are.
    pub fn narrowed(&self, table: &Table) -> Option<Table> {
        if self.is_whole_book() {
            return Some(table.clone());
        }
        let place = |key| table.columns.iter().position(|column| column.key == key);
        let (member, client) = (place("member")?, place("client"));
        if client.is_none() && !self.client.is_empty() {
            return None;
        }
        let mut kept = Vec::new();
        for index in 0..table.len {
            table.row(index, &mut |row| {
                let code = |at: usize| if let Cell::Text(code) = row.cells[at] { code } else { "" };
                kept.extend(self.covers(code(member), client.map_or("", code)).then_some(index as u32));
            });
        }
        Some(table.clone().arranged(kept))
    }

    /// "client “K1” at member “ABC”".
    pub fn in_words(&self) -> String {
        let parts =
            [("client", &self.client), ("member", &self.member)].into_iter().filter(|(_, code)| !code.is_empty());
        parts.map(|(noun, code)| format!("{noun} {}", quoted(code))).collect::<Vec<_>>().join(" at ")
    }

    pub fn not_found(&self) -> Problem {
        Problem::whole(format!(
            "The event touches no position of {}. Check the code, and give it in full.",
            self.in_words()
        ))
    }
}
