//! The names that people give to columns.

use super::choices::Role;
use super::words::{is_among, words};

/// Each role's usual names, and then those that give way to a usual one. Spaces and punctuation do not count.
const NAMES: [(Role, &str, &str); 14] = [
    (
        Role::Member,
        "member tradingmember tm mbr memb lid",
        "broker firm participant clearingmember cm brokerage memberfirm makelaar",
    ),
    (
        Role::Client,
        "client customer cust clientaccount clientacc clientacct klient kliënt",
        "account acc acct ac accountholder subaccount subacc tradingaccount portfolio fund investor holder rekening",
    ),
    (Role::Account, "accounttype accountkind kindofaccount", "capacity"),
    (
        Role::Contract,
        "contract contractshortname kontrak",
        "series symbol ticker security product code shortname instrumentshortname derivative",
    ),
    (
        Role::Underlying,
        "underlying underlier underlyingshare underlyingsymbol underlyingticker underlyinginstrument underlyingsecurity",
        "share stock alpha ul",
    ),
    (
        Role::Expiry,
        "expiry expirydate expiration expirationdate expirymonth expires exp expdate vervaldatum",
        "maturity maturitydate contractmonth deliverymonth month closeout closeoutdate",
    ),
    (
        Role::Instrument,
        "instrument instrumenttype instrtype insttype contracttype producttype securitytype derivativetype",
        "type kind instr futureoption futopt",
    ),
    (Role::CallPut, "callput putcall callorput putorcall cp pc optiontype opttype", "right option"),
    (Role::Strike, "strike strikeprice exerciseprice strk trefprys", "exercise"),
    (Role::Size, "size contractsize lotsize multiplier contractmultiplier sharespercontract", "nominal"),
    (
        Role::Position,
        "position positions pos quantity qty netposition netpos netquantity netqty currentposition closingposition \
         closingquantity closingqty openposition openpositions openquantity openqty positionquantity positionqty \
         numberofcontracts noofcontracts nocontracts numcontracts netcontracts netopenposition \
         netopenqty posisie hoeveelheid",
        "contracts net nett nettposition lots holding holdings balance closingbalance volume units openinterest oi \
         count totalposition aantal",
    ),
    (
        Role::Long,
        "long longs longposition longpositions longpos longquantity longqty longcontracts positionlong qtylong quantitylong",
        "buy bought buyqty buyquantity",
    ),
    (
        Role::Short,
        "short shorts shortposition shortpositions shortpos shortquantity shortqty shortcontracts positionshort qtyshort \
         quantityshort",
        "sell sold sellqty sellquantity",
    ),
    (Role::Side, "side buysell buyorsell bs longshort longorshort ls direction positionside positiontype", "sign"),
];

/// Words that may follow a name without changing what it means.
const CODE_WORDS: &str = "code id no nr num number ref reference ind indicator";
const NAME_WORDS: &str = "name description desc";
const CENTS: &str = "c cent cents zac cps";
const UNITS: &str = "r rand rands zar in";
/// Brackets usually hold a unit. With one of these they say that the column is another one.
const OTHER_TIME: &str = "previous prev prior opening new after change value 000 000s";

/// What a heading suggests. Of two columns with one role, the lower rank is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Meaning {
    pub role: Role,
    pub rank: u8,
}

impl Meaning {
    /// The rank from which a column holds full names beside the codes, as "Client name" does.
    pub const DESCRIPTIVE: u8 = 2;

    pub fn of(heading: &str) -> Option<Self> {
        if heading.len() > 60 {
            return None;
        }
        let (name, aside) = heading.split_once(['(', '[']).unwrap_or((heading, ""));
        if words(aside).any(|word| is_among(word, OTHER_TIME)) {
            return None;
        }
        let key: String = words(name).collect();
        let without = |list: &'static str| list.split(' ').filter_map(|word| super::words::strip_suffix(&key, word));
        let is_code = |meaning: &Self| !meaning.role.is_count();
        let descriptive = |meaning: Self| Self { rank: meaning.rank + Self::DESCRIPTIVE, ..meaning };
        let priced = || {
            let bare: String = words(name).filter(|word| !is_among(word, CENTS) && !is_among(word, UNITS)).collect();
            look_up(&bare).filter(|meaning| meaning.role == Role::Strike)
        };
        look_up(&key)
            .or_else(|| without(CODE_WORDS).find_map(look_up).filter(is_code))
            .or_else(|| without(NAME_WORDS).find_map(look_up).filter(is_code).map(descriptive))
            .or_else(priced)
    }
}

fn look_up(key: &str) -> Option<Meaning> {
    NAMES.iter().find_map(|&(role, usual, other)| {
        let rank = [usual, other].iter().position(|names| is_among(key, names))?;
        Some(Meaning { role, rank: rank as u8 })
    })
}

pub fn says_cents(heading: &str) -> bool {
    words(heading).any(|word| is_among(word, CENTS))
}

/// Whether two neighbouring words of a header without delimiters belong to one heading.
pub fn are_one_heading(first: &str, second: &str) -> bool {
    const LEADING: &str = "new additional previous prior opening closing current market trade adjusted initial";
    const TRAILING: &str = "rounded date price value";
    second.starts_with('(')
        || is_among(first, LEADING)
        || [CODE_WORDS, NAME_WORDS].iter().any(|list| is_among(second, list))
        || is_among(second, "rounded")
        || is_among(second, TRAILING) && Meaning::of(first).is_none()
}
