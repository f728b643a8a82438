# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
module: sw846-icp
title: The quality control of SW-846 Methods 6010D (ICP-AES, July 2018) and 6020B (ICP-MS, July 2014)
uses: [sw846]
parts: [rows.yaml, calibration.yaml, verification.yaml, batch.yaml, on-file.yaml]

# The two texts agree but for interference checks, internal standards and tuning. A method that uses this module has
# `mass`, and `reading` as a concentration. Where it states a tolerance of its own, it removes the check here. It may amend
# the four equations below.
equations:
  follows_6010d:
    title: The analyte's analysis is held to Method 6010D by name
    per: analyte
    type: yes_no
    working: true
    formula: given(analytical_method) and analytical_method == "6010D"
    cite: Laboratory record
    examples:
      - {analytical_method: 6010D, expect: "yes"}
      - {analytical_method: 6020B, expect: "no"}
      - {expect: "no"}
  follows_6020b:
    title: The analyte's analysis is held to Method 6020B by name
    per: analyte
    type: yes_no
    working: true
    formula: given(analytical_method) and analytical_method == "6020B"
    cite: Laboratory record
    examples:
      - {analytical_method: SW6020B, expect: "yes"}
      - {analytical_method: other, expect: "no"}
  icp_rows_demanded:
    title: The analyte's quality control by ICP must be on file
    per: analyte
    type: yes_no
    working: true
    formula: follows_6010d or follows_6020b
    cite: Laboratory record
    examples:
      - {analytical_method: 6010D, expect: "yes"}
      - {analytical_method: 6020B, expect: "yes"}
      - {analytical_method: 7470A, expect: "no"}
  matrix_compensated:
    title: The analyte's results are by standard additions
    per: analyte
    type: yes_no
    working: true
    formula: "false"
    cite: Method 6010D §9.11; Method 6020B §9.13
    examples:
      - {expect: "no"}

interpretations:
  icp-editions:
    rules: [qc.icp_initial_verification, qc.icp_continuing_verification, qc.icp_control_sample, qc.icp_matrix_spike, qc.icp_batch_duplicate]
    when: not any(follows_6010d or follows_6020b over analytes)
    text_says: The stack method calls on Methods 6010 and 6020, and the dataset does not name their editions D and B.
    taken_as: The rows on file for ICP are judged by 6010D and 6020B. No row is demanded on their account.
    because: Earlier editions were not at hand, and a row that fails should not be passed over.
  reporting-limit-as-lloq:
    rules: [qc.icp_initial_blank, qc.icp_continuing_blank, qc.icp_method_blank, qc.icp_aes_interference_blank, qc.icp_ms_interference_blank, qc.icp_lowest_standard]
    text_says: Blanks and the lowest standard are held against the lower limit of quantitation.
    taken_as: The row's reporting limit.
    because: That is the name under which laboratories print it.
