//! Notice F708, by example and against the rule written out in plain fractions.

use num_traits::{One, Signed, ToPrimitive, Zero};
use proptest::prelude::*;

use super::arbitrary::{self, seeded};
use super::support::*;
use crate::engine::allocation::f708::Allocator;
use crate::engine::allocation::multiplier::Multiplier;
use crate::engine::exact::Exact;
use crate::engine::exact::{ten_to, whole};
use crate::engine::limits::{CONTRACTS_A_BOOK, CONTRACTS_A_ROW, ROWS};
use crate::engine::{Settings, adjust};

#[test]
fn an_exact_half_rounds_up_and_a_hair_less_does_not() {
    assert_eq!(counts(&run(&bonus("5", "6"), &lot(&[3]))), [6]);
    assert_eq!(counts(&run(&factor("1.49999999999999"), &lot(&[1]))), [1]);
}

#[test]
fn the_members_total_governs_and_not_each_clients_rounding() {
    // 1.6, 3.2 and 9.6 would round to 15 between them, but 14.4 rounds to 14. Two fractions of 0.6 want the one left.
    assert_eq!(counts(&run(&factor("1.6"), &lot(&[1, 2, 6]))), [1, 3, 9, 1]);
    // 1.1, 2.2 and 3.3 would round to 6, but 6.6 rounds to 7.
    assert_eq!(counts(&run(&factor("1.1"), &lot(&[1, 2, 3]))), [1, 2, 4]);
}

#[test]
fn equal_fractions_are_all_served_or_none() {
    assert_eq!(counts(&run(&factor("1.9"), &lot(&[1, 11]))), [2, 21]);
    let thirds = run(&split("12", "1"), &lot(&[4, 16, 28]));
    assert_eq!(after(&thirds), ["M C1 XYZQ: 1", "M C2 XYZQ: 2", "M undistributed XYZQ: 1"]);
}

#[test]
fn members_series_and_sides_are_allocated_apart() {
    let rows = [("M", "A", "XYZQ", 2), ("M", "B", "XYZQ", -2), ("M", "B", "XYZD", 2), ("N", "A", "XYZQ", 2)];
    assert_eq!(counts(&run(&factor("1.2"), &book(&rows))), [2, 2, -2, 2]);
}

#[test]
fn undistributed_longs_and_shorts_do_not_net() {
    let outcome = run(&factor("0.5"), &lot(&[1, 1, -1, -1]));
    assert_eq!(after(&outcome), ["M undistributed XYZQ: 1", "M undistributed XYZQ: -1"]);
}

#[test]
fn whole_entitlement_leaves_small_accounts_out_of_the_total() {
    let (event, book) = (spin_off(&[("NEW", "1", "10")]), lot(&[9, 14]));
    let strict = Settings { whole_entitlement: true, ..Settings::default() };
    assert_eq!(counts(&run(&event, &book))[2..], [1, 1]);
    assert_eq!(counts(&adjust(&event, &strict, &book).unwrap())[2..], [0, 1]);
}

/// Each account's contracts and whether it is tied, and the contracts that stay with the member.
type Shares = (Vec<(u64, bool)>, u64);

fn in_plain_fractions(factor: &Exact, magnitudes: &[u64], whole_entitlement: bool) -> Shares {
    let entitled = |exact: Exact| if whole_entitlement && exact < Exact::one() { Exact::zero() } else { exact };
    let exact: Vec<Exact> = magnitudes.iter().map(|&magnitude| entitled(whole(magnitude) * factor)).collect();
    let floor = |value: &Exact| value.to_integer().to_u64().unwrap();
    let total = floor(&(exact.iter().sum::<Exact>() + whole(1) / whole(2)));
    let spare = (total - exact.iter().map(floor).sum::<u64>()) as usize;
    let fractions: Vec<Exact> = exact.iter().map(Exact::fract).collect();
    let share = |(exact, fraction)| {
        let higher = fractions.iter().filter(|&other| other > fraction).count();
        let served = higher + fractions.iter().filter(|&other| other == fraction).count() <= spare;
        (floor(exact) + u64::from(served), !served && higher < spare)
    };
    let shares: Vec<_> = exact.iter().zip(&fractions).map(share).collect();
    let undistributed = total - shares.iter().map(|share| share.0).sum::<u64>();
    (shares, undistributed)
}

fn in_machine_integers(factor: &Exact, magnitudes: &[u64], whole_entitlement: bool, largest_lot: u64) -> Shares {
    let allocator = Allocator { multiplier: Multiplier::new(factor, largest_lot), whole_entitlement };
    let allocation = allocator.allocate(magnitudes, &mut Vec::new());
    let shares = magnitudes.iter().map(|&magnitude| allocator.share(&allocation, magnitude));
    let shares: Vec<_> = shares.map(|share| (share.contracts(), share.tied)).collect();
    assert_eq!(shares.iter().filter(|share| share.1).count(), allocation.tied as usize);
    assert_eq!(shares.iter().map(|share| share.0).sum::<u64>() + u64::from(allocation.undistributed), allocation.total);
    (shares, allocation.undistributed.into())
}

/// Simple fractions, which tie; those a hair to either side, which must not; and quotients of the longest terms.
fn factors() -> impl Strategy<Value = Exact> {
    let simple = || (1..60_u32, 1..25_u32).prop_map(|(top, bottom)| whole(top) / whole(bottom));
    let hair =
        (prop_oneof![Just(-1), Just(1)], 2..60_u32).prop_map(|(side, power)| Exact::new(side.into(), ten_to(power)));
    prop_oneof![
        simple(),
        (simple(), hair).prop_map(|(simple, hair)| (simple + hair).abs()),
        (arbitrary::any_amount(), arbitrary::any_amount()).prop_map(|(top, bottom)| top.exact() / bottom.exact()),
        (1..u64::MAX, 1..u64::MAX).prop_map(|(top, bottom)| whole(top) / whole(bottom)),
    ]
}

/// The most that netting can put in one lot.
const LARGEST_LOT: u64 = ROWS as u64 * CONTRACTS_A_ROW;

fn lots() -> impl Strategy<Value = Vec<u64>> {
    let near = |limit: u64| limit - 30..=limit;
    let mixed = prop_oneof![1..30_u64, near(CONTRACTS_A_ROW), 1..=CONTRACTS_A_ROW, near(LARGEST_LOT / 8)];
    prop_oneof![prop::collection::vec(1..30_u64, 1..=8), prop::collection::vec(mixed, 1..=8)]
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn machine_integers_allocate_as_plain_fractions_do(
        factor in factors(),
        magnitudes in lots(),
        whole_entitlement: bool,
        another_lot in prop_oneof![Just(0), Just(LARGEST_LOT), 0..LARGEST_LOT],
    ) {
        let total: u64 = magnitudes.iter().sum();
        // Past the limit on contracts the engine refuses, so the fraction alone is tried.
        let factor = if whole(total) * &factor > whole(CONTRACTS_A_BOOK) { factor.fract() } else { factor };
        prop_assert_eq!(
            in_machine_integers(&factor, &magnitudes, whole_entitlement, total.max(another_lot)),
            in_plain_fractions(&factor, &magnitudes, whole_entitlement)
        );
    }
}

/// Small lots are where the stand-in for the factor is coarsest.
#[test]
fn every_small_pair_of_accounts_is_allocated_as_in_plain_fractions() {
    for (top, bottom) in (1..=31).flat_map(|bottom| (1..bottom).map(move |top| (top, bottom))) {
        let factor = whole(top) / whole(bottom);
        for pair in (1..=4).flat_map(|a| (a..=4).map(move |b| [a, b])) {
            let fast = in_machine_integers(&factor, &pair, false, pair[0] + pair[1]);
            assert_eq!(fast, in_plain_fractions(&factor, &pair, false), "{pair:?} × {factor}");
        }
    }
}
