//! A PDF's text, within limits.
//!
//! On a damaged file the library may panic, overflow its stack or run for ever, and no check here can rule that out.
//! So the page calls this in a worker, and the command in a process, that can be lost without harm.

mod lines;
mod simplify;
mod unpacked;

use pdf_extract::{Document, Error};

use super::{PDF_BYTES, PDF_DAMAGED, Reading, reader};
use crate::problem::Problem;
use lines::Lines;

/// A long circular has about 400.
const MOST_PAGES: usize = 1_000;
/// A circular gives its terms and timetable at the front. Its annexures only add other years' figures.
const PAGES_READ: usize = 60;
/// In bytes, without pictures.
const MOST_UNPACKED: usize = 100_000_000;
/// A scan may carry a stamp or a page number, which has fewer letters than this.
const FEWEST_LETTERS: usize = 40;

/// The terms of the event that a PDF declares.
pub fn read(file: &[u8]) -> Result<Reading, Problem> {
    let mut document = open(file)?;
    let pages = document.get_pages();
    if pages.len() > MOST_PAGES {
        return Err(past_limit("1,000 pages"));
    }
    let mut lines = Lines::default();
    for (&page, &id) in pages.iter().take(PAGES_READ) {
        simplify::keep_text(&mut document, id).map_err(|_| Problem::whole(PDF_DAMAGED))?;
        let drawn = pdf_extract::output_doc_page(&document, &mut lines, page);
        if lines.text.len() > reader::LONGEST {
            return Err(past_limit("1,000,000 bytes of text"));
        }
        drawn.map_err(|_| Problem::whole(PDF_DAMAGED))?;
    }
    if pages.is_empty() {
        return Err(Problem::whole(PDF_DAMAGED));
    }
    if lines.text.chars().filter(char::is_ascii_alphabetic).count() < FEWEST_LETTERS {
        return Err(Problem::whole(
            "This PDF has no text, only pictures of it, as a scan has. Find the announcement's text, or type the terms.",
        ));
    }
    let read = reader::read(&lines.text);
    if pages.len() <= PAGES_READ {
        return read;
    }
    let partial = format!("Only the first {PAGES_READ} of its {} pages were read.", pages.len());
    let mut reading = read.map_err(|problem| Problem::whole(format!("{problem} {partial}")))?;
    reading.notes.push(partial);
    Ok(reading)
}

fn open(file: &[u8]) -> Result<Document, Problem> {
    if file.len() > PDF_BYTES {
        return Err(past_limit("30 MB"));
    }
    if !unpacked::fits(file, MOST_UNPACKED) {
        return Err(past_limit("100 MB when unpacked"));
    }
    let locked =
        || Problem::whole("This PDF is locked with a password. Open it, copy all of its text, and paste that instead.");
    // A file that is locked only against editing has an empty password, which the library tries by itself.
    let mut document = Document::load_mem(file).map_err(|error| match error {
        Error::Decryption(_) | Error::InvalidPassword => locked(),
        _ => Problem::whole(PDF_DAMAGED),
    })?;
    if document.is_encrypted() {
        return Err(locked());
    }
    simplify::drop_pictures(&mut document);
    simplify::list_widths(&mut document);
    Ok(document)
}

fn past_limit(limit: &str) -> Problem {
    Problem::whole(format!("This PDF is past the limit of {limit}. Paste the text that gives the terms and dates."))
}
