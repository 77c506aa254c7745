//! How a share hedge follows a rights issue without new cash (Notice 547/2016).

use num_traits::One;

use crate::engine::event::Derivation;
use crate::engine::exact::Exact;

/// A hedge of one share. Every figure is in proportion to the shares held.
#[derive(Clone, Debug)]
pub struct Hedge {
    per_share: ExactHedge,
    offer_price: Exact,
    right_value: Exact,
}

/// With rights in any fraction.
#[derive(Clone, Debug)]
pub struct ExactHedge {
    pub rights: Exact,
    pub take_up: Exact,
    pub sell: Exact,
    pub shares_after: Exact,
    /// The offer price of the rights taken up.
    pub cost: Exact,
    /// The rest of the rights, sold at IRV.
    pub proceeds: Exact,
    pub net_cash: Exact,
}

/// The nearest that can be traded. A short hedge is the mirror of a long one.
#[derive(Clone, Debug)]
pub struct WholeHedge {
    /// A fraction of a right is left out.
    pub rights: Exact,
    /// As many as selling the rest pays for.
    pub take_up: Exact,
    pub sell: Exact,
    pub shares_after: Exact,
    pub cash_left: Exact,
}

impl Hedge {
    /// `None` unless the event is a rights issue with value, alone on its day.
    /// It uses the exact CSM, since no other is cash neutral.
    pub fn per_share(derivation: &Derivation) -> Option<Self> {
        let applies = matches!(&derivation.effects[..], [only] if !only.no_value);
        let value = |symbol| derivation.working.value(symbol).filter(|_| applies);
        let csm = value("CSM")?;
        let rights = value("n")? / value("m")?;
        let take_up = csm - Exact::one();
        let sell = &rights - &take_up;
        let (offer_price, right_value) = (value("X")?.clone(), value("IRV")?.clone());
        let (cost, proceeds) = (&take_up * &offer_price, &sell * &right_value);
        let net_cash = &proceeds - &cost;
        let per_share = ExactHedge { rights, take_up, sell, shares_after: csm.clone(), cost, proceeds, net_cash };
        Some(Self { per_share, offer_price, right_value })
    }

    /// For so many `shares`. The figures are only ever rounded or compared, so they are not reduced.
    pub fn times(&self, shares: &Exact) -> ExactHedge {
        let times = |each: &Exact| Exact::new_raw(each.numer() * shares.numer(), each.denom() * shares.denom());
        let each = &self.per_share;
        ExactHedge {
            rights: times(&each.rights),
            take_up: times(&each.take_up),
            sell: times(&each.sell),
            shares_after: times(&each.shares_after),
            cost: times(&each.cost),
            proceeds: times(&each.proceeds),
            net_cash: times(&each.net_cash),
        }
    }

    pub fn in_whole_rights(&self, shares: &Exact) -> WholeHedge {
        let rights = (shares * &self.per_share.rights).trunc();
        let take_up = (&rights * &self.per_share.take_up / &self.per_share.rights).trunc();
        let sell = &rights - &take_up;
        let cash_left = &sell * &self.right_value - &take_up * &self.offer_price;
        WholeHedge { shares_after: shares + &take_up, rights, take_up, sell, cash_left }
    }
}
