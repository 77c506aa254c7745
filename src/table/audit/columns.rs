//! At most one question for each unused column: as a status, a day, a side, a default, or what netting would lose.

use super::case::Case;
use super::defaults;
use super::netting::{self, Twin};
use crate::problem::quoted;
use crate::spelling::text::{is_among, words};
use crate::table::choices::Role;
use crate::table::layout::{Filter, Subject};
use crate::table::profile::{Kind, Like, is_short};
use crate::table::question::{Answer, Doubt, Meanwhile};
use crate::table::rows::Values;

/// More questions than these would not be read. The rest are asked once these are answered.
const MOST: usize = 6;

pub fn doubts(case: &Case<'_>, twins: &[Twin]) -> Vec<Doubt> {
    let shape = &case.layout.shape;
    let is_settled = |column: usize| {
        let mut filters = shape.skip.iter().chain(&shape.only).chain(&shape.lots);
        filters.any(|filter| filter.column == column)
    };
    let (sides, unused): (Vec<_>, Vec<_>) = (case.rows.census.columns.iter())
        .filter(|values| !values.seen.is_empty())
        .partition(|values| case.layout.columns[values.column].role == Role::Side);
    let splits = netting::splits(twins, &unused, case);
    let is_unsigned = case.is_unsigned();
    let doubt = |(values, split): (&&Values, Option<[usize; 2]>)| {
        let is_open = !is_settled(values.column) && !case.layout.columns[values.column].evidence.rival;
        closed_rows(case, values).or_else(|| {
            let sign = || is_unsigned.then(|| sign(case, values)).flatten();
            let of_cells = || days(case, values, split).or_else(|| defaults::doubt(case, values)).or_else(sign);
            let netted = || netted(case, values, split?);
            let first =
                if case.layout.columns[values.column].evidence.hint == Some(Role::Side) { sign() } else { None };
            is_open.then(|| first.or_else(of_cells).or_else(netted).or_else(|| status(case, values))).flatten()
        })
    };
    let sides = sides.into_iter().filter_map(|values| unknown_sides(case, values));
    sides.chain(unused.iter().zip(splits).filter_map(doubt)).take(MOST).collect()
}

fn filter(label: &str, key: &str, values: &Values, text: &str) -> Answer {
    Answer::new(format!("{label} {}", quoted(text))).set(key, Filter::setting(values.column, text))
}

fn each_alone(values: &Values) -> Vec<Answer> {
    values.texts().map(|text| filter("Read only", "only_rows", values, text)).collect()
}

fn closed_rows(case: &Case<'_>, values: &Values) -> Option<Doubt> {
    const GONE: &str = "cancelled canceled cancel cxl canc deleted void voided reversed rejected expired lapsed";
    const MAYBE: &str = "closed pending inactive exercised assigned unmatched suspended";
    let says = |text: &str, list| text.len() < 25 && words(text).any(|word| is_among(word, list));
    let closed: Vec<_> = values.seen.iter().filter(|(text, _)| says(text, GONE) || says(text, MAYBE)).collect();
    let (text, line) = closed.first()?;
    let message = format!(
        "Line {line} has {} under {}, so it may be no open position.",
        quoted(text),
        case.layout.name(values.column)
    );
    let names: Vec<_> = closed.iter().map(|(text, _)| quoted(text)).collect();
    let skip = Answer::new(format!("Leave out rows with {}", names.join(" or ")));
    let skip =
        closed.iter().fold(skip, |answer, (text, _)| answer.set("skip_rows", Filter::setting(values.column, text)));
    let is_gone = closed.iter().all(|(text, _)| says(text, GONE))
        && closed.len() < values.seen.len() + usize::from(values.filled < case.rows.census.rows);
    let mut doubt =
        case.ask_of(values.column, if is_gone { Meanwhile::ReadAgain } else { Meanwhile::Keep }, message, vec![skip]);
    doubt.question.answers[usize::from(is_gone)].label = "Count every row".to_owned();
    Some(doubt)
}

fn status(case: &Case<'_>, values: &Values) -> Option<Doubt> {
    const OPEN: &str = "open active live ok matched confirmed settled cleared filled new amended valid approved";
    let is_status = case.layout.columns[values.column].evidence.subject == Subject::Status;
    let message = format!("{}, so some rows may be no open positions.", case.holds(values));
    let skips = values.texts().map(|text| filter("Leave out rows with", "skip_rows", values, text));
    (is_status && values.seen.len() > 1 && !values.texts().all(|text| is_among(text, OPEN)))
        .then(|| case.ask_of(values.column, Meanwhile::Keep, message, skips.collect()))
}

fn days(case: &Case<'_>, values: &Values, split: Option<[usize; 2]>) -> Option<Doubt> {
    let is_as_at = case.layout.columns[values.column].evidence.subject == Subject::AsAt;
    let message =
        format!("{}. Books of different days must not be added: choose the last day to trade.", case.holds(values));
    let meanwhile = if split.is_some() { Meanwhile::Refuse } else { Meanwhile::Keep };
    (is_as_at && values.seen.len() > 1).then(|| case.ask_of(values.column, meanwhile, message, each_alone(values)))
}

fn each_as_short(case: &Case<'_>, values: &Values) -> Vec<Answer> {
    let short = |text| {
        Answer { label: format!("{} is short", quoted(text)), ..case.as_role(values.column, Role::Side) }
            .set("short_side", text)
    };
    values.texts().filter(|text| text.len() < 100 && is_short(text) != Some(false)).map(short).collect()
}

fn sign(case: &Case<'_>, values: &Values) -> Option<Doubt> {
    let evidence = &case.layout.columns[values.column].evidence;
    let is_hinted = evidence.hint == Some(Role::Side);
    let has_two = values.seen.len() == 2 || values.seen.len() == 1 && values.filled < case.rows.census.rows;
    let is_mark = match evidence.like {
        Like::Wholes => values.texts().all(|text| is_among(text, "-1 0 1 +1 2 -")),
        Like::Codes | Like::Text => !evidence.names || values.texts().all(|text| text.len() <= 6),
        Like::Kinds => values.texts().any(|text| text.len() == 1 || Kind::parse(text).is_none()),
        like => like == Like::Sides || like == Like::Blank,
    };
    let is_open = matches!(evidence.subject, Subject::Unknown | Subject::Type)
        && evidence.hint.is_none_or(|hint| hint == Role::Instrument);
    let says_short = values.texts().any(|text| is_short(text) == Some(true)) && evidence.like == Like::Sides;
    if !(is_hinted && !values.texts().all(|text| is_short(text) == Some(false))
        || is_open && (has_two && is_mark || says_short))
    {
        return None;
    }
    let message = format!("No position has a sign, and {}. It could say which are short.", case.holds(values));
    let meanwhile = if is_hinted && values.seen.len() == 2 { Meanwhile::Refuse } else { Meanwhile::Keep };
    Some(case.ask_of(values.column, meanwhile, message, each_as_short(case, values)))
}

/// A side column in words of its own.
fn unknown_sides(case: &Case<'_>, values: &Values) -> Option<Doubt> {
    let is_unknown = values.seen.len() == 2 && values.texts().all(|text| is_short(text).is_none());
    let message = format!("{}. Say which is short.", case.holds(values));
    (is_unknown && case.choices.short_side.is_none())
        .then(|| Meanwhile::Refuse.ask(message, each_as_short(case, values)))
}

fn netted(case: &Case<'_>, values: &Values, [first, second]: [usize; 2]) -> Option<Doubt> {
    let evidence = &case.layout.columns[values.column].evidence;
    let has_trades = case.layout.columns.iter().any(|column| column.evidence.subject == Subject::TradeNumber);
    let roles: &[Role] = match (evidence.subject, evidence.like) {
        (Subject::OtherCount, _) | (Subject::Unknown, Like::Sides) => return None,
        (Subject::TradeDate | Subject::Date, _) if has_trades => return None,
        (Subject::Desk, _) if !case.lacks(Role::Client) => return None,
        (_, Like::Amounts | Like::Wholes) if evidence.hint.is_some_and(Role::is_count) => return None,
        (_, Like::Amounts) if evidence.hint.is_none() => return None,
        (Subject::Status | Subject::TradeDate, _) => &[],
        (_, Like::Days | Like::Months) => &[Role::Expiry],
        (_, Like::Kinds) => &[Role::Instrument],
        (_, Like::Amounts) => &[Role::Strike, Role::Size],
        _ => &[Role::Client, Role::Contract, Role::Member],
    };
    let cell = |position| quoted(case.record(position).cell(values.column));
    let message = format!(
        "Lines {} and {} are added together, though {} has {} on one and {} on the other.",
        case.line(first),
        case.line(second),
        case.layout.name(values.column),
        cell(first),
        cell(second)
    );
    let mut answers: Vec<_> = roles.iter().map(|&role| case.as_role(values.column, role)).collect();
    if !values.has_more && values.seen.len() <= 4 && roles.len() < 2 {
        answers.extend(each_alone(values));
    }
    Some(case.ask_of(values.column, Meanwhile::Keep, message, answers))
}
