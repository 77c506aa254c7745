//! The preview against what the exchange booked.

use super::alias;
use super::book::{Account, Book, BookBuilder, Position};
use super::codes::same_code;
use super::exact::Amount;
use super::order;
use super::outcome::Outcome;
use super::plan::on_event;
use super::series::Series;

/// Both books, with their codes and series numbered alike.
#[derive(Debug)]
pub struct Reconciliation {
    /// Names the members, clients and series of the breaks.
    pub names: Book,
    pub breaks: Vec<Break>,
    pub agreed: usize,
    /// A new contract's code in the preview, and the code that it was booked under.
    pub aliases: Vec<(String, String)>,
    pub sizes_compared: bool,
}

/// A position that is missing, extra or different. At least one side is there.
#[derive(Clone, Copy, Debug)]
pub struct Break {
    pub expected: Option<Position>,
    pub booked: Option<Position>,
}

const EXPECTED: usize = 0;
const BOOKED: usize = 1;

/// `sizes_compared` is false for a booked table that has no size column.
pub fn reconcile(outcome: &Outcome, booked: &Book, sizes_compared: bool) -> Reconciliation {
    let expected = outcome.ex_date_book();
    let aliases = alias::find(outcome, &expected, booked, sizes_compared);
    let (names, mut sides) = number_alike(outcome, [&expected, booked], &aliases, sizes_compared);

    // Each pass pairs what the stricter ones before it left over.
    let mut breaks = Vec::new();
    let mut agreed = 0;
    for likeness in [Likeness::Series, Likeness::Month, Likeness::Strike, Likeness::Count, Likeness::Family] {
        for (expected, booked) in pair_off(&names, &mut sides, likeness) {
            if likeness <= Likeness::Month && expected.count == booked.count {
                agreed += 1;
            } else {
                breaks.push(Break { expected: Some(expected), booked: Some(booked) });
            }
        }
    }
    breaks.extend(sides[EXPECTED].iter().map(|&missing| Break { expected: Some(missing), booked: None }));
    breaks.extend(sides[BOOKED].iter().map(|&extra| Break { expected: None, booked: Some(extra) }));
    let sorted = order::by_words(breaks.len(), &|index, depth| {
        let Position { member, account, series, .. } = breaks[index as usize].position()?;
        [member, account.0, series].get(depth).map(|&word| word.into())
    });
    let breaks = sorted.into_iter().map(|index| breaks[index as usize]).collect();
    Reconciliation { names, breaks, agreed, aliases, sizes_compared }
}

impl Break {
    pub fn position(&self) -> Option<Position> {
        self.expected.or(self.booked)
    }
}

/// Puts both books into one, so that equal codes and series get equal numbers, and returns each one's positions.
fn number_alike(
    outcome: &Outcome,
    books: [&Book; 2],
    aliases: &[(String, String)],
    sizes_compared: bool,
) -> (Book, [Vec<Position>; 2]) {
    let mut builder = BookBuilder::default();
    let sides = books.map(|book| {
        let members: Vec<u32> = book.members.iter().map(|code| builder.members.intern(code)).collect();
        let clients: Vec<u32> = book.clients.iter().map(|code| builder.clients.intern(code)).collect();
        let mut number = |series| {
            let series = on_event(series, &outcome.event.underlying);
            let alias = aliases.iter().find(|(_, booked)| same_code(booked, series.contract));
            let contract = alias.map_or(series.contract, |(ours, _)| ours);
            let size = if sizes_compared { series.size } else { Amount::ZERO };
            builder.series.add(Series { contract, underlying: "", size, ..series })
        };
        let series: Vec<u32> = book.series.iter().map(&mut number).collect();
        let renumber = |position: Position| Position {
            member: members[position.member as usize],
            // The exchange books undistributed contracts to the member itself.
            account: match position.account {
                client if client.is_client() => Account(clients[client.0 as usize]),
                _ => Account::PRINCIPAL,
            },
            series: series[position.series as usize],
            ..position
        };
        book.positions().map(renumber).collect()
    });
    builder.finish_apart(sides)
}

/// What two positions of one account must share to be paired, from the strictest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Likeness {
    Series,
    /// The same series, where one book gives the day of expiry and the other only the month.
    Month,
    /// All but the size.
    Strike,
    /// Contract, month, instrument and count.
    Count,
    /// Contract, month and instrument.
    Family,
}

/// Removes and returns the pairs that are alike, in order of strike.
fn pair_off(names: &Book, sides: &mut [Vec<Position>; 2], likeness: Likeness) -> Vec<(Position, Position)> {
    let split = sides[EXPECTED].len();
    let all = [std::mem::take(&mut sides[EXPECTED]), std::mem::take(&mut sides[BOOKED])].concat();
    let listing = |index: u32| &names.series.listings[all[index as usize].series as usize];
    let key = |index: u32| {
        let (position, listing) = (&all[index as usize], listing(index));
        let strike = u64::from(listing.strike.unwrap_or(0)) << 32;
        [
            u64::from(position.member) << 32 | u64::from(position.account.0),
            u64::from(listing.contract) << 32
                | u64::from(listing.expiry.map_or(0, |expiry| expiry.month_only().ordinal())),
            listing.instrument as u64,
            match likeness {
                Likeness::Series => position.series.into(),
                Likeness::Month => strike | u64::from(listing.size),
                Likeness::Strike => strike,
                Likeness::Count => position.count as u64,
                Likeness::Family => 0,
            },
        ]
    };
    let day = |index: u32| listing(index).expiry.and_then(|expiry| expiry.day);
    let mut pairs = Vec::new();
    let sorted = order::by_words(all.len(), &|index, depth| key(index).get(depth).copied());
    for alike in sorted.chunk_by(|&a, &b| key(a) == key(b)) {
        let (expected, booked) = alike.split_at(alike.partition_point(|&index| (index as usize) < split));
        let same_day = |&(&a, &b): &(&u32, &u32)| day(a).zip(day(b)).is_none_or(|(a, b)| a == b);
        let paired = expected.iter().zip(booked).take_while(same_day).count();
        pairs.extend((0..paired).map(|at| (all[expected[at] as usize], all[booked[at] as usize])));
        sides[EXPECTED].extend(expected[paired..].iter().map(|&index| all[index as usize]));
        sides[BOOKED].extend(booked[paired..].iter().map(|&index| all[index as usize]));
    }
    pairs
}
