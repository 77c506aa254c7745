//! Why terms that are each well formed give no result together.

use crate::engine::exact::Amount;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Refusal {
    #[error("The excluded value leaves nothing of the closing price. Enter less than the close, both in rand.")]
    ExcludedLeavesNoPrice,
    #[error("The ordinary dividend leaves nothing of the closing price. Enter less than the close, both in rand.")]
    OrdinaryLeavesNoPrice,
    #[error("This amount leaves nothing of the closing price. Enter it in rand, or end it with c for cents.")]
    AmountLeavesNoPrice,
    #[error(
        "An all-cash take-over ends the contracts instead of adjusting them. Choose the kind “Take-over for cash” \
         (close_out) or, if the offer includes shares, enter how many."
    )]
    AllCash,
    #[error(
        "What is unbundled, with any cash, is worth the whole closing price or more. Check that every close is in \
         rand, and that each leg's ratio is the right way round."
    )]
    UnbundlingLeavesNoPrice,
    #[error(
        "A buy-back takes less than 100 percent of each holding. If every share is bought, choose the kind \
         “Take-over for cash” (close_out)."
    )]
    WholeBuyBack,
    #[error(
        "At this price the buy-back pays out the whole closing price or more. Check the percent, and that both prices \
         are in rand."
    )]
    BuyBackLeavesNoPrice,
    #[error(
        "A spin-off (spin_off) by positions or basket can only be the first event of the day. Change the order, or \
         choose the treatment by ratio."
    )]
    OnlyFirst,
    #[error(
        "{0} can only be the last event of the day, and here another is listed to come after it (then). Change the \
         order."
    )]
    OnlyLast(&'static str),
    /// In a stage after the first, which is stage 0.
    #[error("{why}")]
    Later { stage: usize, why: Box<Refusal> },
    #[error("1 ÷ factor rounds to zero at {0} decimals. Use more decimals, or none.")]
    RatioRoundsToZero(u32),
    #[error("The strike {strike} would round to zero at a step of {step}. Use a smaller strike step.")]
    StrikeRoundsToZero { strike: Amount, step: Amount },
    #[error("The size {size} would round to zero at {decimals} decimals. Use more size decimals.")]
    SizeRoundsToZero { size: Amount, decimals: u32 },
    #[error("The {what} {old} would pass the limit of 12 digits before the point. Check the terms.")]
    AmountTooLarge { what: &'static str, old: Amount },
    #[error(
        "The factor would pass the limit of 12 digits before the point, or be zero to 14 decimals. Check the terms."
    )]
    FactorOutOfRange,
    #[error("The adjusted book would pass the limit of 9,000,000,000,000,000 contracts. Check the terms.")]
    TooManyContracts,
    #[error(
        "The new companies would pass the limit of 2,000,000 lots between them. A lot is a member's longs or shorts in \
         one series. Leave out the contracts on other shares, or take fewer members at a time."
    )]
    TooManyLots,
}

impl Refusal {
    pub(super) fn in_stage(self, stage: usize) -> Self {
        if stage == 0 { self } else { Self::Later { stage, why: Box::new(self) } }
    }

    /// The stage that `term` belongs to.
    pub fn stage(&self) -> usize {
        if let Self::Later { stage, .. } = self { *stage } else { 0 }
    }

    /// The term or setting to change, where there is just one.
    pub fn term(&self) -> Option<&'static str> {
        match self {
            Self::ExcludedLeavesNoPrice => Some("excluded"),
            Self::OrdinaryLeavesNoPrice => Some("ordinary"),
            Self::AmountLeavesNoPrice => Some("amount"),
            Self::AllCash => Some("new"),
            Self::UnbundlingLeavesNoPrice => Some("spot"),
            Self::WholeBuyBack => Some("percent"),
            Self::BuyBackLeavesNoPrice => Some("price"),
            Self::OnlyFirst | Self::OnlyLast(_) => Some("kind"),
            Self::Later { why, .. } => why.term(),
            Self::RatioRoundsToZero(_) => Some("ratio_decimals"),
            Self::StrikeRoundsToZero { .. } => Some("strike_step"),
            Self::SizeRoundsToZero { .. } => Some("size_decimals"),
            Self::AmountTooLarge { .. } | Self::FactorOutOfRange | Self::TooManyContracts | Self::TooManyLots => None,
        }
    }
}
