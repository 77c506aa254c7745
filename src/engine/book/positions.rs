//! Accounts and their positions, netted and grouped into lots.

use std::ops::Range;
use std::sync::Arc;

use super::codes::{Codes, Interner};
use super::series::{Catalogue, CatalogueBuilder, Series};

/// An account at a member. Accounts sort as clients by code, the member's own, then undistributed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Account(pub u32);

impl Account {
    pub const PRINCIPAL: Self = Self(u32::MAX - 2);
    // Longs and shorts that await distribution belong to different clients, so they never net.
    const UNDISTRIBUTED_LONG: Self = Self(u32::MAX - 1);
    const UNDISTRIBUTED_SHORT: Self = Self(u32::MAX);

    pub fn undistributed(short: bool) -> Self {
        if short { Self::UNDISTRIBUTED_SHORT } else { Self::UNDISTRIBUTED_LONG }
    }

    pub fn is_client(self) -> bool {
        self.0 < Self::PRINCIPAL.0
    }

    pub fn key(self) -> &'static str {
        match self {
            Self::PRINCIPAL => "principal",
            Self::UNDISTRIBUTED_LONG | Self::UNDISTRIBUTED_SHORT => "undistributed",
            _ => "client",
        }
    }
}

/// One account's position in one series: positive is long.
#[derive(Clone, Copy, Debug)]
pub struct Position {
    pub member: u32,
    pub account: Account,
    pub series: u32,
    pub count: i64,
}

/// A member's longs, or its shorts, in one series: what F708 allocates together.
#[derive(Clone, Copy, Debug)]
pub struct Lot {
    pub member: u32,
    pub series: u32,
    pub short: bool,
    /// The sum of the accounts' magnitudes.
    pub total: u64,
    start: u32,
    end: u32,
}

impl Lot {
    pub fn holdings(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    pub fn signed(&self, magnitude: u64) -> i64 {
        if self.short { -(magnitude as i64) } else { magnitude as i64 }
    }
}

#[derive(Debug, Default)]
pub struct Book {
    pub members: Arc<Codes>,
    pub clients: Arc<Codes>,
    pub series: Catalogue,
    /// In order of member, series and side.
    pub lots: Vec<Lot>,
    /// The holdings of all lots, as two columns: allocation reads only the second.
    pub accounts: Vec<Account>,
    pub magnitudes: Vec<u64>,
    /// Rows that went in, and how many of them were netted into an earlier one.
    pub rows: usize,
    pub combined: usize,
    pub largest_lot: u64,
}

impl Book {
    pub fn client(&self, account: Account) -> Option<&str> {
        account.is_client().then(|| self.clients.get(account.0))
    }

    pub fn positions(&self) -> impl Iterator<Item = Position> {
        self.lots.iter().flat_map(|lot| lot.holdings().map(|holding| self.position_in(lot, holding)))
    }

    pub fn position(&self, holding: usize) -> Position {
        self.position_in(&self.lots[self.lots.partition_point(|lot| lot.holdings().end <= holding)], holding)
    }

    fn position_in(&self, lot: &Lot, holding: usize) -> Position {
        let (account, count) = (self.accounts[holding], lot.signed(self.magnitudes[holding]));
        Position { member: lot.member, account, series: lot.series, count }
    }

    /// A book of other positions for the same members and clients.
    pub fn restated(&self, series: CatalogueBuilder, mut rows: Vec<Position>) -> Self {
        let (series, series_ids) = series.finish();
        for row in &mut rows {
            row.series = series_ids[row.series as usize];
        }
        Self { members: self.members.clone(), clients: self.clients.clone(), series, ..Self::default() }.filled(rows)
    }

    /// This book with `code` as the contract of the rows that have none.
    pub fn with_default_contract(&self, code: &str) -> Self {
        let mut catalogue = CatalogueBuilder::default();
        for series in self.series.iter() {
            catalogue.add(if series.contract.is_empty() { Series { contract: code, ..series } } else { series });
        }
        let book = self.restated(catalogue, self.positions().collect());
        Self { rows: self.rows, combined: self.combined + book.combined, ..book }
    }

    fn filled(mut self, rows: Vec<Position>) -> Self {
        self.rows = rows.len();
        let rows = net(rows);
        self.combined = self.rows - rows.len();
        self.accounts.reserve_exact(rows.len());
        self.magnitudes.reserve_exact(rows.len());
        for netted in rows.chunk_by(|a, b| (a.member, a.series) == (b.member, b.series)) {
            self.push_lot(netted, false);
            self.push_lot(netted, true);
        }
        self
    }

    fn push_lot(&mut self, netted: &[Position], short: bool) {
        let start = self.accounts.len() as u32;
        let mut total = 0;
        for row in netted.iter().filter(|row| row.count != 0 && (row.count < 0) == short) {
            self.accounts.push(row.account);
            self.magnitudes.push(row.count.unsigned_abs());
            total += row.count.unsigned_abs();
        }
        if total > 0 {
            let end = self.accounts.len() as u32;
            self.lots.push(Lot { member: netted[0].member, series: netted[0].series, short, total, start, end });
            self.largest_lot = self.largest_lot.max(total);
        }
    }
}

/// Numbers the codes and series of rows as they come, in any order.
#[derive(Default)]
pub struct BookBuilder {
    pub members: Interner,
    pub clients: Interner,
    pub series: CatalogueBuilder,
}

impl BookBuilder {
    pub fn finish(self, mut rows: Vec<Position>) -> Book {
        self.sort_names(&mut [&mut rows]).filled(rows)
    }

    /// For lists that are to be compared: an empty book with the names of all, and each list netted.
    pub fn finish_apart<const N: usize>(self, mut lists: [Vec<Position>; N]) -> (Book, [Vec<Position>; N]) {
        let names = self.sort_names(&mut lists.each_mut().map(Vec::as_mut_slice));
        let netted = lists.map(|rows| net(rows).into_iter().filter(|row| row.count != 0).collect());
        (names, netted)
    }

    fn sort_names(self, lists: &mut [&mut [Position]]) -> Book {
        let (members, member_ids) = self.members.into_sorted();
        let (clients, client_ids) = self.clients.into_sorted();
        let (series, series_ids) = self.series.finish();
        for row in lists.iter_mut().flat_map(|rows| rows.iter_mut()) {
            row.member = member_ids[row.member as usize];
            row.series = series_ids[row.series as usize];
            if row.account.is_client() {
                row.account = Account(client_ids[row.account.0 as usize]);
            }
        }
        Book { members: Arc::new(members), clients: Arc::new(clients), series, ..Book::default() }
    }
}

/// One position for each account and series, in order of member, series and account. Some may be zero.
fn net(mut rows: Vec<Position>) -> Vec<Position> {
    let key = |row: &Position| (row.member, row.series, row.account);
    rows.sort_unstable_by_key(key);
    rows.dedup_by(|next, kept| {
        let same = key(next) == key(kept);
        if same {
            kept.count += next.count;
        }
        same
    });
    rows
}
