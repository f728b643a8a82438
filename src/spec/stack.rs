//! Reading a spec's layers: its own files, and everything that it extends and uses.

use std::sync::Arc;

use super::layer::{BUILT_IN, Layer};
use super::origin::{METHOD_FILE, MODULE_FILE};
use super::regulation::{allowed_methods, spell_out};
use super::release::{self, FIRST_RELEASE};
use super::*;
use crate::document::{FromNode, Node, Reader, Word, parse_yaml_source, require_format};
use crate::source::{Code, Error, ErrorKind, Problem, Problems, Source, Sources, Span, quoted};

const MAX_LAYERS: usize = 64;
const MAX_PARTS: usize = 200;

/// Which bundled layers a spec stands on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Ground {
    Today,
    /// The first release's layers take the place of later ones with the same names.
    FirstRelease,
}

/// A spec's layers in the order in which they apply. None is applied yet.
pub(super) struct Stack {
    pub listing: Listing,
    pub built_in: SpecFile,
    pub layers: Vec<Layer>,
    pub sources: Sources,
    pub problems: Problems,
    /// The names of the files on disk that gave way to those of another release.
    pub passed_over: Vec<String>,
    pub regulation: Option<Regulation>,
}

impl Stack {
    pub fn read(origin: &Origin, catalog: &Catalog, ground: Ground) -> Result<Stack, Error> {
        Stack::read_under(origin, None, catalog, ground)
    }

    /// With no regulation beside it, `origin` may be one itself.
    pub fn read_under(
        origin: &Origin,
        under: Option<&Origin>,
        catalog: &Catalog,
        ground: Ground,
    ) -> Result<Stack, Error> {
        // A bundled regulation is written for today's methods, and a folder may hold earlier copies of them.
        let is_regulation = matches!(origin, Origin::Bundled(path) if path.starts_with("regulations/"));
        let bundled = (is_regulation && catalog.stand_ins.is_empty()).then(Catalog::bundled).transpose()?;
        let catalog = bundled.as_ref().unwrap_or(catalog);
        let mut loader = Loader::new(catalog, ground);
        let built_in = Source::text(BUILT_IN, include_str!("built-in.yaml").replace('\r', ""));
        let loaded = loader.file(Arc::new(built_in), false).and_then(|(_, built_in)| {
            // The spec that was asked for never gives way, unless it is the bundled one.
            let mut origin = match origin {
                Origin::Bundled(path) => loader.settle(origin.clone(), path),
                _ => origin.clone(),
            };
            let own_method = if under.is_none() { first_method_of(&origin, catalog) } else { None };
            let (stands_alone, mut under) = (own_method.is_some(), under.cloned());
            if let Some(method) = own_method {
                under = Some(std::mem::replace(&mut origin, method.map_err(Stop::File)?));
            }
            let listing = loader.method(catalog.read(&origin).map_err(Stop::File)?, &origin)?;
            let regulation = under.map(|under| loader.regulation(&under, &listing, stands_alone)).transpose()?;
            Ok((built_in, listing, regulation))
        });
        let Loader { layers, sources, mut problems, passed_over, .. } = loader;
        match loaded {
            Ok((built_in, listing, regulation)) => {
                Ok(Stack { listing, built_in, layers, sources, problems, passed_over, regulation })
            }
            Err(Stop::File(error)) => Err(error),
            Err(Stop::Problem(problem)) => {
                problems.add(problem);
                Err(problems.into_error(ErrorKind::Spec, &sources))
            }
        }
    }
}

/// `None` unless the file is a regulation.
fn first_method_of(origin: &Origin, catalog: &Catalog) -> Option<Result<Origin, Error>> {
    let source = catalog.read(origin).ok().filter(|source| source.contents().contains("regulation"))?;
    let at = parse_yaml_source(&source, 0).ok()?.get("regulation")?.span;
    let mut loader = Loader::new(catalog, Ground::Today);
    let found = loader.regulation_layers(source, origin).and_then(|_| {
        let first = &allowed_methods(loader.layers.iter().map(|layer| &layer.files[0]), at)?.allowed.words[0];
        Ok(catalog.choose(MethodName::parse(first), None, first.span)?.origin.clone())
    });
    Some(found.map_err(|stop| match stop {
        Stop::File(error) => error,
        Stop::Problem(problem) => Problems::from(problem).into_error(ErrorKind::Spec, &loader.sources),
    }))
}

/// The files of one layer of the first release, without those that it builds on.
pub(super) fn released_files(path: &str) -> Option<Vec<SpecFile>> {
    let (catalog, origin) = (Catalog::default(), Origin::Released(path.to_string()));
    let mut loader = Loader::new(&catalog, Ground::FirstRelease);
    let (_, head) = loader.file(origin.read().ok()?, true).ok()?;
    loader.with_parts(head, &origin).ok()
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
    ground: Ground,
    sources: Sources,
    problems: Problems,
    layers: Vec<Layer>,
    /// The layers being read, each named by the one before it.
    open: Vec<(String, Origin)>,
    passed_over: Vec<String>,
}

impl Loader<'_> {
    fn new(catalog: &Catalog, ground: Ground) -> Loader<'_> {
        let (sources, problems) = Default::default();
        Loader { catalog, ground, sources, problems, layers: Vec::new(), open: Vec::new(), passed_over: Vec::new() }
    }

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

    /// The head file to read for the one that a name leads to, which may be of a release that cannot serve.
    fn settle(&mut self, found: Origin, path: &str) -> Origin {
        let is_asked_by_bundled = matches!(self.open.last(), Some((_, Origin::Bundled(_))));
        if self.ground == Ground::Today && (!is_asked_by_bundled || matches!(found, Origin::Bundled(_))) {
            return found;
        }
        let root = self.catalog.read(&found).ok().and_then(|source| parse_yaml_source(&source, 0).ok());
        let is_first = match root.as_ref().map(release::of) {
            Some(Ok(release)) => release == FIRST_RELEASE,
            // It is not among the files of the spec that is being edited, so it gave way when those were listed.
            None if !self.catalog.may_read(&found) => self.ground == Ground::Today,
            _ => return found,
        };
        let path = root.as_ref().map_or_else(|| path.to_string(), bundled_path);
        let is_later_method = |(_, origin): &(String, Origin)| matches!(origin, Origin::Bundled(path) if path.ends_with(METHOD_FILE) && !release::had(path));
        let settled = match (self.ground, is_first) {
            (Ground::Today, true) if self.open.iter().any(is_later_method) || !release::had(&path) => {
                Origin::bundled(&path)
            }
            (Ground::FirstRelease, false) => Origin::released(&path),
            _ => None,
        };
        // A module that only shares its name with a later bundled one stood in for nothing.
        if matches!((&found, &settled), (Origin::Disk(_), Some(_)))
            && release::had(&path)
            && !self.passed_over.contains(&found.name())
        {
            self.passed_over.push(found.name());
        }
        settled.unwrap_or(found)
    }

    fn method(&mut self, source: Arc<Source>, origin: &Origin) -> Result<Listing, Stop> {
        let (root, head) = self.file(source, true)?;
        if let Some(module) = &head.module {
            let problem =
                Problem::new(Code::WrongShape, format!("{} is a module, not a method", quoted(module)), module.span);
            return Err(problem.help("name a method that uses it").into());
        }
        let of_regulations =
            [("regulation", head.regulation.as_ref()), ("methods", head.methods.as_ref().map(|methods| &methods.cite))];
        self.refuse_keys("a method", of_regulations);
        let listing = Listing::of(&root, origin.clone())?;
        // A working copy may extend the version whose name it still has, so layers are told apart by file.
        self.enter(origin.name(), origin, head.extends.as_ref().map_or(root.span, |word| word.span))?;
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
            let earlier = self.settle(earlier, &[id, version, METHOD_FILE].join("/"));
            self.method(self.read(&earlier, extends)?, &earlier)?;
        }
        self.layer(listing.name(), &root, head, origin)?;
        Ok(listing)
    }

    fn regulation(&mut self, origin: &Origin, method: &Listing, stands_alone: bool) -> Result<Regulation, Stop> {
        let (first_layer, first_file) = (self.layers.len(), self.sources.iter().count() as u32);
        let listing = self.regulation_layers(self.catalog.read(origin).map_err(Stop::File)?, origin)?;
        let provenance = self.layers.last().and_then(|layer| layer.files[0].provenance.as_deref()).map(String::from);
        let texts =
            self.sources.iter().skip(first_file as usize).flat_map(|source| [source.contents().as_bytes(), b"\0"]);
        let (method, sha256) = (method.clone(), crate::source::sha256(texts));
        let mut regulation = Regulation {
            listing,
            method,
            first_file,
            first_layer,
            sha256,
            origin: Provenance::default(),
            provenance,
            allowed: Vec::new(),
            is_allowed: false,
            stands_alone,
            written: Default::default(),
            removed: Vec::new(),
        };
        spell_out(&mut self.layers, &mut regulation, Span::whole(first_file))?;
        Ok(regulation)
    }

    fn regulation_layers(&mut self, source: Arc<Source>, origin: &Origin) -> Result<Listing, Stop> {
        let (root, head) = self.file(source, true)?;
        if head.regulation.is_none() {
            return Err(
                Problem::new(Code::MissingKey, "this is no regulation: it lacks `regulation`", root.span).into()
            );
        }
        self.refuse_keys("a regulation", [("method", head.method.as_ref()), ("module", head.module.as_ref())]);
        let listing = Listing::of(&root, origin.clone())?;
        self.enter(origin.name(), origin, root.span)?;
        if let Some(extends) = &head.extends {
            let earlier = &self.catalog.choose_regulation(MethodName::parse(extends), None, extends.span)?.origin;
            self.regulation_layers(self.read(earlier, extends)?, earlier)?;
        }
        self.layer(listing.name(), &root, head, origin)?;
        Ok(listing)
    }

    fn enter(&mut self, name: String, origin: &Origin, span: Span) -> Result<(), Problem> {
        if self.open.iter().any(|(_, open)| open.name() == origin.name()) {
            let path: Vec<&str> = self.open.iter().map(|(name, _)| name.as_str()).collect();
            let message = format!("the spec builds on itself: {} → {name}", path.join(" → "));
            return Err(Problem::new(Code::Cycle, message, span));
        }
        if self.open.len() + self.layers.len() >= MAX_LAYERS {
            return Err(Problem::new(Code::LimitExceeded, format!("the spec has more than {MAX_LAYERS} layers"), span));
        }
        self.open.push((name, origin.clone()));
        Ok(())
    }

    fn module(&mut self, name: &Word, used_by: &Origin) -> Result<(), Stop> {
        let path = format!("shared/{}/{MODULE_FILE}", &**name);
        let found = used_by
            .in_same_tree(["shared", name, MODULE_FILE])
            .filter(|near| self.catalog.may_read(near))
            .or_else(|| self.catalog.modules.get(&**name).cloned())
            .or_else(|| Origin::released(&path).filter(|_| self.ground == Ground::FirstRelease));
        let origin = found.map(|found| self.settle(found, &path));
        // A user's module and a later bundled one are two modules, though they have one name.
        let is_bundled = |origin: &Origin| matches!(origin, Origin::Bundled(_));
        let is_another = |layer: &Layer| {
            origin.as_ref().is_some_and(|origin| is_bundled(origin) != is_bundled(&layer.origin))
                && !release::had(&path)
        };
        if self.layers.iter().any(|layer| layer.name.trim_end_matches('+') == &**name && !is_another(layer)) {
            return Ok(());
        }
        let known = || self.catalog.modules.keys().map(String::as_str);
        let origin = origin.ok_or_else(|| Problem::unknown("module", name, name.span, known()))?;
        self.enter(name.to_string(), &origin, name.span)?;
        let (root, head) = self.file(self.read(&origin, name)?, true)?;
        self.refuse_keys("a module", method_keys(&head));
        self.layer(name.to_string(), &root, head, &origin)
    }

    fn layer(&mut self, mut name: String, root: &Node, head: SpecFile, origin: &Origin) -> Result<(), Stop> {
        for module in &head.uses {
            self.module(module, origin)?;
        }
        let files = self.with_parts(head, origin)?;
        let mut path = bundled_path(root);
        while self.layers.iter().any(|layer| layer.name == name) {
            name.push('+');
            path.clear();
        }
        let (release, states_unconfirmed) = (release::of(root)?, root.get("unconfirmed").is_some());
        self.layers.push(Layer { name, path, origin: origin.clone(), release, files, states_unconfirmed });
        self.open.pop();
        Ok(())
    }

    fn with_parts(&mut self, head: SpecFile, origin: &Origin) -> Result<Vec<SpecFile>, Stop> {
        if let Some(part) = head.parts.get(MAX_PARTS) {
            let message = format!("the spec has more than {MAX_PARTS} parts");
            return Err(Problem::new(Code::LimitExceeded, message, part.span).into());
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
        Ok(files)
    }

    fn refuse_keys<'a>(&mut self, kind: &str, keys: impl IntoIterator<Item = (&'a str, Option<&'a Word>)>) {
        for (key, value) in keys {
            if let Some(value) = value {
                let problem = Problem::new(Code::UnknownKey, format!("{kind} cannot have `{key}`"), value.span);
                self.problems.add(problem.help("it belongs in the head file of a method or a regulation"));
            }
        }
    }
}

fn bundled_path(head: &Node) -> String {
    let text = |key: &str| head.get(key).and_then(Node::as_text);
    let version = text("version").unwrap_or_default();
    match (text("module"), text("regulation")) {
        (Some(module), _) => format!("shared/{module}/{MODULE_FILE}"),
        (_, Some(regulation)) => format!("regulations/{regulation}/{version}.yaml"),
        _ => format!("{}/{version}/{METHOD_FILE}", text("method").unwrap_or_default()),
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
