//! From values as they were met to a test: which analytes and fractions it has, and a slot for every value.

use std::sync::Arc;

use typed_index_collections::ti_vec;

use super::Binder;
use super::draft::{Assignment, Draft, DraftRow};
use super::test::NO_CELL;
use super::{Row, Test};
use crate::document::{Content, Node};
use crate::plan::{ByVariable, Place, VariableId};
use crate::source::{Code, Error, Problem, Span, limits, listed, printable};

impl Binder<'_> {
    pub fn finish(mut self) -> Result<Test, Error> {
        let plan = self.plan;
        self.draft.add_unmeasured_results(plan);
        let mut test = Test {
            plan: Arc::clone(plan),
            dataset: self.dataset.clone(),
            date: self.problems.keep(self.dates.of_test()).flatten(),
            about: Vec::new(),
            samples: std::mem::take(&mut self.draft.samples),
            run_count: self.draft.run_count,
            analytes: Vec::new(),
            rows: ti_vec![Vec::new(); plan.tables.len()],
            limits: Vec::new(),
            waivers: Vec::new(),
            reported: Vec::new(),
            notices: [&plan.spec.notices[..], &self.dataset.notices, &self.draft.notices].concat(),
            skipped: Vec::new(),
            stated_units: Vec::new(),
            non_detects_are_zero: self.share_of_limit.is_zero(),
            is_tested: (0..plan.analytes.len()).map(|analyte| plan.implied_analyte(None) == Some(analyte)).collect(),
            holds: Vec::new(),
            has_fraction: Vec::new(),
            row_starts: ti_vec![Vec::new(); plan.tables.len()],
            layouts: ByVariable::with_capacity(plan.variables.len()),
            slots: Vec::new(),
            cells: std::mem::take(&mut self.draft.cells),
            is_given: ti_vec![false; plan.variables.len()],
        };
        if let Some(about) = self.dataset.root.get("about") {
            self.describe("", about, &mut test.about);
        }
        let set_aside = self.drop_what_is_fixed(&mut test);
        if let Err(problem) = lay_out(&self.draft, &mut test) {
            self.problems.add(problem);
            return Err(self.dataset.error(self.problems));
        }
        self.find_analytes(&mut test);
        self.find_fractions(&mut test);
        self.note_unused(&mut test);
        self.read_record_lists(&mut test);
        test.keep_oxygen_of_limits(&set_aside);
        self.add_standards(&mut test);
        test.stated_units = test.find_stated_units();
        test.skipped = self.skipped;
        if self.problems.is_empty() { Ok(test) } else { Err(self.dataset.error(self.problems)) }
    }

    /// Free text of any shape, as lines with a label each.
    fn describe(&mut self, label: &str, node: &Node, about: &mut Vec<(String, String)>) {
        match &node.content {
            Content::Null => {}
            Content::Text(text) => {
                about.push((if label.is_empty() { "note" } else { label }.to_string(), text.to_string()))
            }
            Content::List(items) => items.iter().for_each(|item| self.describe(label, item, about)),
            Content::Map(entries) => {
                let mut seen = rustc_hash::FxHashSet::default();
                for entry in entries.iter() {
                    if !seen.insert(&entry.key.text) {
                        self.add(entry.key.repeated());
                    }
                    self.describe(format!("{label} {}", &*entry.key).trim_start(), &entry.value, about);
                }
            }
        }
    }

    /// A sum of analytes needs all of its parts, so one part brings in the others.
    fn find_analytes(&mut self, test: &mut Test) {
        // What only an excluded run measured is no analyte of the test, unless every run is excluded.
        let has_none = test.counted_runs().next().is_none();
        let is_counted: Vec<bool> = test.runs().map(|run| has_none || test.samples[run].exclude.is_none()).collect();
        let counts = |sample: usize| is_counted.get(sample) == Some(&true);
        let in_runs = self.draft.results.iter().filter(|(place, _)| place.sample().is_none_or(counts));
        in_runs.filter_map(|(place, _)| place.analyte()).for_each(|analyte| test.is_tested[analyte] = true);
        for &demanded in self.plan.groups.iter().flat_map(|group| &group.demanded) {
            let parts = &self.plan.analytes[demanded].sum_of;
            parts.iter().chain([&demanded]).for_each(|&analyte| test.is_tested[analyte] = true);
        }
        for (index, analyte) in self.plan.analytes.iter().enumerate() {
            if analyte.sum_of.iter().any(|&part| test.is_tested[part]) {
                analyte.sum_of.iter().chain([&index]).for_each(|&part| test.is_tested[part] = true);
            }
        }
        test.analytes = (0..test.is_tested.len()).filter(|&analyte| test.is_tested[analyte]).collect();
        let of_runs =
            self.draft.results.iter().filter(|(place, _)| place.sample().is_some_and(|sample| sample < test.run_count));
        let left_out: std::collections::BTreeSet<usize> =
            of_runs.filter_map(|(place, _)| place.analyte()).filter(|&analyte| !test.is_tested[analyte]).collect();
        if !left_out.is_empty() {
            let ids = listed(left_out.into_iter().map(|analyte| &self.plan.analytes[analyte].id), "and");
            test.notices.push(format!("Only an excluded run has a result for {ids}, so that is no part of this test."));
        }
    }

    fn find_fractions(&mut self, test: &mut Test) {
        let (plan, draft) = (self.plan, &self.draft);
        let (pairs, fractions) = (plan.pairs.len(), plan.fractions.len());
        let mut results = vec![None; test.samples.len() * pairs];
        let mut is_absent = vec![false; test.samples.len() * fractions];
        for &(place, span) in &draft.results {
            let pair = place
                .fraction()
                .zip(place.analyte())
                .and_then(|(fraction, analyte)| plan.fractions[fraction].pairs[analyte]);
            pair.iter().for_each(|pair| {
                draft.samples_at(place).for_each(|sample| results[sample * pairs + pair] = Some(span))
            });
        }
        for note in &draft.fractions {
            let fraction = note.place.fraction().unwrap_or_default();
            draft.samples_at(note.place).for_each(|sample| is_absent[sample * fractions + fraction] = note.is_absent);
        }
        test.holds = vec![false; results.len()];
        test.has_fraction = vec![false; is_absent.len()];
        for sample in 0..test.samples.len() {
            let result = |fraction: usize, analyte: usize| {
                plan.fractions[fraction].pairs[analyte].and_then(|pair| results[sample * pairs + pair])
            };
            // A fraction that replaces others is expected for every analyte that they have no result for.
            let stands_in = |fraction: usize, analyte: usize| {
                let rule = &plan.fractions[fraction];
                let is_used = || rule.analytes.iter().any(|&other| result(fraction, other).is_some());
                rule.pairs[analyte].is_some()
                    && (result(fraction, analyte).is_some()
                        || is_used() && rule.replaces.iter().all(|&other| result(other, analyte).is_none()))
            };
            // A blank is on file for a sum even if the runs give only that sum.
            let is_summed =
                |analyte: usize| test.analytes.iter().any(|&sum| plan.analytes[sum].sum_of.contains(&analyte));
            let counts = |analyte: usize| test.is_tested[analyte] || sample >= test.run_count && is_summed(analyte);
            for (pair, &(fraction, analyte)) in
                plan.pairs.iter().enumerate().filter(|(_, (_, analyte))| counts(*analyte))
            {
                let rule = &plan.fractions[fraction];
                let replacer = (0..fractions)
                    .find(|&other| plan.fractions[other].replaces.contains(&fraction) && stands_in(other, analyte));
                if let (Some(replacer), Some(span), true) =
                    (replacer, result(fraction, analyte), sample < test.run_count)
                {
                    let (id, other) = (&plan.analytes[analyte].id, &plan.fractions[replacer].about.id);
                    let problem = Problem::new(
                        Code::Conflict,
                        format!("{id} has a result in both {} and {other}", rule.about.id),
                        span,
                    );
                    self.problems.add(
                        problem.help(format!("{other} stands in place of {}: give one or the other", rule.about.id)),
                    );
                }
                let holds = match sample < test.run_count {
                    true => {
                        rule.in_runs && replacer.is_none() && (rule.replaces.is_empty() || stands_in(fraction, analyte))
                    }
                    false => result(fraction, analyte).is_some(),
                };
                if holds && !is_absent[sample * fractions + fraction] {
                    test.holds[sample * pairs + pair] = true;
                    test.has_fraction[sample * fractions + fraction] = true;
                }
            }
        }
    }

    /// Says what the dataset holds that no result can use.
    fn note_unused(&mut self, test: &mut Test) {
        let plan = self.plan;
        let in_a_run = |test: &Test, place: Place| test.runs().any(|run| test.exists(place.with_sample(run)));
        let mut by_fraction: rustc_hash::FxHashMap<Place, Vec<Place>> = Default::default();
        for (place, _) in
            self.draft.results.iter().filter(|(place, _)| place.sample().is_some_and(|sample| sample >= test.run_count))
        {
            by_fraction.entry(Place { analyte: None, ..*place }).or_default().push(*place);
        }
        let mut notices = Vec::new();
        for (index, fraction) in plan.fractions.iter().enumerate() {
            let notes =
                || self.draft.fractions.iter().filter(|note| note.place.fraction() == Some(index) && !note.is_absent);
            let id = &fraction.about.id;
            let of_runs = notes().find(|note| note.place.sample().is_none_or(|sample| sample < test.run_count));
            if of_runs.is_some_and(|note| test.run_count > 0 && !in_a_run(test, note.place)) {
                notices.push(format!("Fraction {id} has no result in any run, so its other data is not used."));
            }
            for place in notes()
                .map(|note| note.place)
                .filter(|place| place.sample().is_some_and(|sample| sample >= test.run_count))
            {
                let blank = printable(&test.samples[place.sample().unwrap_or_default()].id);
                let results = by_fraction.get(&place).map_or(&[][..], Vec::as_slice);
                let unused = results.iter().filter(|&&result| fraction.in_runs && !in_a_run(test, result));
                let unused: Vec<&str> =
                    unused.filter_map(|result| result.analyte()).map(|analyte| &*plan.analytes[analyte].id).collect();
                if results.is_empty() {
                    notices
                        .push(format!("Blank {blank} has no result in fraction {id}, so it has no blank value there."));
                } else if !unused.is_empty() {
                    notices.push(format!(
                        "Blank {blank} has {} in fraction {id}, which no run has; that is not subtracted.",
                        listed(unused, "and")
                    ));
                }
            }
        }
        test.notices.extend(notices);
    }
}

fn lay_out(draft: &Draft, test: &mut Test) -> Result<(), Problem> {
    let plan = Arc::clone(&test.plan);
    let too_large = || {
        let message = format!("the test would have more than {} values and checks", limits::CELLS);
        Problem::new(Code::LimitExceeded, message, Span::whole(0)).help("split it into several tests")
    };
    let mut row_cells: Vec<(usize, &DraftRow)> = Vec::new();
    for (index, table) in plan.tables.iter_enumerated() {
        let written: rustc_hash::FxHashMap<_, _> = draft
            .tables
            .iter()
            .filter(|written| written.table == index)
            .map(|written| (written.run, written))
            .collect();
        let owners: Vec<Option<usize>> = if table.per_run { test.runs().map(Some).collect() } else { vec![None] };
        let rows_of =
            |run: &Option<usize>| written.get(run).or(written.get(&None)).map_or(&[][..], |written| &written.rows);
        if owners.iter().map(|run| rows_of(run).len() * table.variables.len().max(1)).sum::<usize>() + row_cells.len()
            > limits::CELLS
        {
            return Err(too_large());
        }
        for run in owners {
            test.row_starts[index].push(test.rows[index].len());
            for (number, row) in (1..).zip(rows_of(&run)) {
                row_cells.push((test.rows[index].len(), row));
                test.rows[index].push(Row { run, number, unit: row.unit.clone() });
            }
        }
        test.row_starts[index].push(test.rows[index].len());
    }
    let mut count = 0;
    for variable in &plan.variables {
        test.layouts.push(test.layout(&variable.scope, count));
        count += test.size(&variable.scope);
    }
    if count + plan.criteria().map(|check| test.size(&check.scope)).sum::<usize>() > limits::CELLS {
        return Err(too_large());
    }
    test.slots = vec![NO_CELL; count];
    let mut put = |variable: VariableId, place: Place, cell: usize| {
        if let Some(slot) = test.slot(variable, place) {
            (test.slots[slot], test.is_given[variable]) = (cell as u32, true);
        }
    };
    for (row, draft_row) in row_cells {
        draft_row.cells.iter().for_each(|&(variable, cell)| put(variable, Place::default().with_row(0, row), cell));
    }
    for &Assignment { variable, place, cell } in &draft.assignments {
        let scope = &plan.variables[variable].scope;
        let mut put_for_analytes = |place: Place| match scope.analyte && place.analyte.is_none() {
            true => (0..plan.analytes.len()).for_each(|analyte| put(variable, place.with_analyte(analyte), cell)),
            false => put(variable, place, cell),
        };
        match scope.has_sample() {
            true => draft.samples_at(place).for_each(|sample| put_for_analytes(place.with_sample(sample))),
            false => put_for_analytes(place),
        }
    }
    Ok(())
}
