# yaml-language-server: $schema=../../../schema/spec.schema.json
# Leak checks of the train and the pitot lines, other than the rates that correct the volume.
inputs:
  pre_test_leak_rate: {title: Leak rate before the run, per: run, unit: m3/min, english: cfm, min: 0 m3/min, non_detects: limit}
  pre_test_leak_vacuum: {title: Vacuum of the leak check before the run, per: run, unit: mmHg, english: inHg, min: 0 mmHg, max: 1000 mmHg}
  leak_check_vacuum: {title: Vacuum of the leak check after the run, per: run, unit: mmHg, english: inHg, min: 0 mmHg, max: 1000 mmHg}
  pitot_leak_pressure: {title: "Pitot leak check: pressure applied", per: run, unit: mmH2O, english: inH2O, min: 0 mmH2O}
  pitot_leak_change: {title: "Pitot leak check: change in pressure", per: run, unit: mmH2O, english: inH2O}
  pitot_leak_time: {title: "Pitot leak check: time held", per: run, unit: s, min: 0 s}
  pre_test_pitot_pressure: {title: "Pitot leak check before the run: pressure applied", per: run, unit: mmH2O, english: inH2O, min: 0 mmH2O}
  pre_test_pitot_change: {title: "Pitot leak check before the run: change in pressure", per: run, unit: mmH2O, english: inH2O}
  pre_test_pitot_time: {title: "Pitot leak check before the run: time held", per: run, unit: s, min: 0 s}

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
  leak_before_run:
    title: The train was tight before the run
    finding: The train leaked before run {run}
    per: run
    when: given(pre_test_leak_rate)
    require: pre_test_leak_rate <= if(known(allowed_leak_rate), allowed_leak_rate, leak_rate_ceiling)
    severity: flag
    action: Such a rate is unacceptable. If the leak was mended before sampling, give the rate found then.
    cite: Method 5 §8.4.2.2
    examples:
      - {pre_test_leak_rate: 0.57 L/min, expect: pass}
      - {pre_test_leak_rate: 0.571 L/min, expect: fail}
      - {pre_test_leak_rate: 0.401 L/min, allowed_leak_rate: 0.4 L/min, expect: fail}

  vacuum_before_run:
    title: The leak check before the run reached the vacuum advised
    finding: The leak check before run {run} was made at less vacuum than advised
    per: run
    when: given(pre_test_leak_vacuum)
    require: pre_test_leak_vacuum >= 380 mmHg
    severity: note
    cite: Method 5 §8.4.2.1
    examples:
      - {pre_test_leak_vacuum: 380 mmHg, expect: pass}
      - {pre_test_leak_vacuum: 379.9 mmHg, expect: fail}

  component_change_checked:
    title: A leak check came before each change of a component
    finding: A component was changed in run {run} with no leak check on record.
    per: run
    when: given(component_changes)
    require: all(given(leak_rate) over component_changes)
    severity: incomplete
    action: Give the leak rate found before the change. The check is mandatory.
    cite: Method 5 §8.4.3
    examples:
      - {component_changes: [{interval: 30 min, leak_rate: 0 cfm}], expect: pass}
      - {component_changes: [{interval: 30 min}], expect: fail}

  component_change_vacuum:
    title: The leak check before a change reached the highest vacuum until then
    finding: A leak check during run {run} was made at less vacuum than the run had reached
    per: component_changes
    when: given(check_vacuum) or given(vacuum_so_far)
    require: check_vacuum >= vacuum_so_far or not given(vacuum_so_far) and check_vacuum >= highest_vacuum
    severity: flag
    cite: Method 5 §8.4.3
    examples:
      - {check_vacuum: 8 inHg, vacuum_so_far: 8 inHg, expect: pass}
      - {check_vacuum: 7.99 inHg, vacuum_so_far: 8 inHg, expect: fail}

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

  pitot_leak_check_before_run:
    title: The pitot lines held pressure before the run
    finding: The pitot lines did not pass their leak check before run {run}
    per: run
    when: given(pre_test_pitot_pressure) or given(pre_test_pitot_change) or given(pre_test_pitot_time)
    require: pre_test_pitot_pressure >= 7.6 cmH2O and abs(pre_test_pitot_change) <= 2.5 mmH2O and pre_test_pitot_time >= 15 s
    severity: note
    cite: Method 2 §8.1
    examples:
      - {pre_test_pitot_pressure: 76 mmH2O, pre_test_pitot_change: 2.5 mmH2O, pre_test_pitot_time: 15 s, expect: pass}
      - {pre_test_pitot_pressure: 75.9 mmH2O, expect: fail}
      - {pre_test_pitot_change: -2.51 mmH2O, expect: fail}
      - {pre_test_pitot_time: 14.9 s, expect: fail}
