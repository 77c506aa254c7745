//! An unused column that looks like what a default filled in for.

use crate::spelling::date::WrittenDate;
use crate::spelling::number::{Number, plain_integer};
use crate::table::audit::case::Case;
use crate::table::choices::Role;
use crate::table::layout::{Evidence, Heading, Subject};
use crate::table::profile::{
    ContractCode, Kind, Like, is_contract, is_expiry_like, is_member_code, is_of_market, is_right, whole,
};
use crate::table::question::{Doubt, Meanwhile};
use crate::table::rows::Values;

struct Unused<'a> {
    case: &'a Case<'a>,
    values: &'a Values,
    heading: Heading,
    evidence: &'a Evidence,
}

pub fn doubt(case: &Case<'_>, values: &Values) -> Option<Doubt> {
    let column = &case.layout.columns[values.column];
    let unused = Unused { case, values, heading: Heading::of(&column.heading), evidence: &column.evidence };
    let likenesses = [
        (Role::Expiry, unused.is_like_expiry(), "Rows have no expiry"),
        (Role::Instrument, unused.is_like_kind(), "Rows do not say whether they are futures, options or CFDs"),
        (Role::Size, unused.is_like_size(), "Rows have the default contract size"),
        (Role::Client, unused.is_like_client(), "No column gives the client's code"),
        (
            Role::Contract,
            unused.is_like_contract(),
            "No column gives the contract, so every row is on the event's share",
        ),
        (Role::Contract, unused.is_like_fuller_code(), "The contracts' codes lack an expiry or a strike"),
        (Role::Member, unused.is_like_member(), "No column gives the trading member"),
    ];
    let found: Vec<_> = likenesses.into_iter().filter(|&(_, is_like, _)| is_like).collect();
    let &(role, _, gap) = found.iter().find(|&&(role, ..)| unused.is_hinted(role)).or(found.first())?;
    let message = format!("{}, which could be the {}. {gap}.", case.holds(values), role.label().to_lowercase());
    let meanwhile = if column.evidence.like == Like::Isins {
        // An ISIN shows no share, so neither reading is likely.
        Meanwhile::Refuse
    } else if unused.is_hinted(role) && case.lacks(role) && !unused.heading.is_qualified(role) {
        Meanwhile::ReadAgain
    } else {
        Meanwhile::Keep
    };
    let roles = [role].into_iter().chain(found.iter().map(|&(other, ..)| other).filter(|&other| other != role));
    Some(case.ask_of(values.column, meanwhile, message, roles.map(|role| case.as_role(values.column, role)).collect()))
}

pub fn may_be_expiries(values: &Values) -> bool {
    values.texts().all(|text| WrittenDate::parse(text).and_then(|date| date.either()).is_some_and(is_expiry_like))
}

impl Unused<'_> {
    fn is_hinted(&self, role: Role) -> bool {
        self.evidence.hint == Some(role)
            && self.evidence.subject != Subject::Money
            && (self.evidence.like != Like::Amounts || role == Role::Size)
    }

    /// Whether the heading allows the role. One that suits another role, which a better column has, does not.
    fn may_be(&self, role: Role) -> bool {
        let is_taken = self.evidence.is_spoken_for
            && self.evidence.hint.is_some_and(|hint| hint.is_count() || !self.case.lacks(hint));
        self.is_hinted(role) || self.evidence.subject == Subject::Unknown && !is_taken
    }

    fn all(&self, test: impl Fn(&str) -> bool) -> bool {
        self.values.texts().all(test)
    }

    fn varies(&self) -> bool {
        self.values.seen.len() > 1
    }

    fn is_label(&self) -> bool {
        matches!(self.evidence.like, Like::Codes | Like::Text) && !self.all(is_of_market)
    }

    fn is_like_client(&self) -> bool {
        let (evidence, is_hinted) = (self.evidence, self.is_hinted(Role::Client));
        let is_account_number = |text: &str| text.len() > 3 && plain_integer(text) > Some(0);
        let is_numbered = evidence.like == Like::Wholes && (is_hinted || self.all(is_account_number));
        let is_named = self.is_label() && (is_hinted || !evidence.describes || !self.varies());
        let is_code_of_name = self.case.wants(Role::Client) && evidence.names && evidence.like != Like::Text;
        let may_be = self.may_be(Role::Client) || evidence.subject == Subject::Desk && self.varies();
        (self.case.lacks(Role::Client) || is_code_of_name) && may_be && (is_named || is_numbered)
    }

    fn is_like_member(&self) -> bool {
        let evidence = self.evidence;
        let has_codes = self.all(is_member_code) && !(evidence.describes && self.varies());
        let groups_clients = self.varies() && evidence.of_client && !evidence.names;
        let has_shape = self.is_label() && !self.values.has_more && (has_codes || groups_clients);
        // A dealer may be a person, or the firm.
        let may_be = self.may_be(Role::Member) || self.heading.spells("dealer") && has_codes && groups_clients;
        self.case.wants(Role::Member) && (self.is_hinted(Role::Member) || may_be && has_shape)
    }

    fn is_like_contract(&self) -> bool {
        let has_shape = match self.evidence.like {
            Like::Isins => return self.case.lacks(Role::Contract) && self.varies(),
            Like::Wholes => self.is_hinted(Role::Contract) && self.varies(),
            like => like == Like::Contracts || self.is_label(),
        };
        self.case.lacks(Role::Contract) && self.may_be(Role::Contract) && has_shape
    }

    /// A description such as "60 call" or "Jun21 SOLQ", beside a bare symbol.
    fn is_like_fuller_code(&self) -> bool {
        let gaps = &self.case.rows.holdings.gaps;
        let says_more = |text: &str| {
            let code = ContractCode::parse(text).unwrap_or_default();
            let has_right = text.contains(char::is_numeric) && is_right(text);
            let has_strike = code.strike.is_some() && code.name.len() > 1;
            let has_kind =
                text.contains(' ') && (has_right || has_strike || is_contract(text) && code.kind == Some(Kind::CFD));
            gaps.kind && has_kind || gaps.expiry && is_contract(text) && code.expiry.is_some()
        };
        !self.case.lacks(Role::Contract) && self.values.texts().any(says_more)
    }

    fn is_like_expiry(&self) -> bool {
        let may_expire = may_be_expiries(self.values);
        let is_dated = matches!(self.evidence.like, Like::Days | Like::Months);
        let has_shape = match self.evidence.subject {
            Subject::Unknown => is_dated || may_expire && self.may_be(Role::Expiry),
            subject => subject == Subject::Date && may_expire,
        };
        self.case.rows.holdings.gaps.expiry && (self.is_hinted(Role::Expiry) || has_shape)
    }

    fn is_like_size(&self) -> bool {
        let Values { seen, has_more, filled, .. } = self.values;
        let is_round = |text: &str| matches!(whole(text), Some(1 | 10 | 100 | 1000));
        // After earlier events a size is no longer round, but it is the same on many rows.
        let is_usual = |text: &str| is_round(text) || matches!(whole(text), Some(50..=500));
        let has_shape = self.all(is_round) || !has_more && 2 * seen.len() <= *filled && self.all(is_usual);
        let size = |text: &str| Number::parse(text).filter(|number| !number.negative)?.alone()?.amount(0);
        let may_be = self.may_be(Role::Size) || self.is_hinted(Role::Position) && !self.varies();
        self.case.lacks(Role::Size)
            && !self.heading.is_of_something_else()
            && (self.is_hinted(Role::Size) || may_be && has_shape)
            && self.all(|text| size(text).is_some_and(|size| !size.is_zero()))
            && !self.all(|text| size(text) == Some(self.case.choices.default_size))
    }

    fn is_like_kind(&self) -> bool {
        let (gaps, is_hinted) = (&self.case.rows.holdings.gaps, self.is_hinted(Role::Instrument));
        let all_are = |kind| self.all(|text| Kind::parse(text) == Some(kind));
        let adds_nothing = all_are(Kind::Is(self.case.choices.default_instrument)) || all_are(Kind::Share);
        // Under "Settlement type", C and P are cash and physical.
        let is_explained = self.all(|text| text.len() == 1) && self.heading.is_known() && !is_hinted;
        let has_kinds = self.evidence.like == Like::Kinds && !is_explained && !adds_nothing;
        let is_type = (self.evidence.subject == Subject::Type || is_hinted) && self.is_label() && self.varies();
        gaps.kind && has_kinds || gaps.any_sign_of_kind && is_type
    }
}
