# yaml-language-server: $schema=../../../schema/spec.schema.json
equations:
  aliquot_from_peaks:
    title: Mercury in the aliquot, as its peaks read on the calibration line
    note: Of several curves, the one that reads least. A curve that names a run serves only that run.
    per: [run, fraction]
    unit: ng
    when: known(peak_mean) and given(calibration)
    formula: min((outer(peak_mean) - line_intercept) / line_slope over calibration where known(line_intercept) and (not given(run) or run == this_run))
    working: true
    cite: §9.2
    examples:
      - {peaks: [36, 38], calibration: &line [{standard: 0 ng, response: 1}, {standard: 1000 ng, response: 91}], expect: 400 ng}
      - {peaks: [36, 38], expect: not applicable}

  aliquot_as_reported:
    title: Mercury in the aliquot, as given or as the fraction's mass implies
    per: [run, fraction]
    unit: ng
    when: given(aliquot_mass) or (given(mass) and given(volume) and given(aliquot_volume))
    formula: if(given(aliquot_mass), aliquot_mass, mass * aliquot_volume / (volume * dilution))
    working: true
    cite: §9.2
    examples:
      - {mass: 200 ug, volume: 1000 mL, aliquot_volume: 4 mL, dilution: 2, expect: 400 ng}
      - {mass: 200 ug, expect: not applicable}

  most_from_peaks:
    title: The same, on the curve that reads most
    per: [run, fraction]
    unit: ng
    when: known(aliquot_from_peaks)
    formula: max((outer(peak_mean) - line_intercept) / line_slope over calibration where known(line_intercept) and (not given(run) or run == this_run))
    working: true
    cite: §9.2
    examples:
      - {peaks: [36, 38], calibration: *line, expect: 400 ng}

  blank_from_peaks:
    title: Most mercury that the blank's peaks read on a calibration
    per: [blank, fraction]
    unit: ng
    when: given(blank_peaks) and given(calibration)
    formula: max((outer(mean(last(blank_peaks, 2))) - line_intercept) / line_slope over calibration where known(line_intercept))
    working: true
    cite: Method 101 §10.6.3
    examples:
      - {blank_peaks: [9, 36, 38], calibration: *line, expect: 400 ng}

qc:
  aliquot_against_peaks:
    title: The mercury in the aliquot is what its peaks read
    finding: "{fraction} of run {run} is entered as {aliquot_as_reported} in the aliquot, but its peaks read {aliquot_from_peaks} on the calibration"
    per: [run, fraction]
    when: known(aliquot_from_peaks) and known(aliquot_as_reported)
    require: >-
      aliquot_from_peaks - aliquot_as_reported <= max(5 % * aliquot_from_peaks, 10 ng)
      and (not mercury_detected or aliquot_as_reported - most_from_peaks <= max(5 % * most_from_peaks, 10 ng))
    severity: flag
    basis: screen
    because: The result is read from these peaks. If the instrument was calibrated again, enter that curve too, under its own batch.
    examples:
      - {aliquot_mass: 380 ng, peaks: [36, 38], calibration: *line, expect: pass}
      - {aliquot_mass: 379 ng, peaks: [36, 38], calibration: *line, expect: fail}
      - {aliquot_mass: 421 ng, peaks: [36, 38], calibration: *line, expect: fail}
      - {aliquot_mass: <20 ng, peaks: [1, 1.1], calibration: *line, expect: pass}
      - {aliquot_mass: <20 ng, peaks: [36, 38], calibration: *line, expect: fail}
      - {aliquot_mass: 90.01 ng, peaks: [10, 10], calibration: *line, expect: pass}
      - {aliquot_mass: 89.9 ng, peaks: [10, 10], calibration: *line, expect: fail}
      - {aliquot_mass: 109.9 ng, peaks: [10, 10], calibration: *line, expect: pass}
      - {aliquot_mass: 110.1 ng, peaks: [10, 10], calibration: *line, expect: fail}
      - {aliquot_mass: 419.9 ng, peaks: [36, 38], calibration: *line, expect: pass}

  mass_against_peaks:
    title: A mass given beside part of its working is one that the working can give
    finding: "{fraction} of run {run} is entered as {mass}, less than its aliquot or its peaks can give"
    per: [run, fraction]
    when: >-
      given(mass) and not known(computed(mass)) and (given(aliquot_mass) or known(aliquot_from_peaks))
      and (mercury_detected or not given(aliquot_mass) and aliquot_from_peaks > 50 ng)
    require: >-
      mass >= 95 % * if(given(aliquot_mass), aliquot_mass, aliquot_from_peaks) * dilution
              * if(fraction == A1, 1000 mL, 500 mL) / if(given(aliquot_volume), aliquot_volume, 20 mL)
    severity: flag
    basis: screen
    because: The sample fills its flask and the aliquot is 20 mL at most, so the mercury in the aliquot sets a least mass.
    examples:
      - {mass: 19 ug, peaks: [36, 38], calibration: *line, expect: pass}
      - {mass: 18.9 ug, peaks: [36, 38], calibration: *line, expect: fail}
      - {mass: <1 ug, peaks: [5.6, 5.6], calibration: *line, expect: fail}
      - {mass: <1 ug, peaks: [5.5, 5.5], calibration: *line, expect: not applicable}
      - {mass: 100 ug, aliquot_mass: 400 ng, aliquot_volume: 2 mL, expect: fail}
      - {fraction: A2, mass: 9.5 ug, aliquot_mass: 400 ng, expect: pass}
      - {fraction: A2, mass: 9.49 ug, aliquot_mass: 400 ng, expect: fail}

  response_against_peaks:
    title: A standard's response is the mean of its peaks
    finding: "The standard of {standard} has a response of {response}, but its peaks average {peak_mean}"
    per: calibration
    when: given(response) and known(peak_mean) and standard_level > 0
    require: within(response, peak_mean, 3 %)
    severity: flag
    basis: screen
    because: The line is drawn through the response, which stands for the peaks beside it.
    examples:
      - {standard: 400 ng, response: 36, peaks: [36.2, 36.4], expect: pass}
      - {standard: 400 ng, response: 36, peaks: [46.2, 46.4], expect: fail}
      - {standard: 400 ng, response: 41.2, peaks: [40, 40], expect: pass}
      - {standard: 400 ng, response: 41.21, peaks: [40, 40], expect: fail}

  replicates_against_result:
    title: Replicates agree with the result that they name
    finding: "The replicates of {fraction} in run {run} average {mean(readings)}, which is not its result"
    note: They may be of the aliquot, of the whole fraction, or of the solution before or after its dilution.
    per: duplicates
    when: given(run) and given(fraction) and not excluded(run) and of_row(mercury_detected) and known(of_row(mass))
    require: >-
      within(measured_as(mean(readings), 1 ng), of_row(mass), 10 %)
      or within(measured_as(mean(readings), 1 ng), of_row(aliquot_as_reported), 10 %)
      or within(measured_as(mean(readings), 1 ng/mL), of_row(mass / volume), 10 %)
      or within(measured_as(mean(readings), 1 ng/mL), of_row(mass / (volume * dilution)), 10 %)
    severity: flag
    basis: screen
    because: Replicates vouch only for the result that they agree with.
    examples:
      - {runs: &one_run [{id: "1", fractions: {A1: {aliquot_mass: 400 ng, aliquot_volume: 2 mL, volume: 1000 mL}}}], run: "1", fraction: A1, readings: [398 ng, 404 ng], expect: pass}
      - {runs: *one_run, run: "1", fraction: A1, readings: [198 ng/mL, 204 ng/mL], expect: pass}
      - {runs: *one_run, run: "1", fraction: A1, readings: [798 ng, 804 ng], expect: fail}
      - {runs: &diluted [{id: "1", fractions: {A1: {aliquot_mass: 400 ng, aliquot_volume: 2 mL, dilution: 2, volume: 1000 mL}}}], run: "1", fraction: A1, readings: [400 ug, 400 ug], expect: pass}
      - {runs: *diluted, run: "1", fraction: A1, readings: [440 ug, 440 ug], expect: pass}
      - {runs: *diluted, run: "1", fraction: A1, readings: [441 ug, 441 ug], expect: fail}
      - {runs: *diluted, run: "1", fraction: A1, readings: [440 ng, 440 ng], expect: pass}
      - {runs: *diluted, run: "1", fraction: A1, readings: [441 ng, 441 ng], expect: fail}
      - {runs: *diluted, run: "1", fraction: A1, readings: [440 ng/mL, 440 ng/mL], expect: pass}
      - {runs: *diluted, run: "1", fraction: A1, readings: [441 ng/mL, 441 ng/mL], expect: fail}
      - {runs: *diluted, run: "1", fraction: A1, readings: [220 ng/mL, 220 ng/mL], expect: pass}
      - {runs: *diluted, run: "1", fraction: A1, readings: [221 ng/mL, 221 ng/mL], expect: fail}

  large_aliquot_of_a_weak_sample:
    title: An aliquot of more than 10 mL is of a weak sample
    finding: "The aliquot of {fraction} in run {run} is {aliquot_volume}, although it held {aliquot_mass}"
    per: [run, fraction]
    when: given(aliquot_mass) and aliquot_volume > 10 mL
    require: aliquot_mass <= 200 ng
    severity: flag
    basis: screen
    because: The method takes more than 10 mL only of a sample in which 10 mL shows no mercury.
    examples:
      - {aliquot_volume: 20 mL, aliquot_mass: 30 ng, expect: pass}
      - {aliquot_volume: 20 mL, aliquot_mass: 450 ng, expect: fail}
      - {aliquot_volume: 10.1 mL, aliquot_mass: 200 ng, expect: pass}
      - {aliquot_volume: 10.1 mL, aliquot_mass: 201 ng, expect: fail}
      - {aliquot_volume: 10 mL, aliquot_mass: 450 ng, expect: not applicable}

  spike_against_result:
    title: A spiked sample held what its result says
    finding: "The spike of {fraction} in run {run} starts from {unspiked}, which is not that sample's result"
    per: spikes
    when: given(run) and given(fraction) and not excluded(run) and kind == laboratory and of_row(mercury_detected) and known(of_row(mass))
    require: >-
      within(measured_as(unspiked, 1 ng), of_row(mass), 15 %)
      or within(measured_as(unspiked, 1 ng), of_row(aliquot_as_reported), 15 %)
      or within(measured_as(unspiked, 1 ng/mL), of_row(mass / volume), 15 %)
      or within(measured_as(unspiked, 1 ng/mL), of_row(mass / (volume * dilution)), 15 %)
    severity: flag
    basis: screen
    because: The recovery is worked from the sample's own result.
    examples:
      - {runs: *one_run, run: "1", fraction: A1, unspiked: 390 ng, expect: pass}
      - {runs: *one_run, run: "1", fraction: A1, unspiked: 100 ng, expect: fail}
      - {runs: *diluted, run: "1", fraction: A1, unspiked: 460 ug, expect: pass}
      - {runs: *diluted, run: "1", fraction: A1, unspiked: 461 ug, expect: fail}
      - {runs: *diluted, run: "1", fraction: A1, unspiked: 460 ng, expect: pass}
      - {runs: *diluted, run: "1", fraction: A1, unspiked: 461 ng, expect: fail}
      - {runs: *diluted, run: "1", fraction: A1, unspiked: 460 ng/mL, expect: pass}
      - {runs: *diluted, run: "1", fraction: A1, unspiked: 461 ng/mL, expect: fail}
      - {runs: *diluted, run: "1", fraction: A1, unspiked: 230 ng/mL, expect: pass}
      - {runs: *diluted, run: "1", fraction: A1, unspiked: 231 ng/mL, expect: fail}

  blank_against_peaks:
    title: A blank's mercury is no more than its peaks read on the calibration
    finding: >-
      The {fraction} blank is entered as {aliquot_mass} in the aliquot, but its peaks read
      {blank_from_peaks} on the calibration
    per: [blank, fraction]
    when: given(blank_peaks) and given(aliquot_mass) and detected(aliquot_mass)
    require: aliquot_mass <= 1.05 * blank_from_peaks + 10 ng
    severity: flag
    basis: screen
    because: Both are of the same aliquot, and a blank that is too large lowers every result.
    examples:
      - {aliquot_mass: 430 ng, blank_peaks: [36, 38], calibration: *line, expect: pass}
      - {aliquot_mass: 431 ng, blank_peaks: [36, 38], calibration: *line, expect: fail}

  replicates_agree:
    title: Replicate results of a sample are alike
    finding: "Replicates of one sample run from {min(readings)} to {max(readings)}"
    per: duplicates
    when: all_detected and plausible and not (given(run) and excluded(run))
    require: span(readings) <= 20 % * mean(readings) or given(reporting_limit) and span(readings) <= reporting_limit
    severity: note
    basis: screen
    because: The method reads a sample until two peaks agree within 3 percent, so its results should not lie far apart.
    examples:
      - {readings: [90 ng, 110 ng], expect: pass}
      - {readings: [89.9 ng, 110 ng], expect: fail}
      - {readings: [8 ng, 12 ng], reporting_limit: 4 ng, expect: pass}

  calibration_falls:
    title: The response rises with the standard
    finding: The calibration that starts in this row falls as the standard rises.
    per: calibration
    when: is_multipoint
    require: >-
      slope(response, standard over calibration where curve == outer(curve) and is_point)
      * max(standard over calibration where curve == outer(curve) and is_point) > 0
    severity: flag
    basis: screen
    because: More mercury gives a larger signal, so no result can have been read from this line, however straight it is.
    action: Check that each response stands beside its own standard.
    examples:
      - {calibration: [{standard: 0 ng, response: 1}, {standard: 5 ng, response: 50}, {standard: 10 ng, response: 99}], expect: pass}
      - {calibration: [{standard: 0 ng, response: 99}, {standard: 5 ng, response: 50}, {standard: 10 ng, response: 1}], expect: fail}
