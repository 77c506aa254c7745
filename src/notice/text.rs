//! A notice as a row of words, numbers and dates.

use std::ops::Range;

use super::number::{self, Numbers};
use super::{calendar, markup, prose};
use crate::engine::{Amount, Date};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    /// A word, a mark, or a number that can be no term.
    None,
    /// `doubtful` is for `1,250` in a notice that shows no decimal mark. It is read as thousands.
    Count {
        count: Amount,
        doubtful: bool,
    },
    Rand(Amount),
    /// A number with no safe reading, such as `1.2.3` or `one and a half`.
    Unreadable,
    Date(Date),
    /// A notice's number: `212/2018`.
    Reference,
}

#[derive(Clone, Debug)]
pub struct Token {
    /// As it is written.
    pub text: String,
    pub value: Value,
    /// What separates it from the token before: a space, a line break or nothing.
    pub gap: Option<char>,
    pub sentence: usize,
    /// Part of an example, and so no statement about the event.
    pub aside: bool,
}

impl Token {
    /// Whether this is one of `words`, which are in lower case and separated by `|`.
    pub fn is(&self, words: &str) -> bool {
        words.as_bytes().split(|&byte| byte == b'|').any(|word| word.eq_ignore_ascii_case(self.text.as_bytes()))
    }

    pub fn opens_line(&self) -> bool {
        self.gap == Some('\n')
    }

    pub fn is_word(&self) -> bool {
        self.value == Value::None && self.text.starts_with(char::is_alphabetic)
    }

    pub fn is_capitalised(&self) -> bool {
        self.is_word() && self.text.starts_with(char::is_uppercase)
    }

    pub fn is_lower_case(&self) -> bool {
        self.is_word() && !self.is_capitalised()
    }

    pub fn digits(&self) -> Option<&str> {
        self.text.bytes().all(|byte| byte.is_ascii_digit()).then_some(&self.text)
    }
}

pub struct Text {
    pub tokens: Vec<Token>,
}

impl Text {
    pub fn new(text: &str) -> Self {
        let pieces = pieces(&markup::strip(text));
        let numbers = Numbers::as_written_in(&pieces);
        let mut tokens = Vec::new();
        let mut rest = pieces.as_slice();
        while let Some(first) = rest.first() {
            if let Some(length) = page_number(rest) {
                rest = &rest[length..];
                continue;
            }
            let number = || numbers.read(rest).filter(|_| !is_name(tokens.last(), rest));
            let (length, value) = calendar::read(rest).or_else(number).unwrap_or((1, Value::None));
            tokens.push(Token { text: join(&rest[..length]), value, ..first.clone() });
            rest = &rest[length..];
        }
        let mut text = Self { tokens };
        prose::number_sentences(&mut text);
        prose::set_examples_aside(&mut text);
        text
    }

    /// The places of the tokens that speak of the event itself.
    pub fn stated(&self) -> impl Iterator<Item = usize> {
        (0..self.tokens.len()).filter(|&at| !self.tokens[at].aside)
    }

    pub fn is(&self, at: usize, words: &str) -> bool {
        self.tokens.get(at).is_some_and(|token| token.is(words))
    }

    pub fn follows(&self, at: usize, words: &str) -> bool {
        at > 0 && self.is(at - 1, words)
    }

    pub fn any(&self, mut places: Range<usize>, words: &str) -> bool {
        places.any(|at| self.is(at, words))
    }

    pub fn value(&self, at: usize) -> Value {
        self.tokens.get(at).map_or(Value::None, |token| token.value)
    }

    /// The end of the first of `phrases` that begins here. A hyphen between its words does not count.
    pub fn phrase(&self, at: usize, phrases: &str) -> Option<usize> {
        let initial = self.tokens.get(at)?.text.bytes().next()?.to_ascii_lowercase();
        phrases.split('|').filter(|phrase| phrase.as_bytes().starts_with(&[initial])).find_map(|phrase| {
            phrase.split(' ').try_fold(at, |next, word| {
                let next = next + usize::from(next > at && self.is(next, "-"));
                self.is(next, word).then_some(next + 1)
            })
        })
    }

    /// Up to `most` tokens of the same sentence before this one. Every search is bounded so, to keep reading linear.
    pub fn before(&self, at: usize, most: usize) -> Range<usize> {
        at - (0..at).rev().take(most).take_while(|&other| self.together(at, other)).count()..at
    }

    pub fn after(&self, at: usize, most: usize) -> Range<usize> {
        at + 1..at + 1 + (at + 1..self.tokens.len()).take(most).take_while(|&other| self.together(at, other)).count()
    }

    pub fn together(&self, a: usize, b: usize) -> bool {
        self.tokens[a].sentence == self.tokens[b].sentence
    }

    /// These tokens on one line, with a bracket that they leave open closed.
    pub fn quote(&self, places: Range<usize>) -> String {
        const LONGEST: usize = 240;
        let closed = self.is(places.end, ")") && self.any(places.clone(), "(");
        let words = join(&self.tokens[places.start..places.end + usize::from(closed)]);
        match words.char_indices().nth(LONGEST) {
            Some((cut, _)) => [&words[..cut], "…"].concat(),
            None => words,
        }
    }
}

fn join(tokens: &[Token]) -> String {
    let mut text = String::new();
    for token in tokens {
        text.extend(token.gap.filter(|_| !text.is_empty()).map(|_| ' '));
        text.push_str(&token.text);
    }
    text
}

/// Runs of digits, words and single marks. A word keeps its digits (`F708`, `Mar19`), unless they are money or a year.
fn pieces(plain: &str) -> Vec<Token> {
    let mut pieces = Vec::new();
    let (mut rest, mut gap) = (plain, Some('\n'));
    while let Some(first) = rest.chars().next() {
        let run = |of: fn(char) -> bool| rest.find(|c| !of(c)).unwrap_or(rest.len());
        let length = if first.is_ascii_digit() {
            run(|c| c.is_ascii_digit())
        } else if first.is_alphabetic() {
            let letters = &rest[..run(char::is_alphabetic)];
            let ends = matches!(letters, "R" | "ZAR") || (gap.is_none() && calendar::month(letters).is_some());
            if ends { letters.len() } else { run(char::is_alphanumeric) }
        } else {
            first.len_utf8()
        };
        if first.is_whitespace() {
            gap = Some(first);
        } else {
            let text = rest[..length].to_owned();
            pieces.push(Token { text, value: Value::None, gap: gap.take(), sentence: 0, aside: false });
        }
        rest = &rest[length..];
    }
    pieces
}

/// Whether a number word is really a share's code or part of a company's name: TEN, Ninety One.
fn is_name(before: Option<&Token>, pieces: &[Token]) -> bool {
    let (word, next) = (&pieces[0], pieces.get(1));
    if !word.is_capitalised() || word.is("r|zar") {
        return false;
    }
    let repeated = next.is_some_and(|next| next.is("(")) && pieces.get(2).is_some_and(|n| n.digits().is_some());
    let opens = word.opens_line() || before.is_none_or(|before| before.is(".|:|-|every"));
    let goes_on = next.is_some_and(|next| next.is_capitalised() && number::is_number_word(next));
    !repeated && (!opens || goes_on || !word.text.contains(char::is_lowercase))
}

/// `Page 1 of 3` turns up in the middle of whichever sentence crosses the page.
fn page_number(pieces: &[Token]) -> Option<usize> {
    let [page, this, of, all, ..] = pieces else { return None };
    (page.is("page") && this.digits().is_some() && of.is("of|/") && all.digits().is_some()).then_some(4)
}
