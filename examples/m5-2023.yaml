# Synthetic: every figure is invented. A complete three-run test, entered as its field sheets and weighing records have it.
format: 1
method: M5@2023
date: "2024-06-11"
about: {facility: Example incinerator, source: Stack after the fabric filter, data: Synthetic}

test:
  run_date: "2024-06-11"

  # The site
  stack_diameter: 48 in
  distance_after_disturbance: 400 in
  distance_before_disturbance: 120 in
  cyclonic_angle: 4
  reference_carbon_dioxide: 12 %
  minimum_duration: 60 min
  minimum_volume: 0.85 dscm

  # The equipment. The meter is checked from the runs' own data, and the thermocouples at one temperature.
  nozzle_readings: [0.250 in, 0.249 in, 0.251 in]
  pitot_coefficient: 0.84
  meter_factor: 1.002
  meter_calibration_date: "2024-03-04"
  meter_box_tight: "yes"
  pitot_lines_tight: "yes"
  thermocouple_checks:
    - {sensor: stack, thermocouple: 71 degF, thermometer: 70 degF}
    - {sensor: meter, thermocouple: 70 degF, thermometer: 70 degF}

  # The balances
  field_balance_weight: 500 g
  field_balance_reading: 500.1 g
  field_balance_date: "2024-06-11"
  analytical_balance_weight: 1 g
  analytical_balance_reading: 1.0001 g
  analytical_balance_date: "2024-02-12"
  weighing_date: "2024-06-14"
  laboratory_checklist: "yes"
  acetone_density: 0.791 g/mL

runs:
  - id: "1"
    start_time: "08:10"
    end_time: "09:17"
    barometric_pressure: 29.62 inHg
    static_pressure: -0.35 inH2O
    meter_start: 238.114 ft3
    meter_end: 279.759 ft3
    alternative_meter_factor: 1.011
    pre_test_leak_rate: 0.003 cfm
    pre_test_leak_vacuum: 15 inHg
    leak_rate: 0.001 cfm
    leak_check_vacuum: 7 inHg
    points:
      - {point: A1, minutes: 5 min, meter_reading: 241.323 ft3, velocity_head: 0.59 inH2O, orifice_pressure: 1.29 inH2O, stack_temperature: 317 degF, meter_temperature: 72 degF, probe_temperature: 254 degF, filter_temperature: 255 degF, exit_temperature: 58 degF, vacuum: 3 inHg}
      - {point: A2, minutes: 5 min, meter_reading: 244.737 ft3, velocity_head: 0.67 inH2O, orifice_pressure: 1.46 inH2O, stack_temperature: 319 degF, meter_temperature: 72 degF, probe_temperature: 246 degF, filter_temperature: 254 degF, exit_temperature: 50 degF, vacuum: 3 inHg}
      - {point: A3, minutes: 5 min, meter_reading: 248.424 ft3, velocity_head: 0.78 inH2O, orifice_pressure: 1.70 inH2O, stack_temperature: 313 degF, meter_temperature: 73 degF, probe_temperature: 248 degF, filter_temperature: 251 degF, exit_temperature: 53 degF, vacuum: 3 inHg}
      - {point: A4, minutes: 5 min, meter_reading: 252.089 ft3, velocity_head: 0.77 inH2O, orifice_pressure: 1.68 inH2O, stack_temperature: 313 degF, meter_temperature: 73 degF, probe_temperature: 252 degF, filter_temperature: 247 degF, exit_temperature: 50 degF, vacuum: 3 inHg}
      - {point: A5, minutes: 5 min, meter_reading: 255.658 ft3, velocity_head: 0.73 inH2O, orifice_pressure: 1.59 inH2O, stack_temperature: 318 degF, meter_temperature: 74 degF, probe_temperature: 247 degF, filter_temperature: 246 degF, exit_temperature: 56 degF, vacuum: 4 inHg}
      - {point: A6, minutes: 5 min, meter_reading: 258.873 ft3, velocity_head: 0.59 inH2O, orifice_pressure: 1.29 inH2O, stack_temperature: 313 degF, meter_temperature: 74 degF, probe_temperature: 245 degF, filter_temperature: 253 degF, exit_temperature: 59 degF, vacuum: 4 inHg}
      - {point: B1, minutes: 5 min, meter_reading: 262.053 ft3, velocity_head: 0.58 inH2O, orifice_pressure: 1.26 inH2O, stack_temperature: 314 degF, meter_temperature: 75 degF, probe_temperature: 243 degF, filter_temperature: 244 degF, exit_temperature: 53 degF, vacuum: 4 inHg}
      - {point: B2, minutes: 5 min, meter_reading: 265.603 ft3, velocity_head: 0.72 inH2O, orifice_pressure: 1.57 inH2O, stack_temperature: 314 degF, meter_temperature: 75 degF, probe_temperature: 245 degF, filter_temperature: 248 degF, exit_temperature: 55 degF, vacuum: 4 inHg}
      - {point: B3, minutes: 5 min, meter_reading: 269.322 ft3, velocity_head: 0.79 inH2O, orifice_pressure: 1.72 inH2O, stack_temperature: 320 degF, meter_temperature: 76 degF, probe_temperature: 253 degF, filter_temperature: 254 degF, exit_temperature: 53 degF, vacuum: 5 inHg}
      - {point: B4, minutes: 5 min, meter_reading: 272.976 ft3, velocity_head: 0.76 inH2O, orifice_pressure: 1.66 inH2O, stack_temperature: 315 degF, meter_temperature: 76 degF, probe_temperature: 249 degF, filter_temperature: 248 degF, exit_temperature: 50 degF, vacuum: 5 inHg}
      - {point: B5, minutes: 5 min, meter_reading: 276.510 ft3, velocity_head: 0.71 inH2O, orifice_pressure: 1.55 inH2O, stack_temperature: 314 degF, meter_temperature: 77 degF, probe_temperature: 245 degF, filter_temperature: 248 degF, exit_temperature: 51 degF, vacuum: 5 inHg}
      - {point: B6, minutes: 5 min, meter_reading: 279.759 ft3, velocity_head: 0.60 inH2O, orifice_pressure: 1.31 inH2O, stack_temperature: 321 degF, meter_temperature: 77 degF, probe_temperature: 252 degF, filter_temperature: 244 degF, exit_temperature: 59 degF, vacuum: 5 inHg}
    impingers:
      - {contents: Water, mass_before: 714.1 g, mass_after: 810.4 g}
      - {contents: Water, mass_before: 703.1 g, mass_after: 720.5 g}
      - {contents: Empty, mass_before: 601.7 g, mass_after: 603.6 g}
      - {contents: Silica gel, mass_before: 901.8 g, mass_after: 911.2 g}
    gas_analyses:
      - {oxygen: 10.2 %, carbon_dioxide: 9.3 %}
      - {oxygen: 10.3 %, carbon_dioxide: 9.2 %}
      - {oxygen: 10.1 %, carbon_dioxide: 9.3 %}
    fractions:
      PM_filter:
        tare_weighings: [0.3843 g, 0.3841 g]
        final_weighings: [0.4067 g, 0.4057 g, 0.4055 g]
        desiccation_time: 24 h
        weighing_interval: 6 h
      PM_rinse:
        acetone_volume: 140 mL
        tare_weighings: [102.4471 g, 102.4471 g]
        final_weighings: [102.4534 g, 102.4530 g]
        desiccation_time: 24 h
        weighing_interval: 6 h

  - id: "2"
    start_time: "10:05"
    end_time: "11:11"
    barometric_pressure: 29.60 inHg
    static_pressure: -0.35 inH2O
    meter_start: 280.069 ft3
    meter_end: 322.127 ft3
    alternative_meter_factor: 0.994
    pre_test_leak_rate: 0.004 cfm
    pre_test_leak_vacuum: 15 inHg
    leak_rate: 0.002 cfm
    leak_check_vacuum: 7 inHg
    points:
      - {point: A1, minutes: 5 min, meter_reading: 283.290 ft3, velocity_head: 0.59 inH2O, orifice_pressure: 1.29 inH2O, stack_temperature: 312 degF, meter_temperature: 76 degF, probe_temperature: 247 degF, filter_temperature: 244 degF, exit_temperature: 55 degF, vacuum: 3 inHg}
      - {point: A2, minutes: 5 min, meter_reading: 286.843 ft3, velocity_head: 0.72 inH2O, orifice_pressure: 1.57 inH2O, stack_temperature: 312 degF, meter_temperature: 76 degF, probe_temperature: 251 degF, filter_temperature: 256 degF, exit_temperature: 56 degF, vacuum: 3 inHg}
      - {point: A3, minutes: 5 min, meter_reading: 290.478 ft3, velocity_head: 0.75 inH2O, orifice_pressure: 1.64 inH2O, stack_temperature: 321 degF, meter_temperature: 77 degF, probe_temperature: 243 degF, filter_temperature: 251 degF, exit_temperature: 50 degF, vacuum: 3 inHg}
      - {point: A4, minutes: 5 min, meter_reading: 294.201 ft3, velocity_head: 0.79 inH2O, orifice_pressure: 1.72 inH2O, stack_temperature: 321 degF, meter_temperature: 77 degF, probe_temperature: 246 degF, filter_temperature: 245 degF, exit_temperature: 53 degF, vacuum: 3 inHg}
      - {point: A5, minutes: 5 min, meter_reading: 297.839 ft3, velocity_head: 0.75 inH2O, orifice_pressure: 1.64 inH2O, stack_temperature: 319 degF, meter_temperature: 78 degF, probe_temperature: 248 degF, filter_temperature: 252 degF, exit_temperature: 55 degF, vacuum: 4 inHg}
      - {point: A6, minutes: 5 min, meter_reading: 301.164 ft3, velocity_head: 0.63 inH2O, orifice_pressure: 1.37 inH2O, stack_temperature: 316 degF, meter_temperature: 78 degF, probe_temperature: 250 degF, filter_temperature: 245 degF, exit_temperature: 59 degF, vacuum: 4 inHg}
      - {point: B1, minutes: 5 min, meter_reading: 304.394 ft3, velocity_head: 0.59 inH2O, orifice_pressure: 1.29 inH2O, stack_temperature: 317 degF, meter_temperature: 79 degF, probe_temperature: 247 degF, filter_temperature: 244 degF, exit_temperature: 56 degF, vacuum: 4 inHg}
      - {point: B2, minutes: 5 min, meter_reading: 307.980 ft3, velocity_head: 0.73 inH2O, orifice_pressure: 1.59 inH2O, stack_temperature: 313 degF, meter_temperature: 79 degF, probe_temperature: 246 degF, filter_temperature: 249 degF, exit_temperature: 58 degF, vacuum: 4 inHg}
      - {point: B3, minutes: 5 min, meter_reading: 311.669 ft3, velocity_head: 0.77 inH2O, orifice_pressure: 1.68 inH2O, stack_temperature: 314 degF, meter_temperature: 80 degF, probe_temperature: 248 degF, filter_temperature: 248 degF, exit_temperature: 58 degF, vacuum: 5 inHg}
      - {point: B4, minutes: 5 min, meter_reading: 315.336 ft3, velocity_head: 0.76 inH2O, orifice_pressure: 1.66 inH2O, stack_temperature: 317 degF, meter_temperature: 80 degF, probe_temperature: 247 degF, filter_temperature: 246 degF, exit_temperature: 51 degF, vacuum: 5 inHg}
      - {point: B5, minutes: 5 min, meter_reading: 318.929 ft3, velocity_head: 0.73 inH2O, orifice_pressure: 1.59 inH2O, stack_temperature: 316 degF, meter_temperature: 81 degF, probe_temperature: 250 degF, filter_temperature: 246 degF, exit_temperature: 50 degF, vacuum: 5 inHg}
      - {point: B6, minutes: 5 min, meter_reading: 322.127 ft3, velocity_head: 0.58 inH2O, orifice_pressure: 1.26 inH2O, stack_temperature: 321 degF, meter_temperature: 81 degF, probe_temperature: 251 degF, filter_temperature: 250 degF, exit_temperature: 50 degF, vacuum: 5 inHg}
    impingers:
      - {contents: Water, mass_before: 708.8 g, mass_after: 810.6 g}
      - {contents: Water, mass_before: 706.1 g, mass_after: 723.1 g}
      - {contents: Empty, mass_before: 607.9 g, mass_after: 609.1 g}
      - {contents: Silica gel, mass_before: 897.5 g, mass_after: 908.2 g}
    gas_analyses:
      - {oxygen: 10.6 %, carbon_dioxide: 9.0 %}
      - {oxygen: 10.7 %, carbon_dioxide: 8.9 %}
      - {oxygen: 10.5 %, carbon_dioxide: 9.0 %}
    fractions:
      PM_filter:
        tare_weighings: [0.3868 g, 0.3866 g]
        final_weighings: [0.4066 g, 0.4056 g, 0.4054 g]
        desiccation_time: 24 h
        weighing_interval: 6 h
      PM_rinse:
        acetone_volume: 155 mL
        tare_weighings: [99.8125 g, 99.8125 g]
        final_weighings: [99.8201 g, 99.8197 g]
        desiccation_time: 24 h
        weighing_interval: 6 h

  - id: "3"
    start_time: "12:20"
    end_time: "13:28"
    barometric_pressure: 29.57 inHg
    static_pressure: -0.35 inH2O
    meter_start: 322.437 ft3
    meter_end: 364.580 ft3
    alternative_meter_factor: 1.006
    pre_test_leak_rate: 0.005 cfm
    pre_test_leak_vacuum: 15 inHg
    leak_rate: 0.003 cfm
    leak_check_vacuum: 7 inHg
    points:
      - {point: A1, minutes: 5 min, meter_reading: 325.555 ft3, velocity_head: 0.55 inH2O, orifice_pressure: 1.20 inH2O, stack_temperature: 319 degF, meter_temperature: 80 degF, probe_temperature: 248 degF, filter_temperature: 247 degF, exit_temperature: 52 degF, vacuum: 3 inHg}
      - {point: A2, minutes: 5 min, meter_reading: 329.144 ft3, velocity_head: 0.73 inH2O, orifice_pressure: 1.59 inH2O, stack_temperature: 321 degF, meter_temperature: 80 degF, probe_temperature: 245 degF, filter_temperature: 254 degF, exit_temperature: 56 degF, vacuum: 3 inHg}
      - {point: A3, minutes: 5 min, meter_reading: 332.759 ft3, velocity_head: 0.74 inH2O, orifice_pressure: 1.61 inH2O, stack_temperature: 318 degF, meter_temperature: 81 degF, probe_temperature: 248 degF, filter_temperature: 246 degF, exit_temperature: 50 degF, vacuum: 3 inHg}
      - {point: A4, minutes: 5 min, meter_reading: 336.517 ft3, velocity_head: 0.80 inH2O, orifice_pressure: 1.74 inH2O, stack_temperature: 316 degF, meter_temperature: 81 degF, probe_temperature: 245 degF, filter_temperature: 251 degF, exit_temperature: 59 degF, vacuum: 3 inHg}
      - {point: A5, minutes: 5 min, meter_reading: 340.135 ft3, velocity_head: 0.74 inH2O, orifice_pressure: 1.61 inH2O, stack_temperature: 320 degF, meter_temperature: 82 degF, probe_temperature: 250 degF, filter_temperature: 251 degF, exit_temperature: 55 degF, vacuum: 4 inHg}
      - {point: A6, minutes: 5 min, meter_reading: 343.424 ft3, velocity_head: 0.61 inH2O, orifice_pressure: 1.33 inH2O, stack_temperature: 316 degF, meter_temperature: 82 degF, probe_temperature: 250 degF, filter_temperature: 250 degF, exit_temperature: 52 degF, vacuum: 4 inHg}
      - {point: B1, minutes: 5 min, meter_reading: 346.577 ft3, velocity_head: 0.56 inH2O, orifice_pressure: 1.22 inH2O, stack_temperature: 320 degF, meter_temperature: 83 degF, probe_temperature: 245 degF, filter_temperature: 254 degF, exit_temperature: 57 degF, vacuum: 4 inHg}
      - {point: B2, minutes: 5 min, meter_reading: 350.154 ft3, velocity_head: 0.72 inH2O, orifice_pressure: 1.57 inH2O, stack_temperature: 314 degF, meter_temperature: 83 degF, probe_temperature: 244 degF, filter_temperature: 251 degF, exit_temperature: 54 degF, vacuum: 4 inHg}
      - {point: B3, minutes: 5 min, meter_reading: 353.835 ft3, velocity_head: 0.76 inH2O, orifice_pressure: 1.66 inH2O, stack_temperature: 320 degF, meter_temperature: 84 degF, probe_temperature: 251 degF, filter_temperature: 249 degF, exit_temperature: 51 degF, vacuum: 5 inHg}
      - {point: B4, minutes: 5 min, meter_reading: 357.604 ft3, velocity_head: 0.80 inH2O, orifice_pressure: 1.74 inH2O, stack_temperature: 317 degF, meter_temperature: 84 degF, probe_temperature: 254 degF, filter_temperature: 253 degF, exit_temperature: 50 degF, vacuum: 5 inHg}
      - {point: B5, minutes: 5 min, meter_reading: 361.233 ft3, velocity_head: 0.74 inH2O, orifice_pressure: 1.61 inH2O, stack_temperature: 317 degF, meter_temperature: 85 degF, probe_temperature: 251 degF, filter_temperature: 255 degF, exit_temperature: 54 degF, vacuum: 5 inHg}
      - {point: B6, minutes: 5 min, meter_reading: 364.580 ft3, velocity_head: 0.63 inH2O, orifice_pressure: 1.37 inH2O, stack_temperature: 316 degF, meter_temperature: 85 degF, probe_temperature: 254 degF, filter_temperature: 255 degF, exit_temperature: 54 degF, vacuum: 5 inHg}
    impingers:
      - {contents: Water, mass_before: 717.5 g, mass_after: 810.6 g}
      - {contents: Water, mass_before: 703.1 g, mass_after: 720.4 g}
      - {contents: Empty, mass_before: 600.1 g, mass_after: 603.4 g}
      - {contents: Silica gel, mass_before: 902.2 g, mass_after: 911.2 g}
    gas_analyses:
      - {oxygen: 9.9 %, carbon_dioxide: 9.6 %}
      - {oxygen: 10.0 %, carbon_dioxide: 9.5 %}
      - {oxygen: 9.8 %, carbon_dioxide: 9.6 %}
    fractions:
      PM_filter:
        tare_weighings: [0.3820 g, 0.3818 g]
        final_weighings: [0.4073 g, 0.4063 g, 0.4061 g]
        desiccation_time: 24 h
        weighing_interval: 6 h
      PM_rinse:
        acetone_volume: 135 mL
        tare_weighings: [101.2093 g, 101.2093 g]
        final_weighings: [101.2151 g, 101.2147 g]
        desiccation_time: 24 h
        weighing_interval: 6 h

blanks:
  - id: acetone
    fractions:
      PM_rinse:
        acetone_volume: 200 mL
        tare_weighings: [100.6318 g, 100.6316 g]
        final_weighings: [100.6322 g, 100.6320 g]

limits:
  - {name: Particulate matter (an invented permit limit), result: carbon_dioxide_corrected_concentration, max: 0.03 gr/dscf}
