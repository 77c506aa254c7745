//! What rounding moved, in rand.

use leptos::prelude::*;

use super::{NeedsResult, Verdict};
use crate::report::{Report, views};
use crate::ui::grid::ViewGrid;

#[component]
pub fn ValueCheck() -> impl IntoView {
    view! {
        <NeedsResult />
        <Verdict of=Report::value_verdict />
        <ViewGrid of=views::value_table unfiltered=true />
        <ViewGrid of=views::value_by_account />
        <ViewGrid of=views::open_interest />
    }
}
