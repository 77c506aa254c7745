//! What a person should know before relying on a result.

mod assumption;
mod doubt;
mod warning;

pub use assumption::{Assumption, assumptions};
pub use doubt::{Doubt, Reason};
pub use warning::{Cases, NAMED, Warning, warnings};
