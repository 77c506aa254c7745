//! A factor applied to a book: what becomes of each series (`plan`), then of each account (`f708`).

mod adjust;
pub(super) mod f708;
pub(super) mod multiplier;
mod outcome;
mod plan;

pub use adjust::adjust;
pub use outcome::{Block, Movement, Outcome};
pub use plan::{Treatment, new_strike, on_event};
