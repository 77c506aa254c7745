//! Numbers, dates and codes as people write them, for both readers and the form.

pub mod date;
pub mod number;
pub mod text;
mod typed;
pub mod unicode;

pub use date::DateOrder;
pub use number::DecimalMark;
pub use typed::{Unit, typed_amount, typed_date};
