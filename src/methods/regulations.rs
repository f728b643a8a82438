//! A method under the regulation that a dataset names.

use std::sync::Arc;

use super::{Method, checked};
use crate::dataset::Dataset;
use crate::document::Node;
use crate::plan::Plan;
use crate::source::{Code, Error, Problem, Span, listed, quoted};
use crate::spec::{CATEGORY, Catalog, Listing, MethodName, Origin, Provenance, Spec};

pub(super) const REGULATION: &str = "regulation";

impl Dataset {
    /// In place of its own, where they are stated.
    pub(crate) fn set_regulation(&mut self, id: Option<&str>, category: Option<&str>) {
        if id.or(category).is_none() {
            return;
        }
        let (root, text) = (Arc::make_mut(&mut self.root), |text| Node::text(text, Span::NOWHERE));
        let own = root.get(REGULATION).map(|own| own.get("id").unwrap_or(own).clone());
        let is_own = |id: &str| {
            own.as_ref()
                .and_then(Node::as_text)
                .is_some_and(|own| MethodName::parse(own).is_same_method(MethodName::parse(id).id))
        };
        let own_category =
            root.get(REGULATION).and_then(|own| own.get(CATEGORY)).cloned().filter(|_| id.is_none_or(is_own));
        let keys = [("id", id.map(text).or(own.clone())), (CATEGORY, category.map(text).or(own_category))];
        let entries =
            keys.into_iter().filter_map(|(key, node)| Some(crate::document::Entry::new(key, node?))).collect();
        *root.slot(REGULATION, Span::NOWHERE) = Node::map(entries, Span::NOWHERE);
        if root.get("options").is_some() && (category.is_some() || id.is_some_and(|id| !is_own(id))) {
            *root.slot("options", Span::NOWHERE).slot(CATEGORY, Span::NOWHERE) = Node::null(Span::NOWHERE);
        }
    }
}

/// `60-J`, or `{id: 60-KK, category: grid casting}`.
fn read_choice(node: &Node) -> Result<(&str, Span, Option<&Node>), Problem> {
    if let Some(entry) = node
        .entries()
        .iter()
        .find(|entry| !["id", CATEGORY].iter().any(|key| crate::source::same_name(key, &entry.key)))
    {
        return Err(Problem::unknown_key(&entry.key, entry.key.span, ["id", CATEGORY]));
    }
    let id = if node.entries().is_empty() { Some(node) } else { node.get("id") };
    let id = id.ok_or_else(|| {
        Problem::new(Code::MissingKey, "the regulation lacks `id`", node.span).help("`stackrules methods` lists them")
    })?;
    Ok((id.expect_text(REGULATION)?, id.span, node.get(CATEGORY)))
}

impl Method {
    /// Itself, unless the dataset names a regulation. The dataset's category becomes an option.
    pub(crate) fn under_regulation(&self, dataset: &mut Dataset) -> Result<Method, Error> {
        let root = Arc::clone(&dataset.root);
        let Some(node) = root.get(REGULATION) else { return Ok(self.clone()) };
        let (name, span, category) = read_choice(node).map_err(|problem| dataset.error(problem))?;
        let method = match &self.plan.spec.regulation {
            Some(_) => self.clone(),
            None => {
                let date = dataset.date().ok().flatten();
                let listing = self.home.catalog.choose_regulation(MethodName::parse(name), date, span);
                let listing = listing.map_err(|problem| dataset.error(problem))?;
                if let Some(date) = date.filter(|date| *date < listing.effective) {
                    dataset.notices.push(format!(
                        "The text of {} is later than the test, of {date}. It may then have read otherwise.",
                        listing.name()
                    ));
                }
                self.under(listing)?
            }
        };
        let option = method.plan.variable(CATEGORY).map(|option| &method.plan.variables[option].choices[..]);
        let stated = root.get("options").and_then(|options| options.get(CATEGORY));
        let problem = match (option, category, stated) {
            (None, Some(category), _) => {
                Problem::new(Code::UnknownKey, format!("{} has no categories", quoted(name)), category.span)
                    .help("leave `category` out")
            }
            (Some(choices @ [_, _, ..]), None, None) => {
                Problem::new(Code::MissingKey, format!("{} needs the source's `category`", quoted(name)), span)
                    .help(format!("write {}", listed(choices.iter().map(|choice| quoted(&choice.label)), "or")))
            }
            (_, Some(category), Some(other)) if category.as_text() != other.as_text() => {
                Problem::new(Code::Conflict, "the category is given twice", other.span).help("keep one of the two")
            }
            (_, Some(category), None) => {
                *Arc::make_mut(&mut dataset.root).slot("options", category.span).slot(CATEGORY, category.span) =
                    category.clone();
                return Ok(method);
            }
            _ => return Ok(method),
        };
        Err(dataset.error(problem))
    }

    /// Under the regulation of this name, in its newest version unless the name has one.
    pub(crate) fn under_named(&self, name: &str) -> Result<Method, Error> {
        let listing = self.home.catalog.choose_regulation(MethodName::parse(name), None, Span::NOWHERE);
        self.under(listing.map_err(Error::request)?)
    }

    /// For a regulation by itself, every known version of the methods that it allows.
    pub(crate) fn allowed_versions(&self) -> Vec<String> {
        let versions = |word: &String| {
            let MethodName { id, version } = MethodName::parse(word);
            let mut all = self.home.catalog.versions(id, Span::NOWHERE).unwrap_or_default();
            all.retain(|listing| version.is_none_or(|version| listing.version.eq_ignore_ascii_case(version)));
            all.into_iter().map(Listing::name).collect::<Vec<_>>()
        };
        self.plan.spec.as_regulation().iter().flat_map(|regulation| &regulation.allowed).flat_map(versions).collect()
    }

    /// A regulation by itself, on the method of this name if that loads.
    pub(crate) fn on(&self, method: &str) -> Option<Result<Method, Error>> {
        let regulation = self.plan.spec.listing.clone().at(self.home.origin.clone());
        Some(self.neighbours().get(method).ok()?.under(&regulation))
    }

    /// Whatever a dataset of it may be read by: a method under each regulation, or a regulation on each of its methods.
    pub(crate) fn pairings(&self) -> Vec<Method> {
        match self.plan.spec.as_regulation() {
            Some(_) => self.allowed_versions().iter().filter_map(|method| self.on(method)?.ok()).collect(),
            None => self.home.catalog.regulations.iter().filter_map(|listing| self.under(listing).ok()).collect(),
        }
    }

    /// Each pair is compiled once.
    pub(crate) fn under(&self, regulation: &Listing) -> Result<Method, Error> {
        let mut known = self.home.regulated.lock().unwrap_or_else(std::sync::PoisonError::into_inner);
        let build = || {
            let mut plan = build_under(&self.home.origin, &regulation.origin, &self.home.catalog)?;
            let first_file = plan.spec.regulation.as_ref().map_or(0, |own| own.first_file);
            let origin = match plan.spec.is_compiled_in_from(first_file) {
                true => Provenance::BUNDLED,
                false => Spec::read(&regulation.origin, &self.home.catalog)
                    .map(|own| Provenance::of(&own))
                    .unwrap_or_default(),
            };
            plan.spec.regulation.iter_mut().for_each(|own| own.origin = origin.clone());
            plan.spec.provenance = self.plan.spec.provenance.clone();
            Ok(Arc::new(plan))
        };
        let plan = known.entry(regulation.name()).or_insert_with(build).clone()?;
        Ok(Method { plan, home: Arc::clone(&self.home) })
    }
}

fn build_under(method: &Origin, regulation: &Origin, catalog: &Catalog) -> Result<Plan, Error> {
    let spec = Spec::read_under(method, regulation, catalog, false)?;
    let is_allowed = spec.regulation.as_ref().is_some_and(|regulation| regulation.is_allowed);
    // A bundled one has no slip of its own, so it is the method that was changed.
    let plan = Plan::compile(spec).or_else(|error| match is_allowed && !matches!(regulation, Origin::Bundled(_)) {
        true => Err(error),
        false => Spec::read_under(method, regulation, catalog, true).and_then(Plan::compile),
    })?;
    // A limit that this method cannot judge is passed over, so a slip in one must be found on the regulation's own method.
    match (0..plan.standards.len()).all(|index| crate::dataset::limit_of_standard(&plan, index).is_ok()) {
        true => Ok(plan),
        false => Spec::read(regulation, catalog).and_then(checked).map(|_| plan),
    }
}
