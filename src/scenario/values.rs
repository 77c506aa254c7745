//! From a field's text to its value, and back to words.

use super::fields::{DETECT, Field, Input};
use super::{Document, leg_key};
use crate::engine::{Amount, Date};
use crate::problem::{Problem, quoted};
use crate::spelling::{typed_amount, typed_date};
use crate::table::Role;
use crate::words;

const LONGEST_TEXT: usize = 200;

#[derive(Clone, Debug)]
pub enum Value {
    Text(String),
    Date(Date),
    Amount(Amount),
    Whole(u32),
    Switch(bool),
}

/// `text` is not blank. The error is the message for its field.
pub fn read(field: &Field, text: &str) -> Result<Value, String> {
    let one_of = |allowed: Vec<&str>| match allowed.contains(&text) {
        true => Ok(Value::Text(text.to_owned())),
        false => Err(format!("{} is not allowed here. Use one of: {}.", quoted(text), allowed.join(", "))),
    };
    match field.input {
        _ if text.chars().nth(LONGEST_TEXT).is_some() => {
            Err(format!("This passes the limit of {LONGEST_TEXT} characters. Shorten it."))
        }
        Input::Text | Input::Codes if text.contains(char::is_control) => {
            Err(format!("{} has a tab, line break or control character in it. Take that out.", quoted(text)))
        }
        Input::Text | Input::Codes => Ok(Value::Text(text.to_owned())),
        Input::Date => typed_date(text).map(Value::Date),
        Input::ZeroOrMore(unit) => typed_amount(text, unit).map(Value::Amount),
        Input::Positive(unit) => match typed_amount(text, unit)? {
            amount if amount.is_zero() => Err("This cannot be zero. Enter a number above zero.".to_owned()),
            amount => Ok(Value::Amount(amount)),
        },
        Input::WholeUpTo(most) => (text.parse().ok().filter(|&number| number <= most).map(Value::Whole))
            .ok_or_else(|| format!("{} will not do. Enter a whole number from 0 to {most}.", quoted(text))),
        Input::Switch => one_of(vec!["true", "false"]).map(|_| Value::Switch(text == "true")),
        Input::Choice(choices) => one_of(choices.iter().map(|choice| choice.0).filter(|key| !key.is_empty()).collect()),
        Input::Roles => one_of(Role::ALL.iter().map(|role| role.key()).chain([DETECT]).collect()),
    }
}

/// `760c` becomes `7.6`. What is plain already keeps its zeros, and what is wrong stays as typed.
pub fn plain(field: &Field, text: &str) -> String {
    match read(field, text) {
        Ok(Value::Amount(amount)) if !text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.') => {
            amount.to_string()
        }
        Ok(Value::Date(date)) => date.to_string(),
        Ok(Value::Whole(number)) => number.to_string(),
        _ => text.to_owned(),
    }
}

/// The fields that could be read, and what is wrong with the others.
pub struct Values {
    pub read: Vec<(String, &'static Field, Value)>,
    pub problems: Vec<Problem>,
    pub legs: usize,
}

impl Values {
    pub fn of(document: &Document, fields: Vec<(String, &'static Field)>) -> Self {
        let mut values = Self { read: Vec::new(), problems: Vec::new(), legs: document.legs() };
        for (key, field) in fields {
            if field.required && document.get(&key).trim().is_empty() {
                let message = format!("Missing. Enter “{}”.", field.title());
                values.problems.push(Problem { pending: true, ..Problem::field(&key, message) });
            }
            for text in document.list(&key).map(str::trim).filter(|text| !text.is_empty()) {
                match read(field, text) {
                    Ok(value) => values.read.push((key.clone(), field, value)),
                    Err(message) => values.problems.push(Problem::field(&key, message)),
                }
            }
        }
        values
    }

    fn get(&self, key: &str) -> Option<&Value> {
        self.read.iter().find(|(other, ..)| other == key).map(|(.., value)| value)
    }

    pub fn has(&self, key: &str) -> bool {
        self.get(key).is_some()
    }

    pub fn given(&self, key: &str) -> Option<Amount> {
        if let Some(&Value::Amount(amount)) = self.get(key) { Some(amount) } else { None }
    }

    pub fn amount(&self, key: &str) -> Amount {
        self.given(key).unwrap_or_default()
    }

    pub fn amounts<const N: usize>(&self, keys: [&str; N]) -> [Amount; N] {
        keys.map(|key| self.amount(key))
    }

    pub fn text(&self, key: &str) -> &str {
        if let Some(Value::Text(text)) = self.get(key) { text } else { "" }
    }

    pub fn whole(&self, key: &str) -> Option<u32> {
        if let Some(&Value::Whole(number)) = self.get(key) { Some(number) } else { None }
    }

    pub fn switch(&self, key: &str) -> Option<bool> {
        if let Some(&Value::Switch(on)) = self.get(key) { Some(on) } else { None }
    }

    pub fn date(&self, key: &str) -> Option<Date> {
        if let Some(&Value::Date(date)) = self.get(key) { Some(date) } else { None }
    }

    /// A kind's sentence with the terms put in, once for each leg if it has legs. `None` while a term is lacking.
    pub fn sentence(&self, template: &str, has_legs: bool) -> Option<String> {
        let sentence = |key_of: &dyn Fn(&str) -> String| {
            let (always, optional) = template.trim_end_matches(']').split_once('[').unwrap_or((template, ""));
            Some(self.fill(always, key_of)? + &self.fill(optional, key_of).unwrap_or_default())
        };
        if !has_legs {
            return sentence(&str::to_owned);
        }
        let legs: Option<Vec<String>> = (1..=self.legs).map(|leg| sentence(&|term| leg_key(leg, term))).collect();
        Some(legs?.join(", and "))
    }

    fn fill(&self, template: &str, key_of: &dyn Fn(&str) -> String) -> Option<String> {
        let mut one = false;
        words::fill(template, &mut |term| {
            if term == "s" {
                return Some(if one { "" } else { "s" }.to_owned());
            }
            let key = key_of(term);
            let (_, field, value) = self.read.iter().find(|(other, ..)| *other == key)?;
            match *value {
                Value::Amount(amount) if amount.is_zero() => return None,
                Value::Amount(amount) => one = amount == Amount::from(1),
                _ => (),
            }
            Some(value.in_words(field))
        })
    }
}

impl Value {
    pub fn in_words(&self, field: &Field) -> String {
        match (self, field.input) {
            (Self::Text(text), Input::Choice(choices)) => {
                choices.iter().find(|choice| choice.0 == text).map_or("", |choice| choice.1).to_owned()
            }
            (Self::Text(text), _) => text.clone(),
            (Self::Date(date), _) => words::date(*date),
            (Self::Amount(amount), _) if field.is_rand() => words::rand(*amount),
            (Self::Amount(amount), _) => amount.to_string(),
            (Self::Whole(number), _) => number.to_string(),
            (Self::Switch(on), _) => if *on { "Yes" } else { "No" }.to_owned(),
        }
    }
}
