//! An offer for all of a company's shares: a merger if it pays in shares, and otherwise a close-out.

use super::Terms;
use super::shares::{settle_ratio, with_ratios};
use crate::notice::Reading;
use crate::notice::reader::claim::Claims;
use crate::notice::reader::declared::{Declared, INVESTEE, Kind, tense};
use crate::notice::reader::passage::Words;
use crate::notice::reader::pattern::pattern;
use crate::notice::reader::stated::price::{self, Price};
use crate::notice::reader::stated::{Stated, Statement, name_before, name_in};

pub fn terms(stated: &Stated<'_>) -> Option<Terms> {
    let ratios = stated.ratios(Kind::TakeOver);
    if !ends_share(stated.declared, &ratios) {
        return None;
    }
    let about = || stated.declared.about(Kind::TakeOver);
    let key = if ratios.is_empty() { "close_out" } else { "merger" };
    let mut terms = with_ratios(key, Kind::TakeOver, stated, &ratios);
    let into: Claims<_> = ratios.iter().filter_map(|ratio| stated.companies.named_by(ratio.new)).collect();
    terms.underlying = target(stated, &ratios, &into)?;
    if ratios.is_empty() {
        terms.firm = about()
            .any(|words| tense::is_firm(words) && Price::all_in(words).any(|price| consideration(&price).is_some()));
        terms.own.settle_money("price", &price::in_rand(about(), consideration));
    } else {
        let other = || terms.underlying.agreed().map(|own| stated.companies.besides(&own.value)).unwrap_or_default();
        terms.own.settle("into", &into.or(other));
        settle_ratio(&mut terms.own, ["held", "new"], &Statement::claims(&ratios));
        settle_cash(&mut terms.own, stated.declared, &ratios);
    }
    Some(terms)
}

/// After an offer that holders may decline, the share trades on.
fn ends_share(declared: &Declared<'_>, ratios: &[Statement<'_>]) -> bool {
    let ending = pattern!(
        r"scheme of arrangement|scheme (consideration|shares?)|de ?list(ing|ed)?|compulsor(y|ily)|take ?over of|taken over|",
        r"terminat(ion|ed?) (\S+ ){0,3}listing|closed out",
    );
    let merges = !ratios.is_empty() && declared.says(pattern!("merger|amalgamation"));
    // Shares that a company buys back are delisted too, and a division may merge.
    let for_all = pattern!(
        r"(all|entire|remaining|P) (\S+ ){0,8}(shares|capital)|(scheme|offer) (consideration|participants?|shares?|price)|",
        r"(share)?holders (\S+ ){0,4}(receive|get|paid)|take ?over of|taken over|closed out|suspen(sion|ded)",
    );
    (merges || declared.says(ending) || declared.title.has(pattern!("take ?over")))
        && (!declared.title.is_formal || declared.says(for_all))
}

/// Cash counts only where it is added to the shares, and for each share: elsewhere it values them or replaces them.
fn settle_cash(own: &mut Reading, declared: &Declared<'_>, ratios: &[Statement<'_>]) {
    let about = || declared.about(Kind::TakeOver);
    let is_added = |price: &Price<'_>, ratio: &Statement<'_>| {
        let (first, second) =
            if price.at.start() < ratio.new.start() { (price.at, ratio.new) } else { (ratio.new, price.at) };
        ratio.words.whole().contains(price.at)
            && first.between(second).has(pattern!("and|plus"))
            && !first.between(second).has(pattern!("or|valu(e|es|ing)|impl(ies|ying|ied)|price"))
    };
    let added =
        price::in_rand(about(), |price| ratios.iter().any(|ratio| is_added(price, ratio)).then(|| price.at.whole()));
    let choice = pattern!(r"(cash|share) alternative|alternative consideration|(may|can|to) elect|election");
    let has_choice = about().any(|words| words.has(choice));
    let is_per_share = ratios.iter().all(|it| it.ratio.is_some_and(|ratio| ratio.held == 1.into()));
    if added.is_empty() || !is_per_share || has_choice {
        own.settle_money("cash", &added.or(|| price::in_rand(about(), consideration)).doubted());
    } else {
        own.settle_money("cash", &added);
    }
    if has_choice {
        own.notes.push("Holders have a choice of what they get. Check which the exchange applies.".to_owned());
    }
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

/// The company whose shares are bought. `None` if the notice has codes, and none is shown to be that company's.
fn target(stated: &Stated<'_>, ratios: &[Statement<'_>], into: &Claims<String>) -> Option<Claims<String>> {
    let held = ratios.iter().map(|ratio| ratio.held).filter(|&words| name_in(words).is_some());
    let named: Vec<_> = names_of_target(stated.declared).chain(held).collect();
    let acquirers: Vec<_> = into.values().map(String::as_str).collect();
    let code = stated.companies.underlying(&named, &acquirers);
    let is_known = named
        .iter()
        .any(|&words| stated.companies.named_by(words).is_some_and(|code| !acquirers.contains(&code.value.as_str())));
    let is_implied = named.is_empty() && !code.is_empty() && !is_buyer_or_seller(stated);
    (is_known || is_implied || stated.companies.underlying(&[], &[]).is_empty()).then_some(code)
}

/// They announce a deal too, but only the company that is bought has a timetable for its share.
fn is_buyer_or_seller(stated: &Stated<'_>) -> bool {
    let declared = stated.declared;
    let buys = pattern!(r"(will|to|has (agreed|offered) to) acquire|has (made|submitted) an? (\S+ ){0,2}offer");
    let mut buyers = declared.about(Kind::TakeOver).flat_map(|words| words.all(buys)).map(name_before);
    let is_deal = declared.title.has(pattern!("acquisition|disposal|sale|", INVESTEE))
        || declared.says(pattern!("category O (transaction|acquisition|disposal)"))
        || buyers.any(|name| stated.companies.is_issuer(name) == Some(true));
    is_deal && stated.dates(Kind::TakeOver).is_empty()
}

/// The words that stand where a sentence names the company that is bought.
fn names_of_target<'a>(declared: &Declared<'a>) -> impl Iterator<Item = Words<'a>> {
    let bought = pattern!(
        r"de ?listing of( the| all)?|(take ?over|acquisition) of|between|",
        r"(acquire|acquisition of|purchase) (all|the entire|P|the remaining) (\S+ ){0,8}?(capital|shares) (of|in)",
        r"( the (\S+ ){0,3}capital of)?",
    );
    let priced = pattern!(r"M (in cash )?(per|for each|for every)");
    let ends = pattern!(r"(will|to) be de ?listed|shareholders will (receive|be paid)");
    let prose = declared.about(Kind::TakeOver).filter(|words| !words.passage.in_capitals());
    let sides = prose.flat_map(move |words| {
        let after_cue = words.all(bought).map(|cue| cue.after().first(6));
        let after_price = words.all(priced).map(|cue| cue.after().first(5).until(pattern!("share")));
        let before_cue = words.all(ends).map(name_before).filter(|name| name.start() > 0);
        after_cue.chain(after_price).chain(before_cue)
    });
    sides.filter(|words| name_in(words.first(1)).is_some())
}
