//! Totals and subtotals, checked against the rows that they sum: a difference means that a row was lost.

use super::findings::{Findings, Topic};
use super::holdings::Holdings;
use super::row::Tally;
use super::total_row::Total;
use super::words::{is_among, words};

const CHECKED: Topic = Topic::info("totals_checked", "Totals that agree with their rows");
/// How many sections a total may span, short of the whole table. It keeps the check linear in the rows.
const SPAN: usize = 1_000;
/// How many rows may be visited for totals that name a member, client or contract out of place.
const VISITS: usize = 200_000_000;

/// A place between two rows.
#[derive(Clone, Copy, Default)]
struct Mark {
    rows: usize,
    sum: Tally,
}

#[derive(Default)]
pub struct Totals {
    here: Mark,
    /// Where sections begin and end, after the top of the table.
    marks: Vec<Mark>,
    /// Each with the number of marks above its own.
    totals: Vec<(Total, usize)>,
}

impl Totals {
    #[inline]
    pub fn count(&mut self, tally: Tally) {
        self.here = Mark { rows: self.here.rows + 1, sum: self.here.sum.plus(tally) };
    }

    pub fn len(&self) -> usize {
        self.totals.len()
    }

    /// Ends a section here.
    pub fn mark(&mut self) {
        if self.marks.last().is_none_or(|last| last.rows < self.here.rows) {
            self.marks.push(self.here);
        }
    }

    pub fn add(&mut self, total: Total) {
        self.mark();
        self.totals.push((total, self.marks.len() - 1));
    }

    /// Whether `tally` is the sum of at least `rows` rows: those of this section, or all so far.
    pub fn is_sum(&self, tally: Tally, rows: usize) -> bool {
        let sums =
            |from: &Mark| self.here.rows - from.rows >= rows && self.here.sum.minus(from.sum).net() == tally.net();
        tally.net() != 0 && (sums(&Mark::default()) || self.marks.last().is_some_and(sums))
    }

    pub fn check(mut self, holdings: &Holdings, findings: &mut Findings) {
        self.mark();
        // A report puts its subtotals all below their rows, or all above.
        let mut differing = self.differing(false);
        let opens_with_total = self.totals.first().is_some_and(|&(_, at)| self.marks[at].rows == 0);
        let above = opens_with_total.then(|| self.differing(true));
        let count = |sums: &[Option<Tally>]| sums.iter().flatten().count();
        if let Some(above) = above.filter(|above| count(above) <= count(&differing)) {
            differing = above;
        }
        let mut visits = 0;
        for ((total, _), sum) in self.totals.iter().zip(differing) {
            let named = sum.filter(|_| visits < VISITS && !total.names.is_empty()).and_then(|_| {
                visits += holdings.rows.len();
                sum_of_named(total, holdings)
            });
            match sum.filter(|_| !named.is_some_and(|sum| total.agrees(sum))) {
                Some(sum) => findings.refuse(total.line, total.difference(sum)),
                None => {
                    findings.note(CHECKED, total.line, if total.label.is_empty() { "no label" } else { &total.label })
                }
            }
        }
    }

    /// For each total that no run of sections on one side of it adds up to, the sum of the nearest.
    fn differing(&self, above_rows: bool) -> Vec<Option<Tally>> {
        let top = [Mark::default()];
        let check = |(total, at): &(Total, usize)| {
            let own = self.marks[*at];
            if total.agrees(self.here.sum) {
                return None;
            }
            if words(&total.label).any(|word| is_among(word, "grand grandtotal")) {
                return Some(self.here.sum);
            }
            let (mut later, mut earlier) =
                (self.marks[at + 1..].iter(), self.marks[..*at].iter().rev().take(SPAN).chain(&top));
            let others: &mut dyn Iterator<Item = &Mark> = if above_rows { &mut later } else { &mut earlier };
            let mut nearest = None;
            for other in others.take(SPAN + 1).filter(|other| other.rows != own.rows) {
                let sum = if above_rows { other.sum.minus(own.sum) } else { own.sum.minus(other.sum) };
                if total.agrees(sum) {
                    return None;
                }
                nearest.get_or_insert(sum);
            }
            Some(nearest.unwrap_or(self.here.sum))
        };
        self.totals.iter().map(check).collect()
    }
}

/// The sum of the rows of whatever a total names, wherever they stand.
fn sum_of_named(total: &Total, holdings: &Holdings) -> Option<Tally> {
    let parties: Vec<_> = total.names.iter().map(|name| holdings.party(name)).collect::<Option<_>>()?;
    let named = holdings.rows.iter().filter(|row| parties.iter().all(|&party| holdings.is_of(row, party)));
    Some(named.fold(Tally::default(), |sum, row| sum.plus(Tally::of(row.count))))
}
