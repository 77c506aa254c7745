//! The positions at the close of LDT: interned, netted and grouped once, then shared by every calculation.

pub mod codes;
pub mod contract;
mod positions;
mod series;

pub use positions::{Account, Book, BookBuilder, Lot, Position};
pub use series::{CatalogueBuilder, Instrument, Listing, Series};
