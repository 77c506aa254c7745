//! What a heading's words suggest, before its cells are looked at.

use super::vocabulary::{COMMON, HINT, LOOSE, USUAL, Word, words_of};
use crate::table::choices::Role;

/// Anything longer is a sentence.
const LONGEST: usize = 80;

/// A role that a heading would suit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Claim {
    pub role: Role,
    pub score: i8,
    /// A careful clerk would take it so without asking, if the cells fit and no other column competes.
    pub sure: bool,
}

/// What a column that has no role is about.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Subject {
    /// Or another measure than contracts.
    Money,
    Remark,
    /// A currency, a sector or the like, which has no bearing on who holds what.
    Detail,
    /// Contracts on another day, or those that were traded.
    OtherCount,
    TradeNumber,
    Desk,
    /// The day on which the book stood so.
    AsAt,
    TradeDate,
    Date,
    Status,
    Type,
    #[default]
    Unknown,
}

#[derive(Clone, Debug, Default)]
pub struct Heading {
    words: Vec<(String, Word)>,
    /// From its brackets, which qualify a name and are none.
    aside: Vec<Word>,
}

impl Heading {
    pub fn of(text: &str) -> Self {
        if text.len() > LONGEST {
            return Self { words: vec![(String::new(), Word::Unknown)], aside: Vec::new() };
        }
        let (name, aside) = text.split_once(['(', '[']).filter(|(name, _)| !name.is_empty()).unwrap_or((text, ""));
        let (mut words, mut qualifiers) = (words_of(name), words_of(aside));
        // "Qty (short)" is the shorts, and "Qty (short is negative)" is not.
        let is_one_word = aside.trim_end_matches([')', ']']).chars().all(char::is_alphabetic);
        if is_one_word
            && matches!(qualifiers[..], [(_, Word::Names(Role::Long | Role::Short | Role::Position, COMMON..))])
        {
            words.append(&mut qualifiers);
        }
        Self { words, aside: qualifiers.into_iter().map(|(_, word)| word).collect() }
    }

    /// Whether it is made of known words only.
    pub fn is_known(&self) -> bool {
        !self.words.is_empty() && self.kinds().all(|word| word != Word::Unknown)
    }

    /// The role that it names beyond doubt, whatever the cells are.
    pub fn role(&self) -> Option<Role> {
        self.claims().first().filter(|claim| claim.sure).map(|claim| claim.role)
    }

    /// For a heading such as "Client name", whose column stands beside the codes.
    pub fn is_descriptive(&self) -> bool {
        self.has(Word::Name) && !self.spells("short")
    }

    /// Whether it is what a position is worth, which has the position's sign. A profit has its own.
    pub fn is_worth(&self) -> bool {
        let spells_any = |list: &str| list.split(' ').any(|word| self.spells(word));
        spells_any("value mv notional exposure equivalent shares") && !spells_any("change pnl profit variation delta")
    }

    /// Whether it is about an order, a price or the like, and not the contract.
    pub fn is_of_something_else(&self) -> bool {
        self.kinds().any(|word| matches!(word, Word::Money | Word::Detail | Word::Trade))
    }

    /// Bought or sold, as against long or short.
    pub fn names_trades(&self) -> bool {
        self.weight(Role::Long).max(self.weight(Role::Short)) == COMMON
    }

    pub fn names_side(&self) -> bool {
        self.weight(Role::Long).max(self.weight(Role::Short)) > 0
    }

    /// Whether another noun makes it something else's expiry or size, as in "Mandate expiry" and "Tick size".
    pub fn is_qualified(&self, role: Role) -> bool {
        let is_holders = role == Role::Expiry && self.weight(Role::Client).max(self.weight(Role::Member)) > 0;
        is_holders || !self.is_known() || self.is_of_something_else()
    }

    pub fn says_cents(&self) -> bool {
        self.has(Word::Cents)
    }

    pub fn has(&self, word: Word) -> bool {
        self.kinds().chain(self.aside.iter().copied()).any(|other| other == word)
    }

    pub fn spells(&self, spelling: &str) -> bool {
        self.words.iter().any(|(other, _)| other == spelling)
    }

    /// The strength of its strongest word for a role, or zero.
    pub fn weight(&self, role: Role) -> i8 {
        let weight = |word| {
            if let Word::Names(named, weight) = word
                && named == role
            {
                weight
            } else {
                0
            }
        };
        self.kinds().map(weight).max().unwrap_or(0)
    }

    pub fn kinds(&self) -> impl DoubleEndedIterator<Item = Word> + Clone {
        self.words.iter().map(|(_, word)| *word)
    }

    /// The last noun, which says what the column is: an "Account manager" is no account, and a "Margin account" is.
    fn head(&self) -> Option<Word> {
        use Word::{Call, Date, Desk, Detail, Isin, Money, Names, Put, Remark, Status, Type};
        // "Date closed" and "Closed date" alike say that a row is closed.
        if self.has(Status) && self.has(Date) {
            return Some(Status);
        }
        self.kinds().rfind(|word| {
            matches!(word, Names(..) | Call | Put | Type | Date | Status | Isin | Money | Detail | Remark | Desk)
        })
    }

    /// The roles that it would suit, for the cells to choose from. The first is the likeliest.
    pub fn claims(&self) -> Vec<Claim> {
        let names = |role| self.weight(role) > 0;
        let mut roles = Vec::new();
        match self.head() {
            Some(Word::Money | Word::Names(Role::Strike, _)) if names(Role::Strike) => {
                roles.push((Role::Strike, self.weight(Role::Strike)));
            }
            Some(Word::Date | Word::Names(Role::Expiry, _)) if names(Role::Expiry) => {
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
            None if (self.spells("code") || self.spells("mnemonic"))
                && self.kinds().filter(|&word| word != Word::Filler).count() == 1 =>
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
        let names = |role| self.weight(role) > 0;
        if names(Role::Client) {
            vec![(Role::Account, if self.spells("account") { USUAL } else { COMMON })]
        } else if names(Role::Position) || names(Role::Side) || names(Role::Long) && names(Role::Short) {
            vec![(Role::Side, COMMON)]
        } else if self.has(Word::Trade) {
            vec![(Role::Side, HINT)]
        } else if names(Role::CallPut) || self.has(Word::Call) {
            vec![(Role::CallPut, USUAL)]
        } else if names(Role::Contract) {
            vec![(Role::Instrument, if self.weight(Role::Contract) > HINT { USUAL } else { COMMON })]
        } else if self.kinds().all(|word| matches!(word, Word::Type | Word::Code)) {
            vec![(Role::Instrument, if self.spells("type") || self.spells("kind") { COMMON } else { HINT })]
        } else {
            Vec::new()
        }
    }

    fn figure_roles(&self) -> Vec<(Role, i8)> {
        let [long, short, position, size] =
            [Role::Long, Role::Short, Role::Position, Role::Size].map(|r| self.weight(r));
        let mut roles = Vec::new();
        if long > 0 && short > 0 || self.weight(Role::Side) > 0 {
            roles.push((Role::Side, if long > 0 && short > 0 { USUAL } else { self.weight(Role::Side) }));
        }
        let is_identifier = matches!(self.kinds().next_back(), Some(Word::Code | Word::Name));
        let in_shares = self.aside.contains(&Word::Names(Role::Position, HINT)) || self.spells("shares");
        if self.has(Word::Per) || size == HINT && position == 0 && self.weight(Role::Contract) > 0 {
            roles.push((Role::Size, if self.has(Word::Money) { 0 } else { USUAL }));
        } else if size > 0 && position < USUAL {
            roles.push((Role::Size, size));
        } else if is_identifier || self.has(Word::Money) || self.has(Word::Cents) {
        } else if (long > 0) != (short > 0) {
            roles.push(if long > 0 { (Role::Long, long) } else { (Role::Short, short) });
        } else if position > 0 || long == USUAL {
            roles.push((Role::Position, if in_shares { HINT } else { position.max(COMMON * i8::from(long > 0)) }));
        }
        roles.retain(|&(_, weight)| weight > 0);
        roles
    }

    fn code_role(&self) -> Option<(Role, i8)> {
        let weighed = |role| (role, self.weight(role));
        let mut roles =
            [Role::Client, Role::Member, Role::Contract, Role::Underlying, Role::Account, Role::CallPut].map(weighed);
        // A "Member account" is an account, and a "Clearer" with a code is a member.
        if roles[0].1 > HINT && !matches!(self.head(), Some(Word::Names(Role::Member, _))) {
            roles[1].1 = 0;
        }
        if self.spells("contracts") || self.spells("short") && self.has(Word::Name) {
            roles[2].1 = roles[2].1.max(COMMON - 1);
        }
        roles.into_iter().min_by_key(|&(_, weight)| -weight).filter(|&(_, weight)| weight > 0)
    }

    /// Weighs what qualifies the name. A count of another day, or of trades, is never taken without asking.
    fn claim(&self, role: Role, weight: i8) -> Claim {
        let unknown = self.kinds().filter(|&word| word == Word::Unknown).count().min(3) as i8;
        let foreign = self
            .kinds()
            .any(|word| matches!(word, Word::Detail | Word::Status) || word == Word::Money && role != Role::Strike);
        let mut claim =
            Claim { role, score: weight - 4 * i8::from(unknown > 0 || foreign), sure: weight > HINT && unknown < 3 };
        if role.is_count() {
            let is_net = self.spells("net") && self.words.len() > 1;
            claim.score +=
                4 * i8::from(weight > LOOSE && (self.has(Word::Now) || is_net)) + i8::from(self.spells("nominal"));
            if [Word::Earlier, Word::Later, Word::Trade, Word::Statistic].iter().any(|&word| self.has(word))
                || self.spells("day")
            {
                (claim.score, claim.sure) = (claim.score.min(HINT) - i8::from(self.has(Word::Earlier)), false);
            }
        } else {
            claim.score -= 7 * i8::from(self.is_descriptive()) + 7 * i8::from(self.has(Word::Clearing));
            claim.score -= 7 * i8::from(self.has(Word::Earlier) || self.has(Word::Later));
            // An unknown word at the end may be the noun, as in "Client grade".
            claim.sure &= self.kinds().next_back() != Some(Word::Unknown) && !self.has(Word::Later);
        }
        claim
    }

    pub fn subject(&self) -> Subject {
        let names_holding = self.weight(Role::Position) > 0 || self.has(Word::AsAt) || self.has(Word::Now);
        let is_count = self.claims().first().is_some_and(|claim| claim.role.is_count());
        let is_number = self.has(Word::Code)
            || self.words.len() == 1
                && !["traded", "trades", "movement", "mvt", "change", "chg"].iter().any(|word| self.spells(word));
        match self.head() {
            Some(Word::Date) if self.weight(Role::Expiry) > 0 || self.spells("last") => Subject::Date,
            Some(Word::Date) if names_holding && !self.spells("open") => Subject::AsAt,
            Some(Word::Date) if self.has(Word::Trade) => Subject::TradeDate,
            Some(Word::Date) => Subject::Date,
            Some(Word::Status) => Subject::Status,
            Some(Word::Type) => Subject::Type,
            Some(Word::Desk) => Subject::Desk,
            Some(Word::Detail) => Subject::Detail,
            Some(Word::Remark) => Subject::Remark,
            Some(Word::Money) if self.weight(Role::Strike) == 0 => Subject::Money,
            _ if self.has(Word::Money) && self.weight(Role::Position) > 0 => Subject::Money,
            Some(Word::Names(Role::Position, USUAL)) if self.spells("id") || self.spells("ref") => Subject::TradeNumber,
            None if self.has(Word::Trade) && is_number => Subject::TradeNumber,
            None if self.has(Word::AsAt) => Subject::AsAt,
            head if (is_count || head.is_none())
                && [Word::Earlier, Word::Later, Word::Trade].iter().any(|&w| self.has(w)) =>
            {
                Subject::OtherCount
            }
            _ => Subject::Unknown,
        }
    }

    /// Whether two neighbouring words of a header without delimiters belong to one heading.
    pub fn joins(first: &str, second: &str) -> bool {
        use Role::{CallPut, Client, Contract, Expiry, Member, Position, Size, Strike, Underlying};
        use Word::{
            AsAt, Call, Clearing, Code, Date, Earlier, Filler, Later, Money, Name, Names, Now, Per, Put, Trade, Type,
        };
        let (left, right) = (Self::of(first), Self::of(second));
        let Some(pair) = left.kinds().next_back().zip(right.kinds().next()) else { return second.starts_with('(') };
        match pair {
            _ if second.starts_with('(') => true,
            _ if first.ends_with(')') || left.spells("rounded") => false,
            (Earlier | Now | Later | Trade | Clearing | AsAt | Filler | Per, _) | (_, Code | Name | Per) => true,
            (_, Filler) => right.spells("of"),
            (_, Later) => right.spells("rounded"),
            (Names(Position, _), Names(Position, _) | Now) => left.spells("net"),
            (Names(Contract, _) | Names(Position, LOOSE), Names(Size, _)) => true,
            (Names(Contract | CallPut | Client, _), Type) => true,
            (Names(Contract | Expiry, _), Names(Expiry, _)) => right.spells("month"),
            (Names(Client, USUAL), Names(Client, _)) | (Names(Member, _), Names(Member, COMMON)) => true,
            (Names(Underlying, USUAL..), Names(Underlying | Contract, COMMON)) => true,
            (Names(Expiry, _), Date) | (Names(Strike, _), Money) | (Call, Put) | (Put, Call) => true,
            (Word::Detail | Word::Unknown | Money | Names(Contract, HINT), Date | Money) => {
                left.spells("market") || right.spells("date") || right.spells("price") || right.spells("value")
            }
            _ => left.spells("market"),
        }
    }
}
