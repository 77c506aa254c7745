//! The rows that are positions, on their way into a book.

use super::choices::{Choices, Role};
use super::contract::ContractCode;
use super::convention::Conventions;
use super::findings::{Findings, Note, Topic};
use super::row::Row;
use super::series::SeriesReader;
use super::spellings::{SERIES_CELLS, Spellings};
use super::words::{AccountKind, is_spreadsheet_error};
use crate::engine::codes::{Interner, same_code};
use crate::engine::limits::ROWS;
use crate::engine::{Account, Book, BookBuilder, Position};
use crate::problem::quoted;
use crate::spelling::number::{is_dash, is_number};

const DAMAGED_CODE: Topic = Topic::warning(
    "damaged_code",
    "A code seems to have lost characters, so two accounts may now look like one. Check",
);
const MONTH_OR_DAY: Topic = Topic::warning(
    "expiry_month_or_day",
    "A contract has a month and a day in it as expiries. They are kept apart. If they are one series, match expiries by month",
);

#[derive(Default)]
pub struct Holdings {
    names: BookBuilder,
    pub rows: Vec<Position>,
    pub spellings: Spellings,
    /// The contract of each series, for totals that name one.
    contracts: Interner,
    contract_of_series: Vec<u32>,
}

impl Holdings {
    /// Makes room for that many times the rows and clients so far. Growing by doubles would touch twice the memory.
    pub fn expect_times(&mut self, times: usize) {
        let more = |so_far: usize| so_far.saturating_mul(times).min(ROWS);
        self.rows.reserve_exact(more(self.rows.len()));
        self.names.clients.reserve(more(self.names.clients.len()));
    }

    /// The number of a series whose spelling is new.
    #[inline(never)]
    pub fn new_series(
        &mut self,
        row: &Row<'_>,
        choices: &Choices,
        strikes_in_cents: bool,
        conventions: &mut Conventions,
        findings: &mut Findings,
    ) -> Result<u32, String> {
        for role in SERIES_CELLS {
            vet(row, role, findings)?;
        }
        let terms = SeriesReader { row, choices, strikes_in_cents, conventions, findings }.read()?;
        let series = self.names.series.add(terms.series());
        self.contract_of_series.push(self.contracts.intern(terms.series().contract));
        self.spellings.add(row, series);
        Ok(series)
    }

    pub fn add(&mut self, row: &Row<'_>, series: u32, count: i64, findings: &mut Findings) -> Result<(), String> {
        let code = row.get(Role::Member);
        let member = match self.rows.last() {
            Some(last) if self.names.members.get(last.member) == code => last.member,
            _ => self.names.members.intern(vet(row, Role::Member, findings)?),
        };
        let account = self.account(row, count, findings)?;
        self.rows.push(Position { member, account, series, count });
        Ok(())
    }

    fn account(&mut self, row: &Row<'_>, count: i64, findings: &mut Findings) -> Result<Account, String> {
        let client = vet(row, Role::Client, findings)?;
        let named = !client.is_empty() && !is_dash(client);
        let fault = |why| Err(row.fault(Role::Account, why));
        let kind = match row.get(Role::Account) {
            "" if named => Some(AccountKind::Client),
            "" => Some(AccountKind::Principal),
            text => AccountKind::parse(text),
        };
        match kind {
            Some(AccountKind::Client) if client.is_empty() => fault("has no client beside it. Give the client's code."),
            Some(AccountKind::Client) => Ok(Account(self.names.clients.intern(client))),
            Some(AccountKind::Principal) => Ok(Account::PRINCIPAL),
            Some(AccountKind::Undistributed) if named => {
                fault("has a client beside it. Write client, or clear the code.")
            }
            Some(AccountKind::Undistributed) => Ok(Account::undistributed(count < 0)),
            None => fault("is not known. Write client, principal or undistributed."),
        }
    }

    /// The member, client or contract that goes by `name`.
    pub fn party(&self, name: &str) -> Option<Party> {
        let contract = || self.contracts.find(&ContractCode::parse(name).ok()?.name);
        let member = self.names.members.find(name).map(Party::Member);
        member.or_else(|| self.names.clients.find(name).map(Party::Client)).or_else(|| contract().map(Party::Contract))
    }

    pub fn is_of(&self, row: &Position, party: Party) -> bool {
        match party {
            Party::Member(member) => row.member == member,
            Party::Client(client) => row.account == Account(client),
            Party::Contract(contract) => self.contract_of_series[row.series as usize] == contract,
        }
    }

    pub fn into_book(self) -> Book {
        let Self { names, rows, spellings, .. } = self;
        drop(spellings);
        names.finish(rows)
    }
}

#[derive(Clone, Copy)]
pub enum Party {
    Member(u32),
    Client(u32),
    Contract(u32),
}

/// A cell's text, unless it cannot be a code.
fn vet<'a>(row: &Row<'a>, role: Role, findings: &mut Findings) -> Result<&'a str, String> {
    for &byte in row.get(role).as_bytes() {
        if !matches!(byte, b' ' | b','..=0x7F) {
            return vet_closely(row, role, findings);
        }
    }
    Ok(row.get(role))
}

#[inline(never)]
fn vet_closely<'a>(row: &Row<'a>, role: Role, findings: &mut Findings) -> Result<&'a str, String> {
    let text = row.get(role);
    if is_spreadsheet_error(text) || text.contains(char::is_control) {
        return Err(row.fault(role, "has a line break or a hidden character. Remove it, or look for a stray quote."));
    }
    // Excel shows a long account number as 1.23457E+11.
    if text.contains('\u{FFFD}') || text.split_once("E+").is_some_and(|(digits, _)| is_number(digits)) {
        findings.note(DAMAGED_CODE, row.line, text);
    }
    Ok(text)
}

/// Warns where `Mar19` and `21MAR19` of one contract may be the same series.
pub fn month_or_day(book: &Book) -> Option<Note> {
    // The catalogue is sorted, so a month comes just before the days in it.
    let mut pairs = book.series.iter().zip(book.series.iter().skip(1));
    let (month, day) = pairs.find(|(first, next)| {
        let same_month = first.expiry == next.expiry.map(|date| date.month_only());
        same_month && first.expiry != next.expiry && same_code(first.contract, next.contract)
    })?;
    Some(MONTH_OR_DAY.about(&format!("{} in {} and on {}", quoted(month.contract), month.expiry?, day.expiry?)))
}
