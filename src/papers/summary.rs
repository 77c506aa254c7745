//! What the browser's own Print gives: the result in short.

use std::sync::Arc;

use super::layout::{Paper, Part};
use crate::report::{Report, views};

/// A page of rows.
const MOST_ROWS: usize = 50;

/// As HTML.
pub fn summary(report: &Arc<Report>) -> String {
    let pointer = "For a report to sign, or every row, use Print report under Save or print.";
    let mut parts = vec![Part::Text(pointer.to_owned())];
    for table in views::PREFACE.map(|build| build(report)) {
        parts.extend(Part::section(table));
    }
    if (1..=MOST_ROWS).contains(&report.outcome.totals.movements) {
        parts.extend(Part::section(views::positions(report)));
    }
    Paper { kind: "Summary".to_owned(), title: report.terms.title.clone(), parts }.html(usize::MAX)
}
