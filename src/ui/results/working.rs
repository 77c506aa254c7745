//! Each formula, then the same with the figures put in, then what the result took for granted.

use std::sync::Arc;

use leptos::prelude::*;

use super::answer::Figures;
use crate::report::{Report, Table, views};
use crate::ui::controls::{Button, Hint, List};
use crate::ui::share::exports;
use crate::ui::state::State;

#[component]
pub fn Working() -> impl IntoView {
    let state = State::get();
    move || state.report().map(|report| view! { <Steps report /> })
}

#[component]
fn Steps(report: Arc<Report>) -> impl IntoView {
    let state = State::get();
    let table = views::working(&report);
    let export = move |act: fn(State, Table)| state.report().into_iter().for_each(|it| act(state, views::working(&it)));
    let assumptions: Vec<String> = report.assumptions().into_iter().map(|remark| remark.message).collect();
    let steps = views::steps(&report).into_iter().map(|step| view! { <Step step /> }).collect_view();
    view! {
        <section class="grid">
            <div class="grid-head">
                <div>
                    <h3>{table.title}</h3>
                    <Hint text=table.about />
                </div>
                <div class="tools">
                    <Button class="small" label="Copy for Excel" action=move || export(exports::copy) />
                    <Button class="small" label="Save CSV" action=move || export(exports::save_csv) />
                </div>
            </div>
            <div class="working">
                <ol>{steps}</ol>
                <div>
                    <h3>"The figures in full"</h3>
                    <Figures class="in-full" figures=report.figures() />
                    <h3 hidden=assumptions.is_empty()>"Assumed, where the notices are silent"</h3>
                    <List class="remarks" items=assumptions />
                </div>
            </div>
        </section>
    }
}

#[component]
fn Step(step: views::WorkedStep) -> impl IntoView {
    let views::WorkedStep { name, symbol, formula, figures, result, basis } = step;
    let line = |class: &'static str, text: String| (!text.is_empty()).then(|| view! { <p class=class>"= " {text}</p> });
    view! {
        <li>
            <p><b>{format!("{name} ({symbol})")}</b> " " <span class="tag">{basis}</span></p>
            {line("", formula)}
            {line("", figures)}
            {line("outcome", result)}
        </li>
    }
}
