//! Typed handles to Leptos's signals and memos. Each lasts as long as the part of the page that made it.

use std::any::Any;
use std::marker::PhantomData;
use std::sync::Arc;

use leptos::prelude::{Get, GetUntracked, IsDisposed, RenderEffect, RwSignal, Set, StoredValue};

type Erased = Arc<dyn Any + Send + Sync>;

/// A function of signals. Whatever calls it runs again when they change.
pub trait Derive<T>: Fn() -> T + Send + Sync + 'static {}

impl<T, F: Fn() -> T + Send + Sync + 'static> Derive<T> for F {}

/// Runs now, and again after any signal that it read has changed.
pub fn effect(run: impl FnMut() + 'static) {
    fn erased(mut run: Box<dyn FnMut()>) {
        keep(Box::new(RenderEffect::new(move |_| run())));
    }
    erased(Box::new(run));
}

/// Until the part of the page that is being drawn is taken down.
pub(super) fn keep(value: Box<dyn Any>) {
    StoredValue::new_local(value);
}

/// A value that is set from outside.
pub struct Signal<T>(RwSignal<Erased>, PhantomData<fn() -> T>);

impl<T: Send + Sync + 'static> Signal<T> {
    pub fn new(value: T) -> Self {
        Self(RwSignal::new(Arc::new(value)), PhantomData)
    }

    pub fn get(self) -> Arc<T> {
        typed(self.0.get())
    }

    /// The value, without following its changes.
    pub fn peek(self) -> Arc<T> {
        typed(self.0.get_untracked())
    }

    pub fn set(self, value: T) {
        self.0.set(Arc::new(value));
    }

    pub fn is_disposed(self) -> bool {
        self.0.is_disposed()
    }
}

impl<T: Clone + Send + Sync + 'static> Signal<T> {
    pub fn copy(self) -> T {
        T::clone(&self.peek())
    }

    pub fn update(self, change: impl FnOnce(&mut T)) {
        let mut value = self.copy();
        change(&mut value);
        self.set(value);
    }
}

/// A value that follows from others. It is worked out when it is read, and once for each change.
pub struct Memo<T>(leptos::prelude::Memo<Erased>, PhantomData<fn() -> T>);

type FromLast<T> = Box<dyn Fn(Option<&T>) -> T + Send + Sync>;
type Recompute = Box<dyn Fn(Option<Erased>) -> (Erased, bool) + Send + Sync>;

impl<T: PartialEq + Send + Sync + 'static> Memo<T> {
    /// Its readers are left alone while it comes out the same.
    pub fn new(derive: impl Derive<T>) -> Self {
        Self::from_last(move |_| derive())
    }

    pub fn from_last(derive: impl Fn(Option<&T>) -> T + Send + Sync + 'static) -> Self {
        Self::compared(Box::new(derive), T::eq)
    }
}

impl<T: Send + Sync + 'static> Memo<T> {
    pub fn compared(derive: FromLast<T>, is_same: fn(&T, &T) -> bool) -> Self {
        let recompute = move |last: Option<Erased>| {
            let last = last.as_deref().and_then(|last| last.downcast_ref());
            let new = derive(last);
            let changed = !last.is_some_and(|last| is_same(last, &new));
            (Arc::new(new) as Erased, changed)
        };
        Self(memo(Box::new(recompute)), PhantomData)
    }

    /// For something too large to compare. The old value goes before the new is made, to halve the peak of memory.
    pub fn fresh(derive: impl Derive<T>) -> Self {
        let recompute = move |outdated| {
            drop(outdated);
            (Arc::new(derive()) as Erased, true)
        };
        Self(memo(Box::new(recompute)), PhantomData)
    }

    pub fn get(self) -> Arc<T> {
        typed(self.0.get())
    }

    /// The value, without following its changes.
    pub fn peek(self) -> Arc<T> {
        typed(self.0.get_untracked())
    }
}

fn memo(recompute: Recompute) -> leptos::prelude::Memo<Erased> {
    leptos::prelude::Memo::new_owning(recompute)
}

fn typed<T: Send + Sync + 'static>(value: Erased) -> Arc<T> {
    value.downcast().unwrap_or_else(|_| unreachable!("a handle stores only its own type"))
}

// Derived, these would ask the same of `T`.
impl<T> Clone for Signal<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Signal<T> {}

impl<T> Clone for Memo<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Memo<T> {}
