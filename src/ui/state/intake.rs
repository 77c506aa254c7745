//! A table of positions on its way in: from a paste, a file or a workbook's sheet, to a reading.

use std::sync::Arc;

use js_sys::Uint8Array;
use leptos::task::spawn_local;
use web_sys::File;

use super::{Undo, example};
use crate::problem::Problem;
use crate::scenario::Document;
use crate::table::{self, Choices, Reader, Reading, Source};
use crate::ui::browser::slices::{Progress, Sliced};
use crate::ui::browser::{files, workbook};
use crate::ui::view::{Derive, Memo, Signal};

/// A table that is read sooner than this needs no progress bar.
const PATIENCE_MS: u64 = 100;

#[derive(Clone, PartialEq)]
pub enum FileState {
    None,
    Opening,
    Refused(Problem),
    Open { name: String, sheet: String, sheets: Vec<String> },
}

pub struct Intake {
    pub document: Signal<Document>,
    pub text: Memo<Arc<String>>,
    pub reading: Sliced<Arc<Reading>>,
    pub file: Signal<FileState>,
    /// Kept so that another sheet can be chosen.
    workbook: Signal<Option<(String, Uint8Array)>>,
    /// Counts the tables asked for, so that a slow file cannot land on top of a later one.
    requests: Signal<u32>,
    undo: Undo,
    /// The last table that was wiped out in its box, with its choices, in case the browser's own undo brings it back.
    wiped: Signal<Document>,
}

impl Intake {
    pub fn new(document: Signal<Document>, choices: impl Derive<Choices>, undo: Undo) -> Self {
        let (text, choices) = (positions_of(document), Memo::new(choices));
        let reading = Sliced::new(PATIENCE_MS, move || {
            let mut reader = Reader::new(Arc::clone(&text.get()), Choices::clone(&choices.get()));
            Box::new(move || match reader.step() {
                Some(reading) => Progress::Done(Arc::new(reading)),
                None => Progress::Percent(reader.percent()),
            })
        });
        let (file, workbook) = (Signal::new(FileState::None), Signal::new(None));
        Self {
            document,
            text,
            reading,
            file,
            workbook,
            requests: Signal::new(0),
            undo,
            wiped: Signal::new(Document::default()),
        }
    }

    /// The same table, changed by hand.
    pub fn edit(&self, text: String) {
        self.begin(FileState::None);
        if text.trim_start().is_empty() {
            self.forget_choices();
        }
        let (document, wiped) = (self.document.copy(), self.wiped.peek());
        self.document.set(if wiped.has_positions() && *wiped.positions == text {
            document.with_table_of(&wiped)
        } else {
            Document { positions: Arc::new(text), ..document }
        });
    }

    /// The box is about to hold another table, which they would misread.
    pub fn forget_choices(&self) {
        if self.document.peek().has_positions() {
            self.wiped.set(self.document.copy());
            self.document.update(Document::forget_table);
        }
    }

    pub fn replace(&self, text: String) {
        self.begin(FileState::None);
        self.put(text);
    }

    fn put(&self, text: String) {
        if example::without_book(self.document.copy()).has_positions() {
            self.undo.offer(if text.is_empty() { "The table is cleared." } else { "The table is replaced." });
        }
        self.document.update(|document| document.replace_table(text));
    }

    pub fn open(&'static self, file: File) {
        let request = self.begin(FileState::Opening);
        spawn_local(async move {
            let (name, bytes) = (file.name(), files::read(&file).await);
            match bytes.and_then(|bytes| table::decode(bytes.to_vec()).map(|source| (source, bytes))) {
                Ok((Source::Text(text), _)) => {
                    self.land(request, name, Ok(workbook::Sheet { text, chosen: String::new(), names: Vec::new() }));
                }
                Ok((Source::Workbook(_), bytes)) => {
                    let sheet = workbook::read(&bytes, None).await;
                    if self.requests.copy() == request {
                        self.workbook.set(Some((name.clone(), bytes)));
                    }
                    self.land(request, name, sheet);
                }
                Err(problem) => self.land(request, name, Err(problem)),
            }
        });
    }

    pub fn choose_sheet(&'static self, sheet: String) {
        let Some((name, bytes)) = self.workbook.copy() else { return };
        let request = self.begin(FileState::Opening);
        spawn_local(async move { self.land(request, name, workbook::read(&bytes, Some(sheet)).await) });
    }

    fn begin(&self, file: FileState) -> u32 {
        self.file.set(file);
        self.requests.update(|count| *count += 1);
        self.requests.copy()
    }

    fn land(&self, request: u32, name: String, sheet: Result<workbook::Sheet, Problem>) {
        if self.requests.copy() != request || *self.file.peek() != FileState::Opening {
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
pub fn positions_of(document: Signal<Document>) -> Memo<Arc<String>> {
    Memo::compared(Box::new(move |_| document.get().positions.clone()), Arc::ptr_eq)
}
