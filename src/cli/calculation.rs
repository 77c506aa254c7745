//! The scenario and the result that a command's flags come to.

use std::sync::Arc;

use super::args::Source;
use super::output::tell;
use super::{input, questions, ties};
use crate::problem::Checked;
use crate::report::Report;
use crate::scenario::Document;

/// With the decisions of `--give` in it.
pub fn scenario(source: &Source) -> Checked<Document> {
    let mut document = input::scenario(source)?;
    if !source.give.is_empty() {
        let report = questions::report(&document, source.strict)?;
        document.awards = Arc::new(ties::give(&report.outcome, &source.give)?);
    }
    Ok(document)
}

pub fn calculate(source: &Source) -> Checked<(Document, Arc<Report>)> {
    let document = scenario(source)?;
    let report = questions::report(&document, source.strict)?;
    // A failed export leaves an empty file, and the result would look sound.
    if let Some(path) = source.positions.as_ref().filter(|_| report.outcome.book.rows == 0) {
        tell("warning", &format!("{}: It has no positions in it.", input::name(path)));
    }
    Ok((document, report))
}
