//! The roles that a heading would suit, before its cells are looked at.

use super::heading::Heading;
use super::vocabulary::{COMMON, HINT, LOOSE, USUAL, Word};
use crate::table::choices::Role;
use crate::table::profile::is_contract;

/// A role that a heading would suit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Claim {
    pub role: Role,
    pub score: i8,
    /// A careful clerk would take it so without asking, if the cells fit and no other column competes.
    pub sure: bool,
}

impl Claim {
    /// One that only the cells make. It gives way to any that a heading makes.
    pub fn by_cells(role: Role) -> Self {
        Self { role, score: LOOSE - 1, sure: true }
    }
}

/// The role that a header's cell names beyond doubt.
pub fn named_role(title: &str) -> Option<Role> {
    // Under the wrong delimiter, a cell is a piece of an aligned row.
    if title.contains("   ") {
        return None;
    }
    Heading::of(title).role().or_else(|| is_contract(title).then_some(Role::Series))
}

impl Heading {
    /// The role that it names beyond doubt, whatever the cells are.
    pub fn role(&self) -> Option<Role> {
        self.claims().first().filter(|claim| claim.sure).map(|claim| claim.role)
    }

    /// The roles that it would suit, for the cells to choose from. The first is the likeliest.
    pub fn claims(&self) -> Vec<Claim> {
        let mut roles = Vec::new();
        match self.head() {
            _ if self.counts_days_left() => roles.push((Role::Expiry, HINT)),
            Some(Word::Money | Word::Names(Role::Strike, _)) if self.names(Role::Strike) => {
                roles.push((Role::Strike, self.weight(Role::Strike)));
            }
            Some(Word::Date | Word::Names(Role::Expiry, _)) if self.names(Role::Expiry) => {
                roles.push((Role::Expiry, self.weight(Role::Expiry)));
            }
            Some(Word::Date) if self.spells("last") && self.spells("trade") => roles.push((Role::Expiry, HINT)),
            Some(Word::Call | Word::Put) if self.has(Word::Call) && self.has(Word::Put) => {
                roles.push((Role::CallPut, USUAL))
            }
            Some(Word::Type) => roles.extend(self.type_roles()),
            // A "Position account" is no count.
            Some(Word::Names(Role::Client, COMMON..)) if !self.has(Word::Per) && !self.spells("by") => {
                roles.extend(self.code_role())
            }
            Some(Word::Names(..)) => roles.extend(self.figure_roles().into_iter().chain(self.code_role())),
            Some(Word::Isin) => roles.push((Role::Contract, HINT)),
            Some(_) => {}
            None if self.has(Word::Now) && !self.has(Word::Earlier) && !self.spells("open") => {
                roles.push((Role::Position, LOOSE));
            }
            None if self.has(Word::Clearing) => roles.push((Role::Member, COMMON)),
            None if self.spells("code mnemonic")
                && self.meanings().filter(|&word| word != Word::Filler).count() == 1 =>
            {
                roles.push((Role::Contract, COMMON - 1))
            }
            None if self.words.iter().any(|(word, _)| word.starts_with("desc")) => roles.push((Role::Contract, HINT)),
            None if self.has(Word::Name) => roles.extend([(Role::Client, HINT), (Role::Contract, HINT)]),
            None => {}
        }
        roles.into_iter().map(|(role, weight)| self.claim(role, weight)).collect()
    }

    fn type_roles(&self) -> Vec<(Role, i8)> {
        if self.names(Role::Client) {
            vec![(Role::Account, if self.spells("account") { USUAL } else { COMMON })]
        } else if self.names(Role::Position)
            || self.names(Role::Side)
            || self.names(Role::Long) && self.names(Role::Short)
        {
            vec![(Role::Side, COMMON)]
        } else if self.has(Word::Trade) {
            vec![(Role::Side, HINT)]
        } else if self.names(Role::CallPut) || self.has(Word::Call) {
            vec![(Role::CallPut, USUAL)]
        } else if self.names(Role::Contract) {
            vec![(Role::Instrument, if self.weight(Role::Contract) > HINT { USUAL } else { COMMON })]
        } else if self.meanings().all(|word| matches!(word, Word::Type | Word::Code)) {
            vec![(Role::Instrument, if self.spells("type kind") { COMMON } else { HINT })]
        } else {
            Vec::new()
        }
    }

    fn figure_roles(&self) -> Vec<(Role, i8)> {
        let side = if self.names(Role::Long) && self.names(Role::Short) { USUAL } else { self.weight(Role::Side) };
        [(Role::Side, side), self.size_or_count()].into_iter().filter(|&(_, weight)| weight > 0).collect()
    }

    /// With a weight of zero if it is neither.
    fn size_or_count(&self) -> (Role, i8) {
        let [long, short, position, size] =
            [Role::Long, Role::Short, Role::Position, Role::Size].map(|role| self.weight(role));
        let is_identifier = matches!(self.meanings().next_back(), Some(Word::Code | Word::Name));
        let in_shares =
            self.aside.contains(&Word::Names(Role::Position, HINT)) || self.spells("shares share underlying");
        if self.has(Word::Per) || size == HINT && position == 0 && self.names(Role::Contract) {
            (Role::Size, if self.has(Word::Money) { 0 } else { USUAL })
        } else if size > 0 && position < USUAL {
            (Role::Size, size)
        } else if is_identifier || self.has_any(&[Word::Money, Word::Cents]) {
            (Role::Ignore, 0)
        } else if (long > 0) != (short > 0) {
            if long > 0 { (Role::Long, long) } else { (Role::Short, short) }
        } else if position > 0 || long == USUAL {
            (Role::Position, if in_shares { HINT } else { position.max(COMMON * i8::from(long > 0)) })
        } else {
            (Role::Ignore, 0)
        }
    }

    fn code_role(&self) -> Option<(Role, i8)> {
        // An "Underlying client" is a client, and a "Client's broker" a member.
        if let Some(Word::Names(role @ (Role::Client | Role::Member), COMMON..)) = self.head()
            && !self.has(Word::Per)
        {
            return Some((role, self.weight(role)));
        }
        let is_account = self.weight(Role::Client) > HINT && !matches!(self.head(), Some(Word::Names(Role::Member, _)));
        let may_be_contract = self.spells("contracts") || self.spells("short") && self.has(Word::Name);
        let weighed = |role| match role {
            Role::Member if is_account => (role, 0),
            Role::Contract if may_be_contract => (role, self.weight(role).max(COMMON - 1)),
            _ => (role, self.weight(role)),
        };
        let roles = [Role::Client, Role::Member, Role::Contract, Role::Underlying, Role::Account, Role::CallPut];
        roles.into_iter().map(weighed).min_by_key(|&(_, weight)| -weight).filter(|&(_, weight)| weight > 0)
    }

    /// Weighs what qualifies the name. A count of another day, or of trades, is never taken without asking.
    fn claim(&self, role: Role, weight: i8) -> Claim {
        let unknown = self.meanings().filter(|&word| word == Word::Unknown).count().min(3) as i8;
        let foreign = self
            .meanings()
            .any(|word| matches!(word, Word::Detail | Word::Status) || word == Word::Money && role != Role::Strike);
        let mut claim =
            Claim { role, score: weight - 4 * i8::from(unknown > 0 || foreign), sure: weight > HINT && unknown < 3 };
        if role.is_count() {
            let is_net = self.spells("net") && !self.is_one_word();
            claim.score +=
                4 * i8::from(weight > LOOSE && (self.has(Word::Now) || is_net)) + i8::from(self.spells("nominal"));
            if self.has_any(&[Word::Earlier, Word::Later, Word::Trade, Word::Statistic]) || self.spells("day") {
                (claim.score, claim.sure) = (claim.score.min(HINT) - i8::from(self.has(Word::Earlier)), false);
            }
        } else {
            claim.score -= 7 * i8::from(self.is_descriptive()) + 7 * i8::from(self.has(Word::Clearing));
            claim.score -= 7 * i8::from(self.is_anothers(role));
            // An unknown word at the end may be the noun, as in "Client grade".
            claim.sure &= self.meanings().next_back() != Some(Word::Unknown) && !self.has(Word::Later);
        }
        claim
    }
}
