//! A special dividend or capital reduction, and an ordinary dividend with the same ex-date.

use super::Terms;
use crate::engine::Amount;
use crate::notice::Reading;
use crate::notice::reader::claim::Claims;
use crate::notice::reader::declared::{Declared, Kind, SPECIAL_PAYMENT, tense};
use crate::notice::reader::passage::Words;
use crate::notice::reader::pattern::pattern;
use crate::notice::reader::stated::dividend::{self, BOTH_PAYMENTS, Dividend, ORDINARY_PAYMENT, is_net_of};
use crate::notice::reader::stated::{Dates, Row, Stated, price};
use crate::notice::reader::text::{Currency, Value, day_number};

/// In days, from a dividend's declaration to its last day to trade.
const LONGEST_NOTICE: u32 = 75;
/// In passages, from the words that introduce a timetable to one of its rows.
const REACH: usize = 40;

/// The special dividends that a text gives, and the others.
struct Dividends<'a> {
    special: Vec<Dividend<'a>>,
    ordinary: Vec<Dividend<'a>>,
    /// Among which a net amount may be.
    figures: Vec<Amount>,
}

pub fn terms(stated: &Stated<'_>) -> Option<Terms> {
    let declared = stated.declared;
    // Some companies pay their usual dividend out of capital, and let holders choose.
    if !declared.says(pattern!("special|extraordinary"))
        && declared.says(pattern!(r"(elect|election|option) (\S+ ){0,3}receive|scrip|default|in lieu of"))
    {
        return None;
    }
    let dividends = Dividends::of(stated);
    let Dividends { special, ordinary, .. } = &dividends;
    let in_rand = special.iter().any(|it| it.money.currency == Currency::Rand);
    let foreign = special.iter().filter(|_| !in_rand).find_map(|it| Some(it.words.claim(it.money.foreign()?)));
    let currency = foreign.as_ref().map(|code| code.value);
    let (dates, ordinary_dates) = timetables(stated);

    let mut own = Reading::default();
    let amount = gross(amounts(special, currency, declared));
    own.settle_money("amount", &amount);
    let is_ordinary = |it: &Dividend<'_>| it.is_named() || it.is_called_cash() || tense::is_resolved(it.words);
    if !amount.is_empty() && ordinary.iter().any(is_ordinary) {
        let undated = dates.is_empty() && ordinary_dates.is_empty();
        let same_day = dates.same_day(&ordinary_dates).or((undated && dividends.share_a_sentence()).then_some(true));
        let same_day = same_day.filter(|&same| !same || !dividends.recall_ordinary(&dates, declared));
        settle_ordinary(&mut own, gross(amounts(ordinary, currency, declared)), same_day);
    }
    if let Some(code) = foreign {
        own.state("currency", &code);
        own.settle_money("rate", &price::rate(declared.stated(), code.value));
    }
    let firm = dividends.declare_special(&dates, stated);
    Some(Terms { key: "cash_distribution", underlying: stated.companies.underlying(&[], &[]), dates, own, firm })
}

impl<'a> Dividends<'a> {
    /// Under a title that names only a special dividend, "the dividend" is that one.
    fn of(stated: &Stated<'a>) -> Self {
        let declared = stated.declared;
        let (special, mut others): (Vec<_>, Vec<_>) = stated.dividends().into_iter().partition(Dividend::is_special);
        let is_lone = declared.titled() == [Kind::SpecialDividend] && !declared.says(pattern!(ORDINARY_PAYMENT));
        let figures = dividend::figures(declared);
        if special.is_empty() && is_lone {
            return Self { special: others, ordinary: special, figures };
        }
        let repeats = |amount| {
            special.iter().filter_map(|it| it.money.amount).any(|gross| amount == gross || is_net_of(amount, gross))
        };
        others.retain(|it| it.is_named() || !it.money.amount.is_some_and(repeats));
        Self { special, ordinary: others, figures }
    }

    fn share_a_sentence(&self) -> bool {
        self.ordinary.iter().any(|it| self.special.iter().any(|other| other.words.whole().contains(it.words)))
    }

    /// Whether a special dividend is being declared. Results also recall one, beside the next ordinary one's timetable.
    fn declare_special(&self, dates: &Dates, stated: &Stated<'_>) -> bool {
        let declared = stated.declared;
        let is_in_timetable = stated.timetable.iter().any(|row| row.names(Kind::SpecialDividend));
        let dates_may_be_others =
            dates.is_empty() || declared.title.reports() || declared.says(pattern!(ORDINARY_PAYMENT));
        let (beside_ordinary, is_decided) = (self.share_a_sentence(), declared.says(pattern!("declared|approved")));
        let is_own = |it: &Dividend<'_>| !stated.companies.is_anothers_decision(it.words);
        self.special.iter().filter(|it| is_extra(it) && is_settled(it) && is_own(it)).any(|dividend| {
            let sentence = declared.lead_in(dividend.words);
            let net = self.is_given_net(dividend, &self.ordinary);
            // "The special dividend" is known already, and counts only with a timetable that is no other dividend's.
            let is_known = dividend.words.before().has(pattern!("(the|year|that|this)( gross| interim| final)*$"));
            let is_recalled = !is_in_timetable && (net == Some(false) || (is_known && dates_may_be_others));
            let is_confirmed = net == Some(true) && !dates.is_empty();
            let is_news = if dates.is_empty() {
                tense::is_news(sentence)
            } else {
                beside_ordinary || tense::is_present(sentence)
            };
            let is_row = dividend.words.has(pattern!(r"dividend per (\S+ )?share M"));
            let is_said = tense::is_firm(sentence) && (is_news || is_confirmed) && !is_row;
            // A table has no verb. Its net amount and the timetable speak for it.
            let is_tabled = is_confirmed && is_decided && !dividend.words.passage.is_prose();
            (is_said || is_tabled) && !is_recalled && !is_stale(sentence, dates)
        })
    }

    /// Whether the ordinary dividend may be an earlier one, which a special dividend's announcement mentions.
    fn recall_ordinary(&self, dates: &Dates, declared: &Declared<'_>) -> bool {
        let is_recalled = |it: &Dividend<'_>| {
            let sentence = declared.lead_in(it.words);
            let is_aside = !declared.title.reports() && sentence.passage.is_prose() && !tense::is_present(sentence);
            let is_news = tense::is_resolved(sentence) && tense::is_news(sentence);
            let lacks_net = self.is_given_net(it, &self.special) == Some(false);
            is_aside || is_stale(sentence, dates) || (lacks_net && !is_news)
        };
        !self.share_a_sentence() && self.ordinary.iter().all(is_recalled)
    }

    /// The JSE has a dividend that is being declared given net of tax too. So one whose net amount is missing, where
    /// that of `others` is there, is only recalled. `None` if the text gives neither.
    fn is_given_net(&self, dividend: &Dividend<'_>, others: &[Dividend<'_>]) -> Option<bool> {
        let amount = dividend.money.amount?;
        let others = || others.iter().filter_map(|it| it.money.amount);
        let has_net = |gross| self.figures.iter().any(|&net| is_net_of(net, gross));
        let mut sums = others().filter_map(|it| Amount::rounded(&(it.exact() + amount.exact()), 12));
        if has_net(amount) || sums.any(has_net) { Some(true) } else { others().any(has_net).then_some(false) }
    }
}

/// A return of capital that is not called special may be the usual dividend in another form.
fn is_extra(dividend: &Dividend<'_>) -> bool {
    dividend.name.has(pattern!("special|extraordinary|off|supplementary"))
}

/// Neither an estimate nor a plan.
fn is_settled(dividend: &Dividend<'_>) -> bool {
    let clause = dividend.words.before().since(pattern!("[;M]|declared|resolved|approved")).with(dividend.words);
    !clause.has(pattern!(
        r"(approximately|about|around|some) M|estimated|intends?|intention|expect\w*|anticipat\w+|may|would"
    ))
}

/// Whether the sentence dates the decision long before the timetable.
fn is_stale(sentence: Words<'_>, dates: &Dates) -> bool {
    let latest = sentence.all(pattern!("(on|dated) D")).filter_map(|day| day.last(1).date()).max();
    latest.zip(dates.ldt.values().min()).is_some_and(|(day, &ldt)| day_number(day) + LONGEST_NOTICE < day_number(ldt))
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

/// An amount that is another one after tax is no rival to it.
fn gross(amounts: Claims<Amount>) -> Claims<Amount> {
    amounts.only(|&net| !amounts.values().any(|&gross| net < gross && is_net_of(net, gross)))
}

/// The amounts in one currency. The sentence that declares them comes before highlights and tables.
fn amounts(dividends: &[Dividend<'_>], currency: Option<&str>, declared: &Declared<'_>) -> Claims<Amount> {
    let has_rand = dividends.iter().any(|it| it.money.currency == Currency::Rand);
    let unnamed_is_rand = !counts_abroad(declared);
    let own = dividends.iter().filter(|it| match it.money.currency {
        Currency::Unnamed => currency.is_none() && (unnamed_is_rand || !has_rand),
        _ => it.money.foreign() == currency,
    });
    // A correction quotes the declaration that it replaces, so no sentence comes first.
    let is_ranked = !declared.title.corrects();
    let rank = |it: &Dividend<'_>| {
        let sentence = declared.lead_in(it.words);
        is_ranked.then(|| (tense::is_firm(sentence), it.is_named(), tense::is_resolved(sentence)))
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
    let names_foreign = pattern!("(united states|us) (currency|dollars?|cents)|euros?|sterling");
    foreign.len() > rand.len() + 1 || (rand.is_empty() && foreign.is_empty() && declared.says(names_foreign))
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
    let in_column = |name: Words<'_>| [pattern!("special"), pattern!("ordinary|final|interim")].map(|it| name.has(it));
    let owners = |row: &Row<'_>| {
        let above = stated.declared.passages[..row.label.passage.index].iter().rev().take(REACH).map(|it| it.words());
        let mut introductions = above.filter(|words| !is_lone || words.has(pattern!("dates|timetable")));
        row.column
            .map(in_column)
            .filter(|named| named.contains(&true))
            .or_else(|| names(row.label))
            .or_else(|| introductions.find_map(names))
            .unwrap_or([true, true])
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
