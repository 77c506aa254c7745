//! A table of positions on its way in: from a paste, a file or a workbook's sheet, to a reading.

use std::sync::Arc;

use js_sys::Uint8Array;
use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::File;

use super::{Undo, example};
use crate::import::{self, Choices, Reader, Reading, Source};
use crate::problem::Problem;
use crate::scenario::Document;
use crate::ui::browser::slices::{Progress, Sliced};
use crate::ui::browser::{files, workbook};

/// A table that is read sooner than this needs no progress bar.
const PATIENCE_MS: u64 = 100;

#[derive(Clone, PartialEq)]
pub enum FileState {
    None,
    Opening,
    Refused(Problem),
    Open { name: String, sheet: String, sheets: Vec<String> },
}

#[derive(Clone, Copy)]
pub struct Intake {
    pub document: RwSignal<Document>,
    pub text: Memo<Arc<String>>,
    pub reading: Sliced<Arc<Reading>>,
    pub file: RwSignal<FileState>,
    /// Kept so that another sheet can be chosen.
    workbook: StoredValue<Option<(String, Uint8Array)>, LocalStorage>,
    /// Counts the tables asked for, so that a slow file cannot land on top of a later one.
    requests: StoredValue<u32>,
    undo: Undo,
    /// The last table that was wiped out in its box, with its choices, in case the browser's own undo brings it back.
    wiped: StoredValue<Document>,
}

impl Intake {
    pub fn new(document: RwSignal<Document>, choices: Signal<Choices>, undo: Undo) -> Self {
        let (text, choices) = (positions_of(document), Memo::new(move |_| choices.get()));
        let reading = Sliced::new(PATIENCE_MS, move || {
            let mut reader = Reader::new(text.get(), choices.get());
            Box::new(move || match reader.step() {
                Some(reading) => Progress::Done(Arc::new(reading)),
                None => Progress::Percent(reader.percent()),
            })
        });
        let (file, workbook) = (RwSignal::new(FileState::None), StoredValue::new_local(None));
        Self {
            document,
            text,
            reading,
            file,
            workbook,
            requests: StoredValue::new(0),
            undo,
            wiped: StoredValue::default(),
        }
    }

    /// The same table, changed by hand.
    pub fn edit(self, text: String) {
        self.begin(FileState::None);
        if text.trim_start().is_empty() {
            self.forget_choices();
        }
        let (mut document, wiped) = (self.document.write(), self.wiped.read_value());
        if wiped.has_positions() && *wiped.positions == text {
            *document = document.clone().with_table_of(&wiped);
        } else {
            document.positions = Arc::new(text);
        }
    }

    /// The box is about to hold another table, which they would misread.
    pub fn forget_choices(self) {
        let mut document = self.document.write();
        if document.has_positions() {
            self.wiped.set_value(document.clone());
            document.forget_table();
        }
    }

    pub fn replace(self, text: String) {
        self.begin(FileState::None);
        self.put(text);
    }

    fn put(self, text: String) {
        if example::without_book(self.document.get_untracked()).has_positions() {
            self.undo.offer(if text.is_empty() { "The table is cleared." } else { "The table is replaced." });
        }
        self.document.write().replace_table(text);
    }

    pub fn open(self, file: File) {
        let request = self.begin(FileState::Opening);
        spawn_local(async move {
            let (name, bytes) = (file.name(), files::read(&file).await);
            match bytes.and_then(|bytes| import::decode(bytes.to_vec()).map(|source| (source, bytes))) {
                Ok((Source::Text(text), _)) => {
                    self.land(request, name, Ok(workbook::Sheet { text, chosen: String::new(), names: Vec::new() }));
                }
                Ok((Source::Workbook(_), bytes)) => {
                    let sheet = workbook::read(&bytes, None).await;
                    if self.requests.get_value() == request {
                        self.workbook.set_value(Some((name.clone(), bytes)));
                    }
                    self.land(request, name, sheet);
                }
                Err(problem) => self.land(request, name, Err(problem)),
            }
        });
    }

    pub fn choose_sheet(self, sheet: String) {
        let Some((name, bytes)) = self.workbook.get_value() else { return };
        let request = self.begin(FileState::Opening);
        spawn_local(async move { self.land(request, name, workbook::read(&bytes, Some(sheet)).await) });
    }

    fn begin(self, file: FileState) -> u32 {
        self.file.set(file);
        *self.requests.write_value() += 1;
        self.requests.get_value()
    }

    fn land(self, request: u32, name: String, sheet: Result<workbook::Sheet, Problem>) {
        if self.requests.get_value() != request || *self.file.read_untracked() != FileState::Opening {
            return;
        }
        self.file.set(match sheet {
            Ok(sheet) if sheet.text.trim_start().is_empty() && sheet.names.len() < 2 => {
                FileState::Refused(Problem::whole(format!("{name} is empty. Choose the file that has the positions.")))
            }
            Ok(sheet) => {
                self.put(sheet.text);
                FileState::Open { name, sheet: sheet.chosen, sheets: sheet.names }
            }
            Err(problem) => FileState::Refused(Problem::whole(format!("{name}: {problem}"))),
        });
    }
}

/// Compared by address, so that a keystroke in the terms costs nothing however large the book.
pub fn positions_of(document: RwSignal<Document>) -> Memo<Arc<String>> {
    Memo::new_with_compare(
        move |_| document.read().positions.clone(),
        |old, new| !old.zip(new).is_some_and(|(old, new)| Arc::ptr_eq(old, new)),
    )
}
