//! A contract's code, less the expiry, strike and kind that are written into it.

use super::words::{Kind, is_among};
use crate::engine::Date;
use crate::spelling::date::{Spelling, WrittenDate, has_shape_of_day};
use crate::spelling::number::{Number, is_number};

const KINDS: &str = "future futures fut option options opt call calls put puts";
/// Words that follow the share in the exchange's codes, and stay part of them.
const VARIANTS: &str = "csh phy dn cfd rodi sabor any anyday div quanto";

#[derive(Debug, Default)]
pub struct ContractCode<'a> {
    pub name: String,
    pub expiry: Option<Date>,
    pub kind: Option<Kind>,
    pub strike: Option<&'a str>,
}

impl<'a> ContractCode<'a> {
    /// The error completes a sentence about the cell.
    pub fn parse(text: &'a str) -> Result<Self, &'static str> {
        let mut words: Vec<&str> = text.split_whitespace().collect();
        let mut code = Self { expiry: take_expiry(&mut words), ..Self::default() };
        if words.iter().any(|word| has_shape_of_day(word) || expiry(word).is_some()) {
            return Err("has an expiry that is no date, or two expiries. Give one, like 13DEC19 or Mar19.");
        }
        // The first word is the share, even where it is a number or spelt like a kind.
        let mut at = 1;
        while let Some(&word) = words.get(at) {
            let beside_number = |at: usize| at > 0 && words.get(at).is_some_and(|word| is_number(word));
            let kind = if let Some((strike, kind)) = strike_and_kind(word) {
                if word.ends_with('c') && text.split_whitespace().any(|word| is_among(word, "call calls put puts")) {
                    return Err("has a strike that may be in cents. Write it in rand, like 0.50C or 0.50P.");
                }
                if code.strike.replace(strike).is_some() {
                    return Err("has two strikes. Give each option a row of its own.");
                }
                Some(kind)
            } else if is_among(word, KINDS) || is_among(word, "c p") && (beside_number(at - 1) || beside_number(at + 1))
            {
                Kind::parse(word)
            } else {
                at += 1;
                continue;
            };
            words.remove(at);
            code.kind = match (code.kind, kind) {
                (Some(Kind::CALL), Some(Kind::PUT)) | (Some(Kind::PUT), Some(Kind::CALL)) => {
                    return Err("is both a call and a put. Give each option a row of its own.");
                }
                (Some(Kind::CALL | Kind::PUT), _) | (Some(Kind::Option), Some(Kind::FUTURE)) => code.kind,
                _ => kind,
            };
        }
        if code.strike.is_none() && code.kind.is_some_and(Kind::is_option) {
            let mut numbers = (1..words.len()).filter(|&at| is_number(words[at]));
            if let (Some(at), None) = (numbers.next(), numbers.next()) {
                code.strike = Some(words.remove(at));
            }
        }
        if code.strike.is_some() && words.iter().skip(1).any(|word| is_number(word)) {
            return Err("has a number beside its strike. Write the strike without spaces, like 1450.5C.");
        }
        if !code.kind.is_some_and(Kind::is_option) && words.iter().any(|word| is_among(word, "cfd cfds")) {
            code.kind = Some(Kind::CFD);
        }
        code.name = words.join(" ");
        Ok(code)
    }
}

/// An expiry in one word, such as `Mar19`, `13DEC19` or `2019-03`. A bare number is a share's code.
pub fn expiry(word: &str) -> Option<Date> {
    let date = WrittenDate::parse(word).filter(|_| !is_number(word))?;
    date.certain().filter(|_| !matches!(date.spelling, Spelling::Serial | Spelling::ShortYear))
}

/// Whether `word` can only be the continuation of a contract's code.
pub fn continues_code(word: &str) -> bool {
    is_among(word, VARIANTS) || is_among(word, KINDS) || strike_and_kind(word).is_some()
}

/// Whether `text` is a code such as `SOL CSH CFD`, and not only a kind such as `Index future`.
pub fn is_share_and_kind(text: &str) -> bool {
    text.split_once(' ').is_some_and(|(share, rest)| {
        (3..=4).contains(&share.len())
            && Kind::parse(share).is_none()
            && !continues_code(share)
            && !is_among(share, "cash intl")
            && rest.split_whitespace().all(continues_code)
            && Kind::parse(rest).is_some()
    })
}

fn take_expiry(words: &mut Vec<&str>) -> Option<Date> {
    if let Some(at) = words.iter().position(|word| expiry(word).is_some()) {
        return expiry(words.remove(at));
    }
    // OCT and SEP are also shares, so `Mar 19` is an expiry only at either end of a longer code.
    for length in [3, 2] {
        let Some(last) = words.len().checked_sub(length).filter(|&last| last > 0) else { continue };
        for start in [0, last] {
            let share = words[if start == 0 { length } else { 0 }];
            if let Some(date) = expiry(&words[start..start + length].join(" "))
                && !continues_code(share)
                && !is_among(share, "c p")
            {
                words.drain(start..start + length);
                return Some(date);
            }
        }
    }
    None
}

/// `350.5C` or `20P`.
fn strike_and_kind(word: &str) -> Option<(&str, Kind)> {
    let strike = word.strip_suffix(['C', 'c', 'P', 'p'])?;
    Number::parse(strike).filter(|number| !number.negative && number.currency.is_none())?;
    Some((strike, Kind::parse(&word[strike.len()..])?))
}
