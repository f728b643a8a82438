//! Two folders of specs: which specs they have, and each change told once for all that share it.

use std::path::Path;
use std::sync::Arc;

use indexmap::IndexSet;

use super::model::{Change, SpecId};
use crate::methods::{Method, Methods};
use crate::source::{Error, sha256};
use crate::spec::{Catalog, Listing};

/// A folder's specs over the known ones, as `--methods` would have them.
pub struct Folder {
    pub methods: Arc<Methods>,
    path: String,
    /// The names of those that it holds itself.
    own: Vec<String>,
}

fn listings(catalog: &Catalog) -> impl Iterator<Item = &Listing> {
    catalog.listings.iter().chain(&catalog.regulations)
}

impl Folder {
    pub fn read(path: &Path, known: &Methods) -> Result<Folder, Error> {
        let own = Catalog::of_folder(path)?;
        let names = listings(&own).map(Listing::name).collect();
        Ok(Folder { methods: Arc::new(known.overridden_by(own)), path: path.display().to_string(), own: names })
    }

    pub fn holds(&self, name: &str) -> bool {
        self.own.iter().any(|own| own == name)
    }

    fn get(&self, name: &str) -> Result<Option<Method>, Error> {
        let listing = listings(&self.methods.catalog).find(|listing| listing.name() == name);
        listing.map(|listing| self.methods.listed(listing)).transpose()
    }

    pub fn id<'h>(&self, hashes: impl Iterator<Item = &'h String>) -> SpecId {
        let (id, sha256) = (self.path.clone(), sha256(hashes.map(String::as_bytes)));
        SpecId {
            file: Some(id.clone()),
            id,
            version: String::new(),
            sha256,
            origin: None,
            provenance: Default::default(),
        }
    }
}

/// Of every spec that either side knows.
pub fn names([old, new]: &[Folder; 2]) -> IndexSet<String> {
    listings(&new.methods.catalog).chain(listings(&old.methods.catalog)).map(Listing::name).collect()
}

/// One spec as each side has it. A known spec that a folder does not hold need not load there, as a later regulation does
/// not on an earlier release's methods, unless that is the very difference between the two.
pub fn pair(sides: &[Folder; 2], name: &str) -> Result<[Option<Method>; 2], Error> {
    let found = sides.each_ref().map(|side| side.get(name));
    let is_moot = found.iter().all(Result::is_err) || sides.iter().any(|side| side.holds(name));
    let [old, new] = found;
    let settle = |found: Result<_, Error>, side: &Folder| {
        found.or_else(|error| if is_moot && !side.holds(name) { Ok(None) } else { Err(error) })
    };
    Ok([settle(old, &sides[0])?, settle(new, &sides[1])?])
}

/// Whether two specs have undergone the same change. Their citations may differ.
fn is_shared(one: &Change, other: &Change) -> bool {
    let has_same_details = || {
        let mut details = one.details.iter().zip(&other.details);
        details.all(|(a, b)| (a.key, &a.entry, &a.old, &a.new) == (b.key, &b.entry, &b.old, &b.new))
    };
    (&one.rule, one.kind, &one.was, one.details.len()) == (&other.rule, other.kind, &other.was, other.details.len())
        && has_same_details()
}

/// Adds a change to those told, or its version to the one that is the same. Returns it as told.
pub fn tell<'t>(told: &'t mut Vec<Change>, change: &Change, version: Option<&str>) -> &'t mut Change {
    let index = told.iter().position(|known| is_shared(known, change)).unwrap_or(told.len());
    if index == told.len() {
        told.push(change.clone());
    }
    let known = &mut told[index];
    add_new(&mut known.versions, version.map(String::from).as_slice());
    known.bears_on = known.bears_on.min(change.bears_on);
    // A direction is given only where it holds for every version.
    known.direction = known.direction.filter(|_| known.direction == change.direction);
    for (known, detail) in known.details.iter_mut().zip(&change.details) {
        known.direction = known.direction.filter(|_| known.direction == detail.direction);
    }
    if let (Some(known), Some(reach)) = (&mut known.reaches, &change.reaches) {
        add_new(&mut known.results, &reach.results);
        add_new(&mut known.checks, &reach.checks);
    }
    known
}

pub fn add_new(known: &mut Vec<String>, names: &[String]) {
    for name in names {
        if !known.contains(name) {
            known.push(name.clone());
        }
    }
}
