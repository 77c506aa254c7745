//! A browser optimises code only once it has run a while. So the page reads a made-up book while nobody is waiting.

use std::sync::Arc;
use std::time::Duration;

use leptos::task::spawn_local;

use super::example;
use crate::report::Report;
use crate::table::{Choices, Reader};
use crate::ui::browser;
use crate::ui::browser::slices::{self, Progress};

const ROWS: u32 = 12_000;
/// After the first screen has been drawn.
const DELAY: Duration = Duration::from_millis(100);

pub fn start() {
    browser::after(DELAY, Box::new(|| spawn_local(read_a_book())));
}

async fn read_a_book() {
    let mut text = "Member\tClient\tContract\tExpiry\tType\tStrike\tPosition\n".to_owned();
    for row in 1..ROWS {
        let series = if row % 2 == 0 { "\tCFD\t" } else { &format!("2027-03-18\tCall\t{}.50", row % 999) };
        text += &format!("M{}\tC{}\tAEG\t{series}\t{row}\n", row % 7, row * 7919 % ROWS);
    }
    let mut reader = Reader::new(Arc::new(text), Choices::default());
    let reading = slices::finish(&mut || reader.step().map_or(Progress::Percent(0), Progress::Done), &|_| ()).await;
    drop(Report::new(&example::document(), &reading));
}
