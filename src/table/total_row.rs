//! Telling a total from a position, and reading what it states.

use super::choices::Role;
use super::convention::Conventions;
use super::holdings::Holdings;
use super::records::Record;
use super::row::{Row, Tally, is_figure};
use super::survey::Shape;
use super::words::{is_among, is_short, words};
use crate::problem::quoted;

const TOTAL_WORDS: &str = "total totals subtotal subtotals grandtotal totaal subtotaal sum";
const FILLER: &str = "sub grand net nett gross overall for of all the report page member members client clients \
                      account contract contracts series position positions open quantity qty long longs short shorts";
const NAMES: [Role; 3] = [Role::Member, Role::Client, Role::Contract];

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
#[inline(never)]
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

/// The label of a total row. A client called Total Capital is no total.
#[inline]
pub fn total_label<'a>(record: &'a Record<'_>, row: &Row<'a>, shape: &Shape, holdings: &Holdings) -> Option<&'a str> {
    let label = if row.get(Role::Client).is_empty() || NAMES.iter().any(|&role| shape.lacks(row, role)) {
        record.filled().find(|cell| mentions_total(cell))?
    } else {
        row.get(*NAMES.iter().find(|&&role| mentions_total(row.get(role)))?)
    };
    confirmed(label, record, row, shape, holdings)
}

#[inline(never)]
fn confirmed<'a>(
    label: &'a str,
    record: &Record<'_>,
    row: &Row<'_>,
    shape: &Shape,
    holdings: &Holdings,
) -> Option<&'a str> {
    let names = NAMES.map(|role| row.get(role));
    if !["", label].contains(&row.get(Role::Account)) {
        return None;
    }
    let is_alone = names.iter().all(|name| ["", label].contains(name));
    let is_no_position = shape.lacks(row, Role::Contract)
        || is_alone && (shape.fills(Role::Member) || record.cells.len() < shape.columns.len());
    let is_total = match subject(label) {
        _ if is_no_position => true,
        // SUM may well be a code.
        "" => is_alone || !is_among(label, "sum"),
        name => names.contains(&label) && holdings.party(name).is_some() && holdings.party(label).is_none(),
    };
    is_total.then_some(label)
}

/// What a total row states.
pub struct Total {
    pub line: usize,
    pub label: String,
    /// The members, clients and contracts that it names.
    pub names: Vec<String>,
    net: Option<i64>,
    long: Option<i64>,
    short: Option<i64>,
    /// Beside a side, quantities have no sign, so a spreadsheet's SUM adds the shorts.
    may_be_gross: bool,
}

impl Total {
    /// `None` where it states no number of contracts.
    pub fn read(
        mut label: &str,
        record: &Record<'_>,
        row: &Row<'_>,
        shape: &Shape,
        conventions: &mut Conventions,
    ) -> Result<Option<Self>, String> {
        let mut row = row.clone();
        // "Total: 11" and "Total,11" are typed without regard to the columns.
        if record.cells.len() < shape.columns.len() && !row.has_figure() {
            let last = record.filled().last().unwrap_or_default();
            let mut gaps = last.match_indices([' ', ':', '=']).map(|(at, _)| at + 1);
            if let Some(at) = Some(0).filter(|_| is_figure(last)).or_else(|| gaps.find(|&at| is_figure(&last[at..]))) {
                row = Row::blank(row.line);
                row.set(Role::Position, &last[at..]);
                label = label.strip_suffix(&last[at..]).unwrap_or(label).trim_end();
                row.set(Role::Member, label);
            }
        }
        let [net, long, short] = Role::COUNTS.map(|role| row.count(role, conventions));
        let (mut net, mut long, mut short) = (net?, long?, short?);
        if net.or(long).or(short).is_none() {
            return Ok(None);
        }
        let says = |list| words(label).any(|word| is_among(word, list));
        let side = is_short(row.get(Role::Side));
        if short.is_none() && (says("short shorts") || side == Some(true)) {
            short = net.take();
        } else if long.is_none() && (says("long longs") || side == Some(false)) {
            long = net.take();
        }
        let names =
            NAMES.iter().map(|&role| row.get(role)).map(|name| if name == label { subject(name) } else { name });
        Ok(Some(Self {
            line: row.line,
            label: label.to_owned(),
            names: names.filter(|name| !name.is_empty()).map(str::to_owned).collect(),
            net,
            long,
            short: short.map(i64::abs),
            may_be_gross: shape.has(Role::Side) || says("gross"),
        }))
    }

    pub fn agrees(&self, sum: Tally) -> bool {
        self.first_difference(sum).is_none()
    }

    /// The figure stated, the figure found, and their side.
    fn first_difference(&self, sum: Tally) -> Option<(i64, i64, &'static str)> {
        let net = self.net.filter(|&net| !(self.may_be_gross && net == sum.long + sum.short));
        let figures = [(self.long, sum.long, " long"), (self.short, sum.short, " short"), (net, sum.net(), "")];
        figures
            .into_iter()
            .find_map(|(stated, found, side)| Some((stated.filter(|&stated| stated != found)?, found, side)))
    }

    pub fn difference(&self, sum: Tally) -> String {
        let (stated, found, side) = self.first_difference(sum).unwrap_or_default();
        let difference = format!("says {stated}{side}, but its rows add up to {found}. A row may have been lost");
        match self.label.as_str() {
            "" => format!("This row is read as a total. It {difference}. If it is a position, fill in its codes."),
            label => format!("The total {} {difference}: copy the table again, or mend the total.", quoted(label)),
        }
    }
}
