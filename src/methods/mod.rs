//! The specs that are known, compiled when first used, and the choice of one for a dataset.

mod editions;
mod regulations;

use std::collections::HashMap;
use std::path::Path;
use std::sync::{Arc, Mutex, OnceLock};

use crate::dataset::{Dataset, Strictness, Test};
use crate::outcome::Outcome;
use crate::plan::Plan;
use crate::source::{Code, Error, ErrorKind, Problem, Problems, Span, quoted};
use crate::spec::{Catalog, Listing, MethodName, Origin, Provenance, Spec, SpecOrigin};

/// One version of one method, checked and compiled. Clones are cheap, and threads can share it.
#[derive(Clone, Debug)]
pub struct Method {
    pub(crate) plan: Arc<Plan>,
    home: Arc<Home>,
}

/// What it takes to compile a method again, under a regulation.
#[derive(Debug)]
struct Home {
    origin: Origin,
    catalog: Arc<Catalog>,
    /// By the regulation's name.
    regulated: Mutex<HashMap<String, Result<Arc<Plan>, Error>>>,
}

impl Method {
    pub(crate) fn new(plan: Plan, origin: &Origin, catalog: &Arc<Catalog>) -> Method {
        let home = Home { origin: origin.clone(), catalog: Arc::clone(catalog), regulated: Mutex::default() };
        Method { plan: Arc::new(plan), home: Arc::new(home) }
    }

    /// Such as `M29`.
    pub fn id(&self) -> &str {
        &self.plan.spec.listing.id
    }

    /// Such as `1996`.
    pub fn version(&self) -> &str {
        &self.plan.spec.listing.version
    }

    /// Whether it is the bundled spec, an edited one under the same name, or another.
    pub fn origin(&self) -> SpecOrigin {
        self.plan.spec.provenance.origin
    }

    /// The specs that it was compiled among.
    pub(crate) fn neighbours(&self) -> Methods {
        Methods::of(Catalog::clone(&self.home.catalog))
    }

    /// Computes and judges a dataset by this method, whichever the dataset names.
    pub fn check(&self, dataset: &Dataset) -> Result<Outcome, Error> {
        let mut dataset = dataset.clone();
        let method = self.under_regulation(&mut dataset)?;
        Outcome::of(Test::bind(&method.plan, &dataset, Strictness::Strict)?)
    }
}

/// A set of specs. Each is compiled once, when it is first used, and threads can share the set.
#[derive(Debug)]
pub struct Methods {
    pub(crate) catalog: Arc<Catalog>,
    /// One for each of the catalog's listings.
    compiled: Vec<OnceLock<Result<Method, Error>>>,
}

/// What takes the place of a dataset's own `method`.
#[derive(Clone, Debug, Default)]
pub(crate) enum Override {
    #[default]
    None,
    /// `ID` or `ID@VERSION`.
    Name(String),
    Spec(Method),
}

/// Compiles a spec on today's bundled layers. One that was saved for the first release and does not load on those is
/// built on that release's, and says so in every result.
pub(crate) fn build(origin: &Origin, catalog: &Catalog) -> Result<Plan, Error> {
    let mut plan = Spec::read(origin, catalog).and_then(checked).or_else(|obstacle| {
        Spec::read_as_saved(origin, catalog, &obstacle).and_then(|spec| Plan::compile(spec).ok()).ok_or(obstacle)
    })?;
    plan.spec.provenance = Provenance::of(&plan.spec);
    Ok(plan)
}

/// Compiled, with the names in its limits looked up.
fn checked(spec: Spec) -> Result<Plan, Error> {
    let (plan, mut problems) = (Plan::compile(spec)?, Problems::default());
    (0..plan.standards.len()).for_each(|index| drop(problems.keep(crate::dataset::limit_of_standard(&plan, index))));
    problems.finish(ErrorKind::Spec, &plan.spec.sources).map(|()| plan)
}

impl Methods {
    /// The specs that come with this crate.
    pub fn bundled() -> Result<Methods, Error> {
        Catalog::bundled().map(Methods::of)
    }

    /// These specs and those in a folder, which take precedence.
    pub fn with_folder(self, folder: impl AsRef<Path>) -> Result<Methods, Error> {
        Ok(self.overridden_by(Catalog::of_folder(folder.as_ref())?))
    }

    pub(crate) fn overridden_by(&self, other: Catalog) -> Methods {
        Methods::of(Catalog::clone(&self.catalog).overridden_by(other))
    }

    /// These specs and the regulation in one file, and that regulation's name.
    pub(crate) fn with_regulation(&self, origin: Origin) -> Result<(Methods, String), Error> {
        let (file, own) = (origin.name(), Catalog::of(vec![origin])?);
        let name = own.regulations.first().map(Listing::name);
        let name = name
            .ok_or_else(|| Error::in_file(Code::WrongShape, &file, "this is no regulation: it lacks `regulation`"))?;
        Ok((self.overridden_by(own), name))
    }

    pub(crate) fn of(catalog: Catalog) -> Methods {
        Methods { compiled: catalog.listings.iter().map(|_| OnceLock::new()).collect(), catalog: Arc::new(catalog) }
    }

    /// Every version, as `ID@VERSION`.
    pub fn names(&self) -> Vec<String> {
        self.catalog.listings.iter().map(Listing::name).collect()
    }

    /// By `ID@VERSION`, or the newest version for an id alone.
    pub fn get(&self, name: &str) -> Result<Method, Error> {
        self.listed(self.catalog.choose_either(MethodName::parse(name)).map_err(Error::request)?)
    }

    /// Compiles a spec that is one file. It may extend these specs and use their modules, and no file is read for it.
    pub fn load(&self, name: &str, spec: &[u8]) -> Result<Method, Error> {
        self.compile(&Origin::from_bytes(name, spec)?)
    }

    /// Computes and judges a dataset by the method that it names.
    pub fn check(&self, dataset: &Dataset) -> Result<Outcome, Error> {
        self.check_with(dataset, &Override::None, &[])
    }

    /// What `methods --format json` prints.
    pub(crate) fn listing(&self) -> serde_json::Value {
        let entry = |listing: &Listing| {
            let Listing { id, version, title, source, effective, origin, .. } = listing;
            // A spec that does not load is listed all the same, with neither hash nor origin.
            let (sha256, provenance) = self.identity(listing).unzip();
            let provenance = provenance.as_ref();
            let bundled =
                matches!(origin, Origin::Bundled(_)) && provenance.is_some_and(|own| own.origin == SpecOrigin::Bundled);
            serde_json::json!({
                "id": id, "version": version, "title": title, "effective": effective.to_string(), "source": source,
                "bundled": bundled, "origin": provenance.map(|own| own.origin), "release": provenance.and_then(|own| own.release),
                "sha256": sha256,
            })
        };
        let regulation = |listing: &Listing| {
            let (mut entry, plan) = (entry(listing), self.listed(listing).map(|regulation| regulation.plan).ok());
            let option = plan.as_ref().and_then(|plan| Some(&plan.variables[plan.variable(crate::spec::CATEGORY)?]));
            entry["categories"] =
                option.iter().flat_map(|option| &option.choices).map(|choice| choice.label.clone()).collect();
            entry["methods"] =
                plan.iter().flat_map(|plan| &plan.spec.regulation).flat_map(|own| own.allowed.clone()).collect();
            entry
        };
        let methods: Vec<_> = self.catalog.listings.iter().map(entry).collect();
        serde_json::json!({"format": 1, "methods": methods, "regulations": self.catalog.regulations.iter().map(regulation).collect::<Vec<_>>()})
    }

    pub(crate) fn compile(&self, origin: &Origin) -> Result<Method, Error> {
        // A pipe can be read only once.
        let is_pipe = matches!(origin, Origin::Disk(path) if path.exists() && !path.is_file() && !path.is_dir());
        let origin = &if is_pipe { Origin::Memory(origin.read()?) } else { origin.clone() };
        Ok(Method::new(build(origin, &self.catalog)?, origin, &self.catalog))
    }

    /// The hash of a spec and where it comes from, unless it does not load. A bundled one need not be compiled for that.
    pub(crate) fn identity(&self, listing: &Listing) -> Option<(String, Provenance)> {
        match Spec::read(&listing.origin, &self.catalog) {
            Ok(spec) if spec.is_compiled_in_from(1) => Some((spec.sha256, Provenance::BUNDLED)),
            _ => self
                .listed(listing)
                .ok()
                .map(|method| (method.plan.spec.sha256.clone(), method.plan.spec.provenance.clone())),
        }
    }

    pub(crate) fn listed(&self, listing: &Listing) -> Result<Method, Error> {
        match self.catalog.listings.iter().position(|known| std::ptr::eq(known, listing)) {
            Some(index) => self.compiled[index].get_or_init(|| self.compile(&listing.origin)).clone(),
            None => self.compile(&listing.origin),
        }
    }

    /// `tables` are the names and bytes of laboratory tables to merge in.
    pub(crate) fn check_with(
        &self,
        dataset: &Dataset,
        method: &Override,
        tables: &[(String, Vec<u8>)],
    ) -> Result<Outcome, Error> {
        let (method, dataset, is_by_date) = self.prepared(dataset, method, tables)?;
        let test = Test::bind(&method.plan, &dataset, Strictness::Strict);
        let mut outcome = Outcome::of(test.map_err(|error| self.with_edition_advice(error, &method, &dataset))?)?;
        if is_by_date {
            outcome.test.notices.insert(0, self.edition_notice(&method, &outcome));
        }
        Ok(outcome)
    }

    /// The method for a dataset, and the dataset with its tables merged and with notices of how that was chosen.
    pub(crate) fn prepare(
        &self,
        dataset: &Dataset,
        method: &Override,
        tables: &[(String, Vec<u8>)],
    ) -> Result<(Method, Dataset), Error> {
        self.prepared(dataset, method, tables).map(|(method, dataset, _)| (method, dataset))
    }

    /// Without its regulation.
    pub(crate) fn method_named_by(&self, dataset: &Dataset) -> Result<Method, Error> {
        self.choose(&mut dataset.clone(), &Override::None).map(|(method, _)| method)
    }

    /// What `prepare` gives, and whether the date chose the version.
    fn prepared(
        &self,
        dataset: &Dataset,
        method: &Override,
        tables: &[(String, Vec<u8>)],
    ) -> Result<(Method, Dataset, bool), Error> {
        let mut dataset = dataset.clone();
        let (method, is_by_date) = self.choose(&mut dataset, method)?;
        let method = method.under_regulation(&mut dataset)?;
        for (name, bytes) in tables {
            dataset = crate::import::with_table(&dataset, &method.plan, name, bytes)?;
        }
        Ok((method, dataset, is_by_date))
    }

    fn choose(&self, dataset: &mut Dataset, choice: &Override) -> Result<(Method, bool), Error> {
        let root = Arc::clone(&dataset.root);
        let own = root
            .get("method")
            .map(|node| Ok((node.expect_text("method")?, node.span)))
            .transpose()
            .map_err(|problem: Problem| dataset.error(problem))?;
        let (method, is_by_date) = match (choice, own) {
            (Override::Spec(method), _) if method.plan.spec.regulation.is_some() => {
                let problem = Problem::new(
                    Code::Usage,
                    format!("{} is a regulation, not a method", method.plan.name()),
                    Span::NOWHERE,
                );
                return Err(Error::request(problem.help("name it as the regulation, beside the test's method")));
            }
            (Override::Spec(method), _) => (method.clone(), false),
            (Override::Name(name), _) => self.named(name, Span::NOWHERE, dataset)?,
            (Override::None, Some((name, span))) => self.named(name, span, dataset)?,
            (Override::None, None) => {
                let problem = Problem::new(Code::MissingKey, "the dataset does not name its `method`", root.span);
                return Err(dataset.error(problem.help("add `method: ID@VERSION`; `stackrules methods` lists them")));
            }
        };
        let name = method.plan.name();
        let date = dataset.date().ok().flatten();
        let listed = |name: MethodName| self.catalog.choose(name, date, Span::NOWHERE).ok().map(Listing::name);
        if let Some(date) = date.filter(|&date| date < method.plan.spec.listing.effective) {
            dataset.notices.push(format!(
                "{name} took effect on {}, after the test's date, {date}.",
                method.plan.spec.listing.effective
            ));
        } else if let Some((date, later)) =
            date.zip(listed(MethodName { id: method.id(), version: None })).filter(|(_, later)| *later != name)
        {
            dataset.notices.push(format!("{name} is used, although {later} was in force on {date}."));
        }
        if let Some((own, _)) = own.filter(|(own, _)| {
            !matches!(choice, Override::None) && *own != name && listed(MethodName::parse(own)).as_ref() != Some(&name)
        }) {
            dataset.notices.push(format!("{name} is used in place of the dataset's own method, {}.", quoted(own)));
        }
        Ok((method, is_by_date))
    }

    /// The method, and whether the date chose its version.
    fn named(&self, text: &str, span: Span, dataset: &Dataset) -> Result<(Method, bool), Error> {
        let name = MethodName::parse(text);
        let chosen = match name.version {
            Some(_) => self.catalog.choose(name, None, span),
            None => self.catalog.versions(name.id, span).and_then(|versions| {
                match (dataset.date()?, dataset.root.get("date")) {
                    (Some(date), Some(node)) => self.catalog.choose(name, Some(date), node.span),
                    _ => {
                        let span = if span == Span::NOWHERE { Span::whole(0) } else { span };
                        let problem = Problem::new(
                            Code::NoVersion,
                            format!("{} names no version, and the dataset has no `date`", quoted(text)),
                            span,
                        );
                        Err(problem.help(format!(
                            "add `date`, or write {}",
                            crate::source::listed(versions.iter().map(|listing| listing.name()), "or")
                        )))
                    }
                }
            }),
        };
        Ok((self.listed(chosen.map_err(|problem| dataset.error(problem))?)?, name.version.is_none()))
    }
}
