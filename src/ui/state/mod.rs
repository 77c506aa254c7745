//! What the page holds, and what follows from it.

pub mod example;
mod form;
mod intake;
mod memory;
mod opening;
mod undo;
mod warm_up;

use std::sync::Arc;

use leptos::prelude::*;

use super::browser::{self, slices::Progress};
use crate::import::DecimalMark;
use crate::import::notice::Finding;
use crate::problem::{Checked, Problem};
use crate::report::Report;
use crate::report::views::Reconciled;
use crate::scenario::published::Published;
use crate::scenario::{Document, fields};
pub use form::Form;
pub use intake::{FileState, Intake};
pub use opening::Arrival;
use undo::{Message, Undo};

#[derive(Clone)]
pub enum Answer<T> {
    /// Why there are no figures yet, and how far the work has come if that is known.
    Waiting(&'static str, Option<u32>),
    Wrong(Arc<[Problem]>),
    Ready(T),
}

impl<T> Answer<T> {
    pub fn ready(self) -> Option<T> {
        if let Self::Ready(value) = self { Some(value) } else { None }
    }

    pub fn problems(&self) -> Arc<[Problem]> {
        if let Self::Wrong(problems) = self { problems.clone() } else { Arc::default() }
    }

    fn of(checked: Checked<T>) -> Self {
        checked.map_or_else(|problems| Self::Wrong(problems.into()), Self::Ready)
    }
}

#[derive(Clone, Copy)]
pub struct State {
    pub form: Form,
    pub positions: Intake,
    pub answer: Memo<Answer<Arc<Report>>>,
    /// What the exchange booked on the ex-date.
    pub booked: Intake,
    pub reconciled: Memo<Answer<Reconciled>>,
    /// `None` until `events.json` has been fetched.
    pub published: RwSignal<Option<(Vec<Published>, Vec<Problem>)>>,
    /// The words of a notice that terms were read from.
    pub findings: RwSignal<Vec<Finding>>,
    pub arrival: RwSignal<Option<Arrival>>,
    pub message: RwSignal<Option<Message>>,
    /// The decimal mark of copies and CSV files.
    pub export_mark: RwSignal<DecimalMark>,
    undo: Undo,
    /// The scenario as it was last opened. While it is still that, there is no work to lose.
    opened: StoredValue<Document>,
}

impl State {
    pub fn get() -> Self {
        expect_context()
    }

    pub fn start() -> Self {
        let message = RwSignal::new(None);
        let document = memory::kept("scenario", example::document(), message);
        let booked_table = memory::kept("booked", blank(), message);
        let (arrival, undo) = (RwSignal::new(None), Undo::new([document, booked_table], message));

        let positions = Intake::new(document, Signal::derive(move || document.read().choices()), undo);
        let answer = fresh(move || match arrival.read().as_ref() {
            Some(Arrival::Fetching) => Answer::Waiting("Opening the link.", None),
            Some(_) => Answer::Waiting("No figures are shown until the message above is answered.", None),
            None => answered(positions, &|reading| Answer::of(Report::new(&document.read(), reading))),
        });
        let booked_choices = move || document.get().with_table_of(&booked_table.read()).choices();
        let booked = Intake::new(booked_table, Signal::derive(booked_choices), undo);
        let reconciled = fresh(move || {
            answered(booked, &|reading| match (answer.get().ready(), &reading.book) {
                (_, Err(problems)) => Answer::Wrong(problems[..].into()),
                (Some(report), _) if booked_table.read().has_positions() => {
                    Answer::of(Reconciled::new(&report, reading))
                }
                _ => Answer::Waiting("", None),
            })
        });

        let state = Self {
            form: Form::new("field", document, Memo::new(move |_| answer.read().problems())),
            positions,
            answer,
            booked,
            reconciled,
            published: RwSignal::new(None),
            findings: RwSignal::default(),
            arrival,
            message,
            export_mark: RwSignal::new(browser::local_decimal_mark()),
            undo,
            opened: StoredValue::new(example::document()),
        };
        state.follow_links();
        warm_up::start();
        state
    }

    pub fn report(self) -> Option<Arc<Report>> {
        self.answer.get().ready()
    }

    pub fn say(self, text: impl Into<String>) {
        self.message.set(Some(Message { text: text.into(), undo: None }));
    }

    /// Puts another scenario in place of the whole. What was booked for the old event goes with it.
    pub fn replace(self, document: Document, what_happened: &str) {
        self.undo.offer(what_happened);
        self.booked.file.set(FileState::None);
        self.booked.document.set(blank());
        if document.positions != self.form.document.read_untracked().positions {
            self.positions.file.set(FileState::None);
        }
        self.findings.set(Vec::new());
        self.dismiss_arrival();
        self.opened.set_value(document.clone().with_table_of(&Document::default()));
        self.form.reset(document);
    }

    pub fn restore(self, [document, booked]: [Document; 2]) {
        self.replace(document, "That is undone.");
        self.booked.document.set(booked);
        self.opened.set_value(blank());
    }

    /// Takes the terms of another event, and keeps the user's own book with all that describes it.
    pub fn use_event(self, event: Document, what_happened: &str) {
        let mine = example::without_book(self.form.document.get_untracked());
        let mut document = event.with_table_of(&mine);
        for field in [fields::DEFAULT_SIZE, fields::DEFAULT_INSTRUMENT] {
            if document.get(field.key).is_empty() {
                document.set_list(field.key, &mine.list(field.key).collect::<Vec<_>>());
            }
        }
        self.replace(document, what_happened);
    }

    fn holds_work(self) -> bool {
        let document = self.form.document.read_untracked();
        let is_untouched = is_same(&document, &self.opened.read_value()) || is_same(&document, &blank());
        !is_untouched || self.booked.document.read_untracked().has_positions()
    }
}

/// Whether two scenarios would be saved alike.
fn is_same(one: &Document, other: &Document) -> bool {
    one.positions == other.positions && memory::terms_json(one) == memory::terms_json(other)
}

pub fn blank() -> Document {
    let mut document = Document::default();
    document.set("kind", "rights");
    document
}

/// A memo of something too large to compare. The old value goes before the new is made, to halve the peak of memory.
pub fn fresh<T: Send + Sync + 'static>(make: impl Fn() -> T + Send + Sync + 'static) -> Memo<T> {
    Memo::new_owning(move |outdated| {
        drop(outdated);
        (make(), true)
    })
}

fn answered<T>(intake: Intake, answer: &dyn Fn(&crate::import::Reading) -> Answer<T>) -> Answer<T> {
    match (intake.file.get(), intake.reading.get()) {
        (FileState::Opening, _) => Answer::Waiting("Opening the file.", None),
        (FileState::Refused(problem), _) => Answer::Wrong([problem].into()),
        (_, Progress::Percent(percent)) => Answer::Waiting("Reading the positions.", Some(percent)),
        (_, Progress::Done(reading)) => answer(&reading),
    }
}
