//! The answer first, then the views, then the evidence on demand.

mod evidence;
mod grid;
mod print;
mod rows;
mod summary;
mod tabs;
mod what_if;
mod working;

use super::controls::step;
use super::state::State;
use super::view::Html;
pub use print::print_on_request;
pub use working::assumptions;

pub fn panel(state: &'static State) -> Html {
    step("3", "results-title", Html::run().text("Result"))
        .class("panel results")
        .id("results")
        .attr("tabindex", "-1")
        .children([summary::summary(state), tabs::tabs(state), evidence::evidence(state)])
}
