//! What a result takes for granted, in words.

use super::Remark;
use crate::engine::{self, Assumption, Instrument, Method, Series, Treatment};
use crate::report::Report;
use crate::scenario::fields;
use crate::words;

impl Report {
    pub fn assumptions(&self) -> Vec<Remark> {
        let used = engine::assumptions(&self.outcome).into_iter().map(|assumption| self.assume(assumption));
        used.chain(self.default_size()).collect()
    }

    fn default_size(&self) -> Option<Remark> {
        let size = words::counted(self.outcome.settings.default_size, "share");
        let message = format!("Where the table gives no contract size, it is taken as {size}.");
        self.took_default_size(|_| true).then(|| Remark::new("default_size", message).at(fields::DEFAULT_SIZE.key))
    }

    /// Whether a series may have its size only because its rows gave none.
    pub fn has_default_size(&self, series: &Series<'_>) -> bool {
        series.size == self.outcome.settings.default_size && self.default_sized.contains(&series.instrument)
    }

    /// Whether a series on the event's share, in such an instrument, has a size that its rows did not give.
    pub(super) fn took_default_size(&self, is_meant: fn(Instrument) -> bool) -> bool {
        let outcome = &self.outcome;
        outcome.book.series.iter().zip(&outcome.plans[0].treatments).any(|(series, &treatment)| {
            treatment != Treatment::NotAffected && is_meant(series.instrument) && self.has_default_size(&series)
        })
    }

    fn one_rounding(&self) -> String {
        let applied = match self.outcome.event.method() {
            _ if self.outcome.factor().is_none() => return "The day's events are taken in the order given.".into(),
            Method::Size => "the contract size",
            Method::Positions => "the number of contracts",
        };
        let unbundled = !self.outcome.derivation.grants().is_empty() || self.outcome.derivation.is_basket();
        format!(
            "{}The day's factors are multiplied and rounded once. The first event with a factor decides that they change {applied}.",
            if unbundled { "What is unbundled comes from the positions on the last day to trade. " } else { "" }
        )
    }

    pub fn assume(&self, assumption: Assumption) -> Remark {
        let settings = &self.outcome.settings;
        let (code, message): (_, String) = match assumption {
            Assumption::StandardFormula => ("standard_formula", "This is the standard ratio formula, not one from a JSE notice.".into()),
            Assumption::StandardMethod => ("method", "The factor is applied by the method chosen here. Check it against the event's notice.".into()),
            Assumption::OneRounding => ("one_rounding", self.one_rounding()),
            Assumption::ExchangeRate => ("exchange_rate", "Dividends and cash are converted at the rate given, unrounded. The exchange may use another rate.".into()),
            Assumption::Basket => ("basket", "A basket is how other exchanges treat an unbundling. No JSE notice that Exdate knows of gives it.".into()),
            Assumption::Rename => ("rename", "On a change of name, positions move one for one to the new code. The notices give no method.".into()),
            Assumption::CloseOut => (
                "close_out",
                "Positions settle at the offer price, and options' time value is left out. The exchange may set another price or date.".into(),
            ),
            Assumption::BasketCloseOut => ("basket_close_out", "The price is taken to be for the whole basket: one share, and what was unbundled from it.".into()),
            Assumption::NoValue => ("no_value", "An offer without value brings no adjustment. The notices leave this to the JSE.".into()),
            Assumption::ParentStrikes => (
                "parent_strikes",
                "Options in a new company keep the parent's strikes, which may be far from its share price.".into(),
            ),
            Assumption::EveryRow => ("every_row", "No share code is given, so the event applies to every row.".into()),
            Assumption::Netting => (
                "netting",
                format!("Rows of one account and series are netted first. That combined {}.", words::counted(self.outcome.book.combined, "row")),
            ),
            Assumption::SidesApart => ("sides_apart", "Whole contracts are shared out for each member and series, longs and shorts apart.".into()),
            Assumption::SpinOffContracts => (
                "spin_off_contracts",
                "A new company's contract has the parent's size. CFDs go as futures do, and each company is allocated alone.".into(),
            ),
            Assumption::RoundingGoverns => ("rounding_governs", "Less than a whole entitlement can still be rounded up to one contract.".into()),
            Assumption::WholeEntitlement => ("whole_entitlement", "Accounts entitled to less than one contract are left out of the member's total.".into()),
            Assumption::CfdsNotNominated => ("cfds_not_nominated", "CFDs have no new contract, so a nomination does not move them.".into()),
            Assumption::RatioRounding => (
                "ratio_rounding",
                format!("1 ÷ factor is rounded to {} first.", words::counted(settings.ratio_decimals.unwrap_or(0), "decimal")),
            ),
            Assumption::SizeRounding => (
                "size_rounding",
                format!("Sizes are rounded to {}, halves up. The notices give no rounding.", words::counted(settings.size_decimals, "decimal")),
            ),
            Assumption::StrikeRounding => (
                "strike_rounding",
                format!("Strikes are rounded to the nearest {}, halves up. The notices give no rounding.", words::rand(settings.strike_step)),
            ),
        };
        Remark::new(code, message)
    }
}
