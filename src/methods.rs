//! The specs that are known, compiled when first used, and the choice of one for a dataset.

use std::path::Path;
use std::sync::{Arc, OnceLock};

use crate::dataset::{Dataset, Strictness, Test};
use crate::outcome::Outcome;
use crate::plan::Plan;
use crate::source::{Code, Error, Problem, Span, quoted};
use crate::spec::{Catalog, Listing, MethodName, Origin, Spec};

/// One version of one method, checked and compiled. Clones are cheap, and threads can share it.
#[derive(Clone, Debug)]
pub struct Method {
    pub(crate) plan: Arc<Plan>,
}

impl Method {
    /// Such as `M29`.
    pub fn id(&self) -> &str {
        &self.plan.spec.listing.id
    }

    /// Such as `1996`.
    pub fn version(&self) -> &str {
        &self.plan.spec.listing.version
    }

    /// Computes and judges a dataset by this method, whichever the dataset names.
    pub fn check(&self, dataset: &Dataset) -> Result<Outcome, Error> {
        Outcome::of(Test::bind(&self.plan, dataset, Strictness::Strict)?)
    }
}

/// A set of specs. Each is compiled once, when it is first used, and threads can share the set.
#[derive(Debug)]
pub struct Methods {
    pub(crate) catalog: Catalog,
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
    Spec::read(origin, catalog).and_then(Plan::compile).or_else(|obstacle| {
        Spec::read_as_saved(origin, catalog, &obstacle).and_then(|spec| Plan::compile(spec).ok()).ok_or(obstacle)
    })
}

impl Methods {
    /// The specs that come with this crate.
    pub fn bundled() -> Result<Methods, Error> {
        Catalog::bundled().map(Methods::of)
    }

    /// These specs and those in a folder, which take precedence.
    pub fn with_folder(self, folder: impl AsRef<Path>) -> Result<Methods, Error> {
        Ok(Methods::of(self.catalog.overridden_by(Catalog::of_folder(folder.as_ref())?)))
    }

    fn of(catalog: Catalog) -> Methods {
        Methods { compiled: catalog.listings.iter().map(|_| OnceLock::new()).collect(), catalog }
    }

    /// Every version, as `ID@VERSION`.
    pub fn names(&self) -> Vec<String> {
        self.catalog.listings.iter().map(Listing::name).collect()
    }

    /// By `ID@VERSION`, or the newest version for an id alone.
    pub fn get(&self, name: &str) -> Result<Method, Error> {
        self.listed(self.catalog.choose(MethodName::parse(name), None, Span::NOWHERE).map_err(Error::request)?)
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
            let bundled = matches!(origin, Origin::Bundled(_));
            serde_json::json!({"id": id, "version": version, "title": title, "effective": effective.to_string(), "source": source, "bundled": bundled})
        };
        serde_json::json!({"format": 1, "methods": self.catalog.listings.iter().map(entry).collect::<Vec<_>>()})
    }

    pub(crate) fn compile(&self, origin: &Origin) -> Result<Method, Error> {
        Ok(Method { plan: Arc::new(build(origin, &self.catalog)?) })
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
        let (method, dataset) = self.prepare(dataset, method, tables)?;
        method.check(&dataset)
    }

    /// The method for a dataset, and the dataset with its tables merged and with notices of how that was chosen.
    pub(crate) fn prepare(
        &self,
        dataset: &Dataset,
        method: &Override,
        tables: &[(String, Vec<u8>)],
    ) -> Result<(Method, Dataset), Error> {
        let mut dataset = dataset.clone();
        let method = self.choose(&mut dataset, method)?;
        for (name, bytes) in tables {
            dataset = crate::import::with_table(&dataset, &method.plan, name, bytes)?;
        }
        Ok((method, dataset))
    }

    fn choose(&self, dataset: &mut Dataset, choice: &Override) -> Result<Method, Error> {
        let root = Arc::clone(&dataset.root);
        let own = root
            .get("method")
            .map(|node| Ok((node.expect_text("method")?, node.span)))
            .transpose()
            .map_err(|problem: Problem| dataset.error(problem))?;
        let (method, is_by_date) = match (choice, own) {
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
        if is_by_date {
            dataset.notices.push(format!(
                "{name} was chosen by date; amendments up to the next bundled version are not included."
            ));
        } else if let Some(date) = date.filter(|&date| date < method.plan.spec.listing.effective) {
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
        Ok(method)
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
