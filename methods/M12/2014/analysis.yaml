# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  sample_leaked: {title: Container 2 or 4 lost a noticeable amount of liquid in transport, per: run, type: yes_no}
  samples_between_checks: {title: Most samples read between checks with a blank and a standard, per: test, min: 0}

equations:
  highest_standard:
    title: Highest standard of the calibration
    per: test
    unit: ug/mL
    min: 0 ug/mL
    when: calibration_line_used
    formula: max(standard over calibration)
    cite: §7.3.5, §10.2.1
    examples:
      - {calibration: [{standard: 20 ug/mL}, {standard: 4 ug/mL}], expect: 20 ug/mL}

  lead_as_read:
    title: Lead in the solution as it was read, or as the mass implies
    per: [run, fraction]
    unit: ug/mL
    when: known(reading) or known(mass) and given(volume)
    formula: if(known(reading), reading, mass / (volume * dilution))
    working: true
    cite: §12.4
    examples:
      - {reading: 6 ug/mL, expect: 6 ug/mL}
      - {mass: 3000 ug, dilution: 2, volume: 250 mL, expect: 6 ug/mL}
      - {mass: 3000 ug, expect: not applicable}

  standard_levels:
    title: Different standards in the calibration
    per: test
    formula: >-
      count(calibration where given(standard) and known(response)
            and position(calibration) == first(position(calibration) over calibration
                                               where given(standard) and known(response) and standard == outer(standard)))
    working: true
    cite: §7.3.5
    examples:
      - {calibration: [{standard: 4 ug/mL, response: 0.08}, {standard: 8 ug/mL, response: 0.16}, {standard: 4 ug/mL, response: 0.08}, {standard: 12 ug/mL}], expect: 2}
      - {expect: 0}

  solutions_read:
    title: Samples and blanks that were analyzed
    per: test
    formula: count(runs) + sum(count(fractions where analyte == Pb and known(mass)) over blanks)
    working: true
    cite: §10.2.2, §11.4.1
    examples:
      - {runs: [{}, {}], blanks: [{fractions: {filter: {mass: 20 ug}, acid: {mass: 5 ug}}}], expect: 4}

qc:
  sample_loss:
    title: No sample was lost in transport
    finding: Part of the sample of run {run} was lost in transport.
    per: run
    require: not if(given(containers), container_leaked or (given(sample_leaked) and sample_leaked), sample_leaked)
    severity: void
    action: Void the sample, or adjust the results with the Administrator's approval.
    cite: §11.1
    examples:
      - {sample_leaked: "no", expect: pass}
      - {sample_leaked: "yes", expect: fail}
      - {containers: [{shipped: 500 mL, received: 499 mL}], expect: pass}
      - {containers: [{shipped: 500 mL, received: 499 mL}], sample_leaked: "yes", expect: fail}
      - {containers: [{shipped: 500 mL, received: 400 mL}], sample_leaked: "no", expect: fail}

  calibration_on_file:
    title: The spectrophotometer's calibration is on file
    finding: No calibration of the spectrophotometer is on file, or it has too few standards to show a straight line.
    per: test
    when: calibration_line_used or not other_technique_named
    require: standard_levels >= 3
    severity: incomplete
    action: Give the standards and their absorbances. If the lead was not read by atomic absorption, give the technique.
    cite: §10.2.1, §11.4.1
    examples:
      - {calibration: [{standard: 0 ug/mL, response: 0.0}, {standard: 4 ug/mL, response: 0.08}, {standard: 8 ug/mL, response: 0.16}], expect: pass}
      - {calibration: [{standard: 0 ug/mL, response: 0.0}, {standard: 4 ug/mL, response: 0.08}], expect: fail}
      - {fractions: {sample: {mass: 3000 ug}}, expect: fail}
      - {technique: ICP-AES, expect: not applicable}

  working_standards:
    title: The calibration has six standards, one of them without lead
    finding: The calibration has {standard_levels} different standards, where the method has six, one of them without lead.
    per: test
    when: read_by_absorbance and standard_levels >= 3
    require: standard_levels >= 6 and any(standard == 0 ug/mL over calibration)
    severity: flag
    cite: §7.3.5, §10.2.1
    examples:
      - calibration:
          - {standard: 0 ug/mL, response: 0.0}
          - {standard: 4 ug/mL, response: 0.08}
          - {standard: 8 ug/mL, response: 0.16}
          - {standard: 12 ug/mL, response: 0.24}
          - {standard: 16 ug/mL, response: 0.32}
          - {standard: 20 ug/mL, response: 0.4}
        expect: pass
      - calibration:
          - {standard: 0 ug/mL, response: 0.0}
          - {standard: 4 ug/mL, response: 0.08}
          - {standard: 8 ug/mL, response: 0.16}
          - {standard: 12 ug/mL, response: 0.24}
          - {standard: 16 ug/mL, response: 0.32}
        expect: fail
      - calibration:
          - {standard: 2 ug/mL, response: 0.04}
          - {standard: 4 ug/mL, response: 0.08}
          - {standard: 8 ug/mL, response: 0.16}
          - {standard: 12 ug/mL, response: 0.24}
          - {standard: 16 ug/mL, response: 0.32}
          - {standard: 20 ug/mL, response: 0.4}
        expect: fail
      - {calibration: [{standard: 0 ug/mL, response: 0.0}, {standard: 4 ug/mL, response: 0.08}, {standard: 8 ug/mL, response: 0.16}], expect: fail}
      - {calibration: [{standard: 0 ug/mL, response: 0.0}, {standard: 4 ug/mL, response: 0.08}], expect: not applicable}

  standard_agreement:
    title: The standard's last two absorbances agree within 3 %
    finding: The last two absorbances of a standard disagree
    per: calibration
    when: read_by_absorbance and standard > 0 ug/mL
    require: absorbance_difference <= 3 % * absorbance_mean
    severity: flag
    action: Read the standard again until two consecutive readings agree.
    cite: §10.2.1
    examples:
      - {standard: 8 ug/mL, absorbances: [0.18, 0.197, 0.203], expect: pass}
      - {standard: 8 ug/mL, absorbances: [0.197, 0.20301], expect: fail}
      - {standard: 0 ug/mL, absorbances: [0.001, 0.002], expect: not applicable}

  calibration_intercept:
    title: The calibration line passes near the origin
    finding: The calibration line misses the origin
    per: test
    when: calibration_line_used
    require: abs(calibration_intercept) <= 0.003
    severity: flag
    action: Check for standards that were made up wrongly, and for curvature.
    cite: §10.2.1
    examples:
      - {technique: FLAA, calibration_intercept: 0.003, expect: pass}
      - {technique: FLAA, calibration_intercept: -0.00301, expect: fail}
      - {technique: ICP-MS, expect: not applicable}

  calibration_linear:
    title: The standards lie on a straight line
    finding: The standards do not lie on a straight line
    per: test
    when: calibration_line_used and standard_levels >= 3
    require: r_squared(response, standard over calibration) >= 0.995
    severity: flag
    basis: screen
    action: Check each standard's figures, and leave out those beyond the linear part of the curve.
    because: Every reading comes from one straight line, which §10.2.1 draws through the linear part of the curve.
    examples:
      # With the middle point off by d, R² is 1 / (1 + d² / 0.12).
      - {calibration: [{standard: 0 ug/mL, response: 0}, {standard: 10 ug/mL, response: 0.224}, {standard: 20 ug/mL, response: 0.4}], expect: pass}
      - {calibration: [{standard: 0 ug/mL, response: 0}, {standard: 10 ug/mL, response: 0.225}, {standard: 20 ug/mL, response: 0.4}], expect: fail}

  calibration_checks:
    title: A blank and a standard were read after every five samples
    finding: The record does not show a blank and a sound check standard after every five samples.
    note: The method sets no tolerance for them. The checks that are on file decide, or else the count that is given.
    per: test
    when: read_by_absorbance
    require: >-
      (not given(samples_between_checks) or samples_between_checks <= 5)
      and if(any(given(kind) and kind == continuing over standards),
             count(standards where given(kind) and kind == continuing and usable) >= floor(solutions_read / 5)
             and (given(samples_between_checks) or count(method_blanks where kind == calibration and usable) >= floor(solutions_read / 5)),
             samples_between_checks <= 5)
    severity: flag
    required: true
    action: Recalibrate as necessary.
    cite: §10.2.2
    examples:
      - {technique: FLAA, samples_between_checks: 5, expect: pass}
      - {technique: FLAA, samples_between_checks: 6, expect: fail}
      - {technique: FLAA, expect: undetermined}
      - technique: FLAA
        standards: &one_check [{kind: continuing, known: 8 ug/mL, found: 8 ug/mL}]
        method_blanks: [{kind: calibration, found: 0 ug/mL}]
        runs: [{}, {}, {}, {}, {}, {}, {}, {}, {}]
        expect: pass
      - {technique: FLAA, standards: *one_check, runs: [{}, {}, {}, {}, {}], expect: fail}
      - {technique: FLAA, standards: *one_check, runs: [{}, {}, {}, {}], expect: pass}
      - {technique: FLAA, samples_between_checks: 5, standards: *one_check, runs: [{}, {}, {}, {}, {}, {}, {}, {}, {}, {}], expect: fail}

  sample_followed_by_check:
    title: In the order of analysis, no more than five samples were read without a check standard
    finding: "{samples_in_stretch} samples were read without a check of the calibration"
    per: sequence
    when: >-
      read_by_absorbance and given(order) and any(checks_calibration over standards)
      and not any(given(order) and order < outer(order) and if_none(order > outer(check_before), true) over sequence)
    require: samples_in_stretch <= 5
    severity: flag
    cite: §10.2.2
    examples:
      - {technique: FLAA, order: 1, standards: &ninth [{kind: continuing, order: 9, known: 8 ug/mL, found: 8 ug/mL}], calibration: &flame [{standard: 4 ug/mL}],
         sequence: [{order: 2}, {order: 3}, {order: 4}, {order: 5}, {order: 10}], expect: pass}
      - {order: 1, standards: *ninth, calibration: *flame, sequence: [{order: 2}, {order: 3}, {order: 4}, {order: 5}, {order: 6}], expect: fail}

  triplicate_readings:
    title: The solution was read three times
    finding: A solution was read too few times
    per: [run, blank, fraction]
    when: analyte == Pb and read_by_absorbance and (given(absorbances) or not read_by_additions)
    require: count(absorbances) >= 3
    severity: flag
    cite: §11.4.1
    examples:
      - {absorbances: [0.122, 0.123, 0.124], expect: pass}
      - {absorbances: [0.122, 0.123], expect: fail}

  calibration_range:
    title: The sample is within the calibration's range
    finding: The sample of run {run} is above the highest standard
    per: [run, fraction]
    when: analyte == Pb and calibration_line_used
    require: if_none(lead_as_read, reading) <= highest_standard
    severity: flag
    action: Dilute the sample into the linear range, and read it again.
    cite: §11.4.1
    examples:
      - {reading: 20 ug/mL, calibration: &to_twenty [{standard: 0 ug/mL, response: 0}, {standard: 20 ug/mL, response: 0.4}], expect: pass}
      - {reading: 20.01 ug/mL, calibration: *to_twenty, expect: fail}
      - {mass: 5001 ug, volume: 250 mL, calibration: *to_twenty, expect: fail}

  sample_bracketed:
    title: The standards bracket the sample
    finding: The sample of run {run}, at {lead_as_read}, is outside the standards
    per: [run, fraction]
    when: analyte == Pb and given(calibration) and detected(mass)
    require: >-
      lead_as_read >= if(calibration_line_used, min(standard over calibration), 0 ug/mL)
      and (calibration_line_used or lead_as_read <= max(standard over calibration))
    severity: note
    basis: screen
    because: Beyond its standards, a line is not known to be straight.
    examples:
      - {reading: 4 ug/mL, volume: 250 mL, calibration: &from_four [{standard: 4 ug/mL}, {standard: 20 ug/mL}], expect: pass}
      - {reading: 3.9 ug/mL, volume: 250 mL, calibration: *from_four, expect: fail}
      - {technique: ICP-AES, reading: 21 ug/mL, volume: 250 mL, calibration: *from_four, expect: fail}

interpretations:
  standards-differ-by-three-percent:
    rules: [qc.standard_agreement]
    text_says: Two consecutive readings of each standard must agree to 3 percent, without saying of what.
    taken_as: The last two differ by no more than 3 percent of their mean. The standard without lead is not held to this.
    because: It is the readings that must agree, and a percentage of a reading near zero measures only noise.

  intercept-on-the-limit:
    rules: [qc.calibration_intercept]
    when: abs(calibration_intercept) == 0.003
    text_says: The line must lie closer to the origin than 0.003 absorbance units either way.
    taken_as: An intercept of exactly 0.003 passes.
    because: The figure is printed as a plus-or-minus tolerance, and such a tolerance includes its ends.

  six-standards:
    rules: [qc.calibration_on_file, qc.working_standards]
    text_says: The working standards hold 0, 4, 8, 12, 16 and 20 ug/mL, and others are made as needed.
    taken_as: Six different standards are asked for, one without lead, at any levels. Fewer than three are no calibration.
    because: The levels must suit the instrument's linear range, and two points cannot show that a line is straight.
