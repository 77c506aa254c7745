//! An offer for all of a company's shares: a merger if it pays in shares, and otherwise a close-out.

use super::Terms;
use super::shares::{settle_ratio, with_ratios};
use crate::notice::reader::claim::Claims;
use crate::notice::reader::declared::{Kind, tense};
use crate::notice::reader::passage::Words;
use crate::notice::reader::pattern::pattern;
use crate::notice::reader::stated::price::{self, Price};
use crate::notice::reader::stated::{Stated, Statement, name_in};

pub fn terms(stated: &Stated<'_>) -> Option<Terms> {
    let declared = stated.declared;
    // After an offer that holders may decline, the share trades on.
    let ends_share = pattern!(
        r"scheme of arrangement|scheme (consideration|shares?)|de ?list(ing|ed)?|compulsor(y|ily)|take ?over of|taken over|",
        r"terminat(ion|ed?) (\S+ ){0,3}listing|closed out",
    );
    let ratios = stated.ratios(Kind::TakeOver);
    let merges = !ratios.is_empty() && declared.says(pattern!("merger|amalgamation"));
    if !merges && !declared.says(ends_share) && !declared.title.has(pattern!("take ?over")) {
        return None;
    }
    let about = || declared.about(Kind::TakeOver);
    let cash = price::in_rand(about(), consideration);
    let mut terms =
        with_ratios(if ratios.is_empty() { "close_out" } else { "merger" }, Kind::TakeOver, stated, &ratios);
    let into: Claims<_> = ratios.iter().filter_map(|ratio| stated.companies.named_by(ratio.new)).collect();
    terms.underlying = target(stated, &ratios, &into)?;
    let has_choice = about().any(|words| {
        words.has(pattern!(r"(cash|share) alternative|alternative consideration|(may|can|to) elect|election"))
    });
    if ratios.is_empty() {
        terms.firm = about()
            .any(|words| tense::is_firm(words) && Price::all_in(words).any(|price| consideration(&price).is_some()));
        terms.own.settle_money("price", &cash);
        return Some(terms);
    }
    let other = || terms.underlying.agreed().map(|own| stated.companies.besides(&own.value)).unwrap_or_default();
    terms.own.settle("into", &into.or(other));
    settle_ratio(&mut terms.own, ["held", "new"], &Statement::claims(&ratios));
    // Cash counts only where it is added to the shares, and for each share: elsewhere it values them or replaces them.
    let is_added = |price: &Price<'_>, ratio: &Statement<'_>| {
        let (first, second) =
            if price.at.start() < ratio.new.start() { (price.at, ratio.new) } else { (ratio.new, price.at) };
        ratio.words.whole().contains(price.at)
            && first.between(second).has(pattern!("and|plus"))
            && !first.between(second).has(pattern!("or|valu(e|es|ing)|impl(ies|ying|ied)|price"))
    };
    let added =
        price::in_rand(about(), |price| ratios.iter().any(|ratio| is_added(price, ratio)).then(|| price.at.whole()));
    let is_per_share = ratios.iter().all(|it| it.ratio.is_some_and(|ratio| ratio.held == 1.into()));
    let cash = if added.is_empty() || !is_per_share || has_choice { added.or(|| cash).doubted() } else { added };
    terms.own.settle_money("cash", &cash);
    if has_choice {
        terms.own.notes.push("Holders have a choice of what they get. Check which the exchange applies.".to_owned());
    }
    Some(terms)
}

fn consideration<'a>(price: &Price<'a>) -> Option<Words<'a>> {
    let names = pattern!(
        r"(scheme|offer|cash|purchase|buy ?out) (consideration|price)|consideration|cash (offer|amount|payment)"
    );
    let per_share = price
        .at
        .after()
        .has(pattern!(r"^(\( [^)]* \) )?(in cash )?(,? ?per|for (each|every)|a|each) (\S+ ){0,4}share"));
    let is_paid = per_share && price.lead.has(pattern!("(receive|paid|pay|offer of|for|at|at a price of)( cash of)?$"));
    let is_other =
        price.lead.last(12).has(pattern!(
            "clos(ed|ing)|trad(ed|ing)|dividend|average|vwap|preference|previous|initial|original|acquired"
        )) || price.at.after().first(4).has(pattern!("preference"));
    let named = price.named(names).filter(|words| per_share || words.has(pattern!("scheme|offer|share")));
    named.or(is_paid.then(|| price.lead.last(8).with(price.at))).filter(|_| !is_other)
}

/// The company whose shares are bought. `None` if that is another than the notice has a code for.
fn target(stated: &Stated<'_>, ratios: &[Statement<'_>], into: &Claims<String>) -> Option<Claims<String>> {
    let bought = pattern!(
        r"de ?listing of( the| all)?|(acquire|acquisition of|purchase) (all|the entire|P|the remaining) (\S+ ){0,8}?(capital|shares) (of|in)|",
        r"(take ?over|acquisition) of|between",
    );
    let prose = || stated.declared.about(Kind::TakeOver).filter(|words| !words.passage.in_capitals());
    let after_cue = prose().flat_map(|words| words.all(bought)).map(|cue| cue.after().first(6));
    let priced = prose()
        .flat_map(|words| words.all(pattern!(r"M (in cash )?(per|for each|for every)")))
        .map(|cue| cue.after().first(5).until(pattern!("share")));
    let sides = after_cue.chain(priced).filter(|words| name_in(words.first(1)).is_some());
    let named: Vec<_> =
        sides.chain(ratios.iter().map(|ratio| ratio.held)).filter(|&words| name_in(words).is_some()).collect();
    let acquirers: Vec<_> = into.values().map(String::as_str).collect();
    let has_codes = !stated.companies.underlying(&[], &[]).is_empty();
    let is_known = named
        .iter()
        .any(|&words| stated.companies.named_by(words).is_some_and(|code| !acquirers.contains(&code.value.as_str())));
    (named.is_empty() || is_known || !has_codes).then(|| stated.companies.underlying(&named, &acquirers))
}
