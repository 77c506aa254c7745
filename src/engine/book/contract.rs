//! Which share a contract is on, and what its successor is called.

use super::codes::{after_prefix, same_code};
use super::series::Series;

/// Whether an event on `share` adjusts this series. With no share named, it adjusts them all.
pub fn is_on(series: &Series<'_>, share: &str) -> bool {
    if share.is_empty() {
        return true;
    }
    if !series.underlying.is_empty() {
        return same_code(series.underlying, share);
    }
    series.contract.is_empty()
        || after_prefix(series.contract, share).is_some_and(|rest| match rest.as_bytes() {
            [] | [b' ', ..] => true,
            [letter] => letter.is_ascii_alphabetic(),
            _ => false,
        })
}

/// A contract that does not count as on `share`, though a person might take it to be.
pub fn resembles(series: &Series<'_>, share: &str) -> bool {
    if series.underlying.is_empty() {
        return series.contract.split(' ').any(|word| after_prefix(word, share).is_some());
    }
    // Data vendors write AEG SJ, AEG.JO or JSE:AEG.
    series.underlying.split([' ', '.', ':']).any(|word| same_code(word, share))
}

/// `contract` with `share` replaced by `new_share`: TENG gives ADSG.
pub fn renamed(contract: &str, share: &str, new_share: &str) -> String {
    if contract.is_empty() {
        return new_share.to_owned();
    }
    let found = contract.char_indices().find_map(|(at, _)| Some((at, after_prefix(&contract[at..], share)?)));
    match found {
        Some((at, rest)) if !share.is_empty() => [&contract[..at], new_share, rest].concat(),
        // There is nothing to replace. Keeping the old code in the new keeps distinct contracts distinct.
        _ => [new_share, " ", contract].concat(),
    }
}
