//! Where the values behind a finding are written, and where to enter those that are missing.

use indexmap::{IndexMap, IndexSet};

use super::findings::Finding;
use super::summary::places_in_words;
use crate::dataset::At;
use crate::evaluate::Gap;
use crate::outcome::{Judged, Outcome, Status};
use crate::plan::Type;
use crate::source::listed;
use crate::spec::Severity;
use crate::wording::{Style, capitalised};

/// That a line names.
const MOST_CELLS: usize = 6;
/// Of a finding, that are traced to their inputs.
const MOST_PLACES_TRACED: usize = 60;

/// Something to enter in the dataset.
pub struct Entry<'a> {
    /// `Enter the oxygen as`, before the keys.
    pub before: String,
    /// Any of them will do.
    pub keys: Vec<&'a str>,
    /// `for runs 1 and 2`.
    pub place: String,
    pub title: String,
    /// By which the web page finds where a report asks for it.
    pub mark: String,
    pub gaps: Vec<Gap>,
}

impl Entry<'_> {
    pub fn in_words(&self) -> String {
        format!("{} {} {}.", self.before, listed(self.keys.iter().map(|key| format!("`{key}`")), "or"), self.place)
    }
}

impl Outcome {
    /// `from unit-2.xlsx, sheet Field data: E9 gas volume; E4 nozzle diameter`.
    pub(crate) fn written_at(&self, judged: &Judged, style: Style) -> Option<String> {
        let (test, wording) = (&self.test, self.wording(style));
        let mut cells =
            if judged.status == Status::Undetermined && !judged.erred { Vec::new() } else { self.cells_behind(judged) };
        // The labels of rows that do not fit say nothing of the row that is lacking.
        if self.plan().checks[judged.check].severity == Severity::Incomplete {
            cells.retain(|&(id, _)| !matches!(test.plan.variables[id].kind, Type::Label(_)));
        }
        let mut files = IndexMap::<(String, bool), IndexMap<_, IndexSet<String>>>::new();
        for &(id, place) in cells.iter().take(MOST_CELLS) {
            let Some(location) = test.given(id, place).and_then(|given| test.dataset.sources.locate(given.span)) else {
                continue;
            };
            let file = location.file.rsplit(['/', '\\']).next().unwrap_or_default();
            let file = location.sheet.map_or_else(|| file.to_string(), |sheet| format!("{file}, sheet {sheet}"));
            let names = files.entry((file, location.cell.is_some())).or_default();
            let spot = location.cell.or(location.line.map(|line| line.to_string()));
            names.entry(wording.name_of(id)).or_default().extend(spot);
        }
        let of_file = |((file, has_cells), names): ((String, bool), IndexMap<_, IndexSet<String>>)| {
            let told = names.into_iter().map(|(name, spots): (std::borrow::Cow<str>, _)| {
                let word = match spots.len() {
                    0 => return name.into_owned(),
                    _ if has_cells => "",
                    1 => "line ",
                    _ => "lines ",
                };
                format!("{word}{} {name}", listed(spots, "and"))
            });
            format!("{file}: {}", told.collect::<Vec<_>>().join("; "))
        };
        let text = files.into_iter().map(of_file).collect::<Vec<_>>().join(". ");
        (!text.is_empty()).then(|| format!("from {text}{}", if cells.len() > MOST_CELLS { "; …" } else { "" }))
    }

    /// What a finding lacks, and where it goes.
    pub(crate) fn entries(&self, finding: &Finding, style: Style) -> Vec<Entry<'_>> {
        let places = finding.places.iter().take(MOST_PLACES_TRACED).filter(|judged| judged.status != Status::Waived);
        self.entries_for(places.flat_map(|judged| self.to_enter(judged)), style)
    }

    /// If a failed check looked in tables, only those, which share an entry.
    pub(crate) fn entries_in_short(&self, finding: &Finding, style: Style) -> Vec<Entry<'_>> {
        let mut entries = self.entries(finding, style);
        let is_rows = |entry: &Entry| matches!(entry.gaps[0], Gap::Rows(..));
        if !finding.has_failed() || !entries.iter().any(is_rows) {
            return entries;
        }
        entries.retain(is_rows);
        entries.dedup_by(|next, first| {
            let is_alike = next.place == first.place;
            first.keys.extend(next.keys.iter().filter(|_| is_alike));
            is_alike
        });
        entries
    }

    /// The inputs for want of which a result that reports show is not computed.
    pub(crate) fn lacking_inputs(&self, style: Style) -> Vec<Entry<'_>> {
        let is_excluded =
            |gap: &Gap| matches!(gap, Gap::Value(place, _) | Gap::Rows(place, _) if self.test.is_excluded(*place));
        self.entries_for(self.missing_from_results().into_iter().filter(|gap| !is_excluded(gap)), style)
    }

    fn entries_for(&self, gaps: impl Iterator<Item = Gap>, style: Style) -> Vec<Entry<'_>> {
        let (test, mut by_key) = (&self.test, IndexMap::<_, Vec<Gap>>::new());
        for gap in gaps.collect::<IndexSet<_>>() {
            by_key.entry((gap.name(test), gap.at(test).table)).or_default().push(gap);
        }
        let entry = |((key, table), gaps): ((_, Option<&str>), Vec<Gap>)| {
            let places: Vec<At> = gaps.iter().map(|gap| At { table: None, ..gap.at(test) }).collect();
            let places = match (places_in_words(&places).trim(), gaps[0]) {
                (_, Gap::Nowhere(id)) if test.plan.variables[id].scope.runs => "a run".to_string(),
                (_, Gap::Nowhere(_)) => "a blank".to_string(),
                ("", _) => "the test".to_string(),
                (places, _) => places.to_string(),
            };
            let place =
                table.map_or_else(|| format!("for {places}"), |table| format!("in the table `{table}`, {places}"));
            let title = self.wording(style).name_of_gap(gaps[0]);
            let before = match gaps[0] {
                Gap::Rows(..) => "Add rows to the table".to_string(),
                Gap::Value(_, id) | Gap::Nowhere(id) if test.plan.variables[id].kind == Type::Truth => {
                    format!("Answer {} as", self.wording(style).name_of(id))
                }
                Gap::Value(..) | Gap::Nowhere(_) => format!("Enter {title} as"),
            };
            let mark = table.map_or_else(|| gaps[0].name(test).to_string(), |table| format!("{table}.{key}"));
            Entry { before, keys: vec![key], place, title: capitalised(&title), mark, gaps }
        };
        by_key.into_iter().map(entry).collect()
    }
}
