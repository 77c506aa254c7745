//! A document as a set of controls sees it.

use std::sync::Arc;

use leptos::prelude::*;

use super::example;
use crate::problem::{Place, Problem};
use crate::scenario::{Document, fields};

#[derive(Clone, Copy)]
pub struct Form {
    /// The start of its controls' ids.
    name: &'static str,
    pub document: RwSignal<Document>,
    pub problems: Memo<Arc<[Problem]>>,
    touched: RwSignal<Vec<String>>,
    /// The close that was entered, while a made-up one stands in its place.
    pub real_close: RwSignal<Option<String>>,
    /// The terms that were entered for each other kind of event.
    shelved: StoredValue<Vec<Document>>,
}

impl Form {
    pub fn new(name: &'static str, document: RwSignal<Document>, problems: Memo<Arc<[Problem]>>) -> Self {
        Self {
            name,
            document,
            problems,
            touched: RwSignal::default(),
            real_close: RwSignal::new(None),
            shelved: StoredValue::default(),
        }
    }

    pub fn id(self, key: &str) -> String {
        format!("{}-{}", self.name, key.replace(' ', "_"))
    }

    pub fn text(self, key: &str) -> String {
        self.document.read().get(key).to_owned()
    }

    /// What a user has typed or chosen.
    pub fn enter(self, key: &str, text: &str) {
        if !self.touched.read_untracked().iter().any(|touched| touched == key) {
            self.touched.write().push(key.to_owned());
        }
        let mut document = self.document.write();
        if document.kind().is_some_and(|kind| kind.close == key) {
            document.set_list(fields::CLOSE_MADE_UP.key, &[]);
            self.real_close.set(None);
        } else if key == fields::UNDERLYING.key && example::has_terms(&document) {
            document.set_list("name", &[]);
        }
        document.set(key, text);
    }

    /// A close to try the event with, which every result then calls made up.
    pub fn try_close(self, close: &str) {
        let mut document = self.document.write();
        if let Some(kind) = document.kind() {
            if document.get(fields::CLOSE_MADE_UP.key) != "true" {
                self.real_close.set(Some(document.get(kind.close).to_owned()).filter(|text| !text.trim().is_empty()));
            }
            document.set(kind.close, close);
            document.set(fields::CLOSE_MADE_UP.key, "true");
        }
    }

    pub fn reset(self, document: Document) {
        self.shelved.set_value(Vec::new());
        self.start_afresh(document);
    }

    /// "New shares" means another thing in each kind, so terms do not carry over. They come back with their kind.
    pub fn change_kind(self, kind: &str) {
        let (mut document, mut shelved) = (self.document.get_untracked(), self.shelved.write_value());
        shelved.push(document.take_terms());
        match shelved.iter().rposition(|terms| terms.get("kind") == kind) {
            Some(at) => document.entries.extend(shelved.remove(at).entries),
            None => document.set("kind", kind),
        }
        self.start_afresh(document);
    }

    pub fn remove_leg(self, leg: usize) {
        self.touched.set(Vec::new());
        self.document.write().remove_leg(leg);
    }

    fn start_afresh(self, document: Document) {
        self.touched.set(Vec::new());
        self.real_close.set(None);
        self.document.set(document);
    }

    /// An empty field is only pending until it has been touched.
    pub fn is_error(self, problem: &Problem) -> bool {
        !problem.pending || matches!(&problem.place, Place::Field(key) if self.touched.read().contains(key))
    }

    /// The first problem at a field whose key passes the test.
    pub fn problem(self, is_key: &dyn Fn(&str) -> bool) -> Option<Problem> {
        self.problems.read().iter().find(|problem| matches!(&problem.place, Place::Field(key) if is_key(key))).cloned()
    }
}
