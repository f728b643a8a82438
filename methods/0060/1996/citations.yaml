# yaml-language-server: $schema=../../../schema/spec.schema.json
# This method's own paragraphs for the rules that it shares.
citations:
  constants:
    highest_reading: §1.3
    nominal_volume: §6.1.4.1, §7.1.5.4, §7.1.5.5, §7.2.5.1
  inputs:
    instruments_calibrated: §7.3
  equations:
    mass: §7.5.4, §7.5.5
    blank_subtracted: §7.5.4.3, §7.5.5.3, §8.1
    total_mass: §7.5.4.3, Eq. 3; §7.5.5.3, Eq. 8
    concentration: §7.5.6, Eq. 9
    emission_rate: §7.5.3, §7.5.6; Method 2 §12.7
  qc:
    blank_exceeds_sample: §7.5.4.3, §7.5.5.3
    aliquot_on_curve: §7.4.7
    aliquot_size: §7.4.7
    calibration_on_file: §7.3
    icp_ms_metals: §2.3, §7.4.8
    nozzle_material: §4.1.1
    filter_retention: §4.1.3
    glassware_soak_time: §6.1.1
    silica_gel_charge: §6.1.4.1
    knockout_impinger: §4.1.6.3, §6.1.4.2
    digestion_ph: §7.2.3, §7.2.4
    bomb_digestion_time: §7.2.1
    combined_in_proportion: §2.4
    iron_and_aluminum: §7.4.4
    reading_in_range: §1.3
    reading_above_limit: §9.1
    hcl_purity: §5.9
    nitric_acid_purity: §5.5 to §5.7
    water_purity: §5.2
    front_half_whole: §7.2.3.2, §7.5.5.1
    volume_as_made: §7.2.4, §7.2.5.1, §8.1
    digested_share: §7.2.4
    mercury_portion: §7.2.4
    digest_volume: §9.2
    digest_too_large: §7.2.3.2, §7.2.4
  tables:
    spikes.recovery: §8.2.2, §8.2.3
