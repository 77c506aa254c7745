//! A title that opens to show more.

use super::block;
use crate::ui::view::{Derive, Html, Memo, Signal, effect, el};

#[derive(Clone, Copy)]
pub struct Disclosure {
    title: &'static str,
    about: &'static str,
    pub open: Signal<bool>,
}

impl Disclosure {
    pub fn new(title: &'static str) -> Self {
        Self { title, about: "", open: Signal::new(false) }
    }

    pub fn about(self, about: &'static str) -> Self {
        Self { about, ..self }
    }

    /// As when something inside needs attention. It can be closed again.
    pub fn opens_when(self, needed: impl Derive<bool>) -> Self {
        self.opened_by(Memo::new(needed))
    }

    /// Its contents exist only while it is open, so a closed one costs nothing as the user types.
    pub fn holding(self, contents: impl Fn() -> Html + 'static) -> Html {
        self.draw(Box::new(contents))
    }

    fn opened_by(self, needed: Memo<bool>) -> Self {
        let open = self.open;
        effect(move || _ = needed.get().then(|| open.set(true)));
        self
    }

    fn draw(self, contents: Box<dyn Fn() -> Html>) -> Html {
        let open = self.open;
        let mut summary = el("summary").text(self.title).on("click", move |event| {
            event.prevent_default();
            open.set(!*open.peek());
        });
        if !self.about.is_empty() {
            summary = summary.text(" ").child(el("span").class("hint").text(self.about));
        }
        let is_open = move || *open.get();
        el("details").flag("open", is_open).child(summary).child(block("disclosed").show(is_open, contents))
    }
}
