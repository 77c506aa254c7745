//! Whole announcements. In each file, a line of `===` gives the terms that the text below it must give.
//! `key?` is a term that is offered and not filled in. With no terms, the text must be refused.

use super::read;

pub const FILES: [&str; 4] = [
    include_str!("announcements/dividends.txt"),
    include_str!("announcements/shares.txt"),
    include_str!("announcements/take-overs.txt"),
    include_str!("announcements/no-event.txt"),
];

const KUDU: &str = "KUDU HOLDINGS LIMITED\n(Incorporated in the Republic of South Africa)\n\
                    (Registration number 1998/004321/06)\nShare code: KDH    ISIN: ZAE000123456\n\
                    (“Kudu” or “the Company”)\n";

fn terms(text: &str) -> Vec<String> {
    let reading = read(text).unwrap_or_default();
    let found = reading.findings.iter().filter(|it| it.key != "name").map(|it| format!("{}={}", it.key, it.value));
    let mut terms: Vec<_> = found.chain(reading.doubts.iter().map(|doubt| format!("{}?", doubt.key))).collect();
    terms.sort();
    terms
}

#[track_caller]
fn check(file: &str) {
    let misread = file.split("===").skip(1).filter_map(|case| {
        let (expected, text) = case.split_once('\n').unwrap();
        let mut expected: Vec<_> = expected.split_whitespace().collect();
        expected.sort_unstable();
        let read = terms(&text.replace("{Kudu}", KUDU));
        (read != expected).then(|| format!("{text}expected {expected:?}\n    read {read:?}\n"))
    });
    let misread: Vec<_> = misread.collect();
    assert!(misread.is_empty(), "{}", misread.join("\n"));
}

#[test]
fn special_dividends_and_buy_backs() {
    check(FILES[0]);
}

#[test]
fn issues_unbundlings_splits_and_new_codes() {
    check(FILES[1]);
}

#[test]
fn take_overs() {
    check(FILES[2]);
}

#[test]
fn texts_that_declare_no_event() {
    check(FILES[3]);
}

#[test]
fn blank_lines_and_the_width_of_columns_change_nothing() {
    for file in FILES {
        let lines = file.lines().filter(|line| !line.is_empty());
        check(&lines.map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ") + "\n").collect::<String>());
    }
}
