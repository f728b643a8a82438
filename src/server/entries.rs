//! What a user has typed for a dataset: values that it lacks, and rows of its `sample_map`.

use std::sync::Arc;

use super::parameters::Upload;
use crate::dataset::{Dataset, SAMPLE_MAP};
use crate::document::{Content, FromNode, Node, Reader, Word, parse_json, record};
use crate::plan::Plan;
use crate::source::{Code, Error, Problem, Problems, Source, Span, decode, plural, quoted, sha256};

const MOST_ENTRIES: usize = 2000;

record! {
    pub struct Entries {
        values: Vec<Typed>,
        sample_map: Vec<Node>,
    }
}

record! {
    pub struct Typed {
        name: Word,
        at: Option<Spot>,
        /// For a table, a row to add.
        value: Node,
    }
}

record! {
    pub struct Spot {
        run: Option<Word>,
        blank: Option<Word>,
        fraction: Option<Word>,
        analyte: Option<Word>,
        table: Option<Word>,
        row: Option<u32>,
    }
}

/// The dataset with the map's rows, then the laboratory's tables, then the values, which may be of what those brought.
pub fn complete(
    mut dataset: Dataset,
    plan: &Plan,
    tables: &[(String, Vec<u8>)],
    upload: &Upload,
) -> Result<Dataset, Error> {
    let Entries { values, sample_map } = read(&mut dataset, upload)?;
    let counts = [(values.len(), "value", "values"), (sample_map.len(), "row of the map", "rows of the map")];
    let counts = counts.into_iter().filter(|(count, ..)| *count > 0).map(|(count, one, many)| plural(count, one, many));
    let notice = format!("Entered apart from the files: {}.", crate::source::listed(counts, "and"));
    dataset.notices.extend((!values.is_empty() || !sample_map.is_empty()).then_some(notice));
    for row in sample_map {
        let rows = Arc::make_mut(&mut dataset.root).slot(SAMPLE_MAP, row.span);
        let name = |row: &Node| row.get("name").and_then(Node::as_text).map(String::from);
        if let Content::List(rows) = &mut rows.content {
            rows.retain(|earlier| name(earlier) != name(&row));
        }
        add_row(rows, row).map_err(|problem| dataset.error(problem))?;
    }
    for (name, bytes) in tables {
        dataset = crate::import::with_table(&dataset, plan, name, bytes)?;
    }
    for typed in values {
        enter(Arc::make_mut(&mut dataset.root), plan, typed).map_err(|problem| dataset.error(problem))?;
    }
    Ok(Dataset { sha256: sha256([dataset.sha256.as_bytes(), &upload.bytes]), ..dataset })
}

fn read(dataset: &mut Dataset, Upload { name, bytes, .. }: &Upload) -> Result<Entries, Error> {
    let text = decode(name, bytes)?;
    let whole = Span::whole(dataset.sources.add(Source::text(name, text.clone())));
    let mut root = parse_json(&text, whole.file).map_err(|problem| dataset.error(problem))?;
    place_at(&mut root, whole);
    let mut problems = Problems::default();
    let entries = Entries::from_node(&root, &mut Reader { subject: "entries", span: whole, problems: &mut problems });
    if entries.as_ref().is_some_and(|entries| entries.values.len() + entries.sample_map.len() > MOST_ENTRIES) {
        problems.add(Problem::new(Code::LimitExceeded, format!("there are more than {MOST_ENTRIES} entries"), whole));
    }
    entries.filter(|_| problems.is_empty()).ok_or_else(|| dataset.error(problems))
}

/// Nobody sees the lines of what the page sends.
fn place_at(node: &mut Node, span: Span) {
    node.span = span;
    match &mut node.content {
        Content::Null | Content::Text(_) => {}
        Content::List(items) => items.iter_mut().for_each(|item| place_at(item, span)),
        Content::Map(entries) => entries.iter_mut().for_each(|entry| {
            entry.key.span = span;
            place_at(&mut entry.value, span);
        }),
    }
}

fn add_row(rows: &mut Node, row: Node) -> Result<(), Problem> {
    match &mut rows.content {
        Content::Null => *rows = Node::list(vec![row], rows.span),
        Content::List(rows) => rows.push(row),
        Content::Text(_) | Content::Map(_) => return Err(rows.wrong_shape("a table", "a list of rows")),
    }
    Ok(())
}

fn items(node: &mut Node) -> &mut [Node] {
    if let Content::List(items) = &mut node.content { items } else { &mut [] }
}

/// What is under a key, by whichever of its names the dataset has it. `None` if a value stands in the map's place.
fn under<'a, Id: PartialEq>(node: &'a mut Node, key: &Word, find: impl Fn(&str) -> Option<Id>) -> Option<&'a mut Node> {
    let is_it = |other: &&Word| find(other).is_some_and(|found| Some(found) == find(key));
    let spelt = node.entries().iter().map(|entry| &entry.key).find(is_it).unwrap_or(key).clone();
    matches!(node.content, Content::Null | Content::Map(_)).then(|| node.slot(&spelt, key.span))
}

fn enter(root: &mut Node, plan: &Plan, Typed { name, at, value }: Typed) -> Result<(), Problem> {
    let nowhere = Spot { run: None, blank: None, fraction: None, analyte: None, table: None, row: None };
    let at = at.unwrap_or(nowhere);
    let refuse = |code, cause: &str| {
        Problem::new(code, format!("{} cannot be entered: {cause}", quoted(&name)), name.span).help("take it back")
    };
    let sample =
        [("runs", &at.run), ("blanks", &at.blank)].into_iter().find_map(|(list, id)| Some((list, id.as_ref()?)));
    let position = |(list, id): (&'static str, &Word)| {
        let has_id = |sample: &Node| sample.get("id").and_then(Node::as_text) == Some(&**id);
        let position = root.get(list).and_then(|samples| samples.items().iter().position(has_id));
        position.map(|index| (list, index)).ok_or_else(|| refuse(Code::WrongPlace, "the test lacks that run or blank"))
    };
    let sample = sample.map(position).transpose()?;
    // A run that has no rows of its own has those under `test`.
    let has_rows = |&(list, index): &(&str, usize)| {
        let rows = |table: &Word| root.get(list)?.items().get(index)?.get(table).map(Node::items);
        at.table.as_ref().is_none_or(|table| rows(table).is_some_and(|rows| !rows.is_empty()))
    };
    let shared_rows = root.get("test").and_then(|test| test.get(&name)).filter(|_| sample.is_some()).cloned();
    let mut node = match sample.filter(has_rows) {
        Some((list, index)) => items(root.slot(list, name.span)).get_mut(index),
        None => Some(root.slot("test", name.span)),
    };
    if let Some(table) = &at.table {
        let rows = node.and_then(|node| under(node, table, |key| plan.find_table(key)));
        let row = rows.and_then(|rows| items(rows).get_mut(at.row?.checked_sub(1)? as usize));
        node = Some(row.ok_or_else(|| refuse(Code::WrongPlace, "the table lacks that row"))?);
    } else if let Some(fraction) = &at.fraction {
        let fractions = node.and_then(|node| under(node, &Word::new("fractions", name.span), |_| None::<()>));
        node = fractions.and_then(|node| under(node, fraction, |key| plan.find_fraction(key)));
    }
    node = node.and_then(|node| under(node, &name, |_| None::<()>));
    if let Some(analyte) = at.analyte.as_ref().filter(|_| at.table.is_none()) {
        node = node.and_then(|node| under(node, analyte, |key| plan.find_analyte(key)));
    }
    match node {
        Some(rows) if at.table.is_none() && plan.find_table(&name).is_some() => {
            if let Some(shared) = shared_rows.filter(|_| rows.items().is_empty()) {
                *rows = shared;
            }
            add_row(rows, value)
        }
        Some(empty) if empty.is_null() => {
            *empty = value;
            Ok(())
        }
        _ => Err(refuse(Code::Conflict, "the files give it already")),
    }
}
