//! The factor against the closing price, with a slider that moves every figure.

use leptos::prelude::*;

use crate::report::{Chart, WhatIf, views};
use crate::ui::controls::{Button, Hint, Toggle};
use crate::ui::grid::Grid;
use crate::ui::state::{State, always_new};
use crate::words;

#[component]
pub fn OtherCloses() -> impl IntoView {
    let state = State::get();
    let what_if = Memo::new(move |last: Option<&Option<WhatIf>>| {
        let is_wrong = state.arrival.read().is_some() || state.form.problems.read().iter().any(|it| !it.pending);
        WhatIf::of(&state.form.document.read(), last.and_then(Option::as_ref)).filter(|_| !is_wrong)
    });
    let curve = Memo::new(move |_| what_if.read().as_ref().map(|what_if| what_if.curve.clone()));
    let as_table = RwSignal::new(false);
    let refusal =
        || view! { <Hint text="Complete or mend the inputs first. Only the closing price may be left empty." /> };
    view! {
        <Show when=move || what_if.read().is_some() fallback=refusal>
            {move || what_if.read().as_ref().map(|what_if| view! { <Plot chart=what_if.chart() /> })}
            <Slider what_if />
            <Toggle class="link" label="The same as a table" open=as_table />
            <Show when=move || as_table.get()>
                <Grid table=always_new(move || Some(views::what_if_table(curve.get()))) unfiltered=true />
            </Show>
        </Show>
    }
}

#[component]
fn Slider(what_if: Memo<Option<WhatIf>>) -> impl IntoView {
    let form = State::get().form;
    let slide = move |place: String| {
        let close = what_if.read_untracked().as_ref()?.curve.points.get(place.parse::<usize>().ok()?)?.close;
        form.try_close(&close.to_string());
        Some(())
    };
    let back = move || {
        let (key, close) = (what_if.read().as_ref()?.key.clone(), form.real_close.get()?);
        let label = format!("Back to the close you entered, {close}");
        Some(view! { <Button class="small" label action=move || form.choose(&key, &close) /> })
    };
    let reading = move || match what_if.read().as_ref().and_then(|what_if| what_if.current.as_ref()) {
        Some((close, factor)) => {
            format!("At a close of {}, the computed factor is {}.", words::rand(*close), words::factor(factor))
        }
        None => "Move the slider to try a close.".to_owned(),
    };
    view! {
        <div class="slider">
            <label for="what-if">"Try another close"</label>
            <input
                type="range"
                id="what-if"
                min="0"
                max=move || what_if.read().as_ref().map(|what_if| what_if.curve.points.len() - 1)
                aria-valuetext=reading
                prop:value=move || what_if.read().as_ref().map_or(0, WhatIf::slider).to_string()
                on:input=move |event| _ = slide(event_target_value(&event))
            />
            <div class="actions">
                <p>{reading}</p>
                {back}
            </div>
        </div>
    }
}

/// Places are percentages, so that the plot stretches to any width while its text stays the same size.
#[component]
fn Plot(chart: Chart) -> impl IntoView {
    let percent = |place: &str| format!("{place}%");
    let no_value = chart.no_value_width.map(|width| {
        view! {
            <rect width=percent(&width) height="100%" />
            <text x="6" y="16">"No adjustment"</text>
        }
    });
    let y_tick = |(y, label): (String, String)| {
        view! {
            <line x1="0" x2="100%" y1=percent(&y) y2=percent(&y) />
            <text class="y" x="-8" y=percent(&y) dy="4">{label}</text>
        }
    };
    let x_tick = |(x, label): (String, String)| view! { <text class="x" x=percent(&x) y="100%" dy="18">{label}</text> };
    view! {
        <div class="plot">
            <svg role="img" aria-label=chart.description>
                {no_value}
                {chart.y_ticks.into_iter().map(y_tick).collect_view()}
                {chart.x_ticks.into_iter().map(x_tick).collect_view()}
                <text class="axis" x="-44" y="-16">"Factor"</text>
                <text class="axis x" x="50%" y="100%" dy="38">"Closing price (rand)"</text>
                <svg viewBox="0 0 100 100" preserveAspectRatio="none">
                    <polyline points=chart.line />
                </svg>
                {chart.current.map(|(x, y)| view! { <circle cx=percent(&x) cy=percent(&y) r="6" /> })}
            </svg>
        </div>
    }
}
