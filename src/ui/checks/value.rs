//! What rounding moved, in rand.

use leptos::prelude::*;

use super::NeedsResult;
use crate::report::views;
use crate::ui::grid::ViewGrid;

#[component]
pub fn ValueCheck() -> impl IntoView {
    view! {
        <NeedsResult />
        <ViewGrid of=views::value_check unfiltered=true />
        <ViewGrid of=views::value_by_account />
        <ViewGrid of=views::open_interest />
    }
}
