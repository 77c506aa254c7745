//! A buy-back from every holder.

use super::Terms;
use super::shares::with_ratios;
use crate::engine::Amount;
use crate::notice::reader::claim::Claims;
use crate::notice::reader::declared::Kind;
use crate::notice::reader::pattern::pattern;
use crate::notice::reader::stated::{Stated, price};
use crate::notice::reader::text::Value;

/// Only a repurchase of the same part of every holding changes a contract.
pub fn terms(stated: &Stated<'_>) -> Option<Terms> {
    let about = || stated.declared.about(Kind::BuyBack);
    let part = pattern!(
        r"P of (each|every) (\S+ ){0,2}(share)?hold(er|ing)|P of (the (\S+ )?shares (held by|of) (each|every)|their (\S+ )?(shares|(share)?holdings?))"
    );
    let percents = about().filter_map(|passage| {
        let words = passage.find(part)?;
        let Some(Value::Percent(percent)) = words.value() else { return None };
        Some(words.claim(percent))
    });
    let ratios = stated.ratios(Kind::BuyBack);
    let from_ratios = ratios.iter().filter(|it| !it.bare).map(|it| {
        let exact = it
            .ratio
            .filter(|ratio| ratio.new < ratio.held)
            .map(|ratio| ratio.new.exact() * Amount::from(100).exact() / ratio.held.exact());
        it.words.claim(exact.and_then(|exact| Amount::rounded(&exact, 12).filter(|percent| percent.exact() == exact)))
    });
    let percent = Claims::of_readable(percents.chain(from_ratios));
    if percent.is_empty() || about().any(|words| words.has(pattern!("voluntary|tender|may elect"))) {
        return None;
    }
    let mut terms = with_ratios("buy_back", Kind::BuyBack, stated, &ratios);
    terms.own.settle("percent", &percent);
    let names = pattern!(
        "(repurchase|buy ?back|offer) (price|consideration)|(at|for)( an?| the)?( price| consideration)?( of)?$"
    );
    terms.own.settle_money(
        "price",
        &price::in_rand(about(), |price| {
            price.named(names).filter(|words| !words.before().last(3).has(pattern!("clos(ed|ing)|trad(ed|ing)")))
        }),
    );
    Some(terms)
}
