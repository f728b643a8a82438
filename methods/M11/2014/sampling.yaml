# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  duration:
    title: Sampling time
    per: run
    unit: min
    above: 0 min
    usual: up to 120 min
    default: if_none(time_by_the_clock, missing(duration))
    cite: §8.5
    examples:
      - {start_time: "23:50", end_time: "00:05", expect: 15 min}
      - {expect: missing}
  leak_pressure_drop:
    title: Pressure lost in one minute, in the worse of the leak checks before and after
    per: run
    unit: mmH2O
    english: inH2O
    min: 0 mmH2O
    non_detects: limit
  pretest_pressure_drop: {title: "Pressure lost in one minute, in the leak check before the sample", per: run, unit: mmH2O, english: inH2O, min: 0 mmH2O, non_detects: limit}
  post_test_pressure_drop: {title: "Pressure lost in one minute, in the leak check after the sample", per: run, unit: mmH2O, english: inH2O, min: 0 mmH2O, non_detects: limit}
  leak_check_pressure: {title: Pressure at which the leak checks began (the lower of the two), per: run, unit: mmH2O, english: inH2O, min: 0 mmH2O}
  final_impinger_yellow: {title: The last cadmium sulfate impinger turned yellow, per: run, type: yes_no}
  flow_readings: {title: Rate meter readings during the sample, per: run, type: list, unit: L/min, english: cfm, min: 0 L/min, at_least: 2}
  purge_time: {title: Time for which the train was purged with clean air, per: run, unit: min, min: 0 min}

  field_checklist:
    title: The sample was taken as the method says
    note: Yes answers each item below. Then answer no to any item that was not so.
    per: run
    type: yes_no
  leak_checked_twice:
    title: The train was leak-checked at 25 cm of water, both before and after the sample
    per: run
    type: yes_no
    default: field_checklist
    cite: §8.2.1, §8.5
    examples: &answered_in_the_field
      - {field_checklist: "yes", expect: "yes"}
      - {expect: missing}
  flow_as_stated:
    title: The sample and the purge were both drawn at about 1 L/min
    per: run
    type: yes_no
    default: field_checklist
    cite: §8.4, §8.6
    examples: *answered_in_the_field

equations:
  metered_rate:
    title: Mean flow through the meter
    per: run
    unit: L/min
    when: known(duration) and (known(meter_volume) or known(standard_volume))
    formula: if(known(meter_volume), meter_volume, standard_volume) / duration
    working: true
    cite: §8.4
    examples:
      - {meter_volume: 15 L, duration: 12 min, expect: 1.25 L/min}
      - {standard_volume: 12 L, duration: 12 min, expect: 1 L/min}

qc:
  leak_check:
    title: The train held its pressure
    finding: >-
      The train leaked for sample {run}. It lost
      {max(if(given(leak_pressure_drop), leak_pressure_drop, 0 mmH2O), if(given(pretest_pressure_drop), pretest_pressure_drop, 0 mmH2O),
      if(given(post_test_pressure_drop), post_test_pressure_drop, 0 mmH2O))} in a minute, where 10 mmH2O is allowed
    per: run
    require: >-
      (not given(pretest_pressure_drop) or pretest_pressure_drop <= 10 mmH2O)
      and (not given(post_test_pressure_drop) or post_test_pressure_drop <= 10 mmH2O)
      and (given(post_test_pressure_drop) and not given(leak_pressure_drop) or leak_pressure_drop <= 10 mmH2O)
    severity: void
    required: true
    cite: §8.2.1, §8.5
    examples:
      - {leak_pressure_drop: 1 cmH2O, expect: pass}
      - {leak_pressure_drop: 10.01 mmH2O, expect: fail}
      - {pretest_pressure_drop: 10 mmH2O, post_test_pressure_drop: 10 mmH2O, expect: pass}
      - {leak_pressure_drop: 1 mmH2O, pretest_pressure_drop: 10.01 mmH2O, expect: fail}
      - {leak_pressure_drop: 1 mmH2O, post_test_pressure_drop: 10.01 mmH2O, expect: fail}
      - {pretest_pressure_drop: 1 mmH2O, expect: undetermined}

  both_leak_checks:
    title: The train was leak-checked before and after
    finding: Sample {run} lacks a proper leak check before or after it.
    per: run
    require: given(pretest_pressure_drop) and given(post_test_pressure_drop) and not given(leak_checked_twice) or leak_checked_twice
    severity: flag
    cite: §8.2.1, §8.5
    examples:
      - {leak_checked_twice: "yes", expect: pass}
      - {leak_checked_twice: "no", expect: fail}
      - {pretest_pressure_drop: 1 mmH2O, post_test_pressure_drop: 2 mmH2O, expect: pass}
      - {post_test_pressure_drop: 2 mmH2O, expect: undetermined}

  leak_check_pressure:
    title: The leak checks began at 25 cm of water
    finding: Sample {run} was leak-checked at too low a pressure
    per: run
    when: given(leak_check_pressure)
    require: leak_check_pressure >= 25 cmH2O
    severity: flag
    cite: §8.2.1
    examples:
      - {leak_check_pressure: 250 mmH2O, expect: pass}
      - {leak_check_pressure: 249 mmH2O, expect: fail}

  final_impinger:
    title: The last impinger did not turn yellow
    finding: The last impinger of sample {run} turned yellow, so hydrogen sulfide may have passed through.
    per: run
    require: not final_impinger_yellow
    severity: void
    required: true
    action: Void the sample, and add a cadmium sulfate impinger for later samples.
    cite: §8.5
    examples:
      - {final_impinger_yellow: "no", expect: pass}
      - {final_impinger_yellow: "yes", expect: fail}

  sampling_time:
    title: The sample lasted at least 10 minutes
    finding: Sample {run} was too short
    per: run
    require: duration >= 10 min
    severity: flag
    cite: §8.5; 40 CFR 60.106(e)(1)(i)
    examples:
      - {duration: 10 min, expect: pass}
      - {duration: 9.99 min, expect: fail}

  flow_rate:
    title: The flow was about 1 L/min, and steady to 10 %
    finding: The flow of sample {run} was too high, too low or unsteady
    per: run
    require: >-
      within(mean(flow_readings), 1 L/min, 25 %) and within(flow_readings, mean(flow_readings), 10 %)
      and if_none(0.5 L/min <= metered_rate <= 2 L/min, true)
      and (not known(flow_as_stated) or flow_as_stated)
    severity: flag
    cite: §6.1.8, §8.4
    examples:
      - {flow_readings: [0.9 L/min, 1.1 L/min], expect: pass}
      - {flow_as_stated: "yes", flow_readings: [0.8999 L/min, 1.1001 L/min], expect: fail}
      - {flow_as_stated: "no", flow_readings: [1 L/min, 1 L/min], expect: fail}
      - {flow_as_stated: "yes", flow_readings: [1 L/min], expect: undetermined}
      - {flow_readings: [1.25 L/min, 1.25 L/min], meter_volume: 20 L, duration: 10 min, expect: pass}
      - {flow_readings: [0.75 L/min, 0.75 L/min], meter_volume: 10 L, duration: 20 min, expect: pass}
      - {flow_as_stated: "yes", flow_readings: [1.251 L/min, 1.251 L/min], expect: fail}
      - {flow_as_stated: "yes", flow_readings: [0.749 L/min, 0.749 L/min], expect: fail}
      - {flow_as_stated: "yes", meter_volume: 20.01 L, duration: 10 min, expect: fail}
      - {flow_as_stated: "yes", meter_volume: 9.99 L, duration: 20 min, expect: fail}

  purge:
    title: The train was purged for 15 minutes
    finding: The train was purged too briefly after sample {run}
    per: run
    require: purge_time >= 15 min
    severity: flag
    cite: §8.6
    examples:
      - {purge_time: 15 min, expect: pass}
      - {purge_time: 14.99 min, expect: fail}

  sample_volume:
    title: The sample was at least 0.010 dscm
    finding: Sample {run} drew too little gas
    per: run
    require: standard_volume >= 0.010 dscm
    severity: flag
    basis: regulation
    cite: 40 CFR 60.106(e)(1)(i)
    examples:
      - {standard_volume: 0.010 dscm, expect: pass}
      - {standard_volume: 0.00999 dscm, expect: fail}

  long_sample:
    title: A sample that is rich in hydrogen sulfide lasted no more than 20 minutes
    finding: Sample {run} ran long enough to deplete the absorbing solution
    per: run
    when: known(duration) and known(sample_iodine_used) and sample_iodine_used > iodine_added * iodine_normality / 2
    require: duration <= 20 min
    severity: note
    basis: regulation
    cite: 40 CFR 60.106(e)(1)(i)
    examples:
      - {duration: 20 min, sample_iodine_used: 0.251 meq, iodine_normality: 0.01 eq/L, expect: pass}
      - {duration: 20.1 min, sample_iodine_used: 0.251 meq, iodine_normality: 0.01 eq/L, expect: fail}
      - {duration: 30 min, sample_iodine_used: 0.25 meq, iodine_normality: 0.01 eq/L, expect: not applicable}

interpretations:
  low-concentration:
    rules: [qc.long_sample]
    text_says: Sampling beyond 20 minutes may deplete the solution, but a gas low in hydrogen sulfide may need longer.
    taken_as: The gas is low in it if the sample used no more than half of its iodine.
    because: No figure is given, and such a sample is well inside the method's capacity.

  steady-flow:
    rules: [qc.flow_rate]
    text_says: The flow is about 1 liter/min and constant to 10 percent either way.
    taken_as: >-
      Each reading of the rate meter is within 10 percent of the readings' mean, and that mean is within a quarter of 1 L/min.
      The metered volume over the time is within the rate meter's range of 0.5 to 2 L/min.
    because: The tolerance is on how constant the flow is, and none is given for its level. The rate meter is not calibrated, so the gas meter may differ from it.

  si-figure-governs:
    rules: [qc.sample_volume]
    text_says: The least sample is printed as 0.010 dscm and as 0.35 dscf, which is 0.00991 dscm.
    taken_as: The SI figure governs, whatever units the data are in.
    because: The same test must give the same result in either system of units.
