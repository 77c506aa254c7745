//! Counts and money, in figures or in words.

use super::text::{Token, Value};
use crate::engine::Amount;

const UNITS: &str = "zero|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|thirteen|fourteen|fifteen|\
                     sixteen|seventeen|eighteen|nineteen";
const TENS: &str = "twenty|thirty|forty|fifty|sixty|seventy|eighty|ninety";
const FRACTIONS: &str = "half|halves|third|thirds|quarter|quarters|fifth|fifths|tenth|tenths|point";
/// After a number, these make it something other than a count of shares or a price in rand.
const OTHER_UNITS: &str = "%|percent|million|billion|bn|pence|euro|euros|dollar|dollars|day|days|business|am|pm";
/// No number has more pieces.
const LONGEST: usize = 24;

/// The decimal marks that a notice is seen to use, which settle what `1,250` means.
pub struct Numbers {
    points: bool,
    commas: bool,
}

/// `digits` × 10^−`decimals`.
#[derive(Clone, Copy)]
struct Figure {
    digits: i128,
    decimals: u32,
    doubtful: bool,
}

impl Numbers {
    pub fn as_written_in(pieces: &[Token]) -> Self {
        let uses = |mark, clear: fn(&str) -> bool| {
            pieces.windows(3).any(|three| {
                three[0].digits().is_some() && three[1].is(mark) && marked_digits(&three[1..]).is_some_and(clear)
            })
        };
        Self { points: uses(".", |_| true), commas: uses(",", |digits| digits.len() != 3) }
    }

    /// The number that `pieces` begin with, and how many of them it takes with its unit.
    pub fn read(&self, pieces: &[Token]) -> Option<(usize, Value)> {
        let pieces = &pieces[..pieces.len().min(LONGEST)];
        let is = |at: usize, words| pieces.get(at).is_some_and(|piece| piece.is(words));
        let start = usize::from(is(0, "r|zar"));
        let (length, mut figure) = self.bare(&pieces[start..])?;
        let mut end = start + length;

        // A number may be said twice: "one (1)".
        if is(end, "(")
            && let Some((length, again)) = self.bare(&pieces[end + 1..])
            && is(end + 1 + length, ")")
            && pieces[start].is_word() != pieces[end + 1].is_word()
        {
            figure = figure.filter(|figure| again.is_some_and(|again| again.amount(0) == figure.amount(0)));
            end += length + 2;
        }
        let fraction = ["and", "a|one", "-"].iter().fold(end, |at, words| at + usize::from(is(at, words)));
        if is(fraction, FRACTIONS) {
            return Some((fraction + 1, Value::Unreadable));
        }
        if is(end, OTHER_UNITS) || (is(end, "per") && is(end + 1, "cent")) {
            return Some((end + 1, Value::None));
        }

        let unit = end + if is(end, "south") && is(end + 1, "african") { 2 } else { usize::from(is(end, "sa|za|zar")) };
        let (end, value) = if is(unit, "cents|cent|cps|zac")
            || (is(unit, "c") && !is(unit + 1, "=|:") && !pieces[unit].opens_line())
        {
            // Cents seldom have decimals, so a doubtful comma marks thousands. After an R, the unit is anyone's guess.
            (unit + 1, figure.filter(|_| start == 0).and_then(|figure| figure.amount(2)).map(Value::Rand))
        } else if start == 1 || is(unit, "rand|rands") || is(end, "zar") {
            let rand = figure.filter(|figure| !figure.doubtful).and_then(|figure| figure.amount(0));
            (if is(unit, "rand|rands") { unit + 1 } else { unit }, rand.map(Value::Rand))
        } else {
            (end, figure.and_then(|figure| Some(Value::Count { count: figure.amount(0)?, doubtful: figure.doubtful })))
        };
        Some((end, value.unwrap_or(Value::Unreadable)))
    }

    fn bare(&self, pieces: &[Token]) -> Option<(usize, Option<Figure>)> {
        if pieces.first()?.digits().is_some() { Some(self.in_figures(pieces)) } else { in_words(pieces) }
    }

    fn in_figures(&self, pieces: &[Token]) -> (usize, Option<Figure>) {
        let lead = pieces[0].text.as_str();
        let may_group = lead.len() <= 3 && !lead.starts_with('0');
        // Each later run of digits, with the mark before it.
        let mut groups: Vec<(&str, &str)> = Vec::new();
        let mut length = 1;
        while let Some(next) = pieces.get(length) {
            let spaced = may_group && groups.iter().all(|&(mark, _)| mark == " ");
            if let Some(digits) = marked_digits(&pieces[length..]) {
                groups.push((&next.text, digits));
                length += 2;
            } else if let Some(digits) = next.digits().filter(|digits| spaced && digits.len() == 3) {
                groups.push((" ", digits));
                length += 1;
            } else {
                break;
            }
        }
        (length, self.figure(lead, may_group, &groups))
    }

    fn figure(&self, lead: &str, may_group: bool, groups: &[(&str, &str)]) -> Option<Figure> {
        let thousands = |groups: &[(&str, &str)]| {
            groups.iter().all(|&(mark, digits)| may_group && digits.len() == 3 && mark == groups[0].0 && mark != "/")
        };
        let (decimals, doubtful) = match *groups {
            [(",", _)] if thousands(groups) => match (self.points, self.commas) {
                (true, true) => return None,
                (false, true) => (3, false),
                (points, false) => (0, !points),
            },
            [ref whole @ .., (mark @ ("." | ","), digits)] if thousands(whole) && whole.iter().all(|g| g.0 != mark) => {
                (digits.len() as u32, false)
            }
            _ if thousands(groups) => (0, false),
            _ => return None,
        };
        let digits = groups.iter().fold(lead.to_owned(), |all, (_, digits)| all + digits);
        Some(Figure { digits: digits.parse().ok()?, decimals, doubtful })
    }
}

impl Figure {
    /// With the point moved `places` to the left.
    fn amount(self, places: u32) -> Option<Amount> {
        Amount::new(self.digits, self.decimals + places)
    }
}

/// The digits after a mark that has no space on either side.
fn marked_digits(pieces: &[Token]) -> Option<&str> {
    let [mark, digits, ..] = pieces else { return None };
    digits.digits().filter(|_| mark.is(".|,|'|/") && mark.gap.is_none() && digits.gap.is_none())
}

pub fn is_number_word(piece: &Token) -> bool {
    piece.is(UNITS) || piece.is(TENS)
}

/// Up to "nine hundred and ninety-nine thousand…".
fn in_words(pieces: &[Token]) -> Option<(usize, Option<Figure>)> {
    let place =
        |piece: &Token, words: &str| (0..).zip(words.split('|')).find_map(|(n, word)| piece.is(word).then_some(n));
    // `room` is what the next word must stay below: "twenty" leaves room for "one", and not for "ten".
    let (mut thousands, mut rest, mut room, mut length) = (0, 0, 100, 0);
    for (at, piece) in pieces.iter().enumerate() {
        let small = place(piece, UNITS).or_else(|| Some(20 + 10 * place(piece, TENS)?));
        match small {
            Some(small) if small < room => (rest, room) = (rest + small, if small < 20 { 0 } else { 10 }),
            None if piece.is("hundred") && rest < 100 => (rest, room) = (rest.max(1) * 100, 100),
            None if piece.is("thousand") && thousands == 0 => (thousands, rest, room) = (rest.max(1) * 1000, 0, 100),
            None if length == at && at > 0 && (piece.is("-") || (piece.is("and") && room == 100)) => continue,
            _ => break,
        }
        length = at + 1;
    }
    (length > 0).then_some((length, Some(Figure { digits: thousands + rest, decimals: 0, doubtful: false })))
}
