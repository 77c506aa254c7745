//! The worked example of the first visit: the terms of notice 212/2018, with a made-up close and book.

use std::sync::Arc;

use crate::scenario::Document;

const NAME: &str = "Worked example";
const TERMS: [(&str, &str); 8] = [
    ("kind", "rights"),
    ("name", NAME),
    ("underlying", "AEG"),
    ("new", "1199.98772"),
    ("held", "100"),
    ("price", "0.10"),
    ("spot", "0.40"),
    ("close_made_up", "true"),
];
const BOOK: &str = "\
Member,Client,Contract,Type,Strike,Position
ABC,C01,Jun18 AEGQ,Future,,10
ABC,C02,Jun18 AEGQ,Future,,-25
ABC,C01,Jun18 AEGQ,Call,0.50,4
ABC,C03,AEG CFD,CFD,,150
ABC,C04,AEG CFD,CFD,,35
ABC,C05,AEG CFD,CFD,,9
";

pub fn document() -> Document {
    let entries = TERMS.iter().map(|&(key, text)| (key.to_owned(), text.to_owned())).collect();
    Document { entries, positions: Arc::new(BOOK.to_owned()) }
}

pub fn has_terms(document: &Document) -> bool {
    document.get("name") == NAME
}

pub fn has_book(document: &Document) -> bool {
    *document.positions == BOOK
}

pub fn without_book(document: Document) -> Document {
    if has_book(&document) { document.with_table_of(&Document::default()) } else { document }
}
