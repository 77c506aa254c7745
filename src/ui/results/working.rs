//! Each formula, then the same with the figures put in, then what the result took for granted.

use leptos::prelude::*;

use crate::report::{Report, views};
use crate::ui::controls::{button, list, paragraph};
use crate::ui::share::exports;
use crate::ui::state::State;

#[component]
pub fn Working() -> impl IntoView {
    let state = State::get();
    move || {
        let report = state.report()?;
        let table = views::working(&report);
        let (title, about) = (table.title, table.about.clone());
        let copy = table.clone();
        Some(view! {
            <section class="grid">
                <h3>{title}</h3>
                {paragraph("hint", about)}
                <ul class="working">{views::steps(&report).into_iter().map(step).collect_view()}</ul>
                <div class="tools">
                    {button("small", "Copy for Excel", move || exports::copy(state, copy.clone()))}
                    {button("small", "Save CSV", move || exports::save_csv(state, table.clone()))}
                </div>
                {assumptions(&report).map(|list| view! { <h3>"Assumed, where the notices are silent"</h3> {list} })}
            </section>
        })
    }
}

fn step([name, symbol, formula, figures, result, basis]: [String; 6]) -> AnyView {
    let line = |text: String| (!text.is_empty()).then(|| paragraph("", format!("= {text}")));
    view! {
        <li>
            <p><b>{format!("{name} ({symbol})")}</b> " " <span class="tag">{basis}</span></p>
            {line(formula)} {line(figures)} {paragraph("result", format!("= {result}"))}
        </li>
    }
    .into_any()
}

pub fn assumptions(report: &Report) -> Option<AnyView> {
    list("remarks", report.assumptions().into_iter().map(|remark| remark.message).collect())
}
