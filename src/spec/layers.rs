//! Reading a spec with everything that it extends and uses.

use std::sync::Arc;

use indexmap::IndexMap;

use super::origin::{METHOD_FILE, MODULE_FILE};
use super::rules::Rules;
use super::*;
use crate::document::{FromNode, Node, Reader, Word, parse_yaml_source, require_format};
use crate::source::{Code, Error, ErrorKind, Problem, Problems, Source, Sources, Span, nearest, quoted, sha256};

const BUILT_IN: &str = "built-in";
const MAX_LAYERS: usize = 64;
const MAX_PARTS: usize = 200;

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

/// A spec with every layer applied. Its formulas are still text.
#[derive(Debug)]
pub struct Spec {
    pub listing: Listing,
    pub head: SpecFile,
    /// The names of its layers, in the order applied.
    pub layers: Vec<String>,
    pub sources: Sources,
    /// Of the text of every file that went into it.
    pub sha256: String,
    /// Each rule's keys as written, by `section.id`.
    pub written: IndexMap<String, Node>,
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
    /// Rules that a later layer took away.
    pub removed: Vec<String>,
    /// Faults that do not stop the rest from being checked.
    pub problems: Problems,
    /// Rules that could not be read. Naming one is no further fault.
    pub unread: Vec<String>,
}

impl<T> Rule<T> {
    pub fn is_built_in(&self) -> bool {
        self.layer == BUILT_IN
    }
}

impl Spec {
    pub fn read(origin: &Origin, catalog: &Catalog) -> Result<Spec, Error> {
        let mut loader = Loader {
            catalog,
            sources: Sources::default(),
            problems: Problems::default(),
            rules: Rules::default(),
            removed: Vec::new(),
            layers: Vec::new(),
            open: Vec::new(),
        };
        let built_in = Source::text(BUILT_IN, include_str!("built-in.yaml").replace('\r', ""));
        let loaded = loader.file(Arc::new(built_in), false).and_then(|(_, file)| {
            loader.rules.apply(BUILT_IN, vec![file], &mut loader.problems);
            loader.method(catalog.read(origin).map_err(Stop::File)?, origin)
        });
        match loaded {
            Ok((listing, head)) => Ok(loader.finish(listing, head)),
            Err(Stop::File(error)) => Err(error),
            Err(Stop::Problem(problem)) => {
                loader.problems.add(problem);
                Err(loader.problems.into_error(ErrorKind::Spec, &loader.sources))
            }
        }
    }
}

/// A fault after which nothing more can be said of the spec.
enum Stop {
    File(Error),
    Problem(Problem),
}

impl From<Problem> for Stop {
    fn from(problem: Problem) -> Stop {
        Stop::Problem(problem)
    }
}

struct Loader<'a> {
    catalog: &'a Catalog,
    sources: Sources,
    problems: Problems,
    rules: Rules,
    removed: Vec<String>,
    layers: Vec<String>,
    /// The layers being read, each named by the one before it.
    open: Vec<String>,
}

impl Loader<'_> {
    fn file(&mut self, source: Arc<Source>, is_head: bool) -> Result<(Node, SpecFile), Stop> {
        let root = parse_yaml_source(&source, self.sources.add(Arc::clone(&source)))?;
        if is_head || root.get("format").is_some() {
            require_format(&root)?;
            release::of(&root)?;
        }
        let file = SpecFile::from_node(
            &root,
            &mut Reader { subject: "the spec", span: root.span, problems: &mut self.problems },
        );
        let file =
            file.ok_or_else(|| Problem::new(Code::WrongShape, "this file cannot be read as a spec", root.span))?;
        Ok((root, file))
    }

    fn read(&self, origin: &Origin, named_by: &Word) -> Result<Arc<Source>, Problem> {
        self.catalog.read(origin).map_err(|error| {
            let cause = error.diagnostics().first().map_or("", |diagnostic| &diagnostic.message);
            Problem::new(Code::Unreadable, format!("{}: {cause}", quoted(named_by)), named_by.span)
        })
    }

    fn method(&mut self, source: Arc<Source>, origin: &Origin) -> Result<(Listing, SpecFile), Stop> {
        let (root, mut head) = self.file(source, true)?;
        if let Some(module) = &head.module {
            let problem =
                Problem::new(Code::WrongShape, format!("{} is a module, not a method", quoted(module)), module.span);
            return Err(problem.help("name a method that uses it").into());
        }
        let listing = Listing::of(&root, origin.clone())?;
        // A working copy may extend the version whose name it still has, so layers are told apart by file.
        self.enter(origin.name(), head.extends.as_ref().map_or(root.span, |word| word.span))?;
        if let Some(extends) = &head.extends {
            let MethodName { id, version: Some(version) } = MethodName::parse(extends) else {
                let message = format!("`extends` names no version of {}", quoted(extends));
                return Err(Problem::new(Code::NoVersion, message, extends.span).help("write it as ID@VERSION").into());
            };
            let earlier =
                match origin.in_same_tree([id, version, METHOD_FILE]).filter(|near| self.catalog.may_read(near)) {
                    Some(earlier) => earlier,
                    None => self.catalog.choose(MethodName::parse(extends), None, extends.span)?.origin.clone(),
                };
            let (_, earlier) = self.method(self.read(&earlier, extends)?, &earlier)?;
            if root.get("unconfirmed").is_none() {
                head.unconfirmed = earlier.unconfirmed;
            }
        }
        let mut name = listing.name();
        while self.layers.contains(&name) {
            name.push('+');
        }
        self.layer(name, head.clone(), origin)?;
        Ok((listing, head))
    }

    fn enter(&mut self, name: String, span: Span) -> Result<(), Problem> {
        if self.open.contains(&name) {
            let message = format!("the spec builds on itself: {} → {name}", self.open.join(" → "));
            return Err(Problem::new(Code::Cycle, message, span));
        }
        if self.open.len() + self.layers.len() >= MAX_LAYERS {
            return Err(Problem::new(Code::LimitExceeded, format!("the spec has more than {MAX_LAYERS} layers"), span));
        }
        self.open.push(name);
        Ok(())
    }

    fn module(&mut self, name: &Word, used_by: &Origin) -> Result<(), Stop> {
        if self.layers.iter().any(|layer| layer == &**name) {
            return Ok(());
        }
        let known = || self.catalog.modules.keys().map(String::as_str);
        let origin = used_by
            .in_same_tree(["shared", name, MODULE_FILE])
            .filter(|near| self.catalog.may_read(near))
            .or_else(|| self.catalog.modules.get(&**name).cloned());
        let origin = origin.ok_or_else(|| Problem::unknown("module", name, name.span, known()))?;
        self.enter(name.to_string(), name.span)?;
        let (_, head) = self.file(self.read(&origin, name)?, true)?;
        self.refuse_keys("a module", method_keys(&head));
        self.layer(name.to_string(), head, &origin)
    }

    fn layer(&mut self, name: String, head: SpecFile, origin: &Origin) -> Result<(), Stop> {
        for module in &head.uses {
            self.module(module, origin)?;
        }
        if let Some(part) = head.parts.get(MAX_PARTS) {
            return Err(Problem::new(
                Code::LimitExceeded,
                format!("the spec has more than {MAX_PARTS} parts"),
                part.span,
            )
            .into());
        }
        let mut files = Vec::new();
        for part in &head.parts {
            let sibling = origin.sibling(part).ok_or_else(|| {
                let message = format!("the part {} is not a file in the spec's own folder", quoted(part));
                Problem::new(Code::Unreadable, message, part.span)
            })?;
            let (_, file) = self.file(self.read(&sibling, part)?, false)?;
            let head_keys = [
                ("release", file.release.as_ref()),
                ("module", file.module.as_ref()),
                ("uses", file.uses.first()),
                ("parts", file.parts.first()),
            ];
            self.refuse_keys("a part", method_keys(&file).into_iter().chain(head_keys));
            files.push(file);
        }
        files.insert(0, head);
        self.removed.extend(files.iter().flat_map(|file| &file.remove).map(|name| name.to_string()));
        self.rules.apply(&name, files, &mut self.problems);
        self.open.pop();
        self.layers.push(name);
        Ok(())
    }

    fn refuse_keys<'a>(&mut self, kind: &str, keys: impl IntoIterator<Item = (&'a str, Option<&'a Word>)>) {
        for (key, value) in keys {
            if let Some(value) = value {
                let problem = Problem::new(Code::UnknownKey, format!("{kind} cannot have `{key}`"), value.span);
                self.problems.add(problem.help("it belongs in the head file of the method"));
            }
        }
    }

    fn section<T: FromNode>(&mut self, section: &str, unread: &mut Vec<String>) -> Vec<Rule<T>> {
        let mut read = Vec::new();
        for (name, rule) in self.rules.0.iter().filter(|(_, rule)| rule.section == section) {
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

    fn finish(mut self, listing: Listing, head: SpecFile) -> Spec {
        let mut unread = Vec::new();
        Spec {
            analytes: self.section("analytes", &mut unread),
            groups: self.section("groups", &mut unread),
            fractions: self.section("fractions", &mut unread),
            constants: self.section("constants", &mut unread),
            options: self.section("options", &mut unread),
            inputs: self.section("inputs", &mut unread),
            tables: self.section("tables", &mut unread),
            equations: self.section("equations", &mut unread),
            caps: self.section("blank_caps", &mut unread),
            checks: self.section("qc", &mut unread),
            interpretations: self.section("interpretations", &mut unread),
            sha256: sha256(self.sources.iter().skip(1).flat_map(|source| [source.contents().as_bytes(), b"\0"])),
            written: self.rules.0.into_iter().map(|(name, rule)| (name, rule.node)).collect(),
            listing,
            head,
            layers: self.layers,
            removed: self.removed,
            sources: self.sources,
            problems: self.problems,
            unread,
        }
    }
}

fn method_keys(file: &SpecFile) -> [(&'static str, Option<&Word>); 8] {
    [
        ("method", file.method.as_ref()),
        ("version", file.version.as_ref()),
        ("effective", file.effective.as_ref()),
        ("extends", file.extends.as_ref()),
        ("aliases", file.aliases.first()),
        ("provenance", file.provenance.as_ref()),
        ("not_covered", file.not_covered.first()),
        ("unconfirmed", file.unconfirmed.first().map(|unconfirmed| &unconfirmed.because)),
    ]
}
