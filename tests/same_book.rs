//! One book, saved in the ways that people save it, is always read as that book.
#![cfg(test)]
#![cfg(feature = "cli")]

mod support;

use rust_xlsxwriter::Workbook;
use support::*;

const COLUMNS: &str = "member,client,contract,expiry,instrument,strike,size,position";
const BOOK: [&str; 4] = [
    "ABC,Müller,XYZQ,2019-03-20,future,,100,1250",
    "ABC,0010,XYZQ,2019-03-20,future,,100,-4",
    "ABC,K 3,XYZQ,2019-06-20,call,1450.5,101.25,25",
    "DEF,K4,XYZQ,2019-06-20,put,12.75,100,-12000",
];

/// The same rows as other systems spell them, with `|` between cells.
const SPELLINGS: [&str; 4] = [
    "Member|Client|Contract|Expiry|Type|Strike|Size|Position
     ABC|Müller|XYZQ|2019/03/20|Future||100|1 250
     ABC|0010|XYZQ|2019/03/20|Future||100|-4
     ABC|K 3|XYZQ|2019/06/20|Call|R 1 450,50|101,25|25
     DEF|K4|XYZQ|2019/06/20|Put|R 12,75|100|-12 000
     Total|||||||-10 729",
    "Net Qty|Contract Size|Strike Price|Call/Put|Expiry Date|Symbol|Account|Broker
     1,250|100.00|-|-|03/20/2019|XYZQ|Müller|ABC
     (4)|100.00|-|-|03/20/2019|XYZQ|0010|ABC
     25|101.25|1,450.50|C|06/20/2019|XYZQ|K 3|ABC
     (12,000)|100.00|12.75|P|06/20/2019|XYZQ|K4|DEF",
    "Member|Client|Contract|Size|Long|Short
     ABC|Müller|20MAR19 XYZQ|100|1250|0
     ABC|0010|20MAR19 XYZQ|100|0|4
     ABC|K 3|20JUN19 XYZQ 1450.5C|101.25|25|0
     DEF|K4|20JUN19 XYZQ 12.75P|100|0|12000",
    "Member|Client|Contract|Expiry|Instrument|Strike (cents)|Size|Side|Quantity
     ABC|Müller|XYZQ|20-Mar-19|FUT|0|100|Buy|1000
     ABC|0010|XYZQ|20-Mar-19|FUT|0|100|Sell|4
     ABC|K 3|XYZQ|20-Jun-19|CALL|145050|101.25|Buy|25
     DEF|K4|XYZQ|20-Jun-19|PUT|1275|100|Sell|12000
     ABC|Müller|XYZQ|20-Mar-19|FUT|0|100|Buy|250",
];

type Cells = Vec<Vec<&'static str>>;

fn cells(spelling: &'static str) -> Cells {
    spelling.lines().map(|line| line.trim().split('|').collect()).collect()
}

fn delimited(rows: &Cells, delimiter: u8, quotes: csv::QuoteStyle) -> String {
    let mut writer = csv::WriterBuilder::new().delimiter(delimiter).quote_style(quotes).from_writer(Vec::new());
    rows.iter().for_each(|row| writer.write_record(row).unwrap());
    String::from_utf8(writer.into_inner().unwrap()).unwrap()
}

fn layouts(rows: &Cells) -> Vec<String> {
    let mut layouts = Vec::new();
    for delimiter in *b",;\t|" {
        layouts
            .extend([csv::QuoteStyle::Necessary, csv::QuoteStyle::Always].map(|all| delimited(rows, delimiter, all)));
    }
    let aligned = |row: &Vec<&str>| row.iter().map(|cell| format!("{cell:24}")).collect::<String>() + "\n";
    layouts.push(rows.iter().map(aligned).collect());
    layouts
}

#[track_caller]
fn assert_is_the_book(mut found: Vec<String>, saved_as: &str) {
    let mut book = BOOK.to_vec();
    found.sort();
    book.sort();
    assert_eq!(found, book, "{saved_as}");
}

#[test]
fn in_any_spelling_layout_and_line_end_with_or_without_furniture() {
    for table in SPELLINGS.iter().flat_map(|spelling| layouts(&cells(spelling))) {
        let report = format!("Open positions as at 5 February 2019\n\n{table}\n----------\nPage 1 of 1\n");
        for text in [table.trim_end(), &table, &report] {
            for line_end in ["\n", "\r\n", "\r", "\n\n"] {
                let text = text.replace('\n', line_end);
                let result = adjusted(AS_READ, &text).unwrap_or_else(|refusal| panic!("{text}\n{refusal}"));
                assert_is_the_book(holdings(&result), &text);
                assert_eq!(result.warnings(), [], "{text}");
            }
        }
    }
}

#[test]
fn in_any_encoding() {
    let text = "sep=;\n".to_owned() + &delimited(&cells(SPELLINGS[0]), b';', csv::QuoteStyle::Necessary);
    let marked = format!("\u{FEFF}{text}");
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    for (encoding, file) in [
        ("UTF-8", text.clone().into_bytes()),
        ("UTF-8 with a mark", marked.clone().into_bytes()),
        ("UTF-16 LE", utf16(&text, u16::to_le_bytes)),
        ("UTF-16 LE with a mark", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16 BE with a mark", utf16(&marked, u16::to_be_bytes)),
        ("Windows-1252", text.chars().map(|c| u8::try_from(c).unwrap()).collect()),
    ] {
        assert_is_the_book(read_positions(file, "").rows("after", COLUMNS), encoding);
    }
}

#[test]
fn as_a_workbook_anywhere_on_its_sheet() {
    for spelling in SPELLINGS {
        for (top, left, as_numbers) in [(0, 0, false), (3, 2, true)] {
            let mut workbook = Workbook::new();
            let sheet = workbook.add_worksheet();
            for (row, texts) in (top..).zip(cells(spelling)) {
                for (column, text) in (left..).zip(texts) {
                    let number = text.parse::<f64>().ok().filter(|_| as_numbers && text != "0010");
                    match number {
                        Some(number) => sheet.write(row, column, number).unwrap(),
                        None => sheet.write(row, column, text).unwrap(),
                    };
                }
            }
            assert_is_the_book(read_positions(workbook.save_to_buffer().unwrap(), "").rows("after", COLUMNS), spelling);
        }
    }
}
