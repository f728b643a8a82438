//! Writing datasets: an empty one to fill in, and a filled one in another format.

mod contents;
mod csv;
mod fields;
mod fingerprint;
mod form;
mod layout;
mod needs;
mod text;
#[cfg(feature = "server")]
mod wanted;
mod workbook;
mod yaml_template;

use self::contents::Contents;
use self::fingerprint::Fingerprint;
use self::form::Form;
#[cfg(feature = "server")]
pub use self::wanted::wanted;
use crate::dataset::Dataset;
use crate::document::Node;
use crate::methods::{Methods, Override};
use crate::plan::Plan;
use crate::quantity::UnitSystem;
use crate::source::{Code, Error, Problem, Span, quoted};

pub const DEFAULT_RUNS: usize = 3;
const MAX_RUNS: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileKind {
    Yaml,
    Json,
    Csv,
    Workbook,
}

fn refusal(code: Code, message: String) -> Error {
    Error::request(Problem::new(code, message, Span::NOWHERE))
}

impl FileKind {
    /// By a file's ending, in lower case and without its point.
    pub fn of(ending: &str) -> Result<FileKind, Error> {
        match ending {
            "yaml" | "yml" => Ok(FileKind::Yaml),
            "json" => Ok(FileKind::Json),
            "csv" => Ok(FileKind::Csv),
            "xlsx" => Ok(FileKind::Workbook),
            _ => Err(refusal(
                Code::Usage,
                format!("the file must end in .xlsx, .csv, .yaml or .json, not in {}", quoted(&format!(".{ending}"))),
            )),
        }
    }

    pub fn media_type(self) -> &'static str {
        match self {
            FileKind::Yaml => "application/yaml",
            FileKind::Json => "application/json",
            FileKind::Csv => "text/csv; charset=utf-8",
            FileKind::Workbook => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        }
    }
}

/// What a template has room for.
#[derive(Clone, Debug)]
pub struct TemplateOptions {
    pub runs: usize,
    /// By any of their names. None stands for all.
    pub analytes: Vec<String>,
    pub units: Option<UnitSystem>,
}

/// An empty dataset for a method.
pub fn template(plan: &Plan, options: &TemplateOptions, kind: FileKind) -> Result<Vec<u8>, Error> {
    if !(1..=MAX_RUNS).contains(&options.runs) {
        return Err(refusal(Code::Usage, format!("a template has from 1 to {MAX_RUNS} runs, not {}", options.runs)));
    }
    let mut analytes = Vec::new();
    for word in &plan.analytes_named_in(&options.analytes.join(",")) {
        let unknown = || Error::request(Problem::unknown("analyte", word, Span::NOWHERE, plan.analyte_ids()));
        let analyte = plan.find_analyte(word).ok_or_else(unknown)?;
        // A sum needs all of its parts, and one part brings in the others.
        let sums = plan.analytes.iter().enumerate().filter(|(sum, of)| *sum == analyte || of.sum_of.contains(&analyte));
        analytes.extend(sums.flat_map(|(_, sum)| &sum.sum_of).chain([&analyte]));
    }
    let form = Form::new(plan, &Contents::empty(plan, options.runs), &analytes, options.units);
    match kind {
        FileKind::Yaml => Ok(yaml_template::write(&form).into_bytes()),
        FileKind::Csv => csv::write(&form),
        FileKind::Workbook => workbook::write(&form),
        FileKind::Json => Err(refusal(
            Code::Usage,
            "a template is .xlsx, .csv or .yaml, since JSON has no place for titles and units".into(),
        )),
    }
}

pub struct Converted {
    pub bytes: Vec<u8>,
    /// What reading the dataset and its tables passed over or took for granted. The new file does not hold these.
    pub notices: Vec<String>,
}

/// A dataset in another format, with its tables merged in. It is read back, and refused unless its results are the same.
pub fn convert(
    methods: &Methods,
    dataset: &Dataset,
    method: &Override,
    tables: &[(String, Vec<u8>)],
    kind: FileKind,
) -> Result<Converted, Error> {
    let is_overridden = !matches!(method, Override::None);
    let (method, dataset) = methods.prepare(dataset, method, tables)?;
    let (plan, outcome) = (&method.plan, method.check(&dataset)?);
    let mut root = (*dataset.root).clone();
    if is_overridden {
        *root.slot("method", Span::NOWHERE) = Node::text(&plan.name(), Span::NOWHERE);
    }
    let form = || Form::new(plan, &Contents::of(&root, &outcome.test), &outcome.test.analytes, None);
    let bytes = match kind {
        FileKind::Yaml => text::yaml(&root).into_bytes(),
        FileKind::Json => text::json(&root).into_bytes(),
        FileKind::Csv => csv::write(&form())?,
        FileKind::Workbook => workbook::write(&form())?,
    };
    let original = Fingerprint::of(&outcome);
    drop(outcome);
    let copy = crate::import::read("the converted file", &bytes, None).and_then(crate::import::only);
    let cause = match copy.and_then(|copy| method.check(&copy)) {
        Ok(copy) => original.differences(&Fingerprint::of(&copy)).map(|lists| format!("its {lists} would differ")),
        Err(error) => error.diagnostics().first().map(|first| first.message.clone()),
    };
    match cause {
        None => Ok(Converted { bytes, notices: dataset.notices }),
        Some(cause) => {
            let problem =
                Problem::new(Code::Unwritable, format!("this format cannot hold the dataset: {cause}"), Span::whole(0));
            Err(dataset.error(problem.help("take out any row or table that is empty, or convert to .yaml or .json")))
        }
    }
}
