//! JSON read one level at a time, so that a number keeps its digits and a repeated key is seen.

use serde::de::IgnoredAny;
use serde_json::Deserializer;

use crate::problem::Problem;

/// In one object or list. An item weighs far more in memory than in the file.
const MOST_ITEMS: usize = 10_000;

/// The text of one value that serde_json has found sound.
#[derive(Clone, Copy)]
pub struct Raw<'a>(&'a str);

/// An object's members in order, less those that are null.
pub type Members<'a> = Vec<(String, Raw<'a>)>;

/// `what` names the file for the message.
pub fn document<'a>(text: &'a str, what: &str) -> Result<Members<'a>, Problem> {
    let text = text.trim_start_matches('\u{FEFF}');
    serde_json::from_str::<IgnoredAny>(text).map_err(|error| {
        let (line, column) = (error.line(), error.column());
        Problem::whole(format!(
            "This is not {what}: its JSON breaks off or is wrong at line {line}, column {column}. \
             Check the quotes, commas and brackets there."
        ))
    })?;
    let whole = Raw(text.trim());
    if !whole.0.starts_with('{') {
        return Err(Problem::whole(format!("This is not {what}: it must be one object, between {{ and }}.")));
    }
    object("", whole)
}

pub fn object<'a>(key: &str, value: Raw<'a>) -> Result<Members<'a>, Problem> {
    let wrong = || Problem::field(key, "This must be an object. Write it as {\"name\": \"value\"}.");
    let (mut inside, mut members) = (value.0.strip_prefix('{').ok_or_else(wrong)?, Vec::new());
    while let Some((name, value)) = next_value(&mut inside).zip(next_value(&mut inside)) {
        if value.0 != "null" {
            within_limit(members.len())?;
            members.push((scalar(name.0, name)?, value));
        }
    }
    Ok(members)
}

pub fn array<'a>(key: &str, value: Raw<'a>) -> Result<Vec<Raw<'a>>, Problem> {
    let wrong = || Problem::field(key, "This must be a list. Put it between [ and ].");
    let (mut inside, mut items) = (value.0.strip_prefix('[').ok_or_else(wrong)?, Vec::new());
    while let Some(item) = next_value(&mut inside) {
        within_limit(items.len())?;
        items.push(item);
    }
    Ok(items)
}

/// Takes a value, and the mark after it, off the inside of a sound object or list.
fn next_value<'a>(inside: &mut &'a str) -> Option<Raw<'a>> {
    let mut values = Deserializer::from_str(inside).into_iter::<IgnoredAny>();
    values.next()?.ok()?;
    let (value, rest) = inside.split_at_checked(values.byte_offset())?;
    *inside = rest.trim_start().get(1..)?;
    Some(Raw(value.trim_start()))
}

fn within_limit(so_far: usize) -> Result<(), Problem> {
    if so_far == MOST_ITEMS {
        return Err(Problem::whole("This file passes the limit of 10,000 items in one list or object."));
    }
    Ok(())
}

/// A string's text, or a number or boolean as it is written.
pub fn scalar(key: &str, value: Raw<'_>) -> Result<String, Problem> {
    let text = match value.0.as_bytes() {
        [b'"', ..] => unquoted(value.0),
        [b'[' | b'{' | b'n', ..] => None,
        _ => Some(value.0.to_owned()),
    };
    text.ok_or_else(|| Problem::field(key, "This must be one value. Write it as text between quotes."))
}

/// `None` for half a surrogate pair. serde_json's typed readers would add its floats, 4 KB, to the download.
fn unquoted(string: &str) -> Option<String> {
    let mut rest = string.get(1..string.len() - 1)?;
    let mut text = String::with_capacity(rest.len());
    while let Some((plain, escape)) = rest.split_once('\\') {
        let unit = |at: usize| u16::from_str_radix(escape.get(at..at + 4)?, 16).ok();
        let (character, length) = match *escape.as_bytes().first()? {
            b'u' => {
                let second = unit(7).filter(|_| escape.get(5..7) == Some("\\u")).unwrap_or(0);
                let character = char::decode_utf16([unit(1)?, second]).next()?.ok()?;
                (character, 6 * character.len_utf16() - 1)
            }
            b'b' => ('\u{8}', 1),
            b'f' => ('\u{C}', 1),
            b'n' => ('\n', 1),
            b'r' => ('\r', 1),
            b't' => ('\t', 1),
            itself => (char::from(itself), 1),
        };
        text.push_str(plain);
        text.push(character);
        rest = escape.get(length..)?;
    }
    Some(text + rest)
}

pub fn string(text: &str) -> String {
    serde_json::to_string(text).unwrap_or_default()
}

/// What stands between the quotes of `string`.
pub fn escaped(text: &str) -> String {
    let mut json = string(text);
    json.pop();
    json.drain(..json.len().min(1));
    json
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use serde_json::{Value, json};

    use super::*;

    proptest! {
        #[test]
        fn a_string_is_read_as_serde_json_reads_it(
            quoted in r#""([a-f0-9ué😀 ]|\\["\\/bfnrt]|\\u(00[0-9a-fA-F]{2}|20aC|d83d|DE00)){0,12}""#,
        ) {
            prop_assert_eq!(unquoted(&quoted), serde_json::from_str::<String>(&quoted).ok());
        }

        #[test]
        fn members_and_items_are_those_that_serde_json_finds(name in r#"[a-z,:\]}"\\]{0,6}"#, number: i64, pretty: bool) {
            let items = json!([number, name, [], {}, [null], { &name: [true] }, false]);
            let whole = json!({ "a": items, "b": null, format!("c{name}"): number });
            let text = if pretty { format!(" {whole:#}\n") } else { whole.to_string() };
            let parsed = |value: Raw<'_>| serde_json::from_str::<Value>(value.0).unwrap();

            let members = document(&text, "it").unwrap();
            let found: Vec<_> = members.iter().map(|(key, value)| (key.clone(), parsed(*value))).collect();
            prop_assert_eq!(found, [("a".to_owned(), items.clone()), (format!("c{name}"), json!(number))]);
            prop_assert_eq!(array("a", members[0].1).unwrap().into_iter().map(parsed).collect::<Value>(), items);
        }
    }
}
