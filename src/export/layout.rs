//! Which page and section each of a method's values and tables goes on.

use std::collections::BTreeSet;

use indexmap::IndexMap;

use super::MAX_RUNS;
use super::contents::{ByOwner, Contents, Record, Texts};
use super::fields::{Field, Fields, sheet_name};
use super::form::{Form, FormLine, FormTable, Page, Section, TOTALS, capitalised};
use super::needs::{Need, Needs};
use crate::import::form::{Owner, RECORD_LISTS};
use crate::plan::{MASS, Op, Plan, Role, SheetBlock, Type, Variable, VariableId};
use crate::quantity::UnitSystem;

/// Rows of a table, where the spec does not say.
const MANY_ROWS: usize = 12;
const FEW_ROWS: usize = 3;

struct Builder<'a> {
    plan: &'a Plan,
    contents: &'a Contents,
    fields: Fields<'a>,
    sheet: &'a [SheetBlock],
}

impl Form {
    /// With room for these analytes, or if there are none, for all that are not incidental.
    pub fn new(plan: &Plan, contents: &Contents, analytes: &[usize], units: Option<UnitSystem>) -> Form {
        let has_room = |analyte: &usize| match analytes {
            [] => !plan.analytes[*analyte].incidental,
            named => named.contains(analyte),
        };
        let analytes = (0..plan.analytes.len()).filter(has_room).collect();
        let runs = contents.owners.iter().filter(|owner| matches!(owner, Owner::Run(_))).count();
        // A workbook has room for only so many sheets.
        let sheet = if (1..=MAX_RUNS).contains(&runs) { plan.field_sheet().0 } else { Vec::new() };
        let fields = Fields { plan, needs: Needs::of(plan, &sheet), units, owners: &contents.owners, analytes };
        let builder = Builder { plan, contents, fields, sheet: &sheet };
        let mut sections = builder.head();
        sections.extend(builder.field_sheet());
        sections.extend(builder.without_fraction());
        sections.extend(builder.optional());
        sections.extend(builder.fractions());
        sections.push(builder.options());
        sections.retain(|section| !section.lines.is_empty() || section.table.is_some());
        sections.sort_by_key(|section| section.page);
        Form {
            title: format!("{}: {}", plan.name(), plan.spec.listing.title),
            is_template: contents.is_template,
            owners: contents.owners.clone(),
            sections,
            tables: builder.tables(),
        }
    }
}

pub fn is_offered(variable: &Variable) -> bool {
    variable.role == Role::Input || variable.entered
}

impl Builder<'_> {
    fn line(&self, mut field: Field, is_open: impl Fn(&Owner) -> bool, filled: Option<&ByOwner<Texts>>) -> FormLine {
        let open = self.contents.owners.iter().enumerate().filter(|(_, owner)| is_open(owner));
        let mut cells: ByOwner<Texts> = open.map(|(owner, _)| (owner, Texts::new())).collect();
        cells.extend(filled.cloned().unwrap_or_default());
        field.share_unit(cells.values_mut().collect());
        FormLine { field, fraction: None, analyte: None, cells, is_substitute: false, is_of_several: false }
    }

    fn head(&self) -> Vec<Section> {
        let contents = self.contents;
        let of_test = |field: Field, text: &str| {
            let texts = Vec::from_iter(Some(text.to_string()).filter(|text| !text.is_empty()));
            self.line(field, |_| false, Some(&ByOwner::from([(0, texts)])))
        };
        let mut head = vec![
            of_test(Field::words("format", "Version of this layout", Need::Required), "1"),
            of_test(Field::words("method", "Method and version", Need::Required), &contents.method),
            of_test(
                Field::words("date", "Date of the test", Need::Optional).note("As 2024-05-14"),
                contents.date.as_deref().unwrap_or(""),
            ),
        ];
        let regulation = Field::words("regulation.id", "Regulation", Need::Optional)
            .note("Its limits and test conditions apply too");
        head.extend(contents.regulation.as_ref().map(|name| of_test(regulation, name)));
        head.extend(contents.about.iter().map(|(key, text)| {
            of_test(Field::words(&format!("about.{key}"), &capitalised(key), Need::Optional), text)
        }));
        let keyword = |field: Field, is_open: fn(&Owner) -> bool| {
            let filled = contents.keywords.get(field.name.as_str());
            Some(self.line(field, is_open, filled)).filter(|line| !line.cells.is_empty())
        };
        let kind = Field::words("kind", "Kind of blank", Need::Required)
            .choices(["reagent", "field"])
            .note("A field blank is judged, never subtracted");
        let id = Field::words("id", "Id, where nothing else is filled in", Need::Optional);
        let blanks_page = if self.plan.fractions.is_empty() { Page::Field } else { Page::Laboratory };
        let samples = [keyword(id, |_| false), keyword(kind, |owner| matches!(owner, Owner::Blank(_)))];
        vec![
            Section::new(Page::Test, "The test", head),
            Section::new(blanks_page, "Samples", samples.into_iter().flatten().collect()),
        ]
    }

    /// A variable's lines in one fraction or in none: those that are offered, and those that the dataset fills.
    fn lines(&self, id: VariableId, fraction: Option<usize>) -> Vec<FormLine> {
        let (plan, variable) = (self.plan, &self.plan.variables[id]);
        let (scope, rule) = (&variable.scope, fraction.map(|fraction| &plan.fractions[fraction]));
        let filled = self.contents.values.range((id, fraction, None)..=(id, fraction, Some(usize::MAX)));
        let mut analytes: BTreeSet<Option<usize>> = filled.map(|((_, _, analyte), _)| *analyte).collect();
        let held = || {
            self.fields.analytes.iter().copied().filter(|&analyte| {
                plan.analytes[analyte].sum_of.is_empty() && rule.is_none_or(|rule| rule.pairs[analyte].is_some())
            })
        };
        let is_for_each = variable.measured || variable.formula.is_none() || plan.implied_analyte(fraction).is_some();
        match (scope.analyte, is_for_each) {
            _ if !is_offered(variable) && variable.role != Role::Option
                || rule.is_some() && held().next().is_none() => {}
            (true, true) => analytes.extend(held().map(Some)),
            _ => analytes.extend(analytes.is_empty().then_some(None)),
        }
        let is_open = |owner: &Owner| match owner {
            Owner::Test => {
                !scope.has_sample() || scope.runs && !variable.measured && rule.is_none_or(|rule| rule.in_runs)
            }
            Owner::Run(_) => scope.runs && rule.is_none_or(|rule| rule.in_runs),
            Owner::Blank(_) => scope.blanks && rule.is_none_or(|rule| rule.in_blanks),
        };
        let is_substitute = rule.is_some_and(|rule| !rule.replaces.is_empty());
        let mut field = self.fields.of(id);
        if is_substitute || rule.is_some_and(|rule| rule.conditional || !rule.in_runs) || self.page(id) == Page::Masses
        {
            field.need = field.need.max(Need::Conditional);
        }
        let line = |analyte: Option<usize>| FormLine {
            fraction: rule.map(|rule| rule.about.id.to_string()),
            analyte: analyte.map(|analyte| (plan.analytes[analyte].id.clone(), plan.analytes[analyte].name.clone())),
            is_substitute,
            is_of_several: plan.implied_analyte(fraction).is_none(),
            ..self.line(field.clone(), is_open, self.contents.values.get(&(id, fraction, analyte)))
        };
        analytes.into_iter().map(line).filter(|line| !line.cells.is_empty()).collect()
    }

    fn page(&self, id: VariableId) -> Page {
        let variable = &self.plan.variables[id];
        let follows = |variable: &Variable| match variable.formula.as_ref().map(|default| &default.op) {
            Some(Op::Variable(other)) if variable.kind == Type::Truth && variable.role == Role::Input => {
                Some(other.variable)
            }
            _ => None,
        };
        let needs = &self.fields.needs;
        match &variable.scope {
            _ if self.sheet.iter().any(|block| block.values.contains(&id)) => Page::FieldSheet,
            _ if follows(variable).is_some() || self.plan.variables.iter().any(|other| follows(other) == Some(id)) => {
                Page::Checklist
            }
            scope if variable.measured && variable.entered && (variable.name() == MASS || !scope.has_fraction()) => {
                Page::Masses
            }
            _ if needs.is_minor(id) && !needs.is_total(id) && is_offered(variable) => Page::Optional,
            scope if scope.has_fraction() => Page::Laboratory,
            scope if scope.has_sample() => Page::Field,
            _ => Page::Test,
        }
    }

    fn field_sheet(&self) -> impl Iterator<Item = Section> {
        self.sheet.iter().map(|block| {
            let of_table = block.table.filter(|_| block.title.is_empty()).map(|id| &self.plan.tables[id].about.title);
            let lines = block.values.iter().flat_map(|&id| self.lines(id, None)).collect();
            Section {
                is_for_all_runs: block.is_for_all_runs,
                table: block.table.map(usize::from),
                ..Section::new(Page::FieldSheet, of_table.unwrap_or(&block.title), lines)
            }
        })
    }

    /// Under the name of the spec's file that asks for them, which is that of their subject.
    fn optional(&self) -> impl Iterator<Item = Section> {
        let mut by_subject: IndexMap<String, Vec<FormLine>> = IndexMap::new();
        for (id, variable) in self.plan.variables.iter_enumerated() {
            if variable.scope.table.is_some() || !variable.can_be_given() || self.page(id) != Page::Optional {
                continue;
            }
            let file = self.plan.spec.sources.get(variable.about.span.file).map_or("", |source| &source.name);
            let stem = file.rsplit(['/', '\\']).next().and_then(|name| name.split('.').next());
            let subject = stem.filter(|stem| !["", "method", "module"].contains(stem)).unwrap_or("general");
            let whole = (!variable.scope.has_fraction()).then_some(None);
            let places = variable.scope.covered().map(Some).chain(whole);
            let lines = by_subject.entry(capitalised(&subject.replace('-', " "))).or_default();
            lines.extend(places.flat_map(|fraction| self.lines(id, fraction)));
        }
        by_subject.into_iter().map(|(subject, lines)| Section::new(Page::Optional, subject, lines))
    }

    fn without_fraction(&self) -> Vec<Section> {
        let mut sections = Vec::new();
        for page in [Page::Test, Page::Field, Page::Masses, Page::Checklist] {
            let mut ids: Vec<VariableId> = self
                .plan
                .variables
                .keys()
                .filter(|&id| {
                    let variable = &self.plan.variables[id];
                    variable.can_be_given()
                        && variable.scope.table.is_none()
                        && !variable.scope.has_fraction()
                        && self.page(id) == page
                })
                .collect();
            ids.sort_by_key(|&id| page == Page::Checklist && self.plan.variables[id].formula.is_some());
            let totals: Vec<VariableId> = ids.extract_if(.., |id| self.fields.needs.is_total(*id)).collect();
            let mut lines: Vec<FormLine> = ids.into_iter().flat_map(|id| self.lines(id, None)).collect();
            if page == Page::Field {
                let exclude = Field::words("exclude", "Reason for excluding the run", Need::Optional)
                    .note("It is then left out of the means and the verdict");
                lines.push(self.line(
                    exclude,
                    |owner| matches!(owner, Owner::Run(_)),
                    self.contents.keywords.get("exclude"),
                ));
            } else if page == Page::Masses {
                sections.push(Section::new(page, "The whole sample, in place of its fractions", lines));
                continue;
            }
            for need in Need::ALL {
                let lines = lines.extract_if(.., |line| line.field.need == need).collect();
                sections.push(Section::new(page, need.title(), lines));
            }
            let lines = totals.into_iter().flat_map(|id| self.lines(id, None)).collect();
            sections.push(Section::new(page, TOTALS, lines));
        }
        sections
    }

    fn fractions(&self) -> Vec<Section> {
        let mut sections = Vec::new();
        for (index, fraction) in self.plan.fractions.iter().enumerate() {
            for page in [Page::Laboratory, Page::Masses, Page::Checklist] {
                let is_here = |&id: &VariableId| {
                    let variable = &self.plan.variables[id];
                    variable.can_be_given() && variable.scope.covers(index) && self.page(id) == page
                };
                let mut lines: Vec<FormLine> =
                    self.plan.variables.keys().filter(is_here).flat_map(|id| self.lines(id, Some(index))).collect();
                lines.sort_by_key(|line| line.field.need);
                let absent = self.contents.absent.get(&index);
                if page == Page::Laboratory && (absent.is_some() || fraction.conditional && !lines.is_empty()) {
                    let field = Field::words("fractions", "Not produced", Need::Optional)
                        .choices(["absent"])
                        .note("Write `absent`, and nothing else for this fraction");
                    lines.push(FormLine {
                        fraction: Some(fraction.about.id.to_string()),
                        ..self.line(field, |_| true, absent)
                    });
                }
                let replaced = crate::source::listed(
                    fraction.replaces.iter().map(|&other| &self.plan.fractions[other].about.id),
                    "and",
                );
                let instead = if replaced.is_empty() { replaced } else { format!(" (only in place of {replaced})") };
                let title = format!("Fraction {}: {}{instead}", fraction.about.id, fraction.about.title);
                sections.push(Section::new(page, title, lines));
            }
        }
        sections
    }

    fn options(&self) -> Section {
        let options = self.plan.variables.keys().filter(|&id| self.plan.variables[id].role == Role::Option);
        Section::new(Page::Test, "Options", options.flat_map(|id| self.lines(id, None)).collect())
    }

    fn tables(&self) -> Vec<FormTable> {
        let mut tables = Vec::new();
        for (index, table) in self.plan.tables.iter_enumerated() {
            let field =
                |&id: &VariableId| Field { is_rare: !is_offered(&self.plan.variables[id]), ..self.fields.of(id) };
            let (columns, rows) = filled(
                table.variables.iter().map(field).collect(),
                self.contents.tables.get(&index).unwrap_or(&ByOwner::new()),
            );
            let need = columns.iter().map(|column| column.need).min().unwrap_or(Need::Optional);
            let block = self.sheet.iter().find(|block| block.table == Some(index));
            // A wide table of a run is read point by point; a narrow one is for mishaps.
            let room = if table.per_run && columns.len() > 4 { MANY_ROWS } else { FEW_ROWS };
            tables.push(FormTable {
                name: sheet_name(&table.about.id),
                title: table.about.title.clone(),
                need: if block.is_some() || need == Need::Optional { need } else { need.max(Need::Conditional) },
                per_run: table.per_run,
                is_on_field_sheet: block.is_some(),
                is_minor: block.is_none() && rows.is_empty() && need == Need::Optional,
                room: block.and_then(|block| block.rows).unwrap_or(room),
                columns,
                rows,
            });
        }
        for ((name, (title, columns)), records) in
            RECORD_LISTS.into_iter().zip(self.fields.of_record_lists()).zip(&self.contents.record_lists)
        {
            let (columns, rows) = filled(columns, &ByOwner::from([(0, records.clone())]));
            tables.push(FormTable {
                name: name.into(),
                title: title.into(),
                need: Need::Optional,
                per_run: false,
                is_on_field_sheet: false,
                is_minor: false,
                room: FEW_ROWS,
                columns,
                rows,
            });
        }
        tables
    }
}

/// A table's columns, without the rare ones that are empty, and its rows.
fn filled(mut columns: Vec<Field>, records: &ByOwner<Vec<Record>>) -> (Vec<Field>, ByOwner<Vec<Vec<Texts>>>) {
    columns
        .retain(|column| !column.is_rare || records.values().flatten().any(|record| record.contains_key(&column.name)));
    let row = |record: &Record| {
        columns.iter().map(|column| record.get(&column.name).cloned().unwrap_or_default()).collect::<Vec<_>>()
    };
    let with_rows = records.iter().filter(|(_, records)| !records.is_empty());
    let mut rows: ByOwner<Vec<Vec<Texts>>> =
        with_rows.map(|(owner, records)| (*owner, records.iter().map(row).collect())).collect();
    for (index, column) in columns.iter_mut().enumerate() {
        column.share_unit(rows.values_mut().flatten().map(|row| &mut row[index]).collect());
    }
    (columns, rows)
}
