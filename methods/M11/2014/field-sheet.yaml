# yaml-language-server: $schema=../../../schema/spec.schema.json
# What a template prints for each run.
field_sheet:
  run:
    title: The sample
    values: [run_date, start_time, end_time, duration, meter_volume, meter_temperature, barometric_pressure, flow_readings]
  purges:
    title: Before and after
    values: [line_purge_time, purge_time, final_impinger_yellow]
  leak_checks:
    title: Leak checks
    values: [leak_check_pressure, pretest_pressure_drop, post_test_pressure_drop]
