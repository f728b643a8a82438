//! A chart of each line that a formula fitted.

use maud::{Markup, html};

use super::scale::Scale;
use super::{WIDTH, chart, shortened};
use crate::outcome::Fit;
use crate::plan::{Domain, Place, Term};
use crate::quantity::{Number, Unit};
use crate::report::html::{Page, cite};
use crate::report::summary::FIGURES;

const MOST_LINES: usize = 24;
const LEFT: f64 = 52.0;
const RIGHT: f64 = WIDTH - 16.0;
const TOP: f64 = 22.0;
const BOTTOM: f64 = 172.0;
const TITLE_CHARACTERS: usize = 64;

impl Page<'_> {
    pub(super) fn line_charts(&self) -> Markup {
        let fits = self.outcome.fits(MOST_LINES + 1);
        html! {
            @for chart in fits.iter().take(MOST_LINES).filter_map(|fit| self.line_chart(fit)) { (chart) }
            @if fits.len() > MOST_LINES { p.note { "Only the first " (MOST_LINES) " lines are drawn." } }
        }
    }

    /// A name's title or else the formula, and the unit.
    pub(super) fn axis_title(&self, term: &Term, place: Place, unit: &Unit) -> String {
        let title = match self.outcome.evaluator().named(term, place) {
            Some((id, _)) => self.plan.variables[id].about.title.clone(),
            None => self.style.formula(term).into_owned(),
        };
        if unit.text().is_empty() { title } else { format!("{title}, {}", self.style.unit(unit)) }
    }

    fn line_chart(&self, fit: &Fit) -> Option<Markup> {
        let [x_unit, y_unit] = [fit.x, fit.y].map(|term| self.outcome.wording(self.style).unit_of(term, fit.first));
        let drawn = |x: &Number, y: &Number| (x_unit.reading(x).to_f64(), y_unit.reading(y).to_f64());
        let on_line = |x: &Number| drawn(x, &(&(&fit.slope * x) + &fit.intercept));
        let points: Vec<(f64, f64)> = fit.points.iter().map(|[x, y]| drawn(x, y)).collect();
        let xs = || fit.points.iter().map(|[x, _]| x);
        let ends = [on_line(xs().min()?), on_line(xs().max()?)];
        let across = Scale::covering(points.iter().map(|point| point.0), [LEFT, RIGHT])?;
        // The line may dip a little under the lowest point, which is not worth a further step of the axis.
        let up = Scale::covering(points.iter().map(|point| point.1), [BOTTOM, TOP])?;
        let drawing = html! {
            @for (x, label) in across.ticks() {
                line.grid x1=(x) x2=(x) y1=(TOP) y2=(BOTTOM) {}
                text.tick.middle x=(x) y=(BOTTOM + 14.0) { (label) }
            }
            @for (y, label) in up.ticks() {
                line.grid x1=(LEFT) x2=(RIGHT) y1=(y) y2=(y) {}
                text.tick.end x=(LEFT - 7.0) y=(y + 3.5) { (label) }
            }
            text x="0" y="10" { (shortened(&self.axis_title(fit.y, fit.first, &y_unit), TITLE_CHARACTERS)) }
            text.end x=(RIGHT) y=(BOTTOM + 30.0) { (shortened(&self.axis_title(fit.x, fit.first, &x_unit), TITLE_CHARACTERS)) }
            line.fit x1=(across.at(ends[0].0)) y1=(up.at(ends[0].1)) x2=(across.at(ends[1].0)) y2=(up.at(ends[1].1)) {}
            @for &(x, y) in &points { circle.point cx=(across.at(x)) cy=(up.at(y)) r="3.5" {} }
        };
        let (rule, scope, place) = fit.rule;
        let title = match fit.domain {
            Domain::Rows(table, _) => &self.plan.tables[*table].about.title,
            _ => &rule.title,
        };
        let at = self.test.at(scope, place).to_string();
        let slope = (&fit.slope * x_unit.factor()).over(y_unit.factor())?;
        let intercept = y_unit.reading(&(&(&fit.slope * &x_unit.to_base(&Number::ZERO)) + &fit.intercept));
        let subtitle = html! {
            @if !at.is_empty() { (at) ": " }
            "y = " (slope.show(FIGURES)) " x " (if intercept.sign().is_lt() { "− " } else { "+ " }) (intercept.abs().show(FIGURES))
            @if let Some(r_squared) = &fit.r_squared {
                ", R² = " (r_squared.show(r_squared.figures_apart_from(&Number::count(1), FIGURES + 1).min(2 * FIGURES)))
            }
            " · " (cite(rule))
        };
        Some(chart(title, subtitle, BOTTOM + 36.0, drawing))
    }
}
