//! The companies that a notice names, and their shares' codes.

use crate::notice::reader::claim::{Claim, Claims};
use crate::notice::reader::declared::{Declared, INVESTEE};
use crate::notice::reader::passage::Words;
use crate::notice::reader::pattern::pattern;
use crate::notice::reader::text::{Token, Value};

/// Abbreviations that stand where a share's code might.
const NOT_CODES: &str = "ldt|csm|top|irv|cfd|ssf|idx|pty|ltd|plc|inc|zar|zac|usd|eur|gbp|isin|sens|adr|etf|new|the|and|\
                         for|phy|csh|otc|lei|lse|asx|nsx|a2x|aim|dwt|agm|trp|ceo|cfo|vat|eps|nav|bee|usa|rsa|not";
/// Capitalised words that come before a name without being part of it.
const NOT_NAMES: &str = "of|on|in|by|to|for|from|the|each|every|treatment|subject|re|action|offer|issue|off|unbundling|\
                         notice|company|issuer|underlying|holders|shareholders|new|scheme|ordinary|share|shares|rights|a";
const LEGAL_FORM: &str = "limited|ltd|plc|p \\. l \\. c|inc|n \\. v|nv|s \\. a|sa|se|ag|corporation";
/// A notice has a dozen or so. The limit keeps looking them up linear.
const MOST_MENTIONS: usize = 200;

/// How a code is introduced, from the firmest to the weakest.
#[derive(Clone, Copy, PartialEq)]
enum Source {
    /// `Share code: ABC`, among the issuer's particulars.
    Particulars,
    /// In a sentence or a title, after a label or a company's name.
    Named,
    /// As a contract's code.
    Contract,
}

struct Mention<'a> {
    code: Claim<String>,
    at: Words<'a>,
    source: Source,
    /// The company's name, and then what it is called for short.
    names: Vec<Words<'a>>,
}

pub struct Companies<'a> {
    declared: &'a Declared<'a>,
    mentions: Vec<Mention<'a>>,
}

impl<'a> Companies<'a> {
    pub fn named_in(declared: &'a Declared<'a>) -> Self {
        let words = declared.passages.iter().flat_map(|passage| passage.words().each());
        let mentions = words
            .filter(|&word| is_code(&word.tokens()[0]) || is_set_as_code(word))
            .filter_map(|word| mention(declared, word));
        Self { declared, mentions: mentions.take(MOST_MENTIONS).collect() }
    }

    /// The event's share. `held` are the words that say what holders have, and `others` the codes that they get.
    pub fn underlying(&self, held: &[Words<'_>], others: &[&str]) -> Claims<String> {
        let codes = |wanted: &dyn Fn(&Mention<'_>) -> bool| -> Claims<String> {
            let own =
                self.mentions.iter().filter(|it| !others.contains(&it.code.value.as_str()) && !it.at.passage.example);
            own.filter(|it| wanted(it)).map(|it| it.code.clone()).collect()
        };
        let issuers = codes(&|it| it.source == Source::Particulars);
        if issuers.agreed().is_some() {
            return issuers;
        }
        let held = held.iter().filter_map(|&words| self.named_by(words));
        let acts = |it: &Mention<'_>| {
            let name = it.names.first().unwrap_or(&it.at);
            name.before().has(pattern!(
                "((offer|issue|unbundling|off|action|contracts|futures|dividend) (by|on)|from|underlying( \\S+){0,2})$"
            )) || it.at.after().has(pattern!(r"^\) (share)?holders"))
        };
        Claims::from_iter(held.filter(|code| !others.contains(&code.value.as_str())))
            .or(|| issuers)
            .or(|| codes(&|it| self.declared.title.contains(it.at)))
            .or(|| codes(&|it| acts(it) && !it.at.after().has(pattern!(r"^\) or"))))
            .or(|| codes(&|it| it.source == Source::Named))
            .or(|| codes(&|_| true))
    }

    /// The codes besides `own`, for a company that the notice does not tie to its code.
    ///
    /// The exchange names no contracts but those that it changes or opens. Any other code is only a candidate.
    pub fn besides(&self, own: &str) -> Claims<String> {
        let others = || self.mentions.iter().filter(|it| it.code.value != own);
        let codes: Claims<_> = others().map(|it| it.code.clone()).collect();
        let is_party = |it: &Mention<'_>| {
            it.source != Source::Named || it.at.whole().has(pattern!("unbundl\\w+|spin|ratio|list(s|ed|ing)"))
        };
        if others().any(is_party) { codes } else { codes.doubted() }
    }

    /// The share that some words name, by its code or else by its company.
    pub fn named_by(&self, words: Words<'_>) -> Option<Claim<String>> {
        if let Some(mention) = self.mentions.iter().find(|it| words.contains(it.at)) {
            return Some(mention.code.clone());
        }
        let said = name_in(words)?.tokens();
        // A parent and its offshoot often share a first word, so neither name may go on differently.
        let likeness = |it: &Mention<'_>| {
            let same = |name: &Words<'_>| {
                let shared = name.tokens().iter().zip(said).take_while(|(a, b)| b.is(&a.text)).count();
                let is_whole = shared == said.len() || said[shared].is("limited|ltd|plc|group|holdings");
                (shared > 0 && is_whole).then_some((shared, shared == name.len()))
            };
            let by_code = (said.len() == 1 && said[0].text == it.code.value).then_some((usize::MAX, true));
            by_code.or(it.names.iter().filter_map(same).max())
        };
        let best = self.mentions.iter().filter_map(likeness).max()?;
        let alike: Claims<_> =
            self.mentions.iter().filter(|it| likeness(it) == Some(best)).map(|it| it.code.clone()).collect();
        alike.agreed().cloned()
    }

    /// Whether `name` has the code of an issuer, or a word of its name. `None` if no issuer's name is known.
    pub fn is_issuer(&self, name: Words<'_>) -> Option<bool> {
        let first = name.tokens().first()?;
        let issuers = || self.mentions.iter().filter(|it| it.source == Source::Particulars);
        let mut words = issuers().flat_map(|it| it.names.iter().chain([&it.at])).flat_map(|name| name.tokens());
        issuers().any(|it| !it.names.is_empty()).then(|| words.any(|word| word.is(&first.text)))
    }

    /// Whether some words name a company that the text gives in full, and that is not among the issuers.
    pub fn is_another(&self, words: Words<'_>) -> bool {
        let Some(name) = name_in(words) else { return false };
        let is_alike = |other: Words<'_>| other.tokens().first().is_some_and(|it| it.is(&name.tokens()[0].text));
        let forms = self.declared.stated().flat_map(|words| words.all(pattern!(LEGAL_FORM)));
        self.is_issuer(name) == Some(false) && forms.map(name_before).any(is_alike)
    }

    /// Whether the sentence says that another company than the issuer has decided on what `words` name.
    pub fn is_anothers_decision(&self, words: Words<'_>) -> bool {
        let verb = pattern!(r"((has|have) )?((also|recently) )?(declare[sd]|announce[sd]|approved|resolved|proposed)");
        let subject = words.before().all(verb).last().map(name_before);
        let is_other = |name: Words<'_>| {
            let own = pattern!("board|directors|group|we|it|dividends?|shareholders");
            // An authority approves the issuer's own payment.
            let is_authority = !is_company(name) || name.has(pattern!("sarb|finsurv|jse|treasury|court"));
            let is_stranger = !name.is_empty() && name.each().all(|word| self.is_issuer(word) == Some(false));
            is_stranger && !name.has(own) && !is_authority
        };
        words.before().has(pattern!(INVESTEE)) || subject.is_some_and(is_other)
    }

    /// The fullest spelling, and in a heading's capitals only if there is no other.
    pub fn name(&self, code: &str) -> Option<Claim<String>> {
        let named = self.mentions.iter().filter(|it| it.code.value == code);
        let names = named.filter_map(|it| Some(it.names.first()?.claim(it.names.first()?.quote())));
        names.rev().max_by_key(|name| (name.value.contains(char::is_lowercase), name.value.len()))
    }

    /// Whether the issuer's particulars are those of a note, a fund or a preference share, whose codes are longer.
    pub fn is_of_another_security(&self) -> bool {
        let header = self.declared.stated().take_while(|&words| self.declared.title.is_in_header(words));
        let mut codes = header.flat_map(|words| words.all(pattern!(r"codes? : \w{4,}")));
        self.mentions.iter().all(|it| it.source != Source::Particulars)
            && !self.declared.of_warrants
            && codes.any(|code| !code.has(pattern!("isin")))
    }

    /// Each ordinary share's code that follows a label, with the words around it.
    pub fn labelled(&self) -> impl Iterator<Item = (Words<'a>, &Claim<String>)> {
        self.mentions.iter().filter(|it| label(it.at).is_some()).map(|it| (it.at, &it.code))
    }
}

pub fn is_code(token: &Token) -> bool {
    token.value == Value::Word
        && (3..=5).contains(&token.text.len())
        && token.text.bytes().all(|byte| byte.is_ascii_uppercase() || byte.is_ascii_digit())
        && !token.is(NOT_CODES)
}

/// Alone behind its label, even a common abbreviation is a code.
fn is_set_as_code(word: Words<'_>) -> bool {
    let token = &word.tokens()[0];
    token.is_capitalised()
        && !token.has_lower_case()
        && !token.opens_line()
        && word.before().last(3).has(pattern!("share code :"))
        && word.after().tokens().first().is_none_or(|next| next.opens_line() || next.is("isin|)"))
}

fn mention<'a>(declared: &Declared<'a>, at: Words<'a>) -> Option<Mention<'a>> {
    let token = &at.tokens()[0];
    let is_contract = is_contract(declared, at);
    let code = share_code(at, is_contract)?;
    let found =
        |source, words: Words<'_>, names| Some(Mention { code: words.claim(code.to_owned()), at, source, names });
    let label = label(at);
    // A company's short name for itself is not its code, however like one it looks.
    let is_short_name = token.quoted && !declared.of_warrants;
    if let Some(label) = label.filter(|_| token.text.len() == 3 && declared.title.is_in_header(at)) {
        if declared.of_warrants {
            return None;
        }
        return found(Source::Particulars, label.with(at), particulars(declared, at));
    }
    let opening = label.unwrap_or(at).before().last(1);
    let name = opening.has(pattern!(r"\(")).then(|| name_before(opening)).filter(|name| !name.is_empty());
    match name {
        _ if token.is("jse") => None,
        Some(name) if label.is_some() => found(Source::Named, name.with(at), vec![name]),
        Some(name) if !is_short_name && at.after().has(pattern!(r"^[),;/]")) && is_company(name) => {
            found(Source::Named, name.with(at.after().first(1)), vec![name])
        }
        _ if label.is_some() => found(Source::Named, label?.with(at), Vec::new()),
        None if is_contract && !is_short_name => found(Source::Contract, at.with(at.after().first(1)), Vec::new()),
        _ => None,
    }
}

fn is_contract(declared: &Declared<'_>, at: Words<'_>) -> bool {
    at.after().has(pattern!("^(futures?|contracts?|options|positions)"))
        || (declared.of_warrants && at.after().has(pattern!("^(shares?|warrants?)")) && !at.passage.in_capitals())
        || at.before().last(3).has(pattern!("(made to|appl(y|ied) to|positions in|contracts on|underlying of)$"))
}

/// A JSE share has three characters. A contract adds a letter, as KAPQ and TENG do.
fn share_code(at: Words<'_>, is_contract: bool) -> Option<&str> {
    let text = at.tokens()[0].text.as_str();
    let extends = |other: &Token| other.text.strip_prefix(text).is_some_and(|letter| ["Q", "G"].contains(&letter));
    match text.len() {
        3 => Some(text),
        4 if at.whole().tokens().iter().any(extends) => Some(text),
        4 => text.strip_suffix(['Q', 'G']),
        5 if is_contract => text.strip_suffix(['Q', 'G']),
        _ => None,
    }
}

/// Authorities, laws and terms have abbreviations in brackets too.
fn is_company(name: Words<'_>) -> bool {
    let other = pattern!(
        "exchanges?|clearing|commission|authority|standards?|service|panel|act|meeting|price|tax|trust|fund|plan|",
        "scheme|agreement|value|rate|officer|department|proprietary|pty|statements?|reserve|africa$|kingdom|states",
    );
    !name.has(other) || name.has(pattern!("(fund|trust|africa) (limited|ltd)$"))
}

/// The words that introduce the code at `at` as an ordinary share's on the JSE.
fn label(at: Words<'_>) -> Option<Words<'_>> {
    let label = at.before().last(12).find(pattern!(
        r"((jse|a2x|nsx|and|&|/|,|ordinary|share|equity|alpha|trading|stock|issuer|underlying) )*",
        r"(codes?( \( s \))?|ticker|symbol|jse|underlying( share)?)( (on the |for the )?\(? ?jse( limited| and \w+)?( \))?)?( :| is| of| will be)?$",
    ))?;
    // A label does not reach back into the line above.
    let own_line = label.each().rfind(|word| word.tokens()[0].opens_line());
    let label = own_line.map_or(label, |first| first.with(label.last(1)));
    let qualifier =
        if own_line.is_some() { label } else { label.before().last(2).since(pattern!(r"[:(),;&]")).with(label) };
    let another = pattern!(
        "preference|pref|bond|debt|hybrid|note|instrument|interest|adr|ads|lse|aim|asx|nyse|tsx|nasdaq|otc|otcqx|",
        "euronext|aex|sem|bse|zse|london|frankfurt|fse|six|luxse|company|issuer",
    );
    let is_home = label.has(pattern!("jse")) && !qualifier.has(pattern!("preference|pref|bond|debt|hybrid|interest"));
    let is_bare = label.has(pattern!("^jse$"));
    (!is_bare && (is_home || !(qualifier.has(another) || label.has(pattern!("nsx|a2x"))))).then_some(label)
}

/// The name above a code in an announcement's header, and the short names in quotation marks below it.
fn particulars<'a>(declared: &Declared<'a>, at: Words<'a>) -> Vec<Words<'a>> {
    let (above, below) = declared.passages.split_at(at.passage.index + 1);
    let name_of = |words: Words<'a>| {
        let form = words.until(pattern!(r"formerly|previously")).all(pattern!(LEGAL_FORM)).find(|form| {
            !form.after().has(pattern!("^(company|share|code|registration)"))
                && !form.before().has(pattern!("(jse|the|:)$"))
        })?;
        Some(name_before(form.after().first(0))).filter(|name| name.len() > 1)
    };
    let own = |words: Words<'a>| if words.contains(at) { at.before() } else { words };
    let name = above.iter().rev().take(12).find_map(|passage| name_of(own(passage.words())));
    let rest = [at.after()].into_iter().chain(below.iter().take(8).map(|passage| passage.words()));
    let brackets = rest.filter_map(|words| words.each().find(|word| word.tokens()[0].quoted)).next();
    let short = brackets.map(|first| first.with(first.after().until(pattern!(r"or|and|[,)]")).first(4)));
    name.into_iter().chain(short.filter(|_| name.is_some())).collect()
}

/// The capitalised words that end just before `end`.
pub fn name_before(end: Words<'_>) -> Words<'_> {
    let before = end.before().last(10).until(pattern!("shares?$"));
    let in_name = |word: &Words<'_>| {
        let token = &word.tokens()[0];
        (token.is_capitalised() && !token.is(NOT_NAMES))
            || token.is("&|.|plc|n|de")
            || word.with(word.after().first(1)).has(pattern!("^, (inc|ltd)"))
    };
    let first = before.each().rev().take_while(in_name).last();
    let name = first.map_or(before.last(0), |first| first.with(before.last(0)));
    // A name wraps only inside a sentence. Otherwise the line above is a heading.
    let in_sentence = name.before().tokens().last().is_some_and(Token::is_lower_case);
    let start = name.each().rfind(|word| word.tokens()[0].opens_line() && !in_sentence);
    let name = start.map_or(name, |start| start.with(name.last(0)));
    name.since(pattern!("^[.&]"))
}

/// The company that some words name, whether or not its code is known.
pub fn name_in(words: Words<'_>) -> Option<Words<'_>> {
    let is_name = |word: &Words<'_>| word.tokens()[0].is_capitalised() && !word.tokens()[0].is(NOT_NAMES);
    let first = words.each().find(is_name)?;
    let last = first.between(words.after()).each().take_while(is_name).last();
    Some(first.with(last.unwrap_or(first)))
}
