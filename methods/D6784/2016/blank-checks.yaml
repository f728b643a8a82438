# yaml-language-server: $schema=../../../schema/spec.schema.json
equations:
  largest_field_blank:
    title: Mercury in the largest field blank
    per: [run, fraction]
    fractions: solutions
    unit: ug
    min: 0 ug
    formula: max(mass over field_blanks)
    cite: §13.4.3.2
    examples:
      - blanks:
          - {kind: field, fractions: {KCl: {mass: 0.2 ug}}}
          - {kind: field, fractions: {KCl: {mass: 0.1 ug}}}
          - {kind: reagent, fractions: {KCl: {mass: 0.5 ug}}}
        expect: 0.2 ug
      - {fraction: H2O2, blanks: [{kind: field, fractions: {KCl: {mass: 0.2 ug}}}], expect: not applicable}

qc:
  solution_blank:
    title: The solution's blank is no more than 10 % of its sample
    finding: The {fraction} reagent blank is too large beside the sample of run {run}
    per: [run, fraction]
    fractions: solutions
    require: solution_blank <= 10 % * mass
    severity: flag
    action: Mark the result as suspect.
    cite: §13.4.3.1
    examples:
      - {mass: 2 ug, solution_blank: 0.2 ug, expect: pass}
      - {mass: 2 ug, solution_blank: 0.2001 ug, expect: fail}
      - {mass: 2 ug, expect: not applicable}

  field_blank:
    title: The field blank is no more than 30 % of the sample
    finding: The {fraction} field blank makes the sample of run {run} suspect
    per: [run, fraction]
    fractions: solutions
    require: largest_field_blank <= 30 % * mass
    severity: flag
    action: Mark the result as suspect. A field blank is never subtracted.
    cite: §13.4.3.2
    examples:
      - {mass: 2 ug, largest_field_blank: 0.6 ug, expect: pass}
      - {mass: 2 ug, largest_field_blank: 0.6001 ug, expect: fail}
      - {mass: 2 ug, expect: not applicable}

  field_blank_share:
    title: The field blank meets the objective of under 10 % of the sample
    finding: The {fraction} field blank misses its objective against the sample of run {run}
    per: [run, fraction]
    fractions: solutions
    require: if(mass > 0 ug, largest_field_blank < 10 % * mass, largest_field_blank == 0 ug)
    severity: flag
    action: &objective Analyze or test again. Failing that, mark the data and assess their validity in the report.
    cite: Table 2, §13.4.4.1
    examples:
      - {mass: 2 ug, largest_field_blank: 0.1999 ug, expect: pass}
      - {mass: 2 ug, largest_field_blank: 0.2 ug, expect: fail}
      - {mass: 0 ug, largest_field_blank: 0 ug, expect: pass}
      - {mass: 2 ug, expect: not applicable}

  field_blank_level:
    title: The field blank meets the objective of 0.5 ug/L at most
    finding: The {fraction} field blank holds too much mercury
    per: [blank, fraction]
    fractions: solutions
    when: in_field_blank
    require: blank_concentration <= 0.5 ug/L
    severity: flag
    action: *objective
    cite: Table 2, §13.4.4.1
    examples:
      - {sample_kind: field, reading: 0.25 ug/L, dilution: 2, volume: 500 mL, expect: pass}
      - {sample_kind: field, reading: 0.251 ug/L, dilution: 2, volume: 500 mL, expect: fail}
      - {sample_kind: reagent, reading: 1 ug/L, dilution: 2, expect: not applicable}

  reagent_blank_level:
    title: The reagent blank meets the objective of under 0.1 ug/L
    finding: The {fraction} reagent blank holds too much mercury
    per: [blank, fraction]
    fractions: [rinse, KCl, H2O2, KMnO4]
    when: in_reagent_blank
    require: blank_concentration < 0.1 ug/L
    severity: flag
    action: *objective
    cite: Table 2, §13.4.4.1
    examples:
      - {sample_kind: reagent, fraction: KCl, reading: 0.0499 ug/L, dilution: 2, expect: pass}
      - {sample_kind: reagent, fraction: KCl, reading: 0.05 ug/L, dilution: 2, expect: fail}
      - {sample_kind: reagent, fraction: rinse, reading: 0.1 ug/L, expect: fail}
      - {sample_kind: field, fraction: KCl, reading: 1 ug/L, dilution: 2, expect: not applicable}

interpretations:
  table-2-units:
    rules: [qc.reagent_blank_level, qc.field_blank_level, qc.replicate_deviation]
    text_says: The limits of 0.1 and 0.5 in Table 2 have a garbled unit, and may be meant before or after the dilution factor.
    taken_as: >-
      The unit is ug/L. A blank is judged as the concentration in its solution, which is the reading times the dilution.
      Replicates are judged as they are entered.
    because: The method's readings are all in ug/L, and Eq. 9, Eq. 12 and Eq. 13 define a solution's concentration with the factor in it.

  two-field-blank-limits:
    rules: [qc.field_blank_share]
    text_says: A field blank may reach 30 % of the sample in §13.4.3.2, but must be under 10 % of its concentration in Table 2.
    taken_as: Each is a flag of its own, and both compare the masses in one solution.
    because: Section 13.4.3.2 sets only a minimum. Spread over a run's gas volume, the two masses stand as the concentrations do.
