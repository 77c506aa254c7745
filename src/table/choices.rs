//! What a user may say about a table, where detection is wrong or has to ask.

use crate::engine::{Amount, Instrument};
use crate::spelling::{DateOrder, DecimalMark};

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
    /// A position in the series that the column's heading names.
    Series,
}

impl Role {
    pub const ALL: [Self; 16] = [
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
        Self::Series,
    ];
    /// The columns that say who holds what.
    pub(super) const CODES: [Self; 3] = [Self::Member, Self::Client, Self::Contract];
    /// The columns that hold a number of contracts.
    pub(super) const COUNTS: [Self; 3] = [Self::Position, Self::Long, Self::Short];

    /// The name in scenario files and links, which never changes.
    pub fn key(self) -> &'static str {
        self.names().0
    }

    pub fn from_key(key: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|role| role.key() == key)
    }

    pub fn label(self) -> &'static str {
        self.names().1
    }

    pub(super) fn is_count(self) -> bool {
        Self::COUNTS.contains(&self) || self == Self::Series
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
            Self::Series => ("series", "Position in its heading's series"),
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
    /// Each is `column:value`, with columns counted from 1.
    pub skip_rows: Vec<String>,
    pub only_rows: Vec<String>,
    /// The cell that marks a short in the side column. Any other is long.
    pub short_side: Option<String>,
    /// The columns whose blanks repeat the cell above, counted from 1.
    pub fill_down: Vec<String>,
    /// What a line on its own says of the rows under it.
    pub lone_lines: Option<Role>,
    pub short_titles: Option<bool>,
    pub skip_sums: Option<bool>,
    pub skip_shares: Option<bool>,
    pub skip_repeats: Option<bool>,
    /// The checks whose doubts the user has dismissed.
    pub confirmed: Vec<String>,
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
            skip_rows: Vec::new(),
            only_rows: Vec::new(),
            short_side: None,
            fill_down: Vec::new(),
            lone_lines: None,
            short_titles: None,
            skip_sums: None,
            skip_shares: None,
            skip_repeats: None,
            confirmed: Vec::new(),
            default_size: Amount::from(100),
            default_instrument: Instrument::Future,
        }
    }
}

impl Choices {
    /// Takes in settings as a scenario or an answer has them. One that is wrong counts as absent.
    pub fn apply(&mut self, settings: &[(String, String)]) {
        let mut column = 0;
        for (key, text) in settings {
            let text = text.trim();
            match (key.as_str(), text) {
                ("columns", _) => {
                    self.columns.resize(self.columns.len().max(column + 1), None);
                    self.columns[column] = Role::from_key(text).or(self.columns[column]);
                    column += 1;
                }
                (_, "") => {}
                ("decimal_mark", "point") => self.decimal_mark = Some(DecimalMark::Point),
                ("decimal_mark", "comma") => self.decimal_mark = Some(DecimalMark::Comma),
                ("date_order", "day_first") => self.date_order = Some(DateOrder::DayFirst),
                ("date_order", "month_first") => self.date_order = Some(DateOrder::MonthFirst),
                ("header_row", _) => self.header_row = text.parse().ok(),
                ("strikes_in_cents", _) => self.strikes_in_cents = text.parse().ok(),
                ("expiry_by_month", _) => self.expiry_by_month = text == "true",
                ("skip_rows", _) => self.skip_rows.push(text.to_owned()),
                ("only_rows", _) => self.only_rows.push(text.to_owned()),
                ("short_side", _) => self.short_side = Some(text.to_owned()),
                ("fill_down", _) => self.fill_down.push(text.to_owned()),
                ("lone_lines", _) => self.lone_lines = Role::from_key(text),
                ("short_titles", _) => self.short_titles = text.parse().ok(),
                ("skip_sums", _) => self.skip_sums = text.parse().ok(),
                ("skip_shares", _) => self.skip_shares = text.parse().ok(),
                ("skip_repeats", _) => self.skip_repeats = text.parse().ok(),
                ("confirmed", _) => self.confirmed.push(text.to_owned()),
                _ => {}
            }
        }
    }

    pub fn confirms(&self, check: &str) -> bool {
        self.confirmed.iter().any(|confirmed| confirmed == check)
    }
}
