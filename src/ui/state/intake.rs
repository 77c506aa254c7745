//! A table of positions on its way in: from a paste, a file or a workbook's sheets, to a reading.

use std::sync::Arc;

use js_sys::Uint8Array;
use leptos::prelude::*;
use leptos::task::spawn_local;

use super::history::{Control, History, Side};
use super::message::Messages;
use super::{example, memory};
use crate::problem::Problem;
use crate::scenario::Document;
use crate::table::{Choices, Layout, Reader, Reading};
use crate::ui::browser::slices::{Progress, Sliced};
use crate::worker;

/// A table that is read sooner than this needs no progress bar.
const PATIENCE_MS: u64 = 100;
/// What stand for a key in the ids of the box and of the grid.
pub const BOX: &str = "table";
pub const ROWS: &str = "rows";

#[derive(Clone, PartialEq)]
pub enum FileState {
    None,
    Opening,
    Refused(Problem),
    Open(String),
}

/// A workbook, kept so that other sheets can be chosen.
#[derive(Clone)]
pub struct Workbook {
    name: String,
    bytes: Uint8Array,
    pub sheets: Vec<String>,
    pub chosen: Vec<String>,
}

#[derive(Clone, Copy)]
pub struct Intake {
    side: Side,
    pub document: RwSignal<Document>,
    pub text: Memo<Arc<String>>,
    pub reading: Sliced<Arc<Reading>>,
    /// The last one stays while the table is read again, so that a control in use keeps the focus.
    pub layout: Memo<Option<Layout>>,
    pub file: RwSignal<FileState>,
    pub workbook: RwSignal<Option<Workbook>, LocalStorage>,
    /// Whether its rows are shown as a grid, and the line that the grid should go to.
    pub is_editing: RwSignal<bool>,
    pub sought_line: RwSignal<Option<usize>>,
    /// Counts the tables asked for, so that a slow file cannot land on top of a later one.
    requests: StoredValue<u32>,
    /// The table has just come from the user, and not with a scenario, whose figures must be the same for everyone.
    is_fresh: StoredValue<bool>,
    history: History,
    messages: Messages,
}

impl Intake {
    pub fn new(
        side: Side,
        document: RwSignal<Document>,
        choices: Memo<Choices>,
        history: History,
        messages: Messages,
    ) -> Self {
        let text = memory::table_of(document);
        let reading = Sliced::new(PATIENCE_MS, move || {
            let mut reader = Reader::new(text.get(), choices.get());
            Box::new(move || match reader.step() {
                Some(reading) => Progress::Done(Arc::new(reading)),
                None => Progress::Percent(reader.percent()),
            })
        });
        let layout = Memo::new(move |last: Option<&Option<Layout>>| {
            reading.done().map(|reading| reading.layout.clone()).or_else(|| last.cloned().flatten())
        });
        let intake = Self {
            side,
            document,
            text,
            reading,
            layout,
            file: RwSignal::new(FileState::None),
            workbook: RwSignal::new_local(None),
            is_editing: RwSignal::default(),
            sought_line: RwSignal::default(),
            requests: StoredValue::default(),
            is_fresh: StoredValue::default(),
            history,
            messages,
        };
        Effect::new(move || {
            if let Some(reading) = reading.done().filter(|_| intake.is_fresh.get_value()) {
                untrack(|| intake.greet(&reading));
            }
        });
        intake
    }

    /// The same table, after a keystroke in its box.
    pub fn type_in(self, text: String) {
        self.history.record_typing(self.control(BOX));
        self.rewrite(text);
    }

    /// The same table, changed in one step at the control for `key`.
    pub fn edit(self, key: &str, text: String) {
        self.history.record(Some(self.control(key)));
        self.rewrite(text);
    }

    /// Another table.
    pub fn replace(self, text: String) {
        self.forget_file();
        self.put(text);
    }

    pub fn open_text(self, name: String, text: String) {
        self.forget_file();
        self.land(name, Ok(text));
    }

    pub fn refuse(self, problem: Problem) {
        self.begin(FileState::Refused(problem));
    }

    /// With no sheet chosen, the reader chooses.
    pub fn open_workbook(self, name: String, bytes: Uint8Array, chosen: Vec<String>) {
        let request = self.begin(FileState::Opening);
        spawn_local(async move {
            let read = worker::read_workbook(&bytes, &chosen).await;
            if self.requests.get_value() == request {
                let read = read.map(|read| {
                    let (sheets, chosen) = (read.names, read.chosen);
                    self.workbook.set(Some(Workbook { name: name.clone(), bytes, sheets, chosen }));
                    read.text
                });
                self.land(name, read);
            }
        });
    }

    pub fn choose_sheets(self, chosen: Vec<String>) {
        if let Some(Workbook { name, bytes, .. }) = self.workbook.get_untracked() {
            self.open_workbook(name, bytes, chosen);
        }
    }

    /// The table no longer comes from a file, and none that is on its way may land.
    pub fn forget_file(self) {
        self.begin(FileState::None);
        self.workbook.set(None);
        self.is_fresh.set_value(false);
    }

    fn begin(self, file: FileState) -> u32 {
        self.file.set(file);
        self.requests.update_value(|count| *count += 1);
        self.requests.get_value()
    }

    fn land(self, name: String, text: Result<String, Problem>) {
        let has_other_sheets = self.workbook.read_untracked().as_ref().is_some_and(|it| it.sheets.len() > 1);
        self.file.set(match text {
            Ok(text) if text.trim_start().is_empty() && !has_other_sheets => {
                FileState::Refused(Problem::whole(format!("{name} is empty. Choose the file that has the positions.")))
            }
            Ok(text) => {
                self.put(text);
                FileState::Open(name)
            }
            Err(problem) => FileState::Refused(Problem::whole(format!("{name}: {problem}"))),
        });
    }

    fn put(self, text: String) {
        self.history.record(Some(self.control(BOX)));
        if example::has_own_book(&self.document.read_untracked()) {
            self.messages.offer_undo(if text.is_empty() { "The table is cleared." } else { "The table is replaced." });
        }
        self.is_fresh.set_value(true);
        self.is_editing.set(false);
        self.document.write().replace_table(text);
    }

    fn rewrite(self, text: String) {
        self.forget_file();
        let mut document = self.document.write();
        if text.trim_start().is_empty() {
            document.forget_table();
        }
        document.positions = Arc::new(text);
    }

    /// A new table gets the answers remembered for its header. If it is refused even so, its rows are shown.
    fn greet(self, reading: &Reading) {
        let document = self.document.get();
        let unanswered = |(key, _): &(String, String)| document.get(key).is_empty();
        let answers = memory::header_answers(&reading.layout);
        if !answers.is_empty() && answers.iter().all(unanswered) {
            self.document.write().entries.extend(answers);
            self.messages.say("The table is read with the answers that this device remembers for its header.");
        } else {
            self.is_fresh.set_value(false);
            self.is_editing.set(reading.book.is_err() && reading.questions.is_empty());
        }
    }

    fn control(self, key: &str) -> Control {
        Control { side: self.side, key: key.to_owned() }
    }
}
