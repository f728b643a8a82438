//! Filled cells, gathered into the tree that YAML would give. An empty cell leaves no trace in it.

use std::collections::BTreeMap;

use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{HEAD, OF_THE_SPEC, Owner, RECORD_LISTS};
use crate::document::{Entry, Node, Word};
use crate::import::sheet::{Cell, Marks, pieces};
use crate::quantity::Unit;
use crate::source::{Code, Problem, Problems, Span, fold, printable, quoted};

/// Keys whose values are words, even if they look like numbers.
const WORDS: [&str; 15] = [
    "format", "method", "date", "id", "kind", "exclude", "name", "check", "reason", "run", "blank", "fraction",
    "analyte", "table", "row",
];

#[derive(Clone, Copy)]
pub struct Key<'a> {
    pub text: &'a str,
    pub span: Span,
}

impl<'a> Key<'a> {
    pub fn of(cell: &'a Cell) -> Result<Key<'a>, Problem> {
        Ok(Key { text: cell.label()?, span: cell.span })
    }

    fn after(self, prefix: &str) -> Option<Key<'a>> {
        let (start, text) = self.text.split_at_checked(prefix.len())?;
        start.eq_ignore_ascii_case(prefix).then_some(Key { text, ..self })
    }

    fn is_among(self, names: &[&str]) -> bool {
        names.contains(&fold(self.text).as_str())
    }
}

/// What a value is of.
pub struct Subject<'a> {
    pub name: Key<'a>,
    /// With the number of the row.
    pub table: Option<(Key<'a>, usize)>,
    pub fraction: Option<Key<'a>>,
    pub analyte: Option<Key<'a>>,
}

#[derive(Clone, Copy)]
pub struct Value<'a> {
    pub cell: &'a Cell,
    pub unit: Option<&'a Cell>,
}

#[derive(Default)]
enum Branch<'a> {
    #[default]
    Empty,
    Value(Value<'a>),
    /// By folded key.
    Map(IndexMap<String, (Key<'a>, Branch<'a>)>),
    Rows(BTreeMap<usize, Branch<'a>>),
}

#[derive(Default)]
pub struct Tree<'a> {
    top: Branch<'a>,
    about: IndexMap<&'a str, (Span, Vec<&'a Cell>)>,
    /// By their ids in lower case, with each as it was first spelt.
    samples: IndexMap<Owner, (Owner, Span, Branch<'a>)>,
    row_counts: FxHashMap<(Owner, String), usize>,
    field_sheets: FxHashSet<Owner>,
}

fn folded(owner: &Owner) -> Owner {
    match owner {
        Owner::Test => Owner::Test,
        Owner::Run(id) => Owner::Run(id.to_lowercase()),
        Owner::Blank(id) => Owner::Blank(id.to_lowercase()),
    }
}

impl<'a> Branch<'a> {
    /// `None` if a value stands here already.
    fn at(&mut self, key: Key<'a>) -> Option<&mut Branch<'a>> {
        if let Branch::Empty = self {
            *self = Branch::Map(IndexMap::new());
        }
        let Branch::Map(entries) = self else { return None };
        Some(&mut entries.entry(fold(key.text)).or_insert((key, Branch::Empty)).1)
    }

    fn row(&mut self, number: usize) -> Option<&mut Branch<'a>> {
        if let Branch::Empty = self {
            *self = Branch::Rows(BTreeMap::new());
        }
        let Branch::Rows(rows) = self else { return None };
        Some(rows.entry(number).or_default())
    }

    fn visit_figures(&self, visit: &mut dyn FnMut(&Cell)) {
        match self {
            Branch::Empty => {}
            Branch::Value(value) => visit(value.cell),
            Branch::Map(entries) => entries
                .values()
                .filter(|(key, _)| !key.is_among(&WORDS))
                .for_each(|(_, branch)| branch.visit_figures(visit)),
            Branch::Rows(rows) => rows.values().for_each(|row| row.visit_figures(visit)),
        }
    }
}

impl<'a> Tree<'a> {
    /// A copied sheet that still names its original's run would add its rows to that run.
    pub fn declare_field_sheet(&mut self, run: &Owner, span: Span) -> Result<(), Problem> {
        self.declare(run, span);
        if self.field_sheets.insert(folded(run)) {
            return Ok(());
        }
        let problem = Problem::new(Code::RepeatedName, "there is already a field sheet of this run", span);
        Err(problem.help("write this sheet's own run here, or take the sheet away"))
    }

    pub fn declare(&mut self, owner: &Owner, span: Span) {
        self.sample(owner, span);
    }

    fn sample(&mut self, owner: &Owner, span: Span) -> &mut Branch<'a> {
        &mut self.samples.entry(folded(owner)).or_insert_with(|| (owner.clone(), span, Branch::Empty)).2
    }

    pub fn next_row(&mut self, owner: &Owner, table: Key) -> usize {
        let count = self.row_counts.entry((folded(owner), fold(table.text))).or_default();
        *count += 1;
        *count
    }

    pub fn put(&mut self, owner: &Owner, line: &Subject<'a>, value: Value<'a>) -> Result<(), Problem> {
        let (first, span) = (line.table.map_or(line.name, |(table, _)| table), value.cell.span);
        let nested =
            ["options", "regulation"].into_iter().find_map(|part| Some((part, first.after(&format!("{part}."))?)));
        let (about, option) = (first.after("about."), nested.map(|(_, key)| key));
        let is_top =
            about.or(option).is_some() || first.is_among(if line.table.is_some() { &RECORD_LISTS } else { &HEAD });
        if is_top && *owner != Owner::Test {
            let problem = Problem::new(
                Code::WrongPlace,
                format!("{} is not given for each run or blank", quoted(first.text)),
                span,
            );
            return Err(problem.help("move it to the column `Test` or `Value`"));
        } else if let Some(key) = about {
            self.about.entry(key.text).or_insert((key.span, Vec::new())).1.push(value.cell);
            return Ok(());
        }
        let word = |text| Key { text, span: first.span };
        let mut branch = Some(if is_top { &mut self.top } else { self.sample(owner, span) });
        let mut path = Vec::from_iter(nested.map(|(part, _)| word(part)));
        path.extend(line.fraction.into_iter().flat_map(|fraction| [word("fractions"), fraction]));
        // The line `fractions` speaks of the fraction itself, as `absent` does.
        if line.fraction.is_none() || !first.is_among(&["fractions"]) {
            path.push(option.or(first.after(OF_THE_SPEC)).unwrap_or(first));
        }
        for key in path {
            branch = branch.and_then(|branch| branch.at(key));
        }
        if let Some((_, number)) = line.table {
            branch = branch.and_then(|table| table.row(number)?.at(line.name));
        }
        if let Some(analyte) = line.analyte {
            branch = branch.and_then(|branch| branch.at(analyte));
        }
        let help = match branch {
            Some(empty @ Branch::Empty) => {
                *empty = Branch::Value(value);
                return Ok(());
            }
            Some(Branch::Value(other)) if other.cell.span == span => return Ok(()),
            Some(Branch::Value(other)) => format!("keep this or the one in {}", other.cell.address()),
            _ => "give one value for all analytes or one for each, and no values for a fraction that is absent"
                .to_string(),
        };
        Err(Problem::new(Code::RepeatedKey, format!("{} is given twice", quoted(line.name.text)), span).help(help))
    }

    pub fn visit_figures(&self, visit: &mut dyn FnMut(&Cell)) {
        self.samples
            .values()
            .map(|(_, _, branch)| branch)
            .chain([&self.top])
            .for_each(|branch| branch.visit_figures(visit));
    }

    pub fn finish(self, whole: Span, marks: Marks, problems: &mut Problems, notices: &mut Vec<String>) -> Node {
        let mut builder = Builder { marks, problems, notices };
        let mut root = builder.entries(&self.top);
        let mut about = Vec::new();
        for (key, (span, cells)) in self.about {
            let mut texts: Vec<Node> = cells
                .iter()
                .filter_map(|cell| builder.problems.keep(cell.value()).map(|text| Node::text(text, cell.span)))
                .collect();
            let value = if texts.len() == 1 { texts.remove(0) } else { Node::list(texts, span) };
            about.push(Entry { key: Word::new(key, span), value });
        }
        let (mut test, mut runs, mut blanks) = (Vec::new(), Vec::new(), Vec::new());
        for (owner, span, branch) in self.samples.values() {
            let entries = builder.entries(branch);
            match owner {
                Owner::Test => test = entries,
                Owner::Run(id) if entries.is_empty() => {
                    builder.notices.push(format!("Run {} holds nothing, and is left out.", printable(id)));
                }
                Owner::Run(id) => runs.extend(builder.sample(id, *span, entries, false)),
                Owner::Blank(id) => blanks.extend(builder.sample(id, *span, entries, true)),
            }
        }
        let parts = [
            ("about", Node::map(about, whole)),
            ("test", Node::map(test, whole)),
            ("runs", Node::list(runs, whole)),
            ("blanks", Node::list(blanks, whole)),
        ];
        root.extend(parts.into_iter().filter(|(_, node)| node.size() > 1).map(|(key, node)| Entry::new(key, node)));
        Node::map(root, whole)
    }
}

struct Builder<'a> {
    marks: Marks,
    problems: &'a mut Problems,
    notices: &'a mut Vec<String>,
}

impl Builder<'_> {
    /// `None` for a blank of which only the kind is filled in, as it is in a template.
    fn sample(&mut self, id: &str, span: Span, mut entries: Vec<Entry>, is_blank: bool) -> Option<Node> {
        let is = |entry: &Entry, key: &str| fold(&entry.key) == key;
        if is_blank && entries.iter().all(|entry| is(entry, "kind")) {
            return None;
        }
        for other in entries.extract_if(.., |entry| is(entry, "id")) {
            if other.value.as_text().is_some_and(|other| !other.eq_ignore_ascii_case(id)) {
                let message = format!("this id differs from that in its column's header, {}", quoted(id));
                self.problems.add(Problem::new(Code::Conflict, message, other.value.span));
            }
        }
        // A field blank must never be subtracted for want of a word.
        if is_blank && !entries.iter().any(|entry| is(entry, "kind")) && id.to_lowercase().contains("field") {
            entries.insert(0, Entry::new("kind", Node::text("field", span)));
        }
        entries.insert(0, Entry::new("id", Node::text(id, span)));
        Some(Node::map(entries, span))
    }

    fn entries(&mut self, branch: &Branch) -> Vec<Entry> {
        let Branch::Map(entries) = branch else { return Vec::new() };
        entries
            .values()
            .map(|(key, branch)| Entry { key: Word::new(key.text, key.span), value: self.node(*key, branch) })
            .collect()
    }

    fn node(&mut self, key: Key, branch: &Branch) -> Node {
        match branch {
            Branch::Value(value) => {
                let node = self.value(key, *value);
                self.problems.keep(node).unwrap_or(Node::null(key.span))
            }
            Branch::Rows(rows) => {
                if !key.is_among(&RECORD_LISTS) && rows.keys().zip(1..).any(|(number, counted)| *number != counted) {
                    let notice = format!("The rows of {} are numbered without the empty ones.", quoted(key.text));
                    self.notices.extend((!self.notices.contains(&notice)).then_some(notice));
                }
                Node::list(rows.values().map(|row| self.node(key, row)).collect(), key.span)
            }
            _ => {
                let entries = self.entries(branch);
                let span = entries.first().map_or(key.span, |entry| entry.value.span);
                Node::map(entries, span)
            }
        }
    }

    fn value(&self, key: Key, Value { cell, unit }: Value) -> Result<Node, Problem> {
        let span = cell.span;
        if key.is_among(&WORDS) {
            return Ok(Node::text(cell.label()?, span));
        } else if key.is_among(&["analytes"]) {
            let names = cell.value()?.split([';', '\n']).flat_map(|names| names.split(" + "));
            return Ok(Node::list(
                names.map(|name| Node::text(name, span)).filter(|name| !name.is_null()).collect(),
                span,
            ));
        }
        let unit = unit.map(Cell::value).transpose()?.filter(|unit| !matches!(*unit, "-" | "–" | "—"));
        let mut nodes = Vec::new();
        for piece in pieces(cell.value()?) {
            let (sign, digits) = piece.strip_prefix('<').map_or(("", piece), |limit| ("<", limit.trim_start()));
            let text = match (self.marks.read(digits, cell)?, unit) {
                (Some((numeral, "")), Some(unit)) => format!("{sign}{} {unit}", numeral.plain),
                (Some((numeral, rest)), _) if rest.is_empty() || Unit::parse(rest.trim_start()).is_ok() => {
                    format!("{sign}{}{rest}", numeral.plain)
                }
                _ => piece.to_string(),
            };
            nodes.push(Node::text(&text, span));
        }
        Ok(if nodes.len() == 1 { nodes.remove(0) } else { Node::list(nodes, span) })
    }
}
