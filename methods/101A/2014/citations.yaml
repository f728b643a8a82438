# yaml-language-server: $schema=../../../schema/spec.schema.json
# The method was renumbered. These rules are otherwise as in 1996.
citations:
  inputs:
    dilution: §12.3.2
    filter_set_point: §6.1.2, §8.3
    filter_tolerance: §6.1.2, §8.3
    probe_heated: §6.1.1
    solution_made_that_day: §7.1.6
    impingers_charged: §8.2.1
    rinsed_with_water: §8.4.2.1.2
    hcl_rinse_kept_apart: §8.4.2.1.3
    full_scale: §10.2.3
  fractions:
    A1: §11.2.2.1, §12.3.2, Eq. 101A-2
    A2: §11.2.2.2, §12.3.2, Eq. 101A-1
  blank_caps:
    filtrate: §12.3.2, note to Eq. 101A-2
    hcl_digest: §12.3.2, second note to Eq. 101A-1
  equations:
    mass: §12.3.2, Eq. 101A-1 and 101A-2
    peak_mean: §11.3.1, §12.3.1
    peak_difference: §11.3.1, §12.3.1
    solution_blank_count: §8.4.6
    hcl_blank_count: §8.4.7
    blank_subtracted: §12.3.2
    total_mass: §12.3.2, Eq. 101A-3
    emission_rate: §12.3 (Mercury Emission Rate); Method 101 §12.4
    daily_emission: §12.3 (Mercury Emission Rate); Method 101 §12.4, Eq. 101-2
    mean_daily_emission: §12.4; Method 101 §12.5
    filter_in_train: §6.1.2
    mercury_detected: §11.3.1
    checks_due: §11.3.2
    aliquot_from_peaks: §12.3.1
    aliquot_as_reported: §12.3.2
    most_from_peaks: §12.3.1
    shortest_wait: §11.2.2.1
    longest_wait: §11.2.2.1
    scale_as_set: §10.2.3
  tables:
    spikes.recovery: §11.3.3 (for the record; the method sets no limit on recovery)
  qc:
    blank_exceeds_sample: §12.3.2
    permanganate_color: §4.1, §8.1; Method 101 §8.2.2
    sampling_time: §8.1; Method 101 §8.2.2
    sampling_period: §8.1; Method 101 §8.2.2
    filter_temperature: §6.1.2, §8.3
    probe_heating: §6.1.1
    fresh_solution: §7.1.6
    impinger_charge: §8.2.1
    water_rinse: §8.4.2.1.2
    hcl_rinse: §8.4.2.1.3
    sample_loss: §11.1
    peak_agreement: §11.3.1, §12.3.1
    hold_time: §11.2.2.1
    blank_hold_time: §11.2.3.1, §11.2.2.1
    filtrate_volume: §11.2.2.1, §11.2.3.1
    digest_volume: §11.2.2.2, §11.2.3.2
    solution_blank_on_file: §8.4.6, §11.2.3.1
    hcl_blanks_on_file: §8.4.7
    filter_blank: §7.1.4, §8.4.5, §11.2.1
    calibration_standards: §10.0; Method 101 §10.6.1
    standard_agreement: §10.0; Method 101 §10.6.1
    calibration_blank: §10.0; Method 101 §10.6.3
    calibration_intercept: §10.0; Method 101 §10.6.3
    calibration_range: §11.3.1
    calibration_checks: §11.3.2
    check_standard_count: §11.3.2
    sampling_rate_ceiling: §8.1; Method 101 §8.2.1
    filter_efficiency: §7.1.4
    filter_storage: §8.4.4
    filter_digestion: §11.2.1.1
    precipitate_digestion: §11.2.2.1
    fresh_laboratory_solutions: §7.2.2, §7.2.8, §7.2.9
    solutions_of_the_day: §7.2.2, §7.2.8, §7.2.9
    blank_aliquot: §11.2.3.2, note
    blank_peak_agreement: §11.3.1
    blank_in_working_range: §11.3.1
    aliquot_size: §11.3.1
    non_detect_aliquot: §11.3.1
    method_range: §13.3
    matrix_effect: §11.3.3; Method 101 §11.3.3
    recorder_scale: §10.2.3
    calibration_check_interval: §11.3.2
    peak_on_scale: §11.3.1
