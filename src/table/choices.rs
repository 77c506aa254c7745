//! What a user may say about a table, where detection is wrong or has to ask.

use crate::engine::{Amount, Instrument};
pub use crate::spelling::{DateOrder, DecimalMark};

/// In a list of roles: leave this column to be detected.
pub const DETECT: &str = "auto";

/// What a column means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Ignore,
    Member,
    Client,
    /// The kind of account: client, principal or undistributed.
    Account,
    Contract,
    Underlying,
    Expiry,
    Instrument,
    CallPut,
    Strike,
    Size,
    Position,
    Long,
    Short,
    Side,
}

impl Role {
    pub const ALL: [Self; 15] = [
        Self::Ignore,
        Self::Member,
        Self::Client,
        Self::Account,
        Self::Contract,
        Self::Underlying,
        Self::Expiry,
        Self::Instrument,
        Self::CallPut,
        Self::Strike,
        Self::Size,
        Self::Position,
        Self::Long,
        Self::Short,
        Self::Side,
    ];
    /// The columns that hold a number of contracts.
    pub(super) const COUNTS: [Self; 3] = [Self::Position, Self::Long, Self::Short];

    /// The name in scenario files and links, which never changes.
    pub fn key(self) -> &'static str {
        self.names().0
    }

    pub fn label(self) -> &'static str {
        self.names().1
    }

    pub(super) fn is_count(self) -> bool {
        Self::COUNTS.contains(&self)
    }

    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Ignore => ("ignore", "Not used"),
            Self::Member => ("member", "Member"),
            Self::Client => ("client", "Client"),
            Self::Account => ("account", "Kind of account"),
            Self::Contract => ("contract", "Contract"),
            Self::Underlying => ("underlying", "Underlying"),
            Self::Expiry => ("expiry", "Expiry"),
            Self::Instrument => ("instrument", "Instrument"),
            Self::CallPut => ("call_put", "Call or put"),
            Self::Strike => ("strike", "Strike"),
            Self::Size => ("size", "Contract size"),
            Self::Position => ("position", "Position"),
            Self::Long => ("long", "Long"),
            Self::Short => ("short", "Short"),
            Self::Side => ("side", "Side"),
        }
    }
}

/// `None` leaves a matter to detection.
#[derive(Clone, Debug, PartialEq)]
pub struct Choices {
    pub decimal_mark: Option<DecimalMark>,
    pub date_order: Option<DateOrder>,
    /// A line, counted from 1. Zero says that there is no header.
    pub header_row: Option<usize>,
    /// From the left. Columns past the end are detected.
    pub columns: Vec<Option<Role>>,
    pub strikes_in_cents: Option<bool>,
    /// Drops the day of every expiry, so that `Mar19` and `21MAR19` are one series.
    pub expiry_by_month: bool,
    pub default_size: Amount,
    pub default_instrument: Instrument,
}

impl Default for Choices {
    fn default() -> Self {
        Self {
            decimal_mark: None,
            date_order: None,
            header_row: None,
            columns: Vec::new(),
            strikes_in_cents: None,
            expiry_by_month: false,
            default_size: Amount::from(100),
            default_instrument: Instrument::Future,
        }
    }
}
