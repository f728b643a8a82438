//! `stackrules check`

use std::io::IsTerminal;
use std::path::{Path, PathBuf};

use clap::Args;
use indicatif::{ProgressBar, ProgressStyle};

use super::batch::{self, Job};
use super::context::{COULD_NOT_RUN, Context, Format, diagnose, remark, unless_closed};
use super::data::{DataOptions, DataReader};
use super::files::STANDARD_INPUT;
use super::wildcards::is_pattern;
use crate::outcome::{Outcome, ResultOptions, Status, Verdict};
use crate::report::{TextOptions, overview, sarif, text};
use crate::source::{Error, plural, pretty_json};

const EXAMPLES: &str = "Examples:
  stackrules check unit-2.yaml --units english
  stackrules check field.xlsx --with laboratory.csv
  stackrules check export.xml --location \"Furnace A\"
  stackrules check tests --format jsonl > results.jsonl
  stackrules check tests --format csv > verdicts.csv";

/// Exit codes, each before those that it outranks.
const GRAVEST_FIRST: [u8; 4] = [COULD_NOT_RUN, 1, 3, 0];

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Files, folders, .jsonl streams, or - for standard input
    #[arg(required = true, value_name = "DATASET")]
    datasets: Vec<PathBuf>,
    #[command(flatten)]
    data: DataOptions,
    /// Exit 1 for a qualified test, and 3 for any undetermined check
    #[arg(long)]
    strict: bool,
    /// List the criteria that passed, have no record or did not apply, and every result by run
    #[arg(long)]
    all: bool,
    /// Only the verdict, counts, findings, limits, reported values, means and notices
    #[arg(long, conflicts_with = "all")]
    brief: bool,
}

struct Checker {
    reader: DataReader,
    format: Format,
    text: TextOptions,
    strict: bool,
}

/// What came of one dataset.
struct Answer {
    printed: String,
    /// For a SARIF log.
    items: Vec<sarif::Item>,
    /// For standard error.
    error: Option<Error>,
    exit_code: u8,
    verdict: Option<Verdict>,
    is_provisional: bool,
    undetermined: usize,
    exceeds_a_limit: bool,
    misreports: bool,
}

impl Checker {
    fn answers(&self, job: Job) -> Vec<Answer> {
        let name = job.name();
        match job.read(self.reader.location.as_deref()) {
            Ok(datasets) => datasets
                .iter()
                .map(|dataset| {
                    self.reader
                        .check(dataset)
                        .map_or_else(|error| self.refusal(dataset.name(), error), |outcome| self.answer(&outcome))
                })
                .collect(),
            Err(error) => vec![self.refusal(&name, error)],
        }
    }

    fn answer(&self, outcome: &Outcome) -> Answer {
        let result = || outcome.result_with(ResultOptions { brief: self.text.brief, strict: self.strict });
        Answer {
            printed: match self.format {
                Format::Jsonl => result().to_line() + "\n",
                Format::Json => pretty_json(&result()),
                Format::Csv => overview::row(outcome, self.strict),
                Format::Sarif => String::new(),
                Format::Text | Format::Markdown => text(outcome, self.text),
            },
            items: if self.format == Format::Sarif { sarif::of_outcome(outcome) } else { Vec::new() },
            error: None,
            exit_code: outcome.exit_code(self.strict),
            verdict: Some(outcome.verdict()),
            is_provisional: outcome.is_provisional(),
            undetermined: outcome.tally().undetermined,
            exceeds_a_limit: outcome.limits.iter().any(|limit| limit.status == Status::Fail),
            misreports: outcome.reported.iter().any(|reported| reported.status == Status::Fail),
        }
    }

    fn refusal(&self, name: &str, error: Error) -> Answer {
        let items = if self.format == Format::Sarif { sarif::of_diagnostics(error.diagnostics()) } else { Vec::new() };
        let (printed, error) = match self.format {
            Format::Jsonl => (error.to_json() + "\n", None),
            Format::Json => (error.to_json(), None),
            Format::Csv => (overview::refusal(name, &error), Some(error)),
            _ => (String::new(), Some(error)),
        };
        Answer {
            printed,
            items,
            error,
            exit_code: COULD_NOT_RUN,
            verdict: None,
            is_provisional: false,
            undetermined: 0,
            exceeds_a_limit: false,
            misreports: false,
        }
    }
}

pub fn run(arguments: Arguments, context: &Context) -> Result<u8, Error> {
    context.require_format([Format::Jsonl, Format::Csv, Format::Sarif])?;
    let text = TextOptions { units: context.units, colour: context.colour, all: arguments.all, brief: arguments.brief };
    let checker =
        Checker { reader: arguments.data.reader(context)?, format: context.format, text, strict: arguments.strict };
    if matches!(context.format, Format::Csv | Format::Sarif) {
        checker.reader.remark_on_specs();
    }
    let is_stream = |path: &Path| batch::is_stream_file(path) || path == Path::new(STANDARD_INPUT);
    let is_list = arguments.datasets.len() > 1
        || arguments.datasets.iter().any(|path| path.is_dir() || batch::is_stream_file(path) || is_pattern(path));
    let files = batch::files_of(&arguments.datasets);
    match &files[..] {
        [Ok(path)] if !is_stream(path) => {
            print_all(checker.answers(Job::File(path.clone())).into_iter(), is_list, &ProgressBar::hidden(), context)
        }
        _ => {
            let progress = progress_bar((!files.iter().flatten().any(|path| is_stream(path))).then_some(files.len()));
            let answers = batch::in_order(files, context.format == Format::Jsonl, move |job| checker.answers(job));
            print_all(answers.inspect(|_| progress.inc(1)).flatten(), is_list, &progress, context)
        }
    }
}

/// It is drawn only on a terminal.
fn progress_bar(length: Option<usize>) -> ProgressBar {
    let (bar, template) = match length {
        Some(length) => (ProgressBar::new(length as u64), "{bar:40} {pos} of {len} files, {eta} to go"),
        None => (ProgressBar::no_length(), "{spinner} {human_pos} checked in {elapsed}"),
    };
    bar.with_style(ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar()))
}

/// Under `--format json`, several answers make an array, and so does one from what could have held several.
fn print_all(
    answers: impl Iterator<Item = Answer>,
    is_list: bool,
    progress: &ProgressBar,
    context: &Context,
) -> Result<u8, Error> {
    let (mut answers, mut summary, mut is_array) = (answers.peekable(), Summary::default(), false);
    let shares_the_terminal = !progress.is_hidden() && std::io::stdout().is_terminal();
    let mut log = sarif::Log::default();
    match context.format {
        Format::Csv => context.print(&overview::header())?,
        Format::Sarif => context.print(sarif::Log::START)?,
        _ => {}
    }
    while let Some(mut answer) = answers.next() {
        answer.printed.push_str(&log.add(std::mem::take(&mut answer.items)));
        let mut around = ("", "");
        if context.format == Format::Json {
            let is_last = answers.peek().is_none();
            is_array |= is_list || !is_last;
            around = (
                if is_array && summary.count == 0 { "[\n" } else { "" },
                if !is_last {
                    ",\n"
                } else if is_array {
                    "\n]\n"
                } else {
                    "\n"
                },
            );
        } else if context.format == Format::Text && summary.count > 0 && answer.error.is_none() {
            around.0 = "\n";
        }
        summary.add(&answer);
        answer.error.iter().for_each(|error| progress.suspend(|| diagnose(error)));
        let print = || {
            [around.0, &answer.printed, around.1]
                .into_iter()
                .filter(|part| !part.is_empty())
                .try_for_each(|part| context.try_print(part.as_bytes()))
        };
        if let Err(cause) = if shares_the_terminal { progress.suspend(print) } else { print() } {
            progress.finish_and_clear();
            return unless_closed(cause).map(|()| summary.exit_code);
        }
    }
    progress.finish_and_clear();
    if summary.count > 1 && context.format == Format::Text {
        let mut screen = context.screen();
        screen.end_line();
        screen.plain(&summary.in_words()).end_line();
        context.print(&screen.finish())?;
    } else if context.format == Format::Sarif {
        context.print(&log.end())?;
    }
    if summary.count > 1
        && std::io::stderr().is_terminal()
        && !(context.format == Format::Text && std::io::stdout().is_terminal())
    {
        remark(&summary.in_words());
    }
    Ok(summary.exit_code)
}

#[derive(Default)]
struct Summary {
    count: usize,
    exit_code: u8,
    by_verdict: [usize; 4],
    refused: usize,
    provisional: usize,
    undetermined: usize,
    exceeding: usize,
    misreporting: usize,
}

impl Summary {
    fn add(&mut self, answer: &Answer) {
        self.count += 1;
        self.exit_code = GRAVEST_FIRST
            .into_iter()
            .find(|code| [self.exit_code, answer.exit_code].contains(code))
            .unwrap_or(COULD_NOT_RUN);
        *answer.verdict.map_or(&mut self.refused, |verdict| &mut self.by_verdict[verdict as usize]) += 1;
        self.provisional += usize::from(answer.is_provisional);
        self.undetermined += answer.undetermined;
        self.exceeding += usize::from(answer.exceeds_a_limit);
        self.misreporting += usize::from(answer.misreports);
    }

    fn in_words(&self) -> String {
        let verdicts = [Verdict::Valid, Verdict::Qualified, Verdict::Incomplete, Verdict::Invalid]
            .map(|verdict| (self.by_verdict[verdict as usize], verdict.name()));
        let others = [
            (self.refused, "not checked"),
            (self.provisional, "usable only as far as recorded"),
            (self.exceeding, "over a limit"),
            (self.misreporting, "with a wrong reported value"),
        ];
        let parts: Vec<String> = verdicts
            .into_iter()
            .chain(others)
            .filter(|(count, _)| *count > 0)
            .map(|(count, words)| format!("{count} {words}"))
            .collect();
        format!(
            "{} datasets: {}; {} undetermined.",
            self.count,
            parts.join(", "),
            plural(self.undetermined, "criterion", "criteria")
        )
    }
}
