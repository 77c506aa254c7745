//! The answer first, then the views, then the evidence on demand.

mod evidence;
mod grid;
mod print;
mod rows;
mod summary;
mod tabs;
mod what_if;
mod working;

use leptos::prelude::*;

pub use print::print_on_request;
pub use working::assumptions;

#[component]
pub fn ResultsPanel() -> impl IntoView {
    view! {
        <section class="panel results" id="results" tabindex="-1" aria-labelledby="results-title">
            <h2 id="results-title"><span class="step">"3"</span> " Result"</h2>
            <summary::Summary />
            <tabs::Tabs />
            <evidence::Evidence />
        </section>
    }
}
