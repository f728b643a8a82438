//! Sheets as rows of cells, and references to them.

use crate::quantity::{Dimension, Unit};
use crate::source::cell_address;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Tab {
    Summary,
    Inputs,
    Results,
    Checks,
    Steps,
    Notes,
}

impl Tab {
    pub fn name(self) -> &'static str {
        match self {
            Tab::Summary => "Summary",
            Tab::Inputs => "Inputs",
            Tab::Results => "Results",
            Tab::Checks => "Checks",
            Tab::Steps => "Steps",
            Tab::Notes => "Notes",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Address {
    pub tab: Tab,
    pub row: usize,
    pub column: usize,
}

impl std::fmt::Display for Address {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "{}!{}", self.tab.name(), cell_address(self.row, self.column))
    }
}

impl Address {
    /// The range from this cell to another.
    pub fn to(self, last: Address) -> String {
        if self == last { self.to_string() } else { format!("{self}:{}", cell_address(last.row, last.column)) }
    }

    fn is_extended_by(self, last: Address, next: Address) -> bool {
        let down = self.column == last.column && next == Address { row: last.row + 1, ..last };
        down || self.row == last.row && next == Address { column: last.column + 1, ..last }
    }
}

/// The cells in order, with neighbours joined into ranges.
pub fn ranges(cells: impl IntoIterator<Item = Address>) -> Vec<String> {
    let mut spans: Vec<(Address, Address)> = Vec::new();
    for cell in cells {
        match spans.last_mut() {
            Some((first, last)) if first.is_extended_by(*last, cell) => *last = cell,
            _ => spans.push((cell, cell)),
        }
    }
    spans.into_iter().map(|(first, last)| first.to(last)).collect()
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Content {
    #[default]
    Empty,
    Number(f64),
    Text(String),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Look {
    #[default]
    Plain,
    Title,
    /// One line that may run on over the next cells.
    Line,
    /// Wrapped over the rest of the row.
    Paragraph,
    Section,
    Header,
    ValueHeader,
    AsideHeader,
    Label,
    Aside,
    Value,
    /// A number shown with just the digits that it has.
    Stated,
    Status,
    Verdict,
    Finding,
    Input,
    /// An input that the dataset does not state.
    Unstated,
}

/// What may be typed into an input.
#[derive(Clone, Debug, PartialEq)]
pub enum Accepts {
    /// A condition on the cell, and the same in words.
    Number {
        condition: String,
        in_words: String,
    },
    YesNo,
}

#[derive(Clone, Debug, Default)]
pub struct Cell {
    /// Of a formula, its value as exported.
    pub content: Content,
    pub formula: Option<String>,
    pub look: Look,
    pub accepts: Option<Accepts>,
    /// That of a date, a clock time or a count.
    pub number_format: Option<&'static str>,
}

impl Cell {
    pub fn new(content: Content, look: Look) -> Cell {
        Cell { content, look, ..Cell::default() }
    }

    pub fn text(text: impl Into<String>, look: Look) -> Cell {
        Cell::new(Some(text.into()).filter(|text| !text.is_empty()).map_or(Content::Empty, Content::Text), look)
    }

    pub fn label(text: impl Into<String>) -> Cell {
        Cell::text(text, Look::Label)
    }

    pub fn aside(text: impl Into<String>) -> Cell {
        Cell::text(text, Look::Aside)
    }

    pub fn count(count: usize) -> Cell {
        Cell::new(Content::Number(count as f64), Look::Stated)
    }

    pub fn in_unit(self, unit: &Unit) -> Cell {
        let number_format = match unit.dimension() {
            Dimension::DATE => Some("yyyy-mm-dd hh:mm"),
            Dimension::CLOCK => Some("hh:mm"),
            _ => unit.is_count().then_some("General"),
        };
        Cell { number_format, ..self }
    }

    pub fn computed_by(self, formula: impl Into<String>) -> Cell {
        Cell { formula: Some(formula.into()), ..self }
    }
}

pub struct Sheet {
    pub tab: Tab,
    pub widths: Vec<f64>,
    pub rows: Vec<Vec<Cell>>,
    /// The row that stays in view, and is printed on every page.
    pub header: Option<usize>,
}

impl Sheet {
    pub fn new(tab: Tab) -> Sheet {
        Sheet { tab, widths: Vec::new(), rows: Vec::new(), header: None }
    }

    /// A title, a line of advice, and the columns' headings with their widths.
    pub fn start(&mut self, advice: &str, columns: Vec<(Cell, f64)>) {
        self.push([Cell::text(self.tab.name(), Look::Title)]);
        self.push([Cell::text(advice, Look::Line)]);
        self.header = Some(self.rows.len());
        let (headings, widths): (Vec<Cell>, Vec<f64>) = columns.into_iter().unzip();
        self.widths = widths;
        self.push(headings);
    }

    /// A cell of the row that is pushed next.
    pub fn next(&self, column: usize) -> Address {
        Address { tab: self.tab, row: self.rows.len(), column }
    }

    pub fn push(&mut self, cells: impl IntoIterator<Item = Cell>) {
        self.rows.push(cells.into_iter().collect());
    }

    pub fn section(&mut self, title: &str) {
        let width = self.widths.len();
        self.push((0..width).map(|column| Cell::text(if column == 0 { title } else { "" }, Look::Section)));
    }

    /// All of some neighbouring columns, below the header.
    pub fn columns(&self, first: usize, last: usize) -> String {
        let top = self.header.map_or(0, |header| header + 1);
        let bottom = self.rows.len().saturating_sub(1).max(top);
        Address { tab: self.tab, row: top, column: first }.to(Address { tab: self.tab, row: bottom, column: last })
    }
}

pub fn aside_heading(text: &str, width: f64) -> (Cell, f64) {
    (Cell::text(text, Look::AsideHeader), width)
}

pub fn heading(text: &str, width: f64) -> (Cell, f64) {
    (Cell::text(text, Look::Header), width)
}
