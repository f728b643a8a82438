# yaml-language-server: $schema=../../../schema/spec.schema.json
# What a reviewer asks of the masses and the blanks.
equations:
  typical_mass:
    title: Mass in the fraction, median of the runs
    per: [fraction, analyte]
    unit: ug
    when: count(runs where known(mass)) >= 3
    formula: median(mass over runs where known(mass))
    working: true
    cite: 40 CFR 60.8(f)(1)

  mass_on_file:
    title: Mass detected in the fractions that are on file
    per: [run, blank, analyte]
    unit: ug
    formula: sum(mass over fractions where known(mass) and detected(mass))
    working: true
    cite: Laboratory record

  repeats_field_data:
    title: The gas volume follows from the same figures as in one of the two runs before
    per: run
    type: yes_no
    formula: >-
      not given(standard_volume)
      and (standard_volume == previous(standard_volume) or standard_volume == previous(previous(standard_volume)))
    working: true
    cite: 40 CFR 60.8(f)(1)

  repeats_analyses:
    title: Three analyses or more are all those of one of the two runs before
    per: run
    type: yes_no
    formula: >-
      (previous(true) and all(mass_on_file == previous(mass_on_file) over analytes)
       or previous(previous(true)) and all(mass_on_file == previous(previous(mass_on_file)) over analytes))
      and sum(count(fractions where known(mass) and detected(mass)) over analytes) >= 3
    working: true
    cite: 40 CFR 60.8(f)(1)

qc:
  copied_run:
    finding: Run {run} repeats the field data or the results of an earlier run.
    require: not (repeats_field_data or repeats_analyses or repeats_a_run)

  fraction_against_other_runs:
    title: A fraction that matters is like that of the other runs
    finding: "Fraction {fraction} of run {run} holds {mass} of {analyte}, where the other runs suggest about {typical_mass}"
    per: [run, fraction, analyte]
    when: typical_mass > 0 ug
    require: typical_mass / 4 <= mass <= typical_mass * 4 or abs(mass - typical_mass) <= 20 % * total_mass
    severity: note
    basis: screen
    because: Real runs differ threefold. One that stands further from the others is often a slip in a reading, a volume or a unit.
    action: Check the fraction's numbers and units against the laboratory's report.

  zero_mass:
    title: No fraction's result is exactly zero
    finding: Fraction {fraction} of run {run} has exactly no {analyte}.
    per: [run, fraction, analyte]
    require: mass > 0 ug or not detected(mass)
    severity: note
    basis: screen
    because: &zero No analysis can show that there is none. A zero in place of a detection limit makes the result too low.
    action: &limit If nothing was detected, give the detection limit after a less-than sign.

  zero_result:
    title: No given result is exactly zero
    finding: Run {run} is given as having exactly no {analyte}.
    per: [run, analyte]
    when: given(total_mass) or given(concentration)
    require: if(given(total_mass), total_mass > 0 ug or not detected(total_mass), concentration > 0 mg/dscm or not detected(concentration))
    severity: note
    basis: screen
    because: *zero
    action: *limit
    examples:
      - {total_mass: 0 ug, expect: fail}
      - {concentration: 0 mg/dscm, expect: fail}
      - {total_mass: <1 ug, non_detects: zero, expect: pass}

  large_field_blank:
    title: The field blank is small beside the sample
    finding: "A field blank holds {max(mass_on_file over field_blanks)} of {analyte}, against {total_mass} in run {run}"
    per: [run, analyte]
    when: count(field_blanks) > 0 and total_mass > 0 ug
    require: max(mass_on_file over field_blanks) <= 50 % * total_mass
    severity: note
    basis: screen
    because: What a train picks up without sampling may be in the runs too, and a field blank is never subtracted.
    action: Look for contamination, and report the blank beside the results.

  large_reagent_blank:
    title: The reagent blank is small beside the sample
    finding: >-
      The reagent blank comes to {sum(blank over blank_caps)} of {analyte}, against {mass_on_file} in run {run}, and
      {blank_subtracted} is subtracted
    per: [run, analyte]
    when: blank_subtracted > 0 ug
    require: sum(blank over blank_caps) <= 30 % * (total_mass + blank_subtracted)
    severity: note
    basis: screen
    because: A result that is much changed by its blank is only as good as that one blank.
    action: Check the blank's numbers and units, and look for contamination.

  only_field_blanks:
    title: A blank that is meant to be subtracted is entered as a reagent blank
    finding: Nothing is subtracted for {analyte}, since its only blanks are field blanks, which never are.
    per: analyte
    when: blank_correction == capped and any(count(fractions) > 0 over field_blanks)
    require: any(count(fractions) > 0 over reagent_blanks)
    severity: note
    basis: screen
    because: >-
      A field blank is a whole train that sampled no gas. The unused reagents and filters that are put aside in the field,
      which Method 29 calls field reagent blanks, are reagent blanks.
    action: If the blank is of unused reagents, enter it as a reagent blank.

  subtraction_within_cap:
    title: A given subtraction is within what the method allows
    finding: "{blank_subtracted} of {analyte} is subtracted from run {run}, where the method allows {allowance(blank_caps)} at most"
    per: [run, analyte]
    when: blank_subtracted > 0 ug and count(fractions) > 0
    require: blank_subtracted <= allowance(blank_caps) * (1 + audit_tolerance)
    severity: flag
    basis: screen
    because: No blank, however large, could lead to this subtraction under the method's caps.
    action: Give the reagent blank in place of the subtraction.

  subtraction_has_blank:
    title: A given subtraction has a blank behind it
    finding: "{blank_subtracted} of {analyte} is subtracted from run {run}, but no reagent blank on file holds any"
    per: [run, analyte]
    when: blank_subtracted > 0 ug and count(fractions) > 0
    require: sum(blank over blank_caps) > 0 ug
    severity: note
    basis: screen
    because: Only contamination that was measured may lower a result.
    action: Give the reagent blank.

  total_holds_fractions:
    title: A given total is no less than the fractions that are on file
    finding: "The total of {analyte} in run {run} is given as {total_mass}, but the fractions on file alone hold {mass_on_file}"
    note: Where every fraction is on file, the total is held against their sum instead.
    per: [run, analyte]
    when: given(total_mass) and not known(computed(total_mass))
    require: total_mass >= 90 % * mass_on_file - if_none(max(mass_on_file over reagent_blanks), 0 ug)
    severity: flag
    basis: screen
    because: The whole cannot be less than a part, beyond what a blank takes off.
    action: Give the other fractions and the reagent blank, or correct the total.

  concentration_holds_fractions:
    title: A given concentration accounts for the fractions that are on file
    finding: >-
      The concentration of {analyte} in run {run} is given as {concentration}, but the fractions on file alone come to
      {mass_on_file / standard_volume}
    per: [run, analyte]
    when: given(concentration) and not known(total_mass)
    require: concentration * standard_volume >= 90 % * mass_on_file - if_none(max(mass_on_file over reagent_blanks), 0 ug)
    severity: flag
    basis: screen
    because: The whole cannot be less than a part, beyond what a blank takes off.
    action: Give the other fractions and the reagent blank, or correct the concentration.
