//! Cells that were read, but not wholly understood.

use super::case::Case;
use crate::engine::Date;
use crate::problem::quoted;
use crate::spelling::date::WrittenDate;
use crate::spelling::number::is_number;
use crate::spelling::text::{is_among, mentions};
use crate::table::choices::Role;
use crate::table::grid::Memo;
use crate::table::layout::names_positions;
use crate::table::profile::{Like, is_isin, whole};
use crate::table::question::{Answer, Doubt, Meanwhile};

pub fn doubts(case: &Case<'_>) -> impl Iterator<Item = Doubt> {
    [
        unread_code(case),
        shares(case),
        damaged_code(case),
        signed_clients(case),
        identifiers(case),
        two_underlyings(case),
        typed_months(case),
        other_table(case),
        unread_format(case),
    ]
    .into_iter()
    .flatten()
}

fn unread_code(case: &Case<'_>) -> Option<Doubt> {
    let gaps = &case.rows.holdings.gaps;
    let (line, code, part) = gaps.unread.as_ref().filter(|_| !case.choices.confirms("code"))?;
    let message = format!(
        "In the contract {} on line {line}, {} could be a strike or an expiry. If it is, write the code like \
         19MAR26 XYZ 60C, or give those columns.",
        quoted(code),
        quoted(part)
    );
    // An option is never read as a future.
    let meanwhile = if gaps.kind && is_like_option(code, part) { Meanwhile::Refuse } else { Meanwhile::Keep };
    Some(meanwhile.ask(message, [Answer::new("It is only part of the contract's name").confirm("code")]))
}

/// `SOL270318C60`, `SOL Jun 27 60 C` or `CALL SOL 60`.
fn is_like_option(code: &str, unread: &str) -> bool {
    let is_right = |around: &[u8]| matches!(around, [b'0'..=b'9', b'C' | b'P', b'0'..=b'9']);
    let mut pairs = code.split(' ').zip(code.split(' ').skip(1));
    unread.as_bytes().windows(3).any(is_right)
        || pairs.any(|(strike, right)| is_number(strike) && is_among(right, "c p"))
        || is_number(unread) && mentions(code, "call calls put puts")
}

fn shares(case: &Case<'_>) -> Option<Doubt> {
    let (line, says) = case.rows.shares.as_ref().filter(|_| case.choices.skip_shares.is_none())?;
    let message = format!("Rows from line {line} on are {}: plain shares, which are no derivative.", quoted(says));
    let answers = [("Leave them out", true), ("They are derivatives", false)];
    let answers = answers.map(|(label, skip)| Answer::new(label).set("skip_shares", skip));
    Some(if case.len() == 0 { Meanwhile::Refuse } else { Meanwhile::Keep }.ask(message, answers))
}

fn damaged_code(case: &Case<'_>) -> Option<Doubt> {
    let line = case.rows.holdings.damaged?;
    let message = format!(
        "A code on line {line} seems to have lost characters, so two accounts may now look like one. If so, export \
         the codes as text."
    );
    case.ask_to_confirm("damage", message, "The codes are as they should be")
}

/// Beside "House", a column headed "Client" may be the clients' contracts.
fn signed_clients(case: &Case<'_>) -> Option<Doubt> {
    let is_numbered = |&at: &usize| case.evidence(at).like == Like::Wholes;
    let column = case.detected(Role::Client).filter(is_numbered).filter(|_| !case.layout.has(Role::Account))?;
    let (_, cell) = case.sampled(column).find(|(_, cell)| whole(cell).is_some_and(|number| number < 0))?;
    let message =
        format!("{} holds {}, which is more like a position than a code.", case.layout.name(column), quoted(cell));
    Some(Meanwhile::Keep.ask(message, [Role::Client, Role::Position].map(|role| case.as_role(column, role))))
}

/// An ISIN or a system's own number shows no share, so no event would find its rows.
fn identifiers(case: &Case<'_>) -> Option<Doubt> {
    let column = case.detected(Role::Contract).filter(|_| case.lacks(Role::Underlying))?;
    let is_identifier = |cell: &str| is_isin(cell) || cell.len() > 5 && whole(cell).is_some();
    let (_, cell) = case.sampled(column).find(|(_, cell)| is_identifier(cell))?;
    let message = format!(
        "{} holds identifiers such as {}, which show no share. Add a column with the contract's code or the underlying.",
        case.layout.name(column),
        quoted(cell)
    );
    Some(Meanwhile::Keep.ask(message, [case.as_role(column, Role::Contract)]))
}

/// One contract on two shares, one of which its code shows.
fn two_underlyings(case: &Case<'_>) -> Option<Doubt> {
    let column = case.detected(Role::Underlying)?;
    let (line, contract, other) = case.rows.holdings.stray_underlying.as_ref()?;
    let message = format!(
        "By line {line}, {} is on {} as well as on the share that its code shows.",
        quoted(contract),
        quoted(other)
    );
    Some(Meanwhile::Keep.ask(message, [case.as_role(column, Role::Underlying), case.leave_out(column)]))
}

/// Excel takes a typed Mar26 for 26 March of this year, and only an .xlsx file tells that it did.
fn typed_months(case: &Case<'_>) -> Option<Doubt> {
    let column = case.layout.column_of(Role::Expiry)?;
    let mut dates = case.sampled(column).filter_map(|(_, cell)| WrittenDate::parse(cell)?.certain()).peekable();
    let first = *dates.peek()?;
    let is_typed = |date: Date| {
        let year = date.year % 100;
        date.day.is_some_and(|day| day > 21 && (year..=year + 2).contains(&day.into())) && date.month.is_multiple_of(3)
    };
    let message = format!(
        "The expiry {first} may be a month and year that a spreadsheet took for a day. If so, write it like 2026-03."
    );
    case.ask_to_confirm("dates", message, "The days are right").filter(|_| dates.all(is_typed))
}

fn unread_format(case: &Case<'_>) -> Option<Doubt> {
    let row = case.rows.memos.iter().find_map(|memo| if let Memo::Format(row) = memo { Some(row) } else { None })?;
    let message =
        format!("In the workbook, {row}. Formats are not read: if that one has a meaning, change the values.");
    case.ask_to_confirm("formats", message, "The values are right")
}

fn other_table(case: &Case<'_>) -> Option<Doubt> {
    let tag = case.layout.shape.tag.as_ref().filter(|tag| !names_positions(tag))?;
    let message = format!("The statement's table {} was read, though its name does not say positions.", quoted(tag));
    case.ask_to_confirm("table", message, "It holds the positions")
}
