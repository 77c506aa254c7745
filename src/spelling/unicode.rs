//! What takes Unicode's tables. The page uses the browser's, since the libraries' would add a third to its download.

pub use tables::{composed, from_windows_1252};

#[cfg(not(all(feature = "page", target_arch = "wasm32")))]
mod tables {
    use unicode_normalization::UnicodeNormalization;

    pub fn composed(text: &str) -> String {
        text.nfc().collect()
    }

    pub fn from_windows_1252(bytes: &[u8]) -> Option<String> {
        Some(encoding_rs::WINDOWS_1252.decode_without_bom_handling(bytes).0.into_owned())
    }
}

#[cfg(all(feature = "page", target_arch = "wasm32"))]
mod tables {
    pub fn composed(text: &str) -> String {
        js_sys::JsString::from(text).normalize("NFC").into()
    }

    pub fn from_windows_1252(bytes: &[u8]) -> Option<String> {
        web_sys::TextDecoder::new_with_label("windows-1252").ok()?.decode_with_u8_array(bytes).ok()
    }
}
