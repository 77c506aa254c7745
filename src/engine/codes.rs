//! Codes of members, clients and contracts: each stored once, and matched without regard to case.

use hashbrown::HashTable;

use super::order;

/// A list of codes in one allocation.
#[derive(Debug, Default)]
pub struct Codes {
    text: String,
    spans: Vec<(u32, u32)>,
}

impl Codes {
    #[inline(always)]
    pub fn get(&self, id: u32) -> &str {
        let (start, end) = self.spans[id as usize];
        &self.text[start as usize..end as usize]
    }

    /// Whether the code is spelt exactly so.
    fn is(&self, id: u32, code: &str) -> bool {
        let (start, end) = self.spans[id as usize];
        self.text.as_bytes()[start as usize..end as usize] == *code.as_bytes()
    }

    pub fn len(&self) -> usize {
        self.spans.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        (0..self.len() as u32).map(|id| self.get(id))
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
    codes: Codes,
    /// Hash and number. Keeping the hash spares a look at the text on a miss and when the table grows.
    index: HashTable<(u32, u32)>,
}

impl Interner {
    #[cfg_attr(site, optimize(speed))]
    pub fn intern(&mut self, code: &str) -> u32 {
        let hash = hash(code);
        if let Some(&(_, id)) = self.index.find(widen(hash), |&(other, id)| other == hash && self.codes.is(id, code)) {
            return id;
        }
        self.intern_unseen(code, hash)
    }

    #[inline(never)]
    #[cfg_attr(site, optimize(speed))]
    fn intern_unseen(&mut self, code: &str, hash: u32) -> u32 {
        if let Some(id) = self.look_up(code, hash) {
            // Of two spellings the lesser is kept, so that the order of rows cannot show.
            if code < self.codes.get(id) {
                self.codes.spans[id as usize] = self.codes.store(code);
            }
            return id;
        }
        let id = self.codes.len() as u32;
        let span = self.codes.store(code);
        self.codes.spans.push(span);
        self.index.insert_unique(widen(hash), (hash, id), rehash);
        id
    }

    pub fn reserve(&mut self, more: usize) {
        self.index.reserve(more, rehash);
    }

    pub fn len(&self) -> usize {
        self.codes.len()
    }

    pub fn find(&self, code: &str) -> Option<u32> {
        self.look_up(code, hash(code))
    }

    pub fn get(&self, id: u32) -> &str {
        self.codes.get(id)
    }

    /// The codes in alphabetical order, and for each number handed out its place in that order.
    #[cfg_attr(site, optimize(speed))]
    pub fn into_sorted(self) -> (Codes, Vec<u32>) {
        let Self { mut codes, index, .. } = self;
        drop(index);
        let order = order::by_text(codes.len(), &|id| codes.get(id));
        codes.spans = order.iter().map(|&id| codes.spans[id as usize]).collect();
        (codes, order::ranks(&order))
    }

    #[cfg_attr(site, optimize(speed))]
    fn look_up(&self, code: &str, hash: u32) -> Option<u32> {
        let entry = self.index.find(widen(hash), |&(other, id)| other == hash && same_code(self.codes.get(id), code));
        entry.map(|&(_, id)| id)
    }
}

fn rehash(&(hash, _): &(u32, u32)) -> u64 {
    widen(hash)
}

/// Alike for the two cases of a letter.
fn hash(code: &str) -> u32 {
    let of = |text: &str| {
        let (mut hash, mut bits) = (EMPTY_HASH, 0);
        for &byte in text.as_bytes() {
            hash = hash_on(hash, byte | 0x20);
            bits |= byte;
        }
        (hash, bits.is_ascii())
    };
    match of(code) {
        (hash, true) => hash,
        _ => of(&code.to_uppercase()).0,
    }
}

/// FNV-1a, which suits keys of a few bytes, and can be fed a row's cells without joining them.
pub const EMPTY_HASH: u32 = 0x811C_9DC5;

#[inline(always)]
pub fn hash_on(hash: u32, byte: u8) -> u32 {
    (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193)
}

/// The table takes its bucket from the low bits and its tag from the high ones, of 32 or of 64.
#[inline(always)]
pub fn widen(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash ^ hash >> 16)
}

pub fn same_code(a: &str, b: &str) -> bool {
    a == b || a.eq_ignore_ascii_case(b) || (!(a.is_ascii() && b.is_ascii()) && a.to_uppercase() == b.to_uppercase())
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
}
