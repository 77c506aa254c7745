//! The WebAssembly program that reads notices for the page.

use wasm_bindgen::prelude::{JsError, JsValue, wasm_bindgen};

/// Called by `site/worker-start.js` with the page's message.
#[wasm_bindgen]
pub fn answer(data: &JsValue) -> Result<(), JsError> {
    exdate::programs::notices(data)
}

fn main() {}
