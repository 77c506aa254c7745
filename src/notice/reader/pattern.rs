//! Regular expressions, each compiled once, on first use.

use regex::bytes::{Regex, RegexBuilder};

/// A pattern over whole words of a passage's shape, which `passage::Words` describes. Its parts are joined.
macro_rules! pattern {
    ($($part:expr),+ $(,)?) => {{
        static PATTERN: std::sync::LazyLock<regex::bytes::Regex> = std::sync::LazyLock::new(|| {
            $crate::notice::reader::pattern::compile(&["(?:^| )(?:", $($part),+, ")(?: |$)"].concat())
        });
        &*PATTERN
    }};
}
pub(super) use pattern;

#[expect(clippy::expect_used, reason = "patterns are constants, and the tests use every one")]
pub fn compile(pattern: &str) -> Regex {
    RegexBuilder::new(pattern).unicode(false).build().expect("a valid pattern")
}
