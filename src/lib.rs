//! Exact adjustments of JSE equity derivatives for corporate actions.
#![allow(dead_code, unused_imports)]

mod engine;
mod problem;
