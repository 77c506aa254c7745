//! The `exdate` command: a thin shell over the library.

#[cfg(any(test, fuzzing))]
mod any_input;
mod args;
mod input;
mod notice;
mod papers;
mod questions;
#[cfg(test)]
mod tests;
mod text;
mod ties;

use std::io::{self, Write};
use std::process::ExitCode;
use std::sync::Arc;

use clap::Parser;

use crate::export::{self, Dialect};
use crate::problem::{Checked, Problem};
use crate::report::views::{self, Reconciled};
use crate::report::{Report, Table};
use crate::scenario::{Document, link};
use crate::spelling::DecimalMark;
use crate::table;
use args::{Arguments, Command, Format, Output, Source};

const BREAKS: u8 = 1;
const BAD_INPUT: u8 = 2;

type Done = Checked<ExitCode>;

/// Runs the command that the arguments name.
pub fn run() -> ExitCode {
    let done = match Arguments::parse().command {
        Command::Adjust { source, output, view } => adjust(&source, &output, &view),
        Command::Reconcile { source, booked, booked_sheet, booked_set, output } => {
            let booked = input::table(&booked, &booked_sheet);
            booked.and_then(|booked| reconcile(&source, booked, booked_set, &output))
        }
        Command::Statements { source, whose, format } => papers::statements(&source, whose, format),
        Command::Report { source, whose, section } => papers::report(&source, whose, &section),
        Command::Link { source } => print_link(&source),
        Command::Notice { file } => notice::run(&file),
        Command::ReadPdf => notice::read_pdf(),
    };
    done.unwrap_or_else(|problems| {
        problems.iter().for_each(|problem| tell("error", &problem.to_string()));
        ExitCode::from(BAD_INPUT)
    })
}

/// With the decisions of `--give` in it.
fn scenario(source: &Source) -> Checked<Document> {
    let mut document = input::scenario(source)?;
    if !source.give.is_empty() {
        let report = questions::report(&document, source.strict)?;
        let awards = ties::give(&report, &source.give)?;
        document.awards = Arc::new([awards, report.outcome.dropped_awards.clone()].concat());
    }
    Ok(document)
}

fn calculate(source: &Source) -> Checked<(Document, Arc<Report>)> {
    let document = scenario(source)?;
    let report = questions::report(&document, source.strict)?;
    // A failed export leaves an empty file, and the result would look sound.
    if let Some(path) = source.positions.as_ref().filter(|_| report.outcome.book.rows == 0) {
        tell("warning", &format!("{}: It has no positions in it.", input::name(path)));
    }
    Ok((document, report))
}

fn adjust(source: &Source, output: &Output, keys: &[String]) -> Done {
    let (document, report) = calculate(source)?;
    let tables = |default: &str| -> Vec<Table> {
        let wanted = |key: &str| if keys.is_empty() { key == default } else { keys.iter().any(|other| other == key) };
        views::ALL.iter().filter(|view| wanted(view.key)).map(|view| (view.build)(&report)).collect()
    };
    match output.format {
        Format::Table => {
            let own = views::ALL.iter().filter(|view| keys.is_empty() && view.is_own(&report));
            let tables = views::PREFACE.map(|build| build(&report)).into_iter().chain(tables("positions"));
            let tables = tables.chain(own.map(|view| (view.build)(&report)));
            print(tables.flat_map(text::lines))
        }
        Format::Json => print(
            export::result_json(&document, &report, &keys.iter().map(String::as_str).collect::<Vec<_>>()).into_texts(),
        ),
        Format::Csv => match &tables("after")[..] {
            [table] => print_csv(&report, table, output),
            _ => {
                Err(vec![Problem::field("--view", "A CSV file holds one table. Name one view, or use another format.")])
            }
        },
        Format::Xlsx => print_workbook(&report, None),
    }
}

fn reconcile(source: &Source, booked: String, choices: Vec<(String, String)>, output: &Output) -> Done {
    let (mut document, report) = calculate(source)?;
    document.forget_table();
    let reconciled = input::overridden(document, choices).and_then(|document| {
        document.terms()?;
        let reading = table::read(Arc::new(booked), document.choices());
        Reconciled::new(&report, &questions::OF_BOOKED.asked(reading, &document, source.strict))
    });
    let reconciled = reconciled.map_err(|problems| input::within("the booked positions", problems))?;
    match output.format {
        Format::Table => print(text::lines(reconciled.breaks.clone())),
        Format::Json => print(export::reconciliation_json(&reconciled).into_texts()),
        Format::Csv => {
            tell("note", &reconciled.summary);
            print_csv(&report, &reconciled.breaks, output)
        }
        Format::Xlsx => print_workbook(&report, Some(&reconciled.breaks)),
    }?;
    Ok(if reconciled.breaks.len == 0 { ExitCode::SUCCESS } else { ExitCode::from(BREAKS) })
}

/// A term may still be missing, as the close is before LDT, but none may be wrong.
fn print_link(source: &Source) -> Done {
    let document = scenario(source)?;
    let mut problems = questions::report(&document, source.strict).err().unwrap_or_default();
    problems.retain(|problem| !problem.pending);
    if !problems.is_empty() {
        return Err(problems);
    }
    let fragment = document.to_link(true);
    if fragment.len() > link::SAFE_LENGTH {
        tell(
            "warning",
            "This link passes 2,000 characters, and mail or chat may break it. Send the scenario file instead.",
        );
    }
    print([fragment + "\n"])
}

/// CSV has no place for warnings and notes, so they go to standard error.
fn print_csv(report: &Report, table: &Table, output: &Output) -> Done {
    report.warnings().iter().for_each(|warning| tell("warning", &warning.message));
    report.decision().iter().chain(&report.notes()).for_each(|note| tell("note", &note.message));
    let mark = if output.decimal_comma { DecimalMark::Comma } else { DecimalMark::Point };
    let book = &report.outcome.book;
    // Excel needs the mark to read accents, and other programs stumble on it.
    let accents = [&*book.members, &*book.clients, &book.series.codes]
        .iter()
        .any(|codes| codes.iter().any(|code| !code.is_ascii()))
        || table.columns.iter().any(|column| !column.heading.is_ascii());
    let pieces = Dialect::csv(mark).write(table);
    print(accents.then(|| "\u{FEFF}".to_owned()).into_iter().chain(pieces.into_texts()))
}

fn print_workbook(report: &Arc<Report>, breaks: Option<&Table>) -> Done {
    if io::IsTerminal::is_terminal(&io::stdout()) {
        return Err(vec![Problem::field("--format", "A workbook is not text. Send it to a file: > result.xlsx")]);
    }
    print([export::workbook::write(report, breaks)?])
}

fn print<T: AsRef<[u8]>>(pieces: impl IntoIterator<Item = T>) -> Done {
    let mut out = io::BufWriter::new(io::stdout().lock());
    match pieces.into_iter().try_for_each(|piece| out.write_all(piece.as_ref())).and_then(|()| out.flush()) {
        // A reader such as `head` may stop early.
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(vec![Problem::whole(format!("The result could not be written: {error}."))])
        }
        _ => Ok(ExitCode::SUCCESS),
    }
}

fn tell(label: &str, message: &str) {
    // With standard error closed there is nobody left to tell.
    let _ = io::stderr().write_all(format!("{label}: {}\n", text::harmless(message)).as_bytes());
}
