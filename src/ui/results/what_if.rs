//! The factor against the closing price, with a slider that moves every figure.

use super::grid::grid;
use crate::report::{Chart, WhatIf, views};
use crate::ui::controls::{Disclosure, block, button, hint, input, label};
use crate::ui::state::State;
use crate::ui::view::{Html, Memo, el, svg};
use crate::words;

pub fn what_if(state: &'static State) -> Html {
    let what_if = Memo::from_last(move |last: Option<&Option<WhatIf>>| {
        let is_wrong = state.arrival.get().is_some() || state.form.problems.get().iter().any(|it| !it.pending);
        WhatIf::of(&state.form.document.get(), last.and_then(Option::as_ref)).filter(|_| !is_wrong)
    });
    let contents = move || {
        let curve = Memo::new(move || (*what_if.get()).as_ref().map(|what_if| what_if.curve.clone()));
        let table = move || grid(state, Memo::fresh(move || Some(views::what_if_table(Option::clone(&curve.get())))));
        Html::run()
            .live(move || (*what_if.get()).as_ref().map(|what_if| plot(&what_if.chart())))
            .child(slider(state, what_if))
            .child(Disclosure::new("The same as a table").holding(table))
    };
    let refusal = || hint("Complete or mend the inputs first. Only the closing price may be left empty.");
    Html::run().show(move || what_if.get().is_some(), contents).show(move || what_if.get().is_none(), refusal)
}

fn slider(state: &'static State, what_if: Memo<Option<WhatIf>>) -> Html {
    let slide = move |place: String| {
        let what_if = what_if.peek();
        let point = (*what_if).as_ref()?.curve.points.get(place.parse::<usize>().ok()?)?;
        state.form.try_close(&point.close.to_string());
        Some(())
    };
    let back = move || {
        let (key, close) = ((*what_if.get()).as_ref()?.key, Option::clone(&state.form.real_close.get())?);
        Some(button("small", &format!("Back to the close you entered, {close}"), move || state.form.enter(key, &close)))
    };
    let reading = move || match (*what_if.get()).as_ref().and_then(|what_if| what_if.current.as_ref()) {
        Some((close, factor)) => {
            format!("At a close of {}, the computed factor is {}.", words::rand(*close), words::factor(factor))
        }
        None => "Move the slider to try a close.".to_owned(),
    };
    let range = input("range", "what-if", move |place| _ = slide(place))
        .attr("min", "0")
        .live_attr("max", move || Some(((*what_if.get()).as_ref()?.curve.points.len() - 1).to_string()))
        .live_attr("aria-valuetext", move || Some(reading()))
        .live_prop("value", move || (*what_if.get()).as_ref().map_or(0, WhatIf::slider).to_string().into());
    block("field")
        .child(label("what-if", "Try another close"))
        .child(range)
        .child(el("p").class("read-back").live_text(reading))
        .live(back)
}

/// Places are percentages, so that the plot stretches to any width while its text stays the same size.
fn plot(chart: &Chart) -> Html {
    let percent = |place: &str| format!("{place}%");
    let text = |class, x: &str, y: &str, drop, words: &str| {
        svg("text").class(class).attr("x", x).attr("y", y).attr("dy", drop).text(words)
    };
    let mut plot = svg("svg").attr("role", "img").attr("aria-label", &chart.description);
    if let Some(width) = &chart.no_value_width {
        let area = svg("rect").attr("width", &percent(width)).attr("height", "100%");
        plot = plot.child(area).child(text("", "6", "16", "0", "No adjustment"));
    }
    for (y, label) in &chart.y_ticks {
        let y = percent(y);
        let rule = svg("line").attr("x1", "0").attr("x2", "100%").attr("y1", &y).attr("y2", &y);
        plot = plot.child(rule).child(text("y", "-8", &y, "4", label));
    }
    let line = svg("svg").attr("viewBox", "0 0 100 100").attr("preserveAspectRatio", "none");
    let dot = |(x, y): &(String, String)| svg("circle").attr("cx", &percent(x)).attr("cy", &percent(y)).attr("r", "6");
    block("plot").child(
        plot.children(chart.x_ticks.iter().map(|(x, label)| text("x", &percent(x), "100%", "18", label)))
            .child(text("axis", "-44", "-16", "0", "Factor"))
            .child(text("axis x", "50%", "100%", "38", "Closing price (rand)"))
            .child(line.child(svg("polyline").attr("points", &chart.line)))
            .children(chart.current.as_ref().map(dot)),
    )
}
