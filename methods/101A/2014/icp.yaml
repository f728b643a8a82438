# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  quantitation_blanks: {title: "ICP-AES: results of the blanks that set the limit of quantitation", per: test, type: list, unit: ng/mL, at_least: 2}

equations:
  quantitation_limit:
    title: "ICP-AES: limit of quantitation"
    per: test
    unit: ng/mL
    min: 0 ng/mL
    when: read_by_icp
    formula: 10 * stdev(quantitation_blanks)
    entered: true
    cite: §16.1.1.3
    examples:
      - {technique: ICP-AES, quantitation_blanks: [1 ng/mL, 2 ng/mL, 3 ng/mL, 4 ng/mL, 5 ng/mL, 6 ng/mL, 7 ng/mL], expect: about 21.6025 ng/mL}
      - {technique: CVAA, expect: not applicable}
      - {technique: ICP-AES, quantitation_blanks: [1 ng/mL, 3 ng/mL], expect: about 14.1421 ng/mL}
      - {technique: ICP-AES, quantitation_blanks: [1 ng/mL], expect: missing}

  analyzed_concentration:
    title: "ICP-AES: mercury in the solution analyzed, after any dilution"
    per: [run, fraction]
    unit: ng/mL
    min: 0 ng/mL
    when: read_by_icp
    formula: mass / (volume * dilution)
    cite: §16.1.1.3
    examples:
      - {technique: ICP-AES, mass: 80 ug, volume: 1000 mL, dilution: 2, expect: 40 ng/mL}

  read_by_icp:
    title: ICP-AES was used, as the test or a row of the laboratory's says
    per: test
    type: yes_no
    formula: >-
      (given(technique) and technique == ICP-AES)
      or any(given(technique) and technique == ICP-AES over calibration)
      or any(given(technique) and technique == ICP-AES over standards)
      or any(given(technique) and technique == ICP-AES over duplicates)
      or any(given(technique) and technique == ICP-AES over spikes)
    working: true
    cite: §16.1.1
    examples:
      - {technique: CVAA, standards: [{technique: ICP-AES}], expect: "yes"}
      - {expect: "no"}

qc:
  quantitation_blanks:
    title: The limit of quantitation of ICP-AES was shown with seven blanks
    finding: Too few blanks show the limit of quantitation of ICP-AES
    per: test
    when: read_by_icp
    require: count(quantitation_blanks) >= 7
    severity: incomplete
    required: true
    cite: §16.1.1.3
    examples:
      - {technique: ICP-AES, quantitation_blanks: [1 ng/mL, 2 ng/mL, 3 ng/mL, 4 ng/mL, 5 ng/mL, 6 ng/mL, 7 ng/mL], expect: pass}
      - {technique: ICP-AES, quantitation_blanks: [1 ng/mL, 2 ng/mL, 3 ng/mL, 4 ng/mL, 5 ng/mL, 6 ng/mL], expect: fail}
      - {technique: CVAF, expect: not applicable}

  quantitation_margin:
    title: A sample read by ICP-AES is at least twice the limit of quantitation
    finding: "{fraction} of run {run} is too weak for ICP-AES"
    per: [run, fraction]
    when: read_by_icp
    require: detected(mass) and analyzed_concentration >= 2 * quantitation_limit
    severity: note
    cite: §16.1.1.3
    examples:
      - {technique: ICP-AES, quantitation_limit: 20 ng/mL, mass: 80 ug, volume: 1000 mL, dilution: 2, expect: pass}
      - {technique: ICP-AES, quantitation_limit: 20 ng/mL, mass: 39.9 ug, volume: 1000 mL, expect: fail}
      - {technique: ICP-AES, quantitation_limit: 20 ng/mL, mass: <50 ug, volume: 1000 mL, expect: fail}
      - {technique: CVAA, mass: 1 ug, expect: not applicable}
