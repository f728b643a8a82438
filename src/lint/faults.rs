//! Faults of a spec that do not keep it from loading, found together with those that do.

use std::path::Path;
use std::sync::Arc;

use super::example_keys::faulty_examples;
use super::formula_mistakes::formula_mistakes;
use super::misread_text::{FORMULAS, misread_text};
use super::neighbours::without_a_neighbour;
use crate::plan::{CapPart, Plan, Role};
use crate::source::{Code, Error, ErrorKind, Problem, Problems, Sources, Span, quoted};
use crate::spec::{Catalog, Listing, Origin, RELEASE, Spec};

/// Everything that is wrong with one spec, or the spec's name.
pub fn lint(origin: &Origin, catalog: &Catalog) -> Result<String, Error> {
    faults(origin, catalog).map_err(|faults| match crate::methods::build(origin, catalog) {
        Ok(plan) if plan.spec.is_on_first_release => {
            let message =
                "until these are mended, it is built on release 1's bundled rules and lacks later corrections";
            let span = plan.spec.head.version.as_ref().map_or(Span::NOWHERE, |version| version.span);
            let problem =
                Problem::new(Code::Conflict, message, span).help(format!("then add `release: {RELEASE}` to this file"));
            faults.and(Problems::from(problem).into_error(ErrorKind::Spec, &plan.spec.sources))
        }
        _ => faults,
    })
}

fn faults(origin: &Origin, catalog: &Catalog) -> Result<String, Error> {
    let (plan, mut problems) = Plan::compile_as_far_as_possible(Spec::read(origin, catalog)?);
    let plan = Arc::new(plan);
    // A formula that does not compile may be the one that reads an input.
    let is_named_in_a_fault = |name: &str| !problems.is_empty() && is_mentioned(&plan.spec, name);
    let mut unused = Vec::new();
    for variable in plan.variables.iter().filter(|variable| matches!(variable.role, Role::Input | Role::Constant)) {
        let is_kept =
            variable.for_the_record || variable.scope.table.is_some_and(|table| plan.tables[table].for_the_record);
        let is_later = plan.spec.additions.has_rule(&variable.about.rule);
        if !(variable.is_read || is_kept || is_later || is_named_in_a_fault(variable.name())) {
            let help = if variable.role == Role::Input {
                "use it, take it away, or mark it `for_the_record: true`"
            } else {
                "use it, or take it away"
            };
            unused.push(
                Problem::new(Code::UnusedInput, format!("no rule reads `{}`", variable.name()), variable.about.span)
                    .help(help),
            );
        }
    }
    let is_sound = problems.is_empty();
    unused.extend(misread_text(&plan.spec));
    if is_sound {
        unused.extend(unsubtracted_caps(&plan).chain(unrequired_results(&plan)));
        unused.extend(formula_mistakes(&plan));
        unused.extend(without_a_neighbour(&plan));
        unused.extend(
            (0..plan.standards.len()).filter_map(|index| crate::dataset::limit_of_standard(&plan, index).err()),
        );
        unused.extend(plan.field_sheet().1.into_iter().filter(|problem| plan.spec.is_own_file(problem.span.file)));
    }
    unused.into_iter().for_each(|problem| problems.add(problem));
    let listing = &plan.spec.listing;
    let dates =
        plan.spec.head.effective.as_ref().and_then(|effective| date_problem(&plan.spec, catalog, effective.span));
    dates.into_iter().chain(unlisted_parts(&plan.spec)).for_each(|problem| problems.add(problem));
    let own = problems.finish(ErrorKind::Spec, &plan.spec.sources).err();
    let in_examples = if is_sound { faulty_examples(&plan) } else { Vec::new() };
    own.into_iter().chain(in_examples).reduce(Error::and).map_or_else(|| Ok(listing.name()), Err)
}

fn unsubtracted_caps(plan: &Plan) -> impl Iterator<Item = Problem> {
    let is_read =
        |id| plan.variables.iter().any(|variable| variable.role == Role::Equation && variable.reads.contains(&id));
    plan.caps.iter().filter(move |cap| !is_read(cap.part(CapPart::Subtracted))).map(|cap| {
        let problem = Problem::new(
            Code::UnusedInput,
            format!("no equation subtracts the blank of `{}`", cap.about.id),
            cap.about.span,
        );
        problem.help("take `sum(subtracted over blank_caps)` off the mass")
    })
}

fn unrequired_results(plan: &Plan) -> Option<Problem> {
    let first = plan.variables.iter().find(|variable| variable.summary && variable.measured);
    first.filter(|_| !plan.variables.iter().any(|variable| variable.required)).map(|variable| {
        let problem = Problem::new(
            Code::MissingKey,
            "no equation is `required`, so a test with no result could be valid",
            variable.about.span,
        );
        problem.help("mark the method's main result `required: true`")
    })
}

/// Whether any formula's text has the name as a word.
fn is_mentioned(spec: &Spec, name: &str) -> bool {
    fn mentions(node: &crate::document::Node, name: &str) -> bool {
        let has_word = |text: &str| {
            text.split(|character: char| !character.is_alphanumeric() && character != '_').any(|word| word == name)
        };
        node.entries().iter().filter(|entry| &*entry.key != "examples").any(|entry| match entry.value.as_text() {
            Some(text) => FORMULAS.contains(&&*entry.key) && has_word(text),
            None => entry.value.items().iter().any(|item| item.as_text() == Some(name)) || mentions(&entry.value, name),
        })
    }
    spec.written.values().any(|rule| mentions(rule, name))
}

fn date_problem(spec: &Spec, catalog: &Catalog, span: Span) -> Option<Problem> {
    let this = &spec.listing;
    let siblings = catalog
        .listings
        .iter()
        .filter(|other| other.id.eq_ignore_ascii_case(&this.id) && !other.version.eq_ignore_ascii_case(&this.version));
    let is_extended = |other: &Listing| spec.layers.contains(&other.name());
    let clash = siblings
        .into_iter()
        .find(|other| other.effective == this.effective || is_extended(other) && other.effective > this.effective)?;
    Some(overlap(this, clash, span))
}

fn overlap(this: &Listing, other: &Listing, span: Span) -> Problem {
    let message = match this.effective == other.effective {
        true => format!("{} and {} both take effect on {}", this.name(), other.name(), this.effective),
        false => format!("{} takes effect before {}, which it amends ({})", this.name(), other.name(), other.effective),
    };
    Problem::new(Code::OverlappingDates, message, span)
        .help("a test's date must choose one version: give each a later date than the one before")
}

/// Among specs that are named one by one, and so are in no catalog together.
pub fn overlapping_dates(origins: &[Origin], catalog: &Catalog) -> Option<Error> {
    let mut seen: Vec<Listing> = Vec::new();
    for spec in origins {
        let Ok(spec) = Spec::read(spec, catalog) else { continue };
        let this = &spec.listing;
        if let Some(other) = seen
            .iter()
            .find(|other| other.id == this.id && other.version != this.version && other.effective == this.effective)
        {
            let span = spec.head.effective.as_ref().map_or(Span::NOWHERE, |word| word.span);
            return Some(Problems::from(overlap(this, other, span)).into_error(ErrorKind::Spec, &spec.sources));
        }
        seen.push(spec.listing);
    }
    None
}

/// A file beside `method.yaml` that `parts` leaves out would be passed over in silence.
fn unlisted_parts(spec: &Spec) -> Vec<Problem> {
    let mut problems = Vec::new();
    for (file, source) in (0..).zip(spec.sources.iter()) {
        let head = Path::new(&source.name);
        let is_on_disk = matches!(spec.listing.origin, Origin::Disk(_)) && head.is_file();
        if is_on_disk && head.file_name().is_some_and(|name| name == "method.yaml" || name == "module.yaml") {
            let help = "add it to `parts`, or move it out of this folder";
            let unlisted = strays(head, &spec.sources)
                .into_iter()
                .map(|name| format!("{} is beside this file, but is not one of its `parts`", quoted(&name)));
            problems
                .extend(unlisted.map(|message| Problem::new(Code::UnusedInput, message, Span::whole(file)).help(help)));
        }
    }
    problems
}

fn strays(head: &Path, sources: &Sources) -> Vec<String> {
    let folder = head.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let beside = walkdir::WalkDir::new(folder).min_depth(1).max_depth(1).sort_by_file_name();
    let names = beside.into_iter().flatten().map(|entry| entry.file_name().to_string_lossy().into_owned());
    let is_stray = |name: &String| {
        let path = head.with_file_name(name);
        // Datasets and other specs name a method; a part does not.
        let is_part = || {
            Origin::Disk(path.clone())
                .read()
                .is_ok_and(|source| !source.contents().lines().any(|line| line.starts_with("method:")))
        };
        name.ends_with(".yaml") && !sources.iter().any(|source| Path::new(&source.name) == path) && is_part()
    };
    names.filter(is_stray).collect()
}
