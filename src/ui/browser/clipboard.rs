//! Plain text to and from the clipboard.

use js_sys::{JsString, Uint8Array};
use leptos::prelude::{document, window};
use wasm_bindgen::JsCast;
use wasm_bindgen::prelude::{Closure, wasm_bindgen};
use web_sys::{ClipboardEvent, HtmlDocument};

// As in web-sys, but leaving the text with the browser, whose encoder is many times quicker than the usual copy.
#[wasm_bindgen]
extern "C" {
    type DataTransfer;
    #[wasm_bindgen(method, js_name = getData)]
    fn get_data(this: &DataTransfer, format: &str) -> JsString;

    type TextEncoder;
    #[wasm_bindgen(constructor)]
    fn new() -> TextEncoder;
    #[wasm_bindgen(method)]
    fn encode(this: &TextEncoder, text: &JsString) -> Uint8Array;
}

pub fn pasted(event: &ClipboardEvent) -> Option<String> {
    let text = event.clipboard_data()?.unchecked_into::<DataTransfer>().get_data("text/plain");
    String::from_utf8(TextEncoder::new().encode(&text).to_vec()).ok()
}

/// Whether the browser allowed it.
pub async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    (!clipboard.is_undefined() && super::settled(clipboard.write_text(text)).await.is_some()) || copy_by_command(text)
}

/// The only way inside another site's frame, or without HTTPS.
fn copy_by_command(text: &str) -> bool {
    let text = text.to_owned();
    let supply = Closure::<dyn Fn(ClipboardEvent)>::new(move |event: ClipboardEvent| {
        event.prevent_default();
        let _ = event.clipboard_data().map(|data| data.set_data("text/plain", &text));
    });
    let page: HtmlDocument = document().unchecked_into();
    page.set_oncopy(Some(supply.as_ref().unchecked_ref()));
    let copied = page.exec_command("copy").unwrap_or(false);
    page.set_oncopy(None);
    copied
}
