//! What the command adds for events that end contracts or change what they deliver.
#![cfg(test)]
#![cfg(feature = "cli")]

mod support;

use serde_json::json;
use support::*;

fn run(sample: &str, arguments: &str) -> Ran {
    Folder::new().file("scenario", project_file(&format!("tests/frozen/{sample}.json"))).run(arguments)
}

#[test]
fn a_take_over_lists_what_it_settles_and_books_it() {
    let ran = run("close-out", "adjust scenario --format json --view journal");
    // 31 calls of 100 shares, each 55.25 − 48.50 in the money.
    let settled = ran.rows("settlement", "instrument,position,price,amount");
    assert_eq!(settled[2..4], ["future,-5,55.25,", "call,31,55.25,20925.00"]);
    assert_eq!(settled.len(), 6);
    assert_eq!(ran.rows("journal", "entry,quantity,value")[2..4], ["Settle,5,", "Settle,-31,20925.00"]);
    assert!(run("close-out", "adjust scenario").done().out.contains("\nSETTLEMENT\n"));
}

#[test]
fn a_basket_lists_what_each_size_delivers() {
    let basket = |size, new| json!({"size": size, "parts": [{"underlying": "XYZ", "shares": size}, {"underlying": "NEW", "shares": new}]});
    let result = run("basket", "adjust scenario --format json").json();
    assert_eq!(result["deliverables"], json!([basket("1", "0.3333"), basket("100", "33.3333")]));
    assert!(run("basket", "adjust scenario").done().out.contains("\nDELIVERABLES\n"));
}

#[test]
fn other_events_have_neither() {
    let result = run("sequence", "adjust scenario --format json").json();
    assert_eq!((result.get("settlement"), result.get("deliverables")), (None, None));
    assert_eq!(result["then"][1], json!({"kind": "split", "old": "109", "new": "96"}));
}

#[test]
fn each_reconciles_with_its_own_ex_date_book_and_not_with_that_of_ldt() {
    for sample in ["sequence", "unbundling-by-ratio", "buy-back", "close-out"] {
        let (scenario, folder) = (project_file(&format!("tests/frozen/{sample}.json")), Folder::new());
        let ldt: serde_json::Value = serde_json::from_str(&scenario).unwrap();
        folder.file("scenario", &scenario).file("ldt", ldt["positions"].as_str().unwrap());
        folder.file("booked", folder.run("adjust scenario --format csv").done().out);
        let statuses = ["booked", "ldt"].map(|book| folder.run(&format!("reconcile scenario --booked {book}")).status);
        assert_eq!(statuses, [0, 1], "{sample}");
    }
}
