//! An unused column that looks like what a default filled in for.

use crate::spelling::date::WrittenDate;
use crate::spelling::number::{Number, plain_integer};
use crate::spelling::text::is_among;
use crate::table::audit::case::Case;
use crate::table::choices::Role;
use crate::table::layout::{Heading, Subject};
use crate::table::profile::{
    ContractCode, Kind, Like, is_contract, is_expiry_like, is_member_code, is_of_market, whole,
};
use crate::table::question::{Doubt, Meanwhile};
use crate::table::rows::Values;

const ROLES: [Role; 6] = [Role::Expiry, Role::Instrument, Role::Size, Role::Client, Role::Contract, Role::Member];

pub fn doubt(case: &Case<'_>, values: &Values) -> Option<Doubt> {
    let evidence = &case.layout.columns[values.column].evidence;
    let mut roles: Vec<_> = ROLES.into_iter().filter(|&role| looks_like(case, values, role)).collect();
    if let Some(hinted) = roles.iter().position(|&role| Some(role) == evidence.hint) {
        roles.swap(0, hinted);
    }
    let &role = roles.first()?;
    let gap = match role {
        Role::Client if case.lacks(role) => "No column gives the client, so every row is a member's own",
        Role::Client => "Clients are told apart by name alone",
        Role::Contract if case.lacks(role) => "No column gives the contract, so every row is on the event's share",
        Role::Contract => "The contracts' codes lack an expiry or a strike",
        Role::Member => "No column gives the trading member",
        Role::Expiry => "Rows have no expiry",
        Role::Size => "Rows have the default contract size",
        _ => "Rows do not say whether they are futures, options or CFDs",
    };
    let message = format!("{}, which could be the {}. {gap}.", case.holds(values), role.label().to_lowercase());
    let meanwhile = match evidence.like {
        // An ISIN shows no share, so neither reading is likely.
        Like::Isins => Meanwhile::Refuse,
        _ if evidence.hint == Some(role)
            && case.lacks(role)
            && !Heading::of(&case.layout.columns[values.column].heading).is_qualified(role) =>
        {
            Meanwhile::ReadAgain
        }
        _ => Meanwhile::Keep,
    };
    Some(case.ask_of(
        values.column,
        meanwhile,
        message,
        roles.iter().map(|&role| case.as_role(values.column, role)).collect(),
    ))
}

fn looks_like(case: &Case<'_>, values: &Values, role: Role) -> bool {
    let column = &case.layout.columns[values.column];
    let (evidence, gaps) = (&column.evidence, &case.rows.holdings.gaps);
    let (like, is_hinted, varies) = (evidence.like, evidence.hint == Some(role), values.seen.len() > 1);
    let is_unknown = evidence.subject == Subject::Unknown;
    // A heading that suits another role, which a better column has, says what this one is.
    let is_open = is_hinted && evidence.subject != Subject::Money
        || is_unknown && evidence.hint.is_none_or(|hint| case.lacks(hint) || !evidence.is_spoken_for);
    let is_label = matches!(like, Like::Codes | Like::Text) && !values.texts().all(is_of_market);
    let all = |test: fn(&str) -> bool| values.texts().all(test);
    match role {
        Role::Client => {
            let is_numbered = like == Like::Wholes && (is_hinted || all(is_account_number));
            let is_named = is_label && (is_hinted || !evidence.describes || !varies);
            let is_wanted = case.lacks(role) || case.wants(role) && evidence.names && like != Like::Text;
            is_wanted && (is_open || evidence.subject == Subject::Desk && varies) && (is_named || is_numbered)
        }
        Role::Contract if case.lacks(role) => {
            let is_numbered = like == Like::Wholes && is_hinted && varies;
            is_open && (is_label || is_numbered || like == Like::Contracts) || like == Like::Isins && varies
        }
        Role::Contract => values.texts().any(|text| {
            let code = ContractCode::parse(text).unwrap_or_default();
            // "60 call", or "SOL CFD".
            let has_right = text.contains(|c: char| c.is_ascii_digit())
                && matches!(Kind::parse(text), Some(Kind::CALL | Kind::PUT));
            let is_other_kind = has_right
                || code.strike.is_some() && code.name.len() > 1
                || is_contract(text) && code.kind == Some(Kind::CFD);
            gaps.kind && is_other_kind && text.contains(' ')
                || gaps.expiry && is_contract(text) && code.expiry.is_some()
        }),
        Role::Member => {
            let is_member = is_hinted && like != Like::Blank
                || is_label
                    && (all(is_member_code) && !(evidence.describes && varies)
                        || varies && evidence.of_client && !evidence.names);
            case.wants(role) && is_open && is_member && !values.has_more || case.lacks(role) && is_hinted
        }
        Role::Expiry => {
            let may_expire = |text: &str| {
                WrittenDate::parse(text)
                    .and_then(|date| date.day_first.or(date.month_first))
                    .is_some_and(is_expiry_like)
            };
            let is_dated = matches!(like, Like::Days | Like::Months)
                && (is_unknown || evidence.subject == Subject::Date && values.texts().all(may_expire));
            gaps.expiry && (is_hinted && is_open || is_dated || is_open && values.texts().all(may_expire))
        }
        Role::Size => {
            let is_round = |text: &str| is_among(text.split(['.', ',']).next().unwrap_or(text), "1 10 100 1000");
            let is_default = |text: &str| {
                Number::parse(text).and_then(|number| number.alone()?.amount(0)) == Some(case.choices.default_size)
            };
            let is_number = matches!(like, Like::Wholes | Like::Amounts)
                && !values.texts().any(|text| text.starts_with(['-', '0']));
            // After earlier events a size is no longer round, but it is the same on many rows.
            let is_usual = |text: &str| is_round(text) || whole(text).is_some_and(|size| (50..=500).contains(&size));
            let repeats = !values.has_more && 2 * values.seen.len() <= values.filled;
            let is_size = is_open
                && (is_hinted
                    || like == Like::Wholes
                        && (values.texts().all(is_round) || repeats && values.texts().all(is_usual)));
            case.lacks(role) && is_number && is_size && !values.texts().all(is_default)
        }
        _ => {
            let is_default = |text: &str| Kind::parse(text) == Some(Kind::Is(case.choices.default_instrument));
            // Under "Settlement type", C and P are cash and physical.
            let is_explained = all(|text| text.len() == 1) && Heading::of(&column.heading).is_known() && !is_hinted;
            let adds_nothing = values.texts().all(is_default) || all(|text| Kind::parse(text) == Some(Kind::Share));
            let has_kinds = like == Like::Kinds && !is_explained && !adds_nothing;
            let is_type = (evidence.subject == Subject::Type || is_hinted) && is_label && varies;
            gaps.kind && has_kinds || gaps.any_sign_of_kind && is_type
        }
    }
}

fn is_account_number(text: &str) -> bool {
    text.len() > 3 && plain_integer(text).is_some_and(|number| number > 0)
}
