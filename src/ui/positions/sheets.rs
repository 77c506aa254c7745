//! Which sheets of a workbook are read.

use leptos::prelude::*;

use crate::ui::controls::Checkbox;
use crate::ui::state::Intake;

#[component]
pub fn Sheets(intake: Intake) -> impl IntoView {
    let names = Memo::new(move |_| intake.workbook.read().as_ref().map(|it| it.sheets.clone()).unwrap_or_default());
    let chosen = Memo::new(move |_| intake.workbook.read().as_ref().map(|it| it.chosen.clone()).unwrap_or_default());
    let together = RwSignal::new(false);
    let is_together = Signal::derive(move || together.get() || chosen.read().len() > 1);
    let sheet = move |name: String| {
        let name = StoredValue::new(name);
        let is_chosen = move || chosen.read().contains(&name.read_value());
        let choose = move |_| {
            let (mut sheets, name) = (chosen.get_untracked(), name.get_value());
            match sheets.iter().position(|other| *other == name) {
                _ if !is_together.get_untracked() => sheets = vec![name],
                Some(place) => drop(sheets.remove(place)),
                None => sheets.push(name),
            }
            intake.choose_sheets(sheets);
        };
        view! {
            <button type="button" class="chip" aria-pressed=move || is_chosen().to_string() on:click=choose>
                {name.get_value()}
            </button>
        }
    };
    let set_together = move |on: bool| {
        together.set(on);
        if let (false, [first, _, ..]) = (on, chosen.get_untracked().as_slice()) {
            intake.choose_sheets(vec![first.clone()]);
        }
    };
    view! {
        <Show when=move || { names.read().len() > 1 }>
            <div class="sheets" role="group" aria-label="Sheets">
                <span class="hint">"Sheet"</span>
                {move || names.get().into_iter().map(sheet).collect_view()}
                <Checkbox label="Read several together" checked=is_together set=set_together />
            </div>
        </Show>
    }
}
