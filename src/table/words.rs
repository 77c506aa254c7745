//! The words that tables use for instruments, sides and kinds of account. Case never counts.

use crate::engine::Instrument;
use crate::spelling::number::is_dash;
pub use crate::spelling::text::{is_among, strip_prefix, strip_suffix, words};

/// What reports put where an expiry, a strike or a call or put does not apply.
pub fn is_nothing(text: &str) -> bool {
    text.is_empty() || is_dash(text) || is_among(text, "n/a na none null nan")
}

/// What a spreadsheet shows for a formula that failed, or a column that is too narrow.
pub fn is_spreadsheet_error(text: &str) -> bool {
    text.starts_with("##")
        || is_among(text, "#N/A #REF! #VALUE! #NAME? #DIV/0! #NUM! #NULL! #SPILL! #CALC! #DATA! #MERGED!")
}

/// What a cell or a code says of the instrument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Is(Instrument),
    /// A call or a put: something else has to say which.
    Option,
}

impl Kind {
    pub const CALL: Self = Self::Is(Instrument::Call);
    pub const PUT: Self = Self::Is(Instrument::Put);
    pub const CFD: Self = Self::Is(Instrument::Cfd);
    pub const FUTURE: Self = Self::Is(Instrument::Future);

    /// The most specific word wins: a "call option on a future" is a call.
    pub fn parse(text: &str) -> Option<Self> {
        let has = |letters: &str, list: &str| is_among(text, letters) || words(text).any(|word| is_among(word, list));
        match (has("c ce", "call calls"), has("p pe", "put puts")) {
            (true, true) => None,
            (true, false) => Some(Self::CALL),
            (false, true) => Some(Self::PUT),
            _ if has("cfd", "cfd cfds ecfd difference") => Some(Self::CFD),
            _ if has("o", "option options opt") => Some(Self::Option),
            _ => has("f", "future futures fut futs ssf ssfs idx").then_some(Self::FUTURE),
        }
    }

    pub fn is_option(self) -> bool {
        matches!(self, Self::Option | Self::CALL | Self::PUT)
    }
}

/// Whether a side is the short one.
pub fn is_short(side: &str) -> Option<bool> {
    if is_among(side, "b l buy long bought +") {
        Some(false)
    } else {
        is_among(side, "s sell short sold -").then_some(true)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AccountKind {
    Client,
    Principal,
    Undistributed,
}

impl AccountKind {
    pub fn parse(text: &str) -> Option<Self> {
        if is_among(text, "client agency") {
            Some(Self::Client)
        } else if is_among(text, "principal house own prop proprietary member") {
            Some(Self::Principal)
        } else {
            is_among(text, "undistributed").then_some(Self::Undistributed)
        }
    }
}
