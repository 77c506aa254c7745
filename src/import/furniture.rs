//! The lines of a report that are not positions: rules, page lines and section headings.

use super::choices::Role;
use super::date::WrittenDate;
use super::headings::Meaning;
use super::records::{Record, trim};
use super::row::is_figure;
use super::words::{is_among, strip_prefix, words};

/// A line of dashes or the like, with no letter or digit.
pub fn is_rule(record: &Record<'_>) -> bool {
    let draws =
        |c: char| matches!(c, '-' | '=' | '_' | '+' | '*' | '|' | ':' | '~' | '.' | ' ' | '–' | '—' | '─'..='╿');
    record.filled().all(|cell| cell.chars().all(draws))
}

/// Whether `text` opens as the head or foot of a page does.
pub fn is_page_line(text: &str) -> bool {
    const OPENINGS: &str = "printed generated exported produced prepared extracted confidential disclaimer continued";
    const LABELS: &str = "note notes source date time user report run count rows records created";
    let mut words = words(text);
    let (first, second) = (words.next().unwrap_or_default(), words.next().unwrap_or_default());
    let pair = |a, b| is_among(first, a) && is_among(second, b);
    let labelled = text.split_once(':').is_some_and(|(label, _)| label.len() < 20);
    is_among(first, OPENINGS)
        || is_among(first, LABELS) && labelled
        || is_among(first, "page") && is_figure(second)
        || is_figure(first) && is_among(second, "row rows record records")
        || pair("end", "of")
        || pair("as", "at of")
        || pair("run report print business", "date time generated")
        || pair("row record", "count")
        || text.starts_with("# ")
}

/// Whether text that stands in one cell could be a row with another delimiter, or a row that was cut short.
pub fn resembles_row(text: &str) -> bool {
    let mut pieces = text.split([',', ';', '|', '\t']).map(trim);
    if pieces.clone().count() > 1 && pieces.any(is_figure) {
        return true;
    }
    let mut from_end = text.split_whitespace().rev();
    let (last, before) = (from_end.next().unwrap_or_default(), from_end.next().unwrap_or_default());
    is_figure(last) && WrittenDate::parse(&[before, " ", last].concat()).is_none()
}

/// What headings such as `Member: ABC` say about the rows under them.
#[derive(Default)]
pub struct Sections {
    pub values: Vec<(Role, String)>,
}

impl Sections {
    /// Takes in a line if it is such a heading, for a role that is `wanted`.
    pub fn enter(&mut self, record: &Record<'_>, wanted: &dyn Fn(Role) -> bool) -> bool {
        let mut pieces = record.filled().flat_map(|cell| cell.split("  ")).map(trim).filter(|piece| !piece.is_empty());
        let alone = pieces.clone().count() == 1;
        let pair = pieces.clone().count() == 2;
        let mut entered = false;
        while let Some(piece) = pieces.next() {
            let (label, value) = match piece.split_once(':') {
                Some((label, "")) => (label, pieces.next().unwrap_or_default()),
                Some((label, value)) => (label, trim(value)),
                None if pair && is_among(piece, "member") => (piece, pieces.next().unwrap_or_default()),
                None if alone => ("member", member_code(piece).unwrap_or_default()),
                None => continue,
            };
            let Some(role) = section_role(label, value).filter(|&role| wanted(role)) else { continue };
            // In "ABC - Alpha Securities" and "ABC (continued)" the code is what the rows share.
            let value = value.split(" - ").next().and_then(|value| value.split(" (").next()).unwrap_or(value);
            if role == Role::Member && !self.values.iter().any(|(r, old)| *r == role && old == value) {
                self.values.retain(|(other, _)| *other != Role::Client);
            }
            self.values.retain(|(other, _)| *other != role);
            self.values.push((role, value.to_owned()));
            entered = true;
        }
        entered
    }
}

/// The code in `Member ABC`. Without a colon only capitals count, or "Member positions" would name a member.
fn member_code(text: &str) -> Option<&str> {
    let is_code = |code: &&str| code.len() <= 5 && code.bytes().all(|b| b.is_ascii_uppercase() || b.is_ascii_digit());
    strip_prefix(text, "member ").filter(is_code)
}

fn section_role(label: &str, value: &str) -> Option<Role> {
    let meaning = Meaning::of(label).filter(|_| !value.is_empty() && !is_among(value, "all (all)"))?;
    let fits = match meaning.role {
        Role::Member | Role::Contract => meaning.rank == 0,
        Role::Client => meaning.rank < Meaning::DESCRIPTIVE,
        Role::Underlying => meaning.rank == 0 && !value.contains(' '),
        Role::Expiry => WrittenDate::parse(value).is_some(),
        Role::Instrument => super::words::Kind::parse(value).is_some(),
        _ => false,
    };
    fits.then_some(meaning.role)
}
