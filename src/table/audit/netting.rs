//! Rows of one account and series, which are added together: what tells them apart, and whether they are copies.

use std::ops::Range;

use foldhash::{HashMap, HashMapExt, HashSet};

use super::case::Case;
use crate::engine::Position;
use crate::table::question::{Answer, Doubt};
use crate::table::rows::{Holdings, Values};

/// A position, and the last one above it that it is added to.
#[derive(Clone, Copy)]
pub struct Twin {
    pub earlier: usize,
    pub later: usize,
}

impl Twin {
    /// A line with a column for each series is in many twins. The checks compare two lines only once.
    fn lines(self, case: &Case<'_>) -> [usize; 2] {
        [case.line(self.earlier), case.line(self.later)]
    }
}

/// Rows that repeat those further up, cell for cell.
pub struct Repeat {
    pub positions: Range<usize>,
    original: usize,
    is_whole_block: bool,
}

/// In the order of the later ones.
pub fn twins(holdings: &Holdings) -> Vec<Twin> {
    // A client with one row has no twin, and counting costs far less than hashing.
    let mut rows = vec![0u32; holdings.clients()];
    for position in holdings.positions.iter().filter(|position| position.account.is_client()) {
        rows[position.account.0 as usize] += 1;
    }
    let is_alone = |position: &Position| position.account.is_client() && rows[position.account.0 as usize] == 1;
    let alone = rows.iter().filter(|&&rows| rows == 1).count();
    let mut last = HashMap::with_capacity(holdings.positions.len() - alone);
    let held = holdings.positions.iter().zip(0u32..).filter(|(position, _)| position.count != 0 && !is_alone(position));
    let twins = held.filter_map(|(position, later)| {
        let earlier = last.insert((position.member, position.account.0, position.series), later)?;
        Some(Twin { earlier: earlier as usize, later: later as usize })
    });
    twins.collect()
}

/// For each column, the first two netted positions that it tells apart.
pub fn splits(twins: &[Twin], columns: &[&Values], case: &Case<'_>) -> Vec<Option<[usize; 2]>> {
    let mut splits = vec![None; columns.len()];
    let varies = |values: &Values| values.seen.len() > 1 || case.has_blanks(values);
    let mut open: Vec<usize> = (0..columns.len()).filter(|&at| varies(columns[at])).collect();
    let mut compared = HashSet::default();
    for &Twin { earlier, later } in twins.iter().filter(|twin| compared.insert(twin.lines(case))) {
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
    let follows = |a: &Twin, b: &Twin| is_empty(a.later + 1..b.later);
    let mut compared = HashMap::new();
    let mut is_copy = |twin: &&Twin| {
        *compared
            .entry(twin.lines(case))
            .or_insert_with(|| case.record(twin.earlier).cells == case.record(twin.later).cells)
    };
    let repeat = |(run, is_in_order): (&[&Twin], bool)| {
        let (start, end) = (run.first()?.later, run.last()?.later + 1);
        let original = run.iter().map(|twin| twin.earlier).min()?;
        let is_apart = run.iter().all(|twin| twin.earlier < start);
        let is_whole_block = is_edge(original)
            && is_edge(end)
            && is_apart
            && (is_edge(start) || start - original == end - start && end - start > 1);
        let is_long = is_in_order && run.len().min(start - original) >= BEYOND_CHANCE;
        let is_repeat = (is_whole_block || is_long) && run.iter().all(&mut is_copy);
        is_repeat.then_some(Repeat { positions: start..end, original, is_whole_block })
    };
    let blocks = copies.chunk_by(|a, b| follows(a, b) && !is_edge(b.later)).map(|run| (run, false));
    let runs = copies.chunk_by(|a, b| follows(a, b) && a.later - a.earlier == b.later - b.earlier);
    blocks.chain(runs.map(|run| (run, true))).filter_map(repeat).collect()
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
    let is_likely = repeat.is_whole_block
        && repeat.positions.len() > 1
        && case.rows.breaks.binary_search(&repeat.positions.start).is_ok();
    Some(Doubt::between(message, twice, once, is_likely))
}
