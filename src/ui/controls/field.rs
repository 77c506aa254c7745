//! The control for one field of a form, with its label, hint and error.

use super::{block, hint, input, label, paragraph, select, switch};
use crate::scenario::fields::{Field, Input};
use crate::ui::state::Form;
use crate::ui::view::{Html, Memo, Signal, el};

pub fn control(form: Form, field: &'static Field) -> Html {
    labelled_control(form, field, field.key, &field.title())
}

/// Controls that stand two abreast.
pub fn pairs(form: Form, fields: &[&'static Field]) -> Html {
    block("pairs").children(fields.iter().map(|field| control(form, field)))
}

/// Under a key that need not be the field's own, as in the second company of a spin-off.
pub fn labelled_control(form: Form, field: &'static Field, key: &str, title: &str) -> Html {
    let id = form.id(key);
    let notes_id = format!("{id}-notes");
    let key = Signal::new(key.to_owned());
    let text = Memo::new(move || form.text(&key.peek()));
    let enter = move |text: String| form.enter(&key.peek(), &text);
    let problem = move || form.problem(&|other| other == *key.peek());
    let error = Memo::new(move || problem().filter(|it| form.is_error(it)).map(|it| it.message).unwrap_or_default());
    let is_wrong = move || !error.get().is_empty();

    let control = match field.input {
        Input::Switch => switch(title, move || *text.get() == "true", move |on| enter(on.to_string())),
        Input::Choice(choices) => select(&id, title, choices, Box::new(move || text.get()), Box::new(enter)),
        _ => {
            let needs_unit = move || field.is_rand() && !names_unit(&text.get());
            let entry = input("text", &id, enter)
                .attr("inputmode", keyboard(field.input))
                .attr("autocomplete", "off")
                .attr("spellcheck", "false")
                .attr_if(field.required, "aria-required", "true")
                .attr("aria-describedby", &notes_id)
                .live_attr("aria-invalid", move || is_wrong().then(|| "true".to_owned()))
                .live_prop("value", move || text.get().as_str().into());
            let unit = || el("span").class("unit").text("R");
            Html::run().child(label(&id, title)).child(block("entry").show(needs_unit, unit).child(entry))
        }
    };
    let notes = el("div")
        .id(&notes_id)
        .live(move || is_wrong().then(|| paragraph("error", &error.get())))
        .children((!field.hint.is_empty()).then(|| hint(field.hint)))
        .live(move || source(form, &key.peek(), &text.get()));
    block("field")
        .live_class("wrong", is_wrong)
        .live_class("pending", move || !is_wrong() && problem().is_some())
        .child(control)
        .child(notes)
}

/// The words of the notice that a value was read from, for as long as the field holds that value.
pub fn source(form: Form, key: &str, value: &str) -> Option<Html> {
    let findings = form.findings.get();
    let found = findings.iter().find(|found| found.key == key && found.value == value)?;
    Some(paragraph("source", "From the notice: ").child(el("q").text(&found.words)))
}

/// `R7,60` and `760c` show their own unit.
fn names_unit(text: &str) -> bool {
    text.contains(['R', 'r', 'c', 'C'])
}

fn keyboard(input: Input) -> &'static str {
    match input {
        Input::Positive(_) | Input::ZeroOrMore(_) => "decimal",
        Input::WholeUpTo(_) => "numeric",
        _ => "text",
    }
}
