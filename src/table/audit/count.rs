//! Whether the column that was read as the number of contracts is that, and all of it.

use foldhash::HashSet;

use super::case::{Case, each_as};
use crate::engine::Amount;
use crate::problem::quoted;
use crate::spelling::date::WrittenDate;
use crate::table::choices::Role;
use crate::table::grid::Record;
use crate::table::layout::{Column, Subject};
use crate::table::profile::{Like, is_expiry_like, whole};
use crate::table::question::{Answer, Doubt, Meanwhile};

pub fn doubts(case: &Case<'_>) -> impl Iterator<Item = Doubt> {
    let which = guessed(case).or_else(|| sum_of_others(case)).or_else(|| rivals(case));
    [which, spill(case).or_else(|| shifted(case)), days_across(case), implied_size(case), mixed_signs(case)]
        .into_iter()
        .flatten()
}

fn names_of_counts(case: &Case<'_>) -> String {
    let counts = case.layout.counts();
    case.layout.names(&counts[..counts.len().min(4)], " and ")
}

fn guessed(case: &Case<'_>) -> Option<Doubt> {
    let roles: Vec<_> = case.layout.columns.iter().map(|column| column.role).enumerate().collect();
    let order: Vec<_> = roles.iter().take(12).map(|(_, role)| role.label().to_lowercase()).collect();
    let why = if case.layout.header_row == 0 { "There is no header" } else { "No heading names the position" };
    let message = format!("{why}, so the columns were told by their cells: {}.", order.join(", "));
    let mut answers = vec![Answer::new("They are in that order").columns(&roles)];
    let codes = Role::CODES.map(|role| case.layout.column_of(role));
    if let [Some(member), Some(client), None] = codes {
        let shifted = [&[(member, Role::Client), (client, Role::Contract)], &roles[..]].concat();
        answers.push(Answer::new("The codes are the client and the contract").columns(&shifted));
    }
    (case.layout.shape.guessed && case.len() > 0).then(|| Meanwhile::Keep.ask(message, answers))
}

/// Other columns that could be the count. One that repeats it changes nothing.
fn rivals(case: &Case<'_>) -> Option<Doubt> {
    let mut rivals = case.layout.columns_where(&|column| column.evidence.rival);
    rivals.truncate(6);
    let mut alike = rivals.clone();
    for position in 0..case.len() {
        if alike.is_empty() {
            break;
        }
        let (record, count) = (case.record(position), i128::from(case.rows.holdings.positions[position].count));
        alike.retain(|&at| whole(record.cell(at)) == Some(count));
    }
    rivals.retain(|at| !alike.contains(at));
    let &first = rivals.first()?;
    let (names, counts) = (case.layout.names(&rivals, " or "), names_of_counts(case));
    let message = format!("The number of contracts could be in {names} as well as in {counts}.");
    let others = [case.layout.counts(), rivals.clone()].concat();
    let instead = |&at: &usize| case.as_role_instead(at, Role::Position, &others);
    let mut doubt = case.ask_of(first, Meanwhile::Keep, message, rivals.iter().map(instead).collect());
    doubt.question.answers[0] = Answer::new(format!("Count from {counts}")).columns(&each_as(Role::Ignore, &rivals));
    Some(doubt)
}

/// A net beside a column for each client, month or contract is no position.
fn sum_of_others(case: &Case<'_>) -> Option<Doubt> {
    let is_part = |column: &Column| {
        let evidence = &column.evidence;
        column.is_unused()
            && evidence.subject == Subject::Unknown
            && evidence.like == Like::Wholes
            && !evidence.hint.is_some_and(Role::is_count)
    };
    let parts = case.layout.columns_where(&is_part);
    let adds_up = |(count, record): &(i64, Record<'_>)| {
        parts.iter().map(|&at| whole(record.cell(at))).sum::<Option<i128>>() == Some((*count).into())
    };
    if parts.len() < 2 || case.len() == 0 || !case.sample.iter().all(adds_up) {
        return None;
    }

    let message = format!(
        "{} is the sum of {}. If those are different accounts or series, give each a row of its own.",
        names_of_counts(case),
        case.layout.names(&parts[..parts.len().min(4)], ", ")
    );

    Some(Meanwhile::Keep.ask(message, [Answer::new("The sum is the position").columns(&each_as(Role::Ignore, &parts))]))
}

/// A column of shares that is contracts times some other size than the default.
fn implied_size(case: &Case<'_>) -> Option<Doubt> {
    let size = |(count, cell): (i64, &str)| {
        let (count, shares) = (i128::from(count).abs(), whole(cell)?.abs());
        u32::try_from(shares / count).ok().filter(|size| shares % count == 0 && (2..=10_000).contains(size))
    };
    let may_be_shares = |column: &Column| {
        let evidence = &column.evidence;
        column.is_unused()
            && evidence.subject == Subject::Unknown
            && matches!(evidence.hint, Some(Role::Position | Role::Underlying))
    };
    let other_size = |column| {
        let sizes: Vec<_> = case.sampled(column).filter(|&(count, _)| count != 0).map(size).collect::<Option<_>>()?;
        let distinct = HashSet::from_iter(&sizes).len();
        let is_steady = distinct == 1 || 2 * distinct <= sizes.len();
        sizes.into_iter().find(|&size| is_steady && Amount::from(size) != case.choices.default_size)
    };
    let mut columns = case.layout.columns_where(&may_be_shares).into_iter().filter(|_| case.lacks(Role::Size));
    let (column, size) = columns.find_map(|column| Some((column, other_size(column)?)))?;
    let message = format!(
        "{} is {size} times the position, which could be the contract size. If so, set the default size, or add a size column.",
        case.layout.name(column)
    );
    Some(case.ask_of(column, Meanwhile::Keep, message, Vec::new()))
}

/// Shorts are written all with a sign or all without. With both, the column is a net of its own.
fn mixed_signs(case: &Case<'_>) -> Option<Doubt> {
    let column = case.detected(Role::Short)?;
    let has =
        |sign: i128| case.sampled(column).any(|(_, cell)| whole(cell).is_some_and(|count| count.signum() == sign));
    let message = format!("{} has figures with and without a minus sign.", case.layout.name(column));
    let all_short = Answer::new("All of them are short").columns(&[(column, Role::Short)]);
    (has(1) && has(-1) && !case.layout.has(Role::Long))
        .then(|| Meanwhile::Keep.ask(message, [all_short, case.as_role(column, Role::Position)]))
}

fn spill(case: &Case<'_>) -> Option<Doubt> {
    let spill = case.rows.census.spill.as_ref()?;
    let (column, (line, number)) = (&case.layout.columns[spill.column], spill.first.as_ref()?);
    let is_for_words =
        matches!(column.evidence.subject, Subject::Remark | Subject::Detail) && !column.heading.is_empty();
    let is_for_figures = matches!(column.evidence.subject, Subject::Money | Subject::OtherCount | Subject::DaysLeft);
    if !(is_for_words || spill.has_gaps && !is_for_figures) {
        return None;
    }
    let message = format!(
        "On line {line}, {} may be one number whose comma pushed the rest into {}. If so, put quotes around it.",
        quoted(number),
        case.layout.name(spill.column)
    );
    let meanwhile = if is_for_words && spill.has_gaps { Meanwhile::Refuse } else { Meanwhile::Keep };
    Some(case.ask_of(spill.column, meanwhile, message, Vec::new()))
}

/// The same in the middle of a row, which then ends in a figure where words belong.
fn shifted(case: &Case<'_>) -> Option<Doubt> {
    let (line, number) = case.rows.census.shifted.as_ref()?;
    let last = case.layout.columns.len() - 1;
    let message = format!(
        "On line {line}, {} may be one number whose comma pushed the rest of the row into {}. If so, put quotes around it.",
        quoted(number),
        case.layout.name(last)
    );
    Some(case.ask_of(last, Meanwhile::Keep, message, Vec::new()))
}

/// Columns headed by days may be the book on each day, and not an expiry each.
fn days_across(case: &Case<'_>) -> Option<Doubt> {
    let across = case.layout.columns_where(&|column| column.role == Role::Series);
    let is_any_day = |column: &Column| {
        let day = WrittenDate::parse(&column.heading).and_then(|date| date.either());
        !column.evidence.chosen && day.is_some_and(|day| !is_expiry_like(day))
    };
    let &first = across.iter().find(|&&at| is_any_day(&case.layout.columns[at]))?;
    let only = |&at: &usize| case.as_role_instead(at, Role::Position, &across);
    let message = format!("{} could be the day of the book, or an expiry.", case.layout.name(first));
    let expiries = Answer::new("Each column is an expiry").columns(&each_as(Role::Series, &across));
    Some(Meanwhile::Refuse.ask(message, across.iter().rev().take(4).map(only).chain([expiries])))
}
