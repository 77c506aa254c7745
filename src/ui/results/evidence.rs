//! The evidence that a result is right, each part opened on demand.

use super::grid::{grid, grids};
use super::what_if::what_if;
use crate::report::views;
use crate::scenario::fields::HEDGE_SHARES;
use crate::ui::controls::{Disclosure, block, hint, pairs, problem_list, waiting};
use crate::ui::positions::table_box;
use crate::ui::state::{Answer, Form, State};
use crate::ui::view::{Html, Memo};

pub fn evidence(state: &'static State) -> Html {
    let value_check = Disclosure::new("Value check").about("What rounding moved, in rand").holding(move || {
        needs_result(state).child(grids(state, &[views::value_check, views::value_by_account, views::open_interest]))
    });
    let hedge_is_wrong = move || state.form.problem(&|key| key == HEDGE_SHARES.key).is_some();
    let hedge = move || {
        Disclosure::new("Hedge").about("Rights to take up and to sell").opens_when(hedge_is_wrong).holding(move || {
            Html::run()
                .child(pairs(state.form, &[&HEDGE_SHARES]))
                .child(needs_result(state))
                .child(grids(state, &[views::hedge, views::hedge_by_account]))
        })
    };
    let has_close = move || state.form.document.get().kind().is_some_and(|kind| !kind.close.is_empty());
    let other_closes =
        move || Disclosure::new("What if").about("The factor at other closing prices").holding(move || what_if(state));
    let booked = Disclosure::new("Reconcile")
        .about("Compare with what the exchange booked")
        .opens_when(move || state.booked.document.get().has_positions())
        .holding(move || reconcile(state));
    block("disclosures evidence")
        .child(value_check)
        .show(move || state.form.text("kind") == "rights" || hedge_is_wrong(), hedge)
        .show(has_close, other_closes)
        .child(booked)
}

fn needs_result(state: &'static State) -> Html {
    Html::run().show(move || state.report().is_none(), || hint("This needs a result. Complete the terms first."))
}

fn reconcile(state: &'static State) -> Html {
    let form = Form::new("booked", state.booked.document, Memo::new(move || state.reconciled.get().problems()));
    let help = "The whole book on the ex-date, as the exchange reports it. A new contract may have its new code.";
    let breaks = Memo::fresh(move || state.reconciled.get().ready().map(|reconciled| reconciled.breaks.clone()));
    Html::run()
        .child(table_box(state, form, state.booked, "Booked by the exchange", help))
        .child(needs_result(state))
        .live(move || match &*state.reconciled.get() {
            Answer::Waiting(why, percent) => Some(waiting(why, *percent)),
            Answer::Wrong(problems) => Some(block("note fault").child(problem_list(form, problems))),
            Answer::Ready(_) => None,
        })
        .child(grid(state, breaks))
}
