//! The gross dividends for each share, special and ordinary.

use super::price::Price;
use crate::notice::reader::declared::{Declared, SPECIAL_PAYMENT, tense};
use crate::notice::reader::passage::Words;
use crate::notice::reader::pattern::pattern;
use crate::notice::reader::text::Money;

pub const ORDINARY_PAYMENT: &str = r"(ordinary|final|interim|normal|base|regular|annual|quarterly)( (gross|cash|ordinary|\(|\)))* (dividends?|distributions?)";
/// "Ordinary and special dividends".
pub const BOTH_PAYMENTS: &str = concat!(
    "(ordinary|final|interim|normal) (and|&) (a |the )?special( cash)? dividends?|",
    "special (and|&) (ordinary|final|interim)( cash)? dividends?",
);

#[derive(Clone, Copy)]
pub struct Dividend<'a> {
    pub special: bool,
    pub money: Money,
    pub words: Words<'a>,
}

impl Dividend<'_> {
    /// Whether it is called more than "the dividend".
    pub fn is_named(&self) -> bool {
        self.special || self.words.has(pattern!(ORDINARY_PAYMENT, "|^(ordinary|final|interim) M"))
    }
}

pub fn all<'a>(declared: &Declared<'a>) -> Vec<Dividend<'a>> {
    let mut found = Vec::from_iter(in_table(declared));
    for passage in declared.stated().filter(|passage| passage.has(pattern!("M"))) {
        let prices: Vec<_> = Price::all_in(passage).collect();
        let named = respectively(passage, &prices)
            .unwrap_or_else(|| prices.iter().filter_map(|price| Some((name_of(price)?, *price))).collect());
        for (name, price) in named.into_iter().filter(|(name, price)| is_gross(*name, price) && is_own(*name, price)) {
            let amounts = [Some(price), price.restated()].into_iter().flatten();
            let special = name.has(pattern!(SPECIAL_PAYMENT));
            found.extend(amounts.map(|price| Dividend { special, money: price.money, words: name.with(price.at) }));
        }
    }
    found
}

/// A row that says only "Special", under headings that put the gross amount before the net.
fn in_table<'a>(declared: &Declared<'a>) -> impl Iterator<Item = Dividend<'a>> {
    let headings = |words: &Words<'_>| !words.passage.is_prose() && words.has(pattern!("gross .*net"));
    let rows = declared.stated().skip_while(move |words| !headings(words)).take(4);
    let labelled = rows.flat_map(|row| row.all(pattern!("(special|ordinary|final|interim) M")));
    labelled.filter_map(|words| {
        Some(Dividend { special: words.has(pattern!("special")), money: words.last(1).money()?, words })
    })
}

/// "A final and a special dividend of 80 cents and 20 cents respectively".
fn respectively<'a>(passage: Words<'a>, prices: &[Price<'a>]) -> Option<Vec<(Words<'a>, Price<'a>)>> {
    passage.find(pattern!("respectively"))?;
    let names =
        prices.first()?.lead.all(pattern!(SPECIAL_PAYMENT, "|", ORDINARY_PAYMENT, "|(ordinary|final|interim) and"));
    let names: Vec<_> = names.collect();
    Some(if names.len() == prices.len() { names.into_iter().zip(prices.iter().copied()).collect() } else { Vec::new() })
}

fn name_of<'a>(price: &Price<'a>) -> Option<Words<'a>> {
    let behind = pattern!(
        r"^(per (\S+ ){0,2}share )?(, |\( (the )?|(as|by way of|in the form of|being) an? )?(gross )?(",
        SPECIAL_PAYMENT,
        "|",
        ORDINARY_PAYMENT,
        ")",
    );
    let any = pattern!(SPECIAL_PAYMENT, "|", ORDINARY_PAYMENT, "|dividends?|distributions?|pays");
    // A name that has an amount of its own behind it opens the next item of a list.
    let named_behind = price
        .at
        .after()
        .find(behind)
        .filter(|name| !name.after().first(6).until(pattern!("and|plus|,")).has(pattern!("M")));
    named_behind.or_else(|| {
        let name = price.named(any)?.find(any)?;
        let is_sum = price.lead.last(name.with(price.at).len() + 4).has(pattern!(BOTH_PAYMENTS))
            || name
                .before()
                .last(8)
                .has(pattern!(r"(dividend (and|plus)|including|includes|excluding|with|to) (the |a |an )?$"))
                && name.between(price.at).has(pattern!("to|is|are|amount"));
        Some(name).filter(|_| !is_sum)
    })
}

fn is_gross(name: Words<'_>, price: &Price<'_>) -> bool {
    let lead = name.before().since(pattern!(r"[MB;)]|and")).with(price.at.first(0));
    let said = lead.all(pattern!("gross|net|after (\\S+ ){0,3}(tax|dwt)")).last();
    let trail = price.at.after().until(pattern!(r"[M,;]|\( M|and")).first(8);
    said.is_none_or(|said| said.has(pattern!("gross")))
        && !trail.has(pattern!(r"net( of|$| \.| \))|after (\S+ ){0,3}(tax|dwt|deducti\w+)"))
}

/// Not a year's total, another class's dividend, one that was received, or one that is past.
fn is_own(name: Words<'_>, price: &Price<'_>) -> bool {
    let words = name.with(price.at);
    let is_total = name.before().last(5).has(pattern!("total|combined|aggregate|full year|bring(s|ing)|tak(es|ing)"));
    let other_class = name
        .before()
        .last(2)
        .with(price.at.after().first(4))
        .has(pattern!("preference|adrs?|adss?|per (note|security|bond|debenture)"));
    let trail = price.at.after().until(pattern!("M")).first(8);
    let has_parts = !name.has(pattern!(SPECIAL_PAYMENT))
        && trail.has(pattern!("compris\\w+|consist\\w+|made up|includ\\w+|inclusive"));
    !is_total
        && !has_parts
        && !trail.until(pattern!("and")).has(pattern!("specie"))
        && !other_class
        && !tense::is_past(words)
        && !name.before().last(8).has(pattern!("received|receipt|no|not"))
}
