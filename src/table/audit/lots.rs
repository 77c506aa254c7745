//! Rows that were left out as lots, though no summary row gives them again.

use super::case::Case;
use crate::problem::quoted;
use crate::table::choices::Role;
use crate::table::question::{Answer, Doubt};

pub fn doubt(case: &Case<'_>) -> Option<Doubt> {
    let (filter, line) = case.layout.shape.lots.as_ref().zip(case.rows.lots.first_stray())?;
    let mark = quoted(filter.value());
    let message = format!(
        "Line {line} has {mark} under {}, and no summary row has its client and contract.",
        case.layout.name(filter.column)
    );
    let answer =
        |label: String, key| Answer::new(label).columns(&[(filter.column, Role::Ignore)]).set(key, filter.as_setting());
    let summaries = answer(format!("Leave out rows with {mark}"), "skip_rows");
    let lots = answer(format!("Read only {mark}"), "only_rows");
    Some(Doubt::between(message, summaries, lots, case.rows.lots.are_all_stray()))
}
