//! The form of an event's terms, drawn from the table of kinds.

use leptos::prelude::untrack;

use crate::engine::Basis;
use crate::engine::limits::SPIN_OFF_COMPANIES;
use crate::scenario::fields::{DETAILS, FINAL_FACTOR, Field, METHOD, UNDERLYING};
use crate::scenario::kinds::{KINDS, Kind, LEG};
use crate::scenario::leg_key;
use crate::ui::browser;
use crate::ui::controls::{Disclosure, block, button, control, labelled_control, paragraph, select, source};
use crate::ui::state::{Form, State, blank, example};
use crate::ui::view::{Html, Memo, el};

const NOT_FROM_A_NOTICE: &str = "This is the standard formula for the event, and not one from a JSE notice.";

pub fn terms(state: &'static State) -> Html {
    let key = Memo::new(move || state.form.text("kind"));
    let kinds: Vec<_> = KINDS.iter().map(|kind| (kind.key, kind.label)).collect();
    let choose = Box::new(move |key: String| change_kind(state, &key));
    let sentence = Memo::new(move || state.form.document.get().sentence().unwrap_or_default());
    let of_kind = move |draw: fn(Form, &'static Kind) -> Html| {
        move || KINDS.iter().find(|kind| kind.key == *key.get()).map(|kind| untrack(|| draw(state.form, kind)))
    };
    Html::run()
        .child(
            block("field")
                .child(select(&state.form.id("kind"), "Kind of event", &kinds, Box::new(move || key.get()), choose))
                .live(move || source(state.form, "kind", &key.get())),
        )
        .live(of_kind(main_terms))
        .live(move || (!sentence.get().is_empty()).then(|| paragraph("read-back", &sentence.get())))
        .child(block("disclosures").live(of_kind(further_terms)))
}

fn change_kind(state: &State, key: &str) {
    if example::has_terms(&state.form.document.peek()) {
        state.use_event(blank(), "The example is cleared.");
    }
    state.form.change_kind(key);
}

fn controls(form: Form, fields: &'static [Field]) -> Html {
    block("pairs").children(fields.iter().map(|field| control(form, field)))
}

fn main_terms(form: Form, kind: &'static Kind) -> Html {
    Html::run()
        .children((kind.basis == Basis::Assumed).then(|| paragraph("note", NOT_FROM_A_NOTICE)))
        .child(controls(form, kind.terms).child(control(form, &UNDERLYING)))
        .children(kind.has_legs().then(|| legs(form)))
}

fn further_terms(form: Form, kind: &'static Kind) -> Html {
    let is_detail = |key: &str| DETAILS.iter().any(|field| field.key == key);
    let details = Disclosure::new("Dates and notice number")
        .opens_when(move || {
            form.findings.get().iter().any(|found| is_detail(&found.key)) || form.problem(&is_detail).is_some()
        })
        .holding(move || controls(form, DETAILS));
    let overrides = || {
        Disclosure::new("Final factor and method")
            .opens_when(move || !form.text(FINAL_FACTOR.key).is_empty() || !form.text(METHOD.key).is_empty())
            .holding(move || Html::run().child(control(form, &FINAL_FACTOR)).child(control(form, &METHOD)))
    };
    Html::run().child(details).children((!kind.has_legs()).then(overrides))
}

/// The companies that a spin-off gives shares in.
fn legs(form: Form) -> Html {
    let count = move || form.document.get().legs();
    let add = move || form.document.update(|it| it.set(&leg_key(it.legs() + 1, UNDERLYING.key), ""));
    (1..=SPIN_OFF_COMPANIES)
        .fold(Html::run(), |legs, number| legs.show(move || number <= count(), move || leg(form, number)))
        .show(move || count() < SPIN_OFF_COMPANIES, move || button("", "Add another company", add))
}

fn leg(form: Form, number: usize) -> Html {
    let control = |field: &'static Field| labelled_control(form, field, &leg_key(number, field.key), &field.title());
    let remove = move || {
        form.remove_leg(number);
        browser::focus(&form.id(&leg_key(1, UNDERLYING.key)));
    };
    el("fieldset")
        .child(el("legend").text(&format!("New company {number}")))
        .child(block("pairs leg").children(LEG.iter().map(control)))
        .show(
            move || form.document.get().legs() > 1,
            move || button("link", &format!("Remove company {number}"), remove),
        )
}
