//! Scenarios that come from outside: by link, or as a file.

use leptos::prelude::window;
use leptos::task::spawn_local;
use web_sys::File;

use super::{State, blank, example, is_same};
use crate::problem::{Checked, Problem};
use crate::scenario::link::Link;
use crate::scenario::published::Published;
use crate::scenario::{Document, published};
use crate::table::{self, Source};
use crate::ui::browser::{self, files};
use crate::ui::view::listen;

/// While there is one, no figures show: they would be taken for the link's.
pub enum Arrival {
    /// The link names a published event, and the list has not come yet.
    Fetching,
    Refused(&'static str, Vec<Problem>),
    /// It would replace somebody's work.
    Offered(&'static str, Document),
}

/// What `events.json` holds.
#[derive(Default)]
pub struct Listing {
    pub is_fetched: bool,
    pub events: Vec<Published>,
    pub faults: Vec<Problem>,
}

impl State {
    pub(super) fn follow_links(&'static self) {
        self.open_link();
        listen(&window(), "hashchange", move |_| self.open_link());
        spawn_local(async move {
            let missing = || (Vec::new(), vec![Problem::whole("The file could not be fetched.")]);
            let text = browser::fetch_text("events.json").await;
            let (events, faults) = text.map_or_else(missing, |text| published::read(&text));
            self.published.set(Listing { is_fetched: true, events, faults });
            if matches!(*self.arrival.peek(), Some(Arrival::Fetching)) {
                self.open_link();
            }
        });
    }

    fn open_link(&self) {
        let (_, fragment) = browser::address();
        if fragment.len() < 2 {
            return self.arrival.set(None);
        }
        let published = self.published.peek();
        match Link::parse(&fragment) {
            Ok(link) if link.event.is_some() && !published.is_fetched => self.arrival.set(Some(Arrival::Fetching)),
            Ok(link) => self.receive("link", link.open(&published.events)),
            Err(problem) => self.receive("link", Err(vec![problem])),
        }
    }

    pub fn open_file(&'static self, file: File) {
        spawn_local(async move {
            let document = match files::read(&file).await.and_then(|bytes| table::decode(bytes.to_vec())) {
                Ok(Source::Text(json)) => Document::from_json(&json),
                Ok(Source::Workbook(_)) => {
                    Err(vec![Problem::whole("This is a workbook. Open it under Positions instead.")])
                }
                Err(problem) => Err(vec![problem]),
            };
            self.receive("file", document);
        });
    }

    fn receive(&self, source: &'static str, document: Checked<Document>) {
        match document {
            Ok(document) if self.holds_work() && !is_same(&document, &self.form.document.peek()) => {
                self.arrival.set(Some(Arrival::Offered(source, document)));
            }
            Ok(document) => self.accept(document),
            Err(problems) => {
                if is_same(&self.form.document.peek(), &example::document()) {
                    self.form.reset(blank());
                }
                self.arrival.set(Some(Arrival::Refused(source, problems)));
            }
        }
    }

    pub fn accept(&self, document: Document) {
        self.replace(document.clone(), "The new scenario is open.");
        self.opened.set(document);
    }

    /// The link leaves the address, where it would go stale as the user types and keep positions in the history.
    pub fn dismiss_arrival(&self) {
        self.arrival.set(None);
        browser::drop_fragment();
    }
}
