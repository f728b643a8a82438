//! Every rule of a plan, with every key that it can have.
//!
//! The plan's records are taken apart field by field, so that a new field does not compile until it is compared.

use super::form::{Form, Head};
use super::rule::{Rule, Rules, Section, Shown, shown};
use super::translate::Keys;
use crate::plan::*;
use crate::quantity::{Number, Unit, Written};
use crate::reference::{scope_words, type_name};
use crate::source::{fold, listed};
use crate::spec::{Basis, CountsAs, LimitSpec, Severity};

pub fn rules(keys: &Keys) -> Rules {
    let plan = keys.plan;
    let mut rules = Rules::from([("method".to_string(), method(plan))]);
    rules.extend((0..plan.analytes.len()).map(|index| (keys.analyte(index), analyte(keys, index))));
    rules.extend(plan.groups.iter().map(|one| (keys.group(&one.id), group(keys, one))));
    rules.extend((0..plan.fractions.len()).map(|index| (keys.fraction(index), fraction(keys, index))));
    rules.extend(plan.tables.keys().map(|index| (keys.table(index), table(&plan.tables[index]))));
    rules.extend(plan.variables.keys().filter_map(|id| Some((keys.variable(id), variable(keys, id)?))));
    let named = |rule: Rule| (keys.renamed(rule.name.clone()), rule);
    rules.extend(plan.caps.iter().map(|one| named(cap(keys, one))));
    rules.extend(plan.criteria().map(|one| named(check(keys, one))));
    rules.extend(plan.interpretations.iter().map(|one| named(interpretation(keys, one))));
    rules.extend(plan.standards.iter().map(|one| named(limit(keys, one))));
    rules.values_mut().for_each(|rule| mention_groups(rule, keys));
    rules
}

/// The rules that the spec's source does not bear out.
pub fn unconfirmed(plan: &Plan) -> Vec<String> {
    let rules = rules(&Keys { plan, renames: &Default::default() }).into_values();
    let is_unconfirmed = |rule: &Rule| rule.properties.iter().any(|property| property.key == "unconfirmed");
    rules.filter(|rule| plan.spec.has_a_say_in(&rule.name) && is_unconfirmed(rule)).map(|rule| rule.name).collect()
}

/// A plan has spelt out the groups that a rule's lists name.
fn mention_groups(rule: &mut Rule, keys: &Keys) {
    let Some(written) = keys.plan.spec.written.get(&rule.name) else { return };
    let lists = ["analytes", "fractions", "replaces", "sum_of"].into_iter().filter_map(|key| written.get(key));
    let words = lists.flat_map(|list| list.items().iter().chain([list])).filter_map(|item| item.as_text());
    rule.mentions.extend(words.filter(|word| keys.plan.group(word).is_some()).map(|group| keys.group(group)));
}

fn method(plan: &Plan) -> Rule {
    let (listing, head) = (&plan.spec.listing, &plan.spec.head);
    let mut rule = Rule::new(Section::Method, "method".to_string(), &listing.title);
    rule.word("effective", &listing.effective.to_string());
    rule.aliases(&listing.aliases);
    let allowed = plan.spec.regulation.iter().flat_map(|regulation| &regulation.allowed);
    rule.list("methods", allowed.map(|id| (Form::word(id), id.clone())));
    rule.wording("method", Some(&listing.id));
    rule.wording("version", Some(&listing.version));
    rule.wording("title", Some(&listing.title));
    rule.wording("source", Some(&listing.source));
    rule.wording("provenance", head.provenance.as_deref());
    rule.worded_list("not_covered", head.not_covered.iter().map(|item| (Form::word(&**item), item.to_string())));
    rule
}

fn analytes<'a>(keys: &'a Keys, members: &'a [usize]) -> impl Iterator<Item = (Form, String)> + 'a {
    members.iter().map(|&member| (Form::Word(keys.analyte(member)), keys.plan.analytes[member].id.clone()))
}

fn fractions(keys: &Keys, members: impl Iterator<Item = usize>) -> impl Iterator<Item = (Form, String)> {
    members.map(|member| (Form::Word(keys.fraction(member)), keys.plan.fractions[member].about.id.to_string()))
}

fn analyte(keys: &Keys, index: usize) -> Rule {
    let Analyte { id, name, aliases, sum_of, incidental } = &keys.plan.analytes[index];
    let mut rule = Rule::new(Section::Analyte, format!("analytes.{id}"), name);
    // A dataset may call an analyte by its name.
    rule.meaning("name", Form::Word(fold(name)), name.as_str());
    rule.wording("name", Some(name));
    rule.aliases(aliases);
    rule.list("sum_of", analytes(keys, sum_of));
    rule.flag("incidental", *incidental);
    rule
}

fn group(keys: &Keys, Group { id, title, members, demanded }: &Group) -> Rule {
    let mut rule = Rule { is_auxiliary: true, ..Rule::new(Section::Group, format!("groups.{id}"), title) };
    rule.flag("required", !demanded.is_empty());
    rule.wording("title", Some(title));
    rule.list("members", members.iter().map(|member| (Form::Word(keys.member(member)), member.to_string())));
    rule
}

fn fraction(keys: &Keys, index: usize) -> Rule {
    let plan = keys.plan;
    let Fraction { about, aliases, analytes: held, pairs: _, replaces, evidence: _, conditional, in_runs, in_blanks } =
        &plan.fractions[index];
    let mut rule = Rule::about(Section::Fraction, about);
    rule.formula("mass", plan.variable(MASS).and_then(|mass| plan.variables[mass].by_fraction.get(index)), keys);
    rule.list("analytes", analytes(keys, held));
    rule.mentions.extend(held.iter().map(|&analyte| keys.analyte(analyte)));
    rule.list("replaces", fractions(keys, replaces.iter().copied()));
    rule.flag("conditional", *conditional);
    if in_runs != in_blanks {
        rule.word("only_in", if *in_runs { "runs" } else { "blanks" });
    }
    rule.aliases(aliases);
    rule
}

fn table(Table { about, per_run, variables: _, for_the_record, is_read: _ }: &Table) -> Rule {
    let mut rule = Rule::about(Section::Table, about);
    rule.word("per", if *per_run { "run" } else { "test" });
    rule.wording("for_the_record", for_the_record.then_some("true"));
    rule
}

fn scope(rule: &mut Rule, keys: &Keys, scope: &Scope) {
    let words = scope_words(keys.plan, scope).join(", ");
    rule.meaning("per", Form::Word(scope.table.map_or(words.clone(), |table| keys.table(table))), &*words);
    rule.mentions.extend(scope.table.map(|table| keys.table(table)));
    let required = keys.plan.groups.iter().filter(|group| scope.analyte && !group.demanded.is_empty());
    rule.mentions.extend(required.map(|group| keys.group(&group.id)));
    let covers_all = scope.covered().count() == keys.plan.fractions.len();
    // A rule of every fraction has not changed just because there is one more.
    if let Some(property) = rule.list("fractions", fractions(keys, scope.covered())).filter(|_| covers_all) {
        property.named = Form::word("all");
    }
}

fn variable(keys: &Keys, id: VariableId) -> Option<Rule> {
    let variable @ Variable {
        about,
        symbol,
        role,
        scope: indices,
        kind: _,
        unit: _,
        english,
        metric,
        range: _,
        choices,
        gas,
        oxygen,
        measured,
        flags_results: _,
        non_detects,
        at_least,
        for_the_record,
        entered,
        required,
        summary,
        additive,
        working,
        fixed,
        default_analyte,
        counts: _,
        rests_on_mean: _,
        when,
        formula,
        by_fraction,
        by_analyte,
        definitions: _,
        by: _,
        entries: _,
        reads: _,
        is_read: _,
    } = &keys.plan.variables[id];
    let section = match role {
        Role::Input if indices.table.is_some() => Section::Column,
        Role::Input => Section::Input,
        Role::Equation => Section::Equation,
        Role::Constant => Section::Constant,
        Role::Option => Section::Option,
        Role::Cap(..) | Role::Median => return None,
    };
    let mut rule = Rule::about(section, about);
    rule.word("section", section.noun());
    rule.wording("symbol", symbol.as_deref());
    if section == Section::Constant {
        return Some(constant(rule, keys, variable));
    }
    let formula = formula.as_ref().filter(|_| !keys.plan.must_be_chosen(variable));
    rule.formula(if section == Section::Equation { "formula" } else { "default" }, formula, keys);
    rule.formula("when", when.as_ref(), keys);
    if indices.table.is_none() && section != Section::Option {
        scope(&mut rule, keys, indices);
    }
    type_and_range(&mut rule, variable);
    if let Some(gas) = gas {
        rule.word("gas", gas.name());
    }
    if let Some(is_electricity) = is_electricity(variable) {
        rule.word("energy", if is_electricity { "electricity" } else { "heat" });
    }
    rule.formula("oxygen", oxygen.as_ref(), keys);
    let choice = |choice: &Choice| {
        let spellings = Form::set(choice.spellings.iter().map(|spelling| Form::Word(fold(spelling))));
        let also =
            if choice.spellings.is_empty() { String::new() } else { format!(" ({})", choice.spellings.join(", ")) };
        (Form::list(vec![keys.value(&choice.value), spellings]), format!("{}{also}", choice.label))
    };
    rule.list("choices", choices.iter().map(choice));
    if let Some(counts_as) = non_detects {
        rule.word("non_detects", if *counts_as == CountsAs::Zero { "zero" } else { "limit" });
    }
    if *at_least > 1 {
        rule.meaning("at_least", Form::Number(Number::count(*at_least)), &*at_least.to_string());
    }
    default_analyte.iter().for_each(|&analyte| rule.word("default_analyte", &keys.plan.analytes[analyte].id));
    let flags = [measured, entered, required, summary, additive, working, fixed];
    ["measured", "entered", "required", "summary", "additive", "working", "fixed"]
        .into_iter()
        .zip(flags)
        .for_each(|(key, is_set)| rule.flag(key, *is_set));
    rule.wording("english", english.as_ref().map(Unit::pretty).as_deref());
    rule.wording("metric", metric.as_ref().map(Unit::pretty).as_deref());
    rule.wording("for_the_record", for_the_record.then_some("true"));

    rule.table = indices.table.map(|table| keys.table(table));
    rule.mentions.extend(rule.table.clone());
    rule.mentions.extend((0..by_fraction.len()).map(|fraction| keys.fraction(fraction)));
    rule.mentions.extend(by_analyte.iter().map(|(analyte, _)| keys.analyte(*analyte)));
    rule.mentions.extend(keys.plan.variable("non_detects").filter(|_| *measured).map(|option| keys.variable(option)));
    rule.result = variable.is_result().then(|| rule.id().to_string());
    rule.is_headline = *summary || *required;
    Some(rule)
}

/// What its units say, even those for display. A dataset's unit that says otherwise is flagged.
fn is_electricity(variable: &Variable) -> Option<bool> {
    [&variable.unit].into_iter().chain(&variable.english).chain(&variable.metric).find_map(Unit::is_electricity)
}

fn type_and_range(rule: &mut Rule, variable: &Variable) {
    let (unit, Range { min, above, max, is_whole: _ }) = (&variable.unit, &variable.range);
    rule.word("type", type_name(variable));
    let temperature = variable.kind.measure().map(|measure| measure.temperature);
    rule.flag("difference", temperature == Some(Temperature::Difference));
    if variable.kind.has_row_amount() {
        rule.word("unit", "any");
    } else if !unit.text().is_empty() {
        // An input takes any unit of its dimension. A result is given in this one.
        let mut form = vec![Form::Word(format!("{:?}", unit.dimension()))];
        let scale = [Some(unit.factor()), unit.offset()].into_iter().flatten().filter(|_| variable.is_result());
        form.extend(scale.cloned().map(Form::Number));
        rule.meaning("unit", Form::list(form), Shown { plain: unit.text().to_string(), pretty: unit.pretty() });
        rule.wording("unit", Some(&unit.pretty()));
    }
    for (key, bound) in [("min", min), ("above", above), ("max", max)] {
        if let Some(Bound { value, text }) = bound {
            rule.meaning(key, Form::Number(value.clone()), text.as_str());
        }
    }
    rule.is_unsigned = [min, above].into_iter().flatten().any(|bound| bound.value.sign().is_ge());
}

fn constant(mut rule: Rule, keys: &Keys, constant: &Variable) -> Rule {
    let value = constant.formula.as_ref().and_then(|term| Some((term, term.literal()?.as_number()?)));
    if let Some((term, number)) = value {
        rule.meaning("value", Form::Number(number.clone()), shown(term));
    }
    let dimension = constant.unit.dimension();
    rule.meaning("dimension", Form::Word(format!("{dimension:?}")), &*dimension.to_string());
    let by = |name: &str| (Form::Word(keys.renamed(format!("value.{name}"))), name.to_string());
    rule.list("by", constant.by.iter().map(|name| by(name)));
    for (labels, written) in &constant.entries {
        let labels = || labels.iter().map(|label| &**label);
        let with =
            |unit: Option<String>| format!("{} {}", written.numeral.plain, unit.unwrap_or_default()).trim().to_string();
        let unit = written.unit.as_ref();
        let shown = Shown { plain: with(unit.map(|unit| unit.text().into())), pretty: with(unit.map(Unit::pretty)) };
        rule.meaning("values", Form::Number(written.base()), shown).entry =
            Some((keys.entry(constant, labels()), labels().collect::<Vec<_>>().join(", ")));
    }
    rule.is_unsigned = rule
        .properties
        .iter()
        .all(|property| !matches!(&property.exact, Form::Number(number) if number.sign().is_lt()));
    rule.is_auxiliary = value.is_some();
    let is_stated = keys.plan.spec.constants.iter().any(|one| one.name == rule.name && one.body.stated == Some(true));
    rule.wording("stated", is_stated.then_some("true"));
    rule
}

fn cap(keys: &Keys, cap: &Cap) -> Rule {
    let (plan, Cap { about, fractions: capped, each_fraction, limit, when, .. }) = (keys.plan, cap);
    let mut rule = Rule::about(Section::Cap, about);
    if rule.formula("cap", limit.as_ref(), keys).is_none() {
        rule.word("cap", "none");
    }
    rule.formula("when", when.as_ref(), keys);
    rule.formula("blank", plan.variables[cap.part(CapPart::FractionBlank)].formula.as_ref(), keys);
    rule.list("fractions", fractions(keys, capped.iter().copied()));
    rule.flag("each_fraction", *each_fraction);
    let built_in = [MASS, "blank_correction"].into_iter().filter_map(|name| plan.variable(name));
    rule.mentions.extend(built_in.map(|id| keys.variable(id)));
    rule.result = Some(plan.variables[cap.part(CapPart::Subtracted)].name().to_string());
    rule.is_unsigned = true;
    rule
}

/// The worse the verdict that it gives, the higher.
pub fn weight(severity: Severity) -> u8 {
    match severity {
        Severity::Note => 0,
        Severity::Flag => 1,
        Severity::Incomplete => 2,
        Severity::Void => 3,
    }
}

fn check(
    keys: &Keys,
    Check {
        about,
        scope: indices,
        when,
        require,
        definition: _,
        source: _,
        basis,
        finding,
        severity,
        required,
        action,
    }: &Check,
) -> Rule {
    let mut rule = Rule::about(Section::Check, about);
    rule.formula("require", Some(require), keys);
    rule.formula("when", when.as_ref(), keys);
    rule.meaning("severity", Form::Number(Number::integer(weight(*severity).into())), severity.name());
    if *basis != Basis::Method {
        rule.word("basis", basis.name());
    }
    rule.wording("finding", finding.as_ref().map(|finding| &*finding.as_written));
    rule.flag("required", *required);
    scope(&mut rule, keys, indices);
    rule.wording("action", action.as_deref());
    rule
}

fn limit(keys: &Keys, Standard { about, body }: &Standard) -> Rule {
    let LimitSpec {
        categories,
        analytes,
        result,
        max,
        significant_figures,
        or,
        title: _,
        cite: _,
        note: _,
        examples: _,
    } = body;
    let mut rule = Rule::about(Section::Limit, about);
    let amount = |result: &str, max: &str| ceiling(keys.plan, result, max);
    for (key, list) in [("categories", categories), ("analytes", analytes)] {
        rule.list(
            key,
            list.iter().flat_map(|list| &list.words).map(|word| (Form::Word(keys.member(word)), word.to_string())),
        );
    }
    rule.word("result", result);
    rule.meaning("max", amount(result, max), &**max);
    if let Some(figures) = significant_figures {
        // The mean is rounded in the limit's unit, and only a power of ten leaves its digits as they are.
        let maxima = [max].into_iter().chain(or.iter().map(|other| &other.max));
        let units: Vec<Unit> = maxima.filter_map(|max| Written::parse(max).ok()?.unit).collect();
        let digits = |unit: &Unit| format!("{:.12e}", unit.factor().to_f64()).split('e').next().map(Form::word);
        let form = Form::list(units.iter().filter_map(digits).chain([Form::word(figures.to_string())]).collect());
        let units = listed(units.iter().map(Unit::text), "and");
        let shown = if units.is_empty() { figures.to_string() } else { format!("{figures}, in {units}") };
        rule.meaning("significant_figures", form, &*shown);
    }
    if let Some(other) = or {
        rule.meaning(
            "or",
            Form::list(vec![Form::word(&*other.result), amount(&other.result, &other.max)]),
            &*format!("{} ≤ {}", &*other.result, &*other.max),
        );
        rule.wording("or", Some(&other.title));
    }
    rule
}

/// A limit's number, and what its unit says besides: the gas, the energy and the oxygen. What it leaves unsaid is the result's.
fn ceiling(plan: &Plan, result: &str, max: &str) -> Form {
    let Ok(written) = Written::parse(max) else { return Form::word(max) };
    let (unit, result) = (written.unit.clone().unwrap_or_else(Unit::none), plan.find_variable(result));
    let result = result.map(|id| &plan.variables[id]);
    let gas = unit.gas().or_else(|| result?.gas);
    let energy = unit.is_electricity().or_else(|| is_electricity(result?));
    let mut form = vec![Form::Number(written.base()), Form::Word(format!("{gas:?} {energy:?}"))];
    form.extend(unit.oxygen().cloned().map(Form::Number));
    Form::Apply(Head::RisingSigned("limit".into()), form)
}

/// It explains rules, and changes none.
fn interpretation(keys: &Keys, interpretation: &Interpretation) -> Rule {
    let Interpretation { about, rules, when, text_says, taken_as, because, subjects: _ } = interpretation;
    let mut rule = Rule { title: taken_as.clone(), is_auxiliary: true, ..Rule::about(Section::Interpretation, about) };
    rule.wording("text_says", Some(text_says));
    rule.wording("taken_as", Some(taken_as));
    rule.wording("because", Some(because));
    rule.worded_list("rules", rules.iter().map(|name| (Form::word(name), name.clone())));
    if let Some(property) = rule.formula("when", when.as_ref(), keys) {
        property.is_wording = true;
    }
    rule.mentions.clear();
    rule
}
