//! The rights to take up and to sell.

use leptos::prelude::*;

use super::{NeedsResult, Verdict};
use crate::report::{Report, views};
use crate::scenario::fields::HEDGE_SHARES;
use crate::ui::controls::Control;
use crate::ui::grid::ViewGrid;
use crate::ui::state::State;

#[component]
pub fn Hedge() -> impl IntoView {
    view! {
        <div class="fields">
            <Control form=State::get().form field=&HEDGE_SHARES />
        </div>
        <NeedsResult />
        <Verdict of=Report::hedge_verdict />
        <ViewGrid of=views::hedge unfiltered=true />
        <ViewGrid of=views::hedge_by_account />
    }
}
