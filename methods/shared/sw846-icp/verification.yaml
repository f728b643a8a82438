# yaml-language-server: $schema=../../../schema/spec.schema.json
# The checks that the instrument stayed in calibration while it read the samples.
qc:
  icp_initial_verification:
    title: A standard from another source verified the ICP's calibration
    finding: A standard from another source did not verify the ICP's calibration
    per: standards
    when: is_initial and given(kind) and kind == quality_control and by_icp and not superseded
    require: 90 % <= found / known <= 110 %
    severity: void
    required: true
    action: &recalibrate >-
      Find the cause, calibrate again, and read the samples again. Then mark this row as recalibrated, and add the one that followed.
    cite: Method 6010D §10.6, §10.8.1; Method 6020B §10.3, §10.5.1
    examples:
      - {technique: ICP-AES, kind: quality_control, initial: "yes", known: 100 ug/L, found: 89.99 ug/L, expect: fail}
      - {technique: ICP-AES, kind: quality_control, initial: "yes", known: 100 ug/L, found: 90 ug/L, expect: pass}
      - {technique: ICP-AES, kind: quality_control, initial: "yes", known: 100 ug/L, found: 110 ug/L, expect: pass}
      - {technique: ICP-AES, kind: quality_control, initial: "yes", known: 100 ug/L, found: 110.01 ug/L, expect: fail}
      - {technique: ICP-AES, kind: quality_control, known: 100 ug/L, found: 85 ug/L, expect: not applicable}

  icp_continuing_verification:
    title: The ICP held its calibration
    finding: The ICP did not hold its calibration
    per: standards
    when: given(kind) and kind == continuing and by_icp and not superseded
    require: within(found, known, 10 %)
    severity: void
    required: true
    action: *recalibrate
    cite: &ongoing Method 6010D §10.8.5; Method 6020B §10.5.5
    examples:
      - {technique: ICP-MS, kind: continuing, known: 100 ug/L, found: 89.99 ug/L, expect: fail}
      - {technique: ICP-MS, kind: continuing, known: 100 ug/L, found: 90 ug/L, expect: pass}
      - {technique: ICP-MS, kind: continuing, known: 100 ug/L, found: 110 ug/L, expect: pass}
      - {technique: ICP-MS, kind: continuing, known: 100 ug/L, found: 110.01 ug/L, expect: fail}
      - {technique: ICP-MS, kind: continuing, known: 100 ug/L, found: 80 ug/L, recalibrated: "yes", expect: fail}
      - technique: ICP-MS
        kind: continuing
        known: 100 ug/L
        found: 80 ug/L
        recalibrated: "yes"
        standards: [{technique: ICP-MS, kind: continuing, known: 100 ug/L, found: 99 ug/L}]
        expect: not applicable

  icp_standard_unplaced:
    title: A standard that would fail as a check of the ICP's calibration says what it is
    finding: A standard of {known} was read as {found}, and lacks the kind or technique that would tell its tolerance.
    per: standards
    when: not given(kind) and by_icp and given(known) and given(found)
    require: within(found, known, 10 %)
    severity: incomplete
    action: Give the row's kind and technique.
    cite: *ongoing
    examples:
      - {technique: ICP-MS, known: 100 ug/L, found: 90 ug/L, expect: pass}
      - {technique: ICP-MS, known: 100 ug/L, found: 89.99 ug/L, expect: fail}

  icp_initial_blank:
    title: The ICP's first calibration blank is clean
    finding: The ICP's first calibration blank is not clean
    per: method_blanks
    when: kind == calibration and is_initial and given(reporting_limit) and by_icp and not superseded
    require: found <= reporting_limit / 2
    severity: flag
    cite: Method 6010D §10.8.4; Method 6020B §10.5.4
    examples:
      - {technique: ICP-MS, kind: calibration, initial: "yes", found: 0.5 ug/L, reporting_limit: 1 ug/L, expect: pass}
      - {technique: ICP-MS, kind: calibration, initial: "yes", found: 0.501 ug/L, reporting_limit: 1 ug/L, expect: fail}

  icp_continuing_blank:
    title: The ICP's continuing calibration blank is clean
    finding: A continuing calibration blank of the ICP is not clean
    per: method_blanks
    when: kind == calibration and not is_initial and given(reporting_limit) and by_icp and not superseded
    require: found <= reporting_limit
    severity: void
    action: *recalibrate
    cite: *ongoing
    examples:
      - {technique: ICP-MS, kind: calibration, found: 1 ug/L, reporting_limit: 1 ug/L, expect: pass}
      - {technique: ICP-MS, kind: calibration, found: 1.001 ug/L, reporting_limit: 1 ug/L, expect: fail}

  icp_sample_bracketed:
    title: The sample lies between two check standards, with at most ten samples between them
    finding: A sample on the ICP lacks a check standard before or after it, or more than ten samples lie between the two.
    per: sequence
    when: given(order) and by_icp and is_reported
    require: known(check_before) and known(check_after) and samples_in_stretch <= 10
    severity: incomplete
    action: Add the standards with their order, or read the samples again.
    cite: Method 6010D §10.8.5, §11.3; Method 6020B §10.5.5
    examples:
      - technique: ICP-MS
        order: 1
        standards: &pair
          - &before {technique: ICP-MS, order: 0, kind: quality_control, initial: "yes", known: 10 ug/L, found: 10 ug/L}
          - &after {technique: ICP-MS, order: 20, kind: continuing, known: 10 ug/L, found: 11 ug/L}
        sequence: &nine [{order: 2}, {order: 3}, {order: 4}, {order: 5}, {order: 6}, {order: 7}, {order: 8}, {order: 9}, {order: 10}]
        expect: pass
      - technique: ICP-MS
        order: 1
        standards: *pair
        sequence: &ten [{order: 2}, {order: 3}, {order: 4}, {order: 5}, {order: 6}, {order: 7}, {order: 8}, {order: 9}, {order: 10}, {order: 11}]
        expect: fail
      - {technique: ICP-MS, order: 1, standards: [*before], expect: fail}
      - {technique: ICP-MS, order: 1, standards: [*after], expect: fail}

  icp_sample_verified:
    title: The check standards on both sides of the sample passed
    finding: A sample on the ICP was read next to a check standard that failed, and was not read again
    note: A standard that fails and is not marked as followed by a new calibration has a finding of its own.
    per: sequence
    when: given(order) and by_icp and is_reported and known(check_error) and any(is_marked over standards)
    require: check_error <= 10 %
    severity: void
    action: Read the sample again. Then mark this row as repeated, and add the reading that followed.
    cite: *ongoing
    examples:
      - technique: ICP-MS
        order: 1
        standards: [*before, *after, &failed {technique: ICP-MS, order: 30, kind: continuing, known: 10 ug/L, found: 11.01 ug/L, recalibrated: "yes"}]
        expect: pass
      - {technique: ICP-MS, order: 21, standards: [*before, *after, *failed], expect: fail}

  icp_blank_follows:
    title: A calibration blank follows every ten samples, and the last
    finding: No calibration blank follows a sample on the ICP within ten samples.
    per: sequence
    when: given(order) and by_icp and is_reported and any(given(order) and kind == calibration and by_icp over method_blanks)
    require: >-
      known(blank_after)
      and count(sequence where given(order) and outer(order) <= order < outer(blank_after)
        and (not given(analyte) or not outer(given(analyte)) or analyte == outer(analyte))
        and (not given(technique) or not outer(given(technique)) or technique == outer(technique))) <= 10
    severity: incomplete
    cite: Method 6010D §10.8.5, §11.3; Method 6020B §10.5.5
    examples:
      - {technique: ICP-MS, order: 1, sequence: *nine, method_blanks: &blank [{technique: ICP-MS, kind: calibration, order: 21, found: <1 ug/L}], expect: pass}
      - {technique: ICP-MS, order: 1, sequence: *ten, method_blanks: *blank, expect: fail}
      - {technique: ICP-MS, order: 22, method_blanks: *blank, expect: fail}

  icp_aes_interference_blank:
    title: The ICP-AES's interference check shows none of an element that it does not hold
    finding: The ICP-AES's interference check shows a spectral interference
    per: method_blanks
    when: kind == interference and given(reporting_limit) and by_icp and not by_icp_ms and not superseded
    require: abs(found) < reporting_limit
    severity: flag
    action: Correct the interference before samples are read, or raise the reporting limit to twice what was found.
    cite: Method 6010D §9.9.2
    examples:
      - {technique: ICP-AES, kind: interference, found: 0.999 ug/L, reporting_limit: 1 ug/L, expect: pass}
      - {technique: ICP-AES, kind: interference, found: -1 ug/L, reporting_limit: 1 ug/L, expect: fail}
      - {technique: ICP-MS, kind: interference, found: 1 ug/L, reporting_limit: 1 ug/L, expect: not applicable}

  icp_ms_interference_blank:
    title: The ICP-MS's interference check shows little of an element that it does not hold
    finding: The ICP-MS's interference check shows an interference
    per: method_blanks
    when: kind == interference and given(reporting_limit) and by_icp_ms and not superseded
    require: found < 2 * reporting_limit
    severity: note
    cite: Method 6020B §9.9
    examples:
      - {technique: ICP-MS, kind: interference, found: 1.999 ug/L, reporting_limit: 1 ug/L, expect: pass}
      - {technique: ICP-MS, kind: interference, found: 2 ug/L, reporting_limit: 1 ug/L, expect: fail}

  icp_ms_internal_standard:
    title: The ICP-MS's internal standards kept their intensity in the sample
    finding: An internal standard of the ICP-MS lost too much of its intensity in a sample
    per: sequence
    when: given(internal_standard) and of_test and (by_icp_ms or not given(technique)) and is_reported and (not given(run) or not excluded(run))
    require: internal_standard >= 30 %
    severity: void
    action: >-
      If the nearest calibration blank is low too, calibrate again; if not, dilute the sample fivefold. Read it again, mark this row as
      repeated, and add the reading that followed.
    cite: Method 6020B §9.10
    examples:
      - {technique: ICP-MS, internal_standard: 30 %, expect: pass}
      - {technique: ICP-MS, internal_standard: 29.99 %, expect: fail}

interpretations:
  internal-standard-floor:
    rules: [qc.icp_ms_internal_standard]
    text_says: An internal standard must not "decrease below 30%" of its intensity in the calibration.
    taken_as: It keeps at least 30 percent. Many laboratories allow only a fall of 30 percent.
    because: §9.10.2 dilutes until the intensities exceed the 30 percent limit.
