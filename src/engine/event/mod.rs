//! From an event's terms to its factor, with the working. Nothing here looks at a position.

mod formula;
mod refusal;
mod sequence;
mod terms;
mod working;

pub use formula::Effect;
pub use refusal::Refusal;
pub use sequence::{Derivation, derive};
pub use terms::{Action, Cash, Event, Leg, Method, Settings, Stage};
pub use working::{Basis, Step};
