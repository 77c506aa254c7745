//! The answer in a sentence and a few figures.

use num_traits::{One, Signed};

use super::{Report, names};
use crate::engine::exact::{self, Exact};
use crate::engine::{Action, Method, Movement, Treatment};
use crate::words;

pub const DISCLAIMER: &str =
    "This is a preview, and the exchange's notice for the event governs. Exdate is not the JSE's own tool.";
/// A book of no more lines than this is also told in sentences.
const FEW_POSITIONS: usize = 4;

#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    pub label: String,
    pub value: String,
    pub hint: String,
}

impl Report {
    pub fn answer(&self) -> String {
        let outcome = &self.outcome;
        let mut answer = match (&outcome.event.action, outcome.factor()) {
            (Action::SpinOff { legs }, _) => {
                let each = legs.iter().map(|leg| format!("{} {} for every {} held", leg.new, leg.underlying, leg.held));
                format!(
                    "positions stay as they are, and new contracts open beside them: {}.",
                    words::listed(each.collect(), 0)
                )
            }
            (Action::Merger { into, .. }, Some(factor)) if factor.is_one() => {
                format!("positions move to {into}, one for one.")
            }
            (Action::Merger { into, .. }, Some(factor)) => {
                format!("positions move to {into}. There, {}", self.scaling(factor))
            }
            (_, Some(factor)) if !factor.is_one() => self.scaling(factor),
            _ if outcome.derivation.no_value => "nothing changes, because the rights have no value.".to_owned(),
            _ => "nothing changes, because the factor is exactly 1.".to_owned(),
        };
        if let Some(date) = self.terms.ex_date {
            answer.insert_str(0, &format!("on {}, ", words::date(date)));
        }
        words::capitalised(&answer)
    }

    fn scaling(&self, factor: &Exact) -> String {
        let by = words::figure(factor, 6);
        let by = by.strip_suffix('…').map_or_else(|| by.clone(), |rounded| format!("about {rounded}"));
        let moves = if factor.numer() > factor.denom() { "grows" } else { "shrinks" };
        match (self.outcome.event.method(), &self.outcome.sizes[..]) {
            (Method::Positions, _) => {
                format!("contracts keep their size and their number is multiplied by {by}. Strikes are divided by it.")
            }
            (Method::Size, []) => format!("CFDs keep their size and their number is multiplied by {by}."),
            (Method::Size, sizes) => {
                let change = match sizes {
                    [(old, new)] => format!("from {old} to {new} shares"),
                    _ => format!("to {by} times its size"),
                };
                format!(
                    "each future and option {moves} {change}. Strikes are divided by the factor, and CFDs multiplied by it."
                )
            }
        }
    }

    pub fn figures(&self) -> Vec<Figure> {
        let outcome = &self.outcome;
        let mut figures = Vec::new();
        let mut add =
            |label: &str, value, hint: &str| figures.push(Figure { label: label.into(), value, hint: hint.into() });
        let value_of = |symbol| outcome.derivation.working.value(symbol);
        if let Some(factor) = outcome.factor() {
            let (label, hint) = match value_of("CSM") {
                _ if outcome.event.final_factor.is_some() => ("Factor", "The exchange's final factor"),
                Some(_) => ("Factor (CSM)", "Contract size multiplier"),
                None => ("Factor", "What one share counts as afterwards"),
            };
            add(label, words::factor(factor), hint);
            if let Some(computed) = &outcome.derivation.replaced {
                let gap = factor - computed;
                let hint = match words::factor(&gap.abs()) {
                    same if same == "0" => "The final factor agrees".to_owned(),
                    by => format!("The final factor is {by} {}", if gap.is_positive() { "higher" } else { "lower" }),
                };
                add("Computed factor", words::factor(computed), &hint);
            }
        }
        for (share, factor) in &outcome.derivation.legs {
            add(&format!("Factor for {share}"), words::factor(factor), "New contracts for each one held");
        }
        if let Some(&(old, new)) =
            outcome.sizes.iter().find(|(old, _)| *old == outcome.settings.default_size).or(outcome.sizes.first())
        {
            let computed = self.computed.iter().flat_map(|computed| &computed.sizes).find(|(other, _)| *other == old);
            let hint = match (computed, outcome.factor()) {
                (Some((_, size)), _) => format!("{size} with the computed factor"),
                (_, factor) => {
                    format!("Unrounded: {}", factor.map(|f| words::figure(&old.times(f), 8)).unwrap_or_default())
                }
            };
            add("Contract size", format!("{old} → {new}"), &hint);
        }
        let totals = &outcome.totals;
        if totals.contracts_after != totals.contracts_before {
            let computed = self.computed.as_ref().map(|computed| words::count(computed.totals.contracts_after));
            let hint =
                computed.map_or("Longs and shorts together".to_owned(), |n| format!("{n} with the computed factor"));
            add(
                "Contracts",
                format!("{} → {}", words::count(totals.contracts_before), words::count(totals.contracts_after)),
                &hint,
            );
        }
        for (symbol, hint) in [("TOP", "Theoretical opening price"), ("IRV", "Implied value of one right")] {
            if let Some(value) = value_of(symbol) {
                let sign = if value.is_negative() { "-" } else { "" };
                add(symbol, format!("{sign}R{}", words::grouped(&exact::fixed(&value.abs(), 4))), hint);
            }
        }
        if let Some((old, new)) = self.sample_strike {
            add("Your strike", format!("{} → {}", words::rand(old), words::rand(new)), "");
        }
        figures
    }

    pub fn status(&self) -> String {
        let (book, totals) = (&self.outcome.book, &self.outcome.totals);
        let factors: Vec<String> = self
            .outcome
            .plans
            .iter()
            .skip(usize::from(self.outcome.factor().is_none()))
            .map(|plan| words::factor(&plan.factor))
            .collect();
        let factor = format!("Factor {}.", words::listed(factors, 0));
        if book.rows == 0 {
            return format!("No positions given. {factor}");
        }
        let combined = match book.combined {
            0 => String::new(),
            rows => format!(", {} combined with others", words::count(rows)),
        };
        let (before, after) =
            (words::counted(totals.contracts_before, "contract"), words::count(totals.contracts_after));
        format!("{} read{combined}. {factor} {before} before, {after} after.", words::counted(book.rows, "row"))
    }

    /// What becomes of each position, for someone who has only a few.
    pub fn few_positions(&self) -> Vec<String> {
        if self.outcome.totals.movements > FEW_POSITIONS {
            return Vec::new();
        }
        self.outcome.movements().map(|movement| self.in_brief(&movement)).collect()
    }

    fn in_brief(&self, movement: &Movement<'_>) -> String {
        let (outcome, lot) = (&self.outcome, movement.lot);
        let (old, new) = (outcome.old_series(lot.series), outcome.new_series(movement.block));
        let holding = |count: i64, series| {
            words::counted(count.unsigned_abs(), &format!("{} {}", names::side(lot.short), names::series(series)))
        };
        let (before, after) = (holding(movement.held, &old), holding(movement.after, &new));
        let change = match movement.block.treatment {
            _ if movement.held == 0 => {
                return format!("{after}: for {} to distribute", names::member(&outcome.book, lot.member));
            }
            Treatment::NotAffected => format!("{before}: not affected"),
            Treatment::Unchanged => format!("{before}: no change"),
            Treatment::Resized if movement.new_account != movement.account => {
                format!("{before} → {after} of {} shares, in the member's own account", new.size)
            }
            Treatment::Resized => format!("{before} → {after} of {} shares", new.size),
            Treatment::Recounted => format!("{before} → {after}"),
            Treatment::Granted => format!("{after}: new"),
        };
        outcome.book.client(movement.account).map_or_else(|| change.clone(), |client| format!("{client}, {change}"))
    }
}
