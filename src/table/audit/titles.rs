//! What titles and footers state about the table as a whole.

use super::case::Case;
use crate::engine::Date;
use crate::problem::quoted;
use crate::spelling::date::WrittenDate;
use crate::spelling::text::{is_among, mentions, words};
use crate::table::choices::Role;
use crate::table::layout::Heading;
use crate::table::profile::{Kind, is_figure};
use crate::table::question::{Answer, Doubt, Meanwhile};
use crate::table::rows::Aside;

pub fn doubts(case: &Case<'_>) -> impl Iterator<Item = Doubt> {
    let checks = [no_rows, several_days, more_rows, cents, other_unit, named_totals, on_its_side];
    checks.into_iter().filter_map(|check| check(case))
}

/// Every line was passed over, and some of them have figures.
fn no_rows(case: &Case<'_>) -> Option<Doubt> {
    let has_figure = |aside: &&Aside| aside.text.split(' ').any(is_figure);
    let is_empty = case.rows.lines_of_rows == 0 && case.choices.header_row.is_none();
    let third = case.rows.asides.iter().filter(has_figure).nth(2).filter(|_| is_empty)?;
    let message = format!(
        "No position was found, and lines such as line {} were passed over. Give the table a header such as \
         member,client,contract,position.",
        third.line
    );
    Some(Meanwhile::Refuse.ask(message, [Answer::new("The header is on line 1").set("header_row", 1)]))
}

/// A line of clients over a line of contracts: each column is a position, and not a series.
fn on_its_side(case: &Case<'_>) -> Option<Doubt> {
    let names_holders = |aside: &&Aside| {
        let label = Heading::of(aside.text.split(' ').next().unwrap_or_default());
        aside.above == 0
            && matches!(label.role(), Some(Role::Client | Role::Member))
            && aside.text.split(' ').count() > 2
    };
    let is_across = case.layout.has(Role::Series) && case.lacks(Role::Client);
    let line = case.rows.asides.iter().find(names_holders).filter(|_| is_across)?.line;
    let message = format!("Line {line} may name a holder for each column. If so, give each position a row of its own.");
    case.ask_to_confirm("table", message, "It is only a title")
}

/// "(57 rows)" under fewer rows than that.
fn more_rows(case: &Case<'_>) -> Option<Doubt> {
    let counts_rows =
        |aside: &&Aside| words(&aside.text).count() < 9 && mentions(&aside.text, "rows records entries items results");
    let footer = case.rows.asides.iter().rfind(|aside| aside.above == case.len() && counts_rows(aside))?;
    let stated =
        footer.text.split([' ', '(', ')', ':']).filter_map(|word| word.replace(',', "").parse::<usize>().ok()).max()?;
    let found = case.rows.lines_of_rows;
    let message = format!(
        "Line {} says {}, but the table has {found}. Some may not have been copied.",
        footer.line,
        quoted(&footer.text)
    );
    case.ask_to_confirm("rows", message, "These are all the rows").filter(|_| stated > found)
}

fn cents(case: &Case<'_>) -> Option<Doubt> {
    let is_open =
        case.layout.fills(Role::Strike) && !case.layout.strikes_in_cents && case.choices.strikes_in_cents.is_none();
    let says_cents = |(text, _): &(&str, usize)| text.contains("in cents") || mentions(text, "zac zax");
    let titles = case.rows.asides.iter().map(|aside| (aside.text.as_str(), aside.line));
    let cells = case.rows.census.columns.iter().flat_map(|values| &values.seen);
    let cells = cells.map(|(text, line)| (text.as_str(), *line));
    let (text, line) = titles.chain(cells).find(says_cents).filter(|_| is_open)?;
    let message = format!("Line {line} says {}, so the strikes may be in cents.", quoted(text));
    let answers = [("They are in rand", false), ("They are in cents", true)];
    Some(Meanwhile::Keep.ask(message, answers.map(|(label, cents)| Answer::new(label).set("strikes_in_cents", cents))))
}

/// "All quantities in shares", or in thousands.
fn other_unit(case: &Case<'_>) -> Option<Doubt> {
    let names_unit = |text: &str| {
        let mut units = text.split(" in ").skip(1).filter_map(|rest| words(rest).next());
        units.any(|unit| is_among(unit, "shares hundreds thousands millions 000 000s"))
    };
    let says_unit = |aside: &&Aside| {
        mentions(&aside.text, "quantity quantities qty position positions figures numbers")
            && names_unit(&aside.text.to_lowercase())
    };
    let aside = case.rows.asides.iter().find(says_unit)?;
    let message = format!(
        "Line {} says {}, so the figures may not be contracts. If they are not, give each position in contracts.",
        aside.line,
        quoted(&aside.text)
    );
    case.ask_to_confirm("units", message, "They are contracts")
}

/// "Total for K1" and "Total for K2", where no row says whose it is.
fn named_totals(case: &Case<'_>) -> Option<Doubt> {
    let totals = case.rows.totals.iter();
    let labels = totals.filter_map(|total| Some((total, &total.names.iter().find(|(role, _)| role.is_none())?.1)));
    let is_stranger = |name: &str| {
        let is_group = Kind::parse(name).is_some() || WrittenDate::parse(name).is_some();
        !is_group && !case.rows.holdings.knows(name)
    };
    let mut strangers = labels.filter(|(_, name)| is_stranger(name));
    let (first, name) = strangers.next()?;
    let is_lacking = [Role::Client, Role::Contract].into_iter().any(|role| case.lacks(role));
    let (second, _) = strangers.find(|(_, other)| *other != name).filter(|_| is_lacking)?;
    let message = format!(
        "The totals {} and {} name what their rows do not. If those are accounts or contracts, give them a column.",
        quoted(&first.label),
        quoted(&second.label)
    );
    case.ask_to_confirm("totals", message, "They only group the rows")
}

/// Blocks under titles that give different days.
fn several_days(case: &Case<'_>) -> Option<Doubt> {
    const OF_PRINTING: &str = "printed generated exported produced run created expiry expiration maturity contract";
    let is_of_book = |aside: &&Aside| !mentions(&aside.text, OF_PRINTING);
    let mut days = case.headings().filter(is_of_book).filter_map(|aside| Some((aside, day_in(&aside.text)?)));
    let (first, day) = days.next()?;
    let opening =
        |aside: &Aside| words(&aside.text).find(|word| word.starts_with(char::is_alphabetic)).map(str::to_owned);
    let (other, _) =
        days.find(|&(other, its_day)| its_day != day && other.above > first.above && opening(other) == opening(first))?;
    let message = format!(
        "Line {} says {} and line {} says {}. Books of different days must not be added: keep only the last day to trade.",
        first.line,
        quoted(&first.text),
        other.line,
        quoted(&other.text)
    );
    case.ask_to_confirm("days", message, "They are one book")
}

/// A day at the end of a line.
fn day_in(text: &str) -> Option<Date> {
    let starts = text.rmatch_indices([' ', ':']).take(4).map(|(at, _)| at + 1).chain([0]);
    starts.filter_map(|at| WrittenDate::parse(&text[at..])?.day_first).find(|date| date.day.is_some())
}
