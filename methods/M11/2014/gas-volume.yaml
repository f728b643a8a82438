# yaml-language-server: $schema=../../../schema/spec.schema.json
constants:
  standard_temperature: {title: Standard temperature, value: 293 K, stated: true, cite: §12.1}
  standard_pressure: {title: Standard pressure, value: 760 mmHg, cite: §12.1}

inputs:
  meter_volume:
    title: Gas volume through the meter
    symbol: V_m
    per: run
    unit: L
    english: ft3
    gas: actual
    above: 0 L
    usual: 5 L to 130 L
  meter_temperature:
    title: Mean meter temperature
    symbol: T_m
    per: run
    unit: degC
    english: degF
    min: 200 K
    max: 400 K
    usual: -10 degC to 55 degC
    steady: 1.08
  barometric_pressure:
    title: Barometric pressure
    symbol: P_bar
    per: run
    unit: mmHg
    english: inHg
    min: 300 mmHg
    max: 1000 mmHg
    usual: 550 mmHg to 800 mmHg
    steady: 1.04
  meter_calibration_factors: {title: Factors from each run of the meter's initial calibration, per: run, type: list, above: 0, max: 2}
  post_test_meter_factor: {title: Meter factor in the check after the test, per: run, above: 0, max: 2, usual: 0.85 to 1.15}
  meter_check_runs: {title: Calibration runs in the meter's post-test check, per: test, min: 0, max: 100}
  meter_vacuum_held: {title: Time for which the metering system held 250 mmHg of vacuum before its calibration, per: test, unit: s, min: 0 s}
  calibration_revolutions: {title: Fewest revolutions of the meter in a run of its initial calibration, per: test, min: 0}
  check_revolutions: {title: Fewest revolutions of the meter in a run of its post-test check, per: test, min: 0}
  recalibrated_meter_factor:
    title: Meter factor on recalibration, if the check after the test failed
    per: run
    above: 0
    max: 2
    default: post_test_meter_factor
    cite: §10.1.1.2
    examples:
      - {post_test_meter_factor: 0.94, expect: 0.94}

equations:
  meter_factor:
    title: Meter factor
    symbol: "Y"
    per: run
    usual: 0.9 to 1.1
    above: 0
    max: 2
    formula: mean(meter_calibration_factors)
    entered: true
    cite: §10.1.1.1
    examples:
      - {meter_calibration_factors: [1.00, 1.01, 1.05], expect: 1.02}

  meter_factor_used:
    title: Meter factor used
    per: run
    usual: 0.85 to 1.15
    above: 0
    formula: >-
      if(given(post_test_meter_factor) and not within(post_test_meter_factor, meter_factor, 5 %),
         min(meter_factor, recalibrated_meter_factor),
         meter_factor)
    cite: §10.1.1.2
    examples:
      - {meter_factor: 0.98, expect: 0.98}
      - {meter_factor: 1, post_test_meter_factor: 0.95, expect: 1}
      - {meter_factor: 1, post_test_meter_factor: 0.9499, expect: 0.9499}
      - {meter_factor: 1, post_test_meter_factor: 0.94, recalibrated_meter_factor: 0.96, expect: 0.96}
      - {meter_factor: 1, post_test_meter_factor: 1.06, expect: 1}

  standard_volume:
    title: Dry gas volume at standard conditions
    symbol: V_m(std)
    per: run
    unit: dscm
    english: dscf
    usual: 4 L to 130 L
    steady: 4
    above: 0 dscm
    formula: meter_volume * meter_factor_used * (standard_temperature / meter_temperature) * (barometric_pressure / standard_pressure)
    summary: true
    cite: §12.5, Eq. 11-4
    examples:
      - {meter_volume: 15 L, meter_factor: 1.02, meter_temperature: 300 K, barometric_pressure: 750 mmHg, expect: about 0.01474638 dscm}

qc:
  meter_calibration:
    title: Three runs of the meter's initial calibration agree
    finding: The meter's initial calibration has too few runs, or runs that disagree
    per: run
    require: count(meter_calibration_factors) >= 3 and within(meter_calibration_factors, mean(meter_calibration_factors), 2 %)
    severity: flag
    action: A meter whose factors do not agree is unacceptable for use.
    cite: §10.1.1.1
    examples:
      - {meter_calibration_factors: [0.98, 1, 1.02], expect: pass}
      - {meter_calibration_factors: [0.9799, 1, 1.0201], expect: fail}
      - {meter_calibration_factors: [1, 1], expect: fail}

  post_test_meter_check:
    title: The meter was checked with two runs after the test series
    finding: The meter's check after the test has too few runs
    per: test
    require: meter_check_runs >= 2
    severity: flag
    cite: §10.1.1.2
    examples:
      - {meter_check_runs: 2, expect: pass}
      - {meter_check_runs: 1, expect: fail}

  meter_calibration_runs:
    title: The meter was tight when it was calibrated, and each run was long enough
    finding: The meter was calibrated or checked with too few revolutions, or did not hold its vacuum
    per: test
    when: given(meter_vacuum_held) or given(calibration_revolutions) or given(check_revolutions)
    require: >-
      (not given(meter_vacuum_held) or meter_vacuum_held >= 30 s)
      and (not given(calibration_revolutions) or calibration_revolutions >= 5)
      and (not given(check_revolutions) or check_revolutions >= 3)
    severity: flag
    cite: §10.1.1.1, §10.1.1.2
    examples:
      - {meter_vacuum_held: 30 s, calibration_revolutions: 5, check_revolutions: 3, expect: pass}
      - {meter_vacuum_held: 29 s, expect: fail}
      - {calibration_revolutions: 4.9, expect: fail}
      - {check_revolutions: 2.9, expect: fail}

  meter_drift:
    title: The meter factor held over the test series, or the meter was recalibrated
    finding: "The meter's factor drifted by over 5 %, from {meter_factor} to {post_test_meter_factor}, and no recalibration is on file"
    per: run
    require: within(post_test_meter_factor, meter_factor, 5 %) or given(recalibrated_meter_factor)
    severity: flag
    action: Recalibrate the meter. Of the initial and the new factor, use the one that gives the lower volume, as the computed volume does.
    cite: §10.1.1.2
    examples:
      - {meter_factor: 1, post_test_meter_factor: 0.95, expect: pass}
      - {meter_factor: 1, post_test_meter_factor: 0.9499, expect: fail}
      - {meter_factor: 1, post_test_meter_factor: 1.05, expect: pass}
      - {meter_factor: 1, post_test_meter_factor: 1.0501, expect: fail}
      - {meter_factor: 1, post_test_meter_factor: 0.94, recalibrated_meter_factor: 0.945, expect: pass}

  recalibration_against_check:
    title: The recalibration bears out the check after the test
    finding: The meter's recalibration, {recalibrated_meter_factor}, contradicts its check after the test, {post_test_meter_factor}
    per: run
    when: given(recalibrated_meter_factor)
    require: within(recalibrated_meter_factor, post_test_meter_factor, 5 %)
    severity: flag
    basis: screen
    because: Both measure the meter as it came back from the field, unless it was repaired in between.
    examples:
      - {post_test_meter_factor: 0.9, recalibrated_meter_factor: 0.945, expect: pass}
      - {post_test_meter_factor: 0.9, recalibrated_meter_factor: 0.946, expect: fail}

interpretations:
  check-stands-for-recalibration:
    rules: [equations.meter_factor_used]
    when: >-
      any(given(post_test_meter_factor) and not given(recalibrated_meter_factor)
          and not within(post_test_meter_factor, meter_factor, 5 %) over runs)
    text_says: A meter that has drifted is recalibrated, and the lower of the initial and the new factor is used.
    taken_as: Until a recalibration is given, the factor from the check after the test stands for it.
    because: It is the only measurement of the meter as it then was, and keeping the initial factor could understate the concentration.
