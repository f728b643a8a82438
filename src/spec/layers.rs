//! A spec with its layers applied.

use indexmap::IndexMap;

use super::field_sheet::FieldSheet;
use super::layer::{BUILT_IN, Layer};
use super::rules::Rules;
use super::saved::{self, Additions};
use super::stack::{Ground, Stack};
use super::*;
use crate::document::{FromNode, Node, Reader, Word};
use crate::source::{Code, Error, Problem, Problems, Sources, nearest, quoted, sha256};

/// A rule with every amendment applied.
#[derive(Clone, Debug)]
pub struct Rule<T> {
    /// `section.id`
    pub name: String,
    pub id: Word,
    /// The module or method that first wrote it.
    pub layer: String,
    pub body: T,
}

/// A method's own analytes and fractions come first, although a module that it uses wrote the others earlier.
fn put_incidental_last(analytes: &mut [Rule<AnalyteSpec>], fractions: &mut [Rule<FractionSpec>]) {
    let is_incidental = |analyte: &Rule<AnalyteSpec>| analyte.body.incidental == Some(true);
    analytes.sort_by_key(is_incidental);
    fractions.sort_by_key(|fraction| {
        let is_named = |word: &Word| analytes.iter().any(|other| other.id.text == word.text && is_incidental(other));
        fraction.body.analytes.words.iter().all(is_named)
    });
}

/// A spec with every layer applied. Its formulas are still text.
#[derive(Debug)]
pub struct Spec {
    pub listing: Listing,
    pub head: SpecFile,
    /// The names of its layers, in the order applied.
    pub layers: Vec<String>,
    pub sources: Sources,
    /// Of the text of every file that went into it, but those of a regulation on top.
    pub sha256: String,
    /// Of those same files. It is custom until `methods` has looked.
    pub provenance: Provenance,
    /// Each rule's keys as written, by `section.id`.
    pub written: IndexMap<String, Node>,
    pub field_sheet: FieldSheet,
    pub analytes: Vec<Rule<AnalyteSpec>>,
    pub groups: Vec<Rule<GroupSpec>>,
    pub fractions: Vec<Rule<FractionSpec>>,
    pub constants: Vec<Rule<ConstantSpec>>,
    pub options: Vec<Rule<ValueSpec>>,
    pub inputs: Vec<Rule<ValueSpec>>,
    pub tables: Vec<Rule<TableSpec>>,
    pub equations: Vec<Rule<ValueSpec>>,
    pub caps: Vec<Rule<CapSpec>>,
    pub checks: Vec<Rule<CheckSpec>>,
    pub interpretations: Vec<Rule<InterpretationSpec>>,
    pub limits: Vec<Rule<LimitSpec>>,
    pub regulation: Option<Regulation>,
    /// Rules that a later layer took away.
    pub removed: Vec<String>,
    /// Faults that do not stop the rest from being checked.
    pub problems: Problems,
    /// Rules that could not be read. Naming one is no further fault.
    pub unread: Vec<String>,
    /// What every result says of the releases that its layers are from.
    pub notices: Vec<String>,
    /// It does not load on today's bundled layers, and stands on the first release's.
    pub is_on_first_release: bool,
    /// What its bundled layers have gained since its own were written.
    pub additions: Additions,
}

impl<T> Rule<T> {
    pub fn is_built_in(&self) -> bool {
        self.layer == BUILT_IN
    }
}

impl Spec {
    /// Whether the spec's writer can mend this file, as one who extends a bundled method cannot mend that.
    pub fn is_own_file(&self, file: u32) -> bool {
        matches!(self.listing.origin, Origin::Bundled(_))
            || self.sources.get(file).is_some_and(|source| source.recording.is_none())
    }

    /// Whether a rule written there is the spec's own. A regulation by itself is not about its method's rules.
    pub fn is_about(&self, span: crate::source::Span) -> bool {
        self.regulation.as_ref().is_none_or(|regulation| !regulation.stands_alone || regulation.wrote(span))
    }

    pub fn method(&self) -> &Listing {
        self.regulation.as_ref().map_or(&self.listing, |regulation| &regulation.method)
    }

    /// On today's bundled layers. `methods::build` knows what to do where that fails.
    pub fn read(origin: &Origin, catalog: &Catalog) -> Result<Spec, Error> {
        Spec::on_todays(Stack::read(origin, catalog, Ground::Today)?, origin, catalog)
    }

    /// A method with a regulation on top, or with its limits alone.
    pub fn read_under(origin: &Origin, under: &Origin, catalog: &Catalog, only_limits: bool) -> Result<Spec, Error> {
        let mut stack = Stack::read_under(origin, Some(under), catalog, Ground::Today)?;
        let mut notices = Vec::new();
        if let Some(Regulation { listing, method, first_layer, provenance, .. }) = &stack.regulation {
            notices.extend(provenance.iter().map(|provenance| format!("{}: {provenance}", listing.name())));
            if only_limits {
                let (beneath, own) = stack.layers.split_at_mut(*first_layer);
                own.iter_mut().for_each(|layer| regulation::keep_only_limits(layer, beneath, &stack.built_in));
                notices.push(format!(
                    "The test conditions of {} do not fit {}, and are not judged.",
                    listing.id, method.id
                ));
            }
        }
        let mut spec = Spec::on_todays(stack, origin, catalog)?;
        spec.notices.extend(notices);
        Ok(spec)
    }

    fn on_todays(mut stack: Stack, origin: &Origin, catalog: &Catalog) -> Result<Spec, Error> {
        let notices = saved::copies_notice(&stack).into_iter().chain(saved::later_method_notice(&stack)).collect();
        let then = saved::reconcile(&mut stack, || Stack::read(origin, catalog, Ground::FirstRelease).ok());
        let spec = Spec::of(stack, |layer, rules| then.iter().for_each(|(then, _)| then.follow_moves(layer, rules)));
        Ok(Spec { notices, additions: then.map(|(_, additions)| additions).unwrap_or_default(), ..spec })
    }

    /// On the first release's bundled layers, if any of its own was written for them.
    /// `obstacle` is why it does not load on today's.
    pub fn read_as_saved(origin: &Origin, catalog: &Catalog, obstacle: &Error) -> Option<Spec> {
        let stack = Stack::read(origin, catalog, Ground::FirstRelease).ok()?;
        let today = Stack::read(origin, catalog, Ground::Today).ok();
        let saved: Vec<&Layer> =
            today.as_ref().unwrap_or(&stack).layers.iter().filter(|layer| layer.is_saved()).collect();
        // Nothing that its writer added, and no edit, may be lost on the way back.
        let is_read = |name: &str| stack.sources.iter().any(|source| source.name == name);
        let is_whole = saved.iter().all(|layer| layer.was_bundled() || is_read(&layer.origin.name()))
            && catalog.stand_ins.iter().all(|source| is_read(&source.name));
        if saved.is_empty() || !is_whole {
            return None;
        }
        let notices = vec![saved::fallback_notice(&stack, obstacle)];
        Some(Spec { notices, is_on_first_release: true, ..Spec::of(stack, |_, _| {}) })
    }

    /// A bundled method as the first release had it, if it did.
    pub(super) fn of_first_release(bundled: &Origin, catalog: &Catalog) -> Option<Spec> {
        let stack = Stack::read(bundled, catalog, Ground::FirstRelease).ok()?;
        let is_released = stack.layers.iter().all(|layer| matches!(layer.origin, Origin::Released(_)));
        is_released.then(|| Spec::of(stack, |_, _| {}))
    }

    /// `prepare` sees each layer, and the rules before it, just before it is applied.
    fn of(stack: Stack, prepare: impl Fn(&mut Layer, &Rules)) -> Spec {
        let Stack { listing, built_in, layers, sources, problems, mut regulation, .. } = stack;
        // The spec goes by the method's name and head, unless the regulation was named by itself.
        let on_top = regulation.as_ref().filter(|own| !own.stands_alone).map(|own| (own.first_layer, own.first_file));
        let mut of_regulation = Rules::default();
        let mut applied = Applied { rules: Rules::default(), problems };
        let (mut head, mut unconfirmed) = (built_in.clone(), Vec::new());
        let mut field_sheet = FieldSheet::default();
        let (mut names, mut removed, mut unread) = (Vec::new(), Vec::new(), Vec::new());
        applied.rules.apply(BUILT_IN, vec![built_in], &mut applied.problems);
        let last = on_top.map_or(layers.len(), |(first_layer, _)| first_layer);
        for (number, mut layer) in (1..).zip(layers) {
            // A removal that follows a moved rule answers for both of its names.
            let removals = |layer: &Layer| -> Vec<String> {
                layer.files.iter().flat_map(|file| &file.remove).map(|name| name.to_string()).collect()
            };
            let as_written = removals(&layer);
            prepare(&mut layer, &applied.rules);
            if let Some(regulation) = regulation.as_mut().filter(|regulation| number > regulation.first_layer) {
                regulation::keep_checks_apart(&mut layer, &applied.rules, regulation);
                regulation.record(&layer, &mut of_regulation);
            }
            let followed: Vec<String> =
                removals(&layer).into_iter().filter(|name| !as_written.contains(name)).collect();
            removed.extend(as_written.into_iter().chain(followed));
            if layer.states_unconfirmed {
                unconfirmed.clone_from(&layer.files[0].unconfirmed);
            }
            if number == last {
                head = layer.files[0].clone();
            }
            field_sheet.apply(&layer.files);
            applied.rules.apply(&layer.name, layer.files, &mut applied.problems);
            names.push(layer.name);
        }
        if let Some(regulation) = &mut regulation {
            regulation.written = of_regulation.into_nodes();
        }
        let mut analytes = applied.section("analytes", &mut unread);
        let groups = applied.section("groups", &mut unread);
        let mut fractions = applied.section("fractions", &mut unread);
        put_incidental_last(&mut analytes, &mut fractions);
        Spec {
            analytes,
            groups,
            fractions,
            field_sheet,
            constants: applied.section("constants", &mut unread),
            options: applied.section("options", &mut unread),
            inputs: applied.section("inputs", &mut unread),
            tables: applied.section("tables", &mut unread),
            equations: applied.section("equations", &mut unread),
            caps: applied.section("blank_caps", &mut unread),
            checks: applied.section("qc", &mut unread),
            interpretations: applied.section("interpretations", &mut unread),
            limits: applied.section("limits", &mut unread),
            sha256: match &regulation {
                Some(regulation) if regulation.stands_alone => regulation.sha256.clone(),
                _ => {
                    let files = sources.iter().take(on_top.map_or(usize::MAX, |(_, first_file)| first_file as usize));
                    sha256(files.skip(1).flat_map(|source| [source.contents().as_bytes(), b"\0"]))
                }
            },
            written: applied.rules.into_nodes(),
            listing: regulation
                .as_ref()
                .filter(|regulation| regulation.stands_alone)
                .map_or(listing, |regulation| regulation.listing.clone()),
            regulation,
            head: SpecFile { unconfirmed, ..head },
            layers: names,
            removed,
            sources,
            problems: applied.problems,
            unread,
            notices: Vec::new(),
            provenance: Provenance::default(),
            is_on_first_release: false,
            additions: Additions::default(),
        }
    }
}

struct Applied {
    rules: Rules,
    problems: Problems,
}

impl Applied {
    fn section<T: FromNode>(&mut self, section: &str, unread: &mut Vec<String>) -> Vec<Rule<T>> {
        let rules: Vec<_> = self.rules.0.iter().filter(|(_, rule)| rule.section == section).collect();
        let mut read = Vec::with_capacity(rules.len());
        for (name, rule) in rules {
            match T::from_node(
                &rule.node,
                &mut Reader { subject: name, span: rule.id.span, problems: &mut self.problems },
            ) {
                Some(body) => {
                    read.push(Rule { name: name.clone(), id: rule.id.clone(), layer: rule.layer.clone(), body })
                }
                None => {
                    let earlier =
                        self.rules.0.values().filter(|other| other.section == section && other.layer != rule.layer);
                    if let Some(meant) =
                        nearest(&rule.id, earlier.map(|other| &*other.id)).filter(|_| rule.node.get("title").is_none())
                    {
                        let problem = Problem::new(
                            Code::UnknownName,
                            format!("there is no {} to amend", quoted(name)),
                            rule.id.span,
                        );
                        self.problems.add(problem.help(format!("did you mean `{meant}`?")));
                    }
                    unread.push(rule.id.to_string());
                }
            }
        }
        read
    }
}
