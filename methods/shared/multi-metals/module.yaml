# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
module: multi-metals
title: What Method 29 and SW-846 Method 0060 have in common
uses: [sample-mass, trace-units, laboratory, shipment, sample-dates]
parts:
  [fractions.yaml, volumes.yaml, digests.yaml, aliquots.yaml, blanks.yaml, reagents.yaml, apparatus.yaml, recovery.yaml,
   preparation.yaml, analysis.yaml, spikes.yaml, duplicates.yaml, planning.yaml]

# Each method adds its own cap on the mercury blank, and its own list of analytical detection limits (listed_limit).

# The numbers are those of the CAS registry.
analytes:
  Sb: {name: Antimony, aliases: [7440-36-0]}
  As: {name: Arsenic, aliases: [7440-38-2]}
  Ba: {name: Barium, aliases: [7440-39-3]}
  Be: {name: Beryllium, aliases: [7440-41-7]}
  Cd: {name: Cadmium, aliases: [7440-43-9]}
  Cr: {name: Chromium, aliases: [Total chromium, 7440-47-3]}
  Co: {name: Cobalt, aliases: [7440-48-4]}
  Cu: {name: Copper, aliases: [7440-50-8]}
  Pb: {name: Lead, aliases: [7439-92-1]}
  Mn: {name: Manganese, aliases: [7439-96-5]}
  Hg: {name: Mercury, aliases: [7439-97-6]}
  Ni: {name: Nickel, aliases: [7440-02-0]}
  P: {name: Phosphorus, aliases: [Phosphorous, 7723-14-0]}
  Se: {name: Selenium, aliases: [7782-49-2]}
  Ag: {name: Silver, aliases: [7440-22-4]}
  Tl: {name: Thallium, aliases: [7440-28-0]}
  Zn: {name: Zinc, aliases: [7440-66-6]}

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
