# yaml-language-server: $schema=../../../schema/spec.schema.json
# This method's own paragraphs for the rules that it shares.
citations:
  constants:
    highest_reading: §2.1
    nominal_volume: §5.1.3.1, §5.2.8, §5.2.9, §5.3.5
  inputs:
    instruments_calibrated: §6.2, §6.3
  equations:
    mass: §8.4, §8.5
    blank_subtracted: §8.4.3.1, §8.5.4
    total_mass: §8.4.3, Eq. 29-3; §8.5.3, Eq. 29-8
    concentration: §8.6, Eq. 29-9
    emission_rate: §8.3, §8.6; Method 2 §12.7
  qc:
    blank_exceeds_sample: §8.4.3.1, §8.5.4
    aliquot_on_curve: §5.4.3
    aliquot_size: §5.4.3
    calibration_on_file: §6.2, §6.3
    icp_ms_metals: §1.2
    nozzle_material: §3.1.1
    filter_retention: §4.2.1; Method 5
    glassware_soak_time: §5.1.1
    silica_gel_charge: §5.1.3.1
    knockout_impinger: §5.1.3.2
    digestion_ph: §5.3.3, §5.3.4
    bomb_digestion_time: §5.3.1.2
    combined_in_proportion: §5.4
    iron_and_aluminum: §5.4.1
    reading_in_range: §2.1
    reading_above_limit: §2.3.2
    hcl_purity: §4.3.4
    nitric_acid_purity: §4.4.3, §4.5.4, §4.5.5
    water_purity: §4.2.2
    front_half_whole: §5.3.3, §8.5.1
    volume_as_made: §5.3.4, §5.3.5, §7.1
    digested_share: §5.3.4
    mercury_portion: §5.3.4
    digest_volume: §2.3.3.2
    digest_too_large: §5.3.3, §5.3.4
  tables:
    spikes.recovery: §7.2.2, §7.2.3
