//! Building elements. Text only ever becomes a text node or an attribute's value, so it is never read as markup.

use leptos::prelude::document;
use wasm_bindgen::prelude::{Closure, JsCast, UnwrapThrowExt};
use web_sys::{Element, Event, EventTarget, Node};

use super::reactive::keep;

/// An element, a text, or a run of them.
#[must_use]
pub struct Html(pub(super) Node);

pub fn el(tag: &'static str) -> Html {
    Html(document().create_element(tag).unwrap_throw().into())
}

pub fn svg(tag: &'static str) -> Html {
    Html(document().create_element_ns(Some("http://www.w3.org/2000/svg"), tag).unwrap_throw().into())
}

impl Html {
    /// A run of siblings, so far empty.
    pub fn run() -> Self {
        Self(document().create_document_fragment().into())
    }

    pub fn attr(self, name: &'static str, value: &str) -> Self {
        let _ = self.element().set_attribute(name, value);
        self
    }

    pub fn attr_if(self, applies: bool, name: &'static str, value: &str) -> Self {
        if applies { self.attr(name, value) } else { self }
    }

    pub fn id(self, id: &str) -> Self {
        self.attr("id", id)
    }

    pub fn class(self, class: &'static str) -> Self {
        self.attr_if(!class.is_empty(), "class", class)
    }

    pub fn text(self, text: &str) -> Self {
        let _ = self.element().append_with_str_1(text);
        self
    }

    pub fn child(self, child: Self) -> Self {
        let _ = self.0.append_child(&child.0);
        self
    }

    /// Any number of children, or an `Option` of one.
    pub fn children(self, children: impl IntoIterator<Item = Self>) -> Self {
        children.into_iter().fold(self, Self::child)
    }

    pub fn on(self, event: &'static str, handle: impl Fn(Event) + 'static) -> Self {
        listen(&self.0, event, handle);
        self
    }

    /// In place of all that `parent` holds.
    pub fn fill(self, parent: &Element) {
        parent.set_text_content(None);
        let _ = parent.append_child(&self.0);
    }

    pub fn element(&self) -> &Element {
        self.0.unchecked_ref()
    }
}

impl FromIterator<Html> for Html {
    fn from_iter<I: IntoIterator<Item = Self>>(siblings: I) -> Self {
        Self::run().children(siblings)
    }
}

/// For as long as the part of the page that is being drawn lasts.
pub fn listen(target: &EventTarget, event: &'static str, handle: impl Fn(Event) + 'static) {
    Listener::add(target, event, Box::new(handle));
}

struct Listener {
    target: EventTarget,
    event: &'static str,
    handle: Closure<dyn Fn(Event)>,
}

impl Listener {
    fn add(target: &EventTarget, event: &'static str, handle: Box<dyn Fn(Event)>) {
        let handle = Closure::wrap(handle);
        let _ = target.add_event_listener_with_callback(event, handle.as_ref().unchecked_ref());
        keep(Box::new(Self { target: target.clone(), event, handle }));
    }
}

impl Drop for Listener {
    fn drop(&mut self) {
        let _ = self.target.remove_event_listener_with_callback(self.event, self.handle.as_ref().unchecked_ref());
    }
}
