# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
regulation: 63-X
version: "2023"
title: Lead from secondary lead smelters
effective: 2023-01-01
source: 40 CFR 63, subpart X
provenance: From excerpts of a public copy of the eCFR, of 2023 or later. The rule may have changed since, and the permit governs.
not_covered:
  - An existing smelter's flow-weighted average over all of its vents, which may be 0.20 mg/dscm at most (40 CFR 63.543(a))
  - The standards for pollutants other than lead
methods: {allowed: [M12, M29], cite: 40 CFR 63.547(a)(5)}
categories:
  existing source: [existing]
  new source: [new]

options:
  standard_temperature: {fixed: true}

limits:
  existing_vent:
    title: Lead in one process vent of an existing smelter
    categories: existing source
    analytes: Pb
    result: concentration
    max: 1.0 mg/dscm
    cite: 40 CFR 63.543(a)
    examples:
      - {category: existing source, concentration: 1.0 mg/dscm, expect: pass}
      - {category: existing source, concentration: 1.001 mg/dscm, expect: fail}

  new_vent:
    title: Lead in one process vent of a new smelter
    categories: new source
    analytes: Pb
    result: concentration
    max: 0.20 mg/dscm
    note: A source is new if its construction or reconstruction began after 2011-05-19.
    cite: 40 CFR 63.543(b)
    examples:
      - {category: new source, concentration: 0.20 mg/dscm, expect: pass}
      - {category: new source, concentration: 0.201 mg/dscm, expect: fail}

qc:
  # The regulation has this figure, so the dataset is not asked for it. A permit's, if given, is judged too.
  standard_sample_volume: {when: given(minimum_volume), examples: [{standard_volume: 2 dscm, expect: not applicable}]}

  least_volume:
    title: The run drew at least 2.0 dscm (70 dscf)
    finding: Run {run} drew {standard_volume} of gas, where the regulation asks for 2.0 dscm (70 dscf).
    per: run
    require: standard_volume >= min(2.0 dscm, 70 dscf)
    severity: flag
    cite: 40 CFR 63.547(a)(5)
    examples:
      - {standard_volume: 2.0 dscm, expect: pass}
      - {standard_volume: 70 dscf, expect: pass}
      - {standard_volume: 69.99 dscf, expect: fail}

interpretations:
  least-volume-in-either-unit:
    rules: [qc.least_volume]
    when: any(standard_volume < 2.0 dscm over runs where known(standard_volume))
    text_says: The least volume is 2.0 dscm, with 70 dscf in parentheses, which is a little less.
    taken_as: Either will do.
    because: A tester who works in English units samples to the English figure.
