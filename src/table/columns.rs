//! What each column means: by the user's choice, by its heading, or by what it holds.

use super::choices::{Choices, DecimalMark, Role};
use super::contract::{ContractCode, is_share_and_kind};
use super::findings::{Note, Topic};
use super::headings::Meaning;
use super::records::Record;
use super::row::is_figure;
use super::words::{AccountKind, Kind, is_among, is_nothing, is_short};
use crate::problem::{Problem, quoted};
use crate::spelling::date::WrittenDate;
use crate::spelling::number::{Number, is_number};

const IGNORED: Topic = Topic::info("ignored_columns", "Columns that are not used");
const MAY_MATTER: Topic =
    Topic::warning("column_may_matter", "A column that is not used may tell positions apart. If so, say what it means");
const GUESSED: Topic = Topic::warning("columns_guessed", "There is no header, so check that the columns are, in order");
const OTHER_INSTRUMENTS: &str = "swap warrant forward equity share stock bond";

/// One column of the first rows.
pub struct Sample<'a> {
    pub heading: &'a str,
    /// The cells that are not blank.
    pub cells: Vec<&'a str>,
}

impl<'a> Sample<'a> {
    pub fn of(column: usize, heading: &'a str, rows: &[&'a Record<'_>]) -> Self {
        Self { heading, cells: rows.iter().map(|row| row.cell(column)).filter(|cell| !cell.is_empty()).collect() }
    }

    /// A few bad cells must not change what a column is taken for: they are to be refused by line.
    fn mostly(&self, test: fn(&str) -> bool) -> bool {
        let (mut passed, mut failed) = (0, 0);
        for cell in self.cells.iter().filter(|cell| !is_nothing(cell)) {
            *(if test(cell) { &mut passed } else { &mut failed }) += 1;
        }
        passed > 0 && passed >= failed
    }

    /// The role that the cells show by their words alone.
    fn evident_role(&self) -> Option<Role> {
        type Test = fn(&str) -> bool;
        let tests: [(Role, Test); 4] = [
            (Role::Contract, |cell| {
                ContractCode::parse(cell).is_ok_and(|code| code.expiry.is_some() && !code.name.is_empty())
                    && WrittenDate::parse(cell).is_none()
                    || is_share_and_kind(cell)
            }),
            (Role::Instrument, |cell| Kind::parse(cell).is_some()),
            (Role::Side, |cell| is_short(cell).is_some()),
            (Role::Expiry, |cell| !is_number(cell) && WrittenDate::parse(cell).is_some()),
        ];
        tests.into_iter().find(|&(_, test)| self.mostly(test)).map(|(role, _)| role)
    }

    /// The heading's meaning, corrected where people use one name for several things.
    fn meaning(&self, has: &dyn Fn(Role) -> bool) -> Option<Meaning> {
        let meaning = Meaning::of(self.heading)?;
        let is = |role, rank| Some(Meaning { role, rank });
        let named = |names| is_among(self.heading, names);
        let all_kinds = !self.cells.is_empty() && self.cells.iter().all(|cell| AccountKind::parse(cell).is_some());
        match (meaning.role, self.evident_role()) {
            (Role::Client, _) if meaning.rank == 1 && all_kinds && has(Role::Client) => is(Role::Account, 0),
            (Role::Instrument, _) if all_kinds => is(Role::Account, 1),
            (Role::Account, _) if !all_kinds => None,
            (Role::Instrument | Role::Position, Some(Role::Side)) => is(Role::Side, 1),
            (Role::Instrument | Role::Side, Some(Role::Instrument)) => {
                let rights = self
                    .cells
                    .iter()
                    .all(|cell| is_nothing(cell) || matches!(Kind::parse(cell), Some(Kind::CALL | Kind::PUT)));
                let codes = self.mostly(|cell| cell.contains(|c: char| c.is_ascii_digit()));
                match () {
                    () if codes => is(Role::Contract, 1),
                    () if rights && meaning.rank > 0 && has(Role::Instrument) => is(Role::CallPut, 1),
                    () => is(Role::Instrument, meaning.rank),
                }
            }
            (Role::Instrument, _) if has(Role::Contract) && self.mostly(is_share_and_kind) => Some(meaning),
            // These are no codes, so their rows are to be refused.
            (Role::Instrument, _) if self.mostly(|cell| is_among(cell, OTHER_INSTRUMENTS)) => Some(meaning),
            (Role::Instrument, evident) if !self.heading.to_ascii_lowercase().contains("type") && !named("kind") => {
                let is_code = evident == Some(Role::Contract) || !has(Role::Contract) && !self.cells.is_empty();
                if is_code || !named("instrument") { is(Role::Contract, meaning.rank + 1) } else { Some(meaning) }
            }
            (Role::Position, _) if named("contracts") && !self.cells.is_empty() && !self.mostly(is_figure) => {
                is(Role::Contract, 1)
            }
            // "Nominal" is a size to some and a value in rand to others.
            (Role::Size, _) if meaning.rank > 0 => None,
            (Role::CallPut, evident) if meaning.rank > 0 && evident != Some(Role::Instrument) => None,
            _ => Some(meaning),
        }
    }

    fn name(&self, column: usize) -> String {
        if self.heading.is_empty() { format!("column {}", column + 1) } else { quoted(self.heading) }
    }
}

pub struct Columns {
    pub roles: Vec<Role>,
    pub notes: Vec<Note>,
    /// What has to be answered before any row can be read.
    pub question: Option<Problem>,
}

impl Columns {
    pub fn assign(samples: &[Sample<'_>], header_row: usize, choices: &Choices) -> Self {
        let chosen = |column: usize| choices.columns.get(column).copied().flatten();
        let detected = if header_row == 0 { by_content(samples) } else { by_heading(samples) };
        let mut columns = Self { roles: vec![Role::Ignore; samples.len()], notes: Vec::new(), question: None };
        let rank = |column: usize, role: Role| match chosen(column) {
            Some(choice) => (choice == role).then_some(0),
            None => detected[column].filter(|meaning| meaning.role == role).map(|meaning| meaning.rank + 1),
        };
        for &role in &Role::ALL[1..] {
            let Some(best) = (0..samples.len()).filter_map(|column| rank(column, role)).min() else { continue };
            let mut rivals = (0..samples.len()).filter(|&column| rank(column, role) == Some(best));
            let Some(first) = rivals.next() else { continue };
            columns.roles[first] = role;
            if let Some(second) = rivals.next() {
                let (a, b) = (samples[first].name(first), samples[second].name(second));
                let role = role.label().to_ascii_lowercase();
                columns
                    .ask(format!("Both {a} and {b} could be the {role} column. Mark one as not used, or remove it."));
            }
        }
        columns.require_count(samples, header_row);
        let unused = (0..samples.len())
            .filter(|&column| columns.roles[column] == Role::Ignore && !samples[column].cells.is_empty());
        let (doubtful, plain): (Vec<_>, Vec<_>) = unused
            .partition(|&column| chosen(column).is_none() && columns.may_matter(&samples[column], detected[column]));
        for (topic, list) in [(IGNORED, plain), (MAY_MATTER, doubtful)] {
            let names: Vec<_> = list.into_iter().map(|column| samples[column].name(column)).collect();
            if !names.is_empty() {
                columns.notes.push(topic.about(&names.join(", ")));
            }
        }
        let used: Vec<_> = columns.roles.iter().map(|role| role.key()).collect();
        if header_row == 0
            && used != ["member", "client", "position"]
            && (0..samples.len()).any(|column| chosen(column).is_none())
        {
            columns.notes.push(GUESSED.about(&used.join(", ")));
        }
        columns
    }

    fn ask(&mut self, question: String) {
        self.question.get_or_insert(Problem::field("columns", question));
    }

    fn require_count(&mut self, samples: &[Sample<'_>], header_row: usize) {
        if self.roles.iter().any(|role| role.is_count()) {
            return;
        }
        let headings: Vec<_> =
            samples.iter().take(12).enumerate().map(|(column, sample)| sample.name(column)).collect();
        self.ask(match header_row {
            0 => "There is no header, and it is not clear which column is the position. Add a first line such as \
                  member,client,contract,position, or say what each column means."
                .to_owned(),
            line => format!(
                "Line {line} names no position column among {}. Head one Position or Quantity, or say which it is.",
                headings.join(", ")
            ),
        });
    }

    /// Leaving out a client, a side or an expiry would net positions that are not the same.
    fn may_matter(&self, sample: &Sample<'_>, detected: Option<Meaning>) -> bool {
        let lacks = |role| !self.roles.contains(&role);
        match (detected, sample.evident_role()) {
            (Some(meaning), _) => {
                matches!(meaning.role, Role::Client | Role::Position) && meaning.rank < Meaning::DESCRIPTIVE
            }
            (None, Some(Role::Side)) => lacks(Role::Side) && lacks(Role::Short),
            (None, Some(Role::Instrument)) => lacks(Role::Instrument) && lacks(Role::CallPut),
            (None, Some(Role::Contract)) => lacks(Role::Contract),
            (None, Some(_)) => false,
            (None, None) if is_among(sample.heading, "nominal") => lacks(Role::Size),
            (None, None) => !sample.mostly(is_number) && (lacks(Role::Client) || sample.heading.is_empty()),
        }
    }

    /// The decimal mark of the columns that are not used, if they agree on one.
    pub fn decimal_hint(&self, samples: &[Sample<'_>]) -> Option<DecimalMark> {
        let unused = samples.iter().zip(&self.roles).filter(|(_, role)| **role == Role::Ignore);
        let numeric = unused.filter(|(sample, _)| sample.mostly(is_number));
        let mut marks = numeric.flat_map(|(sample, _)| &sample.cells).filter_map(|cell| Number::parse(cell)?.proves());
        marks.next().filter(|&first| marks.all(|mark| mark == first))
    }
}

fn by_heading(samples: &[Sample<'_>]) -> Vec<Option<Meaning>> {
    let headed: Vec<_> = samples.iter().filter_map(|sample| Meaning::of(sample.heading)).collect();
    let has = |role| headed.iter().any(|meaning| meaning.role == role && meaning.rank == 0);
    samples.iter().map(|sample| sample.meaning(&has)).collect()
}

/// Without a header: telling words first, then codes from the left and numbers from the right.
fn by_content(samples: &[Sample<'_>]) -> Vec<Option<Meaning>> {
    let mut roles = vec![None; samples.len()];
    let filled: Vec<usize> =
        (0..samples.len()).filter(|&column| column == 1 || !samples[column].cells.is_empty()).collect();
    let (mut codes, mut numbers) = (Vec::new(), Vec::new());
    for (place, &column) in filled.iter().enumerate() {
        let (sample, leading) = (&samples[column], place < 2 && place + 1 < filled.len());
        // A client may well be called B or P, or have a number.
        match sample.evident_role().filter(|&role| !leading || role == Role::Contract) {
            Some(role) => roles[column] = Some(role),
            None if !leading && sample.mostly(is_figure) => numbers.push(column),
            None => codes.push(column),
        }
    }
    let code_roles: &[Role] = match (codes.len(), roles.contains(&Some(Role::Contract))) {
        (1, _) => &[Role::Client],
        (_, true) => &[Role::Member, Role::Client],
        (_, false) => &[Role::Member, Role::Client, Role::Contract],
    };
    let number_roles: &[Role] = match (numbers.len(), roles.contains(&Some(Role::Instrument))) {
        (1, _) => &[Role::Position],
        (2, true) if samples.iter().any(|sample| sample.cells.iter().any(|cell| is_among(cell, "call put"))) => {
            &[Role::Strike, Role::Position]
        }
        (3, true) => &[Role::Strike, Role::Size, Role::Position],
        _ => &[],
    };
    for (&column, &role) in codes.iter().zip(code_roles).chain(numbers.iter().zip(number_roles)) {
        roles[column] = Some(role);
    }
    roles.into_iter().map(|role| role.map(|role| Meaning { role, rank: 0 })).collect()
}
