//! What one factor does to each series of a book, before any account is looked at.

use num_traits::One;

use super::f708::Allocator;
use super::multiplier::Multiplier;
use crate::engine::book::codes::same_code;
use crate::engine::book::{Book, Instrument, Series, contract};
use crate::engine::event::{Action, Derivation, Event, Method, Refusal, Settings};
use crate::engine::exact::{Amount, Exact, whole};
use crate::engine::limits::CONTRACTS_A_BOOK;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Treatment {
    /// On another share.
    NotAffected,
    /// On the share, and staying as it is: the factor is 1, or this is the parent of a spin-off.
    Unchanged,
    /// The same count, size and strike, in a new contract: a basket, or the share's new name.
    Moved,
    /// The same count, in a new contract of another size.
    Resized,
    /// The same size, and the count allocated.
    Recounted,
    /// New positions in a spun-off company, beside the parent's.
    Granted,
}

impl Treatment {
    pub fn is_allocated(self) -> bool {
        matches!(self, Self::Recounted | Self::Granted)
    }

    pub fn is_adjusted(self) -> bool {
        !matches!(self, Self::NotAffected | Self::Unchanged)
    }
}

/// An event has one plan. A spin-off has one for the parent and one for each new company.
#[derive(Debug)]
pub struct Plan {
    pub factor: Exact,
    pub allocator: Allocator,
    /// The share that positions move to, in a spin-off, merger or change of name.
    pub new_share: Option<String>,
    /// By series.
    pub treatments: Vec<Treatment>,
    /// By the catalogue's strikes and sizes: `None` where that one is not adjusted.
    pub strikes: Vec<Option<Amount>>,
    pub sizes: Vec<Option<Amount>>,
    /// By series, an index into `successors`.
    successor_of: Vec<Option<u32>>,
    pub successors: Vec<Successor>,
}

/// A contract that the event opens.
#[derive(Debug)]
pub struct Successor {
    /// The old code, with the share replaced if the share changes.
    pub derived: String,
    /// The exchange's code for it, where the user has given that.
    pub assigned: Option<String>,
}

/// What every plan of one calculation starts from.
pub struct Planner<'a> {
    pub event: &'a Event,
    pub derivation: &'a Derivation,
    pub settings: &'a Settings,
    pub book: &'a Book,
    /// By series: whether it is on the event's share.
    pub affected: Vec<bool>,
}

impl Planner<'_> {
    /// For the positions on the event's own share.
    pub fn parent(&self) -> Result<Plan, Refusal> {
        let factor = self.derivation.factor.clone().unwrap_or_else(Exact::one);
        let into = self.derivation.new_share().map(str::to_owned);
        let (scales, moves) = (!factor.is_one(), into.is_some() || self.derivation.is_basket());
        let resizes = scales && self.event.method() == Method::Size;
        let merges = self.event.actions().any(|action| matches!(action, Action::Merger { .. }));
        let mut plan = self.plan(&factor, into, false, &|instrument| match instrument {
            _ if resizes && instrument != Instrument::Cfd => Treatment::Resized,
            _ if scales || merges => Treatment::Recounted,
            _ if moves => Treatment::Moved,
            _ => Treatment::Unchanged,
        })?;
        if scales {
            self.scale(&mut plan)?;
        }
        Ok(plan)
    }

    pub fn spun_off(&self, share: &str, factor: &Exact) -> Result<Plan, Refusal> {
        self.plan(factor, Some(share.to_owned()), self.settings.whole_entitlement, &|_| Treatment::Granted)
    }

    fn plan(
        &self,
        factor: &Exact,
        new_share: Option<String>,
        whole_entitlement: bool,
        treat: &dyn Fn(Instrument) -> Treatment,
    ) -> Result<Plan, Refusal> {
        let catalogue = &self.book.series;
        let treatments: Vec<Treatment> = (catalogue.listings.iter().zip(&self.affected))
            .map(|(listing, &affected)| if affected { treat(listing.instrument) } else { Treatment::NotAffected })
            .collect();
        let allocated = self.book.lots.iter().filter(|lot| treatments[lot.series as usize].is_allocated());
        if whole(allocated.map(|lot| lot.total).sum::<u64>()) * factor > whole(CONTRACTS_A_BOOK) {
            return Err(Refusal::TooManyContracts);
        }
        let mut plan = Plan {
            factor: factor.clone(),
            allocator: Allocator { multiplier: Multiplier::new(factor, self.book.largest_lot), whole_entitlement },
            new_share,
            treatments,
            strikes: vec![None; catalogue.strikes.len()],
            sizes: vec![None; catalogue.sizes.len()],
            successor_of: vec![None; catalogue.len()],
            successors: Vec::new(),
        };
        self.name_successors(&mut plan);
        Ok(plan)
    }

    fn name_successors(&self, plan: &mut Plan) {
        let catalogue = &self.book.series;
        let mut named = None;
        for (id, listing) in catalogue.listings.iter().enumerate() {
            let treatment = plan.treatments[id];
            let replaced = plan.new_share.is_some() || self.derivation.is_basket();
            if treatment != Treatment::Resized && !(treatment.is_adjusted() && replaced) {
                continue;
            }
            // Series are sorted, so those of one contract follow each other.
            if named.replace((listing.contract, listing.underlying)) != Some((listing.contract, listing.underlying)) {
                let old = on_event(catalogue.get(id as u32), &self.event.underlying);
                let derived = match &plan.new_share {
                    Some(new_share) => contract::renamed(old.contract, old.underlying, new_share),
                    None => old.contract.to_owned(),
                };
                let assigned = self.settings.new_contracts.iter().find(|(code, _)| same_code(code, &derived));
                plan.successors.push(Successor { assigned: assigned.map(|(_, code)| code.clone()), derived });
            }
            plan.successor_of[id] = Some(plan.successors.len() as u32 - 1);
        }
    }

    fn scale(&self, plan: &mut Plan) -> Result<(), Refusal> {
        let catalogue = &self.book.series;
        // A series whose rows net to nothing must not be a reason to refuse.
        for lot in &self.book.lots {
            let (listing, treatment) = (&catalogue.listings[lot.series as usize], plan.treatments[lot.series as usize]);
            let size = listing.size as usize;
            if treatment == Treatment::Resized && plan.sizes[size].is_none() {
                plan.sizes[size] = Some(new_size(catalogue.sizes[size], &plan.factor, self.settings)?);
            }
            if let Some(strike) = listing.strike.map(|strike| strike as usize)
                && treatment.is_adjusted()
                && plan.strikes[strike].is_none()
            {
                plan.strikes[strike] = Some(new_strike(catalogue.strikes[strike], &plan.factor, self.settings)?);
            }
        }
        Ok(())
    }
}

impl Plan {
    pub fn successor(&self, series: u32) -> Option<&Successor> {
        self.successor_of[series as usize].map(|successor| &self.successors[successor as usize])
    }

    /// What the series `id` of `book`, which reads as `old`, becomes.
    pub fn apply<'a>(&'a self, book: &Book, id: u32, old: Series<'a>) -> Series<'a> {
        let (listing, treatment) = (&book.series.listings[id as usize], self.treatments[id as usize]);
        if !treatment.is_adjusted() {
            return old;
        }
        Series {
            contract: self.successor(id).map_or(old.contract, |new| new.assigned.as_ref().unwrap_or(&new.derived)),
            underlying: self.new_share.as_deref().unwrap_or(old.underlying),
            strike: listing.strike.and_then(|strike| self.strikes[strike as usize]).or(old.strike),
            size: self.sizes[listing.size as usize].filter(|_| treatment == Treatment::Resized).unwrap_or(old.size),
            ..old
        }
    }
}

/// An affected series with the event's share filling its blanks.
pub fn on_event<'a>(series: Series<'a>, share: &'a str) -> Series<'a> {
    let or_share = |code: &'a str| if code.is_empty() { share } else { code };
    Series { contract: or_share(series.contract), underlying: or_share(series.underlying), ..series }
}

pub fn new_size(size: Amount, factor: &Exact, settings: &Settings) -> Result<Amount, Refusal> {
    let decimals = settings.size_decimals;
    match Amount::rounded(&size.times(factor), decimals) {
        None => Err(Refusal::AmountTooLarge { what: "size", old: size }),
        Some(new) if new.is_zero() => Err(Refusal::SizeRoundsToZero { size, decimals }),
        Some(new) => Ok(new),
    }
}

pub fn new_strike(strike: Amount, factor: &Exact, settings: &Settings) -> Result<Amount, Refusal> {
    if factor.is_one() {
        return Ok(strike);
    }
    let step = settings.strike_step;
    match Amount::stepped(&strike.times(&factor.recip()), step) {
        None => Err(Refusal::AmountTooLarge { what: "strike", old: strike }),
        Some(new) if new.is_zero() => Err(Refusal::StrikeRoundsToZero { strike, step }),
        Some(new) => Ok(new),
    }
}
