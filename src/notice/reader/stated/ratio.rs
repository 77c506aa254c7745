//! So many new shares for so many held, in whichever order a notice says it.

use crate::engine::Amount;
use crate::notice::reader::claim::Claims;
use crate::notice::reader::declared::{Declared, tense};
use crate::notice::reader::passage::Words;
use crate::notice::reader::pattern::pattern;
use crate::notice::reader::text::Value;

/// How far apart the two numbers of a ratio may be, in tokens.
const REACH: usize = 40;
/// A larger number counts all the shares of an issue.
const LARGEST: u32 = 100_000;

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

impl Ratio {
    pub fn inverse(self) -> Self {
        Self { new: self.held, held: self.new }
    }
}

#[derive(Clone, Copy)]
pub struct Statement<'a> {
    /// `None` if a number has no safe reading.
    pub ratio: Option<Ratio>,
    pub words: Words<'a>,
    /// The words after each number, which say whose shares it counts.
    pub new: Words<'a>,
    pub held: Words<'a>,
    /// Two numbers with no words to say which is which.
    pub bare: bool,
}

impl<'a> Statement<'a> {
    /// Each side begins with its number, but "each share" has none.
    fn of(new: Words<'a>, held: Words<'a>) -> Self {
        let held_count = if held.has(pattern!("^N")) { count(held, false) } else { Some(1.into()) };
        let ratio = count(new, true).zip(held_count).map(|(new, held)| Ratio { new, held });
        Self { ratio, words: new.with(held), new, held, bare: false }
    }

    /// New shares come first in a bare ratio, but one such as `100:23.5` looks the other way round.
    pub fn claims(statements: &[Self]) -> Claims<Ratio> {
        let is_round = |count: Amount| [1, 10, 100].map(Amount::from).contains(&count);
        let readings = statements.iter().flat_map(|statement| {
            let reversed = |ratio: &Ratio| {
                statement.bare && is_round(ratio.new) && (ratio.new > ratio.held || !ratio.held.exact().is_integer())
            };
            let other = statement.ratio.filter(reversed).map(|ratio| Some(ratio.inverse()));
            [statement.ratio].into_iter().chain(other).map(|ratio| statement.words.claim(ratio))
        });
        Claims::of_readable(readings)
    }
}

pub fn statements<'a>(declared: &Declared<'a>) -> Vec<Statement<'a>> {
    let mut found = Vec::from_iter(labelled(declared));
    for words in declared.stated().filter(|words| words.has(pattern!("N"))) {
        let linked = linked(words);
        let in_words = if linked.is_empty() { Vec::from_iter(converted(words)) } else { linked };
        let all = in_words.into_iter().chain(bare(words));
        found.extend(all.filter(|it| is_of_shares(it) && !is_bound(it) && !tense::is_past(it.words)));
    }
    found
}

/// "At least 27 for every 100" is not yet the ratio.
fn is_bound(statement: &Statement<'_>) -> bool {
    statement
        .new
        .before()
        .has(pattern!("((less|more|fewer) than|at least|(minimum|maximum)( ratio)? of|between N and)$"))
}

/// A positive count. Where decimals are usual, one with a doubtful comma will not do.
fn count(number: Words<'_>, decimals_usual: bool) -> Option<Amount> {
    let Some(Value::Count { count, doubtful }) = number.value() else { return None };
    count.filter(|count| count.is_positive() && !(doubtful && decimals_usual))
}

/// A number with the name and noun that follow it: "1 Puma SE (PUM) share".
fn counted(start: Words<'_>) -> Words<'_> {
    let rest =
        start.after().first(16).until(pattern!("[NMD,;]|for|per|every|each|at|on|to|and|or|will|that|which|by|as|is"));
    let next_line = rest.each().find(|word| word.tokens()[0].is_item());
    let rest = next_line.map_or(rest, |word| start.between(word));
    start.with(rest.until(pattern!(r"\.$")))
}

/// The numbers among `words` that count shares.
fn share_counts(words: Words<'_>) -> impl DoubleEndedIterator<Item = Words<'_>> {
    let is_small = |number: &Words<'_>| count(*number, false).is_none_or(|count| count < LARGEST.into());
    let is_shares = |side: &Words<'_>| {
        side.has(pattern!("shares?|rights?|units?|securities|letters?|contracts?|futures?|ordinary|new|held|existing"))
            || side.tokens().get(1).is_none_or(|next| next.is_capitalised())
    };
    let is_list_mark = |number: &Words<'_>| number.after().has(pattern!(r"^\)"));
    let numbers = words.each().filter(|word| matches!(word.value(), Some(Value::Count { .. })));
    numbers.filter(is_small).filter(move |number| !is_list_mark(number)).map(counted).filter(is_shares)
}

/// "1 A and 2 B for every 10 held", or "for every 10 held, 1 A and 2 B".
fn linked(passage: Words<'_>) -> Vec<Statement<'_>> {
    let mut found: Vec<Statement<'_>> = Vec::new();
    let mut free = passage;
    for link in passage.all(pattern!("(for|per|to|in respect of) (every|each)|every|each|per|for")) {
        let Some(held) = held_side(link).filter(|_| free.contains(link)) else { continue };
        let behind = free.first(0).between(link).last(REACH).since(pattern!(";"));
        let mut news: Vec<_> = share_counts(behind).rev().collect();
        if link.has(pattern!("^(every|each)")) || news.is_empty() {
            let ahead = held.after().first(REACH).until(pattern!("(for )?(every|each)"));
            let follows = link.has(pattern!("every|each")) && (link.len() == 2 || ahead.has(pattern!(GIVES)))
                || link.before().has(pattern!("consideration$"));
            news = share_counts(ahead).filter(|_| follows).collect();
        } else if !is_linked(news[0], link, held) {
            continue;
        }
        let is_listed = |pair: &&[Words<'_>]| {
            let (first, second) =
                if pair[0].start() < pair[1].start() { (pair[0], pair[1]) } else { (pair[1], pair[0]) };
            first.between(second).has(pattern!("^([,;] )?(and|plus)$|^[,;]$")) || second.tokens()[0].is_item()
        };
        news.truncate(1 + news.windows(2).take_while(is_listed).count());
        news.sort_by_key(|new| new.start());
        free = news.last().map_or(free, |last| last.with(held).after());
        found.extend(news.into_iter().map(|new| {
            let statement = Statement::of(new, held);
            Statement { words: statement.words.with(link), ..statement }
        }));
    }
    found
}

const GIVES: &str = "entitles?|entitled|receives?|gets?|into|becomes?|exchanged|replaced|converts?|converted";

fn held_side(link: Words<'_>) -> Option<Words<'_>> {
    let next = link.after().first(1);
    if next.has(pattern!("N")) {
        // "1 for 4" needs no noun.
        let is_pair = link.before().last(1).has(pattern!("N"));
        return share_counts(next).next().or(is_pair.then_some(next));
    }
    let side = counted(link.after().first(0));
    let is_one_share = side.first(7).has(pattern!("share|unit")) && !side.has(pattern!("^(rights?|new)"));
    Some(side).filter(|_| is_one_share && !link.has(pattern!("^for$")))
}

/// "At R5 for each share" is a price, whatever was counted before it. A plain "for" joins only what stands close.
fn is_linked(new: Words<'_>, link: Words<'_>, held: Words<'_>) -> bool {
    let between = new.between(link);
    if held.has(pattern!("^N")) {
        return between.is_empty() || link.len() == 2 || link.has(pattern!("per"));
    }
    new.len() > 1 && (!between.has(pattern!("[MBP]")) || between.has(pattern!(r"^(, )?(and|plus) (\S+ ){0,6}M")))
}

/// "12 shares entitle the holder to 1", "10 shares of 1 cent each into 1".
fn converted(passage: Words<'_>) -> Option<Statement<'_>> {
    let verb = passage.find(pattern!("entitles?|into|becomes?"))?;
    let held = share_counts(verb.before().last(20)).next_back().filter(|held| held.len() > 1)?;
    Some(Statement::of(share_counts(verb.after().first(12)).next()?, held))
}

/// "A ratio of 1:12", "a 10-to-1 consolidation".
fn bare(passage: Words<'_>) -> Option<Statement<'_>> {
    let pair = passage.find(pattern!("N (:|to) N"))?;
    let around = pair.before().last(10).with(pair.after().first(4));
    let cue = around.find(pattern!("ratio|basis|consolidation|split|sub ?division"))?;
    let (first, second) = (pair.first(1), pair.last(1));
    let held_first = around.has(pattern!("(held|old|existing) (:|to) new"));
    let statement = if held_first { Statement::of(second, first) } else { Statement::of(first, second) };
    Some(Statement { words: cue.with(pair), bare: !held_first, ..statement })
}

/// The exchange defines `m` and `n` on lines of their own.
fn labelled<'a>(declared: &Declared<'a>) -> Option<Statement<'a>> {
    let value = |label| {
        declared.stated().find_map(|passage| {
            let label = passage.find(label)?;
            let definition = label.after().until(pattern!(r"(, )?\S+ =|n shares"));
            let number = definition.find(pattern!(r"^N|\( N \)|N( \.)?$"))?;
            Some((label.with(number), number.find(pattern!("N"))?))
        })
    };
    let (_, held) = value(pattern!(r"m =|^m shares|^(number of )?shares held( :| \( m \))"))?;
    let (words, new) = value(pattern!(r"n =|n shares|^(number of )?(new )?shares offered( :| \( n \))"))?;
    let ratio = count(new, true).zip(count(held, false)).map(|(new, held)| Ratio { new, held });
    Some(Statement { ratio, words, new, held, bare: false })
}

/// Not a contract's size, nor what a right, a receipt or another class of share converts to.
fn is_of_shares(statement: &Statement<'_>) -> bool {
    let is_size =
        statement.held.has(pattern!("contracts?|futures?")) && !statement.new.has(pattern!("contracts?|futures?"));
    let other = pattern!(
        "letters?|las?|^(N )?rights?( held)?$|adrs?|adss?|warrants?|options?|preference|bonds?|debentures?|votes?"
    );
    !is_size && !statement.held.has(other) && !statement.new.has(pattern!("votes?|adrs?|warrants?|preference"))
}
