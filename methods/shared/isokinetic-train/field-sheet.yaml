# yaml-language-server: $schema=../../../schema/spec.schema.json
# What a template prints for each run, in the order in which a tester writes it down.
inputs:
  operator: {title: Operator, per: run, type: text, for_the_record: true}
  meter_box: {title: Meter box number, per: run, type: text, for_the_record: true}

field_sheet:
  equipment:
    title: Stack and train
    all_runs: true
    values: [stack_diameter, stack_length, stack_width, operator, nozzle_readings, pitot_coefficient, meter_box, meter_factor]
  run:
    title: The run
    values: [run_date, start_time, end_time, pause_time, barometric_pressure, static_pressure, meter_start, meter_end]
  points: {table: points, rows: 25}
  leak_checks:
    title: Leak checks
    values: [pre_test_leak_rate, pre_test_leak_vacuum, pitot_lines_tight, leak_rate, leak_check_vacuum, leak_check_volume]
  impingers: {title: Impingers, table: impingers, rows: 7}
  gas_analyses: {title: Gas analyses, table: gas_analyses, rows: 3}
  recovery:
    title: Recovery
    values: [silica_gel_mass]
  component_changes: {table: component_changes, rows: 2}
