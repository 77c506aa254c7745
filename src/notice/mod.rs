//! The terms of an event, from the pasted text of a JSE market notice.
//!
//! The text is cleaned (`markup`) and cut into words, numbers and dates (`text`, `number`, `calendar`), and its
//! examples are set aside (`prose`). Each other module then collects every claim that the notice makes about its
//! terms. A term is reported only if its claims agree: an empty field is better than a wrong one.

mod calendar;
mod company;
mod dates;
mod heading;
mod markup;
mod number;
mod prose;
mod ratio;
mod reading;
mod resemblance;
mod rights;
mod spin_off;
#[cfg(test)]
mod tests;
mod text;

use std::ops::Range;

use self::company::Companies;
use self::heading::Kind;
use self::text::Text;
use crate::problem::Problem;
pub use reading::{Finding, Reading};
pub use resemblance::resembles;

/// In bytes. A notice has about 10,000.
const LONGEST: usize = 100_000;

/// In bytes. A circular has a few million.
pub const PDF_BYTES: usize = 30_000_000;
/// Also for the page to show if the PDF library stops its worker.
pub const PDF_DAMAGED: &str =
    "This PDF is damaged, or of a form that cannot be read. Open it, copy all of its text, and paste that instead.";

/// The terms that a rights or spin-off notice states. Those that it omits, or gives two values for, are left out.
pub fn read(text: &str) -> Result<Reading, Problem> {
    if text.len() > LONGEST {
        return Err(Problem::whole(
            "This text is too long for a market notice: the limit is 100,000 bytes. Paste one notice on its own.",
        ));
    }
    let text = Text::new(text);
    let kind = heading::kind(&text).ok_or_else(unrecognised)?;
    let companies = Companies::named_in(&text);
    let mut report = Report { text: &text, findings: Vec::new() };
    report.add("kind", Some(kind.clone()));
    match kind.value {
        Kind::Rights => rights::report(&companies, &mut report),
        Kind::SpinOff => spin_off::report(&companies, &mut report),
    }
    let [ldt, ex_date] = dates::find(&text);
    report.add("ldt", ldt);
    report.add("ex_date", ex_date);
    report.add("notice", heading::number(&text));
    // A text that only mentions such an event is no notice of one.
    if report.findings.len() == 1 {
        Err(unrecognised())
    } else {
        Ok(Reading { findings: report.findings, ..Reading::default() })
    }
}

fn unrecognised() -> Problem {
    Problem::whole(
        "This does not read as a notice of one rights issue or spin-off. \
         Paste all of the notice's text, or choose the kind of event and type its terms.",
    )
}

/// A value, and the tokens that state it.
#[derive(Clone, Debug)]
struct Claim<T> {
    value: T,
    tokens: Range<usize>,
}

impl<T> Claim<T> {
    fn with<U>(&self, value: U) -> Claim<U> {
        Claim { value, tokens: self.tokens.clone() }
    }
}

/// The first claim, if all the others say the same.
fn agreed<T: PartialEq>(claims: impl IntoIterator<Item = Claim<T>>) -> Option<Claim<T>> {
    let mut claims = claims.into_iter();
    let first = claims.next()?;
    claims.all(|claim| claim.value == first.value).then_some(first)
}

/// What the most direct evidence agrees on. Weaker evidence fills a silence, and never settles a conflict.
fn best<T: PartialEq>(strongest_first: impl IntoIterator<Item = Vec<Claim<T>>>) -> Option<Claim<T>> {
    agreed(strongest_first.into_iter().find(|claims| !claims.is_empty())?)
}

struct Report<'a> {
    text: &'a Text,
    findings: Vec<Finding>,
}

impl Report<'_> {
    fn add(&mut self, key: &str, claim: Option<Claim<impl ToString>>) {
        if let Some(Claim { value, tokens }) = claim {
            self.findings.push(Finding {
                key: key.to_owned(),
                value: value.to_string(),
                words: self.text.quote(tokens),
            });
        }
    }
}
