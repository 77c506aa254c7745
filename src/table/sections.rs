//! Headings such as `Member: ABC`, which hold for the rows under them.

use super::choices::Role;
use super::contract::{continues_code, expiry};
use super::headings::Meaning;
use super::records::trim;
use super::row::Row;
use super::words::{Kind, is_among, strip_prefix};
use crate::spelling::date::WrittenDate;

#[derive(Default)]
pub struct Sections {
    values: Vec<(Role, String)>,
}

impl Sections {
    /// Takes in a line if it is such a heading, for a role that is `wanted`. `cells` are its filled cells.
    pub fn enter(&mut self, cells: &[&str], wanted: &dyn Fn(Role) -> bool) -> bool {
        let pieces = cells.iter().flat_map(|cell| cell.split("  ")).map(trim).filter(|piece| !piece.is_empty());
        let pieces: Vec<_> = pieces.collect();
        let pairs = match pieces[..] {
            [label, value] if is_among(label, "member") && is_code(value) => vec![(label, value)],
            [only] if !only.contains(':') => without_colon(only).into_iter().collect(),
            _ => labelled(&pieces),
        };
        let mut entered = false;
        for (label, value) in pairs {
            // In "ABC - Alpha Securities" and "ABC (continued)" the code is what the rows share.
            let value = [" - ", " – ", " ("].iter().fold(value, |value, end| value.split(end).next().unwrap_or(value));
            if let Some(role) = role(label, value).filter(|&role| wanted(role)) {
                self.set(role, value);
                entered = true;
            }
        }
        entered
    }

    fn set(&mut self, role: Role, value: &str) {
        let is_new = !self.values.iter().any(|(other, old)| *other == role && old == value);
        // A client belongs to a member, and does not outlast it.
        let ends = |other| other == role || is_new && role == Role::Member && other == Role::Client;
        self.values.retain(|(other, _)| !ends(*other));
        self.values.push((role, value.to_owned()));
    }

    pub fn gives(&self, role: Role) -> bool {
        self.values.iter().any(|(other, _)| *other == role)
    }

    /// Fills in the cells that the row leaves blank.
    #[inline]
    pub fn fill<'a>(&'a self, row: &mut Row<'a>) {
        for (role, value) in &self.values {
            if row.get(*role).is_empty() {
                row.set(*role, value);
            }
        }
    }
}

/// Each `label: value`, whose value may stand in the next cell.
fn labelled<'a>(pieces: &[&'a str]) -> Vec<(&'a str, &'a str)> {
    let pair = |at: usize| match pieces[at].split_once(':')? {
        (label, "") => Some((label, *pieces.get(at + 1)?)),
        (label, value) => Some((label, trim(value))),
    };
    (0..pieces.len()).filter_map(pair).collect()
}

/// `Member ABC` or `Mar19 TENG`. Only capitals count, or "Member positions" would name a member.
fn without_colon(text: &str) -> Option<(&str, &str)> {
    if let Some(code) = strip_prefix(text, "member ") {
        return is_code(code).then_some(("member", code));
    }
    let mut words = text.split(' ');
    expiry(words.next()?)?;
    (is_code(words.next()?) && words.all(continues_code)).then_some(("contract", text))
}

fn is_code(word: &str) -> bool {
    word.len() <= 5 && word.bytes().all(|byte| byte.is_ascii_uppercase() || byte.is_ascii_digit())
}

fn role(label: &str, value: &str) -> Option<Role> {
    let meaning = Meaning::of(label).filter(|_| !value.is_empty() && !is_among(value, "all (all)"))?;
    let fits = match meaning.role {
        Role::Member | Role::Client => meaning.rank < Meaning::DESCRIPTIVE,
        Role::Contract => meaning.rank == 0,
        Role::Underlying => meaning.rank == 0 && !value.contains(' '),
        Role::Expiry => WrittenDate::parse(value).is_some(),
        Role::Instrument => meaning.rank == 0 && Kind::parse(value).is_some(),
        _ => false,
    };
    fits.then_some(meaning.role)
}
