//! Reading the files that commands name, and writing files whole or not at all.

use std::fs::{File, Metadata};
use std::io::Write;
use std::path::{Path, PathBuf};

use super::wildcards;
use crate::source::{Code, Error, files_below, read_file, read_limited};

pub const STANDARD_INPUT: &str = "-";

/// A file's name and bytes.
pub fn read(path: &Path) -> Result<(String, Vec<u8>), Error> {
    let name = path.display().to_string();
    let bytes = if name == STANDARD_INPUT { read_limited(&name, std::io::stdin().lock()) } else { read_file(path) }?;
    Ok((name, bytes))
}

/// The names and bytes of several files, with wildcards expanded.
pub fn read_all(paths: &[PathBuf]) -> Result<Vec<(String, Vec<u8>)>, Error> {
    wildcards::expand_all(paths)?.iter().map(|path| read(path)).collect()
}

/// In lower case.
pub fn extension(path: &Path) -> String {
    path.extension().map(|end| end.to_string_lossy().to_lowercase()).unwrap_or_default()
}

/// The datasets in a folder and below it, of which there must be one.
pub fn in_folder(folder: &Path, extensions: &[&str]) -> Result<Vec<PathBuf>, Error> {
    let files = files_below(folder, extensions)?;
    match files.is_empty() {
        true => Err(Error::in_file(Code::Unreadable, &folder.display().to_string(), "this folder holds no dataset")),
        false => Ok(files),
    }
}

/// Writes beside the file and then renames, and refuses to take the place of any of `inputs`.
pub fn write<'a>(path: &Path, bytes: &[u8], inputs: impl IntoIterator<Item = &'a Path>) -> Result<(), Error> {
    let refuse = |message: String| Error::in_file(Code::Unwritable, &path.display().to_string(), message);
    let real = path.canonicalize().ok();
    let mut inputs = inputs.into_iter().flat_map(|input| wildcards::expand(input).unwrap_or_default());
    if real.is_some() && inputs.any(|input| input.canonicalize().ok() == real) {
        return Err(refuse("this file is an input, and would be lost; choose another name".to_string()));
    }
    let target = real.as_deref().unwrap_or(path);
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    if !folder.is_dir() {
        return Err(refuse("its folder does not exist".to_string()));
    }
    let old = target.metadata().ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return Err(refuse("this is not an ordinary file".to_string()));
    } else if old.as_ref().is_some_and(|old| old.permissions().readonly()) {
        return Err(refuse("this file is read-only; choose another name, or make it writable".to_string()));
    }
    replace(target, folder, old.as_ref(), bytes).map_err(|cause| refuse(format!("the file cannot be written: {cause}")))
}

fn replace(target: &Path, folder: &Path, old: Option<&Metadata>, bytes: &[u8]) -> std::io::Result<()> {
    if old.is_some() {
        // A rename asks only the folder's leave. This asks the file's, and learns if another program holds it.
        File::options().write(true).open(target)?;
    }
    // Made as any new file is, so that it gets the usual permissions and not a temporary file's.
    let mut new = tempfile::Builder::new().prefix(".stackrules").make_in(folder, |path| File::create_new(path))?;
    old.map_or(Ok(()), |old| keep_access(old, new.as_file()))?;
    new.as_file_mut().write_all(bytes)?;
    new.as_file().sync_all()?;
    new.persist(target).map(drop).map_err(|failure| failure.error)
}

#[cfg(unix)]
fn keep_access(old: &Metadata, new: &File) -> std::io::Result<()> {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};
    const GROUP: u32 = 0o070;
    // Only root may give a file away. What the old group was allowed must not pass to another.
    let kept = fchown(new, Some(old.uid()), Some(old.gid())).or_else(|_| fchown(new, None, Some(old.gid())));
    let mode = if kept.is_ok() { old.mode() } else { old.mode() & !GROUP };
    let set = new.set_permissions(std::fs::Permissions::from_mode(mode & 0o777));
    // A disk that has no permissions may refuse to set them.
    if new.metadata()?.mode() & !old.mode() & 0o777 == 0 { Ok(()) } else { set }
}

#[cfg(not(unix))]
fn keep_access(old: &Metadata, new: &File) -> std::io::Result<()> {
    new.set_permissions(old.permissions())
}
