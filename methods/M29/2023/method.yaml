# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
method: M29
version: "2023"
title: Metals emissions from stationary sources
effective: 2023-05-30
source: 40 CFR part 60, appendix A-8, Method 29, from excerpts of the eCFR of mid-2023 or later
provenance: >-
  Written from excerpts (§8.2.9.3, §9 to §13 and §16) of an undated copy that drops equations, tables and most notes.
  What they lack is carried over from 1996, unconfirmed. The effective date is inferred. Amendments between 1996 and
  2023 are not bundled, so a change shown here may be older.
not_covered:
  - Particulate matter, which the same train may measure
  - The quality control of SW-846 Methods 6010, 6020, 7470 and the 7000 series, beyond what §9.2 and §10.2 restate
  - The choice of site and traverse points (Method 1), and the gas analysis itself (Method 3)
  - Apparatus, cleaning, digestion and the making of standards
  - The purity of the water, the hydrochloric acid and the cleaning and digestion acids
  - The order and timing of calibrations, and dilution for the ICP's range or for iron and aluminum
  - Which technique suits which metal
extends: M29@1996
uses: [isokinetic-train-2023, balances-2023]
parts: [citations.yaml]

unconfirmed:
  - rules:
      - fractions
      - blank_caps
      - constants.front_half_allowance
      - constants.back_half_allowance
      - equations.filter_area
      - equations.blank_subtracted
      - equations.total_mass
      - equations.concentration
      - tables.planning.front_half_limit
      - tables.planning.back_half_limit
      - tables.planning.train_limit
    because: The excerpts have the paragraphs, but not their equations, Table 29-1 or the notes that cap the blanks.
  - rules:
      - constants.filter_impurity_limit
      - constants.reagent_impurity_limit
      - qc.filter_purity
      - qc.peroxide_purity
      - qc.rinse_purity
      - qc.permanganate_purity
      - qc.permanganate_fresh
      - qc.impingers_charged
      - qc.permanganate_kept_color
      - qc.probe_rinsed
      - qc.impingers_rinsed
      - qc.empty_impinger_rinsed
      - qc.permanganate_impingers_rinsed
      - qc.reagent_blanks_kept
      - qc.blank_filters
      - qc.samples_intact
      - qc.hold_time
    because: The excerpts lack the sections on reagents, sampling, recovery and sample preparation, except §8.2.9.3.
  - rules: [constants.pitot_constant, constants.water_density]
    because: The excerpts of Methods 2 and 5 do not show these figures.

# §16.1 allows cold vapor atomic fluorescence.
remove: [qc.mercury_technique]

inputs:
  deposits_remained: {for_the_record: true}

qc:
  hcl_rinse:
    title: The permanganate impingers were washed with hydrochloric acid, with or without deposits
    require: hcl_rinsed
    cite: §8.2.9.3
    examples:
      - {total_mass: {Hg: 1 ug}, hcl_rinsed: "yes", expect: pass}
      - {total_mass: {Hg: 1 ug}, deposits_remained: "no", hcl_rinsed: "no", expect: fail}
      - {total_mass: {Pb: 1 ug}, expect: not applicable}
