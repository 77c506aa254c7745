//! Keeping work through a reload. Session storage lasts only as long as the tab, so a shared computer retains no book.

use std::sync::Arc;

use leptos::prelude::window;
use web_sys::Storage;

use super::Message;
use super::intake::positions_of;
use crate::scenario::{Document, link};
use crate::ui::view::{Signal, effect, listen};

/// A larger table is packed, and only as the page closes, because that takes time.
const KEPT_AS_TYPED: usize = 500_000;
/// No browser's storage holds a table of this size, even packed.
const NEVER_FITS: usize = 40_000_000;
/// The first character of a stored table says what follows.
const PLAIN: &str = "=";
const PACKED: &str = "z";
const TOO_LARGE: &str = "!";

/// A signal that starts from what the tab held before, or else from `first`.
pub fn kept(name: &str, first: Document, message: Signal<Option<Message>>) -> Signal<Document> {
    let path = window().location().pathname().unwrap_or_default();
    let [terms_key, table_key] = ["terms", "table"].map(|part| format!("exdate {path} {name} {part}"));
    let restored = load(&terms_key).and_then(|json| Document::from_json(&json).ok()).map(|document| {
        let table = load_table(&table_key).unwrap_or_else(|| {
            let text = "The positions were too large to keep through a reload. Paste or open them again.".to_owned();
            message.set(Some(Message { text, undo: None }));
            String::new()
        });
        Document { positions: Arc::new(table), ..document }
    });
    let document = Signal::new(restored.unwrap_or(first));

    effect(move || _ = save(&terms_key, &terms_json(&document.get())));
    let (table, table_key, is_saved) = (positions_of(document), Signal::new(table_key), Signal::new(false));
    effect(move || {
        let (key, table) = (table_key.peek(), table.get());
        is_saved.set(table.len() <= KEPT_AS_TYPED && save(&key, &format!("{PLAIN}{table}")));
        if !is_saved.copy() {
            save(&key, TOO_LARGE);
        }
    });
    let save_at_last = move || {
        let table = table.peek();
        if !is_saved.copy() && table.len() < NEVER_FITS {
            is_saved.set(save(&table_key.peek(), &format!("{PACKED}{}", link::pack(&table))));
        }
        is_saved.copy() || table.is_empty()
    };
    listen(&window(), "beforeunload", move |event| {
        if !save_at_last() {
            event.prevent_default();
        }
    });
    // Phones do not always ask before they unload.
    listen(&window(), "pagehide", move |_| _ = save_at_last());
    document
}

pub fn terms_json(document: &Document) -> String {
    Document { entries: document.entries.clone(), ..Document::default() }.to_json()
}

fn load_table(key: &str) -> Option<String> {
    match load(key)?.split_at_checked(1)? {
        (PLAIN, text) => Some(text.to_owned()),
        (PACKED, packed) => link::unpack(packed).ok(),
        _ => None,
    }
}

fn storage() -> Option<Storage> {
    window().session_storage().ok()?
}

fn load(key: &str) -> Option<String> {
    storage()?.get_item(key).ok()?
}

fn save(key: &str, text: &str) -> bool {
    storage().is_some_and(|storage| storage.set_item(key, text).is_ok())
}
