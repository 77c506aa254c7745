//! The factor at other closing prices.

use std::sync::Arc;

use crate::engine::what_if::{self, Curve};
use crate::report::{Cell, Column, Line, Report, Row, Table};

pub fn what_if(report: &Arc<Report>) -> Table {
    what_if_table(what_if::curve(&report.outcome.event, &report.outcome.settings, true), None)
}

/// With a column for the position that is plotted, if one is.
pub fn what_if_table(curve: Option<Curve>, line: Option<Line>) -> Table {
    let points = curve.map(|curve| curve.points).unwrap_or_default();
    let note = Column::text("note", "Note").shown_if(points.iter().any(|point| point.no_value));
    let columns = [Column::number("close", "Closing price"), Column::number("factor", "Factor"), note];
    let plotted = line.as_ref().map(|line| Column::number("position", line.label));
    let about = "The computed factor at other closing prices, in rand.";
    let table = Table::new("What if", about, &[&columns, plotted.as_slice()], points.len(), move |index, visit| {
        let point = &points[index];
        let note = Cell::Text(if point.no_value { "No adjustment" } else { "" });
        let plotted = line.as_ref().map(|line| Cell::Number(&line.values[index], line.decimals));
        visit(Row::of(
            &[&[Cell::Price(point.close), Cell::Number(&point.factor, 12), note], plotted.as_slice()].concat(),
        ));
    });
    table.if_empty("A curve needs a factor that depends on just one closing price.")
}
