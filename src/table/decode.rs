//! A file's bytes to text, or to advice where the file is no table.

use super::limits::{BYTES, too_large};
use crate::problem::Problem;

#[derive(Debug)]
pub enum Source {
    Text(String),
    /// A zip archive, as an .xlsx file is.
    Workbook(Vec<u8>),
    Pdf(Vec<u8>),
}

/// How much of a file is looked at to tell its kind.
const HEAD: usize = 4096;
const SAVE_AS: &str = "Open it in a spreadsheet and save it as .xlsx or CSV, or copy the cells and paste them.";

pub fn decode(bytes: Vec<u8>) -> Result<Source, Problem> {
    if bytes.len() > BYTES {
        return Err(too_large());
    }
    match bytes.as_slice() {
        [b'P', b'K', 3, 4, ..] => return Ok(Source::Workbook(bytes)),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => return Err(compound_file(&bytes)),
        [b'%', b'P', b'D', b'F', b'-', ..] => return Ok(Source::Pdf(bytes)),
        [0x1F, 0x8B, ..] => return Err(Problem::whole("This file is compressed with gzip. Unpack it first.")),
        _ => {}
    }
    let text = text(bytes)?;
    let head = text.as_bytes().get(..HEAD).unwrap_or(text.as_bytes());
    let controls = head.iter().filter(|byte| matches!(byte, 0..=8 | 14..=25 | 28..=30)).count();
    if controls * 50 > head.len() || text.contains('\0') {
        return Err(Problem::whole("This file is not UTF-8, UTF-16 or Windows-1252 text. Give a CSV or .xlsx file."));
    }
    if is_markup(head.trim_ascii_start()) {
        return Err(Problem::whole(format!("This file is HTML or XML, whatever its name says. {SAVE_AS}")));
    }
    if text.len() > BYTES { Err(too_large()) } else { Ok(Source::Text(text)) }
}

/// Office uses one container for old workbooks and for encrypted new ones.
fn compound_file(bytes: &[u8]) -> Problem {
    const ENCRYPTED: &[u8] = b"E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0a\0c\0k\0a\0g\0e\0";
    Problem::whole(if bytes.windows(ENCRYPTED.len()).any(|window| window == ENCRYPTED) {
        "This workbook is protected by a password. Save a copy without one, or copy the cells and paste them.".into()
    } else {
        format!("This is an old .xls workbook, or another Office file that cannot be read here. {SAVE_AS}")
    })
}

fn is_markup(head: &[u8]) -> bool {
    let opens = |tag: &str| head.get(..tag.len()).is_some_and(|start| start.eq_ignore_ascii_case(tag.as_bytes()));
    ["<?xml", "<!doctype", "<html", "<table"].into_iter().any(opens)
}

fn text(bytes: Vec<u8>) -> Result<String, Problem> {
    let mut text = match bytes.as_slice() {
        [0xFF, 0xFE, ..] => utf16(&bytes, u16::from_le_bytes)?,
        [0xFE, 0xFF, ..] => utf16(&bytes, u16::from_be_bytes)?,
        _ if mostly_zero(&bytes, 1) => utf16(&bytes, u16::from_le_bytes)?,
        _ if mostly_zero(&bytes, 0) => utf16(&bytes, u16::from_be_bytes)?,
        _ => String::from_utf8(bytes).or_else(|error| legacy(error.as_bytes(), error.utf8_error().valid_up_to()))?,
    };
    // Older systems pad a file with zeros, or end it with Ctrl-Z.
    text.truncate(text.trim_end_matches(['\0', '\x1A']).len());
    if text.starts_with('\u{FEFF}') {
        text.remove(0);
    }
    Ok(text)
}

/// Latin text in UTF-16 has a zero in every other byte.
fn mostly_zero(bytes: &[u8], half: usize) -> bool {
    let pairs = bytes.get(..HEAD).unwrap_or(bytes).as_chunks::<2>().0;
    pairs.iter().filter(|pair| pair[half] == 0 && pair[1 - half] != 0).count() * 2 > pairs.len()
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Problem> {
    let (pairs, odd) = bytes.as_chunks::<2>();
    let text: Option<String> = char::decode_utf16(pairs.iter().map(|&pair| unit(pair))).map(Result::ok).collect();
    text.filter(|_| odd.is_empty())
        .ok_or_else(|| Problem::whole("This file's UTF-16 text is damaged or cut short. Save it again as CSV."))
}

/// Windows-1252, for a file that is not UTF-8 from `valid` on.
fn legacy(bytes: &[u8], valid: usize) -> Result<String, Problem> {
    const FROM_0X80: [char; 32] = [
        '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8D}', 'Ž', '\u{8F}', '\u{90}', '‘',
        '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9D}', 'ž', 'Ÿ',
    ];
    // Read either way, a file that is partly UTF-8 would have one client under two spellings.
    let partly_utf8 =
        bytes.utf8_chunks().any(|chunk| chunk.valid().contains(|c| matches!(c, '\u{A0}'..='ÿ' | '\u{FEFF}')));
    if partly_utf8 && !bytes.contains(&0) {
        let line = bytes[..valid].iter().filter(|&&byte| byte == b'\n').count() + 1;
        return Err(Problem::line(line, "The file mixes UTF-8 with another encoding here. Save it again as UTF-8."));
    }
    let character = |&byte: &u8| FROM_0X80.get(usize::from(byte).wrapping_sub(0x80)).map_or(char::from(byte), |&c| c);
    Ok(bytes.iter().map(character).collect())
}

#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Sheets {
    /// All the workbook's worksheets, and those that were read.
    pub names: Vec<String>,
    pub chosen: Vec<String>,
    pub text: String,
}
