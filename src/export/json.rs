//! Results and scenarios as JSON. Decimals are strings, so that no reader turns them into floats.

use std::sync::Arc;

use super::Pieces;
use crate::engine::exact;
use crate::report::views::{self, Reconciled};
use crate::report::{Cell, Column, Remark, Report, Table};
use crate::scenario::json::{escaped, string};
use crate::scenario::{Document, VERSION};
use crate::words;

/// Of the views that grow with the book, only `after` and those in `also` are written.
pub fn result_json(document: &Document, report: &Arc<Report>, also: &[&str]) -> Pieces {
    let factor = report.outcome.factor().map(|factor| string(&exact::fixed(factor, words::factor_decimals(factor))));
    let mut json = Object::new();
    json.member("event", &document.event_json());
    json.member("settings", &document.settings_json());
    json.member("summary", &string(&report.answer()));
    json.member("factor", factor.as_deref().unwrap_or("null"));
    json.table("working", &views::working(report));
    json.remarks("warnings", &report.warnings());
    json.remarks("assumptions", &report.assumptions());
    json.remarks("notes", &report.notes());
    for view in views::ALL.iter().filter(|view| !view.long || view.key == "after" || also.contains(&view.key)) {
        json.table(view.key, &(view.build)(report));
    }
    json.end()
}

pub fn reconciliation_json(reconciled: &Reconciled) -> Pieces {
    let mut json = Object::new();
    json.member("summary", &string(&reconciled.summary));
    json.member("agreed", &reconciled.agreed.to_string());
    json.table("breaks", &reconciled.breaks);
    json.end()
}

/// The text of `Document::to_json`.
pub fn scenario_json(document: &Document) -> Pieces {
    const BYTES: usize = 100_000;
    let (start, positions, end) = document.json_around_positions();
    let mut json = Pieces::default();
    json.text(start);
    for at in (0..positions.len()).step_by(BYTES) {
        let piece = positions.floor_char_boundary(at)..positions.floor_char_boundary(at + BYTES);
        let positions = document.positions.clone();
        json.0.push(Box::new(move || escaped(positions.get(piece.clone()).unwrap_or_default())));
    }
    json.text(end.to_owned());
    json
}

struct Object(Pieces);

impl Object {
    fn new() -> Self {
        let mut pieces = Pieces::default();
        pieces.text(format!("{{\n  \"version\": {VERSION}"));
        Self(pieces)
    }

    fn member(&mut self, key: &str, json: &str) {
        self.0.text(format!(",\n  \"{key}\": {json}"));
    }

    fn remarks(&mut self, key: &str, remarks: &[Remark]) {
        let rows = remarks.iter().map(|remark| vec![remark.code.to_owned(), remark.message.clone()]);
        let columns = ["code", "message"].map(|key| Column::text(key, key));
        self.table(key, &Table::of_text("", "", &columns, rows.collect()));
    }

    fn table(&mut self, key: &str, table: &Table) {
        self.member(key, "[");
        self.0.rows(table, |table, rows| {
            let mut json = String::new();
            for index in rows {
                json += if index == 0 { "\n    {" } else { ",\n    {" };
                table.row(index, &mut |row| {
                    for (at, (column, cell)) in table.columns.iter().zip(row.cells).enumerate() {
                        json.extend([if at == 0 { "\"" } else { ", \"" }, column.key, "\": ", &value(cell)]);
                    }
                });
                json.push('}');
            }
            json
        });
        self.0.text(if table.len == 0 { "]" } else { "\n  ]" }.to_owned());
    }

    fn end(mut self) -> Pieces {
        self.0.text("\n}\n".to_owned());
        self.0
    }
}

fn value(cell: &Cell<'_>) -> String {
    match cell.plain() {
        text if text.is_empty() => "null".to_owned(),
        count if matches!(cell, Cell::Count(_) | Cell::Change(_)) => count,
        text => string(&text),
    }
}
