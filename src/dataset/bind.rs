//! Walking a dataset's tree, and giving each value to the variable and place that it names.

use std::sync::Arc;

use smallvec::SmallVec;

use super::draft::{Draft, DraftRow, DraftTable, FractionNote};
use super::index::{find_analyte, find_fraction};
use super::values::Setting;
use super::{Binder, Dataset, REJECTED, SAMPLE_MAP, Sample, Strictness, Test};
use crate::document::{Content, Entry, Node, Reader, Word, read_fields};
use crate::plan::{Place, Plan, Role, SampleKind, TableId, Variable, VariableId};
use crate::quantity::Number;
use crate::source::{Code, Error, Problem, Problems, Span, limits, quoted, same_name};

/// In the order in which a dataset is written.
pub const TOP_KEYS: [&str; 13] = [
    "format",
    "method",
    "regulation",
    "date",
    "about",
    "options",
    "test",
    "runs",
    "blanks",
    "limits",
    "waivers",
    "reported",
    SAMPLE_MAP,
];
const ABSENT: &str = "absent";

/// What a key named, to tell that two keys name one thing.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Named {
    Variable(VariableId),
    Table(TableId),
    Member(usize),
    Keyword(&'static str),
}

type Seen = SmallVec<[Named; 32]>;

impl Test {
    pub fn bind(plan: &Arc<Plan>, dataset: &Dataset, strictness: Strictness) -> Result<Test, Error> {
        Binder::read(plan, dataset, strictness).finish()
    }
}

impl<'a> Binder<'a> {
    /// Reads the samples' values. Limits, waivers and reported values wait for `finish`, since they name places.
    pub fn read(plan: &'a Arc<Plan>, dataset: &'a Dataset, strictness: Strictness) -> Binder<'a> {
        let (draft, problems) = (Draft::with_room(), Problems::default());
        let mut binder = Binder {
            plan,
            dataset,
            draft,
            problems,
            skipped: Vec::new(),
            strictness,
            share_of_limit: Number::ONE,
            dates: super::Dates::of(&dataset.root),
        };
        let root = &*dataset.root;
        read_fields(
            root,
            TOP_KEYS,
            &mut Reader { subject: "the dataset", span: root.span, problems: &mut binder.problems },
        );
        binder.options(root.get("options"));
        let runs = binder.samples(root.get("runs"), true);
        binder.draft.run_count = runs.len();
        let blanks = binder.samples(root.get("blanks"), false);
        if let Some(test) = root.get("test") {
            binder.entries(test, Place::default());
        }
        for (index, node) in runs.into_iter().chain(blanks).enumerate() {
            binder.entries(node, Place::of_sample(index));
        }
        binder
    }

    /// Gives a value that a dataset could not name, such as a part of a cap.
    pub fn give(&mut self, variable: VariableId, place: Place, node: &Node) {
        let plan = self.plan;
        if let Some(given) = self.read_value(&plan.variables[variable], node, &mut Setting::default()) {
            self.draft.give(variable, place, given);
        }
    }

    /// Makes the test have this analyte, and the sample this fraction, although it may hold no result.
    pub fn expect(&mut self, place: Place) {
        self.draft.results.push((place, Span::NOWHERE));
    }

    /// Empty once no more problems would be reported.
    fn map<'n>(&mut self, node: &'n Node, subject: &str) -> &'n [Entry] {
        self.keep(node.expect_map(subject)).filter(|_| !self.problems.is_full()).unwrap_or_default()
    }

    fn is_first(&mut self, seen: &mut Seen, named: Named, key: &Word) -> bool {
        let is_first = !seen.contains(&named);
        if is_first {
            seen.push(named)
        } else {
            self.add(key.repeated())
        }
        is_first
    }

    fn unknown_key<'k>(&mut self, key: &Word, known: impl IntoIterator<Item = &'k str>) {
        if !self.problems.is_full() {
            self.add(Problem::unknown_key(key, key.span, known));
        }
    }

    fn options(&mut self, node: Option<&Node>) {
        let plan = self.plan;
        let mut seen = Seen::new();
        for Entry { key, value } in node.map_or(&[][..], |node| self.map(node, "options")) {
            match plan.find_variable(key).filter(|&id| plan.variables[id].role == Role::Option) {
                Some(id) if self.is_first(&mut seen, Named::Variable(id), key) && !value.is_null() => {
                    self.give(id, Place::default(), value)
                }
                Some(_) => {}
                None => self.unknown_key(
                    key,
                    plan.variables.iter().filter(|variable| variable.role == Role::Option).map(Variable::name),
                ),
            }
        }
        let Some(option) = plan.variable("non_detects") else { return };
        let given = self
            .draft
            .assignments
            .iter()
            .find(|assignment| assignment.variable == option)
            .map(|assignment| &self.draft.cells[assignment.cell].value);
        let default = plan.variables[option].formula.as_ref().and_then(|term| term.literal());
        let given = given.filter(|_| !plan.variables[option].fixed);
        let choice = plan.variables[option].choices.iter().find(|choice| Some(&choice.value) == given.or(default));
        self.share_of_limit = match choice.map(|choice| choice.label.as_str()) {
            Some("half") => Number::decimal(5, -1),
            Some("zero") => Number::ZERO,
            _ => Number::ONE,
        };
    }

    /// Declares the runs or the blanks, and returns their nodes.
    fn samples<'n>(&mut self, node: Option<&'n Node>, are_runs: bool) -> Vec<&'n Node> {
        let (subject, one) = if are_runs { ("runs", "run") } else { ("blanks", "blank") };
        let items = node.and_then(|node| self.keep(node.expect_list(subject))).unwrap_or_default();
        if let Some(item) = items.get(limits::SAMPLES - self.draft.samples.len()) {
            self.add(Problem::new(
                Code::LimitExceeded,
                format!("the test has more than {} runs and blanks", limits::SAMPLES),
                item.span,
            ));
            return Vec::new();
        }
        let mut ids = rustc_hash::FxHashSet::default();
        for item in items {
            let id = match item.get("id") {
                Some(id) => self.keep(id.expect_text("id")).inspect(|text| {
                    if !ids.insert(text.to_lowercase()) {
                        self.add(Problem::new(
                            Code::RepeatedName,
                            format!("there is already a {one} {}", quoted(text)),
                            id.span,
                        ));
                    }
                }),
                None if item.expect_map(one).is_err() => None,
                None => self.keep(Err(Problem::new(Code::MissingKey, format!("this {one} lacks `id`"), item.span))),
            };
            let kind = if are_runs { SampleKind::Run } else { self.blank_kind(item.get("kind")) };
            if let Some(id) =
                id.filter(|id| !are_runs && item.get("kind").is_none() && id.to_lowercase().contains("field"))
            {
                let notice =
                    "has no `kind`, so it is a reagent blank and is subtracted. A field blank needs `kind: field`.";
                self.draft.notices.push(format!("Blank {} {notice}", quoted(id)));
            }
            let exclude = item.get("exclude").filter(|_| are_runs).and_then(|reason| self.exclusion(reason));
            self.draft.samples.push(Sample { id: id.unwrap_or_default().to_string(), kind, exclude });
        }
        items.iter().collect()
    }

    fn blank_kind(&mut self, node: Option<&Node>) -> SampleKind {
        match node.and_then(|node| Some((self.keep(node.expect_text("kind"))?, node))) {
            Some((text, _)) if same_name(text, "field") => SampleKind::FieldBlank,
            Some((text, node)) if !same_name(text, "reagent") => {
                self.add(node.wrong_shape("kind", "`reagent` or `field`"));
                SampleKind::ReagentBlank
            }
            _ => SampleKind::ReagentBlank,
        }
    }

    /// `exclude: no` must not be taken for a reason.
    fn exclusion(&mut self, node: &Node) -> Option<String> {
        let reason = self.keep(node.expect_text("exclude"))?;
        match node.expect_yes_no("exclude") {
            Ok(false) => None,
            Ok(true) => Some("No reason is given.".to_string()),
            Err(_) => Some(reason.to_string()),
        }
    }

    /// The keys of `test`, a run or a blank, or of one of their fractions.
    fn entries(&mut self, node: &Node, place: Place) {
        let plan = self.plan;
        let (subject, keywords): (&str, &[&'static str]) = match (place.fraction(), self.kind_at(place)) {
            (Some(fraction), _) => (&plan.fractions[fraction].about.id, &[]),
            (None, None) => ("test", &["fractions"]),
            (None, Some(SampleKind::Run)) => ("runs", &["id", "exclude", "fractions"]),
            (None, Some(_)) => ("blanks", &["id", "kind", "fractions"]),
        };
        let mut seen = Seen::new();
        for Entry { key, value } in self.map(node, subject) {
            let keyword =
                || keywords.iter().find(|keyword| same_name(keyword, key)).map(|keyword| Named::Keyword(keyword));
            let named = (plan.variable(key).map(Named::Variable))
                .or_else(keyword)
                .or_else(|| plan.find_table(key).map(Named::Table))
                .or_else(|| plan.find_variable(key).map(Named::Variable));
            match named {
                None => {
                    let fitting = plan
                        .variables
                        .iter()
                        .filter(|variable| variable.scope.table.is_none() && self.misplaced(variable, place).is_none());
                    let tables =
                        plan.tables.iter().map(|table| table.about.id.as_str()).filter(|_| place.fraction.is_none());
                    let known: Vec<&str> =
                        fitting.map(Variable::name).chain(tables).chain(keywords.iter().copied()).collect();
                    self.unknown_key(key, known);
                }
                Some(named) if !self.is_first(&mut seen, named, key) || value.is_null() => {}
                Some(Named::Variable(id)) => self.variable(id, key, value, place),
                Some(Named::Table(table)) => self.table(table, key, value, place),
                Some(Named::Keyword("fractions")) => self.fractions(value, place),
                Some(_) => {}
            }
            if self.problems.is_full() {
                return;
            }
        }
    }

    fn variable(&mut self, id: VariableId, key: &Word, node: &Node, place: Place) {
        let plan = self.plan;
        let variable = &plan.variables[id];
        if let Some(help) = self.misplaced(variable, place) {
            let held = place.fraction().map(|fraction| &plan.fractions[fraction]);
            let foreign = |entry: &&Entry| {
                held.zip(plan.find_analyte(&entry.key)).is_some_and(|(held, analyte)| held.pairs[analyte].is_none())
            };
            node.entries().iter().filter(foreign).for_each(|entry| self.foreign_analyte(&entry.key, place));
            return self.wrong_place(key, place, help);
        }
        let mut setting =
            Setting { in_blank: self.kind_at(place).is_some_and(|kind| kind != SampleKind::Run), ..Setting::default() };
        let mut give = |binder: &mut Self, node: &Node, place: Place| {
            if variable.measured {
                binder.draft.results.push((place, node.span));
                if node.as_text().is_some_and(|text| same_name(text, REJECTED)) {
                    return;
                }
            }
            if let Some(given) = binder.read_value(variable, node, &mut setting) {
                binder.draft.give(id, place, given);
            }
        };
        match (&node.content, plan.implied_analyte(place.fraction()).or(variable.default_analyte)) {
            _ if !variable.scope.analyte => give(self, node, place),
            (Content::Map(entries), _) => {
                let mut seen = Seen::new();
                for Entry { key, value } in entries.iter() {
                    let Some(analyte) = self.keep(find_analyte(plan, key, key.span)) else {
                        if self.problems.is_full() { return } else { continue }
                    };
                    if place.fraction().is_some_and(|fraction| plan.fractions[fraction].pairs[analyte].is_none()) {
                        self.foreign_analyte(key, place);
                    } else if self.is_first(&mut seen, Named::Member(analyte), key) && !value.is_null() {
                        give(self, value, place.with_analyte(analyte));
                    }
                }
            }
            (_, Some(only)) => give(self, node, place.with_analyte(only)),
            (_, None) if variable.measured => {
                let first = place.fraction().map_or(Some(&0), |fraction| plan.fractions[fraction].analytes.first());
                let example = first.and_then(|&analyte| plan.analytes.get(analyte)).map_or("", |analyte| &analyte.id);
                let problem = Problem::new(
                    Code::WrongShape,
                    format!("{} is a result, so it must say of which analyte", quoted(key)),
                    node.span,
                );
                self.add(problem.help(format!("write `{}: {{{example}: ...}}`", variable.name())));
            }
            (_, None) => give(self, node, place),
        }
    }

    fn fractions(&mut self, node: &Node, place: Place) {
        let plan = self.plan;
        let in_blank = self.kind_at(place).is_some_and(|kind| kind != SampleKind::Run);
        let mut seen = Seen::new();
        for Entry { key, value } in self.map(node, "fractions") {
            if self.problems.is_full() {
                return;
            }
            let Some(index) = self.keep(find_fraction(plan, key, key.span)) else { continue };
            let (fraction, place) = (&plan.fractions[index], place.with_fraction(index));
            let is_absent = value.as_text().is_some_and(|text| same_name(text, ABSENT));
            if !self.is_first(&mut seen, Named::Member(index), key) || value.is_null() {
                continue;
            }
            if !(if in_blank { fraction.in_blanks } else { fraction.in_runs }) {
                let message =
                    format!("only {} have the fraction {}", if in_blank { "runs" } else { "blanks" }, quoted(key));
                self.add(Problem::new(Code::WrongPlace, message, key.span));
            } else if is_absent && !fraction.conditional {
                let message =
                    format!("{} cannot be `absent`: {} does not make it conditional", quoted(key), plan.name());
                self.add(
                    Problem::new(Code::WrongPlace, message, value.span)
                        .help("leave it out if it was lost, and the result will name it as missing"),
                );
            } else {
                self.draft.fractions.push(FractionNote { place, is_absent });
                if !is_absent {
                    self.entries(value, place);
                }
            }
        }
    }

    fn table(&mut self, table: TableId, key: &Word, node: &Node, place: Place) {
        let plan = self.plan;
        let per_run = plan.tables[table].per_run;
        if place.fraction.is_some() || self.kind_at(place).is_some_and(|kind| kind != SampleKind::Run || !per_run) {
            return self.wrong_place(
                key,
                place,
                format!("it goes directly under {}", if per_run { "a run, or `test`" } else { "`test`" }),
            );
        }
        let mut rows = Vec::new();
        for item in self.keep(node.expect_list(key)).unwrap_or_default() {
            let (mut seen, mut setting, mut cells) =
                (Seen::new(), Setting::default(), Vec::with_capacity(item.entries().len()));
            for Entry { key, value } in self.map(item, key) {
                match plan.find_column(table, key).filter(|&id| plan.variables[id].can_be_given()) {
                    None => {
                        let columns = plan.tables[table].variables.iter().map(|&id| &plan.variables[id]);
                        self.unknown_key(key, columns.filter(|column| column.can_be_given()).map(Variable::name))
                    }
                    Some(id) if self.is_first(&mut seen, Named::Variable(id), key) && !value.is_null() => {
                        let given = self.read_value(&plan.variables[id], value, &mut setting);
                        cells.extend(given.map(|given| (id, self.draft.add_cell(given))));
                    }
                    Some(_) => {}
                }
            }
            rows.push(DraftRow { unit: setting.row_unit, cells });
        }
        self.draft.tables.push(DraftTable { table, run: place.sample(), rows });
    }
}
