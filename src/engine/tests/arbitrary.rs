//! Random books and events, the same on every run.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use super::support::{Row, event};
use crate::engine::limits::{AMOUNT_DECIMALS, AMOUNT_DIGITS, CONTRACTS_A_ROW};
use crate::engine::{Action, Amount, Cash, Event, Leg, Method, Settings};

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
pub fn any_amount() -> impl Strategy<Value = Amount> + Clone {
    let of_length = |length| prop_oneof![1..10_i128.pow(length), Just(10_i128.pow(length) - 1)];
    (1..=AMOUNT_DIGITS + AMOUNT_DECIMALS)
        .prop_flat_map(of_length)
        .prop_map(|units| Amount::new(units, AMOUNT_DECIMALS).unwrap())
}

fn usual_amount() -> impl Strategy<Value = Amount> + Clone {
    prop_oneof![(1..13_u32).prop_map(Amount::from), (100_000..1_300_000_i128).prop_map(|n| Amount::new(n, 5).unwrap())]
}

fn events_of(amount: impl Strategy<Value = Amount> + Clone, close_above: u32) -> impl Strategy<Value = Event> {
    let action = move |(kind, [a, b, c, d, e], optional): (u8, [Amount; 5], bool)| {
        let spot = Amount::new(d.units() + Amount::from(close_above).units(), AMOUNT_DECIMALS).unwrap();
        let or_zero = if optional { e } else { Amount::ZERO };
        let leg = |share: &str, new, held| Leg { underlying: share.to_owned(), new, held };
        match kind {
            0 | 1 => Action::Rights { held: a, new: b, price: c, spot, excluded: or_zero },
            2 => Action::SpinOff {
                legs: [leg("AAA", a, b)].into_iter().chain(optional.then(|| leg("BBB", c, d))).collect(),
            },
            3 => Action::Factor { value: a },
            4 => Action::CashDistribution { spot, amount: a, ordinary: or_zero },
            5 => Action::Bonus { held: a, new: b },
            6 => Action::Split { old: a, new: b },
            _ => {
                let cash = optional.then_some(Cash { per_share: c, into_spot: spot });
                Action::Merger { into: "NEW".to_owned(), held: a, new: b, cash }
            }
        }
    };
    let action = (0..8_u8, prop::array::uniform5(amount.clone()), any::<bool>()).prop_map(action);
    let method = select(vec![None, Some(Method::Size), Some(Method::Positions)]);
    (action, method, prop::option::weighted(0.15, amount)).prop_map(|(action, method, final_factor)| Event {
        method,
        final_factor,
        ..event(action)
    })
}

/// Of every kind, with terms that are never refused.
pub fn events() -> impl Strategy<Value = Event> {
    events_of(usual_amount(), 30)
}

pub fn events_at_the_limits() -> impl Strategy<Value = Event> {
    events_of(any_amount(), 0)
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
