//! The criteria that count against the test, the gravest first, listed beside the verdict.

use super::sheet::{Address, Cell, Content, Look, Sheet};
use crate::outcome::Verdict;

// Columns of the sheet of checks.
pub const STATUS: usize = 4;
pub const CHECK_VERDICT: usize = 5;
const ORDER: usize = 10;

const GRAVEST_FIRST: [Verdict; 3] = [Verdict::Invalid, Verdict::Incomplete, Verdict::Qualified];
/// More than a sheet of checks has rows.
const STRIDE: usize = 1_000_000;

/// A number that sorts a check by the verdict that it gives and then by its row; empty if it counts for nothing.
pub fn order(check_verdict: &Cell, address: Address) -> Cell {
    let graded = || GRAVEST_FIRST.iter().enumerate().map(|(grade, verdict)| (verdict.name(), grade * STRIDE));
    let now = graded().find(|(name, _)| check_verdict.content == Content::Text(name.to_string()));
    let cell = Cell::new(
        now.map_or(Content::Empty, |(_, base)| Content::Number((base + address.row + 1) as f64)),
        Look::Aside,
    );
    let formula = graded()
        .rev()
        .fold("\"\"".to_string(), |rest, (name, base)| format!("IF({address}=\"{name}\",{base}+ROW(),{rest})"));
    if check_verdict.formula.is_some() { cell.computed_by(formula) } else { cell }
}

/// That many lines. The last counts the findings that have none.
pub fn findings(checks: &Sheet, lines: usize) -> Vec<Cell> {
    let text = |cell: &Cell| if let Content::Text(text) = &cell.content { text.clone() } else { String::new() };
    let in_words = |row: &Vec<Cell>| {
        let Content::Number(order) = row.get(ORDER)?.content else { return None };
        let [check_verdict, title, place, status] = [CHECK_VERDICT, 0, 1, STATUS].map(|column| text(&row[column]));
        Some((
            order as usize,
            format!("{check_verdict}: {title} ({}{status})", if place.is_empty() { place } else { place + ", " }),
        ))
    };
    let mut found: Vec<(usize, String)> = checks.rows.iter().filter_map(in_words).collect();
    found.sort();
    let (orders, listed) = (checks.columns(ORDER, ORDER), lines - 1);
    let line = |index: usize| {
        let row = format!("MATCH(SMALL({orders},{}),{orders},0)", index + 1);
        let [check_verdict, title, place, status] =
            [CHECK_VERDICT, 0, 1, STATUS].map(|column| format!("INDEX({},{row})", checks.columns(column, column)));
        let words =
            format!("{check_verdict}&\": \"&{title}&\" (\"&IF({place}=\"\",\"\",{place}&\", \")&{status}&\")\"");
        let now = found.get(index).map_or("", |(_, words)| words);
        Cell::text(now, Look::Finding).computed_by(format!("IF(COUNT({orders})>{index},{words},\"\")"))
    };
    let more = found.get(listed).map(|_| format!("and {} more, on Checks", found.len() - listed));
    let more = Cell::text(more.unwrap_or_default(), Look::Finding).computed_by(format!(
        "IF(COUNT({orders})>{listed},\"and \"&(COUNT({orders})-{listed})&\" more, on Checks\",\"\")"
    ));
    (0..listed).map(line).chain([more]).collect()
}
