//! A cell's value as text that the table reader cannot take two ways.

use calamine::DataRef;

/// `format` is the cell's number format.
pub fn write(out: &mut String, value: &DataRef<'_>, format: &str) {
    match value {
        DataRef::Empty => {}
        DataRef::SharedString(text) => write_text(out, text),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => write_text(out, text),
        DataRef::Int(number) => out.push_str(&number.to_string()),
        DataRef::Float(number) => write_number(out, *number, format),
        DataRef::Bool(truth) => out.push_str(if *truth { "TRUE" } else { "FALSE" }),
        DataRef::Error(error) => write_text(out, &error.to_string()),
        DataRef::DateTime(moment) if moment.is_datetime() && (1.0..2_958_466.0).contains(&moment.as_f64()) => {
            let (year, month, day, ..) = moment.to_ymd_hms_milli();
            out.push_str(&format!("{year}-{month:02}-{day:02}"));
        }
        DataRef::DateTime(moment) => write_number(out, moment.as_f64(), ""),
    }
}

/// A line break becomes a space, so that a row stays one line.
fn write_text(out: &mut String, text: &str) {
    // The table reader takes one apostrophe off the front of two.
    let guard = if text.starts_with("''") { "'" } else { "" };
    if !text.contains(['"', '\t', '\n', '\r']) {
        return out.extend([guard, text]);
    }
    let text = text.replace("\r\n", " ").replace(['\t', '\n', '\r'], " ").replace('"', "\"\"");
    out.extend(["\"", guard, &text, "\""]);
}

/// A spreadsheet shows 15 significant digits. Those after them are the noise of binary fractions.
fn write_number(out: &mut String, number: f64, format: &str) {
    let text = if number.fract() == 0.0 && number.abs() < 1e15 {
        // A code such as 0010 is often the number 10 with the format 0000.
        let width = if format.len() <= 20 && format.bytes().all(|byte| byte == b'0') { format.len() } else { 0 };
        format!("{:0width$}", number as i64)
    } else {
        format!("{number:.14e}")
            .parse::<f64>()
            .ok()
            .filter(|shown| shown.is_finite())
            .map_or("#NUM!".into(), |shown| shown.to_string())
    };
    out.push_str(&text);
    // 1.250 could be read as a thousand and more, but 1.2500 cannot.
    if text.split_once('.').is_some_and(|(_, decimals)| decimals.len() == 3) {
        out.push('0');
    }
}
