# yaml-language-server: $schema=../../../schema/spec.schema.json
tables:
  standards:
    columns:
      # A control sample goes through the digestion, so it is not the independently prepared standard.
      kind: {choices: [quality_control, continuing, interference, reference, laboratory_control]}

# A test may give R² and the curve's ends directly, in place of the calibration table. It must give the ends if the
# standards are not concentrations, as the readings are.
equations:
  calibration_r_squared:
    title: R² of the calibration line
    per: test
    min: 0
    max: 1
    formula: r_squared(response, standard over calibration)
    entered: true
    cite: §13.4.1.2
    examples:
      - calibration:
          - {standard: 0 ug/L, response: 0}
          - {standard: 1 ug/L, response: 1}
          - {standard: 2 ug/L, response: 4}
          - {standard: 3 ug/L, response: 5}
        expect: about 0.952941

  lowest_standard:
    title: Lowest calibration standard above zero
    per: test
    unit: ug/L
    above: 0 ug/L
    formula: >-
      if_none(min(measured_as(standard, 1 ug/L) over calibration where measured_as(standard, 1 ug/L) > 0 ug/L),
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
    formula: if_none(max(measured_as(standard, 1 ug/L) over calibration), missing(highest_standard))
    entered: true
    cite: §13.4.1.1, §13.4.1.2(3)
    examples:
      - {calibration: [{standard: 0 ug/L}, {standard: 0.25 ug/L}, {standard: 10 ug/L}], expect: 10 ug/L}

  continuing_count:
    title: Continuing standards on file
    per: test
    formula: count(standards where kind == continuing)
    cite: §13.4.2.1
    examples:
      - {standards: [{kind: continuing}, {kind: reference}], expect: 1}

qc:
  calibration_fit:
    title: The calibration's R² is at least 0.999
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
    title: The calibration has eight points, for the zero and seven standards
    note: R² says little of a short curve. Any two points give 1.
    per: test
    when: given(calibration)
    require: count(calibration) >= 8
    severity: note
    action: Enter the whole curve.
    cite: §8.9.3, §13.4.1.1
    examples:
      - calibration: [{standard: 0 ug/L}, {standard: 0.25 ug/L}, {standard: 0.5 ug/L}, {standard: 1 ug/L},
                      {standard: 2.5 ug/L}, {standard: 5 ug/L}, {standard: 7.5 ug/L}, {standard: 10 ug/L}]
        expect: pass
      - calibration: [{standard: 0 ug/L}, {standard: 0.25 ug/L}, {standard: 0.5 ug/L}, {standard: 1 ug/L},
                      {standard: 2.5 ug/L}, {standard: 5 ug/L}, {standard: 10 ug/L}]
        expect: fail

  calibration_range:
    title: The reading lies within the calibration curve
    per: [run, fraction]
    when: detected(reading)
    require: lowest_standard <= reading <= highest_standard
    severity: flag
    action: Read the sample again at a dilution that brings it within the curve.
    cite: §13.4.1.2(3)
    examples:
      - {lowest_standard: 0.25 ug/L, highest_standard: 10 ug/L, reading: 0.249 ug/L, expect: fail}
      - {lowest_standard: 0.25 ug/L, highest_standard: 10 ug/L, reading: 0.25 ug/L, expect: pass}
      - {lowest_standard: 0.25 ug/L, highest_standard: 10 ug/L, reading: 10 ug/L, expect: pass}
      - {lowest_standard: 0.25 ug/L, highest_standard: 10 ug/L, reading: 10.01 ug/L, expect: fail}
      - {lowest_standard: 0.25 ug/L, highest_standard: 10 ug/L, reading: <0.01 ug/L, expect: not applicable}
      - {reading: 1 ug/L, expect: undetermined}
      - {reading: 1 ug/L, calibration: [{standard: 0 ng}, {standard: 100 ng}], expect: undetermined}

  quality_control:
    title: The independent standard reads within 5 %
    per: standards
    when: kind == quality_control
    require: within(found, known, 5 %)
    severity: void
    required: true
    action: Analyze no samples until it passes.
    cite: §13.4.1.2(2), Note 29
    examples:
      - {kind: quality_control, known: 5 ug/L, found: 4.749 ug/L, expect: fail}
      - {kind: quality_control, known: 5 ug/L, found: 4.75 ug/L, expect: pass}
      - {kind: quality_control, known: 5 ug/L, found: 5.25 ug/L, expect: pass}
      - {kind: quality_control, known: 5 ug/L, found: 5.251 ug/L, expect: fail}
      - {kind: continuing, known: 5 ug/L, found: 5.4 ug/L, expect: not applicable}

  continuing:
    title: The continuing standard reads within 10 %
    per: standards
    when: kind == continuing
    require: within(found, known, 10 %)
    severity: void
    required: true
    cite: §13.4.2.1
    examples:
      - {kind: continuing, known: 5 ug/L, found: 4.499 ug/L, expect: fail}
      - {kind: continuing, known: 5 ug/L, found: 4.5 ug/L, expect: pass}
      - {kind: continuing, known: 5 ug/L, found: 5.5 ug/L, expect: pass}
      - {kind: continuing, known: 5 ug/L, found: 5.501 ug/L, expect: fail}
      - {kind: reference, known: 0.2 ug/g, found: 0.225 ug/g, expect: not applicable}

  reference_material:
    title: The certified ash reads within 15 %
    per: standards
    when: kind == reference
    require: within(found, known, 15 %)
    severity: void
    required: true
    action: Correct the fault, by recalibrating for instance, and analyze the samples again.
    cite: §13.4.2.4, Table 2
    examples:
      - {kind: reference, known: 0.2 ug/g, found: 0.1699 ug/g, expect: fail}
      - {kind: reference, known: 0.2 ug/g, found: 0.17 ug/g, expect: pass}
      - {kind: reference, known: 0.2 ug/g, found: 0.23 ug/g, expect: pass}
      - {kind: reference, known: 0.2 ug/g, found: 0.2301 ug/g, expect: fail}
      - {kind: continuing, known: 5 ug/L, found: 5 ug/L, expect: not applicable}

  quality_control_on_file:
    title: An independent quality-control standard is on file
    per: test
    require: count(standards where kind == quality_control) >= 1
    severity: incomplete
    cite: §8.9.4, §13.4.1.2(2), §13.4.2.3
    examples:
      - {standards: [{kind: quality_control}], expect: pass}
      - {standards: [{kind: continuing}, {kind: reference}], expect: fail}
      - {expect: fail}

  continuing_on_file:
    title: A continuing standard is on file
    per: test
    require: continuing_count >= 1
    severity: incomplete
    cite: §13.4.2.1
    examples:
      - {standards: [{kind: continuing}], expect: pass}
      - {standards: [{kind: quality_control}, {kind: reference}], expect: fail}

  reference_material_on_file:
    title: A certified reference ash is on file
    per: test
    require: count(standards where kind == reference) >= 1
    severity: incomplete
    cite: §13.4.2.4, Table 2
    examples:
      - {standards: [{kind: reference}], expect: pass}
      - {standards: [{kind: quality_control}, {kind: continuing}], expect: fail}

  continuing_frequency:
    title: There is a continuing standard for every full ten samples
    per: test
    require: samples_analyzed < 10 * (continuing_count + 1)
    severity: note
    cite: §13.4.2.1, Note 29
    examples:
      - {samples_analyzed: 19, standards: [{kind: continuing}], expect: pass}
      - {samples_analyzed: 20, standards: [{kind: continuing}, {kind: quality_control}], expect: fail}

  technique:
    title: Each technique named is cold-vapor absorption or fluorescence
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

interpretations:
  low-end-of-curve:
    rules: [qc.calibration_range]
    text_says: A sample beyond either end of the curve is read again. The curve has a zero, and its shape is not stated.
    taken_as: >-
      The curve is a least-squares line, not forced through zero, and its low end is the lowest standard above zero.
      Non-detects and blanks are not held to it.
    because: No reading could lie below a low end of zero, and Note 30 speaks of the curve's slope.
