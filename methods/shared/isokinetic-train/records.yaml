# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  leak_check_vacuum: {title: Vacuum of the leak check after the run, per: run, unit: mmHg, english: inHg, min: 0 mmHg, max: 1000 mmHg}
  filter_set_point:
    title: Filter temperature required
    note: Give another only where a subpart sets it or the Administrator approves it.
    per: run
    unit: degC
    english: degF
    min: 200 K
    max: 2300 K
    usual: 100 degC to 180 degC
    default: 120 degC
    cite: Method 5 §8.5
    examples:
      - {expect: 120 degC}
  filter_tolerance:
    title: Filter temperature tolerance, either way
    per: run
    unit: K
    english: degR
    difference: true
    min: 0 K
    usual: up to 15 K
    default: 14 K
    cite: Method 5 §8.5
    examples:
      - {expect: 14 K}
  pitot_leak_pressure: {title: "Pitot leak check: pressure applied", per: run, unit: mmH2O, english: inH2O, min: 0 mmH2O}
  pitot_leak_change: {title: "Pitot leak check: change in pressure", per: run, unit: mmH2O, english: inH2O}
  pitot_leak_time: {title: "Pitot leak check: time held", per: run, unit: s, min: 0 s}
  meter_check_runs: {title: Calibration runs in the meter's post-test check, per: test, min: 0, max: 100}
  meter_check_as_tested: {title: Meter checked at one middle setting and the highest test vacuum, per: test, type: yes_no}
  sensor_temperature: {title: "Stack sensor check: the sensor read", per: run, unit: degC, english: degF, min: 200 K, max: 2300 K}
  sensor_reference: {title: "Stack sensor check: the reference read", per: run, unit: degC, english: degF, min: 200 K, max: 2300 K}
  minimum_duration: {title: Sampling time that the standard requires, note: Zero if it sets none., per: run, unit: min, min: 0 min}
  minimum_volume: {title: Sample volume that the standard requires, note: Zero if it sets none., per: run, unit: dscm, english: dscf, min: 0 dscm}

# A run may give each of these directly, in place of the readings behind it.
equations:
  highest_vacuum:
    title: Highest vacuum of the run
    per: run
    unit: mmHg
    english: inHg
    min: 0 mmHg
    max: 1000 mmHg
    formula: max(vacuum over points)
    entered: true
    cite: Method 5 §8.4.4
    examples:
      - {points: [{vacuum: 7 inHg}, {vacuum: 5 inHg}], expect: 7 inHg}

  lowest_filter_temperature:
    title: Lowest filter temperature
    per: run
    unit: degC
    english: degF
    min: 200 K
    max: 2300 K
    formula: min(filter_temperature over points)
    entered: true
    cite: Method 5 §8.5
    examples:
      - {points: [{filter_temperature: 118 degC}, {filter_temperature: 125 degC}], expect: 118 degC}

  highest_filter_temperature:
    title: Highest filter temperature
    per: run
    unit: degC
    english: degF
    min: 200 K
    max: 2300 K
    formula: max(filter_temperature over points)
    entered: true
    cite: Method 5 §8.5
    examples:
      - {points: [{filter_temperature: 118 degC}, {filter_temperature: 125 degC}], expect: 125 degC}

  highest_exit_temperature:
    title: Highest temperature at the last impinger's outlet
    per: run
    unit: degC
    english: degF
    min: 200 K
    max: 400 K
    formula: max(exit_temperature over points)
    entered: true
    cite: Method 5 §8.5.6
    examples:
      - {points: [{exit_temperature: 12 degC}, {exit_temperature: 15 degC}], expect: 15 degC}

  pitot_lines_tight:
    title: Pitot lines held pressure after the run
    per: run
    type: yes_no
    formula: pitot_leak_pressure >= 7.6 cmH2O and abs(pitot_leak_change) <= 2.5 mmH2O and pitot_leak_time >= 15 s
    entered: true
    cite: Method 2 §8.1
    examples:
      - {pitot_leak_pressure: 76 mmH2O, pitot_leak_change: 2.5 mmH2O, pitot_leak_time: 15 s, expect: "yes"}
      - {pitot_leak_pressure: 75.9 mmH2O, pitot_leak_change: 0 mmH2O, pitot_leak_time: 15 s, expect: "no"}
      - {pitot_leak_pressure: 76 mmH2O, pitot_leak_change: -2.51 mmH2O, pitot_leak_time: 15 s, expect: "no"}
      - {pitot_leak_pressure: 76 mmH2O, pitot_leak_change: 0 mmH2O, pitot_leak_time: 14.9 s, expect: "no"}

qc:
  leak_check_vacuum:
    title: The post-test leak check reached the run's highest vacuum
    finding: The leak check after run {run} was made at less vacuum than the run reached
    per: run
    require: leak_check_vacuum >= highest_vacuum and all(leak_check_vacuum >= vacuum over points where given(vacuum))
    severity: flag
    cite: Method 5 §8.4.4
    examples:
      - {leak_check_vacuum: 8 inHg, highest_vacuum: 8 inHg, expect: pass}
      - {leak_check_vacuum: 7.99 inHg, highest_vacuum: 8 inHg, expect: fail}
      - {leak_check_vacuum: 7.99 inHg, points: [{vacuum: 8 inHg}, {exit_temperature: 15 degC}], expect: fail}

  filter_temperature:
    title: The filter stayed at its temperature
    finding: The filter was too hot or too cold in run {run}
    per: run
    require: >-
      lowest_filter_temperature >= filter_set_point - filter_tolerance
      and highest_filter_temperature <= filter_set_point + filter_tolerance
      and (known(computed(lowest_filter_temperature))
           or all(abs(filter_temperature - filter_set_point) <= filter_tolerance over points where given(filter_temperature)))
    severity: flag
    cite: Method 5 §8.5
    examples:
      - {lowest_filter_temperature: 106 degC, highest_filter_temperature: 134 degC, expect: pass}
      - {lowest_filter_temperature: 105.9 degC, highest_filter_temperature: 134 degC, expect: fail}
      - {lowest_filter_temperature: 106 degC, highest_filter_temperature: 134.1 degC, expect: fail}
      - {points: [{filter_temperature: 105.9 degC}, {vacuum: 5 inHg}], expect: fail}

  exit_temperature:
    title: The gas left the last impinger cold
    finding: The gas left the last impinger too warm in run {run}
    per: run
    require: highest_exit_temperature < 20 degC and all(exit_temperature < 20 degC over points where given(exit_temperature))
    severity: flag
    action: Add ice and, if necessary, salt.
    cite: Method 5 §8.5.6
    examples:
      - {highest_exit_temperature: 19.9 degC, expect: pass}
      - {highest_exit_temperature: 20 degC, expect: fail}
      - {highest_exit_temperature: 15 degC, points: [{exit_temperature: 19.9 degC}, {vacuum: 5 inHg}], expect: pass}
      - {highest_exit_temperature: 15 degC, points: [{exit_temperature: 20 degC}, {vacuum: 5 inHg}], expect: fail}

  pitot_leak_check:
    title: The pitot lines passed their leak check after the run
    finding: The pitot lines did not pass their leak check after run {run}.
    per: run
    require: pitot_lines_tight
    severity: flag
    action: Until the lines pass, the velocity heads are not validated.
    cite: Method 5 §8.5.9; Method 2 §8.1, §8.3
    examples:
      - {pitot_lines_tight: "yes", expect: pass}
      - {pitot_lines_tight: "no", expect: fail}

  nozzle_calibration:
    title: Three readings of the nozzle agree
    finding: The nozzle of run {run} was not measured three times with the same result
    per: run
    require: count(nozzle_readings) >= 3 and span(nozzle_readings) <= 0.1 mm
    severity: flag
    cite: Method 5 §10.1
    examples:
      - {nozzle_readings: [6.3 mm, 6.35 mm, 6.4 mm], expect: pass}
      - {nozzle_readings: [6.3 mm, 6.35 mm, 6.4005 mm], expect: fail}
      - {nozzle_readings: [6.3 mm, 6.3 mm], expect: fail}

  post_test_meter_check:
    title: The meter was checked after its use in the field
    finding: The meter's check after the test was not made as the method describes
    per: test
    require: meter_check_runs >= 3 and meter_check_as_tested
    severity: flag
    cite: Method 5 §10.3.2
    examples:
      - {meter_check_runs: 3, meter_check_as_tested: "yes", expect: pass}
      - {meter_check_runs: 2, meter_check_as_tested: "yes", expect: fail}
      - {meter_check_runs: 3, meter_check_as_tested: "no", expect: fail}

  temperature_sensor:
    title: The stack temperature sensor agrees with its reference
    finding: The stack temperature sensor of run {run} disagrees with its reference
    note: The two are compared as absolute temperatures.
    per: run
    require: within(sensor_temperature, sensor_reference, 1.5 %)
    severity: void
    action: The test is invalid, unless its results are adjusted with the Administrator's approval.
    cite: Method 2 §10.3.2
    examples:
      - {sensor_temperature: 406 K, sensor_reference: 400 K, expect: pass}
      - {sensor_temperature: 406.01 K, sensor_reference: 400 K, expect: fail}
      - {sensor_temperature: 394 K, sensor_reference: 400 K, expect: pass}
      - {sensor_temperature: 393.99 K, sensor_reference: 400 K, expect: fail}

  standard_duration:
    title: The run was as long as the standard requires
    finding: Run {run} was shorter than the standard requires
    per: run
    require: duration >= minimum_duration
    severity: flag
    basis: regulation
    cite: 40 CFR 60.8(f)(1)
    examples:
      - {duration: 120 min, minimum_duration: 2 h, expect: pass}
      - {duration: 119.9 min, minimum_duration: 2 h, expect: fail}

  standard_sample_volume:
    title: The sample was as large as the standard requires
    finding: Run {run} sampled less gas than the standard requires
    note: For mercury at municipal waste combustors, 40 CFR 60.58b(d)(2)(iii) sets 1.7 m3.
    per: run
    require: standard_volume >= minimum_volume
    severity: flag
    basis: regulation
    cite: 40 CFR 60.8(f)(1)
    examples:
      - {standard_volume: 1.7 dscm, minimum_volume: 1.7 dscm, expect: pass}
      - {standard_volume: 1.699 dscm, minimum_volume: 1.7 dscm, expect: fail}
