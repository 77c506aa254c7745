//! Cells that were read, but not wholly understood.

use super::case::Case;
use crate::problem::quoted;
use crate::table::choices::Role;
use crate::table::layout::names_positions;
use crate::table::profile::{Like, whole};
use crate::table::question::{Answer, Doubt, Meanwhile};

pub fn doubts(case: &Case<'_>) -> impl Iterator<Item = Doubt> {
    [unread_code(case), shares(case), damaged_code(case), signed_clients(case), other_table(case)].into_iter().flatten()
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
    let is_right = |around: &[u8]| matches!(around, [b'0'..=b'9', b'C' | b'P', b'0'..=b'9']);
    // An option is never read as a future.
    let is_option = gaps.kind && part.as_bytes().windows(3).any(is_right);
    let meanwhile = if is_option { Meanwhile::Refuse } else { Meanwhile::Keep };
    Some(meanwhile.ask(message, [Answer::new("It is only part of the contract's name").confirm("code")]))
}

fn shares(case: &Case<'_>) -> Option<Doubt> {
    let (line, says) = case.rows.shares.as_ref().filter(|_| case.choices.skip_shares.is_none())?;
    let message = format!("Rows from line {line} on are {}: plain shares, which are no derivative.", quoted(says));
    let answers = [("Leave them out", true), ("They are derivatives", false)];
    let answers = answers.map(|(label, skip)| Answer::new(label).set("skip_shares", skip));
    Some(if case.len() == 0 { Meanwhile::Refuse } else { Meanwhile::Keep }.ask(message, answers))
}

fn damaged_code(case: &Case<'_>) -> Option<Doubt> {
    let line = case.rows.holdings.damaged.filter(|_| !case.choices.confirms("damage"))?;
    let message = format!(
        "A code on line {line} seems to have lost characters, so two accounts may now look like one. If so, export \
         the codes as text."
    );
    Some(Meanwhile::Keep.ask(message, [Answer::new("The codes are as they should be").confirm("damage")]))
}

/// Beside "House", a column headed "Client" may be the clients' contracts.
fn signed_clients(case: &Case<'_>) -> Option<Doubt> {
    let is_numbered =
        |&at: &usize| case.layout.columns[at].evidence.like == Like::Wholes && !case.layout.columns[at].evidence.chosen;
    let column = case.layout.column_of(Role::Client).filter(is_numbered).filter(|_| !case.layout.has(Role::Account))?;
    let (_, cell) = case.sampled(column).find(|(_, cell)| whole(cell).is_some_and(|number| number < 0))?;
    let message =
        format!("{} holds {}, which is more like a position than a code.", case.layout.name(column), quoted(cell));
    Some(Meanwhile::Keep.ask(message, [Role::Client, Role::Position].map(|role| case.as_role(column, role))))
}

fn other_table(case: &Case<'_>) -> Option<Doubt> {
    let tag = case.layout.shape.tag.as_ref().filter(|tag| !names_positions(tag) && !case.choices.confirms("table"))?;
    let message = format!("The statement's table {} was read, though its name does not say positions.", quoted(tag));
    Some(Meanwhile::Keep.ask(message, [Answer::new("It holds the positions").confirm("table")]))
}
