//! Words in a cell or a sentence. Case never counts.

use std::borrow::Cow;

use super::unicode::composed;

/// Whether `word` is in `list`, whose entries are separated by spaces.
pub fn is_among(word: &str, list: &str) -> bool {
    list.as_bytes().split(|&byte| byte == b' ').any(|entry| entry.eq_ignore_ascii_case(word.as_bytes()))
}

/// Whether any word of `text` is in `list`.
pub fn mentions(text: &str, list: &str) -> bool {
    words(text).any(|word| is_among(word, list))
}

pub fn strip_prefix<'a>(text: &'a str, prefix: &str) -> Option<&'a str> {
    let (head, rest) = text.split_at_checked(prefix.len())?;
    head.eq_ignore_ascii_case(prefix).then_some(rest)
}

pub fn strip_suffix<'a>(text: &'a str, suffix: &str) -> Option<&'a str> {
    let (rest, tail) = text.split_at_checked(text.len().checked_sub(suffix.len())?)?;
    tail.eq_ignore_ascii_case(suffix).then_some(rest)
}

/// The runs of letters and digits.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty())
}

/// In small letters, with a space wherever the case shows that a word begins: `EODPosition`.
pub fn spaced(text: &str) -> String {
    let letters: Vec<char> = text.chars().collect();
    let mut spaced = String::new();
    for (at, letter) in letters.iter().enumerate() {
        let before = at.checked_sub(1).map(|before| letters[before]);
        let opens_word =
            before.is_some_and(char::is_uppercase) && letters.get(at + 1).is_some_and(|c| c.is_lowercase());
        if letter.is_uppercase() && (before.is_some_and(char::is_lowercase) || opens_word) {
            spaced.push(' ');
        }
        spaced.extend(letter.to_lowercase());
    }
    spaced
}

/// Drops spaces of every sort, and the invisible marks that web pages and joined files leave around a cell.
pub fn trim(cell: &str) -> &str {
    match cell.as_bytes() {
        [] | [b'!'..=b'~'] | [b'!'..=b'~', .., b'!'..=b'~'] => cell,
        _ => cell.trim_matches(|c: char| c.is_whitespace() || is_invisible(c)),
    }
}

/// One spelling for all that look alike: single plain spaces, composed accents, narrow letters, and nothing invisible.
pub fn folded(code: &str) -> Cow<'_, str> {
    if code.is_ascii() && !code.as_bytes().windows(2).any(|pair| matches!(pair, b"  ")) {
        return Cow::Borrowed(code);
    }
    let visible = composed(&code.chars().filter(|&c| !is_invisible(c)).map(narrow).collect::<String>());
    Cow::Owned(visible.split_whitespace().collect::<Vec<_>>().join(" "))
}

/// East Asian keyboards type a full-width copy of ASCII.
fn narrow(c: char) -> char {
    if ('！'..='～').contains(&c) { char::from(b'!' + (u32::from(c) - u32::from('！')) as u8) } else { c }
}

pub fn is_invisible(c: char) -> bool {
    matches!(c, '\x1A' | '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}' | '\u{FEFF}')
}
