//! Which columns hold values, and which others speak of each: its unit, qualifier, limits and spike.

use super::columns::Column;
use super::words::{self, Role};

/// Both by their positions among the table's columns.
pub struct Values {
    pub column: usize,
    /// Each with the role that it has for this one.
    pub beside: Vec<(Role, usize)>,
    /// Where a table has results before and after a spike, it is the one before.
    pub is_unspiked: bool,
}

pub struct Grouping {
    pub values: Vec<Values>,
    /// For each column, the column of units that is its alone.
    pub own_units: Vec<Option<usize>>,
    /// For each column, whether it speaks of the results of more than one place.
    pub is_shared: Vec<bool>,
}

impl Grouping {
    pub fn of(columns: &[Column]) -> Grouping {
        use Role::*;
        let with_role = |role: Role| (0..columns.len()).filter(move |&index| columns[index].role == role);
        let control = |index: usize| columns[index].phrase.spot.control;
        // A recovery is a value by itself where no result goes with it.
        let stands_alone = |&recovery: &usize| match control(recovery) {
            _ if with_role(Result).next().is_none() => true,
            None => false,
            own => with_role(Result).all(|result| control(result) != own) && with_role(Recovery).count() > 1,
        };
        let mut held: Vec<usize> = with_role(Result).chain(with_role(Recovery).filter(stands_alone)).collect();
        held.sort_unstable();
        let mut values: Vec<Values> =
            held.iter().map(|&column| Values { column, beside: Vec::new(), is_unspiked: false }).collect();
        let own_units = own_units(columns);
        for role in [Unit, Qualifier, Detected, Censored, DetectionLimit, ReportingLimit, LimitUnit, Dilution] {
            let mut free: Vec<usize> = with_role(role).filter(|index| !own_units.contains(&Some(*index))).collect();
            // Where there are several limits, the method's own comes first.
            free.sort_by_key(|&index| words::is_among(&words::key(&columns[index].title), "lod idl limit lowerlimit"));
            attach(&mut values.iter_mut().collect::<Vec<_>>(), role, &free, columns);
        }
        let has_controls = held.iter().any(|&index| control(index).is_some() || columns[index].role == Recovery);
        let is_plain = |index: usize| {
            let column = &columns[index];
            column.holds_results() && column.phrase.spot.is_empty() && !column.phrase.is_summary
        };
        let plain = held.iter().copied().find(|&index| has_controls && is_plain(index));
        values.iter_mut().for_each(|one| one.is_unspiked = Some(one.column) == plain);
        let mut of_controls: Vec<&mut Values> = values.iter_mut().filter(|one| !one.is_unspiked).collect();
        for role in [Known, Expected, Unspiked, Spiked, Recovery] {
            let free: Vec<usize> = with_role(role).filter(|index| !held.contains(index)).collect();
            attach(&mut of_controls, role, &free, columns);
        }
        for one in of_controls {
            one.beside.extend(plain.map(|plain| (Unspiked, plain)));
            one.beside.extend((columns[one.column].role == Recovery).then_some((Recovery, one.column)));
        }
        // A recovery that goes with no result is never passed over.
        let is_beside = |recovery: usize| values.iter().any(|one| one.beside.contains(&(Recovery, recovery)));
        let left: Vec<usize> = with_role(Recovery).filter(|&index| !is_beside(index)).collect();
        values.extend(left.into_iter().map(|column| Values {
            column,
            beside: vec![(Recovery, column)],
            is_unspiked: false,
        }));
        values.sort_by_key(|one| one.column);
        let mut owners = vec![None; columns.len()];
        let mut is_shared = vec![false; columns.len()];
        for one in values.iter().filter(|one| columns[one.column].phrase.spot.variable.is_none()) {
            let spot = &columns[one.column].phrase.spot;
            for &(_, index) in
                one.beside.iter().filter(|_| columns[one.column].holds_results() && spot.control.is_none())
            {
                is_shared[index] |= *owners[index].get_or_insert(spot) != spot;
            }
        }
        Grouping { values, own_units, is_shared }
    }
}

/// Gives each column of values the columns of one role that speak of it: by name, as the only ones, or as neighbours.
fn attach(values: &mut [&mut Values], role: Role, free: &[usize], columns: &[Column]) {
    let spot = |index: usize| &columns[index].phrase.spot;
    let is_named = |index: &usize| {
        spot(*index).is_placed()
            || spot(*index).control.is_some_and(|own| values.iter().any(|one| spot(one.column).control == Some(own)))
    };
    let (named, unnamed): (Vec<usize>, Vec<usize>) = free.iter().copied().partition(is_named);
    let to_the_left = |index: usize| values.partition_point(|one| one.column < index);
    let come_first = unnamed.iter().any(|&index| to_the_left(index) == 0);
    let owners: Vec<usize> = unnamed.iter().map(|&index| to_the_left(index) - usize::from(!come_first)).collect();
    let are_shared = owners.iter().all(|owner| *owner == owners[0])
        && unnamed.iter().all(|&index| !columns[index].title.is_empty() && columns[index].stray.is_none());
    for (position, one) in values.iter_mut().enumerate() {
        let own = spot(one.column);
        let fits = |index: &&usize| {
            spot(**index).and(own).is_some()
                && (spot(**index).control == own.control || spot(**index).control.is_none())
        };
        let neighbours = unnamed.iter().zip(&owners).filter(|(_, owner)| are_shared || **owner == position);
        one.beside
            .extend(named.iter().filter(fits).chain(neighbours.map(|(index, _)| index)).map(|&index| (role, index)));
    }
}

/// A unit belongs to the column that it follows. A table's only one serves all, unless it follows a weight or a volume.
fn own_units(columns: &[Column]) -> Vec<Option<usize>> {
    let is_of_sample = |column: &Column| {
        column.role == Role::Comment
            && words::has_any(&words::split(&column.title), "weight wt volume vol size aliquot amount mass")
            || column.phrase.spot.variable.is_some()
    };
    let is_amount = |index: &usize| columns[*index].role.is_amount() || is_of_sample(&columns[*index]);
    let units: Vec<usize> = (0..columns.len())
        .filter(|&index| columns[index].role == Role::Unit && !columns[index].phrase.spot.is_placed())
        .collect();
    let come_first = units.first().is_some_and(|&first| !(0..first).any(|index| is_amount(&index)))
        && units.iter().all(|&unit| unit + 1 < columns.len() && is_amount(&(unit + 1)));
    let mut own = vec![None; columns.len()];
    for &unit in units.iter().filter(|&&unit| !words::key(&columns[unit].title).starts_with("result")) {
        let owner = if come_first { Some(unit + 1) } else { (0..unit).rfind(is_amount) };
        let Some(owner) = owner.filter(|&owner| units.len() > 1 || owner + 1 == unit && is_of_sample(&columns[owner]))
        else {
            continue;
        };
        own[owner].get_or_insert(unit);
        // In `Result, MDL, Units`, the result has no other.
        let before = (0..owner).rev().take_while(|&index| columns[index].role != Role::Unit).filter(is_amount);
        for index in before.filter(|_| columns[owner].role.is_limit() && !come_first) {
            own[index] = own[index].or(Some(unit).filter(|_| columns[index].phrase.unit.is_none()));
            if !columns[index].role.is_limit() {
                break;
            }
        }
    }
    own
}
