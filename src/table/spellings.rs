//! The cells of each series as they were spelt. Most rows repeat a spelling, and are spared reading it again.

use std::hash::BuildHasher;

use foldhash::fast::RandomState;
use hashbrown::HashTable;

use super::choices::Role;
use super::row::Row;

pub const SERIES_CELLS: [Role; 7] =
    [Role::Contract, Role::Underlying, Role::Expiry, Role::Instrument, Role::CallPut, Role::Strike, Role::Size];
/// No UTF-8 text has this byte.
const END_OF_CELL: u8 = 0xFF;

#[derive(Default)]
pub struct Spellings {
    /// Every spelling, end to end.
    cells: Vec<u8>,
    index: HashTable<Spelling>,
    hasher: RandomState,
}

struct Spelling {
    hash: u64,
    start: usize,
    series: u32,
}

impl Spellings {
    pub fn series(&self, row: &Row<'_>) -> Option<u32> {
        let hash = self.hash(row);
        let is_same = |known: &Spelling| known.hash == hash && spells(&self.cells[known.start..], row);
        self.index.find(hash, is_same).map(|known| known.series)
    }

    pub fn add(&mut self, row: &Row<'_>, series: u32) {
        let spelling = Spelling { hash: self.hash(row), start: self.cells.len(), series };
        for role in SERIES_CELLS {
            self.cells.extend(row.get(role).bytes().chain([END_OF_CELL]));
        }
        self.index.insert_unique(spelling.hash, spelling, |known| known.hash);
    }

    fn hash(&self, row: &Row<'_>) -> u64 {
        self.hasher.hash_one(SERIES_CELLS.map(|role| row.get(role)))
    }
}

/// Whether `known` starts with the row's cells.
fn spells(mut known: &[u8], row: &Row<'_>) -> bool {
    for role in &SERIES_CELLS {
        for byte in row.get(*role).as_bytes() {
            match known {
                [first, rest @ ..] if first == byte => known = rest,
                _ => return false,
            }
        }
        let [END_OF_CELL, rest @ ..] = known else { return false };
        known = rest;
    }
    true
}
