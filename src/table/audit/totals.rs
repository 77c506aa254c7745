//! Totals and subtotals, checked against the rows that they sum: a difference means that a row was lost.

use foldhash::{HashMap, HashMapExt};

use crate::spelling::text::mentions;
use crate::table::findings::Topic;
use crate::table::rows::{Holdings, Party, Rows, Tally, Total};

const CHECKED: Topic = Topic::info("totals_checked", "Totals that agree with their rows");
/// How many blocks a total may span, short of the whole table. It keeps the check linear in the rows.
const SPAN: usize = 1_000;

/// For each total, the sum that it should have stated, if it differs.
type Differences = Vec<Option<Tally>>;

struct Table<'a> {
    rows: &'a Rows,
    left_out: &'a [usize],
    /// For each total, whom it names.
    parties: Vec<Option<Party>>,
}

pub fn check(rows: &mut Rows, left_out: &[usize]) {
    let Some(first) = rows.totals.first() else { return };
    let parties = rows.totals.iter().map(|total| party(total, &rows.holdings)).collect();
    let table = Table { rows, left_out, parties };
    // A report puts its subtotals all below their rows, or all above.
    let count = |differences: &Differences| differences.iter().flatten().count();
    let ways = [true, false].into_iter().filter(|&above_rows| !above_rows || first.above == 0);
    let differences = ways.map(|above_rows| table.differences(above_rows)).min_by_key(count).unwrap_or_default();
    for (total, sum) in rows.totals.iter().zip(differences) {
        match sum {
            Some(sum) => rows.findings.refuse(total.line, total.difference(sum)),
            None => {
                rows.findings.note(CHECKED, total.line, if total.label.is_empty() { "no label" } else { &total.label })
            }
        }
    }
}

fn is_grand(total: &Total) -> bool {
    mentions(&total.label, "grand grandtotal")
}

fn party(total: &Total, holdings: &Holdings) -> Option<Party> {
    let narrow = |party, (role, name): &(_, String)| holdings.narrowed(party, *role, name);
    total.names.iter().try_fold(Party::default(), narrow).filter(|&party| party != Party::default() && !is_grand(total))
}

impl Table<'_> {
    fn tally(&self, position: usize) -> Tally {
        if self.left_out.binary_search(&position).is_ok() {
            Tally::default()
        } else {
            self.rows.holdings.tally(position)
        }
    }

    fn differences(&self, above_rows: bool) -> Differences {
        let mut differences = self.of_blocks(above_rows);
        let mut patterns: Vec<_> = self.parties.iter().flatten().map(|party| party.pattern()).collect();
        patterns.sort_unstable();
        patterns.dedup();
        for pattern in patterns {
            self.of_parties(pattern, above_rows, &mut differences);
        }
        differences
    }

    /// Whether a total agrees with `sum`, with or without the rows that were set aside.
    fn agrees(&self, number: usize, sum: Tally) -> bool {
        let total = &self.rows.totals[number];
        let earlier = number.checked_sub(1).map_or(Tally::default(), |last| self.rows.totals[last].set_aside);
        let aside = [Tally::default(), total.set_aside.minus(earlier), self.rows.set_aside];
        aside.iter().any(|&aside| total.agrees(sum.plus(aside)))
    }

    /// A total that names nobody sums the whole table, or a run of blocks on one side of it.
    fn of_blocks(&self, above_rows: bool) -> Differences {
        let edges: Vec<usize> = [0].into_iter().chain(self.rows.breaks.iter().copied()).collect();
        let mut sums = vec![Tally::default()];
        for block in edges.windows(2) {
            sums.push((block[0]..block[1]).fold(sums[sums.len() - 1], |sum, at| sum.plus(self.tally(at))));
        }
        let whole = sums[sums.len() - 1];
        let difference = |(number, total): (usize, &Total)| {
            if self.parties[number].is_some() || self.agrees(number, whole) {
                return None;
            }
            let own = edges.partition_point(|&edge| edge < total.above);
            let mut runs: Box<dyn Iterator<Item = Tally>> = if is_grand(total) {
                Box::new(std::iter::empty())
            } else if above_rows {
                Box::new(sums[own + 1..].iter().take(SPAN).map(|later| later.minus(sums[own])))
            } else {
                let earlier = sums[..own].iter().rev().take(SPAN).chain(&sums[..own.min(1)]);
                Box::new(earlier.map(|&earlier| sums[own].minus(earlier)))
            };
            let nearest = runs.next().unwrap_or(whole);
            (!self.agrees(number, nearest) && !runs.any(|sum| self.agrees(number, sum))).then_some(nearest)
        };
        self.rows.totals.iter().enumerate().map(difference).collect()
    }

    /// A total that names a party sums all its rows, those so far, those since its last total, or those next to it.
    fn of_parties(&self, pattern: [bool; 4], above_rows: bool, differences: &mut Differences) {
        let (holdings, all) = (&self.rows.holdings, self.rows.holdings.positions.len());
        let numbered = self.parties.iter().enumerate().filter_map(|(number, party)| Some((number, (*party)?)));
        let mut totals: Vec<_> = numbered.filter(|(_, party)| party.pattern() == pattern).collect();
        if above_rows {
            totals.reverse();
        }
        let mut sums = HashMap::with_capacity(totals.len());
        sums.extend(totals.iter().map(|&(_, party)| (party, [Tally::default(); 2])));
        let (mut passed, mut run) = (0, (Party::default(), Tally::default()));
        let mut pass_to = |end: usize, sums: &mut HashMap<Party, [Tally; 2]>| {
            for at in (passed..end).map(|step| if above_rows { all - 1 - step } else { step }) {
                let (party, tally) = (holdings.party_of(at, pattern), self.tally(at));
                run = (party, if run.0 == party { run.1.plus(tally) } else { tally });
                sums.entry(party).and_modify(|sums| *sums = sums.map(|sum| sum.plus(tally)));
            }
            passed = end;
            run
        };
        for &(number, party) in &totals {
            let above = self.rows.totals[number].above;
            let (neighbour, run) = pass_to(if above_rows { all - above } else { above }, &mut sums);
            let [so_far, since] = sums.entry(party).or_default();
            let near = [*so_far, *since, if neighbour == party { run } else { *since }];
            let agrees = near.iter().any(|&sum| sum != Tally::default() && self.agrees(number, sum));
            differences[number] = (!agrees).then_some(*since);
            *since = Tally::default();
        }
        pass_to(all, &mut sums);
        for (number, party) in totals {
            let [whole, _] = sums[&party];
            let stated = differences[number].filter(|_| !self.agrees(number, whole));
            differences[number] = stated.map(|since| if since == Tally::default() { whole } else { since });
        }
    }
}
