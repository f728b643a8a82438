//! `*` and `?` in the names of files, which Windows shells leave to the program. Every system gets the same rules.

use std::io::ErrorKind;
use std::path::{Component, Path, PathBuf};

use glob::{MatchOptions, Pattern};

use crate::source::{Code, Error, is_hidden};

/// The `?` in a prefix such as `\\?\C:` is none.
fn wild_name(step: Component<'_>) -> Option<&str> {
    let Component::Normal(name) = step else { return None };
    name.to_str().filter(|name| name.contains(['*', '?']))
}

/// A file that has such a name is only itself.
pub fn is_pattern(path: &Path) -> bool {
    path.components().any(|step| wild_name(step).is_some()) && path.symlink_metadata().is_err()
}

fn refusal(path: &Path, message: impl Into<String>) -> Error {
    Error::in_file(Code::Unreadable, &path.display().to_string(), message)
}

/// What a pattern matches, in the order of their names; at least one. Any other path is itself.
pub fn expand(path: &Path) -> Result<Vec<PathBuf>, Error> {
    if !is_pattern(path) {
        return Ok(vec![path.to_path_buf()]);
    }
    let mut found = vec![PathBuf::new()];
    for step in path.components() {
        let Some(name) = wild_name(step) else {
            found.iter_mut().for_each(|folder| folder.push(step));
            continue;
        };
        // Brackets are common in names, and are no wildcards on Windows.
        let pattern = Pattern::new(&name.replace('[', "[[]")).ok().filter(|_| !name.contains("**"));
        let pattern =
            pattern.ok_or_else(|| refusal(path, "`**` is no wildcard; name a folder to take all below it"))?;
        let takes_hidden = is_hidden(Path::new(name));
        found = found.iter().map(|folder| matches_in(folder, &pattern)).collect::<Result<Vec<_>, _>>()?.concat();
        found.retain(|path| takes_hidden || !is_hidden(path));
    }
    found.retain(|path| !path.symlink_metadata().is_err_and(|cause| is_absent(&cause)));
    if found.is_empty() { Err(refusal(path, "no file matches this name")) } else { Ok(found) }
}

fn is_absent(cause: &std::io::Error) -> bool {
    matches!(cause.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory)
}

fn matches_in(folder: &Path, pattern: &Pattern) -> Result<Vec<PathBuf>, Error> {
    let options = MatchOptions { case_sensitive: !cfg!(windows), ..MatchOptions::new() };
    let entries = std::fs::read_dir(Path::new(".").join(folder));
    let mut names: Vec<_> = match entries.and_then(|entries| entries.map(|entry| Ok(entry?.file_name())).collect()) {
        Ok(names) => names,
        Err(cause) if is_absent(&cause) => Vec::new(),
        Err(cause) => return Err(refusal(folder, format!("the folder cannot be read: {cause}"))),
    };
    names.retain(|name| pattern.matches_with(&name.to_string_lossy(), options));
    names.sort();
    Ok(names.iter().map(|name| folder.join(name)).collect())
}

pub fn expand_all(paths: &[impl AsRef<Path>]) -> Result<Vec<PathBuf>, Error> {
    Ok(paths.iter().map(|path| expand(path.as_ref())).collect::<Result<Vec<_>, _>>()?.concat())
}

pub fn expand_to_one(path: &Path) -> Result<PathBuf, Error> {
    match &expand(path)?[..] {
        [only] => Ok(only.clone()),
        several => Err(refusal(path, format!("{} files match this name, and the command takes one", several.len()))),
    }
}
