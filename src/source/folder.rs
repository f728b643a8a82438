//! Finding the files in a folder.

use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use super::{Code, Error, limits};

/// A hidden file, or one of Excel's locks.
pub fn is_hidden(path: &Path) -> bool {
    path.file_name().is_some_and(|name| [".", "~$"].iter().any(|mark| name.to_string_lossy().starts_with(mark)))
}

/// The files in a folder and below it that have one of these endings, by name. Hidden files and Excel's locks are none.
pub fn files_below(folder: &Path, extensions: &[&str]) -> Result<Vec<PathBuf>, Error> {
    let refuse = |path: &Path, message: String| Error::in_file(Code::Unreadable, &path.display().to_string(), message);
    let unreadable = |path: &Path, cause: &std::io::Error| refuse(path, format!("the folder cannot be read: {cause}"));
    // The walk would take a file for a folder of one.
    std::fs::read_dir(folder).map_err(|cause| unreadable(folder, &cause))?;
    let walk = WalkDir::new(folder).follow_links(true).sort_by_file_name().into_iter();
    let mut files = Vec::new();
    for entry in walk.filter_entry(|entry| entry.depth() == 0 || !is_hidden(entry.path())) {
        let path = match entry {
            Ok(entry) if !entry.file_type().is_dir() => entry.into_path(),
            Ok(entry) if entry.depth() > limits::FOLDER_DEPTH => {
                let message = format!("folders are nested deeper than the limit of {}", limits::FOLDER_DEPTH);
                return Err(refuse(entry.path(), message));
            }
            Ok(_) => continue,
            Err(error) => match (error.path(), error.io_error()) {
                // A link that leads back to a folder that is being read.
                (_, None) => continue,
                // A link that leads nowhere is a file that cannot be read, for whoever wants it to say.
                (Some(path), _) if path.is_symlink() && !path.exists() => path.to_path_buf(),
                (path, Some(cause)) => return Err(unreadable(path.unwrap_or(folder), cause)),
            },
        };
        let is_wanted =
            path.extension().is_some_and(|end| extensions.iter().any(|known| end.eq_ignore_ascii_case(known)));
        files.extend((is_wanted && !is_hidden(&path)).then_some(path));
    }
    Ok(files)
}
