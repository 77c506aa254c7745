//! Rows of one account and series, which are added together: what tells them apart, and whether they are copies.

use std::ops::Range;

use foldhash::{HashMap, HashMapExt};

use super::case::Case;
use crate::table::question::{Answer, Doubt, Meanwhile};
use crate::table::rows::{Holdings, Values};

/// A position, and the last one above it that it is added to.
#[derive(Clone, Copy)]
pub struct Twin {
    earlier: usize,
    later: usize,
}

/// Rows that repeat those further up, cell for cell.
pub struct Repeat {
    pub positions: Range<usize>,
    original: usize,
    is_whole_block: bool,
}

/// In the order of the later ones.
pub fn twins(holdings: &Holdings) -> Vec<Twin> {
    if holdings.clients() == holdings.positions.len() {
        return Vec::new();
    }
    let mut last = HashMap::with_capacity(holdings.positions.len());
    let held = holdings.positions.iter().zip(0u32..).filter(|(position, _)| position.count != 0);
    let twins = held.filter_map(|(position, later)| {
        let earlier = last.insert((position.member, position.account.0, position.series), later)?;
        Some(Twin { earlier: earlier as usize, later: later as usize })
    });
    twins.collect()
}

/// For each column, the first two netted positions that it tells apart.
pub fn splits(twins: &[Twin], columns: &[&Values], case: &Case<'_>) -> Vec<Option<[usize; 2]>> {
    let mut splits = vec![None; columns.len()];
    let varies = |values: &Values| values.seen.len() > 1 || values.filled < case.rows.census.rows;
    let mut open: Vec<usize> = (0..columns.len()).filter(|&at| varies(columns[at])).collect();
    for &Twin { earlier, later } in twins {
        if open.is_empty() {
            break;
        }
        let (first, second) = (case.record(earlier), case.record(later));
        let reach = open.partition_point(|&at| columns[at].column < first.cells.len().max(second.cells.len()));
        let differs =
            |at: &mut usize| !first.cell(columns[*at].column).eq_ignore_ascii_case(second.cell(columns[*at].column));
        for at in open.extract_if(..reach, differs) {
            splits[at] = Some([earlier, later]);
        }
    }
    splits
}

/// Two like trades are no copy, so a repeat is a whole block, or is too long for chance.
pub fn repeats(twins: &[Twin], case: &Case<'_>) -> Vec<Repeat> {
    const BEYOND_CHANCE: usize = 3;
    let positions = &case.rows.holdings.positions;
    let copies: Vec<_> =
        twins.iter().filter(|twin| positions[twin.earlier].count == positions[twin.later].count).collect();
    // Rows without contracts are in no twin, and must not end a run.
    let is_empty = |between: Range<usize>| between.into_iter().all(|at| positions[at].count == 0);
    let is_edge = |at: usize| at == 0 || case.rows.breaks.binary_search(&at).is_ok();
    let runs = copies.chunk_by(|a, b| a.later - a.earlier == b.later - b.earlier && is_empty(a.later + 1..b.later));
    let repeat = |run: &[&Twin]| {
        let (first, last) = (run.first()?, run.last()?);
        let (length, distance) = (last.later + 1 - first.later, first.later - first.earlier);
        let is_block = is_edge(first.earlier)
            && is_edge(last.later + 1)
            && (is_edge(first.later) || distance == length && length > 1);
        let is_copy = |twin: &&Twin| case.record(twin.earlier).cells == case.record(twin.later).cells;
        ((is_block || run.len().min(distance) >= BEYOND_CHANCE) && run.iter().all(is_copy)).then_some(Repeat {
            positions: first.later..last.later + 1,
            original: first.earlier,
            is_whole_block: is_block,
        })
    };
    runs.filter_map(repeat).collect()
}

pub fn doubt_of_repeats(repeats: &[Repeat], case: &Case<'_>) -> Option<Doubt> {
    let repeat = repeats.first().filter(|_| case.choices.skip_repeats.is_none())?;
    let message = format!(
        "The rows from line {} on repeat those from line {} on, cell for cell.",
        case.line(repeat.positions.start),
        case.line(repeat.original)
    );
    let once = Answer::new("Count them once").set("skip_repeats", true);
    let twice = Answer::new("Count them each time").set("skip_repeats", false);
    let is_likely = repeat.is_whole_block && repeat.positions.len() > 1;
    Some(if is_likely {
        Meanwhile::ReadAgain.ask(message, [once, twice])
    } else {
        Meanwhile::Keep.ask(message, [twice, once])
    })
}
