//! Fuzzes the reader that `READER` names. `fuzz/run` gives each its turn.
#![no_main]

use std::sync::LazyLock;

static READER: LazyLock<String> = LazyLock::new(|| std::env::var("READER").expect("READER is not set: use fuzz/run"));

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| exdate::Scenario::fuzz(&READER, bytes));
