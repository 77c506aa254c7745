//! Totals and subtotals, checked against the rows that they sum: a difference means that a row was lost.

use super::findings::{Findings, Topic};
use super::holdings::Holdings;
use super::row::Tally;
use super::words::{is_among, words};
use crate::problem::quoted;

const CHECKED: Topic = Topic::info("totals_checked", "Totals that agree with their rows");
const TOTAL_WORDS: &str = "total totals subtotal subtotals grandtotal totaal subtotaal sum";
const FILLER: &str = "sub grand net nett gross overall for of all the report page member members client clients account \
                      contract contracts series position positions open quantity qty long longs short shorts";
/// How many sections a total may span, short of the whole table. It keeps the check linear in the rows.
const SPAN: usize = 2_000;
/// How many rows may be visited for totals that name a member, client or contract out of place.
const VISITS: usize = 200_000_000;

/// A quick test that lets nearly every row by.
#[inline]
pub fn mentions_total(text: &str) -> bool {
    let bytes = text.as_bytes();
    let mut at = 0;
    while at + 4 < bytes.len() {
        if bytes[at] | 0x20 == b't' && bytes[at + 1] | 0x20 == b'o' {
            return words(text).any(|word| is_among(word, TOTAL_WORDS));
        }
        at += 1;
    }
    matches!(bytes, [b'S' | b's', b'U' | b'u', b'M' | b'm'] | [b'S' | b's', b'u', b'm', b' ' | b':', ..])
}

/// What is left of a label such as "Total for ABC:" without its own words. It is empty for a plain "Grand total".
pub fn subject(label: &str) -> &str {
    let is_own = |word: &str| words(word).all(|word| is_among(word, TOTAL_WORDS) || is_among(word, FILLER));
    let mut rest = label;
    while let Some((_, after)) = rest.split_once(' ').filter(|(first, _)| is_own(first)) {
        rest = after;
    }
    while let Some((before, _)) = rest.rsplit_once(' ').filter(|(_, last)| is_own(last)) {
        rest = before;
    }
    if is_own(rest) { "" } else { rest.trim_matches([':', '(', ')']) }
}

/// A place between two rows.
#[derive(Clone, Copy, Default)]
struct Mark {
    rows: usize,
    sum: Tally,
}

/// What a total row states.
pub struct Total {
    pub line: usize,
    pub label: String,
    /// The members, clients and contracts that it names.
    pub names: Vec<String>,
    pub net: Option<i64>,
    pub long: Option<i64>,
    pub short: Option<i64>,
    /// The column holds quantities without signs, so a spreadsheet's SUM adds the shorts.
    pub may_be_gross: bool,
}

impl Total {
    /// Moves the figure of "Total long" or "Total short" to its side.
    pub fn sided(mut self, short: Option<bool>) -> Self {
        match short {
            Some(true) if self.short.is_none() => self.short = self.net.take(),
            Some(false) if self.long.is_none() => self.long = self.net.take(),
            _ => {}
        }
        self
    }

    fn agrees(&self, sum: Tally) -> bool {
        self.net.is_none_or(|net| net == sum.net() || self.may_be_gross && net == sum.long + sum.short)
            && self.long.is_none_or(|long| long == sum.long)
            && self.short.is_none_or(|short| short.abs() == sum.short)
    }

    fn difference(&self, sum: Tally) -> String {
        let figures = [
            (self.long, sum.long, " long"),
            (self.short.map(i64::abs), sum.short, " short"),
            (self.net, sum.net(), ""),
        ];
        let (stated, found, side) = figures
            .into_iter()
            .find_map(|(stated, found, side)| Some((stated.filter(|&stated| stated != found)?, found, side)))
            .unwrap_or_default();
        let mend = "A row may have been lost: copy the whole table again, or mend the total.";
        match self.label.as_str() {
            "" => format!(
                "This row names no account, so it is read as a total. It says {stated}{side}, but its rows add up to {found}. {mend} If it is a position, fill in its member and client."
            ),
            label => format!("The total {} says {stated}{side}, but its rows add up to {found}. {mend}", quoted(label)),
        }
    }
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
        tally.net() != 0 && self.marks.last().into_iter().chain([&Mark::default()]).any(sums)
    }

    pub fn check(mut self, holdings: &Holdings, findings: &mut Findings) {
        self.mark();
        // A report puts its subtotals all below their rows, or all above.
        let mut differing = self.differing(false);
        let opens_with_total = self.totals.first().is_some_and(|&(_, at)| self.marks[at].rows == 0);
        let above = Some(true).filter(|_| opens_with_total).map(|above| self.differing(above));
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
