//! Where the notices are silent, and a result had to take a view.

use crate::engine::allocation::{Outcome, Treatment};
use crate::engine::event::{Action, Method};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Assumption {
    StandardFormula,
    StandardMethod,
    OneRounding,
    ExchangeRate,
    Basket,
    Rename,
    CloseOut,
    BasketCloseOut,
    NoValue,
    EveryRow,
    Netting,
    SidesApart,
    SpinOffContracts,
    ParentStrikes,
    RoundingGoverns,
    WholeEntitlement,
    CfdsNotNominated,
    RatioRounding,
    SizeRounding,
    StrikeRounding,
}

impl Assumption {
    pub fn code(self) -> &'static str {
        match self {
            Self::StandardFormula => "standard_formula",
            Self::StandardMethod => "method",
            Self::OneRounding => "one_rounding",
            Self::ExchangeRate => "exchange_rate",
            Self::Basket => "basket",
            Self::Rename => "rename",
            Self::CloseOut => "close_out",
            Self::BasketCloseOut => "basket_close_out",
            Self::NoValue => "no_value",
            Self::ParentStrikes => "parent_strikes",
            Self::EveryRow => "every_row",
            Self::Netting => "netting",
            Self::SidesApart => "sides_apart",
            Self::SpinOffContracts => "spin_off_contracts",
            Self::RoundingGoverns => "rounding_governs",
            Self::WholeEntitlement => "whole_entitlement",
            Self::CfdsNotNominated => "cfds_not_nominated",
            Self::RatioRounding => "ratio_rounding",
            Self::SizeRounding => "size_rounding",
            Self::StrikeRounding => "strike_rounding",
        }
    }
}

/// The assumptions that this result rests on, and no others.
pub fn assumptions(outcome: &Outcome) -> Vec<Assumption> {
    let Outcome { event, settings, book, derivation, blocks, plans, .. } = outcome;
    let any = |treatment| blocks.iter().any(|block| block.treatment == treatment);
    let (recounted, granted) = (any(Treatment::Recounted), any(Treatment::Granted));
    let has = |is: fn(&Action) -> bool| event.actions().any(is);
    let options_granted = blocks.iter().any(|block| {
        block.treatment == Treatment::Granted && outcome.old_series(outcome.lot(block).series).strike.is_some()
    });
    let cfds_stay = !settings.principal.is_empty()
        && event.method() == Method::Size
        && blocks.iter().any(|block| {
            block.treatment == Treatment::Recounted && outcome.nominated[outcome.lot(block).member as usize]
        });
    let published = has(Action::is_published);
    let standard = has(|action| {
        action.has_factor()
            && !action.is_published()
            && !matches!(action, Action::Rights { .. } | Action::Rename { .. })
    });
    let rights_by_count = has(|action| matches!(action, Action::Rights { .. })) && event.method() == Method::Positions;
    let candidates = [
        (Assumption::StandardFormula, standard),
        (Assumption::StandardMethod, published || rights_by_count),
        (Assumption::OneRounding, event.stages.len() > 1),
        (Assumption::ExchangeRate, event.stages.iter().any(|stage| stage.rate.is_some())),
        (Assumption::Basket, derivation.is_basket()),
        (Assumption::Rename, has(|action| matches!(action, Action::Rename { .. }))),
        (Assumption::CloseOut, derivation.close_out().is_some()),
        (Assumption::BasketCloseOut, derivation.is_basket() && derivation.close_out().is_some()),
        (Assumption::NoValue, derivation.worthless().next().is_some()),
        (Assumption::EveryRow, event.underlying.is_empty() && book.rows > 0),
        (Assumption::Netting, book.combined > 0),
        (Assumption::SidesApart, recounted || granted),
        (Assumption::SpinOffContracts, granted),
        (Assumption::ParentStrikes, options_granted),
        (Assumption::RoundingGoverns, granted && !settings.whole_entitlement),
        (Assumption::WholeEntitlement, granted && settings.whole_entitlement),
        (Assumption::CfdsNotNominated, cfds_stay),
        (Assumption::RatioRounding, derivation.working.value("R").is_some() && !event.has_final_factor()),
        (Assumption::SizeRounding, !outcome.sizes.is_empty() || derivation.is_basket()),
        (Assumption::StrikeRounding, plans[0].strikes.iter().any(Option::is_some)),
    ];
    candidates.into_iter().filter_map(|(assumption, used)| used.then_some(assumption)).collect()
}
