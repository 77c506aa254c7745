//! Checks over the whole table, for the layout that nobody foresaw. Each turns a doubt into a question.

mod blanks;
mod case;
mod cells;
mod codes;
mod count;
mod lines;
mod lots;
mod netting;
mod sums;
mod titles;
mod totals;
mod unused;

use super::choices::Choices;
use super::layout::Layout;
use super::question::Doubt;
use super::rows::Rows;
use case::Case;

pub struct Audit {
    pub doubts: Vec<Doubt>,
    /// The positions that the user's answers leave out, in order.
    pub left_out: Vec<usize>,
}

/// A total that differs from its rows is added to their findings.
pub fn audit(text: &str, layout: &Layout, choices: &Choices, rows: &mut Rows) -> Audit {
    let mut doubts: Vec<_> = rows.conventions.doubts().collect();
    // Sums cannot agree while a row is unread, and saying so would only add noise.
    let is_whole = doubts.is_empty() && !rows.findings.has_problems();
    let mut left_out = Vec::new();
    if is_whole {
        let sums = sums::find(&rows.holdings, &rows.breaks, layout);
        doubts.extend(sums::doubt(&sums, &Case::new(text, layout, choices, rows)));
        if choices.skip_sums == Some(true) {
            left_out = sums.iter().map(|sum| sum.position).collect();
        }
        totals::check(rows, &left_out);
    }
    let case = Case::new(text, layout, choices, rows);
    let twins = netting::twins(&rows.holdings);
    let repeats = netting::repeats(&twins, &case);
    doubts.extend(blanks::doubt(&case));
    doubts.extend(lines::doubts(&case, &twins));
    doubts.extend(lots::doubt(&case));
    doubts.extend(titles::doubts(&case));
    doubts.extend(count::doubts(&case));
    doubts.extend(unused::doubts(&case, &twins));
    doubts.extend(cells::doubts(&case));
    doubts.extend(codes::doubts(&case));
    doubts.extend(netting::doubt_of_repeats(&repeats, &case));
    if choices.skip_repeats == Some(true) {
        left_out.extend(repeats.into_iter().flat_map(|repeat| repeat.positions));
        left_out.sort_unstable();
        left_out.dedup();
    }
    Audit { doubts, left_out }
}
