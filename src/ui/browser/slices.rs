//! Long work done a slice at a time, so that the page answers in between.

use std::sync::Arc;

use js_sys::Promise;
use leptos::task::spawn_local;
use wasm_bindgen::JsValue;
use web_sys::MessageChannel;

use crate::ui::view::{Derive, Memo, Signal};

const SLICE_MS: u64 = 24;

pub enum Progress<T> {
    Percent(u32),
    Done(T),
}

/// Does a little more each time it is called.
pub type Steps<T> = Box<dyn FnMut() -> Progress<T>>;

/// A value derived from signals. When they change it is at once new or in progress, and never the old value.
pub struct Sliced<T>(Memo<Signal<Progress<T>>>);

impl<T: Clone + Send + Sync + 'static> Sliced<T> {
    /// Work that takes less than `patience_ms` never shows as in progress.
    pub fn new(patience_ms: u64, start: impl Derive<Steps<T>>) -> Self {
        Self(Memo::fresh(move || {
            let mut step = start();
            // It belongs to this run of the memo, so the work stops when newer work takes its place.
            let progress = Signal::new(slice(&mut step, patience_ms));
            let is_wanted = move || !progress.is_disposed() && matches!(*progress.peek(), Progress::Percent(_));
            if is_wanted() {
                repeat(Box::new(move || is_wanted().then(|| progress.set(slice(&mut step, SLICE_MS))).is_some()));
            }
            progress
        }))
    }

    pub fn get(self) -> Arc<Progress<T>> {
        self.0.get().get()
    }

    pub fn done(self) -> Option<T> {
        match &*self.get() {
            Progress::Done(value) => Some(value.clone()),
            Progress::Percent(_) => None,
        }
    }
}

impl<T> Clone for Sliced<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Sliced<T> {}

/// With a pause before each go, until it returns false.
fn repeat(mut go: Box<dyn FnMut() -> bool>) {
    spawn_local(async move {
        pause().await;
        while go() {
            pause().await;
        }
    });
}

pub async fn finish<T>(step: &mut dyn FnMut() -> Progress<T>, show: &dyn Fn(u32)) -> T {
    loop {
        match slice(step, SLICE_MS) {
            Progress::Done(value) => return value,
            Progress::Percent(percent) => show(percent),
        }
        pause().await;
    }
}

fn slice<T>(step: &mut dyn FnMut() -> Progress<T>, length_ms: u64) -> Progress<T> {
    let now = || js_sys::Date::now() as u64;
    let end = now() + length_ms;
    loop {
        match step() {
            Progress::Percent(_) if now() < end => (),
            progress => return progress,
        }
    }
}

/// Lets the browser draw and take input. A timer would be slowed to one a second in a hidden tab.
async fn pause() {
    let Ok(channel) = MessageChannel::new() else { return };
    let delivered = Promise::new(&mut |resolve, _| channel.port1().set_onmessage(Some(&resolve)));
    if channel.port2().post_message(&JsValue::NULL).is_ok() {
        super::settled(delivered).await;
    }
    channel.port1().close();
}
