//! Where an account's fraction ranks in its lot: the reason that it did or did not get a spare contract.

use std::cmp::Reverse;

use crate::engine::allocation::{Block, Outcome};

/// The accounts of one allocated block, highest fraction first.
pub struct Standings {
    /// Each remainder, and the account's movement.
    ranked: Vec<(Reverse<u64>, u32)>,
    /// The contracts that the member's total is taken from: all but those that `whole_entitlement` leaves out.
    pub counted: u64,
}

impl Standings {
    pub fn of(outcome: &Outcome, block: &Block) -> Self {
        let allocator = outcome.plan(block).allocator;
        let magnitudes = &outcome.book.magnitudes[outcome.lot(block).holdings()];
        let key = |&magnitude| Reverse(allocator.share(&block.allocation, magnitude).remainder);
        let mut ranked: Vec<_> = magnitudes.iter().map(key).zip(block.first..).collect();
        ranked.sort_unstable();
        let counts = |&&magnitude: &&u64| !allocator.whole_entitlement || allocator.multiplier.split(magnitude).0 > 0;
        Self { ranked, counted: magnitudes.iter().filter(counts).sum() }
    }

    /// Counting from 1. Equal fractions share a rank.
    pub fn rank(&self, remainder: u64) -> usize {
        self.ranked.partition_point(|&(Reverse(other), _)| other > remainder) + 1
    }

    /// The movements that got a spare contract, and those that are tied for the rest.
    pub fn served_and_tied(&self, block: &Block) -> [impl ExactSizeIterator<Item = usize>; 2] {
        let served = (block.allocation.spare - block.allocation.undistributed - block.allocation.awarded) as usize;
        [0..served, served..served + block.allocation.tied as usize]
            .map(|places| self.ranked[places].iter().map(|&(_, number)| number as usize))
    }
}
