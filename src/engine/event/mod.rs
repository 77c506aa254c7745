//! From an event's terms to its factor, with the working. Nothing here looks at a position.

mod formula;
mod refusal;
mod terms;
mod working;

pub use formula::{Derivation, derive};
pub use refusal::Refusal;
pub use terms::{Action, Cash, Event, Leg, Method, Settings};
pub use working::{Basis, Step};
