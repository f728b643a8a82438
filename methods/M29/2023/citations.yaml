# yaml-language-server: $schema=../../../schema/spec.schema.json
# The method was renumbered. A rule that the excerpts of 2023 lack cites the 1996 text.
citations:
  constants:
    front_half_allowance: 1996 text, §8.4.3.1
    back_half_allowance: 1996 text, §8.4.3.1
    filter_impurity_limit: 1996 text, §4.2.1
    reagent_impurity_limit: 1996 text, §4.3.1 to §4.3.3
    listed_limit: §13.2.1 to §13.2.4

  inputs:
    field_balance_checked: §10.4
    analytical_balance_used: §10.5
    analytical_balance_calibrated: §10.5
    dilution: 1996 text, §8.4.1
    permanganate_fresh: 1996 text, §4.3.2
    impingers_charged: 1996 text, §5.1.3.1
    permanganate_kept_color: 1996 text, §5.1.5
    probe_rinsed: 1996 text, §5.2.7
    impingers_rinsed: 1996 text, §5.2.8
    empty_impinger_rinsed: 1996 text, §5.2.9.1
    permanganate_impingers_rinsed: 1996 text, §5.2.9.2
    reagent_blanks_kept: 1996 text, §5.2.11 to §5.2.16
    samples_intact: 1996 text, §5.3, §5.3.2
    icp_used: §11.1.1
    atomic_absorption_used: §11.1.2
    aa_in_duplicate: §9.2.2
    mercury_in_duplicate: §9.2.3
    mercury_fractions_separate: §11.1, §11.1.3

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

  tables:
    spikes.recovery: §9.2.2, §9.2.3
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
    filter_purity: 1996 text, §4.2.1
    peroxide_purity: 1996 text, §4.3.1
    permanganate_purity: 1996 text, §4.3.2
    permanganate_fresh: 1996 text, §4.3.2
    rinse_purity: 1996 text, §4.3.3
    impingers_charged: 1996 text, §5.1.3.1
    permanganate_kept_color: 1996 text, §5.1.5
    probe_rinsed: 1996 text, §5.2.7
    impingers_rinsed: 1996 text, §5.2.8
    empty_impinger_rinsed: 1996 text, §5.2.9.1
    permanganate_impingers_rinsed: 1996 text, §5.2.9.2
    reagent_blanks_kept: 1996 text, §5.2.11 to §5.2.16
    blank_filters: 1996 text, §5.2.17
    samples_intact: 1996 text, §5.3, §5.3.2
    hold_time: §9.1.4; 1996 text, §5.3.5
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
    digested_portion: §12.6.2; 1996 text, §5.3.4
    blank_exceeds_sample: §12.6.3, §12.7.3
    data_quality: §13.3.2
