//! The stages of one ex-date together: their factors multiply, and the product is rounded once.

use num_traits::{One, Zero};

use super::formula::{Effect, Prices, effect};
use super::refusal::Refusal;
use super::terms::{Action, Event, Settings};
use super::working::Basis::{Assumed, Notice};
use super::working::Working;
use crate::engine::exact::{Amount, Exact, round};
use crate::engine::limits::{AMOUNT_DECIMALS, LATER_EVENTS};

/// What the product's formula calls each stage's factor.
const SYMBOLS: [&str; 1 + LATER_EVENTS] = ["F1", "F2", "F3", "F4", "F5"];

/// A factor and how it was reached.
#[derive(Clone, Debug, Default)]
pub struct Derivation {
    pub working: Working,
    /// By stage.
    pub effects: Vec<Effect>,
    /// The factor to apply, if any stage has one.
    pub factor: Option<Exact>,
    /// The factor from the terms, where the exchange's final one replaced it.
    pub replaced: Option<Exact>,
    /// Before the first stage and after the last.
    pub prices: Option<Prices>,
    /// The stages that are without value, unless a final factor overrules that.
    worthless: Vec<usize>,
}

pub fn derive(event: &Event, settings: &Settings) -> Result<Derivation, Refusal> {
    check_order(event)?;
    let mut derivation = Derivation::default();
    for (index, stage) in event.stages.iter().enumerate() {
        derivation.working.heading = heading(event, index);
        let effect = effect(stage, &mut derivation.working).map_err(|why| why.in_stage(index))?;
        if effect.no_value && stage.final_factor.is_none_or(|value| value.exact().is_one()) {
            derivation.worthless.push(index);
        }
        if effect.factor.is_some() && event.stages.len() > 1 {
            derivation.working.show_last_as(SYMBOLS[index]);
        }
        derivation.effects.push(effect);
    }
    derivation.prices = prices(&derivation.effects);

    let Derivation { working, effects, .. } = &mut derivation;
    let factors: Vec<Option<Exact>> = effects.iter().map(|effect| effect.factor.clone()).collect();
    let Some(computed) = product(working, &factors, "The day's factor") else { return Ok(derivation) };
    let mut factor = through_rounded_ratio(working, computed, settings)?;
    if event.has_final_factor() {
        let computed = std::mem::replace(&mut factor, with_final_factors(working, event, factors));
        let has_terms = event.stages.iter().any(|stage| stage.final_factor.is_some() && !stage.action.is_published());
        derivation.replaced = (has_terms || computed != factor).then_some(computed);
    }
    Amount::rounded(&factor, AMOUNT_DECIMALS).filter(|factor| !factor.is_zero()).ok_or(Refusal::FactorOutOfRange)?;
    derivation.factor = Some(factor);
    Ok(derivation)
}

impl Derivation {
    pub fn grants(&self) -> &[(String, Exact)] {
        self.effects.first().map_or(&[], |first| &first.grants)
    }

    pub fn basket(&self) -> &[(String, Exact)] {
        self.effects.first().map_or(&[], |first| &first.basket)
    }

    pub fn is_basket(&self) -> bool {
        !self.basket().is_empty()
    }

    pub fn new_share(&self) -> Option<&str> {
        self.effects.last()?.new_share.as_deref()
    }

    pub fn close_out(&self) -> Option<Amount> {
        self.effects.last()?.close_out
    }

    pub fn worthless(&self) -> impl Iterator<Item = usize> {
        self.worthless.iter().copied()
    }
}

/// Entitlements come from the LDT book, and nothing can happen to a share that has gone.
fn check_order(event: &Event) -> Result<(), Refusal> {
    for (index, action) in event.actions().enumerate() {
        let followed = index + 1 < event.stages.len();
        let why = match action {
            Action::SpinOff { .. } | Action::Basket { .. } if index > 0 => Refusal::OnlyFirst,
            Action::Merger { .. } if followed => Refusal::OnlyLast("A merger"),
            Action::Rename { .. } if followed => Refusal::OnlyLast("A change of name (rename)"),
            Action::CloseOut { .. } if followed => Refusal::OnlyLast("A take-over for cash, or close-out (close_out),"),
            _ => continue,
        };
        return Err(why.in_stage(index));
    }
    Ok(())
}

fn heading(event: &Event, stage: usize) -> String {
    if event.stages.len() > 1 { format!("Event {}: ", stage + 1) } else { String::new() }
}

fn product(working: &mut Working, factors: &[Option<Exact>], name: &str) -> Option<Exact> {
    working.heading.clear();
    let (mut product, mut symbols) = (Exact::one(), Vec::new());
    for (symbol, factor) in SYMBOLS.into_iter().zip(factors) {
        if let Some(factor) = factor {
            product *= working.define(symbol, factor.clone());
            symbols.push(format!("{{{symbol}}}"));
        }
    }
    match symbols.len() {
        0 => None,
        1 => Some(working.define("F", product)),
        _ => Some(working.step(Assumed, "F", name, &symbols.join(" × "), product)),
    }
}

/// The day's factor, with the exchange's own in place of each computed one that it has published.
fn with_final_factors(working: &mut Working, event: &Event, mut factors: Vec<Option<Exact>>) -> Exact {
    for (index, stage) in event.stages.iter().enumerate() {
        if let (Some(value), Some(factor)) = (stage.final_factor, &mut factors[index]) {
            working.heading = heading(event, index);
            let symbol = if event.stages.len() > 1 { SYMBOLS[index] } else { "F" };
            *factor = working.step(Notice, symbol, "The exchange's final factor", "", value.exact());
        }
    }
    product(working, &factors, "The day's factor, from the final ones").unwrap_or_else(Exact::one)
}

fn through_rounded_ratio(working: &mut Working, factor: Exact, settings: &Settings) -> Result<Exact, Refusal> {
    let Some(decimals) = settings.ratio_decimals.filter(|_| !factor.is_one()) else { return Ok(factor) };
    let name = format!("Ratio, rounded to {decimals} decimals");
    let ratio = working.step(Assumed, "R", &name, "1 ÷ {F}", round(&factor.recip(), decimals));
    if ratio.is_zero() {
        return Err(Refusal::RatioRoundsToZero(decimals));
    }
    Ok(working.step(Assumed, "F", "Factor from the rounded ratio", "1 ÷ {R}", ratio.recip()))
}

/// The first stage that has prices gives them, and the other stages' factors carry them to both ends of the day.
fn prices(effects: &[Effect]) -> Option<Prices> {
    let (at, prices) = effects.iter().enumerate().find_map(|(at, effect)| Some((at, effect.prices.as_ref()?)))?;
    let product = |effects: &[Effect]| effects.iter().filter_map(|effect| effect.factor.as_ref()).product::<Exact>();
    Some(Prices {
        before: &prices.before * product(&effects[..at]),
        after: &prices.after / product(&effects[at + 1..]),
    })
}
