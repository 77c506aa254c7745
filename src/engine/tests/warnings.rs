//! Each warning where it is due, and not just short of that.

use super::support::*;
use crate::engine::{Event, NAMED, Outcome, Warning, adjust, warnings};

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
}

#[test]
fn unit_suspect() {
    assert_eq!(of_lot(rights("1", "4", "760", "8.10"), &[1]), ["no_value", "unit_suspect"]);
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
