//! The control for one field of a form, with its label, hint and error.

use leptos::prelude::*;

use crate::scenario::fields::{Field, Input};
use crate::ui::state::{Form, State};

#[component]
pub fn Control(
    form: Form,
    field: &'static Field,
    /// Where it is not the field's own, as in the second company of a spin-off.
    #[prop(optional)]
    key: Option<String>,
    #[prop(optional)] label: Option<String>,
) -> impl IntoView {
    let key = StoredValue::new(key.unwrap_or_else(|| field.key.to_owned()));
    let (id, label) = (form.id(&key.read_value()), label.unwrap_or_else(|| field.title()));
    let text = Memo::new(move |_| form.text(&key.read_value()));
    let enter = move |text: String| form.enter(&key.read_value(), &text);
    let problem = Memo::new(move |_| form.problem(&|other| *other == **key.read_value()));
    let error = Memo::new(move |_| problem.get().filter(|problem| form.is_error(problem)).map(|fault| fault.message));

    let notes_id = format!("{id}-notes");
    let notes = view! {
        <div id=notes_id.clone()>
            {move || error.get().map(|message| super::paragraph("error", message))}
            {(!field.hint.is_empty()).then(|| super::paragraph("hint", field.hint))}
            {source(key.get_value(), text)}
        </div>
    };
    let needs_unit = move || field.is_rand() && !names_unit(&text.read());
    let control = match field.input {
        Input::Switch => {
            let (on, set) = (Signal::derive(move || text.get() == "true"), move |on: bool| enter(on.to_string()));
            view! { <Switch label on set=Callback::new(set) /> }.into_any()
        }
        Input::Choice(choices) => {
            let options = choices.iter().map(|&(value, label)| (value.to_owned(), label.to_owned())).collect();
            select(id, label, options, text.into(), Callback::new(enter))
        }
        _ => view! {
            <label for=id.clone()>{label}</label>
            <div class="entry">
                {move || needs_unit().then(|| view! { <span class="unit">"R"</span> })}
                <input
                    type="text"
                    id=id
                    inputmode=keyboard(field.input)
                    autocomplete="off"
                    spellcheck="false"
                    aria-required=field.required.then_some("true")
                    aria-describedby=notes_id
                    aria-invalid=move || error.read().is_some().then_some("true")
                    prop:value=move || text.get()
                    on:input=move |event| enter(event_target_value(&event))
                />
            </div>
        }
        .into_any(),
    };
    let class = move || match (&*error.read(), &*problem.read()) {
        (Some(_), _) => "field wrong",
        (None, Some(_)) => "field pending",
        (None, None) => "field",
    };
    view! { <div class=class>{control} {notes}</div> }
}

/// The words of the notice that a value was read from, for as long as the field holds that value.
pub fn source(key: String, text: Memo<String>) -> impl IntoView {
    let findings = State::get().findings;
    move || {
        let findings = findings.read();
        let found = findings.iter().find(|found| found.key == key && found.value == text.get())?;
        Some(view! { <p class="source">"From the notice: " <q>{found.words.clone()}</q></p> })
    }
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

#[component]
pub fn Switch(label: String, on: Signal<bool>, set: Callback<bool>) -> impl IntoView {
    let change = move |event| set.run(event_target_checked(&event));
    view! {
        <label class="switch">
            <input type="checkbox" prop:checked=move || on.get() on:change=change />
            <span>{label}</span>
        </label>
    }
}

/// `options` are values with their labels. The first stands for a value that is none of them.
pub fn select(
    id: String,
    label: String,
    options: Vec<(String, String)>,
    value: Signal<String>,
    choose: Callback<String>,
) -> AnyView {
    let values: Vec<String> = options.iter().map(|(value, _)| value.clone()).collect();
    let chosen = Memo::new(move |_| values.iter().position(|other| *other == *value.read()).unwrap_or(0));
    let option = move |(index, (value, label)): (usize, (String, String))| {
        view! { <option value=value prop:selected=move || chosen.get() == index>{label}</option> }
    };
    view! {
        <label for=id.clone()>{label}</label>
        <select id=id on:change=move |event| choose.run(event_target_value(&event))>
            {options.into_iter().enumerate().map(option).collect_view()}
        </select>
    }
    .into_any()
}
