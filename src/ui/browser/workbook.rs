//! The page's side of the worker in `crate::worker`.

use js_sys::{Array, Promise, Uint8Array};
use leptos::prelude::document;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MessageEvent, Worker};

use crate::problem::Problem;

const UNAVAILABLE: &str = "The part of the calculator that handles workbooks did not load or could not finish. \
                           Check the connection and reload the page, or use CSV instead.";

pub struct Sheet {
    pub text: String,
    pub chosen: String,
    pub names: Vec<String>,
}

pub async fn read(bytes: &Uint8Array, sheet: Option<String>) -> Result<Sheet, Problem> {
    let answer = ask(Array::of3(&"read".into(), bytes, &sheet.into())).await?;
    let mut texts = answer.iter().filter_map(|text| text.as_string());
    let (text, chosen) = (texts.next().unwrap_or_default(), texts.next().unwrap_or_default());
    Ok(Sheet { text, chosen, names: texts.collect() })
}

/// The parts of the file, from scenario files.
pub async fn write(scenario: String, booked: Option<String>) -> Result<Array, Problem> {
    ask(Array::of3(&"write".into(), &scenario.into(), &booked.into())).await
}

/// Each question has a worker of its own, because only ending one gives its memory back.
async fn ask(request: Array) -> Result<Array, Problem> {
    let worker = start().ok_or_else(|| Problem::whole(UNAVAILABLE))?;
    let answered = Promise::new(&mut |resolve, reject| {
        worker.set_onmessage(Some(&resolve));
        worker.set_onerror(Some(&reject));
    });
    let message = if worker.post_message(&request).is_ok() { super::settled(answered).await } else { None };
    worker.terminate();
    let answer = message.map_or(JsValue::NULL, |message| message.unchecked_into::<MessageEvent>().data());
    answer.dyn_into().map_err(|refusal| Problem::whole(refusal.as_string().unwrap_or_else(|| UNAVAILABLE.to_owned())))
}

/// The page names the worker of its own release, so it never meets another's from a cache.
fn start() -> Option<Worker> {
    Worker::new(&document().query_selector("meta[name=exdate-worker]").ok()??.get_attribute("content")?).ok()
}
