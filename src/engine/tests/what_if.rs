//! The factor against the closing price.

use super::support::*;
use crate::engine::exact::whole;
use crate::engine::what_if::{Curve, curve, round_step};
use crate::engine::{Event, Settings};

fn around_the_close(event: &Event) -> Option<Curve> {
    curve(event, &Settings::default(), true)
}

fn span(curve: &Curve) -> [String; 2] {
    [&curve.points[0], &curve.points[curve.points.len() - 1]].map(|point| point.close.to_string())
}

#[test]
fn a_rights_curve_is_flat_up_to_the_offer_price_and_then_rises() {
    let curve = around_the_close(&one_for_four()).unwrap();
    assert_eq!((span(&curve), curve.points.len()), (["10".into(), "45".into()], 71));
    assert_eq!(curve.no_value_up_to, Some(whole(20)));
    for (close, factor, no_value) in
        [("10", "1", true), ("20", "1", true), ("30", "15/14", false), ("45", "9/8", false)]
    {
        let point = curve.points.iter().find(|point| point.close == amount(close)).unwrap();
        assert_eq!((point.factor.to_string().as_str(), point.no_value), (factor, no_value));
    }
}

#[test]
fn an_excluded_entitlement_widens_the_region_of_no_value() {
    assert_eq!(around_the_close(&rights_excluding("1", "4", "20", "30", "2")).unwrap().no_value_up_to, Some(whole(22)));
}

#[test]
fn an_unknown_close_is_taken_as_twice_the_offer_price() {
    assert_eq!(span(&curve(&one_for_four(), &Settings::default(), false).unwrap()), ["10", "60"]);
}

#[test]
fn closes_that_would_be_refused_are_left_out() {
    assert_eq!(span(&around_the_close(&dividend("8", "0", "10")).unwrap()), ["8.1", "15"]);
}

#[test]
fn the_curve_ignores_the_exchanges_final_factor() {
    let settled = finally("1.07", one_for_four());
    assert_eq!(around_the_close(&settled), around_the_close(&one_for_four()));
}

#[test]
fn only_a_factor_that_depends_on_a_close_has_a_curve() {
    assert!(around_the_close(&merger("1", "2", Some(("5", "40")))).is_some());
    for event in [merger("1", "2", None), split("1", "2"), factor("2"), spin_off(&[("NEW", "1", "2")])] {
        assert_eq!(around_the_close(&event), None);
    }
}

#[test]
fn steps_are_round() {
    for (least, step) in [("0.35", "0.5"), ("1", "1"), ("1.01", "2"), ("51", "100")] {
        assert_eq!(round_step(&amount(least).exact()), amount(step).exact());
    }
}
