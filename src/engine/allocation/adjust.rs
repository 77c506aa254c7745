//! The engine's one entry: an event applied to a book.

use std::sync::Arc;

use num_traits::One;

use super::f708::Allocation;
use super::outcome::{Block, OpenInterest, Outcome, Totals};
use super::plan::{Planner, Treatment, new_size};
use crate::engine::book::Book;
use crate::engine::book::codes::same_code;
use crate::engine::book::contract;
use crate::engine::event::derive;
use crate::engine::event::{Event, Method, Refusal, Settings};
use crate::engine::limits::CONTRACTS_A_BOOK;

pub fn adjust(event: &Event, settings: &Settings, book: &Arc<Book>) -> Result<Outcome, Refusal> {
    let derivation = derive(event, settings)?;
    let book = with_one_name_for_the_share(book, &event.underlying);
    let affected = book.series.iter().map(|series| contract::is_on(&series, &event.underlying)).collect();
    let planner = Planner { event, settings, book: &book, affected };
    let mut plans = vec![derivation.factor.as_ref().map_or_else(|| planner.parent(), |f| planner.by_factor(f))?];
    for (share, factor) in &derivation.legs {
        plans.push(planner.spun_off(share, factor)?);
    }

    let nominates = |member: &str| settings.principal.iter().any(|code| same_code(code, member));
    let mut outcome = Outcome {
        event: event.clone(),
        settings: settings.clone(),
        nominated: book.members.iter().map(nominates).collect(),
        open_interest: vec![vec![OpenInterest::default(); book.series.len()]; plans.len()],
        blocks: Vec::with_capacity(book.lots.len() * plans.len()),
        book,
        derivation,
        plans,
        sizes: Vec::new(),
        totals: Totals::default(),
    };
    allocate_lots(&mut outcome);
    if outcome.totals.contracts_after > CONTRACTS_A_BOOK {
        return Err(Refusal::TooManyContracts);
    }
    list_sizes(&mut outcome)?;
    Ok(outcome)
}

/// A row with no contract takes the share's code, so it is one series with the rows that spell that code out.
fn with_one_name_for_the_share(book: &Arc<Book>, share: &str) -> Arc<Book> {
    let has = |code: &str| book.series.iter().any(|series| same_code(series.contract, code));
    let unnamed = book.series.iter().next().is_some_and(|first| first.contract.is_empty());
    if unnamed && !share.is_empty() && has(share) { Arc::new(book.with_default_contract(share)) } else { book.clone() }
}

fn allocate_lots(outcome: &mut Outcome) {
    let Outcome { book, plans, blocks, open_interest, totals, .. } = outcome;
    let mut scratch = Vec::new();
    for (index, lot) in book.lots.iter().enumerate() {
        let (series, side) = (lot.series as usize, usize::from(lot.short));
        let magnitudes = &book.magnitudes[lot.holdings()];
        totals.contracts_before += lot.total;
        for (number, plan) in plans.iter().enumerate() {
            let treatment = plan.treatments[series];
            let allocation = if treatment.is_allocated() {
                plan.allocator.allocate(magnitudes, &mut scratch)
            } else {
                Allocation::kept(lot.total)
            };
            let first = totals.movements as u32;
            blocks.push(Block { lot: index as u32, plan: number as u8, treatment, first, allocation });
            totals.movements += magnitudes.len() + usize::from(allocation.undistributed > 0);
            totals.contracts_after += allocation.total;
            let interest = &mut open_interest[number][series];
            interest.before[side] += lot.total;
            interest.after[side] += allocation.total;
            if treatment == Treatment::NotAffected {
                break;
            }
            totals.affected += if number == 0 { magnitudes.len() } else { 0 };
        }
    }
}

fn list_sizes(outcome: &mut Outcome) -> Result<(), Refusal> {
    let changed = outcome.book.series.sizes.iter().zip(&outcome.plans[0].sizes);
    outcome.sizes = changed.filter_map(|(&old, &new)| Some((old, new?))).collect();
    if let Some(factor) = outcome.factor().filter(|factor| !factor.is_one())
        && outcome.event.method() == Method::Size
        && outcome.totals.affected == 0
    {
        let size = outcome.settings.default_size;
        outcome.sizes = vec![(size, new_size(size, factor, &outcome.settings)?)];
    }
    Ok(())
}
