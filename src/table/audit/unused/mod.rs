//! At most one question for each unused column: as a status, a day, a side, a default, or what netting would lose.

mod defaults;
mod netted;
mod sign;
mod status;

use super::case::Case;
use super::netting::{self, Twin};
use crate::table::choices::Role;
use crate::table::question::Doubt;
use crate::table::rows::Values;

/// More questions than these would not be read. The rest are asked once these are answered.
const MOST: usize = 6;

pub fn doubts(case: &Case<'_>, twins: &[Twin]) -> Vec<Doubt> {
    let shape = &case.layout.shape;
    let (sides, unused): (Vec<_>, Vec<_>) = (case.rows.census.columns.iter())
        .filter(|values| !values.seen.is_empty())
        .partition(|values| case.layout.columns[values.column].role == Role::Side);
    let is_open = |values: &Values| {
        let mut filters = shape.skip.iter().chain(&shape.only).chain(&shape.lots);
        !filters.any(|filter| filter.column == values.column) && !case.evidence(values.column).rival
    };
    let is_unsigned = case.is_unsigned();
    let sign = |values| is_unsigned.then(|| sign::doubt(case, values)).flatten();
    let mut doubts: Vec<_> = sides.into_iter().filter_map(|values| sign::unknown_sides(case, values)).collect();
    doubts.extend(sign::another_side(case));
    let mut rest = Vec::new();
    for (values, split) in unused.iter().copied().zip(netting::splits(twins, &unused, case)) {
        let of_cells = || match case.evidence(values.column).hint {
            Some(Role::Side) => sign(values),
            _ => status::days(case, values, split).or_else(|| defaults::doubt(case, values)).or_else(|| sign(values)),
        };
        match status::closed_rows(case, values).or_else(|| is_open(values).then(of_cells).flatten()) {
            _ if doubts.len() == MOST => break,
            Some(doubt) => doubts.push(doubt),
            None => rest.extend(is_open(values).then_some((values, split))),
        }
    }
    // A missing client or expiry nets rows that every other column then tells apart.
    if doubts.is_empty() {
        doubts.extend(rest.iter().find_map(|&(values, split)| netted::doubt(case, values, split?)));
    }
    let is_new = |doubt: &Doubt| doubts.iter().all(|other| other.note != doubt.note);
    let status = rest.iter().filter_map(|&(values, _)| status::doubt(case, values)).find(is_new);
    doubts.extend(status);
    if doubts.is_empty() && is_unsigned {
        doubts.extend(sign::in_other_cells(case));
    }
    doubts
}
