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
        (at_rate("20", dividend("0.25", "0", "5")), Refusal::AmountLeavesNoPrice, "amount"),
        (by_ratio("30", "5", &[["1", "2", "30"], ["1", "1", "10"]]), Refusal::UnbundlingLeavesNoPrice, "spot"),
        (buy_back("100", "20", "30"), Refusal::WholeBuyBack, "percent"),
        (buy_back("50", "60", "30"), Refusal::BuyBackLeavesNoPrice, "price"),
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

#[test]
fn a_bad_order_is_refused_at_the_event_that_is_out_of_place() {
    let place = |events: [Event; 2]| refusal(sequence(events), "XYZQ", 1).map(|why| (why.stage(), why.term().unwrap()));
    for first in [spin_off(&[("AAA", "1", "2")]), basket("1", "2")] {
        assert_eq!(place([split("1", "2"), first.clone()]), Some((1, "kind")));
        assert_eq!(place([first, split("1", "2")]), None);
    }
    for last in [merger("1", "2", None), rename(), close_out("10")] {
        assert_eq!(place([last.clone(), split("1", "2")]), Some((0, "kind")));
        assert_eq!(place([split("1", "2"), last]), None);
    }
    assert_eq!(place([split("1", "2"), by_ratio("30", "0", &[["1", "2", "10"]])]), None);
    assert_eq!(place([split("1", "2"), dividend("5", "0", "5")]), Some((1, "amount")));
}

#[test]
fn no_part_of_a_basket_may_round_to_zero() {
    let part = Refusal::SizeRoundsToZero { size: amount("1"), decimals: 4 };
    assert_eq!(refusal(basket("1", "20001"), "XYZ cfd x1", 1), Some(part));
}
