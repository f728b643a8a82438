//! One number, from its own cell and those beside it: unit, qualifiers and limits.

use super::qualifiers::{Effect, Legend, Qualifier, read_usual, says_not_detected};
use super::units::LabUnit;
use super::words::{self, Role};
use crate::import::sheet::{Cell, Kind, Marks, Remarks, Sight};
use crate::quantity::{DecimalMark, Number, Numeral, QuantityError};
use crate::source::{Code, Problem, Span, quoted};

/// A cell that speaks of a result.
#[derive(Clone, Copy)]
pub struct Beside<'a> {
    pub role: Role,
    pub title: &'a str,
    pub cell: &'a Cell,
    /// That of its header.
    pub unit: Option<&'a LabUnit>,
    /// The cell of the column of units that is its alone.
    pub own_unit: Option<&'a Cell>,
}

#[derive(Clone)]
pub struct Figure {
    pub below: bool,
    pub numeral: Numeral,
    pub unit: Option<LabUnit>,
    pub span: Span,
}

impl Figure {
    /// As a dataset would have it.
    pub fn text(&self) -> String {
        let unit = self.unit.as_ref().map_or("", |unit| unit.unit.text());
        format!("{}{} {unit}", if self.below { "<" } else { "" }, self.numeral.plain).trim_end().to_string()
    }

    pub fn base(&self) -> Number {
        self.unit.as_ref().map_or(self.numeral.value.clone(), |unit| unit.unit.to_base(&self.numeral.value))
    }

    /// Another amount in the same unit.
    pub fn with_base(&self, base: &Number) -> Option<Figure> {
        let text = self.unit.as_ref().map_or(base.clone(), |unit| unit.unit.reading(base)).show(12);
        Some(Figure { numeral: Numeral::read(&text, DecimalMark::Point).ok()?.0, ..self.clone() })
    }

    pub fn is_like(&self, other: &Figure) -> bool {
        let dimension = |figure: &Figure| figure.unit.as_ref().map(|unit| unit.unit.dimension());
        dimension(self) == dimension(other)
    }
}

pub struct ResultReader<'a> {
    pub title: &'a str,
    pub cell: Option<&'a Cell>,
    pub beside: Vec<Beside<'a>>,
    /// Those that its header, its row and the titles state, which must agree.
    pub units: Vec<LabUnit>,
    /// For want of any of those.
    pub last_unit: Option<&'a LabUnit>,
    /// Quality control that the laboratory rejects has failed, and must still be judged.
    pub keeps_rejected: bool,
    pub marks: Marks,
    pub legend: &'a Legend,
}

/// What is left of a text once the signs of a non-detect are taken from its start, and whether it had any.
fn after_non_detect(text: &str) -> (&str, bool) {
    let start = text.find(|character: char| character.is_ascii_digit() || "<≤＜".contains(character));
    let start = start.map_or(text.len(), |start| text[..start].trim_end_matches(['.', ',']).len());
    let (word, rest) = text.split_at(start);
    let is_marked = !word.is_empty()
        && read_usual(word.trim_end_matches(['(', '[', ' ', '@']))
            .is_some_and(|found| matches!(&found[..], [only] if only.effect == Effect::NotDetected));
    let rest = if is_marked { rest.trim_end_matches([')', ']']) } else { text };
    match rest.strip_prefix(['<', '≤', '＜']) {
        Some(limit) => (limit.trim_start(), true),
        None => (rest, is_marked),
    }
}

/// Whether a cell looks like a number or a non-detect.
pub fn is_result(cell: &Cell) -> bool {
    let (rest, below) = after_non_detect(&cell.text);
    let is_mark = |after: &str| {
        after.chars().count() <= 4
            && !after.contains(|one: char| one.is_ascii_lowercase())
            && !after.starts_with(['-', '/', ':', 'A', 'C'])
    };
    let is_number = || {
        Numeral::read(rest, DecimalMark::Point).is_ok_and(|(numeral, after)| {
            suffix(after, &Legend::default()).is_ok()
                && (numeral.plain.len() > 1 || !after.starts_with(char::is_uppercase))
                || is_mark(after) && !after.starts_with(char::is_alphabetic)
        })
    };
    matches!(cell.kind, Kind::Fault | Kind::Number)
        || cell.kind == Kind::Text
            && (below && (rest.is_empty() || words::role(&words::key(rest)).is_some()) || is_number())
}

/// The unit and the qualifiers after a number: `ug`, `J`, `ug (U)`.
fn suffix(text: &str, legend: &Legend) -> Result<(Option<LabUnit>, Vec<Qualifier>), QuantityError> {
    // `h`, `m` and `s` are units, and `R` and `C` are not.
    let is_unit = text.contains(char::is_lowercase) && LabUnit::parse(text).is_ok() && !says_not_detected(text);
    if let Some(qualifiers) = legend.read(text).filter(|_| !is_unit) {
        return Ok((None, qualifiers));
    } else if matches!(text.trim().as_bytes(), [letter] if letter.is_ascii_uppercase()) {
        return Err(QuantityError::NotANumber);
    }
    let both = || {
        let (unit, last) = text.trim().rsplit_once(' ')?;
        Some((Some(LabUnit::parse(unit).ok()?), legend.read(last)?))
    };
    LabUnit::parse(text).map(|unit| (Some(unit), Vec::new())).or_else(|error| both().ok_or(error))
}

fn unknown_qualifier(text: &str, span: Span) -> Problem {
    Problem::new(Code::UnknownName, format!("unknown qualifier {}", quoted(text.trim())), span).help(format!(
        "ask the laboratory what it means, and add a line such as `{} = estimated` below the table",
        text.trim().chars().take(8).collect::<String>()
    ))
}

impl<'a> ResultReader<'a> {
    pub fn find(&self, role: Role) -> Option<Beside<'a>> {
        self.beside.iter().copied().find(|beside| beside.role == role && !words::says_nothing(&beside.cell.text))
    }

    /// `None` if the laboratory gives no result here. `qualifiers` start as those of the row's comments.
    pub fn read(&self, qualifiers: &mut Vec<Qualifier>, remarks: &mut Remarks) -> Result<Option<Figure>, Problem> {
        let mut mark = self.read_marks(qualifiers)?;
        let (mut figure, mut wanted_limit) = (None, None);
        let rejects = |qualifiers: &[Qualifier]| {
            !self.keeps_rejected && qualifiers.iter().any(|one| one.effect == Effect::Rejects)
        };
        if let Some(cell) = self
            .cell
            .filter(|cell| !rejects(qualifiers) && (cell.kind == Kind::Fault || !words::says_nothing(&cell.text)))
        {
            require_own_number(cell)?;
            let (rest, below) = after_non_detect(cell.figure()?);
            mark = mark.or(below.then_some(cell));
            wanted_limit = words::role(&words::key(rest)).filter(|role| role.is_limit());
            let alone =
                Some(rest).filter(|rest| !rest.contains(words::is_digit)).and_then(|rest| self.legend.read(rest));
            match alone
                .filter(|found| found.iter().any(|one| matches!(one.effect, Effect::Rejects | Effect::NotDetected)))
            {
                Some(found) => qualifiers.extend(found),
                None if below && (rest.is_empty() || wanted_limit.is_some()) => {}
                None => {
                    let (found, more) = self.figure(rest, cell, self.title, &self.units)?;
                    qualifiers.extend(more);
                    figure = Some(Figure { below, ..found });
                }
            }
        }
        let place = self.cell.or(mark).or(self.beside.first().map(|beside| beside.cell));
        if let Some((unclear, cell)) = qualifiers.iter().find(|one| one.effect == Effect::Unclear).zip(place) {
            let message =
                format!("this result's mark {} could change it: {}", quoted(&unclear.code), quoted(&unclear.meaning));
            return Err(Problem::new(Code::Unclear, message, cell.span)
                .help("ask the laboratory for the result as measured, in the table's unit"));
        }
        let mark = mark.or(place.filter(|_| qualifiers.iter().any(|one| one.effect == Effect::NotDetected)));
        match mark {
            _ if rejects(qualifiers) => Ok(None),
            Some(mark) if !figure.as_ref().is_some_and(|figure| figure.below) => {
                self.non_detect(figure, wanted_limit, mark, remarks).map(Some)
            }
            _ => Ok(figure),
        }
    }

    /// Returns the cell that makes it a non-detect.
    fn read_marks(&self, qualifiers: &mut Vec<Qualifier>) -> Result<Option<&'a Cell>, Problem> {
        let mut mark = None;
        for &Beside { role, cell, .. } in self.beside.iter().filter(|beside| !words::says_nothing(&beside.cell.text)) {
            match (role, words::yes_or_no(&cell.text)) {
                (Role::Detected | Role::Censored, Some(answer)) => {
                    mark = mark.or((answer == (role == Role::Censored)).then_some(cell))
                }
                (Role::Qualifier | Role::Detected | Role::Censored, _) => {
                    let found =
                        self.legend.read(cell.value()?).ok_or_else(|| unknown_qualifier(&cell.text, cell.span))?;
                    mark = mark.or(found.iter().any(|one| one.effect == Effect::NotDetected).then_some(cell));
                    qualifiers.extend(found);
                }
                _ => {}
            }
        }
        Ok(mark)
    }

    /// A limit, a spike or the like, in its own unit or else in the result's.
    pub fn amount(&self, beside: Beside) -> Result<Figure, Problem> {
        let of_limits = self.find(Role::LimitUnit).filter(|_| beside.role.is_limit()).map(|units| units.cell);
        let own = beside.own_unit.or(of_limits).map(|cell| read_unit(cell, beside.title)).transpose()?;
        let (text, below) = after_non_detect(beside.cell.figure()?);
        let stated: Vec<LabUnit> = own.into_iter().chain(beside.unit.cloned()).collect();
        let bare = ResultReader { beside: Vec::new(), units: Vec::new(), last_unit: None, ..*self };
        let (figure, qualifiers) = bare.figure(text, beside.cell, beside.title, &stated)?;
        let of_result = || self.units.first().or(self.last_unit).cloned().filter(|_| beside.role.is_amount());
        let below = below || qualifiers.iter().any(|one| one.effect == Effect::NotDetected);
        Ok(Figure { below, unit: figure.unit.clone().or_else(of_result), ..figure })
    }

    /// A number beside `U` is the limit, unless it is an instrument's reading from below the limit.
    fn non_detect(
        &self,
        figure: Option<Figure>,
        wanted: Option<Role>,
        mark: &Cell,
        remarks: &mut Remarks,
    ) -> Result<Figure, Problem> {
        let roles = wanted.map_or(vec![Role::DetectionLimit, Role::ReportingLimit], |role| vec![role]);
        let is_zero = |limit: &Beside| limit.cell.text.parse() == Ok(0.0);
        let limits: Vec<Beside> =
            roles.into_iter().filter_map(|role| self.find(role)).filter(|limit| !is_zero(limit)).collect();
        let limit = limits.first().map(|limit| self.amount(*limit)).transpose()?;
        let limit =
            limit.map(|limit| Figure { unit: limit.unit.clone().or_else(|| figure.as_ref()?.unit.clone()), ..limit });
        let figure = figure.filter(|figure| {
            figure.numeral.value.sign().is_gt()
                && limit.as_ref().is_none_or(|limit| !limit.is_like(figure) || figure.base() >= limit.base())
        });
        if let (None, [first, _]) = (&figure, &limits[..]) {
            remarks.add(
                "non-detects take their limit from the detection limit, not the reporting limit",
                quoted(first.title),
            );
        }
        let found = figure.or(limit).ok_or_else(|| {
            Problem::new(
                Code::BadNumber,
                format!("the non-detect {} has no detection limit", quoted(&mark.text)),
                mark.span,
            )
            .help("write it as `<0.2`, or give the limit in a column headed `MDL`")
        })?;
        Ok(Figure { below: true, ..found })
    }

    /// A number with the one unit that its cell and all that is stated of it agree on.
    fn figure(
        &self,
        text: &str,
        cell: &Cell,
        title: &str,
        stated: &[LabUnit],
    ) -> Result<(Figure, Vec<Qualifier>), Problem> {
        let subject = subject(title);
        let not_a_number = || {
            let error = Numeral::read(text, DecimalMark::Point).err().unwrap_or(QuantityError::NotANumber);
            error.problem(&subject, &cell.text, cell.span)
        };
        let (numeral, rest) = self.marks.read(text, cell)?.ok_or_else(not_a_number)?;
        let (own, qualifiers) = suffix(rest, self.legend).map_err(|error| match rest.trim() {
            mark if mark.chars().count() <= 3 && !mark.contains(char::is_lowercase) => {
                unknown_qualifier(mark, cell.span)
            }
            _ => error.problem(&subject, &cell.text, cell.span),
        })?;
        let mut units = own.iter().chain(stated);
        let unit = units.next();
        if let Some((one, other)) = unit.and_then(|one| Some((one, units.find(|other| !other.is_same(one))?))) {
            let message = format!(
                "the table gives this number in both {} and {}",
                quoted(one.unit.text()),
                quoted(other.unit.text())
            );
            return Err(Problem::new(Code::Conflict, message, cell.span).help("state one unit"));
        }
        Ok((Figure { below: false, numeral, unit: unit.or(self.last_unit).cloned(), span: cell.span }, qualifiers))
    }
}

fn subject(title: &str) -> String {
    if title.is_empty() { "the result".to_string() } else { quoted(title) }
}

/// The unit in a cell of a column of units, for the column with this title.
pub fn read_unit(cell: &Cell, title: &str) -> Result<LabUnit, Problem> {
    LabUnit::parse(cell.value()?).map_err(|error| error.problem(&subject(title), &cell.text, cell.span))
}

fn require_own_number(cell: &Cell) -> Result<(), Problem> {
    if cell.is_copy {
        let problem = Problem::new(Code::Conflict, "this result is merged over several places", cell.span);
        Err(problem.help("give each run, fraction and analyte a cell of its own"))
    } else if cell.sight == Sight::Masked {
        let message = format!("the cell holds {}, but its format shows no number", quoted(&cell.text));
        Err(Problem::new(Code::Unclear, message, cell.span)
            .help("type the result, or a non-detect as `<0.2`, or empty the cell"))
    } else {
        Ok(())
    }
}
