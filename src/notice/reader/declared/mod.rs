//! The third stage: which kinds of event a notice names, where, and how firmly.

mod kind;
pub mod tense;
mod title;

pub use kind::{Kind, SPECIAL_PAYMENT};
pub use title::{Genre, Title, notice_number};

use super::passage::{Passage, Words};
use super::pattern::pattern;

/// In items.
const LONGEST_LIST: usize = 8;
/// What the issuer calls a company that it has shares in.
pub const INVESTEE: &str = r"subsidiary|associate|investee|joint venture|in which (\S+ ){1,3}(holds?|owns?|has an? (\S+ ){0,2}(interest|stake))";

/// Words that name a kind of event as one that is happening.
#[derive(Clone, Copy)]
pub struct Mention<'a> {
    pub kind: Kind,
    pub words: Words<'a>,
    pub in_title: bool,
}

pub struct Declared<'a> {
    pub passages: &'a [Passage],
    pub title: Title<'a>,
    /// A bank's notice about its warrants has the bank's particulars, and calls shares by their codes.
    pub of_warrants: bool,
    /// In the order of the text.
    mentions: Vec<Mention<'a>>,
    /// The kinds that the title says are over, or called off.
    ended: Vec<Kind>,
    /// For each passage, the kind with a ratio that the text was last speaking of.
    topics: Vec<Option<Kind>>,
}

impl<'a> Declared<'a> {
    pub fn in_notice(passages: &'a [Passage]) -> Self {
        let title = Title::of(passages);
        let (mut mentions, mut ended) = (Vec::new(), Vec::new());
        for passage in passages.iter().filter(|passage| !passage.example) {
            let named = Kind::ALL.iter().flat_map(|&kind| {
                let names = passage.words().all(kind.names());
                names.map(move |words| (kind, words))
            });
            let mut named: Vec<_> = named.collect();
            named.sort_by_key(|(_, words)| words.start());
            for (kind, words) in named {
                let in_title = title.contains(words);
                if in_title && has_ended(words) {
                    ended.push(kind);
                } else if !is_passing(words) && (in_title || !tense::is_past(words)) {
                    mentions.push(Mention { kind, words, in_title });
                }
            }
        }
        mentions.retain(|mention| !ended.contains(&mention.kind));
        let topics = topics(passages, &mentions);
        let of_warrants = title.has(pattern!("warrants?"))
            || passages
                .iter()
                .any(|it| it.words().has(pattern!("warrant holders")) && it.words().has(pattern!("adjust(ed)?")));
        Self { passages, title, of_warrants, mentions, ended, topics }
    }

    /// Every passage but the examples.
    pub fn stated(&self) -> impl Iterator<Item = Words<'a>> + use<'a> {
        self.passages.iter().filter(|passage| !passage.example).map(Passage::words)
    }

    pub fn says(&self, pattern: &regex::bytes::Regex) -> bool {
        self.stated().any(|words| words.has(pattern))
    }

    /// Where the title names the kind, or else where the text first does.
    pub fn mention(&self, kind: Kind) -> Option<Mention<'a>> {
        let mut named = self.mentions.iter().filter(|mention| mention.kind == kind);
        named.clone().find(|mention| mention.in_title).or_else(|| named.next()).copied()
    }

    /// The kinds that the title names, in its order.
    pub fn titled(&self) -> Vec<Kind> {
        let mut kinds = Vec::new();
        for mention in self.mentions.iter().filter(|mention| mention.in_title) {
            if !kinds.contains(&mention.kind) {
                kinds.push(mention.kind);
            }
        }
        kinds
    }

    /// The sentence that `words` are in, or the one that it completes, as the item of a list does.
    pub fn lead_in(&self, words: Words<'a>) -> Words<'a> {
        if words.whole().has(pattern!(r"^(it|this)( \S+)? (consists|comprises|is made up)")) {
            return self.passages[words.passage.index.saturating_sub(1)].words();
        }
        let mut above = self.passages[..=words.passage.index].iter().rev().take(LONGEST_LIST);
        let opening = above.find(|passage| !passage.is_item()).map(Passage::words);
        opening.filter(|opening| opening.has(pattern!(":$"))).unwrap_or(words.whole())
    }

    /// The passages that speak of one kind of event.
    pub fn about(&self, kind: Kind) -> impl Iterator<Item = Words<'a>> {
        self.stated().filter(move |&words| words.has(kind.names()) || self.topic(words) == Some(kind))
    }

    /// Whether the first sentence to name the event gives it to a company that the issuer has shares in.
    pub fn is_an_investees(&self, kind: Kind) -> bool {
        let first = self.mentions.iter().find(|it| it.kind == kind && it.words.passage.is_prose());
        kind != Kind::Unbundling
            && first.is_some_and(|Mention { words, .. }| {
                words.before().since(pattern!("board|directors|the company")).has(pattern!(INVESTEE))
                    || words.after().has(pattern!(r"^(by|of|from) (\S+ ){0,2}(", INVESTEE, ")"))
            })
    }

    pub fn has_ended_event(&self) -> bool {
        !self.ended.is_empty()
    }

    /// The event that a ratio or a price at `words` belongs to: the one that its sentence names, or else its section.
    pub fn topic(&self, words: Words<'_>) -> Option<Kind> {
        let index = words.passage.index;
        let from = self.mentions.partition_point(|mention| mention.words.passage.index < index);
        let here = self.mentions[from..].iter().take_while(|mention| mention.words.passage.index == index);
        let here: Vec<_> = here.filter(|mention| mention.kind.has_ratio()).collect();
        // "A 1-for-5 consolidation" names its event afterwards.
        let named_after =
            here.iter().find(|mention| words.with(words.after().first(2)).contains(mention.words.first(1)));
        let named_before = here.iter().rfind(|mention| mention.words.start() <= words.start());
        named_after.or(named_before).or(here.first()).map(|mention| mention.kind).or(self.topics[index])
    }
}

/// Once the title has named events, another that is mentioned on the way does not take over the text.
fn topics(passages: &[Passage], mentions: &[Mention<'_>]) -> Vec<Option<Kind>> {
    let with_ratio = || mentions.iter().filter(|mention| mention.kind.has_ratio());
    let is_titled = |kind: &Kind| with_ratio().any(|mention| mention.in_title && mention.kind == *kind);
    let titled: Vec<Kind> = Kind::ALL.into_iter().filter(is_titled).collect();
    let leads = |mention: &&Mention<'_>| {
        let is_heading = mention.words.whole().len() <= mention.words.len() + 3;
        titled.contains(&mention.kind) || is_heading || (titled.is_empty() && mention.kind != Kind::BuyBack)
    };
    let mut leading = with_ratio().filter(leads).peekable();
    let mut topic = leading.peek().map(|mention| mention.kind);
    let topic_of = |passage: &Passage| {
        while let Some(mention) = leading.next_if(|mention| mention.words.passage.index <= passage.index) {
            topic = Some(mention.kind);
        }
        topic
    };
    passages.iter().map(topic_of).collect()
}

/// "Results of the rights offer", "Scheme of arrangement lapses".
fn has_ended(name: Words<'_>) -> bool {
    let before = pattern!(
        "(results?|outcome|completion|conclusion|closing|close|termination|withdrawal|cancellation|lapsing|lapse|",
        r"postponement|proceeds) of( \S+){0,5}$",
    );
    let after = pattern!(
        r"^(\S+ ){0,2}(results|completed|concluded|closed|lapse[sd]|withdrawn|cancelled|terminated|postponed|oversubscribed)"
    );
    let own_part = name.before().since(pattern!("[,;:]|and|meeting|cautionary"));
    own_part.has(before) || name.after().until(pattern!("[,;:]|and")).has(after)
}

/// Denied, supposed, one of a list, or part of another thing's name.
fn is_passing(name: Words<'_>) -> bool {
    let before = pattern!(
        r"(no|not|nor|never|unlike|without|any|instead of|rather than|as (after|with|for|in)|in the event of|such as)( \S+){0,3}$",
    );
    let after = pattern!(
        r"^((by way of|as|in the form of) a (distribution|dividend) in specie|in specie|ex date|regulations?|panel|code|reserve|(is|was|has|will) (not|no longer))"
    );
    let is_list = Kind::ALL.iter().filter(|kind| name.whole().has(kind.names())).count() >= 2
        && name.whole().has(pattern!("mergers|unbundlings|rights issues|take ?overs|splits|consolidations"));
    name.before().since(pattern!("[,;:.)ONM]")).has(before) || name.after().has(after) || is_list
}
