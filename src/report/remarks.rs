//! Warnings and assumptions in words. A warning says what to do.

use super::{Report, names};
use crate::engine::{self, Assumption, Cases, NAMED, Warning};
use crate::table::UNSURE;
use crate::words;

#[derive(Clone, Debug, PartialEq)]
pub struct Remark {
    pub code: &'static str,
    pub message: String,
}

impl Report {
    /// Those about the input come first: they may explain the rest.
    pub fn warnings(&self) -> Vec<Remark> {
        let of_result =
            self.findings.iter().map(|warning| Remark { code: warning.code(), message: self.warn(warning) });
        let made_up = self.terms.close_made_up.then(|| Remark {
            code: "close_made_up",
            message: "The closing price is made up, so these figures are only an example. Enter the official close."
                .into(),
        });
        let unsure = self.questions().iter().map(|question| Remark { code: UNSURE, message: question.message.clone() });
        made_up.into_iter().chain(unsure).chain(self.remarks_on_table(true)).chain(of_result).collect()
    }

    /// How the table was read.
    pub fn notes(&self) -> Vec<Remark> {
        self.remarks_on_table(false).collect()
    }

    fn remarks_on_table(&self, warning: bool) -> impl Iterator<Item = Remark> {
        let notes = self.notes.iter().filter(move |note| note.warning == warning);
        notes.map(|note| Remark { code: note.code, message: note.message.clone() })
    }

    pub fn assumptions(&self) -> Vec<Remark> {
        engine::assumptions(&self.outcome).into_iter().map(|assumption| self.assume(assumption)).collect()
    }

    fn warn(&self, warning: &Warning) -> String {
        let (outcome, book, share) = (&self.outcome, &*self.outcome.book, &self.outcome.event.underlying);
        let holder = |&number: &usize| {
            let movement = self.movement(number);
            let series = names::series(&outcome.old_series(movement.lot.series));
            format!(
                "{} ({} in {series})",
                names::account(book, movement.lot.member, movement.account),
                words::count(movement.held)
            )
        };
        match warning {
            Warning::NoValue => "The rights have no value: the close, less any excluded value, is not above the offer \
                price. Nothing is adjusted. Check both prices, and watch for the exchange's own decision."
                .to_owned(),
            Warning::UnitSuspect { what, amount, close } => format!(
                "The {what} ({}) and the close ({}) are 20 or more times apart. Check that one is not in cents: \
                 760 cents is written 760c or 7.60.",
                words::rand(*amount),
                words::rand(*close)
            ),
            Warning::NothingMatched => format!(
                "None of these positions is on {share}, so nothing is adjusted. Check the share code, or add an \
                 underlying column to the table."
            ),
            Warning::SimilarCode(cases) => format!(
                "Left alone, although the code resembles {share}: {}. If that is the same share, write just {share} in an \
                 underlying column.",
                named(cases, &|&series| book.series.get(series).contract.to_owned())
            ),
            Warning::Tie(cases) => format!(
                "Accounts with equal fractions outnumber the contracts left, so the member must choose who gets them: {}. \
                 They are shown as undistributed.",
                named(cases, &|&block| self.tie(block))
            ),
            Warning::PartEntitlement(cases) => format!(
                "Rounding gives a new contract for less than a whole entitlement to {}. The notice can also be read as \
                 giving nothing: ask the exchange, or try the setting that leaves such accounts out.",
                named(cases, &holder)
            ),
            Warning::WipedOut(cases) => format!(
                "Rounding leaves no contract for {}. Tell the holder, or close the position before the ex-date.",
                named(cases, &holder)
            ),
            Warning::MarketImbalance(cases) => format!(
                "Longs equalled shorts before rounding and no longer do in {}. The notices give no correction, so none \
                 is made. Ask the exchange how it will balance them.",
                named(cases, &|&(plan, series)| {
                    let [long, short] = outcome.open_interest[plan][series as usize].after.map(words::count);
                    format!(
                        "{} ({long} long, {short} short)",
                        names::series(&outcome.series_under(&outcome.plans[plan], series))
                    )
                })
            ),
            Warning::StrikeCollision(cases) => format!(
                "Different strikes round to the same one: {}. Check the exchange's strikes, or use a smaller strike step.",
                named(cases, &|strikes| {
                    let [lower, higher, new] = strikes.map(words::price);
                    format!("{lower} and {higher} become {new}")
                })
            ),
            Warning::NominationUnused(cases) => format!(
                "Nominated to the principal account, but not a member in this book: {}. Check the code.",
                named(cases, &String::clone)
            ),
        }
    }

    fn tie(&self, block: usize) -> String {
        let (outcome, block) = (&self.outcome, &self.outcome.blocks[block]);
        let lot = outcome.lot(block);
        let tied = outcome.movements_in(block).filter(|movement| movement.share.is_some_and(|share| share.tied));
        let tied = tied.take(NAMED).map(|movement| names::account(&outcome.book, lot.member, movement.account));
        format!(
            "{} has {} for {}",
            names::member(&outcome.book, lot.member),
            words::counted(
                block.allocation.undistributed,
                &format!("{} {}", names::side(lot.short), names::series(&outcome.new_series(block)))
            ),
            words::listed(tied.collect(), block.allocation.tied as usize)
        )
    }

    fn assume(&self, assumption: Assumption) -> Remark {
        let settings = &self.outcome.settings;
        let (code, message) = match assumption {
            Assumption::StandardFormula => ("standard_formula", "This is the standard ratio formula, not one from a JSE notice.".into()),
            Assumption::StandardMethod => ("method", "The factor is applied by the method chosen here. Check it against the event's notice.".into()),
            Assumption::NoValue => ("no_value", "Rights without value bring no adjustment. The notices leave this to the JSE.".into()),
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
        Remark { code, message }
    }
}

fn named<T>(cases: &Cases<T>, name: &dyn Fn(&T) -> String) -> String {
    let more = (cases.count > cases.first.len())
        .then(|| format!("and {} more", words::count(cases.count - cases.first.len())));
    cases.first.iter().map(name).chain(more).collect::<Vec<_>>().join("; ")
}
