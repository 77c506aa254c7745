//! Which of a notice's dates are the last day to trade and the ex-date.

use std::ops::Range;

use super::text::{Text, Value};
use super::{Claim, best};
use crate::engine::Date;

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Ldt,
    ExDate,
    /// Positions are taken at the close of LDT, so these words name that day where nothing else does.
    Close,
    /// The day that the adjustment takes effect, likewise.
    Effective,
    Other,
}

const LABELS: [(Role, &str); 5] = [
    (
        Role::Ldt,
        "ldt|last day to trade|last date to trade|last trading day|last trading date|last day of trade|\
         last day of trading|last day for trading|last trade date|last cum|cum date",
    ),
    (Role::ExDate, "ex date|ex . date|exdate|ex day|ex"),
    (Role::Close, "close of business|close of trade|close of trading|the close"),
    (Role::Effective, "effective date|effective|with effect|takes effect|take effect"),
    (Role::Other, "record date|payment date|pay date|listing date|closing date|closes|opens|dated|expiry|date :"),
];
/// Between a label and a date, these show that the date is some other day's.
const UNLINKING: &str = "before|after|prior|by|until|+|positions|held|letters|nil|nominate|nominations|announced";
/// All that may stand between a date and the label that follows it.
const LINKING: &str = ",|-|:|(|'|the|is|being|which|as|will|be";
const WEEKDAYS: &str = "monday|tuesday|wednesday|thursday|friday|mon|tue|tues|wed|thu|thur|thurs|fri";

/// The last day to trade and the ex-date.
pub fn find(text: &Text) -> [Option<Claim<Date>>; 2] {
    let claims = pair_with_labels(text);
    let of =
        |role| claims.iter().filter(|claim| claim.value.0 == role).map(|claim| claim.with(claim.value.1)).collect();
    match [best([of(Role::Ldt), of(Role::Close)]), best([of(Role::ExDate), of(Role::Effective)])] {
        // One of them is misread or misprinted, and nothing says which.
        [Some(ldt), Some(ex_date)] if ldt.value >= ex_date.value => [None, None],
        dates => dates,
    }
}

fn pair_with_labels(text: &Text) -> Vec<Claim<(Role, Date)>> {
    let mut claims = Vec::new();
    // Labels since the last date. Several wait together in the heading row of a table.
    let mut waiting: Vec<Claim<Role>> = Vec::new();
    let mut next = 0;
    for at in text.stated() {
        if at < next {
            continue;
        }
        if let Some(label) = label(text, at) {
            next = label.tokens.end;
            wait(text, &mut waiting, label);
        } else if let Value::Date(_) = text.value(at) {
            let (pairs, end) = label_dates(text, at, &std::mem::take(&mut waiting));
            next = end;
            for (label, date) in pairs {
                if let Value::Date(day) = text.value(date) {
                    let tokens = label.tokens.start.min(date)..label.tokens.end.max(date + 1);
                    claims.push(Claim { value: (label.value, day), tokens });
                }
            }
        }
    }
    claims
}

fn label(text: &Text, at: usize) -> Option<Claim<Role>> {
    let claim = LABELS.iter().find_map(|&(value, names)| Some(Claim { value, tokens: at..text.phrase(at, names)? }))?;
    let of_positions = || text.any(text.before(at, 12), "positions|position|held|open");
    let other_day = text.any(text.before(at, 2), "before|after|prior|following|by");
    Some(if other_day || (claim.value == Role::Close && !of_positions()) { claim.with(Role::Other) } else { claim })
}

fn wait(text: &Text, waiting: &mut Vec<Claim<Role>>, label: Claim<Role>) {
    let start = label.tokens.start;
    match waiting.last_mut() {
        // "Last day to trade (LDT)" is one label.
        Some(last) if last.value == label.value && start <= last.tokens.end + 2 => last.tokens.end = label.tokens.end,
        Some(last) if (last.tokens.end..start).all(|at| text.is(at, ")|,|and|the|/")) => waiting.push(label),
        _ => *waiting = vec![label],
    }
}

/// The label of the date at `at`, or of each in a row of dates, and where they end.
fn label_dates(text: &Text, at: usize, waiting: &[Claim<Role>]) -> (Vec<(Claim<Role>, usize)>, usize) {
    let following = label_after(text, at);
    let bracketed = text.is(at + 1, "(");
    let linked = waiting.last().filter(|label| links(text, label.tokens.end..at));
    if let Some(label) = following.filter(|_| bracketed || linked.is_none()) {
        let end = label.tokens.end;
        return (vec![(label, at)], end);
    }
    let Some(last) = linked else { return (Vec::new(), at + 1) };
    let is_date = |&at: &usize| matches!(text.value(at), Value::Date(_));
    let row =
        (at..text.after(at, 20).end).take_while(|at| is_date(at) || text.is(*at, ",|and") || text.is(*at, WEEKDAYS));
    let row: Vec<usize> = row.filter(is_date).collect();
    match row[..] {
        [_] => (vec![(last.clone(), at)], at + 1),
        [.., end] if row.len() == waiting.len() => (waiting.iter().cloned().zip(row).collect(), end + 1),
        _ => (Vec::new(), at + 1),
    }
}

fn links(text: &Text, between: Range<usize>) -> bool {
    between.len() <= 20 && text.together(between.start - 1, between.end) && !text.any(between, UNLINKING)
}

/// As in "13 June 2018 (Ex-Date)" or "12 June 2018, the last day to trade".
fn label_after(text: &Text, date: usize) -> Option<Claim<Role>> {
    let start = text.after(date, 6).find(|&at| !text.is(at, LINKING) && !text.is(at, WEEKDAYS))?;
    let label = label(text, start)?;
    // On a new line or before a colon, it introduces the next date.
    let introduces = text.tokens[date + 1].opens_line() || text.is(label.tokens.end, ":|is|will");
    (text.is(date + 1, "(") || !introduces).then_some(label)
}
