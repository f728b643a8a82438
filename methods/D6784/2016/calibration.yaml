# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  detection_limit_replicates: {title: Replicates behind the method detection limit that the laboratory reports, per: test, min: 0}

tables:
  calibration:
    columns:
      replaced: {title: "This curve failed, and was run again before the samples were read", type: yes_no, default: "false", cite: §13.4.1.2(1)}
    equations:
      new_level:
        title: The row is a point in use, at a level that no earlier row of its curve has
        type: yes_no
        formula: >-
          is_point and not replaced
          and not any(is_point and not replaced and curve == outer(curve) and standard == outer(standard)
                      over calibration where position(calibration) < outer(position(calibration)))
        working: true
        cite: §13.4.1.1
        examples:
          - {standard: 1 ug/L, response: 41, expect: "yes"}
          - {standard: 1 ug/L, expect: "no"}
      curve_levels:
        title: Levels of the curve that starts in this row
        when: position(calibration) == curve and not replaced
        formula: count(calibration where curve == outer(curve) and new_level)
        working: true
        cite: §13.4.1.1
        examples:
          - {standard: 1 ug/L, response: 41, expect: 1}

# A test may give R² and the curve's ends directly, in place of the calibration table. It must give the ends if the
# standards are not concentrations, as the readings are.
equations:
  calibration_r_squared:
    title: R² of the calibration line
    note: Of several curves it is the lowest. One that was replaced is left out.
    per: test
    min: 0
    max: 1
    formula: >-
      if(count(calibration where known(curve_levels)) > 1 and all(curve_levels >= 3 over calibration),
         min(r_squared(response, standard over calibration where curve == outer(curve) and not replaced) over calibration where known(curve_levels)),
         if(given(calibration) and all(replaced over calibration), missing(calibration_r_squared),
            r_squared(response, standard over calibration where not replaced)))
    entered: true
    cite: §13.4.1.2
    examples:
      - calibration:
          - {standard: 0 ug/L, response: 0}
          - {standard: 1 ug/L, response: 1}
          - {standard: 2 ug/L, response: 4}
          - {standard: 3 ug/L, response: 5}
        expect: about 0.952941
      - calibration:
          - {batch: first, standard: 0 ug/L, response: 0, replaced: "yes"}
          - {batch: first, standard: 1 ug/L, response: 9, replaced: "yes"}
          - &line_0 {standard: 0 ug/L, response: 0}
          - &line_1 {standard: 1 ug/L, response: 5}
          - &line_2 {standard: 2 ug/L, response: 10}
        expect: 1
      - calibration:
          - *line_0
          - *line_1
          - *line_2
          - {batch: second, standard: 0 ug/L, response: 0}
          - {batch: second, standard: 1 ug/L, response: 2}
          - {batch: second, standard: 2 ug/L, response: 2}
        expect: 0.75

  lowest_standard:
    title: Lowest calibration standard above zero
    per: test
    unit: ug/L
    above: 0 ug/L
    formula: >-
      if_none(min(measured_as(standard, 1 ug/L) over calibration where not replaced and measured_as(standard, 1 ug/L) > 0 ug/L),
              missing(lowest_standard))
    entered: true
    cite: §13.4.1.1, §13.4.1.2(3)
    examples:
      - {calibration: [{standard: 0 ug/L}, {standard: 0.25 ug/L}, {standard: 10 ug/L}], expect: 0.25 ug/L}

  highest_standard:
    title: Highest calibration standard
    per: test
    unit: ug/L
    min: 0 ug/L
    formula: if_none(max(measured_as(standard, 1 ug/L) over calibration where not replaced), missing(highest_standard))
    entered: true
    cite: §13.4.1.1, §13.4.1.2(3)
    examples:
      - {calibration: [{standard: 0 ug/L}, {standard: 0.25 ug/L}, {standard: 10 ug/L}], expect: 10 ug/L}

qc:
  calibration_fit:
    title: The calibration's R² is at least 0.999
    finding: The calibration is not straight enough
    per: test
    require: calibration_r_squared >= 0.999
    severity: void
    required: true
    action: Run the curve again. If it fails again, make new standards and recalibrate.
    cite: §13.4.1.2(1)
    examples:
      - {calibration_r_squared: 0.999, expect: pass}
      - {calibration_r_squared: 0.99899, expect: fail}
      - {expect: undetermined}

  calibration_standards:
    title: The calibration has eight levels, for the zero and seven standards
    finding: "A calibration on file has only {min(curve_levels over calibration)} levels"
    note: R² says little of a short curve. Any two points give 1. A further curve may have the four levels of Note 30.
    per: test
    when: given(calibration)
    require: max(curve_levels over calibration) >= 8 and min(curve_levels over calibration) >= 4
    severity: incomplete
    action: Enter the whole curve.
    cite: §8.9.3, §13.4.1.1
    examples:
      - calibration:
          - &s0 {standard: 0 ug/L, response: 0}
          - &s1 {standard: 0.25 ug/L, response: 1}
          - &s2 {standard: 0.5 ug/L, response: 2}
          - &s3 {standard: 1 ug/L, response: 4}
          - &s4 {standard: 2.5 ug/L, response: 10}
          - &s5 {standard: 5 ug/L, response: 20}
          - &s6 {standard: 7.5 ug/L, response: 30}
          - &s7 {standard: 10 ug/L, response: 40}
          - &low0 {batch: low, standard: 0 ug/L, response: 0}
          - &low1 {batch: low, standard: 0.25 ug/L, response: 1}
          - &low2 {batch: low, standard: 0.5 ug/L, response: 2}
          - {batch: low, standard: 1 ug/L, response: 4}
        expect: pass
      - {calibration: [*s0, *s1, *s2, *s3, *s4, *s5, *s7, *s7], expect: fail}
      - {calibration: [*s0, *s1, *s2, *s3, *s4, *s5, *s6, *s7, *low0, *low1, *low2], expect: fail}

  calibration_range:
    title: The reading lies within the calibration curve
    finding: The reading of {fraction} in run {run} is outside the calibration
    per: [run, fraction]
    note: A solution that is given as a mass is judged by the reading that its volume and dilution imply.
    when: if(given(reading), detected(reading), fraction in solutions and known(analyzer_reading) and detected(mass))
    require: lowest_standard <= analyzer_reading <= highest_standard
    severity: flag
    action: Read the sample again at a dilution that brings it within the curve.
    cite: §13.4.1.2(3)
    examples:
      - {fraction: KCl, mass: 11 ug, dilution: 2, volume: 500 mL, lowest_standard: 0.25 ug/L, highest_standard: 10 ug/L, expect: fail}
      - {lowest_standard: 0.25 ug/L, highest_standard: 10 ug/L, reading: 0.249 ug/L, expect: fail}
      - {lowest_standard: 0.25 ug/L, highest_standard: 10 ug/L, reading: 0.25 ug/L, expect: pass}
      - {lowest_standard: 0.25 ug/L, highest_standard: 10 ug/L, reading: 10 ug/L, expect: pass}
      - {lowest_standard: 0.25 ug/L, highest_standard: 10 ug/L, reading: 10.01 ug/L, expect: fail}
      - {lowest_standard: 0.25 ug/L, highest_standard: 10 ug/L, reading: <0.01 ug/L, expect: not applicable}
      - {reading: 1 ug/L, expect: undetermined}
      - {reading: 1 ug/L, calibration: [{standard: 0 ng}, {standard: 100 ng}], expect: undetermined}

  technique:
    title: Each technique named is cold-vapor absorption or fluorescence
    finding: "A row of the laboratory's names a technique that the method does not allow."
    per: test
    when: >-
      any(given(technique) over calibration) or any(given(technique) over standards)
      or any(given(technique) over duplicates) or any(given(technique) over spikes)
    require: >-
      all(technique in cold_vapor over calibration where given(technique))
      and all(technique in cold_vapor over standards where given(technique))
      and all(technique in cold_vapor over duplicates where given(technique))
      and all(technique in cold_vapor over spikes where given(technique))
    severity: flag
    cite: §7.3.1, §13.4
    examples:
      - {standards: [{technique: CVAA}, {kind: reference}], spikes: [{technique: CVAF}], expect: pass}
      - {standards: [{technique: CVAA}], spikes: [{technique: ICP-MS}], expect: fail}
      - {standards: [{kind: reference}], expect: not applicable}

  detection_limit_study:
    title: The method detection limit rests on more than seven replicates
    finding: The method detection limit rests on too few replicates
    per: test
    when: given(detection_limit_replicates)
    require: detection_limit_replicates > 7
    severity: flag
    cite: §3.2.5, §13.4.5
    examples:
      - {detection_limit_replicates: 8, expect: pass}
      - {detection_limit_replicates: 7, expect: fail}

interpretations:
  low-end-of-curve:
    rules: [qc.calibration_range]
    text_says: A sample beyond either end of the curve is read again. The curve has a zero, and its shape is not stated.
    taken_as: >-
      The curve is a least-squares line, not forced through zero, and its low end is the lowest standard above zero.
      Non-detects and blanks are not held to it.
    because: No reading could lie below a low end of zero, and Note 30 speaks of the curve's slope.
