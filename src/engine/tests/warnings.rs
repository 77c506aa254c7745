//! Each warning where it is due, and not just short of that.

use super::support::*;
use crate::engine::{Action, Event, NAMED, Outcome, Warning, adjust, warnings};

fn codes(outcome: &Outcome) -> Vec<&'static str> {
    warnings(outcome).iter().map(Warning::code).collect()
}

fn of_lot(event: Event, counts: &[i64]) -> Vec<&'static str> {
    codes(&run(&event, &lot(counts)))
}

fn of_series(event: Event, series: &[&str]) -> Vec<&'static str> {
    codes(&run(&event, &book(&series.iter().map(|&series| ("M", "A", series, 1)).collect::<Vec<_>>())))
}

const NONE: [&str; 0] = [];

#[test]
fn no_value() {
    assert_eq!(of_lot(rights("1", "4", "20", "20"), &[1]), ["no_value"]);
    assert_eq!(of_lot(rights("1", "4", "20", "19"), &[1]), ["no_value"]);
    assert_eq!(of_lot(rights("1", "4", "20", "20.01"), &[1]), NONE);
    assert_eq!(of_lot(buy_back("10", "20", "20"), &[1]), ["no_value"]);
    assert_eq!(of_lot(buy_back("10", "20.01", "20"), &[1]), NONE);
    assert_eq!(of_lot(sequence([split("1", "2"), rights("1", "4", "20", "20")]), &[1]), ["no_value"]);
}

#[test]
fn unit_suspect() {
    assert_eq!(of_lot(rights("1", "4", "760", "8.10"), &[1]), ["unit_suspect", "no_value"]);
    assert_eq!(of_lot(rights("1", "4", "1", "20"), &[1]), ["unit_suspect"]);
    assert_eq!(of_lot(rights("1", "4", "1", "19.99"), &[1]), NONE);
    assert_eq!(of_lot(merger("1", "1", Some(("800", "40"))), &[1]), ["unit_suspect"]);
    assert_eq!(of_series(one_for_four(), &["XYZQ call 3200"]), ["unit_suspect"]);
    assert_eq!(of_series(one_for_four(), &["XYZQ call 32", "OTHQ call 3200"]), NONE);
}

#[test]
fn nothing_matched() {
    assert_eq!(of_series(factor("2"), &["OTHQ"]), ["nothing_matched"]);
    assert_eq!(of_series(factor("2"), &[]), NONE);
}

#[test]
fn similar_code() {
    assert_eq!(of_series(factor("2"), &["XYZQ", "XYZQ1"]), ["similar_code"]);
    assert_eq!(of_series(factor("2"), &["XYZQ", "SSF XYZ"]), ["similar_code"]);
    assert_eq!(of_series(factor("2"), &["XYZQ", "XYZQ1 on:OTH"]), NONE);
    assert_eq!(of_series(factor("2"), &["XYZQ", "K7 on:XYZ.JO"]), ["similar_code"]);
}

#[test]
fn tie() {
    assert_eq!(of_lot(factor("1.5"), &[1, 3]), ["tie"]);
    assert_eq!(of_lot(factor("1.9"), &[1, 11]), NONE);
}

#[test]
fn part_entitlement() {
    let one_for_3900 = || spin_off(&[("NEW", "1", "3900")]);
    assert_eq!(of_lot(one_for_3900(), &[1949]), NONE);
    assert_eq!(of_lot(one_for_3900(), &[1950]), ["part_entitlement"]);
    assert_eq!(of_lot(one_for_3900(), &[3899]), ["part_entitlement"]);
    assert_eq!(of_lot(one_for_3900(), &[3900]), NONE);
}

#[test]
fn wiped_out() {
    assert_eq!(of_lot(split("500", "1"), &[-249]), ["wiped_out"]);
    assert_eq!(of_lot(split("500", "1"), &[-250]), NONE);
}

#[test]
fn market_imbalance() {
    let market = |short| book(&[("M", "A", "XYZQ", 1), ("N", "A", "XYZQ", 1), ("O", "A", "XYZQ", short)]);
    assert_eq!(codes(&run(&factor("1.5"), &market(-2))), ["market_imbalance"]);
    assert_eq!(codes(&run(&factor("1.5"), &market(-1))), NONE);
    assert_eq!(codes(&run(&factor("2"), &market(-2))), NONE);
}

#[test]
fn strike_collision() {
    assert_eq!(of_series(factor("3"), &["XYZQ call 0.05", "OTHQ call 0.055", "XYZQ call 0.06"]), ["strike_collision"]);
    assert_eq!(of_series(factor("3"), &["XYZQ call 0.05", "OTHQ call 0.06", "XYZQ call 0.08"]), NONE);
}

#[test]
fn nomination_unused() {
    let nominate = |member| codes(&adjust(&one_for_four(), &nominating(member), &lot(&[1])).unwrap());
    assert_eq!(nominate("X"), ["nomination_unused"]);
    assert_eq!(nominate("m"), NONE);
}

#[test]
fn a_warning_counts_every_case_and_names_the_first_few() {
    let outcome = run(&split("500", "1"), &lot(&[1, 2, 3, 4, 5]));
    let [Warning::WipedOut(cases)] = &warnings(&outcome)[..] else { panic!("{:?}", warnings(&outcome)) };
    assert_eq!((cases.count, cases.first.len()), (5, NAMED));
}

#[test]
fn a_dividend_out_of_proportion_to_the_close() {
    let doubted = |paid, close| fields(&run(&dividend(paid, "0", close), &lot(&[])));
    assert_eq!(doubted("15", "100"), [(0, Some("amount"))]);
    assert_eq!(doubted("0.1", "100"), [(0, Some("spot"))]);
    assert!(doubted("14.99", "100").is_empty() && doubted("0.11", "100").is_empty());
    // It is the amount in rand that counts.
    assert_eq!(of_lot(at_rate("18", dividend("0.05", "0", "100")), &[]), NONE);
    assert_eq!(of_lot(at_rate("18", dividend("1", "0", "100")), &[]), ["unit_suspect"]);
}

#[test]
fn cents_in_the_other_kinds() {
    assert_eq!(of_lot(buy_back("1", "2000", "100"), &[]), ["unit_suspect"]);
    assert_eq!(of_lot(by_ratio("10000", "0", &[["1", "5", "50"]]), &[]), ["unit_suspect"]);
    assert_eq!(of_lot(by_ratio("100", "0", &[["1", "1", "80"]]), &[]), NONE);
    assert_eq!(of_series(close_out("6200"), &["XYZQ call 55"]), ["unit_suspect"]);
    assert_eq!(of_series(close_out("62"), &["XYZQ call 5500"]), ["unit_suspect"]);
    assert_eq!(of_series(close_out("62"), &["XYZQ call 55", "OTHQ call 1"]), NONE);
}

fn fields(outcome: &Outcome) -> Vec<(usize, Option<&'static str>)> {
    let doubt = |warning| if let Warning::Doubt(doubt) = warning { Some((doubt.stage, doubt.term)) } else { None };
    warnings(outcome).into_iter().filter_map(doubt).collect()
}

#[test]
fn factor_suspect() {
    let doubted = |factor, event| of_lot(finally(factor, event), &[]) == ["factor_suspect"];
    assert!(doubted("2.0201", split("1", "2")) && doubted("1.9799", split("1", "2")));
    assert!(!doubted("2.02", split("1", "2")) && !doubted("1.98", split("1", "2")));
    // Within 1%, but on the wrong side of 1.
    assert!(doubted("0.998", dividend("0.2", "0", "100")) && doubted("1.001", split("1000", "999")));
    assert!(!doubted("0.999", split("1000", "999")) && !doubted("0.999", merger("1001", "1000", None)));
    let unpriced = |value| doubted(value, event(Action::Unpriced { value: amount(value) }));
    assert!(unpriced("0.9148") && !unpriced("1.0931"));
}

#[test]
fn close_suspect() {
    // A split of one into two leaves 45 of the 90 that the dividend left.
    let day = |close| sequence([dividend("10", "0", "100"), split("1", "2"), rights("1", "4", "20", close)]);
    assert_eq!(of_lot(day("45.45"), &[]), NONE);
    assert_eq!(of_lot(day("45.46"), &[]), ["close_suspect"]);
    assert_eq!(fields(&run(&day("100"), &lot(&[]))), [(2, Some("spot"))]);
}

#[test]
fn several_shares() {
    let unnamed = |series: &[&str]| of_series(Event { underlying: String::new(), ..factor("2") }, series);
    for several in [["AEGQ", "EXXQ"], ["AGL PHY DN", "BHG CSH"], ["K1 on:STX40", "K2 on:STXIND"], ["- on:AEG", "EXXQ"]]
    {
        assert_eq!(unnamed(&several), ["several_shares"], "{several:?}");
    }
    for one in
        [["TENG", "TEND"], ["AGL PHY DN", "AGLQ"], ["AGLQ1", "AGLQ2"], ["K1 on:AEG.JO", "K2 on:AEG"], ["-", "AEGQ"]]
    {
        assert_eq!(unnamed(&one), NONE, "{one:?}");
    }
    assert_eq!(of_series(factor("2"), &["XYZQ", "EXXQ"]), NONE);
}
