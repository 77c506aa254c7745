//! The form of an event's terms, drawn from the table of kinds.

use leptos::prelude::*;

use crate::engine::Basis;
use crate::engine::limits::SPIN_OFF_COMPANIES;
use crate::scenario::fields::{DETAILS, FINAL_FACTOR, Field, METHOD, UNDERLYING};
use crate::scenario::kinds::{KINDS, Kind, LEG};
use crate::scenario::leg_key;
use crate::ui::browser;
use crate::ui::controls::{Control, Disclosure, button, paragraph, select, source};
use crate::ui::state::{Form, State, blank, example};

const NOT_FROM_A_NOTICE: &str = "This is the standard formula for the event, and not one from a JSE notice.";

#[component]
pub fn Terms() -> impl IntoView {
    let state = State::get();
    let form = state.form;
    let kind_key = Memo::new(move |_| form.text("kind"));
    let kinds = KINDS.iter().map(|kind| (kind.key.to_owned(), kind.label.to_owned())).collect();
    let choose = Callback::new(move |key: String| change_kind(state, &key));
    let sentence = Memo::new(move |_| form.document.read().sentence());
    let of_kind = move |draw: fn(State, &'static Kind) -> AnyView| {
        move || KINDS.iter().find(|kind| kind.key == *kind_key.read()).map(|kind| untrack(|| draw(state, kind)))
    };
    view! {
        <div class="field">
            {select(form.id("kind"), "Kind of event".to_owned(), kinds, kind_key.into(), choose)}
            {source("kind".to_owned(), kind_key)}
        </div>
        {of_kind(main_terms)}
        {move || sentence.get().map(|sentence| paragraph("read-back", sentence))}
        <div class="disclosures">{of_kind(further_terms)}</div>
    }
}

fn change_kind(state: State, key: &str) {
    if example::has_terms(&state.form.document.read_untracked()) {
        state.use_event(blank(), "The example is cleared.");
    }
    state.form.change_kind(key);
}

fn controls(form: Form, fields: impl IntoIterator<Item = &'static Field>) -> AnyView {
    let controls = fields.into_iter().map(|field| view! { <Control form field /> }).collect_view();
    view! { <div class="pairs">{controls}</div> }.into_any()
}

fn main_terms(State { form, .. }: State, kind: &'static Kind) -> AnyView {
    view! {
        {(kind.basis == Basis::Assumed).then(|| paragraph("note", NOT_FROM_A_NOTICE))}
        {controls(form, kind.terms.iter().chain([&UNDERLYING]))}
        {kind.has_legs().then(|| view! { <Legs form /> })}
    }
    .into_any()
}

fn further_terms(State { form, findings, .. }: State, kind: &'static Kind) -> AnyView {
    let within = |fields: &[Field], key: &str| fields.iter().any(|field| field.key == key);
    let details_matter = Signal::derive(move || {
        findings.read().iter().any(|found| within(DETAILS, &found.key))
            || form.problem(&|key| within(DETAILS, key)).is_some()
    });
    let overridden = Signal::derive(move || [FINAL_FACTOR, METHOD].iter().any(|one| !form.text(one.key).is_empty()));
    view! {
        <Disclosure title="Dates and notice number" opens=details_matter>{controls(form, DETAILS)}</Disclosure>
        {(!kind.has_legs()).then(|| view! {
            <Disclosure title="Final factor and method" opens=overridden>
                <Control form field=&FINAL_FACTOR />
                <Control form field=&METHOD />
            </Disclosure>
        })}
    }
    .into_any()
}

/// The companies that a spin-off gives shares in.
#[component]
fn Legs(form: Form) -> impl IntoView {
    let count = Memo::new(move |_| form.document.read().legs());
    let leg = move |leg: usize| {
        let control = |field: &'static Field| view! { <Control form field key=leg_key(leg, field.key) /> };
        let remove = move || {
            form.remove_leg(leg);
            browser::focus(&form.id(&leg_key(1, UNDERLYING.key)));
        };
        view! {
            <fieldset>
                <legend>{format!("New company {leg}")}</legend>
                <div class="pairs leg">{LEG.iter().map(control).collect_view()}</div>
                {move || (count.get() > 1).then(|| button("link", format!("Remove company {leg}"), remove))}
            </fieldset>
        }
    };
    let add = move || form.document.write().set(&leg_key(count.get_untracked() + 1, UNDERLYING.key), "");
    view! {
        {move || (1..=count.get()).map(leg).collect_view()}
        {move || (count.get() < SPIN_OFF_COMPANIES).then(|| button("", "Add another company", add))}
    }
}
