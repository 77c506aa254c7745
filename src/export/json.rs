//! Results and scenarios as JSON. Decimals are strings, so that no reader turns them into floats.
//!
//! serde_json writes every value. Only the outermost brackets are put in here, so that a long table can be in pieces.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Serialize, Serializer};

use super::Pieces;
use crate::engine::exact;
use crate::report::views::{self, Reconciled};
use crate::report::{Cell, Column, Remark, Report, Table};
use crate::scenario::{Document, VERSION, json};
use crate::table::Question;
use crate::words;

/// Of the views that grow with the book, only `after`, the event's own and those in `also` are written.
pub fn result_json(document: &Document, report: &Arc<Report>, also: &[&str]) -> Pieces {
    let outcome = &report.outcome;
    let mut result = Object::new();
    result.member("event", &document.event_json(0));
    if document.events() > 1 {
        result.member("then", &document.later_events_json());
    }
    result.member("settings", &document.settings_json());
    result.member("summary", &report.answer());
    result.member("scope", &Some(report.scope()).filter(|scope| !scope.is_empty()));
    result.member("factor", &outcome.factor().map(|factor| exact::fixed(factor, words::factor_decimals(factor))));
    result.table("working", &views::working(report));
    result.remarks("warnings", &report.warnings());
    result.list("questions", &report.questions().iter().map(Asked::of).collect::<Vec<_>>());
    if let Some(decision) = report.decision() {
        result.member("decision", &decision.message);
    }
    result.remarks("assumptions", &report.assumptions());
    result.remarks("notes", &report.notes());
    for view in views::ALL {
        let usual = view.key == "after" || view.is_own(report) || (!view.long && view.only_for.is_none());
        match view.key {
            _ if !usual && !also.contains(&view.key) => (),
            "deliverables" => result.list(view.key, &baskets(report)),
            _ => result.table(view.key, &(view.build)(report)),
        }
    }
    result.end()
}

pub fn reconciliation_json(reconciled: &Reconciled) -> Pieces {
    let mut result = Object::new();
    result.member("summary", &reconciled.summary);
    result.member("agreed", &reconciled.agreed);
    result.remarks("warnings", &reconciled.warnings);
    result.table("breaks", &reconciled.breaks);
    result.end()
}

/// The text of `Document::to_json`.
pub fn scenario_json(document: &Document) -> Pieces {
    const BYTES: usize = 100_000;
    let (mut pieces, mut start) = (Pieces::default(), document.json_with_positions(""));
    // The table goes before the file's last quotation mark.
    let end = start.split_off(start.rfind('"').unwrap_or(0));
    pieces.text(start);
    let length = if document.has_positions() { document.positions.len() } else { 0 };
    for at in (0..length).step_by(BYTES) {
        let positions = document.positions.clone();
        pieces.0.push(Box::new(move || {
            let quoted =
                json::line(&&positions[positions.floor_char_boundary(at)..positions.floor_char_boundary(at + BYTES)]);
            quoted.strip_prefix('"').and_then(|text| text.strip_suffix('"')).unwrap_or_default().to_owned()
        }));
    }
    pieces.text(end);
    pieces
}

#[derive(Serialize)]
struct Basket<'a> {
    size: String,
    parts: Vec<Part<'a>>,
}

#[derive(Serialize)]
struct Part<'a> {
    underlying: Option<&'a str>,
    shares: String,
}

fn baskets(report: &Report) -> Vec<Basket<'_>> {
    let baskets = report.outcome.baskets.iter().map(|basket| {
        let parts = basket.parts.iter().map(|(code, shares)| Part {
            underlying: Some(code.as_str()).filter(|code| !code.is_empty()),
            shares: shares.to_string(),
        });
        Basket { size: basket.size.to_string(), parts: parts.collect() }
    });
    baskets.collect()
}

#[derive(Serialize)]
struct Said<'a> {
    code: &'a str,
    message: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    field: Option<&'a str>,
}

#[derive(Serialize)]
struct Asked<'a> {
    message: &'a str,
    answers: Vec<Answered<'a>>,
}

#[derive(Serialize)]
struct Answered<'a> {
    label: &'a str,
    /// As `--set` takes them: a list has commas between its items.
    settings: BTreeMap<&'a str, String>,
    sheets: &'a [String],
}

impl<'a> Asked<'a> {
    fn of(question: &'a Question) -> Self {
        let answers = question.answers.iter().map(|answer| {
            let mut settings = BTreeMap::<_, String>::new();
            for (key, item) in &answer.settings {
                settings.entry(key.as_str()).and_modify(|list| *list += &format!(",{item}")).or_insert(item.clone());
            }
            Answered { label: &answer.label, settings, sheets: &answer.sheets }
        });
        Self { message: &question.message, answers: answers.collect() }
    }
}

struct Record<'a>(&'a [Column], &'a [Cell<'a>]);

impl Serialize for Record<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|column| column.key).zip(self.1))
    }
}

impl Serialize for Cell<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match *self {
            Self::Count(count) | Self::Change(count) => serializer.serialize_i64(count),
            _ => Some(self.plain()).filter(|text| !text.is_empty()).serialize(serializer),
        }
    }
}

/// An object with a line for each member, and for each item of a list.
struct Object(Pieces);

impl Object {
    fn new() -> Self {
        let mut pieces = Pieces::default();
        pieces.text(format!("{{\n  \"version\": {VERSION}"));
        Self(pieces)
    }

    fn member(&mut self, key: &str, value: &impl Serialize) {
        self.0.text(format!(",\n  \"{key}\": {}", json::line(value)));
    }

    fn remarks(&mut self, key: &str, remarks: &[Remark]) {
        let said =
            remarks.iter().map(|Remark { code, message, field }| Said { code, message, field: field.as_deref() });
        self.list(key, &said.collect::<Vec<_>>());
    }

    fn list(&mut self, key: &str, items: &[impl Serialize]) {
        let lines = items.iter().enumerate().map(|(index, value)| item(index, value)).collect();
        self.between_brackets(key, items.len(), |pieces| pieces.text(lines));
    }

    fn table(&mut self, key: &str, table: &Table) {
        self.between_brackets(key, table.len, |pieces| {
            pieces.rows(table, |table, rows| {
                let mut lines = String::new();
                for index in rows {
                    table.row(index, &mut |row| lines += &item(index, &Record(&table.columns, row.cells)));
                }
                lines
            });
        });
    }

    fn between_brackets(&mut self, key: &str, len: usize, items: impl FnOnce(&mut Pieces)) {
        self.0.text(format!(",\n  \"{key}\": ["));
        items(&mut self.0);
        self.0.text(if len == 0 { "]" } else { "\n  ]" }.to_owned());
    }

    fn end(mut self) -> Pieces {
        self.0.text("\n}\n".to_owned());
        self.0
    }
}

fn item(index: usize, value: &impl Serialize) -> String {
    [if index == 0 { "\n    " } else { ",\n    " }, &json::line(value)].concat()
}
