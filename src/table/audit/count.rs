//! Whether the column that was read as the number of contracts is that, and all of it.

use std::collections::BTreeSet;

use super::case::Case;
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

fn numbered<'a>(case: &Case<'a>) -> impl Iterator<Item = (usize, &'a Column)> {
    case.layout.columns.iter().enumerate()
}

fn counts(case: &Case<'_>) -> String {
    let names = numbered(case).filter(|(_, column)| column.role.is_count()).map(|(at, _)| case.layout.name(at));
    names.take(4).collect::<Vec<_>>().join(" and ")
}

fn guessed(case: &Case<'_>) -> Option<Doubt> {
    let roles: Vec<_> = numbered(case).map(|(at, column)| (at, column.role)).collect();
    let order: Vec<_> = roles.iter().take(12).map(|(_, role)| role.label().to_lowercase()).collect();
    let why = if case.layout.header_row == 0 { "There is no header" } else { "No heading names the position" };
    let message = format!("{why}, so the columns were told by their cells: {}.", order.join(", "));
    let mut answers = vec![Answer::new("They are in that order").columns(&roles)];
    if let (Some(member), Some(client), None) = (
        case.layout.column_of(Role::Member),
        case.layout.column_of(Role::Client),
        case.layout.column_of(Role::Contract),
    ) {
        let shifted = [&[(member, Role::Client), (client, Role::Contract)], &roles[..]].concat();
        answers.push(Answer::new("The codes are the client and the contract").columns(&shifted));
    }
    (case.layout.shape.guessed && case.len() > 0).then(|| Meanwhile::Keep.ask(message, answers))
}

/// Other columns that could be the count. One that repeats it changes nothing.
fn rivals(case: &Case<'_>) -> Option<Doubt> {
    let mut rivals: Vec<_> =
        numbered(case).filter(|(_, column)| column.evidence.rival).map(|(at, _)| at).take(6).collect();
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
    let names: Vec<_> = rivals.iter().map(|&at| case.layout.name(at)).collect();
    let message = format!("The number of contracts could be in {} as well as in {}.", names.join(" or "), counts(case));
    let used: Vec<_> = numbered(case).filter(|(_, column)| column.role.is_count()).map(|(at, _)| at).collect();
    let others = |of: &[usize]| of.iter().map(|&at| (at, Role::Ignore)).collect::<Vec<_>>();
    let instead = |&at: &usize| {
        case.as_role(at, Role::Position).relaid(&[vec![(at, Role::Position)], others(&used), others(&rivals)].concat())
    };
    let mut doubt = case.ask_of(first, Meanwhile::Keep, message, rivals.iter().map(instead).collect());
    doubt.question.answers[0] = Answer::new(format!("Count from {}", counts(case))).columns(&others(&rivals));
    Some(doubt)
}

/// A net beside a column for each client, month or contract is no position.
fn sum_of_others(case: &Case<'_>) -> Option<Doubt> {
    let is_part = |(_, column): &(usize, &Column)| {
        let evidence = &column.evidence;
        evidence.subject == Subject::Unknown
            && evidence.like == Like::Wholes
            && !evidence.hint.is_some_and(Role::is_count)
    };
    let parts: Vec<_> = case.unused_columns().filter(is_part).map(|(at, _)| at).collect();
    let adds_up = |(count, record): &(i64, Record<'_>)| {
        parts.iter().map(|&at| whole(record.cell(at))).sum::<Option<i128>>() == Some((*count).into())
    };
    if parts.len() < 2 || case.len() == 0 || !case.sample.iter().all(adds_up) {
        return None;
    }
    let names: Vec<_> = parts.iter().take(4).map(|&at| case.layout.name(at)).collect();
    let message = format!(
        "{} is the sum of {}. If those are different accounts or series, give each a row of its own.",
        counts(case),
        names.join(", ")
    );
    let unused: Vec<_> = parts.iter().map(|&at| (at, Role::Ignore)).collect();
    Some(Meanwhile::Keep.ask(message, [Answer::new("The sum is the position").columns(&unused)]))
}

/// A column of shares that is contracts times some other size than the default.
fn implied_size(case: &Case<'_>) -> Option<Doubt> {
    let size = |(count, cell): (i64, &str)| {
        let (count, shares) = (i128::from(count).abs(), whole(cell)?.abs());
        (shares % count == 0)
            .then(|| u64::try_from(shares / count).ok())
            .flatten()
            .filter(|size| (2..=10_000).contains(size))
    };
    let of_shares = |(_, column): &(usize, &Column)| {
        column.evidence.subject == Subject::Unknown
            && matches!(column.evidence.hint, Some(Role::Position | Role::Underlying))
    };
    let (column, size) =
        case.unused_columns().filter(of_shares).filter(|_| case.lacks(Role::Size)).find_map(|(at, _)| {
            let sizes: Vec<_> = case.sampled(at).filter(|&(count, _)| count != 0).map(size).collect::<Option<_>>()?;
            let distinct: BTreeSet<_> = sizes.iter().collect();
            let is_steady = distinct.len() == 1 || 2 * distinct.len() <= sizes.len();
            Some((
                at,
                sizes
                    .iter()
                    .copied()
                    .filter(|_| is_steady)
                    .find(|&size| Amount::from(size as u32) != case.choices.default_size)?,
            ))
        })?;
    let message = format!(
        "{} is {size} times the position, which could be the contract size. If so, set the default size, or add a size column.",
        case.layout.name(column)
    );
    Some(case.ask_of(column, Meanwhile::Keep, message, Vec::new()))
}

/// Shorts are written all with a sign or all without. With both, the column is a net of its own.
fn mixed_signs(case: &Case<'_>) -> Option<Doubt> {
    let column = case.layout.column_of(Role::Short).filter(|&at| !case.layout.columns[at].evidence.chosen)?;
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
    if !(is_for_words || spill.has_gaps && !matches!(column.evidence.subject, Subject::Money | Subject::OtherCount)) {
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
    let across: Vec<_> = numbered(case).filter(|(_, column)| column.role == Role::Series).collect();
    let is_any_day = |column: &Column| {
        let day = WrittenDate::parse(&column.heading).and_then(|date| date.day_first.or(date.month_first));
        !column.evidence.chosen && day.is_some_and(|day| !is_expiry_like(day))
    };
    let &(first, _) = across.iter().find(|(_, column)| is_any_day(column))?;
    let all = |role| across.iter().map(|&(at, _)| (at, role)).collect::<Vec<_>>();
    let only = |&(at, _): &(usize, _)| {
        case.as_role(at, Role::Position).relaid(&[vec![(at, Role::Position)], all(Role::Ignore)].concat())
    };
    let message = format!("{} could be the day of the book, or an expiry.", case.layout.name(first));
    let expiries = Answer::new("Each column is an expiry").columns(&all(Role::Series));
    Some(Meanwhile::Refuse.ask(message, across.iter().rev().take(4).map(only).chain([expiries])))
}
