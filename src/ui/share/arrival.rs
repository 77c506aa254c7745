//! The question or the refusal that a link or a scenario file brings.

use std::time::Duration;

use crate::scenario::Document;
use crate::ui::browser;
use crate::ui::controls::{block, button, list, paragraph};
use crate::ui::state::{Arrival, State, example};
use crate::ui::view::{Html, Signal, el};

pub fn arrival(state: &'static State) -> Html {
    el("div").live(move || {
        let dismiss = |label| button("", label, move || state.dismiss_arrival());
        let (class, heading, body, actions) = match (*state.arrival.get()).as_ref()? {
            Arrival::Fetching => return None,
            Arrival::Refused(source, problems) => {
                let problems = list("problems", problems.iter().take(10).map(ToString::to_string).collect());
                ("banner fault", format!("This {source} cannot be opened"), problems, dismiss("Go on without it"))
            }
            Arrival::Offered(source, document) => {
                let about = format!("It is for “{}”. This tab holds other work.", document.title());
                let actions = choices(state, Signal::new(document.clone())).child(dismiss("Keep my work"));
                ("banner", format!("Open this {source}?"), Some(paragraph("", &about)), actions)
            }
        };
        // Once it is on the page.
        browser::after(Duration::ZERO, Box::new(|| browser::focus("arrival")));
        let banner = el("section").class(class).id("arrival").attr("tabindex", "-1");
        Some(
            banner
                .attr("aria-labelledby", "arrival-title")
                .child(el("div").child(el("h2").id("arrival-title").text(&heading)).children(body))
                .child(block("actions").child(actions)),
        )
    })
}

fn choices(state: &'static State, offered: Signal<Document>) -> Html {
    let has_own_book = example::without_book(state.form.document.copy()).has_positions();
    let with_mine = move || state.use_event(offered.copy(), "The new terms are in the form.");
    Html::run()
        .children(has_own_book.then(|| button("primary", "Use its terms with my positions", with_mine)))
        .child(button("primary", "Open it in place of my work", move || state.accept(offered.copy())))
}
