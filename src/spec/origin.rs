//! Where a spec's file is: in the binary, on disk, or only in memory.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use include_dir::{Dir, DirEntry, include_dir};

use super::release;
use crate::source::{Code, Error, Source, decode, read_file};

pub(super) static BUNDLED: Dir = include_dir!("$CARGO_MANIFEST_DIR/methods");
static RECORDINGS: Dir = include_dir!("$OUT_DIR/recordings");

/// `Dir::get_file` compares the path with that of every file.
fn file_in(folder: &'static Dir, path: &str) -> Option<&'static [u8]> {
    folder.entries().iter().find_map(|entry| {
        let own = entry.path().as_os_str().as_encoded_bytes();
        let rest = path.as_bytes().strip_prefix(own)?;
        match entry {
            DirEntry::Dir(inner) if rest.starts_with(b"/") => file_in(inner, path),
            DirEntry::File(file) if rest.is_empty() => Some(file.contents()),
            _ => None,
        }
    })
}

pub(super) const METHOD_FILE: &str = "method.yaml";
pub(super) const MODULE_FILE: &str = "module.yaml";
/// How far above a spec its tree's top is looked for.
pub(super) const TREE_DEPTH: usize = 3;

#[derive(Clone, Debug)]
pub enum Origin {
    /// A path within `methods/`, with forward slashes.
    Bundled(String),
    /// The same, as the first release had it.
    Released(String),
    Disk(PathBuf),
    /// It can name no other file.
    Memory(Arc<Source>),
}

impl Origin {
    pub fn from_bytes(name: &str, bytes: &[u8]) -> Result<Origin, Error> {
        Ok(Origin::Memory(Arc::new(Source::text(name, decode(name, bytes)?))))
    }

    pub(super) fn bundled(path: &str) -> Option<Origin> {
        file_in(&BUNDLED, path).map(|_| Origin::Bundled(path.to_string()))
    }

    pub(super) fn released(path: &str) -> Option<Origin> {
        release::had(path).then(|| Origin::Released(path.to_string()))
    }

    pub fn name(&self) -> String {
        match self {
            Origin::Bundled(path) => format!("methods/{path}"),
            Origin::Released(path) => format!("release-1/{path}"),
            Origin::Disk(path) => path.display().to_string(),
            Origin::Memory(source) => source.name.clone(),
        }
    }

    pub fn read(&self) -> Result<Arc<Source>, Error> {
        let name = self.name();
        let absent = || Error::in_file(Code::Unreadable, &name, "there is no such file");
        let text = match self {
            Origin::Bundled(path) => {
                let file = file_in(&BUNDLED, path).ok_or_else(absent)?;
                let mut source = Source::text(&name, decode(&name, file)?);
                source.recording = file_in(&RECORDINGS, path);
                return Ok(Arc::new(source));
            }
            Origin::Released(path) => decode(&name, &release::read(path).ok_or_else(absent)?)?,
            Origin::Disk(path) => decode(&name, &read_file(path)?)?,
            Origin::Memory(source) => return Ok(Arc::clone(source)),
        };
        Ok(Arc::new(Source::text(name, text)))
    }

    /// A file in the same folder, if this is in one and the name stays in it.
    pub(super) fn sibling(&self, name: &str) -> Option<Origin> {
        if name.contains(['/', '\\', ':']) {
            return None;
        }
        let beside = |path: &str| Some(format!("{}/{name}", path.rsplit_once('/')?.0));
        match self {
            Origin::Bundled(path) => beside(path).map(Origin::Bundled),
            Origin::Released(path) => beside(path).map(Origin::Released),
            Origin::Disk(path) => Some(Origin::Disk(path.with_file_name(name))),
            Origin::Memory(_) => None,
        }
    }

    /// A file of the tree that this one is in, so that a copy of `methods/` holds together.
    pub(super) fn in_same_tree(&self, steps: [&str; 3]) -> Option<Origin> {
        let Origin::Disk(path) = self else { return None };
        if steps.iter().any(|step| step.contains(['/', '\\', ':']) || *step == "..") {
            return None;
        }
        let up = |folder: &PathBuf| match folder.file_name() {
            Some(_) => folder.parent().map(Path::to_path_buf),
            None => Some(folder.join("..")),
        };
        let folders = std::iter::successors(path.parent().map(Path::to_path_buf), up).take(TREE_DEPTH);
        folders
            .map(|folder| steps.iter().fold(folder, |path, step| path.join(step)))
            .find(|path| path.is_file())
            .map(Origin::Disk)
    }
}
