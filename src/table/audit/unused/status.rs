//! A column that says some rows are no open position, or are of another day.

use super::defaults::may_be_expiries;
use crate::problem::quoted;
use crate::spelling::text::{is_among, mentions, words};
use crate::table::audit::case::Case;
use crate::table::choices::Role;
use crate::table::layout::{Filter, Subject};
use crate::table::question::{Answer, Doubt, Meanwhile};
use crate::table::rows::Values;

pub fn each_alone(values: &Values) -> Vec<Answer> {
    let only = |text| {
        Answer::new(format!("Read only {}", quoted(text))).set("only_rows", Filter::setting(values.column, text))
    };
    values.texts().map(only).collect()
}

fn without(values: &Values, texts: &[&str]) -> Answer {
    let names: Vec<_> = texts.iter().map(|text| quoted(text)).collect();
    let answer = Answer::new(format!("Leave out rows with {}", names.join(" or ")));
    texts.iter().fold(answer, |answer, text| answer.set("skip_rows", Filter::setting(values.column, text)))
}

/// The usual label, "Leave “Expired” out", would read as leaving out the expired rows.
fn ask(case: &Case<'_>, values: &Values, meanwhile: Meanwhile, message: String, answers: Vec<Answer>) -> Doubt {
    let unused = Answer { label: "Count every row".to_owned(), ..case.leave_out(values.column) };
    case.ask_of_with(values.column, meanwhile, message, answers, unused)
}

/// By the cells' own words, under any heading.
pub fn closed_rows(case: &Case<'_>, values: &Values) -> Option<Doubt> {
    const GONE: &str = "cancelled canceled cancel cxl canc deleted void voided reversed rejected expired lapsed";
    const MAYBE: &str = "closed pending inactive exercised assigned unmatched suspended";
    const TRIAL: &str = "test uat demo dummy sim simulated simulation sandbox paper";
    // In a remark, "closed half" says nothing of the rest.
    let most = if case.evidence(values.column).subject == Subject::Remark { 1 } else { 3 };
    let says = |text: &str, list| words(text).count() <= most && mentions(text, list);
    let has_live = values.texts().any(|text| says(text, "live prod production real"));
    let is_closed = |text: &&str| says(text, GONE) || says(text, MAYBE) || has_live && says(text, TRIAL);
    let closed: Vec<_> = values.texts().filter(is_closed).collect();
    let (text, line) = values.seen.iter().find(|(text, _)| closed.contains(&text.as_str()))?;
    let name = case.layout.name(values.column);
    let message = format!("Line {line} has {} under {name}, so it may be no open position.", quoted(text));
    let leaves_some = closed.len() < values.seen.len() || case.has_blanks(values);
    let is_gone = leaves_some && closed.iter().all(|text| says(text, GONE));
    let meanwhile = if is_gone { Meanwhile::ReadAgain } else { Meanwhile::Keep };
    Some(ask(case, values, meanwhile, message, vec![without(values, &closed)]))
}

/// By the heading, whatever its cells' words.
pub fn doubt(case: &Case<'_>, values: &Values) -> Option<Doubt> {
    const OPEN: &str = "open active live ok matched confirmed settled cleared filled new amended valid approved";
    let is_status = case.evidence(values.column).subject == Subject::Status;
    let varies = values.seen.len() > 1 || case.has_blanks(values);
    if !is_status || !varies || values.texts().all(|text| is_among(text, OPEN)) {
        return None;
    }
    let mut answers: Vec<_> = values.texts().take(4).map(|text| without(values, &[text])).collect();
    let blank =
        Answer::new("Read only the rows where it is blank").set("only_rows", Filter::setting(values.column, ""));
    answers.extend(case.has_blanks(values).then_some(blank));
    let message = format!("{}, so some rows may be no open positions.", case.holds(values));
    Some(ask(case, values, Meanwhile::Keep, message, answers))
}

pub fn days(case: &Case<'_>, values: &Values, split: Option<[usize; 2]>) -> Option<Doubt> {
    if case.evidence(values.column).subject != Subject::AsAt || values.seen.len() < 2 {
        return None;
    }
    let message =
        format!("{}. Books of different days must not be added: choose the last day to trade.", case.holds(values));
    let meanwhile = if split.is_some() { Meanwhile::Refuse } else { Meanwhile::Keep };
    let mut answers = each_alone(values);
    if case.lacks(Role::Expiry) && may_be_expiries(values) {
        answers.push(case.as_role(values.column, Role::Expiry));
    }
    Some(case.ask_of(values.column, meanwhile, message, answers))
}
