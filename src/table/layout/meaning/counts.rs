//! Which column holds the number of contracts: by arithmetic where the figures allow it, and otherwise by heading.

use super::columns::{Clash, give};
use super::heading::Subject;
use super::sample::Sample;
use super::vocabulary::{COMMON, LOOSE, Word};
use crate::table::choices::Role;
use crate::table::profile::Like;

/// Scores closer than this decide nothing.
const MARGIN: i8 = 4;
/// Arithmetic tries columns in fours, so it looks at no more than these.
const MOST_COLUMNS: usize = 12;

/// A column of whole numbers that is not money.
struct Figures {
    at: usize,
    values: Vec<i128>,
}

pub fn assign(samples: &mut [Sample<'_>]) -> Option<Clash> {
    if samples.iter().any(|sample| sample.chosen.is_some_and(Role::is_count)) {
        return beside_chosen(samples);
    }
    if across(samples) {
        return None;
    }
    let figures = figures(samples);
    let proven = closing(samples, &figures)
        .or_else(|| rolled_forward(samples, &figures))
        .or_else(|| contracts_beside_shares(samples, &figures));
    let clash = match proven {
        Some(at) => {
            samples[at].role = Role::Position;
            None
        }
        None => {
            weigh_up(samples, &figures);
            give(samples, Role::Position)
        }
    };
    let clash = sides(samples, proven.is_some()).or(clash);
    if proven.is_none() {
        mark_rivals(samples, &figures);
    }
    // Signed counts need no side, and one that only its cells named may be that of the last trade.
    let is_signed =
        figures.iter().any(|one| samples[one.at].role == Role::Position && one.values.iter().any(|&n| n < 0));
    for sample in samples.iter_mut().filter(|sample| sample.chosen.is_none() && sample.role == Role::Side) {
        if is_signed && sample.score(Role::Side) < Some(LOOSE) {
            sample.role = Role::Ignore;
        }
    }
    clash
}

/// Completes the user's choice: a long column has its short one, and a net may stand beside them.
fn beside_chosen(samples: &mut [Sample<'_>]) -> Option<Clash> {
    let chose = |role| samples.iter().any(|sample| sample.chosen == Some(role));
    if chose(Role::Series) {
        None
    } else if chose(Role::Position) {
        give(samples, Role::Position).or_else(|| sides(samples, true))
    } else {
        give(samples, Role::Long).or(give(samples, Role::Short))
    }
}

/// A column for each series. One alone is no pattern, unless nothing else could be the count.
fn across(samples: &mut [Sample<'_>]) -> bool {
    let is_series = |sample: &Sample<'_>| sample.is_free() && sample.score(Role::Series).is_some();
    let is_named = |sample: &Sample<'_>| Role::COUNTS.iter().any(|&role| sample.score(role).is_some());
    let found = samples.iter().filter(|sample| is_series(sample)).count() > usize::from(samples.iter().any(is_named));
    samples.iter_mut().filter(|sample| found && is_series(sample)).for_each(|sample| sample.role = Role::Series);
    found
}

fn figures(samples: &[Sample<'_>]) -> Vec<Figures> {
    let may_count =
        |sample: &Sample<'_>| sample.is_free() && matches!(sample.subject, Subject::Unknown | Subject::OtherCount);
    let columns = samples.iter().enumerate().filter(|(_, sample)| may_count(sample));
    columns
        .filter_map(|(at, sample)| Some(Figures { at, values: sample.profile.wholes()? }))
        .take(MOST_COLUMNS)
        .collect()
}

/// The column that is opening + bought − sold, or opening + change, on every row.
fn closing(samples: &[Sample<'_>], figures: &[Figures]) -> Option<usize> {
    let heading = |one: &Figures| &samples[one.at].heading;
    let named = |role| figures.iter().find(|one| heading(one).weight(role) == COMMON);
    let trades = named(Role::Long).zip(named(Role::Short));
    let mut openings = figures.iter().filter(|one| trades.is_some() || heading(one).has(Word::Earlier));
    openings.find_map(|opening| {
        let mut changes: Vec<(Vec<usize>, Vec<i128>)> = Vec::new();
        if let Some((bought, sold)) = trades {
            let net = bought.values.iter().zip(&sold.values).map(|(bought, sold)| bought - sold.abs());
            changes.push((vec![bought.at, sold.at], net.collect()));
        } else {
            changes.extend(figures.iter().map(|change| (vec![change.at], change.values.clone())));
        }
        changes.retain(|(columns, change)| !columns.contains(&opening.at) && change.iter().any(|&n| n != 0));
        let closes = |closing: &&Figures| {
            let moved = || closing.values.iter().zip(&opening.values).map(|(closing, opening)| closing - opening);
            samples[closing.at].subject != Subject::OtherCount
                && closing.at != opening.at
                && changes
                    .iter()
                    .any(|(columns, change)| !columns.contains(&closing.at) && moved().eq(change.iter().copied()))
        };
        figures.iter().rfind(closes).map(|closing| closing.at)
    })
}

/// The one column headed as a position, if it is one column plus a second less a third, under any headings.
fn rolled_forward(samples: &[Sample<'_>], figures: &[Figures]) -> Option<usize> {
    let mut named = figures.iter().filter(|one| samples[one.at].score(Role::Position).is_some());
    let closing = named.next().filter(|closing| named.next().is_none() && closing.values.len() > 1)?;
    let others = || figures.iter().filter(|one| one.at != closing.at);
    let trades = || others().filter(|one| one.values.iter().all(|&n| n >= 0) && one.values.iter().any(|&n| n > 0));
    let rolls = |opening: &Figures, bought: &Figures, sold: &Figures| {
        let adds_up = |row: usize| opening.values[row] + bought.values[row] - sold.values[row] == closing.values[row];
        opening.at != bought.at
            && opening.at != sold.at
            && bought.at != sold.at
            && (0..closing.values.len()).all(adds_up)
    };
    others()
        .any(|opening| trades().any(|bought| trades().any(|sold| rolls(opening, bought, sold))))
        .then_some(closing.at)
}

/// Beside a close, an "Open position" is the opening one. With no other figures, an "Amount" is the position.
fn weigh_up(samples: &mut [Sample<'_>], figures: &[Figures]) {
    let has_close = figures
        .iter()
        .any(|one| samples[one.at].heading.spells("close") && samples[one.at].score(Role::Position).is_some());
    let may_count = |sample: &Sample<'_>| {
        sample.claim.is_none_or(|claim| claim.role.is_count()) && !sample.heading.spells("shares")
    };
    let is_alone = figures.iter().filter(|one| may_count(&samples[one.at])).count() == 1;
    for one in figures {
        let Sample { heading, claim: Some(claim), subject: Subject::Unknown, .. } = &mut samples[one.at] else {
            continue;
        };
        if claim.role == Role::Position && has_close && heading.spells("open") {
            claim.score = LOOSE;
        } else if claim.role == Role::Position
            && is_alone
            && heading.kinds().count() == 1
            && (heading.spells("amount") || heading.spells("amt"))
        {
            claim.sure = true;
        }
    }
}

/// Of two columns headed as counts, the one that gives the other when multiplied by the size.
fn contracts_beside_shares(samples: &[Sample<'_>], figures: &[Figures]) -> Option<usize> {
    let sizes = samples.iter().find(|sample| sample.role == Role::Size).and_then(|sample| sample.profile.wholes());
    let claims = |one: &&Figures| {
        let sample = &samples[one.at];
        sample.claim.is_some_and(|claim| matches!(claim.role, Role::Position | Role::Size))
            && sample.subject == Subject::Unknown
    };
    let multiplies = |contracts: &Figures, shares: &Figures| {
        let pairs = contracts.values.iter().zip(&shares.values).enumerate();
        contracts.values != shares.values
            && pairs.into_iter().all(|(row, (contracts, shares))| match &sizes {
                Some(sizes) => (contracts * sizes[row]).abs() == shares.abs(),
                None => [1, 10, 100, 1000].iter().any(|size| (contracts * size).abs() == shares.abs()),
            })
    };
    let mut contracts = figures.iter().filter(claims).filter(|one| samples[one.at].score(Role::Position).is_some());
    contracts.find(|one| figures.iter().filter(claims).any(|shares| multiplies(one, shares))).map(|one| one.at)
}

/// Long and short columns stand alone, or check a net. Beside a position, bought and sold are the day's trades.
fn sides(samples: &mut [Sample<'_>], is_proven: bool) -> Option<Clash> {
    let clash = give(samples, Role::Long).or(give(samples, Role::Short));
    let find = |role| samples.iter().position(|sample| sample.role == role);
    let (Some(net), sides) = (find(Role::Position), [Role::Long, Role::Short].map(find)) else { return clash };
    let are_trades = sides.iter().flatten().any(|&at| samples[at].heading.weight(samples[at].role) == COMMON);
    if are_trades || sides.contains(&None) {
        sides.iter().flatten().for_each(|&at| samples[at].role = samples[at].chosen.unwrap_or(Role::Ignore));
        return None;
    }
    if !is_proven && samples[net].score(Role::Position) <= Some(LOOSE) {
        samples[net].role = Role::Ignore;
    }
    clash
}

fn mark_rivals(samples: &mut [Sample<'_>], figures: &[Figures]) {
    let counts: Vec<_> = samples.iter().filter(|sample| sample.role.is_count()).collect();
    let Some(best) = counts.iter().filter_map(|sample| sample.score(sample.role)).max() else { return };
    let is_closing = counts.iter().any(|sample| sample.heading.has(Word::Now));
    let has_net = counts.iter().any(|sample| sample.role == Role::Position);
    let is_pair = counts.len() - usize::from(has_net) == 2;
    let is_loose = best <= COMMON || !has_net && !is_pair || counts.iter().any(|sample| !sample.heading.is_known());
    let net = figures.iter().find(|one| samples[one.at].role == Role::Position);
    // On most rows it has the position's sign, and is between half of it and twice it.
    let tracks = |one: &Figures, net: &Figures| {
        let near = net
            .values
            .iter()
            .zip(&one.values)
            .filter(|&(net, value)| net * value > 0 && (net.abs()..=4 * net.abs()).contains(&(2 * value.abs())));
        4 * near.count() > 3 * net.values.len() && net.values.len() > 1
    };
    for (at, sample) in
        samples.iter_mut().enumerate().filter(|(_, sample)| sample.is_free() && sample.profile.like == Like::Wholes)
    {
        let is_qualified =
            !sample.heading.is_known() || sample.heading.has(Word::Status) || sample.heading.weight(Role::Member) > 0;
        let is_near = net.zip(figures.iter().find(|one| one.at == at)).is_some_and(|(net, one)| tracks(one, net));
        sample.rival = match (sample.subject, sample.claim) {
            // Bought and sold are not a position where there is an opening one to add them to.
            (Subject::OtherCount, _) => !has_net && best <= COMMON || sample.heading.has(Word::Later) && is_loose,
            (Subject::Unknown, Some(claim)) if claim.role == Role::Position => {
                !(is_pair && best > COMMON)
                    && (claim.score + MARGIN + i8::from(is_qualified) > best || is_loose && claim.sure)
            }
            (Subject::Unknown, Some(claim)) => claim.role.is_count() && best <= LOOSE && !is_closing,
            (Subject::Unknown, None) => (is_loose || is_near) && !sample.heading.has(Word::Code),
            _ => false,
        };
    }
}
