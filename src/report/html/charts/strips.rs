//! Charts with a row for each run: bars against a limit, and dots in a band.

use maud::{Markup, html};

use super::scale::{Scale, tenths};
use super::{WIDTH, chart, shortened};
use crate::dataset::{At, Limit};
use crate::expr::Comparison;
use crate::outcome::{Judged, LimitResult, Status};
use crate::plan::{Check, Label, Op, Term, Value};
use crate::quantity::Number;
use crate::report::html::{Page, Tone, cite};
use crate::report::summary::FIGURES;

const ROW: f64 = 19.0;
const TOP: f64 = 16.0;
const LABEL_CHARACTERS: usize = 22;
/// Past this a chart would not fit a page. The tables still have every value.
const MOST_ROWS: usize = 45;

struct Row {
    label: String,
    value: Option<f64>,
    shown: String,
    class: &'static str,
}

/// The rows' labels, values and axis, around the marks.
struct Strip {
    rows: Vec<Row>,
    scale: Scale,
    left: f64,
    bottom: f64,
}

impl Strip {
    fn new(rows: Vec<Row>, also: &[f64]) -> Option<Strip> {
        if rows.len() > MOST_ROWS || rows.iter().all(|row| row.value.is_none()) {
            return None;
        }
        let room = |characters: Option<usize>| 14.0 + 6.0 * characters.unwrap_or(0).min(LABEL_CHARACTERS) as f64;
        let left = room(rows.iter().map(|row| row.label.chars().count()).max());
        let right = WIDTH - room(rows.iter().map(|row| row.shown.chars().count()).max());
        let scale =
            Scale::covering(rows.iter().filter_map(|row| row.value).chain(also.iter().copied()), [left, right])?;
        Some(Strip { bottom: TOP + ROW * rows.len() as f64, rows, scale, left })
    }

    /// `mark` is given a value's position across and down.
    fn draw(&self, mark: impl Fn(f64, f64) -> Markup) -> Markup {
        html! {
            @for (x, label) in self.scale.ticks() {
                line.grid x1=(x) x2=(x) y1=(TOP) y2=(self.bottom) {}
                text.tick.middle x=(x) y=(self.bottom + 13.0) { (label) }
            }
            @for (index, row) in self.rows.iter().enumerate() {
                @let y = TOP + ROW * (index as f64 + 0.5);
                g class=(row.class) {
                    text.end x=(self.left - 8.0) y=(y + 4.0) { (shortened(&row.label, LABEL_CHARACTERS)) }
                    @if let Some(value) = row.value { (mark(self.scale.at(value), y)) }
                    text.end.value x=(WIDTH - 1.0) y=(y + 4.0) { (row.shown) }
                }
            }
        }
    }

    fn bound(&self, value: f64, label: &str) -> Markup {
        let x = self.scale.at(value);
        html! { line.bound x1=(x) x2=(x) y1=(TOP - 3.0) y2=(self.bottom) {} text.bound.middle x=(x) y=(TOP - 6.0) { (label) } }
    }
}

/// The parts of `literal <= x <= literal`.
fn band_of(check: &Check) -> Option<(&Term, &[Term; 3])> {
    let require = &check.require;
    let Op::Compare(operands, comparisons) = &require.op else { return None };
    let operands: &[Term; 3] = operands[..].try_into().ok()?;
    let rises = comparisons.iter().all(|comparison| matches!(comparison, Comparison::Less | Comparison::AtMost));
    (rises && operands[0].is_literal() && operands[2].is_literal()).then_some((require, operands))
}

impl Page<'_> {
    pub(in crate::report::html) fn limit_chart(&self, limit: &Limit, result: &LimitResult) -> Markup {
        let of_run = |(run, amount): (usize, &Option<crate::plan::Amount>)| {
            let is_excluded = self.test.samples[run].exclude.is_some();
            Row {
                label: format!("{}{}", self.sample_name(run), if is_excluded { " (excluded)" } else { "" }),
                value: amount.as_ref().map(|amount| amount.number.to_f64()),
                shown: amount.as_ref().map_or("no value".to_string(), |amount| amount.number.show_padded(FIGURES)),
                class: if is_excluded { "excluded" } else { "run" },
            }
        };
        let is_per_run = self.plan.variables[limit.result].scope.runs;
        let mut rows: Vec<Row> = result.runs.iter().enumerate().filter(|_| is_per_run).map(of_run).collect();
        rows.push(Row {
            label: if is_per_run { "Mean" } else { "Test" }.to_string(),
            value: result.value.as_ref().map(Number::to_f64),
            shown: result.shown(limit, FIGURES).unwrap_or_else(|| "no value".to_string()),
            class: Tone::of(result.status).class(),
        });
        let max = limit.max.to_f64();
        let Some(strip) = Strip::new(rows, &[0.0, max]) else { return html! {} };
        let zero = strip.scale.at(0.0);
        let drawing = html! {
            (strip.draw(|x, y| html! { rect.mark x=(x.min(zero)) y=(y - 6.0) width=(tenths((x - zero).abs()).max(0.5)) height="12" {} }))
            (strip.bound(max, &format!("limit {}", limit.max.show(4 * FIGURES))))
        };
        chart(&limit.name, html! { (self.style.unit(&limit.unit)) }, strip.bottom + 18.0, drawing)
    }

    /// Those of runs come first.
    pub(super) fn band_charts(&self) -> Markup {
        let mut checks: Vec<&[Judged]> = self.outcome.judged.chunk_by(|one, next| one.check == next.check).collect();
        checks.sort_by_key(|places| self.plan.checks[places[0].check].scope.table.is_some());
        html! { @for chart in checks.into_iter().filter_map(|places| self.band_chart(places)) { (chart) } }
    }

    fn band_chart(&self, places: &[Judged]) -> Option<Markup> {
        let (check, evaluator) = (&self.plan.checks[places[0].check], self.outcome.evaluator());
        let (require, [low, subject, high]) = band_of(check)?;
        let unit = self.outcome.wording(self.style).unit_of(require, places[0].place);
        let reading =
            |term: &Term, place| evaluator.evaluate(term, place).as_number().map(|number| unit.reading(number));
        let bounds = [reading(low, places[0].place)?, reading(high, places[0].place)?];
        let row = |judged: &Judged| {
            let value = reading(subject, judged.place);
            let shown = |value: &Number| {
                let apart = bounds.iter().map(|bound| value.figures_apart_from(bound, FIGURES));
                value.show_padded(apart.max().filter(|_| judged.status != Status::Pass).unwrap_or(FIGURES))
            };
            Row {
                label: self.row_label(check, judged),
                value: value.as_ref().map(Number::to_f64),
                shown: value.as_ref().map_or("no value".to_string(), shown),
                class: if self.test.is_excluded(judged.place) { "excluded" } else { Tone::of(judged.status).class() },
            }
        };
        let [from, to] = bounds.each_ref().map(Number::to_f64);
        let margin = (to - from) / 20.0;
        let below = if from >= 0.0 { (from - margin).max(0.0) } else { from - margin };
        let strip = Strip::new(places.iter().map(row).collect(), &[below, to + margin])?;
        let (left, right) = (strip.scale.at(from), strip.scale.at(to));
        let drawing = html! {
            rect.band x=(left) y=(TOP) width=(tenths(right - left).max(0.0)) height=(strip.bottom - TOP) {}
            @for bound in &bounds { (strip.bound(bound.to_f64(), &bound.show(FIGURES))) }
            (strip.draw(|x, y| html! { circle.mark cx=(x) cy=(y) r="4.5" {} }))
        };
        let subtitle = html! { (self.axis_title(subject, places[0].place, &unit)) " · " (cite(&check.about)) };
        Some(chart(&check.about.title, subtitle, strip.bottom + 18.0, drawing))
    }

    fn row_label(&self, check: &Check, judged: &Judged) -> String {
        let at = self.test.at(&check.scope, judged.place);
        let label = match (check.scope.table, at.row) {
            (Some(table), Some(row)) => {
                let labels = self.label_columns(table).into_iter().filter_map(|id| self.test.given(id, judged.place));
                let labels = labels.filter(|given| !matches!(given.value, Value::Label(Label::Sample(_))));
                let run = At { table: None, row: None, ..at }.to_string();
                let words = labels.take(2).map(|given| given.text.to_string()).chain([run, format!("row {row}")]);
                words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(", ")
            }
            _ if at == At::default() => "Test".to_string(),
            _ => at.to_string().replacen("run ", "Run ", 1),
        };
        if self.test.is_excluded(judged.place) { format!("{label} (excluded)") } else { label }
    }
}
