//! A table as aligned text.

use crate::report::Table;

/// A longer cell pushes the rest of its own line along, so that one long code does not widen every line.
const WIDEST: usize = 60;
/// The working is a short table of long sentences.
const FEW_ROWS: usize = 100;

pub fn lines(table: Table) -> impl Iterator<Item = String> {
    let table = table.trimmed();
    let cells =
        |table: &Table, index| table.screen_row(index).0.iter().map(|cell| harmless(&cell.line())).collect::<Vec<_>>();
    let (numeric, headings): (Vec<bool>, Vec<String>) =
        table.screen_columns().map(|(_, column)| (column.numeric, column.heading.to_owned())).unzip();
    let mut widths: Vec<usize> = headings.iter().map(|heading| heading.chars().count()).collect();
    for index in 0..table.len {
        let lengths = cells(&table, index).into_iter().map(|cell| cell.chars().count());
        for (width, length) in
            widths.iter_mut().zip(lengths).filter(|&(_, length)| length <= WIDEST || table.len <= FEW_ROWS)
        {
            *width = length.max(*width);
        }
    }
    let line = move |cells: Vec<String>| {
        let pad = |((cell, &width), &right): ((&String, &usize), &bool)| {
            let gap = " ".repeat(width.saturating_sub(cell.chars().count()));
            if right { gap + cell + "  " } else { [cell, &gap, "  "].concat() }
        };
        cells.iter().zip(&widths).zip(&numeric).map(pad).collect::<String>().trim_end().to_owned() + "\n"
    };
    let title = format!("{}\n{}", table.title.to_uppercase(), harmless(&table.about)).trim_end().to_owned() + "\n";
    let header = (table.len > 0).then(|| line(headings));
    let rows = (0..table.len).map(move |index| line(cells(&table, index)));
    [title].into_iter().chain(header).chain(rows).chain(["\n".to_owned()])
}

/// Users' text must not steer the terminal.
pub fn harmless(text: &str) -> String {
    text.replace(char::is_control, "\u{FFFD}")
}
