//! Delimiters, headers and what columns mean.

use super::*;

const TWO: &str = "QRS/K1 = 3; QRS/K2 = -4";

#[test]
fn delimiters_and_line_ends() {
    check(&[
        ("", ""),
        (" \n\t\n", ""),
        ("member,client,position\n", ""),
        ("member,client,position\rQRS,K1,3\rQRS,K2,-4\r", TWO),
        ("\"member\", \"client\", \"position\"\r\r\n\"QRS\", \"K1\", \"3\"\r\r\nQRS , K2 , -4", TWO),
        ("sep=~\nmember~client~position\nQRS~K1~3\nQRS~K2~-4", TWO),
        ("| Member | Client | Position |\n|---|:--|--:|\n| QRS | K1 | 3 |\n| QRS | K2 | -4 |", TWO),
        ("\n\n\t\tMember\tClient\tPosition\n\t\tQRS\tK1\t3\n\t\tQRS\tK2\t-4\n", TWO),
        ("member,client,position,\nQRS,K1,3,\nQRS,K2,-4,", TWO),
        ("member,client,position\nQRS,K1,3,\nQRS,K2,-4,", TWO),
        ("position\n1,250", "/(principal) = 1250"),
        ("hello", "REFUSED line 1|No table"),
    ]);
}

#[test]
fn quotes_never_swallow_rows() {
    check_under(
        "member,client,position,note",
        &[
            ("QRS,K1,3,\"rolled,\nsee file\"\nQRS,K2,x,", "REFUSED line 4"),
            ("QRS,K1,3,\"rolled,\nsee file\"\nQRS,K2,-4,", TWO),
            ("QRS,\"K1,3,\nQRS,K2,x,", "REFUSED line 2: A quote|line 3"),
            ("QRS,\"K1,3,\nQRS,\"K2\",4,", "REFUSED line 2: A quote"),
            ("QRS,\"K1,3,\nQRS,K2\",4,", "REFUSED line 2|quote"),
            ("QRS,K1,3,\"a\nQRS,K2,4,b\"", "REFUSED line 2: A quote"),
        ],
    );
}

#[test]
fn cells_must_be_under_their_headings() {
    check(&[
        ("member,client,position\nQRS,K1,1,250", "REFUSED line 2|4 cells"),
        ("member,client,position,\nQRS,K1,1,250", "REFUSED line 2|4 cells"),
        ("client,position,note\nK1,3,\nK2,1,250,", "REFUSED line 3|4 cells"),
        ("member,client,position\nQRS,K1,3\nQRS;K2;4", "REFUSED line 3|commas"),
        ("member,client,position\nQRS,K1,3\nTUV K2 4", "REFUSED line 3|commas"),
        ("member,client,position\nQRS,K1,3\nQRS,K2", "REFUSED line 3|blank"),
        ("member,client,position\nQRS,K1,3\nQRS", "REFUSED line 3"),
        ("member\tclient\tposition\nQRS\tK1\t3\t\tcheck\nQRS\tK2\t-4\n\t\t\t\t77", TWO),
        ("member,client,position,,\nQRS,K1,3,,check\nQRS,K2,-4,,", TWO),
        ("client,position,size\nK1,3", "/K1 = 3 !short_rows"),
    ]);
}

#[test]
fn headings_under_their_usual_names() {
    check(&[
        ("Net Qty,ACCOUNT_NO,MemberCode\n3,K1,QRS\n-4,K2,QRS", TWO),
        ("Broker,Client name,Client code,No. of contracts\nQRS,Ann,K1,3\nQRS,Ann,K2,-4", TWO),
        ("Clearing member,Trading member,Client,Opening position,Closing position\nZ,QRS,K1,9,3\nZ,QRS,K2,9,-4", TWO),
        ("Member,Client,Position (previous),Position (contracts)\nQRS,K1,9,3\nQRS,K2,9,-4", TWO),
        ("Member,Client,Position,Quantity\nQRS,K1,Long,3\nQRS,K2,Short,4", TWO),
        ("Member,Client,Type,Contracts\nQRS,K1,B,3\nQRS,K2,S,4", TWO),
        ("Member,\"Client\nCode\",Position\nQRS,K1,3\nQRS,K2,-4", TWO),
        ("Member,Client,Position,\n,,Long,Short\nQRS,K1,3,\nQRS,K2,,4", TWO),
        ("Trading,Client,Net\nMember,Code,Position\nQRS,K1,3\nQRS,K2,-4", TWO),
        (
            "Client,Instrument,Lots\nK1,Jun21 SOLQ,3\nK2,Jun21 SOLQ Futures,1",
            "/K1 SOLQ 2021-06 = 3; /K2 SOLQ 2021-06 = 1",
        ),
        ("Client,Instrument,Lots\nK1,SOL CSH CFD RODI,3", "/K1 SOL CSH CFD RODI cfd = 3"),
        ("Client,Instrument,Lots\nK1,SOL CFD,3\nK1,KAP CFD,4", "/K1 KAP CFD cfd = 4; /K1 SOL CFD cfd = 3"),
        ("Client,Instrument,Lots\nK1,Index Future,3\nK2,Equity CFD,4", "/K1 = 3; /K2 cfd = 4"),
        ("Client,Contract,Instrument,Lots\nK1,SOLC,SOL CFD,3", "/K1 SOLC cfd = 3"),
        ("Client,Instrument,Type,Strike,Lots\nK1,SOLQ,Put,9,3", "/K1 SOLQ put 9 = 3"),
        ("Client,Instrument,Type,Strike,Lots\nK1,Option,Put,9,3", "/K1 put 9 = 3"),
        ("Member,Investor ref no,Position\nQRS,K1,3", "QRS/K1 = 3"),
        ("Client's broker,Underlying client,Position\nQRS,K1,3\nQRS,K2,-4", TWO),
        ("Member,Contract holder,Start of day,End of day\nQRS,K1,9,3\nQRS,K2,9,-4", TWO),
        ("Client,Type,Lots\nK1,SingleStockFuture,3\nK2,CfdOnStock,4", "/K1 = 3; /K2 cfd = 4"),
        (
            "Client,Final settlement date,Lots\nK1,2021-06-17,3\nK1,2021-09-16,4",
            "/K1 2021-06-17 = 3; /K1 2021-09-16 = 4",
        ),
        (
            "Client,Contract,Settlement type,Lots\nK1,Jun21 SOLQ,Cash,3\nK2,Jun21 SOLQ,Physical,-1",
            "/K1 SOLQ 2021-06 = 3; /K2 SOLQ 2021-06 = -1",
        ),
        ("Counterparty member,Firm,Client,Position\nTUV,QRS,K1,3\nXYZ,QRS,K2,-4", TWO),
        (
            "Member,Client,Writer/Holder,Lots\nQRS,K1,Holder,3\nQRS,K2,Writer,4",
            "QRS/K1 = 3; QRS/K2 = 4 !column_may_matter ?",
        ),
        ("Client,Contract no,Product,Lots\nK1,CN-00123,SOLQ,3", "/K1 SOLQ = 3"),
        ("Client,Contract,Symbol,Lots\nK1,SOL210617C60,SOL,3", "REFUSED SOL210617C60|strike or an expiry"),
        ("Client,Wurp,Lots\nK1,Future,3\nK2,CFD,-4\nK3,Physical,5", "REFUSED line 4|Physical"),
        ("Client,Underlying quantity\nK1,300", "/K1 = 300 ?"),
        ("Client,Min lot size,Lots\nK1,1,3", "/K1 = 3 !column_may_matter ?"),
        ("Client,Lots,Close date\nK1,3,\nK2,-4,2021-05-03", "/K1 = 3; /K2 = -4 !column_may_matter ?"),
        ("Client,Flag,Quantity\nK1,Short,3", "/K1 = -3"),
        ("Member,Client,Net Open Position\nQRS,K1,3\nQRS,K2,-4", TWO),
        ("Client,Contract,Lots\nK1,Jun21 SOLQ Call 50c,3", "REFUSED line 2|cents"),
        ("Client,Position,Position\nK1,3,4", "REFUSED columns|Both"),
        ("Member,Client,Shares\nQRS,K1,3", "QRS/K1 = 3 ?"),
        ("Member,Client,Value\nQRS,K1,3.5", "REFUSED columns|no position column|Value"),
        ("Who,Whose,Howmany\nQRS,K1,3", "QRS/K1 = 3 ?"),
    ]);
}

#[test]
fn without_a_header() {
    check(&[
        ("QRS,K1,3\nQRS,K2,-4", TWO),
        ("QRS K1 3\nQRS K2 -4", TWO),
        ("Client positions\nQRS;K1;3\nQRS;K2;-4\nTotal;;-1", "QRS/K1 = 3; QRS/K2 = -4 !unknown_lines"),
        ("QRS,,3\nQRS,1002,4", "QRS/(principal) = 3; QRS/1002 = 4"),
        ("QRS,B,3\nQRS,S,4", "QRS/B = 3; QRS/S = 4"),
        ("QRS,K1,SOLQ,3", "QRS/K1 SOLQ = 3 !columns_guessed"),
        ("QRS K1 Jun21 SOLQ Futures 3", "QRS/K1 SOLQ 2021-06 = 3 !columns_guessed"),
        ("QRS,K1,SOLQ,Jun21,put,9,10,3", "QRS/K1 SOLQ 2021-06 put 9 x10 = 3 !columns_guessed ?"),
        ("K1\t3", "/K1 = 3 !columns_guessed ?"),
        ("1,250", "/(principal) = 1250 !columns_guessed ?"),
        ("QRS,K1,#N/A\nTUV,K2,4", "REFUSED line 1|#N/A"),
        ("QRS,K1,3,17", "REFUSED columns|not clear"),
    ]);
}

#[test]
fn aligned_with_spaces() {
    check(&[
        (
            "Member  Client        Contract     Long  Short\n\
             ------  ------------  ----------  -----  -----\n\
             QRS     Karoo Growth  Jun21 SOLQ  1 200\n\
             QRS                   Jun21 SOLQ             4\n\
             Total                             1 200      4",
            "QRS/(principal) SOLQ 2021-06 = -4; QRS/Karoo Growth SOLQ 2021-06 = 1200",
        ),
        ("member client  position\n   QRS     K1         3\n   QRS     K2        -4", TWO),
        ("Member  Position Account  Qty\nQRS     K1                  3\nQRS     K2                 -4", TWO),
        ("Member  Client  Net position\nQRS  K1  3\nQRS  K2  -4", TWO),
        ("member client position\nQRS \"Karoo Growth\" 3", "QRS/Karoo Growth = 3"),
    ]);
}

#[test]
fn single_spaces_from_a_pdf() {
    check_under(
        "Member Client Contract Position",
        &[
            ("QRS K1 17JUN21 SOL PHY 20C 1 200", "QRS/K1 SOL PHY 2021-06-17 call 20 = 1200"),
            (
                "QRS K1 SOLQ 3\nPage 1 of 2\nMember Client Contract Position\nQRS K2 SOLQ 4\nTotal 7",
                "QRS/K1 SOLQ = 3; QRS/K2 SOLQ = 4",
            ),
            ("QRS K1 SOLQ 3\nPrinted 17 June 2021", "QRS/K1 SOLQ = 3"),
            ("QRS K1 SOLQ 3\nQRS Karoo Growth SOLQ 3", "REFUSED line 3|Spaces"),
            ("QRS K1 SOLQ 3\nQRS Jun21 SOLQ 3", "REFUSED line 3|Spaces"),
            ("QRS K1 SOLQ 3\nQRS SOLQ 1 200", "REFUSED line 3|Spaces"),
            ("QRS K1 SOLQ 3\nTUV K2 SOLQ", "REFUSED line 3"),
        ],
    );
    check_under(
        "Client Code Contract Expiry Date Type Strike Price Quantity",
        &[(
            "K1 SOLQ 17 Jun 2021 Future 3\nK2 SOLQ Jun21 Put 9.5 4",
            "/K1 SOLQ 2021-06-17 = 3; /K2 SOLQ 2021-06 put 9.5 = 4 !expiry_month_or_day",
        )],
    );
    check_under(
        "FACTOR = 1.5      TABLE 2\n\n MEMBER CLIENT CURRENT POSITION NEW POSITION POSITION ROUNDED ADDITIONAL CONTRACTS",
        &[
            (
                " QRS K1 3 4.5 4+1 2\n\n QRS K2 4 6.0 6 2\n\n   7  11 4\nAsk the desk if this is not clear.",
                "QRS/K1 = 3; QRS/K2 = 4 !unknown_lines",
            ),
            (" QRS K1 3 4.5 4+1 2\n\n   7  11 4", "REFUSED line 6|total|7"),
        ],
    );
    check(&[("MEMBER CURRENT POSITION NEW POSITION\nQRS 7 10.5", "QRS/(principal) = 7")]);
}

#[test]
fn choices_override_detection() {
    let columns = vec![None, Some(Role::Client), Some(Role::Ignore), Some(Role::Position)];
    check_with(
        &Choices { columns, ..Choices::default() },
        &[
            ("Member,Who,Position,Held\nQRS,K1,9,3\nQRS,K2,9,-4", TWO),
            ("QRS,K1,9,3\nQRS,K2,9,-4", "QRS/K1 = 3; QRS/K2 = -4 !columns_guessed ?"),
        ],
    );
    check_with(
        &Choices { header_row: Some(2), ..Choices::default() },
        &[
            ("TUV,K9,9\nmember,client,position\nQRS,K1,3", "QRS/K1 = 3 !rows_above_header"),
            ("member,client,position", "REFUSED header_row"),
        ],
    );
    check_with(
        &Choices { header_row: Some(0), ..Choices::default() },
        &[("member,client,position\nQRS,K1,3", "REFUSED line 1")],
    );
}

#[test]
fn a_refused_table_still_shows_its_layout() {
    let reading = reading("Book\nClient;Desk;Type;Strike (c);Qty\nK1;a;put;2,5;x\nK2;;put;3;1", Choices::default());
    let Layout { delimiter, header_row, decimal_mark, strikes_in_cents, columns, .. } = reading.layout;
    assert!(reading.book.is_err());
    assert_eq!(
        (delimiter, header_row, decimal_mark, strikes_in_cents),
        ("semicolons", 2, Some(DecimalMark::Comma), true)
    );
    assert_eq!((&*columns[0].heading, columns[0].role), ("Client", Role::Client));
    assert_eq!(columns[0].samples, ["K1", "K2"]);
    assert_eq!(columns[1].role, Role::Ignore);
}
