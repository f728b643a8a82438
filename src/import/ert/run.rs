//! One run's rows in an export.

use super::xml::Row;

pub struct Run<'a> {
    pub header: &'a Row,
    /// The rows of other tables that join to it, each table's in file order.
    pub joined: Vec<&'a Row>,
}

impl<'a> Run<'a> {
    pub fn id(&self) -> &'a str {
        self.header.text("RunNumber")
    }

    pub fn rows(&self, table: &'static str) -> impl Iterator<Item = &'a Row> {
        self.joined.iter().copied().filter(move |row| row.table.name == table)
    }

    pub fn all_rows(&self) -> impl Iterator<Item = &'a Row> {
        std::iter::once(self.header).chain(self.joined.iter().copied())
    }
}

/// ERT's database joins without regard to letter case.
pub fn same_key(one: &str, other: &str) -> bool {
    one.to_lowercase() == other.to_lowercase()
}
