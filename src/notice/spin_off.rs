//! The terms of a spin-off: the parent, and a ratio for each new company.

use super::company::Companies;
use super::ratio::{self, Ratio};
use super::{Claim, Report, agreed};
use crate::engine::limits::SPIN_OFF_COMPANIES;

/// One new company, and every ratio that the notice gives for it.
struct Leg {
    code: Option<Claim<String>>,
    ratios: Vec<Claim<Option<Ratio>>>,
}

pub fn report(companies: &Companies<'_>, report: &mut Report<'_>) {
    let mut legs: Vec<Leg> = Vec::new();
    let (mut held, mut unnamed) = (Vec::new(), Vec::new());
    for statement in ratio::statements(report.text) {
        let parent = companies.named_by(statement.held_words);
        let code = companies.named_by(statement.new_words);
        let code = code.filter(|code| parent.as_ref().is_none_or(|parent| parent.value != code.value));
        held.extend(parent);
        let Some(code) = code else {
            unnamed.push(statement.ratio);
            continue;
        };
        match legs.iter().position(|leg| leg.code.as_ref().is_some_and(|known| known.value == code.value)) {
            Some(known) => legs[known].ratios.push(statement.ratio),
            None => legs.push(Leg { code: Some(code), ratios: vec![statement.ratio] }),
        }
    }
    let spun_off: Vec<&str> = legs.iter().filter_map(|leg| Some(leg.code.as_ref()?.value.as_str())).collect();
    let underlying = companies.underlying(held, &spun_off);

    // A ratio that names no company can only be placed if there is just one.
    match &mut legs[..] {
        [] => {
            let code = underlying.as_ref().and_then(|parent| companies.only_other(&parent.value));
            legs.push(Leg { code, ratios: unnamed });
        }
        [only] => only.ratios.extend(unnamed),
        _ => {}
    }
    companies.report(underlying, report);
    // Some of the companies without the rest would look like the whole event.
    if legs.len() > SPIN_OFF_COMPANIES {
        return;
    }
    for (number, leg) in (1..).zip(legs) {
        let ratio = agreed(leg.ratios).and_then(|claim| Some(claim.with(claim.value?)));
        report.add(&format!("leg{number}.underlying"), leg.code);
        report.add(&format!("leg{number}.new"), ratio.as_ref().map(|ratio| ratio.with(ratio.value.new)));
        report.add(&format!("leg{number}.held"), ratio.as_ref().map(|ratio| ratio.with(ratio.value.held)));
    }
}
