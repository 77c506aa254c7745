//! Where one passage ends and the next begins. Most line breaks are only the edge of the page.

use crate::notice::reader::text::{Gap, Token, Value};

/// In tokens. It bounds the work on text that has no full stops.
const LONGEST: usize = 250;
const ABBREVIATIONS: &str = "no|nr|mr|mrs|ms|dr|prof|co|inc|ltd|pty|vs|approx|ref|cf";

pub fn split(tokens: &[Token]) -> Vec<&[Token]> {
    let lines: Vec<&[Token]> = tokens.chunk_by(|_, next| !next.opens_line()).collect();
    let mut passages = Vec::new();
    let (mut start, mut at) = (0, 0);
    for (number, line) in lines.iter().enumerate() {
        for place in 0..line.len() {
            let so_far = &tokens[start..at];
            let ends = !so_far.is_empty()
                && (so_far.len() == LONGEST
                    || ends_sentence(so_far, &tokens[at..])
                    || (place == 0
                        && (ends_with_line(so_far, lines[number - 1], line) || ends_title(&lines[..=number]))));
            if ends {
                passages.push(so_far);
                start = at;
            }
            at += 1;
        }
    }
    passages.push(&tokens[start..]);
    passages
}

fn ends_sentence(so_far: &[Token], rest: &[Token]) -> bool {
    let [.., word, stop] = so_far else { return false };
    let next = &rest[0];
    let is_initial = word.value == Value::Word && word.text.len() == 1;
    let abbreviated = (is_initial || word.is(ABBREVIATIONS)) && !next.is("the|holders|shareholders");
    // A definition gives its value in brackets, after the full stop.
    let continues = next.gap == Gap::None || next.is("(|)") || (next.is_lower_case() && !next.opens_line());
    stop.is(".|?|!") && !abbreviated && !continues
}

fn ends_with_line(so_far: &[Token], above: &[Token], line: &[Token]) -> bool {
    let (last, next) = (&above[above.len() - 1], &line[0]);
    let has_date = so_far.iter().any(Token::is_day);
    if next.gap == Gap::Item {
        // A list after a colon completes the sentence, if its items are figures.
        return !(is_figure(next) && so_far.iter().any(|token| token.is(":")));
    }
    if line.get(1).is_some_and(|second| second.is("=")) {
        return true;
    }
    if next.gap == Gap::Paragraph && next.is_capitalised() && so_far.iter().any(|it| it.is_day() && it.gap == Gap::Wide)
    {
        return true;
    }
    // A row's label may go on below its date.
    let label_end = above.iter().rfind(|token| !token.is_day()).filter(|_| last.is_day() && last.gap == Gap::Wide);
    if last.joins() || label_end.is_some_and(|word| word.joins() && !word.is("on|from|by|is|be|at")) {
        return false;
    }
    if next.is_day() {
        return has_date && !(in_capitals(above) && in_capitals(line) && !above[0].is_day());
    }
    let opens_aside =
        next.is("(") && line.get(1).is_some_and(|word| word.is_lower_case() && word.text.len() > 2) && !has_date;
    if next.is_lower_case() || opens_aside || next.is(",|.|)|:") || (last.is(":") && is_figure(next)) {
        return false;
    }
    if next.gap == Gap::Paragraph || last.is(":") || is_labelled(line) || (last.is_day() && !next.is("(")) {
        return true;
    }
    match (in_capitals(above), in_capitals(line)) {
        (true, true) => is_labelled(above) && !above[0].is("subject|re") || last.is(")") || next.is("("),
        (true, false) => !is_figure(next),
        // A line that was not full ended by choice.
        _ => {
            !is_figure(next)
                && (is_short(above, line)
                    || (in_capitals(line) && line.len() > 1 && !next.is("("))
                    || is_row(so_far, above))
        }
    }
}

/// A title in small letters is known by its place, under the company's short names in brackets.
fn ends_title(lines: &[&[Token]]) -> bool {
    let [.., [open, name, .., close], [.., last], [next, ..]] = lines else { return false };
    open.is("(") && name.quoted && close.is(")") && last.is_lower_case() && !last.joins() && next.is_capitalised()
}

/// The line is the tail of a row whose date came on the line before.
fn is_row(so_far: &[Token], above: &[Token]) -> bool {
    let earlier = &so_far[..so_far.len().saturating_sub(above.len())];
    earlier.last().is_some_and(|last| last.is_day() && last.gap == Gap::Wide)
}

fn is_short(above: &[Token], line: &[Token]) -> bool {
    // Without the padding between columns.
    let width =
        |line: &[Token]| line.iter().filter(|token| !token.is_day()).map(|token| token.text.len() + 1).sum::<usize>();
    let is_bracketed = above[0].is("(") && above[above.len() - 1].is(")");
    is_bracketed || width(above) < 45 || (width(above) < 70 && width(above) * 3 < width(line) * 2)
}

fn is_figure(token: &Token) -> bool {
    matches!(token.value, Value::Count { .. } | Value::Money(_) | Value::Percent(_) | Value::Other)
}

fn in_capitals(line: &[Token]) -> bool {
    line.iter().any(Token::is_capitalised) && !line.iter().any(Token::has_lower_case)
}

/// `Share code: ABC`.
fn is_labelled(line: &[Token]) -> bool {
    line.iter().take(5).take_while(|token| !token.is("(")).any(|token| token.is(":"))
}
