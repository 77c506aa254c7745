//! A panic's text, which WebAssembly would otherwise reduce to "unreachable".

use js_sys::WebAssembly::RuntimeError;
use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = reportError)]
    fn report_error(error: &RuntimeError);
}

/// Makes a panic an `error` event: on the window for `site/boot.js`, or on a worker for the page that started it.
pub fn report_panics() {
    std::panic::set_hook(Box::new(|panic| report_error(&RuntimeError::new(&panic.to_string()))));
}
