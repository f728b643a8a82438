//! The duct, a run's header and its traverse points.

use super::notes::Notes;
use super::run::{Run, same_key};
use super::tests_in_file::ExportedTest;
use super::xml::{Export, Field, Row};
use super::{layout, quantity, text_entry};
use crate::document::{Entry, Node};
use crate::quantity::Number;
use crate::source::{Code, Problem, quoted};

/// Enough for any sum of meter readings to be exact.
const METER_DIGITS: u32 = 30;

fn value(field: Option<&Field>) -> Result<Option<Number>, Problem> {
    field.map(|field| Ok(field.number()?.value)).transpose()
}

/// What holds for every run of a test.
pub fn of_location(export: &Export, test: &ExportedTest, notes: &mut Notes) -> Result<Vec<Entry>, Problem> {
    let is_here = |row: &&Row| same_key(row.text("Location"), test.location);
    let mut entries = Vec::new();
    let sizes = [("DuctDiam", "stack_diameter"), ("DuctLength", "stack_length"), ("DuctWidth", "stack_width")];
    let ducts: Vec<&Row> = export.rows(layout::LOCATIONS).iter().filter(is_here).collect();
    match ducts.first() {
        Some(duct) if ducts.iter().all(|other| sizes.iter().all(|(size, _)| other.text(size) == duct.text(size))) => {
            for (size, input) in sizes {
                entries.extend(duct.entered(size).map(|field| quantity(input, field, "in")).transpose()?);
            }
        }
        Some(_) => notes.of_test("The location is listed more than once, with different duct sizes, so none is used"),
        None => notes.of_test("The location is not in `tblLocation`, so the duct's size is not known"),
    }
    if entries.iter().any(|entry| &*entry.key != "stack_diameter") {
        notes.of_test("The duct is taken as a rectangle of `DuctLength` by `DuctWidth`, in inches");
    }

    let of_method = |row: &&Row| same_key(row.text("Method"), test.method_name);
    let bases = export.rows(layout::BASES).iter().filter(is_here).filter(of_method);
    let bases: Vec<(&str, &Field)> =
        bases.filter_map(|row| Some((&*row.field("CorrAnal")?.text, row.entered("CorrPerc")?))).collect();
    match bases.first() {
        Some((_, first)) if bases.iter().all(|(gas, level)| same_key(gas, "O2") && level.text == first.text) => {
            entries.push(quantity("reference_oxygen", first, "%")?);
        }
        Some(_) => notes.of_test("The export's diluent basis is not one level of oxygen, so the method's own is used"),
        None => {}
    }
    Ok(entries)
}

pub fn of_run(run: &Run, notes: &mut Notes) -> Result<Vec<Entry>, Problem> {
    let header = run.header;
    standard_conditions(run, notes)?;
    let mut entries = vec![text_entry("id", run.id(), header.span)];
    for (name, input, unit) in layout::HEADER_INPUTS {
        entries.extend(header.entered(name).map(|field| quantity(input, field, unit)).transpose()?);
    }
    for (name, input, unit, companion) in layout::HEADER_ZEROS {
        let zero = || {
            let field = header.field(name).filter(|_| header.entered(companion).is_some())?;
            notes.of_run(
                run,
                format!("`{name}` is 0, which is taken as a reading, although ERT also writes 0 for none"),
            );
            Some(field)
        };
        entries.extend(header.entered(name).or_else(zero).map(|field| quantity(input, field, unit)).transpose()?);
    }
    entries.extend(header.field("LeakRtPost").map(|field| quantity("leak_rate", field, "cfm")).transpose()?);
    for name in ["PitotCkPre", "PitotCkPost", "NozzleCkPre", "NozzleCkMid", "NozzleCkPost"] {
        if let Some(answer) = header.field(name).filter(|answer| !same_key(&answer.text, "Yes")) {
            notes.of_run(run, format!("`{name}` is {}, which no check takes into account", quoted(&answer.text)));
        }
    }
    let rows: Vec<&Row> = run.rows(layout::POINTS).collect();
    entries.extend(duration(run, &rows, notes)?);
    entries.extend(meter_volume(run, &rows, notes)?);
    let points = rows.iter().filter(|row| has_readings(row)).map(|row| point(run, row, notes));
    entries.push(Entry::new("points", Node::list(points.collect::<Result<_, _>>()?, header.span)));
    Ok(entries)
}

/// Field data carries no units, and the standard conditions are the only sign of which it is in.
fn standard_conditions(run: &Run, notes: &mut Notes) -> Result<(), Problem> {
    for (name, usual, unit, english) in [("tstdHDR", 68.0, "°F", 30.0..100.0), ("PstdHDR", 29.92, "inHg", 25.0..35.0)]
    {
        let Some(field) = run.header.entered(name) else { continue };
        let (found, text) = (field.number()?.value.to_f64(), quoted(&field.text));
        if !english.contains(&found) {
            let message = format!("`{name}` is {text}, so the field data may not be in English units");
            let problem = Problem::new(Code::UnsupportedFormat, message, field.span);
            return Err(problem.help("an export does not state its units, and only English ones are read"));
        } else if found != usual {
            notes.of_run(run, format!("`{name}` is {text}, not {usual} {unit}; the method's own standard is used"));
        }
    }
    Ok(())
}

/// A row without readings only closes a port.
fn has_readings(row: &Row) -> bool {
    layout::POINT_INPUTS.iter().any(|(name, ..)| row.entered(name).is_some())
}

fn point(run: &Run, row: &Row, notes: &mut Notes) -> Result<Node, Problem> {
    let has_no_flow = row.field("Velocity").is_some()
        && row.entered("Velocity").or(row.entered("OrificePresActual")).is_none()
        && row.entered("StackTemp").is_some();
    if has_no_flow {
        notes.of_run(run, "A point with a stack temperature, and 0 for `Velocity`, is taken to have no flow");
    }
    let mut entries = Vec::new();
    for (name, input, unit) in layout::POINT_INPUTS {
        let field = if has_no_flow && unit == "inH2O" { row.field(name) } else { row.entered(name) };
        entries.extend(field.map(|field| quantity(input, field, unit)).transpose()?);
    }
    Ok(Node::map(entries, row.span))
}

fn duration(run: &Run, rows: &[&Row], notes: &mut Notes) -> Result<Option<Entry>, Problem> {
    let times = rows.iter().flat_map(|row| [row.entered("BeginTime"), row.entered("EndTime")]).flatten();
    let times = times.map(|field| Ok((field.number()?.value, field))).collect::<Result<Vec<_>, Problem>>()?;
    let starts_at_zero = |row: &Row| {
        row.field("BeginTime").is_some() && row.entered("BeginTime").is_none() && row.entered("EndTime").is_some()
    };
    if rows.first().is_some_and(|row| row.entered("BeginTime").is_some())
        || rows.iter().filter(|row| starts_at_zero(row)).count() > 1
    {
        notes.of_run(run, "The points' times do not count up from one zero, so the largest may not be the duration");
    }
    times.iter().max_by_key(|(time, _)| time).map(|(_, field)| quantity("duration", field, "min")).transpose()
}

/// The last reading less the first, less what the meter advanced during leak checks.
fn meter_volume(run: &Run, rows: &[&Row], notes: &mut Notes) -> Result<Option<Entry>, Problem> {
    let mut give_up = |cause: &str| {
        notes.of_run(run, format!("{cause}, so `meter_volume` is not known"));
        Ok(None)
    };
    let rows: Vec<&Row> =
        rows.iter().copied().filter(|row| has_readings(row) || row.entered("GasMeter").is_some()).collect();
    let [first, .., last] = rows[..] else { return give_up("The run has fewer than two meter readings") };
    // A reading is taken as its interval begins, so the last interval needs one after it.
    let is_open = has_readings(last) && value(last.entered("EndTime"))? > value(last.field("BeginTime"))?;
    let (Some(start), Some(end), false) = (first.field("GasMeter"), last.entered("GasMeter"), is_open) else {
        return give_up("The meter's reading at the start or the end of the run is not there");
    };
    let readings = rows.iter().filter_map(|row| row.entered("GasMeter"));
    let readings = readings.map(|field| Ok(field.number()?.value)).collect::<Result<Vec<Number>, Problem>>()?;
    // A meter may start at zero, but then its next reading is near that.
    if let (None, [second, third, ..]) = (first.entered("GasMeter"), &readings[..])
        && *second > &(third - second) * &Number::integer(3)
    {
        return give_up("The first `GasMeter` is 0 and far from the next");
    }
    let advance = &end.number()?.value - &start.number()?.value;
    let checks = match (value(run.header.field("InitDGM"))?, value(run.header.field("FinalDGM"))?) {
        (Some(before), Some(after)) => &after - &before,
        (one, other) if one.iter().chain(&other).all(Number::is_zero) => Number::ZERO,
        _ => return give_up("Only one of `InitDGM` and `FinalDGM` is there"),
    };
    if advance.sign().is_le() {
        return give_up("The last `GasMeter` is not above the first");
    } else if checks.sign().is_lt() || &checks + &checks > advance {
        return give_up("`FinalDGM` less `InitDGM` is negative or most of the meter's advance, unlike a leak check");
    }
    if !readings.is_sorted() {
        notes.of_run(run, "`GasMeter` goes down during the run; only its first and last readings are used");
    }
    if !checks.is_zero() {
        notes.of_run(
            run,
            "`FinalDGM` less `InitDGM` is taken as gas drawn in leak checks, and comes off `meter_volume`",
        );
    }
    let volume = (&advance - &checks).show(METER_DIGITS);
    Ok(Some(text_entry("meter_volume", &format!("{volume} ft3"), end.span)))
}
