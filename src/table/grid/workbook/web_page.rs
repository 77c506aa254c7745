//! The tables of a web page, which many systems save under the name .xls. Words between them become lines of their own.

use std::collections::BTreeMap;

use calamine::Dimensions;
use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

use super::cell;
use super::lines::Lines;
use crate::problem::Problem;
use crate::table::limits::COLUMNS;

#[derive(Default)]
struct Page {
    row: u32,
    column: u32,
    /// By column, the last row that a cell from above covers.
    covered: BTreeMap<u32, u32>,
    /// The columns and rows that the open cell spans.
    span: Option<(u32, u32)>,
    text: String,
    has_cells: bool,
}

pub fn read(html: &[u8], lines: &mut Lines) -> Result<(), Problem> {
    let mut emitter = DefaultEmitter::default();
    emitter.naively_switch_states(true);
    let (mut page, mut is_hidden) = (Page::default(), false);
    for Ok(token) in Tokenizer::new_with_emitter(html, emitter) {
        match &token {
            _ if lines.is_full() => return Ok(()),
            Token::StartTag(StartTag { name, .. }) | Token::EndTag(html5gum::EndTag { name, .. }) => {
                let opening = if let Token::StartTag(tag) = &token { Some(tag) } else { None };
                match name.as_slice() {
                    b"script" | b"style" | b"title" | b"xml" => is_hidden = opening.is_some(),
                    // A footnote's mark must not join the figure before it.
                    b"sup" if opening.is_some() => page.text.push('^'),
                    b"td" | b"th" => page.next_cell(opening, lines)?,
                    b"tr" | b"table" | b"caption" => page.next_row(lines)?,
                    b"br" | b"p" | b"div" if page.span.is_some() => page.text.push(' '),
                    b"br" | b"p" | b"div" | [b'h', b'1'..=b'6'] => page.next_row(lines)?,
                    _ => {}
                }
            }
            Token::String(text) if !is_hidden => page.text.push_str(&String::from_utf8_lossy(text)),
            _ => {}
        }
    }
    page.next_row(lines)?;
    if page.has_cells {
        Ok(())
    } else {
        Err(Problem::whole("This web page or XML file has no table in it. Save the positions as .xlsx or CSV."))
    }
}

impl Page {
    /// Ends the open cell, and opens one if there is a tag for it.
    fn next_cell(&mut self, tag: Option<&StartTag<()>>, lines: &mut Lines) -> Result<(), Problem> {
        let text = self.text.split_ascii_whitespace().collect::<Vec<_>>().join(" ");
        let (columns, rows) = self.span.take().unwrap_or((u32::from(!text.is_empty()), 1));
        let (start, end) = ((self.row, self.column), (self.row.saturating_add(rows - 1), self.column));
        if rows > 1 && (self.column as usize) < COLUMNS {
            lines.merge(&[Dimensions { start, end }]);
            self.covered.extend((self.column..self.column + columns).map(|column| (column, end.0)));
        }
        lines.put(start, &cell::guarded(&text))?;
        self.text.clear();
        self.column = self.column.saturating_add(columns);
        if let Some(tag) = tag {
            while self.covered.get(&self.column).is_some_and(|&last| last >= self.row) {
                self.column += 1;
            }
            let span = |name: &str| {
                let given =
                    tag.attributes.get(name.as_bytes()).and_then(|value| String::from_utf8_lossy(value).parse().ok());
                given.unwrap_or(1u32).max(1)
            };
            (self.span, self.has_cells) = (Some((span("colspan").min(COLUMNS as u32), span("rowspan"))), true);
        }
        Ok(())
    }

    fn next_row(&mut self, lines: &mut Lines) -> Result<(), Problem> {
        self.next_cell(None, lines)?;
        self.row += u32::from(self.column > 0);
        self.column = 0;
        Ok(())
    }
}
