//! What a person should know before relying on a result.

mod assumption;
mod warning;

pub use assumption::{Assumption, assumptions};
pub use warning::{Cases, NAMED, Warning, warnings};
