# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  stack_diameter: {title: "Stack diameter, inside", per: run, unit: m, english: in, above: 0 m, max: 100 m, usual: 0.1 m to 15 m, steady: 1.1}
  stack_length: {title: Length of a rectangular duct, per: run, unit: m, english: in, above: 0 m, max: 100 m, usual: 0.1 m to 20 m, steady: 1.1}
  stack_width: {title: Width of a rectangular duct, per: run, unit: m, english: in, above: 0 m, max: 100 m, usual: 0.1 m to 20 m, steady: 1.1}
  nozzle_readings: {title: Micrometer readings of the nozzle, per: run, type: list, unit: mm, english: in, above: 0 mm, max: 100 mm, usual: 2 mm to 26 mm}
  pitot_coefficient: {title: Pitot coefficient, symbol: C_p, per: run, above: 0, max: 2, usual: 0.7 to 1.01}
  meter_factor: {title: Meter factor, symbol: "Y", per: run, above: 0, max: 2, usual: 0.9 to 1.1}
  barometric_pressure: {title: Barometric pressure, symbol: P_bar, per: run, unit: mmHg, english: inHg, min: 300 mmHg, max: 1000 mmHg, usual: 480 mmHg to 810 mmHg, steady: 1.06}
  static_pressure: {title: Static pressure in the stack, symbol: P_g, per: run, unit: mmH2O, english: inH2O, usual: -1200 mmH2O to 1200 mmH2O}
  leak_rate: {title: Leak rate after the run, symbol: L_p, per: run, unit: m3/min, english: cfm, min: 0 m3/min, non_detects: limit}

tables:
  points:
    title: Traverse points
    per: run
    note: A point that was read more than once has a row for each reading, one after the other and with the same label.
    columns:
      point: {title: "Port and point, as A1", type: text}
      clock_time: {title: Clock time at which the point began, type: time}
      clock_stop: {title: "Clock time at which it ended, if a pause followed", type: time}
      minutes:
        title: Minutes sampled
        note: >-
          If left out, they run from the row's clock time to its stop, to the next row, or to the end of the run. A row that
          seems over a minute longer than the shortest may hide a pause, so it needs its stop.
        unit: min
        above: 0 min
        default: >-
          if(known(clock_gap) and 0 min < clock_gap <= min(clock_gap over points where known(clock_gap)) + 1 min,
             clock_gap, clock_stop - clock_time)
        cite: Method 5 §8.2.4
        examples:
          - {clock_time: "23:58", clock_stop: "00:03", expect: 5 min}
          - {points: [{clock_time: "08:10"}, {clock_time: "08:15"}], expect: 5 min}
          - {clock_time: "08:10", end_time: "08:16", expect: 6 min}
          - {points: [{clock_time: "08:10"}, {clock_time: "08:13"}, {clock_time: "08:15"}], expect: 3 min}
          - {points: [{clock_time: "08:10"}, {clock_time: "08:13:03"}, {clock_time: "08:15:03"}], expect: missing}
          - {clock_time: "08:10", expect: missing}
          - {clock_time: "08:10", end_time: "08:10", expect: missing}
      meter_reading: {title: Meter reading, unit: m3, english: ft3, min: 0 m3}
      velocity_head: {title: Velocity head, unit: mmH2O, english: inH2O, min: 0 mmH2O}
      stack_temperature: {title: Stack temperature, unit: degC, english: degF, min: 200 K, max: 2300 K}
      orifice_pressure: {title: Orifice pressure, unit: mmH2O, english: inH2O, min: 0 mmH2O}
      meter_inlet: {title: Meter inlet temperature, unit: degC, english: degF, min: 200 K, max: 400 K}
      meter_outlet: {title: Meter outlet temperature, unit: degC, english: degF, min: 200 K, max: 400 K}
      probe_temperature: {title: Probe temperature, unit: degC, english: degF, min: 200 K, max: 2300 K}
      filter_temperature: {title: Filter temperature, unit: degC, english: degF, min: 200 K, max: 2300 K}
      exit_temperature: {title: Last impinger's outlet temperature, unit: degC, english: degF, min: 200 K, max: 400 K}
      vacuum: {title: Pump vacuum, unit: mmHg, english: inHg, min: 0 mmHg, max: 1000 mmHg}
    equations:
      meter_temperature:
        title: Meter temperature
        unit: degC
        english: degF
        min: 200 K
        max: 400 K
        formula: mean(meter_inlet, meter_outlet)
        entered: true
        cite: Method 5 §12.2
        examples:
          - {meter_inlet: 80 degF, meter_outlet: 70 degF, expect: 75 degF}
      clock_gap:
        title: Time from the row's clock time to its stop, to the next row, or to the end of the run
        unit: min
        when: given(clock_time)
        formula: if(given(clock_stop), clock_stop, if(position(points) < count(points), next(clock_time), end_time)) - clock_time
        working: true
        cite: Method 5 §8.2.4
      k_factor:
        title: Orifice pressure for each unit of velocity head
        when: given(velocity_head) and given(orifice_pressure) and velocity_head >= 0.02 inH2O
        formula: orifice_pressure / velocity_head
        working: true
        cite: Method 5 §8.5.1
        examples:
          - {velocity_head: 0.02 inH2O, orifice_pressure: 0.1 inH2O, expect: 5}
          - {velocity_head: 0.019 inH2O, orifice_pressure: 0.1 inH2O, expect: not applicable}
      gas_metered:
        title: Gas through the meter since the row before
        unit: m3
        english: ft3
        when: given(meter_reading) and previous(given(meter_reading))
        formula: meter_reading - previous(meter_reading)
        working: true
        cite: Method 5 §8.5.2
        examples:
          - {points: [{meter_reading: 10 ft3}, {meter_reading: 13 ft3}], expect: not applicable}
      is_first_reading:
        title: The row is the first of its point
        type: yes_no
        formula: not given(point) or not previous(given(point)) or point != previous(point)
        working: true
        cite: Method 5 §8.2.1
      first_row:
        title: First row of the point
        formula: if(is_first_reading, position(points), previous(position(points) where is_first_reading))
        working: true
        cite: Method 5 §8.2.1
      minutes_in_all:
        title: Minutes at the point, over all of its rows
        unit: min
        when: known(minutes)
        formula: if(given(point), sum(minutes over points where first_row == outer(first_row)), minutes)
        working: true
        cite: Method 5 §8.2.4

  component_changes:
    title: Leak checks before a component was changed
    per: run
    columns:
      interval: {title: Sampling time since the start or the last change, unit: min, min: 0 min}
      leak_rate: {title: Leak rate, unit: m3/min, english: cfm, min: 0 m3/min, non_detects: limit}
      check_vacuum: {title: Vacuum of the check, unit: mmHg, english: inHg, min: 0 mmHg, max: 1000 mmHg}
      vacuum_so_far: {title: Highest vacuum of the run until then, unit: mmHg, english: inHg, min: 0 mmHg, max: 1000 mmHg}

equations:
  nozzle_diameter:
    title: Nozzle diameter
    symbol: D_n
    per: run
    unit: mm
    english: in
    above: 0 mm
    max: 100 mm
    usual: 2 mm to 26 mm
    formula: mean(nozzle_readings)
    entered: true
    cite: Method 5 §10.1
    examples:
      - {nozzle_readings: [6.30 mm, 6.35 mm, 6.37 mm], expect: 6.34 mm}

  root_velocity_head:
    title: Mean of the velocity heads' square roots
    per: run
    unit: mmH2O^0.5
    english: inH2O^0.5
    min: 0 mmH2O^0.5
    usual: 0.3 mmH2O^0.5 to 14 mmH2O^0.5
    steady: 1.6
    formula: mean(sqrt(velocity_head) over points)
    entered: true
    cite: Method 2 §12.6
    examples:
      - {points: [{velocity_head: 9 mmH2O}, {velocity_head: 25 mmH2O}], expect: about 4.00000 mmH2O^0.5}

  stack_temperature:
    title: Mean stack temperature
    symbol: T_s
    per: run
    unit: degC
    english: degF
    min: 200 K
    max: 2300 K
    usual: -20 degC to 1100 degC
    steady: 1.2
    formula: mean(stack_temperature over points)
    entered: true
    summary: true
    cite: Method 2 §12.6
    examples:
      - {points: [{stack_temperature: 290 degF}, {stack_temperature: 300 degF}], expect: 295 degF}

  orifice_pressure:
    title: Mean orifice pressure
    per: run
    unit: mmH2O
    english: inH2O
    min: 0 mmH2O
    formula: mean(orifice_pressure over points)
    entered: true
    cite: Method 5 §12.2
    examples:
      - {points: [{orifice_pressure: 40 mmH2O}, {orifice_pressure: 45 mmH2O}], expect: 42.5 mmH2O}

  meter_temperature:
    title: Mean meter temperature
    symbol: T_m
    per: run
    unit: degC
    english: degF
    min: 200 K
    max: 400 K
    usual: -15 degC to 60 degC
    steady: 1.12
    formula: mean(meter_temperature over points)
    entered: true
    cite: Method 5 §12.2
    examples:
      - {points: [{meter_temperature: 20 degC}, {meter_inlet: 26 degC, meter_outlet: 22 degC}], expect: 22 degC}
