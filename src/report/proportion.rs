//! Keeps every output in proportion to its input.

use crate::engine::Book;
use crate::engine::codes::Codes;
use crate::problem::{Problem, quoted};

/// No real code is longer.
const LONG_CODE: usize = 200;
const MOST_REPEATED_BYTES: usize = 1_000_000;

/// A table can give a code once for many rows, as for a column of each series, and a result writes it on each.
pub fn check_codes(book: &Book) -> Result<(), Problem> {
    let lists: [&Codes; 3] = [&book.members, &book.clients, &book.series.codes];
    if lists.iter().all(|codes| codes.longest() <= LONG_CODE) {
        return Ok(());
    }
    let codes = || lists.into_iter().flat_map(Codes::iter);
    let excess = |code: &str| code.len().saturating_sub(LONG_CODE);
    let once: usize = codes().map(excess).sum();
    let written = book.positions().flat_map(|position| {
        let series = book.series.get(position.series);
        let client = book.client(position.account).unwrap_or("");
        [book.members.get(position.member), client, series.contract, series.underlying]
    });
    if written.map(|code| excess(code) as u64).sum::<u64>() <= (once + MOST_REPEATED_BYTES) as u64 {
        return Ok(());
    }
    Err(Problem::whole(format!(
        "Codes of over {LONG_CODE} bytes, such as {}, pass the limit of 1 MB once they are repeated on every row. \
         Check that the right columns are read, or shorten them.",
        quoted(codes().max_by_key(|code| code.len()).unwrap_or(""))
    )))
}
