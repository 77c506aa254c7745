//! A cell's value as text that the table reader cannot take two ways.

use std::borrow::Cow;

use calamine::{Data, DataRef, Style};

use crate::engine::date::MONTHS;

/// Up to here, a spreadsheet holds every whole number exactly.
const EXACT: f64 = 9_007_199_254_740_992.0;

/// `format` is the cell's number format.
pub fn text<'a>(value: &'a DataRef<'_>, format: &str) -> Cow<'a, str> {
    match value {
        DataRef::Empty => "".into(),
        DataRef::SharedString(text) => guarded(text),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => guarded(text),
        DataRef::Int(number) => number.to_string().into(),
        DataRef::Float(value) => number(*value, format).into(),
        DataRef::Bool(truth) => if *truth { "TRUE" } else { "FALSE" }.into(),
        // Whatever its name, it has to look like an error.
        DataRef::Error(error) => match error.to_string() {
            name if name == "#N/A" || name.ends_with('?') && name.starts_with('#') => name.into(),
            name => format!("#{}!", name.replace(|c: char| !c.is_ascii_alphanumeric() && c != '/', "")).into(),
        },
        DataRef::DateTime(moment) if moment.is_datetime() && (1.0..2_958_466.0).contains(&moment.as_f64()) => {
            let (year, month, day, ..) = moment.to_ymd_hms_milli();
            // Excel takes a typed Mar26 for a day of this year, and shows no year.
            let hides_year = format.contains("mmm") && format.contains('d') && !format.contains(['y', 'Y']);
            match MONTHS.get(usize::from(month).wrapping_sub(1)).filter(|_| hides_year) {
                Some(name) => format!("{day:02}-{name:.3}").into(),
                None => format!("{year}-{month:02}-{day:02}").into(),
            }
        }
        DataRef::DateTime(moment) => number(moment.as_f64(), "").into(),
    }
}

pub fn number_format(style: &Style) -> &str {
    style.number_format.as_ref().map_or("", |format| &format.format_code)
}

/// What a reader of the sheet sees in a cell that its value does not hold, as the end of a sentence about its row.
pub fn unread_format(value: &DataRef<'_>, style: &Style, is_count: bool) -> Option<&'static str> {
    let is_positive = matches!(*value, DataRef::Int(1..)) || matches!(*value, DataRef::Float(number) if number > 0.0);
    if *value != DataRef::Empty && style.font.as_ref().is_some_and(|font| font.strikethrough) {
        Some("has a cell struck out")
    } else {
        (is_count && is_positive && adds_minus(number_format(style))).then_some("shows a positive number as negative")
    }
}

/// Whether a format's part for positive numbers has a minus or a bracket, other than as padding or in a `[$R-1C09]`.
fn adds_minus(format: &str) -> bool {
    let mut letters = format.chars();
    while let Some(letter) = letters.next().filter(|&letter| letter != ';') {
        match letter {
            '-' | '−' | '(' => return true,
            '_' | '*' => _ = letters.next(),
            '[' => _ = letters.find(|&letter| letter == ']'),
            _ => {}
        }
    }
    false
}

pub fn borrowed(value: &Data) -> DataRef<'_> {
    match value {
        Data::Empty => DataRef::Empty,
        Data::String(text) | Data::DateTimeIso(text) | Data::DurationIso(text) => DataRef::SharedString(text),
        Data::Int(number) => DataRef::Int(*number),
        Data::Float(number) => DataRef::Float(*number),
        Data::Bool(truth) => DataRef::Bool(*truth),
        Data::DateTime(moment) => DataRef::DateTime(*moment),
        Data::Error(error) => DataRef::Error(error.clone()),
    }
}

/// A line break becomes a space, so that a row stays one line.
pub fn guarded(text: &str) -> Cow<'_, str> {
    // The table reader takes one apostrophe off the front of two.
    let guard = if text.starts_with("''") { "'" } else { "" };
    if text.contains(['"', '\t', '\n', '\r']) {
        let text = text.replace("\r\n", " ").replace(['\t', '\n', '\r'], " ").replace('"', "\"\"");
        format!("\"{guard}{text}\"").into()
    } else if guard.is_empty() {
        text.into()
    } else {
        [guard, text].concat().into()
    }
}

/// A spreadsheet shows 15 significant digits. In a fraction, those after them are noise.
fn number(number: f64, format: &str) -> String {
    if number.fract() == 0.0 && number.abs() <= EXACT {
        // A code such as 0010 is often the number 10 with the format 0000.
        let width = if format.len() <= 20 && format.bytes().all(|byte| byte == b'0') { format.len() } else { 0 };
        return format!("{:0width$}", number as i64);
    }
    let Some(shown) = format!("{number:.14e}").parse::<f64>().ok().filter(|shown| shown.is_finite()) else {
        return "#NUM!".to_owned();
    };
    if number.abs() > EXACT {
        // Its last digits were lost when it was typed, which the reader sees from this spelling.
        return format!("{number:E}").replace('E', "E+");
    }
    let text = shown.to_string();
    // 1.250 could be read as a thousand and more, but 1.2500 cannot.
    if text.split_once('.').is_some_and(|(_, decimals)| decimals.len() == 3) { text + "0" } else { text }
}
