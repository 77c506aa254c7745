//! Expected figures are published ones, or were worked out separately in exact fractions. None came from this engine.

mod allocation;
mod arbitrary;
mod events;
mod evidence;
mod invariants;
mod positions;
mod published;
mod reconcile;
mod refusals;
mod sequences;
mod support;
mod warnings;
mod what_if;
