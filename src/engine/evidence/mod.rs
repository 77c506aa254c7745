//! What lets a member book a result and defend it.

mod alias;
mod hedge;
pub mod journal;
mod ledger;
pub mod reconcile;
mod settlement;
mod standing;
mod value;
pub mod what_if;

pub use hedge::Hedge;
pub use ledger::Ledger;
pub use settlement::exercise_value;
pub use standing::Standings;
pub use value::{Exposure, ValueCheck};
