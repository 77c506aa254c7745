//! Whether the column that was read as the number of contracts is that, and all of it.

use super::case::Case;
use crate::problem::quoted;
use crate::spelling::date::WrittenDate;
use crate::table::choices::Role;
use crate::table::layout::{Column, Heading, Subject};
use crate::table::profile::{Like, is_expiry_like, whole};
use crate::table::question::{Answer, Doubt, Meanwhile};

/// So many rows agree with each other only by design.
const SAMPLE: usize = 200;

pub fn doubts(case: &Case<'_>) -> impl Iterator<Item = Doubt> {
    let which = guessed(case).or_else(|| sum_of_others(case)).or_else(|| rivals(case));
    [which, spill(case), days_across(case)].into_iter().flatten()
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
        let is_unknown = evidence.subject == Subject::Unknown && evidence.like == Like::Wholes;
        column.role == Role::Ignore && !evidence.chosen && is_unknown && evidence.hint.is_none()
    };
    let parts: Vec<_> = numbered(case).filter(is_part).map(|(at, _)| at).collect();
    let adds_up = |position: usize| {
        let record = case.record(position);
        let sum: Option<i128> = parts.iter().map(|&at| whole(record.cell(at))).sum();
        sum == Some(case.rows.holdings.positions[position].count.into())
    };
    if parts.len() < 2 || case.len() == 0 || !(0..case.len().min(SAMPLE)).all(adds_up) {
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

fn spill(case: &Case<'_>) -> Option<Doubt> {
    let spill = case.rows.census.spill.as_ref()?;
    let (column, (line, number)) = (&case.layout.columns[spill.column], spill.first.as_ref()?);
    let heading = Heading::of(&column.heading);
    let is_for_words = column.evidence.subject == Subject::Harmless && !heading.is_money() && heading.is_known();
    if !(spill.has_gaps && !heading.is_money() || is_for_words) || column.evidence.subject == Subject::OtherCount {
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
