//! Rounding, nomination and the assumptions: one disclosure away from the newcomer.

use leptos::prelude::*;

use super::controls::{Control, Disclosure, Switch, paragraph};
use super::results;
use super::state::State;
use crate::report::Report;
use crate::scenario::fields::{
    DEFAULT_INSTRUMENT, DEFAULT_SIZE, Field, NEW_CONTRACT, PRINCIPAL, RATIO_DECIMALS, SIZE_DECIMALS, STRIKE_STEP,
    WHOLE_ENTITLEMENT,
};

const ROUNDING: [&Field; 5] = [&SIZE_DECIMALS, &STRIKE_STEP, &RATIO_DECIMALS, &DEFAULT_SIZE, &DEFAULT_INSTRUMENT];
/// Far more members or contracts than an event has. A misread column could give a million.
const MOST_CONTROLS: usize = 300;

#[component]
pub fn SettingsPanel() -> impl IntoView {
    let state = State::get();
    let form = state.form;
    // A setting that came with a link changes the figures, so it must not be out of sight.
    let is_set = move |field: &Field| !matches!(form.document.read().get(field.key), "" | "false");
    let rounding_set = Signal::derive(move || ROUNDING.into_iter().chain([&WHOLE_ENTITLEMENT]).any(is_set));
    let codes_wrong = Signal::derive(move || form.problem(&|key| key.starts_with(NEW_CONTRACT.key)).is_some());
    let assumptions = move || results::assumptions(&*state.report()?);
    view! {
        <section class="panel disclosures" aria-label="Settings">
            <Disclosure title="Nominate to the principal account" opens=Signal::derive(move || is_set(&PRINCIPAL))>
                <Nomination />
            </Disclosure>
            <Disclosure title="Codes of the new contracts" opens=codes_wrong><NewCodes /></Disclosure>
            <Disclosure title="Rounding and assumptions" opens=rounding_set>
                <div class="pairs">
                    {ROUNDING.into_iter().map(|field| view! { <Control form field /> }).collect_view()}
                </div>
                <Control form field=&WHOLE_ENTITLEMENT />
                {assumptions}
            </Disclosure>
        </section>
    }
}

/// The codes of the last good report and those already set, so that controls stay put while an input is wrong.
fn lasting(state: State, codes: fn(&Report) -> Vec<String>, set: Vec<String>) -> Memo<Vec<String>> {
    Memo::new(move |last: Option<&Vec<String>>| {
        let mut codes = state.report().map(|report| codes(&report)).or_else(|| last.cloned()).unwrap_or_default();
        codes.truncate(MOST_CONTROLS);
        let others: Vec<String> = set.iter().filter(|code| !codes.contains(code)).cloned().collect();
        [codes, others].concat()
    })
}

#[component]
fn Nomination() -> impl IntoView {
    let state = State::get();
    let document = state.form.document;
    let nominated = move || document.read().list(PRINCIPAL.key).map(str::to_owned).collect::<Vec<_>>();
    let members = lasting(state, Report::nominees, untrack(nominated));
    let switch = move |member: String| {
        let (label, code) = (member.clone(), member.clone());
        let on = Signal::derive(move || nominated().iter().any(|other| other.eq_ignore_ascii_case(&code)));
        let set = Callback::new(move |on: bool| {
            let before = untrack(nominated);
            let others = before.iter().map(String::as_str).filter(|other| !other.eq_ignore_ascii_case(&member));
            document.write().set_list(PRINCIPAL.key, &others.chain(on.then_some(&*member)).collect::<Vec<_>>());
        });
        view! { <Switch label on set /> }
    };
    let none = "There is nothing to nominate: no member has a future or option that moves to a new contract.";
    view! {
        <p class="hint">"A member can have all its positions in the new contract opened in its own account."</p>
        <fieldset class="switches">
            <legend>"Members that nominate"</legend>
            {move || members.get().into_iter().map(switch).collect_view()}
        </fieldset>
        {move || members.read().is_empty().then(|| paragraph("hint", none))}
    }
}

#[component]
fn NewCodes() -> impl IntoView {
    let state = State::get();
    let form = state.form;
    let code_in = |(key, _): &(String, String)| key.strip_prefix(NEW_CONTRACT.key).map(str::to_owned);
    let set = form.document.read_untracked().entries.iter().filter_map(code_in).collect();
    let codes = lasting(state, Report::new_contracts, set);
    let control = move |code: String| {
        let (key, label) = (format!("{}{code}", NEW_CONTRACT.key), format!("New code for {code}"));
        view! { <Control form field=&NEW_CONTRACT key label /> }
    };
    view! {
        <p class="hint">"Once the exchange has given a new contract its code, enter it for the journal and exports."</p>
        <div class="pairs">{move || codes.get().into_iter().map(control).collect_view()}</div>
        {move || codes.read().is_empty().then(|| paragraph("hint", "These positions open no new contract."))}
    }
}
