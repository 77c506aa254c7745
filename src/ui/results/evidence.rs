//! The evidence that a result is right, each part opened on demand.

use leptos::prelude::*;

use super::grid::{Grid, View};
use super::what_if::WhatIfPanel;
use crate::report::views;
use crate::scenario::fields::HEDGE_SHARES;
use crate::ui::controls::{Control, Disclosure, ProblemList, Waiting, paragraph};
use crate::ui::positions::TableBox;
use crate::ui::state::{Answer, Form, State, fresh};

#[component]
pub fn Evidence() -> impl IntoView {
    let state = State::get();
    let form = state.form;
    let has_close = Memo::new(move |_| form.document.read().kind().is_some_and(|kind| !kind.close.is_empty()));
    let hedge_wrong = Signal::derive(move || form.problem(&|key| key == HEDGE_SHARES.key).is_some());
    let has_hedge = Memo::new(move |_| form.text("kind") == "rights" || hedge_wrong.get());
    let has_booked = Signal::derive(move || state.booked.document.read().has_positions());
    view! {
        <div class="disclosures evidence">
            <Disclosure title="Value check" about="What rounding moved, in rand">
                {needs_result(state)}
                <View of=views::value_check />
                <View of=views::value_by_account />
                <View of=views::open_interest />
            </Disclosure>
            {move || has_hedge.get().then(|| view! {
                <Disclosure title="Hedge" about="Rights to take up and to sell" opens=hedge_wrong>
                    <div class="pairs"><Control form field=&HEDGE_SHARES /></div>
                    {needs_result(state)}
                    <View of=views::hedge />
                    <View of=views::hedge_by_account />
                </Disclosure>
            })}
            {move || has_close.get().then(|| view! {
                <Disclosure title="What if" about="The factor at other closing prices"><WhatIfPanel /></Disclosure>
            })}
            <Disclosure title="Reconcile" about="Compare with what the exchange booked" opens=has_booked>
                <Reconcile />
            </Disclosure>
        </div>
    }
}

fn needs_result(state: State) -> impl IntoView {
    move || state.report().is_none().then(|| paragraph("hint", "This needs a result. Complete the terms first."))
}

#[component]
fn Reconcile() -> impl IntoView {
    let state = State::get();
    let State { booked, reconciled, .. } = state;
    let form = Form::new("booked", booked.document, Memo::new(move |_| reconciled.read().problems()));
    let hint = "The whole book on the ex-date, as the exchange reports it. A new contract may have its new code.";
    let obstacle = move || match reconciled.get() {
        Answer::Waiting(why, percent) => Some(view! { <Waiting why percent /> }.into_any()),
        Answer::Wrong(problems) => {
            Some(view! { <div class="note fault"><ProblemList form problems=problems.to_vec() /></div> }.into_any())
        }
        Answer::Ready(_) => None,
    };
    view! {
        <TableBox form intake=booked label="Booked by the exchange" hint />
        {needs_result(state)}
        {obstacle}
        <Grid table=fresh(move || reconciled.get().ready().map(|reconciled| reconciled.breaks)) />
    }
}
