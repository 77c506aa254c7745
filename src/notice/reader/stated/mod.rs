//! The fourth stage: what a notice states, before it is known which event each statement serves.

mod company;
pub mod dividend;
pub mod price;
mod ratio;
mod table;
mod timetable;

pub use company::{Companies, is_code, name_before, name_in};
pub use ratio::{Ratio, Statement};
pub use timetable::{Dates, Row};

use super::declared::{Declared, Kind};
use super::pattern::pattern;

pub struct Stated<'a> {
    pub declared: &'a Declared<'a>,
    pub companies: Companies<'a>,
    pub timetable: Vec<Row<'a>>,
    ratios: Vec<Statement<'a>>,
}

impl<'a> Stated<'a> {
    pub fn in_notice(declared: &'a Declared<'a>) -> Self {
        Self {
            declared,
            companies: Companies::named_in(declared),
            timetable: timetable::rows(declared),
            ratios: ratio::statements(declared),
        }
    }

    /// The ratios of one event. A bare `1:12` counts only where none is given in words.
    pub fn ratios(&self, kind: Kind) -> Vec<Statement<'a>> {
        let own = || self.ratios.iter().filter(|ratio| self.declared.topic(ratio.words) == Some(kind));
        let bare = own().all(|ratio| ratio.bare);
        own().filter(|ratio| ratio.bare == bare).copied().collect()
    }

    /// Whether the event's ratio is for holders of another company than the issuer. An offer's may well be.
    pub fn is_on_other_shares(&self, kind: Kind) -> bool {
        let ratios = self.ratios(kind);
        kind != Kind::TakeOver && !ratios.is_empty() && ratios.iter().all(|it| self.companies.is_another(it.held))
    }

    pub fn dividends(&self) -> Vec<dividend::Dividend<'a>> {
        [table::dividends(self.declared), dividend::in_sentences(self.declared)].concat()
    }

    pub fn dates(&self, kind: Kind) -> Dates {
        let among = |wanted: &dyn Fn(&Row<'_>) -> bool| {
            Dates::among(self.timetable.iter().filter(|row| wanted(row)), |row| row.names(kind))
        };
        let pays_dividend = || self.declared.title.reports() && self.declared.says(pattern!("dividend of M"));
        if kind.has_ratio() && !self.timetable.iter().any(|row| row.names(kind)) && pays_dividend() {
            // The timetable may be the dividend's alone.
            return among(&|row| !row.label.has(pattern!("dividend"))).doubted();
        }
        let dates = among(&|row| row.may_serve(kind));
        // A lone event's rows may call it by another kind's name.
        if dates.is_empty() && self.declared.titled() == [kind] { among(&|_| true) } else { dates }
    }
}
