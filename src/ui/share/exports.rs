//! What the copy and save buttons do.

use js_sys::Array;
use leptos::task::spawn_local;

use crate::export::{self, Dialect, Pieces};
use crate::report::{Table, views};
use crate::spelling::DecimalMark;
use crate::ui::browser::{clipboard, files, workbook};
use crate::ui::state::State;
use crate::words;

pub const NO_CLIPBOARD: &str = "The browser did not allow copying. Try again, or save a file instead.";
const NO_RESULT: &str = "There is no result to save yet. Complete or mend the inputs first.";

pub fn copy(state: &'static State, table: Table) {
    let mark = state.export_mark.copy();
    spawn_local(async move {
        let text = files::text_of(&gather(state, Dialect::clipboard(mark).write(&table)).await).await;
        match text {
            Some(text) if clipboard::copy(&text).await => state.say(&format!("Copied {}.", described(&table, mark))),
            _ => state.say(NO_CLIPBOARD),
        }
    });
}

pub fn save_csv(state: &'static State, table: Table) {
    let (mark, name) = (state.export_mark.copy(), file_name(state, table.title, "csv"));
    spawn_local(async move {
        let parts = gather(state, Dialect::csv(mark).write(&table)).await;
        // Without this mark Excel does not take the file for UTF-8.
        parts.unshift(&"\u{feff}".into());
        save(state, &name, &parts, &format!(": {}", described(&table, mark)));
    });
}

pub fn save_json(state: &'static State) {
    let Some(report) = state.report() else { return state.say(NO_RESULT) };
    let every_view: Vec<&str> = views::ALL.iter().map(|view| view.key).collect();
    save_as_json(state, "result", export::result_json(&state.form.document.peek(), &report, &every_view));
}

pub fn save_workbook(state: &'static State) {
    let Some(report) = state.report() else { return state.say(NO_RESULT) };
    if let Err(problem) = export::check_fits_workbook(&report) {
        return state.say(&problem.message);
    }
    let (document, name) = (state.form.document.peek(), file_name(state, "result", "xlsx"));
    let booked = state.reconciled.peek().ready().map(|_| state.booked.document.peek());
    let booked = booked.map(|booked| state.form.document.copy().with_table_of(&booked).to_json());
    state.say("Writing the workbook. A large one takes half a minute.");
    spawn_local(async move {
        match workbook::write(document.to_json(), booked).await {
            Ok(parts) => save(state, &name, &parts, ""),
            Err(problem) => state.say(&problem.message),
        }
    });
}

pub fn save_scenario(state: &'static State) {
    save_as_json(state, "scenario", export::scenario_json(&state.form.document.peek()));
}

fn save_as_json(state: &'static State, what: &str, pieces: Pieces) {
    let name = file_name(state, what, "json");
    spawn_local(async move { save(state, &name, &gather(state, pieces).await, "") });
}

async fn gather(state: &'static State, pieces: Pieces) -> Array {
    files::gather(pieces, &|percent| state.say(&format!("Writing: {percent}%"))).await
}

fn save(state: &'static State, name: &str, parts: &Array, detail: &str) {
    state.say(&match files::download(name, parts) {
        Some(()) => format!("Saved {name}{detail}."),
        None => "The browser did not allow the download. Open the calculator in a tab of its own.".to_owned(),
    });
}

fn described(table: &Table, mark: DecimalMark) -> String {
    let mark = if mark == DecimalMark::Comma { "commas" } else { "points" };
    format!("{} ({}), with decimal {mark}", table.title, words::counted(table.len, "row"))
}

/// `aeg-rights-journal.csv`.
fn file_name(state: &'static State, what: &str, extension: &str) -> String {
    let document = state.form.document.peek();
    let name = [document.get("underlying"), document.get("kind"), what].join(" ").to_ascii_lowercase();
    let words: Vec<&str> = name.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
    format!("{}.{extension}", words.join("-"))
}
