//! A contract's code, less the expiry, strike and kind that are written into it.

use super::cells::{Kind, is_isin};
use crate::engine::Date;
use crate::spelling::date::{Spelling, WrittenDate, has_shape_of_day};
use crate::spelling::number::{Number, is_number};
use crate::spelling::text::is_among;

const KINDS: &str = "future futures fut option options opt call calls put puts";
/// Words that follow the share in the exchange's codes, and stay part of them.
const VARIANTS: &str = "csh phy dn cfd rodi sabor any anyday div quanto";

#[derive(Debug, Default)]
pub struct ContractCode {
    pub name: String,
    pub expiry: Option<Date>,
    pub kind: Option<Kind>,
    pub strike: Option<String>,
}

impl ContractCode {
    /// The error completes a sentence about the cell.
    pub fn parse(text: &str) -> Result<Self, &'static str> {
        let mut words: Vec<&str> = text.split_whitespace().collect();
        if let Some(code) = Self::osi(&words).or_else(|| Self::bloomberg(&words)) {
            return Ok(code);
        }
        let mut code = Self { expiry: take_expiry(&mut words), ..Self::default() };
        if words.iter().any(|word| has_shape_of_day(word) || expiry(word).is_some()) {
            return Err("has an expiry that is no date, or two expiries. Give one, like 13DEC19 or Mar19.");
        }
        code.take_kind_and_strike(&mut words, text)?;
        if code.strike.is_some() && words.iter().skip(1).any(|word| is_number(word)) {
            return Err("has a number beside its strike. Write the strike without spaces, like 1450.5C.");
        }
        if !code.kind.is_some_and(Kind::is_option) && words.iter().any(|word| is_among(word, "cfd cfds")) {
            code.kind = Some(Kind::CFD);
        }
        if code.kind.is_none()
            && code.expiry.is_none()
            && matches!(words[..], [share, _, key] if is_among(key, "equity") && !share.contains('='))
        {
            code.kind = Some(Kind::Share);
        }
        code.name = words.join(" ");
        Ok(code)
    }

    fn take_kind_and_strike(&mut self, words: &mut Vec<&str>, text: &str) -> Result<(), &'static str> {
        // The first word is the share, even where it is a number or spelt like a kind.
        let mut at = 1;
        while let Some(&word) = words.get(at) {
            let is_number_at = |at: usize| at > 0 && words.get(at).is_some_and(|word| is_number(word));
            let is_lone_right = is_among(word, "c p") && (is_number_at(at - 1) || is_number_at(at + 1));
            let kind = if let Some((strike, kind)) = strike_and_kind(word) {
                if word.ends_with('c') && text.split_whitespace().any(|word| is_among(word, "call calls put puts")) {
                    return Err("has a strike that may be in cents. Write it in rand, like 0.50C or 0.50P.");
                }
                if self.strike.replace(strike.to_owned()).is_some() {
                    return Err("has two strikes. Give each option a row of its own.");
                }
                Some(kind)
            } else if is_among(word, KINDS) || is_lone_right {
                Kind::parse(word)
            } else {
                at += 1;
                continue;
            };
            words.remove(at);
            self.kind = match (self.kind, kind) {
                (Some(Kind::CALL), Some(Kind::PUT)) | (Some(Kind::PUT), Some(Kind::CALL)) => {
                    return Err("is both a call and a put. Give each option a row of its own.");
                }
                (Some(Kind::CALL | Kind::PUT), _) | (Some(Kind::Option), Some(Kind::FUTURE)) => self.kind,
                _ => kind,
            };
        }
        if self.strike.is_none() && self.kind.is_some_and(Kind::is_option) {
            let mut numbers = (1..words.len()).filter(|&at| is_number(words[at]));
            if let (Some(at), None) = (numbers.next(), numbers.next()) {
                self.strike = Some(words.remove(at).to_owned());
            }
        }
        Ok(())
    }

    /// `KWF   260319C00060000`: the share, year, month, day, C or P, and the strike in thousandths.
    fn osi(words: &[&str]) -> Option<Self> {
        let symbol = Some(words).filter(|words| words.len() <= 2)?.concat();
        let (share, terms) = symbol.split_at_checked(symbol.len().checked_sub(15).filter(|&length| length > 0)?)?;
        let number = |from: usize, to: usize| {
            terms.get(from..to).filter(|digits| digits.bytes().all(|byte| byte.is_ascii_digit()))?.parse::<u32>().ok()
        };
        let thousandths = number(7, 15)?;
        Some(Self {
            name: share.trim_start_matches("O:").to_owned(),
            expiry: Some(Date::new(2000 + number(0, 2)?, number(2, 4)?, Some(number(4, 6)?))?),
            kind: Some(Kind::parse(terms.get(6..7).filter(|right| is_among(right, "c p"))?)?),
            strike: Some(format!("{}.{:03}", thousandths / 1000, thousandths % 1000)),
        })
    }

    /// `KWF SJ 03/19/26 C60 Equity`, whose month comes first in every country. `03/26` is a month alone.
    fn bloomberg(words: &[&str]) -> Option<Self> {
        let &([share, market, date, option] | [share, market, date, option, _]) = words else { return None };
        let parts: Vec<u32> = date.split('/').map(|part| part.parse().ok()).collect::<Option<_>>()?;
        let expiry = match parts[..] {
            [month, day, year] => Date::new(2000 + year % 100, month, Some(day)),
            [month, year] => Date::new(2000 + year % 100, month, None),
            _ => None,
        };
        let option = option.to_uppercase();
        let (strike, kind) = strike_and_kind(&option).filter(|_| market.len() == 2)?;
        Some(Self { name: share.to_owned(), expiry: Some(expiry?), kind: Some(kind), strike: Some(strike.to_owned()) })
    }

    /// A part of the name that could be a strike, an expiry or an option's right.
    pub fn unread_part(&self) -> Option<&str> {
        let digits = |word: &str| word.bytes().filter(u8::is_ascii_digit).count();
        let mut words = self.name.split(' ');
        // A share's own code may be 1038 or S32, and a new contract's may end in a digit.
        let first = words.next().filter(|first| {
            let letters = first.trim_end_matches(|c: char| c.is_ascii_digit());
            let has_month = letters.len() > 3 && letters.ends_with(['H', 'M', 'U', 'Z']) && digits(first) > 0;
            has_month
                || first.contains('=')
                || first.len() > 4 && digits(first) > 1 && digits(first) < first.len() && !is_isin(first)
        });
        let is_month = |word: &str| WrittenDate::parse(&format!("{word} 2000")).is_some();
        let names_option = |word: &str| {
            word.len() > 4 && ["opti", "opsi", "call"].iter().any(|part| word.to_lowercase().contains(part))
        };
        let is_suspect = |word: &&str| {
            digits(word) > 1
                || is_number(word)
                || is_month(word)
                || is_among(word, "c p")
                || word.contains(['/', '@'])
                || names_option(word)
        };
        first.or_else(|| words.find(is_suspect))
    }
}

/// An expiry in one word, such as `Mar19`, `13DEC19` or `2019-03`. A bare number is a share's code.
pub fn expiry(word: &str) -> Option<Date> {
    let date = WrittenDate::parse(word).filter(|_| !is_number(word))?;
    date.certain().filter(|_| !matches!(date.spelling, Spelling::Serial | Spelling::ShortYear))
}

/// Whether `word` can only be the continuation of a contract's code.
pub fn continues_code(word: &str) -> bool {
    // C001 is as likely a client.
    let is_strike = word.starts_with(|c: char| c.is_ascii_digit()) && strike_and_kind(word).is_some();
    is_among(word, VARIANTS) || is_among(word, KINDS) || is_strike
}

/// Whether `text` can only be a contract's code: a share with an expiry, a kind, or the Q of a future.
pub fn is_contract(text: &str) -> bool {
    // "As at 3 May 2021" has a date and some words too.
    let is_code = |name: &str| {
        let is_one_case = !name.contains(char::is_lowercase) || !text.contains(char::is_uppercase);
        is_one_case && !name.contains(':') && name.split(' ').next().is_some_and(|share| share.len() > 2)
    };
    let is_dated = || ContractCode::parse(text).is_ok_and(|code| code.expiry.is_some() && is_code(&code.name));
    matches!(text.as_bytes(), [b'A'..=b'Z', b'A'..=b'Z', b'A'..=b'Z', b'Q'])
        || is_share_and_kind(text)
        || (9..=45).contains(&text.len()) && WrittenDate::parse(text).is_none() && is_dated()
}

/// Whether a contract's code holds its expiry.
pub fn is_dated_code(text: &str) -> bool {
    ContractCode::parse(text).is_ok_and(|code| code.expiry.is_some())
}

/// `SOL CSH CFD`, and not only a kind such as `Index future`.
fn is_share_and_kind(text: &str) -> bool {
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
    // OCT and SEP are also shares, so `Mar 19` is an expiry only beside a word that can be the share.
    for length in [3, 2] {
        let Some(last) = words.len().checked_sub(length).filter(|&last| last > 0) else { continue };
        for start in [0, last, 1] {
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

/// `350.5C` or `P20`.
fn strike_and_kind(word: &str) -> Option<(&str, Kind)> {
    let strike = word.strip_suffix(['C', 'c', 'P', 'p']).or_else(|| word.strip_prefix(['C', 'P']))?;
    Number::parse(strike).filter(|number| !number.negative && number.currency.is_none())?;
    Some((strike, if word.contains(['C', 'c']) { Kind::CALL } else { Kind::PUT }))
}
