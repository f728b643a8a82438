# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  absorbances:
    title: Absorbances of the solution, before any blank
    per: [run, blank, fraction, analyte]
    type: list
    min: -1
    max: 5
    measured: true
  dilution:
    title: Dilution factor, if the solution was diluted (or, below 1, concentrated) before it was read
    per: [run, blank, fraction]
    usual: 0.04 to 1000
    above: 0
    default: 1
    cite: §11.4.1, §12.4
    examples:
      - {expect: 1}
  volume:
    title: Volume to which the digest was made up (250 mL for the sample, 100 mL for a blank)
    per: [run, blank, fraction]
    unit: mL
    above: 0 mL
    max: 100 L

tables:
  calibration:
    columns:
      standard: {title: Lead in the standard, unit: ug/mL, min: 0 ug/mL}
      absorbances:
        title: "Absorbances of the standard, in the order read"
        type: list
        min: -1
        max: 5
        at_least: 2
        examples:
          - {absorbances: [0.2], expect: missing}
      response:
        title: Mean absorbance
        default: absorbance_mean
        cite: §10.2.1
        examples:
          - {absorbances: [0.080, 0.086, 0.088], expect: 0.087}
    equations:
      absorbance_mean:
        title: Mean of the last two absorbances
        formula: mean(last(absorbances, 2))
        cite: §10.2.1
        examples:
          - {absorbances: [0.080, 0.086, 0.088], expect: 0.087}
      absorbance_difference:
        title: Difference between the last two absorbances
        formula: span(last(absorbances, 2))
        cite: §10.2.1
        examples:
          - {absorbances: [0.080, 0.086, 0.088], expect: 0.002}
          - {absorbances: [0.080], expect: missing}

fractions:
  sample:
    title: Filter, probe rinse and impingers, digested together
    aliases: [Train, Whole train]
    analytes: [Pb]
    only_in: runs
    mass: reading * dilution * volume
    cite: §11.2.3, §12.4
    examples:
      - {reading: 6 ug/mL, dilution: 2, volume: 250 mL, expect: 3000 ug}
  filter:
    title: One blank filter, digested
    aliases: [Filter blank]
    analytes: [Pb]
    only_in: blanks
    mass: reading * dilution * volume
    cite: §11.2.4, §12.4
    examples:
      - {sample_kind: reagent, reading: 0.2 ug/mL, volume: 100 mL, expect: 20 ug}
  acid:
    title: The 0.1 N nitric acid blank, digested
    aliases: [Acid blank, Nitric acid blank, HNO3 blank]
    analytes: [Pb]
    only_in: blanks
    mass: reading * dilution * volume
    cite: §11.2.5, §12.4
    examples:
      - {sample_kind: reagent, reading: 0.1 ug/mL, volume: 100 mL, expect: 10 ug}

equations:
  calibration_slope:
    title: Slope of the calibration line
    per: test
    unit: mL/ug
    usual:
      value: 0.003 mL/ug to 0.06 mL/ug
      when: not given(technique) or technique == FLAA
      because: In a flame, 1 ug/mL of lead typically gives 0.009 to 0.022 of absorbance (§13.3).
    above: 0 mL/ug
    when: calibration_line_used
    formula: slope(response, standard over calibration)
    cite: §10.2.1
    examples:
      - calibration: &three_standards [{standard: 0 ug/mL, response: 0}, {standard: 10 ug/mL, response: 0.206}, {standard: 20 ug/mL, response: 0.4}]
        expect: 0.02 mL/ug

  calibration_intercept:
    title: Intercept of the calibration line
    per: test
    when: calibration_line_used
    formula: intercept(response, standard over calibration)
    cite: §10.2.1
    examples:
      - {calibration: *three_standards, expect: 0.002}

  reading:
    title: Lead in the solution as it was read
    per: [run, blank, fraction, analyte]
    unit: ug/mL
    min: 0 ug/mL
    when: analyte == Pb
    formula: >-
      if(calibration_line_used,
         max(0 ug/mL, (mean(absorbances) - calibration_intercept) / calibration_slope),
         missing(reading))
    measured: true
    entered: true
    cite: §12.4
    examples:
      - {absorbances: [0.121, 0.122, 0.126], calibration_intercept: 0.003, calibration_slope: 0.02 mL/ug, expect: 6 ug/mL}
      - {absorbances: [0.002, 0.002, 0.002], calibration_intercept: 0.003, calibration_slope: 0.02 mL/ug, expect: 0 ug/mL}
      - {technique: ICP-AES, volume: 250 mL, expect: missing}

  total_mass:
    symbol: m_t
    examples:
      - {fractions: {sample: {mass: 3000 ug}}, blank_subtracted: 30 ug, expect: 2970 ug}

qc:
  analytical_range:
    title: The sample holds enough lead for an accuracy of 10 percent
    finding: Run {run} caught too little lead to be measured accurately
    per: run
    require: total_mass >= 100 ug
    severity: note
    cite: §13.2
    examples:
      - {total_mass: 100 ug, expect: pass}
      - {total_mass: 99.9 ug, expect: fail}

  absorbances_agree:
    title: The absorbances of a solution agree
    finding: The absorbances of one solution scatter
    per: [run, blank, fraction]
    when: given(absorbances) and count(absorbances) >= 2
    require: span(absorbances) <= max(0.005, 15 % * mean(absorbances))
    severity: note
    basis: screen
    because: Readings of one solution agree to a few percent, or near zero to a few thousandths.
    examples:
      - {absorbances: [0.185, 0.2, 0.215], expect: pass}
      - {absorbances: [0.184, 0.2, 0.216], expect: fail}
      - {absorbances: [0.001, 0.006], expect: pass}

  replicates_of_the_run:
    title: Replicate analyses agree with the result of the run that they name
    finding: The replicate analyses of run {run} average {mean(readings)}, which is not near that run's result.
    per: duplicates
    when: given(run) and all_detected and (known(measured_as(mean(readings), 1 ug)) or known(measured_as(mean(readings), 1 ug/mL)))
    require: >-
      any(if_none(within(measured_as(outer(mean(readings)), 1 ug), mass[sample], 20 %),
                  within(measured_as(outer(mean(readings)), 1 ug/mL), lead_as_read[sample], 20 %)
                  or within(measured_as(outer(mean(readings)), 1 ug/mL), lead_as_read[sample] * dilution[sample], 20 %))
          over all_runs where this_run == run)
    severity: flag
    basis: screen
    because: They are analyses of the same digest.
    examples:
      - {run: "1", readings: [7.1 ug/mL, 7.3 ug/mL], runs: &six [{id: "1", fractions: {sample: {reading: 6 ug/mL, volume: 250 mL}}}], expect: pass}
      - {run: "1", readings: [7.2 ug/mL, 7.3 ug/mL], runs: *six, expect: fail}
      - {run: "1", readings: [1000 ug, 1010 ug], runs: *six, expect: fail}

  response_against_absorbances:
    title: A standard's mean absorbance is that of its readings
    finding: A standard's mean absorbance, {response}, is not that of its readings, {absorbance_mean}
    per: calibration
    when: given(response) and given(absorbances)
    require: abs(response - absorbance_mean) <= max(0.001, 3 % * absorbance_mean)
    severity: flag
    basis: screen
    because: The line is drawn through the mean that is given, so it must be the one that was read.
    examples:
      - {response: 0.206, absorbances: [0.2, 0.2], expect: pass}
      - {response: 0.207, absorbances: [0.2, 0.2], expect: fail}

interpretations:
  least-squares-line:
    rules: [equations.calibration_slope]
    text_says: A straight line is drawn or computed through the linear part of the curve, and is not forced through zero.
    taken_as: One least-squares line through every row of the calibration table. Standards beyond the linear part are left out of the table.
    because: A computed line gives every reviewer the same result.

  reading-below-intercept:
    rules: [equations.reading]
    text_says: Nothing is said of an absorbance below the line's intercept.
    taken_as: The reading is zero.
    because: A negative concentration has no meaning, and a negative blank would add lead to the sample.
