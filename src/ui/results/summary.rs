//! The answer in a sentence and a few figures, or why there is none.

use leptos::prelude::*;

use crate::problem::Problem;
use crate::report::{Figure, Report};
use crate::ui::browser;
use crate::ui::controls::{ProblemList, Waiting, button, list, paragraph};
use crate::ui::event::published::is_in_use;
use crate::ui::state::{Answer, State};

#[component]
pub fn Summary() -> impl IntoView {
    let state = State::get();
    let status = move || match state.answer.get() {
        Answer::Ready(report) => report.status(),
        _ => "No figures yet.".to_owned(),
    };
    let is_ready = move || matches!(*state.answer.read(), Answer::Ready(_));
    let obstacle = move || match state.answer.get() {
        Answer::Ready(_) => None,
        Answer::Waiting(why, percent) => Some(view! { <Waiting why percent /> }.into_any()),
        Answer::Wrong(problems) => Some(wrong(state, &problems)),
    };
    view! {
        {obstacle}
        {move || state.report().map(|report| answer(&report))}
        <p role="status" class=move || if is_ready() { "status" } else { "unseen" }>{status}</p>
    }
}

fn answer(report: &Report) -> impl IntoView + use<> {
    let figure = |Figure { label, value, hint }| {
        view! { <div><dt>{label}</dt> <dd class="value">{value}</dd> <dd class="hint">{hint}</dd></div> }
    };
    let every_row = report.assumptions().into_iter().find(|remark| remark.code == "every_row");
    let warning = |message: String| view! { <li class="note warning"><strong>"Check: "</strong> {message}</li> };
    let warnings: Vec<_> = report.warnings().into_iter().map(|remark| warning(remark.message)).collect();
    view! {
        <p class="title">{report.terms.title.clone()}</p>
        <p class="answer">{report.answer()}</p>
        {every_row.map(|remark| paragraph("hint", remark.message))}
        {list("few", report.few_positions())}
        <dl class="figures">{report.figures().into_iter().map(figure).collect_view()}</dl>
        {(!warnings.is_empty()).then(|| view! { <ul class="warnings" aria-label="Warnings">{warnings}</ul> })}
    }
}

fn wrong(state: State, problems: &[Problem]) -> AnyView {
    let form = state.form;
    let (errors, pending): (Vec<Problem>, Vec<Problem>) = problems.iter().cloned().partition(|it| form.is_error(it));
    let part = |class: &'static str, heading: &'static str, problems: Vec<Problem>| {
        (!problems.is_empty())
            .then(|| view! { <div class=class><h3>{heading}</h3> <ProblemList form problems /></div> })
    };
    let example_close = (!pending.is_empty()).then(|| example_close(state)).flatten().map(|close| {
        button("primary", format!("Try it with a made-up close of R{close}"), move || {
            form.try_close(&close);
            browser::focus("results");
        })
    });
    view! {
        {part("note fault", "No figures until this is mended", errors)}
        {part("note", "To see the result, enter", pending)}
        {example_close}
    }
    .into_any()
}

fn example_close(state: State) -> Option<String> {
    let events = state.published.get()?.0;
    events.into_iter().filter(|event| is_in_use(state, event)).find_map(|event| event.example_close)
}
