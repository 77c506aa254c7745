//! What an announcement says that it is about.

use crate::notice::reader::claim::Claims;
use crate::notice::reader::passage::{Passage, Words};
use crate::notice::reader::pattern::pattern;

/// In passages. Two companies' particulars and a title fit well within it.
const LONGEST_HEADER: usize = 40;

/// How ready the reader is to find an event under a title.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Genre {
    /// No title, or an informal one that says nothing either way.
    Open,
    /// Results, dividends, meetings and updates, which recall old events and now and then declare one.
    Routine,
    /// Dealings, debt, funds and the aftermath of an event, which repeat terms and never declare them.
    Unrelated,
}

pub struct Title<'a> {
    /// How many passages come before the first sentence.
    header: usize,
    lines: Vec<Words<'a>>,
    pub genre: Genre,
    /// Whether it opens with an issuer's particulars, as an announcement on SENS does.
    pub is_formal: bool,
}

impl<'a> Title<'a> {
    pub fn of(passages: &'a [Passage]) -> Self {
        let is_legend = |passage: &Passage| {
            passage.words().has(pattern!(
                r"not for (release|publication|distribution)|jurisdictions?|united states|inside information|",
                r"does not constitute|to view the pdf|immediate attention|incorporated|registration (number|no)",
            ))
        };
        let opening = passages.iter().take(LONGEST_HEADER);
        let opens_text = |passage: &Passage| {
            passage.is_prose() || passage.words().has(pattern!(r"(are|is|follows|following|below) :$|^last (day|date)"))
        };
        let header = opening.take_while(|passage| !opens_text(passage) || is_legend(passage)).count();
        // Results open with highlights, which are figures or bullets.
        let is_title = |passage: &&Passage| {
            !is_legend(passage)
                && (passage.in_capitals() || !(passage.is_item() || passage.words().has(pattern!("[NMPB]"))))
                && !passage.words().has(pattern!(r"(code|isin|lei|ticker) :"))
        };
        let mut lines = subject(passages);
        if lines.is_empty() {
            lines = passages[..header].iter().filter(is_title).map(Passage::words).collect();
        }
        // An announcement in due form has a title, so one that names no event is about something else.
        let particulars = || passages.iter().take(header + 1).map(Passage::words);
        let is_formal = particulars().any(|words| words.has(pattern!("isin|registration (number|no)")));
        // Dealings are reported on a set form, under all sorts of titles.
        let form = pattern!(
            "^(name of (the )?(director|associate)|nature of (the )?transaction|clearance (to deal )?(obtained|received))"
        );
        let is_dealing = passages.iter().any(|passage| passage.words().has(form));
        let genre = if is_dealing && !lines.iter().any(|line| line.has(pattern!("declaration|finalisation|terms"))) {
            Genre::Unrelated
        } else {
            genre(&lines, is_formal)
        };
        Self { header, genre, lines, is_formal }
    }

    pub fn contains(&self, words: Words<'_>) -> bool {
        self.lines.iter().any(|line| line.contains(words))
    }

    /// Whether `words` come before the first sentence, or head a text that has lost its line breaks.
    pub fn is_in_header(&self, words: Words<'_>) -> bool {
        words.passage.index < self.header
            || words.after().first(8).has(pattern!("isin")) && words.passage.index == self.header
    }

    /// Whether an unrelated matter is only one of several subjects, joined by "and".
    pub fn has_other_subjects(&self) -> bool {
        let is_shared =
            |line: &Words<'_>| line.has(pattern!("and")) && line.has(pattern!("declarations?|finalisation"));
        self.lines.iter().filter(|line| line.has(unrelated())).all(is_shared) && self.has(unrelated())
    }

    /// Whether the text reports on a period, so that its timetable may be the ordinary dividend's.
    pub fn reports(&self) -> bool {
        self.has(pattern!("results|trading (statement|update)|ended|(ordinary|final|interim) dividend"))
    }

    pub fn corrects(&self) -> bool {
        self.has(pattern!(
            "revis(ed|ion)|correct(ed|ion)|amend(ed|ment)|erratum|(increase|change) (in|of|to) .*dividend"
        ))
    }

    pub fn has(&self, pattern: &regex::bytes::Regex) -> bool {
        self.lines.iter().any(|line| line.has(pattern))
    }
}

/// The exchange labels its title, and a PDF may put that anywhere.
fn subject(passages: &[Passage]) -> Vec<Words<'_>> {
    let Some(at) = passages.iter().position(|passage| passage.words().has(pattern!("^(subject|re) :"))) else {
        return Vec::new();
    };
    let length = if passages[at].words().len() == 2 { 2 } else { 1 };
    passages[at..].iter().take(length).map(Passage::words).collect()
}

fn unrelated() -> &'static regex::bytes::Regex {
    pattern!(
        r"dealings?|pdmr|director shareholding|beneficial interests?|(acquisition|disposal) of (\S+ ){0,2}securities|",
        r"major (share)?holdings?|tr N|form N|total voting rights|transactions? in own shares|",
        r"interest (payments?|rate|and capital)|coupon|(listing|redemption|tap issue) of (\S+ ){0,4}(notes?|instruments?|securities|bonds?)|",
        r"preference shares?|convertible|financial instrument|notes|noteholders?|bonds|etf|etn|amc|index|",
        r"fraction(s|al)?|apportionment|base cost|",
        r"results? of (the )?(\S+ ){0,4}(offer|issue|scheme|election|placement|bookbuild|alternative|unbundling)$",
    )
}

fn genre(lines: &[Words<'_>], is_formal: bool) -> Genre {
    let routine = pattern!(
        r"results?|statements?|trading|update|report|cautionary|meeting|agm|circular|(ordinary|final|interim|cash|quarterly) (dividend|distribution)|",
        r"^dividend|of (a )?dividend|scrip|reinvestment|preference|acquisition|disposal|transaction|board|directors?|",
        r"odd lot|(general|specific) (share )?(repurchase|issue)|programme|appointment|resignation|production|rating|ended|proposed|potential|possible|intention|voluntary|prospects",
    );
    if lines.iter().any(|line| line.has(unrelated())) {
        Genre::Unrelated
    } else if is_formal || lines.iter().any(|line| line.has(routine)) {
        Genre::Routine
    } else {
        Genre::Open
    }
}

/// A market notice's own number stands in its header. One in a sentence is another notice's.
pub fn notice_number(passages: &[Passage]) -> Claims<String> {
    let label = pattern!(r"((jse |market |this )*notice( number| no| nr)?|number)( [.:])* O");
    let numbers = passages.iter().flat_map(|passage| passage.words().all(label)).filter_map(|found| {
        let number = &found.tokens().last()?.text;
        let year = number.split_once('/')?.1;
        let opens = found.start() == 0 || (found.tokens()[0].opens_line() && !found.before().tokens().last()?.joins());
        let in_prose = found
            .after()
            .tokens()
            .first()
            .is_some_and(|next| !next.opens_line() && (next.is_lower_case() || next.is(",|.")));
        let is_own = found.has(pattern!("^this")) || (opens && !in_prose);
        (is_own && year.len() == 4).then(|| found.claim(number.to_uppercase()))
    });
    numbers.collect()
}
