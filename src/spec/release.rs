//! The releases of the bundled rules, and the frozen archive of the first.

use std::collections::BTreeMap;
use std::io::{Cursor, Read};
use std::sync::LazyLock;

use zip::ZipArchive;

use crate::document::Node;
use crate::source::{Code, Problem};

/// The release of the rules in `methods/`.
pub const RELEASE: u32 = 2;
pub const FIRST_RELEASE: u32 = 1;

static ARCHIVE: LazyLock<Option<ZipArchive<Cursor<&[u8]>>>> =
    LazyLock::new(|| ZipArchive::new(Cursor::new(&include_bytes!("../../releases/1.zip")[..])).ok());

/// The release that a head file was written against.
pub(super) fn of(head: &Node) -> Result<u32, Problem> {
    let Some(node) = head.get("release") else {
        // The first release had no regulations.
        return Ok(FIRST_RELEASE + u32::from(head.get("regulation").is_some()));
    };
    match node.as_text().and_then(|text| text.strip_suffix(".0").unwrap_or(text).parse().ok()) {
        Some(release @ 1..=RELEASE) => Ok(release),
        Some(later @ 1..) => {
            let message = format!("this file is written for release {later} of the bundled rules");
            Err(Problem::new(Code::UnsupportedFormat, message, node.span)
                .help(format!("this stackrules has release {RELEASE}; install a later one")))
        }
        _ => Err(node.wrong_shape("release", &format!("a whole number from 1 to {RELEASE}"))),
    }
}

/// Whether the first release's `methods/` had this file.
pub(super) fn had(path: &str) -> bool {
    ARCHIVE.as_ref().is_some_and(|archive| archive.index_for_name(path).is_some())
}

/// Whether it had any version of this method.
pub(super) fn had_method(id: &str) -> bool {
    paths().any(|path| path.split('/').next() == Some(id))
}

pub(super) fn read(path: &str) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    ARCHIVE.clone()?.by_name(path).ok()?.read_to_end(&mut bytes).ok()?;
    Some(bytes)
}

fn paths() -> impl Iterator<Item = String> {
    ARCHIVE.iter().flat_map(ZipArchive::file_names).flatten().map(String::from)
}

/// The files of a release's `methods/`, by path.
pub fn files_of_release(release: u32) -> BTreeMap<String, Vec<u8>> {
    if release == FIRST_RELEASE {
        return paths().filter_map(|path| read(&path).map(|bytes| (path, bytes))).collect();
    }
    let (mut files, mut folders) = (BTreeMap::new(), vec![&super::origin::BUNDLED]);
    while let Some(folder) = folders.pop() {
        files.extend(folder.files().map(|file| (file.path().to_string_lossy().into_owned(), file.contents().to_vec())));
        folders.extend(folder.dirs());
    }
    files
}
