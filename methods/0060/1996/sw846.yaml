# yaml-language-server: $schema=../../../schema/spec.schema.json
# §7.3, §7.4 and §8.2.1 leave the analysis to Methods 6010, 6020 and 7470.
remove:
  - qc.cold_vapor_curve_on_file      # calibration_on_file asks this of every metal

equations:
  calibration_attested:
    formula: known(instruments_calibrated) and instruments_calibrated
    examples:
      - {laboratory_checklist: "yes", expect: "yes"}
      - {expect: "no"}
  icp_rows_demanded:
    formula: analyte in metals and (follows_6010d or follows_6020b)
    examples:
      - {analyte: Pb, total_mass: {Pb: 1 ug}, analytical_method: 6010D, expect: "yes"}
      - {analyte: Pb, total_mass: {Pb: 1 ug}, analytical_method: 6020B, expect: "yes"}
      - {analyte: Hg, total_mass: {Hg: 1 ug}, analytical_method: 6020B, expect: "no"}
  serial_dilution_on_file:
    formula: any(is_telling and given(analyte) and analyte == this_analyte over dilution_tests)
    examples:
      - {analyte: Pb, total_mass: {Pb: 1 ug}, dilution_tests: [{analyte: Pb, original: 9 ug/L, diluted: 9 ug/L}], expect: "yes"}
      - {analyte: Pb, total_mass: {Pb: 1 ug}, dilution_tests: [{analyte: Cd, original: 9 ug/L, diluted: 9 ug/L}], expect: "no"}
  matrix_compensated:
    formula: by_standard_additions
    examples:
      - {standard_additions_used: "yes", expect: "yes"}
      - {expect: "no"}

tables:
  standards:
    equations:
      usual_error:
        # The method has no wider tolerance that this must allow.
        formula: if(not given(kind), 30 %, if(kind == reference, 50 %, if(kind == continuing or kind == quality_control or kind == interference, 20 %, 30 %)))
        examples:
          - {expect: 30 %}
          - {kind: reference, expect: 50 %}
          - {kind: quality_control, expect: 20 %}
          - {kind: low_level, expect: 30 %}

qc:
  icp_standard_unplaced:
    when: >-
      given(known) and given(found) and of_test and not (given(analyte) and analyte == Hg)
      and if(by_icp, not given(kind), not given(technique))
    examples:
      - {technique: ICP-MS, known: 100 ug/L, found: 90 ug/L, expect: pass}
      - {technique: ICP-MS, known: 100 ug/L, found: 89.99 ug/L, expect: fail}
      - {kind: continuing, known: 100 ug/L, found: 89.99 ug/L, expect: fail}
      - {technique: GFAA, known: 100 ug/L, found: 89.99 ug/L, expect: not applicable}
