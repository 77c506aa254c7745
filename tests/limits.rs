//! At each limit an answer, and past it a refusal that names the limit.
#![cfg(test)]
#![cfg(feature = "cli")]

mod support;

use std::fs::File;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use exdate::Scenario;
use support::*;

#[track_caller]
fn assert_refused<T>(result: Result<T, impl ToString>, limit: &str) {
    let message = result.err().expect("a refusal").to_string();
    assert!(message.contains(limit), "{message}");
}

#[test]
fn two_million_rows() {
    let table = "position\n".to_owned() + &"1\n".repeat(2_000_000);
    assert_eq!(read_positions(&table, "").rows("after", "position"), ["2000000"]);
    read_positions(table + "1\n", "").refused_for("limit of 2,000,000 rows");
}

#[test]
fn a_thousand_million_contracts_a_row() {
    let position = |count: &str| adjusted(AS_READ, &format!("client,position\nA,{count}"));
    assert_eq!(position("-1000000000").unwrap().after()[0].position, -1_000_000_000);
    for count in ["1000000001", "-1000000001", &"9".repeat(60)] {
        assert_refused(position(count), "limit of 1,000,000,000 contracts");
    }
}

#[test]
fn twelve_digits_before_the_point_and_fourteen_after() {
    let size = |size: &str| adjusted(AS_READ, &format!("client,size,position\nA,{size},1"));
    let most = "999999999999.99999999999999";
    assert_eq!(size(most).unwrap().after()[0].size.to_string(), most);
    for past in ["1000000000000", "0.000000000000001"] {
        assert_refused(size(past), "12 before the decimal mark and 14 after");
        assert_refused(
            adjusted(&format!("#v=1&kind=factor&value={past}"), ""),
            "12 before the decimal mark and 14 after",
        );
    }
}

#[test]
fn the_length_of_a_line_and_the_number_of_columns() {
    let line = |length: usize| adjusted(AS_READ, &format!("client,position,note\nA,1,{}", "x".repeat(length - 4)));
    assert_eq!(line(100_000).unwrap().after().len(), 1);
    assert_refused(line(100_001), "line 2: This line is over the limit of 100,000 bytes");
    let columns = |count: usize| {
        adjusted(AS_READ, &format!("client,position{}\nA,1{}", ",x".repeat(count - 2), ",y".repeat(count - 2)))
    };
    assert_eq!(columns(1_000).unwrap().after().len(), 1);
    assert_refused(columns(1_001), "limit of 1,000 columns");
}

#[test]
fn one_enormous_line() {
    read_positions("client,position\nA,1\n".to_owned() + &"x".repeat(150_000_000), "")
        .refused_for("limit of 100,000 bytes");
}

#[test]
fn ten_thousand_bad_rows_are_listed() {
    let refusal = adjusted(AS_READ, &format!("client,position\n{}", "A,1.5\n".repeat(10_050))).unwrap_err();
    assert_eq!(refusal.lines().filter(|line| line.starts_with("line ")).count(), 10_000);
    assert!(refusal.ends_with("than the limit of 10,000 that are listed."));
}

#[test]
fn a_file_over_200_mb() {
    let folder = Folder::new();
    File::create(folder.path().join("book")).unwrap().set_len(200_000_001).unwrap();
    folder.run(&format!("adjust --link {AS_READ} --positions book")).refused_for("limit of 200 MB");
}

#[test]
fn a_link_that_unpacks_to_over_200_mb() {
    use miniz_oxide::deflate::core::CompressorOxide;
    use miniz_oxide::{DataFormat, MZFlush};
    // A flushed block stands alone, so it can be repeated instead of packing all of the text.
    let (mut packer, mut block) = (CompressorOxide::default(), vec![0; 10_000]);
    packer.set_format_and_level(DataFormat::Raw, 6);
    let packed = miniz_oxide::deflate::stream::deflate(&mut packer, &vec![b'1'; 1_000_000], &mut block, MZFlush::Full);
    let positions = URL_SAFE_NO_PAD.encode(block[..packed.bytes_written].repeat(201));
    assert_refused(Scenario::from_link(&format!("{AS_READ}&positions={positions}")), "limit of 200 MB");
}

#[test]
fn a_workbook_is_held_to_the_size_that_it_declares() {
    let declaring = |size: u32| {
        let mut workbook = zipped(&[("xl/worksheets/sheet1.xml", &[b' '; 100_000])]);
        // A part's unpacked size is 24 bytes into its entry in the archive's directory.
        let at = workbook.windows(4).rposition(|bytes| bytes == b"PK\x01\x02").unwrap() + 24;
        workbook[at..at + 4].copy_from_slice(&size.to_le_bytes());
        read_positions(workbook, "")
    };
    declaring(200_000_001).refused_for("limit of 200 MB");
    declaring(1_000).refused_for("damaged");
}

#[test]
fn a_workbook_of_countless_names() {
    let workbook = zipped(&[("xl/workbook.xml", &b"<a/>".repeat(1_000_001))]);
    read_positions(workbook, "").refused_for("limit of 500,000 sheets and names");
}

#[test]
fn the_terms_and_settings_of_a_scenario() {
    assert_refused(Scenario::from_link(&(AS_READ.to_owned() + &"&principal=A".repeat(2_000))), "limit of 2,000 terms");
    let file = |members: usize| {
        let settings = format!(r#"{{"principal": ["A"{}]}}"#, r#", "A""#.repeat(members - 1));
        Scenario::from_json(&format!(r#"{{"version": 1, "event": {{"kind": "factor"}}, "settings": {settings}}}"#))
    };
    assert!(file(1_999).is_ok());
    assert_refused(file(2_000), "limit of 2,000 terms");
    assert_refused(file(10_001), "limit of 10,000 items");
}

#[test]
fn the_length_of_a_notice() {
    Folder::new().file("notice", "rights offer ".repeat(80_000)).run("notice notice").refused_for("1,000,000 bytes");
}

fn numbered(header: &str, rows: usize, row: impl Fn(usize) -> String) -> String {
    (0..rows).map(row).fold(format!("{header}\n"), |table, row| table + &row + "\n")
}

#[test]
fn the_positions_and_the_breaks_of_a_workbook() {
    let folder = Folder::new();
    folder
        .file("one", "client,position\nA,1")
        .file("many", numbered("client,position", 100_001, |row| format!("K{row},1")));
    let reconcile = |files: &str| folder.run(&format!("reconcile --link {AS_READ} --format xlsx {files}"));
    reconcile("--positions many --booked many").refused_for("limit of 100,000 positions");
    reconcile("--positions one --booked many").refused_for("limit of 100,000 breaks");
}

#[test]
fn a_long_sheet_is_written_through_a_file_and_reads_back() {
    let book = numbered("client,position", 2_001, |row| format!("{row:05},{}", row % 7 + 1));
    let workbook =
        Folder::new().file("book", &book).run(&format!("adjust --link {AS_READ} --positions book --format xlsx"));
    let rows = |file: &[u8]| read_positions(file, "").rows("after", "client,position");
    assert_eq!(rows(&workbook.done().bytes), book.lines().skip(1).collect::<Vec<_>>());
}

#[test]
fn one_very_long_client_code_is_not_repeated_on_the_other_rows() {
    // All are tied, and it is the first of them, so each row's explanation names it.
    let book = numbered("member,client,position", 300, |row| format!("M,K{row},1")) + "M," + &"A".repeat(30_000) + ",1";
    let folder = Folder::new();
    folder.file("book", &book);
    for command in [
        "adjust --format csv --view allocation",
        "adjust --format json --view allocation",
        "adjust --view allocation",
        "report --section allocation --section ties",
    ] {
        let ran = folder.run(&format!("{command} --link #v=1&kind=factor&value=1.5 --positions book")).done();
        assert!(ran.bytes.len() < 600_000, "{command}: {}", ran.bytes.len());
    }
}

#[test]
fn a_very_long_code_that_holds_for_many_rows() {
    let code = "K".repeat(30_000);
    read_positions(format!("member,client,position\n{code},A,1\n,B,1"), "--set fill_down=1")
        .refused_for("limit of 200 bytes");
    let across = |length| read_positions(format!("client,Mar19 XYZQ,Jun19 XYZQ\n{},1,2", &code[..length]), "");
    assert_eq!(across(200).rows("after", "position"), ["1", "2"]);
    across(201).refused_for("limit of 200 bytes");
}

#[test]
fn a_line_of_countless_cells_and_many_series() {
    let headings: String = (1..=200).map(|strike| format!("\tMar19 XYZQ {strike}C")).collect();
    let book = format!("client{headings}\nK1{}{}", "\t1".repeat(200), "\t".repeat(99_000));
    assert_eq!(read_positions(book, "").rows("after", "strike").len(), 200);
}

#[test]
fn many_booked_codes_that_could_each_be_any_new_contract() {
    let letters = |row: usize| [1, 26, 676, 17_576].map(|unit| char::from(b'A' + (row / unit % 26) as u8));
    let book = |rows, kind| {
        numbered("contract,position", rows, |row| format!("XYZ {kind}{},1", String::from_iter(letters(row))))
    };
    let folder = Folder::new();
    folder.file("book", book(64, 'A')).file("booked", book(70_000, 'B'));
    let link = "#v=1&kind=rights&underlying=XYZ&held=4&new=1&price=20&spot=30";
    let ran = folder.run(&format!("reconcile --link {link} --positions book --booked booked --format csv"));
    assert!(ran.err.contains("69,936 breaks, and 64 positions as in the preview"), "{}", ran.err);
}

#[test]
fn a_very_long_underlying_that_other_rows_take_over() {
    let first = format!("client,contract,underlying,position\nA,XYZQ,{},1", "U1".repeat(15_000));
    let book = |rows| numbered(&first, rows, |row| format!("K{row},XYZQ,,1"));
    assert_eq!(read_positions(book(30), "").rows("after", "client").len(), 31);
    read_positions(book(3_000), "").refused_for("limit of 1 MB");
    let folder = Folder::new();
    folder.file("booked", book(3_000));
    folder.run(&format!("reconcile --link {AS_READ} --booked booked")).refused_for("limit of 1 MB");
}

#[test]
fn statements_and_the_report() {
    let folder = Folder::new();
    let run = |command: &str, book: String| {
        folder.file("book", book).run(&format!("{command} --link {AS_READ} --positions book"))
    };
    let many = |rows| numbered("member,client,position", rows, |row| format!("M{row},K,1"));
    run("statements", many(100_001)).refused_for("limit of 100,000 statements");
    run("report", many(50_001)).refused_for("limit of 50,000 rows");
    run("report --section positions", numbered("client,position", 50_001, |row| format!("K{row},1")))
        .refused_for("limit of 50,000 rows");
    let strikes = numbered("client,type,strike,position", 10_001, |row| format!("Z,call,{},1", row + 1)) + "A,call,1,1";
    run("statements", strikes).refused_for("limit of 10,000 positions");
}

fn spin_off(companies: usize) -> String {
    let leg = |n| format!("&leg{n}.underlying=N{n}&leg{n}.new=1&leg{n}.held=1");
    "#v=1&kind=spin_off".to_owned() + &(1..=companies).map(leg).collect::<String>()
}

#[test]
fn the_text_of_a_report() {
    let folder = Folder::new();
    folder.file("book", numbered("client,position", 25, |row| format!("{row}{},1", "K".repeat(90_000))));
    let report =
        |companies| folder.run(&format!("report --link {} --positions book --section positions", spin_off(companies)));
    assert!(report(1).done().bytes.len() > 2 * 25 * 90_000);
    report(10).refused_for("limit of 20 MB");
}

#[test]
fn the_lots_of_a_spin_off() {
    let book = numbered("member,position", 200_001, |row| format!("M{row},1"));
    assert_refused(adjusted(&spin_off(10), &book), "limit of 2,000,000 lots");
}

#[test]
fn the_ties_of_a_scenario() {
    let ties = vec![r#"{"clients": ["A"]}"#; 100_001].join(",");
    let file = format!(r#"{{"version": 1, "event": {{"kind": "factor"}}, "ties": [{ties}]}}"#);
    assert_refused(Scenario::from_json(&file), "limit of 100,000 ties");
}
