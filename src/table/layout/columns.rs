//! Giving each role to the column whose heading and cells suit it best.

use super::heading::{Claim, Heading, Subject};
use super::vocabulary::{COMMON, LOOSE};
use crate::spelling::date::WrittenDate;
use crate::spelling::number::is_number;
use crate::table::choices::Role;
use crate::table::profile::{ContractCode, Kind, Like, Profile, is_contract, is_no_expiry, is_short};

/// A column while its role is being decided.
pub struct Sample<'a> {
    pub title: &'a str,
    pub heading: Heading,
    pub profile: Profile<'a>,
    pub chosen: Option<Role>,
    pub claim: Option<Claim>,
    pub role: Role,
    pub rival: bool,
}

/// Two columns with an equal claim to one role.
pub struct Clash {
    pub role: Role,
    pub columns: [usize; 2],
}

impl<'a> Sample<'a> {
    pub fn new(title: &'a str, profile: Profile<'a>, chosen: Option<Role>) -> Self {
        let role = chosen.unwrap_or(Role::Ignore);
        let mut sample = Self { title, heading: Heading::of(title), profile, chosen, claim: None, role, rival: false };
        sample.claim = sample.best_claim();
        sample
    }

    pub fn is_free(&self) -> bool {
        self.chosen.is_none() && self.role == Role::Ignore
    }

    /// The score of a claim to `role` that needs no asking.
    pub fn score(&self, role: Role) -> Option<i8> {
        self.claim.filter(|claim| claim.role == role && claim.sure).map(|claim| claim.score)
    }

    fn best_claim(&self) -> Option<Claim> {
        let like = self.profile.like;
        let names_series =
            is_contract(self.title) || WrittenDate::parse(self.title).is_some_and(|_| !is_number(self.title));
        if names_series && matches!(like, Like::Wholes | Like::Blank) {
            return Some(Claim { role: Role::Series, score: COMMON, sure: true });
        }
        let claims = self.heading.claims();
        let fitting = claims.iter().copied().find(|claim| self.fits(claim.role));
        let plain = claims.first().filter(|claim| claim.sure && claim.score >= COMMON && self.heading.is_known());
        // A plain heading over cells that do not fit it keeps its role, so that they are refused by line.
        let kept = plain.filter(|claim| claim.score > COMMON || claim.role == Role::Instrument).copied();
        let claim = match (fitting, self.evident(claims.first())) {
            (Some(claim), _) if claim.sure => claim,
            (fitting, evident) => evident.or(fitting).or(kept.filter(|claim| claim.role != Role::Account))?,
        };
        let is_all_shares = like == Like::Kinds && self.profile.all(|cell| Kind::parse(cell) == Some(Kind::Share));
        let is_poor = like == Like::Blank
            || is_all_shares
            || claim.role == Role::Contract && matches!(like, Like::Wholes | Like::Isins)
            || claim.role == Role::Contract
                && like == Like::Text
                && self.profile.mostly(|cell| cell.contains(char::is_lowercase));
        Some(Claim { score: claim.score - 8 * i8::from(is_poor), ..claim })
    }

    /// Whether the cells allow a role.
    fn fits(&self, role: Role) -> bool {
        let (profile, like) = (&self.profile, self.profile.like);
        let is_dated = |cell: &str| ContractCode::parse(cell).is_ok_and(|code| code.expiry.is_some());
        let has_words = profile.filled().any(|cell| cell.len() > 2);
        match role {
            _ if like == Like::Blank => true,
            Role::Position | Role::Long | Role::Short => like == Like::Wholes,
            Role::Strike | Role::Size => profile.mostly(is_number),
            Role::Expiry => profile.mostly(|cell| WrittenDate::parse(cell).is_some() || is_no_expiry(cell)),
            Role::Instrument | Role::CallPut => {
                like == Like::Kinds || like != Like::Contracts && profile.mostly(|cell| Kind::parse(cell).is_some())
            }
            Role::Side => profile.mostly(|cell| is_short(cell).is_some()),
            Role::Account => like == Like::KindsOfAccount,
            Role::Client if like == Like::KindsOfAccount => !self.heading.spells("account"),
            Role::Member | Role::Client | Role::Underlying => like != Like::Contracts || !profile.mostly(is_dated),
            Role::Contract => {
                !matches!(like, Like::Amounts | Like::Months | Like::Days)
                    && (like != Like::Kinds || !has_words && !self.heading.spells("instrument"))
            }
            Role::Series | Role::Ignore => false,
        }
    }

    /// The role that the cells show by their words alone. `claim` is what the heading would rather be.
    fn evident(&self, claim: Option<&Claim>) -> Option<Claim> {
        let (profile, subject) = (&self.profile, self.heading.subject());
        // B, S, C and P stand for too many things to be taken on their own word.
        let has_words = profile.filled().any(|cell| cell.len() > 2);
        let has_both = |test: fn(&str) -> bool| profile.filled().any(test) && !profile.all(test);
        let role = match profile.like {
            _ if !matches!(subject, Subject::Unknown | Subject::Type) => return None,
            Like::Contracts => Role::Contract,
            Like::Months => Role::Expiry,
            Like::Days if claim.is_some_and(|claim| claim.role == Role::Contract && claim.sure) => Role::Expiry,
            Like::Kinds if has_words || claim.is_some_and(|claim| claim.role != Role::Side) => Role::Instrument,
            Like::Sides if has_words || claim.is_some() || has_both(|cell| is_short(cell) == Some(true)) => Role::Side,
            Like::KindsOfAccount if claim.is_some() => Role::Account,
            _ => return None,
        };
        let score = claim.filter(|claim| claim.sure).map_or(LOOSE - 1, |claim| claim.score.min(COMMON));
        Some(Claim { role, score, sure: true })
    }
}

/// Gives out every role but the counts.
pub fn assign(samples: &mut [Sample<'_>]) -> Option<Clash> {
    use Role::{Account, CallPut, Client, Contract, Expiry, Instrument, Member, Side, Size, Strike, Underlying};
    let mut clash = None;
    prefer_telling_codes(samples);
    for role in [Member, Client, Account, Contract, Underlying, Expiry, Instrument, CallPut, Strike, Size, Side] {
        if role == Instrument {
            offer_second_contract(samples);
        }
        if role == CallPut {
            offer_calls_and_puts(samples);
        }
        clash = clash.or(give(samples, role));
    }
    withdraw_needless(samples);
    clash
}

/// Gives a role to its best claimant, unless the user has given it to another.
pub fn give(samples: &mut [Sample<'_>], role: Role) -> Option<Clash> {
    let chosen: Vec<usize> = (0..samples.len()).filter(|&at| samples[at].role == role).collect();
    if !chosen.is_empty() {
        return chosen.get(1).map(|&second| Clash { role, columns: [chosen[0], second] });
    }
    let score = |at: usize| samples[at].score(role).filter(|_| samples[at].is_free());
    let best = (0..samples.len()).filter_map(score).max()?;
    let mut tied: Vec<usize> = (0..samples.len()).filter(|&at| score(at) == Some(best)).collect();
    // Of a code and the name that goes with it, the code.
    let code = tied.iter().position(|&at| samples[at].profile.like != Like::Text);
    tied.swap(0, code.unwrap_or(0));
    let first = &samples[tied[0]].profile;
    let is_same = |other: &Profile<'_>| match role {
        Role::Member | Role::Client | Role::Contract | Role::Underlying if other.like == Like::Text => {
            first.like != Like::Text && first.follows(other).and(other.follows(first)).is_some()
        }
        // The audit sees to a second column of kinds or sides that matters.
        Role::Instrument | Role::Side => true,
        _ => other.cells == first.cells,
    };
    let second = tied[1..].iter().copied().find(|&at| !is_same(&samples[at].profile));
    samples[tied[0]].role = role;
    second.map(|second| Clash { role, columns: [tied[0], second] })
}

/// With no expiry column, a code that holds the expiry says more than a bare symbol.
fn prefer_telling_codes(samples: &mut [Sample<'_>]) {
    let has_expiry = samples.iter().any(|sample| sample.score(Role::Expiry).is_some());
    for sample in samples.iter_mut().filter(|sample| !has_expiry && sample.profile.like == Like::Contracts) {
        let is_telling = sample.profile.mostly(|cell| cell.len() > 4);
        if let Some(claim) = sample.claim.as_mut().filter(|claim| claim.role == Role::Contract && is_telling) {
            claim.score += 2;
        }
    }
}

/// Beside the contract's code, an instrument such as `SOL CFD` still says the kind.
fn offer_second_contract(samples: &mut [Sample<'_>]) {
    for sample in samples.iter_mut().filter(|sample| sample.is_free() && sample.heading.spells("instrument")) {
        let has_kinds = sample.profile.like != Like::Blank && sample.profile.all(|cell| Kind::parse(cell).is_some());
        if sample.score(Role::Contract).is_some() && has_kinds {
            sample.claim = Some(Claim { role: Role::Instrument, score: LOOSE - 1, sure: true });
        }
    }
}

/// One column may say "Option" and another which. Beside strikes, C and P need no heading.
fn offer_calls_and_puts(samples: &mut [Sample<'_>]) {
    let is_right = |cell: &str| matches!(Kind::parse(cell), Some(Kind::CALL | Kind::PUT));
    let has_strikes =
        samples.iter().any(|sample| sample.score(Role::Strike).is_some() && sample.profile.like != Like::Blank);
    let Some(kinds) = samples.iter().position(|sample| sample.role == Role::Instrument) else {
        let bare = samples.iter_mut().filter(|sample| sample.claim.is_none() && sample.profile.like == Like::Kinds);
        for sample in bare.filter(|sample| has_strikes && sample.profile.filled().any(is_right)) {
            sample.claim = Some(Claim { role: Role::CallPut, score: LOOSE - 1, sure: true });
        }
        return;
    };
    let has_rights = samples[kinds].profile.filled().any(is_right);
    let says_only_rights = has_rights && samples[kinds].profile.all(is_right);
    for sample in samples.iter_mut().filter(|sample| sample.is_free() && sample.profile.like == Like::Kinds) {
        let adds =
            if has_rights { says_only_rights && sample.claim.is_some() } else { sample.profile.filled().any(is_right) };
        if adds && sample.score(Role::CallPut).is_none() && (has_strikes || sample.claim.is_some()) {
            sample.claim = Some(Claim { role: Role::CallPut, score: LOOSE - 1, sure: true });
        }
    }
}

/// A column that only its cells named must not overrule what the table says elsewhere.
fn withdraw_needless(samples: &mut [Sample<'_>]) {
    let is_dated = |cell: &str| ContractCode::parse(cell).is_ok_and(|code| code.expiry.is_some());
    let has_dated_codes = samples.iter().any(|sample| sample.role == Role::Contract && sample.profile.mostly(is_dated));
    for sample in samples.iter_mut().filter(|sample| sample.chosen.is_none() && sample.role == Role::Expiry) {
        if has_dated_codes && sample.score(Role::Expiry) < Some(LOOSE) {
            sample.role = Role::Ignore;
        }
    }
}
