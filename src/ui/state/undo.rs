//! A way back from any one step that replaces what somebody has entered.

use leptos::prelude::window;
use wasm_bindgen::JsCast;
use wasm_bindgen::prelude::Closure;

use super::{blank, example, is_same};
use crate::scenario::Document;
use crate::ui::view::Signal;

/// A line at the foot of the window about what was just done.
pub struct Message {
    pub text: String,
    /// The scenario and the booked table as they were before it.
    pub undo: Option<[Document; 2]>,
}

#[derive(Clone, Copy)]
pub struct Undo {
    documents: [Signal<Document>; 2],
    message: Signal<Option<Message>>,
}

impl Undo {
    pub fn new(documents: [Signal<Document>; 2], message: Signal<Option<Message>>) -> Self {
        // After another edit, going back would lose that one. This listens ahead of the control's own handler.
        let withdraw = Closure::<dyn Fn()>::new(move || {
            if (*message.peek()).as_ref().is_some_and(|message| message.undo.is_some()) {
                message.set(None);
            }
        });
        let _ =
            window().add_event_listener_with_callback_and_bool("input", withdraw.into_js_value().unchecked_ref(), true);
        Self { documents, message }
    }

    /// To be called before the step.
    pub fn offer(self, what_happened: &str) {
        let before = self.documents.map(Signal::copy);
        let is_work =
            before[1].has_positions() || ![blank(), example::document()].iter().any(|it| is_same(it, &before[0]));
        self.message.set(is_work.then(|| Message { text: what_happened.to_owned(), undo: Some(before) }));
    }
}
