# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
regulation: 60-J
version: "2024"
title: Hydrogen sulfide in the fuel gas of petroleum refineries
effective: 2024-05-01
source: 40 CFR 60, subpart J
provenance: From excerpts of a public copy of the eCFR, of May 2024 or later. The rule may have changed since, and the permit governs.
not_covered:
  - Which fuel gases are exempt, continuous monitoring, and the standards for other units of a refinery
methods: {allowed: M11, cite: 40 CFR 60.106(e)(1)(i)}

limits:
  hydrogen_sulfide:
    title: Hydrogen sulfide in fuel gas
    analytes: H2S
    result: concentration
    max: 230 mg/dscm
    cite: 40 CFR 60.104(a)(1)
    examples:
      - {concentration: 230 mg/dscm, expect: pass}
      - {concentration: 230.1 mg/dscm, expect: fail}

# The method's spec judges this subpart's least time and volume already, and its pairs where a test says that it took them.
equations:
  sampled_in_pairs:
    title: The samples must be in pairs
    formula: "true"
    examples:
      - {expect: "yes"}

qc:
  whole_runs:
    examples:
      - {runs: [{}, {}, {}, {}, {}, {}], expect: pass}
      - {runs: [{}, {}, {}], expect: fail}
