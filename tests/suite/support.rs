//! Running the binary, and finding things in what it prints.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;
use walkdir::{DirEntry, WalkDir};

/// Holds text against `snapshots/NAME.snap`. The name may start with folders.
pub fn snapshot(name: &str, text: &str) {
    let (folder, name) = name.rsplit_once('/').unwrap_or(("", name));
    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path(root().join("snapshots").join(folder));
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    settings.bind(|| insta::assert_snapshot!(name, text));
}

/// Holds a generated file against what generates it now. With `UPDATE_GENERATED=1`, it rewrites the file.
pub fn assert_fresh(path: &str, wanted: &str) {
    if std::env::var_os("UPDATE_GENERATED").is_some() {
        std::fs::create_dir_all(root().join(path).parent().unwrap()).unwrap();
        std::fs::write(root().join(path), wanted).unwrap();
    }
    assert!(read(path) == wanted, "{path} is stale: run the tests with UPDATE_GENERATED=1");
}

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// A text file of the project.
pub fn read(path: &str) -> String {
    std::fs::read_to_string(root().join(path)).unwrap_or_else(|cause| panic!("{path}: {cause}")).replace("\r\n", "\n")
}

/// The files of a project's folder that have this ending, as paths from the project's top.
pub fn files_in(folder: &str, ending: &str) -> Vec<String> {
    paths(folder, 1, |entry| entry.depth() > 0 && entry.file_name().to_string_lossy().ends_with(ending))
}

/// A file of the project, or all the files below a folder.
pub fn files_below(path: &str) -> Vec<String> {
    paths(path, usize::MAX, |entry| entry.file_type().is_file())
}

fn paths(top: &str, depth: usize, is_wanted: impl Fn(&DirEntry) -> bool) -> Vec<String> {
    let entries = WalkDir::new(root().join(top)).max_depth(depth).sort_by_file_name().into_iter().map(Result::unwrap);
    let from_root = |entry: DirEntry| entry.path().strip_prefix(root()).unwrap().to_str().unwrap().replace('\\', "/");
    let paths: Vec<String> = entries.filter(is_wanted).map(from_root).collect();
    assert!(!paths.is_empty(), "{top} holds no such file");
    paths
}

pub struct Run {
    pub code: i32,
    pub out: String,
    pub err: String,
}

impl Run {
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.out)
            .unwrap_or_else(|cause| panic!("{cause}: exit {}\n{}\n{}", self.code, self.out, self.err))
    }

    #[track_caller]
    pub fn exits(self, code: i32) -> Run {
        assert_eq!(self.code, code, "{}\n{}", &self.out[..self.out.floor_char_boundary(4000)], self.err);
        self
    }
}

pub fn command(folder: &Path, arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_stackrules"));
    command.current_dir(folder).args(arguments).env_remove("CLICOLOR_FORCE").env_remove("COLUMNS");
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub fn run_with_input(folder: &Path, arguments: &[&str], input: &[u8]) -> Run {
    let mut child = command(folder, arguments).spawn().unwrap();
    let (mut pipe, input) = (child.stdin.take().unwrap(), input.to_vec());
    std::thread::spawn(move || pipe.write_all(&input));
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { code: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
}

/// Runs the binary at the project's top.
pub fn run(arguments: &[&str]) -> Run {
    run_with_input(root(), arguments, b"")
}

/// An empty folder that is taken away afterwards.
pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn new() -> Folder {
        Folder(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> &Folder {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), contents).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    /// Runs the binary in this folder.
    pub fn run(&self, arguments: &[&str]) -> Run {
        run_with_input(self.0.path(), arguments, b"")
    }
}

/// The text with one piece replaced, which must be there.
#[track_caller]
pub fn replaced(text: &str, old: &str, new: &str) -> String {
    assert!(text.contains(old), "{old:?} is not in the text");
    text.replacen(old, new, 1)
}

/// The item of a result's list that has this name or id, and just these indices.
pub fn find<'a>(result: &'a Value, list: &str, name: &str, at: &Value) -> Option<&'a Value> {
    let items = result[list].as_array().unwrap_or_else(|| panic!("no {list} in {result}"));
    items
        .iter()
        .find(|item| (item["name"] == name || item["id"] == name) && item.get("at").is_none_or(|found| found == at))
}
