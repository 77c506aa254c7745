//! Rows that were read as positions, but sum their neighbours and do not look like them.

use super::case::Case;
use crate::problem::quoted;
use crate::spelling::text::{is_among, words};
use crate::table::choices::Role;
use crate::table::findings::Topic;
use crate::table::layout::Layout;
use crate::table::profile::{mentions_total, total_subject};
use crate::table::question::{Answer, Doubt};
use crate::table::rows::Holdings;

const MAY_BE_TOTAL: Topic =
    Topic::warning("may_be_total", "A row that sums others may be a total or a position. Check");

const STATISTICS: &str = "count average avg mean median max min maximum minimum longs shorts gross";

pub struct Sum {
    pub position: usize,
    /// Its own words say so.
    is_labelled: bool,
}

/// The rows since some point: how many, and their net.
#[derive(Clone, Copy, Default)]
struct Run {
    rows: usize,
    net: i64,
}

/// In order. A row may sum those above it, or those below.
pub fn find(holdings: &Holdings, breaks: &[usize], layout: &Layout) -> Vec<Sum> {
    // A row that says what kind of account it is, is no total.
    let all = if layout.fills(Role::Account) { 0 } else { holdings.positions.len() };
    let mut sums = scan(holdings, 0..all, breaks.iter().copied());
    sums.extend(scan(holdings, (0..all).rev(), breaks.iter().rev().skip(1).map(|above| above - 1)));
    for &end in breaks.iter().filter(|_| all > 0) {
        let is_statistic = |&at: &usize| is_among(holdings.codes(at)[1], STATISTICS);
        sums.extend(
            (2..end).rev().take(6).take_while(is_statistic).map(|position| Sum { position, is_labelled: true }),
        );
    }
    sums.sort_unstable_by_key(|sum| (sum.position, !sum.is_labelled));
    sums.dedup_by_key(|sum| sum.position);
    if sums.iter().all(|sum| sum.is_labelled) {
        return sums;
    }
    // Any row may equal a sum by chance. It is suspect only if every row with a code of its shape does.
    let shape = |position| shape(holdings.codes(position)[1]);
    let found: Vec<_> = sums.iter().map(|sum| sum.position).collect();
    let others = || (0..all).filter(|position| found.binary_search(position).is_err());
    let mut is_odd = [None; SHAPES];
    sums.retain(|sum| {
        let own = shape(sum.position);
        let mut is_odd = || *is_odd[own].get_or_insert_with(|| others().all(|other| shape(other) != own));
        sum.is_labelled || layout.fills(Role::Client) && found.len() < all && is_odd()
    });
    sums
}

/// `starts` are the positions that open a block, in the order of the scan.
fn scan(holdings: &Holdings, order: impl Iterator<Item = usize>, starts: impl Iterator<Item = usize>) -> Vec<Sum> {
    let (mut sums, mut starts) = (Vec::new(), starts.peekable());
    // The whole table, the block, the member's rows and the series' rows.
    let mut runs = [Run::default(); 4];
    let mut last = None;
    for at in order {
        let position = holdings.positions[at];
        let longest = runs.iter().filter(|run| run.net == position.count && run.net != 0).map(|run| run.rows).max();
        let is_labelled = longest.is_some_and(|rows| holdings.codes(at).into_iter().any(|code| labels_sum(code, rows)));
        if is_labelled || longest > Some(1) {
            sums.push(Sum { position: at, is_labelled });
        }
        let is_odd = |last: usize| shape(holdings.codes(at)[1]) != shape(holdings.codes(last)[1]);
        let is_sum = is_labelled || longest > Some(1) && last.is_some_and(is_odd);
        let before = last.map_or(position, |last| holdings.positions[last]);
        let ends = [
            false,
            starts.next_if_eq(&at).is_some(),
            before.member != position.member,
            before.series != position.series,
        ];
        for (number, (run, ends)) in runs.iter_mut().zip(ends).enumerate() {
            if ends || is_sum && number > 0 {
                *run = Run::default();
            }
            if !is_sum {
                *run = Run { rows: run.rows + 1, net: run.net + position.count };
            }
        }
        last = if is_sum { last } else { Some(at) };
    }
    sums
}

/// Any row may equal the one before it, so that takes a plainer label than a sum of several `rows` does.
fn labels_sum(code: &str, rows: usize) -> bool {
    if rows > 1 { says_sum(code) || mentions_total(code) } else { says_sum(code) && words(code).count() > 1 }
}

fn says_sum(code: &str) -> bool {
    const WORDS: &str = "carried brought forward fwd balance bal b c f bf cf all accounts aggregate combined summary \
                         overall consolidated net nett tot ttl result everyone";
    let is_said = code.len() > 2 && words(code).all(|word| is_among(word, WORDS) || total_subject(word).is_empty());
    is_said && words(code).next().is_some()
}

const SHAPES: usize = 5;

/// Blank, or by whether it has digits and spaces.
fn shape(code: &str) -> usize {
    let has_digit = code.bytes().any(|byte| byte.is_ascii_digit());
    if code.is_empty() { 4 } else { usize::from(has_digit) + 2 * usize::from(code.contains(' ')) }
}

pub fn doubt(sums: &[Sum], case: &Case<'_>) -> Option<Doubt> {
    let sum = sums.iter().find(|sum| sum.is_labelled).or(sums.first()).filter(|_| case.choices.skip_sums.is_none())?;
    let place = format!("line {} {}", case.line(sum.position), quoted(&case.record(sum.position).joined()));
    let message = format!("The figure on {place} seems to sum up other rows.");
    let total = Answer::new("Such a row is a total").set("skip_sums", true);
    let position = Answer::new("Such a row is a position").set("skip_sums", false);
    Some(Doubt::between(message, position, total, sum.is_labelled).noted(MAY_BE_TOTAL.about(&place)))
}
