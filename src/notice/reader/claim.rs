//! What a notice says of a term, and how several statements of one term are settled.

use crate::engine::Amount;
use crate::notice::{Doubt, Finding, Reading};
use crate::words;

/// More choices than this help nobody.
const MOST_CANDIDATES: usize = 5;

/// A value, and the words that state it.
#[derive(Clone, Debug)]
pub struct Claim<T> {
    pub value: T,
    pub words: String,
}

impl<T> Claim<T> {
    pub fn with<U>(&self, value: U) -> Claim<U> {
        Claim { value, words: self.words.clone() }
    }
}

/// The different values that a notice gives for one term.
#[derive(Clone, Debug)]
pub struct Claims<T> {
    distinct: Vec<Claim<T>>,
    /// False if one could not be read, or is no more than likely.
    sure: bool,
}

impl<T> Default for Claims<T> {
    fn default() -> Self {
        Self { distinct: Vec::new(), sure: true }
    }
}

impl<T: PartialEq> FromIterator<Claim<T>> for Claims<T> {
    fn from_iter<I: IntoIterator<Item = Claim<T>>>(claims: I) -> Self {
        Self::of_readable(claims.into_iter().map(|Claim { value, words }| Claim { value: Some(value), words }))
    }
}

impl<T: PartialEq> Claims<T> {
    /// A statement that cannot be read may contradict the others, so it leaves them in doubt.
    pub fn of_readable(claims: impl IntoIterator<Item = Claim<Option<T>>>) -> Self {
        let mut all = Self::default();
        for Claim { value, words } in claims {
            match value {
                None => all.sure = false,
                Some(value) if all.distinct.len() < MOST_CANDIDATES && all.values().all(|known| *known != value) => {
                    all.distinct.push(Claim { value, words });
                }
                Some(_) => {}
            }
        }
        all
    }

    pub fn is_empty(&self) -> bool {
        self.distinct.is_empty() && self.sure
    }

    pub fn values(&self) -> impl Iterator<Item = &T> {
        self.distinct.iter().map(|claim| &claim.value)
    }

    /// The value, if there is just one.
    pub fn agreed(&self) -> Option<&Claim<T>> {
        self.distinct.first().filter(|_| self.sure && self.distinct.len() == 1)
    }

    /// Weaker evidence fills a silence, and never settles a conflict.
    pub fn or(self, weaker: impl FnOnce() -> Self) -> Self {
        if self.is_empty() { weaker() } else { self }
    }

    /// Without the values that other evidence rules out.
    pub fn only(&self, fits: impl Fn(&T) -> bool) -> Self
    where
        T: Clone,
    {
        Self { distinct: self.distinct.iter().filter(|claim| fits(&claim.value)).cloned().collect(), sure: self.sure }
    }

    /// To be offered, and never filled in.
    pub fn doubted(self) -> Self {
        Self { sure: self.is_empty(), ..self }
    }

    /// One part of each value. Parts of values in doubt stay in doubt, even where they are equal.
    pub fn map<U: PartialEq>(&self, part: impl Fn(&T) -> U) -> Claims<U> {
        let parts: Claims<U> = self.distinct.iter().map(|claim| claim.with(part(&claim.value))).collect();
        Claims { sure: self.sure && self.distinct.len() <= 1, ..parts }
    }
}

impl Reading {
    /// Adds a finding if the claims agree, and otherwise a doubt.
    pub fn settle<T: PartialEq + ToString>(&mut self, key: &str, claims: &Claims<T>) {
        if let Some(claim) = claims.agreed() {
            self.state(key, claim);
        } else if !claims.distinct.is_empty() {
            let candidates = claims.distinct.iter().map(|claim| finding(key, claim)).collect();
            self.doubts.push(Doubt { key: key.to_owned(), candidates });
        }
    }

    /// Money is written with its cents.
    pub fn settle_money(&mut self, key: &str, claims: &Claims<Amount>) {
        self.settle(
            key,
            &claims.map(|&amount| if amount.is_zero() { amount.to_string() } else { words::price(amount) }),
        );
    }

    pub fn state(&mut self, key: &str, claim: &Claim<impl ToString>) {
        self.findings.push(finding(key, claim));
    }

    /// Adds all of `other`, under the keys that `key` makes of its own.
    pub fn extend(&mut self, mut other: Self, key: impl Fn(&str) -> String) {
        let candidates = other.doubts.iter_mut().flat_map(|doubt| &mut doubt.candidates);
        other.findings.iter_mut().chain(candidates).for_each(|found| found.key = key(&found.key));
        other.doubts.iter_mut().for_each(|doubt| doubt.key = key(&doubt.key));
        self.findings.append(&mut other.findings);
        self.doubts.append(&mut other.doubts);
        self.notes.append(&mut other.notes);
    }
}

fn finding(key: &str, claim: &Claim<impl ToString>) -> Finding {
    Finding { key: key.to_owned(), value: claim.value.to_string(), words: claim.words.clone() }
}
