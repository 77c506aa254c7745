//! The fields that every kind of event shares, and the settings. A key, once released, never changes.

use crate::spelling::Unit;
pub use crate::table::DETECT;

#[derive(Clone, Copy, Debug)]
pub struct Field {
    pub key: &'static str,
    pub label: &'static str,
    /// The notices' symbol, or empty.
    pub symbol: &'static str,
    pub hint: &'static str,
    pub input: Input,
    pub required: bool,
    /// Money that is in the event's `currency`, if it has one.
    pub convertible: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum Input {
    Text,
    Date,
    Positive(Unit),
    ZeroOrMore(Unit),
    /// Above zero, with or without its sign.
    Percent,
    WholeUpTo(u32),
    Switch,
    /// Values with their labels. The empty value leaves it to the default.
    Choice(&'static [(&'static str, &'static str)]),
    /// A list of codes.
    Codes,
    /// A list of what each column means.
    Roles,
}

impl Field {
    pub const fn optional(key: &'static str, label: &'static str, input: Input) -> Self {
        Self { key, label, symbol: "", hint: "", input, required: false, convertible: false }
    }

    pub const fn required(key: &'static str, label: &'static str, input: Input) -> Self {
        Self { required: true, ..Self::optional(key, label, input) }
    }

    pub const fn symbol(self, symbol: &'static str) -> Self {
        Self { symbol, ..self }
    }

    pub const fn hint(self, hint: &'static str) -> Self {
        Self { hint, ..self }
    }

    pub const fn convertible(self) -> Self {
        Self { convertible: true, ..self }
    }

    pub fn keyed(&'static self) -> (String, &'static Self) {
        (self.key.to_owned(), self)
    }

    pub fn is_list(&self) -> bool {
        matches!(self.input, Input::Codes | Input::Roles)
    }

    pub fn is_rand(&self) -> bool {
        matches!(self.input, Input::Positive(Unit::Rand) | Input::ZeroOrMore(Unit::Rand))
    }

    /// "Closing price (Spot)".
    pub fn title(&self) -> String {
        if self.symbol.is_empty() { self.label.to_owned() } else { format!("{} ({})", self.label, self.symbol) }
    }
}

pub const NUMBER: Input = Input::Positive(Unit::Plain);
pub const PRICE: Input = Input::Positive(Unit::Rand);

pub const UNDERLYING: Field =
    Field::optional("underlying", "Share code", Input::Text).hint("Only contracts on this share are adjusted.");

pub const METHOD: Field = Field::optional(
    "method",
    "Method",
    Input::Choice(&[
        ("", "The usual one for this event"),
        ("size", "Change the contract size"),
        ("positions", "Change the number of contracts"),
    ]),
)
.hint("Usually a rights issue changes the size, and other events the number.");

pub const FINAL_FACTOR: Field = Field::optional("final_factor", "The exchange's final factor", NUMBER)
    .hint("Once it is published. It replaces the computed factor, and the difference is shown.");

pub const CURRENCY: Field = Field::optional("currency", "Currency", Input::Text)
    .hint("Such as USD, if the dividend or cash is not declared in rand. Closes stay in rand.");
pub const RATE: Field = Field::optional("rate", "Exchange rate", PRICE).hint("Rand for one unit of that currency.");

pub const CLOSE_MADE_UP: Field = Field::optional("close_made_up", "The closing price is made up", Input::Switch);

pub const DETAILS: &[Field] = &[
    Field::optional("name", "Company", Input::Text),
    Field::optional("notice", "Notice number", Input::Text),
    Field::optional("ldt", "Last day to trade", Input::Date).symbol("LDT").hint("Positions count at its close."),
    Field::optional("ex_date", "Ex-date", Input::Date).hint("The day of the adjustment."),
];

pub const SIZE_DECIMALS: Field =
    Field::optional("size_decimals", "Decimals in a size", Input::WholeUpTo(14)).hint("4 if left empty.");
pub const STRIKE_STEP: Field = Field::optional("strike_step", "Strike step", PRICE).hint("R0.01 if left empty.");
pub const RATIO_DECIMALS: Field = Field::optional("ratio_decimals", "Decimals in 1 ÷ factor", Input::WholeUpTo(14))
    .hint("Not rounded if left empty. Eurex uses 8.");
pub const WHOLE_ENTITLEMENT: Field =
    Field::optional("whole_entitlement", "Leave out accounts entitled to less than one contract", Input::Switch)
        .hint("A spin-off notice can be read either way. If off, such an account can be rounded up to one.");
pub const DEFAULT_SIZE: Field =
    Field::optional("default_size", "Size where a row gives none", NUMBER).hint("100 if left empty.");
pub const DEFAULT_INSTRUMENT: Field = Field::optional(
    "default_instrument",
    "Type where a row gives none",
    Input::Choice(&[("future", "Future"), ("cfd", "CFD"), ("call", "Call"), ("put", "Put")]),
);
pub const PRINCIPAL: Field = Field::optional("principal", "Nominated to the principal account", Input::Codes);
pub const SAMPLE_STRIKE: Field = Field::optional("sample_strike", "Try a strike", PRICE);
/// The start of a key that ends in the code which would otherwise be used.
pub const NEW_CONTRACT: Field = Field::optional("new_contracts.", "New contract's code", Input::Text);

pub const SETTINGS: &[&Field] = &[
    &RATIO_DECIMALS,
    &SIZE_DECIMALS,
    &STRIKE_STEP,
    &WHOLE_ENTITLEMENT,
    &PRINCIPAL,
    &DEFAULT_SIZE,
    &DEFAULT_INSTRUMENT,
    &SAMPLE_STRIKE,
];

pub const DECIMAL_MARK: Field = Field::optional(
    "decimal_mark",
    "Decimal mark",
    Input::Choice(&[("", "Detect"), ("point", "Point: 1,450.50"), ("comma", "Comma: 1 450,50")]),
);
pub const DATE_ORDER: Field = Field::optional(
    "date_order",
    "Order of dates",
    Input::Choice(&[("", "Detect"), ("day_first", "Day first"), ("month_first", "Month first")]),
);
pub const HEADER_ROW: Field =
    Field::optional("header_row", "Header row", Input::WholeUpTo(1_000_000)).hint("Its line, or 0 for none.");
pub const COLUMNS: Field = Field::optional("columns", "Columns", Input::Roles);
pub const STRIKES_IN_CENTS: Field = Field::optional("strikes_in_cents", "Strikes are in cents", Input::Switch);
pub const EXPIRY_BY_MONTH: Field =
    Field::optional("expiry_by_month", "Expiries in the same month are one series", Input::Switch);
pub const SKIP_ROWS: Field = Field::optional("skip_rows", "Leave out rows with (column:value)", Input::Codes);
pub const ONLY_ROWS: Field = Field::optional("only_rows", "Read only rows with (column:value)", Input::Codes);
pub const SHORT_SIDE: Field = Field::optional("short_side", "The side that is short", Input::Text);
pub const FILL_DOWN: Field = Field::optional("fill_down", "Columns whose blanks repeat the cell above", Input::Codes);
pub const LONE_LINES: Field = Field::optional(
    "lone_lines",
    "A line above a block of rows names",
    Input::Choice(&[
        ("", "Detect"),
        ("member", "The member"),
        ("client", "The client"),
        ("contract", "The contract"),
        ("expiry", "The expiry"),
        ("ignore", "Nothing"),
    ]),
);
pub const SHORT_TITLES: Field =
    Field::optional("short_titles", "Rows under a title that says short are short", Input::Switch);
pub const SKIP_SUMS: Field = Field::optional("skip_sums", "A row that sums others is a total", Input::Switch);
pub const SKIP_SHARES: Field = Field::optional("skip_shares", "Leave out rows of plain shares", Input::Switch);
pub const SKIP_REPEATS: Field = Field::optional("skip_repeats", "Count identical rows once", Input::Switch);
pub const CONFIRMED: Field = Field::optional("confirmed", "Doubts that were looked at and dismissed", Input::Codes);
pub const HEDGE_SHARES: Field = Field::optional("hedge_shares", "Shares held as a hedge", NUMBER);

/// Settings that belong with one table of positions, and go where it goes.
pub const TABLE: &[&Field] = &[
    &DECIMAL_MARK,
    &DATE_ORDER,
    &HEADER_ROW,
    &COLUMNS,
    &STRIKES_IN_CENTS,
    &EXPIRY_BY_MONTH,
    &SKIP_ROWS,
    &ONLY_ROWS,
    &SHORT_SIDE,
    &FILL_DOWN,
    &LONE_LINES,
    &SHORT_TITLES,
    &SKIP_SUMS,
    &SKIP_SHARES,
    &SKIP_REPEATS,
    &CONFIRMED,
    &HEDGE_SHARES,
];

/// Every setting but the codes of new contracts, whose keys vary.
pub fn settings() -> impl Iterator<Item = &'static Field> {
    SETTINGS.iter().chain(TABLE).copied()
}

pub fn is_of_table(key: &str) -> bool {
    TABLE.iter().any(|field| field.key == key)
}
