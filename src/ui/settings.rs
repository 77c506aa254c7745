//! Rounding, nomination and the assumptions: one disclosure away from the newcomer.

use super::controls::{Disclosure, control, hint, labelled_control, pairs, switch};
use super::results;
use super::state::State;
use super::view::{Html, Memo, el};
use crate::report::Report;
use crate::scenario::fields::{
    DEFAULT_INSTRUMENT, DEFAULT_SIZE, Field, NEW_CONTRACT, PRINCIPAL, RATIO_DECIMALS, SIZE_DECIMALS, STRIKE_STEP,
    WHOLE_ENTITLEMENT,
};

const ROUNDING: [&Field; 5] = [&SIZE_DECIMALS, &STRIKE_STEP, &RATIO_DECIMALS, &DEFAULT_SIZE, &DEFAULT_INSTRUMENT];
/// Far more members or contracts than an event has. A misread column could give a million.
const MOST_CONTROLS: usize = 300;

pub fn panel(state: &'static State) -> Html {
    // A setting that came with a link changes the figures, so it must not be out of sight.
    let is_set = move |field: &Field| !matches!(state.form.document.get().get(field.key), "" | "false");
    el("section")
        .class("panel disclosures")
        .attr("aria-label", "Settings")
        .child(
            Disclosure::new("Nominate to the principal account")
                .opens_when(move || is_set(&PRINCIPAL))
                .holding(move || nomination(state)),
        )
        .child(
            Disclosure::new("Codes of the new contracts")
                .opens_when(move || state.form.problem(&|key| key.starts_with(NEW_CONTRACT.key)).is_some())
                .holding(move || new_codes(state)),
        )
        .child(
            Disclosure::new("Rounding and assumptions")
                .opens_when(move || ROUNDING.into_iter().any(is_set) || is_set(&WHOLE_ENTITLEMENT))
                .holding(move || rounding(state)),
        )
}

fn rounding(state: &'static State) -> Html {
    Html::run()
        .child(pairs(state.form, &ROUNDING))
        .child(control(state.form, &WHOLE_ENTITLEMENT))
        .live(move || results::assumptions(&*state.report()?))
}

/// The codes of the last good report and those already set, so that controls stay put while an input is wrong.
fn lasting(state: &'static State, codes: fn(&Report) -> Vec<String>, set: Vec<String>) -> Memo<Vec<String>> {
    Memo::from_last(move |last: Option<&Vec<String>>| {
        let mut codes = state.report().map(|report| codes(&report)).or_else(|| last.cloned()).unwrap_or_default();
        codes.truncate(MOST_CONTROLS);
        for code in &set {
            if !codes.contains(code) {
                codes.push(code.clone());
            }
        }
        codes
    })
}

fn nomination(state: &'static State) -> Html {
    let nominated = state.form.document.peek().list(PRINCIPAL.key).map(str::to_owned).collect();
    let members = lasting(state, Report::nominees, nominated);
    let none = "There is nothing to nominate: no member has a future or option that moves to a new contract.";
    Html::run()
        .child(hint("A member can have all its positions in the new contract opened in its own account."))
        .child(
            el("fieldset")
                .class("switches")
                .child(el("legend").text("Members that nominate"))
                .live(move || Some(members.get().iter().map(|member| nominee(state, member)).collect())),
        )
        .live(move || members.get().is_empty().then(|| hint(none)))
}

fn nominee(state: &'static State, code: &str) -> Html {
    let (document, member, same_member) = (state.form.document, code.to_owned(), code.to_owned());
    let is_on = move || document.get().list(PRINCIPAL.key).any(|other| other.eq_ignore_ascii_case(&same_member));
    switch(code, is_on, move |on| {
        let before = document.peek();
        let mut members: Vec<&str> = before.list(PRINCIPAL.key).collect();
        members.retain(|other| !other.eq_ignore_ascii_case(&member));
        members.extend(on.then_some(&*member));
        document.update(|document| document.set_list(PRINCIPAL.key, &members));
    })
}

fn new_codes(state: &'static State) -> Html {
    let code_in = |(key, _): &(String, String)| key.strip_prefix(NEW_CONTRACT.key).map(str::to_owned);
    let set = state.form.document.peek().entries.iter().filter_map(code_in).collect();
    let codes = lasting(state, Report::new_contracts, set);
    let control = move |code: &String| {
        let key = format!("{}{code}", NEW_CONTRACT.key);
        labelled_control(state.form, &NEW_CONTRACT, &key, &format!("New code for {code}"))
    };
    Html::run()
        .child(hint("Once the exchange has given a new contract its code, enter it for the journal and exports."))
        .child(el("div").class("pairs").live(move || Some(codes.get().iter().map(control).collect())))
        .live(move || codes.get().is_empty().then(|| hint("These positions open no new contract.")))
}
