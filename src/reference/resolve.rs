//! From a plan back to the words of a spec.

use super::model::*;
use super::{scope_words, type_name};
use crate::document::Word;
use crate::plan::{self, About, CapPart, MASS, Plan, Role, Scope, Term, Variable};
use crate::quantity::{Gas, Unit, Written};
use crate::spec::{CountsAs, METHOD_CHECK};

impl Reference {
    pub fn of(plan: &Plan) -> Reference {
        let with_role = |role: Role| {
            plan.variables
                .iter()
                .filter(move |one| one.role == role && one.scope.table.is_none() && plan.spec.is_about(one.about.span))
        };
        let values = |role: Role| with_role(role).map(|variable| value(plan, variable)).collect();
        let group = |plan::Group { id, title, members, demanded }: &plan::Group| Group {
            required: !demanded.is_empty(),
            id: id.clone(),
            title: title.clone(),
            members: texts(members),
        };
        let is_own = |about: &About| plan.spec.is_about(about.span);
        let has = |section: &str, id: &str| plan.spec.has_a_say_in(&format!("{section}.{id}"));
        let regulation = plan.spec.as_regulation();
        let own_fractions =
            (0..plan.fractions.len()).filter(|&index| has("fractions", &plan.fractions[index].about.id));
        Reference {
            format: 1,
            allowed_methods: plan.spec.regulation.iter().flat_map(|regulation| regulation.allowed.clone()).collect(),
            shown_on: regulation.map(|regulation| regulation.method.name()),
            remove: regulation.map(|regulation| regulation.removed.clone()).unwrap_or_default(),
            limits: plan.standards.iter().map(limit).collect(),
            method: head(plan),
            analytes: plan
                .analytes
                .iter()
                .filter(|one| has("analytes", &one.id))
                .map(|one| analyte(plan, one))
                .collect(),
            groups: plan.groups.iter().filter(|one| has("groups", &one.id)).map(group).collect(),
            fractions: own_fractions.map(|index| fraction(plan, index)).collect(),
            options: values(Role::Option),
            constants: with_role(Role::Constant).map(constant).collect(),
            inputs: values(Role::Input),
            tables: plan.tables.iter().filter(|one| is_own(&one.about)).map(|one| table(plan, one)).collect(),
            equations: values(Role::Equation),
            blank_caps: plan.caps.iter().filter(|one| is_own(&one.about)).map(|one| cap(plan, one)).collect(),
            qc: plan.criteria().filter(|one| is_own(&one.about)).map(|one| check(plan, one)).collect(),
            interpretations: plan.interpretations.iter().filter(|one| is_own(&one.about)).map(interpretation).collect(),
        }
    }
}

fn texts(words: &[Word]) -> Vec<String> {
    words.iter().map(|word| word.to_string()).collect()
}

fn spelt(term: Option<&Term>) -> Option<String> {
    term.map(|term| term.text().to_string())
}

fn head(plan: &Plan) -> MethodHead {
    let (listing, head) = (&plan.spec.listing, &plan.spec.head);
    MethodHead {
        id: listing.id.clone(),
        version: listing.version.clone(),
        sha256: plan.spec.sha256.clone(),
        standing: plan.spec.provenance.clone(),
        title: listing.title.clone(),
        effective: listing.effective.to_string(),
        source: listing.source.clone(),
        aliases: listing.aliases.clone(),
        extends: head.extends.as_deref().map(String::from),
        provenance: head.provenance.as_deref().map(String::from),
        not_covered: texts(&head.not_covered),
    }
}

fn heading(about: &About) -> Heading {
    Heading {
        id: about.id.to_string(),
        title: about.title.clone(),
        cite: Some(about.cite.clone()).filter(|cite| !cite.is_empty()),
        note: about.note.clone(),
        unconfirmed: about.unconfirmed.clone(),
    }
}

fn analyte_ids(plan: &Plan, members: &[usize]) -> Vec<String> {
    members.iter().map(|&member| plan.analytes[member].id.clone()).collect()
}

fn fraction_ids(plan: &Plan, members: impl Iterator<Item = usize>) -> Vec<String> {
    members.map(|member| plan.fractions[member].about.id.to_string()).collect()
}

fn indices(plan: &Plan, scope: &Scope) -> Indices {
    Indices { per: scope_words(plan, scope), fractions: fraction_ids(plan, scope.covered()) }
}

fn analyte(plan: &Plan, plan::Analyte { id, name, aliases, sum_of, incidental: _ }: &plan::Analyte) -> Analyte {
    Analyte { id: id.clone(), name: name.clone(), aliases: aliases.clone(), sum_of: analyte_ids(plan, sum_of) }
}

fn fraction(plan: &Plan, index: usize) -> Fraction {
    let fraction = &plan.fractions[index];
    Fraction {
        heading: heading(&fraction.about),
        aliases: fraction.aliases.clone(),
        analytes: analyte_ids(plan, &fraction.analytes),
        mass: spelt(plan.variable(MASS).and_then(|mass| plan.variables[mass].by_fraction.get(index))),
        replaces: fraction_ids(plan, fraction.replaces.iter().copied()),
        conditional: fraction.conditional,
        only_in: (fraction.in_runs != fraction.in_blanks).then_some(if fraction.in_runs { "runs" } else { "blanks" }),
    }
}

fn constant(constant: &Variable) -> Constant {
    let entry = |(labels, written): &(Vec<Word>, Written)| {
        let unit = written.unit.as_ref().map_or("", Unit::text);
        ConstantEntry { at: texts(labels), value: format!("{} {unit}", written.numeral.plain).trim().to_string() }
    };
    Constant {
        heading: heading(&constant.about),
        symbol: constant.symbol.clone(),
        value: spelt(constant.formula.as_ref()),
        by: texts(&constant.by),
        values: constant.entries.iter().map(entry).collect(),
    }
}

fn value(plan: &Plan, variable: &Variable) -> Value {
    let unit = |unit: Option<&Unit>| unit.map(|unit| unit.text().to_string()).filter(|text| !text.is_empty());
    let [min, above, max] = [&variable.range.min, &variable.range.above, &variable.range.max]
        .map(|bound| Some(bound.as_ref()?.text.clone()));
    let choice = |choice: &plan::Choice| Choice { label: choice.label.clone(), spellings: choice.spellings.clone() };
    let formula = variable.formula.as_ref();
    // A dataset writes a label without the quotes that a formula may need.
    let label = formula
        .filter(|term| term.literal().is_some() && term.kind.measure().is_none())
        .and_then(|term| term.expr.as_label());
    let amendment = plan.spec.as_regulation().and_then(|regulation| regulation.written.get(&variable.about.rule));
    let is_the_methods = variable.fixed && amendment.is_some_and(|keys| keys.get("default").is_none());
    let must_be_chosen = plan.must_be_chosen(variable);
    let has_default = variable.role != Role::Equation && !is_the_methods && !must_be_chosen;
    Value {
        heading: heading(&variable.about),
        symbol: variable.symbol.clone(),
        indices: indices(plan, &variable.scope),
        r#type: type_name(variable),
        unit: if variable.kind.has_row_amount() { Some("any".to_string()) } else { unit(Some(&variable.unit)) },
        english: unit(variable.english.as_ref()),
        metric: unit(variable.metric.as_ref()),
        min,
        above,
        max,
        difference: variable.kind.is_temperature_difference(),
        gas: variable.gas.map(Gas::name),
        oxygen: spelt(variable.oxygen.as_ref()),
        measured: variable.measured,
        default: label.or_else(|| spelt(formula)).filter(|_| has_default),
        must_be_chosen,
        choices: variable.choices.iter().filter(|_| !is_the_methods).map(choice).collect(),
        non_detects: variable.non_detects.map(|counts_as| if counts_as == CountsAs::Zero { "zero" } else { "limit" }),
        at_least: Some(variable.at_least).filter(|least| *least > 1),
        for_the_record: variable.for_the_record,
        formula: spelt(formula.filter(|_| variable.role == Role::Equation)),
        when: spelt(variable.when.as_ref()),
        entered: variable.entered,
        required: variable.required,
        summary: variable.summary,
        additive: variable.additive,
        working: variable.working,
        fixed: variable.fixed,
    }
}

fn table(plan: &Plan, table: &plan::Table) -> TableEntry {
    let values = |role: Role| {
        let variables = table.variables.iter().map(|&id| &plan.variables[id]);
        variables.filter(|variable| variable.role == role).map(|variable| value(plan, variable)).collect()
    };
    TableEntry {
        heading: heading(&table.about),
        per: if table.per_run { "run" } else { "test" },
        for_the_record: table.for_the_record,
        columns: values(Role::Input),
        equations: values(Role::Equation),
    }
}

fn cap(plan: &Plan, cap: &plan::Cap) -> Cap {
    Cap {
        heading: heading(&cap.about),
        fractions: fraction_ids(plan, cap.fractions.iter().copied()),
        cap: spelt(cap.limit.as_ref()),
        blank: spelt(plan.variables[cap.part(CapPart::FractionBlank)].formula.as_ref()),
        each_fraction: cap.each_fraction,
        when: spelt(cap.when.as_ref()),
    }
}

fn check(plan: &Plan, check: &plan::Check) -> Check {
    Check {
        heading: heading(&check.about),
        indices: indices(plan, &check.scope),
        when: spelt(check.when.as_ref()),
        require: match plan.spec.as_regulation().filter(|_| check.about.id == METHOD_CHECK) {
            // It is settled before any formula is read.
            Some(regulation) => format!("method in [{}]", regulation.allowed.join(", ")),
            None => check.require.text().to_string(),
        },
        finding: check.finding.as_ref().map(|finding| finding.as_written.clone()),
        severity: check.severity,
        basis: check.basis,
        required: check.required,
        action: check.action.clone(),
    }
}

fn limit(plan::Standard { about, body }: &plan::Standard) -> Limit {
    let words = |list: &Option<crate::document::OneOrMany>| list.as_ref().map_or(Vec::new(), |list| texts(&list.words));
    Limit {
        heading: heading(about),
        categories: words(&body.categories),
        analytes: words(&body.analytes),
        result: body.result.to_string(),
        max: body.max.to_string(),
        significant_figures: body.significant_figures,
        or: body.or.as_ref().map(|other| [other.result.to_string(), other.max.to_string()]),
    }
}

fn interpretation(interpretation: &plan::Interpretation) -> Interpretation {
    let Heading { id, cite, .. } = heading(&interpretation.about);
    Interpretation {
        id,
        rules: interpretation.rules.clone(),
        when: spelt(interpretation.when.as_ref()),
        text_says: interpretation.text_says.clone(),
        taken_as: interpretation.taken_as.clone(),
        because: interpretation.because.clone(),
        cite,
    }
}
