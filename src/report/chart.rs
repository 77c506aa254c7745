//! What if: the factor against the closing price, laid out for a plot.

use num_traits::{One, ToPrimitive};

use crate::engine::exact::{self, Exact, whole};
use crate::engine::what_if::{self, Curve};
use crate::engine::{Amount, Event, Settings};
use crate::scenario::Document;
use crate::words;

#[derive(Clone, Debug, PartialEq)]
pub struct WhatIf {
    /// The key of the close that is varied.
    pub key: String,
    pub curve: Curve,
    /// The close that was entered, and its factor.
    pub current: Option<(Amount, Exact)>,
    /// All else that the curve depends on.
    terms: (Event, Settings),
}

/// Places are percentages of the plot, from its top left.
#[derive(Clone, Debug, PartialEq)]
pub struct Chart {
    /// The points of a polyline.
    pub line: String,
    /// Each tick's place and label.
    pub x_ticks: Vec<(String, String)>,
    pub y_ticks: Vec<(String, String)>,
    pub no_value_width: Option<String>,
    pub current: Option<(String, String)>,
    pub description: String,
}

impl WhatIf {
    /// `None` if the factor depends on no close, or another term is lacking. The range of `previous` is kept while
    /// the close stays within it, or the slider would run away from the hand that moves it.
    pub fn of(document: &Document, previous: Option<&Self>) -> Option<Self> {
        let key = document.close_key()?;
        let known = !document.get(&key).trim().is_empty();
        let mut document = document.clone();
        if !known {
            document.set(&key, "1");
        }
        let terms = document.terms().ok()?;
        let (event, settings) = (terms.event.without_final_factors(), terms.settings);
        let mut others = (event.clone(), settings.clone());
        let close = std::mem::take(what_if::close(&mut others.0)?);
        let current = known.then(|| what_if::factor(&event, &settings)).flatten().map(|factor| (close, factor));
        let covers = |old: &&Self| old.terms == others && known && old.curve.covers(close);
        let curve = previous
            .filter(covers)
            .map(|old| old.curve.clone())
            .or_else(|| what_if::curve(&event, &settings, known))?;
        Some(Self { key, curve, current, terms: others })
    }

    /// The point of the curve at which the slider stands.
    pub fn slider(&self) -> usize {
        let points = &self.curve.points;
        let below = |&(close, _): &(Amount, Exact)| points.partition_point(|point| point.close < close);
        self.current.as_ref().map_or(points.len() / 2, below).min(points.len() - 1)
    }

    pub fn chart(&self) -> Chart {
        let points = &self.curve.points;
        let (first, last) = (&points[0], &points[points.len() - 1]);
        let x = Axis::between(first.close.exact(), last.close.exact());
        let y = Axis::around((&first.factor).min(&last.factor), (&first.factor).max(&last.factor));
        let place = |close: Amount, factor| (x.place(&close.exact(), false), y.place(factor, true));
        let line = points.iter().map(|point| place(point.close, &point.factor)).map(|(x, y)| format!("{x},{y} "));
        let at =
            |point: &what_if::Point| format!("{} at {}", exact::trimmed(&point.factor, 4), words::rand(point.close));
        let no_value_up_to = self.curve.no_value_up_to.as_ref().filter(|&close| *close > x.low);
        Chart {
            line: line.collect(),
            x_ticks: x.ticks(false),
            y_ticks: y.ticks(true),
            no_value_width: no_value_up_to.map(|close| x.place(close, false)),
            current: self.current.as_ref().map(|(close, factor)| place(*close, factor)),
            description: format!("The factor against the closing price: it goes from {} to {}.", at(first), at(last)),
        }
    }
}

struct Axis {
    low: Exact,
    high: Exact,
    step: Exact,
}

impl Axis {
    fn between(low: Exact, high: Exact) -> Self {
        Self { step: what_if::round_step(&((&high - &low) / whole(5))), low, high }
    }

    /// Widened to whole steps.
    fn around(low: &Exact, high: &Exact) -> Self {
        let step = if low == high { Exact::one() } else { Self::between(low.clone(), high.clone()).step };
        Self { low: (low / &step).floor() * &step, high: ((high / &step).floor() + Exact::one()) * &step, step }
    }

    fn place(&self, value: &Exact, downwards: bool) -> String {
        let distance = if downwards { &self.high - value } else { value - &self.low };
        exact::trimmed(&(distance * whole(100) / (&self.high - &self.low)), 2)
    }

    fn ticks(&self, downwards: bool) -> Vec<(String, String)> {
        let first = (&self.low / &self.step).ceil() * &self.step;
        let count = ((&self.high - &first) / &self.step).to_integer().to_u32().unwrap_or(0);
        let decimals = (0..14).find(|&decimals| exact::terminates(&self.step, decimals)).unwrap_or(14);
        let tick = |index| &first + &self.step * whole(index);
        (0..=count).map(tick).map(|value| (self.place(&value, downwards), exact::fixed(&value, decimals))).collect()
    }
}
