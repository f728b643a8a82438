# yaml-language-server: $schema=../../../schema/spec.schema.json
# What the two methods add to the laboratory's tables.
tables:
  standards:
    columns:
      kind:
        choices:
          quality_control: [laboratory_control]
          continuing: []
          interference: []
          reference: []
          low_level: []
          mid_level: []
          linear_range: []
      initial: &initial {title: "It verified a new calibration, before any sample (ICV or ICB)", type: yes_no}
      recalibrated: &recalibrated
        title: The instrument was calibrated again after this, and the results given are from the later calibration
        type: yes_no
      repeated: &repeated
        title: The analyses were repeated after this, and the results given are the later ones
        type: yes_no
    equations:
      by_icp: &by_icp
        title: The row is of an analyte of the test, read by ICP
        type: yes_no
        working: true
        formula: >-
          of_test and if(given(technique), technique in icp,
            any(follows_6010d or follows_6020b over analytes where not outer(given(analyte)) or this_analyte == outer(analyte)))
        cite: Laboratory record
        examples:
          - {technique: ICP-AES, expect: "yes"}
          - {technique: GFAA, expect: "no"}
          - {expect: "no"}
      is_initial: &is_initial
        title: The row verified a new calibration
        type: yes_no
        working: true
        formula: given(initial) and initial
        cite: Method 6010D §10.8; Method 6020B §10.5
        examples:
          - {initial: "yes", expect: "yes"}
          - {expect: "no"}
      is_marked: &is_marked
        title: The row is marked as followed by a new calibration or analysis
        type: yes_no
        working: true
        formula: (given(recalibrated) and recalibrated) or (given(repeated) and repeated)
        cite: Laboratory record
        examples:
          - {recalibrated: "yes", expect: "yes"}
          - {repeated: "yes", expect: "yes"}
          - {repeated: "no", expect: "no"}
      superseded:
        title: The row is so marked, and the row that took its place is on file
        type: yes_no
        working: true
        formula: >-
          is_marked and given(kind) and any(by_icp and usable and not is_marked and given(kind) and kind == outer(kind)
            and if(is_initial, outer(is_initial), not outer(is_initial))
            and (not given(order) or not outer(given(order)) or order > outer(order))
            and (not given(analyte) or not outer(given(analyte)) or analyte == outer(analyte)) over standards)
        cite: Method 6010D §9.7.3, §10.8.5; Method 6020B §9.7.3, §10.5.5
        examples:
          - {kind: continuing, recalibrated: "yes", standards: [&good {technique: ICP-MS, kind: continuing, known: 5 ug/L, found: 5 ug/L}], expect: "yes"}
          - {kind: quality_control, repeated: "yes", standards: [*good], expect: "no"}
          - {kind: continuing, standards: [*good], expect: "no"}
          - {kind: continuing, recalibrated: "yes", order: 9, standards: [{technique: ICP-MS, kind: continuing, order: 1, known: 5 ug/L, found: 5 ug/L}], expect: "no"}
      checks_calibration:
        formula: given(order) and given(kind) and (kind == continuing or is_initial) and given(known) and given(found)
        examples:
          - {order: 1, kind: continuing, known: 5 ug/L, found: 5 ug/L, expect: "yes"}
          - {order: 1, kind: quality_control, initial: "yes", known: 5 ug/L, found: 5 ug/L, expect: "yes"}
          - {order: 1, kind: quality_control, known: 5 ug/L, found: 5 ug/L, expect: "no"}

  method_blanks:
    columns:
      # An interference check's result for an element that its solution does not hold, less any documented impurity
      kind: {choices: [method, calibration, interference]}
      initial: *initial
      recalibrated: *recalibrated
      repeated: *repeated
    equations:
      by_icp: *by_icp
      by_icp_ms: &by_icp_ms
        title: The row is of an analyte of the test, read by ICP-MS
        type: yes_no
        working: true
        formula: >-
          of_test and if(given(technique), technique == ICP-MS,
            any(follows_6020b over analytes where not outer(given(analyte)) or this_analyte == outer(analyte)))
        cite: Laboratory record
        examples:
          - {technique: ICP-MS, expect: "yes"}
          - {technique: ICP-AES, expect: "no"}
      is_initial: *is_initial
      is_marked: *is_marked
      superseded:
        title: The row is so marked, and the row that took its place is on file
        type: yes_no
        working: true
        formula: >-
          is_marked and any(by_icp and usable and not is_marked and kind == outer(kind)
            and (not given(order) or not outer(given(order)) or order > outer(order))
            and (not given(analyte) or not outer(given(analyte)) or analyte == outer(analyte)) over method_blanks)
        cite: Method 6010D §9.7.1, §10.8.5; Method 6020B §9.7.1, §10.5.5
        examples:
          - {repeated: "yes", method_blanks: [&clean {technique: ICP-MS, found: <1 ug}], expect: "yes"}
          - {kind: calibration, recalibrated: "yes", method_blanks: [*clean], expect: "no"}

  spikes:
    columns:
      post_digestion: {title: The spike was added after the digestion, type: yes_no}
    equations:
      by_icp: *by_icp
      is_post_digestion:
        title: The row is a post-digestion spike
        type: yes_no
        working: true
        formula: given(post_digestion) and post_digestion
        cite: Method 6010D §9.11.2; Method 6020B §9.13.2
        examples:
          - {post_digestion: "yes", expect: "yes"}
          - {expect: "no"}
      is_swamped:
        title: The sample already held more than four times the spike
        type: yes_no
        working: true
        formula: given(unspiked) and given(added) and unspiked > 4 * added
        cite: Laboratory record
        examples:
          - {added: 1 ug, unspiked: 4 ug, expect: "no"}
          - {added: 1 ug, unspiked: 4.01 ug, expect: "yes"}
      is_paired:
        title: The row is a matrix spike by ICP that names its run
        type: yes_no
        working: true
        formula: given(run) and kind == laboratory and not is_post_digestion and by_icp and known(recovery)
        cite: &pairs Method 6010D §9.7.2; Method 6020B §9.7.2
        examples:
          - {technique: ICP-MS, run: "1", recovery: 90 %, expect: "yes"}
          - {technique: ICP-MS, recovery: 90 %, expect: "no"}
      pair:
        title: First such row of the same sample and analyte
        working: true
        when: is_paired
        formula: >-
          first(position(spikes) over spikes where is_paired and run == outer(run)
            and if(given(analyte), outer(given(analyte)) and analyte == outer(analyte), not outer(given(analyte)))
            and if(given(fraction), outer(given(fraction)) and fraction == outer(fraction), not outer(given(fraction))))
        cite: *pairs
        examples:
          - {technique: ICP-MS, run: "1", recovery: 90 %, expect: 1}

  duplicates:
    note: The results of a matrix spike and its duplicate are a row of this table too.
    columns:
      repeated: *repeated
    equations:
      by_icp: *by_icp
      superseded:
        title: The row is marked as repeated, and the row that took its place is on file
        type: yes_no
        working: true
        formula: >-
          given(repeated) and repeated and any(by_icp and usable and not (given(repeated) and repeated)
            and (not given(analyte) or not outer(given(analyte)) or analyte == outer(analyte)) over duplicates)
        cite: Laboratory record
        examples:
          - {repeated: "yes", duplicates: [{technique: ICP-MS, readings: [1 ug/L, 1 ug/L]}], expect: "yes"}
          - {repeated: "yes", expect: "no"}

  calibration:
    columns:
      reporting_limit: {title: Reporting limit, unit: ug/mL, above: 0 ug/mL}
      relative_standard_error: {title: Relative standard error of the whole curve, unit: "%", min: 0 %}
    equations:
      by_icp: *by_icp
      standard_concentration:
        title: The standard, where it is a concentration
        unit: ug/mL
        working: true
        when: is_point
        formula: measured_as(standard, 1 ug/mL)
        cite: Laboratory record
        examples:
          - {standard: 5 ug/L, response: 1, expect: 0.005 ug/mL}

  sequence:
    columns:
      internal_standard: {title: "ICP-MS: lowest internal standard, against its intensity in the calibration", unit: "%", min: 0 %}
      repeated: {title: "The sample was read again, and the result given is the later one", type: yes_no}
    equations:
      by_icp: *by_icp
      by_icp_ms: *by_icp_ms
      is_reported:
        title: The reading was not replaced by a later one that is on file
        type: yes_no
        working: true
        formula: >-
          not (given(repeated) and repeated and given(run) and given(fraction)
            and any(given(run) and given(fraction) and run == outer(run) and fraction == outer(fraction)
              and (not given(analyte) or not outer(given(analyte)) or analyte == outer(analyte))
              and not (given(repeated) and repeated) over sequence))
        cite: Method 6010D §10.8.5; Method 6020B §9.10, §10.5.5
        examples:
          - {expect: "yes"}
          - {repeated: "yes", expect: "yes"}
      blank_after:
        title: Place of the first calibration blank after the sample
        working: true
        when: given(order) and given(method_blanks) and by_icp
        formula: >-
          min(order over method_blanks where given(order) and kind == calibration and order > outer(order) and by_icp and given(found)
            and (not given(analyte) or not outer(given(analyte)) or analyte == outer(analyte))
            and (not given(technique) or not outer(given(technique)) or technique == outer(technique)))
        cite: Method 6010D §10.8.5; Method 6020B §10.5.5
        examples:
          - technique: ICP-MS
            order: 3
            method_blanks:
              - {technique: ICP-MS, kind: calibration, order: 2, found: <1 ug/L}
              - {technique: ICP-MS, kind: method, order: 4, found: <1 ug/L}
              - {technique: ICP-MS, kind: calibration, order: 6, found: <1 ug/L}
            expect: 6

  dilution_tests:
    title: Dilution tests on the ICP
    per: test
    columns:
      analyte: {title: Analyte, type: analyte}
      original: {title: Found in the sample, unit: any, non_detects: zero}
      diluted: {title: "Found in the fivefold dilution, times five", unit: any, non_detects: zero}
      reporting_limit: {title: Reporting limit, unit: any, above: 0}
    equations:
      is_telling:
        title: The test is of an analyte that was measured, at a level high enough to tell
        type: yes_no
        working: true
        formula: >-
          given(original) and given(diluted) and detected(original) and (not given(reporting_limit) or original >= 25 * reporting_limit)
          and (not given(analyte) or any(this_analyte == outer(analyte) over analytes))
        cite: Method 6010D §9.11.1; Method 6020B §9.13.1
        examples:
          - {original: 25 ug/L, diluted: 25 ug/L, reporting_limit: 1 ug/L, expect: "yes"}
          - {original: 24.99 ug/L, diluted: 25 ug/L, reporting_limit: 1 ug/L, expect: "no"}
          - {original: <1 ug/L, diluted: <5 ug/L, expect: "no"}
