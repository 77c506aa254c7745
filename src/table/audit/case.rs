//! What every check looks at, and the answers that several of them give.

use crate::problem::quoted;
use crate::table::choices::{Choices, Role};
use crate::table::findings::Topic;
use crate::table::grid::Record;
use crate::table::layout::{Evidence, Layout};
use crate::table::question::{Answer, Doubt, Meanwhile};
use crate::table::rows::{Aside, Rows, Values};

const MAY_MATTER: Topic =
    Topic::warning("column_may_matter", "A column may tell positions apart. If so, say what it means");

/// How many positions the checks look at, where they need not see all.
const SAMPLE: usize = 200;

pub struct Case<'a> {
    pub text: &'a str,
    pub layout: &'a Layout,
    pub choices: &'a Choices,
    pub rows: &'a Rows,
    /// Positions from all over the table, each with its line.
    pub sample: Vec<(i64, Record<'a>)>,
}

impl<'a> Case<'a> {
    pub fn new(text: &'a str, layout: &'a Layout, choices: &'a Choices, rows: &'a Rows) -> Self {
        let mut case = Self { text, layout, choices, rows, sample: Vec::new() };
        let positions = rows.holdings.positions.iter().enumerate().step_by(case.len().div_ceil(SAMPLE).max(1));
        let sampled = positions.map(|(at, position)| {
            let record = case.record(at);
            // A line may have a hundred times as many cells as the table has columns.
            (
                position.count,
                Record { cells: record.cells.iter().take(layout.columns.len()).cloned().collect(), ..record },
            )
        });
        case.sample = sampled.collect();
        case
    }

    /// Each position of the sample, with its cell in a column.
    pub fn sampled(&self, column: usize) -> impl Iterator<Item = (i64, &str)> + Clone {
        self.sample.iter().map(move |(count, record)| (*count, record.cell(column)))
    }

    pub fn evidence(&self, column: usize) -> &'a Evidence {
        &self.layout.columns[column].evidence
    }

    /// The column that has a role, unless the user gave it.
    pub fn detected(&self, role: Role) -> Option<usize> {
        self.layout.column_of(role).filter(|&column| !self.evidence(column).chosen)
    }

    /// The lines of words that have rows under them.
    pub fn headings(&self) -> impl Iterator<Item = &'a Aside> {
        self.rows.asides.iter().filter(|aside| aside.above < self.len())
    }

    pub fn has_blanks(&self, values: &Values) -> bool {
        values.filled < self.rows.census.rows
    }

    pub fn len(&self) -> usize {
        self.rows.holdings.positions.len()
    }

    pub fn line(&self, position: usize) -> usize {
        self.rows.holdings.origins[position].line.line()
    }

    /// Reads a position's line again.
    pub fn record(&self, position: usize) -> Record<'a> {
        let (mut cursor, mut record) = (self.rows.holdings.origins[position].line, Record::default());
        self.layout.read(self.text, &mut cursor, &mut record);
        record
    }

    /// Whether neither a column nor a heading gives this.
    pub fn lacks(&self, role: Role) -> bool {
        let is_across = role == Role::Contract && self.layout.columns.iter().any(|column| column.names_contract);
        let is_given = |role| self.layout.has(role) || self.rows.headed.contains(&role);
        !(is_across || is_given(role) || role == Role::Contract && is_given(Role::Underlying))
    }

    /// Whether a role is lacking, or is held by a column that only stands in.
    pub fn wants(&self, role: Role) -> bool {
        self.layout.column_of(role).map_or(self.lacks(role), |column| self.evidence(column).stands_in)
    }

    /// Whether nothing in the table marks a short.
    pub fn is_unsigned(&self) -> bool {
        let has_sides = [Role::Side, Role::Long, Role::Short].iter().any(|&role| self.layout.has(role));
        !has_sides && self.rows.holdings.positions.iter().all(|position| position.count >= 0)
    }

    /// "“Dr/Cr” holds “DR” and “CR”".
    pub fn holds(&self, values: &Values) -> String {
        let mut shown: Vec<_> = values.texts().take(3).map(quoted).collect();
        let last = if values.seen.len() > 3 { Some("others".to_owned()) } else { shown.pop() };
        let and = if shown.is_empty() { "" } else { " and " };
        let name = self.layout.name(values.column);
        format!("{} holds {}{and}{}", name.replacen("column", "Column", 1), shown.join(", "), last.unwrap_or_default())
    }

    /// Gives a column a role, which any other column then loses.
    pub fn as_role(&self, column: usize, role: Role) -> Answer {
        self.as_role_instead(column, role, self.layout.column_of(role).as_slice())
    }

    /// Gives a column a role, and leaves the `others` out.
    pub fn as_role_instead(&self, column: usize, role: Role, others: &[usize]) -> Answer {
        let roles = [vec![(column, role)], each_as(Role::Ignore, others)].concat();
        let label = format!("{} is the {}", self.layout.name(column), role.label().to_lowercase());
        Answer::new(label.replacen("column", "Column", 1)).columns(&roles)
    }

    pub fn leave_out(&self, column: usize) -> Answer {
        Answer::new(format!("Leave {} out", self.layout.name(column))).columns(&[(column, Role::Ignore)])
    }

    /// A doubt whose one answer is that the reading is right, unless the user has dismissed that check.
    pub fn ask_to_confirm(&self, check: &str, message: String, answer: &str) -> Option<Doubt> {
        (!self.choices.confirms(check)).then(|| Meanwhile::Keep.ask(message, [Answer::new(answer).confirm(check)]))
    }

    /// A question about an unused column. `answers` are those that give it a use, the likeliest first.
    pub fn ask_of(&self, column: usize, meanwhile: Meanwhile, message: String, answers: Vec<Answer>) -> Doubt {
        self.ask_of_with(column, meanwhile, message, answers, self.leave_out(column))
    }

    /// The same, where `unused` is the answer that leaves the column without a use.
    pub fn ask_of_with(
        &self,
        column: usize,
        meanwhile: Meanwhile,
        message: String,
        mut answers: Vec<Answer>,
        unused: Answer,
    ) -> Doubt {
        let at = if meanwhile == Meanwhile::Keep { 0 } else { answers.len() };
        answers.insert(at, unused);
        meanwhile.ask(message, answers).noted(MAY_MATTER.about(&self.layout.name(column)))
    }
}

pub fn each_as(role: Role, columns: &[usize]) -> Vec<(usize, Role)> {
    columns.iter().map(|&column| (column, role)).collect()
}
