//! From an example in a spec to the small test that it describes.

use std::sync::Arc;

use crate::dataset::{Binder, Dataset, Strictness, Test};
use crate::document::{Content, Entry, Node};
use crate::plan::*;
use crate::source::{Code, Error, ErrorKind, Problem, Problems, Span, same_name};

/// The rule that an example is of.
#[derive(Clone, Copy)]
pub enum Target {
    Variable(VariableId),
    Fraction(usize),
    Cap(usize),
    Check(usize),
    Limit(usize),
}

impl Target {
    /// Every rule that can have examples.
    pub fn all(plan: &Plan) -> impl Iterator<Item = (&About, Target)> {
        let variables = plan.variables.iter_enumerated().map(|(id, variable)| (&variable.about, Target::Variable(id)));
        let fractions =
            plan.fractions.iter().zip(0..).map(|(fraction, index)| (&fraction.about, Target::Fraction(index)));
        let caps = plan.caps.iter().zip(0..).map(|(cap, index)| (&cap.about, Target::Cap(index)));
        let checks = plan.checks.iter().zip(0..).map(|(check, index)| (&check.about, Target::Check(index)));
        let limits = plan.standards.iter().zip(0..).map(|(limit, index)| (&limit.about, Target::Limit(index)));
        let all = variables.chain(fractions).chain(caps).chain(checks).chain(limits);
        all.filter(|(about, _)| plan.spec.is_about(about.span))
    }

    /// The key that holds the answer.
    pub fn answer_key(self) -> &'static str {
        if matches!(self, Target::Cap(_)) { "subtracted" } else { "expect" }
    }

    pub fn variable(self, plan: &Plan) -> Option<VariableId> {
        match self {
            Target::Variable(id) => Some(id),
            Target::Fraction(_) => plan.variable(MASS),
            Target::Cap(cap) => Some(plan.caps[cap].part(CapPart::Subtracted)),
            Target::Check(_) => None,
            Target::Limit(limit) => plan.variable(&plan.standards[limit].body.result),
        }
    }

    pub fn scope(self, plan: &Plan) -> Scope {
        let mut scope = match (self, self.variable(plan)) {
            (Target::Check(check), _) => plan.checks[check].scope.clone(),
            (_, id) => id.map(|id| plan.variables[id].scope.clone()).unwrap_or_default(),
        };
        if let Target::Fraction(fraction) = self {
            scope.fractions = Some((0..plan.fractions.len()).map(|other| other == fraction).collect());
            (scope.runs, scope.blanks) = (plan.fractions[fraction].in_runs, plan.fractions[fraction].in_blanks);
        }
        scope
    }
}

/// The dataset's parts while they are put together.
struct Sketch<'a> {
    plan: &'a Plan,
    span: Span,
    root: Node,
    runs: Vec<Node>,
    blanks: Vec<Node>,
    /// The bare values describe the first blank, not the first run.
    in_blank: bool,
    fraction: Option<usize>,
    analyte: Option<usize>,
}

/// The test, and the place in it at which the rule is to be evaluated.
pub fn build(plan: &Arc<Plan>, target: Target, example: &Node) -> Result<(Test, Place), Error> {
    let fail = |problem: Problem| Problems::from(problem).into_error(ErrorKind::Spec, &plan.spec.sources);
    let scope = target.scope(plan);
    let is_column = |key: &str| scope.table.is_some_and(|table| plan.find_column(table, key).is_some());
    let setting = |key: &str| example.get(key).filter(|_| !is_column(key));
    let mut sketch = Sketch::new(plan, target, &scope, example, &setting).map_err(fail)?;
    let (mut row, mut parts) = (Vec::new(), Vec::new());
    let mut seen = rustc_hash::FxHashSet::default();
    for entry @ Entry { key, value } in example.expect_map("examples").map_err(fail)? {
        let part = [CapPart::Sample, CapPart::Detected, CapPart::Blank].into_iter().find(|part| part.name() == &**key);
        match (target, part) {
            _ if !seen.insert(&key.text) => return Err(fail(key.repeated())),
            _ if is_column(key) => row.push(entry.clone()),
            _ if [target.answer_key(), "fraction", "analyte", "sample_kind", "runs", "blanks"].contains(&&**key) => {}
            (Target::Cap(cap), Some(part)) => parts.push((plan.caps[cap].part(part), value)),
            _ => sketch.put(entry),
        }
    }
    if let Some(table) = scope.table {
        sketch.put_row(table, row);
    }
    if let (Target::Cap(cap), Some(sample), None) = (target, example.get("sample"), example.get("detected")) {
        parts.push((plan.caps[cap].part(CapPart::Detected), sample));
    }

    let sample = Place::of_sample(if sketch.in_blank { sketch.runs.len() } else { 0 });
    let has_sample = sketch.in_blank || !sketch.runs.is_empty();
    let analyte = sketch.analyte.or_else(|| (!plan.analytes.is_empty()).then_some(0));
    let whole = Place {
        fraction: sketch.fraction.map(|index| index as u16),
        analyte: analyte.map(|index| index as u16),
        ..sample
    };
    let names_analyte = scope.analyte || sketch.analyte.is_some();
    let has_run = !sketch.runs.is_empty();
    let dataset = Dataset::new("example", String::new(), sketch.into_root(), plan.spec.sources.clone())?;
    let mut binder = Binder::read(plan, &dataset, Strictness::Strict);
    if names_analyte && has_run {
        binder.expect(Place { fraction: None, ..whole.with_sample(0) });
    }
    if has_sample && (scope.has_fraction() || matches!(target, Target::Cap(_))) {
        binder.expect(whole);
    }
    parts.into_iter().for_each(|(variable, node)| binder.give(variable, whole, node));
    let place = Place {
        sample: whole.sample.filter(|_| scope.has_sample()),
        fraction: whole.fraction.filter(|_| scope.has_fraction()),
        analyte: whole.analyte.filter(|_| scope.analyte),
        ..Place::default()
    };
    let test = binder.finish()?;
    match test.places(&scope).contains(&place) {
        true => Ok((test, place)),
        false => Err(fail(Problem::new(
            Code::WrongIndex,
            format!("the rule is per {}, and has no such place", plan.per(&scope)),
            example.span,
        ))),
    }
}

impl<'a> Sketch<'a> {
    fn new<'n>(
        plan: &'a Plan,
        target: Target,
        scope: &Scope,
        example: &Node,
        setting: &dyn Fn(&str) -> Option<&'n Node>,
    ) -> Result<Sketch<'a>, Problem> {
        let span = example.span;
        let empty = || Node::map(Vec::new(), span);
        let list = |key: &str| setting(key).map(|node| node.expect_list(key).map(<[Node]>::to_vec)).transpose();
        let (runs, mut blanks) = (list("runs")?.unwrap_or_else(|| vec![empty()]), list("blanks")?.unwrap_or_default());
        let kind = setting("sample_kind")
            .map(|node| Ok::<_, Problem>((node.expect_text("sample_kind")?, node)))
            .transpose()?;
        let in_blank = kind.map_or(scope.blanks && !scope.runs, |(kind, _)| kind != "run");
        match kind {
            Some((_, node)) if in_blank => blanks.insert(0, Node::map(vec![Entry::new("kind", node.clone())], span)),
            _ if in_blank && blanks.is_empty() => blanks.push(empty()),
            _ => {}
        }
        let named = |key: &str, find: &dyn Fn(&str) -> Option<usize>, known: Vec<&str>| match setting(key) {
            Some(node) => node
                .expect_text(key)
                .and_then(|text| find(text).map(Some).ok_or_else(|| Problem::unknown(key, text, node.span, known))),
            None => Ok(None),
        };
        let of_limit = || {
            let Target::Limit(limit) = target else { return None };
            plan.find_analyte(plan.standards[limit].body.analytes.as_ref()?.words.first()?)
        };
        let analyte =
            named("analyte", &|text| plan.find_analyte(text), plan.analyte_ids().collect())?.or_else(of_limit);
        let fraction = named("fraction", &|text| plan.find_fraction(text), plan.fraction_ids().collect())?;
        let mut sketch = Sketch { plan, span, root: empty(), runs, blanks, in_blank, fraction, analyte };
        sketch.fraction = fraction.or_else(|| match target {
            Target::Cap(cap) => sketch.first_fitting(plan.caps[cap].fractions.iter().copied()),
            _ => sketch.first_fitting(scope.covered()),
        });
        sketch.analyte = analyte.or_else(|| plan.fractions[sketch.fraction?].analytes.first().copied());
        Ok(sketch)
    }

    fn first_fitting(&self, mut fractions: impl Iterator<Item = usize>) -> Option<usize> {
        fractions.find(|&index| {
            let fraction = &self.plan.fractions[index];
            (if self.in_blank { fraction.in_blanks } else { fraction.in_runs })
                && self.analyte.is_none_or(|analyte| fraction.pairs[analyte].is_some())
        })
    }

    /// The node under which a value with these indices goes.
    fn holder(&mut self, runs: bool, blanks: bool) -> &mut Node {
        if blanks && (self.in_blank || !runs) {
            if self.blanks.is_empty() {
                self.blanks.push(Node::map(Vec::new(), self.span));
            }
            return &mut self.blanks[0];
        }
        match self.runs.first_mut().filter(|_| runs) {
            Some(run) => run,
            None => self.root.slot("test", self.span),
        }
    }

    fn put(&mut self, Entry { key, value }: &Entry) {
        let plan = self.plan;
        let Some(variable) = plan.find_variable(key).map(|id| &plan.variables[id]) else {
            let per_sample = plan.find_table(key).is_none_or(|table| plan.tables[table].per_run);
            return merge(self.holder(per_sample, same_name(key, "fractions")).slot(key, key.span), value, key.span);
        };
        let scope = &variable.scope;
        let fraction =
            self.fraction.filter(|&fraction| scope.covers(fraction)).or_else(|| self.first_fitting(scope.covered()));
        let analyte = self
            .analyte
            .or_else(|| fraction.map_or(Some(0), |fraction| plan.fractions[fraction].analytes.first().copied()));
        let mut holder = if variable.role == Role::Option {
            self.root.slot("options", key.span)
        } else {
            self.holder(scope.runs, scope.blanks)
        };
        if let Some(fraction) = fraction {
            holder = holder.slot("fractions", key.span).slot(&plan.fractions[fraction].about.id, key.span);
        }
        holder = holder.slot(key, key.span);
        let is_bare_result = variable.measured && variable.scope.analyte && !matches!(value.content, Content::Map(_));
        if let Some(analyte) = analyte.and_then(|analyte| plan.analytes.get(analyte)).filter(|_| is_bare_result) {
            holder = holder.slot(&analyte.id, value.span);
        }
        merge(holder, value, key.span);
    }

    /// The example's own row comes before any others that it gives.
    fn put_row(&mut self, table: TableId, row: Vec<Entry>) {
        let (span, table) = (self.span, &self.plan.tables[table]);
        let rows = self.holder(table.per_run, false).slot(&table.about.id, span);
        if !row.is_empty() || rows.items().is_empty() {
            *rows =
                Node::list(std::iter::once(Node::map(row, span)).chain(rows.items().iter().cloned()).collect(), span);
        }
    }

    fn into_root(mut self) -> Node {
        for (key, mut samples) in [("runs", self.runs), ("blanks", self.blanks)] {
            for (number, sample) in (1..).zip(&mut samples).filter(|(_, sample)| sample.get("id").is_none()) {
                *sample.slot("id", self.span) = Node::text(&usize::to_string(&number), self.span);
            }
            *self.root.slot(key, self.span) = Node::list(samples, self.span);
        }
        *self.root.slot("format", self.span) = Node::text("1", self.span);
        self.root
    }
}

fn merge(into: &mut Node, from: &Node, span: Span) {
    match &from.content {
        Content::Map(entries) if !into.is_null() => {
            entries.iter().for_each(|entry| merge(into.slot(&entry.key, span), &entry.value, entry.key.span))
        }
        _ => *into = from.clone(),
    }
}
