# yaml-language-server: $schema=../../../schema/spec.schema.json
# The method was renumbered. A rule that the excerpts of 2023 lack cites the 1996 text.
citations:
  constants:
    front_half_allowance: 1996 text, §8.4.3.1
    back_half_allowance: 1996 text, §8.4.3.1
    filter_impurity_limit: §7.2.1
    reagent_impurity_limit: §7.3.1 to §7.3.3
    listed_limit: §13.2.1 to §13.2.4
    highest_reading: §13.1
    nominal_volume: §8.1.3.1, §8.2.8, §8.2.9, §8.3.5

  inputs:
    field_balance_checked: §10.4
    analytical_balance_used: §10.5
    analytical_balance_calibrated: §10.5
    dilution: 1996 text, §8.4.1
    permanganate_fresh: §7.3.2
    impingers_charged: §8.1.3.1
    permanganate_kept_color: §8.1.5
    probe_rinsed: §8.2.7
    impingers_rinsed: §8.2.8
    empty_impinger_rinsed: §8.2.9.1
    permanganate_impingers_rinsed: §8.2.9.2
    reagent_blanks_kept: §8.2.11 to §8.2.16
    samples_intact: §8.3, §8.3.2
    hold_time: §8.3.5
    icp_used: §11.1.1
    atomic_absorption_used: §11.1.2
    aa_in_duplicate: §9.2.2
    mercury_in_duplicate: §9.2.3
    mercury_fractions_separate: §11.1, §11.1.3
    instruments_calibrated: §10.2, §10.3

  fractions:
    1A: §12.6.1; 1996 text, Eq. 29-1
    2A: §12.6.2; 1996 text, Eq. 29-2
    combined: §11.1; 1996 text, §8.4.1.1
    1B: §12.7.1, Eq. 29-5
    2B: §12.7.2.1, Eq. 29-6
    3A: §12.7.2.2, Eq. 29-7
    3B: §12.7.2.2, Eq. 29-7; §9.1.4
    3C: §12.7.2.2, Eq. 29-7

  blank_caps:
    front_half: §12.6.3; 1996 text, §8.4.3.1
    back_half: §12.6.3; 1996 text, §8.4.3.1
    combined: §12.6.3; 1996 text, §8.4.1.1, §8.4.3.1
    mercury: §12.7.3; 1996 text, §8.5.4

  equations:
    filter_area: 1996 text, §8.4.3.1
    mass: §12.6, §12.7
    blank_subtracted: §9.1.6; 1996 text, §8.4.3.1, §8.5.4
    total_mass: §12.6.3; §12.7.3, Eq. 29-9
    concentration: §12.8, Eq. 29-10
    emission_rate: §12.4, §12.8; Method 2 §12.7
    icp_continuing_standards: §9.2.1
    icp_interference_checks: §9.2.1
    icp_control_samples: §9.2.1
    icp_duplicates: §9.2.1
    aa_spikes: §9.2.2
    aa_halves_spiked: §9.2.2
    aa_control_samples: §9.2.2
    mercury_spikes: §9.2.3
    mercury_control_samples: §9.2.3
    replicates_and_spikes: §13.3.2
    read_by_icp: §11.1.1
    both_kinds_of_icp: §11.1.1
    icp_set_on_file: §9.2.1
    aa_set_on_file: §9.2.2
    some_set_on_file: §9.2.1, §9.2.2
    curve_levels: §7.5.33, §10.2, §10.3
    hold_time_timed: §8.3.5
    hold_time_by_dates: §8.3.5

  tables:
    spikes.recovery: §9.2.2, §9.2.3
    standards.stands: §9.2, §10.2
    standards.remedied: §9.2.1
    standards.on_file: §9.2
    calibration.curve_point: §10.2, §10.3
    calibration.level: §7.5.33, §11.1.3
    calibration.times_read: §10.3
    calibration.levels: §7.5.33, §10.3
    planning.front_volume: §13.3.1
    planning.back_volume: §13.3.1
    planning.gas_volume: §13.3.1
    planning.limit_used: §13.3.1
    planning.solution_limit: §11.1.3, §13.2.3
    planning.front_half_limit: §12.5, §13.3.1, Eq. 29-1
    planning.back_half_limit: §12.5, §13.3.1, Eq. 29-1
    planning.train_limit: §13.3.1, Table 29-1

  qc:
    field_balance: §10.4
    field_balance_weight: §10.4
    field_balance_checked: §10.4
    analytical_balance: §10.5
    analytical_balance_calibrated: §10.5
    filter_purity: §7.2.1
    peroxide_purity: §7.3.1
    permanganate_purity: §7.3.2
    permanganate_fresh: §7.3.2
    rinse_purity: §7.3.3
    impingers_charged: §8.1.3.1
    permanganate_kept_color: §8.1.5
    probe_rinsed: §8.2.7
    impingers_rinsed: §8.2.8
    empty_impinger_rinsed: §8.2.9.1
    permanganate_impingers_rinsed: §8.2.9.2
    reagent_blanks_kept: §8.2.11 to §8.2.16
    blank_filters: §8.2.17
    samples_intact: §8.3, §8.3.2
    hold_time: §8.3.5, §9.1.4
    icp_continuing: §9.2.1, §10.2
    icp_interference: §9.2.1
    icp_quality_control: §9.2.1
    icp_duplicate: §9.2.1
    icp_duplicate_difference: §9.2.1
    calibration_blanks: §9.2.1
    metals_qc_on_file: §9.2.1, §9.2.2
    both_techniques_on_file: §9.2.1, §9.2.2
    aa_spike: §9.2.2
    aa_spike_each_half: §9.2.2
    aa_quality_control: §9.2.2
    aa_in_duplicate: §9.2.2
    mercury_spike: §9.2.3
    mercury_spike_on_file: §9.2.3
    mercury_quality_control: §9.2.3
    mercury_standard_on_file: §9.2.3
    mercury_in_duplicate: §9.2.3
    mercury_fractions_separate: §11.1, §11.1.3
    aliquot_mass: §11.1.3
    dilution_counted_once: §11.1.3; 1996 text, §8.5.1.2
    front_half_volume: §12.6.1, §12.7.1
    back_half_volume: §12.6.2, §12.7.2.1
    digested_portion: §8.3.4, §12.6.2
    blank_exceeds_sample: §12.6.3, §12.7.3
    data_quality: §13.3.2
    aliquot_on_curve: §11.1.3
    aliquot_size: §11.1.3
    calibration_on_file: §10.2, §10.3
    icp_ms_metals: 1996 text, §1.2
    nozzle_material: 1996 text, §3.1.1
    filter_retention: 1996 text, §4.2.1; Method 5
    glassware_soak_time: 1996 text, §5.1.1
    silica_gel_charge: §8.1.3.1
    knockout_impinger: §8.1.3.2
    digestion_ph: §8.3.3, §8.3.4
    bomb_digestion_time: 1996 text, §5.3.1.2
    combined_in_proportion: §11.1
    iron_and_aluminum: §11.1.1
    reading_in_range: §13.1
    reading_above_limit: §13.3.2
    hcl_purity: §7.3.4
    nitric_acid_purity: 1996 text, §4.4.3, §4.5.4, §4.5.5
    water_purity: §7.2.2
    front_half_whole: §8.3.3, §12.7.1
    volume_as_made: §8.3.4, §8.3.5, §9.1
    digested_share: §8.3.4
    mercury_portion: §8.3.4
    digest_volume: 1996 text, §2.3.3.2
    mercury_curve: §7.5.33
    cold_vapor_curve: §7.5.33
    furnace_curve: 1996 text, §4.5.35
    icp_curve: 1996 text, §4.5.34
    curve_in_duplicate: §10.3
    control_sample_on_curve: 1996 text, §4.5.33 to §4.5.35
    mercury_standard_age: 1996 text, §4.5.33
    working_standard_age: 1996 text, §4.5.33 to §4.5.35
    icp_check_interval: §10.2
    samples_per_calibration: §10.3
    interference_check_first: §9.2.1
    icp_qc_each_metal: §9.2.1
    aa_qc_each_metal: §9.2.2
    precipitate_digestion_time: §8.3.5
    blank_aliquot: §9.1
    non_detect_aliquot: 1996 text, §5.4.3, Note 1
    digest_too_large: §8.3.3, §8.3.4
    standards_of_each_icp: §9.2.1
