# yaml-language-server: $schema=../../../schema/spec.schema.json
# The method has stricter rules of its own for these.
remove: [qc.leak_before_run, qc.meter_check_before_test, qc.pitot_coefficient]

inputs:
  pre_test_meter_factor: {title: Meter factor from the single-point check before the test, per: run, above: 0, max: 2}
  pre_test_leak_rate: {title: Leak rate before the run, per: run, unit: m3/min, english: cfm, min: 0 m3/min, non_detects: limit}

  reading_interval: {title: Longest time between two readings on the field sheet, per: run, unit: min, above: 0 min}
  calibrated_pitot_coefficient: {title: Coefficient on the pitot tube's calibration sheet, per: run, above: 0, max: 2}
  sulfur_dioxide: {title: Sulfur dioxide in the flue gas, per: run, unit: ppm, min: 0 ppm}

  pre_test_leak_vacuum: {title: Vacuum of the leak check before the run, per: run, unit: mmHg, english: inHg, min: 0 mmHg, max: 1000 mmHg}

constants:
  tight_leak_rate: {title: Rate that every leak check must stay under, value: 0.01 cfm, cite: §11.2.12}

tables:
  points:
    columns:
      point_time:
        title: Time spent at this point in all
        unit: min
        above: 0 min
        default: if_none(minutes_in_all, minutes)
        cite: §10.1.6
        examples:
          - {points: [{point: A1, minutes: 5 min}, {point: A1, minutes: 5 min}, {point: A2, minutes: 5 min}], expect: 10 min}
      probe_temperature: {title: Probe temperature, unit: degC, english: degF, min: 200 K, max: 2300 K}

equations:
  shortest_point_time:
    title: Shortest time at a traverse point
    per: run
    unit: min
    above: 0 min
    formula: min(point_time over points)
    entered: true
    cite: §10.1.6
    examples:
      - {points: [{point_time: 10 min}, {point_time: 7.5 min}], expect: 7.5 min}

qc:
  sampling_time:
    title: The run lasted 2 to 3 hours
    finding: Run {run} was shorter or longer than the method advises
    per: run
    require: 120 min <= duration <= 180 min
    severity: note
    cite: §10.1.6
    examples:
      - {duration: 119.9 min, expect: fail}
      - {duration: 2 h, expect: pass}
      - {duration: 3 h, expect: pass}
      - {duration: 180.1 min, expect: fail}

  sample_volume:
    title: The sample was 1.0 to 2.5 dscm
    finding: The gas sampled in run {run} is outside the method's range
    per: run
    require: 1.0 dscm <= method_volume <= 2.5 dscm
    severity: flag
    action: Choose a nozzle that gives a volume in this range.
    cite: §10.1.6
    examples:
      - {standard_temperature: 0 degC, standard_volume: 0.94 dscm, expect: pass}
      - {standard_volume: 0.999 dscm, expect: fail}
      - {standard_volume: 1 dscm, expect: pass}
      - {standard_volume: 2.5 dscm, expect: pass}
      - {standard_volume: 2.501 dscm, expect: fail}

  point_time:
    title: No traverse point had less than 5 minutes
    finding: A traverse point of run {run} had less than 5 minutes, by its own time or by the run's time and number of points.
    per: run
    require: >-
      shortest_point_time >= 5 min
      and (known(computed(shortest_point_time)) or all(point_time >= 5 min over points where known(point_time)))
      and (not (known(duration) and given(traverse_points)) or duration >= traverse_points * 5 min)
      and (not known(duration) or known(computed(shortest_point_time)) or duration >= count(points where is_first_reading) * 5 min)
    severity: flag
    cite: §10.1.6
    examples:
      - {shortest_point_time: 5 min, expect: pass}
      - {shortest_point_time: 4.99 min, expect: fail}
      - {shortest_point_time: 5 min, duration: 120 min, traverse_points: 24, expect: pass}
      - {shortest_point_time: 5 min, duration: 119 min, traverse_points: 24, expect: fail}
      - {shortest_point_time: 5 min, duration: 10 min, points: [{point: A1}, {point: A2}], expect: pass}
      - {shortest_point_time: 5 min, duration: 9.9 min, points: [{point: A1}, {point: A2}], expect: fail}
      - {shortest_point_time: 10 min, points: [{minutes: 4 min}, {minutes: 4 min}], expect: fail}
      - {shortest_point_time: 5 min, points: [{point_time: 5 min}, {stack_temperature: 150 degC}], expect: pass}
      - {shortest_point_time: 5 min, points: [{point_time: 4.99 min}, {stack_temperature: 150 degC}], expect: fail}

  tight_train:
    title: The leak checks during and after the run were under 0.01 cfm
    finding: The train of run {run} leaked
    note: A rate recorded as <0.01 cfm passes.
    per: run
    require: >-
      if(detected(leak_rate), leak_rate < tight_leak_rate, leak_rate <= tight_leak_rate)
      and all(if(detected(leak_rate), leak_rate < tight_leak_rate, leak_rate <= tight_leak_rate) over component_changes)
    severity: flag
    cite: §11.2.12
    examples:
      - {leak_rate: 0.00999 cfm, expect: pass}
      - {leak_rate: 0.01 cfm, expect: fail}
      - {leak_rate: <0.01 cfm, expect: pass}
      - {leak_rate: <0.02 cfm, expect: fail}
      - {leak_rate: 0 cfm, component_changes: [{leak_rate: <0.01 cfm}], expect: pass}
      - {leak_rate: 0 cfm, component_changes: [{leak_rate: 0.01 cfm}], expect: fail}
      - {expect: undetermined}

  pre_test_leak:
    title: The leak check before the run was under 0.01 cfm
    finding: The train leaked before run {run}
    note: Method 5 §8.4.2 makes this check optional.
    per: run
    when: given(pre_test_leak_rate)
    require: if(detected(pre_test_leak_rate), pre_test_leak_rate < tight_leak_rate, pre_test_leak_rate <= tight_leak_rate)
    severity: flag
    cite: §11.2.12
    examples:
      - {pre_test_leak_rate: 0.00999 cfm, expect: pass}
      - {pre_test_leak_rate: 0.01 cfm, expect: fail}
      - {pre_test_leak_rate: <0.01 cfm, expect: pass}
      - {expect: not applicable}

  pre_test_meter_check:
    title: The meter's check before the test was within 2 % of its factor
    finding: The meter failed its check before run {run}
    per: run
    require: within(pre_test_meter_factor, meter_factor, 2 %)
    severity: flag
    action: The calibration no longer holds. Calibrate the meter again.
    cite: §12.1.3
    examples:
      - {meter_factor: 1, pre_test_meter_factor: 0.9799, expect: fail}
      - {meter_factor: 1, pre_test_meter_factor: 0.98, expect: pass}
      - {meter_factor: 1, pre_test_meter_factor: 1.02, expect: pass}
      - {meter_factor: 1, pre_test_meter_factor: 1.0201, expect: fail}

  pitot_calibration:
    title: The pitot coefficient comes from a calibration
    finding: The pitot coefficient of run {run} is not from a calibration
    note: Method 2's baseline of 0.84 may not be assigned. A calibration can also give 0.84, so the value alone decides nothing.
    per: run
    require: >-
      if(given(calibrated_pitot_coefficient),
         abs(pitot_coefficient - calibrated_pitot_coefficient) <= 0.0005 and (not given(pitot_calibrated) or pitot_calibrated),
         pitot_calibrated)
    severity: flag
    cite: §12.1.2
    examples:
      - {pitot_calibrated: "yes", expect: pass}
      - {pitot_calibrated: "no", expect: fail}
      - {pitot_coefficient: 0.84, expect: undetermined}
      - {pitot_coefficient: 0.826, calibrated_pitot_coefficient: 0.8255, expect: pass}
      - {pitot_coefficient: 0.826, calibrated_pitot_coefficient: 0.82549, pitot_calibrated: "yes", expect: fail}

  reading_interval:
    title: Readings were taken at least every 5 minutes
    finding: "The readings of run {run} were {if(given(reading_interval), reading_interval, max(minutes over points))} apart, where 5 min is the most"
    per: run
    when: given(reading_interval) or timed_by_points
    require: if(given(reading_interval), reading_interval, max(minutes over points)) <= 5 min
    severity: flag
    action: If a row of the points is the mean of several readings, give reading_interval.
    cite: §13.1.2
    examples:
      - {reading_interval: 5 min, expect: pass}
      - {reading_interval: 5.1 min, expect: fail}
      - {points: [{minutes: 10 min}], expect: fail}

  peroxide_for_sulfur:
    title: Above 2500 ppm of sulfur dioxide, the peroxide was doubled
    finding: Run {run} had too little peroxide for its sulfur dioxide
    per: run
    when: given(sulfur_dioxide) and sulfur_dioxide > 2500 ppm
    require: charged_volume[H2O2] >= 200 mL
    severity: note
    cite: §13.1.13
    examples:
      - {sulfur_dioxide: 2501 ppm, fractions: {H2O2: {mass: 1 ug, charged_volume: 200 mL}}, expect: pass}
      - {sulfur_dioxide: 2501 ppm, fractions: {H2O2: {mass: 1 ug, charged_volume: 199 mL}}, expect: fail}
      - {sulfur_dioxide: 2500 ppm, expect: not applicable}

  vacuum_before_run:
    title: The leak check before the run reached 50 kPa of vacuum
    finding: The leak check before run {run} was made at too little vacuum
    note: The check after the run is held to the run's highest vacuum, as in Method 5.
    per: run
    when: given(pre_test_leak_vacuum)
    require: pre_test_leak_vacuum >= 50 kPa
    severity: flag
    cite: §11.2.12
    examples:
      - {pre_test_leak_vacuum: 50 kPa, expect: pass}
      - {pre_test_leak_vacuum: 49.9 kPa, expect: fail}

interpretations:
  two-leak-limits:
    rules: [qc.tight_train, qc.pre_test_leak]
    text_says: >-
      Section 11.2.12 wants a leak under 0.01 cfm at 50 kPa of vacuum. Note 34 accepts up to 0.00057 m3/min (0.02 cfm)
      or 4 % of the sampling rate.
    taken_as: Any leak check of 0.01 cfm or more is a flag, whatever its vacuum. The volume is corrected only above the rate of Note 34.
    because: Section 11.2.12 covers the checks before, during and after the run, and has no correction of its own.

  pitot-to-three-places:
    rules: [qc.pitot_calibration]
    when: any(given(calibrated_pitot_coefficient) over runs)
    text_says: The pitot tube is calibrated. How closely the coefficient used must follow the calibration is not said.
    taken_as: The two agree to three decimal places.
    because: Coefficients are reported to three places, so only rounding may part them.
