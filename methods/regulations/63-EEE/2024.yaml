# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
regulation: 63-EEE
version: "2024"
title: Metals from hazardous waste incinerators
effective: 2024-05-01
source: 40 CFR 63, subpart EEE
provenance: From excerpts of a public copy of the eCFR, of May 2024 or later. The rule may have changed since, and the permit governs.
not_covered:
  - Kilns, boilers and furnaces, and the standards for pollutants other than these metals
  - Operating conditions and feed rates. The least volume and the zero for non-detects of 40 CFR 63.1208(b)(1) are for dioxins, not metals.
methods: {allowed: M29, cite: "40 CFR 63.1208(b)(2) to (4)"}
categories:
  existing incinerator: [existing]
  new incinerator: [new]

options:
  standard_temperature: {fixed: true}

inputs:
  reference_oxygen: {default: 7 %, fixed: true, cite: "40 CFR 63.1219(a), (b)"}

limits:
  existing_mercury:
    title: Mercury at 7 % oxygen
    categories: existing incinerator
    analytes: Hg
    result: corrected_concentration
    max: 130 ug/dscm
    significant_figures: 2
    cite: 40 CFR 63.1219(a)(2), (d)
    examples:
      - {category: existing incinerator, corrected_concentration: 134.9 ug/dscm, expect: pass}
      - {category: existing incinerator, corrected_concentration: 135.1 ug/dscm, expect: fail}

  existing_semivolatile_metals:
    title: Cadmium and lead at 7 % oxygen
    categories: existing incinerator
    analytes: [Cd, Pb]
    result: corrected_concentration
    max: 230 ug/dscm
    significant_figures: 2
    cite: 40 CFR 63.1219(a)(3), (d)
    examples:
      - {category: existing incinerator, corrected_concentration: {Cd: 1 ug/dscm, Pb: 233.9 ug/dscm}, expect: pass}
      - {category: existing incinerator, corrected_concentration: {Cd: 1 ug/dscm, Pb: 234.1 ug/dscm}, expect: fail}

  existing_low_volatile_metals:
    title: Arsenic, beryllium and chromium at 7 % oxygen
    categories: existing incinerator
    analytes: [As, Be, Cr]
    result: corrected_concentration
    max: 92 ug/dscm
    significant_figures: 2
    cite: 40 CFR 63.1219(a)(4), (d)
    examples:
      - {category: existing incinerator, corrected_concentration: {As: 1 ug/dscm, Be: 1 ug/dscm, Cr: 90.4 ug/dscm}, expect: pass}
      - {category: existing incinerator, corrected_concentration: {As: 1 ug/dscm, Be: 1 ug/dscm, Cr: 90.6 ug/dscm}, expect: fail}

  new_mercury:
    title: Mercury at 7 % oxygen
    categories: new incinerator
    analytes: Hg
    result: corrected_concentration
    max: 8.1 ug/dscm
    significant_figures: 2
    cite: 40 CFR 63.1219(b)(2), (d)
    examples:
      - {category: new incinerator, corrected_concentration: 8.14 ug/dscm, expect: pass}
      - {category: new incinerator, corrected_concentration: 8.16 ug/dscm, expect: fail}

  new_semivolatile_metals:
    title: Cadmium and lead at 7 % oxygen
    categories: new incinerator
    analytes: [Cd, Pb]
    result: corrected_concentration
    max: 10 ug/dscm
    significant_figures: 2
    cite: 40 CFR 63.1219(b)(3), (d)
    examples:
      - {category: new incinerator, corrected_concentration: {Cd: 1 ug/dscm, Pb: 9.4 ug/dscm}, expect: pass}
      - {category: new incinerator, corrected_concentration: {Cd: 1 ug/dscm, Pb: 9.6 ug/dscm}, expect: fail}

  new_low_volatile_metals:
    title: Arsenic, beryllium and chromium at 7 % oxygen
    categories: new incinerator
    analytes: [As, Be, Cr]
    result: corrected_concentration
    max: 23 ug/dscm
    significant_figures: 2
    cite: 40 CFR 63.1219(b)(4), (d)
    examples:
      - {category: new incinerator, corrected_concentration: {As: 1 ug/dscm, Be: 1 ug/dscm, Cr: 21.4 ug/dscm}, expect: pass}
      - {category: new incinerator, corrected_concentration: {As: 1 ug/dscm, Be: 1 ug/dscm, Cr: 21.6 ug/dscm}, expect: fail}
