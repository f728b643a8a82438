//! Problems as they are found, and diagnostics as they are shown.

use std::fmt;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use schemars::JsonSchema;
use serde::Serialize;

use super::{Code, Location, Sources, Span, Unmapped, limits, printable, quoted, suggestion};

/// Characters of a long line shown on each side of a fault.
const CONTEXT: usize = 70;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub code: Code,
    pub message: String,
    pub span: Span,
    pub help: Option<String>,
}

impl Problem {
    pub fn new(code: Code, message: impl Into<String>, span: Span) -> Problem {
        Problem { code, message: message.into(), span, help: None }
    }

    /// `unknown fraction `2C``, with the nearest of the known names.
    pub fn unknown<'a>(what: &str, word: &str, span: Span, known: impl IntoIterator<Item = &'a str>) -> Problem {
        Problem::new(Code::UnknownName, format!("unknown {what} {}", quoted(word)), span)
            .help_if(suggestion(word, known))
    }

    /// A key that does not belong, with the nearest that does, or else how YAML came to take it for a key.
    pub fn unknown_key<'a>(key: &str, span: Span, known: impl IntoIterator<Item = &'a str>) -> Problem {
        let help = if key.contains(" {") || key.contains(" [{") {
            Some("a `:` is missing before the bracket".to_string())
        } else if key.starts_with("000") || key.matches(')').count() > key.matches('(').count() {
            Some("inside `{ }` a comma ends the value: quote a formula, and write `1000` for `1,000`".to_string())
        } else {
            suggestion(key, known)
        };
        Problem::new(Code::UnknownKey, format!("unknown key {}", quoted(key)), span).help_if(help)
    }

    pub fn help(self, help: impl Into<String>) -> Problem {
        self.help_if(Some(help.into()))
    }

    pub fn help_if(self, help: Option<String>) -> Problem {
        Problem { help: help.or(self.help), ..self }
    }
}

/// Collects all of a file's problems, so that they are reported at once.
#[derive(Clone, Debug, Default)]
pub struct Problems(Vec<Problem>);

impl Problems {
    pub fn add(&mut self, problem: Problem) {
        if !self.is_full() && !self.0.contains(&problem) {
            self.0.push(problem);
        }
    }

    /// The value, or `None` once its problem is recorded.
    pub fn keep<T>(&mut self, result: Result<T, Problem>) -> Option<T> {
        result.map_err(|problem| self.add(problem)).ok()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// No more will be reported, so there is no use in looking.
    pub fn is_full(&self) -> bool {
        self.0.len() >= limits::PROBLEMS
    }

    pub fn into_error(mut self, kind: ErrorKind, sources: &Sources) -> Error {
        self.0.sort_by_key(|problem| problem.span);
        Error { kind, diagnostics: self.0.into_iter().map(|problem| Diagnostic::new(problem, sources)).collect() }
    }

    pub fn finish(self, kind: ErrorKind, sources: &Sources) -> Result<(), Error> {
        if self.is_empty() { Ok(()) } else { Err(self.into_error(kind, sources)) }
    }
}

impl From<Problem> for Problems {
    fn from(problem: Problem) -> Problems {
        Problems(vec![problem])
    }
}

/// One fault in the input, with its place.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Diagnostic {
    /// A stable code, such as `unknown-key`.
    pub code: &'static str,
    /// What is wrong.
    pub message: String,
    /// The file, as it was named.
    pub file: Option<String>,
    /// The line or row, from 1.
    pub line: Option<usize>,
    /// The column, from 1.
    pub column: Option<usize>,
    /// What to do about it.
    pub help: Option<String>,
    /// The sheet of a workbook.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sheet: Option<String>,
    /// The cell of a table, such as `B3`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cell: Option<String>,
    /// Names in a laboratory's table that the dataset's `sample_map` must explain, and the choices for each.
    #[serde(skip_serializing_if = "Option::is_none")]
    unmapped: Option<Box<Unmapped>>,
    #[serde(skip)]
    excerpt: Option<Excerpt>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Excerpt {
    line: String,
    underlined: std::ops::Range<usize>,
    starts_the_line: bool,
}

impl Excerpt {
    fn of(span: Span, sources: &Sources) -> Option<Excerpt> {
        let source = sources.get(span.file)?;
        let (_, line_start) = source.line_of(span.start)?;
        let (before, from) = source.contents()[line_start..].split_at(span.start as usize - line_start);
        let from = from.split('\n').next()?;
        let (marked, after) =
            from.split_at(from.floor_char_boundary((span.end.saturating_sub(span.start) as usize).min(4 * CONTEXT)));
        let shown = &before[before.floor_char_boundary(before.len().saturating_sub(4 * CONTEXT))..];
        let starts_the_line = shown.len() == before.len();
        let [before, marked, after] =
            [shown, marked.trim_end(), &after[..after.floor_char_boundary(CONTEXT)]].map(printable);
        let underlined = before.len()..before.len() + marked.len();
        Some(Excerpt { line: [before, marked, after].concat(), underlined, starts_the_line })
    }
}

impl Diagnostic {
    pub(crate) fn new(problem: Problem, sources: &Sources) -> Diagnostic {
        let Problem { code, message, span, help } = problem;
        let (file, sheet, cell, line, column) = match sources.locate(span) {
            Some(Location { file, sheet, cell, line, column }) => (Some(file), sheet, cell, line, column),
            None => Default::default(),
        };
        Diagnostic {
            code: code.name(),
            message,
            file,
            line,
            column,
            help,
            sheet,
            cell,
            unmapped: None,
            excerpt: Excerpt::of(span, sources),
        }
    }

    /// With the place underlined, and with terminal colours if asked.
    pub(crate) fn render(&self, colour: bool) -> String {
        let place = self.file.clone().map(|file| {
            let line = self.line.filter(|_| self.excerpt.as_ref().is_none_or(|excerpt| !excerpt.starts_the_line));
            let location = Location { file, sheet: self.sheet.clone(), cell: self.cell.clone(), line, column: None };
            printable(&location.to_string()).into_owned()
        });
        let mut group = Group::with_title(Level::ERROR.primary_title(printable(&self.message)).id(self.code));
        if let Some(place) = &place
            && self.excerpt.as_ref().is_none_or(|excerpt| !excerpt.starts_the_line)
        {
            group = group.element(Origin::path(place));
        }
        if let (Some(excerpt), Some(line)) = (&self.excerpt, self.line) {
            let snippet = Snippet::source(&excerpt.line)
                .line_start(line)
                .path(place.as_deref().filter(|_| excerpt.starts_the_line));
            group = group.element(snippet.annotation(AnnotationKind::Primary.span(excerpt.underlined.clone())));
        }
        if let Some(help) = &self.help {
            group = group.element(Level::HELP.message(printable(help)));
        }
        let text = if colour { Renderer::styled() } else { Renderer::plain() }.render(&[group]);
        self.unmapped.iter().fold(text, |text, unmapped| format!("{text}\n\n{}", unmapped.to_yaml()))
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.render(false))
    }
}

/// What could not be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A file could not be read or written.
    File,
    /// A dataset or laboratory table is malformed, or does not fit its method.
    Dataset,
    /// A spec does not load.
    Spec,
    /// What was asked for does not exist: a method, a value, a place.
    Request,
}

/// Why something could not run: every fault that was found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    diagnostics: Vec<Diagnostic>,
}

impl Error {
    /// With other advice for some of its problems.
    pub(crate) fn with_help(mut self, help: impl Fn(&Diagnostic) -> Option<String>) -> Error {
        for diagnostic in &mut self.diagnostics {
            diagnostic.help = help(diagnostic).or(diagnostic.help.take());
        }
        self
    }

    /// What could not be used.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The faults, in the order of their places. There is at least one.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// The error object: `{"format": 1, "errors": [...]}`.
    pub fn to_json(&self) -> String {
        serde_json::json!({"format": 1, "errors": self.diagnostics}).to_string()
    }

    /// A fault in what was asked for, which has no file.
    pub(crate) fn request(problem: Problem) -> Error {
        Problems::from(problem).into_error(ErrorKind::Request, &Sources::default())
    }

    /// A fault of a whole file.
    pub(crate) fn in_file(code: Code, file: &str, message: impl Into<String>) -> Error {
        let mut diagnostic = Diagnostic::new(Problem::new(code, message, Span::NOWHERE), &Sources::default());
        diagnostic.file = Some(file.to_string());
        Error { kind: ErrorKind::File, diagnostics: vec![diagnostic] }
    }

    pub(crate) fn with_unmapped(mut self, unmapped: Unmapped) -> Error {
        if let Some(first) = self.diagnostics.first_mut() {
            first.unmapped = Some(Box::new(unmapped));
        }
        self
    }

    pub(crate) fn and(mut self, other: Error) -> Error {
        let fresh: Vec<Diagnostic> =
            other.diagnostics.into_iter().filter(|new| !self.diagnostics.contains(new)).collect();
        self.diagnostics.extend(fresh);
        self
    }

    pub(crate) fn render(&self, colour: bool) -> String {
        self.diagnostics.iter().map(|diagnostic| diagnostic.render(colour)).collect::<Vec<_>>().join("\n\n")
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.render(false))
    }
}

impl std::error::Error for Error {}
