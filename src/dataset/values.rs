//! Reading one value of a dataset as its variable's type.

use std::sync::Arc;

use super::Binder;
use super::PARTS_JOINT;
use super::index::{find_analyte, find_fraction, find_sample};
use super::test::Given;
use crate::document::{Content, Node};
use crate::plan::{Amount, Label, LabelKind, Type, Value, Variable};
use crate::quantity::{Detection, Dimension, Number, Unit, Written};
use crate::source::{Code, Problem, Span, listed, quoted, same_name};
use crate::spec::CountsAs;

/// What the values of one sample or row are read with.
#[derive(Default)]
pub(super) struct Setting {
    pub in_blank: bool,
    /// The unit of the row's first amount.
    pub row_unit: Option<Unit>,
    /// That of the value being read.
    pub doubtful_unit: Option<Unit>,
}

/// A quantity that has the variable's dimension, and its unit.
pub(super) fn quantity(variable: &Variable, text: &str, span: Span) -> Result<(Written, Unit), Problem> {
    let name = variable.name();
    let written = Written::parse(text).map_err(|error| match Written::moment(text) {
        Some(_) => {
            let message = format!("`{name}` is a number, but this is the date or time {}", quoted(text));
            Problem::new(Code::BadNumber, message, span)
                .help("in a spreadsheet, give the cell the format General, and type the number again")
        }
        None => error.problem(&quoted(name), text, span),
    })?;
    let wanted = &variable.unit;
    let usual = || {
        let units = [Some(wanted), variable.english.as_ref(), variable.metric.as_ref()].into_iter().flatten();
        listed(units.map(|unit| quoted(unit.text())), "or")
    };
    let unit = match &written.unit {
        unit if variable.kind.has_row_amount() => unit.clone().unwrap_or_else(Unit::none),
        None if wanted.text().is_empty() => wanted.clone(),
        None => {
            let problem =
                Problem::new(Code::MissingUnit, format!("`{name}` needs a unit, but {} has none", quoted(text)), span);
            return Err(
                problem.help(format!("write the unit that it was measured in after the number, such as {}", usual()))
            );
        }
        Some(unit) if unit.dimension() == wanted.dimension() => unit.clone(),
        Some(unit) => {
            let kind = if wanted.text().is_empty() {
                wanted.dimension().to_string()
            } else {
                format!("in a unit of {}", described(wanted.dimension()))
            };
            let message =
                format!("`{name}` is {kind}, but {} is in one of {}", quoted(text), described(unit.dimension()));
            let help = match wanted.text() {
                "" => "write the number alone".to_string(),
                _ => format!("give it in a unit such as {}", usual()),
            };
            return Err(Problem::new(Code::WrongDimension, message, span).help(help));
        }
    };
    let is_difference = variable.kind.is_temperature_difference();
    Ok((written, if is_difference { unit.of_differences() } else { unit }))
}

fn described(dimension: Dimension) -> String {
    if dimension == Dimension::NONE { "ratio".to_string() } else { dimension.to_string() }
}

impl Binder<'_> {
    pub(super) fn read_value(&mut self, variable: &Variable, node: &Node, setting: &mut Setting) -> Option<Given> {
        if matches!(variable.kind, Type::List(_)) {
            return self.read_list(variable, node, setting);
        }
        let text = self.keep(node.expect_text(variable.name()))?;
        let (plan, span) = (self.plan, node.span);
        let value = match variable.kind {
            _ if !variable.choices.is_empty() => choice(variable, text, span),
            Type::Truth => node.expect_yes_no(variable.name()).map(Value::Truth),
            Type::Text => Ok(Value::Text(Arc::new(text.to_string()))),
            Type::Label(LabelKind::Analyte) => {
                find_analyte(plan, text, span).map(|analyte| Value::Label(Label::Analyte(analyte)))
            }
            Type::Label(LabelKind::Fraction) => {
                find_fraction(plan, text, span).map(|fraction| Value::Label(Label::Fraction(fraction)))
            }
            Type::Label(_) => {
                find_sample(&self.draft.samples, true, text, span).map(|run| Value::Label(Label::Sample(run)))
            }
            Type::Number(measure) if measure.dimension.is_moment() => return self.moment(variable, text, span),
            _ if let Some(problem) = self.cut_at_comma(span) => Err(problem),
            _ if variable.measured && text.contains(PARTS_JOINT) => {
                self.sum(variable, text, span, setting).map(Value::Number)
            }
            _ => self.amount(variable, text, span, setting).map(Value::Number),
        };
        let doubtful_unit = setting.doubtful_unit.take();
        Some(Given { value: self.keep(value)?, text: text.into(), span, doubtful_unit })
    }

    /// Its text is kept as ISO has it, which is plain without the file's other dates.
    fn moment(&mut self, variable: &Variable, text: &str, span: Span) -> Option<Given> {
        let written = self.dates.read(variable.unit.dimension(), text, span);
        let written = self.keep(written)?;
        if let Some(needed) = variable.range.broken_by(&written.base()) {
            let message = format!("`{}` is {}, but must be {needed}", variable.name(), quoted(text));
            return self.keep(Err(Problem::new(Code::OutOfRange, message, span)));
        }
        Some(Given { value: Value::number(written.base()), text: written.numeral.plain, span, doubtful_unit: None })
    }

    /// A single value is a list of one.
    fn read_list(&mut self, variable: &Variable, node: &Node, setting: &mut Setting) -> Option<Given> {
        let items = match &node.content {
            Content::Text(_) => std::slice::from_ref(node),
            _ => self.keep(node.expect_list(variable.name()))?,
        };
        if let Some(span) = self.split_number(items) {
            let message = format!("{} could be one number or two", quoted(self.dataset.sources.slice(span)));
            self.add(
                Problem::new(Code::AmbiguousNumber, message, span)
                    .help("write a decimal point, or put a space after the comma"),
            );
            return None;
        }
        let (mut amounts, mut text) = (Vec::with_capacity(items.len()), compact_str::CompactString::default());
        for item in items {
            let read = item.expect_text(variable.name()).and_then(|written| {
                text.extend([if text.is_empty() { "" } else { "; " }, written]);
                self.amount(variable, written, item.span, setting)
            });
            amounts.extend(self.keep(read));
        }
        let value = if amounts.len() < variable.at_least { Value::Missing } else { Value::List(amounts.into()) };
        (!items.is_empty()).then_some(Given {
            value,
            text,
            span: node.span,
            doubtful_unit: setting.doubtful_unit.take(),
        })
    }

    /// In YAML, `{Pb: 0,424 ug}` ends the value at the comma.
    fn cut_at_comma(&self, span: Span) -> Option<Problem> {
        let text = self.dataset.sources.get(span.file)?.contents().as_bytes();
        let [b'0'..=b'9', b',', b'0'..=b'9'] = text.get((span.end as usize).checked_sub(1)?..)?.first_chunk()? else {
            return None;
        };
        let problem = Problem::new(
            Code::AmbiguousNumber,
            "between braces, a comma ends the number",
            Span { end: span.end + 2, ..span },
        );
        Some(problem.help("write it with a decimal point and no thousands separator, or put it in quotes"))
    }

    /// In YAML, `[41,8, 42,1]` is four numbers, although it was typed as two.
    fn split_number(&self, items: &[Node]) -> Option<Span> {
        let sources = &self.dataset.sources;
        let is_tight = |pair: &&[Node]| {
            pair[0].span.file == pair[1].span.file && pair[0].span.end.checked_add(1) == Some(pair[1].span.start)
        };
        let is_split = |pair: &&[Node]| {
            let (before, after) =
                (sources.slice(pair[0].span).trim_start_matches(['<', '-']), sources.slice(pair[1].span));
            !before.is_empty()
                && before.bytes().all(|byte| byte.is_ascii_digit())
                && after.starts_with(|first: char| first.is_ascii_digit())
        };
        let pair = items.windows(2).filter(is_tight).find(is_split)?;
        let is_json = sources.get(pair[0].span.file)?.contents().trim_start().starts_with('{');
        let has_no_spaces = items.len() > 2 && items.windows(2).all(|pair| is_tight(&pair));
        (!is_json && !has_no_spaces).then(|| pair[0].span.to(pair[1].span))
    }

    /// Each part counts as a result of its own would.
    fn sum(&self, variable: &Variable, text: &str, span: Span, setting: &mut Setting) -> Result<Amount, Problem> {
        text.split(PARTS_JOINT).try_fold(Amount { number: Number::ZERO, detection: Detection::NONE }, |sum, part| {
            let part = self.amount(variable, part.trim(), span, setting)?;
            Ok(Amount { number: &sum.number + &part.number, detection: sum.detection | part.detection })
        })
    }

    fn amount(&self, variable: &Variable, text: &str, span: Span, setting: &mut Setting) -> Result<Amount, Problem> {
        let name = variable.name();
        let (written, unit) = quantity(variable, text, span)?;
        if variable.kind.has_row_amount() {
            let first = setting.row_unit.get_or_insert_with(|| unit.clone());
            if first.dimension() != unit.dimension() || first.text().is_empty() != unit.text().is_empty() {
                let other = if first.text().is_empty() {
                    "has no unit".to_string()
                } else {
                    format!("is in {}", quoted(first.text()))
                };
                let problem = Problem::new(
                    Code::WrongDimension,
                    format!("`{name}` is {}, but this row's first amount {other}", quoted(text)),
                    span,
                );
                return Err(problem.help("give all the amounts of one row in units of one kind"));
            }
        }
        if variable.may_misfit(&unit) {
            setting.doubtful_unit = Some(unit.clone());
        }
        let number = unit.to_base(&written.numeral.value);
        let is_reading = variable.kind.is_temperature_reading();
        let impossible = (variable.range.broken_by(&number))
            .or_else(|| (is_reading && number.sign().is_le()).then(|| "above absolute zero".to_string()))
            .or_else(|| (written.below && number.sign().is_le()).then(|| "a limit above zero after `<`".to_string()));
        if let Some(needed) = impossible {
            let problem =
                Problem::new(Code::OutOfRange, format!("`{name}` is {}, but must be {needed}", quoted(text)), span);
            return Err(problem.help("check the number and its unit"));
        }
        let detection = match (variable.flags_results, variable.non_detects) {
            (true, _) => Detection::of_result(!written.below),
            (false, Some(_)) => Detection::of_reading(!written.below),
            (false, None) if written.below => {
                let problem = Problem::new(Code::BadNumber, format!("`{name}` cannot be a non-detect"), span);
                return Err(problem.help("write the value without `<`"));
            }
            (false, None) => Detection::NONE,
        };
        let number = match variable.non_detects {
            _ if !written.below => number,
            Some(CountsAs::Limit) => number,
            Some(CountsAs::Zero) => Number::ZERO,
            None if setting.in_blank => Number::ZERO,
            None => &number * &self.share_of_limit,
        };
        Ok(Amount { number, detection })
    }
}

fn choice(variable: &Variable, text: &str, span: Span) -> Result<Value, Problem> {
    let choices = || variable.choices.iter();
    let same_quantity = || {
        let (written, unit) = quantity(variable, text, span).ok().filter(|(written, _)| !written.below)?;
        let number = unit.to_base(&written.numeral.value);
        choices().find(|choice| choice.value.as_number() == Some(&number))
    };
    let found = choices().find(|choice| choice.label == text).or_else(|| match variable.kind {
        Type::Number(_) => same_quantity(),
        _ => choices()
            .find(|choice| std::iter::once(&choice.label).chain(&choice.spellings).any(|name| same_name(name, text))),
    });
    found.map(|choice| choice.value.clone()).ok_or_else(|| {
        let labels = listed(choices().map(|choice| quoted(&choice.label)), "or");
        Problem::new(Code::WrongShape, format!("`{}` cannot be {}", variable.name(), quoted(text)), span)
            .help(format!("write {labels}"))
    })
}
