//! The words of each refusal, kept so that a change in them is seen and read.
#![cfg(test)]
#![cfg(feature = "cli")]

mod support;

use insta::assert_snapshot;
use support::*;

/// Each input, followed by the refusal that it gets.
fn transcript(inputs: &[&str], run: impl Fn(&str) -> Ran) -> String {
    inputs.iter().map(|input| format!("> {}\n{}\n", input.replace('\n', "\n> "), run(input).refusal())).collect()
}

#[test]
fn terms() {
    let terms = [
        "kind=rights",
        "kind=rights&held=0&new=-1&price=ten&spot=1,250",
        "kind=rights&held=4&new=1&price=20&spot=30&excluded=30",
        "kind=rights&held=4&new=1&price=20&spot=30&ldt=2019-03-05&ex_date=2019-03-04",
        "kind=rights&held=R4&new=1&price=20&spot=30&ldt=Tuesday",
        "kind=rights&held=4&new=1&prise=20&spot=30&spot=31",
        "kind=cash_distribution&amount=31&spot=30",
        "kind=merger&into=NEW&held=1&new=0&cash=5",
        "kind=merger&into=NEW&held=1&new=1&cash=5",
        "kind=spin_off&underlying=XYZ&leg1.underlying=xyz&leg1.new=1&leg1.held=2",
        "kind=split&old=1&new=7&method=both",
        "kind=split&old=1&new=7&size_decimals=15",
        "kind=split&old=1&new=7&sample_strike=0.02",
        "kind=takeover",
    ];
    let refusals = transcript(&terms, |terms| Folder::new().run(&format!("adjust --link #v=1&{terms}")));
    assert_snapshot!(refusals);
}

#[test]
fn impossible_events() {
    let leg = "leg1.underlying=NEW&leg1.new=1&leg1.held=2";
    let terms = [
        &format!("kind=spin_off&treatment=ratio&spot=30&{leg}&leg1.spot=60"),
        &format!("kind=spin_off&treatment=ratio&{leg}"),
        &format!("kind=spin_off&spot=30&{leg}"),
        &format!("kind=spin_off&treatment=basket&cash=1&{leg}"),
        "kind=buy_back&percent=100&price=40&spot=30",
        "kind=buy_back&percent=80&price=40&spot=30",
        "kind=cash_distribution&amount=1&spot=30&rate=18",
        "kind=cash_distribution&amount=1&spot=30&currency=USD",
        "kind=cash_distribution&amount=R1&spot=300&currency=USD&rate=18",
        "kind=rename&underlying=XYZ&into=xyz",
        "kind=close_out&price=30&then1.kind=split&then1.old=1&then1.new=2",
        "kind=split&old=1&new=2&then1.kind=spin_off&then1.leg1.underlying=NEW&then1.leg1.new=1&then1.leg1.held=2",
        "kind=split&old=1&new=2&then1.kind=cash_distribution&then1.amount=31&then1.spot=30",
        "kind=split&underlying=XYZ&old=1&new=2&then1.kind=factor&then1.value=2&then1.underlying=ABC",
        "kind=split&old=1&new=2&then2.kind=factor&then2.value=2",
        "kind=split&old=1&new=2&then5.kind=factor",
    ];
    let refusals = transcript(&terms, |terms| Folder::new().run(&format!("adjust --link #v=1&{terms}")));
    assert_snapshot!(refusals);
}

#[test]
fn links() {
    let links = [
        "#kind=factor&value=2",
        "#v=2&kind=factor&value=2",
        "#v=1&sum=00000000&kind=factor&value=2",
        "#v=1&kind=factor&value=2&positions=!",
        "#event=xyz-split",
        "https://filter.example/s/AbC123",
    ];
    let refusals = transcript(&links, |link| Folder::new().run(&format!("adjust --link {link}")));
    assert_snapshot!(refusals);
}

#[test]
fn scenario_files() {
    let files = [
        "member,position",
        r#"{"version": 1, "event": {"kind": "factor", "value": "2"},}"#,
        r#"{"version": 2}"#,
        r#"{"version": 1, "event": {"kind": "factor", "value": ["2"]}, "book": ""}"#,
        r#"{"version": 1, "event": {"kind": "factor", "value": "2", "strike_step": "1"}}"#,
        r#"{"version": 1, "event": {"kind": "factor", "value": "2"}, "settings": {"principal": "ABC", "step": 1}}"#,
    ];
    let refusals = transcript(&files, |file| Folder::new().file("scenario", file).run("adjust scenario"));
    assert_snapshot!(refusals);
}

#[test]
fn tables() {
    let tables = [
        "client,position\nA,1.5\nB,ten\nC,\nD,#REF!\nE,1,250",
        "client,position\nA,1\n\"B,2\nC,3",
        "client,position\nA,1\nB,2\nTotal,4",
        "member,client,position\n,A,1\nABC,B,2",
        "client,type,strike,position\nA,call,,1\nB,future,5,1\nC,swap,,1\nD,put,-5,1",
        "client,contract,expiry,position\nA,31FEB19 XYZQ,,1\nB,XYZQ,soon,1",
        "client,side,quantity\nA,long,-1\nB,both,1",
        "client;type;strike;position\nA;call;1,250;1",
        "client;type;strike;position\nA;call;1,5;1\nB;call;2.5;1",
        "client,expiry,position\nA,03/06/2019,1",
        "client,contract,one,other\nA,XYZQ,1,2",
        "client,quantity,dr/cr\nA,1,DR\nB,2,CR",
        "Dear desk",
    ];
    let refusals = transcript(&tables, |table| read_positions(table, ""));
    assert_snapshot!(refusals);
}

#[test]
fn files_that_are_no_table() {
    let office = b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1";
    let stream: Vec<u8> = "EncryptedPackage".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let files = [
        ("a damaged .xls workbook", [&office[..], &[0; 600]].concat()),
        ("a workbook with a password", [&office[..], &[0; 600], &stream].concat()),
        ("a PDF", b"%PDF-1.7\n".to_vec()),
        ("a web page", b"<html><table>".to_vec()),
        ("a gzip file", b"\x1F\x8B\x08".to_vec()),
        ("a picture", b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR".to_vec()),
        ("another zip archive", zipped(&[("book.csv", b"client,position\nA,1")])),
        ("two encodings", b"client,position\nM\xC3\xBCller,1\nM\xFCller,2".to_vec()),
    ];
    let read = |name: &str| read_positions(&files.iter().find(|(other, _)| *other == name).unwrap().1, "");
    let refusals = transcript(&files.each_ref().map(|(name, _)| *name), read);
    assert_snapshot!(refusals);
}

#[test]
fn arguments() {
    let arguments = [
        "adjust aveng.json --format csv --view after --view journal",
        "adjust aveng.json --set close=1",
        "reconcile aveng.json --booked book.csv --booked-set decimal_mark=dot",
        "notice book.csv",
    ];
    let refusals = transcript(&arguments, |arguments| Folder::with_examples().run(arguments));
    assert_snapshot!(refusals);
    // The rest of this one is in the operating system's words.
    Folder::new().run("adjust absent.json").refused_for("absent.json: It cannot be read");
}
