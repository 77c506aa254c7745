//! What the panels are written in: Leptos's signals, memos and effects, and elements that follow them.
//!
//! Leptos compiles its code afresh for each type of signal and each shape of `view!`. Here it sees one type of each,
//! which takes a quarter off the download.

mod html;
mod live;
mod reactive;

pub use html::{Html, el, listen, svg};
pub use reactive::{Derive, Memo, Signal, effect};
