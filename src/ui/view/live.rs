//! The parts of an element that follow signals.

use js_sys::Reflect;
use leptos::prelude::{document, untrack};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::HtmlElement;

use super::html::Html;
use super::reactive::{Derive, Memo, effect};

impl Html {
    /// Children that are drawn anew at each change. A control among them would lose the focus: use `show` for those.
    pub fn live(self, draw: impl Fn() -> Option<Self> + 'static) -> Self {
        self.redrawn(Box::new(draw))
    }

    /// Children that are drawn once each time that `shown` turns true.
    pub fn show(self, shown: impl Derive<bool>, draw: impl Fn() -> Self + 'static) -> Self {
        self.drawn_while(Memo::new(shown), Box::new(draw))
    }

    pub fn live_text(self, text: impl Fn() -> String + 'static) -> Self {
        self.child(Self(document().create_text_node("").into()).live_prop("data", move || text().into()))
    }

    pub fn live_attr(self, name: &'static str, value: impl Fn() -> Option<String> + 'static) -> Self {
        self.attribute(name, Box::new(value))
    }

    /// An attribute that is there or not, such as `hidden`.
    pub fn flag(self, name: &'static str, on: impl Fn() -> bool + 'static) -> Self {
        self.live_attr(name, move || on().then(String::new))
    }

    /// A class that comes and goes, beside any others.
    pub fn live_class(self, class: &'static str, on: impl Fn() -> bool + 'static) -> Self {
        self.toggled(class, Box::new(on))
    }

    /// Set only where it differs, which leaves the caret alone and has a screen reader say nothing twice.
    pub fn live_prop(self, name: &'static str, value: impl Fn() -> JsValue + 'static) -> Self {
        self.property(name, Box::new(value))
    }

    /// The content security policy forbids a `style` attribute, but not this.
    pub fn live_style(self, name: &'static str, value: impl Fn() -> String + 'static) -> Self {
        let style = self.0.unchecked_ref::<HtmlElement>().style();
        effect(move || _ = style.set_property(name, &value()));
        self
    }
}

// These take boxes, so that there is one copy of each.
impl Html {
    fn redrawn(self, draw: Box<dyn Fn() -> Option<Self>>) -> Self {
        let (start, end) = (document().create_comment(""), document().create_comment(""));
        let parent = self.child(Self(start.clone().into())).child(Self(end.clone().into()));
        effect(move || {
            while let Some(old) = start.next_sibling().filter(|node| *node != **end) {
                Self(old).element().remove();
            }
            if let Some(new) = draw() {
                let _ = end.before_with_node_1(&new.0);
            }
        });
        parent
    }

    fn drawn_while(self, shown: Memo<bool>, draw: Box<dyn Fn() -> Self>) -> Self {
        self.live(move || shown.get().then(|| untrack(&draw)))
    }

    fn attribute(self, name: &'static str, value: Box<dyn Fn() -> Option<String>>) -> Self {
        let element = self.element().clone();
        effect(move || {
            let _ = match value() {
                same if same == element.get_attribute(name) => Ok(()),
                Some(value) => element.set_attribute(name, &value),
                None => element.remove_attribute(name),
            };
        });
        self
    }

    fn toggled(self, class: &'static str, on: Box<dyn Fn() -> bool>) -> Self {
        let classes = self.element().class_list();
        effect(move || _ = classes.toggle_with_force(class, on()));
        self
    }

    fn property(self, name: &'static str, value: Box<dyn Fn() -> JsValue>) -> Self {
        let (node, name) = (self.0.clone(), JsValue::from(name));
        effect(move || {
            let value = value();
            if Reflect::get(&node, &name).as_ref() != Ok(&value) {
                let _ = Reflect::set(&node, &name, &value);
            }
        });
        self
    }
}
