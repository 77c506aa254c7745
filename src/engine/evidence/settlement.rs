//! What a position is worth when a take-over for cash ends it.

use crate::engine::book::{Instrument, Series};
use crate::engine::exact::{Amount, Exact, whole};

/// What `count` options pay at `price`, unrounded. Received is positive.
///
/// `None` for a future or CFD: its gain is against its last margined price, which a book does not give.
pub fn exercise_value(series: &Series<'_>, count: i64, price: Amount) -> Option<Exact> {
    let above_strike = price.exact() - series.strike?.exact();
    let gain = if series.instrument == Instrument::Call { above_strike } else { -above_strike };
    Some(gain.max(whole(0)) * series.size.exact() * whole(count))
}
