//! A position at a time, for someone with no spreadsheet.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;

use super::entry::{self, COUNT, EXPIRY, SIDE, SIZE, STRIKE, TYPE};
use crate::problem::Place;
use crate::spelling::typed_date;
use crate::ui::browser;
use crate::ui::controls::{Button, Control, controls};
use crate::ui::state::{BOX, Form, SENTENCES, State, example};

#[component]
pub fn ByHand(is_adding: RwSignal<bool>) -> impl IntoView {
    let state = State::get();
    // `None` while the box holds a table of the user's own.
    let lines = Memo::new(move |_| {
        let document = state.form.document.read();
        if example::has_own_book(&document) { entry::lines(&document.positions) } else { Some(Vec::new()) }
    });
    let (typed, problems) = (RwSignal::new(entry::of_line("Future")), RwSignal::new(Vec::new()));
    let form = Form::new("add", typed, problems.into());
    // The place of the line that is being changed. It means nothing once the lines are others.
    let changing = RwSignal::new(None::<usize>);
    Effect::watch(move || lines.track(), move |_, _, _| changing.set(None), false);

    let save = move |lines: Vec<String>| state.positions.edit(BOX, entry::table(&lines));
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        let from = typed_date(&state.form.text("ex_date")).ok().or_else(browser::today);
        let line = entry::to_line(&typed.get_untracked(), from);
        problems.set(line.clone().err().unwrap_or_default());
        match (line, lines.get_untracked()) {
            (Ok(line), Some(mut lines)) => {
                match changing.get_untracked().and_then(|place| lines.get_mut(place)) {
                    Some(changed) => *changed = line,
                    None => lines.push(line),
                }
                save(lines);
                changing.set(None);
                typed.write().set(COUNT.key, "");
                browser::scroll_to(SENTENCES);
            }
            (Err(problems), _) => {
                if let Some(Place::Field(key)) = problems.first().map(|problem| &problem.place) {
                    browser::focus(&form.id(key));
                }
            }
            (Ok(_), None) => (),
        }
    };
    let item = move |(place, line): (usize, String)| {
        let about = entry::described(&entry::of_line(&line));
        let change = move || {
            typed.set(entry::of_line(&line));
            problems.set(Vec::new());
            changing.set(Some(place));
            is_adding.set(true);
            browser::focus_soon(form.id(COUNT.key));
        };
        let remove = move || {
            let others = lines.get_untracked().unwrap_or_default().into_iter().enumerate();
            save(others.filter(|&(other, _)| other != place).map(|(_, line)| line).collect());
            state.messages.offer_undo("The position is removed.");
        };
        view! {
            <li>
                <span>{about.clone()}</span>
                <Button class="link" label="Change" name=format!("Change {about}") action=change />
                <Button class="link" label="Remove" name=format!("Remove {about}") action=remove />
            </li>
        }
    };
    view! {
        <ul class="typed">{move || lines.get().into_iter().flatten().enumerate().map(item).collect_view()}</ul>
        <p class="hint by-hand" hidden=move || lines.read().is_some()>
            "To add to your table, choose Check and edit. To type positions one by one, clear it first."
        </p>
        <form class="by-hand" hidden=move || lines.read().is_none() on:submit=submit>
            <div class="fields">
                {controls(form, [&COUNT, &TYPE, &SIDE])}
                <Show when=move || entry::is_option(&typed.read())>
                    <Control form field=&STRIKE />
                </Show>
                {controls(form, [&EXPIRY, &SIZE])}
            </div>
            <button type="submit" class="primary">
                {move || if changing.get().is_some() { "Save the change" } else { "Add the position" }}
            </button>
        </form>
    }
}
