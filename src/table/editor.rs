//! A table's text as a grid whose cells can be mended. Every other line stays as it was written.

use std::ops::Range;
use std::sync::Arc;

use super::reader::Layout;
use super::records::{Cursor, Delimiter, Record};

/// The filled lines under the header, counted from 0.
pub struct Editor {
    text: Arc<String>,
    delimiter: Delimiter,
    rows: Vec<Cursor>,
}

impl Editor {
    pub fn new(text: Arc<String>, layout: &Layout) -> Self {
        let delimiter = Delimiter::ALL.into_iter().find(|one| one.name() == layout.delimiter).unwrap_or(Delimiter::TAB);
        let (mut cursor, mut record, mut rows) = (Cursor::default(), Record::default(), Vec::new());
        let mut start = cursor;
        while cursor.advance(&text, delimiter, &mut record) {
            if record.line > layout.header_row && record.width() > 0 {
                rows.push(start);
            }
            start = cursor;
        }
        drop(record);
        Self { text, delimiter, rows }
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn line(&self, row: usize) -> usize {
        self.rows.get(row).map_or(0, Cursor::line)
    }

    pub fn row_at(&self, line: usize) -> Option<usize> {
        self.rows.binary_search_by_key(&line, Cursor::line).ok()
    }

    pub fn cells(&self, row: usize) -> Vec<String> {
        self.record(row).0.cells.into_iter().map(String::from).collect()
    }

    pub fn with_cell(&self, row: usize, column: usize, text: &str) -> String {
        let mut cells = self.cells(row);
        cells.resize(cells.len().max(column + 1), String::new());
        text.clone_into(&mut cells[column]);
        let bytes = self.record(row).1;
        [&self.text[..bytes.start], &self.joined(&cells), &self.text[bytes.end..]].concat()
    }

    pub fn without_row(&self, row: usize) -> String {
        let bytes = self.record(row).1;
        let rest = &self.text[bytes.end..];
        let rest = rest.strip_prefix("\r\n").or_else(|| rest.strip_prefix(['\r', '\n'])).unwrap_or(rest);
        [&self.text[..bytes.start], rest].concat()
    }

    pub fn with_row(&self, cells: &[String]) -> String {
        format!("{}\n{}\n", self.text.trim_end_matches(['\r', '\n']), self.joined(cells))
    }

    fn record(&self, row: usize) -> (Record<'_>, Range<usize>) {
        let mut record = Record::default();
        let Some(mut cursor) = self.rows.get(row).copied() else { return (record, self.text.len()..self.text.len()) };
        let start = cursor.at;
        cursor.advance(&self.text, self.delimiter, &mut record);
        let bytes = start..start + record.text.len();
        (record, bytes)
    }

    fn joined(&self, cells: &[String]) -> String {
        let delimiter = if let Delimiter::Byte(byte) = self.delimiter { char::from(byte) } else { '\t' };
        let quoted = |cell: &String| match cell.contains([delimiter, '"', '\n', '\r']) {
            true => format!("\"{}\"", cell.replace('"', "\"\"")),
            false => cell.clone(),
        };
        cells.iter().map(quoted).collect::<Vec<_>>().join(&delimiter.to_string())
    }
}
