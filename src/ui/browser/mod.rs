//! The browser's own facilities, in Rust's terms.

pub mod clipboard;
pub mod files;
pub mod slices;
pub mod workbook;

use std::time::Duration;

use js_sys::Promise;
use leptos::prelude::{TimeoutHandle, document, set_timeout_with_handle, window};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{HtmlElement, RequestCache, RequestInit, Response};

use crate::spelling::DecimalMark;

pub fn element<T: JsCast>(id: &str) -> Option<T> {
    document().get_element_by_id(id)?.dyn_into().ok()
}

pub fn focus(id: &str) {
    if let Some(element) = element::<HtmlElement>(id) {
        let _ = element.focus();
    }
}

pub fn after(delay: Duration, act: Box<dyn FnOnce()>) -> Option<TimeoutHandle> {
    set_timeout_with_handle(act, delay).ok()
}

async fn settled(promise: Promise) -> Option<JsValue> {
    JsFuture::from(promise).await.ok()
}

/// A file beside the page. It is checked with the server each time, because it changes between releases.
pub async fn fetch_text(name: &str) -> Option<String> {
    let options = RequestInit::new();
    options.set_cache(RequestCache::NoCache);
    let response: Response = settled(window().fetch_with_str_and_init(name, &options)).await?.unchecked_into();
    settled(response.text().ok().filter(|_| response.ok())?).await?.as_string()
}

/// The page's address, and its fragment from the `#`.
pub fn address() -> (String, String) {
    let mut address = window().location().href().unwrap_or_default();
    let fragment = address.split_off(address.find('#').unwrap_or(address.len()));
    (address, fragment)
}

pub fn drop_fragment() {
    if let Ok(history) = window().history() {
        let _ = history.replace_state_with_url(&JsValue::NULL, "", Some(&address().0));
    }
}

/// The best guess at what the user's spreadsheet expects.
pub fn local_decimal_mark() -> DecimalMark {
    let language = window().navigator().language().unwrap_or_else(|| "en".to_owned());
    let half = String::from(js_sys::Number::from(0.5).to_locale_string(&language));
    if half.contains(',') { DecimalMark::Comma } else { DecimalMark::Point }
}
