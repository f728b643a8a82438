# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
module: balances-2023
title: Method 5's checks of the field and analytical balances, as of 2023

# The spec that uses this has the train, the analyte PM, and the inputs field_checklist and laboratory_checklist.
inputs:
  field_balance_weight: {title: "Field balance check: certified mass of the weight", per: run, unit: g, above: 0 g}
  field_balance_reading: {title: "Field balance check: what the balance read", per: run, unit: g, min: 0 g}
  loaded_impinger_mass: {title: "Mass of a loaded impinger, if the check weight is under 500 g", per: run, unit: g, above: 0 g}
  field_balance_date: {title: Day of the field balance's check, per: run, type: date}
  field_balance_checked:
    title: The field balance was checked that day before use, with a weight of ASTM E617-13 Class 6 or better
    per: run
    type: yes_no
    default: field_checklist
    cite: Method 5 §10.7
    examples:
      - {field_checklist: "yes", expect: "yes"}

  analytical_balance_used:
    title: An analytical balance was used for gravimetric measurements
    note: Unless answered, it is yes where the balance's audit is given. A test of particulate matter used one in any case.
    per: test
    type: yes_no
    default: given(analytical_balance_weight) or given(analytical_balance_reading)
    cite: Method 5 §10.8
    examples:
      - {analytical_balance_weight: 2 g, expect: "yes"}
      - {analytical_balance_reading: 2 g, expect: "yes"}
      - {expect: "no"}
  analytical_balance_weight: {title: "Analytical balance audit: certified mass of the weight", per: test, unit: g, above: 0 g}
  analytical_balance_reading: {title: "Analytical balance audit: what the balance read", per: test, unit: g, min: 0 g}
  analytical_balance_date: {title: Day of the analytical balance's last calibration at five points or more, per: test, type: date}
  weighing_date: {title: Day of the last weighing, per: test, type: date}
  analytical_balance_calibrated:
    title: The analytical balance was calibrated at five points or more in the last six months, and audited each day of use
    note: >-
      The weights are ASTM E617-13 Class 2 or better. That of the audit is 1 to 5 g, or 50 to 150 percent of a filter's
      weight.
    per: test
    type: yes_no
    default: laboratory_checklist
    cite: Method 5 §10.8
    examples:
      - {laboratory_checklist: "yes", expect: "yes"}

equations:
  samples_weighed:
    title: An analytical balance was used, as stated or as the results show
    per: test
    type: yes_no
    formula: >-
      analytical_balance_used or given(analytical_balance_weight) or given(analytical_balance_reading)
      or given(analytical_balance_date) or any(analyte == PM over analytes)
    working: true
    cite: Method 5 §10.8
    examples:
      - {analytical_balance_used: "no", total_mass: {PM: 5 mg}, expect: "yes"}

qc:
  field_balance:
    title: The field balance read its check weight correctly
    finding: The field balance misread its check weight before run {run}
    per: run
    require: abs(field_balance_reading - field_balance_weight) <= 0.5 g
    severity: flag
    action: Correct the balance and repeat the check before using it.
    cite: Method 5 §10.7
    examples:
      - {field_balance_weight: 500 g, field_balance_reading: 500.5 g, expect: pass}
      - {field_balance_weight: 500 g, field_balance_reading: 500.501 g, expect: fail}
      - {field_balance_weight: 500 g, field_balance_reading: 499.5 g, expect: pass}
      - {field_balance_weight: 500 g, field_balance_reading: 499.499 g, expect: fail}

  field_balance_weight:
    title: The field balance's check weight was heavy enough, or close to a loaded impinger
    finding: The field balance's check weight for run {run} was too light
    per: run
    require: field_balance_weight >= 500 g or abs(field_balance_weight - loaded_impinger_mass) <= 50 g
    severity: flag
    cite: Method 5 §10.7
    examples:
      - {field_balance_weight: 500 g, loaded_impinger_mass: 700 g, expect: pass}
      - {field_balance_weight: 499.9 g, loaded_impinger_mass: 700 g, expect: fail}
      - {field_balance_weight: 400 g, loaded_impinger_mass: 450 g, expect: pass}
      - {field_balance_weight: 400 g, loaded_impinger_mass: 450.1 g, expect: fail}

  field_balance_checked:
    title: The field balance was checked on the day of its use
    finding: The field balance was not checked on the day of run {run}.
    per: run
    require: >-
      if(given(field_balance_date) and known(day_sampled),
         floor(field_balance_date, 1 day) == day_sampled and (not known(field_balance_checked) or field_balance_checked),
         field_balance_checked)
    severity: flag
    cite: Method 5 §10.7
    examples:
      - {field_balance_checked: "yes", expect: pass}
      - {field_balance_checked: "no", expect: fail}
      - {run_date: "2024-06-11", field_balance_date: "2024-06-11 07:00", expect: pass}
      - {run_date: "2024-06-12", field_balance_date: "2024-06-11", field_balance_checked: "yes", expect: fail}

  analytical_balance:
    title: The analytical balance read its audit weight correctly
    finding: The analytical balance misread its audit weight
    per: test
    when: samples_weighed
    require: abs(analytical_balance_reading - analytical_balance_weight) <= 0.5 mg
    severity: flag
    action: Correct the balance and calibrate it at several points before using it.
    cite: Method 5 §10.8
    examples:
      - {analytical_balance_weight: 2 g, analytical_balance_reading: 2.0005 g, expect: pass}
      - {analytical_balance_weight: 2 g, analytical_balance_reading: 1.999499 g, expect: fail}
      - {expect: not applicable}

  analytical_balance_calibrated:
    title: The analytical balance's calibration was current
    finding: The analytical balance's calibration or daily audit was not current.
    per: test
    when: samples_weighed
    note: Half a year is taken as 184 days, the most that six months can have.
    require: >-
      (not (given(analytical_balance_date) and given(weighing_date))
       or 0 day <= floor(weighing_date, 1 day) - floor(analytical_balance_date, 1 day) <= 184 day)
      and analytical_balance_calibrated
    severity: flag
    cite: Method 5 §10.8
    examples:
      - {analytical_balance_used: "yes", analytical_balance_calibrated: "yes", expect: pass}
      - {analytical_balance_used: "yes", analytical_balance_calibrated: "no", expect: fail}
      - {analytical_balance_date: "2024-07-01", weighing_date: "2025-01-01", analytical_balance_calibrated: "yes", expect: pass}
      - {analytical_balance_date: "2024-07-01", weighing_date: "2025-01-02", analytical_balance_calibrated: "yes", expect: fail}
      - {analytical_balance_date: "2024-07-01", weighing_date: "2024-06-30", analytical_balance_calibrated: "yes", expect: fail}

  weighed_after_the_run:
    title: The last weighing was on a later day than the run
    finding: The last weighing is dated {weighing_date}, which leaves no 24 hours to desiccate the sample of run {run}, made on {day_sampled}.
    per: run
    when: given(weighing_date) and known(day_sampled) and any(analyte == PM over analytes)
    require: floor(weighing_date, 1 day) > day_sampled
    severity: flag
    action: Check both dates.
    cite: Method 5 §11.2.2
    examples:
      - {total_mass: {PM: 5 mg}, run_date: "2024-06-11", weighing_date: "2024-06-12", expect: pass}
      - {total_mass: {PM: 5 mg}, run_date: "2024-06-11", weighing_date: "2024-06-11 23:00", expect: fail}
