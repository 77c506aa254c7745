//! Text that outlasts the page. A browser may refuse to keep any.

use leptos::prelude::window;
use web_sys::Storage;

#[derive(Clone, Copy)]
pub enum Store {
    /// Until the tab is closed.
    Tab,
    /// Until it is removed.
    Device,
}

impl Store {
    pub fn load(self, name: &str) -> Option<String> {
        self.storage()?.get_item(&key(name)).ok()?
    }

    /// Whether it was kept.
    pub fn save(self, name: &str, text: &str) -> bool {
        self.storage().is_some_and(|storage| storage.set_item(&key(name), text).is_ok())
    }

    pub fn remove(self, name: &str) {
        if let Some(storage) = self.storage() {
            let _ = storage.remove_item(&key(name));
        }
    }

    fn storage(self) -> Option<Storage> {
        match self {
            Self::Tab => window().session_storage().ok()?,
            Self::Device => window().local_storage().ok()?,
        }
    }
}

/// Two copies of the calculator on one site keep apart.
fn key(name: &str) -> String {
    format!("exdate {} {name}", window().location().pathname().unwrap_or_default())
}
