//! Reports made from a link's terms and a table, as a user would make them.

mod arrange;
mod prose;
mod why;

use std::sync::Arc;

use super::Report;
use crate::scenario::link::Link;

pub fn report(terms: &str, table: &str) -> Arc<Report> {
    let mut document = Link::parse(&format!("v=1&{terms}")).unwrap().open(&[]).unwrap();
    document.replace_table(table.to_owned());
    Report::of(&document).unwrap_or_else(|problems| panic!("{problems:?} in\n{table}"))
}
