//! Which column, if any, says which positions are short.

use crate::problem::quoted;
use crate::spelling::number::Number;
use crate::spelling::text::{is_among, mentions};
use crate::table::audit::case::Case;
use crate::table::choices::Role;
use crate::table::layout::{Column, Heading, Subject};
use crate::table::profile::{Kind, Like, is_short, whole};
use crate::table::question::{Answer, Doubt, Meanwhile};
use crate::table::rows::Values;

fn each_as_short(case: &Case<'_>, values: &Values) -> Vec<Answer> {
    let short = |text| {
        Answer { label: format!("{} is short", quoted(text)), ..case.as_role(values.column, Role::Side) }
            .set("short_side", text)
    };
    let may_be_short = |text: &&str| text.len() < 100 && (is_short(text) != Some(false) || whole(text).is_some());
    values.texts().filter(may_be_short).map(short).collect()
}

pub fn doubt(case: &Case<'_>, values: &Values) -> Option<Doubt> {
    let column = &case.layout.columns[values.column];
    let evidence = &column.evidence;
    let has_two = values.seen.len() + usize::from(values.seen.len() == 1 && case.has_blanks(values)) == 2;
    let is_mark = match evidence.like {
        Like::Wholes => values.texts().all(|text| is_among(text, "-1 0 1 +1 2 -")),
        Like::Codes | Like::Text => !evidence.names || values.texts().all(|text| text.len() <= 8),
        Like::Kinds => values.texts().any(|text| text.len() == 1 || Kind::parse(text).is_none()),
        like => like == Like::Sides || like == Like::Blank,
    };
    let is_hinted = match evidence.hint {
        Some(Role::Side) => !values.texts().all(|text| is_short(text) == Some(false)),
        // A flag, such as "Is short".
        _ => is_mark && !evidence.moves_position && Heading::of(&column.heading).names_side(),
    };
    // Yes and no answer their heading, which then has to name a side. Debit and credit need none.
    let is_open = matches!(evidence.subject, Subject::Unknown | Subject::Type)
        && evidence.hint.is_none_or(|hint| hint == Role::Instrument)
        && !values.texts().all(|text| is_among(text, "y n yes no true false"))
        || values.texts().all(|text| is_among(text, "dr cr debit credit"));
    let says_short = values.texts().any(|text| is_short(text) == Some(true)) && !values.has_more;
    let meanwhile =
        if evidence.hint == Some(Role::Side) && values.seen.len() == 2 { Meanwhile::Refuse } else { Meanwhile::Keep };
    (is_hinted || is_open && is_mark && (has_two || says_short)).then(|| {
        let message = format!("No position has a sign, and {}. It could say which are short.", case.holds(values));
        case.ask_of(values.column, meanwhile, message, each_as_short(case, values))
    })
}

/// A side column in words of its own.
pub fn unknown_sides(case: &Case<'_>, values: &Values) -> Option<Doubt> {
    let is_unknown = values.seen.len() == 2 && values.texts().any(|text| is_short(text).is_none());
    let is_a_slip =
        values.texts().any(|text| is_short(text) == Some(true) || is_short(text).is_some() && whole(text).is_none());
    let message = format!("{}. Say which is short.", case.holds(values));
    (is_unknown && !is_a_slip && case.choices.short_side.is_none())
        .then(|| Meanwhile::Refuse.ask(message, each_as_short(case, values)))
}

/// A side column whose heading is about something else.
pub fn another_side(case: &Case<'_>) -> Option<Doubt> {
    let column =
        case.detected(Role::Side).filter(|&at| Heading::of(&case.layout.columns[at].heading).is_another_side())?;
    let (_, record) = case.sample.iter().find(|(_, record)| is_short(record.cell(column)) == Some(true))?;
    let message = format!(
        "Line {} is read as short for its {} under {}, which may not be the side of the position.",
        record.line,
        quoted(record.cell(column)),
        case.layout.name(column)
    );
    Some(Meanwhile::Keep.ask(message, [case.as_role(column, Role::Side), case.leave_out(column)]))
}

/// A remark that says short, or a position's worth that is negative.
pub fn in_other_cells(case: &Case<'_>) -> Option<Doubt> {
    let says_short = |cell: &str| mentions(cell, "short shorts") && !cell.to_lowercase().contains("term");
    let is_negative = |cell: &str| Number::parse(cell).is_some_and(|number| number.negative) && whole(cell) != Some(0);
    let (at, cell, line) = case.layout.columns_where(&Column::is_unused).into_iter().find_map(|at| {
        let Column { heading, evidence, .. } = &case.layout.columns[at];
        let is_multiple = |(count, cell): &(i64, &str)| {
            whole(cell).is_some_and(|value| *count == 0 || value % i128::from(*count) == 0)
        };
        let names_holder = evidence.is_spoken_for && matches!(evidence.hint, Some(Role::Client | Role::Member));
        let test: &dyn Fn(&str) -> bool = match evidence.like {
            Like::Text | Like::Codes | Like::Sides if !names_holder => &says_short,
            Like::Wholes | Like::Amounts if Heading::of(heading).is_worth() => &is_negative,
            Like::Wholes if evidence.subject == Subject::Unknown && case.sampled(at).all(|row| is_multiple(&row)) => {
                &is_negative
            }
            _ => return None,
        };
        let record = case.sample.iter().map(|(_, record)| record).find(|record| test(record.cell(at)))?;
        Some((at, record.cell(at), record.line))
    })?;
    let message = format!(
        "No position has a sign, yet line {line} has {} under {}. If that is a short, give it a minus sign.",
        quoted(cell),
        case.layout.name(at)
    );
    Some(case.ask_of(at, Meanwhile::Keep, message, Vec::new()))
}
