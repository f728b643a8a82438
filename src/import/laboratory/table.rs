//! The rows under one header, as records: each value with all that is said of it.

use super::columns::{Column, Fault};
use super::describe::{Description, Standing};
use super::layout::ResultTable;
use super::log::Log;
use super::names::Names;
use super::phrase::{Setting, Spot};
use super::qualifiers::{Effect, Legend};
use super::record::{Record, is_whole_mass};
use super::result::{Beside, ResultReader};
use super::titles::Context;
use super::values::Values;
use super::words::{self, Control, Role};
use crate::import::sheet::{Cell, Marks, Row, Sight, address, is_quantity};
use crate::source::{Code, Problem, Span, quoted};

pub struct Rows<'a> {
    pub names: &'a Names<'a>,
    pub legend: &'a Legend,
    pub marks: Marks,
    pub table: &'a ResultTable<'a>,
    pub context: Context,
    /// For each column, the cell that an empty one repeats.
    pub last: Vec<Option<&'a Cell>>,
    pub records: &'a mut Vec<Record>,
    pub log: &'a mut Log,
}

impl<'a> Rows<'a> {
    pub fn read(&mut self, row: &'a Row) -> Result<(), Problem> {
        let table = self.table;
        row.require_fit(table.main)?;
        let description = self.describe(row);
        if description.phrase.is_skipped {
            self.log.remarks(row.cells[0].span).add("the map skips the rows", (row.number + 1).to_string());
            return Ok(());
        }
        let is_input = |values: &Values| {
            table.columns[values.column]
                .phrase
                .spot
                .variable
                .is_some_and(|id| !self.names.lexicon.plan.variables[id].measured)
        };
        let (inputs, results): (Vec<&Values>, Vec<&Values>) =
            table.grouping.values.iter().partition(|one| is_input(one));
        let before = self.records.len();
        for values in results {
            self.read_value(row, values, description.clone(), false)?;
        }
        // A whole sample's mass has its volumes and dilutions in it already.
        let is_mass = |record: &Record| is_whole_mass(self.names.lexicon.plan, record);
        let masses: Vec<Spot> = self.records[before..]
            .iter()
            .filter(|one| is_mass(one))
            .map(|one| one.description.phrase.spot.clone())
            .collect();
        let is_final = !masses.is_empty();
        for working in self.records.extract_if(before.., |one| {
            !is_mass(one) && one.figure.is_some() && masses.contains(&one.description.phrase.spot)
        }) {
            self.log
                .remarks(working.span)
                .add("concentrations are not read beside the masses that come from them", address(working.span));
        }
        for values in inputs {
            match is_final {
                true => self.log.remarks(row.cells[0].span).unread_column(&table.columns[values.column].title),
                false => self.read_value(row, values, description.clone(), true)?,
            }
        }
        Ok(())
    }

    /// What the row's labels and other words say, with what its empty labels take from above.
    fn describe(&mut self, row: &'a Row) -> Description {
        let (names, table) = (self.names, self.table);
        let role_of = |column: &Column| match column.phrase.role {
            // The laboratory's own id stands for the sample where nothing else does.
            Some(Role::Sample)
                if column.role == Role::OtherId
                    && self.context.description.phrase.spot.sample.is_none()
                    && table.columns.iter().all(|other| other.role != Role::Sample) =>
            {
                Role::Sample
            }
            _ => column.role,
        };
        let mut order: Vec<usize> = (0..table.columns.len()).collect();
        order.sort_by_key(|&index| role_of(&table.columns[index]) != Role::Sample);
        let (mut description, mut carried) = (Description::default(), Description::default());
        for index in order {
            let (column, role) = (&table.columns[index], role_of(&table.columns[index]));
            match (row.get(column.index), self.last[index]) {
                (Some(cell), _) => {
                    self.last[index] = Some(cell).filter(|_| table.is_grouped[index]);
                    if let (Some(Fault::Problem(problem)), true) = (&column.fault, role != Role::Result) {
                        description.fail(problem.clone());
                    } else if role.is_label() || role.describes() {
                        description.add(names, role, &column.title, cell);
                    }
                    let remarks = self.log.remarks(cell.span);
                    match role {
                        Role::Comment if ["#1", "#2"].contains(&&*cell.text) && table.has_means() => {
                            description.reading = cell.text[1..].parse().ok()
                        }
                        Role::Comment if column.title.is_empty() => remarks.unread(cell),
                        Role::Comment if cell.text.contains(' ') && cell.text.contains(char::is_alphabetic) => {
                            remarks.quote(&cell.text)
                        }
                        Role::Comment | Role::Inert => remarks.unread_column(&column.title),
                        _ => {}
                    }
                }
                (None, Some(cell)) if role != Role::Unit => {
                    self.log
                        .remarks(cell.span)
                        .add("an empty cell is taken to repeat the one above it, under", quoted(&column.title));
                    carried.add(names, role, &column.title, cell);
                }
                _ => {}
            }
        }
        for cell in row
            .originals()
            .filter(|cell| table.columns.binary_search_by_key(&cell.column, |column| column.index).is_err())
        {
            self.log.remarks(cell.span).unread(cell);
        }
        if description.phrase.is_summary {
            carried.phrase.spot.fractions = None;
            carried.phrase.part = None;
        }
        description.units.append(&mut carried.units);
        description.under(&carried)
    }

    /// The cell that a row across the table has for one column of results. A sample's name runs on over its fractions.
    fn cell_across(&self, role: Role, row: &'a Row, column: &Column) -> Option<&'a Cell> {
        let table = self.table;
        let cell =
            row.cells.iter().skip(1).rfind(|cell| cell.column <= column.index && cell.span != row.cells[0].span)?;
        let mut between = table
            .grouping
            .values
            .iter()
            .map(|values| &table.columns[values.column])
            .filter(|other| (cell.column..column.index).contains(&other.index));
        between.all(|other| role == Role::Sample && other.phrase.spot != column.phrase.spot).then_some(cell)
    }

    fn read_value(
        &mut self,
        row: &'a Row,
        values: &Values,
        mut description: Description,
        is_input: bool,
    ) -> Result<(), Problem> {
        let (names, table) = (self.names, self.table);
        let column = &table.columns[values.column];
        let cell = row.get(column.index).filter(|_| column.role == Role::Result);
        let span = cell.map_or(Span { end: column.index, ..row.cells[row.cells.len() - 1].span }, |cell| cell.span);
        let mut beside = self.gather_around(row, values, &mut description, span, is_input);
        let is_total = description.phrase.is_summary && description.phrase.spot.fractions.is_none();
        let sums_others = description.phrase.is_summary
            && description.phrase.spot.sample.is_none()
            && table.columns.iter().any(|one| one.role == Role::Sample);
        let mut description = description.under(&self.context.description);
        description.settle(names);
        let is_total = is_total
            || (self.context.description.phrase.is_summary || description.says_total)
                && description.phrase.spot.fractions.is_none();
        let is_empty = cell.is_none_or(|cell| words::says_nothing(&cell.text));
        if self.is_passed_over(&description, column, span, is_empty) || sums_others {
            return Ok(());
        }
        if let Some(Fault::Problem(problem)) = &column.fault {
            return Err(problem.clone());
        }
        let is_of_spike = |control: Control| control.has_parent() || control == Control::Unstated;
        if values.is_unspiked && description.phrase.spot.control.is_some_and(is_of_spike) {
            return Ok(());
        }
        self.settle_spike(values, &mut description, &beside, span)?;
        if description.phrase.spot.control.is_none() {
            if let Some(Fault::Unknown(name)) = &column.fault {
                description.unknown.push((*name).clone());
            }
            if description.unknown.is_empty() && description.phrase.spot.sample.is_none() {
                description.unknown.extend(column.stray.cloned());
            }
            if !description.unknown.is_empty() && description.standing != Standing::Withheld {
                description.unknown.iter().for_each(|name| self.log.unknown(&name.text, name.span));
                return Ok(());
            }
            self.require_own_qualifiers(row, values)?;
        }

        let own_unit = table.grouping.own_units[values.column].and_then(|index| self.unit_cell(row, index));
        beside.extend(own_unit.map(|cell| Beside { role: Role::Unit, title: "", cell, unit: None, own_unit: None }));
        let reader = self.reader(column, cell, beside);
        let count = self.records.len();
        self.read_record(description, reader, span)?;
        if let Some(record) = self.records.get_mut(count) {
            (record.is_total, record.is_hidden) = (is_total, cell.is_some_and(|cell| cell.sight == Sight::Hidden));
        }
        Ok(())
    }

    /// The cells beside and above a value that bear on it. What they and its column say of it goes into `description`.
    fn gather_around(
        &self,
        row: &'a Row,
        values: &Values,
        description: &mut Description,
        span: Span,
        is_input: bool,
    ) -> Vec<Beside<'a>> {
        let (names, table) = (self.names, self.table);
        let column = &table.columns[values.column];
        let mut beside: Vec<Beside> = (values.beside.iter().filter(|_| !is_input))
            .filter_map(|&(role, index)| {
                let other = &table.columns[index];
                let cell = if role == Role::Unit { self.unit_cell(row, index) } else { row.get(other.index) }?;
                let own_unit = table.grouping.own_units[index].and_then(|index| self.unit_cell(row, index));
                Some(Beside { role, title: &other.title, cell, unit: other.phrase.unit.as_ref(), own_unit })
            })
            .collect();
        if is_input {
            description.units.clear();
        }
        description.merge(&column.phrase, span);
        description.corrected = column.corrected.map(|cell| (true, cell.clone())).or(description.corrected.take());
        for &(role, across) in &table.across {
            let (Some(cell), title) = (self.cell_across(role, across, column), across.cells[0].text.as_str()) else {
                continue;
            };
            match role.is_label() || role.describes() {
                true => description.add(names, role, title, cell),
                false => beside.push(Beside { role, title, cell, unit: None, own_unit: None }),
            }
        }
        description.units.extend(table.across.iter().filter(|(role, _)| role.is_limit()).filter_map(|(_, across)| {
            Some((names.read(&across.cells[0].text, Setting::Header).unit.clone()?, across.cells[0].span))
        }));
        beside
    }

    /// An amount added or a recovery makes a value a spike's, or gives a sample a spike beside it.
    fn settle_spike(
        &mut self,
        values: &Values,
        description: &mut Description,
        beside: &[Beside<'a>],
        span: Span,
    ) -> Result<(), Problem> {
        let (table, column) = (self.table, &self.table.columns[values.column]);
        let has_recovery = |beside: &Beside| beside.role == Role::Recovery && is_quantity(&beside.cell.text);
        let is_added = |beside: &Beside| {
            matches!(beside.role, Role::Known | Role::Expected)
                && is_quantity(&beside.cell.text)
                && beside.cell.text.parse() != Ok(0.0)
        };
        let is_spiked = beside.iter().any(is_added)
            || beside.iter().any(|one| has_recovery(one) && one.cell.text.parse() != Ok(0.0));
        let of_recovery = values
            .beside
            .iter()
            .filter(|(role, _)| *role == Role::Recovery)
            .find_map(|&(_, index)| table.columns[index].phrase.spot.control);
        let control = &mut description.phrase.spot.control;
        if control.is_none()
            && is_spiked
            && (description.is_ordinary || of_recovery.is_some() && !beside.iter().any(is_added))
        {
            // The row is a sample's, and gives the recovery of its spike beside it.
            let mut spike = description.clone();
            spike.phrase.spot.control = Some(of_recovery.unwrap_or(Control::Spike));
            let recovery = beside.iter().copied().filter(has_recovery).collect();
            self.read_record(spike, ResultReader { cell: None, ..self.reader(column, None, recovery) }, span)?;
        } else if is_spiked || column.role == Role::Recovery {
            *control = control.iter().copied().chain(of_recovery).reduce(Control::and).or(Some(Control::Unstated));
        }
        Ok(())
    }

    fn unit_cell(&self, row: &'a Row, index: usize) -> Option<&'a Cell> {
        row.get(self.table.columns[index].index).or(self.last[index]).filter(|cell| !words::says_nothing(&cell.text))
    }

    fn reader(&self, column: &'a Column, cell: Option<&'a Cell>, beside: Vec<Beside<'a>>) -> ResultReader<'a> {
        ResultReader {
            title: &column.title,
            cell,
            beside,
            units: Vec::new(),
            last_unit: None,
            keeps_rejected: false,
            marks: self.marks,
            legend: self.legend,
        }
    }

    /// Whether a value is of nothing that the test has, which a notice then says.
    fn is_passed_over(&mut self, description: &Description, column: &Column, span: Span, is_empty: bool) -> bool {
        let (phrase, remarks) = (&description.phrase, self.log.remarks(span));
        let foreign =
            if let Some(Fault::Foreign(cell)) = column.fault { Some(cell) } else { description.foreign.as_ref() };
        if column.phrase.is_skipped {
            remarks.unread_column(&column.title);
        } else if phrase.is_skipped || self.names.map.skips_site(&phrase.site) {
            remarks.add("the map skips the rows", (span.start + 1).to_string());
        } else if let Some(cell) = foreign {
            remarks.add(
                format!("{} has no such analytes, so these are skipped", self.names.lexicon.plan.name()),
                quoted(&cell.text),
            );
        } else if phrase.spot.control == Some(Control::Other) {
            remarks.add(
                "what is neither a result nor quality control that a method judges is not read, in rows",
                (span.start + 1).to_string(),
            );
        } else if phrase.is_summary
            && phrase.spot.analyte.is_none()
            && self.table.columns.iter().any(|one| one.role == Role::Analyte)
        {
            remarks.add("totals and means are not read, in rows", (span.start + 1).to_string());
        } else {
            return is_empty && column.fault.is_some();
        }
        true
    }

    /// One `U` at the end of a row of several results does not say which it means.
    fn require_own_qualifiers(&self, row: &Row, values: &Values) -> Result<(), Problem> {
        let table = self.table;
        let is_number = row
            .get(table.columns[values.column].index)
            .is_some_and(|cell| is_quantity(&cell.text) && !cell.text.starts_with('<'));
        let shared = values
            .beside
            .iter()
            .filter(|(role, index)| *role == Role::Qualifier && table.grouping.is_shared[*index] && is_number);
        let changes = |cell: &&Cell| {
            self.legend.read(&cell.text).is_some_and(|found| {
                found.iter().any(|one| matches!(one.effect, Effect::NotDetected | Effect::Rejects))
            })
        };
        shared.filter_map(|(_, index)| row.get(table.columns[*index].index)).find(changes).map_or(Ok(()), |cell| {
            let message =
                format!("the qualifier {} does not show which of the row's results it is for", quoted(&cell.text));
            Err(Problem::new(Code::Conflict, message, cell.span)
                .help("write each non-detect as `<0.2`, or give each result a column of qualifiers"))
        })
    }
}
