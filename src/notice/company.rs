//! The companies that a notice names, and their shares' codes.

use std::ops::Range;

use super::text::{Text, Token};
use super::{Claim, Report, agreed, best, calendar, heading};
use crate::engine::codes::Interner;

/// Abbreviations that stand where a share's code might.
const NOT_CODES: &str = "jse|ldt|csm|top|irv|cfd|cfds|ssf|ssfs|idx|pty|ltd|plc|inc|zar|zac|usd|eur|gbp|isin|sens|adr|\
                         reit|etf|sast|vwap|date|note|new|the|all|and|for|phy|csh|f708|table|otc|stock|share|shares";
const CODE_LABELS: &str = "underlying share code|underlying share|underlying code|underlying instrument|underlying|\
                           share code|jse code|alpha code|ticker|code";
/// Capitalised words that come before a name without being part of it.
const NOT_NAMES: &str = "of|on|in|by|to|for|from|the|each|every|treatment|subject|re|action|offer|issue|off|unbundling|\
                         notice|company|issuer|underlying|holders|shareholders|new";
/// Lower-case words that a name may contain.
const IN_NAMES: &str = "&|.|-|'|plc|n|de";
/// A notice has a dozen or so. The limit keeps looking them up linear.
const MOST_MENTIONS: usize = 200;

/// A share's code, and where it was seen.
struct Mention {
    code: Claim<String>,
    /// The company's name, where the code follows that in brackets.
    name: Range<usize>,
    /// Introduced as the underlying.
    underlying: bool,
    aside: bool,
}

pub struct Companies<'a> {
    text: &'a Text,
    /// Every word in capitals.
    capitals: Interner,
    mentions: Vec<Mention>,
}

impl<'a> Companies<'a> {
    pub fn named_in(text: &'a Text) -> Self {
        let mut companies = Self { text, capitals: Interner::default(), mentions: Vec::new() };
        for token in text.tokens.iter().filter(|token| is_code(token)) {
            companies.capitals.intern(&token.text);
        }
        companies.mentions =
            (0..text.tokens.len()).filter_map(|at| companies.mention(at)).take(MOST_MENTIONS).collect();
        companies
    }

    /// The event's share, given the codes that a ratio says are held and the codes that are `spun_off`.
    pub fn underlying(&self, held: Vec<Claim<String>>, spun_off: &[&str]) -> Option<Claim<String>> {
        let subject = heading::subject(self.text);
        let codes = |wanted: &dyn Fn(&Mention) -> bool| {
            let parents = self.mentions.iter().filter(|mention| !spun_off.contains(&mention.code.value.as_str()));
            parents.filter(|mention| wanted(mention)).map(|mention| mention.code.clone()).collect::<Vec<_>>()
        };
        let mut direct = codes(&|mention| mention.underlying && !mention.aside);
        direct.extend(held);
        direct.extend(agreed(codes(&|mention| subject.contains(&(mention.code.tokens.end - 1)))));
        let acting = codes(&|mention| !mention.aside && self.acts(mention));
        best([
            direct,
            acting,
            codes(&|mention| !mention.name.is_empty() && !mention.aside),
            codes(&|mention| !mention.aside),
        ])
    }

    /// "The unbundling by Acme (ACM)", or "Acme (ACM) shareholders".
    fn acts(&self, mention: &Mention) -> bool {
        let (text, Range { start, end }) = (self.text, mention.code.tokens.clone());
        let by = text.follows(start, "by|on")
            && text.follows(start - 1, "offer|issue|unbundling|off|action|contracts|futures");
        by || text.follows(start, "from") || text.is(end + 1, "shareholders|holders")
    }

    /// The one other share that the notice names, if only as the contract in an example.
    pub fn only_other(&self, underlying: &str) -> Option<Claim<String>> {
        agreed(self.mentions.iter().map(|mention| mention.code.clone()).filter(|code| code.value != underlying))
    }

    /// The share that some words name, by its code or else by its company.
    pub fn named_by(&self, words: Range<usize>) -> Option<Claim<String>> {
        let tokens = &self.text.tokens;
        if let Some(mention) = self.mentions.iter().find(|mention| words.contains(&(mention.code.tokens.end - 1))) {
            return Some(mention.code.clone());
        }
        let start = words.clone().find(|&at| tokens[at].is_capitalised() && !tokens[at].is(NOT_NAMES))?;
        // A parent and its offshoot often share a first word, so the longest match wins.
        let likeness = |mention: &Mention| {
            let same = |&(a, b): &(usize, usize)| tokens[a].text.eq_ignore_ascii_case(&tokens[b].text);
            let by_code = tokens[start].text == mention.code.value;
            if by_code { usize::MAX } else { mention.name.clone().zip(start..words.end).take_while(same).count() }
        };
        let most = self.mentions.iter().map(likeness).max().filter(|&most| most > 0);
        let alike = self.mentions.iter().filter(|mention| Some(likeness(mention)) == most);
        let bare =
            || (most.is_none() && is_code(&tokens[start]) && tokens[start].text.len() <= 4).then(|| self.share(start));
        agreed(alike.map(|mention| mention.code.clone()))
            .or_else(|| Some(Claim { value: bare()?, tokens: words.clone() }))
    }

    pub fn report(&self, underlying: Option<Claim<String>>, report: &mut Report<'_>) {
        let name = underlying.as_ref().and_then(|code| self.name(&code.value));
        report.add("underlying", underlying);
        report.add("name", name);
    }

    /// The fullest spelling, and in a heading's capitals only if there is no other.
    fn name(&self, code: &str) -> Option<Claim<String>> {
        let named = self.mentions.iter().filter(|mention| mention.code.value == code && !mention.name.is_empty());
        let names = named.map(|mention| mention.code.with(self.text.quote(mention.name.clone())));
        names.rev().max_by_key(|name| (name.value.contains(char::is_lowercase), name.value.len()))
    }

    fn mention(&self, at: usize) -> Option<Mention> {
        let text = self.text;
        let token = Some(&text.tokens[at]).filter(|token| is_code(token))?;
        let lead = text.before(at, 7);
        let label = lead.clone().find(|&start| {
            text.phrase(start, CODE_LABELS)
                .is_some_and(|end| end <= at && (end..at).all(|at| text.is(at, ":|of|is|-|(")))
        });
        let filler = |at: &usize| text.is(*at, "jse|share|alpha|code|ticker|:|'");
        let bracket =
            lead.rev().find(|at| !filler(at)).filter(|&open| text.is(open, "(") && text.is(at + 1, ")|,|;|/|'|or"));
        let next = text.tokens.get(at + 1).filter(|next| next.text.contains(char::is_lowercase));
        let contract = next.is_some_and(|next| next.is("futures|future|contracts|contract|options|positions|shares"))
            || text.tokens[..at].last().is_some_and(is_expiry)
            || (at >= 2 && text.phrase(at - 2, "made to|apply to|applied to|positions in").is_some());
        let name = bracket.map_or(at..at, |open| self.name_before(open));
        let start = if name.is_empty() { label.or(bracket).unwrap_or(at) } else { name.start };
        (label.is_some() || bracket.is_some() || contract).then(|| Mention {
            code: Claim { value: self.share(at), tokens: start..at + 1 },
            name,
            underlying: label.is_some_and(|label| text.is(label, "underlying")),
            aside: token.aside,
        })
    }

    fn name_before(&self, bracket: usize) -> Range<usize> {
        let tokens = &self.text.tokens;
        let end = bracket - usize::from(self.text.follows(bracket, "share|shares"));
        let in_name = |&at: &usize| {
            let token = &tokens[at];
            (token.is_word() && token.text.contains(char::is_uppercase) && !token.is(NOT_NAMES))
                || (token.is(",") && self.text.is(at + 1, "inc|ltd"))
                || (token.is(IN_NAMES) && !(token.is("-") && token.gap.is_some()))
        };
        let mut start = self.text.before(end, 10).rev().take_while(in_name).last().unwrap_or(end);
        // A name wraps only inside a sentence. Otherwise the line above is a heading.
        if !tokens[..start].last().is_some_and(|before| before.is_lower_case()) {
            start = (start..end).rfind(|&at| tokens[at].opens_line()).unwrap_or(start);
        }
        (start..end).find(|&at| tokens[at].is_word()).unwrap_or(end)..end
    }

    /// A contract's code is its share's and one letter: KAPQ, TENG.
    fn share(&self, at: usize) -> String {
        let code = self.text.tokens[at].text.as_str();
        let stem = &code[..code.len() - 1];
        let seen = |code: &str| self.capitals.find(code).is_some();
        let has_contract = ["Q", "G"].iter().any(|letter| seen(&[code, letter].concat()));
        let is_contract = seen(stem) || (code.len() == 4 && code.ends_with(['Q', 'G']));
        if is_contract && !has_contract { stem } else { code }.to_owned()
    }
}

fn is_code(token: &Token) -> bool {
    token.is_word()
        && (3..=6).contains(&token.text.len())
        && token.text.bytes().all(|byte| byte.is_ascii_uppercase() || byte.is_ascii_digit())
        && !token.is(NOT_CODES)
        && !is_expiry(token)
}

/// `Mar19`.
fn is_expiry(token: &Token) -> bool {
    let parts = token.text.split_at_checked(3);
    parts.is_some_and(|(month, year)| calendar::month(month).is_some() && year.len() == 2 && year.parse::<u8>().is_ok())
}
