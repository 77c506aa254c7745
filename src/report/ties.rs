//! Ties as the member meets them: what is open, who may be chosen, and the awards that a choice comes to.

use super::{Remark, Report, names};
use crate::engine::{Account, Award, Block, Movement};
use crate::words;

/// One tie, for choosing.
#[derive(Clone, Debug, PartialEq)]
pub struct Tie {
    /// Its place among the ties, from zero.
    pub number: usize,
    /// "ABC has 2 long Mar 2019 XYZQ futures for 5 accounts".
    pub title: String,
    /// Contracts that are still undistributed.
    pub left: u32,
    pub claims: Vec<Claim>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Claim {
    pub account: Account,
    /// "K1 (holds 15)".
    pub label: String,
    pub chosen: bool,
}

/// A way to settle many ties at once. It is the member that picks one: the rules do not.
#[derive(Clone, Copy, PartialEq)]
pub enum Policy {
    ByLot,
    /// And by lot among equal positions.
    LargestFirst,
}

impl Report {
    pub fn tie(&self, number: usize, block: &Block) -> Tie {
        let (outcome, allocation) = (&self.outcome, &block.allocation);
        let claim = |movement: Movement<'_>| Claim {
            account: movement.account,
            label: format!(
                "{} (holds {})",
                names::account(&outcome.book, movement.lot.member, movement.account),
                words::count(movement.held.unsigned_abs())
            ),
            chosen: movement.is_awarded(),
        };
        let at_stake = self.at_stake(block, allocation.undistributed + allocation.awarded);
        Tie {
            number,
            title: format!("Tie {}: {at_stake} for {}", number + 1, words::counted(allocation.tied, "account")),
            left: allocation.undistributed,
            claims: outcome.claimants(block).map(claim).collect(),
        }
    }

    /// "ABC has 2 long Mar 2019 XYZQ futures".
    pub(super) fn at_stake(&self, block: &Block, contracts: u32) -> String {
        let (outcome, lot) = (&self.outcome, self.outcome.lot(block));
        let series = format!("{} {}", names::side(lot.short), names::series(&outcome.new_series(block)));
        format!("{} has {}", names::member(&outcome.book, lot.member), words::counted(contracts, &series))
    }

    /// How far the member has come with its ties.
    pub fn ties_verdict(&self) -> String {
        let allocations = || self.outcome.blocks.iter().map(|block| block.allocation).filter(|it| it.tied > 0);
        let (ties, open) = (allocations().count(), allocations().filter(|it| it.undistributed > 0).count());
        let left = words::counted(allocations().map(|it| u64::from(it.undistributed)).sum::<u64>(), "contract");
        match (ties, open) {
            (0, _) => "There is no tie.".to_owned(),
            (1, 0) => "The tie is settled.".to_owned(),
            (_, 0) => format!("All {} ties are settled.", words::count(ties)),
            (1, _) => format!("The tie is open, with {left} to give."),
            _ => format!("Open: {} of {} ties, with {left} to give.", words::count(open), words::count(ties)),
        }
    }

    /// What in the result is the member's doing, and not the rules'.
    pub fn decision(&self) -> Option<Remark> {
        let ties = self.outcome.blocks.iter().filter(|block| block.allocation.awarded > 0).count();
        let message = format!(
            "By the member's own decision, tied accounts get {} in {}. The exchange books such contracts to the member, \
             which passes them on.",
            words::counted(self.outcome.awarded.len(), "contract"),
            words::counted(ties, "tie")
        );
        (ties > 0).then_some(Remark { code: "ties_settled", message, field: None })
    }

    /// The awards that stand, without those that were dropped.
    pub fn standing_awards(&self) -> Vec<Award> {
        self.outcome.awards(&mut |_, claimants| claimants.retain(Movement::is_awarded))
    }

    /// Those, with one account of one tie chosen or not.
    pub fn awards_with(&self, tie: usize, account: Account, chosen: bool) -> Vec<Award> {
        self.outcome.awards(&mut |number, claimants| {
            claimants.retain(|it| if (number, it.account) == (tie, account) { chosen } else { it.is_awarded() });
        })
    }

    /// Those, and every contract that is left given by `policy`. `draw` gives a random number.
    pub fn awards_by(&self, policy: Policy, draw: &mut dyn FnMut() -> u64) -> Vec<Award> {
        self.outcome.awards(&mut |_, claimants| {
            let allocation = claimants[0].block.allocation;
            let mut rank = |claimant: &Movement<'_>| {
                let size = if policy == Policy::LargestFirst { claimant.held.unsigned_abs() } else { 0 };
                (if claimant.is_awarded() { u64::MAX } else { size }, draw())
            };
            let mut ranks: Vec<_> = claimants.iter().map(&mut rank).zip(0_usize..).collect();
            ranks.sort_unstable();
            let mut wins = vec![false; ranks.len()];
            for &(_, at) in ranks.iter().rev().take((allocation.awarded + allocation.undistributed) as usize) {
                wins[at] = true;
            }
            let mut wins = wins.into_iter();
            claimants.retain(|_| wins.next() == Some(true));
        })
    }
}
