//! The gross dividends for each share, special and ordinary.

use super::price::Price;
use crate::engine::Amount;
use crate::notice::reader::declared::{Declared, SPECIAL_PAYMENT, tense};
use crate::notice::reader::passage::Words;
use crate::notice::reader::pattern::pattern;
use crate::notice::reader::text::{Money, Value};

pub const ORDINARY_PAYMENT: &str = r"(ordinary|final|interim|normal|base|regular|annual|quarterly)( (gross|cash|ordinary|\(|\)))* (dividends?|distributions?)";
/// "Ordinary and special dividends".
pub const BOTH_PAYMENTS: &str = concat!(
    "(ordinary|final|interim|normal) (and|&) (a |the )?special( cash)? dividends?|",
    "special (and|&) (ordinary|final|interim)( cash)? dividends?",
);

#[derive(Clone, Copy)]
pub struct Dividend<'a> {
    /// What it is called, in its own words or in a heading.
    pub name: Words<'a>,
    pub money: Money,
    pub words: Words<'a>,
}

impl Dividend<'_> {
    pub fn is_special(&self) -> bool {
        self.name.has(pattern!(SPECIAL_PAYMENT, "|special"))
    }

    /// The exchange calls the ordinary dividend "the cash dividend".
    pub fn is_called_cash(&self) -> bool {
        self.name.before().has(pattern!("cash$"))
    }

    /// Whether it is called more than "the dividend".
    pub fn is_named(&self) -> bool {
        self.is_special() || self.name.has(pattern!(ORDINARY_PAYMENT, "|ordinary|final|interim"))
    }
}

/// Whether dividends tax of 20% leaves `net` of `gross`, to within the rounding of a tenth of a cent.
pub fn is_net_of(net: Amount, gross: Amount) -> bool {
    let times = |amount: Amount, factor: u32| amount.exact() * Amount::from(factor).exact();
    let (net, exact, slack) = (times(net, 2000), times(gross, 1600), Amount::from(1).exact());
    net <= &exact + &slack && exact <= net + slack
}

/// Every figure that could be an amount for each share. A bare one, in a table, may be rand or cents.
pub fn figures(declared: &Declared<'_>) -> Vec<Amount> {
    let readings = declared.stated().flat_map(Words::tokens).flat_map(|token| match token.value {
        Value::Money(money) => [money.amount, None],
        Value::Count { count: Some(count), .. } => {
            [Some(count), Amount::new(count.decimal().mantissa(), count.decimal().scale() + 2)]
        }
        _ => [None, None],
    });
    readings.flatten().collect()
}

pub fn in_sentences<'a>(declared: &Declared<'a>) -> Vec<Dividend<'a>> {
    let mut found = Vec::new();
    for passage in declared.stated().filter(|passage| passage.has(pattern!("M"))) {
        let prices: Vec<_> = Price::all_in(passage).collect();
        let named = respectively(passage, &prices)
            .unwrap_or_else(|| prices.iter().filter_map(|price| Some((name_of(price)?, *price))).collect());
        for (name, price) in named.into_iter().filter(|(name, price)| is_gross(*name, price) && is_own(*name, price)) {
            let amounts = [Some(price), price.restated()].into_iter().flatten();
            let full_name = heading_of(name, declared).unwrap_or(name);
            found.extend(amounts.map(|it| Dividend { name: full_name, money: it.money, words: name.with(it.at) }));
        }
    }
    found
}

/// Just under the heading "Special dividend", a dividend with no name of its own is that one.
fn heading_of<'a>(name: Words<'a>, declared: &Declared<'a>) -> Option<Words<'a>> {
    let above = declared.passages[name.passage.index.checked_sub(1)?].words();
    let is_heading = above.has(pattern!("^(declaration of (a )?)?(", SPECIAL_PAYMENT, ")( declaration)?( :)?$"));
    (is_heading && !name.whole().has(pattern!(ORDINARY_PAYMENT, "|", SPECIAL_PAYMENT))).then_some(above)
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
    let any = pattern!(SPECIAL_PAYMENT, "|", ORDINARY_PAYMENT, "|dividends?|distributions?|pays|gross amount");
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

/// Not a year's total, a comparison, another class's dividend, one that was received, or one that is past.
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
    let is_compared = name.before().since(pattern!("[;)]|declared?|approved")).has(pattern!("compar(ed|es)|versus|vs"));
    !is_total
        && !is_compared
        && !has_parts
        && !trail.until(pattern!("and")).has(pattern!("specie"))
        && !other_class
        && !tense::is_past(words)
        && !name.before().last(8).has(pattern!("received|receipt|no|not"))
}
