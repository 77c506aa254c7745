//! The flat keys of what a file nests: `leg2.held`, `then1.kind`, `then1.leg2.held`.

use crate::engine::limits::{LATER_EVENTS, SPIN_OFF_COMPANIES};

/// The first event is number 0, and its keys have no prefix.
pub fn event_key(event: usize, term: &str) -> String {
    if event == 0 { term.to_owned() } else { format!("then{event}.{term}") }
}

/// `then2.held` gives 2 and `held`. Any other key gives 0 and itself.
pub fn event_of(key: &str) -> (usize, &str) {
    numbered(key, "then", LATER_EVENTS).unwrap_or((0, key))
}

pub fn leg_key(leg: usize, term: &str) -> String {
    format!("leg{leg}.{term}")
}

/// `leg2.held` gives 2 and `held`.
pub fn leg_of(key: &str) -> Option<(usize, &str)> {
    numbered(key, "leg", SPIN_OFF_COMPANIES)
}

/// The leg that a key of any event is in.
pub fn leg_in(key: &str) -> Option<usize> {
    leg_of(event_of(key).1).map(|(leg, _)| leg)
}

/// Each number has one spelling, or two keys could name one field.
fn numbered<'a>(key: &'a str, word: &str, most: usize) -> Option<(usize, &'a str)> {
    let (number, term) =
        key.strip_prefix(word)?.split_once('.').filter(|_| !key[word.len()..].starts_with(['0', '+']))?;
    Some((number.parse().ok().filter(|&number| number <= most)?, term))
}
