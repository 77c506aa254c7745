//! Which rows an event adjusts, and which of them are one position.

use super::support::*;
use crate::engine::{Assumption, Event, assumptions};

#[test]
fn a_contract_is_on_the_share_by_its_underlying_or_else_by_its_code() {
    let doubled = |series| counts(&run(&factor("2"), &book(&[("M", "A", series, 1)]))) == [2];
    for series in ["XYZ", "xyzq", "XYZ PHY DN", "-", "1038 on:XYZ"] {
        assert!(doubled(series), "{series}");
    }
    for series in ["XYZAB", "XYZ1", "AXYZ", "XY", "XYZQ on:OTH", "- on:OTH"] {
        assert!(!doubled(series), "{series}");
    }
}

#[test]
fn an_event_with_no_share_adjusts_every_row_and_says_so() {
    let event = Event { underlying: String::new(), ..factor("2") };
    let outcome = run(&event, &book(&[("M", "A", "ABCQ", 1), ("M", "A", "XYZQ", 2)]));
    assert_eq!(counts(&outcome), [2, 4]);
    assert!(assumptions(&outcome).contains(&Assumption::EveryRow));
}

#[test]
fn rows_are_netted_before_they_are_multiplied() {
    let rows = [("M", "A", "XYZQ", 3), ("m", "a", "xyzq", -2), ("M", "B", "XYZQ", 5), ("M", "B", "XYZQ", -5)];
    let outcome = run(&factor("1.4"), &book(&rows));
    assert_eq!((after(&outcome), outcome.book.combined), (vec!["M A XYZQ: 1".to_owned()], 2));
}

#[test]
fn every_way_to_name_the_shares_own_contract_is_one_series() {
    for other in ["XYZ", "XYZ on:XYZ", "- on:XYZ"] {
        let outcome = run(&factor("1.4"), &book(&[("M", "A", "-", 1), ("M", "A", other, 1)]));
        assert_eq!(after(&outcome), ["M A XYZ: 3"], "{other}");
    }
}

#[test]
fn a_row_with_only_another_underlying_stays_out_of_the_shares_contract() {
    let rows = [("M", "A", "-", 1), ("M", "A", "XYZ", 1), ("M", "A", "- on:OTH", 7)];
    assert_eq!(after(&run(&factor("2"), &book(&rows))), ["M A OTH: 7", "M A XYZ: 4"]);
}

#[test]
fn a_blank_underlying_is_filled_from_the_contracts_other_rows_only_if_they_agree() {
    let adjusted = |rows: &[Row<'_>]| run(&factor("2"), &book(rows)).totals.affected;
    let (blank, on_share, on_other) = (("M", "A", "FUT", 1), ("M", "B", "FUT on:XYZ", 1), ("M", "C", "FUT on:OTH", 1));
    assert_eq!(adjusted(&[blank, on_share]), 2);
    assert_eq!(adjusted(&[blank, on_share, on_other]), 1);
    assert_eq!(adjusted(&[blank, on_other, on_share]), 1);
}
