//! Terms that give no result, and the field that each refusal points to.

use super::support::*;
use crate::engine::{Event, Refusal, Settings, adjust};

fn refusal(event: Event, series: &str, count: i64) -> Option<Refusal> {
    adjust(&event, &Settings::default(), &book(&[("M", "A", series, count)])).err()
}

#[test]
fn terms_that_leave_no_share_are_refused_at_their_field() {
    let cases = [
        (rights_excluding("1", "4", "20", "30", "30"), Refusal::ExcludedLeavesNoPrice, "excluded"),
        (dividend("1", "5", "5"), Refusal::OrdinaryLeavesNoPrice, "ordinary"),
        (dividend("4", "1", "5"), Refusal::AmountLeavesNoPrice, "amount"),
        (merger("0", "1", Some(("50", "40"))), Refusal::AllCash, "new"),
    ];
    for (event, expected, term) in cases {
        assert_eq!(expected.term(), Some(term));
        assert_eq!(refusal(event, "XYZQ", 1), Some(expected));
    }
}

#[test]
fn nothing_may_round_to_zero() {
    let strike = Refusal::StrikeRoundsToZero { strike: amount("0.01"), step: amount("0.01") };
    assert_eq!(refusal(factor("2.01"), "XYZQ call 0.01", 1), Some(strike));
    assert_eq!(refusal(factor("2"), "XYZQ call 0.01", 1), None);

    let size = Refusal::SizeRoundsToZero { size: amount("100"), decimals: 4 };
    assert_eq!(refusal(by_size(factor("0.0000004")), "XYZQ", 1), Some(size));

    let coarse = Settings { ratio_decimals: Some(1), ..Settings::default() };
    assert_eq!(adjust(&split("1", "21"), &coarse, &lot(&[1])).err(), Some(Refusal::RatioRoundsToZero(1)));
}

#[test]
fn a_series_that_is_not_held_or_not_affected_is_no_reason_to_refuse() {
    assert_eq!(refusal(factor("3"), "XYZQ call 0.01", 0), None);
    assert_eq!(refusal(factor("3"), "OTHQ call 0.01", 1), None);
}

#[test]
fn results_past_the_limits_are_refused() {
    let too_large = |what, old| Some(Refusal::AmountTooLarge { what, old: amount(old) });
    assert_eq!(refusal(by_size(factor("10000000000")), "XYZQ", 1), too_large("size", "100"));
    assert_eq!(refusal(factor("0.000000000001"), "XYZQ put 1", 1), too_large("strike", "1"));
    assert_eq!(refusal(split("0.001", "1000000000"), "XYZQ", 1), Some(Refusal::FactorOutOfRange));
    assert_eq!(refusal(split("1000000000", "0.000001"), "XYZQ", 1), Some(Refusal::FactorOutOfRange));
    assert_eq!(refusal(factor("9000000"), "XYZQ", 1_000_000_000), None);
    assert_eq!(refusal(factor("9000000.1"), "XYZQ", 1_000_000_000), Some(Refusal::TooManyContracts));
    // Within the limit one by one, and past it together.
    let twice = spin_off(&[("AAA", "5000000", "1"), ("BBB", "5000000", "1")]);
    assert_eq!(refusal(twice, "XYZQ", 1_000_000_000), Some(Refusal::TooManyContracts));
}
