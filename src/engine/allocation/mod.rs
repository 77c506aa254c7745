//! A factor applied to a book: what becomes of each series (`plan`), then of each account (`f708`), then of each tie
//! that the member has settled (`ties`).

mod adjust;
mod award;
pub(super) mod f708;
pub(super) mod multiplier;
mod outcome;
mod plan;
mod ties;

pub use adjust::adjust;
pub use award::{Award, LotName};
pub use f708::Allocation;
pub use outcome::{Basket, Block, Movement, Outcome};
pub use plan::{Treatment, new_size, new_strike, on_event};
