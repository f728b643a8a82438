//! The modules and specs that lie with a spec's file, which it builds on in place of the known ones.

use std::path::{Path, PathBuf};

use super::origin::{METHOD_FILE, MODULE_FILE, TREE_DEPTH};
use super::{Catalog, Listing, MethodName, Origin, Spec};
use crate::document::{Node, parse_yaml_source};
use crate::source::{Error, files_below};

const EXTENSIONS: [&str; 3] = ["yaml", "yml", "json"];

/// By name. A folder that cannot be read, as that of a pipe, holds nothing.
fn entries(folder: &Path) -> Vec<PathBuf> {
    let listing = std::fs::read_dir(if folder.as_os_str().is_empty() { Path::new(".") } else { folder });
    let names = listing.into_iter().flatten().flatten().map(|entry| entry.file_name());
    let mut paths: Vec<PathBuf> =
        names.filter(|name| !name.to_string_lossy().starts_with('.')).map(|name| folder.join(name)).collect();
    paths.sort();
    paths
}

fn loose_files(folder: &Path) -> impl Iterator<Item = PathBuf> {
    let is_spec = |path: &PathBuf| path.extension().is_some_and(|end| EXTENSIONS.iter().any(|known| end == *known));
    entries(folder).into_iter().filter(is_spec).filter(|path| path.is_file())
}

/// The nearest folder that has modules in `shared/`; or else that which has the spec as `ID/VERSION/method.yaml` or
/// below `regulations/`; or else the spec's own.
fn top_of(head: &Path) -> PathBuf {
    let up = |folder: &PathBuf| match folder.file_name() {
        Some(_) => folder.parent().map(Path::to_path_buf),
        None => Some(folder.join("..")),
    };
    let folders: Vec<PathBuf> =
        std::iter::successors(head.parent().map(Path::to_path_buf), up).take(TREE_DEPTH).collect();
    let has_modules =
        |folder: &&PathBuf| entries(&folder.join("shared")).iter().any(|one| one.join(MODULE_FILE).is_file());
    let is_laid_out =
        is_in_its_place(head) || head.ancestors().nth(2).is_some_and(|above| above.ends_with("regulations"));
    let laid_out = if is_laid_out { folders.last() } else { folders.first() };
    folders.iter().find(has_modules).or(laid_out).cloned().unwrap_or_default()
}

fn root_of(file: &Path) -> Option<Node> {
    parse_yaml_source(&*Origin::Disk(file.to_path_buf()).read().ok()?, 0).ok()
}

fn is_in_its_place(head: &Path) -> bool {
    let version = || Some(root_of(head)?.get("version")?.as_text()?.to_string());
    head.ends_with(METHOD_FILE)
        && version().is_some_and(|version| head.ends_with(Path::new(&version).join(METHOD_FILE)))
}

/// A working copy that extends the version whose name it has cannot stand in for that version.
fn extends_itself(listing: &Listing) -> bool {
    let Origin::Disk(file) = &listing.origin else { return false };
    root_of(file)
        .as_ref()
        .and_then(|root| root.get("extends")?.as_text())
        .map(MethodName::parse)
        .is_some_and(|name| name.is_same_method(&listing.id) && name.version == Some(&listing.version))
}

impl Catalog {
    /// A notice, if the spec in this file would be another with the modules and specs that lie with it.
    pub fn notice_of_unused_neighbours(&self, origin: &Origin) -> Option<String> {
        // A pipe can be read only once.
        let Origin::Disk(head) = origin else { return None };
        let used = head.is_file().then(|| Spec::read(origin, self).ok())?.filter(|spec| spec.layers.len() > 1)?;
        let with_them = Catalog::around(head).and_then(|own| Spec::read(origin, &self.clone().overridden_by(own)));
        let top = Some(top_of(head)).filter(|top| !top.as_os_str().is_empty()).unwrap_or_else(|| ".".into());
        let (name, top) = (origin.name(), top.display());
        let is_new = |text: &str| used.sources.iter().all(|source| source.contents() != text);
        let unused = match &with_them {
            Ok(spec) if spec.sha256 == used.sha256 => return None,
            Ok(spec) => spec.sources.iter().find(|source| is_new(source.contents())).map(|source| &source.name),
            Err(error) => error.diagnostics().iter().find_map(|diagnostic| diagnostic.file.as_ref()),
        };
        let such_as = unused.map(|file| format!(", such as {file}")).unwrap_or_default();
        Some(format!("{name} is read without files that lie with it{such_as}. To apply them, add --methods {top}"))
    }

    /// What `--methods` would find in the folder of this head file. That may be any folder, so only the places of a tree
    /// of specs are searched, and another spec that is broken or has a namesake is passed over.
    pub fn around(head: &Path) -> Result<Catalog, Error> {
        let top = top_of(head);
        let below = |name: &str| Some(top.join(name)).filter(|folder| folder.is_dir());
        let (folders, own) = (entries(&top), head.parent().filter(|own| *own != top));
        let mut others: Vec<PathBuf> = loose_files(&top).chain(own.into_iter().flat_map(loose_files)).collect();
        others.extend(
            folders
                .iter()
                .flat_map(|folder| entries(folder))
                .map(|folder| folder.join(METHOD_FILE))
                .filter(|head| is_in_its_place(head)),
        );
        others.extend(folders.iter().map(|folder| folder.join(MODULE_FILE)).filter(|head| head.is_file()));
        others
            .extend(below("regulations").and_then(|folder| files_below(&folder, &EXTENSIONS).ok()).unwrap_or_default());
        others.sort();
        others.dedup();
        let mut found = Catalog::default();
        for one in others.into_iter().filter_map(|file| Catalog::of(vec![Origin::Disk(file)]).ok()) {
            found.listings.extend(one.listings);
            found.regulations.extend(one.regulations);
            found.modules.extend(one.modules);
        }
        for listings in [&mut found.listings, &mut found.regulations] {
            listings.retain(|listing| !extends_itself(listing));
            let names: Vec<String> = listings.iter().map(|listing| listing.name().to_lowercase()).collect();
            listings.retain(|listing| names.iter().filter(|name| **name == listing.name().to_lowercase()).count() == 1);
        }
        // An edit in these must never be missed, so one that cannot be read is an error.
        let shared = entries(&top.join("shared"))
            .into_iter()
            .map(|folder| folder.join(MODULE_FILE))
            .filter(|head| head.is_file());
        let shared = Catalog::of(shared.chain(loose_files(&top.join("shared"))).map(Origin::Disk).collect())?;
        Ok(found.overridden_by(shared))
    }
}
