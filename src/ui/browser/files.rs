//! Files from and to the user's own computer.

use std::time::Duration;

use js_sys::{Array, Uint8Array};
use leptos::prelude::{document, event_target, set_timeout};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, DragEvent, Event, File, HtmlAnchorElement, HtmlInputElement, Url};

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

pub fn is_dragged(event: &DragEvent) -> bool {
    event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0))
}

pub fn dropped(event: &DragEvent) -> Vec<File> {
    let Some(files) = event.data_transfer().and_then(|data| data.files()) else { return Vec::new() };
    (0..files.length()).filter_map(|index| files.get(index)).collect()
}

pub async fn read(file: &File) -> Result<Vec<u8>, Problem> {
    if file.size() as u64 > table::BYTES as u64 {
        return Err(table::too_large());
    }
    let unreadable = || Problem::whole("The file could not be read. Close it in other programs, and choose it again.");
    Ok(Uint8Array::new(&super::settled(file.array_buffer()).await.ok_or_else(unreadable)?).to_vec())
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
    set_timeout(move || drop(Url::revoke_object_url(&address)), Duration::from_secs(60));
    Some(())
}
