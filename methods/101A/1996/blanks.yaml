# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  blank_solution_volume:
    title: Absorbing solution put in the blank's bottle
    per: [blank, fraction]
    fractions: [A1]
    unit: mL
    above: 0 mL
    max: 10 L
  filter_blank_included:
    title: An unused filter of the same lot was treated alike and added to the A1 blank
    per: test
    type: yes_no

  filter_lot: {title: Lot of the filter, per: [run, blank], type: text}
  blank_peaks: {title: "Peak heights or areas of the blank's aliquots, in the order run", per: [blank, fraction], type: list, at_least: 2}
  working_range_floor: {title: Least mercury in an aliquot that is within the working range, per: test, unit: ng, min: 0 ng}

equations:
  solution_blank_count:
    title: Absorbing solution blanks on file
    per: test
    formula: count(reagent_blanks where applies(mass[A1]))
    cite: §7.2.5
    examples:
      - {blanks: &three_blanks [{fractions: {A1: {mass: 2 ug}}}, {fractions: {A1: {mass: 2 ug}, A2: {mass: 1 ug}}}, {kind: field, fractions: {A2: {mass: 1 ug}}}], expect: 2}

  hcl_blank_count:
    title: HCl blanks on file
    per: test
    formula: count(reagent_blanks where applies(mass[A2]))
    cite: §7.2.6
    examples:
      - {blanks: *three_blanks, expect: 1}

qc:
  solution_blank_on_file:
    title: An absorbing solution blank is on file
    finding: "No absorbing solution blank (A1 of a reagent blank) is on file."
    per: test
    require: solution_blank_count >= 1
    severity: incomplete
    required: true
    cite: §7.2.5, §7.3.3
    examples:
      - {blanks: [{fractions: {A1: {mass: 2 ug}}}], expect: pass}
      - {blanks: [{fractions: {A2: {mass: 1 ug}}}], expect: fail}
      - {blanks: [{kind: field, fractions: {A1: {mass: 2 ug}}}], expect: fail}

  blank_solution_volume:
    title: The absorbing solution blank had the stated volume
    finding: The absorbing solution blank did not have the stated volume
    per: [blank, fraction]
    fractions: [A1]
    when: in_reagent_blank
    require: blank_solution_volume == 500 mL
    severity: flag
    cite: §7.2.5
    examples:
      - {sample_kind: reagent, mass: 2 ug, blank_solution_volume: 500 mL, expect: pass}
      - {sample_kind: reagent, mass: 2 ug, blank_solution_volume: 650 mL, expect: fail}

  hcl_blanks_on_file:
    title: An HCl blank is on file for every three runs
    finding: "Too few HCl blanks (A2 of a reagent blank) are on file: {hcl_blank_count} for {count(runs)} runs"
    note: Each is 25 mL of 8 N HCl in 200 mL of water.
    per: test
    require: hcl_blank_count >= count(runs) / 3
    severity: incomplete
    required: true
    cite: §7.2.6
    examples:
      - {runs: [{}, {}, {}], blanks: [{fractions: {A2: {mass: 1 ug}}}], expect: pass}
      - {runs: [{}, {}, {}, {}], blanks: [{fractions: {A2: {mass: 1 ug}}}], expect: fail}
      - {runs: [{}], blanks: [{fractions: {A1: {mass: 2 ug}}}], expect: fail}

  filter_blank:
    title: Where a filter was used, the blank includes one
    finding: "A filter was used, but the blank has no filter of the same lot."
    per: test
    when: any(known(filter_in_train) and filter_in_train over runs)
    require: >-
      if(any(given(filter_lot) over reagent_blanks) and any(given(filter_lot) over runs),
         all(any(filter_lot == outer(filter_lot) over reagent_blanks where given(filter_lot)) over runs where given(filter_lot))
         and (not given(filter_blank_included) or filter_blank_included),
         filter_blank_included)
    severity: incomplete
    required: true
    cite: §7.3.1, §7.3.3
    examples:
      - {filter_used: "yes", filter_blank_included: "yes", expect: pass}
      - {filter_used: "yes", filter_blank_included: "no", expect: fail}
      - {filter_used: "no", expect: not applicable}
      - {filter_used: "yes", filter_lot: K7, blanks: [{filter_lot: K7}], expect: pass}
      - {filter_used: "yes", filter_lot: K7, filter_blank_included: "yes", blanks: [{filter_lot: K8}], expect: fail}

  blank_hold_time:
    title: The blank's filtrate was analyzed within 48 hours
    finding: >-
      The blank's filtrate waited
      {max(if_none(shortest_wait, 0 h), if(given(hold_time), hold_time, 0 h))} for its analysis, where 48 h is the most
    per: [blank, fraction]
    fractions: [A1]
    when: in_reagent_blank
    require: >-
      if_none(shortest_wait <= 48 h, true)
      and (not given(hold_time) and known(longest_wait) and 0 h <= longest_wait <= 48 h or hold_time <= 48 h)
    severity: flag
    cite: §7.3.3
    examples:
      - {sample_kind: reagent, mass: 2 ug, hold_time: 48 h, expect: pass}
      - {sample_kind: reagent, mass: 2 ug, hold_time: 48.1 h, expect: fail}
      - {sample_kind: reagent, mass: 2 ug, date_filtered: "2016-06-22 10:00", date_analyzed: "2016-06-24 10:00", expect: pass}
      - {sample_kind: reagent, mass: 2 ug, date_filtered: "2016-06-22 10:00", date_analyzed: "2016-06-24 10:01", expect: fail}
      - {sample_kind: reagent, mass: 2 ug, date_collected: "2016-06-22 10:00", date_analyzed: "2016-06-24 10:01", expect: undetermined}

  blank_aliquot:
    title: The blank's analysis began with an aliquot of 10 mL
    finding: The {fraction} blank was read in too small an aliquot
    note: A smaller one will do where 10 mL would have been off the scale.
    per: [blank, fraction]
    when: in_reagent_blank and given(aliquot_volume) and given(aliquot_mass)
    require: aliquot_volume >= 10 mL or aliquot_mass * dilution * 10 mL / aliquot_volume > highest_standard
    severity: flag
    cite: §7.3.3
    examples:
      - {sample_kind: reagent, aliquot_volume: 10 mL, aliquot_mass: 20 ng, expect: pass}
      - {sample_kind: reagent, aliquot_volume: 9.9 mL, aliquot_mass: 20 ng, expect: fail}
      - {sample_kind: reagent, aliquot_volume: 5 mL, aliquot_mass: 500 ng, expect: fail}
      - {sample_kind: reagent, aliquot_volume: 5 mL, aliquot_mass: 501 ng, expect: pass}

  blank_peak_agreement:
    title: The blank's last two peaks agree within 3 %
    finding: The last two peaks of the {fraction} blank do not agree
    per: [blank, fraction]
    when: given(blank_peaks) and detected(mass)
    require: span(last(blank_peaks, 2)) <= 3 % * mean(last(blank_peaks, 2))
    severity: flag
    action: Analyze further aliquots until two consecutive peaks agree.
    cite: §11.3.1 of the 2014 edition
    examples:
      - {sample_kind: reagent, mass: 2 ug, blank_peaks: [5, 5.91, 6.09], expect: pass}
      - {sample_kind: reagent, mass: 2 ug, blank_peaks: [5.91, 6.091], expect: fail}
      - {sample_kind: reagent, mass: <2 ug, blank_peaks: [0.3, 0.4], expect: not applicable}

  blank_in_working_range:
    title: A blank below the working range counts as zero
    finding: The {fraction} blank is subtracted although it is below the working range
    per: [blank, fraction]
    when: given(working_range_floor) and in_reagent_blank and given(aliquot_mass)
    require: aliquot_mass == 0 ng or aliquot_mass >= working_range_floor
    severity: flag
    action: Write the blank as a non-detect.
    cite: §11.3.1 of the 2014 edition
    examples:
      - {sample_kind: reagent, working_range_floor: 20 ng, aliquot_mass: 20 ng, expect: pass}
      - {sample_kind: reagent, working_range_floor: 20 ng, aliquot_mass: 19.9 ng, expect: fail}
      - {sample_kind: reagent, working_range_floor: 20 ng, aliquot_mass: <10 ng, expect: pass}
