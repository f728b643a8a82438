//! Many datasets, worked on by all cores and answered in the order given.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::mpsc::{Receiver, sync_channel};

use super::files::{self, STANDARD_INPUT};
use super::stream::Lines;
use crate::dataset::Dataset;
use crate::import;
use crate::source::{Code, Error};

const STREAM_EXTENSIONS: [&str; 2] = ["jsonl", "ndjson"];
/// Jobs in hand for each core. It bounds the memory that a stream takes.
const JOBS_PER_CORE: usize = 8;

pub enum Job {
    File(PathBuf),
    Bytes(String, Vec<u8>),
    Line(Arc<str>, usize, Vec<u8>),
    Failed(Error),
}

impl Job {
    /// What an answer calls it, should it not be read.
    pub fn name(&self) -> String {
        match self {
            Job::File(path) => path.display().to_string(),
            Job::Bytes(name, _) => name.clone(),
            Job::Line(file, number, _) => format!("{file}:{number}"),
            Job::Failed(error) => error.diagnostics().iter().find_map(|one| one.file.clone()).unwrap_or_default(),
        }
    }

    pub fn read(self, location: Option<&str>) -> Result<Vec<Dataset>, Error> {
        match self {
            Job::File(path) => files::read(&path).and_then(|(name, bytes)| import::read(&name, &bytes, location)),
            Job::Bytes(name, bytes) => import::read(&name, &bytes, location),
            Job::Line(file, number, line) => {
                import::read_line(&file, number, line.trim_ascii_end()).map(|dataset| vec![dataset])
            }
            Job::Failed(error) => Err(error),
        }
    }
}

pub fn is_stream_file(path: &Path) -> bool {
    STREAM_EXTENSIONS.contains(&&*files::extension(path))
}

/// The files named, with those of each folder and each wildcard in its place.
pub fn files_of(paths: &[PathBuf]) -> Vec<Result<PathBuf, Error>> {
    let extensions = [&import::EXTENSIONS[..], &STREAM_EXTENSIONS].concat();
    let expand = |path: PathBuf| match path.is_dir().then(|| files::in_folder(&path, &extensions)) {
        None => vec![Ok(path)],
        Some(Ok(files)) => files.into_iter().map(Ok).collect(),
        Some(Err(error)) => vec![Err(error)],
    };
    let matched = |path: &PathBuf| match super::wildcards::expand(path) {
        Ok(paths) => paths.into_iter().flat_map(expand).collect(),
        Err(error) => vec![Err(error)],
    };
    paths.iter().flat_map(matched).collect()
}

/// Hands over each job until `take` has had enough. With `lines_expected`, standard input is a stream unless it plainly is not.
pub fn jobs(
    files: Vec<Result<PathBuf, Error>>,
    lines_expected: bool,
    take: &mut dyn FnMut(Job) -> Option<()>,
) -> Option<()> {
    for file in files {
        match file {
            Err(error) => take(Job::Failed(error)),
            Ok(path) if path == Path::new(STANDARD_INPUT) => {
                // Where lines are expected, the caller may wait for one answer before it sends more.
                let is_document = |first: &[u8], rest: &mut Lines| {
                    let first = first.trim_ascii();
                    starts_a_document(first, lines_expected)
                        || if lines_expected {
                            may_start_a_document(first) && !rest.goes_on_with_json()
                        } else {
                            rest.is_at_end()
                        }
                };
                lines(STANDARD_INPUT, Lines::new(STANDARD_INPUT, std::io::stdin()), &is_document, take)
            }
            Ok(path) => match is_stream_file(&path).then(|| std::fs::File::open(&path)) {
                Some(Ok(file)) => lines(
                    &path.display().to_string(),
                    Lines::new(&path.display().to_string(), file),
                    &|_, _| false,
                    take,
                ),
                _ => take(Job::File(path)),
            },
        }?;
    }
    Some(())
}

fn starts_a_document(line: &[u8], lines_expected: bool) -> bool {
    const STARTS: [&[u8]; 6] = [b"#", b"---", b"format:", b"method:", b"<", b"%YAML"];
    line == b"{"
        || import::sheet::is_workbook(line)
        || STARTS.iter().any(|start| line.starts_with(start))
        || !(lines_expected || line.starts_with(b"{") && line.ends_with(b"}"))
}

/// A row of a table or a key of YAML, unless it is only a stream's bad first line. The next line tells.
fn may_start_a_document(line: &[u8]) -> bool {
    let is_mark = |&byte: &u8| matches!(byte, b':' | b'=') || import::sheet::DELIMITERS.contains(&char::from(byte));
    let key = line.strip_prefix(b"{").unwrap_or(line).trim_ascii_start();
    let is_json = line.starts_with(b"[") || line.starts_with(b"{") && !key.first().is_some_and(u8::is_ascii_alphabetic);
    !is_json && line.iter().any(is_mark)
}

fn lines(
    name: &str,
    mut lines: Lines,
    is_document: &dyn Fn(&[u8], &mut Lines) -> bool,
    take: &mut dyn FnMut(Job) -> Option<()>,
) -> Option<()> {
    let (file, mut is_first) = (Arc::<str>::from(name), true);
    loop {
        match lines.next_line() {
            Ok(Some(line)) if is_first && is_document(&line.1, &mut lines) => {
                return take(
                    lines.into_document().map_or_else(Job::Failed, |bytes| Job::Bytes(name.to_string(), bytes)),
                );
            }
            Ok(Some((number, line))) => take(Job::Line(Arc::clone(&file), number, line))?,
            Ok(None) if is_first => {
                return take(Job::Failed(Error::in_file(Code::Unreadable, name, "there is no dataset in it")));
            }
            Ok(None) => return Some(()),
            Err(error) => return take(Job::Failed(error)),
        }
        if std::mem::take(&mut is_first) {
            lines.forget_bytes();
        }
    }
}

/// What `work` makes of each job, in order, each as soon as it is ready. Dropping the iterator ends the work.
pub fn in_order<T: Send + 'static>(
    files: Vec<Result<PathBuf, Error>>,
    lines_expected: bool,
    work: impl Fn(Job) -> T + Send + Sync + 'static,
) -> impl Iterator<Item = T> {
    let (queue, answers) = sync_channel::<Receiver<T>>(JOBS_PER_CORE * rayon::current_num_threads());
    let work = Arc::new(work);
    std::thread::spawn(move || {
        jobs(files, lines_expected, &mut |job| {
            let ((answer, answered), work) = (sync_channel(1), Arc::clone(&work));
            queue.send(answered).ok()?;
            rayon::spawn_fifo(move || drop(answer.send(work(job))));
            Some(())
        })
    });
    answers.into_iter().filter_map(|answered| answered.recv().ok())
}
