# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
regulation: 60-Eb
version: "2024"
title: Metals from large municipal waste combustors
effective: 2024-05-01
source: 40 CFR 60, subpart Eb
provenance: From excerpts of a public copy of the eCFR, of May 2024 or later. The rule may have changed since, and the permit governs.
not_covered:
  - The standards for pollutants other than cadmium, lead and mercury
  - Whether the unit ran at full load, and a correction by carbon dioxide in place of oxygen
methods: {allowed: [M29, D6784], cite: "40 CFR 60.58b(d)(1)(iii), (d)(2)(iii)"}
# By the day on which construction, modification or reconstruction began.
categories:
  begun by 2005-12-19: [by 2005]
  begun after 2005-12-19: [after 2005]

options:
  standard_temperature: {fixed: true}

inputs:
  reference_oxygen: {default: 7 %, fixed: true, cite: "40 CFR 60.52b(a)(3) to (5)"}
  inlet_concentration:
    title: Concentration before the control device, at 7 % oxygen
    per: [run, analyte]
    default_analyte: Hg
    unit: ug/dscm
    oxygen: reference_oxygen
    above: 0 ug/dscm
    usual:
      value: up to 10000 ug/dscm
      when: analyte == Hg
      because: Untreated gas holds some hundreds of micrograms of mercury, and an inlet that is too high makes any outlet pass.
    steady: 4

equations:
  share_emitted:
    title: Share of the inlet's concentration that is emitted
    per: [run, analyte]
    unit: "%"
    when: given(inlet_concentration)
    formula: corrected_concentration / inlet_concentration
    cite: 40 CFR 60.52b(a)(5)
    examples:
      - {analyte: Hg, corrected_concentration: 60 ug/dscm, inlet_concentration: 500 ug/dscm, expect: 12 %}
      - {analyte: Hg, corrected_concentration: 60 ug/dscm, expect: not applicable}

  percent_reduction:
    title: Reduction by the control device
    per: [run, analyte]
    unit: "%"
    formula: 100 % - share_emitted
    summary: true
    cite: 40 CFR 60.52b(a)(5), 60.58b(d)(2)(vi)
    examples:
      - {analyte: Hg, corrected_concentration: 60 ug/dscm, inlet_concentration: 500 ug/dscm, expect: 88 %}

limits:
  earlier_cadmium:
    title: Cadmium at 7 % oxygen
    categories: begun by 2005-12-19
    analytes: Cd
    result: corrected_concentration
    max: 20 ug/dscm
    cite: 40 CFR 60.52b(a)(3)(i)
    examples:
      - {category: begun by 2005-12-19, corrected_concentration: 20 ug/dscm, expect: pass}
      - {category: begun by 2005-12-19, corrected_concentration: 20.1 ug/dscm, expect: fail}

  earlier_lead:
    title: Lead at 7 % oxygen
    categories: begun by 2005-12-19
    analytes: Pb
    result: corrected_concentration
    max: 200 ug/dscm
    cite: 40 CFR 60.52b(a)(4)(i)
    examples:
      - {category: begun by 2005-12-19, corrected_concentration: 200 ug/dscm, expect: pass}
      - {category: begun by 2005-12-19, corrected_concentration: 200.1 ug/dscm, expect: fail}

  earlier_mercury:
    title: Mercury at 7 % oxygen
    categories: begun by 2005-12-19
    analytes: Hg
    result: corrected_concentration
    max: 80 ug/dscm
    or: {title: Mercury left of the inlet's, result: share_emitted, max: 15 %}
    cite: 40 CFR 60.52b(a)(5)(i)
    examples:
      - {category: begun by 2005-12-19, corrected_concentration: 80 ug/dscm, expect: pass}
      - {category: begun by 2005-12-19, corrected_concentration: 80.1 ug/dscm, expect: fail}
      - {category: begun by 2005-12-19, corrected_concentration: 150 ug/dscm, inlet_concentration: 1000 ug/dscm, expect: pass}
      - {category: begun by 2005-12-19, corrected_concentration: 151 ug/dscm, inlet_concentration: 1000 ug/dscm, expect: fail}

  later_cadmium:
    title: Cadmium at 7 % oxygen
    categories: begun after 2005-12-19
    analytes: Cd
    result: corrected_concentration
    max: 10 ug/dscm
    cite: 40 CFR 60.52b(a)(3)(ii)
    examples:
      - {category: begun after 2005-12-19, corrected_concentration: 10 ug/dscm, expect: pass}
      - {category: begun after 2005-12-19, corrected_concentration: 10.1 ug/dscm, expect: fail}

  later_lead:
    title: Lead at 7 % oxygen
    categories: begun after 2005-12-19
    analytes: Pb
    result: corrected_concentration
    max: 140 ug/dscm
    cite: 40 CFR 60.52b(a)(4)(ii)
    examples:
      - {category: begun after 2005-12-19, corrected_concentration: 140 ug/dscm, expect: pass}
      - {category: begun after 2005-12-19, corrected_concentration: 140.1 ug/dscm, expect: fail}

  later_mercury:
    title: Mercury at 7 % oxygen
    categories: begun after 2005-12-19
    analytes: Hg
    result: corrected_concentration
    max: 50 ug/dscm
    or: {title: Mercury left of the inlet's, result: share_emitted, max: 15 %}
    cite: 40 CFR 60.52b(a)(5)(ii)
    examples:
      - {category: begun after 2005-12-19, corrected_concentration: 50 ug/dscm, expect: pass}
      - {category: begun after 2005-12-19, corrected_concentration: 50.1 ug/dscm, expect: fail}
      - {category: begun after 2005-12-19, corrected_concentration: 150 ug/dscm, inlet_concentration: 1000 ug/dscm, expect: pass}
      - {category: begun after 2005-12-19, corrected_concentration: 151 ug/dscm, inlet_concentration: 1000 ug/dscm, expect: fail}

qc:
  inlet_on_file:
    title: Where a reduction of mercury is claimed, each run has its inlet's concentration
    finding: Run {run} has no concentration of mercury at the inlet to bear out a reduction.
    per: [run, analyte]
    when: >-
      analyte == Hg
      and any(given(inlet_concentration) or given(share_emitted) or given(percent_reduction) over runs)
    require: given(inlet_concentration)
    severity: note
    action: Give it as inlet_concentration, at 7 % oxygen.
    cite: 40 CFR 60.52b(a)(5), 60.58b(d)(2)(vi)
    examples:
      - {analyte: Hg, inlet_concentration: 500 ug/dscm, expect: pass}
      - {analyte: Hg, percent_reduction: 90 %, expect: fail}
      - {analyte: Hg, expect: not applicable}

  least_volume:
    title: A run for mercury drew at least 1.7 dscm
    finding: Run {run} drew too little gas for the regulation's test of mercury
    per: [run, analyte]
    when: analyte == Hg
    require: standard_volume >= 1.7 dscm
    severity: flag
    cite: 40 CFR 60.58b(d)(2)(iii)
    examples:
      - {analyte: Hg, standard_volume: 1.7 dscm, expect: pass}
      - {analyte: Hg, standard_volume: 1.699 dscm, expect: fail}
      - {analyte: Pb, standard_volume: 1 dscm, expect: not applicable}

interpretations:
  least-volume-is-dry-standard:
    rules: [qc.least_volume]
    text_says: The least sample volume for mercury is 1.7 cubic meters, at no stated conditions.
    taken_as: It is dry standard cubic meters.
    because: The limits, and the methods' own sample volumes, are on that basis.
