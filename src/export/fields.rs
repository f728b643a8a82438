//! One thing to fill in, as every format describes it: its title, unit, choices and need.

use super::contents::Texts;
use super::needs::{Need, Needs};
use crate::dataset::PARTS_JOINT;
use crate::import::form::{HEAD, OF_THE_SPEC, Owner, RECORD_LISTS};
use crate::plan::{LabelKind, Plan, Role, Type, VariableId};
use crate::quantity::{Unit, UnitSystem};

#[derive(Clone, Debug)]
pub struct Field {
    /// As a sheet calls it: `meter_volume`, `options.non_detects`.
    pub name: String,
    pub title: String,
    pub need: Need,
    pub note: String,
    /// What a bare number is in. Empty if it has no unit, or if each value brings its own.
    pub unit: String,
    /// Those of the spec, for a drop-down list.
    pub units: Vec<String>,
    pub choices: Vec<String>,
    pub is_number: bool,
    pub is_list: bool,
    /// It is seldom used, so a template leaves it out.
    pub is_rare: bool,
}

impl Field {
    pub fn words(name: &str, title: &str, need: Need) -> Field {
        Field {
            name: name.to_string(),
            title: title.to_string(),
            need,
            note: String::new(),
            unit: String::new(),
            units: Vec::new(),
            choices: Vec::new(),
            is_number: false,
            is_list: false,
            is_rare: false,
        }
    }

    pub fn note(self, note: &str) -> Field {
        Field { note: note.to_string(), ..self }
    }

    /// Its note on a sheet, where a list goes in one cell.
    pub fn advice(&self) -> String {
        let list = if self.is_list { "Several, with ; between them" } else { "" };
        [list, &self.note].into_iter().filter(|note| !note.is_empty()).collect::<Vec<_>>().join(". ").replace('`', "")
    }

    pub fn choices(self, choices: impl IntoIterator<Item = impl ToString>) -> Field {
        Field { choices: choices.into_iter().map(|choice| choice.to_string()).collect(), ..self }
    }

    /// Takes the unit of the first value, and leaves the values that have it as bare numbers.
    pub fn share_unit(&mut self, mut cells: Vec<&mut Texts>) {
        let unit_of = |text: &String| text.split_once(' ').map(|(_, unit)| unit.to_string());
        let Some(first) = cells.iter().flat_map(|texts| texts.iter()).next().filter(|_| self.is_number) else { return };
        let all_have_one =
            cells.iter().flat_map(|texts| texts.iter()).all(|text| text.contains(' ') && !text.contains(PARTS_JOINT));
        self.unit = unit_of(first).filter(|_| all_have_one).unwrap_or_default();
        for text in cells.iter_mut().flat_map(|texts| texts.iter_mut()) {
            if unit_of(text).is_some_and(|unit| unit == self.unit) {
                text.truncate(text.len() - self.unit.len() - 1);
            }
        }
    }
}

/// A spec's name as a sheet spells it, which must not be taken for a key of the dataset itself.
pub fn sheet_name(name: &str) -> String {
    let is_taken = HEAD.contains(&name) || RECORD_LISTS.contains(&name);
    format!("{}{name}", if is_taken { OF_THE_SPEC } else { "" })
}

pub struct Fields<'a> {
    pub plan: &'a Plan,
    pub needs: Needs<'a>,
    pub units: Option<UnitSystem>,
    pub owners: &'a [Owner],
    pub analytes: Vec<usize>,
}

impl Fields<'_> {
    fn labels(&self, kind: LabelKind) -> Vec<String> {
        match kind {
            LabelKind::Analyte => self.analytes.iter().map(|&analyte| self.plan.analytes[analyte].id.clone()).collect(),
            LabelKind::Fraction => self.plan.fraction_ids().map(str::to_string).collect(),
            _ => self
                .owners
                .iter()
                .filter_map(|owner| if let Owner::Run(id) = owner { Some(id.clone()) } else { None })
                .collect(),
        }
    }

    pub fn of(&self, id: VariableId) -> Field {
        let variable = &self.plan.variables[id];
        if self.plan.spec.regulation.is_some() && variable.name() == crate::spec::CATEGORY {
            let field = Field::words("regulation.category", &variable.about.title, Need::Required);
            return field.choices(variable.choices.iter().map(|choice| &choice.label));
        }
        let name = match variable.role {
            Role::Option => format!("options.{}", variable.name()),
            _ if variable.scope.table.is_some() => variable.name().to_string(),
            _ => sheet_name(variable.name()),
        };
        let field = Field::words(&name, &variable.about.title, self.needs.need(id)).note(&self.needs.note(id));
        match variable.kind {
            _ if !variable.choices.is_empty() => field.choices(variable.choices.iter().map(|choice| &choice.label)),
            Type::Truth => field.choices(["yes", "no"]),
            Type::Label(kind) => field.choices(self.labels(kind)),
            Type::Text => field,
            Type::Number(measure) if measure.dimension.is_moment() => {
                let form =
                    if variable.unit.name() == "date" { "As 1998-05-14, or 1998-05-14 14:30" } else { "As 14:30" };
                let note = [form, &field.note].join(". ");
                field.note(note.trim_end_matches(". "))
            }
            Type::Number(_) | Type::List(_) => {
                let all = [
                    Some(variable.unit_in(self.units)),
                    Some(&variable.unit),
                    variable.english.as_ref(),
                    variable.metric.as_ref(),
                ];
                let units: indexmap::IndexSet<&str> =
                    all.into_iter().flatten().map(Unit::text).filter(|unit| !unit.is_empty()).collect();
                let own_unit = variable.kind.has_row_amount().then_some("With its unit");
                let note = own_unit
                    .into_iter()
                    .chain(Some(field.note.as_str()).filter(|note| !note.is_empty()))
                    .collect::<Vec<_>>()
                    .join(". ");
                Field {
                    unit: variable.unit_in(self.units).text().to_string(),
                    units: units.into_iter().map(str::to_string).collect(),
                    is_number: true,
                    is_list: matches!(variable.kind, Type::List(_)),
                    note,
                    ..field
                }
            }
        }
    }

    /// The title and columns of limits, of waivers and of reported values.
    pub fn of_record_lists(&self) -> [(&'static str, Vec<Field>); 4] {
        let plan = self.plan;
        let (required, optional) = (
            |name, title| Field::words(name, title, Need::Required),
            |name, title| Field::words(name, title, Need::Optional),
        );
        let rare = |name, title| Field { is_rare: true, ..optional(name, title) };
        let place = [
            optional("run", "Run").choices(self.labels(LabelKind::Run)),
            rare("blank", "Blank"),
            optional("fraction", "Fraction").choices(self.labels(LabelKind::Fraction)),
            optional("analyte", "Analyte").choices(self.labels(LabelKind::Analyte)),
            rare("table", "Table").choices(plan.tables.iter().map(|table| &table.about.id)),
            rare("row", "Row of that table"),
        ];
        let results = plan
            .variables
            .iter()
            .filter(|variable| variable.summary && variable.scope.runs && !variable.scope.has_fraction())
            .filter(|variable| matches!(variable.kind, Type::Number(_)));
        let of_analytes = results.clone().filter(|variable| variable.scope.analyte && variable.kind.is_quantity());
        let of_analytes = of_analytes.map(|variable| variable.name());
        let limits = vec![
            required("name", "Name of the limit"),
            optional("analytes", "Analytes").note("Several are summed, as `A; B`"),
            required("result", "Result that is limited").choices(of_analytes),
            required("max", "Highest value that passes").note("With its unit"),
            optional("significant_figures", "Significant figures").note("The mean is rounded to these first"),
        ];
        let check = required("check", "Check").note("Its id, as results show it");
        let waivers = [check].into_iter().chain(place.clone()).chain([required("reason", "Reason")]);
        let name = required("name", "Result").choices(results.map(|variable| variable.name()));
        let reported = [name]
            .into_iter()
            .chain(place)
            .chain([required("value", "Value as printed").note("With all its digits, and its unit")]);
        let blanks = self.owners.iter().filter_map(|owner| if let Owner::Blank(id) = owner { Some(id) } else { None });
        let sample_map = vec![
            required("name", "Name in the laboratory's table").note("Only for names that the import cannot tell"),
            optional("run", "Run").choices(self.labels(LabelKind::Run)),
            optional("blank", "Blank").choices(blanks),
            optional("fraction", "Fraction").choices(self.labels(LabelKind::Fraction)),
            optional("sum", "One of several parts to be added").choices(["yes", "no"]),
            optional("skip", "No part of this test").choices(["yes", "no"]),
        ];
        [
            ("Emission limits", limits),
            ("Findings that were remedied or accepted", waivers.collect()),
            ("Reported values, to be confirmed", reported.collect()),
            ("What the laboratory's names stand for", sample_map),
        ]
    }
}
