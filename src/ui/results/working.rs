//! Each formula, then the same with the figures put in, then what the result took for granted.

use std::sync::Arc;

use crate::report::{Report, Table, views};
use crate::ui::controls::{block, button, hint, list, paragraph};
use crate::ui::share::exports;
use crate::ui::state::State;
use crate::ui::view::{Html, el};

pub fn working(state: &'static State) -> Html {
    let export =
        move |act: fn(&'static State, Table)| move || _ = state.report().map(|it| act(state, views::working(&it)));
    let tools = block("tools").child(button("small", "Copy for Excel", export(exports::copy))).child(button(
        "small",
        "Save CSV",
        export(exports::save_csv),
    ));
    el("section").class("grid").live(move || Some(steps(&state.report()?))).child(tools).live(move || {
        let list = assumptions(&*state.report()?)?;
        Some(Html::run().child(el("h3").text("Assumed, where the notices are silent")).child(list))
    })
}

fn steps(report: &Arc<Report>) -> Html {
    let table = views::working(report);
    Html::run()
        .child(el("h3").text(table.title))
        .child(hint(&table.about))
        .child(el("ul").class("working").children(views::steps(report).iter().map(step)))
}

fn step([name, symbol, formula, figures, result, basis]: &[String; 6]) -> Html {
    let line = |class, text: &str| (!text.is_empty()).then(|| paragraph(class, &format!("= {text}")));
    let title = el("b").text(&format!("{name} ({symbol})"));
    el("li")
        .child(el("p").child(title).text(" ").child(el("span").class("tag").text(basis)))
        .children(line("", formula))
        .children(line("", figures))
        .children(line("result", result))
}

pub fn assumptions(report: &Report) -> Option<Html> {
    list("remarks", report.assumptions().into_iter().map(|remark| remark.message).collect())
}
