//! Long work done a slice at a time, so that the page answers in between.

use std::sync::Arc;

use js_sys::Promise;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsValue;
use web_sys::MessageChannel;

use super::now;

const SLICE_MS: u64 = 24;

#[derive(Clone)]
pub enum Progress<T> {
    Percent(u32),
    Done(T),
}

/// Does a little more each time it is called.
pub type Steps<T> = Box<dyn FnMut() -> Progress<T>>;

/// A value derived from signals. When they change it is at once new or in progress, and never the old value.
pub struct Sliced<T: Send + Sync + 'static>(Memo<Arc<ArcRwSignal<Progress<T>>>>);

impl<T: Clone + Send + Sync> Sliced<T> {
    /// Work that takes less than `patience_ms` never shows as in progress.
    pub fn new(patience_ms: u64, start: impl Fn() -> Steps<T> + Send + Sync + 'static) -> Self {
        Self(Memo::new_owning(move |outdated| {
            drop(outdated);
            let mut step = start();
            let first = slice(&mut step, patience_ms);
            let mut unfinished = matches!(first, Progress::Percent(_));
            let progress = Arc::new(ArcRwSignal::new(first));
            // Held weakly, so that the work stops when newer work takes its place.
            let wanted = Arc::downgrade(&progress);
            spawn_local(async move {
                while unfinished {
                    pause().await;
                    let Some(progress) = wanted.upgrade() else { return };
                    let next = slice(&mut step, SLICE_MS);
                    unfinished = matches!(next, Progress::Percent(_));
                    progress.set(next);
                }
            });
            (progress, true)
        }))
    }

    pub fn get(self) -> Progress<T> {
        self.0.get().get()
    }

    pub fn done(self) -> Option<T> {
        match self.get() {
            Progress::Done(value) => Some(value),
            Progress::Percent(_) => None,
        }
    }
}

impl<T: Send + Sync> Clone for Sliced<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: Send + Sync> Copy for Sliced<T> {}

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
