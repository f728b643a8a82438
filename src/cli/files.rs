//! Reading the files that commands name, and writing files whole or not at all.

use std::io::Write;
use std::path::{Path, PathBuf};

use crate::source::{Code, Error, files_below, read_file, read_limited};

pub const STANDARD_INPUT: &str = "-";

/// A file's name and bytes.
pub fn read(path: &Path) -> Result<(String, Vec<u8>), Error> {
    let name = path.display().to_string();
    let bytes = if name == STANDARD_INPUT { read_limited(&name, std::io::stdin().lock()) } else { read_file(path) }?;
    Ok((name, bytes))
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
    if real.is_some() && inputs.into_iter().any(|input| input.canonicalize().ok() == real) {
        return Err(refuse("this file is an input, and would be lost; choose another name".to_string()));
    }
    let target = real.as_deref().unwrap_or(path);
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    if !folder.is_dir() {
        return Err(refuse("its folder does not exist".to_string()));
    } else if target.exists() && !target.is_file() {
        return Err(refuse("this is not an ordinary file".to_string()));
    }
    // Made as any new file is, so that it gets the usual permissions and not a temporary file's.
    let written = tempfile::Builder::new()
        .prefix(".stackrules")
        .make_in(folder, |path| std::fs::File::create_new(path))
        .and_then(|mut file| {
            file.write_all(bytes)?;
            file.as_file().sync_all()?;
            file.persist(target).map_err(|failure| failure.error)
        });
    written.map(drop).map_err(|cause| refuse(format!("the file cannot be written: {}", cause.kind())))
}
