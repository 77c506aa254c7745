//! A column that tells apart two rows that were added together.

use super::status::each_alone;
use crate::problem::quoted;
use crate::table::audit::case::Case;
use crate::table::choices::Role;
use crate::table::layout::Subject;
use crate::table::profile::{Like, whole};
use crate::table::question::{Doubt, Meanwhile};
use crate::table::rows::Values;

pub fn doubt(case: &Case<'_>, values: &Values, pair: [usize; 2]) -> Option<Doubt> {
    let evidence = case.evidence(values.column);
    let has_trades = case.layout.columns.iter().any(|column| column.evidence.subject == Subject::TradeNumber);
    let cells = pair.map(|position| case.record(position).cell(values.column).to_owned());
    let [before, after] = pair.map(|position| i128::from(case.rows.holdings.positions[position].count));
    let numbers = whole(&cells[0]).zip(whole(&cells[1]));
    let roles: &[Role] = match (evidence.subject, evidence.like) {
        // A running balance, which has the last one in it already.
        (Subject::OtherCount, _) if numbers.is_some_and(|(_, change)| before + change == after) => &[Role::Position],
        (Subject::OtherCount | Subject::Remark | Subject::DaysLeft, _) | (Subject::Unknown, Like::Sides) => {
            return None;
        }
        (Subject::TradeDate | Subject::Date | Subject::Detail, _) if has_trades => return None,
        (_, Like::Days) if has_trades && !case.rows.holdings.gaps.expiry && evidence.subject != Subject::Status => {
            return None;
        }
        (Subject::Detail, _) if values.has_more => return None,
        (Subject::Desk, _) if !case.lacks(Role::Client) => return None,
        (_, Like::Amounts | Like::Wholes) if evidence.hint.is_some_and(Role::is_count) => return None,
        // The same position in another unit.
        (_, Like::Wholes) if numbers.is_some_and(|(first, second)| first * after == second * before) => return None,
        (_, Like::Amounts) if evidence.hint.is_none() => return None,
        (Subject::Status | Subject::TradeDate, _) => &[],
        (Subject::Detail, _) => &[Role::Client],
        (_, Like::Days | Like::Months) => &[Role::Expiry],
        (_, Like::Kinds) => &[Role::Instrument],
        (_, Like::Amounts) => &[Role::Strike, Role::Size],
        _ => &[Role::Client, Role::Contract, Role::Member],
    };
    let message = format!(
        "Lines {} and {} are added together, though {} has {} on one and {} on the other.",
        case.line(pair[0]),
        case.line(pair[1]),
        case.layout.name(values.column),
        quoted(&cells[0]),
        quoted(&cells[1])
    );
    let mut answers: Vec<_> = roles.iter().map(|&role| case.as_role(values.column, role)).collect();
    if values.seen.len() <= 4 && roles.len() < 2 && evidence.subject != Subject::OtherCount {
        answers.extend(each_alone(values));
    }
    Some(case.ask_of(values.column, Meanwhile::Keep, message, answers))
}
