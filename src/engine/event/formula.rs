//! From each kind of event to its factor.

use num_traits::{One, Signed, Zero};

use super::refusal::Refusal;
use super::terms::{Action, Event, Leg, Settings};
use super::working::Basis::{Assumed, Notice};
use super::working::Working;
use crate::engine::exact::{Amount, Exact, round};
use crate::engine::limits::AMOUNT_DECIMALS;

/// The theoretical value of a share either side of the event.
#[derive(Clone, Debug)]
pub struct Prices {
    pub before: Exact,
    pub after: Exact,
}

/// A factor and how it was reached.
#[derive(Clone, Debug, Default)]
pub struct Derivation {
    pub working: Working,
    /// The factor to apply. A spin-off has none, but one in each of its `legs`.
    pub factor: Option<Exact>,
    pub legs: Vec<(String, Exact)>,
    /// The factor from the terms, where the exchange's final one replaced it.
    pub replaced: Option<Exact>,
    pub prices: Option<Prices>,
    /// The rights are worth nothing.
    pub no_value: bool,
}

pub fn derive(event: &Event, settings: &Settings) -> Result<Derivation, Refusal> {
    let mut derivation = Derivation::default();
    let Some(mut factor) = derivation.factor_of(&event.action)? else { return Ok(derivation) };
    let working = &mut derivation.working;
    working.define("F", factor.clone());

    if let Some(decimals) = settings.ratio_decimals.filter(|_| !factor.is_one()) {
        let name = format!("Ratio, rounded to {decimals} decimals");
        let ratio = working.step(Assumed, "R", &name, "1 ÷ {F}", round(&factor.recip(), decimals));
        if ratio.is_zero() {
            return Err(Refusal::RatioRoundsToZero(decimals));
        }
        factor = working.step(Assumed, "F", "Factor from the rounded ratio", "1 ÷ {R}", ratio.recip());
    }
    if let Some(published) = event.final_factor {
        let published = working.step(Notice, "F", "The exchange's final factor", "", published.exact());
        let computed = std::mem::replace(&mut factor, published);
        derivation.replaced =
            (!matches!(event.action, Action::Factor { .. }) || computed != factor).then_some(computed);
    }
    Amount::rounded(&factor, AMOUNT_DECIMALS).filter(|factor| !factor.is_zero()).ok_or(Refusal::FactorOutOfRange)?;
    derivation.factor = Some(factor);
    Ok(derivation)
}

impl Derivation {
    fn factor_of(&mut self, action: &Action) -> Result<Option<Exact>, Refusal> {
        let working = &mut self.working;
        Ok(Some(match *action {
            Action::Rights { held, new, price, spot, excluded } => self.rights(held, new, price, spot, excluded)?,
            Action::SpinOff { ref legs } => {
                self.legs = legs.iter().map(|leg| spin_off(working, leg)).collect();
                return Ok(None);
            }
            Action::Factor { value } => working.step(Notice, "F", "Published factor", "", value.exact()),
            Action::CashDistribution { spot, amount, ordinary } => self.cash_distribution(spot, amount, ordinary)?,
            Action::Bonus { held, new } => {
                let (held, new) = (working.given("held", held), working.given("new", new));
                working.step(Assumed, "F", "Factor", "({held} + {new}) ÷ {held}", (&held + new) / held)
            }
            Action::Split { old, new } => {
                let (old, new) = (working.given("old", old), working.given("new", new));
                working.step(Assumed, "F", "Factor", "{new} ÷ {old}", new / old)
            }
            Action::Merger { new, .. } if new.is_zero() => return Err(Refusal::AllCash),
            Action::Merger { held, new, cash, .. } => {
                let shares = working.given("new", new) / working.given("held", held);
                let Some(cash) = cash else {
                    return Ok(Some(working.step(Assumed, "F", "Factor", "{new} ÷ {held}", shares)));
                };
                let after = working.given("close", cash.into_spot);
                let factor = shares + working.given("cash", cash.per_share) / &after;
                self.prices = Some(Prices { before: &factor * &after, after });
                working.step(Assumed, "F", "Factor", "{new} ÷ {held} + {cash} ÷ {close}", factor)
            }
        }))
    }

    /// Notice 547/2016. Two later notices misplace a bracket in TOP.
    fn rights(&mut self, m: Amount, n: Amount, x: Amount, spot: Amount, c: Amount) -> Result<Exact, Refusal> {
        let working = &mut self.working;
        let (m, n, x) = (working.given("m", m), working.given("n", n), working.given("X", x));
        let cum = working.given("Spot", spot) - working.given("C", c);
        if !cum.is_positive() {
            return Err(Refusal::ExcludedLeavesNoPrice);
        }
        let top = (&cum * &m + &n * &x) / (&n + &m);
        let formula = "(({Spot} − {C}) × {m} + {n} × {X}) ÷ ({n} + {m})";
        let top = working.step(Notice, "TOP", "Theoretical opening price", formula, top);
        let irv = working.step(Notice, "IRV", "Implied rights value", "{TOP} − {X}", &top - x);
        if !irv.is_positive() {
            self.no_value = true;
            return Ok(working.step(Assumed, "CSM", "No adjustment, as IRV is not above zero", "", Exact::one()));
        }
        let csm = (&m * &top + n * irv) / (m * &top);
        self.prices = Some(Prices { before: cum, after: top });
        Ok(working.step(Notice, "CSM", "Contract size multiplier", "({m} × {TOP} + {n} × {IRV}) ÷ ({m} × {TOP})", csm))
    }

    fn cash_distribution(&mut self, spot: Amount, amount: Amount, ordinary: Amount) -> Result<Exact, Refusal> {
        let working = &mut self.working;
        let before = working.given("Spot", spot) - working.given("ordinary", ordinary);
        let after = &before - working.given("amount", amount);
        if !after.is_positive() {
            return Err(if before.is_positive() {
                Refusal::AmountLeavesNoPrice
            } else {
                Refusal::OrdinaryLeavesNoPrice
            });
        }
        let factor = &before / &after;
        self.prices = Some(Prices { before, after });
        Ok(working.step(Assumed, "F", "Factor", "({Spot} − {ordinary}) ÷ ({Spot} − {ordinary} − {amount})", factor))
    }
}

/// The Kering and Tencent notices of 2018.
fn spin_off(working: &mut Working, leg: &Leg) -> (String, Exact) {
    let factor = working.given("new", leg.new) / working.given("held", leg.held);
    let name = format!("{} contracts for each one held", leg.underlying);
    (leg.underlying.clone(), working.step(Notice, "F", &name, "{new} ÷ {held}", factor))
}
