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
  - The choice of sampling site and traverse points (Method 1)
  - Apparatus, the cleaning of glassware, the making of reagents, and the digestion of the filter and precipitate
  - The optional check for matrix effects. Spikes, duplicates and check standards are kept but not judged, since the method sets no limits for them.
  - Turning peaks into nanograms. The laboratory gives the mercury in each aliquot.
  - Joining subruns into one sample, and summing the emissions of several stacks
uses: [sample-mass, laboratory]
parts: [mercury.yaml, sampling.yaml, analysis.yaml, calibration.yaml]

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
