//! A corporate action and the settings that it is calculated under.

use crate::engine::exact::Amount;

#[derive(Clone, Debug, PartialEq)]
pub struct Event {
    /// Empty when the event applies to every row.
    pub underlying: String,
    pub action: Action,
    /// `None` for the action's usual method.
    pub method: Option<Method>,
    /// The exchange's own factor, which replaces the computed one.
    pub final_factor: Option<Amount>,
}

/// The terms. Every amount is positive, except that `excluded`, `ordinary` and a merger's `new` may be zero.
#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Rights { held: Amount, new: Amount, price: Amount, spot: Amount, excluded: Amount },
    SpinOff { legs: Vec<Leg> },
    Factor { value: Amount },
    CashDistribution { spot: Amount, amount: Amount, ordinary: Amount },
    Bonus { held: Amount, new: Amount },
    Split { old: Amount, new: Amount },
    Merger { into: String, held: Amount, new: Amount, cash: Option<Cash> },
}

/// One company of a spin-off: `new` of its shares for every `held` of the parent's.
#[derive(Clone, Debug, PartialEq)]
pub struct Leg {
    pub underlying: String,
    pub new: Amount,
    pub held: Amount,
}

/// The cash part of a merger, and the acquirer's close that turns it into shares.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cash {
    pub per_share: Amount,
    pub into_spot: Amount,
}

/// How a factor is applied.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// The same number of contracts, in a new contract of size × factor. CFDs go by count all the same.
    Size,
    /// The same size, and count × factor allocated.
    Positions,
}

impl Event {
    pub fn method(&self) -> Method {
        self.method.unwrap_or(self.action.usual_method())
    }
}

impl Action {
    pub fn usual_method(&self) -> Method {
        if matches!(self, Self::Rights { .. }) { Method::Size } else { Method::Positions }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    pub ratio_decimals: Option<u32>,
    pub size_decimals: u32,
    pub strike_step: Amount,
    pub whole_entitlement: bool,
    /// Members that nominate their principal account for the new contract.
    pub principal: Vec<String>,
    /// The size that is shown adjusted when the book has no size to show.
    pub default_size: Amount,
    /// A new contract's code as it would be derived, and the code that the exchange assigned to it.
    pub new_contracts: Vec<(String, String)>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            ratio_decimals: None,
            size_decimals: 4,
            strike_step: Amount::new(1, 2).unwrap_or_default(),
            whole_entitlement: false,
            principal: Vec::new(),
            default_size: Amount::from(100),
            new_contracts: Vec::new(),
        }
    }
}
