//! Where the notices are silent, and a result had to take a view.

use num_traits::One;

use crate::engine::allocation::{Outcome, Treatment};
use crate::engine::event::{Action, Method};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Assumption {
    StandardFormula,
    StandardMethod,
    NoValue,
    EveryRow,
    Netting,
    SidesApart,
    SpinOffContracts,
    RoundingGoverns,
    WholeEntitlement,
    CfdsNotNominated,
    RatioRounding,
    SizeRounding,
    StrikeRounding,
}

/// The assumptions that this result rests on, and no others.
pub fn assumptions(outcome: &Outcome) -> Vec<Assumption> {
    let Outcome { event, settings, book, derivation, blocks, plans, .. } = outcome;
    let any = |treatment| blocks.iter().any(|block| block.treatment == treatment);
    let (recounted, granted) = (any(Treatment::Recounted), any(Treatment::Granted));
    let from_notice = matches!(event.action, Action::Rights { .. } | Action::SpinOff { .. });
    let cfds_stay = !settings.principal.is_empty()
        && event.method() == Method::Size
        && blocks.iter().any(|block| {
            block.treatment == Treatment::Recounted && outcome.nominated[outcome.lot(block).member as usize]
        });
    let published = matches!(event.action, Action::Factor { .. });
    let rights_by_count = matches!(event.action, Action::Rights { .. }) && event.method() == Method::Positions;
    let candidates = [
        (Assumption::StandardFormula, !from_notice && !published),
        (Assumption::StandardMethod, published || rights_by_count),
        (Assumption::NoValue, derivation.no_value && outcome.factor().is_some_and(One::is_one)),
        (Assumption::EveryRow, event.underlying.is_empty() && book.rows > 0),
        (Assumption::Netting, book.combined > 0),
        (Assumption::SidesApart, recounted || granted),
        (Assumption::SpinOffContracts, granted),
        (Assumption::RoundingGoverns, granted && !settings.whole_entitlement),
        (Assumption::WholeEntitlement, granted && settings.whole_entitlement),
        (Assumption::CfdsNotNominated, cfds_stay),
        (Assumption::RatioRounding, derivation.working.value("R").is_some() && event.final_factor.is_none()),
        (Assumption::SizeRounding, !outcome.sizes.is_empty()),
        (Assumption::StrikeRounding, plans[0].strikes.iter().any(Option::is_some)),
    ];
    candidates.into_iter().filter_map(|(assumption, used)| used.then_some(assumption)).collect()
}
