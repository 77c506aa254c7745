//! `exdate notice`: a scenario on standard output, and the words behind each term on standard error.

use std::path::Path;

use super::{Done, input, print, tell};
use crate::notice;
use crate::scenario::Document;

pub fn run(file: &Path) -> Done {
    let reading = notice::read(&input::text(file)?)?;
    for found in &reading.findings {
        tell(&found.key, &format!("{}, from “{}”", found.value, found.words));
    }
    for doubt in &reading.doubts {
        for found in &doubt.candidates {
            tell("warning", &format!("{} is left out. It could be {}, from “{}”", doubt.key, found.value, found.words));
        }
    }
    reading.notes.iter().for_each(|note| tell("note", note));
    print([Document::from_findings(&reading.findings).to_json()])
}
