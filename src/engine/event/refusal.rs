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
        "An all-cash take-over ends the contracts instead of adjusting them, so there is nothing to calculate. \
         If the offer includes shares, enter how many."
    )]
    AllCash,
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
}

impl Refusal {
    /// The term or setting to change, where there is just one.
    pub fn term(&self) -> Option<&'static str> {
        match self {
            Self::ExcludedLeavesNoPrice => Some("excluded"),
            Self::OrdinaryLeavesNoPrice => Some("ordinary"),
            Self::AmountLeavesNoPrice => Some("amount"),
            Self::AllCash => Some("new"),
            Self::RatioRoundsToZero(_) => Some("ratio_decimals"),
            Self::StrikeRoundsToZero { .. } => Some("strike_step"),
            Self::SizeRoundsToZero { .. } => Some("size_decimals"),
            Self::AmountTooLarge { .. } | Self::FactorOutOfRange | Self::TooManyContracts => None,
        }
    }
}
