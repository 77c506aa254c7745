//! The versioned document that describes a calculation, whether it comes from a file, a link or the form.
//!
//! It holds text, as typed, under the keys that `fields` and `kinds` list. `terms` turns that into what the engine
//! takes, so the three sources are checked by the same code and get the same messages.

mod answers;
pub mod fields;
mod file;
pub mod json;
pub mod kinds;
pub mod link;
pub mod published;
mod terms;
mod values;

use std::sync::Arc;

use crate::engine::limits::SPIN_OFF_COMPANIES;
use crate::notice::Finding;
use crate::problem::{Checked, Problem, quoted};
use fields::{Field, Input};
use kinds::{KINDS, Kind};
pub use terms::Terms;

pub const VERSION: &str = "1";
/// Far more than any scenario has, and few enough to search one by one.
const MOST_ENTRIES: usize = 2_000;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Document {
    /// A list's key comes once for each item.
    pub entries: Vec<(String, String)>,
    pub positions: Arc<String>,
}

impl Document {
    pub fn get(&self, key: &str) -> &str {
        self.entries.iter().find(|(other, _)| other == key).map_or("", |(_, text)| text)
    }

    pub fn list<'a>(&'a self, key: &'a str) -> impl Iterator<Item = &'a str> {
        self.entries.iter().filter(move |(other, _)| other == key).map(|(_, text)| text.as_str())
    }

    pub fn set(&mut self, key: &str, text: &str) {
        self.set_list(key, &[text]);
    }

    pub fn set_list(&mut self, key: &str, items: &[&str]) {
        self.entries.retain(|(other, _)| other != key);
        self.entries.extend(items.iter().map(|&item| (key.to_owned(), item.to_owned())));
    }

    pub fn kind(&self) -> Option<&'static Kind> {
        KINDS.iter().find(|kind| kind.key == self.get("kind"))
    }

    pub fn has_positions(&self) -> bool {
        !self.positions.trim_start().is_empty()
    }

    /// How many companies a spin-off has.
    pub fn legs(&self) -> usize {
        self.entries.iter().filter_map(|(key, _)| leg_of(key)).map(|(leg, _)| leg).max().unwrap_or(1)
    }

    pub fn remove_leg(&mut self, removed: usize) {
        self.entries.retain_mut(|(key, _)| match leg_of(key) {
            Some((leg, term)) if leg > removed => {
                *key = leg_key(leg - 1, term);
                true
            }
            other => other.is_none_or(|(leg, _)| leg != removed),
        });
    }

    /// Takes out the kind and all that holds only for it. The share, its name and the settings stay.
    pub fn take_terms(&mut self) -> Self {
        let fields = self.event_fields();
        let is_term = |key: &str| key == "kind" || fields.iter().any(|(term, _)| term == key);
        let taken = self.entries.extract_if(.., |(key, _)| is_term(key) && key != "underlying" && key != "name");
        Self { entries: taken.collect(), ..Self::default() }
    }

    /// The key and description of each field of the event, in the order in which they are written.
    pub fn event_fields(&self) -> Vec<(String, &'static Field)> {
        let mut fields = vec![fields::UNDERLYING.keyed()];
        if let Some(kind) = self.kind() {
            fields.extend(kind.terms.iter().map(Field::keyed));
            if kind.has_legs() {
                let leg = |leg| kinds::LEG.iter().map(move |field| (leg_key(leg, field.key), field));
                fields.extend((1..=self.legs()).flat_map(leg));
            } else {
                fields.extend([fields::METHOD.keyed(), fields::FINAL_FACTOR.keyed()]);
            }
        }
        fields.extend(fields::DETAILS.iter().chain([&fields::CLOSE_MADE_UP]).map(Field::keyed));
        fields
    }

    /// The same for the settings, with one key for each new contract that has been given a code.
    pub fn setting_fields(&self) -> Vec<(String, &'static Field)> {
        let plain = fields::SETTINGS.iter().chain(fields::TABLE).map(|field| field.keyed());
        let codes = self.entries.iter().filter(|(key, _)| key.starts_with(fields::NEW_CONTRACT.key));
        plain.chain(codes.map(|(key, _)| (key.clone(), &fields::NEW_CONTRACT))).collect()
    }

    pub fn fields(&self) -> Vec<(String, &'static Field)> {
        [self.event_fields(), self.setting_fields()].concat()
    }

    /// A key's texts as they are saved: no blanks, and amounts and dates in their plain form where they have one.
    fn written(&self, key: &str, field: &Field) -> Vec<String> {
        self.list(key).map(str::trim).filter(|text| !text.is_empty()).map(|text| values::plain(field, text)).collect()
    }

    /// Forgets the choices that were made about one table, before another takes its place.
    pub fn forget_table(&mut self) {
        self.entries.retain(|(key, _)| fields::TABLE.iter().all(|field| field.key != key));
    }

    /// Choices made about the table that goes would misread the one that comes. Those made in advance stay.
    pub fn replace_table(&mut self, table: String) {
        if self.has_positions() {
            self.forget_table();
        }
        self.positions = Arc::new(table);
    }

    /// With these entries in place of those that have the same keys.
    pub fn overridden(mut self, mut entries: Vec<(String, String)>) -> Checked<Self> {
        let given = |key: &str| entries.iter().any(|(other, _)| other == key);
        let new_close = self.kind().is_some_and(|kind| given(kind.close));
        self.entries.retain(|(key, _)| !(given(key) || (new_close && key == fields::CLOSE_MADE_UP.key)));
        self.entries.append(&mut entries);
        self.checked()
    }

    /// This scenario's event and settings, with the positions of `other`.
    pub fn with_table_of(mut self, other: &Self) -> Self {
        self.forget_table();
        let about_table = |(key, _): &&(String, String)| fields::TABLE.iter().any(|field| field.key == key);
        self.entries.extend(other.entries.iter().filter(about_table).cloned());
        Self { positions: other.positions.clone(), ..self }
    }

    pub fn from_findings(findings: &[Finding]) -> Self {
        Self {
            entries: findings.iter().map(|found| (found.key.clone(), found.value.clone())).collect(),
            ..Self::default()
        }
    }

    /// Refuses what the form could not show. A wrong amount is kept, to be marked at its field.
    fn checked(self) -> Checked<Self> {
        if self.entries.len() > MOST_ENTRIES {
            return Err(vec![Problem::whole("This scenario passes the limit of 2,000 terms and settings.")]);
        }
        let Some(kind) = self.kind() else { return Err(vec![self.unknown_kind()]) };
        let known = self.fields();
        let mut problems = Vec::new();
        for (index, (key, text)) in self.entries.iter().enumerate() {
            let field = known.iter().find(|(known, _)| known == key).map(|(_, field)| field);
            let repeated = self.entries[..index].iter().any(|(earlier, _)| earlier == key);
            let message = match field {
                _ if repeated && !field.is_some_and(|field| field.is_list()) => Some("Given twice. Keep one.".into()),
                None if key == "kind" => None,
                None if kind.has_legs() && key.starts_with("leg") => Some(format!(
                    "A spin-off has at most {SPIN_OFF_COMPANIES} legs, each with underlying, new and held, and no more."
                )),
                None => {
                    let keys: Vec<String> = self.event_fields().into_iter().map(|(key, _)| key).collect();
                    Some(format!("No such field. Check its spelling: a {} event takes {}.", kind.key, keys.join(", ")))
                }
                Some(_) if text.is_empty() => None,
                Some(field) if matches!(field.input, Input::Switch | Input::Choice(_) | Input::Roles) => {
                    values::read(field, text).err()
                }
                Some(_) => None,
            };
            problems.extend(message.map(|message| Problem::field(key, message)));
        }
        if problems.is_empty() { Ok(self) } else { Err(problems) }
    }

    fn unknown_kind(&self) -> Problem {
        let kinds: Vec<&str> = KINDS.iter().map(|kind| kind.key).collect();
        let fault = match self.get("kind") {
            "" => "The kind of event is missing".to_owned(),
            other => format!("{} is not a kind of event", quoted(other)),
        };
        Problem::field("kind", format!("{fault}. Use one of: {}.", kinds.join(", ")))
    }
}

pub fn leg_key(leg: usize, term: &str) -> String {
    format!("leg{leg}.{term}")
}

/// `leg2.held` gives 2 and `held`.
pub fn leg_of(key: &str) -> Option<(usize, &str)> {
    let (leg, term) = key.strip_prefix("leg")?.split_once('.')?;
    Some((leg.parse().ok().filter(|leg| (1..=SPIN_OFF_COMPANIES).contains(leg))?, term))
}

/// `key` is what the format calls its version.
fn check_version(key: &str, version: Option<&str>) -> Result<(), Problem> {
    let message = match version {
        Some(VERSION) => return Ok(()),
        None => format!("The version is missing. Set {key} to {VERSION}."),
        Some(newer) if newer.parse::<u32>().is_ok_and(|number| number > 1) => {
            format!(
                "Version {newer} is newer than this release, which reads version {VERSION}. Open it in a later one."
            )
        }
        Some(other) => format!("{} is not a version. Set {key} to {VERSION}.", quoted(other)),
    };
    Err(Problem::field(key, message))
}
