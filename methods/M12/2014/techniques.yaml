# yaml-language-server: $schema=../../../schema/spec.schema.json
groups:
  allowed_techniques: {title: Techniques that the method allows, members: [FLAA, ICP-AES, ICP-MS, CVAF]}

inputs:
  technique:
    title: Technique of the analysis
    per: test
    type: choice
    choices: {ICP-AES: [ICAP, ICP, ICP-OES], ICP-MS: [], FLAA: [FAAS], GFAA: [GFAAS], CVAA: [CVAAS], CVAF: [CVAFS]}
  quantitation_blanks: {title: "ICP-AES: results of the blanks that set the limit of quantitation", per: test, type: list, unit: ug/mL, at_least: 2}

equations:
  absorbances_given:
    title: A sample or blank has absorbances
    per: test
    type: yes_no
    formula: any(any(given(absorbances) over fractions) over runs) or any(any(given(absorbances) over fractions) over blanks)
    cite: §11.4.1
    examples:
      - {analyte: Pb, blanks: [{fractions: {acid: {absorbances: [0.002]}}}], expect: "yes"}
      - {fractions: {sample: {reading: 6 ug/mL}}, expect: "no"}

  read_by_absorbance:
    title: The lead was read by atomic absorption
    note: Where the technique is not stated, absorbances show that it was, as does a calibration that names no other technique.
    per: test
    type: yes_no
    formula: >-
      if(given(technique),
         technique in atomic_absorption,
         absorbances_given or any(not given(technique) or technique in atomic_absorption over calibration))
    cite: §2.1, §11.4.1
    examples:
      - {technique: FLAA, expect: "yes"}
      - {technique: ICP-AES, expect: "no"}
      - {fractions: {sample: {absorbances: [0.1, 0.1, 0.1]}}, expect: "yes"}
      - {fractions: {sample: {reading: 6 ug/mL}}, expect: "no"}
      - {calibration: [{standard: 4 ug/mL}], expect: "yes"}
      - {calibration: [{technique: ICP-AES, standard: 4 ug/mL}], expect: "no"}

  calibration_line_used:
    title: The results depend on the calibration line
    per: test
    type: yes_no
    formula: read_by_absorbance or absorbances_given or blank_basis == absorbance
    cite: §10.2.1, §12.4
    examples:
      - {technique: FLAA, expect: "yes"}
      - {technique: ICP-AES, expect: "no"}
      - {technique: ICP-AES, blank_basis: absorbance, expect: "yes"}

  other_technique_named:
    title: The test or the laboratory's records name a technique other than atomic absorption
    per: test
    type: yes_no
    formula: >-
      if(given(technique),
         not (technique in atomic_absorption),
         any(not (technique in atomic_absorption) over calibration where given(technique))
         or any(not (technique in atomic_absorption) over standards where given(technique))
         or any(not (technique in atomic_absorption) over duplicates where given(technique))
         or any(not (technique in atomic_absorption) over spikes where given(technique)))
    working: true
    cite: §2.1, §16.4 to §16.6
    examples:
      - {technique: ICP-MS, expect: "yes"}
      - {spikes: [{technique: ICP-MS, recovery: 98 %}], expect: "yes"}
      - {expect: "no"}

  read_by_icp_aes:
    title: The test names ICP-AES or, if it names no technique, the laboratory's records do
    per: test
    type: yes_no
    formula: >-
      if(given(technique), technique == ICP-AES,
         not read_by_absorbance
         and (any(technique == ICP-AES over calibration where given(technique)) or any(technique == ICP-AES over standards where given(technique))
              or any(technique == ICP-AES over duplicates where given(technique)) or any(technique == ICP-AES over spikes where given(technique))))
    working: true
    cite: §16.4
    examples:
      - {technique: ICP-AES, expect: "yes"}
      - {spikes: [{technique: ICP-AES, recovery: 98 %}], expect: "yes"}
      - {technique: FLAA, spikes: [{technique: ICP-AES, recovery: 98 %}], expect: "no"}

  quantitation_limit:
    title: "ICP-AES: limit of quantitation"
    per: test
    unit: ug/mL
    min: 0 ug/mL
    when: read_by_icp_aes or (not read_by_absorbance and technique == ICP-AES)
    formula: 10 * stdev(quantitation_blanks)
    entered: true
    cite: §16.4.2
    examples:
      - {technique: ICP-AES, quantitation_blanks: [1 ug/L, 2 ug/L, 3 ug/L, 4 ug/L, 5 ug/L, 6 ug/L, 7 ug/L], expect: about 21.6025 ug/L}
      - {technique: ICP-AES, quantitation_blanks: [1 ug/L, 3 ug/L], expect: about 14.1421 ug/L}
      - {technique: ICP-AES, quantitation_blanks: [1 ug/L], expect: missing}
      - {technique: FLAA, expect: not applicable}

  analyzed_concentration:
    title: "ICP-AES: lead in the solution analyzed, after any dilution"
    per: [run, fraction]
    unit: ug/mL
    min: 0 ug/mL
    when: analyte == Pb and (read_by_icp_aes or (not read_by_absorbance and technique == ICP-AES))
    formula: mass / (volume * dilution)
    cite: §16.4.2
    examples:
      - {technique: ICP-AES, mass: 1000 ug, dilution: 2, volume: 250 mL, expect: 2 ug/mL}

qc:
  technique:
    title: The analysis used a technique that the method allows
    finding: The lead was analyzed by a technique that this edition does not allow
    per: test
    require: >-
      technique in allowed_techniques
      and all(technique in allowed_techniques over calibration where given(technique))
      and all(technique in allowed_techniques over standards where given(technique))
      and all(technique in allowed_techniques over duplicates where given(technique))
      and all(technique in allowed_techniques over spikes where given(technique))
    severity: flag
    cite: §2.1, §16.4 to §16.6
    examples:
      - {technique: FLAA, expect: pass}
      - {technique: ICP-AES, expect: pass}
      - {technique: ICP-MS, expect: pass}
      - {technique: CVAF, expect: pass}
      - {technique: GFAA, expect: fail}
      - {spikes: [{technique: GFAA, recovery: 98 %}], expect: fail}

  technique_against_absorbances:
    title: Absorbances come from atomic absorption
    finding: The technique is given as {technique}, but the samples or blanks have absorbances.
    per: test
    when: given(technique) and absorbances_given
    require: technique in atomic_absorption or technique == CVAA
    severity: flag
    basis: screen
    because: Other techniques measure no absorbance, and the technique decides which criteria apply.
    examples:
      - {technique: FLAA, fractions: {sample: {absorbances: [0.1, 0.1, 0.1]}}, expect: pass}
      - {technique: ICP-MS, fractions: {sample: {absorbances: [0.1, 0.1, 0.1]}}, expect: fail}

  quantitation_limit_on_file:
    title: The limit of quantitation of ICP-AES is on file
    finding: No limit of quantitation of ICP-AES is on file.
    per: test
    when: read_by_icp_aes
    require: known(quantitation_limit)
    severity: incomplete
    action: Give the results of the blanks that set it.
    cite: §16.4.2
    examples:
      - {technique: ICP-AES, quantitation_limit: 20 ug/L, expect: pass}
      - {technique: ICP-AES, expect: fail}

  quantitation_blanks:
    title: The limit of quantitation of ICP-AES was shown with seven blanks
    finding: The limit of quantitation rests on too few blanks
    per: test
    when: read_by_icp_aes or (not read_by_absorbance and technique == ICP-AES)
    require: count(quantitation_blanks) >= 7
    severity: incomplete
    cite: §16.4.2
    examples:
      - {technique: ICP-AES, quantitation_blanks: [1 ug/L, 2 ug/L, 3 ug/L, 4 ug/L, 5 ug/L, 6 ug/L, 7 ug/L], expect: pass}
      - {technique: ICP-AES, quantitation_blanks: [1 ug/L, 2 ug/L, 3 ug/L, 4 ug/L, 5 ug/L, 6 ug/L], expect: fail}
      - {technique: ICP-MS, expect: not applicable}

  quantitation_margin:
    title: A sample read by ICP-AES is at least twice the limit of quantitation
    finding: The sample of run {run} is too near the limit of quantitation
    per: [run, fraction]
    when: analyte == Pb and (read_by_icp_aes or (not read_by_absorbance and technique == ICP-AES))
    require: detected(mass) and analyzed_concentration >= 2 * quantitation_limit
    severity: note
    cite: §16.4.2
    examples:
      - {technique: ICP-AES, quantitation_limit: 20 ug/L, reading: 40 ug/L, dilution: 2, volume: 250 mL, expect: pass}
      - {technique: ICP-AES, quantitation_limit: 20 ug/L, reading: 39.9 ug/L, dilution: 2, volume: 250 mL, expect: fail}
      - {technique: ICP-AES, quantitation_limit: 20 ug/L, reading: <50 ug/L, volume: 250 mL, expect: fail}
      - {technique: FLAA, reading: 1 ug/L, expect: not applicable}
