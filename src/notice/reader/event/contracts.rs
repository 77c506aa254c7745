//! Events that are stated as a change to the contracts themselves: a new code, or the exchange's factor.

use super::Terms;
use crate::notice::Reading;
use crate::notice::reader::claim::Claims;
use crate::notice::reader::declared::{Kind, tense};
use crate::notice::reader::pattern::pattern;
use crate::notice::reader::stated::{Stated, is_code};
use crate::notice::reader::text::Value;

/// A new name under the same code changes nothing.
pub fn rename(stated: &Stated<'_>) -> Option<Terms> {
    let current = || stated.declared.stated().filter(|&words| !tense::is_past(words));
    let is_new = pattern!(r"new|chang(e|ed|es|ing)|will (be|trade|become)|commence");
    let labelled = stated.companies.labelled().filter(|(at, _)| {
        let lead = at.before().since(pattern!("old|current|existing|present"));
        lead.has(is_new)
            && !at.after().first(2).has(pattern!("to"))
            && !tense::is_past(*at)
            && !at.before().last(5).has(pattern!("old|current|existing|present"))
    });
    let changes = current().filter_map(|words| {
        words.find(pattern!(r"(code|ticker) (\S+ ){0,8}?(from \S+ |changes? |changed |\w\w\w )to \S+"))
    });
    let changed =
        changes.filter(|words| words.tokens().last().is_some_and(|code| is_code(code) && code.text.len() == 3));
    let changed: Claims<_> = changed.map(|words| words.claim(words.last(1).quote())).collect();
    let issuer = stated.companies.underlying(&[], &[]);
    let differs = |code: &String| issuer.agreed().is_none_or(|own| own.value != *code);
    let into = changed.or(|| Claims::from_iter(labelled.map(|(_, code)| code.clone())).only(differs));
    let underlying = stated.companies.underlying(&[], &into.values().map(String::as_str).collect::<Vec<_>>());
    let mut own = Reading::default();
    own.settle("into", &into);
    (!underlying.is_empty()).then(|| Terms {
        key: "rename",
        underlying,
        dates: stated.dates(Kind::Rename),
        own,
        firm: true,
    })
}

/// A bare "factor" is the illustration that every notice carries, so only one that says what it multiplies counts.
pub fn factor(stated: &Stated<'_>) -> Option<Terms> {
    let declared = stated.declared;
    let values = |names| {
        let found = declared.stated().filter_map(|passage| {
            let name = passage.find(names)?;
            // A formula may come first, and then its result.
            let result = name
                .after()
                .until(pattern!("(options?|strike|futures?) factor"))
                .find(pattern!(r"^(\( \S+ \) )?(of |is |will be |: )?N( [,.]|$| [a-z])|= N( \.)?$"))?;
            let number = result.find(pattern!("N"))?;
            let Some(Value::Count { count, doubtful }) = number.value() else { return None };
            Some(name.with(number).claim(count.filter(|count| count.is_positive() && !doubtful)))
        });
        Claims::of_readable(found)
    };
    let of_positions = values(pattern!(
        "(futures?|positions?) (adjustment )?factor|contract size multiplier|csm|multiplied by (a|the) factor"
    ));
    let of_strikes = values(pattern!("(options?|strike) (adjustment )?factor"));
    let mut own = Reading::default();
    if !of_positions.is_empty() {
        own.settle("value", &of_positions);
    } else if let Some(claim) = of_strikes.agreed() {
        own.state("value", claim);
        own.state("inverse", &claim.with(true));
    } else {
        // Exchanges differ on which way up a plain "adjustment factor" is.
        own.settle("value", &values(pattern!("(adjustment|final|published) factor")).doubted());
    }
    let underlying = stated.companies.underlying(&[], &[]);
    let is_about_contracts = declared.says(pattern!("futures|derivatives?|open interest|strikes?"));
    is_about_contracts.then(|| Terms { key: "factor", underlying, dates: stated.dates(Kind::Factor), own, firm: true })
}
