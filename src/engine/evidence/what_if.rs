//! The factor, or a position, over a range of closing prices, for the day when the close is not yet known.

use num_traits::One;

use crate::engine::allocation::f708::Allocator;
use crate::engine::allocation::multiplier::Multiplier;
use crate::engine::allocation::{Movement, Outcome, Treatment, new_size};
use crate::engine::book::Instrument;
use crate::engine::event::{Action, Derivation, Event, Method, Settings, derive};
use crate::engine::exact::{Amount, Exact, ten_to, whole};
use crate::engine::limits::{AMOUNT_DECIMALS, CONTRACTS_A_BOOK};

/// The most steps that a curve has.
const STEPS: u32 = 100;

#[derive(Clone, Debug, PartialEq)]
pub struct Curve {
    /// At evenly spaced, round closing prices, ascending.
    pub points: Vec<Point>,
    /// At this close or below, the rights have no value.
    pub no_value_up_to: Option<Exact>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Point {
    pub close: Amount,
    pub factor: Exact,
    pub no_value: bool,
}

/// The curve around the event's own close or, with `close_known` false, around a likely one.
pub fn curve(event: &Event, settings: &Settings, close_known: bool) -> Option<Curve> {
    let mut event = event.without_final_factors();
    let (alone, stage) = (event.stages.len() == 1, priced_stage(&event)?);
    let stage = &event.stages[stage];
    let (no_value_up_to, likely) = match stage.action {
        Action::Rights { price, excluded, .. } => {
            let threshold = price.exact() + excluded.exact();
            (alone.then(|| threshold.clone()), threshold * whole(2))
        }
        Action::CashDistribution { ordinary, .. } => (None, (stage.paid_out()? + stage.in_rand(ordinary)) * whole(20)),
        Action::BuyBack { price, .. } => (None, price.exact()),
        Action::Merger { cash, .. } => (None, stage.in_rand(cash?.per_share)),
        _ => (None, stage.paid_out()? * whole(4)),
    };
    let centre = if close_known { close(&mut event)?.exact() } else { likely };
    let other = no_value_up_to.as_ref().unwrap_or(&centre);
    let (low, high) = ((&centre).min(other) / whole(2), (&centre).max(other) * whole(3) / whole(2));
    let step = round_step(&((&high - &low) / whole(STEPS)));

    let mut points = Vec::new();
    let mut price = (low / &step).ceil() * &step;
    while price <= high {
        if let Some(amount) = Amount::rounded(&price, AMOUNT_DECIMALS) {
            *close(&mut event)? = amount;
            if let Ok(Derivation { factor: Some(factor), effects, .. }) = derive(&event, settings) {
                let no_value = factor.is_one() && effects.iter().any(|effect| effect.no_value);
                points.push(Point { close: amount, factor, no_value });
            }
        }
        price += &step;
    }
    (points.len() > 1).then_some(Curve { points, no_value_up_to })
}

/// The factor at the event's own close.
pub fn factor(event: &Event, settings: &Settings) -> Option<Exact> {
    derive(event, settings).ok()?.factor
}

/// What the close moves in a position.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Measure {
    Size,
    /// As the rules allocate them, without any that a member gives in a tie.
    Contracts,
}

/// One position at each point of a curve. `None` if the close does not move it, or would take it past a limit.
pub fn position(outcome: &Outcome, movement: &Movement<'_>, curve: &Curve) -> Option<(Measure, Vec<Exact>)> {
    if movement.held == 0 || matches!(movement.block.treatment, Treatment::NotAffected | Treatment::Granted) {
        return None;
    }
    let (lot, series) = (movement.lot, outcome.old_series(movement.lot.series));
    let factors = curve.points.iter().map(|point| &point.factor);
    if outcome.event.method() == Method::Size && series.instrument != Instrument::Cfd {
        let size = |factor: &Exact| match factor.is_one() {
            true => Some(series.size.exact()),
            false => new_size(series.size, factor, &outcome.settings).ok().map(Amount::exact),
        };
        return Some((Measure::Size, factors.map(size).collect::<Option<_>>()?));
    }
    let (magnitudes, mut scratch) = (&outcome.book.magnitudes[lot.holdings()], Vec::new());
    let contracts = |factor: &Exact| {
        (whole(lot.total) * factor <= whole(CONTRACTS_A_BOOK)).then(|| {
            let allocator = Allocator { multiplier: Multiplier::new(factor, lot.total), whole_entitlement: false };
            let allocation = allocator.allocate(magnitudes, &mut scratch);
            whole(allocator.share(&allocation, movement.held.unsigned_abs()).contracts())
        })
    };
    Some((Measure::Contracts, factors.map(contracts).collect::<Option<_>>()?))
}

impl Curve {
    pub fn covers(&self, close: Amount) -> bool {
        self.points
            .first()
            .zip(self.points.last())
            .is_some_and(|(first, last)| (first.close..=last.close).contains(&close))
    }
}

/// The one stage that depends on a close. Where two do, neither close can move alone.
fn priced_stage(event: &Event) -> Option<usize> {
    let is_priced = |action: &Action| action.spot().is_some() || matches!(action, Action::Merger { cash: Some(_), .. });
    let mut priced = (0..).zip(event.actions()).filter(|(_, action)| is_priced(action)).map(|(stage, _)| stage);
    priced.next().filter(|_| priced.next().is_none())
}

/// The closing price that the factor depends on.
pub fn close(event: &mut Event) -> Option<&mut Amount> {
    let stage = priced_stage(event)?;
    match &mut event.stages[stage].action {
        Action::Rights { spot, .. }
        | Action::SpinOffByRatio { spot, .. }
        | Action::CashDistribution { spot, .. }
        | Action::BuyBack { spot, .. } => Some(spot),
        Action::Merger { cash: Some(cash), .. } => Some(&mut cash.into_spot),
        _ => None,
    }
}

/// The least of 1, 2 or 5 times a power of ten that is at least `least`.
pub fn round_step(least: &Exact) -> Exact {
    let mut power = Exact::new(1.into(), ten_to(AMOUNT_DECIMALS));
    while &power * whole(5) < *least {
        power *= whole(10);
    }
    let smaller = [1, 2].into_iter().map(|times| &power * whole(times)).find(|step| step >= least);
    smaller.unwrap_or_else(|| power * whole(5))
}
