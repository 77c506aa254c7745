//! Codes of members, clients and contracts: each stored once, and matched without regard to case.

use std::borrow::Cow;
use std::hash::BuildHasher;

use foldhash::fast::RandomState;
use hashbrown::HashTable;

/// A list of codes in one allocation.
#[derive(Debug, Default)]
pub struct Codes {
    text: String,
    spans: Vec<(u32, u32)>,
}

impl Codes {
    pub fn get(&self, id: u32) -> &str {
        let (start, end) = self.spans[id as usize];
        &self.text[start as usize..end as usize]
    }

    pub fn len(&self) -> usize {
        self.spans.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        (0..self.len() as u32).map(|id| self.get(id))
    }

    fn push(&mut self, code: &str) {
        let span = self.store(code);
        self.spans.push(span);
    }

    fn replace(&mut self, id: u32, code: &str) {
        self.spans[id as usize] = self.store(code);
    }

    fn store(&mut self, code: &str) -> (u32, u32) {
        let start = self.text.len() as u32;
        self.text.push_str(code);
        (start, self.text.len() as u32)
    }
}

/// Gives each distinct code a number, counting from zero.
#[derive(Default)]
pub struct Interner {
    spelt: Codes,
    /// The same codes in upper case, as they are matched and sorted.
    keys: Codes,
    index: HashTable<u32>,
    hasher: RandomState,
}

impl Interner {
    pub fn intern(&mut self, code: &str) -> u32 {
        let key = upper_case(code);
        let hash = self.hasher.hash_one(&*key);
        if let Some(&id) = self.index.find(hash, |&id| self.keys.get(id) == key) {
            // Of two spellings the lesser is kept, so that the order of rows cannot show.
            if code < self.spelt.get(id) {
                self.spelt.replace(id, code);
            }
            return id;
        }
        let id = self.len() as u32;
        self.spelt.push(code);
        self.keys.push(&key);
        self.index.insert_unique(hash, id, |&id| self.hasher.hash_one(self.keys.get(id)));
        id
    }

    pub fn reserve(&mut self, more: usize) {
        self.index.reserve(more, |&id| self.hasher.hash_one(self.keys.get(id)));
    }

    pub fn len(&self) -> usize {
        self.spelt.len()
    }

    pub fn find(&self, code: &str) -> Option<u32> {
        let key = upper_case(code);
        self.index.find(self.hasher.hash_one(&*key), |&id| self.keys.get(id) == key).copied()
    }

    pub fn get(&self, id: u32) -> &str {
        self.spelt.get(id)
    }

    /// The codes in alphabetical order, and for each number handed out its place in that order.
    pub fn into_sorted(self) -> (Codes, Vec<u32>) {
        let Self { spelt, keys, .. } = self;
        let mut order: Vec<(&str, usize)> = keys.iter().zip(0..).collect();
        order.sort_unstable();
        let mut places = vec![0; order.len()];
        for (place, &(_, id)) in (0..).zip(&order) {
            places[id] = place;
        }
        let spans = order.iter().map(|&(_, id)| spelt.spans[id]).collect();
        (Codes { spans, ..spelt }, places)
    }
}

/// Most codes are in upper case already, and need no copy.
fn upper_case(code: &str) -> Cow<'_, str> {
    if code.bytes().all(|byte| byte.is_ascii() && !byte.is_ascii_lowercase()) {
        Cow::Borrowed(code)
    } else {
        Cow::Owned(code.to_uppercase())
    }
}

pub fn same_code(a: &str, b: &str) -> bool {
    if a.is_ascii() && b.is_ascii() { a.eq_ignore_ascii_case(b) } else { a.to_uppercase() == b.to_uppercase() }
}

/// What follows `prefix` in `code`, in any case.
pub fn after_prefix<'a>(code: &'a str, prefix: &str) -> Option<&'a str> {
    code.split_at_checked(prefix.len()).filter(|(head, _)| same_code(head, prefix)).map(|(_, rest)| rest)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn case_does_not_count_and_digits_stay_text() {
        let mut interner = Interner::default();
        let ids =
            ["müller", "10", "MÜLLER", "0010", "a long client name", "A LONG CLIENT NAME"].map(|c| interner.intern(c));
        assert_eq!(ids, [0, 1, 0, 2, 3, 3]);
        let (codes, ranks) = interner.into_sorted();
        assert_eq!(codes.iter().collect::<Vec<_>>(), ["0010", "10", "A LONG CLIENT NAME", "MÜLLER"]);
        assert_eq!(ranks, [3, 1, 0, 2]);
    }

    #[test]
    fn only_letters_have_a_case() {
        let mut interner = Interner::default();
        assert_eq!(["A[", "A{", "a["].map(|code| interner.intern(code)), [0, 1, 0]);
        assert_eq!((interner.find("a{"), interner.find("A@")), (Some(1), None));
    }
}
