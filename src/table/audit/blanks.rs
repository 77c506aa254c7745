//! Blank cells that follow filled ones, as in a pivot table.

use super::case::Case;
use crate::table::choices::Role;
use crate::table::question::{Answer, Doubt};
use crate::table::rows::Label;

pub fn doubt(case: &Case<'_>) -> Option<Doubt> {
    let labels: Vec<_> = case.rows.blanks.as_in_pivot().collect();
    let leads = |label: &&&Label| match label.role {
        // A member's own position is mostly in a series that a client has too, or is the one row of its sort.
        Role::Client => 2 * label.doubles < label.blanks && (label.blanks > 1 || !case.layout.fills(Role::Member)),
        Role::Member | Role::Contract | Role::Expiry | Role::Instrument | Role::Side => true,
        Role::Underlying => !case.layout.has(Role::Contract),
        _ => false,
    };
    let leader = labels.iter().find(leads).filter(|_| !case.choices.confirms("blanks"))?;
    let columns: Vec<_> = labels.iter().map(|label| label.column).collect();
    let message = format!(
        "Line {} leaves {} blank under a filled cell, as a pivot table does.",
        leader.first,
        case.layout.name(leader.column)
    );
    let fill = Answer::new(format!("Blanks in {} repeat the cell above", case.layout.names(&columns, " and ")));
    let fill = columns.iter().fold(fill, |answer, column| answer.set("fill_down", column + 1));
    let blank =
        if leader.role == Role::Client { "A blank client is the member's own account" } else { "They are blank" };
    let blank = Answer::new(blank).confirm("blanks");
    // Subtotals that the blanks throw out may agree once they are filled in.
    let is_refused = case.rows.findings.has_problems() && !case.rows.totals.is_empty();
    let is_likely = match leader.role {
        // A pivot table names a client once, and leaves out a member that repeats too.
        Role::Client => {
            leader.blanks > 1 && leader.groups <= case.rows.holdings.clients() && !case.layout.fills(Role::Member)
        }
        Role::Instrument => leader.blanks > 1,
        _ => true,
    };
    Some(Doubt::between(message, blank, fill, is_likely || is_refused))
}
