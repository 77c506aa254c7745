//! The terms of a rights issue, from the legend of the formulas and from the prose.

use super::company::Companies;
use super::ratio::{self, Ratio};
use super::text::{Text, Value};
use super::{Claim, Report, agreed};
use crate::engine::{Amount, exact};

const HELD: &str = "shares held|existing shares";
const NEW: &str = "new shares|additional shares|shares offered|rights shares";
const PRICE: &str = "subscription|subscribe|offer price|issue price|entitlement price|rights price|take up|offered|\
                     issued at|priced|payable|every|each|ratio|rights offer|rights issue|new share|new shares";
const EXCLUDED: &str = "not included|excluded|excluding|excludes|exclude";
/// Any other amount that a notice may quote.
const OTHER_MONEY: &str = "closing|close|closed|spot|strike|strikes|theoretical|top|irv|implied|par|nominal|raise|raises|\
                           raising|total|proceeds|discount|traded|trading|market|average|vwap|dividend|fee|fees|worth|value";

/// A term as one passage gives it: `None` where that has no safe reading.
type Reading = Claim<Option<Amount>>;

pub fn report(companies: &Companies<'_>, report: &mut Report<'_>) {
    let text = report.text;
    companies.report(companies.underlying(Vec::new(), &[]), report);
    let [held, new] = shares(text);
    report.add("held", held);
    report.add("new", new);
    for (key, symbol, cues) in [("price", "x", PRICE), ("excluded", "c", EXCLUDED)] {
        let defined = definitions(text, symbol).filter_map(|entry| Some(entry.with(money(text, &entry)?)));
        let in_prose = text.stated().filter_map(|at| described(text, at, cues));
        report.add(key, settled(defined.chain(in_prose)).map(|rand| rand.with(with_cents(rand.value))));
    }
}

/// 7.60 for 7.6, and every decimal that a finer price has.
fn with_cents(rand: Amount) -> String {
    if rand.is_zero() { rand.to_string() } else { exact::fixed(&rand.exact(), rand.decimal().scale().max(2)) }
}

fn settled(readings: impl IntoIterator<Item = Reading>) -> Option<Claim<Amount>> {
    agreed(readings).and_then(|claim| Some(claim.with(claim.value?)))
}

/// Held and new. They stand or fall together, since either means nothing beside the other's rival.
fn shares(text: &Text) -> [Option<Claim<Amount>>; 2] {
    let [held, new] = [("m", HELD, false), ("n", NEW, true)].map(|(symbol, names, decimals_usual)| {
        let entries = definitions(text, symbol).chain(labelled(text, names));
        let counts = entries.filter(|entry| ratio::is_count(text, entry.value));
        counts.map(|entry| entry.with(ratio::count(text, entry.value, decimals_usual))).collect::<Vec<_>>()
    });
    let statements = ratio::statements(text).into_iter().filter(|statement| !statement.further);
    let worded: Vec<_> = statements.map(|statement| statement.ratio).collect();
    if worded.is_empty() {
        return [settled(held), settled(new)];
    }
    let Some(claim) = agreed(worded) else { return [None, None] };
    let Some(ratio) = claim.value else { return [None, None] };
    if let (Some(held), Some(new)) = (settled(held.clone()), settled(new.clone())) {
        let same = Ratio { new: new.value, held: held.value } == ratio;
        return [held, new].map(|claim| same.then_some(claim));
    }
    let both = settled(held.into_iter().chain([claim.with(Some(ratio.held))]))
        .zip(settled(new.into_iter().chain([claim.with(Some(ratio.new))])));
    both.map_or([None, None], |(held, new)| [Some(held), Some(new)])
}

/// Each entry for `symbol` in a legend, such as "m = shares held. (100)", as the place of its value.
fn definitions(text: &Text, symbol: &str) -> impl Iterator<Item = Claim<usize>> {
    text.stated().filter(move |&at| text.is(at, symbol) && opens_entry(text, at)).filter_map(|at| {
        let mut bracketed = false;
        for next in (at + 1..text.tokens.len()).take(40).take_while(|&next| !opens_entry(text, next)) {
            let token = &text.tokens[next];
            bracketed = (bracketed || token.is("(")) && !token.is(")");
            let is_value =
                matches!(token.value, Value::Count { .. } | Value::Rand(_) | Value::Unreadable) || token.is("nil|none");
            // The value may follow the entry's full stop, in brackets or on the same line.
            let same_entry = bracketed || token.is(")") || text.together(at, next) || !token.opens_line();
            let numbers_heading = token.opens_line() && token.text.len() == 1 && text.is(next + 1, ".|)") && !bracketed;
            if token.aside || !same_entry || numbers_heading {
                break;
            }
            let describes =
                text.follows(next, "per|every|each|for") || (text.is(at, "x|c") && text.is(next + 1, "new|share"));
            if is_value && !describes {
                return Some(Claim { value: next, tokens: at..next + 1 });
            }
        }
        None
    })
}

fn opens_entry(text: &Text, at: usize) -> bool {
    let token = &text.tokens[at];
    let in_formula = text.follows(at, "-|+|/") && !text.tokens[at - 1].opens_line();
    let in_table = token.opens_line() && text.tokens.get(at + 1).is_some_and(|next| !next.is(")|+|/|."));
    let after_name = text.follows(at, "(") && text.is(at + 1, ")") && !text.tokens[at - 1].opens_line();
    token.is("m|n|x|c|top|irv|csm|spot")
        && (text.is(at + 1, "=") || after_name || (!in_formula && (text.is(at + 1, ":|is") || in_table)))
}

/// Each row such as "Shares held: 100", as the place of its value.
fn labelled(text: &Text, names: &str) -> impl Iterator<Item = Claim<usize>> {
    text.stated().filter_map(move |at| {
        let end = text.phrase(at, names)?;
        let in_ratio =
            text.before(at, 6).any(|word| !text.tokens[at].opens_line() && text.is(word, "every|each|per|for|total"));
        let colon = text
            .after(end - 1, 6)
            .take_while(|&word| text.tokens[word].is_word() || text.is(word, ":"))
            .find(|&word| text.is(word, ":"))?;
        let alone = text
            .tokens
            .get(colon + 2)
            .is_none_or(|next| next.opens_line() || next.is(".|;|,") || next.is_capitalised());
        (!in_ratio && alone && !text.any(end..colon, "every|each|per|for|issue"))
            .then_some(Claim { value: colon + 1, tokens: at..colon + 2 })
    })
}

/// An entry's value in rand. A bare number takes the unit that its entry names, and is otherwise passed over.
fn money(text: &Text, entry: &Claim<usize>) -> Option<Option<Amount>> {
    let names = |units| text.any(entry.tokens.clone(), units);
    match text.value(entry.value) {
        Value::Rand(rand) => Some(Some(rand)),
        Value::None => Some(Some(Amount::ZERO)),
        Value::Count { count, .. } if count.is_zero() => Some(Some(count)),
        Value::Count { count, .. } if names("cents|zac") => {
            Some(Amount::new(count.decimal().mantissa(), count.decimal().scale() + 2))
        }
        Value::Count { count, doubtful: false } if names("rand|rands|zar") => Some(Some(count)),
        Value::Count { .. } => None,
        _ => Some(None),
    }
}

/// The money at `at`, if the nearest words that describe it are among `cues`.
fn described(text: &Text, at: usize, cues: &str) -> Option<Reading> {
    let rand = match text.value(at) {
        Value::Rand(rand) => rand,
        // "Price (cents): 760".
        Value::Count { count, .. } if !count.is_zero() && text.follows(at, ":|)") => {
            money(text, &Claim { value: at, tokens: text.before(at, 4) })??
        }
        _ => return None,
    };
    // "760 cents (R7.60)" says one thing twice, and must agree with itself.
    let is_money = |at: usize| matches!(text.value(at), Value::Rand(_));
    let first = if at >= 2 && text.is(at - 1, "(|or") && is_money(at - 2) { at - 2 } else { at };
    let has = |at: usize, phrases: &str| text.phrase(at, phrases).is_some();
    let lead = text.before(first, 20).rev().take_while(|&word| !is_money(word));
    let mut describing = lead.filter(|&word| [PRICE, EXCLUDED, OTHER_MONEY].iter().any(|phrases| has(word, phrases)));
    let nearest = describing.next();
    let tokens = match nearest {
        Some(cue) if has(cue, cues) => cue..at + 1,
        // "Excluding a dividend of 50 cents", or "a dividend of 50 cents is not included".
        Some(noun) if cues == EXCLUDED && text.is(noun, "dividend|value|worth") => {
            let ahead = text.after(at, 12).take_while(|&word| !is_money(word));
            let cue = describing.next().into_iter().chain(ahead).find(|&word| has(word, cues))?;
            noun.min(cue)..text.phrase(cue, cues)?.max(at + 1)
        }
        // "1 for 4 at R2.50", or "the rights offer raises R5 000 000 at 80 cents".
        None if cues == PRICE && text.follows(first, "at") => {
            let offers =
                |&word: &usize| has(word, PRICE) || (text.is(word, "for|per|:") && ratio::is_count(text, word + 1));
            text.before(first, 20).rfind(offers)?..at + 1
        }
        _ => return None,
    };
    // Words as general as "rights offer" describe a price only with "at" or "price", and not a sum raised.
    let is_price = text.any(text.before(first, 20), "at|price|priced|pay|payable|cost|costs");
    (cues != PRICE || is_price).then_some(Claim { value: Some(rand), tokens })
}
