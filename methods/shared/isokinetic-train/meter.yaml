# yaml-language-server: $schema=../../../schema/spec.schema.json
# The dry gas meter's calibration before and after the test.
inputs:
  pre_test_meter_factor: {title: Meter factor from the single-point check before the test, symbol: Y_c, per: run, above: 0, max: 2}
  meter_check_as_tested: {title: Meter checked at one middle setting and the highest test vacuum, per: test, type: yes_no}
  meter_check_runs: {title: Calibration runs in the meter's post-test check, per: test, min: 0, max: 100}
  alternative_meter_factor:
    title: Meter factor from the run's own data, in place of a calibration after the test
    note: It is the figure of Method 5 §16.3.1.3, whose equation the excerpt lacks.
    symbol: Y_qa
    per: run
    above: 0
    max: 2
  meter_inlet_leak_rate: {title: "Leak rate from the meter box's inlet, if the train leaked", per: run, unit: m3/min, english: cfm, min: 0 m3/min, non_detects: limit}
  meter_box_tight: {title: The meter box passed its leak check from the pump to the orifice, per: run, type: yes_no}

tables:
  meter_calibration:
    title: Calibration of the meter before its use
    per: run
    columns:
      orifice_pressure: &setting {title: Orifice setting, unit: mmH2O, english: inH2O, above: 0 mmH2O}
      gas_volume: {title: Gas passed, unit: m3, english: ft3, above: 0 m3}
      factor: &factor {title: Meter factor found, above: 0, max: 2}

  meter_checks:
    title: Calibration runs of the meter after the test
    per: run
    columns:
      orifice_pressure: *setting
      vacuum: {title: Vacuum, unit: mmHg, english: inHg, min: 0 mmHg, max: 1000 mmHg}
      factor: *factor

equations:
  post_test_meter_factor:
    title: Meter factor after the test
    per: run
    above: 0
    max: 2
    formula: mean(factor over meter_checks)
    entered: true
    cite: Method 5 §10.3.2
    examples:
      - {meter_checks: [{factor: 0.99}, {factor: 1}, {factor: 1.04}], expect: 1.01}

  meter_factor_used:
    title: Meter factor used
    per: run
    above: 0
    formula: >-
      if(known(post_test_meter_factor) and meter_factor - post_test_meter_factor > 5 % * meter_factor,
         post_test_meter_factor,
         meter_factor)
    cite: Method 5 §10.3.3
    examples:
      - {meter_factor: 1, post_test_meter_factor: 0.95, expect: 1}
      - {meter_factor: 1, post_test_meter_factor: 0.9499, expect: 0.9499}
      - {meter_factor: 1, post_test_meter_factor: 1.06, expect: 1}
      - {meter_factor: 0.98, expect: 0.98}

  meter_checked_as_tested:
    title: The calibration runs were at one orifice setting and at the highest vacuum of the run
    per: run
    type: yes_no
    when: given(meter_checks)
    formula: span(orifice_pressure over meter_checks) == 0 mmH2O and min(vacuum over meter_checks) >= highest_vacuum
    working: true
    cite: Method 5 §10.3.2
    examples:
      - {highest_vacuum: 8 inHg, meter_checks: [{orifice_pressure: 1 inH2O, vacuum: 8 inHg}, {orifice_pressure: 1 inH2O, vacuum: 9 inHg}], expect: "yes"}
      - {highest_vacuum: 8 inHg, meter_checks: [{orifice_pressure: 1 inH2O, vacuum: 8 inHg}, {orifice_pressure: 2 inH2O, vacuum: 8 inHg}], expect: "no"}
      - {highest_vacuum: 8 inHg, meter_checks: [{orifice_pressure: 1 inH2O, vacuum: 7.99 inHg}], expect: "no"}

qc:
  meter_calibration:
    title: The meter was calibrated at three settings or more, with enough gas, and its factor is their mean
    finding: The calibration of the meter used in run {run} falls short, or does not give the factor used
    per: run
    when: given(meter_calibration)
    require: >-
      count(meter_calibration) >= 3
      and any(min(orifice_pressure over meter_calibration) < orifice_pressure < max(orifice_pressure over meter_calibration) over meter_calibration)
      and all(gas_volume >= 0.14 m3 over meter_calibration)
      and within(meter_factor, mean(factor over meter_calibration), audit_tolerance)
    severity: flag
    cite: Method 5 §10.3.1
    examples:
      - meter_factor: 1
        meter_calibration:
          - &low {orifice_pressure: 0.5 inH2O, gas_volume: 0.14 m3, factor: 0.99}
          - &middle {orifice_pressure: 1 inH2O, gas_volume: 0.14 m3, factor: 1}
          - &high {orifice_pressure: 2 inH2O, gas_volume: 0.28 m3, factor: 1.01}
        expect: pass
      - {meter_factor: 1.01, meter_calibration: [*low, *middle, *high], expect: fail}
      - {meter_factor: 1, meter_calibration: [*low, *high], expect: fail}
      - {meter_factor: 1, meter_calibration: [*middle, *middle, *middle], expect: fail}
      - {meter_factor: 1, meter_calibration: [*low, {orifice_pressure: 1 inH2O, gas_volume: 0.1399 m3, factor: 1}, *high], expect: fail}

  meter_check_before_test:
    title: The meter's check in the field agrees with its factor
    finding: The meter's check before run {run} is off its factor
    per: run
    when: given(pre_test_meter_factor)
    require: 0.97 * meter_factor < pre_test_meter_factor < 1.03 * meter_factor
    severity: note
    action: Investigate the metering system before testing.
    cite: Method 5 §9.2.1.2
    examples:
      - {meter_factor: 1, pre_test_meter_factor: 0.97, expect: fail}
      - {meter_factor: 1, pre_test_meter_factor: 0.9701, expect: pass}
      - {meter_factor: 1, pre_test_meter_factor: 1.0299, expect: pass}
      - {meter_factor: 1, pre_test_meter_factor: 1.03, expect: fail}

  post_test_meter_check:
    title: The meter was checked after its use in the field
    finding: The meter's check after the test was not made as the method describes
    note: The calibration runs decide it where they are on file.
    per: test
    when: >-
      given(meter_check_runs) or given(meter_check_as_tested) or any(given(meter_checks) over runs)
      or not any(given(alternative_meter_factor) over runs)
    require: >-
      (meter_check_runs >= 3 or not given(meter_check_runs) and any(given(meter_checks) over runs))
      and (meter_check_as_tested
           or not given(meter_check_as_tested) and count(runs) > 0 and all(known(meter_checked_as_tested) over runs))
      and all(count(meter_checks) >= 3 and (not known(meter_checked_as_tested) or meter_checked_as_tested) over runs where given(meter_checks))
    severity: flag
    cite: Method 5 §10.3.2
    examples:
      - {meter_check_runs: 3, meter_check_as_tested: "yes", expect: pass}
      - {meter_check_runs: 2, meter_check_as_tested: "yes", expect: fail}
      - {meter_check_runs: 3, meter_check_as_tested: "no", expect: fail}
      - {highest_vacuum: 8 inHg, meter_checks: [&run {orifice_pressure: 1.5 inH2O, vacuum: 8 inHg}, *run, *run], expect: pass}
      - {highest_vacuum: 9 inHg, meter_checks: [*run, *run, *run], meter_check_as_tested: "yes", expect: fail}
      - {highest_vacuum: 8 inHg, meter_checks: [*run, *run], meter_check_runs: 3, expect: fail}
      - {meter_checks: [{factor: 1}, {factor: 1}, {factor: 1}], expect: undetermined}
      - {alternative_meter_factor: 1, expect: not applicable}

  meter_drift:
    title: The meter factor held over the test series
    finding: The factor of the meter used in run {run} drifted over the test series
    per: run
    when: known(post_test_meter_factor) or not given(alternative_meter_factor)
    require: within(post_test_meter_factor, meter_factor, 5 %)
    severity: flag
    action: Recalibrate. Void the series, or use the factor that gives the lower volume, as a volume computed here already does.
    cite: Method 5 §10.3.2, §10.3.3
    examples:
      - {meter_factor: 1, post_test_meter_factor: 0.95, expect: pass}
      - {meter_factor: 1, post_test_meter_factor: 0.9499, expect: fail}
      - {meter_factor: 1, post_test_meter_factor: 1.05, expect: pass}
      - {meter_factor: 1, post_test_meter_factor: 1.0501, expect: fail}
      - {meter_factor: 1, alternative_meter_factor: 1, expect: not applicable}

  drift_corrected:
    title: A given volume uses the lower factor of a meter that drifted
    finding: The meter of run {run} drifted, and nothing on record shows that its volume uses the lower factor.
    per: run
    when: >-
      (given(standard_volume) or given(meter_factor_used)) and known(computed(meter_factor_used))
      and computed(meter_factor_used) < meter_factor
    require: >-
      known(computed(standard_volume)) and standard_volume <= computed(standard_volume) * (1 + audit_tolerance)
      and meter_factor_used <= computed(meter_factor_used) * (1 + audit_tolerance)
    severity: incomplete
    action: Give the meter's data, from which the volume follows, or void the series.
    cite: Method 5 §10.3.3
    examples:
      - {meter_factor: 1, post_test_meter_factor: 0.9, standard_volume: 2 dscm, expect: fail}
      - {meter_factor: 1, post_test_meter_factor: 0.95, standard_volume: 2 dscm, expect: not applicable}
      - {meter_factor: 1, post_test_meter_factor: 0.9, meter_volume: 2 m3, meter_temperature: 293 K, barometric_pressure: 760 mmHg, orifice_pressure: 0 mmH2O, standard_volume: 1.8 dscm, expect: pass}
      - {meter_factor: 1, post_test_meter_factor: 0.9, meter_volume: 2 m3, meter_temperature: 293 K, barometric_pressure: 760 mmHg, orifice_pressure: 0 mmH2O, standard_volume: 2 dscm, expect: fail}
      - {meter_factor: 1, post_test_meter_factor: 0.9, meter_volume: 2 m3, meter_temperature: 293 K, barometric_pressure: 760 mmHg, orifice_pressure: 0 mmH2O, meter_factor_used: 1, expect: fail}

  alternative_meter_check:
    title: The meter factors from three runs or more agree with the meter's own, or it was calibrated again
    finding: The runs' own data do not confirm the meter factor, and no calibration after the test is on file
    per: test
    when: any(given(alternative_meter_factor) over runs)
    require: >-
      count(all_runs where given(alternative_meter_factor)) >= 3
      and within(mean(alternative_meter_factor / meter_factor over all_runs where given(alternative_meter_factor)), 1, 5 %)
      or all(known(post_test_meter_factor) over runs)
    severity: incomplete
    action: Calibrate the meter over its full range, and give the factor found as post_test_meter_factor.
    cite: Method 5 §16.3.2
    examples:
      - {runs: [&one {meter_factor: 1, alternative_meter_factor: 1}, *one, {meter_factor: 1, alternative_meter_factor: 1.15}], expect: pass}
      - {runs: [*one, *one, {meter_factor: 1, alternative_meter_factor: 1.151}], expect: fail}
      - {runs: [*one, *one, {meter_factor: 1, alternative_meter_factor: 0.85}], expect: pass}
      - {runs: [*one, *one, {meter_factor: 1, alternative_meter_factor: 0.849}], expect: fail}
      - {runs: [*one, *one], expect: fail}
      - {meter_factor: 1, alternative_meter_factor: 0.9, post_test_meter_factor: 0.98, expect: pass}

  alternative_meter_leak_checks:
    title: The metering system passed the leak checks that the alternative meter check rests on
    finding: The meter was checked from the data of run {run}, but it was not shown to be free of leaks
    per: run
    when: given(alternative_meter_factor) and not known(post_test_meter_factor)
    require: meter_box_tight and (not leaked or given(meter_inlet_leak_rate) and meter_inlet_leak_rate <= allowed_leak_rate)
    severity: flag
    action: If the train leaked, check the metering system from its own inlet. Failing that, calibrate the meter.
    cite: Method 5 §16.3, §16.3.1
    examples:
      - {alternative_meter_factor: 1, meter_box_tight: "yes", leak_rate: 0 cfm, expect: pass}
      - {alternative_meter_factor: 1, meter_box_tight: "no", leak_rate: 0 cfm, expect: fail}
      - {alternative_meter_factor: 1, meter_box_tight: "yes", leak_rate: 2 L/min, expect: fail}
      - {alternative_meter_factor: 1, meter_box_tight: "yes", leak_rate: 2 L/min, allowed_leak_rate: 0.5 L/min, meter_inlet_leak_rate: 0.5 L/min, expect: pass}
      - {alternative_meter_factor: 1, meter_box_tight: "yes", leak_rate: 2 L/min, allowed_leak_rate: 0.5 L/min, meter_inlet_leak_rate: 0.501 L/min, expect: fail}

  meter_box_leak_check:
    title: The meter box is free of leaks from the pump to the orifice
    finding: The meter box of run {run} did not pass its leak check.
    per: run
    when: given(meter_box_tight) and not given(alternative_meter_factor)
    require: meter_box_tight
    severity: note
    cite: Method 5 §8.4.1
    examples:
      - {meter_box_tight: "yes", expect: pass}
      - {meter_box_tight: "no", expect: fail}

interpretations:
  meter-drift-base:
    rules: [qc.meter_drift]
    when: any(known(post_test_meter_factor) over runs)
    text_says: The meter factors from before and after the series may differ by 5 percent, without saying of which.
    taken_as: Five percent of the factor from before the series.
    because: Method 5 §10.3.2 speaks of a change in that value.
