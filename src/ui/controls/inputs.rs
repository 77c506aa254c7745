//! The browser's own inputs, tied to a value.

use leptos::prelude::*;

#[component]
pub fn Checkbox(
    #[prop(into)] label: String,
    #[prop(into)] checked: Signal<bool>,
    #[prop(into)] set: Callback<(bool,)>,
    #[prop(optional)] id: Option<String>,
) -> impl IntoView {
    view! {
        <label class="switch">
            <input
                type="checkbox"
                id=id
                prop:checked=move || checked.get()
                on:change=move |event| set.run((event_target_checked(&event),))
            />
            <span>{label}</span>
        </label>
    }
}

/// Values with their labels.
pub fn options<'a>(pairs: impl IntoIterator<Item = (&'a str, &'a str)>) -> Vec<(String, String)> {
    pairs.into_iter().map(|(value, label)| (value.to_owned(), label.to_owned())).collect()
}

/// The first option stands for a value that is none of them.
#[component]
pub fn Select(
    #[prop(into)] id: String,
    #[prop(into)] label: String,
    options: Vec<(String, String)>,
    #[prop(into)] value: Signal<String>,
    #[prop(into)] choose: Callback<(String,)>,
    #[prop(optional)] described_by: Option<String>,
) -> impl IntoView {
    let values: Vec<String> = options.iter().map(|(value, _)| value.clone()).collect();
    let chosen = Memo::new(move |_| value.with(|value| values.iter().position(|other| other == value).unwrap_or(0)));
    let option = move |(index, (value, label)): (usize, (String, String))| {
        view! { <option value=value prop:selected=move || chosen.get() == index>{label}</option> }
    };
    view! {
        <label for=id.clone()>{label}</label>
        <select id=id aria-describedby=described_by on:change=move |event| choose.run((event_target_value(&event),))>
            {options.into_iter().enumerate().map(option).collect_view()}
        </select>
    }
}

#[component]
pub fn Search(label: &'static str, text: RwSignal<String>) -> impl IntoView {
    view! {
        <label class="search">
            <span>{label}</span>
            <input
                type="text"
                inputmode="search"
                autocomplete="off"
                spellcheck="false"
                prop:value=move || text.get()
                on:input=move |event| text.set(event_target_value(&event))
            />
        </label>
    }
}
