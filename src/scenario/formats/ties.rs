//! The member's decisions on ties, as a scenario file lists them under `ties`.

use super::json::{self, Json, Raw};
use crate::engine::limits::{ROWS, SETTLED_TIES};
use crate::engine::{Award, LotName};
use crate::problem::{Problem, quoted};
use crate::spelling::{Unit, typed_amount};

pub const KEY: &str = "ties";
const CLIENTS: &str = "clients";

fn parts(lot: &mut LotName) -> [(&'static str, &mut String); 8] {
    [
        ("member", &mut lot.member),
        ("contract", &mut lot.contract),
        ("expiry", &mut lot.expiry),
        ("instrument", &mut lot.instrument),
        ("strike", &mut lot.strike),
        ("size", &mut lot.size),
        ("side", &mut lot.side),
        ("company", &mut lot.company),
    ]
}

pub fn read(list: Raw<'_>) -> Result<Vec<Award>, Problem> {
    let (mut awards, mut clients) = (Vec::new(), 0);
    for item in json::long_array(KEY, list)? {
        let award = award(item)?;
        clients += award.clients.len();
        if clients > ROWS || awards.len() == SETTLED_TIES {
            return Err(Problem::field(KEY, "These pass the limit of 100,000 ties or 2,000,000 clients."));
        }
        awards.push(award);
    }
    Ok(awards)
}

fn award(item: Raw<'_>) -> Result<Award, Problem> {
    let (mut award, mut seen) = (Award::default(), Vec::new());
    for (key, value) in json::object(KEY, item)? {
        let place = format!("{KEY}.{key}");
        let part = parts(&mut award.lot).into_iter().find(|(known, _)| *known == key);
        match part {
            _ if seen.contains(&key) => return Err(Problem::field(&place, "Given twice. Keep one.")),
            Some(("strike" | "size", part)) => {
                let amount = typed_amount(&json::scalar(&place, value)?, Unit::Plain);
                *part = amount.map_err(|message| Problem::field(&place, message))?.to_string();
            }
            Some((_, part)) => *part = json::scalar(&place, value)?,
            None if key == CLIENTS => {
                for client in json::long_array(&place, value)? {
                    award.clients.push(json::scalar(&place, client)?);
                }
            }
            None => {
                let keys = parts(&mut award.lot).map(|(key, _)| key).join(", ");
                return Err(Problem::field(
                    KEY,
                    format!("A tie has no {}. It takes {keys} and {CLIENTS}.", quoted(&key)),
                ));
            }
        }
        seen.push(key);
    }
    if award.clients.is_empty() {
        return Err(Problem::field(KEY, "A tie names no clients. List who gets a contract, or take the tie out."));
    }
    Ok(award)
}

pub fn written(awards: &[Award]) -> Vec<Json> {
    let object = |award: &Award| {
        let mut lot = award.lot.clone();
        let given = parts(&mut lot).into_iter().filter(|(_, text)| !text.is_empty());
        let mut members: Vec<_> = given.map(|(key, text)| (key.to_owned(), Json::Text(text.clone()))).collect();
        members.push((CLIENTS.to_owned(), Json::List(award.clients.iter().cloned().map(Json::Text).collect())));
        Json::Object(members)
    };
    awards.iter().map(object).collect()
}
