//! Several events on one ex-date.

use proptest::prelude::*;

use super::arbitrary::{events, rows, seeded, sequences, singles};
use super::support::*;
use crate::engine::exact::{Exact, fixed, whole};
use crate::engine::{Action, Event, Exposure, Method, Settings, Treatment, adjust, what_if};

/// The terms are Anglo American's of June 2025.
#[test]
fn an_unbundling_grants_from_the_counts_and_strikes_before_the_consolidation() {
    let day = sequence([spin_off(&[("VAL", "110", "1075")]), split("109", "96")]);
    let outcome = run(&day, &book(&[("M", "A", "XYZQ call 480", 500)]));
    // 500 × 110/1075 = 51.16, 500 × 96/109 = 440.37, and 480 × 109/96 = 545.
    assert_eq!(after(&outcome), ["M A VALQ call 480: 51", "M A XYZQ call 545: 440"]);
}

#[test]
fn the_product_is_rounded_once() {
    // Rounded in turn, 3 would become 5 and then 8.
    assert_eq!(counts(&run(&sequence([bonus("1", "2"), bonus("1", "2")]), &lot(&[3]))), [7]);
    let there_and_back =
        run(&sequence([by_size(split("1", "3")), split("3", "1")]), &book(&[("M", "A", "XYZQ put 7.125", 1)]));
    assert_eq!(after(&there_and_back), ["M A XYZQ put 7.125: 1"]);
    assert_eq!(there_and_back.blocks[0].treatment, Treatment::Unchanged);
}

#[test]
fn the_first_event_with_a_factor_gives_the_method() {
    let method = |events: [Event; 2]| sequence(events).method();
    assert_eq!(method([one_for_four(), split("1", "2")]), Method::Size);
    assert_eq!(method([split("1", "2"), one_for_four()]), Method::Positions);
    assert_eq!(method([spin_off(&[("AAA", "1", "2")]), one_for_four()]), Method::Size);
    assert_eq!(method([basket("1", "2"), by_size(split("1", "2"))]), Method::Size);
}

#[test]
fn a_final_factor_replaces_only_its_own_events() {
    let outcome = run(&sequence([split("1", "2"), finally("1.07", one_for_four())]), &lot(&[100]));
    assert_eq!(counts(&outcome), [214]);
    assert_eq!(outcome.derivation.replaced, Some(whole(15) / whole(7)));
}

#[test]
fn a_final_factor_without_a_close_has_nothing_to_be_compared_with() {
    let unpriced = finally("1.07", event(Action::Unpriced { value: amount("1.07") }));
    assert_eq!(run(&sequence([split("1", "2"), unpriced]), &lot(&[100])).derivation.replaced, None);
}

#[test]
fn the_working_names_each_factor_that_it_multiplies() {
    let outcome = run(&sequence([spin_off(&[("AAA", "1", "2")]), one_for_four(), split("1", "2")]), &lot(&[1]));
    let steps = &outcome.derivation.working.steps;
    assert_eq!(steps.iter().map(|step| step.symbol).collect::<Vec<_>>(), ["F", "TOP", "IRV", "F2", "F3", "F"]);
    assert_eq!(steps[5].formula, "{F2} × {F3}");
}

#[test]
fn a_basket_keeps_its_entitlement_through_a_later_factor() {
    let day = |later| run(&sequence([basket("1", "5"), later]), &lot(&[3]));
    let (recounted, resized) = (day(split("1", "2")), day(by_size(split("1", "2"))));
    assert_eq!((counts(&recounted), baskets(&recounted)), (vec![6], vec!["100 XYZ + 10 AAA".to_owned()]));
    assert_eq!((counts(&resized), baskets(&resized)), (vec![3], vec!["200 XYZ + 20 AAA".to_owned()]));
    assert_eq!(baskets(&day(rename())), ["100 NEW + 20 AAA"]);
}

#[test]
fn a_close_out_settles_what_the_earlier_events_left() {
    let day = sequence([spin_off(&[("AAA", "1", "2")]), split("1", "2"), close_out("23")]);
    let outcome = run(&day, &book(&[("M", "A", "XYZQ call 40", 4)]));
    assert_eq!(after(&outcome), ["M A AAAQ call 40: 2"]);
    assert_eq!(settled(&outcome), ["8: 2400"]);
}

#[test]
fn the_value_check_carries_a_later_close_back_to_ldt_and_leaves_grants_out() {
    // A close of 30 after a split of one into two was 60 before it, and TOP is 28. 7 × 15/7 contracts is whole.
    let day = sequence([spin_off(&[("AAA", "1", "1")]), split("1", "2"), one_for_four()]);
    let outcome = run(&day, &lot(&[7]));
    let check = Exposure::of_book(&outcome)[0].check(&outcome).unwrap();
    assert_eq!([check.before, check.after].map(|rand| fixed(&rand, 2)), ["42000.00", "42000.00"]);
}

#[test]
fn a_curve_needs_just_one_close() {
    let curve = |events: [Event; 2]| what_if::curve(&sequence(events), &Settings::default(), true);
    let points = curve([split("1", "2"), one_for_four()]).unwrap().points;
    assert_eq!(points.iter().find(|point| point.close == amount("30")).unwrap().factor, whole(15) / whole(7));
    assert_eq!(curve([dividend("1", "0", "31"), one_for_four()]), None);
}

fn alone(event: &Event, stage: usize) -> Event {
    Event { stages: vec![event.stages[stage].clone()], ..event.clone() }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn the_factor_is_the_product_of_each_events_own(event in sequences()) {
        let factor = |event: &Event| what_if::factor(event, &Settings::default());
        let own: Vec<Exact> = (0..event.stages.len()).filter_map(|stage| factor(&alone(&event, stage))).collect();
        prop_assert_eq!(factor(&event), (!own.is_empty()).then(|| own.iter().product()));
    }

    #[test]
    fn a_later_factor_of_one_changes_nothing(event in singles(), rows in rows()) {
        let followed = adjust(&sequence([event.clone(), factor("1")]), &Settings::default(), &book(&rows));
        let Ok(followed) = followed else { return Err(TestCaseError::reject("the event can only be last")) };
        prop_assert_eq!(after(&followed), after(&run(&event, &book(&rows))));
    }

    #[test]
    fn later_events_leave_the_grants_alone(event in events(), rows in rows()) {
        let later = event.stages.iter().filter(|stage| !matches!(stage.action, Action::SpinOff { .. } | Action::Basket { .. }));
        let mut day = spin_off(&[("AAA", "2", "7")]);
        day.stages.extend(later.take(4).cloned());
        let grants = |event: &Event| {
            let outcome = adjust(event, &Settings::default(), &book(&rows)).unwrap();
            after(&outcome).into_iter().filter(|line| line.contains("AAA")).collect::<Vec<_>>()
        };
        prop_assert_eq!(grants(&day), grants(&alone(&day, 0)));
    }

    #[test]
    fn two_splits_are_the_split_of_their_product(terms in prop::array::uniform4(1..12_u32), rows in rows(), resized: bool) {
        let method = if resized { Method::Size } else { Method::Positions };
        let of = |old: u32, new: u32| by(method, split(&old.to_string(), &new.to_string()));
        let [a, b, c, d] = terms;
        prop_assert_eq!(after(&run(&sequence([of(a, b), of(c, d)]), &book(&rows))), after(&run(&of(a * c, b * d), &book(&rows))));
    }
}
