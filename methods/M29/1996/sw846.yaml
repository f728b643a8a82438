# yaml-language-server: $schema=../../../schema/spec.schema.json
# §5.4 and §7.2.1 call on Methods 6010, 6020 and 7470. Where Method 29 has a figure of its own, that governs.
remove:
  # The curves of §4.5.33 and §4.5.34
  - qc.icp_calibration_levels
  - qc.cold_vapor_curve_on_file
  # The tolerances of §6.2 and §7.2.1
  - qc.icp_initial_verification
  - qc.icp_continuing_verification
  - qc.icp_control_sample
  - qc.icp_batch_duplicate
  - qc.icp_standard_unplaced
  # The numbers of checks in §7.2.1 and §7.2.3
  - qc.icp_sample_bracketed
  - qc.icp_blank_follows
  - qc.icp_verification_on_file
  - qc.icp_calibration_blanks_on_file
  - qc.icp_interference_check_on_file
  - qc.cold_vapor_check_standard_on_file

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

qc:
  icp_continuing_blank:
    note: It does not void the test, since Method 29 incorporates earlier editions than those that set this limit.
    severity: flag

  cold_vapor_curve:
    note: A curve that names its analyte is judged by mercury_curve.
    when: known(standards_in_curve) and not given(analyte) and given(technique) and technique in cold_vapor and any(this_analyte == Hg over analytes)
    cite: §4.5.33
    examples:
      - {technique: CVAA, standard: 0 ng, response: 0, total_mass: {Hg: 1 ug}, calibration: [{technique: CVAA, standard: 200 ng, response: 2}], expect: fail}
      - technique: CVAA
        standard: 0 ng
        response: 0
        total_mass: {Hg: 1 ug}
        calibration:
          - {technique: CVAA, standard: 200 ng, response: 2}
          - {technique: CVAA, standard: 400 ng, response: 4}
          - {technique: CVAA, standard: 600 ng, response: 6}
          - {technique: CVAA, standard: 800 ng, response: 8}
          - {technique: CVAA, standard: 1000 ng, response: 10}
        expect: pass
