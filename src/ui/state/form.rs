//! A document as a set of controls sees it.

use leptos::prelude::*;

use super::example;
use super::history::{Control, History, Side};
use crate::problem::{Place, Problem};
use crate::scenario::{Document, fields};

#[derive(Clone, Copy)]
pub struct Form {
    /// The start of its controls' ids.
    name: &'static str,
    pub document: RwSignal<Document>,
    pub problems: Signal<Vec<Problem>>,
    /// A form that only prepares an entry has none.
    history: Option<(History, Side)>,
    touched: RwSignal<Vec<String>>,
    /// The close that was entered, while a made-up one stands in its place.
    pub real_close: RwSignal<Option<String>>,
    /// The terms that were entered for each other kind of event.
    shelved: StoredValue<Vec<Document>>,
}

impl Form {
    pub fn new(name: &'static str, document: RwSignal<Document>, problems: Signal<Vec<Problem>>) -> Self {
        Self {
            name,
            document,
            problems,
            history: None,
            touched: RwSignal::default(),
            real_close: RwSignal::default(),
            shelved: StoredValue::default(),
        }
    }

    pub fn recorded_in(self, history: History, side: Side) -> Self {
        Self { history: Some((history, side)), ..self }
    }

    pub fn side(self) -> Option<Side> {
        self.history.map(|(_, side)| side)
    }

    pub fn id(self, key: &str) -> String {
        format!("{}-{}", self.name, key.replace(' ', "_"))
    }

    pub fn text(self, key: &str) -> String {
        self.document.read().get(key).to_owned()
    }

    /// Whether it has all the terms of `event`.
    pub fn holds(self, event: &Document) -> bool {
        let document = self.document.read();
        event.entries.iter().all(|entry| document.entries.contains(entry))
    }

    /// One step that can be undone, made at the control for `key`.
    pub fn change(self, key: &str, change: impl FnOnce(&mut Document)) {
        if let Some((history, side)) = self.history {
            history.record(Some(Control { side, key: key.to_owned() }));
        }
        change(&mut self.document.write());
    }

    /// What a user has chosen with a click.
    pub fn choose(self, key: &str, text: &str) {
        self.change(key, |document| self.put(document, key, text));
    }

    /// What a user has typed.
    pub fn enter(self, key: &str, text: &str) {
        self.record_typing(key);
        self.put(&mut self.document.write(), key, text);
    }

    /// A close to try the event with, which every result then calls made up.
    pub fn try_close(self, close: &str) {
        let Some(key) = self.document.read_untracked().close_key() else { return };
        self.record_typing(&key);
        let mut document = self.document.write();
        if document.get(fields::CLOSE_MADE_UP.key) != "true" {
            self.real_close.set(Some(document.get(&key).to_owned()).filter(|text| !text.trim().is_empty()));
        }
        document.set(&key, close);
        document.set(fields::CLOSE_MADE_UP.key, "true");
    }

    /// "New shares" means another thing in each kind, so terms do not carry over. They come back with their kind.
    pub fn change_kind(self, kind: &str) {
        self.change("kind", |document| {
            if example::has_terms(document) {
                *document = Document::default().with_table_of(&example::without_book(document.clone()));
            }
            let mut shelved = self.shelved.write_value();
            shelved.push(document.take_terms_of(0));
            match shelved.iter().rposition(|terms| terms.get("kind") == kind) {
                Some(at) => document.entries.extend(shelved.remove(at).entries),
                None => document.set("kind", kind),
            }
        });
        self.forget_touches();
        self.real_close.set(None);
    }

    pub fn reset(self, document: Document) {
        self.shelved.set_value(Vec::new());
        self.forget_touches();
        self.real_close.set(None);
        self.document.set(document);
    }

    /// Empty fields are pending again.
    pub fn forget_touches(self) {
        self.touched.set(Vec::new());
    }

    /// An empty field is only pending until it has been touched.
    pub fn is_error(self, problem: &Problem) -> bool {
        !problem.pending || matches!(&problem.place, Place::Field(key) if self.touched.read().contains(key))
    }

    pub fn problem_at(self, key: &str) -> Option<Problem> {
        self.problems.read().iter().find(|problem| matches!(&problem.place, Place::Field(at) if at == key)).cloned()
    }

    fn record_typing(self, key: &str) {
        if let Some((history, side)) = self.history {
            history.record_typing(Control { side, key: key.to_owned() });
        }
    }

    fn put(self, document: &mut Document, key: &str, text: &str) {
        if !text.is_empty() || !document.get(key).is_empty() {
            self.touched.maybe_update(|touched| {
                let is_new = !touched.iter().any(|touched| touched == key);
                touched.extend(is_new.then(|| key.to_owned()));
                is_new
            });
        }
        if document.close_key().is_some_and(|close| close == key) {
            document.set_list(fields::CLOSE_MADE_UP.key, &[]);
            self.real_close.set(None);
        }
        example::give_way(document, key);
        document.set(key, text);
    }
}
