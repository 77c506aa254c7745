//! A document as a set of controls sees it.

use super::example;
use crate::notice::Finding;
use crate::problem::{Place, Problem};
use crate::scenario::{Document, fields};
use crate::ui::view::{Memo, Signal};

#[derive(Clone, Copy)]
pub struct Form {
    /// The start of its controls' ids.
    name: &'static str,
    pub document: Signal<Document>,
    pub problems: Memo<Vec<Problem>>,
    touched: Signal<Vec<String>>,
    /// The close that was entered, while a made-up one stands in its place.
    pub real_close: Signal<Option<String>>,
    /// The terms that were entered for each other kind of event.
    shelved: Signal<Vec<Document>>,
    /// The words of a notice that terms were read from.
    pub findings: Signal<Vec<Finding>>,
}

impl Form {
    pub fn new(name: &'static str, document: Signal<Document>, problems: Memo<Vec<Problem>>) -> Self {
        Self {
            name,
            document,
            problems,
            touched: Signal::new(Vec::new()),
            real_close: Signal::new(None),
            shelved: Signal::new(Vec::new()),
            findings: Signal::new(Vec::new()),
        }
    }

    pub fn id(self, key: &str) -> String {
        format!("{}-{}", self.name, key.replace(' ', "_"))
    }

    pub fn text(self, key: &str) -> String {
        self.document.get().get(key).to_owned()
    }

    /// Whether it has all the terms of `event`.
    pub fn holds(self, event: &Document) -> bool {
        let document = self.document.get();
        event.entries.iter().all(|entry| document.entries.contains(entry))
    }

    /// What a user has typed or chosen.
    pub fn enter(self, key: &str, text: &str) {
        if !self.touched.peek().iter().any(|touched| touched == key) {
            self.touched.update(|touched| touched.push(key.to_owned()));
        }
        let mut document = self.document.copy();
        if document.kind().is_some_and(|kind| kind.close == key) {
            document.set_list(fields::CLOSE_MADE_UP.key, &[]);
            self.real_close.set(None);
        } else if key == fields::UNDERLYING.key && example::has_terms(&document) {
            document.set_list("name", &[]);
        }
        document.set(key, text);
        self.document.set(document);
    }

    /// A close to try the event with, which every result then calls made up.
    pub fn try_close(self, close: &str) {
        let mut document = self.document.copy();
        if let Some(kind) = document.kind() {
            if document.get(fields::CLOSE_MADE_UP.key) != "true" {
                self.real_close.set(Some(document.get(kind.close).to_owned()).filter(|text| !text.trim().is_empty()));
            }
            document.set(kind.close, close);
            document.set(fields::CLOSE_MADE_UP.key, "true");
            self.document.set(document);
        }
    }

    pub fn reset(self, document: Document) {
        self.shelved.set(Vec::new());
        self.start_afresh(document);
    }

    /// "New shares" means another thing in each kind, so terms do not carry over. They come back with their kind.
    pub fn change_kind(self, kind: &str) {
        let (mut document, mut shelved) = (self.document.copy(), self.shelved.copy());
        shelved.push(document.take_terms());
        match shelved.iter().rposition(|terms| terms.get("kind") == kind) {
            Some(at) => document.entries.extend(shelved.remove(at).entries),
            None => document.set("kind", kind),
        }
        self.shelved.set(shelved);
        self.start_afresh(document);
    }

    pub fn remove_leg(self, leg: usize) {
        self.touched.set(Vec::new());
        self.document.update(|document| document.remove_leg(leg));
    }

    fn start_afresh(self, document: Document) {
        self.touched.set(Vec::new());
        self.real_close.set(None);
        self.document.set(document);
    }

    /// An empty field is only pending until it has been touched.
    pub fn is_error(self, problem: &Problem) -> bool {
        !problem.pending || matches!(&problem.place, Place::Field(key) if self.touched.get().contains(key))
    }

    /// The first problem at a field whose key passes the test.
    pub fn problem(self, is_key: &dyn Fn(&str) -> bool) -> Option<Problem> {
        self.problems.get().iter().find(|problem| matches!(&problem.place, Place::Field(key) if is_key(key))).cloned()
    }
}
