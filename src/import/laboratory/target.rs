//! Which of the spec's values a result is, by its place and its unit.

use super::lexicon::Lexicon;
use super::log::unclear;
use super::phrase::Sample;
use super::record::Record;
use super::result::Figure;
use super::units::is_of_gas;
use crate::import::sheet::{Remarks, address};
use crate::plan::{MASS, Role, Type, Variable, VariableId};
use crate::quantity::Dimension;
use crate::source::{Code, Problem, Span, listed, quoted};

#[derive(Clone)]
pub struct Target {
    pub sample: Sample,
    pub fraction: Option<usize>,
    pub analyte: Option<usize>,
    pub variable: VariableId,
    /// The table calls the variable by its name.
    pub is_named: bool,
}

pub fn lacks(what: &str, span: Span) -> Problem {
    Problem::new(Code::MissingKey, format!("the table does not say which {what} this result is of"), span)
}

impl Lexicon<'_> {
    /// `None` for an input that has no use at this place. `has_fractions` is whether the file names any.
    pub fn target(
        &self,
        record: &Record,
        has_fractions: bool,
        remarks: &mut Remarks,
    ) -> Result<Option<Target>, Problem> {
        let (plan, span, spot) = (self.plan, record.span, &record.description.phrase.spot);
        let of_blanks_alone = || {
            spot.fraction(plan)
                .filter(|&fraction| !plan.fractions[fraction].in_runs)
                .and_then(|_| self.blank("reagentblank"))
        };
        let sample = spot.sample.clone().or_else(of_blanks_alone);
        let sample = sample
            .ok_or_else(|| lacks("run or blank", span).help("give it in a column headed `Run` or `Sample ID`"))?;
        let is_run = matches!(sample, Sample::Run(_));
        if let Some(cell) =
            record.description.doubt.as_ref().filter(|_| spot.fractions.is_none() && !plan.fractions.is_empty())
        {
            let help = "under `sample_map`, give this text its `fraction`, with `sum: yes` if it is one of several parts, or `skip: yes`";
            return Err(
                unclear(cell, "may name a part of the sample, and nothing names the results' fraction").help(help)
            );
        }
        let fraction = spot.fraction(plan).or_else(|| self.only_fraction(&sample, spot.analyte));
        let fits = |variable: &Variable| {
            let scope = &variable.scope;
            (if is_run { scope.runs } else { scope.blanks })
                && fraction.map_or(!scope.has_fraction(), |fraction| scope.covers(fraction))
        };
        let dimension = |figure: &Figure| figure.unit.as_ref().map_or(Dimension::NONE, |unit| unit.unit.dimension());
        let named = spot.variable.filter(|&id| {
            let variable = &plan.variables[id];
            !variable.measured
                || fits(variable)
                    && record.figure.as_ref().is_none_or(|figure| variable.unit.dimension() == dimension(figure))
        });
        let variable = match (named, &record.figure) {
            (Some(id), _) if plan.variables[id].scope.has_fraction() && fraction.is_none() => {
                return Err(lacks("fraction", span));
            }
            (Some(id), _) if plan.variables[id].scope.has_fraction() && !fits(&plan.variables[id]) => {
                remarks.add(
                    format!("`{}` has no use in its fraction, and is not read", plan.variables[id].name()),
                    address(span),
                );
                return Ok(None);
            }
            (Some(id), _) => id,
            _ if fraction.is_none() && !plan.fractions.is_empty() && (has_fractions && !record.is_total || !is_run) => {
                return Err(self.lacks_fraction(span));
            }
            (None, Some(figure)) => self.variable_by_unit(figure, fraction, fits, remarks)?,
            // A rejected result stands for the mass, whatever it was measured as.
            (None, None) => {
                let is_mass = |one: &Variable| {
                    one.measured
                        && one.scope.analyte
                        && one.entered
                        && fits(one)
                        && one.unit.dimension() == Dimension::MASS
                };
                let Some(id) = plan.variables.position(is_mass) else { return Ok(None) };
                id
            }
        };
        let fraction = fraction.filter(|_| plan.variables[variable].scope.has_fraction());
        let analyte = self.analyte(spot.analyte, fraction, span)?;
        if analyte.is_none() && plan.variables[variable].measured && plan.variables[variable].scope.analyte {
            return Err(lacks("analyte", span).help("give it in a column headed `Analyte`"));
        }
        Ok(Some(Target { sample, fraction, analyte, variable, is_named: named.is_some() }))
    }

    fn lacks_fraction(&self, span: Span) -> Problem {
        lacks("fraction", span)
            .help(format!("give it in a column headed `Fraction`: {}", listed(self.plan.fraction_ids(), "or")))
    }

    /// The fraction that goes without saying: the only one possible, or the one that a blank is named after.
    fn only_fraction(&self, sample: &Sample, analyte: Option<usize>) -> Option<usize> {
        let plan = self.plan;
        let possible: Vec<usize> = (0..plan.fractions.len())
            .filter(|&index| {
                let fraction = &plan.fractions[index];
                (if matches!(sample, Sample::Run(_)) { fraction.in_runs } else { fraction.in_blanks })
                    && analyte.is_none_or(|analyte| fraction.pairs[analyte].is_some())
            })
            .collect();
        match (&possible[..], sample) {
            (&[only], _) => Some(only),
            (_, Sample::Blank(blank)) => {
                plan.find_fraction(self.blanks[*blank].0).filter(|&fraction| !plan.fractions[fraction].in_runs)
            }
            _ => None,
        }
    }

    /// A laboratory knows only the element: in a fraction that holds one part of a sum, the sum's name means that part.
    pub fn analyte(&self, named: Option<usize>, fraction: Option<usize>, span: Span) -> Result<Option<usize>, Problem> {
        let plan = self.plan;
        let implied = plan.implied_analyte(fraction);
        let (Some(analyte), Some(fraction)) = (named, fraction) else { return Ok(named.or(implied)) };
        if plan.fractions[fraction].pairs[analyte].is_some() {
            return Ok(named);
        }
        implied.filter(|part| plan.analytes[analyte].sum_of.contains(part)).map(Some).ok_or_else(|| {
            let id = &plan.analytes[analyte].id;
            let holders = plan.fractions.iter().filter(|other| other.pairs[analyte].is_some());
            let holders = listed(holders.map(|other| &other.about.id), "and");
            Problem::new(
                Code::WrongPlace,
                format!("fraction {} does not hold {id}", plan.fractions[fraction].about.id),
                span,
            )
            .help_if((!holders.is_empty()).then(|| format!("{id} is measured in {holders}")))
        })
    }

    fn variable_by_unit(
        &self,
        figure: &Figure,
        fraction: Option<usize>,
        fits: impl Fn(&Variable) -> bool,
        remarks: &mut Remarks,
    ) -> Result<VariableId, Problem> {
        let (plan, span) = (self.plan, figure.span);
        let unit = figure.unit.as_ref().ok_or_else(|| {
            Problem::new(Code::MissingUnit, format!("the result {} has no unit", quoted(&figure.numeral.plain)), span)
                .help("give it in a column headed `Unit`, or in the header, as in `Result (ug)`")
        })?;
        let is_offered = |variable: &Variable| variable.role == Role::Input || variable.entered || variable.required;
        let possible = || {
            plan.variables.iter_enumerated().filter(|(_, variable)| {
                variable.measured
                    && variable.scope.analyte
                    && matches!(variable.kind, Type::Number(_))
                    && is_offered(variable)
                    && fits(variable)
            })
        };
        let mut fitting: Vec<(VariableId, &Variable)> = possible()
            .filter(|(_, variable)| {
                variable.unit.dimension() == unit.unit.dimension()
                    && is_of_gas(&variable.unit) == is_of_gas(&unit.unit)
                    && variable.oxygen.is_some() == unit.unit.oxygen().is_some()
            })
            .collect();
        if let Some(mass) = fitting.iter().position(|(_, variable)| variable.name() == MASS) {
            let whole = fitting.remove(mass);
            if !unit.is_of_aliquot() {
                for (_, other) in
                    fitting.iter().filter(|(_, other)| unit.per.is_none() && other.unit.factor() == unit.unit.factor())
                {
                    let remark = format!(
                        "a mass is taken as that of the whole fraction, and not as `{}`, unless its column has that name",
                        other.name()
                    );
                    remarks.add(remark, address(span));
                }
                fitting = vec![whole];
            }
        }
        match fitting[..] {
            [(id, variable)] => {
                if fraction.is_none() && !plan.fractions.is_empty() {
                    remarks.add(
                        "results name no fraction, and are taken as",
                        format!("`{}` ({})", variable.name(), variable.about.title),
                    );
                }
                Ok(id)
            }
            [] if fraction.is_none() && !plan.fractions.is_empty() && !is_of_gas(&unit.unit) => {
                Err(self.lacks_fraction(span))
            }
            [] => {
                let units = listed(
                    possible().map(|(_, variable)| {
                        format!("`{}` in a unit such as `{}`", variable.name(), variable.unit.text())
                    }),
                    "or",
                );
                let message = format!("{} takes no result in {} here", plan.name(), quoted(unit.unit.text()));
                Err(Problem::new(Code::WrongDimension, message, span).help(match units.as_str() {
                    "" => "head the column with the name of the input that it holds".to_string(),
                    _ => format!("give {units}"),
                }))
            }
            _ => {
                let names = listed(fitting.iter().map(|(_, variable)| format!("`{}`", variable.name())), "or");
                Err(Problem::new(Code::Conflict, format!("this result could be {names}"), span)
                    .help("head its column with one of these names"))
            }
        }
    }
}
