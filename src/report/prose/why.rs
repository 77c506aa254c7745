//! Why this number? One position, explained so that it can be passed on to its holder.

use crate::engine::{Amount, Movement, Standings, Treatment, exact, exercise_value};
use crate::report::{Report, names};
use crate::words;

/// A longer list of accounts is cut short.
const NAMED: usize = 5;

impl Report {
    pub fn why(&self, number: usize) -> String {
        let (outcome, movement) = (&self.outcome, self.movement(number));
        let (lot, book) = (movement.lot, &outcome.book);
        if movement.held == 0 {
            return self
                .with_standings(&movement, |standings| self.spare_contracts(&movement, standings))
                .trim()
                .to_owned();
        }
        let series = format!("{} {}", names::side(lot.short), names::series(&outcome.old_series(lot.series)));
        let holder = match names::account(book, lot.member, movement.account) {
            code if movement.account.is_client() => code,
            words => words::capitalised(&words),
        };
        let reason = match movement.block.treatment {
            Treatment::NotAffected => {
                format!("That contract is not on {}, so it is not affected.", outcome.event.underlying)
            }
            Treatment::Unchanged if movement.block.ends => "The share is taken over for cash.".into(),
            Treatment::Unchanged if outcome.factor().is_none() => {
                "A spin-off leaves the parent's position as it is.".into()
            }
            Treatment::Unchanged => "The factor is 1, so nothing changes.".into(),
            Treatment::Moved => format!(
                "The position is closed at zero, and the same number opens in {}, with the same size and any strike.",
                match outcome.derivation.new_share() {
                    Some(_) => outcome.new_series(movement.block).contract,
                    None => "a new contract",
                }
            ),
            Treatment::Resized => self.resized(&movement),
            Treatment::Recounted | Treatment::Granted => {
                self.with_standings(&movement, |all| self.allocated(&movement, all))
            }
        };
        format!(
            "{holder} holds {}. {}{reason}{}{}{}",
            words::counted(movement.held.unsigned_abs(), &series),
            self.combined_factor(&movement),
            self.restruck(&movement),
            self.delivered(&movement),
            self.settled(&movement)
        )
        .replace("….", "…")
    }

    fn combined_factor(&self, movement: &Movement<'_>) -> String {
        let (outcome, block) = (&self.outcome, movement.block);
        let stages = outcome.event.stages.iter().zip(&outcome.derivation.effects);
        let factors =
            stages.filter_map(|(stage, effect)| stage.final_factor.map(Amount::exact).or(effect.factor.clone()));
        let factors: Vec<String> = factors.map(|factor| words::factor(&factor)).collect();
        match block.treatment {
            Treatment::Resized | Treatment::Recounted if factors.len() > 1 => {
                format!("The day's factors, {}, are applied as one. ", factors.join(" × "))
            }
            _ => String::new(),
        }
    }

    fn delivered(&self, movement: &Movement<'_>) -> String {
        let basket = self.outcome.basket_of(movement.block);
        basket
            .map(|basket| format!(" Each contract then delivers {}.", names::shares(&basket.parts)))
            .unwrap_or_default()
    }

    fn settled(&self, movement: &Movement<'_>) -> String {
        let Some(price) = self.outcome.derivation.close_out().filter(|_| movement.block.ends) else {
            return String::new();
        };
        let (series, at) = (self.outcome.new_series(movement.block), words::rand(price));
        match exercise_value(&series, movement.after, price) {
            None => format!(" The position ends, and settles at {at} a share."),
            Some(value) => format!(
                " The position ends at its intrinsic value. At {at} that is {} a share, on {} × {} shares: {}. Time value \
                 is left out.",
                words::money(&(exercise_value(&series, 1, price).unwrap_or_default() / series.size.exact())),
                words::count(movement.after.unsigned_abs()),
                series.size,
                words::payment(&value)
            ),
        }
    }

    fn resized(&self, movement: &Movement<'_>) -> String {
        let (outcome, factor) = (&self.outcome, &self.outcome.plan(movement.block).factor);
        let (old, new) = (outcome.old_series(movement.lot.series).size, outcome.new_series(movement.block).size);
        let nominated = movement.new_account != movement.account;
        format!(
            "The position is closed at zero, and the same number opens{} in a new contract of {old} × {} = {} shares, \
             which is taken as {new}.",
            if nominated { ", in the member's own account as it nominated," } else { "" },
            words::factor(factor),
            words::figure(&old.times(factor), 8)
        )
    }

    fn restruck(&self, movement: &Movement<'_>) -> String {
        let outcome = &self.outcome;
        let strikes = outcome.old_series(movement.lot.series).strike.zip(outcome.new_series(movement.block).strike);
        let Some((old, new)) = strikes.filter(|(old, new)| old != new) else { return String::new() };
        let unrounded = words::figure(&old.times(&outcome.plan(movement.block).factor.recip()), 8);
        format!(" The strike is {} ÷ the factor = {unrounded}, taken as {}.", words::price(old), words::price(new))
    }

    fn allocated(&self, movement: &Movement<'_>, standings: &Standings) -> String {
        let (plan, allocation) = (self.outcome.plan(movement.block), &movement.block.allocation);
        let Some(share) = movement.share else { return String::new() };
        let times = |count: u64| words::grouped(&words::figure(&exact::scaled(count, &plan.factor), 7));
        let held = movement.held.unsigned_abs();
        let entitled = format!(
            "Its exact entitlement is {} × {} = {}",
            words::count(held),
            words::factor(&plan.factor),
            times(held)
        );
        let (accounts, contracts) = (movement.lot.holdings().len(), words::count(share.contracts()));
        if share.whole == 0 && plan.allocator.whole_entitlement {
            return format!("{entitled}, less than one contract, so it is left out.");
        } else if share.remainder == 0 {
            return format!("{entitled}, with no fraction to round.");
        } else if accounts == 1 {
            return format!("{entitled}. As the only such position at its member, it is rounded to {contracts}.");
        }
        let verdict = match (share.gets_spare, share.tied) {
            (true, _) => "earns a spare contract",
            (_, true) => "is tied for a spare contract",
            _ => "earns no spare contract",
        };
        format!(
            "{entitled}. The total at {}, {}, rounds to {}, which leaves {} once each account has its whole part. \
             This account's fraction ranks {} of {} and {verdict}, so it gets {contracts}.{}",
            names::member(&self.outcome.book, movement.lot.member),
            times(standings.counted),
            words::count(allocation.total),
            words::counted(allocation.spare, "spare contract"),
            words::count(standings.rank(share.remainder)),
            words::count(accounts),
            self.spare_contracts(movement, standings)
        )
    }

    fn spare_contracts(&self, movement: &Movement<'_>, standings: &Standings) -> String {
        let (outcome, block, member) = (&self.outcome, movement.block, movement.lot.member);
        let [served, tied] = standings.served_and_tied(block).map(|numbers| {
            let total = numbers.len();
            let name = |number| names::account(&outcome.book, member, outcome.movement_in(block, number).account);
            (total > 0).then(|| words::listed(numbers.take(NAMED).map(name).collect(), total))
        });
        let served = served.map(|served| format!(" A spare contract goes to {served}."));
        let tied = tied.map(|tied| {
            let left = words::counted(block.allocation.undistributed, "contract");
            format!(
                " The fractions of {tied} are equal, so {} has {left} to distribute among them.",
                names::member(&outcome.book, member)
            )
        });
        [served, tied].into_iter().flatten().collect()
    }
}
