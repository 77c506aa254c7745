//! The program that reads and writes workbooks.

use wasm_bindgen::{JsError, JsValue};

use super::protocol::{Answer, Message, Request};
use super::server::{misdirected, serve};
use crate::problem::Checked;
use crate::report::Report;
use crate::report::views::Reconciled;
use crate::scenario::Document;
use crate::{export, table};

/// Answers one message from the page.
pub fn answer(data: &JsValue) -> Result<(), JsError> {
    serve(data, |request, file, _progress| match request {
        Request::ReadWorkbook { sheets } => Ok(Message::new(Answer::Sheets(table::workbook::read(file, &sheets)?))),
        Request::WriteWorkbook { scenario, booked } => write(&scenario, booked.as_deref()),
        Request::ReadNotice { .. } | Request::ReadNoticePdf => Err(misdirected()),
    })
}

fn write(scenario: &str, booked: Option<&str>) -> Checked<Message<Answer>> {
    let report = Report::of(&Document::from_json(scenario)?)?;
    let reconcile =
        |booked: Document| Reconciled::new(&report, &table::read(booked.positions.clone(), booked.choices()));
    let reconciled = booked.map(|booked| reconcile(Document::from_json(booked)?)).transpose()?;
    let bytes = export::workbook::write(&report, reconciled.as_ref().map(|reconciled| &reconciled.breaks))?;
    Ok(Message::with_file(Answer::File, bytes.as_slice().into()))
}
