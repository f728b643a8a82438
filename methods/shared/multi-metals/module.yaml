# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
module: multi-metals
title: What Method 29 and SW-846 Method 0060 have in common
uses: [sample-mass, laboratory]
parts: [fractions.yaml, blanks.yaml, reagents.yaml, recovery.yaml, analysis.yaml, planning.yaml]

# Each method adds its own cap on the mercury blank, and its own list of analytical detection limits (listed_limit).

analytes:
  Sb: {name: Antimony}
  As: {name: Arsenic}
  Ba: {name: Barium}
  Be: {name: Beryllium}
  Cd: {name: Cadmium}
  Cr: {name: Chromium, aliases: [Total chromium]}
  Co: {name: Cobalt}
  Cu: {name: Copper}
  Pb: {name: Lead}
  Mn: {name: Manganese}
  Hg: {name: Mercury}
  Ni: {name: Nickel}
  P: {name: Phosphorus, aliases: [Phosphorous]}
  Se: {name: Selenium}
  Ag: {name: Silver}
  Tl: {name: Thallium}
  Zn: {name: Zinc}

groups:
  metals: {title: Metals other than mercury, members: [Sb, As, Ba, Be, Cd, Cr, Co, Cu, Pb, Mn, Ni, P, Se, Ag, Tl, Zn]}
  metal_fractions: {title: Fractions analyzed for metals other than mercury, members: [1A, 2A, combined]}
  mercury_fractions: {title: Fractions analyzed for mercury, members: [1B, 2B, 3A, 3B, 3C]}

inputs:
  field_checklist:
    title: The answer to every item of the field checklist that is not answered by itself
    note: >-
      The items are the yes-or-no records of charging the train, recovering the sample and keeping blanks. Where one
      does not hold, give yes here and no for that item.
    per: test
    type: yes_no
  laboratory_checklist:
    title: The answer to every item of the laboratory checklist that is not answered by itself
    note: >-
      The items are the yes-or-no records of receiving and analyzing the samples. Where one does not hold, give yes
      here and no for that item.
    per: test
    type: yes_no

# Examples over several runs have to name an analyte, so they are here and not beside the formulas.
equations:
  mean_concentration:
    examples:
      - analyte: Pb
        runs:
          - {concentration: {Pb: 1 mg/dscm}}
          - {concentration: {Pb: 4 mg/dscm}}
          - {concentration: {Pb: 9 mg/dscm}, exclude: Sample lost.}
        expect: 2.5 mg/dscm
  mean_corrected_concentration:
    examples:
      - analyte: Pb
        runs:
          - {corrected_concentration: {Pb: 1 mg/dscm}}
          - {corrected_concentration: {Pb: 4 mg/dscm}}
          - {corrected_concentration: {Pb: 9 mg/dscm}, exclude: Sample lost.}
        expect: 2.5 mg/dscm
  mean_emission_rate:
    examples:
      - analyte: Pb
        runs:
          - {emission_rate: {Pb: 1 g/h}}
          - {emission_rate: {Pb: 4 g/h}}
          - {emission_rate: {Pb: 9 g/h}, exclude: Sample lost.}
        expect: 2.5 g/h
  mean_emission_per_heat_input:
    examples:
      - analyte: Pb
        runs:
          - {emission_per_heat_input: {Pb: 1 lb/MMBtu}}
          - {emission_per_heat_input: {Pb: 4 lb/MMBtu}}
          - {emission_per_heat_input: {Pb: 9 lb/MMBtu}, exclude: Sample lost.}
        expect: 2.5 lb/MMBtu
  mean_emission_per_output:
    examples:
      - analyte: Pb
        runs:
          - {emission_per_output: {Pb: 1 g/Mg}}
          - {emission_per_output: {Pb: 4 g/Mg}}
          - {emission_per_output: {Pb: 9 g/Mg}, exclude: Sample lost.}
        expect: 2.5 g/Mg
