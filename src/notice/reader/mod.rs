//! Text to terms, in five stages. Each imports only from those before it.
//!
//! | Stage | Gives |
//! | --- | --- |
//! | `text` | Words, numbers, money and dates |
//! | `passage` | Sentences, headings and rows, with examples and last year's figures set aside |
//! | `declared` | The title, and the kinds of event that are named as happening |
//! | `stated` | Companies, ratios, prices and dates, each with the role that its words give it |
//! | `event` | The events that are declared, with the terms on which all statements agree |

mod claim;
mod declared;
mod event;
mod passage;
mod pattern;
mod stated;
mod text;

use super::Reading;
use crate::problem::Problem;

/// In bytes. A notice has about 10,000, and a year's results 200,000.
pub const LONGEST: usize = 1_000_000;

/// The terms of the event that `text` declares. One that it omits, or does not settle, is left out.
pub fn read(text: &str) -> Result<Reading, Problem> {
    if text.len() > LONGEST {
        return Err(Problem::whole(
            "This text is too long for a notice: the limit is 1,000,000 bytes. Paste one notice on its own.",
        ));
    }
    let passages = passage::passages(&text::Text::new(text));
    let declared = declared::Declared::in_notice(&passages);
    event::read(&stated::Stated::in_notice(&declared))
}
