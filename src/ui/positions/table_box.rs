//! A box that takes a table by typing, paste, drop or file picker.

use leptos::prelude::*;
use web_sys::{ClipboardEvent, DragEvent, Event, File, HtmlTextAreaElement};

use super::understood::Understood;
use crate::import;
use crate::problem::Place;
use crate::ui::browser::files;
use crate::ui::controls::{ProblemList, button, paragraph, select};
use crate::ui::state::{FileState, Form, Intake, State, example};

/// A browser takes seconds to lay out a text box of many thousand lines, so a larger table stays out of it.
const MOST_EDITABLE: usize = 20_000;

#[component]
pub fn TableBox(form: Form, intake: Intake, label: &'static str, hint: &'static str) -> impl IntoView {
    let state = State::get();
    let (id, notes_id) = (form.id("table"), form.id("table-notes"));
    let is_large = move || intake.text.read().len() > MOST_EDITABLE;
    let input = move |event| {
        let area: HtmlTextAreaElement = event_target(&event);
        let text = area.value();
        match untrack(is_large) {
            // A stray key must not wipe out a book.
            true if !text.trim().contains('\n') => area.set_value(""),
            true => intake.replace(text),
            false => intake.edit(text),
        }
    };
    let paste = move |event: ClipboardEvent| {
        insert(intake, &event, event.clipboard_data().and_then(|data| data.get_data("text/plain").ok()));
    };
    let open = move |file: File| {
        if file.name().to_lowercase().ends_with(".json") { state.open_file(file) } else { intake.open(file) }
    };
    let clear = move || intake.replace(String::new());
    let dragging = RwSignal::new(false);
    let drag_over = move |event: DragEvent| {
        if event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0)) {
            event.prevent_default();
            dragging.set(true);
        }
    };
    let drop = move |event: DragEvent| {
        dragging.set(false);
        if let Some(file) = event.data_transfer().and_then(|data| data.files()?.get(0)) {
            event.prevent_default();
            open(file);
        }
    };
    let faults = Memo::new(move |_| {
        form.problems.read().iter().filter(|it| matches!(it.place, Place::Line(_))).take(3).cloned().collect::<Vec<_>>()
    });
    let preview = move || {
        let lines = |text: &str| text.lines().take(5).flat_map(|line| line.chars().take(200).chain(['\n'])).collect();
        let start: String = is_large().then(|| lines(&intake.text.read()))?;
        Some(view! {
            <pre class="preview">{start} "…"</pre>
            <p class="hint">"Too long to edit here. Paste below to replace it."</p>
        })
    };
    view! {
        <div
            class=move || if dragging.get() { "field drop over" } else { "field drop" }
            on:dragover=drag_over
            on:dragleave=move |_| dragging.set(false)
            on:drop=drop
        >
            <label for=id.clone()>{label}</label>
            {preview}
            <textarea
                id=id
                rows=move || if is_large() { "2" } else { "8" }
                wrap="off"
                spellcheck="false"
                autocapitalize="off"
                autocomplete="off"
                aria-describedby=notes_id.clone()
                aria-invalid=move || (!faults.read().is_empty()).then_some("true")
                prop:value=move || if is_large() { String::new() } else { intake.text.read().to_string() }
                on:input=input
                on:paste=paste
                on:beforeinput=move |event| _ = insert(intake, &event, event.data())
            ></textarea>
            <div id=notes_id>
                {move || {
                    let problems = Some(faults.get()).filter(|faults| !faults.is_empty())?;
                    Some(view! { <div class="error"><ProblemList form problems /></div> })
                }}
                <p class="hint">{hint}</p>
            </div>
            <div class="actions">
                <label class="button">
                    "Open a CSV or Excel file"
                    <input type="file" class="unseen" on:change=move |event| _ = files::chosen(&event).map(open) />
                </label>
                {move || (!intake.text.read().is_empty()).then(|| button("", "Clear", clear))}
            </div>
            {move || file_state(intake)}
            <Sheets form intake />
        </div>
        <Understood form intake />
    }
}

/// Text on its way into the box. A little is left to the browser, which can undo it. More is taken before it lands.
fn insert(intake: Intake, event: &Event, text: Option<String>) -> Option<()> {
    let text = text.filter(|text| !text.is_empty())?;
    let area: HtmlTextAreaElement = event_target(event);
    let units: Vec<u16> = area.value().encode_utf16().collect();
    let before = String::from_utf16_lossy(units.get(..area.selection_start().ok()?? as usize)?);
    let after = String::from_utf16_lossy(units.get(area.selection_end().ok()?? as usize..)?);
    let is_table = text.trim().contains(['\n', '\r']);
    let is_large = intake.text.read_untracked().len() > MOST_EDITABLE;
    let over_example = is_table && example::has_book(&intake.document.read_untracked());
    let whole = before.is_empty() && after.is_empty();

    if over_example || is_large || before.len() + text.len() + after.len() > MOST_EDITABLE {
        event.prevent_default();
        if text.len() > import::BYTES {
            intake.file.set(FileState::Refused(import::too_large()));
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

fn file_state(intake: Intake) -> Option<AnyView> {
    Some(match intake.file.get() {
        FileState::None => return None,
        FileState::Opening => paragraph("hint", "Opening the file."),
        FileState::Refused(problem) => {
            let dismiss = button("", "Go on without it", move || intake.file.set(FileState::None));
            view! { <p class="error" role="alert">{problem.to_string()}</p> {dismiss} }.into_any()
        }
        FileState::Open { name, .. } => paragraph("hint", format!("From {name}.")),
    })
}

/// It stays while another sheet opens, so that the arrow keys can go on through them.
#[component]
fn Sheets(form: Form, intake: Intake) -> impl IntoView {
    let sheets = Memo::new(move |last: Option<&Vec<String>>| match intake.file.get() {
        FileState::Open { sheets, .. } => sheets,
        FileState::None => Vec::new(),
        _ => last.cloned().unwrap_or_default(),
    });
    let chosen = Memo::new(move |last: Option<&String>| match intake.file.get() {
        FileState::Open { sheet, .. } => sheet,
        _ => last.cloned().unwrap_or_default(),
    });
    let choose = Callback::new(move |sheet| intake.choose_sheet(sheet));
    move || {
        let options: Vec<_> = sheets.get().into_iter().map(|name| (name.clone(), name)).collect();
        let choice =
            (options.len() > 1).then(|| select(form.id("sheet"), "Sheet".into(), options, chosen.into(), choose))?;
        Some(view! { <div class="field">{choice}</div> })
    }
}
