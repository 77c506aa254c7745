//! Copying and pasting plain text. Safari lets the clipboard be written only during a click, so both ways of copying
//! begin at once, and only their outcome is awaited.

use js_sys::{Array, Object, Promise, Reflect};
use leptos::prelude::{document, window};
use wasm_bindgen::prelude::{Closure, wasm_bindgen};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::future_to_promise;
use web_sys::{Blob, BlobPropertyBag, Clipboard, ClipboardEvent, HtmlDocument};

use super::settled;

const PLAIN_TEXT: &str = "text/plain";

#[wasm_bindgen]
extern "C" {
    type ClipboardItem;
    /// Throws where the browser has no such class.
    #[wasm_bindgen(constructor, catch)]
    fn new(formats: &Object) -> Result<ClipboardItem, JsValue>;
}

pub fn pasted(event: &ClipboardEvent) -> Option<String> {
    event.clipboard_data()?.get_data(PLAIN_TEXT).ok()
}

/// Whether the browser allowed it.
pub fn copy(text: String) -> impl Future<Output = bool> {
    let written = clipboard().map(|clipboard| clipboard.write_text(&text));
    async move { succeeds(written).await || copy_by_command(&text) }
}

/// The same for a text that takes time to write, in parts that make a blob.
pub fn copy_when_ready(parts: impl Future<Output = Array> + 'static) -> impl Future<Output = bool> {
    let blob = future_to_promise(async move {
        let options = BlobPropertyBag::new();
        options.set_type(PLAIN_TEXT);
        let parts = parts.await;
        Blob::new_with_u8_array_sequence_and_options(&parts, &options).map(Into::into)
    });
    let written = write_promised(&blob);
    async move {
        if succeeds(written).await {
            return true;
        }
        let Some(blob) = settled(blob).await else { return false };
        match settled(blob.unchecked_into::<Blob>().text()).await.and_then(|text| text.as_string()) {
            Some(text) => copy(text).await,
            None => false,
        }
    }
}

fn write_promised(blob: &Promise) -> Option<Promise> {
    let formats = Object::new();
    Reflect::set(&formats, &PLAIN_TEXT.into(), blob).ok()?;
    let item = ClipboardItem::new(&formats).ok()?;
    Some(clipboard()?.write(&Array::of1(&item)))
}

/// A page without HTTPS has none.
fn clipboard() -> Option<Clipboard> {
    Some(window().navigator().clipboard()).filter(|clipboard| !clipboard.is_undefined())
}

async fn succeeds(attempt: Option<Promise>) -> bool {
    match attempt {
        Some(promise) => settled(promise).await.is_some(),
        None => false,
    }
}

/// The only way inside another site's frame, or without HTTPS.
fn copy_by_command(text: &str) -> bool {
    let text = text.to_owned();
    let supply = Closure::<dyn Fn(ClipboardEvent)>::new(move |event: ClipboardEvent| {
        event.prevent_default();
        let _ = event.clipboard_data().map(|data| data.set_data(PLAIN_TEXT, &text));
    });
    let page: HtmlDocument = document().unchecked_into();
    page.set_oncopy(Some(supply.as_ref().unchecked_ref()));
    let copied = page.exec_command("copy").unwrap_or(false);
    page.set_oncopy(None);
    copied
}
