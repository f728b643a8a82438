# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
method: M29
version: "2023"
title: Metals emissions from stationary sources
effective: 2023-05-30
source: 40 CFR part 60, appendix A-8, Method 29, from excerpts of the eCFR of mid-2023 or later
provenance: >-
  Written from excerpts (most of §7 to §13, and §16) of an undated copy that drops equations, tables and most notes.
  What they lack is carried over from 1996, unconfirmed. The effective date is inferred. Amendments between 1996 and
  2023 are not bundled, so a change shown here may be older.
not_covered:
  - For particulate matter, a rinse with water in place of acetone, and the conditions of the desiccator
  - The SW-846 7000 series, and the incorporated editions of Methods 6010 and 6020. What the method does not restate is judged by
    6010D and 6020B, from the rows on file.
  - Of Methods 6010D and 6020B, the demonstrations of proficiency and of the limit of quantitation, single-element interference
    checks, the tuning of the plasma, and the number of integrations. They give no holding time, so a screen asks about it.
  - The points that a site near a disturbance needs (Method 1, Figure 1-1), their layout, and the gas analysis itself (Method 3)
  - Method 5's tolerances for each factor of a meter's calibration (its Figure 5-5)
  - The make of the apparatus, the filter's binder and inertness, and the steps of cleaning
  - The precision to which volumes and the silica gel are measured, and the note of the silica gel's condition
  - The steps of digestion, the size of the filter's portions, and which containers make up each reagent blank
  - The making of standards and quality control samples, and the furnace's matrix modifiers
  - Which technique of atomic absorption suits which metal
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
      - qc.icp_ms_metals
      - qc.nozzle_material
      - qc.filter_retention
      - qc.glassware_soak_time
      - qc.bomb_digestion_time
      - qc.nitric_acid_purity
      - qc.digest_volume
      - qc.furnace_curve
      - qc.icp_curve
      - qc.control_sample_on_curve
      - qc.working_standard_age
      - qc.non_detect_aliquot
      - qc.mercury_standard_age
    because: The excerpts leave out these paragraphs on the principle, apparatus, cleaning, standards and digestion.
  - rules: [constants.pitot_constant, constants.water_density]
    because: The excerpts of Methods 2 and 5 do not show these figures.

# §16.1 allows cold vapor atomic fluorescence.
remove: [qc.mercury_technique]

inputs:
  deposits_remained: {for_the_record: true}

qc:
  hcl_rinse:
    title: The permanganate impingers were washed with hydrochloric acid, with or without deposits
    finding: The permanganate impingers of run {run} were not washed with the method's volume of hydrochloric acid
    require: if(given(hcl_rinse_volume), within(hcl_rinse_volume, 25 mL, 5 %) and (not given(hcl_rinsed) or hcl_rinsed), hcl_rinsed)
    cite: §8.2.9.3
    examples:
      - {total_mass: {Hg: 1 ug}, hcl_rinsed: "yes", expect: pass}
      - {total_mass: {Hg: 1 ug}, deposits_remained: "no", hcl_rinsed: "no", expect: fail}
      - {total_mass: {Pb: 1 ug}, expect: not applicable}
      - {total_mass: {Hg: 1 ug}, hcl_rinse_volume: 25 mL, hcl_rinsed: "no", expect: fail}
      - {total_mass: {Hg: 1 ug}, hcl_rinse_volume: 26.25 mL, expect: pass}
      - {total_mass: {Hg: 1 ug}, hcl_rinse_volume: 26.3 mL, hcl_rinsed: "yes", expect: fail}
