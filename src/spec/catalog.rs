//! The specs that are known, and which of them a name and a date choose.

use std::path::Path;
use std::sync::Arc;

use indexmap::IndexMap;
use jiff::civil::Date;

use super::origin::{BUNDLED, METHOD_FILE, MODULE_FILE, Origin};
use super::release::{self, FIRST_RELEASE};
use crate::document::{Node, parse_date, parse_yaml, parse_yaml_source, require_format};
use crate::source::{
    Code, Error, ErrorKind, Problem, Problems, Source, Sources, Span, files_below, listed, nearest, quoted,
};

/// A method's version, known from its head file alone.
#[derive(Clone, Debug)]
pub struct Listing {
    pub id: String,
    pub version: String,
    pub title: String,
    pub source: String,
    pub effective: Date,
    pub aliases: Vec<String>,
    pub origin: Origin,
    release: u32,
}

impl Listing {
    pub fn name(&self) -> String {
        format!("{}@{}", self.id, self.version)
    }

    /// The same spec, to be read from there.
    pub fn at(self, origin: Origin) -> Listing {
        Listing { origin, ..self }
    }

    fn answers_to(&self, key: &str) -> bool {
        std::iter::once(&self.id).chain(&self.aliases).any(|name| method_key(name) == key)
    }
}

/// `ID` or `ID@VERSION`.
#[derive(Clone, Copy, Debug)]
pub struct MethodName<'a> {
    pub id: &'a str,
    pub version: Option<&'a str>,
}

impl MethodName<'_> {
    pub fn parse(text: &str) -> MethodName<'_> {
        match text.split_once('@') {
            Some((id, version)) => MethodName { id: id.trim(), version: Some(version.trim()) },
            None => MethodName { id: text.trim(), version: None },
        }
    }

    pub fn is_same_method(&self, id: &str) -> bool {
        method_key(self.id) == method_key(id)
    }
}

/// What is left of a method's name without its publisher, the word "method" and leading zeros.
fn method_key(name: &str) -> String {
    let letters: String =
        name.chars().filter(|character| character.is_alphanumeric()).flat_map(char::to_lowercase).collect();
    let mut rest = letters.as_str();
    for prefix in ["usepa", "epa", "astm", "sw846", "test", "method", "m"] {
        let numbered = |after: &&str| prefix != "m" || after.starts_with(|character: char| character.is_ascii_digit());
        rest = rest.strip_prefix(prefix).filter(|after| !after.is_empty()).filter(numbered).unwrap_or(rest);
    }
    rest.trim_start_matches('0').to_string()
}

#[derive(Clone, Debug, Default)]
pub struct Catalog {
    /// By id, then by date.
    pub listings: Vec<Listing>,
    pub regulations: Vec<Listing>,
    pub modules: IndexMap<String, Origin>,
    /// Texts that stand in for the files of the same names. If there are any, no file on disk is read.
    pub stand_ins: Vec<Arc<Source>>,
}

impl Catalog {
    pub fn bundled() -> Result<Catalog, Error> {
        let mut files = Vec::new();
        for folder in BUNDLED.dirs().flat_map(|top| top.dirs()) {
            let heads = folder.files().filter(|file| is_head(file.path()) || folder.path().starts_with("regulations"));
            files.extend(heads.map(|file| Origin::Bundled(file.path().to_string_lossy().replace('\\', "/"))));
        }
        Catalog::of(files)
    }

    /// The specs and modules in a folder and below it.
    pub fn of_folder(folder: &Path) -> Result<Catalog, Error> {
        let files: Vec<Origin> = files_below(folder, &["yaml", "yml", "json"])?.into_iter().map(Origin::Disk).collect();
        let catalog = Catalog::of(files)?;
        if catalog.listings.is_empty() && catalog.regulations.is_empty() && catalog.modules.is_empty() {
            return Err(Error::in_file(Code::Unreadable, &folder.display().to_string(), "this folder holds no spec"));
        }
        Ok(catalog)
    }

    /// The other's specs and modules take the place of those with the same names.
    pub fn overridden_by(mut self, other: Catalog) -> Catalog {
        for (own, others) in [(&mut self.listings, other.listings), (&mut self.regulations, other.regulations)] {
            own.retain(|old| !others.iter().any(|new| same_version(old, new)));
            own.extend(others);
        }
        self.modules.extend(other.modules);
        self.sorted()
    }

    pub(super) fn read(&self, origin: &Origin) -> Result<Arc<Source>, Error> {
        match self.stand_ins.iter().find(|source| source.name == origin.name()) {
            Some(source) => Ok(Arc::clone(source)),
            None if self.may_read(origin) => origin.read(),
            None => Err(Error::in_file(Code::Unreadable, &origin.name(), "it is not one of the spec's files")),
        }
    }

    pub(super) fn may_read(&self, origin: &Origin) -> bool {
        self.stand_ins.is_empty()
            || !matches!(origin, Origin::Disk(_))
            || self.stand_ins.iter().any(|source| source.name == origin.name())
    }

    fn sorted(mut self) -> Catalog {
        for listings in [&mut self.listings, &mut self.regulations] {
            listings
                .sort_by_cached_key(|listing| (listing.id.to_lowercase(), listing.effective, listing.version.clone()));
        }
        self
    }

    pub fn of(files: Vec<Origin>) -> Result<Catalog, Error> {
        let (mut catalog, mut sources, mut problems) = (Catalog::default(), Sources::default(), Problems::default());
        for origin in files {
            let source = origin.read()?;
            let named_as_head = is_head(Path::new(&source.name));
            if named_as_head || has_a_heads_key(source.contents()) {
                let file = sources.add(source.clone());
                problems.keep(parse_yaml_source(&source, file).and_then(|root| catalog.add(&root, origin)));
            }
        }
        problems.finish(ErrorKind::Spec, &sources)?;
        Ok(catalog.sorted())
    }

    fn add(&mut self, root: &Node, origin: Origin) -> Result<(), Problem> {
        require_format(root)?;
        release::of(root)?;
        let twice = |name: &str, first: &Origin, node: &Node| {
            Problem::new(Code::RepeatedName, format!("{} is also defined in {}", quoted(name), first.name()), node.span)
        };
        if let Some(node) = root.get("module") {
            let name = node.expect_text("module")?;
            return self
                .modules
                .insert(name.to_string(), origin)
                .map_or(Ok(()), |first| Err(twice(name, &first, node)));
        }
        let listing = Listing::of(root, origin)?;
        let listings = if root.get("regulation").is_some() { &mut self.regulations } else { &mut self.listings };
        if let Some(first) = listings.iter().find(|first| same_version(first, &listing)) {
            return Err(twice(&listing.name(), &first.origin, root.get("version").unwrap_or(root)));
        }
        listings.push(listing);
        Ok(())
    }

    /// A method's versions, oldest first. There is at least one.
    pub fn versions<'a>(&'a self, id: &str, span: Span) -> Result<Vec<&'a Listing>, Problem> {
        let key = method_key(id);
        let find = |listings: &[&'a Listing]| {
            let exact = listings.iter().find(|listing| listing.id.eq_ignore_ascii_case(id));
            exact.or_else(|| listings.iter().find(|listing| listing.answers_to(&key))).copied()
        };
        let all: Vec<&Listing> = self.listings.iter().collect();
        let Some(found) = find(&without_later_methods(&all)).or_else(|| find(&all)) else {
            let mut ids: Vec<&str> = self.listings.iter().map(|listing| listing.id.as_str()).collect();
            ids.dedup();
            let guess = nearest(id, ids.iter().copied()).map(|id| format!("did you mean `{id}`? ")).unwrap_or_default();
            let problem = Problem::new(Code::UnknownMethod, format!("unknown method {}", quoted(id)), span);
            return Err(problem.help(format!(
                "{guess}The methods are {}; `--methods DIR` adds those of a folder",
                listed(ids, "and")
            )));
        };
        Ok(self.listings.iter().filter(|listing| listing.id.eq_ignore_ascii_case(&found.id)).collect())
    }

    /// The version named, or else the latest up to the date. No date refuses one, since only some texts are at hand.
    pub fn choose_regulation(&self, name: MethodName, date: Option<Date>, span: Span) -> Result<&Listing, Problem> {
        let key = method_key(name.id);
        let versions: Vec<&Listing> = self.regulations.iter().filter(|listing| listing.answers_to(&key)).collect();
        let known = |listings: &[&Listing]| listed(listings.iter().map(|listing| listing.name()), "and");
        let Some(&first) = versions.first() else {
            let all = known(&self.regulations.iter().collect::<Vec<_>>());
            return Err(Problem::new(Code::UnknownMethod, format!("unknown regulation {}", quoted(name.id)), span)
                .help(format!("the regulations are {all}; `--methods DIR` adds those of a folder")));
        };
        let Some(version) = name.version else {
            return Ok(versions
                .iter()
                .rfind(|listing| date.is_none_or(|date| listing.effective <= date))
                .unwrap_or(&first));
        };
        versions.iter().copied().find(|listing| listing.version.eq_ignore_ascii_case(version)).ok_or_else(|| {
            Problem::new(Code::NoVersion, format!("{} has no version {}", first.id, quoted(version)), span)
                .help(format!("its versions are {}", known(&versions)))
        })
    }

    /// A method, or else a regulation.
    pub fn choose_either(&self, name: MethodName) -> Result<&Listing, Problem> {
        let is_regulation = self.regulations.iter().any(|listing| listing.answers_to(&method_key(name.id)));
        match self.versions(name.id, Span::NOWHERE) {
            Err(_) if is_regulation => self.choose_regulation(name, None, Span::NOWHERE),
            _ => self.choose(name, None, Span::NOWHERE),
        }
    }

    /// The version named, or else the one in force on the date, or else the newest.
    pub fn choose(&self, name: MethodName, date: Option<Date>, span: Span) -> Result<&Listing, Problem> {
        let versions = self.versions(name.id, span)?;
        let versions = if name.version.is_none() { without_later_methods(&versions) } else { versions };
        let in_force = |listing: &&&Listing| date.is_none_or(|date| listing.effective <= date);
        let (found, cause) = match name.version {
            Some(version) => (
                versions.iter().find(|listing| listing.version.eq_ignore_ascii_case(version)),
                format!("has no version {}", quoted(version)),
            ),
            None => (
                versions.iter().rfind(in_force),
                format!("has no bundled version as early as {}", date.unwrap_or_default()),
            ),
        };
        let refuse = |cause: &str| {
            let known = versions.iter().map(|listing| format!("{} (from {})", listing.name(), listing.effective));
            Problem::new(Code::NoVersion, format!("{} {cause}", versions[0].id), span).help(format!(
                "its versions are {}; to judge the test by one of them, write `method: {}`",
                listed(known, "and"),
                versions[0].name()
            ))
        };
        let found = *found.ok_or_else(|| refuse(&cause))?;
        if name.version.is_none() && versions.iter().filter(|other| other.effective == found.effective).count() > 1 {
            return Err(refuse(&format!("has two versions in force from {}, so one must be named", found.effective)));
        }
        Ok(found)
    }
}

impl Listing {
    pub(super) fn of(root: &Node, origin: Origin) -> Result<Listing, Problem> {
        const KEYS: [&str; 5] = ["method", "version", "title", "effective", "source"];
        let required = |key: &str| {
            let node = root.get(key).ok_or_else(|| {
                let written = root.entries().iter().map(|entry| &entry.key).filter(|word| !KEYS.contains(&&***word));
                match written.into_iter().find(|word| nearest(word, [key]).is_some()) {
                    Some(slip) => Problem::unknown_key(slip, slip.span, [key]),
                    None => Problem::new(Code::MissingKey, format!("the spec lacks `{key}`"), root.span),
                }
            })?;
            Ok((node.expect_text(key)?.to_string(), node.span))
        };
        let (id, version, title) = (
            required(if root.get("regulation").is_some() { "regulation" } else { "method" })?.0,
            required("version")?.0,
            required("title")?.0,
        );
        let (effective, span) = required("effective")?;
        let aliases = root
            .get("aliases")
            .map_or(&[][..], Node::items)
            .iter()
            .filter_map(Node::as_text)
            .map(String::from)
            .collect();
        Ok(Listing {
            id,
            version,
            title,
            source: required("source")?.0,
            effective: parse_date(&effective, span)?,
            aliases,
            origin,
            release: release::of(root)?,
        })
    }
}

/// A method that was saved for the first release keeps its names and dates from one that has been bundled since.
fn without_later_methods<'a>(listings: &[&'a Listing]) -> Vec<&'a Listing> {
    let has_saved = listings.iter().any(|listing| listing.release == FIRST_RELEASE);
    let is_later =
        |listing: &Listing| matches!(listing.origin, Origin::Bundled(_)) && !release::had_method(&listing.id);
    listings.iter().copied().filter(|listing| !(has_saved && is_later(listing))).collect()
}

fn same_version(one: &Listing, other: &Listing) -> bool {
    one.id.eq_ignore_ascii_case(&other.id) && one.version.eq_ignore_ascii_case(&other.version)
}

/// Datasets and parts have none of these at the top. Any one will do, so that a slip in another hides no spec.
fn has_a_heads_key(text: &str) -> bool {
    const KEYS: [&str; 4] = ["version", "effective", "extends", "module"];
    let key_of =
        |line: &str| line.split_once(':').map(|(key, _)| key.trim_end().trim_matches(['"', '\'']).to_ascii_lowercase());
    match text.trim_start().starts_with('{') {
        true => {
            // A large dataset is seldom worth parsing.
            let lower = text.to_ascii_lowercase();
            KEYS.iter().any(|key| lower.contains(key))
                && parse_yaml(text, 0).is_ok_and(|root| KEYS.iter().any(|key| root.get(key).is_some()))
        }
        false => text.lines().filter_map(key_of).any(|key| KEYS.contains(&&*key)),
    }
}

fn is_head(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name == METHOD_FILE || name == MODULE_FILE)
}
