//! The answer in a sentence and a few figures, or why there is none.

use crate::problem::Problem;
use crate::report::{Figure, Report};
use crate::ui::browser;
use crate::ui::controls::{block, button, hint, list, paragraph, problem_list, waiting};
use crate::ui::state::{Answer, State};
use crate::ui::view::{Html, el};

pub fn summary(state: &'static State) -> Html {
    let status = el("p")
        .attr("role", "status")
        .live_attr("class", move || Some(if state.report().is_some() { "status" } else { "unseen" }.to_owned()))
        .live_text(move || state.report().map_or_else(|| "No figures yet.".to_owned(), |report| report.status()));
    Html::run()
        .live(move || match &*state.answer.get() {
            Answer::Ready(report) => Some(answer(report)),
            Answer::Waiting(why, percent) => Some(waiting(why, *percent)),
            Answer::Wrong(problems) => Some(wrong(state, problems)),
        })
        .child(status)
}

fn answer(report: &Report) -> Html {
    let figure = |Figure { label, value, hint }: &Figure| {
        el("div")
            .child(el("dt").text(label))
            .child(el("dd").class("value").text(value))
            .child(el("dd").class("hint").text(hint))
    };
    let warning = |message: &str| el("li").class("note warning").child(el("strong").text("Check: ")).text(message);
    let warnings = report.warnings();
    let warnings = (!warnings.is_empty()).then(|| {
        let items = warnings.iter().map(|remark| warning(&remark.message));
        el("ul").class("warnings").attr("aria-label", "Warnings").children(items)
    });
    Html::run()
        .child(paragraph("title", &report.terms.title))
        .child(paragraph("answer", &report.answer()))
        .children(report.assumptions().iter().find(|it| it.code == "every_row").map(|it| hint(&it.message)))
        .children(list("few", report.few_positions()))
        .child(el("dl").class("figures").children(report.figures().iter().map(figure)))
        .children(warnings)
}

fn wrong(state: &'static State, problems: &[Problem]) -> Html {
    let (errors, pending): (Vec<_>, Vec<_>) = problems.iter().cloned().partition(|it| state.form.is_error(it));
    let part = |class, heading, problems: &[Problem]| {
        (!problems.is_empty())
            .then(|| block(class).child(el("h3").text(heading)).child(problem_list(state.form, problems)))
    };
    let offer = example_close(state).filter(|_| !pending.is_empty()).map(|close| {
        button("primary", &format!("Try it with a made-up close of R{close}"), move || {
            state.form.try_close(&close);
            browser::focus("results");
        })
    });
    Html::run()
        .children(part("note fault", "No figures until this is mended", &errors))
        .children(part("note", "To see the result, enter", &pending))
        .children(offer)
}

fn example_close(state: &State) -> Option<String> {
    let published = state.published.get();
    published.events.iter().filter(|it| state.form.holds(&it.document)).find_map(|it| it.example_close.clone())
}
