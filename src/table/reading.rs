//! What came of reading a table.

use std::sync::Arc;

use super::choices::Role;
use super::findings::{Note, Topic};
use super::grid::Memo;
use super::layout::Layout;
use super::profile::{Kind, is_member_code};
use super::question::{Doubt, Meanwhile, Question};
use super::rows::{Aside, Rows};
use crate::engine::codes::same_code;
use crate::engine::{Book, Instrument};
use crate::problem::{Problem, quoted};

const IGNORED: Topic = Topic::info("ignored_columns", "Columns that are not used");
const GUESSED: Topic = Topic::warning("columns_guessed", "There is no header, so check that the columns are, in order");
const MONTH_OR_DAY: Topic = Topic::warning(
    "expiry_month_or_day",
    "A contract has a month and a day in it as expiries. They are kept apart. If they are one series, match expiries by month",
);

#[derive(Clone, Debug)]
pub struct Reading {
    /// The book, or the questions to answer and every bad row.
    pub book: Result<Arc<Book>, Vec<Problem>>,
    pub layout: Layout,
    pub notes: Vec<Note>,
    /// Without a book, those that have to be answered are among its problems too.
    pub questions: Vec<Question>,
    /// The instruments of the rows that gave no size.
    pub default_sized: Vec<Instrument>,
    /// The event that the book is Exdate's own result for.
    pub saved_after: Option<String>,
    /// The share that a title names, as in "XYZ futures", where no row names its contract.
    pub titled_share: Option<String>,
}

impl Reading {
    pub(super) fn new(layout: Layout, rows: Rows, left_out: &[usize], doubts: Vec<Doubt>) -> Self {
        let (problems, found) = rows.findings.finish();
        let mut notes: Vec<_> = of_columns(&layout).chain(found).collect();
        for note in doubts.iter().filter_map(|doubt| doubt.note.as_ref()) {
            if notes.iter().all(|other| other.code != note.code) {
                notes.push(note.clone());
            }
        }
        if !problems.is_empty() || doubts.iter().any(|doubt| doubt.meanwhile == Meanwhile::Refuse) {
            return Self { notes, ..Self::refused(layout, problems, doubts) };
        }
        let titled_share = titled_share(&layout, &rows.asides).filter(|_| rows.headed.is_empty());
        let default_sized = rows.holdings.gaps.size.clone();
        let book = rows.holdings.into_book(left_out);
        notes.extend(month_or_day(&book));
        let saved_after =
            rows.memos.into_iter().find_map(|memo| if let Memo::SavedAfter(event) = memo { Some(event) } else { None });
        let questions = doubts.into_iter().map(Doubt::asked).collect();
        Self { book: Ok(Arc::new(book)), layout, notes, questions, default_sized, saved_after, titled_share }
    }

    pub(super) fn refused(layout: Layout, problems: Vec<Problem>, doubts: Vec<Doubt>) -> Self {
        let blocking = doubts.iter().filter(|doubt| doubt.meanwhile == Meanwhile::Refuse);
        let book = Err(blocking.map(|doubt| doubt.question.problem()).chain(problems).collect());
        let questions = doubts.into_iter().map(Doubt::asked).collect();
        Self {
            book,
            layout,
            notes: Vec::new(),
            questions,
            default_sized: Vec::new(),
            saved_after: None,
            titled_share: None,
        }
    }
}

fn of_columns(layout: &Layout) -> impl Iterator<Item = Note> {
    let unused = layout.columns_where(&|column| column.role == Role::Ignore && !column.samples.is_empty());
    let roles: Vec<_> = layout.columns.iter().map(|column| column.role.key()).collect();
    let is_guessed = layout.header_row == 0
        && roles != ["member", "client", "position"]
        && layout.columns.iter().any(|column| !column.evidence.chosen);
    let ignored = (!unused.is_empty()).then(|| IGNORED.about(&layout.names(&unused, ", ")));
    ignored.into_iter().chain(is_guessed.then(|| GUESSED.about(&roles.join(", "))))
}

fn titled_share(layout: &Layout, asides: &[Aside]) -> Option<String> {
    let is_unnamed = ![Role::Contract, Role::Underlying, Role::Series].into_iter().any(|role| layout.has(role));
    let names_share = |&(code, kind): &(&str, &str)| {
        let is_code =
            code.len() == 3 && is_member_code(code) && Kind::parse(code).is_none() && !["JSE", "ALL"].contains(&code);
        is_code && Kind::parse(kind).is_some_and(|kind| kind != Kind::Share)
    };
    let titles = asides.iter().take_while(|aside| aside.above == 0 && is_unnamed);
    let mut pairs = titles.flat_map(|title| title.text.split(' ').zip(title.text.split(' ').skip(1)));
    pairs.find(names_share).map(|(code, _)| code.to_owned())
}

/// Warns where `Mar19` and `21MAR19` of one contract may be the same series.
fn month_or_day(book: &Book) -> Option<Note> {
    // The catalogue is sorted, so a month comes just before the days in it.
    let mut pairs = book.series.iter().zip(book.series.iter().skip(1));
    let (month, day) = pairs.find(|(first, next)| {
        let same_month = first.expiry == next.expiry.map(|date| date.month_only());
        same_month && first.expiry != next.expiry && same_code(first.contract, next.contract)
    })?;
    Some(MONTH_OR_DAY.about(&format!("{} in {} and on {}", quoted(month.contract), month.expiry?, day.expiry?)))
}
