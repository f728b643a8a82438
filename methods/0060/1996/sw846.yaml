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
  matrix_compensated:
    formula: by_standard_additions
    examples:
      - {standard_additions_used: "yes", expect: "yes"}
      - {expect: "no"}
