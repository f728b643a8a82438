# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
method: 101A
version: "2014"
title: Particulate and gaseous mercury emissions from sewage sludge incinerators
effective: 2014-02-27
source: 40 CFR 61, Appendix B, Method 101A, in EPA's Internet version
provenance: >-
  The whole method, from a copy that is neither official nor dated, so the effective date is inferred. What it takes from
  Methods 2 to 5 and 101 is cited by their sections as of 2023. Amendments between 1996 and 2014 are not bundled separately.
not_covered:
  - Method 5's tolerances for each factor of a meter's calibration (its Figure 5-5), and the points that a site near a disturbance needs (Method 1, Figure 1-1)
  - Apparatus, the cleaning of glassware, the grade of water, the recipes of reagents, the life of the stock solution and the filter's binder
  - Measuring the impingers' liquid to 1 mL, the heat of the filter's digestion and keeping it from dryness, and bringing solutions to room temperature
  - What is done about much condensate, joining runs or subruns into one sample, and summing the emissions of several stacks
  - Limits for spikes, duplicates and check standards, since the method sets none. They meet screens only.
  - Turning peaks into nanograms. The laboratory gives the mercury in each aliquot, and a screen holds it against the peaks.
extends: 101A@1996
parts: [icp.yaml, citations.yaml]

unconfirmed:
  - rules: [isokinetic-train]
    except: [qc.filter_temperature, inputs.filter_set_point, inputs.filter_tolerance]
    because: The method refers to Methods 2 to 5, whose text is known only as of 2023. The constants are those of Method 12 in 2014.
  - rules:
      - inputs.operating_time
      - equations.concentration
      - equations.emission_rate
      - equations.daily_emission
      - equations.mean_daily_emission
      - equations.highest_standard
      - equations.calibration_blank_response
      - equations.calibration_intercept
      - equations.calibration_blank_count
      - equations.calibration_standard_count
      - tables.calibration.response
      - tables.calibration.peak_mean
      - tables.calibration.peak_difference
      - tables.calibration.standard_mass
      - inputs.peak_period_sampled
      - qc.sampling_time
      - qc.sampling_period
      - qc.calibration_standards
      - qc.standard_agreement
      - qc.calibration_blank
      - qc.calibration_intercept
      - qc.sampling_rate_ceiling
      - qc.matrix_effect
    because: The method refers to Method 101, whose text is known only as of 2023.

remove:
  - qc.hcl_purity
  - inputs.hcl_mercury
  - interpretations.filtrate-volume-misprint
  - interpretations.impinger-charge-section

groups:
  allowed_techniques: {members: [CVAA, CVAF, ICP-AES]}

constants:
  stated_hcl_container_water: {value: 200 mL, cite: §8.4.2.1.3}
  stated_water_after_hcl: {value: 0 mL, cite: §8.4.2.1.3}

inputs:
  extra_impinger: {title: An extra impinger was put in front of the first, per: run, type: yes_no}

equations:
  stated_rinse_volume:
    title: Permanganate that the method states for the rinses
    per: run
    unit: mL
    formula: if(extra_impinger, 350 mL, 400 mL)
    cite: §8.4.2.1.2
    examples:
      - {extra_impinger: "no", expect: 400 mL}
      - {extra_impinger: "yes", expect: 350 mL}

qc:
  permanganate_rinse:
    finding: The permanganate rinse of run {run} did not have the stated volume
    require: rinse_volume == stated_rinse_volume
    cite: §8.4.2.1.2
    examples:
      - {extra_impinger: "no", rinse_volume: 400 mL, expect: pass}
      - {extra_impinger: "no", rinse_volume: 350 mL, expect: fail}
      - {extra_impinger: "yes", rinse_volume: 350 mL, expect: pass}
      - {extra_impinger: "yes", rinse_volume: 400 mL, expect: fail}

  blank_solution_volume:
    finding: The absorbing solution blank did not have the stated volume
    require: blank_solution_volume == 650 mL
    cite: §8.4.6
    examples:
      - {sample_kind: reagent, mass: 2 ug, blank_solution_volume: 650 mL, expect: pass}
      - {sample_kind: reagent, mass: 2 ug, blank_solution_volume: 500 mL, expect: fail}

  technique:
    cite: §6.2.4, §16.1
    examples:
      - {technique: CVAA, expect: pass}
      - {technique: CVAF, expect: pass}
      - {technique: ICP-AES, expect: pass}
      - {technique: ICP-MS, expect: fail}
      - {spikes: [{technique: ICP-MS, recovery: 98 %}], expect: fail}

  hcl_rinse_water:
    cite: §8.4.2.1.3
    examples:
      - {hcl_container_water: 200 mL, water_after_hcl: 0 mL, expect: pass}
      - {hcl_container_water: 150 mL, expect: fail}
      - {water_after_hcl: 50 mL, expect: fail}

interpretations:
  equation-1-brackets:
    rules: [fractions.A2]
    text_says: Eq. 101A-1 has no brackets around the difference, so only the blank is multiplied by the volume.
    taken_as: The form of 1996, in which the volume multiplies both the sample and the blank.
    because: As printed, it subtracts a mass from a concentration.

  equation-2-factor:
    rules: [fractions.A1]
    text_says: Eq. 101A-2 has no factor of 1/1000, although it takes nanograms and gives micrograms.
    taken_as: The form of 1996, which has the factor.
    because: As printed, the result is a thousand times too large.

  blank-below-working-range:
    text_says: A blank below the working range of the analysis counts as zero (§11.3.1).
