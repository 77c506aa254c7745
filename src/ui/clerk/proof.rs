//! A paper on the screen, which a worker writes again whenever the result or the order changes.

use std::sync::Arc;
use std::time::Duration;

use js_sys::Array;
use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::ui::controls::Button;
use crate::ui::print::InView;
use crate::ui::share::exports;
use crate::ui::state::State;
use crate::worker::{self, Order, Proof};

/// For typing to pause.
const PAUSE: Duration = Duration::from_millis(150);

/// `None` while it is being written, and while there is no result: an old paper must never be sent.
pub type Written = RwSignal<Option<Result<Arc<Proof>, String>>>;

pub fn written(order: Memo<Order>) -> Written {
    let (state, InView(in_view)) = (State::get(), expect_context());
    let (written, asked) = (Written::new(None), StoredValue::new(0_u32));
    on_cleanup(move || in_view.set_value(None));
    Effect::new(move || {
        let (order, has_result) = (order.get(), state.report().is_some());
        state.reconciled.track();
        written.set(None);
        in_view.set_value(None);
        *asked.write_value() += 1;
        let turn = Some(asked.get_value());
        let write = async move {
            let (scenario, booked) = exports::scenarios(state);
            let proof = worker::write_paper(scenario, booked, order).await;
            if asked.try_get_value() == turn {
                in_view.set_value(proof.as_ref().ok().map(|proof| proof.html.clone()));
                written.set(Some(proof.map(Arc::new).map_err(|problem| problem.message)));
            }
        };
        let start = move || {
            if has_result && asked.try_get_value() == turn {
                spawn_local(write);
            }
        };
        set_timeout(start, PAUSE);
    });
    written
}

/// The last that was written, so that controls stay put while the next is awaited.
pub fn lasting<T>(written: Written, part: fn(&Proof) -> T) -> Memo<T>
where
    T: Clone + Default + PartialEq + Send + Sync + 'static,
{
    Memo::new(move |last: Option<&T>| match &*written.read() {
        Some(Ok(proof)) => part(proof),
        _ => last.cloned().unwrap_or_default(),
    })
}

/// A button that acts on the paper, once that is there.
#[component]
pub fn Act(written: Written, label: &'static str, class: &'static str, act: fn(State, &Proof)) -> impl IntoView {
    let state = State::get();
    let action = move || match written.get_untracked() {
        Some(Ok(proof)) => act(state, &proof),
        Some(Err(why)) => state.messages.say(why),
        None => state.messages.say("It is still being written. Try again in a moment."),
    };
    view! { <Button class label action /> }
}

pub fn print(_: State, _: &Proof) {
    let _ = window().print();
}

pub fn save(state: State, name: &str, proof: &Proof) {
    exports::save(state, name, &Array::of1(&proof.file.as_str().into()), "");
}

#[component]
pub fn Caption(written: Written) -> impl IntoView {
    let caption = move || match written.get() {
        Some(Ok(proof)) => proof.caption.clone(),
        Some(Err(why)) => why,
        None => "Writing…".to_owned(),
    };
    view! { <p class="caption" aria-live="polite">{caption}</p> }
}

/// The worker has escaped every word of the user's.
#[component]
pub fn Sheet(written: Written) -> impl IntoView {
    let html = move || written.get().and_then(Result::ok).map(|proof| proof.preview.clone()).unwrap_or_default();
    view! { <div class="sheet" role="group" aria-label="Preview" tabindex="0" inner_html=html></div> }
}
