//! A box that takes a table by typing, paste, drop or file picker.

use leptos::prelude::event_target;
use wasm_bindgen::JsCast;
use web_sys::{DragEvent, Event, File, HtmlTextAreaElement, InputEvent};

use super::understood::understood;
use crate::problem::{Place, Problem};
use crate::table;
use crate::ui::browser::clipboard;
use crate::ui::controls::{block, button, file_button, hint, label, paragraph, problem_list, select};
use crate::ui::state::{FileState, Form, Intake, State, example};
use crate::ui::view::{Html, Memo, Signal, el};

/// A browser takes seconds to lay out a text box of many thousand lines, so a larger table stays out of it.
const MOST_EDITABLE: usize = 20_000;

pub fn table_box(state: &'static State, form: Form, intake: &'static Intake, title: &str, help: &str) -> Html {
    let (id, notes_id) = (form.id("table"), form.id("table-notes"));
    let open = move |file: File| {
        if file.name().to_ascii_lowercase().ends_with(".json") { state.open_file(file) } else { intake.open(file) }
    };
    let faults = Memo::new(move || {
        let at_line = |problem: &&Problem| matches!(problem.place, Place::Line(_));
        form.problems.get().iter().filter(at_line).take(3).cloned().collect::<Vec<_>>()
    });
    let is_wrong = move || !faults.get().is_empty();
    let area = text_area(intake)
        .id(&id)
        .attr("aria-describedby", &notes_id)
        .live_attr("aria-invalid", move || is_wrong().then(|| "true".to_owned()));
    let notes = el("div")
        .id(&notes_id)
        .live(move || is_wrong().then(|| block("error").child(problem_list(form, &faults.get()))))
        .child(hint(help));
    let clear = move || button("", "Clear", move || intake.replace(String::new()));
    let actions = block("actions")
        .child(file_button("Open a CSV or Excel file", "", Box::new(open)))
        .show(move || !intake.text.get().is_empty(), clear);
    let field = drop_target(open)
        .child(label(&id, title))
        .live(move || is_large(intake).then(|| preview(&intake.text.get())))
        .children([area, notes, actions])
        .live(move || file_state(intake))
        .child(sheets(form, intake));
    Html::run().child(field).child(understood(form, intake))
}

fn is_large(intake: &Intake) -> bool {
    intake.text.get().len() > MOST_EDITABLE
}

fn drop_target(open: impl Fn(File) + 'static) -> Html {
    let dragging = Signal::new(false);
    let carried = |event: &Event| event.unchecked_ref::<DragEvent>().data_transfer();
    block("field drop")
        .live_class("over", move || *dragging.get())
        .on("dragover", move |event| {
            if carried(&event).is_some_and(|data| data.types().includes(&"Files".into(), 0)) {
                event.prevent_default();
                dragging.set(true);
            }
        })
        .on("dragleave", move |_| dragging.set(false))
        .on("drop", move |event| {
            dragging.set(false);
            if let Some(file) = carried(&event).and_then(|data| data.files()?.get(0)) {
                event.prevent_default();
                open(file);
            }
        })
}

fn preview(table: &str) -> Html {
    let start: String = table.lines().take(5).flat_map(|line| line.chars().take(200).chain(['\n'])).collect();
    Html::run()
        .child(el("pre").class("preview").text(&start).text("…"))
        .child(hint("Too long to edit here. Paste below to replace it."))
}

fn text_area(intake: &'static Intake) -> Html {
    el("textarea")
        .attr("wrap", "off")
        .attr("spellcheck", "false")
        .attr("autocapitalize", "off")
        .attr("autocomplete", "off")
        .live_attr("rows", move || Some(if is_large(intake) { "2" } else { "8" }.to_owned()))
        .live_prop("value", move || if is_large(intake) { "".into() } else { intake.text.get().as_str().into() })
        .on("input", move |event| {
            let area: HtmlTextAreaElement = event_target(&event);
            let text = area.value();
            match is_large(intake) {
                // A stray key must not wipe out a book.
                true if !text.trim().contains('\n') => area.set_value(""),
                true => intake.replace(text),
                false => intake.edit(text),
            }
        })
        .on("paste", move |event| _ = insert(intake, &event, clipboard::pasted(event.unchecked_ref())))
        .on("beforeinput", move |event| _ = insert(intake, &event, event.unchecked_ref::<InputEvent>().data()))
}

/// Text on its way into the box. A little is left to the browser, which can undo it. More is taken before it lands.
fn insert(intake: &Intake, event: &Event, text: Option<String>) -> Option<()> {
    let text = text.filter(|text| !text.is_empty())?;
    let area: HtmlTextAreaElement = event_target(event);
    let units: Vec<u16> = area.value().encode_utf16().collect();
    let before = String::from_utf16_lossy(units.get(..area.selection_start().ok()?? as usize)?);
    let after = String::from_utf16_lossy(units.get(area.selection_end().ok()?? as usize..)?);
    let is_table = text.trim().contains(['\n', '\r']);
    let is_large = is_large(intake);
    let over_example = is_table && example::has_book(&intake.document.peek());
    let whole = before.is_empty() && after.is_empty();

    if over_example || is_large || before.len() + text.len() + after.len() > MOST_EDITABLE {
        event.prevent_default();
        if text.len() > table::BYTES {
            intake.file.set(FileState::Refused(table::too_large()));
        } else if !(over_example || whole) {
            intake.edit([before, text, after].concat());
        } else if is_table || !is_large {
            intake.replace(text);
        }
    } else if whole && !units.is_empty() {
        intake.forget_choices();
    }
    Some(())
}

fn file_state(intake: &'static Intake) -> Option<Html> {
    Some(match &*intake.file.get() {
        FileState::None => return None,
        FileState::Opening => hint("Opening the file."),
        FileState::Refused(problem) => Html::run()
            .child(paragraph("error", &problem.to_string()).attr("role", "alert"))
            .child(button("", "Go on without it", move || intake.file.set(FileState::None))),
        FileState::Open { name, .. } => hint(&format!("From {name}.")),
    })
}

/// It stays while another sheet opens, so that the arrow keys can go on through them.
fn sheets(form: Form, intake: &'static Intake) -> Html {
    let sheets = Memo::from_last(move |last: Option<&Vec<String>>| match &*intake.file.get() {
        FileState::Open { sheets, .. } => sheets.clone(),
        FileState::None => Vec::new(),
        _ => last.cloned().unwrap_or_default(),
    });
    let chosen = Memo::from_last(move |last: Option<&String>| match &*intake.file.get() {
        FileState::Open { sheet, .. } => sheet.clone(),
        _ => last.cloned().unwrap_or_default(),
    });
    Html::run().live(move || {
        let sheets = Some(sheets.get()).filter(|sheets| sheets.len() > 1)?;
        let options: Vec<(&str, &str)> = sheets.iter().map(|name| (&**name, &**name)).collect();
        let (value, choose) = (Box::new(move || chosen.get()), Box::new(move |sheet| intake.choose_sheet(sheet)));
        Some(block("field").child(select(&form.id("sheet"), "Sheet", &options, value, choose)))
    })
}
