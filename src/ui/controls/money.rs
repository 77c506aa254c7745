//! The rand or cents switch of an amount, for a phone's keypad has no `c`. A document writes cents as `760c`.

use leptos::prelude::*;

const CENTS: [char; 2] = ['c', 'C'];
const RAND: [char; 2] = ['R', 'r'];

/// An amount as its box and its switch show it.
#[derive(Clone, Copy)]
pub struct Money {
    written: Memo<String>,
    /// The switch was set to cents, so a final `c` is its doing and was not typed.
    switched: RwSignal<bool>,
}

impl Money {
    pub fn new(written: Memo<String>) -> Self {
        Self { written, switched: RwSignal::new(false) }
    }

    pub fn typed(self) -> String {
        let written = self.written.get();
        written.strip_suffix('c').filter(|_| self.switched.get()).unwrap_or(&written).to_owned()
    }

    /// What the document should hold once this is in the box.
    pub fn written_for(self, typed: String) -> String {
        let is_bare = !typed.trim_end().ends_with(CENTS) && !typed.contains(RAND);
        let is_switched = is_bare && self.switched.get_untracked() && untrack(|| self.is_cents());
        self.switched.set(is_switched);
        if is_switched && !typed.trim().is_empty() { typed + "c" } else { typed }
    }

    fn is_cents(self) -> bool {
        match self.written.read().trim() {
            "" => self.switched.get(),
            written => written.ends_with(CENTS),
        }
    }

    /// The figure stays, and means the other unit.
    fn switch(self, to_cents: bool) -> String {
        self.switched.set(to_cents);
        let written = self.written.get_untracked();
        let figure = written.trim().trim_start_matches(RAND).trim_end_matches(CENTS).trim();
        if to_cents && !figure.is_empty() { format!("{figure}c") } else { figure.to_owned() }
    }
}

#[component]
pub fn UnitSwitch(
    money: Money,
    /// Where it is not the rand.
    currency: Memo<Option<String>>,
    label_id: String,
    #[prop(into)] write: Callback<(String,)>,
) -> impl IntoView {
    let switch = move |event| write.run((money.switch(event_target_value(&event) == "cents"),));
    view! {
        <select class="unit" aria-label="Unit" aria-describedby=label_id on:change=switch>
            <option value="rand" prop:selected=move || !money.is_cents()>{move || currency.get().unwrap_or_else(|| "rand".to_owned())}</option>
            <option value="cents" prop:selected=move || money.is_cents()>"cents"</option>
        </select>
    }
}
