//! Events that pay holders cash and leave them the share: special dividends and buy-backs.

use super::Terms;
use super::shares::with_ratios;
use crate::engine::Amount;
use crate::notice::Reading;
use crate::notice::reader::claim::Claims;
use crate::notice::reader::declared::{Kind, SPECIAL_PAYMENT, tense};
use crate::notice::reader::passage::Words;
use crate::notice::reader::pattern::pattern;
use crate::notice::reader::stated::dividend::{self, BOTH_PAYMENTS, Dividend, ORDINARY_PAYMENT};
use crate::notice::reader::stated::{Dates, Row, Stated, price};
use crate::notice::reader::text::{Currency, Value, day_number};

pub fn special_dividend(stated: &Stated<'_>) -> Option<Terms> {
    let declared = stated.declared;
    let all = dividend::all(declared);
    let (special, ordinary): (Vec<_>, Vec<_>) = all.iter().copied().partition(|dividend| dividend.special);
    // Some companies pay their usual dividend out of capital, and let holders choose.
    let is_usual = !declared.says(pattern!("special|extraordinary"))
        && declared.says(pattern!(r"(elect|election|option) (\S+ ){0,3}receive|scrip|default|in lieu of"));
    if is_usual {
        return None;
    }
    // Under a title that names only the special dividend, "the dividend" is that one.
    let is_sole = special.is_empty()
        && declared.titled() == [Kind::SpecialDividend]
        && !declared.says(pattern!(ORDINARY_PAYMENT));
    let (special, ordinary) = if is_sole { (ordinary, Vec::new()) } else { (special, ordinary) };
    let is_repeat = |it: &Dividend<'_>| {
        !it.words.has(pattern!(ORDINARY_PAYMENT)) && special.iter().any(|other| other.money.amount == it.money.amount)
    };
    let ordinary: Vec<_> = ordinary.into_iter().filter(|it| !is_repeat(it)).collect();

    let in_rand = special.iter().any(|it| it.money.currency == Currency::Rand);
    let foreign = special.iter().find(|it| it.money.is_foreign() && !in_rand);
    let currency = foreign.and_then(|it| it.money.foreign());
    let mut own = Reading::default();
    let mut amount = amounts(&special, currency, stated);
    if special.is_empty() && declared.titled() == [Kind::SpecialDividend] {
        let paid = |price: &price::Price<'_>| price.lead.has(pattern!("(pays?|paying|receive)$"));
        amount = price::in_rand(declared.stated(), |price| paid(price).then(|| price.at.whole()));
    }
    own.settle_money("amount", &amount);

    let (dates, ordinary_dates) = timetables(stated);
    let beside = amounts(&ordinary, currency, stated);
    let is_named = ordinary.iter().any(|it| it.words.has(pattern!(ORDINARY_PAYMENT)) || tense::is_resolved(it.words));
    let in_one_sentence = ordinary.iter().any(|it| special.iter().any(|other| other.words.whole().contains(it.words)));
    if amount.is_empty() || !is_named {
    } else if beside.is_empty() {
        own.notes.push("The ordinary dividend is in another currency. Enter it if it has the same ex-date.".to_owned());
    } else if dates.coincide(&ordinary_dates) || (dates.is_empty() && ordinary_dates.is_empty() && in_one_sentence) {
        own.settle_money("ordinary", &beside);
    } else if dates.ldt.agreed().is_some() && ordinary_dates.ldt.agreed().is_some() {
        own.notes.push("The ordinary dividend has another ex-date, so it is left out.".to_owned());
    } else {
        own.settle_money("ordinary", &beside.doubted());
        own.notes.push("The ordinary dividend counts only if it has the same ex-date, which is not clear.".to_owned());
    }
    if let Some((dividend, code)) = foreign.zip(currency) {
        own.state("currency", &dividend.words.claim(code));
        own.settle_money("rate", &price::rate(declared.stated(), code));
    }
    // A dividend that is being declared must also be given net of tax.
    let is_news = in_one_sentence || declared.says(pattern!("net (\\S+ ){0,3}special|special .* net"));
    let is_current = |words: Words<'_>| (is_news || tense::is_present(words)) && !is_stale(words.whole(), &dates);
    let is_row = |words: Words<'_>| words.has(pattern!(r"dividend per (\S+ )?share M"));
    let firm = special.iter().any(|it| tense::is_firm(it.words) && is_current(it.words) && !is_row(it.words));
    Some(Terms { key: "cash_distribution", underlying: stated.companies.underlying(&[], &[]), dates, own, firm })
}

/// Whether a sentence dates its news so long before the timetable that the timetable is another dividend's.
fn is_stale(sentence: Words<'_>, dates: &Dates) -> bool {
    const LONGEST_NOTICE: u32 = 75;
    let days = sentence.all(pattern!("(on|dated) D")).filter_map(|day| day.last(1).date());
    let latest = days.max().zip(dates.ldt.values().min());
    latest.is_some_and(|(day, &ldt)| day_number(day) + LONGEST_NOTICE < day_number(ldt))
}

/// The amounts in one currency. The sentence that declares them comes before highlights and tables.
fn amounts(dividends: &[Dividend<'_>], currency: Option<&str>, stated: &Stated<'_>) -> Claims<Amount> {
    let has_rand = dividends.iter().any(|it| it.money.currency == Currency::Rand);
    let unnamed_is_rand = !counts_abroad(stated);
    let own = dividends.iter().filter(|it| match it.money.currency {
        Currency::Unnamed => currency.is_none() && (unnamed_is_rand || !has_rand),
        _ => it.money.foreign() == currency,
    });
    let rank = |it: &Dividend<'_>| {
        let is_named = it.special || it.words.has(pattern!(ORDINARY_PAYMENT));
        (tense::is_firm(it.words), is_named, tense::is_resolved(it.words))
    };
    let best = own.clone().map(rank).max();
    let claims = Claims::of_readable(own.filter(|it| Some(rank(it)) == best).map(|it| it.words.claim(it.money.amount)));
    if currency.is_some() || has_rand || unnamed_is_rand { claims } else { claims.doubted() }
}

/// A company that reports in dollars or euros may mean their cents.
fn counts_abroad(stated: &Stated<'_>) -> bool {
    let declared = stated.declared;
    let has_cents = |words: &Words<'_>| words.has(pattern!("M")) || words.has(pattern!("B"));
    let currencies =
        declared.stated().filter(has_cents).flat_map(Words::tokens).filter_map(|token| match token.value {
            Value::Money(money) => Some(money.currency),
            Value::Bulk(currency) => Some(currency),
            _ => None,
        });
    let (rand, foreign) = currencies.fold((0, 0), |(rand, foreign), currency| match currency {
        Currency::Rand => (rand + 1, foreign),
        Currency::Foreign(_) => (rand, foreign + 1),
        Currency::Unnamed => (rand, foreign),
    });
    foreign > rand + 1
}

/// The special dividend's dates and the ordinary one's. One timetable serves both unless it says otherwise.
fn timetables(stated: &Stated<'_>) -> (Dates, Dates) {
    let names = |words: Words<'_>| {
        let both = words.has(pattern!(BOTH_PAYMENTS, "|dividends( [:,.]|$| are)"));
        let special = both || words.has(pattern!(SPECIAL_PAYMENT));
        let ordinary = both || words.has(pattern!(ORDINARY_PAYMENT));
        (special || ordinary).then_some([special, ordinary])
    };
    let passages = stated.declared.passages;
    let above =
        |row: &Row<'_>| passages[..row.label.passage.index].iter().rev().take(40).map(|passage| passage.words());
    let all = stated.dates(Kind::SpecialDividend);
    let rows = || stated.timetable.iter();
    let is_single = Dates::among(rows(), |_| false);
    let is_single = is_single.ldt.values().count() <= 1 && is_single.ex_date.values().count() <= 1;
    let comes_later = stated.declared.says(pattern!(
        "(",
        SPECIAL_PAYMENT,
        r") .*(in due course|separate(ly)?|dates (\S+ ){0,6}be (announced|published|communicated))|",
        r"dates (\S+ ){0,4}(",
        SPECIAL_PAYMENT,
        r") will be (announced|published|communicated)",
    ));
    let owners = |row: &Row<'_>| {
        let introduces = |words: &Words<'_>| !is_single || words.has(pattern!("dates|timetable"));
        let named = names(row.label).or_else(|| above(row).filter(introduces).find_map(names));
        named.unwrap_or([true, true])
    };
    let [special, ordinary] = [0, 1].map(|which| Dates::among(rows().filter(|row| owners(row)[which]), |_| false));
    match (special.is_empty(), is_single) {
        (true, true) if comes_later => (special, ordinary),
        (true, _) => (all.doubted(), ordinary),
        (false, true) => (special, ordinary),
        (false, false) if special.ldt.agreed().is_none() && ordinary.is_empty() => (all, ordinary),
        (false, false) => (special, ordinary),
    }
}

/// Only a repurchase of the same part of every holding changes a contract.
pub fn buy_back(stated: &Stated<'_>) -> Option<Terms> {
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
