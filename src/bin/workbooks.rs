//! The WebAssembly program that reads and writes workbooks for the page.

use wasm_bindgen::prelude::{JsError, JsValue, wasm_bindgen};

/// Called by `site/worker-start.js` with the page's message.
#[wasm_bindgen]
pub fn answer(data: &JsValue) -> Result<(), JsError> {
    exdate::programs::workbooks(data)
}

fn main() {}
