//! The affected movements of an outcome, gathered by account.

use super::value::Exposure;
use crate::engine::allocation::{Outcome, Treatment};
use crate::engine::book::Account;

#[derive(Clone, Copy)]
struct Line {
    member: u32,
    account: Account,
    block: u32,
    movement: u32,
}

/// Accounts are as they stood on LDT: a nomination changes where a position is booked, not whose it is.
pub struct Ledger {
    lines: Vec<Line>,
    /// Where each account's lines begin, and then their end.
    starts: Vec<u32>,
}

impl Ledger {
    pub fn of(outcome: &Outcome) -> Self {
        let mut lines = Vec::new();
        for (index, block) in (0..).zip(&outcome.blocks).filter(|(_, block)| block.treatment != Treatment::NotAffected)
        {
            for (number, movement) in (block.first..).zip(outcome.movements_in(block)) {
                lines.push(Line {
                    member: movement.lot.member,
                    account: movement.account,
                    block: index,
                    movement: number,
                });
            }
        }
        lines.sort_unstable_by_key(|line| (line.member, line.account, line.movement));
        let mut starts = vec![0];
        for account in lines.chunk_by(|a, b| (a.member, a.account) == (b.member, b.account)) {
            starts.push(starts[starts.len() - 1] + account.len() as u32);
        }
        Self { lines, starts }
    }

    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn holder(&self, index: usize) -> (u32, Account) {
        let line = self.lines[self.starts[index] as usize];
        (line.member, line.account)
    }

    /// The numbers of an account's movements.
    pub fn movements(&self, index: usize) -> impl ExactSizeIterator<Item = usize> {
        self.lines_of(index).iter().map(|line| line.movement as usize)
    }

    fn lines_of(&self, index: usize) -> &[Line] {
        &self.lines[self.starts[index] as usize..self.starts[index + 1] as usize]
    }

    pub fn exposure(&self, outcome: &Outcome, index: usize) -> Exposure {
        let mut exposure = Exposure::default();
        for line in self.lines_of(index) {
            let block = &outcome.blocks[line.block as usize];
            let movement = outcome.movement_in(block, line.movement as usize);
            exposure.add(outcome, block, movement.before(), movement.after);
        }
        exposure
    }
}
