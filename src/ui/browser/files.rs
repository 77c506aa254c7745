//! Files from and to the user's own computer.

use std::time::Duration;

use js_sys::{Array, Uint8Array};
use leptos::prelude::{document, event_target};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, Event, File, HtmlAnchorElement, HtmlInputElement, Url};

use super::slices::{self, Progress};
use crate::export::Pieces;
use crate::problem::Problem;
use crate::table;

/// The input is emptied, so that the same file can be chosen again after it has been mended.
pub fn chosen(event: &Event) -> Option<File> {
    let input: HtmlInputElement = event_target(event);
    let file = input.files()?.get(0);
    input.set_value("");
    file
}

pub async fn read(file: &File) -> Result<Uint8Array, Problem> {
    if file.size() as u64 > table::BYTES as u64 {
        return Err(table::too_large());
    }
    let unreadable = || Problem::whole("The file could not be read. Close it in other programs, and choose it again.");
    Ok(Uint8Array::new(&super::settled(file.array_buffer()).await.ok_or_else(unreadable)?))
}

/// Hands each piece to the browser as it is written, so that the whole is never in WebAssembly's memory.
pub async fn gather(pieces: Pieces, show: &dyn Fn(u32)) -> Array {
    let (parts, count) = (Array::new(), pieces.len().max(1) as u32);
    let mut texts = pieces.into_texts();
    let mut step = || match texts.next() {
        Some(text) => Progress::Percent(parts.push(&part(&text)) * 100 / count),
        None => Progress::Done(()),
    };
    slices::finish(&mut step, show).await;
    parts
}

/// Bytes would all be copied in one long pause when the file is put together. Blobs are only joined.
fn part(text: &str) -> JsValue {
    let bytes = Uint8Array::from(text.as_bytes());
    Blob::new_with_u8_array_sequence(&Array::of1(&bytes)).map_or(bytes.into(), Into::into)
}

/// `parts` are strings, bytes or blobs.
pub fn download(name: &str, parts: &Array) -> Option<()> {
    let options = web_sys::BlobPropertyBag::new();
    options.set_type("application/octet-stream");
    let blob = Blob::new_with_u8_array_sequence_and_options(parts, &options).ok()?;
    let address = Url::create_object_url_with_blob(&blob).ok()?;
    let link: HtmlAnchorElement = document().create_element("a").ok()?.unchecked_into();
    link.set_href(&address);
    link.set_download(name);
    link.click();
    super::after(Duration::from_secs(60), Box::new(move || drop(Url::revoke_object_url(&address))));
    Some(())
}

pub async fn text_of(parts: &Array) -> Option<String> {
    super::settled(Blob::new_with_u8_array_sequence(parts).ok()?.text()).await?.as_string()
}
