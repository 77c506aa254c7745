//! Copying and pasting plain text.

use js_sys::JsString;
use leptos::prelude::{document, window};
use wasm_bindgen::JsCast;
use wasm_bindgen::prelude::{Closure, wasm_bindgen};
use web_sys::{ClipboardEvent, HtmlDocument};

// As in web-sys, but leaving the text in JavaScript.
#[wasm_bindgen]
extern "C" {
    type Transfer;
    #[wasm_bindgen(method, js_name = getData)]
    fn get_data(this: &Transfer, format: &str) -> JsString;

    type TextEncoder;
    #[wasm_bindgen(constructor)]
    fn new() -> TextEncoder;
    #[wasm_bindgen(method, js_name = encodeInto)]
    fn encode_into(this: &TextEncoder, text: &JsString, bytes: &mut [u8]) -> Encoded;

    type Encoded;
    #[wasm_bindgen(method, getter)]
    fn read(this: &Encoded) -> u32;
    #[wasm_bindgen(method, getter)]
    fn written(this: &Encoded) -> usize;
}

/// wasm-bindgen would copy a book one character at a time, which takes several times as long.
pub fn pasted(event: &ClipboardEvent) -> Option<String> {
    let text = event.clipboard_data()?.unchecked_into::<Transfer>().get_data("text/plain");
    let mut bytes = vec![0; text.length() as usize];
    let encoded = TextEncoder::new().encode_into(&text, &mut bytes);
    bytes.truncate(encoded.written());
    // Letters outside ASCII take more than a byte, and leave no room for the end.
    let end = String::from(text.slice(encoded.read(), text.length()));
    bytes.reserve_exact(end.len());
    bytes.extend_from_slice(end.as_bytes());
    String::from_utf8(bytes).ok()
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
