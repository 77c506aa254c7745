//! What the page holds, and what follows from it.

pub mod example;
mod form;
mod intake;
mod memory;
mod opening;
mod undo;
mod warm_up;

use std::sync::Arc;

use super::browser::{self, slices::Progress};
use super::view::{Memo, Signal};
use crate::problem::{Checked, Problem};
use crate::report::Report;
use crate::report::views::Reconciled;
use crate::scenario::{Document, fields};
use crate::spelling::DecimalMark;
pub use form::Form;
pub use intake::{FileState, Intake};
pub use opening::Arrival;
use opening::Listing;
use undo::{Message, Undo};

pub enum Answer<T> {
    /// Why there are no figures yet, and how far the work has come if that is known.
    Waiting(&'static str, Option<u32>),
    Wrong(Vec<Problem>),
    Ready(T),
}

impl<T> Answer<T> {
    pub fn ready(&self) -> Option<&T> {
        if let Self::Ready(value) = self { Some(value) } else { None }
    }

    pub fn problems(&self) -> Vec<Problem> {
        if let Self::Wrong(problems) = self { problems.clone() } else { Vec::new() }
    }

    fn of(checked: Checked<T>) -> Self {
        checked.map_or_else(Self::Wrong, Self::Ready)
    }
}

/// It lasts as long as the page, so every handler can refer to it.
pub struct State {
    pub form: Form,
    pub positions: &'static Intake,
    pub answer: Memo<Answer<Arc<Report>>>,
    /// What the exchange booked on the ex-date.
    pub booked: &'static Intake,
    pub reconciled: Memo<Answer<Reconciled>>,
    pub published: Signal<Listing>,
    pub arrival: Signal<Option<Arrival>>,
    pub message: Signal<Option<Message>>,
    /// The decimal mark of copies and CSV files.
    pub export_mark: Signal<DecimalMark>,
    undo: Undo,
    /// The scenario as it was last opened. While it is still that, there is no work to lose.
    opened: Signal<Document>,
}

impl State {
    pub fn start() -> &'static Self {
        let message = Signal::new(None);
        let document = memory::kept("scenario", example::document(), message);
        let booked_table = memory::kept("booked", blank(), message);
        let (arrival, undo) = (Signal::new(None), Undo::new([document, booked_table], message));

        let positions = &*Box::leak(Box::new(Intake::new(document, move || document.get().choices(), undo)));
        let answer = Memo::fresh(move || match &*arrival.get() {
            Some(Arrival::Fetching) => Answer::Waiting("Opening the link.", None),
            Some(_) => Answer::Waiting("No figures are shown until the message above is answered.", None),
            None => answered(positions, &|reading| Answer::of(Report::new(&document.get(), reading))),
        });
        let booked_choices = move || Document::clone(&document.get()).with_table_of(&booked_table.get()).choices();
        let booked = &*Box::leak(Box::new(Intake::new(booked_table, booked_choices, undo)));
        let reconciled = Memo::fresh(move || {
            answered(booked, &|reading| match (answer.get().ready(), &reading.book) {
                (_, Err(problems)) => Answer::Wrong(problems.clone()),
                (Some(report), _) if booked_table.get().has_positions() => Answer::of(Reconciled::new(report, reading)),
                _ => Answer::Waiting("", None),
            })
        });

        let state = &*Box::leak(Box::new(Self {
            form: Form::new("field", document, Memo::new(move || answer.get().problems())),
            positions,
            answer,
            booked,
            reconciled,
            published: Signal::new(Listing::default()),
            arrival,
            message,
            export_mark: Signal::new(browser::local_decimal_mark()),
            undo,
            opened: Signal::new(example::document()),
        }));
        state.follow_links();
        warm_up::start();
        state
    }

    pub fn report(&self) -> Option<Arc<Report>> {
        self.answer.get().ready().cloned()
    }

    pub fn say(&self, text: &str) {
        self.message.set(Some(Message { text: text.into(), undo: None }));
    }

    /// Puts another scenario in place of the whole. What was booked for the old event goes with it.
    pub fn replace(&self, document: Document, what_happened: &str) {
        self.undo.offer(what_happened);
        self.booked.file.set(FileState::None);
        self.booked.document.set(blank());
        if document.positions != self.form.document.peek().positions {
            self.positions.file.set(FileState::None);
        }
        self.form.findings.set(Vec::new());
        self.dismiss_arrival();
        self.opened.set(document.clone().with_table_of(&Document::default()));
        self.form.reset(document);
    }

    pub fn restore(&self, [document, booked]: [Document; 2]) {
        self.replace(document, "That is undone.");
        self.booked.document.set(booked);
        self.opened.set(blank());
    }

    /// Takes the terms of another event, and keeps the user's own book with all that describes it.
    pub fn use_event(&self, event: Document, what_happened: &str) {
        let mine = example::without_book(self.form.document.copy());
        let mut document = event.with_table_of(&mine);
        for field in [fields::DEFAULT_SIZE, fields::DEFAULT_INSTRUMENT] {
            if document.get(field.key).is_empty() {
                document.set_list(field.key, &mine.list(field.key).collect::<Vec<_>>());
            }
        }
        self.replace(document, what_happened);
    }

    fn holds_work(&self) -> bool {
        let document = self.form.document.peek();
        let is_untouched = is_same(&document, &self.opened.peek()) || is_same(&document, &blank());
        !is_untouched || self.booked.document.peek().has_positions()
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

fn answered<T>(intake: &Intake, answer: &dyn Fn(&crate::table::Reading) -> Answer<T>) -> Answer<T> {
    match (&*intake.file.get(), &*intake.reading.get()) {
        (FileState::Opening, _) => Answer::Waiting("Opening the file.", None),
        (FileState::Refused(problem), _) => Answer::Wrong(vec![problem.clone()]),
        (_, Progress::Percent(percent)) => Answer::Waiting("Reading the positions.", Some(*percent)),
        (_, Progress::Done(reading)) => answer(reading),
    }
}
