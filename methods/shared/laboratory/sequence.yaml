# yaml-language-server: $schema=../../../schema/spec.schema.json
# The order of analysis. Number everything that an instrument read, on through all its days. The samples go in
# `sequence`; standards and blanks stay in their own tables, and have their number in `order`:
#
#   standards:
#     - {order: 1, kind: continuing, known: 5 ug/L, found: 4.9 ug/L}
#     - {order: 4, kind: continuing, known: 5 ug/L, found: 5.1 ug/L}
#   sequence:
#     - {order: 2, run: 1, fraction: 2B}
#     - {order: 3, run: 2, fraction: 2B}
#
# A method's "a standard after every ten samples" is then a criterion per `sequence`, with `when: given(order)` and
# `require: known(check_after) and samples_in_stretch <= 10`. A method that also verifies with other kinds of standard
# amends `checks_calibration` of `standards`.
tables:
  sequence:
    title: Samples in the order of analysis
    note: >-
      One row for each reading of a sample. Standards and the laboratory's blanks stay in their own tables, and are numbered
      in the same order. A row with no analyte or technique stands for all.
    per: test
    for_the_record: true
    columns:
      order: {title: Place in the order of analysis, min: 0}
      analyte: {title: Analyte, type: analyte}
      technique:
        title: Technique
        type: choice
        choices:
          ICP-AES: [ICAP, ICP, ICP-OES, "6010", "200.7"]
          ICP-MS: ["6020", "200.8"]
          FLAA: [FAAS, "7000", "7040", "7080", "7090", "7130", "7190", "7200", "7210", "7420", "7460", "7520", "7760", "7840", "7950"]
          GFAA: [GFAAS, "7010", "200.9", "7041", "7060", "7091", "7131", "7191", "7201", "7421", "7461", "7740", "7761", "7841"]
          CVAA: [CVAAS, "7470", "7471", "245.1", "245.2", "245.5"]
          CVAF: [CVAFS, "7474", "1631", "245.7"]
      run: {title: Run, type: run}
      fraction: {title: Fraction, type: fraction}
    equations:
      of_test:
        title: The row names no analyte, or one that the test measured
        type: yes_no
        working: true
        formula: not given(analyte) or any(this_analyte == outer(analyte) over analytes)
        cite: Laboratory record
        examples:
          - {expect: "yes"}
      check_before:
        title: Place of the last check standard before the sample
        note: It does not apply where there is none.
        working: true
        when: given(order) and given(standards)
        formula: >-
          max(order over standards where checks_calibration and order < outer(order) and of_test
            and (not given(analyte) or not outer(given(analyte)) or analyte == outer(analyte))
            and (not given(technique) or not outer(given(technique)) or technique == outer(technique)))
        cite: Laboratory record
        examples:
          - order: 5
            technique: CVAA
            standards: &checks
              - {order: 1, kind: continuing, known: 10 ug/L, found: 8 ug/L}
              - {order: 3, kind: continuing, known: 10 ug/L, found: 9.5 ug/L}
              - {order: 4, kind: continuing, technique: GFAA, known: 10 ug/L, found: 13 ug/L}
              - {order: 6, kind: continuing, technique: GFAA, known: 10 ug/L, found: 13 ug/L}
              - {order: 9, kind: continuing, known: 10 ug/L, found: 10.7 ug/L}
              - {order: 12, kind: continuing, known: 10 ug/L, found: 12 ug/L}
            expect: 3
          - {order: 0, standards: *checks, expect: not applicable}
      check_after:
        title: Place of the first check standard after the sample
        note: It does not apply where there is none.
        working: true
        when: given(order) and given(standards)
        formula: >-
          min(order over standards where checks_calibration and order > outer(order) and of_test
            and (not given(analyte) or not outer(given(analyte)) or analyte == outer(analyte))
            and (not given(technique) or not outer(given(technique)) or technique == outer(technique)))
        cite: Laboratory record
        examples:
          - {order: 5, technique: CVAA, standards: *checks, expect: 9}
          - {order: 13, standards: *checks, expect: not applicable}
      samples_in_stretch:
        title: Samples read between those two standards
        working: true
        when: given(order)
        formula: >-
          count(sequence where given(order)
            and if_none(order > outer(check_before), true) and if_none(order < outer(check_after), true)
            and (not given(analyte) or not outer(given(analyte)) or analyte == outer(analyte))
            and (not given(technique) or not outer(given(technique)) or technique == outer(technique)))
        cite: Laboratory record
        examples:
          - {order: 5, technique: CVAA, standards: *checks, sequence: [{order: 2}, {order: 7}, {order: 8, technique: GFAA}, {order: 10}], expect: 2}
          - {order: 1, sequence: [{order: 2}, {order: 3}], expect: 3}
      check_error:
        title: How far the worse of those two standards was from its known value
        unit: "%"
        working: true
        when: known(check_before) or known(check_after)
        formula: >-
          max(abs(found - known) / known over standards where checks_calibration and of_test
            and (if_none(order == outer(check_before), false) or if_none(order == outer(check_after), false))
            and (not given(analyte) or not outer(given(analyte)) or analyte == outer(analyte))
            and (not given(technique) or not outer(given(technique)) or technique == outer(technique)))
        cite: Laboratory record
        examples:
          - {order: 5, technique: CVAA, standards: *checks, expect: 7 %}
          - {order: 2, technique: CVAA, standards: *checks, expect: 20 %}
