//! Files and standard input, read within the limits.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use super::args::Source;
use super::tell;
use crate::problem::{Checked, Problem, quoted};
use crate::scenario::link::Link;
use crate::scenario::{Document, published};
use crate::table::{self, DETECT, workbook};

pub fn scenario(source: &Source) -> Checked<Document> {
    let mut document = match (&source.scenario, source.link.as_deref()) {
        (Some(path), _) => Document::from_json(&text(path)?)?,
        (None, Some("-")) => open_link(&text(Path::new("-"))?, source)?,
        (None, link) => open_link(link.unwrap_or_default(), source)?,
    };
    if let Some(path) = &source.positions {
        document.replace_table(table(path, &source.sheet)?);
    }
    let mark = source.decimal_mark.iter().map(|mark| ("decimal_mark".to_owned(), mark.clone()));
    overridden(document, source.set.iter().cloned().chain(mark).collect())
}

/// A flag gives the items of a list between commas.
pub fn overridden(document: Document, assignments: Vec<(String, String)>) -> Checked<Document> {
    let settings = document.setting_fields();
    let mut entries: Vec<(String, String)> = Vec::new();
    for (key, text) in assignments {
        if settings.iter().any(|(known, field)| *known == key && field.is_list()) {
            let items: Vec<_> = text.split(',').map(|item| (key.clone(), item.trim().to_owned())).collect();
            if !(key == "columns" && overlay(&mut entries, &items)) {
                entries.extend(items);
            }
        } else {
            entries.push((key, text));
        }
    }
    document.overridden(entries)
}

/// The answers to two questions are each a whole list of columns, with `auto` where the other speaks.
fn overlay(entries: &mut [(String, String)], items: &[(String, String)]) -> bool {
    let mut earlier: Vec<_> = entries.iter_mut().filter(|(key, _)| key == "columns").map(|(_, role)| role).collect();
    let is_partial = items.iter().any(|(_, role)| role == DETECT) || earlier.iter().any(|role| *role == DETECT);
    let fits = items.len() > 1 && earlier.len() == items.len() && is_partial;
    for (old, (_, new)) in earlier.iter_mut().zip(items).filter(|(_, (_, new))| fits && new != DETECT) {
        old.clone_from(new);
    }
    fits
}

pub fn name(path: &Path) -> String {
    if path == "-" { "standard input".to_owned() } else { path.display().to_string() }
}

fn open_link(link: &str, source: &Source) -> Checked<Document> {
    let link = Link::parse(link)?;
    let events = match (&link.event, &source.events) {
        (None, _) => Vec::new(),
        (Some(_), None) => {
            return Err(vec![Problem::field(
                "--events",
                "This link names a published event. Give the site's events.json.",
            )]);
        }
        (Some(_), Some(path)) => {
            let (events, problems) = published::read(&text(path)?);
            problems.iter().for_each(|problem| tell("warning", &format!("{}: {problem}", path.display())));
            events
        }
    };
    link.open(&events)
}

pub fn text(path: &Path) -> Checked<String> {
    match decoded(path)? {
        table::Source::Text(text) => Ok(text),
        table::Source::Workbook(_) => Err(vec![Problem::whole(format!(
            "{} is a workbook, where text is needed. Positions go after --positions.",
            path.display()
        ))]),
        table::Source::Pdf(_) => Err(not_text(path)),
    }
}

pub fn table(path: &Path, sheets: &[String]) -> Checked<String> {
    match decoded(path)? {
        table::Source::Text(text) => Ok(text),
        table::Source::Workbook(bytes) => {
            let read = workbook::read(&bytes, sheets).map_err(|problem| within(&name(path), vec![problem]))?;
            if let Some(chosen) = read.chosen.first().filter(|_| sheets.is_empty() && read.names.len() > 1) {
                tell("note", &format!("{}: of {} sheets, {} was read.", name(path), read.names.len(), quoted(chosen)));
            }
            Ok(read.text)
        }
        table::Source::Pdf(_) => Err(not_text(path)),
    }
}

fn not_text(path: &Path) -> Vec<Problem> {
    within(&name(path), vec![Problem::whole("This is a PDF. Open it, select the table, copy it and paste the text.")])
}

pub fn decoded(path: &Path) -> Checked<table::Source> {
    bytes(path).and_then(table::decode).map_err(|problem| within(&name(path), vec![problem]))
}

fn bytes(path: &Path) -> Result<Vec<u8>, Problem> {
    static STDIN_READ: AtomicBool = AtomicBool::new(false);
    let unreadable = |error: io::Error| Problem::whole(format!("It cannot be read: {error}. Check the name."));
    let (reader, length): (Box<dyn Read>, u64) = if path != "-" {
        let file = File::open(path).map_err(unreadable)?;
        let length = file.metadata().map_or(0, |file| file.len());
        (Box::new(file), length)
    } else if STDIN_READ.swap(true, Ordering::Relaxed) {
        return Err(Problem::whole("It can be read only once. Give a file for one of the two."));
    } else {
        (Box::new(io::stdin()), 0)
    };
    let limit = table::BYTES as u64;
    if length > limit {
        return Err(table::too_large());
    }
    let mut bytes = Vec::with_capacity(length as usize);
    reader.take(limit + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    if bytes.len() as u64 > limit { Err(table::too_large()) } else { Ok(bytes) }
}

/// Says which input the problems are in.
pub fn within(input: &str, problems: Vec<Problem>) -> Vec<Problem> {
    problems.iter().map(|problem| Problem::whole(format!("{input}: {problem}"))).collect()
}
