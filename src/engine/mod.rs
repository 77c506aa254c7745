//! The calculation. It knows no text format and no browser, and imports nothing from the rest of the crate.
//!
//! [`adjust`] derives the factor (`formula`), decides what it does to each series (`plan`), shares out whole
//! contracts (`allocation`) and returns an [`Outcome`]. The evidence (`journal`, `standing`, `value`, `hedge`,
//! `what_if`, `reconcile`) is worked out from an outcome on request.

mod adjust;
mod alias;
mod allocation;
mod assumption;
mod book;
pub mod codes;
mod contract;
pub mod date;
mod event;
pub mod exact;
mod formula;
mod hedge;
pub mod journal;
mod ledger;
pub mod limits;
mod multiplier;
pub mod order;
mod outcome;
mod plan;
pub mod reconcile;
mod refusal;
mod series;
mod standing;
#[cfg(test)]
mod tests;
mod value;
mod warning;
pub mod what_if;
mod working;

pub use adjust::adjust;
pub use assumption::Assumption;
pub use book::{Account, Book, BookBuilder, Position};
pub use date::Date;
pub use event::{Action, Cash, Event, Leg, Method, Settings};
pub use exact::Amount;
pub use hedge::Hedge;
pub use ledger::Ledger;
pub use outcome::{Movement, Outcome};
pub use plan::{Treatment, new_strike};
pub use refusal::Refusal;
pub use series::{Instrument, Series};
pub use standing::Standings;
pub use value::{Exposure, ValueCheck};
pub use warning::{Cases, NAMED, Warning};
pub use working::{Basis, Step};
