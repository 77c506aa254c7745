//! The factor against the closing price, with a slider that moves every figure.

use leptos::prelude::*;

use super::grid::Grid;
use crate::report::{Chart, WhatIf, views};
use crate::ui::controls::{Disclosure, button, paragraph};
use crate::ui::state::{State, fresh};
use crate::words;

#[component]
pub fn WhatIfPanel() -> impl IntoView {
    let State { form, arrival, .. } = State::get();
    let what_if = Memo::new(move |last: Option<&Option<WhatIf>>| {
        let is_wrong = arrival.read().is_some() || form.problems.read().iter().any(|problem| !problem.pending);
        WhatIf::of(&form.document.read(), last.and_then(Option::as_ref)).filter(|_| !is_wrong)
    });
    let exists = Memo::new(move |_| what_if.read().is_some());
    let curve = Memo::new(move |_| what_if.get().map(|what_if| what_if.curve));
    let slide = move |event| {
        let what_if = what_if.get_untracked()?;
        let point = what_if.curve.points.get(event_target_value(&event).parse::<usize>().ok()?)?;
        form.try_close(&point.close.to_string());
        Some(())
    };
    let back = move || {
        let (key, close) = (what_if.read().as_ref()?.key, form.real_close.get()?);
        Some(button("small", format!("Back to the close you entered, {close}"), move || form.enter(key, &close)))
    };
    let reading = move || match what_if.get().and_then(|what_if| what_if.current) {
        Some((close, factor)) => {
            format!("At a close of {}, the computed factor is {}.", words::rand(close), words::factor(&factor))
        }
        None => "Move the slider to try a close.".to_owned(),
    };
    move || {
        if !exists.get() {
            return paragraph("hint", "Complete or mend the inputs first. Only the closing price may be left empty.");
        }
        view! {
            {move || what_if.get().map(|what_if| plot(what_if.chart()))}
            <div class="field">
                <label for="what-if">"Try another close"</label>
                <input
                    type="range"
                    id="what-if"
                    min="0"
                    max=move || curve.read().as_ref().map_or(0, |curve| curve.points.len() - 1).to_string()
                    aria-valuetext=reading
                    prop:value=move || what_if.read().as_ref().map_or(0, WhatIf::slider).to_string()
                    on:input=move |event| _ = slide(event)
                />
                <p class="read-back">{reading}</p>
                {back}
            </div>
            <Disclosure title="The same as a table">
                <Grid table=fresh(move || Some(views::what_if_table(curve.get()))) />
            </Disclosure>
        }
        .into_any()
    }
}

/// Places are percentages, so that the plot stretches to any width while its text stays the same size.
fn plot(chart: Chart) -> impl IntoView {
    let percent = |place: &str| format!("{place}%");
    let x_tick = |(x, label): (String, String)| view! { <text class="x" x=percent(&x) y="100%" dy="18">{label}</text> };
    let y_tick = |(y, label): (String, String)| {
        view! {
            <line x1="0" x2="100%" y1=percent(&y) y2=percent(&y) />
            <text class="y" x="-8" y=percent(&y) dy="4">{label}</text>
        }
    };
    let no_value = chart.no_value_width.map(|width| {
        view! { <rect width=percent(&width) height="100%" /> <text x="6" y="16">"No adjustment"</text> }
    });
    view! {
        <div class="plot">
            <svg role="img" aria-label=chart.description>
                {no_value}
                {chart.y_ticks.into_iter().map(y_tick).collect_view()}
                {chart.x_ticks.into_iter().map(x_tick).collect_view()}
                <text class="axis" x="-44" y="-16">"Factor"</text>
                <text class="axis x" x="50%" y="100%" dy="38">"Closing price (rand)"</text>
                <svg viewBox="0 0 100 100" preserveAspectRatio="none"><polyline points=chart.line /></svg>
                {chart.current.map(|(x, y)| view! { <circle cx=percent(&x) cy=percent(&y) r="6" /> })}
            </svg>
        </div>
    }
}
