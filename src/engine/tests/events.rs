//! What each kind of event, method and setting does to a book.

use super::support::*;
use crate::engine::exact::{fixed, whole};
use crate::engine::{Assumption, Method, Settings, adjust, assumptions};

const MIXED: [Row<'_>; 4] =
    [("M", "A", "OTHQ", 8), ("M", "A", "XYZ cfd x1", 10), ("M", "A", "XYZQ", 10), ("M", "A", "XYZQ call 32", -7)];

#[test]
fn by_size_only_cfds_change_in_number() {
    let lines = ["M A OTHQ: 8", "M A XYZ cfd x1: 11", "M A XYZQ x107.1429: 10", "M A XYZQ call 29.87 x107.1429: -7"];
    assert_eq!(after(&run(&one_for_four(), &book(&MIXED))), lines);
}

#[test]
fn by_positions_no_size_changes() {
    let event = by(Method::Positions, one_for_four());
    let lines = ["M A OTHQ: 8", "M A XYZ cfd x1: 11", "M A XYZQ: 11", "M A XYZQ call 29.87: -8"];
    assert_eq!(after(&run(&event, &book(&MIXED))), lines);
}

#[test]
fn an_excluded_entitlement_comes_off_the_close() {
    let outcome = run(&rights_excluding("10", "100", "192.50", "238.15", "2.75"), &book(&[]));
    assert_eq!(fixed(outcome.factor().unwrap(), 12), "1.016846652268");
}

#[test]
fn a_nomination_moves_one_members_new_contracts_and_no_cfds() {
    let rows = [("M", "A", "XYZ cfd", 14), ("M", "A", "XYZQ", 10), ("M", "B", "XYZQ", -4), ("N", "C", "XYZQ", 6)];
    let outcome = adjust(&one_for_four(), &nominating("m"), &book(&rows)).unwrap();
    assert_eq!(after(&outcome), ["M A XYZ cfd: 15", "M principal XYZQ x107.1429: 6", "N C XYZQ x107.1429: 6"]);
    assert!(assumptions(&outcome).contains(&Assumption::CfdsNotNominated));
}

#[test]
fn a_merger_moves_positions_even_at_one_for_one() {
    assert_eq!(after(&run(&merger("0.6275", "1", None), &lot(&[100, -40]))), ["M C0 NEWQ: 63", "M C1 NEWQ: -25"]);
    assert_eq!(after(&run(&merger("1", "1", None), &lot(&[3]))), ["M C0 NEWQ: 3"]);
}

#[test]
fn each_company_of_a_spin_off_is_allocated_alone_and_joins_what_is_held() {
    let event = spin_off(&[("AAA", "110", "1075"), ("BBB", "0.34588", "1")]);
    let outcome = run(&event, &book(&[("M", "A", "XYZQ", 100), ("M", "B", "XYZQ", 35), ("M", "B", "AAAQ", 1)]));
    let lines = ["M A AAAQ: 10", "M B AAAQ: 5", "M A BBBQ: 35", "M B BBBQ: 12", "M A XYZQ: 100", "M B XYZQ: 35"];
    assert_eq!(after(&outcome), lines);
}

#[test]
fn a_rounded_ratio_changes_the_factor() {
    let settings = Settings { ratio_decimals: Some(2), ..Settings::default() };
    assert_eq!(counts(&run(&split("1", "7"), &lot(&[100]))), [700]);
    // 100 ÷ 0.14 is 714.29.
    assert_eq!(counts(&adjust(&split("1", "7"), &settings, &lot(&[100])).unwrap()), [714]);
}

#[test]
fn sizes_strikes_and_the_new_code_follow_the_settings() {
    let new_contracts = vec![("xyzq".to_owned(), "XYZN".to_owned())];
    let settings = Settings { size_decimals: 0, strike_step: amount("0.25"), new_contracts, ..Settings::default() };
    assert_eq!(
        after(&adjust(&one_for_four(), &settings, &book(&MIXED[3..])).unwrap()),
        ["M A XYZN call 29.75 x107: -7"]
    );
}

#[test]
fn the_exchanges_final_factor_replaces_the_computed_one() {
    let outcome = run(&finally("1.07", one_for_four()), &lot(&[1]));
    assert_eq!(after(&outcome), ["M C0 XYZQ x107: 1"]);
    assert_eq!(outcome.derivation.replaced, Some(whole(15) / whole(14)));
}

#[test]
fn with_no_book_the_default_size_is_shown_adjusted() {
    assert_eq!(run(&one_for_four(), &book(&[])).sizes, [(amount("100"), amount("107.1429"))]);
}

#[test]
fn a_result_lists_only_the_assumptions_that_it_used() {
    use Assumption::*;
    let used = |event, rows| assumptions(&run(&event, &book(rows)));
    assert_eq!(used(one_for_four(), &MIXED[2..3]), [SizeRounding]);
    assert_eq!(used(one_for_four(), &MIXED), [SidesApart, SizeRounding, StrikeRounding]);
    assert_eq!(used(rights("1", "4", "20", "20"), &MIXED), [NoValue]);
    assert_eq!(used(split("1", "2"), &MIXED[2..3]), [StandardFormula, SidesApart]);
    assert_eq!(
        used(spin_off(&[("NEW", "1", "2")]), &MIXED),
        [SidesApart, SpinOffContracts, ParentStrikes, RoundingGoverns]
    );
}

#[test]
fn a_buy_back_above_the_close_lowers_the_price_of_what_is_left() {
    // A fifth goes at 70, which leaves (50 − 14) ÷ 0.8 = 45, and a factor of 10/9.
    let outcome = run(&buy_back("20", "70", "50"), &book(&[("M", "A", "XYZQ put 60", -27)]));
    assert_eq!(after(&outcome), ["M A XYZQ put 54: -30"]);
}

#[test]
fn a_new_name_moves_positions_and_rounds_nothing() {
    let rows = [("M", "A", "XYZQ call 7.125 x101.23456", 3), ("M", "A", "XYZ cfd x1", -2), ("M", "A", "OTHQ", 1)];
    let moved = ["M A NEW cfd x1: -2", "M A NEWQ call 7.125 x101.23456: 3", "M A OTHQ: 1"];
    assert_eq!(after(&run(&by_size(rename()), &book(&rows))), moved);
}

#[test]
fn a_basket_delivers_each_company_for_each_size() {
    let rows = [("M", "A", "XYZQ call 40", 3), ("M", "A", "XYZ cfd x1", -2), ("M", "A", "OTHQ x10", 1)];
    let outcome = run(&basket("2", "3"), &book(&rows));
    assert_eq!(after(&outcome), ["M A OTHQ x10: 1", "M A XYZ cfd x1: -2", "M A XYZQ call 40: 3"]);
    assert_eq!(baskets(&outcome), ["1 XYZ + 0.6667 AAA", "100 XYZ + 66.6667 AAA"]);
    assert_eq!(baskets(&run(&basket("1", "4"), &book(&[]))), ["100 XYZ + 25 AAA"]);
}

#[test]
fn a_close_out_pays_options_their_intrinsic_value() {
    let rows = [
        ("M", "A", "XYZQ", 5),
        ("M", "A", "XYZQ call 30.25 x101.7735", -3),
        ("M", "A", "XYZQ call 45", 2),
        ("M", "A", "XYZQ put 45", 2),
        ("M", "A", "OTHQ", 1),
    ];
    let outcome = run(&close_out("41.50"), &book(&rows));
    assert_eq!(after(&outcome), ["M A OTHQ: 1"]);
    assert_eq!(settled(&outcome), ["5: -", "-3: -3434.855625", "2: 0", "2: 700"]);
    assert_eq!((outcome.totals.contracts_before, outcome.totals.contracts_after), (12, 0));
}
