//! What a person should look at before relying on a result.

use super::doubt::{self, Doubt};
use crate::engine::allocation::{Award, Outcome, Treatment};
use crate::engine::book::codes::same_code;
use crate::engine::book::contract;
use crate::engine::event::Method;
use crate::engine::exact::Amount;

/// How many cases a warning names. The views list them all.
pub const NAMED: usize = 3;

#[derive(Clone, Debug)]
pub enum Warning {
    /// A term of one stage may be mistyped.
    Doubt(Doubt),
    /// The stage whose rights or buy-back are worth nothing.
    NoValue(usize),
    /// The event names no share, and these are in the book.
    SeveralShares(Cases<String>),
    NothingMatched,
    /// Series that were left alone although their codes contain the share's.
    SimilarCode(Cases<u32>),
    /// Blocks.
    Tie(Cases<usize>),
    AwardDropped(Cases<Award>),
    /// Movements.
    PartEntitlement(Cases<usize>),
    WipedOut(Cases<usize>),
    /// Plans and series.
    MarketImbalance(Cases<(usize, u32)>),
    /// Two old strikes and the new one.
    StrikeCollision(Cases<[Amount; 3]>),
    /// Nominations that moved nothing.
    NominationUnused(Cases<String>),
}

/// How often something happened, and the first few times.
#[derive(Clone, Debug)]
pub struct Cases<T> {
    pub count: usize,
    pub first: Vec<T>,
}

impl<T> Cases<T> {
    fn of(cases: impl Iterator<Item = T>) -> Option<Self> {
        let mut found = Self { count: 0, first: Vec::new() };
        cases.for_each(|case| {
            found.count += 1;
            if found.count <= NAMED {
                found.first.push(case);
            }
        });
        (found.count > 0).then_some(found)
    }
}

impl Warning {
    pub fn code(&self) -> &'static str {
        match self {
            Self::Doubt(doubt) => doubt.code(),
            Self::NoValue(_) => "no_value",
            Self::SeveralShares(_) => "several_shares",
            Self::NothingMatched => "nothing_matched",
            Self::SimilarCode(_) => "similar_code",
            Self::Tie(_) => "tie",
            Self::AwardDropped(_) => "decision_dropped",
            Self::PartEntitlement(_) => "part_entitlement",
            Self::WipedOut(_) => "wiped_out",
            Self::MarketImbalance(_) => "market_imbalance",
            Self::StrikeCollision(_) => "strike_collision",
            Self::NominationUnused(_) => "nomination_unused",
        }
    }
}

/// Doubts about the terms come first: they may explain the rest.
pub fn warnings(outcome: &Outcome) -> Vec<Warning> {
    let ties = (0..outcome.blocks.len()).filter(|&index| outcome.blocks[index].allocation.undistributed > 0);
    let found = [
        several_shares(outcome).map(Warning::SeveralShares),
        (outcome.totals.affected == 0 && !outcome.book.lots.is_empty()).then_some(Warning::NothingMatched),
        similar_codes(outcome).map(Warning::SimilarCode),
        Cases::of(outcome.dropped_awards.iter().cloned()).map(Warning::AwardDropped),
        Cases::of(ties).map(Warning::Tie),
        under_one_contract(outcome, Treatment::Granted, true).map(Warning::PartEntitlement),
        under_one_contract(outcome, Treatment::Recounted, false).map(Warning::WipedOut),
        imbalances(outcome).map(Warning::MarketImbalance),
        strike_collisions(outcome).map(Warning::StrikeCollision),
        unused_nominations(outcome).map(Warning::NominationUnused),
    ];
    let doubts = doubt::doubts(outcome).into_iter().map(Warning::Doubt);
    doubts.chain(outcome.derivation.worthless().map(Warning::NoValue)).chain(found.into_iter().flatten()).collect()
}

fn several_shares(outcome: &Outcome) -> Option<Cases<String>> {
    let shares = outcome.event.underlying.is_empty().then(|| contract::shares(&outcome.book))?;
    let several = shares.iter().any(|share| share.is_plainly_not(&shares[0]));
    Cases::of(shares.into_iter().filter(|_| several).map(|share| share.code))
}

fn similar_codes(outcome: &Outcome) -> Option<Cases<u32>> {
    let catalogue = &outcome.book.series;
    let mut contract = None;
    Cases::of((0..catalogue.len() as u32).filter(|&id| {
        let code = catalogue.listings[id as usize].contract;
        contract.replace(code) != Some(code)
            && outcome.plans[0].treatments[id as usize] == Treatment::NotAffected
            && contract::resembles(&catalogue.get(id), &outcome.event.underlying)
    }))
}

/// Movements entitled to less than one contract, which either got one or did not.
fn under_one_contract(outcome: &Outcome, treatment: Treatment, got_one: bool) -> Option<Cases<usize>> {
    let shrinks: Vec<bool> = outcome.plans.iter().map(|plan| plan.factor.numer() < plan.factor.denom()).collect();
    let blocks = outcome.blocks.iter().filter(|block| block.treatment == treatment && shrinks[usize::from(block.plan)]);
    Cases::of(blocks.flat_map(|block| {
        (block.first as usize..).zip(outcome.lot(block).holdings()).filter_map(move |(number, holding)| {
            let share = outcome.share(block, holding);
            (share.whole == 0 && share.contracts() == u64::from(got_one)).then_some(number)
        })
    }))
}

fn imbalances(outcome: &Outcome) -> Option<Cases<(usize, u32)>> {
    Cases::of(outcome.open_interest.iter().enumerate().flat_map(|(plan, by_series)| {
        (0..).zip(by_series).filter_map(move |(series, interest)| {
            (interest.before[0] == interest.before[1] && interest.after[0] != interest.after[1])
                .then_some((plan, series))
        })
    }))
}

fn strike_collisions(outcome: &Outcome) -> Option<Cases<[Amount; 3]>> {
    let mut previous = None;
    Cases::of(outcome.book.series.strikes.iter().zip(&outcome.plans[0].strikes).filter_map(|(&old, &new)| {
        let (lower, same) = previous.replace((old, new?))?;
        (Some(same) == new).then_some([lower, old, same])
    }))
}

fn unused_nominations(outcome: &Outcome) -> Option<Cases<String>> {
    let applies = outcome.factor().is_some() && outcome.event.method() == Method::Size && outcome.book.rows > 0;
    let unknown = |code: &&String| applies && !outcome.book.members.iter().any(|member| same_code(member, code));
    Cases::of(outcome.settings.principal.iter().filter(unknown).cloned())
}
