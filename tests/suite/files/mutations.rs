//! The table reader's fuzz target, on layouts that are damaged at random. `TABLE_MUTATIONS` sets how many.

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{RngSeed, TestRunner};

use super::laboratory::tables;
use crate::project::fuzz_targets::reads_table;

const ODD: [&str; 10] = ["", "\"", "(", "<", "-1", "1e999", "µ¹", "\n", ":", "12:99 PM"];

fn layouts() -> Vec<String> {
    let all = ["layouts.txt", "deliverables.txt", "refused.txt"].into_iter().flat_map(tables);
    all.map(|(_, table)| table).collect()
}

/// `word` is a cell of some table, so a change often makes another layout and not only noise.
fn damage(table: &str, (kind, row, cell): (u8, Index, Index), word: &str) -> String {
    let mut rows: Vec<Vec<String>> = table.split('\n').map(|row| row.split(',').map(String::from).collect()).collect();
    let (other, row) = (cell.index(rows.len()), row.index(rows.len()));
    let column = cell.index(rows[row].len());
    match kind {
        0 => rows[row][column] = word.to_string(),
        1 => rows[row][column] += &format!(" {word}"),
        2 => rows[row][column] += cell.get::<&str>(&ODD),
        3 => rows[row].insert(column, word.to_string()),
        4 => rows.insert(row, vec![word.to_string()]),
        5 => rows.swap(row, other),
        6 => rows[row].truncate(column),
        _ => rows.iter_mut().filter(|row| column < row.len()).for_each(|row| drop(row.remove(column))),
    }
    rows.iter().map(|row| row.join(",")).collect::<Vec<_>>().join("\n")
}

#[test]
fn the_fuzz_target_reaches_the_layouts() {
    for (name, table) in tables("deliverables.txt") {
        assert!(reads_table(table.as_bytes()), "{name}");
    }
}

#[test]
fn a_damaged_table_is_read_or_refused_and_never_panics() {
    let cases = std::env::var("TABLE_MUTATIONS").map_or(500, |count| count.parse().unwrap());
    let config =
        ProptestConfig { cases, rng_seed: RngSeed::Fixed(29), failure_persistence: None, ..Default::default() };
    let (layouts, read) = (layouts(), std::cell::Cell::new(0));
    let words: Vec<&str> = layouts.iter().flat_map(|table| table.split([',', '\n'])).collect();
    let changes = prop::collection::vec(((0..8u8, any::<Index>(), any::<Index>()), any::<Index>()), 1..5);
    let outcome = TestRunner::new(config).run(&(any::<Index>(), changes), |(layout, changes)| {
        let start = layout.get(&layouts).clone();
        let table =
            changes.into_iter().fold(start, |table, (change, word)| damage(&table, change, word.get::<&str>(&words)));
        let is_read = std::panic::catch_unwind(|| reads_table(table.as_bytes()));
        prop_assert!(is_read.is_ok(), "{table}");
        read.set(read.get() + u32::from(is_read.unwrap()));
        Ok(())
    });
    outcome.unwrap();
    println!("{} of {cases} were read", read.get());
    assert!(read.get() > cases / 20 && read.get() < cases);
}
