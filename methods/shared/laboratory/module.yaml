# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
module: laboratory
title: The laboratory's quality-control tables
parts: [screens.yaml, sequence.yaml, dates.yaml, deliverables.yaml]

# Each row of `duplicates`, `spikes`, `standards` and `method_blanks` answers two questions, and is never missing either answer.
# A method counts a row as on file only if it is `usable`, and lets it void the test only if it is `of_test`.

groups:
  icp: {title: Plasma techniques, members: [ICP-AES, ICP-MS]}
  atomic_absorption: {title: Flame and furnace atomic absorption, members: [FLAA, GFAA]}
  cold_vapor: {title: Cold-vapor techniques, members: [CVAA, CVAF]}

tables:
  duplicates:
    title: Replicate analyses
    per: test
    for_the_record: true
    columns:
      analyte: &analyte {title: Analyte, type: analyte}
      technique: &technique
        title: Technique
        type: choice
        # The numbers are those of EPA's analytical methods, by which laboratories state the technique.
        choices:
          ICP-AES: [ICAP, ICP, ICP-OES, "6010", "200.7"]
          ICP-MS: ["6020", "200.8"]
          FLAA: [FAAS, "7000", "7040", "7080", "7090", "7130", "7190", "7200", "7210", "7420", "7460", "7520", "7760", "7840", "7950"]
          GFAA: [GFAAS, "7010", "200.9", "7041", "7060", "7091", "7131", "7191", "7201", "7421", "7461", "7740", "7761", "7841"]
          CVAA: [CVAAS, "7470", "7471", "245.1", "245.2", "245.5"]
          CVAF: [CVAFS, "7474", "1631", "245.7"]
      run: &run {title: Run, type: run}
      fraction: &fraction {title: Fraction, type: fraction}
      readings: {title: Readings, type: list, unit: any, at_least: 2, non_detects: limit}
      reporting_limit: &reporting_limit {title: Reporting limit, unit: any, above: 0}
    equations:
      of_test: &of_test
        title: The row names no analyte, or one that the test measured
        type: yes_no
        working: true
        formula: not given(analyte) or any(this_analyte == outer(analyte) over analytes)
        cite: Laboratory record
        examples:
          - {expect: "yes"}
      all_detected:
        title: Every reading is a detection
        note: Only such readings are held to agree.
        type: yes_no
        working: true
        formula: known(readings) and fully_detected(readings)
        cite: Laboratory record
        examples:
          - {readings: [1 ug/L, 2 ug/L], expect: "yes"}
          - {readings: [1 ug/L, <2 ug/L], expect: "no"}
          - {readings: [<1 ug/L, 2 ug/L], expect: "no"}
          - {readings: [<1 ug/L, <2 ug/L], expect: "no"}
          - {expect: "no"}
      plausible:
        title: The readings are of one size
        type: yes_no
        working: true
        formula: span(readings) <= 50 % * abs(mean(readings)) or (given(reporting_limit) and span(readings) <= reporting_limit)
        cite: Laboratory record
        examples:
          - {readings: [75 ug/L, 125 ug/L], expect: "yes"}
          - {readings: [75 ug/L, 125.1 ug/L], expect: "no"}
          - {readings: [1 ug/L, 3 ug/L], reporting_limit: 2 ug/L, expect: "yes"}
          - {readings: [1 ug/L, 3.1 ug/L], reporting_limit: 2 ug/L, expect: "no"}
      usable:
        title: &usable The row has its numbers, and fails no screen
        type: yes_no
        working: true
        formula: known(readings) and if(all_detected, plausible, not detected(readings) or max(readings) <= 10 * min(readings))
        cite: Laboratory record
        examples:
          - {readings: [1 ug/L, 1.1 ug/L], expect: "yes"}
          - {readings: [<1 ug/L, <5 ug/L], expect: "yes"}
          - {readings: [1 ug/L, 5 ug/L], expect: "no"}
          - {readings: [1 ug/L], expect: "no"}
          - {readings: [10 ug/L, <1 ug/L], expect: "yes"}
          - {readings: [10.1 ug/L, <1 ug/L], expect: "no"}

  spikes:
    title: Spikes
    per: test
    for_the_record: true
    columns:
      analyte: *analyte
      technique: *technique
      kind: {title: Kind of spike, type: choice, choices: [laboratory, field], default: laboratory, cite: Laboratory record}
      run: *run
      fraction: *fraction
      added: {title: Amount added, unit: any, above: 0}
      unspiked: {title: Found without the spike, unit: any, non_detects: zero}
      spiked: {title: Found with the spike, unit: any, non_detects: zero}
    equations:
      recovery:
        # Each method cites its own paragraph on spikes.
        title: Spike recovery
        unit: "%"
        formula: (spiked - unspiked) / added
        entered: true
        examples:
          - {added: 4 ug/L, unspiked: 1 ug/L, spiked: 4.8 ug/L, expect: 95 %}
          - {added: 2 ug, unspiked: <0.1 ug, spiked: 2.1 ug, expect: 105 %}
      of_test: *of_test
      plausible:
        title: The recovery, as given and as the amounts make it, is one that a working analysis gives
        type: yes_no
        working: true
        formula: 50 % <= recovery <= 150 % and if_none(50 % <= computed(recovery) <= 150 %, true)
        cite: Laboratory record
        examples:
          - {recovery: 49.9 %, expect: "no"}
          - {recovery: 50 %, expect: "yes"}
          - {recovery: 150 %, expect: "yes"}
          - {recovery: 150.1 %, expect: "no"}
          - {recovery: 100 %, added: 10 ug, unspiked: 0 ug, spiked: 4.99 ug, expect: "no"}
          - {recovery: 100 %, added: 10 ug, unspiked: 0 ug, spiked: 5 ug, expect: "yes"}
          - {recovery: 100 %, added: 10 ug, unspiked: 0 ug, spiked: 15 ug, expect: "yes"}
          - {recovery: 100 %, added: 10 ug, unspiked: 0 ug, spiked: 15.01 ug, expect: "no"}
      usable:
        title: *usable
        type: yes_no
        working: true
        formula: known(plausible) and plausible
        cite: Laboratory record
        examples:
          - {recovery: 98 %, expect: "yes"}
          - {recovery: 12 %, expect: "no"}
          - {added: 2 ug, expect: "no"}

  standards:
    title: Check standards
    per: test
    for_the_record: true
    columns:
      analyte: *analyte
      technique: *technique
      kind:
        title: Kind of standard
        type: choice
        choices: {quality_control: [laboratory_control], continuing: [], interference: [], reference: []}
      run: *run
      fraction: *fraction
      known: {title: Known value, unit: any, above: 0}
      found: {title: Value found, unit: any, non_detects: zero}
      order: &order
        title: Place in the order of analysis
        note: It is counted as in the table `sequence`.
        min: 0
    equations:
      of_test: *of_test
      usual_error:
        title: Furthest that a working analysis reads such a standard from its known value
        note: A reference material is allowed more, since a digestion may not free all that its certificate counts.
        unit: "%"
        working: true
        formula: if(not given(kind), 30 %, if(kind == reference, 50 %, if(kind == continuing, 20 %, 30 %)))
        cite: Laboratory record
        examples:
          - {expect: 30 %}
          - {kind: reference, expect: 50 %}
          - {kind: continuing, expect: 20 %}
          - {kind: quality_control, expect: 30 %}
      plausible:
        title: The value found is one that a working analysis gives
        type: yes_no
        working: true
        formula: within(found, known, usual_error)
        cite: Laboratory record
        examples:
          - {known: 100 ug/L, found: 70 ug/L, expect: "yes"}
          - {known: 100 ug/L, found: 130.1 ug/L, expect: "no"}
          - {kind: reference, known: 100 ug/g, found: 50 ug/g, expect: "yes"}
          - {kind: reference, known: 100 ug/g, found: 49.9 ug/g, expect: "no"}
      usable:
        title: *usable
        type: yes_no
        working: true
        formula: known(plausible) and plausible
        cite: Laboratory record
        examples:
          - {known: 100 ug/L, found: 98 ug/L, expect: "yes"}
          - {known: 100 ug/L, found: 12 ug/L, expect: "no"}
          - {known: 100 ug/L, expect: "no"}
      checks_calibration:
        title: The standard opens or closes a stretch of samples in the order of analysis
        type: yes_no
        working: true
        formula: given(order) and given(kind) and kind == continuing and given(known) and given(found)
        cite: Laboratory record
        examples:
          - {order: 1, kind: continuing, known: 5 ug/L, found: 5 ug/L, expect: "yes"}
          - {order: 1, kind: reference, known: 5 ug/L, found: 5 ug/L, expect: "no"}
          - {order: 1, kind: continuing, expect: "no"}
          - {kind: continuing, known: 5 ug/L, found: 5 ug/L, expect: "no"}

  method_blanks:
    title: The laboratory's own blanks
    note: They show whether the laboratory is clean, and are never subtracted.
    per: test
    for_the_record: true
    columns:
      analyte: *analyte
      technique: *technique
      kind: {title: Kind of blank, type: choice, choices: [method, calibration], default: method, cite: Laboratory record}
      found: {title: Value found, unit: any, non_detects: zero}
      reporting_limit: *reporting_limit
      order: *order
    equations:
      of_test: *of_test
      plausible:
        title: The blank is clean
        note: >-
          A method blank in which something was found needs its reporting limit to show this. Another blank without one is
          held to a tenth of the check standards.
        type: yes_no
        working: true
        formula: >-
          if(given(reporting_limit), abs(found) <= reporting_limit,
             found <= 0 * found
             or (kind != method
                 and not any(outer(found) > 10 % * known over standards where given(kind) and kind == continuing and known(known - outer(found))
                             and (not given(analyte) or not outer(given(analyte)) or analyte == outer(analyte)))))
        cite: Laboratory record
        examples:
          - {found: 1 ug, reporting_limit: 1 ug, expect: "yes"}
          - {found: 1.01 ug, reporting_limit: 1 ug, expect: "no"}
          - {found: -1.01 ug, reporting_limit: 1 ug, expect: "no"}
          - {found: <1 ug, expect: "yes"}
          - {found: 1 ug, expect: "no"}
          - {kind: calibration, found: 0.002 ug/L, expect: "yes"}
          - {kind: calibration, found: 5 ug/L, standards: &check [{kind: continuing, known: 50 ug/L}], expect: "yes"}
          - {kind: calibration, found: 5.01 ug/L, standards: *check, expect: "no"}
          - {kind: calibration, found: 9 ug, standards: *check, expect: "yes"}
      usable:
        title: *usable
        type: yes_no
        working: true
        formula: given(found) and plausible
        cite: Laboratory record
        examples:
          - {found: <1 ug, expect: "yes"}
          - {found: 2 ug, reporting_limit: 1 ug, expect: "no"}
          - {reporting_limit: 1 ug, expect: "no"}

  calibration:
    title: Calibration curve
    note: Rows with the same analyte, technique, run, fraction and batch are one curve.
    per: test
    for_the_record: true
    columns:
      analyte: *analyte
      technique: *technique
      run: *run
      fraction: *fraction
      standard: {title: Standard, unit: any, min: 0}
      response: {title: Instrument response}
      batch: {title: "Name of the curve, if the instrument was calibrated more than once", type: text}
    equations:
      of_test: *of_test
      is_point:
        title: The row has its standard and its response
        type: yes_no
        working: true
        formula: known(standard) and known(response)
        cite: Laboratory record
        examples:
          - {standard: 5 ug/L, response: 1, expect: "yes"}
          - {standard: 5 ug/L, expect: "no"}
      curve:
        title: First row of the curve that this point belongs to
        working: true
        formula: >-
          first(position(calibration) over calibration where
            if(given(analyte), outer(given(analyte)) and analyte == outer(analyte), not outer(given(analyte)))
            and if(given(technique), outer(given(technique)) and technique == outer(technique), not outer(given(technique)))
            and if(given(run), outer(given(run)) and run == outer(run), not outer(given(run)))
            and if(given(fraction), outer(given(fraction)) and fraction == outer(fraction), not outer(given(fraction)))
            and if(given(batch), outer(given(batch)) and batch == outer(batch), not outer(given(batch))))
        cite: Laboratory record
        examples:
          - {standard: 5 ug/L, expect: 1}
      is_multipoint:
        title: The row is the first of a curve that has points between its ends
        type: yes_no
        working: true
        formula: >-
          position(calibration) == curve and count(calibration where curve == outer(curve) and is_point) >= 3
          and known(span(standard over calibration where curve == outer(curve) and is_point))
          and min(standard over calibration where curve == outer(curve) and is_point)
            < median(standard over calibration where curve == outer(curve) and is_point)
            < max(standard over calibration where curve == outer(curve) and is_point)
        cite: Laboratory record
        examples:
          - {standard: 0 ug/L, response: 0, calibration: [{standard: 1 ug/L, response: 1}, {standard: 2 ug/L, response: 2}], expect: "yes"}
          - {standard: 0 ug/L, response: 0, calibration: [{standard: 2 ug/L, response: 2}, {standard: 2 ug/L, response: 2}], expect: "no"}
          - {standard: 0 ug/L, response: 0, calibration: [{standard: 2 ug/L, response: 2}], expect: "no"}
      curve_r_squared:
        title: R² of the curve that starts in this row
        working: true
        when: is_multipoint
        formula: >-
          if(span(response over calibration where curve == outer(curve) and is_point) == 0, 0,
            r_squared(response, standard over calibration where curve == outer(curve) and is_point))
        cite: Laboratory record
        examples:
          - {standard: 0 ug/L, response: 0, calibration: [{standard: 1 ug/L, response: 2}, {standard: 2 ug/L, response: 2}], expect: 0.75}
          - {standard: 0 ug/L, response: 2, calibration: [{standard: 1 ug/L, response: 2}, {standard: 2 ug/L, response: 2}], expect: 0}
