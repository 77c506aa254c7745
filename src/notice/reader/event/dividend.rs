//! A special dividend or capital reduction, and an ordinary dividend with the same ex-date.

use super::Terms;
use crate::engine::Amount;
use crate::notice::Reading;
use crate::notice::reader::claim::Claims;
use crate::notice::reader::declared::{Declared, Kind, SPECIAL_PAYMENT, tense};
use crate::notice::reader::passage::Words;
use crate::notice::reader::pattern::pattern;
use crate::notice::reader::stated::dividend::{self, BOTH_PAYMENTS, Dividend, ORDINARY_PAYMENT};
use crate::notice::reader::stated::{Dates, Row, Stated, price};
use crate::notice::reader::text::{Currency, Value, day_number};

/// In days, from a dividend's declaration to its last day to trade.
const LONGEST_NOTICE: u32 = 75;
/// In passages, from the words that introduce a timetable to one of its rows.
const REACH: usize = 40;

pub fn terms(stated: &Stated<'_>) -> Option<Terms> {
    let declared = stated.declared;
    // Some companies pay their usual dividend out of capital, and let holders choose.
    if !declared.says(pattern!("special|extraordinary"))
        && declared.says(pattern!(r"(elect|election|option) (\S+ ){0,3}receive|scrip|default|in lieu of"))
    {
        return None;
    }
    let (special, ordinary) = sorted(declared);
    let in_rand = special.iter().any(|it| it.money.currency == Currency::Rand);
    let foreign = special.iter().filter(|_| !in_rand).find_map(|it| Some(it.words.claim(it.money.foreign()?)));
    let currency = foreign.as_ref().map(|code| code.value);
    let (dates, ordinary_dates) = timetables(stated);
    let in_one_sentence = ordinary.iter().any(|it| special.iter().any(|other| other.words.whole().contains(it.words)));

    let mut own = Reading::default();
    let amount = amounts(&special, currency, declared);
    own.settle_money("amount", &amount);
    if !amount.is_empty() && ordinary.iter().any(|it| it.is_named() || tense::is_resolved(it.words)) {
        let undated = dates.is_empty() && ordinary_dates.is_empty();
        let same_day = dates.same_day(&ordinary_dates).or((undated && in_one_sentence).then_some(true));
        settle_ordinary(&mut own, amounts(&ordinary, currency, declared), same_day);
    }
    if let Some(code) = foreign {
        own.state("currency", &code);
        own.settle_money("rate", &price::rate(declared.stated(), code.value));
    }
    // The JSE has a dividend that is being declared given net of tax too.
    let is_news = in_one_sentence || declared.says(pattern!(r"net (\S+ ){0,3}special|special .* net"));
    let firm = special.iter().any(|it| declares(it, is_news, &dates, stated));
    Some(Terms { key: "cash_distribution", underlying: stated.companies.underlying(&[], &[]), dates, own, firm })
}

/// The special dividends, and the others. Under a title that names only a special one, "the dividend" is that one.
fn sorted<'a>(declared: &Declared<'a>) -> (Vec<Dividend<'a>>, Vec<Dividend<'a>>) {
    let (special, mut others): (Vec<_>, Vec<_>) = dividend::all(declared).into_iter().partition(|it| it.special);
    if special.is_empty() && declared.titled() == [Kind::SpecialDividend] && !declared.says(pattern!(ORDINARY_PAYMENT))
    {
        return (others, special);
    }
    others.retain(|it| it.is_named() || special.iter().all(|other| other.money.amount != it.money.amount));
    (special, others)
}

fn settle_ordinary(own: &mut Reading, amounts: Claims<Amount>, same_day: Option<bool>) {
    let note = match same_day {
        Some(false) => "The ordinary dividend has another ex-date, so it is left out.",
        _ if amounts.is_empty() => "The ordinary dividend is in another currency. Enter it if it has the same ex-date.",
        Some(true) => return own.settle_money("ordinary", &amounts),
        None => {
            own.settle_money("ordinary", &amounts.doubted());
            "The ordinary dividend counts only if it has the same ex-date, which the text does not make clear."
        }
    };
    own.notes.push(note.to_owned());
}

/// Whether these words declare the dividend. Results also recall one, beside the timetable of the next ordinary one.
fn declares(dividend: &Dividend<'_>, is_news: bool, dates: &Dates, stated: &Stated<'_>) -> bool {
    let sentence = stated.declared.lead_in(dividend.words);
    let is_row = dividend.words.has(pattern!(r"dividend per (\S+ )?share M"));
    // "The special dividend" is known already, and counts only with a timetable that is no other dividend's.
    let is_known = dividend.words.before().has(pattern!("(the|year|that|this)( gross)?$"))
        && (stated.declared.title.reports() || stated.declared.says(pattern!(ORDINARY_PAYMENT)) || dates.is_empty())
        && !stated.timetable.iter().any(|row| row.names(Kind::SpecialDividend));
    // A return of capital that the title passes over is the usual dividend in another form.
    let is_extra = dividend.words.has(pattern!("special|extraordinary|off|supplementary"));
    let is_own = !dividend.words.before().has(pattern!("associate|investee|subsidiary|joint venture"));
    let latest = sentence.all(pattern!("(on|dated) D")).filter_map(|day| day.last(1).date()).max();
    let is_stale = latest
        .zip(dates.ldt.values().min())
        .is_some_and(|(day, &ldt)| day_number(day) + LONGEST_NOTICE < day_number(ldt));
    let is_current = (is_news || tense::is_present(sentence)) && !is_known && !is_stale;
    tense::is_firm(sentence) && is_current && is_extra && is_own && !is_row
}

/// The amounts in one currency. The sentence that declares them comes before highlights and tables.
fn amounts(dividends: &[Dividend<'_>], currency: Option<&str>, declared: &Declared<'_>) -> Claims<Amount> {
    let has_rand = dividends.iter().any(|it| it.money.currency == Currency::Rand);
    let unnamed_is_rand = !counts_abroad(declared);
    let own = dividends.iter().filter(|it| match it.money.currency {
        Currency::Unnamed => currency.is_none() && (unnamed_is_rand || !has_rand),
        _ => it.money.foreign() == currency,
    });
    let rank = |it: &Dividend<'_>| {
        let sentence = declared.lead_in(it.words);
        (tense::is_firm(sentence), it.is_named(), tense::is_resolved(sentence))
    };
    let best = own.clone().map(rank).max();
    let claims = Claims::of_readable(own.filter(|it| Some(rank(it)) == best).map(|it| it.words.claim(it.money.amount)));
    if currency.is_some() || has_rand || unnamed_is_rand { claims } else { claims.doubted() }
}

/// A company that reports in dollars or euros may mean their cents.
fn counts_abroad(declared: &Declared<'_>) -> bool {
    let currencies = declared.stated().flat_map(Words::tokens).filter_map(|token| match token.value {
        Value::Money(money) => Some(money.currency),
        Value::Bulk(currency) => Some(currency),
        _ => None,
    });
    let (rand, foreign): (Vec<_>, Vec<_>) =
        currencies.filter(|&it| it != Currency::Unnamed).partition(|&it| it == Currency::Rand);
    foreign.len() > rand.len() + 1
}

/// The special dividend's dates and the ordinary one's. A lone timetable serves both unless it says otherwise.
fn timetables(stated: &Stated<'_>) -> (Dates, Dates) {
    let names = |words: Words<'_>| {
        let both = words.has(pattern!(BOTH_PAYMENTS, "|dividends( [:,.]|$| are)"));
        let named = [pattern!(SPECIAL_PAYMENT), pattern!(ORDINARY_PAYMENT)].map(|names| both || words.has(names));
        named.contains(&true).then_some(named)
    };
    let all = stated.dates(Kind::SpecialDividend);
    let is_lone = all.ldt.values().count() <= 1 && all.ex_date.values().count() <= 1;
    let owners = |row: &Row<'_>| {
        let above = stated.declared.passages[..row.label.passage.index].iter().rev().take(REACH).map(|it| it.words());
        let mut introductions = above.filter(|words| !is_lone || words.has(pattern!("dates|timetable")));
        names(row.label).or_else(|| introductions.find_map(names)).unwrap_or([true, true])
    };
    let rows = || stated.timetable.iter().filter(|row| row.may_serve(Kind::SpecialDividend));
    let [special, ordinary] = [0, 1].map(|which| Dates::among(rows().filter(|row| owners(row)[which]), |_| false));
    let comes_later =
        pattern!(r"special .*(in due course|separate(ly)?|dates (\S+ ){0,8}be (announced|published|communicated))");
    if special.is_empty() && !stated.declared.says(comes_later) {
        (all.doubted(), ordinary)
    } else {
        (special, ordinary)
    }
}
