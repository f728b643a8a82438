# yaml-language-server: $schema=../../../schema/spec.schema.json
equations:
  analyzer_reading:
    title: The analyzer's reading, as given or as the fraction's mass implies
    per: [run, fraction]
    unit: ug/L
    formula: >-
      if(given(reading), reading,
         mass / (dilution * volume * if(fraction == ash and ash_mass >= large_ash_mass, ash_mass / digested_mass, 1)))
    working: true
    cite: §15
    examples:
      - {fraction: KCl, mass: 6 ug, dilution: 3, volume: 500 mL, expect: 4 ug/L}
      - {fraction: ash, mass: 0.4 ug, volume: 50 mL, ash_mass: 2 g, digested_mass: 0.5 g, expect: 2 ug/L}
  solution_strength:
    title: Mercury in the sample, before its aliquot was diluted
    per: [run, fraction]
    unit: ug/L
    formula: if(known(analyzer_reading) and known(dilution), analyzer_reading * dilution, if(given(reading), reading, mass / volume))
    working: true
    cite: §15
    examples:
      - {fraction: KCl, mass: 6 ug, volume: 500 mL, expect: 12 ug/L}
  mercury_in_ash:
    title: Mercury in a gram of the ash
    per: [run, fraction]
    unit: ug/g
    when: fraction == ash and ash_mass > 0 g
    formula: mass / ash_mass
    working: true
    cite: §15.1.1
    examples:
      - {fraction: ash, mass: 0.4 ug, ash_mass: 2 g, expect: 0.2 ug/g}

qc:
  spike_against_result:
    title: A spiked sample held what its result says
    finding: "The spike of {fraction} in run {run} starts from {unspiked}, which is not that sample's result"
    per: spikes
    when: given(run) and given(fraction) and given(unspiked) and kind == laboratory and not replaced and not excluded(run) and detected(unspiked)
    require: >-
      within(measured_as(unspiked, 1 ug/L), of_row(analyzer_reading), 15 %)
      or within(measured_as(unspiked, 1 ug/L), of_row(solution_strength), 15 %)
      or within(measured_as(unspiked, 1 ug), of_row(mass), 15 %)
      or within(measured_as(unspiked, 1 ug/g), of_row(mercury_in_ash), 15 %)
    severity: flag
    basis: screen
    because: The recovery is worked from the sample's own result.
    examples:
      - {runs: &one_run [{id: "1", fractions: {KCl: {reading: 4 ug/L, dilution: 3, volume: 500 mL}}}], run: "1", fraction: KCl, unspiked: 3.9 ug/L, expect: pass}
      - {runs: *one_run, run: "1", fraction: KCl, unspiked: 2 ug/L, expect: fail}
      - {runs: *one_run, run: "1", fraction: KCl, unspiked: 4.6 ug/L, expect: pass}
      - {runs: *one_run, run: "1", fraction: KCl, unspiked: 4.61 ug/L, expect: fail}
      - {runs: *one_run, run: "1", fraction: KCl, unspiked: 13.8 ug/L, expect: pass}
      - {runs: *one_run, run: "1", fraction: KCl, unspiked: 13.81 ug/L, expect: fail}
      - {runs: *one_run, run: "1", fraction: KCl, unspiked: 6.9 ug, expect: pass}
      - {runs: *one_run, run: "1", fraction: KCl, unspiked: 6.91 ug, expect: fail}
      - {runs: [{id: "1", fractions: {ash: {mass: 2 ug, ash_mass: 2 g}}}], run: "1", fraction: ash, unspiked: 1.15 ug/g, expect: pass}
      - {runs: [{id: "1", fractions: {ash: {mass: 2 ug, ash_mass: 2 g}}}], run: "1", fraction: ash, unspiked: 1.151 ug/g, expect: fail}

  sample_holds_its_charge:
    title: The sample is at least what was charged, and what was recovered
    finding: The {fraction} sample of run {run} is smaller than what went into it
    per: [run, fraction]
    fractions: solutions
    when: given(volume)
    require: volume >= charged_volume and (not given(recovered_volume) or volume >= 95 % * recovered_volume)
    severity: flag
    basis: screen
    because: A sample is the impingers' solution with their condensate and rinses.
    examples:
      - {fraction: H2O2, volume: 180 mL, expect: pass}
      - {fraction: H2O2, volume: 90 mL, expect: fail}
      - {fraction: H2O2, volume: 120 mL, recovered_volume: 180 mL, expect: fail}
      - {fraction: H2O2, volume: 190 mL, recovered_volume: 200 mL, expect: pass}
      - {fraction: H2O2, volume: 189 mL, recovered_volume: 200 mL, expect: fail}

  dilution_below_one:
    title: The dilution factor is at least 1
    finding: "The dilution factor of {fraction} is {dilution}"
    per: [run, blank, fraction]
    when: given(dilution)
    require: dilution >= 1
    severity: flag
    basis: screen
    because: A dilution cannot concentrate a sample. One part made up to ten is a factor of 10.
    examples:
      - {dilution: 3.15, expect: pass}
      - {dilution: 0.315, expect: fail}
      - {dilution: 1, expect: pass}

  large_filter_blank:
    title: A filter blank that is not subtracted is small beside the ash's mercury
    finding: "The filter blank holds {max(mass over reagent_blanks)}, against {mass} in the ash of run {run}"
    per: [run, fraction]
    fractions: [ash]
    when: ash_mass >= large_ash_mass and detected(mass)
    require: max(mass over reagent_blanks) <= 50 % * mass
    severity: note
    basis: screen
    because: The blank goes through the same digestion as the ash, so what it shows may be in the ash's result too.
    examples:
      - {ash_mass: 2 g, mass: 0.3 ug, blanks: [{fractions: {ash: {mass: 0.01 ug}}}], expect: pass}
      - {ash_mass: 2 g, mass: 0.3 ug, blanks: [{fractions: {ash: {mass: 0.25 ug}}}], expect: fail}
      - {ash_mass: 2 g, mass: 0.3 ug, blanks: [{fractions: {ash: {mass: 0.15 ug}}}], expect: pass}
      - {ash_mass: 2 g, mass: 0.3 ug, blanks: [{fractions: {ash: {mass: 0.151 ug}}}], expect: fail}

  mass_against_reading:
    title: A mass given beside part of its working is one that the working can give
    finding: "{fraction} of run {run} is entered as {mass}, less than its reading or its replicates can give"
    per: [run, fraction]
    when: given(mass) and not known(computed(mass)) and detected(mass)
    require: >-
      mass >= 90 % * if(given(volume), volume, if(fraction in [KCl, KMnO4], 500 mL, if(fraction == H2O2, 100 mL, 50 mL)))
              * if(given(reading), reading * if(known(dilution), dilution, 1),
                   min(measured_as(mean(readings), 1 ug/L) over duplicates
                       where given(run) and given(fraction) and run == this_run and fraction == this_fraction and all_detected and stands))
    severity: flag
    basis: screen
    because: A sample is at least its flask or its charge, and at least as strong as what the analyzer read.
    examples:
      - {fraction: KCl, mass: 6 ug, reading: 4 ug/L, dilution: 3, expect: pass}
      - {fraction: KCl, mass: 3 ug, reading: 4 ug/L, dilution: 3, expect: fail}
      - {runs: [{id: "1", fractions: {KCl: {mass: 0.6 ug}}}], fraction: KCl, duplicates: [{run: "1", fraction: KCl, readings: [4 ug/L, 4 ug/L]}], expect: fail}
      - {fraction: KCl, mass: 1.8 ug, reading: 4 ug/L, expect: pass}
      - {fraction: KCl, mass: 1.79 ug, reading: 4 ug/L, expect: fail}
      - {fraction: H2O2, mass: 0.36 ug, reading: 4 ug/L, expect: pass}
      - {fraction: H2O2, mass: 0.359 ug, reading: 4 ug/L, expect: fail}
      - {fraction: rinse, mass: 0.18 ug, reading: 4 ug/L, expect: pass}
      - {fraction: rinse, mass: 0.179 ug, reading: 4 ug/L, expect: fail}

  calibration_falls:
    title: The response rises with the standard
    finding: The calibration that starts in this row falls as the standard rises.
    per: calibration
    when: is_multipoint and not replaced
    require: >-
      slope(response, standard over calibration where curve == outer(curve) and is_point)
      * max(standard over calibration where curve == outer(curve) and is_point) > 0
    severity: flag
    basis: screen
    because: More mercury gives a larger signal, so no result can have been read from this line, however straight it is.
    action: Check that each response stands beside its own standard.
    examples:
      - {calibration: [{standard: 0 ug/L, response: 1}, {standard: 5 ug/L, response: 50}, {standard: 10 ug/L, response: 99}], expect: pass}
      - {calibration: [{standard: 0 ug/L, response: 99}, {standard: 5 ug/L, response: 50}, {standard: 10 ug/L, response: 1}], expect: fail}

  dilution_against_blank:
    title: A sample took at least about as much reagent as its blank
    finding: "{fraction} of run {run} was diluted {dilution} times in its digestion, but the reagent blank {min(dilution over reagent_blanks)} times"
    per: [run, fraction]
    fractions: solutions
    when: given(added_volume) and count(reagent_blanks where given(added_volume)) > 0
    require: dilution >= 75 % * min(dilution over reagent_blanks)
    severity: note
    basis: screen
    because: The blank is digested as the samples are, and the result is in proportion to the dilution.
    action: Check the aliquot and the volume of reagents added.
    examples:
      - {fraction: KCl, aliquot_volume: 10 mL, added_volume: 20 mL, blanks: &fourfold [{fractions: {KCl: {reading: 0.02 ug/L, aliquot_volume: 10 mL, added_volume: 30 mL}}}], expect: pass}
      - {fraction: KCl, aliquot_volume: 10 mL, added_volume: 19.9 mL, blanks: *fourfold, expect: fail}

  spike_too_small:
    title: A spike is large enough to be told from its sample
    finding: "A spike of {added} is too small to be recovered from a sample of {unspiked}"
    per: spikes
    when: given(added) and given(unspiked) and not replaced
    require: added >= 10 % * unspiked
    severity: note
    basis: screen
    because: Two readings of one sample may differ by a tenth, so the recovery of a smaller spike is chance.
    examples:
      - {added: 0.4 ug/L, unspiked: 4 ug/L, expect: pass}
      - {added: 0.39 ug/L, unspiked: 4 ug/L, expect: fail}
