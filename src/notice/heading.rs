//! What a notice says of itself: the kind of event, and its own number.

use std::fmt;
use std::ops::Range;

use super::text::{Text, Value};
use super::{Claim, agreed, best};

const RIGHTS: &str =
    "rights issue|rights offer|rights offering|right issue|right offer|offer of rights|claw back offer";
const SPIN_OFF: &str = "spin off|spinoff|spun off|spins off|spinning off|unbundling|unbundle|unbundles|unbundled|\
                        demerger|de merger|distribution in specie|dividend in specie";
const OTHER_EVENTS: &str = "special dividend|capital reduction|capitalisation|capitalization|bonus issue|split|\
                            subdivision|sub division|consolidation|merger|take over|takeover|scheme of arrangement";
const NUMBER_LABEL: &str = "jse|market|notice|number|no|nr|ref|reference|:|.|-";
const CITING: &str = "see|per|to|in|of|with|by|and|under|replaces|supersedes|amends|updates|corrects|previous|earlier|\
                      related|original|refer|replacing|follows|following|(";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Rights,
    SpinOff,
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Self::Rights { "rights" } else { "spin_off" })
    }
}

/// The subject line decides, since the body may mention another kind in passing.
pub fn kind(text: &Text) -> Option<Claim<Kind>> {
    let named = |at: usize| {
        let mut kinds = [(Kind::Rights, RIGHTS), (Kind::SpinOff, SPIN_OFF)].into_iter();
        let denied = text.any(text.before(at, 3), "not|unlike|no");
        kinds.find_map(|(value, names)| Some(Claim { value, tokens: at..text.phrase(at, names).filter(|_| !denied)? }))
    };
    let subject = subject(text);
    let in_subject: Vec<_> = subject.clone().filter_map(named).collect();
    if in_subject.is_empty() && subject.into_iter().any(|at| text.phrase(at, OTHER_EVENTS).is_some()) {
        return None;
    }
    agreed(in_subject).or_else(|| agreed(text.stated().filter_map(named)))
}

/// The subject's line, and the next if that goes on in capitals. Empty if there is none.
pub fn subject(text: &Text) -> Range<usize> {
    let labelled =
        |&at: &usize| text.is(at, "subject|re") && (text.is(at + 1, ":") || text.tokens[at].text == "SUBJECT");
    let Some(label) = text.stated().find(labelled) else { return 0..0 };
    let words = text.after(label, 30);
    let ends = |&at: &usize| {
        let token = &text.tokens[at];
        at > label + 2 && token.opens_line() && token.is_word() && token.text.contains(char::is_lowercase)
    };
    words.start..words.clone().find(ends).unwrap_or(words.end)
}

/// A notice's own number stands in its header. One in a sentence is another notice's.
pub fn number(text: &Text) -> Option<Claim<String>> {
    let (mut labelled, mut titled) = (Vec::new(), Vec::new());
    for at in text.stated().filter(|&at| text.value(at) == Value::Reference) {
        let label = text.before(at, 6).rev().take_while(|&word| text.is(word, NUMBER_LABEL)).last().unwrap_or(at);
        let cited = text.follows(label, CITING) && text.together(label - 1, at);
        let in_prose = text.tokens.get(at + 1).is_some_and(|next| next.is_lower_case() && !next.opens_line());
        let this = text.follows(label, "this");
        let claim = Claim { value: text.tokens[at].text.replace(' ', "").to_uppercase(), tokens: label..at + 1 };
        if cited || (in_prose && !this) {
            continue;
        }
        if this || (text.any(label..at, "number|no|nr") && text.any(label..at, ":")) {
            labelled.push(claim);
        } else if (label..=at).any(|word| text.tokens[word].opens_line()) && !text.is(at + 1, ".|,") && label < at {
            titled.push(claim);
        }
    }
    best([labelled, titled])
}
