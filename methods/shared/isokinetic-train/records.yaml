# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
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
  calibrated_pitot_coefficient: {title: Pitot coefficient on the calibration record, per: run, above: 0, max: 2}
  sensor_temperature: {title: "Stack sensor check: the sensor read", per: run, unit: degC, english: degF, min: 200 K, max: 2300 K}
  sensor_reference: {title: "Stack sensor check: the reference read", per: run, unit: degC, english: degF, min: 200 K, max: 2300 K}

tables:
  thermocouple_checks:
    title: Checks of the thermocouples at one temperature, after the test
    note: A row for the stack's thermocouple takes the place of the check by Method 2.
    per: test
    columns:
      sensor:
        title: Thermocouple
        type: choice
        choices: [stack, probe, filter, exit, meter]
        default: stack
        cite: Method 5 §10.5
        examples:
          - {expect: stack}
      thermocouple: {title: The thermocouple read, unit: degC, english: degF, min: 200 K, max: 2300 K}
      thermometer: {title: The reference thermometer read, unit: degC, english: degF, min: 200 K, max: 2300 K}
    equations:
      agrees:
        title: The two agree within 2 °F
        type: yes_no
        formula: abs(thermocouple - thermometer) <= 2 degR
        working: true
        cite: Method 5 §10.5

# A run may give each of these directly, in place of the readings behind it.
equations:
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

  lowest_probe_temperature:
    title: Lowest probe temperature
    per: run
    unit: degC
    english: degF
    min: 200 K
    max: 2300 K
    formula: min(probe_temperature over points)
    entered: true
    cite: Method 5 §6.1.1.2
    examples:
      - {points: [{probe_temperature: 118 degC}, {probe_temperature: 125 degC}], expect: 118 degC}

  highest_probe_temperature:
    title: Highest probe temperature
    per: run
    unit: degC
    english: degF
    min: 200 K
    max: 2300 K
    formula: max(probe_temperature over points)
    entered: true
    cite: Method 5 §6.1.1.2
    examples:
      - {points: [{probe_temperature: 118 degC}, {probe_temperature: 125 degC}], expect: 125 degC}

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

qc:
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

  probe_temperature:
    title: The probe stayed at the filter's temperature
    finding: The probe was too hot or too cold in run {run}
    note: The method asks for a probe that can hold this temperature, and does not require that it be read.
    per: run
    when: known(lowest_probe_temperature) or known(highest_probe_temperature) or any(given(probe_temperature) over points)
    require: >-
      (not known(lowest_probe_temperature) or lowest_probe_temperature >= filter_set_point - filter_tolerance)
      and (not known(highest_probe_temperature) or highest_probe_temperature <= filter_set_point + filter_tolerance)
      and (known(computed(lowest_probe_temperature))
           or all(abs(probe_temperature - filter_set_point) <= filter_tolerance over points where given(probe_temperature)))
    severity: note
    cite: Method 5 §6.1.1.2
    examples:
      - {lowest_probe_temperature: 106 degC, highest_probe_temperature: 134 degC, expect: pass}
      - {lowest_probe_temperature: 105.9 degC, expect: fail}
      - {highest_probe_temperature: 134.1 degC, expect: fail}
      - {points: [{probe_temperature: 105.9 degC}, {vacuum: 5 inHg}], expect: fail}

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

  temperature_sensor:
    title: The stack temperature sensor agrees with its reference
    finding: The stack temperature sensor of run {run} disagrees with its reference
    note: The two are compared as absolute temperatures.
    per: run
    when: >-
      given(sensor_temperature) or given(sensor_reference) or count(thermocouple_checks where sensor == stack) == 0
      or not all(known(agrees) and agrees over thermocouple_checks where sensor == stack)
    require: within(sensor_temperature, sensor_reference, 1.5 %)
    severity: void
    action: The test is invalid, unless its results are adjusted with the Administrator's approval.
    cite: Method 2 §10.3.2
    examples:
      - {sensor_temperature: 406 K, sensor_reference: 400 K, expect: pass}
      - {sensor_temperature: 406.01 K, sensor_reference: 400 K, expect: fail}
      - {sensor_temperature: 394 K, sensor_reference: 400 K, expect: pass}
      - {sensor_temperature: 393.99 K, sensor_reference: 400 K, expect: fail}
      - {thermocouple_checks: [{thermocouple: 70 degF, thermometer: 70 degF}], expect: not applicable}
      - {thermocouple_checks: [{thermocouple: 90 degF, thermometer: 70 degF}], expect: undetermined}
      - {thermocouple_checks: [{sensor: probe, thermocouple: 70 degF, thermometer: 70 degF}], expect: undetermined}

  thermocouple_check:
    title: A thermocouple checked at one temperature agrees with the thermometer
    finding: "The {sensor} thermocouple read {thermocouple}, where the reference thermometer read {thermometer}"
    note: The stack's is not judged here once it has been checked by Method 2.
    per: thermocouple_checks
    when: sensor != stack or not all(given(sensor_temperature) and given(sensor_reference) over runs)
    require: agrees
    severity: flag
    action: This check does not vouch for the sensor. Calibrate it by Method 2 §10.3.
    cite: Method 5 §10.5
    examples:
      - {thermocouple: 72 degF, thermometer: 70 degF, expect: pass}
      - {thermocouple: 72.01 degF, thermometer: 70 degF, expect: fail}
      - {thermocouple: 67.99 degF, thermometer: 70 degF, expect: fail}
      - {thermocouple: 73 degF, thermometer: 70 degF, sensor_temperature: 402 K, sensor_reference: 400 K, expect: not applicable}

  pitot_coefficient:
    title: The pitot coefficient is that of its calibration, or the baseline
    finding: "Run {run} has a pitot coefficient of {pitot_coefficient}, but its calibration gave {calibrated_pitot_coefficient}"
    per: run
    when: given(calibrated_pitot_coefficient)
    require: pitot_coefficient == 0.84 or within(pitot_coefficient, calibrated_pitot_coefficient, audit_tolerance)
    severity: flag
    cite: Method 2 §10.1
    examples:
      - {pitot_coefficient: 0.84, calibrated_pitot_coefficient: 0.8, expect: pass}
      - {pitot_coefficient: 0.8, calibrated_pitot_coefficient: 0.8, expect: pass}
      - {pitot_coefficient: 0.83, calibrated_pitot_coefficient: 0.8, expect: fail}
