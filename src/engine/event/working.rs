//! The working of a factor, as data.

use crate::engine::exact::{Amount, Exact};

/// Whether a JSE notice states a rule, or we assume it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basis {
    Notice,
    Assumed,
}

#[derive(Clone, Debug)]
pub struct Step {
    pub symbol: &'static str,
    pub name: String,
    /// With each symbol in braces: `{TOP} − {X}`.
    pub formula: String,
    /// The value of every symbol at this step.
    pub inputs: Vec<(&'static str, Exact)>,
    pub value: Exact,
    pub basis: Basis,
}

#[derive(Clone, Debug, Default)]
pub struct Working {
    pub steps: Vec<Step>,
    /// Starts the name of each step, where the day has several events.
    pub heading: String,
    known: Vec<(&'static str, Exact)>,
}

impl Working {
    /// Names a term, for the formulas that follow.
    pub fn given(&mut self, symbol: &'static str, amount: Amount) -> Exact {
        self.define(symbol, amount.exact())
    }

    /// Records a step and hands back its value.
    pub fn step(&mut self, basis: Basis, symbol: &'static str, name: &str, formula: &str, value: Exact) -> Exact {
        let inputs = self.known.clone();
        let (name, formula) = ([&self.heading, name].concat(), formula.to_owned());
        self.steps.push(Step { symbol, name, formula, inputs, value: value.clone(), basis });
        self.define(symbol, value)
    }

    /// For a step that a later formula knows by another symbol.
    pub fn show_last_as(&mut self, symbol: &'static str) {
        if let Some(step) = self.steps.last_mut() {
            step.symbol = symbol;
        }
    }

    pub fn define(&mut self, symbol: &'static str, value: Exact) -> Exact {
        self.known.retain(|(known, _)| *known != symbol);
        self.known.push((symbol, value.clone()));
        value
    }

    /// The latest value of a term or step.
    pub fn value(&self, symbol: &str) -> Option<&Exact> {
        self.known.iter().find(|(known, _)| *known == symbol).map(|(_, value)| value)
    }
}
