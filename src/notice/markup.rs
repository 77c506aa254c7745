//! Plain text, from what a PDF viewer, a web page or a converter leaves on the clipboard.

const ENTITIES: [(&str, char); 7] = [
    ("&nbsp;", ' '),
    ("&#160;", ' '),
    ("&amp;", '&'),
    ("&ndash;", '-'),
    ("&mdash;", '-'),
    ("&quot;", ' '),
    ("&#39;", '\''),
];

/// Tags that may stand inside a word or a date. Any other ends a line.
const INLINE_TAGS: [&str; 9] = ["sup", "sub", "b", "i", "u", "em", "strong", "span", "a"];

/// `text` without markup and ornaments, and with each run of white space as one space or one line break.
pub fn strip(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let (length, shown) = match first {
            '<' => tag(rest),
            '&' => ENTITIES.iter().find(|(name, _)| rest.starts_with(name)).map(|&(name, c)| (name.len(), Some(c))),
            '\\' => Some(latex_command(rest)),
            _ => None,
        }
        .unwrap_or_else(|| (first.len_utf8(), character(first)));
        rest = &rest[length..];
        match shown {
            Some(' ' | '\n') if plain.is_empty() || plain.ends_with('\n') => {}
            Some(space @ (' ' | '\n')) if plain.ends_with(' ') => {
                plain.pop();
                plain.push(space);
            }
            shown => plain.extend(shown),
        }
    }
    plain
}

/// The length of the HTML tag that `text` begins with, and what takes its place.
fn tag(text: &str) -> Option<(usize, Option<char>)> {
    const LONGEST: usize = 200;
    let end = text.bytes().take(LONGEST).position(|byte| byte == b'>')?;
    let name = text[1..end].trim_matches('/').split(' ').next()?.to_ascii_lowercase();
    let is_name =
        name.starts_with(|c: char| c.is_ascii_alphabetic()) && name.chars().all(|c| c.is_ascii_alphanumeric());
    let shown = match name.as_str() {
        "td" | "th" => Some(' '),
        name if INLINE_TAGS.contains(&name) => None,
        _ => Some('\n'),
    };
    is_name.then_some((end + 1, shown))
}

/// `\frac` and `\text` show nothing, and `\,` is the thin space between thousands.
fn latex_command(text: &str) -> (usize, Option<char>) {
    if text.starts_with("\\,") {
        return (2, Some(' '));
    }
    (1 + text[1..].bytes().take_while(u8::is_ascii_alphabetic).count(), None)
}

fn character(c: char) -> Option<char> {
    match c {
        '\n' | '\r' | '\u{c}' | '\u{2028}' | '\u{2029}' => Some('\n'),
        '\u{2010}'..='\u{2015}' | '−' => Some('-'),
        '’' | '‘' => Some('\''),
        '[' => Some('('),
        ']' => Some(')'),
        // Emphasis, LaTeX's grouping, quotation marks, raised ordinals, and characters of no width.
        '*' | '_' | '`' | '$' | '^' | '{' | '}' | '"' | '“' | '”' => None,
        'ˢ' | 'ᵗ' | 'ⁿ' | 'ᵈ' | 'ʳ' | 'ʰ' | '\u{ad}' | '\u{200b}'..='\u{200d}' | '\u{feff}' => None,
        _ if c.is_alphanumeric() || ".,:;()/=+-%&'?!@€£".contains(c) => Some(c),
        _ => Some(' '),
    }
}
