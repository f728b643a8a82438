# yaml-language-server: $schema=../../../schema/spec.schema.json
# §5.4 and §7.2.1 call on Methods 6010, 6020 and 7470. Where Method 29 has a figure of its own, that governs.
remove:
  # The curves of §4.5.33 and §4.5.34
  - qc.icp_calibration_levels
  - qc.cold_vapor_curve
  - qc.cold_vapor_curve_on_file
  # The tolerances of §6.2 and §7.2.1
  - qc.icp_initial_verification
  - qc.icp_continuing_verification
  - qc.icp_control_sample
  - qc.icp_batch_duplicate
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
  matrix_compensated:
    formula: by_standard_additions
    examples:
      - {standard_additions_used: "yes", expect: "yes"}
      - {expect: "no"}

qc:
  icp_continuing_blank:
    note: It does not void the test, since Method 29 incorporates earlier editions than those that set this limit.
    severity: flag
