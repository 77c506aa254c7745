//! From each kind of action to its factor.

use num_traits::{One, Signed};

use super::refusal::Refusal;
use super::terms::{Action, Cash, Leg, Stage};
use super::working::Basis::{self, Assumed, Notice};
use super::working::Working;
use crate::engine::exact::{Amount, Exact, whole};

/// The theoretical value of a share either side of an event.
#[derive(Clone, Debug)]
pub struct Prices {
    pub before: Exact,
    pub after: Exact,
}

/// What one stage does, by its terms. The rest of the engine works from this, whatever the kind.
#[derive(Clone, Debug, Default)]
pub struct Effect {
    pub factor: Option<Exact>,
    pub prices: Option<Prices>,
    /// The rights, or the offer to buy back, are worth nothing.
    pub no_value: bool,
    /// Companies that positions open in, and their contracts for each one held.
    pub grants: Vec<(String, Exact)>,
    /// Companies that the contract comes to deliver too, and their shares for each of the parent's.
    pub basket: Vec<(String, Exact)>,
    /// The share that positions move to.
    pub new_share: Option<String>,
    /// The price at which positions end.
    pub close_out: Option<Amount>,
}

impl Effect {
    fn of(factor: Exact) -> Self {
        Self { factor: Some(factor), ..Self::default() }
    }

    fn priced(factor: Exact, before: Exact, after: Exact) -> Self {
        Self { prices: Some(Prices { before, after }), ..Self::of(factor) }
    }

    fn worthless(factor: Exact) -> Self {
        Self { no_value: true, ..Self::of(factor) }
    }
}

pub fn effect(stage: &Stage, working: &mut Working) -> Result<Effect, Refusal> {
    Ok(match stage.action {
        Action::Rights { held, new, price, spot, excluded } => rights(working, held, new, price, spot, excluded)?,
        // The Kering and Tencent notices of 2018.
        Action::SpinOff { ref legs } => {
            Effect { grants: ratios(working, legs, Notice, "contracts for each one held"), ..Effect::default() }
        }
        Action::Basket { ref legs } => {
            Effect { basket: ratios(working, legs, Assumed, "shares for each share held"), ..Effect::default() }
        }
        Action::SpinOffByRatio { spot, cash, ref legs } => by_ratio(working, stage, spot, cash, legs)?,
        Action::Factor { value, inverse: false } | Action::Unpriced { value } => {
            Effect::of(working.step(Notice, "F", "Published factor", "", value.exact()))
        }
        Action::Factor { value, inverse: true } => {
            let inverse = working.step(Notice, "inverse", "Published figure for strikes", "", value.exact());
            Effect::of(working.step(Assumed, "F", "Factor", "1 ÷ {inverse}", inverse.recip()))
        }
        Action::CashDistribution { spot, amount, ordinary } => distribution(working, stage, spot, amount, ordinary)?,
        Action::BuyBack { percent, price, spot } => buy_back(working, percent, price, spot)?,
        Action::Bonus { held, new } => {
            let (held, new) = (working.given("held", held), working.given("new", new));
            Effect::of(working.step(Assumed, "F", "Factor", "({held} + {new}) ÷ {held}", (&held + new) / held))
        }
        Action::Split { old, new } => {
            let (old, new) = (working.given("old", old), working.given("new", new));
            Effect::of(working.step(Assumed, "F", "Factor", "{new} ÷ {old}", new / old))
        }
        Action::Merger { ref into, held, new, cash } => {
            Effect { new_share: Some(into.clone()), ..merger(working, stage, held, new, cash)? }
        }
        Action::Rename { ref into } => {
            let one = working.step(Assumed, "F", "Factor, as only the name changes", "", Exact::one());
            Effect { new_share: Some(into.clone()), ..Effect::of(one) }
        }
        Action::CloseOut { price } => {
            let paid = working.step(Assumed, "price", "Settlement price, as offered", "", price.exact());
            let prices = Prices { before: paid.clone(), after: paid };
            Effect { close_out: Some(price), prices: Some(prices), ..Effect::default() }
        }
    })
}

/// Names a dividend or cash. In another currency, its conversion is a step.
fn money(working: &mut Working, stage: &Stage, symbol: &'static str, name: &str, amount: Amount) -> Exact {
    let Some(rate) = stage.rate.filter(|_| !amount.is_zero()) else { return working.given(symbol, amount) };
    working.given("declared", amount);
    working.given("rate", rate);
    working.step(Assumed, symbol, &format!("{name} in rand"), "{declared} × {rate}", stage.in_rand(amount))
}

/// Notice 547/2016. Two later notices misplace a bracket in TOP.
fn rights(working: &mut Working, m: Amount, n: Amount, x: Amount, spot: Amount, c: Amount) -> Result<Effect, Refusal> {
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
        let name = "No adjustment, as IRV is not above zero";
        return Ok(Effect::worthless(working.step(Assumed, "CSM", name, "", Exact::one())));
    }
    let csm = (&m * &top + n * irv) / (m * &top);
    let formula = "({m} × {TOP} + {n} × {IRV}) ÷ ({m} × {TOP})";
    Ok(Effect::priced(working.step(Notice, "CSM", "Contract size multiplier", formula, csm), cum, top))
}

fn ratios(working: &mut Working, legs: &[Leg], basis: Basis, what: &str) -> Vec<(String, Exact)> {
    let ratio = |leg: &Leg| {
        let ratio = working.given("new", leg.new) / working.given("held", leg.held);
        let name = format!("{} {what}", leg.underlying);
        (leg.underlying.clone(), working.step(basis, "F", &name, "{new} ÷ {held}", ratio))
    };
    legs.iter().map(ratio).collect()
}

fn by_ratio(
    working: &mut Working,
    stage: &Stage,
    spot: Amount,
    cash: Amount,
    legs: &[(Leg, Amount)],
) -> Result<Effect, Refusal> {
    let mut unbundled = whole(0);
    for (index, (leg, close)) in legs.iter().enumerate() {
        let ratio = working.given("new", leg.new) / working.given("held", leg.held);
        unbundled += ratio * working.given("close", *close);
        let (name, formula) = match index {
            0 => (format!("Value of {} for each share", leg.underlying), "{new} ÷ {held} × {close}"),
            _ => (format!("The same, with {}", leg.underlying), "{V} + {new} ÷ {held} × {close}"),
        };
        working.step(Assumed, "V", &name, formula, unbundled.clone());
    }
    let before = working.given("Spot", spot);
    let after = &before - money(working, stage, "cash", "Cash", cash) - unbundled;
    if !after.is_positive() {
        return Err(Refusal::UnbundlingLeavesNoPrice);
    }
    let factor = working.step(Assumed, "F", "Factor", "{Spot} ÷ ({Spot} − {cash} − {V})", &before / &after);
    Ok(Effect::priced(factor, before, after))
}

fn distribution(
    working: &mut Working,
    stage: &Stage,
    spot: Amount,
    amount: Amount,
    ordinary: Amount,
) -> Result<Effect, Refusal> {
    let before = working.given("Spot", spot) - money(working, stage, "ordinary", "Ordinary dividend", ordinary);
    let after = &before - money(working, stage, "amount", "Amount", amount);
    if !after.is_positive() {
        return Err(if before.is_positive() { Refusal::AmountLeavesNoPrice } else { Refusal::OrdinaryLeavesNoPrice });
    }
    let formula = "({Spot} − {ordinary}) ÷ ({Spot} − {ordinary} − {amount})";
    Ok(Effect::priced(working.step(Assumed, "F", "Factor", formula, &before / &after), before, after))
}

fn buy_back(working: &mut Working, percent: Amount, price: Amount, spot: Amount) -> Result<Effect, Refusal> {
    let part = working.given("percent", percent) / whole(100);
    if part >= Exact::one() {
        return Err(Refusal::WholeBuyBack);
    }
    let part = working.step(Assumed, "p", "Part of each holding that is bought", "{percent} ÷ 100", part);
    let (price, before) = (working.given("price", price), working.given("Spot", spot));
    if price <= before {
        let name = "No adjustment, as the price is not above the close";
        return Ok(Effect::worthless(working.step(Assumed, "F", name, "", Exact::one())));
    }
    let after = (&before - &part * price) / (Exact::one() - part);
    if !after.is_positive() {
        return Err(Refusal::BuyBackLeavesNoPrice);
    }
    let formula = "{Spot} × (1 − {p}) ÷ ({Spot} − {p} × {price})";
    Ok(Effect::priced(working.step(Assumed, "F", "Factor", formula, &before / &after), before, after))
}

fn merger(
    working: &mut Working,
    stage: &Stage,
    held: Amount,
    new: Amount,
    cash: Option<Cash>,
) -> Result<Effect, Refusal> {
    if new.is_zero() {
        return Err(Refusal::AllCash);
    }
    let shares = working.given("new", new) / working.given("held", held);
    let Some(cash) = cash else {
        return Ok(Effect::of(working.step(Assumed, "F", "Factor", "{new} ÷ {held}", shares)));
    };
    let after = working.given("close", cash.into_spot);
    let factor = shares + money(working, stage, "cash", "Cash", cash.per_share) / &after;
    let before = &factor * &after;
    Ok(Effect::priced(working.step(Assumed, "F", "Factor", "{new} ÷ {held} + {cash} ÷ {close}", factor), before, after))
}
