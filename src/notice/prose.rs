//! Where sentences end, and which of them are examples.

use super::text::Text;

const EXAMPLE: &str = "for example|for instance|e . g|eg|example|examples|illustration|illustrative|illustrate|\
                       hypothetical|suppose|assume|assuming|imagine|if you";
/// The standing clause on corporate events lists every kind.
const KINDS_IN_GENERAL: &str =
    "events include|events such as|mergers|takeovers|take overs|unbundlings|rights issues|rights offers|spin offs";
/// An example that opens a sentence runs to the end of its paragraph, or for this many sentences.
const EXAMPLE_SENTENCES: usize = 4;

pub fn number_sentences(text: &mut Text) {
    let mut sentence = 0;
    for at in 0..text.tokens.len() {
        sentence += usize::from(opens_sentence(text, at));
        text.tokens[at].sentence = sentence;
    }
}

fn opens_sentence(text: &Text, at: usize) -> bool {
    let token = &text.tokens[at];
    // A header has no full stops, and may land anywhere in the text.
    if token.opens_line() && token.is_capitalised() && text.phrase(at, "subject|number :|market notice").is_some() {
        return !text.tokens[..at].last().is_some_and(|before| before.is("see|per|to|in|of|with|replaces|jse"));
    }
    let abbreviated = || {
        text.follows(at - 1, "g|e|no|nr|ref|ex")
            || (text.follows(at - 1, "ltd|inc|corp|co|plc|v|a") && !token.is_capitalised() && !token.opens_line())
    };
    text.follows(at, ".|?|!") && token.gap.is_some() && !abbreviated()
}

pub fn set_examples_aside(text: &mut Text) {
    let mut start = 0;
    // How many more sentences the current example may take.
    let mut running = 0;
    while start < text.tokens.len() {
        let end = text.after(start, usize::MAX).end;
        if text.tokens[start].opens_line() {
            running = 0;
        }
        let cue = (start..end).find(|&at| text.phrase(at, EXAMPLE).is_some());
        let general = (start..end).find(|&at| text.phrase(at, KINDS_IN_GENERAL).is_some());
        let aside = match (cue, general) {
            _ if running > 0 => start..end,
            (_, Some(list)) => list.min(cue.unwrap_or(end))..text.after(list, 20).end,
            (Some(cue), None) if cue < start + 4 || text.tokens[cue].is_capitalised() => {
                running = EXAMPLE_SENTENCES;
                cue..end
            }
            (Some(cue), None) => cue..end,
            (None, None) => end..end,
        };
        for token in &mut text.tokens[aside] {
            // Numbered apart, so that no search from the rest of the sentence runs into it.
            (token.aside, token.sentence) = (true, usize::MAX - token.sentence);
        }
        running = running.saturating_sub(1);
        start = end;
    }
}
