//! The choice of one member or client.

use leptos::prelude::*;

use crate::engine::Book;
use crate::engine::codes::Codes;
use crate::papers::Scope;
use crate::ui::state::State;

const MOST_SUGGESTED: usize = 30;

/// A code from the book, or nothing for all of them.
#[component]
fn CodeField(label: &'static str, codes: fn(&Book) -> &Codes, code: RwSignal<String>) -> impl IntoView {
    let state = State::get();
    let suggested = move || {
        let (typed, report) = (code.get().to_uppercase(), state.report()?);
        let alike = codes(&report.outcome.book).iter().filter(|code| code.to_uppercase().contains(typed.trim()));
        Some(alike.take(MOST_SUGGESTED).map(|code| view! { <option value=code.to_owned() /> }).collect_view())
    };
    let (id, list) = (format!("only-{label}"), format!("codes-{label}"));
    view! {
        <div class="field">
            <label for=id.clone()>"Only this " {label}</label>
            <input
                type="text"
                id=id
                list=list.clone()
                autocomplete="off"
                spellcheck="false"
                prop:value=move || code.get()
                on:input=move |event| code.set(event_target_value(&event))
            />
            <datalist id=list>{suggested}</datalist>
        </div>
    }
}

/// The scope, and the fields that set it.
pub fn fields() -> (Memo<Scope>, impl IntoView) {
    let (member, client) = (RwSignal::new(String::new()), RwSignal::new(String::new()));
    let scope = Memo::new(move |_| Scope { member: member.read().trim().into(), client: client.read().trim().into() });
    let fields = view! {
        <div class="fields">
            <CodeField label="member" codes=|book| &book.members code=member />
            <CodeField label="client" codes=|book| &book.clients code=client />
        </div>
    };
    (scope, fields)
}
