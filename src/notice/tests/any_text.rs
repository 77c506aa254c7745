use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use super::read;
use super::whole_notices::NOTICES;

/// Pieces of real wording, which reach further into the reader than random characters do.
fn wording() -> impl Strategy<Value = String> {
    let words: Vec<&str> =
        NOTICES.iter().flat_map(|(notice, _)| notice.split_inclusive([' ', '\n', '(', '.'])).collect();
    let edges = vec!["for every ", "0", "9999999999999999999999999999999999999999", ":", "<", "\\", "é", "ratio ", "R"];
    let piece = prop_oneof![
        8 => select(words).prop_map(str::to_owned),
        3 => select(edges).prop_map(str::to_owned),
        1 => any::<char>().prop_map(String::from),
    ];
    prop::collection::vec(piece, 0..60).prop_map(|pieces| pieces.concat())
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(708), failure_persistence: None, cases: 1000, ..ProptestConfig::default() })]

    #[test]
    fn any_text_gives_distinct_terms_with_their_words_or_a_refusal(
        before in wording(),
        kind in select(vec!["", " rights offer ", " unbundling "]),
        after in wording(),
    ) {
        let findings = read(&[&before, kind, &after].concat()).unwrap_or_default().findings;
        for (at, finding) in findings.iter().enumerate() {
            prop_assert!(!finding.value.is_empty() && !finding.words.is_empty());
            prop_assert!(!finding.words.contains(char::is_control) && finding.key != "spot");
            prop_assert!(findings[..at].iter().all(|earlier| earlier.key != finding.key));
        }
    }
}
