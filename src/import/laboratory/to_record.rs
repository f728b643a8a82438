//! One value and all that is said of it, as a record: its unit, its figure and the amounts beside it.

use super::describe::{Description, Standing};
use super::log::unclear;
use super::phrase::Spot;
use super::qualifiers::{Effect, says_not_detected};
use super::record::Record;
use super::result::{Beside, Figure, ResultReader, read_unit};
use super::table::Rows;
use super::titles::StatedUnit;
use super::units::LabUnit;
use super::words::{self, Role};
use crate::import::sheet::address;
use crate::source::{Problem, Span, quoted};

impl Rows<'_> {
    pub(super) fn read_record(
        &mut self,
        mut description: Description,
        mut reader: ResultReader,
        span: Span,
    ) -> Result<(), Problem> {
        let (spot, plan) = (description.phrase.spot.clone(), self.names.lexicon.plan);
        let (is_control, is_input) =
            (spot.control.is_some(), spot.variable.is_some_and(|id| !plan.variables[id].measured));
        let mut record = Record {
            description: Description::default(),
            figure: None,
            span,
            amounts: Vec::new(),
            dilution: None,
            is_total: false,
            is_hidden: false,
        };
        if description.standing == Standing::Withheld {
            self.log.remarks(span).add("results that are marked as not to be reported are not read", address(span));
            return Ok(());
        } else if let Some(problem) = description.fault.take() {
            return Err(problem);
        }
        for units in reader.beside.iter().filter(|beside| beside.role == Role::Unit) {
            reader.units.push(read_unit(units.cell, reader.title)?);
        }
        reader.units.extend(description.units.drain(..).map(|(unit, _)| unit));
        let stated = if is_input { Vec::new() } else { units_stated_for(&spot, &self.context.units) };
        let last_unit: Option<LabUnit> =
            stated.iter().rfind(|stated| stated.is_binding).or(stated.last()).map(|stated| stated.unit.clone());
        if is_control {
            reader.units.truncate(1);
        }
        reader.keeps_rejected = is_control;
        let is_alone =
            [Role::Known, Role::Expected, Role::Recovery].into_iter().all(|role| reader.find(role).is_none());
        if is_control && description.is_recovery && is_alone && reader.units.is_empty() {
            description.phrase.role = Some(Role::Recovery);
        }
        let reader = ResultReader { last_unit: last_unit.as_ref(), ..reader };
        record.figure = match reader.read(&mut description.qualifiers, self.log.remarks(span)) {
            _ if description.standing == Standing::Rejected && !is_control => None,
            // A blank of the laboratory's is clean even if it states no limit.
            Err(_) if is_control && reader.cell.is_some_and(|cell| says_not_detected(&cell.text)) => None,
            read => read?,
        };
        let unit = record.figure.as_ref().and_then(|figure| figure.unit.as_ref()).filter(|_| !is_control);
        if let Some((unit, other)) = unit
            .and_then(|unit| Some((unit, stated.iter().find(|other| other.is_binding && !other.unit.is_same(unit))?)))
        {
            return Err(unclear(
                &other.cell,
                &format!("states another unit than the {} of results that it covers", quoted(unit.unit.text())),
            ));
        }
        if description.qualifiers.iter().any(|one| one.effect == Effect::Rejects) {
            description.standing = Standing::Rejected;
        }
        if is_control {
            read_amounts_of_control(&reader, &mut record)?;
        } else if record.figure.is_some() {
            record.dilution = dilution(&reader)?;
        }
        if record.figure.is_some()
            || description.standing == Standing::Rejected
            || is_control && (record.amount(Role::Recovery).is_some() || record.amount(Role::Spiked).is_some())
        {
            self.records.push(Record { description, ..record });
        } else if !is_input && (!is_control || reader.cell.is_some()) {
            self.log.remarks(span).add("these cells hold no result", address(span));
        }
        Ok(())
    }
}

/// Nothing, in the unit of the spiked result, for a sample in which nothing was found before its spike.
fn zero_for(beside: Beside, record: &Record) -> Option<(Role, Figure)> {
    let is_spike =
        record.amount(Role::Known).is_some() && beside.role == Role::Unspiked && says_not_detected(&beside.cell.text);
    let (numeral, _) = crate::quantity::Numeral::read("0", crate::quantity::DecimalMark::Point).ok()?;
    Some((beside.role, Figure { below: false, numeral, ..record.figure.clone().filter(|_| is_spike)? }))
}

/// Those stated for this sample, fraction or analyte, or else those for the whole table.
fn units_stated_for<'u>(spot: &Spot, all: &'u [StatedUnit]) -> Vec<&'u StatedUnit> {
    let fits = |scope: &Spot| {
        scope.and(spot).is_some()
            && [Role::Sample, Role::Fraction, Role::Analyte].into_iter().all(|role| !scope.has(role) || spot.has(role))
    };
    let stated: Vec<_> = all.iter().filter(|stated| fits(&stated.scope)).collect();
    let has_own = stated.iter().any(|stated| !stated.scope.is_empty());
    stated.into_iter().filter(|stated| stated.scope.is_empty() != has_own).collect()
}

fn read_amounts_of_control(reader: &ResultReader, record: &mut Record) -> Result<(), Problem> {
    let roles = [Role::Known, Role::Expected, Role::Unspiked, Role::Spiked, Role::Recovery, Role::ReportingLimit];
    for beside in roles.into_iter().filter_map(|role| reader.find(role)) {
        match reader.amount(beside) {
            Ok(amount) => record.amounts.push((beside.role, amount)),
            // `ND` before a spike, or `NC` for a recovery, is no number.
            Err(_) if !beside.cell.text.contains(words::is_digit) => record.amounts.extend(zero_for(beside, record)),
            Err(problem) => return Err(problem),
        }
    }
    Ok(())
}

/// With its column's title.
fn dilution(reader: &ResultReader) -> Result<Option<(Figure, String)>, Problem> {
    let Some(dilution) = reader.find(Role::Dilution) else { return Ok(None) };
    let number =
        dilution.cell.part(dilution.cell.text.trim_matches(['x', 'X'])).unwrap_or_else(|| dilution.cell.clone());
    let figure = reader.amount(Beside { cell: &number, ..dilution })?;
    Ok(Some((Figure { unit: None, ..figure }, dilution.title.to_string())))
}
