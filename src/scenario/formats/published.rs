//! `events.json`: the events that a site offers.

use super::file::take_version;
use super::json::{self, Raw};
use crate::problem::{Checked, Problem, excerpt};
use crate::scenario::Document;

#[derive(Clone, Debug, PartialEq)]
pub struct Published {
    pub id: String,
    pub document: Document,
    /// A made-up close to try the event with, until the real one is known.
    pub example_close: Option<String>,
}

/// The events that are sound, and what is wrong with the rest: one slip must not take the whole list down.
pub fn read(text: &str) -> (Vec<Published>, Vec<Problem>) {
    let (mut events, mut problems): (Vec<Published>, _) = (Vec::new(), Vec::new());
    let entries = match entries(text) {
        Ok(entries) => entries,
        Err(problem) => return (events, vec![problem]),
    };
    for (number, entry) in (1_usize..).zip(entries) {
        match event(entry) {
            Ok(event) if events.iter().any(|other| other.id == event.id) => {
                problems.push(Problem::whole(format!(
                    "Event {number}: the id {} is taken. Use another.",
                    excerpt(&event.id)
                )));
            }
            Ok(event) => events.push(event),
            Err(faults) => {
                problems.extend(faults.iter().map(|fault| Problem::whole(format!("Event {number}: {fault}"))))
            }
        }
    }
    (events, problems)
}

fn entries(text: &str) -> Result<Vec<Raw<'_>>, Problem> {
    let mut members = json::document(text, "a list of events")?;
    take_version(&mut members)?;
    match &members[..] {
        [(key, events)] if key == "events" => json::array(key, events),
        _ => {
            let stray = members.iter().map(|(key, _)| key.as_str()).find(|&key| key != "events");
            Err(Problem::field(stray.unwrap_or("events"), "The file must have version and events, and nothing else."))
        }
    }
}

fn event(entry: Raw<'_>) -> Checked<Published> {
    let mut members = json::object("events", entry)?;
    let mut take = |key: &str| {
        let at = members.iter().position(|(other, _)| other == key);
        at.map(|at| json::scalar(key, members.remove(at).1)).transpose().map_err(|problem| vec![problem])
    };
    let id = take("id")?.filter(|id| !id.is_empty());
    let id = id.ok_or_else(|| vec![Problem::field("id", "Missing. Give the event a short name for its link.")])?;
    let example_close = take("example_close")?;
    let document = Document::from_members(members)?;
    let mut faults = document.terms().err().unwrap_or_default();
    faults.retain(|fault| !fault.pending);
    if faults.is_empty() { Ok(Published { id, document, example_close }) } else { Err(faults) }
}
