//! The WebAssembly program that reads and writes workbooks for the page.

use wasm_bindgen::prelude::wasm_bindgen;

/// Called by `site/worker-start.js` with the page's message.
#[wasm_bindgen]
pub fn answer(request: &js_sys::Array) -> Result<js_sys::Array, String> {
    exdate::programs::worker(request)
}

fn main() {}
