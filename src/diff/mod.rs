//! Two specs compared by meaning, and by their effect on datasets.

mod binding;
mod causes;
mod changes;
mod direction;
mod effect;
mod facets;
mod form;
mod model;
mod renames;
mod rule;
mod translate;
mod trend;
mod write;
mod write_effects;

use std::fmt;

pub(crate) use self::model::DiffFile;
use self::model::SpecId;
use self::translate::{Keys, Renames};
use crate::dataset::Dataset;
use crate::import::with_table;
use crate::methods::Method;
use crate::quantity::UnitSystem;
use crate::source::Error;
use crate::spec::Origin;

/// Two specs compared by meaning, and by their effect on datasets. It displays as `stackrules diff` prints it.
#[derive(Clone, Debug)]
pub struct Diff {
    file: DiffFile,
    /// The old and the new.
    methods: [Method; 2],
    renames: Renames,
}

impl Diff {
    /// Compares two methods, and holds each dataset against both, whichever method it names.
    ///
    /// A dataset that only one of them can read is a finding. One that neither can read is an error.
    pub fn between(old: &Method, new: &Method, datasets: &[Dataset]) -> Result<Diff, Error> {
        let new_rules = facets::rules(&Keys { plan: &new.plan, renames: &Renames::new() });
        let (renames, old_rules) = renames::find(&old.plan, &new_rules);
        let (changes, wording) = changes::Comparison::new(&old_rules, &new_rules).changes();
        let file = DiffFile { format: 1, old: id_of(old), new: id_of(new), changes, wording, datasets: Vec::new() };
        let mut diff = Diff { file, methods: [old.clone(), new.clone()], renames };
        datasets.iter().try_for_each(|dataset| diff.add_dataset([dataset; 2], None))?;
        Ok(diff)
    }

    /// Whether the meaning differs. Wording and citations do not count.
    pub fn has_changes(&self) -> bool {
        !self.file.changes.is_empty()
    }

    /// What `stackrules diff --format json` prints, on one line.
    pub fn to_json(&self) -> String {
        crate::source::json(&self.file)
    }

    /// What `stackrules diff --format markdown` prints.
    pub fn to_markdown(&self) -> String {
        self.page().to_markdown()
    }

    pub(crate) fn to_text(&self, colour: bool) -> String {
        self.page().to_text(colour)
    }

    pub(crate) fn file(&self) -> &DiffFile {
        &self.file
    }

    pub(crate) fn page(&self) -> crate::reference::page::Page {
        write::page(&self.file)
    }

    /// Each spec reads the tables by its own names. One that cannot takes the other's reading, and reports what it does not know.
    pub(crate) fn add_with_tables(
        &mut self,
        dataset: &Dataset,
        tables: &[(String, Vec<u8>)],
        units: Option<UnitSystem>,
    ) -> Result<(), Error> {
        let merge = |method: &Method| {
            tables
                .iter()
                .try_fold(dataset.clone(), |dataset, (name, bytes)| with_table(&dataset, &method.plan, name, bytes))
        };
        match self.methods.each_ref().map(merge) {
            [Ok(old), Ok(new)] => self.add_dataset([&old, &new], units),
            [Ok(only), Err(_)] | [Err(_), Ok(only)] => self.add_dataset([&only; 2], units),
            [Err(_), Err(error)] => Err(error),
        }
    }

    /// One test as each spec is to read it.
    fn add_dataset(&mut self, datasets: [&Dataset; 2], units: Option<UnitSystem>) -> Result<(), Error> {
        let effect = effect::of(self, datasets, units)?;
        self.file.datasets.push(effect);
        Ok(())
    }
}

impl fmt::Display for Diff {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.to_text(false))
    }
}

fn id_of(method: &Method) -> SpecId {
    let (spec, origin) = (&method.plan.spec, &method.plan.spec.listing.origin);
    let file = (!matches!(origin, Origin::Bundled(_) | Origin::Released(_))).then(|| origin.name());
    SpecId { id: method.id().to_string(), version: method.version().to_string(), sha256: spec.sha256.clone(), file }
}
