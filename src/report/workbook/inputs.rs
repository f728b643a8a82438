//! The sheet of cells to change: what the dataset states, in its own units, then defaults and what is lacking.

use std::collections::BTreeMap;

use indexmap::IndexMap;
use rustc_hash::FxHashSet;

use super::Book;
use super::formula::{Formula, Live, Marks, Need, Rank, joined};
use super::grid::{RowKey, TEST_COLUMN, column_of};
use super::guard::{Target, range_tests};
use super::scale::{Scale, spelt};
use super::sheet::{Accepts, Address, Cell, Content, Look, aside_heading, heading};
use super::steps::Part;
use crate::dataset::Given;
use crate::evaluate::Gap;
use crate::plan::{Place, Range, Role, Term, Type, Value, Variable, VariableId};
use crate::quantity::{Number, Unit, Written};
use crate::source::{cell_address, listed};
use crate::spec::CountsAs;

pub const OUT_OF_RANGE: &str = "out of range";

/// An input cell.
#[derive(Clone)]
pub struct Entry {
    pub cell: Address,
    pub unit: Unit,
    pub is_answer: bool,
    pub is_default: bool,
    /// If it may hold `<` and a limit, the share of that which counts.
    pub share_of_limit: Option<Number>,
}

/// Where a cell's content comes from. Places with one origin share a cell.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Origin {
    Stated(*const Given),
    Default(Place),
    Lacking(Place),
}

/// A cell before it has its row.
struct Draft {
    variable: VariableId,
    places: Vec<Place>,
    column: usize,
    cell: Cell,
    unit: Unit,
    origin: Origin,
}

/// The section, then what orders the rows within it.
type Order = (usize, Option<usize>, VariableId, RowKey);

impl Book<'_> {
    pub(super) fn lay_out_inputs(&mut self) {
        let last = vec![heading("", 12.0), aside_heading("Name", 26.0), aside_heading("Source", 34.0)];
        let columns = self.grid_columns(last);
        self.inputs.start("Change any coloured cell: yellow is from the dataset, and blue is a default or is lacking. Write a non-detect as <0.2.", columns);
        let lacking = self.outcome.missing().into_iter().filter_map(|gap| match gap {
            Gap::Value(place, id) if *self.outcome.value_at(id, place) == Value::Missing => self.test.slot(id, place),
            _ => None,
        });
        let lacking: FxHashSet<usize> = lacking.collect();
        let mut rows: BTreeMap<Order, Vec<Draft>> = BTreeMap::new();
        for id in self.test.plan.variables.keys() {
            for (origin, places) in self.origins(id, &lacking) {
                self.add_drafts(id, origin, places, &mut rows);
            }
        }
        let mut section = None;
        for ((index, _, id, key), drafts) in rows {
            if section.replace(index) != Some(index) {
                let tables = self.test.plan.tables.iter().map(|table| table.about.title.as_str());
                let title = ["Options", "Test and runs", "Fractions and analytes"].into_iter().chain(tables).nth(index);
                self.inputs.section(title.unwrap_or_default());
            }
            self.add_row(id, &key, drafts);
        }
    }

    fn origins(&self, id: VariableId, lacking: &FxHashSet<usize>) -> IndexMap<Origin, Vec<Place>> {
        let variable = &self.test.plan.variables[id];
        let has_default = variable.formula.as_ref().is_some_and(Term::is_literal)
            && (variable.role == Role::Option || variable.role == Role::Input && variable.is_read);
        let can_be_typed = matches!(variable.kind, Type::Number(_) | Type::Truth);
        let mut origins: IndexMap<Origin, Vec<Place>> = IndexMap::new();
        for place in self.test.places_of(id) {
            let origin = match self.test.given(id, place) {
                Some(given) => Origin::Stated(given),
                None if has_default && (can_be_typed || variable.role == Role::Option) => {
                    Origin::Default(Place { analyte: None, ..place })
                }
                None if can_be_typed && self.test.slot(id, place).is_some_and(|slot| lacking.contains(&slot)) => {
                    Origin::Lacking(place)
                }
                None => continue,
            };
            origins.entry(origin).or_default().push(place);
        }
        origins
    }

    fn add_drafts(&self, id: VariableId, origin: Origin, places: Vec<Place>, rows: &mut BTreeMap<Order, Vec<Draft>>) {
        let (plan, first) = (&self.test.plan, places[0]);
        let variable = &plan.variables[id];
        let common = |index: fn(&Place) -> Option<u16>| {
            index(&first).filter(|_| places.iter().all(|place| index(place) == index(&first)))
        };
        let place = Place { sample: common(|place| place.sample), analyte: common(|place| place.analyte), ..first };
        let section = match variable.scope.table {
            Some(table) => 3 + usize::from(table),
            None if variable.role == Role::Option => 0,
            None => 1 + usize::from(variable.scope.has_fraction() || variable.scope.analyte),
        };
        for (item, (cell, unit)) in (1..).zip(self.contents(id, first, origin)) {
            let item = matches!(variable.kind, Type::List(_)).then_some(item);
            let key = RowKey { item, ..self.row_key(variable, place, &unit) };
            // The rows of a run's table go down by column, so that a range holds each column of each run.
            let by_row = key.row.filter(|_| variable.scope.table.is_some_and(|table| !plan.tables[table].per_run));
            let draft = Draft { variable: id, places: places.clone(), column: column_of(place), cell, unit, origin };
            rows.entry((section, by_row, id, key)).or_default().push(draft);
        }
    }

    /// One cell, or one for each item of a list.
    fn contents(&self, id: VariableId, place: Place, origin: Origin) -> Vec<(Cell, Unit)> {
        let (variable, evaluator) = (&self.test.plan.variables[id], self.evaluator());
        let (value, usual) = (evaluator.value(id, place), self.wording().unit_of_variable(id, place));
        let look = if matches!(origin, Origin::Stated(_)) { Look::Input } else { Look::Unstated };
        let in_unit =
            |unit: &Unit| vec![(Cell::new(Target::new(unit, false).content(value, None), look), unit.clone())];
        match (self.test.given(id, place), variable.kind) {
            (_, Type::Label(_) | Type::Text) => {
                vec![(Cell::text(self.wording().show(value, usual, 0), Look::Value), Unit::none())]
            }
            (None, _) if matches!(origin, Origin::Lacking(_)) => vec![(Cell::new(Content::Empty, look), usual.clone())],
            (Some(given), Type::Number(_) | Type::List(_)) => {
                let written: Option<Vec<Written>> =
                    given.text.split("; ").map(|text| Written::parse(text).ok()).collect();
                let cell = |written: Written| {
                    let unit = unit_written(variable, written.unit);
                    match written.below {
                        true => (Cell::text(format!("<{}", written.numeral.plain), look), unit),
                        false => (Cell::new(Content::Number(written.numeral.value.to_f64()), look), unit),
                    }
                };
                written.map_or_else(|| in_unit(usual), |written| written.into_iter().map(cell).collect())
            }
            _ => in_unit(usual),
        }
    }

    fn add_row(&mut self, id: VariableId, key: &RowKey, drafts: Vec<Draft>) {
        let variable = &self.test.plan.variables[id];
        let mut row = self.grid_row(&variable.about.title, variable.scope.table, key);
        let values = self.inputs.next(TEST_COLUMN).to(self.inputs.next(row.len() - 1));
        let is_number = variable.kind.measure().is_some();
        let mut sources = Vec::new();
        let check = Cell::text("", Look::Status);
        let check = match breaks_range(&variable.range, &drafts[0].unit, &values).filter(|_| is_number) {
            Some(test) => check.computed_by(format!("IF({test},\"{OUT_OF_RANGE}\",\"\")")),
            None => check,
        };
        for Draft { variable: id, places, column, mut cell, unit, origin } in drafts {
            sources.push(match origin {
                _ if cell.look == Look::Value => "fixed at export".to_string(),
                Origin::Stated(_) if variable.is_result() => "given in place of its formula".to_string(),
                Origin::Stated(_) => String::new(),
                Origin::Default(_) if variable.about.cite.is_empty() => "default".to_string(),
                Origin::Default(_) => format!("default, {}", variable.about.cite),
                Origin::Lacking(_) => "not in the dataset".to_string(),
            });
            if is_number || variable.kind == Type::Truth {
                let (address, is_default) = (self.inputs.next(column), matches!(origin, Origin::Default(_)));
                let takes_limit = (variable.measured || variable.non_detects.is_some()) && !is_default;
                let share_of_limit = takes_limit.then(|| self.share_of_limit(variable, places[0]));
                cell = cell.in_unit(&unit);
                let entry = Entry { cell: address, unit, is_answer: !is_number, is_default, share_of_limit };
                cell.accepts = Some(accepts(&entry, &variable.range));
                for slot in places.into_iter().filter_map(|place| self.test.slot(id, place)) {
                    self.entries.entry(slot).or_default().push(entry.clone());
                }
            }
            row[column] = cell;
        }
        sources.retain(|source| !source.is_empty());
        sources.sort();
        sources.dedup();
        row.extend([check, Cell::aside(variable.name()), Cell::aside(sources.join("; "))]);
        self.inputs.push(row);
    }

    /// The cell that holds a value, or the first item of a list.
    pub(super) fn entry(&self, id: VariableId, place: Place) -> Option<Entry> {
        self.entries.get(&self.test.slot(id, place)?)?.first().cloned()
    }

    /// The column that says of each row whether it holds an impossible number.
    pub(super) fn range_column(&self) -> usize {
        TEST_COLUMN + self.test.samples.len() + 1
    }

    /// A number that is not one of the spec's inputs, such as a limit.
    pub(super) fn add_input(&mut self, title: &str, of: &str, reading: &Number, unit: &Unit) -> Formula {
        let mut row = self.grid_row(title, None, &RowKey { unit: unit.pretty(), ..RowKey::default() });
        let cell = self.inputs.next(TEST_COLUMN);
        let entry = Entry { cell, unit: unit.clone(), is_answer: false, is_default: false, share_of_limit: None };
        let accepts = Some(accepts(&entry, &Range::default()));
        let typed = Cell { accepts, ..Cell::new(Content::Number(reading.to_f64()), Look::Input) };
        (row[1], row[TEST_COLUMN]) =
            (Cell::label(of), if unit.dimension().is_moment() { typed.in_unit(unit) } else { typed });
        self.inputs.push(row.into_iter().chain([(); 3].map(|()| Cell::label(""))));
        entry.reference()
    }

    fn share_of_limit(&self, variable: &Variable, place: Place) -> Number {
        let option = self.test.plan.variable("non_detects").map(|id| self.outcome.value_at(id, Place::default()));
        match (variable.non_detects, option) {
            (Some(CountsAs::Limit), _) => Number::ONE,
            (Some(CountsAs::Zero), _) => Number::ZERO,
            _ if place.sample().is_some_and(|sample| sample >= self.test.run_count) => Number::ZERO,
            (_, Some(Value::Label(label))) if self.test.label(*label) == "half" => Number::decimal(5, -1),
            (_, Some(Value::Label(label))) if self.test.label(*label) == "zero" => Number::ZERO,
            _ => Number::ONE,
        }
    }

    /// The entry's value as something that can stand inside a formula.
    pub(super) fn entered_operand(&mut self, entry: &Entry, label: String, value: &Value) -> Formula {
        let target = Target::new(&entry.unit, entry.is_answer);
        match entry.share_of_limit {
            Some(_) => self.step(Part { live: entry.entered(&target), label, value: value.clone() }, &target),
            None => entry.reference(),
        }
    }
}

impl Entry {
    fn reference(&self) -> Formula {
        let need = Need { cell: self.cell, is_answer: self.is_answer, marks: Marks::default() };
        Formula::reference(need, Scale::of(&self.unit))
    }

    /// Its value, with a non-detect counted as the method and the options say.
    pub fn entered(&self, target: &Target) -> Live {
        let Some(share) = &self.share_of_limit else { return self.reference().into() };
        let (cell, number) = (self.cell, |text| Formula::of(text, Rank::Product, Scale::of(&self.unit), &[]).into());
        // With the marks spelt out, a limit is read alike in every locale.
        let limit = format!("_xlfn.NUMBERVALUE(MID({cell},2,99),\".\",\" \")");
        let counted = if *share == Number::ONE { limit.clone() } else { format!("{limit}*{}", spelt(share)) };
        let is_limit = format!("IF(LEFT({cell},1)=\"<\",IFERROR({limit}>0,FALSE),FALSE)");
        let cases = vec![
            (Some(Formula::condition(format!("ISNUMBER({cell})"))), number(cell.to_string())),
            (Some(Formula::condition(is_limit)), number(counted)),
        ];
        target.first_of(cases, Live::Fixed(Value::Missing))
    }
}

fn unit_written(variable: &Variable, unit: Option<Unit>) -> Unit {
    let unit = unit.unwrap_or_else(Unit::none);
    let is_difference = variable.kind.is_temperature_difference();
    if is_difference { unit.of_differences() } else { unit }
}

/// Pasting passes a cell's validation by, so each row is tested too.
fn breaks_range(range: &Range, unit: &Unit, cells: &str) -> Option<String> {
    let lower = range_tests(&Range { max: None, ..range.clone() }, unit, &format!("MIN({cells})"));
    let upper = range_tests(&Range { max: range.max.clone(), ..Range::default() }, unit, &format!("MAX({cells})"));
    let tests: Vec<Formula> = lower.into_iter().chain(upper).map(Formula::condition).collect();
    (!tests.is_empty()).then(|| format!("AND(COUNT({cells})>0,NOT({}))", joined(false, tests).text))
}

fn accepts(entry: &Entry, range: &Range) -> Accepts {
    if entry.is_answer {
        return Accepts::YesNo;
    }
    let cell = cell_address(entry.cell.row, entry.cell.column);
    let tests = [vec![format!("ISNUMBER({cell})")], range_tests(range, &entry.unit, &cell)].concat();
    let number = joined(false, tests.into_iter().map(Formula::condition).collect()).text;
    let bounds = [(&range.min, "at least"), (&range.above, "above"), (&range.max, "at most")];
    let bounds = bounds
        .iter()
        .filter_map(|(bound, words)| Some(format!(" {words} {}", entry.unit.show(&bound.as_ref()?.value, 6))));
    let bounds = listed(bounds, "and").replace("and  ", "and ");
    let in_words = match entry.unit.name() {
        moment @ ("date" | "time") => format!("Type a {moment}{bounds}"),
        _ if range.is_whole => format!("Type a whole number{bounds}"),
        _ => format!("Type a number{bounds}, without its unit"),
    };
    match entry.share_of_limit {
        Some(_) => Accepts::Number {
            condition: format!("OR({number},LEFT({cell},1)=\"<\")"),
            in_words: format!("{in_words}, or a non-detect as <0.2, with a decimal point."),
        },
        None => Accepts::Number { condition: number, in_words: in_words + "." },
    }
}
