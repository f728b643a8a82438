//! The screens that a value's `usual` and `steady` stand for, spelt out as ordinary checks.

use super::builder::Builder;
use super::context::{Context, MEDIAN};
use super::*;
use crate::document::Word;
use crate::source::{Code, Problem, quoted};
use crate::spec::{Basis, CheckSpec, ScreenSpec, Severity, ValueSpec};

/// A screen that is still to be compiled.
pub(super) struct Screen {
    pub id: Word,
    pub scope: Scope,
    pub body: CheckSpec,
    pub median: Option<VariableId>,
}

impl Builder<'_> {
    pub fn declare_screens(&mut self, declared: &[(VariableId, &ValueSpec)]) -> Vec<Screen> {
        let mut screens = Vec::new();
        for &(id, body) in declared {
            screens.extend(body.usual.as_ref().and_then(|usual| self.usual(id, usual)));
            screens.extend(body.steady.as_ref().and_then(|steady| self.steady(id, steady)));
        }
        screens
    }

    fn usual(&mut self, id: VariableId, spec: &ScreenSpec) -> Option<Screen> {
        let variable = &self.book.variables[id];
        let (name, title, range) = (variable.name(), plain_title(variable), &spec.value);
        let (least, most) = match variable.kind {
            Type::List(_) => (format!("min({name})"), format!("max({name})")),
            _ => (name.to_string(), name.to_string()),
        };
        let (require, expected) = match (range.strip_prefix("from "), range.strip_prefix("up to ")) {
            (_, Some(high)) => (format!("{most} <= {high}"), format!("up to {{{high}}}")),
            (low, _) if let Some((low, high)) = low.unwrap_or(range).split_once(" to ") => {
                let joint = if least == most { String::new() } else { format!(" and {most}") };
                (format!("{low} <= {least}{joint} <= {high}"), format!("{{{low}}} to {{{high}}}"))
            }
            (Some(low), _) => (format!("{least} >= {low}"), format!("{{{low}}} or more")),
            (None, None) => {
                let problem = Problem::new(Code::WrongShape, format!("{} is not a range", quoted(range)), range.span);
                return self.fail(problem.help("write `1 m to 5 m`, `from 1 m` or `up to 5 m`"));
            }
        };
        let words = [
            format!("{title} is in its usual range"),
            format!("{title} is unusual: {{{name}}}, where {expected} is expected"),
            "Such a value is seldom seen, and is more often a slip in the number or its unit.".to_string(),
        ];
        Some(self.screen("usual", id, spec, None, require, words))
    }

    fn steady(&mut self, id: VariableId, spec: &ScreenSpec) -> Option<Screen> {
        let variable = &self.book.variables[id];
        if !(variable.scope.runs && variable.scope.table.is_none() && variable.kind.is_quantity()) {
            let message = format!("`{}` is `steady`, but is not a number per run", variable.name());
            return self.fail(Problem::new(Code::WrongIndex, message, spec.value.span));
        }
        let (name, title, factor) = (variable.name().to_string(), plain_title(variable), &*spec.value);
        let zero = variable.unit.show(&crate::quantity::Number::ZERO, 1);
        let is_positive = (!variable.kind.is_temperature_reading()).then(|| format!("{MEDIAN} > {zero}"));
        let median = self.median_over_runs(id, &spec.value)?;
        let words = [
            format!("{title} is like that of the other runs"),
            format!("{title} is unlike the other runs': {{{name}}}, where about {{{MEDIAN}}} is expected"),
            "The runs of one test are alike, so one that stands far from the others is often mistyped.".to_string(),
        ];
        let require = format!("{MEDIAN} / {factor} <= {name} <= {MEDIAN} * {factor}");
        let mut screen = self.screen("steady", id, spec, is_positive, require, words);
        (screen.median, screen.scope.blanks) = (Some(median), false);
        Some(screen)
    }

    /// Computed once for all runs, so that the screen's cost grows only with their number.
    fn median_over_runs(&mut self, id: VariableId, at: &Word) -> Option<VariableId> {
        let of = &self.book.variables[id];
        let name = of.name();
        let about = About {
            id: format!("median {name}").into(),
            title: format!("{}, median of the runs", of.about.title),
            examples: Vec::new(),
            ..of.about.clone()
        };
        let runs = format!("runs where known({name})");
        let [when, formula] = [format!("count({runs}) >= 3"), format!("median({name} over {runs})")];
        let scope = Scope { runs: false, blanks: false, ..of.scope.clone() };
        let (context, median) = (Context::of(&scope), self.book.variables.next_key());
        let mut variable = Variable::new(about, Role::Median, scope, of.kind, of.unit.clone());
        (variable.english, variable.metric) = (of.english.clone(), of.metric.clone());
        self.book.names.insert(variable.about.id.clone(), median);
        self.book.variables.push(variable);
        self.reads.clear();
        self.book.variables[median].when = self.condition(&Word::new(when, at.span), &context);
        self.book.variables[median].formula = Some(self.formula_of(median, &Word::new(formula, at.span), &context)?);
        self.book.variables[median].reads = self.take_reads();
        Some(median)
    }

    fn screen(
        &self,
        kind: &str,
        id: VariableId,
        spec: &ScreenSpec,
        when: Option<String>,
        require: String,
        [title, finding, because]: [String; 3],
    ) -> Screen {
        let variable = &self.book.variables[id];
        let word = |text: String| Word::new(text, spec.value.span);
        let table = variable.scope.table.map(|table| format!("{}_", self.book.tables[table].about.id));
        let when = match (when, &spec.when) {
            (Some(own), Some(written)) => Some(Word::new(format!("{own} and ({})", &**written), written.span)),
            (own, written) => own.map(word).or(written.clone()),
        };
        let body = CheckSpec {
            title: word(title),
            finding: Some(word(finding)),
            per: crate::document::OneOrMany { words: Vec::new(), span: spec.value.span },
            fractions: None,
            when,
            require: word(require),
            severity: spec.severity.unwrap_or(Severity::Note),
            basis: Some(Basis::Screen),
            because: Some(spec.because.clone().unwrap_or_else(|| word(because))),
            required: None,
            action: Some(word("Check the number and its unit against the record.".to_string())),
            cite: None,
            note: None,
            examples: Vec::new(),
        };
        let id = word(format!("{kind}_{}{}", table.unwrap_or_default(), variable.name()));
        Screen { id, scope: variable.scope.clone(), body, median: None }
    }
}

/// Braces would be read as a formula.
fn plain_title(variable: &Variable) -> String {
    variable.about.title.replace(['{', '}'], "")
}
