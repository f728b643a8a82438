# yaml-language-server: $schema=../../../schema/spec.schema.json
constants:
  leak_rate_ceiling: {title: Leak rate that no run may exceed, value: 0.00057 m3/min, cite: Method 5 §12.1}

equations:
  allowed_leak_rate:
    title: Highest acceptable leak rate
    symbol: L_a
    per: run
    unit: m3/min
    english: cfm
    formula: min(leak_rate_ceiling, 4 % * meter_volume / duration)
    cite: Method 5 §12.1
    examples:
      - {meter_volume: 2.4 m3, duration: 120 min, expect: 0.00057 m3/min}
      - {meter_volume: 1.2 m3, duration: 120 min, expect: 0.0004 m3/min}

  mid_run_leakage:
    title: Excess leakage before component changes
    per: run
    unit: m3
    english: ft3
    min: 0 m3
    formula: sum((leak_rate - allowed_leak_rate) * interval over component_changes where leak_rate > allowed_leak_rate)
    cite: Method 5 §12.3(b)
    examples:
      - {allowed_leak_rate: 0.5 L/min, component_changes: [{interval: 30 min, leak_rate: 1.5 L/min}, {interval: 50 min, leak_rate: 0.1 L/min}], expect: 30 L}
      - {expect: 0 m3}

  final_interval:
    title: Sampling time since the start or the last change
    per: run
    unit: min
    min: 0 min
    formula: duration - sum(interval over component_changes)
    cite: Method 5 §12.3(b)
    examples:
      - {duration: 120 min, component_changes: [{interval: 30 min}, {interval: 50 min}], expect: 40 min}
      - {duration: 120 min, component_changes: [{interval: 60 min}, {interval: 90 min}], expect: error}

  final_leakage:
    title: Excess leakage since the start or the last change
    per: run
    unit: m3
    english: ft3
    min: 0 m3
    formula: if(given(leak_rate) and leak_rate > allowed_leak_rate, (leak_rate - allowed_leak_rate) * final_interval, 0 m3)
    cite: Method 5 §12.3(a), (b)
    examples:
      - {allowed_leak_rate: 0.5 L/min, leak_rate: 0.8 L/min, duration: 120 min, expect: 36 L}
      - {allowed_leak_rate: 0.5 L/min, leak_rate: 0.8 L/min, final_interval: 40 min, expect: 12 L}
      - {allowed_leak_rate: 0.5 L/min, leak_rate: 0.4 L/min, duration: 120 min, expect: 0 m3}
      - {allowed_leak_rate: 0.5 L/min, duration: 120 min, expect: 0 m3}

  standard_volume:
    title: Dry gas volume at standard conditions
    symbol: V_m(std)
    per: run
    unit: dscm
    english: dscf
    above: 0 dscm
    usual: 0.3 dscm to 20 dscm
    steady: 2
    formula: >-
      (meter_volume - mid_run_leakage - final_leakage) * meter_factor_used
      * (standard_temperature / meter_temperature)
      * (barometric_pressure + orifice_pressure) / standard_pressure
    summary: true
    cite: Method 5 §12.3, Eq. 5-1
    examples:
      - {meter_volume: 2 m3, meter_factor: 0.98, meter_temperature: 300 K, barometric_pressure: 740 mmHg, orifice_pressure: 50 mmH2O, expect: about 1.873151 dscm}
      - {meter_volume: 2 m3, mid_run_leakage: 0.03 m3, final_leakage: 0.05 m3, meter_factor: 0.98, meter_temperature: 300 K, barometric_pressure: 740 mmHg, orifice_pressure: 50 mmH2O, expect: about 1.798225 dscm}

  leaked:
    title: A leak check was above the acceptable rate
    per: run
    type: yes_no
    formula: >-
      given(leak_rate) and (leak_rate > leak_rate_ceiling or known(allowed_leak_rate) and leak_rate > allowed_leak_rate)
      or any(leak_rate > leak_rate_ceiling or known(allowed_leak_rate) and leak_rate > allowed_leak_rate
             over component_changes where given(leak_rate))
    working: true
    cite: Method 5 §8.4.3, §8.4.4
    examples:
      - {leak_rate: 0.57 L/min, component_changes: [{leak_rate: 0.57 L/min}], expect: "no"}
      - {leak_rate: 0.571 L/min, expect: "yes"}
      - {component_changes: [{leak_rate: 0.571 L/min}], expect: "yes"}
      - {allowed_leak_rate: 0.4 L/min, leak_rate: 0.4 L/min, component_changes: [{leak_rate: 0.4 L/min}], expect: "no"}
      - {allowed_leak_rate: 0.4 L/min, leak_rate: 0.401 L/min, expect: "yes"}
      - {allowed_leak_rate: 0.4 L/min, component_changes: [{leak_rate: 0.401 L/min}], expect: "yes"}

qc:
  leak_rate:
    title: No leak check is above the acceptable rate
    finding: The train leaked in run {run}
    note: It is undetermined until the leak rate after the run is given.
    per: run
    when: applies(leak_rate)
    require: leak_rate <= allowed_leak_rate and all(leak_rate <= allowed_leak_rate over component_changes)
    severity: flag
    action: Correct the volume for the leak, or void the run. A volume computed here is already corrected.
    cite: Method 5 §8.4.3, §8.4.4
    examples:
      - {allowed_leak_rate: 0.5 L/min, leak_rate: 0.5 L/min, expect: pass}
      - {allowed_leak_rate: 0.5 L/min, leak_rate: 0.501 L/min, expect: fail}
      - {allowed_leak_rate: 0.5 L/min, leak_rate: 0 L/min, component_changes: [{leak_rate: 0.5 L/min}], expect: pass}
      - {allowed_leak_rate: 0.5 L/min, leak_rate: 0 L/min, component_changes: [{leak_rate: 0.501 L/min}], expect: fail}
      - {allowed_leak_rate: 0.5 L/min, component_changes: [{leak_rate: 0.501 L/min}], expect: undetermined}

  leak_rate_ceiling:
    title: No leak check is above the rate that no run may exceed
    finding: The train leaked in run {run}
    note: This stands in where the run's own acceptable rate cannot be computed, as when only its standard volume is given.
    per: run
    when: given(leak_rate) and not given(allowed_leak_rate) and not (known(meter_volume) and known(duration))
    require: leak_rate <= leak_rate_ceiling and all(leak_rate <= leak_rate_ceiling over component_changes)
    severity: flag
    action: Correct the volume for the leak, or void the run. A standard volume that is given is used as it stands.
    cite: Method 5 §8.4.3, §8.4.4
    examples:
      - {leak_rate: 0.57 L/min, component_changes: [{leak_rate: 0.57 L/min}], expect: pass}
      - {leak_rate: 0.571 L/min, expect: fail}
      - {leak_rate: 0 L/min, component_changes: [{leak_rate: 0.571 L/min}], expect: fail}
      - {leak_rate: 0.571 L/min, meter_volume: 2 m3, duration: 120 min, expect: not applicable}

  leak_corrected:
    title: The volume of a run that leaked is corrected for the leak
    finding: Run {run} leaked, and nothing on record shows that its volume was corrected.
    per: run
    when: >-
      leaked and (not known(meter_volume) or given(standard_volume)
                  or given(allowed_leak_rate) or given(mid_run_leakage) or given(final_leakage))
    require: >-
      known(computed(standard_volume)) and standard_volume <= computed(standard_volume) * (1 + audit_tolerance)
      and mid_run_leakage + final_leakage + audit_tolerance * meter_volume
          >= if_none(computed(mid_run_leakage), 0 m3) + if_none(computed(final_leakage), 0 m3)
      and allowed_leak_rate <= computed(allowed_leak_rate) * (1 + audit_tolerance)
    severity: incomplete
    action: Give the meter's data, from which the corrected volume follows, or void the run by excluding it.
    cite: Method 5 §8.4.3, §8.4.4, §12.3
    examples:
      - {leak_rate: 1.57 L/min, standard_volume: 2 dscm, expect: fail}
      - {leak_rate: 0.57 L/min, standard_volume: 2 dscm, expect: not applicable}
      - {leak_rate: 1.57 L/min, duration: 100 min, meter_volume: 2 m3, meter_factor: 1, meter_temperature: 293 K, barometric_pressure: 760 mmHg, orifice_pressure: 0 mmH2O, standard_volume: 1.9 dscm, expect: pass}
      - {leak_rate: 1.57 L/min, duration: 100 min, meter_volume: 2 m3, meter_factor: 1, meter_temperature: 293 K, barometric_pressure: 760 mmHg, orifice_pressure: 0 mmH2O, standard_volume: 2 dscm, expect: fail}
      - {leak_rate: 1.57 L/min, duration: 100 min, meter_volume: 2 m3, meter_factor: 1, meter_temperature: 293 K, barometric_pressure: 760 mmHg, orifice_pressure: 0 mmH2O, final_leakage: 0 m3, expect: fail}
      - {leak_rate: 1.57 L/min, duration: 100 min, meter_volume: 2 m3, meter_factor: 1, meter_temperature: 293 K, barometric_pressure: 760 mmHg, orifice_pressure: 0 mmH2O, final_leakage: 0.1 m3, expect: pass}
      - {leak_rate: 1.57 L/min, duration: 100 min, meter_volume: 2 m3, meter_factor: 1, meter_temperature: 293 K, barometric_pressure: 760 mmHg, orifice_pressure: 0 mmH2O, allowed_leak_rate: 0.58 L/min, expect: fail}

  post_test_leak_check:
    title: The leak check after the run is on record
    finding: No leak check after run {run} is on record.
    per: run
    require: given(leak_rate)
    severity: incomplete
    action: Give the leak rate found after the run. The check is mandatory.
    cite: Method 5 §8.4.4, §8.5.9
    examples:
      - {leak_rate: 0 L/min, expect: pass}
      - {component_changes: [{leak_rate: 2 L/min}], expect: fail}

interpretations:
  no-post-test-leak-rate:
    rules: [equations.final_leakage]
    when: any(not given(leak_rate) over runs)
    text_says: A leak check after each run is mandatory. Nothing is said of the volume when its result is not on record.
    taken_as: The time since the start or the last change is left uncorrected, and the test is incomplete.
    because: The other results can still be reviewed while the record is sought.
