//! Two specs, or two folders of them, compared by meaning and by their effect on datasets.

mod binding;
mod causes;
mod changes;
mod compared;
mod counterparts;
mod direction;
mod effect;
mod example;
mod folders;
mod form;
mod judge;
mod model;
mod plan_rules;
mod regulations;
mod renames;
mod rule;
mod side;
mod translate;
mod trend;
mod write;

use std::fmt;
use std::path::Path;
use std::sync::Arc;

use self::compared::Compared;
use self::folders::{Folder, add_new, tell};
use self::judge::Judge;
pub(crate) use self::model::DiffFile;
use self::model::{Change, SpecChange, SpecChangeKind, SpecId};
pub(crate) use self::write::Layout;
use crate::dataset::Dataset;
use crate::import::with_table;
use crate::methods::{Method, Methods};
use crate::plan::Plan;
use crate::quantity::UnitSystem;
use crate::reference::page::Page;
use crate::source::{Code, Error, Problem, Span};
use crate::spec::Origin;

/// Two specs compared by meaning, and by their effect on datasets. It displays as `stackrules diff` prints it.
#[derive(Clone, Debug)]
pub struct Diff {
    file: DiffFile,
    /// The old and the new.
    judges: [Judge; 2],
    /// Each pair of plans that has been met. A dataset's regulation, or its method under one, makes another pair.
    pairs: Vec<Arc<Compared>>,
    /// How many more sets of inputs may be tried in the search for examples.
    trials: usize,
    /// That of every dataset's source, in place of its own.
    pub(crate) category: Option<String>,
}

impl Diff {
    /// Compares two methods, and holds each dataset against both, whichever method it names. Two regulations are each
    /// put on the dataset's own method.
    ///
    /// A dataset that only one of them can read is a finding. One that neither can read is an error.
    pub fn between(old: &Method, new: &Method, datasets: &[Dataset]) -> Result<Diff, Error> {
        let judges = [old, new].map(Judge::of);
        if std::mem::discriminant(&judges[0]) != std::mem::discriminant(&judges[1]) {
            let message =
                format!("of {} and {}, one is a method and one a regulation", old.plan.name(), new.plan.name());
            let problem = Problem::new(Code::Usage, message, Span::NOWHERE);
            return Err(Error::request(problem.help("compare two methods, or two regulations")));
        }
        let mut diff = Diff::new([old, new].map(|method| id_of(&method.plan)), judges);
        diff.add_specs([old, new], None)?;
        datasets.iter().try_for_each(|dataset| diff.add_with_tables(dataset, &[], None))?;
        Ok(diff)
    }

    /// Compares every spec of two folders, each read over the `known` ones. A change that several specs share is told
    /// once. Each dataset is held against the method that it names, as each folder has it.
    pub fn between_folders(known: &Methods, old: &Path, new: &Path, datasets: &[Dataset]) -> Result<Diff, Error> {
        let sides = [Folder::read(old, known)?, Folder::read(new, known)?];
        let mut specs = Vec::new();
        for name in folders::names(&sides) {
            specs.push((folders::pair(&sides, &name)?, name));
        }
        let ids = [0, 1].map(|side| {
            sides[side].id(specs.iter().filter_map(|(pair, _)| Some(&pair[side].as_ref()?.plan.spec.sha256)))
        });
        let mut diff = Diff::new(ids, sides.each_ref().map(|side| Judge::Folder(Arc::clone(&side.methods))));
        for (pair, name) in specs {
            let compared = match &pair {
                [Some(old), Some(new)] => diff.add_specs([old, new], Some(&name))?,
                _ => SpecChangeKind::Same,
            };
            let kind = match sides.each_ref().map(|side| side.holds(&name)) {
                [true, false] => SpecChangeKind::Removed,
                [false, true] => SpecChangeKind::Added,
                [false, false] if compared == SpecChangeKind::Same => continue,
                _ => compared,
            };
            diff.file.same_files &= kind == SpecChangeKind::Same;
            let origin = pair.each_ref().map(|method| method.as_ref().map(Method::origin)).into();
            let sha256 = pair.map(|method| Some(method?.plan.spec.sha256.clone())).into();
            diff.file.specs.push(SpecChange { name, kind, sha256, origin });
        }
        datasets.iter().try_for_each(|dataset| diff.add_with_tables(dataset, &[], None))?;
        Ok(diff)
    }

    /// Whether the meaning differs, or anything that is computed for one of the datasets. Wording and citations do not
    /// count.
    pub fn has_changes(&self) -> bool {
        let comes_or_goes = |spec: &SpecChange| matches!(spec.kind, SpecChangeKind::Added | SpecChangeKind::Removed);
        !self.file.changes.is_empty()
            || self.file.specs.iter().any(comes_or_goes)
            || self.file.datasets.iter().any(|effect| !effect.is_none())
    }

    /// What `stackrules diff --format json` prints, on one line.
    pub fn to_json(&self) -> String {
        crate::source::json(&self.file)
    }

    /// What `stackrules diff --format markdown` prints.
    pub fn to_markdown(&self) -> String {
        self.page().to_markdown()
    }

    pub(crate) fn file(&self) -> &DiffFile {
        &self.file
    }

    pub(crate) fn page(&self) -> Page {
        self.page_in(Layout { can_fold: true, all_wording: false })
    }

    pub(crate) fn page_in(&self, layout: Layout) -> Page {
        write::page(&self.file, layout)
    }

    fn new([old, new]: [SpecId; 2], judges: [Judge; 2]) -> Diff {
        let (specs, changes, wording, datasets) = Default::default();
        let unconfirmed = [None, None].into();
        let file = DiffFile { format: 1, old, new, same_files: true, unconfirmed, specs, changes, wording, datasets };
        Diff { file, judges, pairs: Vec::new(), trials: example::TRIALS, category: None }
    }

    fn compared(&mut self, plans: [&Arc<Plan>; 2]) -> Arc<Compared> {
        let known = self.pairs.iter().find(|pair| pair.is_of(plans)).cloned();
        known.unwrap_or_else(|| Arc::clone(self.pairs.push_mut(Arc::new(Compared::new(plans)))))
    }

    /// `version` is their name, if they are among the specs of two folders.
    fn add_specs(&mut self, sides: [&Method; 2], version: Option<&str>) -> Result<SpecChangeKind, Error> {
        let plans = sides.map(|side| &side.plan);
        self.file.same_files &=
            files_of(plans[0]).eq(files_of(plans[1])) && plans[0].spec.sha256 == plans[1].spec.sha256;
        if plans[0].spec.sha256 == plans[1].spec.sha256 {
            return Ok(SpecChangeKind::Same);
        }
        for (known, plan) in [&mut self.file.unconfirmed.old, &mut self.file.unconfirmed.new].into_iter().zip(plans) {
            if let rules @ [_, ..] = &plan_rules::unconfirmed(plan)[..] {
                add_new(known.get_or_insert_default(), rules);
            }
        }
        let (compared, is_own) = (self.compared(plans), regulations::owns(plans.map(|plan| &**plan)));
        let wording: Vec<&Change> = compared.wording.iter().filter(|change| is_own(change)).collect();
        wording.iter().for_each(|change| _ = tell(&mut self.file.wording, change, version));
        let mut told = compared.changes_where(|change| !change.is_respelt && is_own(change));
        self.add_changes(&compared, version, &told);
        for [old, new] in regulations::on_other_methods(sides)? {
            let (compared, is_own) = (self.compared([&old.plan, &new.plan]), regulations::owns([&old.plan, &new.plan]));
            let is_new = |change: &Change| !told.iter().any(|known| known.covers(change));
            let mut more = compared.changes_where(|change| !change.is_respelt && is_own(change) && is_new(change));
            more.iter_mut().for_each(|change| change.on = Some(new.plan.name()));
            self.add_changes(&compared, version, &more);
            told.append(&mut more);
        }
        Ok(match (told.len(), wording.len()) {
            (0, 0) => SpecChangeKind::Same,
            (0, _) => SpecChangeKind::Reworded,
            _ => SpecChangeKind::Changed,
        })
    }

    fn add_changes(&mut self, compared: &Compared, version: Option<&str>, changes: &[Change]) {
        for change in changes {
            let told = tell(&mut self.file.changes, change, version);
            if told.example.is_none() && example::is_due(change) {
                told.example = Some(example::find(compared, change, &mut self.trials));
            }
        }
        self.file.changes.sort_by_key(|change| change.bears_on);
    }

    /// Each spec reads the tables by its own names. One that cannot takes the other's reading, and reports what it does not know.
    pub(crate) fn add_with_tables(
        &mut self,
        dataset: &Dataset,
        tables: &[(String, Vec<u8>)],
        units: Option<UnitSystem>,
    ) -> Result<(), Error> {
        let prepare = |judge: &Judge, dataset: &Dataset| judge.prepare(dataset, self.category.as_deref());
        let merge = |judge: &Judge| {
            let (method, dataset) = prepare(judge, dataset)?;
            let with = |dataset, (name, bytes): &(String, Vec<u8>)| with_table(&dataset, &method.plan, name, bytes);
            tables.iter().try_fold(dataset, with).map(|dataset| (method.clone(), dataset))
        };
        let (merged, prepared) = match self.judges.each_ref().map(merge) {
            [Ok(old), Ok(new)] => (new.1.clone(), [Ok(old), Ok(new)]),
            [Ok((_, only)), Err(_)] | [Err(_), Ok((_, only))] => {
                let prepared = self.judges.each_ref().map(|judge| prepare(judge, &only));
                (only, prepared)
            }
            [Err(_), Err(error)] => return Err(error),
        };
        let outcomes = binding::outcomes(prepared)?;
        let mut effect = effect::of_outcomes(&merged, &outcomes);
        if let [Ok(old), Ok(new)] = &outcomes {
            let compared = self.compared([&old.test.plan, &new.test.plan]);
            effect::compare(&mut effect, &compared, [old, new], units);
            let version = matches!(self.judges[1], Judge::Folder(_)).then(|| new.plan().name());
            let is_cause = |rule: &String| effect.all_causes().any(|cause| cause == rule);
            let shown = compared.changes_where(|change| change.is_respelt && is_cause(&change.rule));
            self.add_changes(&compared, version.as_deref(), &shown);
        }
        self.file.datasets.push(effect);
        Ok(())
    }
}

impl fmt::Display for Diff {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.page_in(Layout::default()).to_text(false))
    }
}

fn id_of(plan: &Plan) -> SpecId {
    let (listing, origin) = (&plan.spec.listing, &plan.spec.listing.origin);
    let file = (!matches!(origin, Origin::Bundled(_) | Origin::Released(_))).then(|| origin.name());
    let (sha256, provenance) = (plan.spec.sha256.clone(), plan.spec.provenance.clone());
    let (id, version) = (listing.id.clone(), listing.version.clone());
    SpecId { id, version, sha256, file, origin: Some(provenance.origin), provenance }
}

/// Two paths to one file are the same.
fn files_of(plan: &Plan) -> impl Iterator<Item = std::path::PathBuf> {
    plan.spec.sources.iter().map(|source| std::fs::canonicalize(&source.name).unwrap_or_else(|_| (&source.name).into()))
}
