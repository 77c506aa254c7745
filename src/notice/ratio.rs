//! So many new shares for so many held, in whichever order a notice says it.

use std::ops::Range;

use super::Claim;
use super::text::{Text, Value};
use crate::engine::Amount;

/// How far apart the two numbers of a ratio may be, in tokens.
const REACH: usize = 30;
/// After these, a number is no count of shares.
const NUMBERING: &str = "section|rule|clause|paragraph|table|point|note|step|page|notice|size|eur|usd|gbp|€|£";
const SHARES: &str = "share|shares|unit|units";

/// Two ratios are equal if their quotients are: 10 for 100 is 1 for 10.
#[derive(Clone, Copy, Debug)]
pub struct Ratio {
    pub new: Amount,
    pub held: Amount,
}

impl PartialEq for Ratio {
    fn eq(&self, other: &Self) -> bool {
        self.new.exact() * other.held.exact() == other.new.exact() * self.held.exact()
    }
}

/// A ratio, and the words after each of its numbers, which say whose shares they count.
pub struct Statement {
    /// `None` if a number has no safe reading.
    pub ratio: Claim<Option<Ratio>>,
    pub new_words: Range<usize>,
    pub held_words: Range<usize>,
    /// A further company for the same shares held: "1 A and 2 B for every 10".
    pub further: bool,
}

pub fn statements(text: &Text) -> Vec<Statement> {
    let mut found = Vec::new();
    // A number belongs to one statement only.
    let mut free = 0;
    for at in text.stated() {
        if at >= free {
            let statements = in_words(text, at, free);
            free = statements.iter().map(|statement| statement.ratio.tokens.end).max().unwrap_or(free);
            found.extend(statements);
        }
    }
    if found.is_empty() {
        found.extend(text.stated().filter_map(|at| entitling(text, at)));
    }
    let worded = found.first().and_then(|statement| statement.ratio.value);
    found.extend(text.stated().filter_map(|at| with_colon(text, at, worded)));
    found
}

/// A positive count. Where decimals are usual, one with a doubtful comma will not do.
pub fn count(text: &Text, at: usize, decimals_usual: bool) -> Option<Amount> {
    let Value::Count { count, doubtful } = text.value(at) else { return None };
    (count.is_positive() && !(doubtful && decimals_usual)).then_some(count)
}

pub fn is_count(text: &Text, at: usize) -> bool {
    let is_factor = text.follows(at, "=|:|of") && text.follows(at - 1, "factor");
    matches!(text.value(at), Value::Count { .. } | Value::Unreadable) && !text.follows(at, NUMBERING) && !is_factor
}

/// The statements around an "every", "each", "per" or "for" at `link`.
fn in_words(text: &Text, link: usize, free: usize) -> Vec<Statement> {
    let Some((held_at, held)) = held_after(text, link) else { return Vec::new() };
    let held_words = words_after(text, held_at);
    let counts_shares = |&at: &usize| {
        let next = text.tokens.get(at + 1);
        is_count(text, at) && (next.is_some_and(|next| next.is_word()) || text.is(at + 1, "(") || at + 2 == link)
    };
    let behind = text.before(link, REACH).filter(|&at| at >= free).rev().filter(counts_shares);
    let mut news: Vec<usize> = behind.collect();
    let leads = !text.is(link, "every|each") || text.follows(link, "for|per|to");
    // A bare "for" links only numbers that stand close: "1 for 12", "1 new share for 12".
    news.retain(|&at| leads && (!text.is(link, "for") || link - at <= 8));
    let forwards = news.is_empty();
    if forwards && text.is(link, "every|each") {
        let ahead = text.after(held_at, REACH).take_while(|&at| !text.is(at, "every|each"));
        news = ahead.filter(|&at| is_count(text, at) && !text.is(at + 1, ":") && !text.follows(at, "(")).collect();
    }
    let listed = |pair: &[usize]| {
        text.any(pair[0].min(pair[1])..pair[0].max(pair[1]), "and|plus|,|;")
            || text.tokens[pair[0].max(pair[1])].opens_line()
    };
    news.truncate(1 + news.windows(2).take_while(|pair| listed(pair)).count());
    let nearest = news.first().copied();
    news.sort_unstable();

    let of_contracts = text.any(held_words.clone(), "contract|contracts|future|futures");
    let statement = |new_at: usize| {
        let new_words = words_after(text, new_at);
        // "100 shares for each contract" is a size.
        if of_contracts && text.any(new_words.clone(), SHARES) {
            return None;
        }
        let start = if forwards { link - usize::from(text.follows(link, "for")) } else { new_at };
        let value = count(text, new_at, true).zip(held).map(|(new, held)| Ratio { new, held });
        let ratio = Claim { value, tokens: start..new_words.end.max(held_words.end) };
        Some(Statement { ratio, new_words, held_words: held_words.clone(), further: Some(new_at) != nearest })
    };
    news.into_iter().filter_map(statement).collect()
}

/// "12 shares entitle the holder to 1".
fn entitling(text: &Text, verb: usize) -> Option<Statement> {
    text.phrase(verb, "entitle|entitles")?;
    let held_at = text.before(verb, 12).rfind(|&at| is_count(text, at))?;
    let new_at = text.after(verb, 12).find(|&at| is_count(text, at))?;
    let (new_words, held_words) = (words_after(text, new_at), words_after(text, held_at));
    let value = count(text, new_at, true).zip(count(text, held_at, false)).map(|(new, held)| Ratio { new, held });
    let ratio = Claim { value, tokens: held_at..new_words.end };
    text.any(held_words.clone(), SHARES).then_some(Statement { ratio, new_words, held_words, further: false })
}

/// Where the number of shares held stands, and what it is. "For each share" is for one.
fn held_after(text: &Text, link: usize) -> Option<(usize, Option<Amount>)> {
    if !text.is(link, "every|each|per|for") {
        return None;
    }
    let number = link + 1 + usize::from(text.is(link + 1, "-|a"));
    if is_count(text, number) {
        return Some((number, count(text, number, false)));
    }
    let priced = text.before(link, 3).any(|at| matches!(text.value(at), Value::Rand(_)));
    let qualifies = |at: usize| text.tokens[at].is_capitalised() || text.is(at, "ordinary|existing|(|)|&");
    let noun = text.after(link, 10).find(|&at| text.is(at, "share|unit") || !qualifies(at))?;
    let of_new_shares = text.any(link..noun, "rights|new");
    (text.is(noun, "share|unit") && !text.is(link, "for") && !priced && !of_new_shares)
        .then_some((link, Some(1.into())))
}

/// The name and noun that follow a number, as in "Puma SE (PUM) shares".
fn words_after(text: &Text, number: usize) -> Range<usize> {
    const IN_PHRASE: &str = "new|ordinary|existing|additional|rights|offer|share|shares|unit|units|contract|contracts|\
                             future|futures|held|in|of|plc|code|jse|(|)|&|:|'";
    let words = text.after(number, 16);
    let belongs = |&at: &usize| {
        let token = &text.tokens[at];
        let ended = text.follows(at, "share|shares|held") && token.is_capitalised();
        (token.is_capitalised() || token.is(IN_PHRASE) || (token.is(".|-") && token.gap.is_none()))
            && !ended
            && !token.is("for|per|every")
    };
    let end = words.clone().find(|at| !belongs(at)).unwrap_or(words.end);
    words.start..(words.start..end).rfind(|&at| !text.is(at, "in|of|(|:|.|-")).map_or(words.start, |last| last + 1)
}

/// "A ratio of 1:12". New shares come first, unless the notice says or shows otherwise.
fn with_colon(text: &Text, at: usize, worded: Option<Ratio>) -> Option<Statement> {
    if !(is_count(text, at) && text.is(at + 1, ":|to") && is_count(text, at + 2)) {
        return None;
    }
    let is_time = text.tokens[at + 2].text.starts_with("00") || text.follows(at, "at|by|before|until|from");
    let around = text.before(at, 10).start..text.after(at + 2, 6).end;
    let cues = if text.is(at + 1, ":") { "ratio|basis|terms|entitlement|rights|unbundling|spin" } else { "ratio" };
    let cue = around.clone().find(|&word| text.is(word, cues)).filter(|_| !is_time)?;
    let ratio = |new, held| Some(Ratio { new: count(text, new, true)?, held: count(text, held, false)? });
    let said = around
        .into_iter()
        .any(|word| text.is(word, "held|old|existing") && text.phrase(word + 1, ": new|to new").is_some());
    let shown = worded.is_some() && ratio(at + 2, at) == worded;
    let value = if said || shown { ratio(at + 2, at) } else { ratio(at, at + 2) };
    let ratio = Claim { value, tokens: cue.min(at)..(cue + 1).max(at + 3) };
    Some(Statement { ratio, new_words: at..at, held_words: at..at, further: false })
}
