//! The line at the foot of the window about what was just done.

use leptos::prelude::*;

#[derive(Clone, PartialEq)]
pub struct Message {
    pub text: String,
    pub offers_undo: bool,
}

#[derive(Clone, Copy, Default)]
pub struct Messages(RwSignal<Option<Message>>);

impl Messages {
    pub fn current(self) -> Option<Message> {
        self.0.get()
    }

    pub fn say(self, text: impl Into<String>) {
        self.0.set(Some(Message { text: text.into(), offers_undo: false }));
    }

    pub fn offer_undo(self, text: impl Into<String>) {
        self.0.set(Some(Message { text: text.into(), offers_undo: true }));
    }

    /// After a further change, its button would undo something else than it says.
    pub fn withdraw_undo(self) {
        if self.0.get_untracked().is_some_and(|message| message.offers_undo) {
            self.close();
        }
    }

    pub fn close(self) {
        self.0.set(None);
    }
}
