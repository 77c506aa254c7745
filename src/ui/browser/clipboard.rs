//! Copying plain text.

use leptos::prelude::{document, window};
use wasm_bindgen::JsCast;
use wasm_bindgen::prelude::Closure;
use web_sys::{ClipboardEvent, HtmlDocument};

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
