//! Guards for the slips that cost most: cents for rand, a factor upside down, the wrong close.

use std::cmp::Ordering;

use num_traits::{One, Signed};

use crate::engine::allocation::{Outcome, Treatment};
use crate::engine::event::{Action, Effect, Stage};
use crate::engine::exact::{Amount, Exact, whole};

/// Two prices this many times apart are more likely cents against rand than both right.
const SUSPECT_MULTIPLE: u32 = 20;
/// A special dividend is seldom this many thousandths of the close or more.
const LARGE_PAYOUT: u32 = 150;
const SMALL_PAYOUT: u32 = 1;

#[derive(Clone, Debug)]
pub struct Doubt {
    pub stage: usize,
    /// The term to look at. `None` for the book's strikes.
    pub term: Option<&'static str>,
    pub reason: Reason,
}

#[derive(Clone, Debug)]
pub enum Reason {
    /// A price dwarfs the one that it goes with, so it may be in cents. Each comes with its name.
    Dwarfs { large: (&'static str, Exact), small: (&'static str, Exact) },
    /// What is paid out is a very large or very small part of the close.
    Payout { paid: Exact, close: Amount, large: bool },
    /// `computed` is `None` where no close was given.
    FinalFactor { given: Amount, computed: Option<Exact>, inverse_fits: bool, whole_day_fits: bool },
    /// The close is not the price that the earlier stages leave.
    LaterClose { given: Amount, left: Exact },
}

impl Doubt {
    pub fn code(&self) -> &'static str {
        match self.reason {
            Reason::Dwarfs { .. } | Reason::Payout { .. } => "unit_suspect",
            Reason::FinalFactor { .. } => "factor_suspect",
            Reason::LaterClose { .. } => "close_suspect",
        }
    }
}

type Found = Option<(Option<&'static str>, Reason)>;

pub fn doubts(outcome: &Outcome) -> Vec<Doubt> {
    let mut doubts = Vec::new();
    // The share's price as the stages so far leave it, once one of them has had a price.
    let mut left: Option<Exact> = None;
    for (index, (stage, effect)) in outcome.event.stages.iter().zip(&outcome.derivation.effects).enumerate() {
        let found = [
            units(stage).or_else(|| strikes(outcome, index)),
            final_factor(outcome, stage, effect),
            later_close(stage, left.as_ref()),
        ];
        doubts.extend(found.into_iter().flatten().map(|(term, reason)| Doubt { stage: index, term, reason }));
        left = match (&effect.prices, &effect.factor) {
            (Some(prices), _) => Some(prices.after.clone()),
            (None, Some(factor)) => left.map(|price| price / factor),
            (None, None) => None,
        };
    }
    doubts
}

fn dwarfs(term: Option<&'static str>, large: (&'static str, Exact), small: (&'static str, Exact)) -> Found {
    (large.1 >= &small.1 * whole(SUSPECT_MULTIPLE)).then_some((term, Reason::Dwarfs { large, small }))
}

fn over_one_percent_apart(value: &Exact, reference: &Exact) -> bool {
    (value - reference).abs() * whole(100) > *reference
}

fn units(stage: &Stage) -> Found {
    let against_close = |name, price: Amount, spot: Amount| {
        let (price, close) = ((name, price.exact()), ("close", spot.exact()));
        dwarfs(Some("price"), price.clone(), close.clone()).or_else(|| dwarfs(Some("spot"), close, price))
    };
    match stage.action {
        Action::Rights { price, spot, .. } => against_close("offer price", price, spot),
        Action::BuyBack { price, spot, .. } => against_close("buy-back price", price, spot),
        Action::Merger { cash: Some(cash), .. } => {
            let close = ("acquirer's close", cash.into_spot.exact());
            dwarfs(Some("cash"), ("cash per share", stage.in_rand(cash.per_share)), close)
        }
        _ => {
            let (paid, close) = (stage.paid_out()?, stage.action.spot()?);
            let thousandths = &paid * whole(1000) / close.exact();
            // An unbundling often is a large part of its parent.
            let large = matches!(stage.action, Action::CashDistribution { .. }) && thousandths >= whole(LARGE_PAYOUT);
            let term = if large { "amount" } else { "spot" };
            (large || thousandths <= whole(SMALL_PAYOUT)).then_some((Some(term), Reason::Payout { paid, close, large }))
        }
    }
}

/// The book's strikes against the first stage's close, or against the price that settles them.
fn strikes(outcome: &Outcome, stage: usize) -> Found {
    let (plan, catalogue) = (&outcome.plans[0], &outcome.book.series);
    let action = &outcome.event.stages[stage].action;
    if let Action::CloseOut { price } = action {
        let affected = (0..).zip(&plan.treatments).filter(|(_, treatment)| **treatment != Treatment::NotAffected);
        let strikes = affected.filter_map(|(series, _)| outcome.series_under(plan, series).strike);
        let (lowest, highest, price) = (strikes.clone().min()?, strikes.max()?, ("offer price", price.exact()));
        return dwarfs(None, ("lowest strike", lowest.exact()), price.clone())
            .or_else(|| dwarfs(Some("price"), price, ("highest strike", highest.exact())));
    }
    let close = action.spot().filter(|_| stage == 0)?;
    let (lowest, _) = catalogue.strikes.iter().zip(&plan.strikes).find(|(_, new)| new.is_some())?;
    dwarfs(None, ("lowest strike", lowest.exact()), ("close", close.exact()))
}

fn final_factor(outcome: &Outcome, stage: &Stage, effect: &Effect) -> Found {
    let (given, own) = (stage.final_factor?, effect.factor.as_ref()?);
    let value = given.exact();
    let computed = (!matches!(stage.action, Action::Unpriced { .. })).then(|| own.clone());
    let side = match stage.action {
        Action::Merger { .. } => Ordering::Equal,
        Action::Split { .. } | Action::Factor { .. } => own.cmp(&Exact::one()),
        // Every other kind takes value out of each share.
        _ => Ordering::Greater,
    };
    let wrong_side = side != Ordering::Equal && value.cmp(&Exact::one()) == side.reverse();
    if !wrong_side && !computed.as_ref().is_some_and(|computed| over_one_percent_apart(&value, computed)) {
        return None;
    }
    let inverse_fits = computed.as_ref().is_none_or(|computed| !over_one_percent_apart(&value.recip(), computed));
    let whole_day: Exact = outcome.derivation.effects.iter().filter_map(|effect| effect.factor.as_ref()).product();
    let whole_day_fits = computed.is_some() && whole_day != *own && !over_one_percent_apart(&value, &whole_day);
    Some((Some("final_factor"), Reason::FinalFactor { given, computed, inverse_fits, whole_day_fits }))
}

fn later_close(stage: &Stage, left: Option<&Exact>) -> Found {
    let (given, left) = (stage.action.spot()?, left?);
    over_one_percent_apart(&given.exact(), left)
        .then(|| (Some("spot"), Reason::LaterClose { given, left: left.clone() }))
}
