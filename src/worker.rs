//! Workbooks for the page. Their code outweighs all the rest, so it runs in a worker that is fetched on first use.
//!
//! ```text
//! ["read", bytes, sheet?]                -> [text, chosen sheet, every sheet...]
//! ["write", scenario, booked scenario?]  -> [bytes]
//! ```

use js_sys::{Array, Uint8Array};
use wasm_bindgen::JsValue;

use crate::problem::Checked;
use crate::report::Report;
use crate::report::views::Reconciled;
use crate::scenario::Document;
use crate::{export, table};

/// Answers one message from the page, or says why not.
pub fn answer(request: &Array) -> Result<Array, String> {
    let text = |index| request.get(index).as_string();
    let answer = match text(0).as_deref() {
        Some("read") => read(&Uint8Array::from(request.get(1)).to_vec(), text(2).as_deref()),
        _ => write(&text(1).unwrap_or_default(), text(2).as_deref()),
    };
    answer.map_err(|problems| problems.first().map(ToString::to_string).unwrap_or_default())
}

fn read(bytes: &[u8], sheet: Option<&str>) -> Checked<Array> {
    let sheet = table::workbook::read(bytes, sheet).map_err(|problem| vec![problem])?;
    Ok([sheet.text, sheet.names.get(sheet.chosen).cloned().unwrap_or_default()]
        .into_iter()
        .chain(sheet.names)
        .map(JsValue::from)
        .collect())
}

fn write(scenario: &str, booked: Option<&str>) -> Checked<Array> {
    let report = Report::of(&Document::from_json(scenario)?)?;
    let reconcile =
        |booked: Document| Reconciled::new(&report, &table::read(booked.positions.clone(), booked.choices()));
    let reconciled = booked.map(|booked| reconcile(Document::from_json(booked)?)).transpose()?;
    let bytes = export::workbook::write(&report, reconciled.as_ref().map(|reconciled| &reconciled.breaks));
    Ok(Array::of1(&Uint8Array::from(&bytes.map_err(|problem| vec![problem])?[..])))
}
