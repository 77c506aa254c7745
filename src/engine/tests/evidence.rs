//! The value check, the hedge, the journal and the standings, by example.

use super::support::*;
use crate::engine::exact::{fixed, trimmed, whole};
use crate::engine::{Exposure, Hedge, Ledger, Outcome, Standings, adjust};

/// Of the longs: before, after, and what sizes, counts, the factor and strikes moved.
fn value_check(outcome: &Outcome) -> Option<[String; 6]> {
    let check = Exposure::of_book(outcome)[0].check(outcome)?;
    let parts = [check.before, check.after, check.by_size, check.by_count, check.by_factor, check.by_strike];
    Some(parts.map(|rand| trimmed(&rand, 6)))
}

#[test]
fn the_value_check_says_what_each_rounding_moved() {
    let rows =
        [("M", "A", "XYZQ", 10), ("M", "A", "XYZQ call 32", 3), ("M", "B", "XYZ cfd x1", 10), ("M", "B", "OTHQ", 9)];
    let parts = value_check(&run(&one_for_four(), &book(&rows))).unwrap();
    assert_eq!(parts, ["39300", "39308.0156", "0.0156", "8", "0", "-1.071429"]);
}

#[test]
fn a_strike_that_rounds_up_favours_the_holder_of_a_put() {
    let parts = value_check(&run(&one_for_four(), &book(&[("M", "A", "XYZQ put 32", 3)]))).unwrap();
    assert_eq!(parts[5], "1.071429");
}

#[test]
fn a_published_factor_moves_value_of_its_own() {
    let outcome = run(&finally("1.07", one_for_four()), &lot(&[10]));
    assert_eq!(value_check(&outcome).unwrap(), ["30000", "29960", "0", "0", "-40", "0"]);
}

#[test]
fn an_event_with_no_price_has_no_value_check() {
    assert_eq!(value_check(&run(&split("1", "2"), &lot(&[10]))), None);
}

#[test]
fn the_ledger_gathers_each_accounts_affected_futures_and_cfds() {
    let rows =
        [("M", "B", "XYZQ", -2), ("M", "A", "XYZQ", 1), ("M", "A", "XYZ cfd x1", 40), ("M", "A", "XYZQ call 32", 5)];
    let outcome = run(&one_for_four(), &book(&[&rows[..], &[("M", "C", "OTHQ", 1)]].concat()));
    let ledger = Ledger::of(&outcome);
    let shares = |index| {
        let (member, account) = ledger.holder(index);
        format!("{}: {}", holder(&outcome.book, member, account), ledger.exposure(&outcome, index).linear_shares())
    };
    assert_eq!((0..ledger.len()).map(shares).collect::<Vec<_>>(), ["M A: 140", "M B: -200"]);
}

#[test]
fn the_rights_that_a_hedge_sells_pay_for_those_that_it_takes_up() {
    let hedge = |event| Hedge::per_share(&run(&event, &book(&[])).derivation);
    let exact = hedge(one_for_four()).unwrap().times(&whole(1400));
    let for_1400_shares = [exact.rights, exact.take_up, exact.sell, exact.shares_after, exact.cost, exact.proceeds]
        .map(|figure| fixed(&figure, 0));
    assert_eq!(for_1400_shares, ["350", "100", "250", "1500", "2000", "2000"]);
    assert!(hedge(rights("1", "4", "20", "19")).is_none() && hedge(bonus("1", "4")).is_none());
}

fn journal(outcome: &Outcome) -> Vec<String> {
    let entries = outcome.movements().flat_map(|movement| movement.entries(outcome.replaces_series(movement.block)));
    entries.flatten().map(|entry| format!("{:?} {} {}", entry.step, entry.account.key(), entry.quantity)).collect()
}

#[test]
fn a_new_series_is_opened_in_full_and_an_old_one_is_topped_up() {
    let nominated = adjust(&one_for_four(), &nominating("M"), &lot(&[10])).unwrap();
    assert_eq!(journal(&nominated), ["CloseOut client -10", "Open principal 10"]);
    let split = run(&split("1", "3"), &book(&[("M", "A", "XYZQ", -2), ("M", "A", "XYZQ call 30", 1)]));
    assert_eq!(journal(&split), ["Difference client -4", "CloseOut client -1", "Open client 3"]);
    assert_eq!(journal(&run(&spin_off(&[("NEW", "1", "2")]), &lot(&[4]))), ["Open client 2"]);
}

#[test]
fn standings_rank_the_fractions_and_name_who_is_served_and_tied() {
    // 1.1, 4.4, 9.9 and 15.4 make 30.8, so two contracts are spare.
    let outcome = run(&factor("1.1"), &lot(&[1, 4, 9, 14]));
    let standings = Standings::of(&outcome, &outcome.blocks[0]);
    let ranks = outcome.movements().filter_map(|movement| Some(standings.rank(movement.share?.remainder)));
    assert_eq!(ranks.collect::<Vec<_>>(), [4, 2, 1, 2]);
    assert_eq!(standings.served_and_tied(&outcome.blocks[0]).map(Vec::from_iter), [vec![2], vec![1, 3]]);
    assert_eq!(counts(&outcome), [1, 4, 10, 15, 1]);
}

#[test]
fn a_movement_is_found_by_its_number_from_any_guess() {
    let outcome = run(&factor("1.5"), &lot(&[1, 1, -2]));
    for guess in 0..3 {
        assert_eq!([0, 1, 2, 3].map(|number| outcome.block_of(number, guess)), [0, 0, 0, 1]);
    }
}
