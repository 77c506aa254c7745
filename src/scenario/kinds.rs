//! Each kind of event: its terms, how they read back, and the action that they make.
//! The form, files, links and the command line all work from this table.

use super::fields::{Field, Input, NUMBER, PRICE};
use super::leg_key;
use super::values::Values;
use crate::engine::codes::same_code;
use crate::engine::{Action, Basis, Cash, Leg, Refusal};
use crate::problem::Problem;
use crate::spelling::Unit;

#[derive(Debug)]
pub struct Kind {
    pub key: &'static str,
    pub label: &'static str,
    /// Whether the formula is a JSE notice's.
    pub basis: Basis,
    pub terms: &'static [Field],
    /// `{key}` is a term, `{s}` the plural that the last one calls for, and `[…]` is left out without its terms.
    pub sentence: &'static str,
    /// The term that is not known until the evening of LDT, or empty.
    pub close: &'static str,
    /// Terms that are missing or wrong come as zero, and have been reported already.
    pub action: fn(&Values) -> Result<Action, Problem>,
}

impl Kind {
    pub fn has_legs(&self) -> bool {
        self.terms.is_empty()
    }
}

const RAND_OR_ZERO: Input = Input::ZeroOrMore(Unit::Rand);
const NEW: Field = Field::required("new", "New shares", NUMBER);
const HELD: Field = Field::required("held", "For shares held", NUMBER);
const SPOT: Field =
    Field::required("spot", "Closing price", PRICE).symbol("Spot").hint("On the last day to trade (LDT).");

/// The terms of each company in a spin-off.
pub const LEG: &[Field] = &[Field::required("underlying", "New company's code", Input::Text), NEW, HELD];

pub const KINDS: &[Kind] = &[
    Kind {
        key: "rights",
        label: "Rights issue",
        basis: Basis::Notice,
        terms: &[
            NEW.symbol("n"),
            HELD.symbol("m"),
            Field::required("price", "Offer price", PRICE).symbol("X").hint("In rand, or cents as 760c."),
            SPOT,
            Field::optional("excluded", "Excluded value", RAND_OR_ZERO)
                .symbol("C")
                .hint("Of entitlements that the new shares miss, such as a dividend. Usually none."),
        ],
        sentence: "{new} new share{s} for every {held} held, at {price}[, with {excluded} a share excluded]",
        close: "spot",
        action: |terms| {
            let [held, new, price, spot, excluded] = terms.amounts(["held", "new", "price", "spot", "excluded"]);
            Ok(Action::Rights { held, new, price, spot, excluded })
        },
    },
    Kind {
        key: "spin_off",
        label: "Spin-off or unbundling",
        basis: Basis::Notice,
        terms: &[],
        sentence: "{new} {underlying} share{s} for every {held} held",
        close: "",
        action: spin_off,
    },
    Kind {
        key: "factor",
        label: "Published factor",
        basis: Basis::Notice,
        terms: &[Field::required("value", "Factor", NUMBER).hint("As the exchange published it.")],
        sentence: "Each share counts as {value} share{s}",
        close: "",
        action: |terms| Ok(Action::Factor { value: terms.amount("value") }),
    },
    Kind {
        key: "cash_distribution",
        label: "Special dividend or capital reduction",
        basis: Basis::Assumed,
        terms: &[
            Field::required("amount", "Amount per share", PRICE).hint("In rand, or cents as 760c."),
            SPOT,
            Field::optional("ordinary", "Ordinary dividend", RAND_OR_ZERO).hint("Only one with the same ex-date."),
        ],
        sentence: "{amount} paid out on each share[, beside an ordinary dividend of {ordinary}]",
        close: "spot",
        action: |terms| {
            let [spot, amount, ordinary] = terms.amounts(["spot", "amount", "ordinary"]);
            Ok(Action::CashDistribution { spot, amount, ordinary })
        },
    },
    Kind {
        key: "bonus",
        label: "Capitalisation issue",
        basis: Basis::Assumed,
        terms: &[NEW, HELD],
        sentence: "{new} free share{s} for every {held} held",
        close: "",
        action: |terms| Ok(Action::Bonus { held: terms.amount("held"), new: terms.amount("new") }),
    },
    Kind {
        key: "split",
        label: "Split or consolidation",
        basis: Basis::Assumed,
        terms: &[Field::required("old", "Shares before", NUMBER), Field::required("new", "Shares after", NUMBER)],
        sentence: "{new} share{s} in place of every {old} held",
        close: "",
        action: |terms| Ok(Action::Split { old: terms.amount("old"), new: terms.amount("new") }),
    },
    Kind {
        key: "merger",
        label: "Merger or take-over",
        basis: Basis::Assumed,
        terms: &[
            Field::required("into", "Acquirer's code", Input::Text),
            Field::required("new", "Acquirer's shares", Input::ZeroOrMore(Unit::Plain)),
            HELD,
            Field::optional("cash", "Cash per share held", RAND_OR_ZERO).hint("If the offer has any."),
            Field::optional("into_spot", "Acquirer's closing price", PRICE).hint("Needed only with cash."),
        ],
        sentence: "{new} {into} share{s} in place of every {held} held[, and {cash} in cash for each share held]",
        close: "into_spot",
        action: merger,
    },
];

fn spin_off(terms: &Values) -> Result<Action, Problem> {
    let mut legs: Vec<Leg> = Vec::new();
    for leg in 1..=terms.legs {
        let [code, new, held] = ["underlying", "new", "held"].map(|term| leg_key(leg, term));
        let underlying = terms.text(&code);
        let taken = |other: &str| !underlying.is_empty() && same_code(other, underlying);
        if taken(terms.text("underlying")) || legs.iter().any(|leg| taken(&leg.underlying)) {
            return Err(Problem::field(&code, "This event already has that code. Give each company its own."));
        }
        legs.push(Leg { underlying: underlying.to_owned(), new: terms.amount(&new), held: terms.amount(&held) });
    }
    Ok(Action::SpinOff { legs })
}

fn merger(terms: &Values) -> Result<Action, Problem> {
    let [held, new, per_share, into_spot] = terms.amounts(["held", "new", "cash", "into_spot"]);
    let cash = per_share.is_positive().then_some(Cash { per_share, into_spot });
    if new.is_zero() && (terms.has("new") || cash.is_some()) {
        return Err(Problem { pending: !terms.has("new"), ..Problem::field("new", Refusal::AllCash.to_string()) });
    }
    if cash.is_some() && into_spot.is_zero() {
        let message = "Enter the acquirer's closing price: it turns the cash into shares.";
        return Err(Problem { pending: true, ..Problem::field("into_spot", message) });
    }
    Ok(Action::Merger { into: terms.text("into").to_owned(), held, new, cash })
}
