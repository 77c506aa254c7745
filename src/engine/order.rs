//! Sorting by integer keys, which is what keeps a million rows quick.

/// A sort key and the index of the thing that has it.
pub type Keyed = (u64, u32);

/// Below this, comparing is quicker than counting.
const WORTH_COUNTING: usize = 256;
/// Enough for two decimal digits of a code, which differ in the low four bits of their bytes.
const DIGIT_BITS: u32 = 12;

/// Takes them in the order of their indices, and keeps equal keys so.
pub fn sort(keyed: &mut [Keyed]) {
    if keyed.len() < WORTH_COUNTING {
        return keyed.sort_unstable();
    }
    // A radix sort, over only those bits in which the keys differ.
    let mut differing = keyed.iter().fold(0, |bits, &(key, _)| bits | (key ^ keyed[0].0));
    let (mut spare, digit, mut is_in_spare) = (keyed.to_vec(), (1 << DIGIT_BITS) - 1, false);
    while differing != 0 {
        let shift = differing.trailing_zeros();
        let (from, to) = if is_in_spare { (&spare[..], &mut *keyed) } else { (&*keyed, &mut spare[..]) };
        scatter(from, to, 1 << DIGIT_BITS, |&(key, _)| (key >> shift & digit) as u32);
        differing &= !(digit << shift);
        is_in_spare = !is_in_spare;
    }
    if is_in_spare {
        keyed.copy_from_slice(&spare);
    }
}

/// The indices `0..len` in the order of their texts, without regard to ASCII case.
pub fn by_text<'a>(len: usize, text: &dyn Fn(u32) -> &'a str) -> Vec<u32> {
    by_words(len, &|index, depth| text_word(text(index), depth))
}

/// Eight bytes of a text as a number that sorts as they do.
#[cfg_attr(site, optimize(speed))]
pub fn text_word(text: &str, depth: usize) -> Option<u64> {
    let rest = text.as_bytes().get(depth * 8..).filter(|rest| !rest.is_empty())?;
    let word = rest.iter().take(8).fold(0, |word, byte| word << 8 | u64::from(byte.to_ascii_uppercase()));
    Some(word << (8 * (8 - rest.len().min(8))))
}

/// The indices `0..len`, ordered by their first word, then their second, until they have none.
#[cfg_attr(site, optimize(speed))]
pub fn by_words(len: usize, word: &dyn Fn(u32, usize) -> Option<u64>) -> Vec<u32> {
    let mut keyed: Vec<Keyed> = (0..len as u32).map(|index| (0, index)).collect();
    let mut unsorted = vec![(0..len, 0)];
    while let Some((range, depth)) = unsorted.pop() {
        let mut start = range.start;
        let run = &mut keyed[range];
        let mut any = false;
        for (key, index) in run.iter_mut() {
            let next = word(*index, depth);
            any |= next.is_some();
            *key = next.unwrap_or(0);
        }
        if !any {
            continue;
        }
        sort(run);
        for equal in run.chunk_by(|a, b| a.0 == b.0) {
            if equal.len() > 1 {
                unsorted.push((start..start + equal.len(), depth + 1));
            }
            start += equal.len();
        }
    }
    keyed.into_iter().map(|(_, index)| index).collect()
}

/// For each index, its place in `order`.
pub fn ranks(order: &[u32]) -> Vec<u32> {
    let mut ranks = vec![0; order.len()];
    for (rank, &index) in order.iter().enumerate() {
        ranks[index as usize] = rank as u32;
    }
    ranks
}

/// A stable counting sort on keys below `buckets`.
pub fn by_bucket<T: Copy>(items: Vec<T>, buckets: usize, key: impl Fn(&T) -> u32) -> Vec<T> {
    if items.is_sorted_by_key(&key) {
        return items;
    }
    let mut sorted = items.clone();
    scatter(&items, &mut sorted, buckets, key);
    sorted
}

#[inline(never)]
fn scatter<T: Copy>(items: &[T], places: &mut [T], buckets: usize, key: impl Fn(&T) -> u32) {
    let next = &mut vec![0_u32; buckets][..];
    for item in items {
        next[key(item) as usize] += 1;
    }
    let mut start = 0;
    for slot in &mut *next {
        start += std::mem::replace(slot, start);
    }
    for item in items {
        let slot = &mut next[key(item) as usize];
        places[*slot as usize] = *item;
        *slot += 1;
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #[test]
        fn long_lists_come_out_as_a_stable_sort_gives_them(texts in vec("(client no )?[a-cA-C0-2~é]{0,10}", 0..1_500)) {
            let mut expected: Vec<u32> = (0..texts.len() as u32).collect();
            expected.sort_by_cached_key(|&index| texts[index as usize].to_ascii_uppercase());
            prop_assert_eq!(by_text(texts.len(), &|index| &texts[index as usize]), expected);
        }
    }
}
