//! Random books and events, the same on every run.

use std::ops::Range;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use super::support::Row;
use crate::engine::exact::whole;
use crate::engine::limits::{AMOUNT_DECIMALS, AMOUNT_DIGITS, CONTRACTS_A_ROW, LATER_EVENTS};
use crate::engine::{Action, Amount, Cash, Event, Leg, Method, Settings, Stage, what_if};

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(9), failure_persistence: None, ..ProptestConfig::default() }
}

/// Few enough that rows net and fractions tie.
const SERIES: [&str; 12] = [
    "XYZQ 2019-03",
    "xyzq 2019-03",
    "XYZQ 2019-06 x101.7735",
    "XYZD 2019-03",
    "XYZQ 2019-03 call 50",
    "XYZQ 2019-03 call 50.01",
    "XYZQ 2019-03 put 72.5",
    "XYZ cfd x1",
    "- cfd x1",
    "- cfd x1 on:XYZ",
    "- on:OTH",
    "OTHQ 2019-03 call 50",
];

fn rows_of(
    series: impl Strategy<Value = &'static str>,
    count: impl Strategy<Value = i64>,
) -> impl Strategy<Value = Vec<Row<'static>>> {
    prop::collection::vec(
        (select(&["M", "m", "N"][..]), select(&["", "A", "a", "B", "C", "D"][..]), series, count),
        0..40,
    )
}

pub fn rows() -> impl Strategy<Value = Vec<Row<'static>>> {
    rows_of(select(&SERIES[..]), prop_oneof![-4..=4_i64, -5000..=5000_i64])
}

pub fn rows_at_the_limits() -> impl Strategy<Value = Vec<Row<'static>>> {
    let extremes =
        ["XYZQ x999999999999.99999999999999", "XYZQ call 0.00000000000001", "XYZQ put 999999999999 x0.00000000000001"];
    let most = CONTRACTS_A_ROW as i64;
    rows_of(
        prop_oneof![30 => select(&SERIES[..]), 1 => select(extremes.to_vec())],
        select(vec![-most, -1, 1, most - 1, most]),
    )
}

/// From the least amount to the greatest, with every length as likely as another.
pub fn any_amount() -> BoxedStrategy<Amount> {
    let of_length = |length| prop_oneof![1..10_i128.pow(length), Just(10_i128.pow(length) - 1)];
    (1..=AMOUNT_DIGITS + AMOUNT_DECIMALS)
        .prop_flat_map(of_length)
        .prop_map(|units| Amount::new(units, AMOUNT_DECIMALS).unwrap())
        .boxed()
}

fn usual_amount() -> BoxedStrategy<Amount> {
    prop_oneof![(1..13_u32).prop_map(Amount::from), (100_000..1_300_000_i128).prop_map(|n| Amount::new(n, 5).unwrap())]
        .boxed()
}

/// Kinds of action by number: those that can only be first, those that can be anywhere, and those that can only be last.
const FIRST: Range<u8> = 0..2;
const ANYWHERE: Range<u8> = 2..10;
const LAST: Range<u8> = 10..13;

fn stages_of(kinds: Range<u8>, amount: BoxedStrategy<Amount>, close_above: u32) -> impl Strategy<Value = Stage> {
    let action = move |(kind, [a, b, c, d, e], optional): (u8, [Amount; 5], bool)| {
        let above = |least: u32| Amount::new(d.units() + Amount::from(least).units(), AMOUNT_DECIMALS).unwrap();
        let (spot, or_zero) = (above(close_above), if optional { e } else { Amount::ZERO });
        let leg = |share: &str, new, held| Leg { underlying: share.to_owned(), new, held };
        let legs = [leg("AAA", a, b)].into_iter().chain(optional.then(|| leg("BBB", c, d))).collect();
        match kind {
            0 => Action::SpinOff { legs },
            1 => Action::Basket { legs },
            2 | 3 => Action::Rights { held: a, new: b, price: c, spot, excluded: or_zero },
            4 => Action::Factor { value: a, inverse: optional },
            5 => Action::CashDistribution { spot: above(3 * close_above), amount: a, ordinary: or_zero },
            6 => Action::Bonus { held: a, new: b },
            7 => Action::Split { old: a, new: b },
            8 => Action::BuyBack { percent: a, price: b, spot: c },
            9 => Action::SpinOffByRatio {
                spot: above(10 * close_above),
                cash: or_zero,
                legs: vec![(leg("AAA", a, b), c)],
            },
            10 => {
                let cash = optional.then_some(Cash { per_share: c, into_spot: spot });
                Action::Merger { into: "NEW".to_owned(), held: a, new: b, cash }
            }
            11 => Action::Rename { into: "NEW".to_owned() },
            _ => Action::CloseOut { price: spot },
        }
    };
    let action = (kinds, prop::array::uniform5(amount.clone()), any::<bool>()).prop_map(action);
    let method = select(vec![None, Some(Method::Size), Some(Method::Positions)]);
    let rate = select(vec![None, None, Amount::new(25, 2), Amount::new(287_654, 5)]);
    (action, method, prop::option::weighted(0.15, amount), rate)
        .prop_map(|(action, method, final_factor, rate)| Stage { action, method, final_factor, rate })
        // Several stages side by side would not fit the stack.
        .boxed()
}

fn event_of(stages: impl IntoIterator<Item = Stage>) -> Event {
    Event { underlying: "XYZ".to_owned(), stages: stages.into_iter().collect() }
}

fn singles_of(amount: BoxedStrategy<Amount>, close_above: u32) -> impl Strategy<Value = Event> {
    stages_of(FIRST.start..LAST.end, amount, close_above).prop_map(|stage| event_of([stage]))
}

fn sequences_of(amount: BoxedStrategy<Amount>, close_above: u32) -> impl Strategy<Value = Event> {
    let stages = |kinds| stages_of(kinds, amount.clone(), close_above);
    let between = prop::collection::vec(stages(ANYWHERE), 0..LATER_EVENTS);
    (prop::option::of(stages(FIRST)), between, prop::option::of(stages(LAST)))
        .prop_map(|(first, between, last)| event_of(first.into_iter().chain(between).chain(last)))
        .prop_filter("one stage is no sequence", |event| event.stages.len() > 1)
}

/// One stage of any kind, with terms that are never refused.
pub fn singles() -> impl Strategy<Value = Event> {
    singles_of(usual_amount(), 30)
}

/// Several stages in a lawful order. Their product may be large enough to round a strike to zero.
pub fn sequences() -> impl Strategy<Value = Event> {
    sequences_of(usual_amount(), 30)
}

/// Single stages and sequences, whose factor no setting refuses.
pub fn events() -> impl Strategy<Value = Event> {
    let moderate = |event: &Event| {
        let factor = what_if::factor(event, &Settings::default()).unwrap_or_else(|| whole(1));
        factor < whole(90) && factor > whole(1) / whole(20)
    };
    prop_oneof![singles(), sequences().prop_filter("the factor is extreme", moderate)]
}

pub fn events_at_the_limits() -> impl Strategy<Value = Event> {
    prop_oneof![3 => singles_of(any_amount(), 0), 1 => sequences_of(any_amount(), 0)]
}

pub fn settings() -> impl Strategy<Value = Settings> {
    let steps = select(vec![(1, 14), (1, 2), (5, 2), (1, 0)]);
    (prop::option::of(4..=14_u32), 0..=14_u32, steps, any::<[bool; 2]>()).prop_map(
        |(ratio_decimals, size_decimals, (digits, decimals), [whole_entitlement, nominates])| Settings {
            ratio_decimals,
            size_decimals,
            strike_step: Amount::new(digits, decimals).unwrap(),
            whole_entitlement,
            principal: nominates.then(|| "M".to_owned()).into_iter().collect(),
            ..Settings::default()
        },
    )
}
