# yaml-language-server: $schema=../../../schema/spec.schema.json
tables:
  standards:
    equations:
      stands:
        title: The row was not followed by a calibration or an analysis that replaced its own
        type: yes_no
        formula: not is_marked
        working: true
        cite: §6.2, §7.2
        examples:
          - {recalibrated: "yes", expect: "no"}
          - {repeated: "yes", expect: "no"}
          - {expect: "yes"}
      remedied:
        title: The row is an interference check with a result, and its metal was then analyzed by standard additions
        type: yes_no
        formula: >-
          kind == interference and given(analyte) and of_test and if_none(of_row(by_standard_additions), false)
          and given(known) and given(found)
        working: true
        cite: §7.2.1
        examples:
          - {analyte: Pb, kind: interference, total_mass: {Pb: 1 ug}, standard_additions_used: {Pb: "yes"}, expect: "no"}
      on_file:
        title: The row counts as a standard on file
        type: yes_no
        formula: stands and (usable or remedied)
        working: true
        cite: §7.2
        examples:
          - {kind: continuing, known: 1 ug/L, found: 1 ug/L, expect: "yes"}
          - {kind: continuing, known: 1 ug/L, found: 1 ug/L, recalibrated: "yes", expect: "no"}

qc:
  icp_continuing:
    title: The ICP reproduced its check standard
    finding: The ICP did not reproduce its check standard of {analyte}
    per: standards
    when: technique in icp and kind == continuing and of_test and stands
    require: within(found, known, 10 %)
    severity: void
    required: true
    action: Calibrate the instrument again in full, and read the samples again. Then mark this row as recalibrated, and add the standard that followed.
    cite: §6.2, §7.2.1
    examples:
      - {technique: ICP-AES, kind: continuing, known: 100 ug/L, found: 89.99 ug/L, expect: fail}
      - {technique: ICP-AES, kind: continuing, known: 100 ug/L, found: 90 ug/L, expect: pass}
      - {technique: ICP-AES, kind: continuing, known: 100 ug/L, found: 110 ug/L, expect: pass}
      - {technique: ICP-AES, kind: continuing, known: 100 ug/L, found: 110.01 ug/L, expect: fail}
      - {analyte: Ag, technique: ICP-AES, kind: continuing, known: 100 ug/L, found: 50 ug/L, total_mass: {Pb: 1 ug}, expect: not applicable}
      - {technique: ICP-AES, kind: continuing, known: 100 ug/L, found: 50 ug/L, recalibrated: "yes", expect: not applicable}

  icp_interference:
    title: The ICP's interference check agrees with its known value
    finding: The ICP's interference check of {analyte} is too far from its known value
    per: standards
    when: technique in icp and kind == interference and of_test and not remedied
    require: within(found, known, 25 %)
    severity: void
    required: true
    action: Analyze by the method of standard additions, give those results, and answer standard_additions_used.
    cite: §7.2.1
    examples:
      - {technique: ICP-MS, kind: interference, known: 100 ug/L, found: 74.99 ug/L, expect: fail}
      - {technique: ICP-MS, kind: interference, known: 100 ug/L, found: 75 ug/L, expect: pass}
      - {technique: ICP-MS, kind: interference, known: 100 ug/L, found: 125 ug/L, expect: pass}
      - {technique: ICP-MS, kind: interference, known: 100 ug/L, found: 125.01 ug/L, expect: fail}
      - {analyte: Ag, technique: ICP-MS, kind: interference, known: 100 ug/L, found: 50 ug/L, total_mass: {Pb: 1 ug}, expect: not applicable}
      - {analyte: Pb, technique: ICP-MS, kind: interference, known: 100 ug/L, found: 50 ug/L, total_mass: {Pb: 1 ug}, standard_additions_used: {Pb: "yes"}, expect: not applicable}

  icp_quality_control:
    title: The ICP's quality control sample agrees with its known value
    finding: The ICP's quality control sample of {analyte} is too far from its known value
    per: standards
    when: technique in icp and kind == quality_control and of_test and stands
    require: within(found, known, 25 %)
    severity: void
    required: true
    cite: §7.2.1
    examples:
      - {technique: ICP-AES, kind: quality_control, known: 100 ug/L, found: 74.99 ug/L, expect: fail}
      - {technique: ICP-AES, kind: quality_control, known: 100 ug/L, found: 75 ug/L, expect: pass}
      - {technique: ICP-AES, kind: quality_control, known: 100 ug/L, found: 125 ug/L, expect: pass}
      - {technique: ICP-AES, kind: quality_control, known: 100 ug/L, found: 125.01 ug/L, expect: fail}
      - {analyte: Ag, technique: ICP-AES, kind: quality_control, known: 100 ug/L, found: 50 ug/L, total_mass: {Pb: 1 ug}, expect: not applicable}

  icp_duplicate:
    title: Each ICP duplicate reading is close to the readings' average
    finding: The ICP's duplicate readings of {analyte} disagree
    per: duplicates
    when: technique in icp and of_test and stands and (not known(readings) or all_detected)
    require: within(readings, mean(readings), 20 %)
    severity: void
    required: true
    action: Repeat all analyses. Then mark this row as repeated, and add the duplicate that followed.
    cite: §7.2.1
    examples:
      - {technique: ICP-MS, readings: [80 ug/L, 120 ug/L], expect: pass}
      - {technique: ICP-AES, readings: [80 ug/L, 120.01 ug/L], expect: fail}
      - {technique: ICP-AES, readings: [80 ug/L], expect: undetermined}
      - {technique: GFAA, readings: [50 ug/L, 150 ug/L], expect: not applicable}
      - {technique: ICP-MS, readings: [<0.1 ug/L, <0.5 ug/L], expect: not applicable}
      - {technique: ICP-MS, readings: [0.2 ug/L, <0.1 ug/L], expect: not applicable}
      - {technique: ICP-MS, readings: [<0.1 ug/L, 0.2 ug/L], expect: not applicable}
      - {technique: ICP-MS, readings: [50 ug/L, 150 ug/L], repeated: "yes", expect: not applicable}

  icp_duplicate_difference:
    title: The ICP duplicate also passes as a relative percent difference, the stricter reading
    finding: The ICP's duplicate of {analyte} passes against its average, but not as a relative percent difference
    per: duplicates
    when: technique in icp and of_test and stands and known(readings) and all_detected and within(readings, mean(readings), 20 %)
    require: span(readings) <= 20 % * mean(readings)
    severity: note
    cite: §7.2.1
    examples:
      - {technique: ICP-MS, readings: [90 ug/L, 110 ug/L], expect: pass}
      - {technique: ICP-MS, readings: [90 ug/L, 110.01 ug/L], expect: fail}
      - {technique: ICP-MS, readings: [80 ug/L, 120 ug/L], expect: fail}
      - {technique: ICP-MS, readings: [80 ug/L, 120.01 ug/L], expect: not applicable}

  aa_quality_control:
    title: The atomic absorption quality control sample agrees with its known value
    finding: The atomic absorption quality control sample of {analyte} is too far from its known value
    per: standards
    when: technique in atomic_absorption and kind == quality_control and of_test and stands
    require: within(found, known, 20 %)
    severity: void
    required: true
    action: Repeat the calibration, and read the samples again. Then mark this row as recalibrated, and add the standard that followed.
    cite: §7.2.2
    examples:
      - {technique: GFAA, kind: quality_control, known: 100 ug/L, found: 79.99 ug/L, expect: fail}
      - {technique: GFAA, kind: quality_control, known: 100 ug/L, found: 80 ug/L, expect: pass}
      - {technique: GFAA, kind: quality_control, known: 100 ug/L, found: 120 ug/L, expect: pass}
      - {technique: GFAA, kind: quality_control, known: 100 ug/L, found: 120.01 ug/L, expect: fail}
      - {analyte: Ag, technique: GFAA, kind: quality_control, known: 100 ug/L, found: 50 ug/L, total_mass: {Pb: 1 ug}, expect: not applicable}
      - {technique: GFAA, kind: quality_control, known: 100 ug/L, found: 50 ug/L, recalibrated: "yes", expect: not applicable}

  mercury_quality_control:
    title: The mercury quality control sample agrees with its known value
    finding: The mercury quality control sample is too far from its known value
    per: standards
    when: technique in cold_vapor and kind == quality_control and of_test and stands
    require: within(found, known, 15 %)
    severity: void
    required: true
    action: Repeat the calibration, and read the samples again. Then mark this row as recalibrated, and add the standard that followed.
    cite: §7.2.3
    examples:
      - {technique: CVAA, kind: quality_control, known: 100 ug/L, found: 84.99 ug/L, expect: fail}
      - {technique: CVAA, kind: quality_control, known: 100 ug/L, found: 85 ug/L, expect: pass}
      - {technique: CVAA, kind: quality_control, known: 100 ug/L, found: 115 ug/L, expect: pass}
      - {technique: CVAA, kind: quality_control, known: 100 ug/L, found: 115.01 ug/L, expect: fail}
      - {analyte: Ag, technique: CVAA, kind: quality_control, known: 100 ug/L, found: 50 ug/L, total_mass: {Pb: 1 ug}, expect: not applicable}
      - {technique: CVAA, kind: quality_control, known: 100 ug/L, found: 50 ug/L, recalibrated: "yes", expect: not applicable}

interpretations:
  duplicate-against-average:
    rules: [qc.icp_duplicate]
    text_says: The duplicate analysis must be within 20 percent of the average.
    taken_as: >-
      Each reading is held against the mean of the pair. Reviewers often hold the pair's difference to 20 percent of
      that mean, which is twice as strict. Passing only the first is a note.
    because: The text compares with the average, not one reading with the other.

  analyses-repeated:
    rules: [qc.data_quality]
    when: any(not stands over standards) or any(not stands over duplicates)
    text_says: Where a check standard or a duplicate fails, the calibration or the analyses are repeated.
    taken_as: A row marked as recalibrated or repeated voids nothing and counts for nothing. The rows that followed it must be on file.
    because: The remedy is the method's own, and needs no waiver.
