# yaml-language-server: $schema=../../../schema/spec.schema.json
# copied_sample takes their place.
remove: [qc.copied_run, equations.repeats_a_run]

qc:
  # A sample that fails takes its partner with it.
  excluded_run:
    finding: >-
      A sample is excluded although neither it nor its partner fails anything. The mean is {mean_concentration}, and that of
      all the samples {mean(concentration over all_runs where known(concentration))}
    require: >-
      all(any(fails(this_run) or not known(concentration) over all_runs where excluded(this_run) and pair_number == outer(pair_number))
          over all_runs where excluded(this_run))
    examples:
      - {runs: [&low {concentration: 100 mg/dscm}, *low, &high {concentration: 300 mg/dscm, exclude: High.}, *high], expect: fail}
      - {runs: [*low, *low, *high, {concentration: 300 mg/dscm, final_impinger_yellow: "yes", exclude: Yellow.}], expect: pass}
      - {runs: [{concentration: 100 mg/dscm, taken_in_a_pair: "yes"}, *low, *low, *low, *low, *low, *high, *high], expect: fail}

  titration_above_blank:
    title: The sample took no more titrant than the blank, within the error of an end point
    finding: Sample {run} took far more titrant than the blank, so it counts as holding no hydrogen sulfide
    per: run
    require: sample_iodine_used >= blank_iodine_used - 0.005 meq
    severity: flag
    basis: screen
    action: Check the titration, and whether peroxide was carried into the cadmium sulfate.
    because: Hydrogen sulfide only uses iodine up. Half a millilitre of titrant is more than an end point can be missed by.
    examples:
      - {sample_iodine_used: -0.003 meq, blank_iodine_used: 0.002 meq, expect: pass}
      - {sample_iodine_used: -0.0031 meq, blank_iodine_used: 0.002 meq, expect: fail}

  iodine_left_over:
    title: Some of the sample's iodine was left to titrate
    finding: Sample {run} used up its iodine, so its result is only a lower bound
    per: run
    require: titration > 0.05 mL
    severity: flag
    basis: screen
    because: Sulfide beyond what the iodine can take is not measured.
    examples:
      - {titration: 0.051 mL, expect: pass}
      - {titration: 0.05 mL, expect: fail}

  iodine_used_within_charge:
    title: The result needs no more iodine than was added
    finding: The concentration of sample {run} would take more iodine than was added
    per: run
    when: given(concentration) or given(sample_iodine_used)
    require: concentration * standard_volume <= equivalent_mass * iodine_added * iodine_normality
    severity: flag
    basis: screen
    because: The iodine sets the most hydrogen sulfide that a sample can show.
    examples:
      - {concentration: 852 mg/dscm, standard_volume: 10 L, iodine_normality: 0.01 eq/L, expect: pass}
      - {concentration: 853 mg/dscm, standard_volume: 10 L, iodine_normality: 0.01 eq/L, expect: fail}

  large_iodine_blank:
    title: The blank is small beside the samples
    finding: The blank used {blank_iodine_used} of iodine, which takes off much of the samples' {mean(sample_iodine_used over runs)}
    per: test
    when: blank_iodine_used > 0.02 meq
    require: blank_iodine_used <= 20 % * mean(sample_iodine_used over runs)
    severity: note
    basis: screen
    because: Clean reagents use little iodine, and a high blank lowers every result.
    examples:
      - {blank_iodine_used: 0.03 meq, sample_iodine_used: 0.15 meq, expect: pass}
      - {blank_iodine_used: 0.03 meq, sample_iodine_used: 0.149 meq, expect: fail}
      - {blank_iodine_used: 0.02 meq, sample_iodine_used: 0.05 meq, expect: not applicable}
      - {blank_iodine_used: 0.021 meq, sample_iodine_used: 0.05 meq, expect: fail}

  reagent_blanks_agree:
    title: The reagent blanks titrate alike
    finding: The reagent blanks differ too much to be averaged
    per: test
    when: count(reagent_blanks) > 1
    require: span(iodine_added - mean(agreeing(titrations, replicate_tolerance)) over reagent_blanks) <= 1 mL
    severity: flag
    basis: screen
    because: One mean blank is taken off every sample, and a millilitre of titrant is more than the least that the method measures.
    examples:
      - {blanks: [{titrations: [49.8 mL, 49.8 mL]}, {titrations: [48.8 mL, 48.8 mL]}], expect: pass}
      - {blanks: [{titrations: [49.8 mL, 49.8 mL]}, {titrations: [48.7 mL, 48.7 mL]}], expect: fail}
      - {blanks: [{titrations: [49.8 mL, 49.8 mL]}, {titrations: [48.85 mL, 48.85 mL]}], expect: pass}
      - {blanks: [{titrations: [49.8 mL, 49.8 mL]}, {titrations: [48.75 mL, 48.75 mL]}], expect: fail}

  field_blank_titration:
    title: A field blank titrates like the reagent blank
    finding: >-
      A field blank took {mean(titrations)} of titrant, where one like the reagent blank would take
      {(iodine_added * iodine_normality - blank_iodine_used) / titrant_normality}
    per: blank
    when: in_field_blank
    require: abs(iodine_added * iodine_normality - mean(titrations) * titrant_normality - blank_iodine_used) <= 0.01 meq
    severity: note
    basis: screen
    because: A field blank is never subtracted, but one that differs by a millilitre of titrant shows contamination.
    examples:
      - {sample_kind: field, titrations: [49 mL], iodine_normality: 0.01 eq/L, titrant_normality: 0.01 eq/L, blank_iodine_used: 0 meq, expect: pass}
      - {sample_kind: field, titrations: [48.9 mL], iodine_normality: 0.01 eq/L, titrant_normality: 0.01 eq/L, blank_iodine_used: 0 meq, expect: fail}
      - {sample_kind: field, titrations: [48.95 mL], iodine_normality: 0.01 eq/L, titrant_normality: 0.01 eq/L, blank_iodine_used: 0 meq, expect: fail}

  volume_against_flow:
    title: The metered volume fits the flow and the time
    finding: The volume and time of sample {run} give {metered_rate}, which is far from the flow that was set
    per: run
    when: 0.5 L/min <= metered_rate <= 2 L/min
    require: within(metered_rate, if(known(flow_readings), mean(flow_readings), 1 L/min), 25 %)
    severity: note
    basis: screen
    because: The gas meter and the rate meter measure the same gas.
    examples:
      - {meter_volume: 15 L, duration: 12 min, flow_readings: [1 L/min, 1 L/min], expect: pass}
      - {meter_volume: 15.1 L, duration: 12 min, expect: fail}
      - {meter_volume: 15 L, duration: 12 min, expect: pass}
      - {meter_volume: 5 L, duration: 10 min, expect: fail}
      - {meter_volume: 20 L, duration: 10 min, expect: fail}
      - {meter_volume: 4.9 L, duration: 10 min, expect: not applicable}
      - {meter_volume: 20.1 L, duration: 10 min, expect: not applicable}

  copied_sample:
    title: No sample repeats another's figures
    finding: Sample {run} has the same gas volume and result as another sample.
    per: run
    when: concentration > 0 mg/dscm and detected(concentration)
    require: >-
      not any(concentration == outer(concentration) and standard_volume == outer(standard_volume)
              or given(meter_volume) and given(titration) and meter_volume == outer(meter_volume) and titration == outer(titration)
              over runs where this_run != outer(this_run))
    severity: note
    basis: screen
    because: Two samples hardly ever agree to the last digit in both, so one may have been copied.
    examples:
      - {runs: [{concentration: {H2S: 100 mg/dscm}, standard_volume: 15 L}, {concentration: {H2S: 100 mg/dscm}, standard_volume: 15.1 L}], expect: pass}
      - {runs: [{concentration: {H2S: 100 mg/dscm}, standard_volume: 15 L}, {concentration: {H2S: 100 mg/dscm}, standard_volume: 15 L}], expect: fail}

  blank_gives_back_more:
    title: The blank gives back no more iodine than was added
    finding: >-
      The blank took {0 meq - blank_iodine_used} more titrant than its iodine accounts for, which adds much to the samples'
      {mean(sample_iodine_used over runs)}
    per: test
    when: blank_iodine_used < -0.01 meq
    require: 0 meq - blank_iodine_used <= 10 % * mean(sample_iodine_used over runs)
    severity: note
    basis: screen
    because: A blank cannot give back more iodine than it was given, and a millilitre of titrant is beyond the error of a titration.
    action: Check the blank's titrations and the iodine's standardization.
    examples:
      - {blank_iodine_used: -0.01 meq, sample_iodine_used: 0.05 meq, expect: not applicable}
      - {blank_iodine_used: -0.0101 meq, sample_iodine_used: 0.101 meq, expect: pass}
      - {blank_iodine_used: -0.0101 meq, sample_iodine_used: 0.1 meq, expect: fail}

  blank_pairs_differ:
    title: The blank's titrations leave no doubt which of them to use
    finding: "The titrations of a blank run from {min(titrations)} to {max(titrations)}, and the lower {mean(agreeing(titrations, replicate_tolerance))} is used"
    per: blank
    when: in_reagent_blank and count(agreeing(titrations, replicate_tolerance)) >= 2
    require: max(titrations) - mean(agreeing(titrations, replicate_tolerance)) <= 1 mL or count(titrations) < 4
    severity: note
    basis: screen
    because: One stray titration is dropped as a matter of course. Where several are, and the lower ones are kept, every result falls.
    action: Enter only the titrations that the laboratory used.
    examples:
      - {titrations: [49.7 mL, 49.7 mL, 48.7 mL, 48.7 mL], expect: pass}
      - {titrations: [49.7 mL, 49.7 mL, 48.69 mL, 48.69 mL], expect: fail}
      - {titrations: [49.7 mL, 48.2 mL, 48.2 mL], expect: pass}

  concentration_against_titration:
    title: A concentration given beside part of its working is one that the titration can give
    finding: >-
      Sample {run} is given as {concentration}, but its titration and meter volume come to about
      {equivalent_mass * (sample_iodine_used - blank_iodine_used) / meter_volume}
    per: run
    when: given(concentration) and not known(standard_volume)
    require: concentration >= 80 % * equivalent_mass * (sample_iodine_used - blank_iodine_used) / meter_volume
    severity: flag
    basis: screen
    because: The meter's temperature, pressure and factor hardly ever raise its volume by a quarter.
    examples:
      - {concentration: 136.32 mg/dscm, sample_iodine_used: 0.1 meq, blank_iodine_used: 0 meq, meter_volume: 10 L, expect: pass}
      - {concentration: 136.3 mg/dscm, sample_iodine_used: 0.1 meq, blank_iodine_used: 0 meq, meter_volume: 10 L, expect: fail}
