//! JSON read one level at a time, so that a number keeps its digits and a repeated key is seen.

use std::fmt;

use serde::de::{Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};
pub use serde_json::value::RawValue;

use crate::problem::Problem;

/// In one object or list. An item weighs far more in memory than in the file, so those past this are not kept.
const MOST_ITEMS: usize = 10_000;

/// An object's members in order, less those that are null.
pub type Members<'a> = Vec<(String, &'a RawValue)>;

/// `what` names the file for the message.
pub fn document<'a>(text: &'a str, what: &str) -> Result<Members<'a>, Problem> {
    let Object(members) = serde_json::from_str(text.trim_start_matches('\u{FEFF}')).map_err(|error| {
        let (line, column) = (error.line(), error.column());
        Problem::whole(format!(
            "This is not {what}: its JSON breaks off or is wrong at line {line}, column {column}. \
             Check the quotes, commas and brackets there."
        ))
    })?;
    within_limit(members)
}

pub fn object<'a>(key: &str, value: &'a RawValue) -> Result<Members<'a>, Problem> {
    let object = serde_json::from_str(value.get()).map(|Object(members)| members);
    within_limit(object.map_err(|_| Problem::field(key, "This must be an object. Write it as {\"name\": \"value\"}."))?)
}

pub fn array<'a>(key: &str, value: &'a RawValue) -> Result<Vec<&'a RawValue>, Problem> {
    let list = serde_json::from_str(value.get()).map(|List(items)| items);
    within_limit(list.map_err(|_| Problem::field(key, "This must be a list. Put it between [ and ]."))?)
}

fn within_limit<T>(items: Vec<T>) -> Result<Vec<T>, Problem> {
    if items.len() > MOST_ITEMS {
        return Err(Problem::whole("This file passes the limit of 10,000 items in one list or object."));
    }
    Ok(items)
}

/// A string's text, or a number or boolean as it is written.
pub fn scalar(key: &str, value: &RawValue) -> Result<String, Problem> {
    let text = match value.get().as_bytes().first() {
        Some(b'"') => serde_json::from_str(value.get()).ok(),
        Some(b'[' | b'{' | b'n') => None,
        _ => Some(value.get().to_owned()),
    };
    text.ok_or_else(|| Problem::field(key, "This must be one value. Write it as text between quotes."))
}

pub fn string(text: &str) -> String {
    serde_json::to_string(text).unwrap_or_default()
}

struct Object<'a>(Members<'a>);

impl<'de> Deserialize<'de> for Object<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Object(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Object<'de> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some((key, value)) = map.next_entry::<String, &RawValue>()? {
            if value.get() != "null" && self.0.len() <= MOST_ITEMS {
                self.0.push((key, value));
            }
        }
        Ok(self)
    }
}

struct List<'a>(Vec<&'a RawValue>);

impl<'de> Deserialize<'de> for List<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(List(Vec::new()))
    }
}

impl<'de> Visitor<'de> for List<'de> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut items: A) -> Result<Self, A::Error> {
        while let Some(item) = items.next_element()? {
            if self.0.len() <= MOST_ITEMS {
                self.0.push(item);
            }
        }
        Ok(self)
    }
}
