//! The scenario file.

use std::sync::Arc;

use super::fields::{Field, Input, NEW_CONTRACT};
use super::json::{self, Members, Raw};
use super::{Document, MOST_ENTRIES, VERSION, check_version, leg_key, leg_of, values};
use crate::problem::{Checked, Problem};

impl Document {
    pub fn from_json(text: &str) -> Checked<Self> {
        let mut members = json::document(text, "a scenario file")?;
        if members.iter().any(|(key, _)| key == "working") {
            return Err(vec![Problem::whole(
                "This file is a result, not a scenario. Open the scenario that it came from.",
            )]);
        }
        take_version(&mut members)?;
        Self::from_members(members)
    }

    /// From `event`, `settings` and `positions`.
    pub(super) fn from_members(members: Members<'_>) -> Checked<Self> {
        let mut document = Self::default();
        let mut problems = Vec::new();
        let mut seen = Vec::new();
        for (key, value) in &members {
            let read = match key.as_str() {
                _ if seen.contains(&key) => Err(Problem::field(key, "Given twice. Keep one.")),
                "event" | "settings" => json::object(key, *value).map(|part| {
                    problems.extend(part.iter().filter_map(|(name, value)| document.take(key, name, *value).err()));
                }),
                "positions" => json::scalar(key, *value).map(|text| document.positions = Arc::new(text)),
                _ => Err(Problem::field(key, "No such field. A scenario has version, event, settings and positions.")),
            };
            match read {
                Ok(()) => seen.push(key),
                Err(problem) => problems.push(problem),
            }
        }
        match document.checked() {
            Ok(document) if problems.is_empty() => Ok(document),
            checked => Err([problems, checked.err().unwrap_or_default()].concat()),
        }
    }

    fn take(&mut self, part: &str, key: &str, value: Raw<'_>) -> Result<(), Problem> {
        let settings = Self::default().setting_fields();
        let setting = settings.iter().find(|(known, _)| known == key).map(|(_, field)| field);
        let is_setting = setting.is_some() || key == "new_contracts";
        if is_setting != (part == "settings") {
            let keys: Vec<&str> = settings.iter().map(|(key, _)| key.as_str()).collect();
            let unknown = format!("No such setting. Check its spelling: there are {}, new_contracts.", keys.join(", "));
            return Err(Problem::field(
                key,
                if is_setting { "This is a setting. Move it to settings." } else { &unknown },
            ));
        }
        // One entry too many is enough for `checked` to refuse them all.
        let mut push = |key: String, value: Raw<'_>| match self.entries.len() {
            ..=MOST_ENTRIES => json::scalar(&key, value).map(|text| self.entries.push((key, text))),
            _ => Ok(()),
        };
        match key {
            "legs" => (1..).zip(json::array(key, value)?).try_for_each(|(leg, terms)| {
                json::object(key, terms)?.iter().try_for_each(|(term, value)| push(leg_key(leg, term), *value))
            }),
            "new_contracts" => json::object(key, value)?
                .iter()
                .try_for_each(|(code, new)| push([NEW_CONTRACT.key, code].concat(), *new)),
            _ if setting.is_some_and(|field| field.is_list()) => {
                json::array(key, value)?.iter().try_for_each(|item| push(key.to_owned(), *item))
            }
            _ => push(key.to_owned(), value),
        }
    }

    pub fn to_json(&self) -> String {
        let (start, positions, end) = self.json_around_positions();
        [&start, &json::escaped(positions), end].concat()
    }

    /// The file before its positions, the positions still to be escaped, and the file after them.
    pub fn json_around_positions(&self) -> (String, &str, &'static str) {
        let mut parts = vec![member("version", VERSION), member("event", &self.event_json())];
        let settings = self.settings_json();
        if settings != "{}" {
            parts.push(member("settings", &settings));
        }
        let start = format!("{{\n  {}", parts.join(",\n  "));
        if self.has_positions() {
            (start + ",\n  \"positions\": \"", &self.positions, "\"\n}\n")
        } else {
            (start, "", "\n}\n")
        }
    }

    pub fn event_json(&self) -> String {
        let mut members = vec![member("kind", &json::string(self.get("kind")))];
        let mut legs = vec![Vec::new(); self.legs()];
        for (key, field) in self.event_fields() {
            match leg_of(&key) {
                Some((leg, term)) => legs[leg - 1].extend(self.member(term, &key, field)),
                None => members.extend(self.member(&key, &key, field)),
            }
        }
        if legs.iter().any(|leg| !leg.is_empty()) {
            let legs: Vec<String> = legs.iter().map(|leg| object(leg)).collect();
            members.push(member("legs", &format!("[{}]", legs.join(", "))));
        }
        object(&members)
    }

    pub fn settings_json(&self) -> String {
        let (mut members, mut codes) = (Vec::new(), Vec::new());
        for (key, field) in self.setting_fields() {
            match key.strip_prefix(NEW_CONTRACT.key) {
                Some(code) => codes.extend(self.member(code, &key, field)),
                None => members.extend(self.member(&key, &key, field)),
            }
        }
        if !codes.is_empty() {
            members.push(member("new_contracts", &object(&codes)));
        }
        object(&members)
    }

    fn member(&self, name: &str, key: &str, field: &Field) -> Option<String> {
        let bare = |text: &str| {
            matches!(field.input, Input::Switch | Input::WholeUpTo(_)) && values::read(field, text).is_ok()
        };
        let items: Vec<String> = self
            .written(key, field)
            .into_iter()
            .map(|text| if bare(&text) { text } else { json::string(&text) })
            .collect();
        let first = items.first()?;
        Some(if field.is_list() { member(name, &format!("[{}]", items.join(", "))) } else { member(name, first) })
    }
}

/// Checked before all else: a newer file's other fields may mean nothing here.
pub(super) fn take_version(members: &mut Members<'_>) -> Result<(), Problem> {
    let at = members.iter().position(|(key, _)| key == "version");
    let version = at.map(|at| json::scalar("version", members.remove(at).1)).transpose()?;
    check_version("version", version.as_deref())
}

fn member(name: &str, json: &str) -> String {
    format!("{}: {json}", json::string(name))
}

fn object(members: &[String]) -> String {
    format!("{{{}}}", members.join(", "))
}
