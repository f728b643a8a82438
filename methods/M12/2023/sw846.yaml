# yaml-language-server: $schema=../../../schema/spec.schema.json
# §16.4.2 and §16.5.2 name Methods 6010D and 6020B.
equations:
  follows_6010d:
    formula: (analyte == Pb and read_by_icp_aes) or (given(analytical_method) and analytical_method == "6010D")
    cite: §16.4.2
    examples:
      - {technique: ICP-AES, expect: "yes"}
      - {analytical_method: 6010D, expect: "yes"}
      - {technique: FLAA, expect: "no"}
  follows_6020b:
    formula: >-
      (analyte == Pb and if(given(technique), technique == ICP-MS, other_technique_named and not read_by_absorbance and not read_by_icp_aes))
      or (given(analytical_method) and analytical_method == "6020B")
    cite: §16.5.2
    examples:
      - {technique: ICP-MS, expect: "yes"}
      - {analytical_method: 6020B, expect: "yes"}
      - {technique: ICP-AES, expect: "no"}
      - {spikes: [{technique: ICP-MS, recovery: 98 %}], expect: "yes"}
  calibration_attested:
    formula: known(sw846_followed) and sw846_followed
    cite: §16.4.2, §16.5.2
    examples:
      - {laboratory_checklist: "yes", expect: "yes"}
      - {expect: "no"}
  icp_batches:
    examples:
      - {technique: ICP-MS, mass: 1 ug, runs: [{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}], expect: 1}
      - {technique: ICP-MS, mass: 1 ug, runs: [{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}], expect: 2}
  matrix_compensated:
    formula: read_by_additions
    examples:
      - {runs: [{id: "1", fractions: {sample: {mass: 2500 ug}}}], standard_additions: [{run: "1", found: 10 ug/mL}], expect: "yes"}
      - {expect: "no"}
  icp_rows_demanded:
    formula: analyte == Pb and (follows_6010d or follows_6020b) and (given(analytical_method) or not calibration_attested)
    cite: §16.4.2, §16.5.2
    examples:
      - {technique: ICP-AES, expect: "yes"}
      - {technique: ICP-AES, sw846_followed: "yes", expect: "no"}
      - {analytical_method: 6020B, sw846_followed: "yes", expect: "yes"}
      - {technique: FLAA, expect: "no"}

tables:
  calibration:
    equations:
      standard_concentration: {formula: standard}

interpretations:
  sw846-attested:
    rules: [qc.icp_procedure]
    text_says: The analysis shall follow Method 6010D or 6020B.
    taken_as: >-
      Every row on file is judged by that method. The laboratory's yes stands for rows that are not on file; where the dataset
      states analytical_method, only for those of the calibration.
    because: A test report seldom prints a laboratory's whole package.
