# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
method: 101A
version: "1996"
title: Particulate and gaseous mercury emissions from stationary sources
effective: 1996-04-25
source: 40 CFR 61, Appendix B, Method 101A, as amended by FR Doc. 96-9834
provenance: >-
  The Federal Register notice prints only the sections that it amends: recovery, sample preparation and the equations.
  Every other rule is taken from the 2014 edition, or from Methods 2 to 5 and 101 as of 2023, and cites that text.
not_covered:
  - Method 5's tolerances for each factor of a meter's calibration (its Figure 5-5), and the points that a site near a disturbance needs (Method 1, Figure 1-1)
  - Apparatus, the cleaning of glassware, the grade of water, the recipes of reagents, the life of the stock solution and the filter's binder
  - Measuring the impingers' liquid to 1 mL, the heat of the filter's digestion and keeping it from dryness, and bringing solutions to room temperature
  - What is done about much condensate, joining runs or subruns into one sample, and summing the emissions of several stacks
  - Limits for spikes, duplicates and check standards, since the method sets none. They meet screens only.
  - Turning peaks into nanograms. The laboratory gives the mercury in each aliquot, and a screen holds it against the peaks.
uses: [sample-mass, trace-units, laboratory, sample-dates, shipment]
parts: [mercury.yaml, sampling.yaml, recovery.yaml, preparation.yaml, dates.yaml, analysis.yaml, blanks.yaml, curve.yaml, calibration.yaml, calibration-checks.yaml, screens.yaml]
unconfirmed:
  - rules: [isokinetic-train]
    because: The notice does not print the sampling train's rules. They are those of Methods 2 to 5 as of 2023, with the constants of 2014.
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
      - inputs.probe_heated
      - inputs.solution_made_that_day
      - tables.spikes.recovery
      - qc.permanganate_color
      - qc.sampling_time
      - qc.sampling_period
      - qc.probe_heating
      - qc.fresh_solution
      - qc.sample_loss
      - qc.calibration_range
      - qc.calibration_standards
      - qc.standard_agreement
      - qc.calibration_blank
      - qc.calibration_intercept
      - qc.calibration_checks
      - qc.check_standard_count
      - qc.recorder_scale
      - qc.peak_on_scale
      - inputs.full_scale
      - qc.sampling_rate_ceiling
      - qc.filter_efficiency
      - qc.fresh_laboratory_solutions
      - qc.solutions_of_the_day
      - qc.blank_peak_agreement
      - qc.blank_in_working_range
      - qc.aliquot_size
      - qc.non_detect_aliquot
      - qc.method_range
      - qc.matrix_effect
    because: The notice does not print these sections. The rules are those of the 2014 edition and of Method 101, to which it refers.

analytes:
  Hg: {name: Mercury, aliases: [7439-97-6]}

citations:
  equations:
    mass: §9.2, Eq. 101A-1 and 101A-2
    blank_subtracted: §9.2.1, §9.2.2
    total_mass: §9.2.2, Eq. 101A-3
    concentration: Method 101 §12.4
    emission_rate: Method 101 §12.4
  tables:
    spikes.recovery: Method 101 §11.3.3 (for the record; the method sets no limit on recovery)
  qc:
    blank_exceeds_sample: §9.2.1, §9.2.2
    filter_temperature: §8.3 of the 2014 edition
