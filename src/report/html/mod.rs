//! The report as one page, which needs no script and no network.

mod charts;
mod corrections;
mod criteria;
mod data;
mod limits;
mod record;
mod results;
mod sheet;
mod verdict;
mod worked;

use maud::{DOCTYPE, Markup, PreEscaped, html};

use super::findings::{Mark, Marks};
use crate::dataset::Test;
use crate::outcome::{Outcome, Status};
use crate::plan::{About, Place, Plan, Role, VariableId};
use crate::quantity::UnitSystem;
use crate::source::printable;
use crate::wording::Style;

/// Every rule is under `.report`, so that the web page can hold a report.
pub const STYLE: &str = include_str!("report.css");
pub const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'";
/// More runs and blanks than this go on to a further table, so that each fits the paper.
const MOST_COLUMNS: usize = 6;

struct Page<'a> {
    outcome: &'a Outcome,
    test: &'a Test,
    plan: &'a Plan,
    style: Style,
    units_asked: Option<UnitSystem>,
    marks: Marks,
}

pub fn html(outcome: &Outcome, units: Option<UnitSystem>) -> String {
    let style = Style::for_testers(units.or(outcome.units_entered()));
    let page =
        Page { outcome, test: &outcome.test, plan: outcome.plan(), style, units_asked: units, marks: outcome.marks() };
    let document = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta http-equiv="Content-Security-Policy" content=(POLICY);
                meta name="viewport" content="width=device-width, initial-scale=1";
                title { (printable(&page.test.dataset.name)) " · " (printable(&page.plan.name())) }
                style { (PreEscaped(STYLE.replace('\r', ""))) }
            }
            body { (PreEscaped(printable(&page.body().into_string()))) }
        }
        "\n"
    };
    document.into_string()
}

impl Page<'_> {
    fn body(&self) -> Markup {
        let mut sections = vec![
            ("findings", "Findings", self.findings()),
            ("open", "Still to be answered", self.open_questions()),
            ("not-computed", "Not computed", self.not_computed()),
            ("limits", "Emission limits", self.limits()),
            ("reported", "Reported values", self.reported()),
            ("results", "Results", self.results()),
            ("charts", "Ranges and calibration", self.quality_charts()),
            ("fractions", "Fractions", self.fractions()),
            ("corrections", "Blank corrections", self.corrections()),
            ("criteria", "Quality control", self.criteria()),
            ("waivers", "Waivers", self.waivers()),
            ("interpretations", "Interpretations", self.interpretations()),
            ("field-data", "Field data", self.field_data()),
            ("test-data", "Records of the test", self.test_data()),
            ("worked", "Worked calculation", self.worked()),
            ("record", "Record", self.record()),
        ];
        sections.retain(|(_, _, content)| !content.0.is_empty());
        let units = self.style.units.map(|units| if units == UnitSystem::English { "english" } else { "metric" });
        html! {
            article.report data-method=(self.plan.name()) data-units=[units] {
                (self.heading())
                (self.verdict())
                (self.sheet())
                (self.notices())
                nav aria-label="Contents" { @for (id, title, _) in &sections { a href={ "#" (id) } { (title) } " " } }
                @for (id, title, content) in &sections { section id=(id) { h2 { (title) } (content) } }
            }
        }
    }

    /// Marks some text as a variable's value, so that the web page can ask for its derivation.
    fn traced(&self, id: VariableId, place: Place, content: impl maud::Render) -> Markup {
        let variable = &self.plan.variables[id];
        // The parts of a cap have no name to be asked for by.
        if matches!(variable.role, Role::Cap(..) | Role::Median) && !variable.is_result() {
            return content.render();
        }
        let at = self.test.at(&variable.scope, self.test.home(id, place));
        let name = at.table.map_or_else(|| variable.name().to_string(), |table| format!("{table}.{}", variable.name()));
        html! {
            span data-name=(name) data-run=[at.run] data-blank=[at.blank] data-fraction=[at.fraction]
                data-analyte=[at.analyte] data-row=[at.row] { (content) }
        }
    }

    /// A table's cell with a value, less its unit.
    fn cell(&self, id: VariableId, place: Place) -> Markup {
        self.figure(id, place, true)
    }

    fn figure(&self, id: VariableId, place: Place, is_traced: bool) -> Markup {
        let (figure, flag) = self.outcome.figure(id, place, self.style);
        let states =
            [(self.test.is_excluded(place), "excluded"), (!self.outcome.value_at(id, place).is_known(), "unknown")];
        let states = states.into_iter().filter_map(|(holds, class)| holds.then_some(class));
        let classes: Vec<&str> = ["number"].into_iter().chain(states).chain(self.mark(id, place)).collect();
        let codes = self.outcome.qualifiers_of(id, place);
        html! {
            td class=(classes.join(" ")) { @if !codes.is_empty() { span.qualifiers { "[" (codes.join(",")) "] " } } @if is_traced { (self.traced(id, place, figure)) } @else { (figure) } (detection(flag)) }
        }
    }

    /// The classes of a value that a finding is about.
    fn mark(&self, id: VariableId, place: Place) -> Option<&'static str> {
        let mark = self.marks.get(&(id, self.test.home(id, place)))?;
        Some(if *mark == Mark::Failed { "marked bad" } else { "marked doubtful" })
    }

    fn unit(&self, id: VariableId, place: Place) -> String {
        self.style.unit(self.outcome.wording(self.style).unit_of_variable(id, place)).into_owned()
    }

    /// `Run 1`, `Blank reagent`.
    fn sample_name(&self, sample: usize) -> String {
        format!("{} {}", if sample < self.test.run_count { "Run" } else { "Blank" }, self.test.samples[sample].id)
    }

    fn sample_head(&self, sample: usize) -> Markup {
        html! {
            th.number scope="col" {
                (self.sample_name(sample))
                @if self.test.samples[sample].exclude.is_some() { small { "excluded" } }
                (detection(None))
            }
        }
    }

    /// `Lead (Pb)`.
    fn analyte_name(&self, analyte: usize) -> String {
        format!("{} ({})", self.plan.analytes[analyte].name, self.plan.analytes[analyte].id)
    }
}

/// The samples in tables of about equal width.
fn in_tables(samples: &[usize]) -> std::slice::Chunks<'_, usize> {
    samples.chunks(samples.len().div_ceil(samples.len().div_ceil(MOST_COLUMNS).max(1)).max(1))
}

/// It takes up its room even with no flag, which keeps the digits of a column in line.
fn detection(flag: Option<&str>) -> Markup {
    html! { @if flag.is_some() { " " } span.flag { (flag.unwrap_or_default()) } }
}

fn cite(about: &About) -> Markup {
    html! { span.cite { (about.cite) } (unconfirmed(about)) }
}

fn unconfirmed(about: &About) -> Markup {
    html! { @if let Some(why) = &about.unconfirmed { " " a.unconfirmed href="#record" title=(why) { "unconfirmed" } } }
}

/// What a colour says. A badge has a sign too, for paper in black and white.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Tone {
    Good,
    Doubtful,
    Bad,
    Plain,
}

impl Tone {
    fn of(status: Status) -> Tone {
        match status {
            Status::Pass => Tone::Good,
            Status::Fail => Tone::Bad,
            Status::Undetermined | Status::Waived => Tone::Doubtful,
        }
    }

    fn class(self) -> &'static str {
        match self {
            Tone::Good => "good",
            Tone::Doubtful => "doubtful",
            Tone::Bad => "bad",
            Tone::Plain => "plain",
        }
    }

    fn badge(self, word: &str) -> Markup {
        html! { span class={ "badge " (self.class()) } { (word) } }
    }
}

/// A table that scrolls sideways on a narrow screen.
fn table(caption: Option<Markup>, head: Markup, rows: Markup) -> Markup {
    html! {
        div.scrolls { table { @if let Some(caption) = caption { caption { (caption) } } thead { tr { (head) } } tbody { (rows) } } }
    }
}
