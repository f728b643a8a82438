# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  test_days:
    title: Days of testing at this location
    note: If it is left out and every run has its date, the dates are counted.
    per: test
    min: 1
    max: 366
    default: if(days_of_runs > 0 and all(known(day_sampled) over runs), days_of_runs, missing(test_days))
    cite: §11.3, §11.4
    examples:
      - {runs: [{run_date: "2019-06-11"}, {run_date: "2019-06-12"}], expect: 2}
      - {runs: [{run_date: "2019-06-11"}, {}], expect: missing}
  blank_filters: {title: Unused filters of the sampling lot kept as blanks, per: test, min: 0, max: 1000}

  reagent_batch: {title: "Batch of the solution, or stock of the filter", per: [run, blank, fraction], type: text}

equations:
  reagent_blank_count:
    title: Reagent blanks that hold this fraction
    per: fraction
    formula: count(reagent_blanks where given(reading) or given(mass))
    cite: §13.2.12, §13.2.13
    examples:
      - fraction: KCl
        blanks: &three_blanks
          - {fractions: {KCl: {reading: 0.02 ug/L}}}
          - {fractions: {KCl: {mass: 0.01 ug}}}
          - {kind: field, fractions: {KCl: {mass: 0.1 ug}}}
        expect: 2

  field_blank_count:
    title: Field blanks that hold this solution
    per: fraction
    fractions: solutions
    formula: count(field_blanks where given(reading) or given(mass))
    cite: §11.3, §13.4.3.2
    examples:
      - {fraction: KCl, blanks: *three_blanks, expect: 1}
      - {fraction: H2O2, blanks: *three_blanks, expect: 0}

  batch_has_blank:
    title: A reagent blank is of the same batch
    note: A blank that names no batch is taken to be of any.
    per: [run, fraction]
    type: yes_no
    when: given(reagent_batch)
    formula: >-
      fraction == rinse
      or any((given(reading) or given(mass)) and (not given(reagent_batch) or reagent_batch == outer(reagent_batch)) over reagent_blanks)
    working: true
    cite: §9.2.1.2, §13.4.3.1
    examples:
      - {fraction: KCl, reagent_batch: A, blanks: [{fractions: {KCl: {reading: <0.01 ug/L, reagent_batch: A}}}], expect: "yes"}
      - {fraction: KCl, reagent_batch: B, blanks: [{fractions: {KCl: {reading: <0.01 ug/L, reagent_batch: A}}}], expect: "no"}

qc:
  reagent_blank_on_file:
    title: A reagent blank is on file
    finding: "No reagent blank is on file."
    per: test
    require: any(count(solutions) > 0 over reagent_blanks)
    severity: incomplete
    cite: §13.2.12, §13.4.3, §13.4.3.1
    examples:
      - {analyte: Hg2, blanks: [{fractions: {KCl: {reading: <0.01 ug/L, dilution: 2}}}], expect: pass}
      - {analyte: Hg2, blanks: [{kind: field, fractions: {KCl: {mass: 0.1 ug}}}], expect: fail}
      - {analyte: Hg2, blanks: [{kind: reagent}], expect: fail}
      - {expect: fail}

  field_blank_on_file:
    title: A field blank is on file
    finding: "No field blank is on file."
    per: test
    require: any(count(solutions) > 0 over field_blanks)
    severity: incomplete
    cite: §11.3, §13.4.3, §13.4.3.2
    examples:
      - {analyte: Hg2, blanks: [{kind: field, fractions: {KCl: {mass: 0.1 ug}}}], expect: pass}
      - {analyte: Hg2, blanks: [{fractions: {KCl: {reading: <0.01 ug/L, dilution: 2}}}], expect: fail}
      - {analyte: Hg2, blanks: [{kind: field}], expect: fail}

  reagent_blank_coverage:
    title: The filter and each solution have a reagent blank
    finding: "No reagent blank of {fraction} is on file."
    per: fraction
    fractions: [ash, KCl, H2O2, KMnO4]
    require: reagent_blank_count >= 1
    severity: incomplete
    cite: §13.2.12, §13.3.1.1, §13.4.3.1
    examples:
      - {fraction: ash, blanks: [{fractions: {ash: {mass: 0.01 ug}}}], expect: pass}
      - {fraction: KCl, blanks: [{fractions: {KCl: {reading: <0.01 ug/L}}}], expect: pass}
      - {fraction: H2O2, blanks: [{fractions: {KCl: {reading: <0.01 ug/L}}}], expect: fail}

  blank_for_each_batch:
    title: Each batch of reagent and each stock of filters had its own blank
    finding: "A batch of reagent or a stock of filters has no blank of its own."
    note: The permanganate is made daily, so it needs a blank for each day.
    per: test
    require: >-
      (not known(test_days) or if_none(reagent_blank_count[KMnO4] == 0 or reagent_blank_count[KMnO4] >= test_days, true))
      and all(all(batch_has_blank over fractions where given(reagent_batch)) over runs)
      and (blank_for_each_batch
           or not given(blank_for_each_batch) and all(count([ash, KCl, H2O2, KMnO4] where given(reagent_batch)) == 4 over runs))
    severity: incomplete
    cite: §9.2.1.2, §13.2.12, §13.4.3.1, Table 2
    examples:
      - {blank_for_each_batch: "yes", expect: pass}
      - {blank_for_each_batch: "no", expect: fail}
      - {fractions: {KMnO4: {mass: 3 ug}}, blank_for_each_batch: "yes", test_days: 1, blanks: [{fractions: {KMnO4: {reading: <0.01 ug/L}}}], expect: pass}
      - {fractions: {KMnO4: {mass: 3 ug}}, blank_for_each_batch: "yes", test_days: 2, blanks: [{fractions: {KMnO4: {reading: <0.01 ug/L}}}], expect: fail}
      - {blank_for_each_batch: "yes", fractions: {KCl: {mass: 6 ug, reagent_batch: B}}, blanks: [{fractions: {KCl: {reading: <0.01 ug/L, reagent_batch: A}}}], expect: fail}

  blank_filters:
    title: Three blank filters were kept
    finding: Too few blank filters were kept
    per: test
    require: blank_filters >= 3
    severity: incomplete
    cite: §13.2.13
    examples:
      - {blank_filters: 3, expect: pass}
      - {blank_filters: 2, expect: fail}

  field_blank_frequency:
    title: Each solution has as many field blanks as there were test days
    finding: "Too few field blanks of {fraction} are on file for the days of testing: {field_blank_count}"
    per: fraction
    fractions: solutions
    require: field_blank_count > 0 and field_blank_count >= test_days
    severity: incomplete
    action: &objective Analyze or test again. Failing that, mark the data and assess their validity in the report.
    cite: §11.3, §13.4.3.2, Table 2
    examples:
      - {test_days: 1, blanks: [{kind: field, fractions: {KCl: {mass: 0.1 ug}}}], expect: pass}
      - {test_days: 2, blanks: [{kind: field, fractions: {KCl: {mass: 0.1 ug}}}, {kind: field, fractions: {H2O2: {mass: 0.1 ug}}}], expect: fail}
      - {blanks: [{kind: field, fractions: {KCl: {mass: 0.1 ug}}}], expect: undetermined}
      - {fraction: H2O2, blanks: [{kind: field, fractions: {KCl: {mass: 0.1 ug}}}], expect: fail}

  field_blank_whole:
    title: The field blank's mercury can be worked out
    finding: "The {fraction} field blank lacks its volume or its dilution, so it cannot be held against the samples."
    per: [blank, fraction]
    fractions: solutions
    when: in_field_blank and given(reading)
    require: known(mass)
    severity: incomplete
    cite: §13.4.3.2
    examples:
      - {sample_kind: field, reading: 0.03 ug/L, dilution: 3, volume: 500 mL, expect: pass}
      - {sample_kind: field, reading: 0.03 ug/L, dilution: 3, expect: fail}

interpretations:
  field-blank-each-day:
    rules: [qc.field_blank_frequency]
    text_says: One field blank for each location is enough in §13.4.3.2. Section 11.3 and Table 2 want one for each day.
    taken_as: A test is incomplete with fewer than one a day of each solution.
    because: A dataset is one location, and the daily count meets both.
