//! Lines that are no position, and yet may say something of the rows under them.

use super::case::Case;
use super::netting::Twin;
use crate::problem::quoted;
use crate::spelling::date::WrittenDate;
use crate::table::choices::Role;
use crate::table::findings::Topic;
use crate::table::grid::Memo;
use crate::table::profile::{is_contract, is_member_code, is_page_line};
use crate::table::question::{Answer, Doubt, Meanwhile};
use crate::table::rows::{Aside, Sort, side_of_title};

const UNKNOWN: Topic = Topic::warning("unknown_lines", "Lines without a position may matter. Check");

pub fn doubts(case: &Case<'_>, twins: &[Twin]) -> impl Iterator<Item = Doubt> {
    let short = short_title(case);
    // A title that says the side is one question, not two.
    let lone = lone_line(case, short.is_some() || case.choices.short_titles.is_some());
    [short, lone, overshadowed(case, twins), other_sheets(case)].into_iter().flatten()
}

fn short_title(case: &Case<'_>) -> Option<Doubt> {
    let title = case.rows.asides.iter().find(|aside| side_of_title(&aside.text) == Some(true));
    let title = title.filter(|_| case.choices.short_titles.is_none() && case.is_unsigned())?;
    let message = format!("Line {} says {}, and no position has a sign.", title.line, quoted(&title.text));
    let short = Answer::new("The rows under it are short").set("short_titles", true);
    let long = Answer::new("The rows are long").set("short_titles", false);
    let is_title = title.text.split(' ').count() <= 4 && title.above < case.len();
    Some(Doubt::between(message, long, short, is_title))
}

fn lone_line(case: &Case<'_>, sides_are_known: bool) -> Option<Doubt> {
    let lacking: Vec<_> =
        [Role::Client, Role::Contract, Role::Member].into_iter().filter(|&role| case.lacks(role)).collect();
    let plainly = |aside: &Aside| {
        let is_month = WrittenDate::parse(&aside.text).is_some() && aside.sort != Sort::Known;
        let names_contract = is_contract(&aside.text) && !is_page_line(&aside.text) && case.lacks(Role::Contract);
        let names_expiry = is_month && case.rows.holdings.gaps.expiry;
        names_contract.then_some(Role::Contract).or(names_expiry.then_some(Role::Expiry))
    };
    let may_head = |aside: &&Aside| match aside.sort {
        _ if plainly(aside).is_some() => true,
        _ if side_of_title(&aside.text).is_some() && (sides_are_known || !case.is_unsigned()) => false,
        Sort::Known => false,
        Sort::Sheet => lacking.iter().any(|&role| role != Role::Member || is_member_code(&aside.text)),
        Sort::Unknown => aside.above > 0 || case.layout.header_row > 0 && aside.text.split(' ').count() <= 4,
    };
    let aside = case.headings().find(may_head).filter(|_| case.choices.lone_lines.is_none())?;
    let message = format!(
        "{} on line {} is no position, and could head the rows under it. If they are no open positions, remove them.",
        quoted(&aside.text),
        aside.line
    );
    let names = |role: Role| {
        Answer::new(format!("Such a line names the {}", role.label().to_lowercase())).set("lone_lines", role.key())
    };
    let nothing = Answer::new("Such a line says nothing of the rows").set("lone_lines", Role::Ignore.key());
    let doubt = match plainly(aside) {
        Some(role) => Meanwhile::ReadAgain.ask(message, [names(role), nothing]),
        None => Meanwhile::Keep.ask(message, [nothing].into_iter().chain(lacking.iter().copied().map(names))),
    };
    Some(doubt.noted(UNKNOWN.about(&format!("line {} {}", aside.line, quoted(&aside.text)))))
}

/// Headings name the client, and so does a column, which is what counts.
fn overshadowed(case: &Case<'_>, twins: &[Twin]) -> Option<Doubt> {
    let is_headed = case.rows.headed.contains(&Role::Client) && case.layout.fills(Role::Client);
    let column = case.detected(Role::Client).filter(|_| is_headed)?;
    let block = |position| case.rows.breaks.partition_point(|&above| above <= position);
    let nets_blocks = twins.iter().any(|twin| block(twin.earlier) != block(twin.later));
    let message = format!("Headings name the client, and so does {}.", case.layout.name(column));
    let headings = Answer { label: "The headings give the client".to_owned(), ..case.leave_out(column) };
    let meanwhile = if nets_blocks { Meanwhile::Refuse } else { Meanwhile::ReadAgain };
    (nets_blocks || case.wants(Role::Client))
        .then(|| meanwhile.ask(message, [headings, case.as_role(column, Role::Client)]))
}

fn other_sheets(case: &Case<'_>) -> Option<Doubt> {
    let (mut read, mut unread) = (Vec::new(), Vec::new());
    for memo in &case.rows.memos {
        match memo {
            Memo::Read(name) => read.push(name.clone()),
            Memo::NotRead(name) => unread.push(name.clone()),
            _ => {}
        }
    }
    let first = read.first().filter(|_| !unread.is_empty() && !case.choices.confirms("sheets"))?;
    let others: Vec<_> = unread.iter().take(10).map(|name| quoted(name)).collect();
    let message =
        format!("The workbook has positions in {} too, besides those in {}.", others.join(", "), quoted(first));
    let only = Answer::new(format!("Read only {}", quoted(first))).confirm("sheets");
    let together = Answer { sheets: [&read[..], &unread].concat(), ..Answer::new("Take the sheets together") };
    let instead =
        |name: &String| Answer { sheets: vec![name.clone()], ..Answer::new(format!("Read only {}", quoted(name))) };
    Some(Meanwhile::Keep.ask(message, [only, together].into_iter().chain(unread.iter().take(3).map(instead))))
}
