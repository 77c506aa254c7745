//! Notice F708: whole contracts for the accounts of one lot.

use super::multiplier::Multiplier;

/// The rule for one factor.
#[derive(Clone, Copy, Debug)]
pub struct Allocator {
    pub multiplier: Multiplier,
    /// Leave out accounts that are entitled to less than one contract.
    pub whole_entitlement: bool,
}

/// How one lot came out. Any account's share follows from this and its own position, so nothing is kept for each.
#[derive(Clone, Copy, Debug, Default)]
pub struct Allocation {
    /// The member's rounded total.
    pub total: u64,
    /// The least remainder that earns a spare contract.
    cutoff: u64,
    /// Contracts left once every account has its whole part.
    pub spare: u32,
    /// Those of the spare contracts that stay with the member.
    pub undistributed: u32,
    /// Accounts with an equal claim on them.
    pub tied: u32,
    /// Those that the member has given to tied accounts, which are undistributed no longer.
    pub awarded: u32,
}

impl Allocation {
    /// For a lot whose counts stay as they are.
    pub fn kept(total: u64) -> Self {
        Self { total, ..Self::default() }
    }

    pub fn award(&mut self, contracts: u32) {
        self.undistributed -= contracts;
        self.awarded += contracts;
    }
}

/// One account's part in an allocation.
#[derive(Clone, Copy, Debug)]
pub struct Share {
    pub whole: u64,
    pub remainder: u64,
    pub gets_spare: bool,
    pub tied: bool,
    /// It is tied, and the member has chosen it.
    pub awarded: bool,
}

impl Share {
    pub fn contracts(&self) -> u64 {
        self.whole + u64::from(self.gets_spare || self.awarded)
    }
}

impl Allocator {
    /// `scratch` is only working space, passed in so that thousands of small lots share one.
    pub fn allocate(&self, magnitudes: &[u64], scratch: &mut Vec<u64>) -> Allocation {
        let unit = self.multiplier.unit();
        let (mut wholes, mut spare, mut carried) = (0, 0, 0);
        scratch.clear();
        scratch.reserve(magnitudes.len());
        // Step 2: each account's whole part. The fractions add up to the spare contracts.
        for &magnitude in magnitudes {
            let (whole, remainder) = self.split(magnitude);
            wholes += whole;
            carried += remainder;
            let full = carried >= unit;
            spare += u32::from(full);
            carried -= if full { unit } else { 0 };
            scratch.push(remainder);
        }
        // Step 1: the member's total goes up from a half.
        spare += u32::from(2 * carried >= unit);
        let allocation =
            Allocation { total: wholes + u64::from(spare), cutoff: u64::MAX, spare, ..Allocation::default() };
        if spare == 0 {
            return allocation;
        }

        // Step 3: the highest fractions get one each.
        let losers = scratch.len() - spare as usize;
        let (below, &mut last_served, above) = scratch.select_nth_unstable(losers);
        let equal = |remainders: &[u64]| remainders.iter().filter(|&&other| other == last_served).count() as u32;
        match equal(below) {
            0 => Allocation { cutoff: last_served, ..allocation },
            // Step 4: more equal fractions than contracts. None of them is served.
            unserved => {
                let undistributed = 1 + equal(above);
                Allocation { cutoff: last_served + 1, undistributed, tied: undistributed + unserved, ..allocation }
            }
        }
    }

    pub fn share(&self, allocation: &Allocation, magnitude: u64) -> Share {
        let (whole, remainder) = self.split(magnitude);
        let tied = allocation.tied > 0 && remainder + 1 == allocation.cutoff;
        Share { whole, remainder, gets_spare: remainder >= allocation.cutoff, tied, awarded: false }
    }

    fn split(&self, magnitude: u64) -> (u64, u64) {
        match self.multiplier.split(magnitude) {
            (0, _) if self.whole_entitlement => (0, 0),
            split => split,
        }
    }
}
