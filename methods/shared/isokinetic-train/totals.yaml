# yaml-language-server: $schema=../../../schema/spec.schema.json
# The totals of a run. Each may be given, or follow from what was written down at the stack.
inputs:
  meter_start: {title: Meter reading at the start, per: run, unit: m3, gas: actual, english: ft3, min: 0 m3}
  meter_end: {title: Meter reading at the end, per: run, unit: m3, gas: actual, english: ft3, min: 0 m3}
  leak_check_volume: {title: "Gas through the meter in leak checks between those readings, if any", per: run, unit: m3, english: ft3, min: 0 m3, usual: up to 0.05 m3}
  minimum_duration: {title: Sampling time that the standard requires, note: Zero if it sets none., per: run, unit: min, min: 0 min}
  minimum_volume: {title: Sample volume that the standard requires, note: "At the standard temperature chosen, or zero if it sets none.", per: run, unit: dscm, english: dscf, min: 0 dscm}

tables:
  gas_analyses:
    title: Replicate analyses of the dry gas
    note: Enter those that are averaged.
    per: run
    columns:
      oxygen: {title: Oxygen, unit: "%", min: 0 %, max: 100 %}
      carbon_dioxide: {title: Carbon dioxide, unit: "%", min: 0 %, max: 100 %}
    equations:
      molar_mass:
        title: Molar mass by this analysis
        unit: g/mol
        formula: 44 g/mol * carbon_dioxide + 32 g/mol * oxygen + 28 g/mol * (100 % - carbon_dioxide - oxygen)
        working: true
        cite: Method 3 §12.3, Eq. 3-1
        examples:
          - {carbon_dioxide: 10 %, oxygen: 9 %, expect: 29.96 g/mol}

equations:
  timed_by_points:
    title: The minutes of every point are known
    per: run
    type: yes_no
    formula: given(points) and all(known(minutes) over points)
    working: true
    cite: Method 5 §8.2.4

  duration:
    title: Sampling time
    per: run
    unit: min
    above: 0 min
    usual: 20 min to 16 h
    steady: 2
    formula: >-
      if(timed_by_points, sum(minutes over points),
         if(known(time_by_the_clock) and not given(duration) and (given(pause_time) or not any(given(clock_time) over points)),
            time_by_the_clock, missing(duration)))
    entered: true
    cite: Method 5 §8.2.4, §12.1
    examples:
      - {points: [{minutes: 7.5 min}, {minutes: 7.5 min}], expect: 15 min}
      - {points: [{minutes: 7.5 min}, {vacuum: 5 inHg}], expect: missing}
      - {start_time: "23:10", end_time: "01:17", pause_time: 7 min, expect: 120 min}
      - {end_time: "00:12", points: [{clock_time: "23:50", clock_stop: "23:55"}, {clock_time: "00:02"}, {clock_time: "00:07"}], expect: 15 min}
      - {start_time: "23:50", end_time: "00:12", points: &port_change [{clock_time: "23:50"}, {clock_time: "00:02"}, {clock_time: "00:07"}], expect: missing}
      - {start_time: "23:50", end_time: "00:12", pause_time: 7 min, points: *port_change, expect: 15 min}
      - {expect: missing}

  meter_volume:
    title: Gas volume through the meter
    symbol: V_m
    per: run
    unit: m3
    english: ft3
    gas: actual
    above: 0 m3
    usual: 0.3 m3 to 20 m3
    formula: meter_end - meter_start - if(given(leak_check_volume), leak_check_volume, 0 m3)
    entered: true
    cite: Method 5 §8.5.9, §12.1
    examples:
      - {meter_start: 412.305 ft3, meter_end: 501.138 ft3, expect: 88.833 ft3}
      - {meter_start: 412.305 ft3, meter_end: 501.138 ft3, leak_check_volume: 0.233 ft3, expect: 88.6 ft3}
      - {meter_start: 501.138 ft3, meter_end: 412.305 ft3, expect: error}

  oxygen:
    title: Oxygen, dry
    per: run
    unit: "%"
    min: 0 %
    max: 100 %
    usual: up to 22 %
    steady: {value: 2.5, when: not known(carbon_dioxide)}
    formula: mean(oxygen over gas_analyses)
    entered: true
    cite: Method 3 §11.3
    examples:
      - {gas_analyses: [{oxygen: 9 %}, {oxygen: 9.1 %}, {oxygen: 9.5 %}], expect: 9.2 %}

  carbon_dioxide:
    title: Carbon dioxide, dry
    per: run
    unit: "%"
    min: 0 %
    max: 100 %
    usual: up to 35 %
    formula: mean(carbon_dioxide over gas_analyses)
    entered: true
    cite: Method 3 §11.3
    examples:
      - {gas_analyses: [{carbon_dioxide: 10 %}, {carbon_dioxide: 10.1 %}, {carbon_dioxide: 10.5 %}], expect: 10.2 %}

qc:
  standard_duration:
    title: The run was as long as the standard requires
    finding: Run {run} was shorter than the standard requires
    per: run
    require: duration >= minimum_duration
    severity: flag
    basis: regulation
    cite: 40 CFR 60.8(f)(1)
    examples:
      - {duration: 120 min, minimum_duration: 2 h, expect: pass}
      - {duration: 119.9 min, minimum_duration: 2 h, expect: fail}

  standard_sample_volume:
    title: The sample was as large as the standard requires
    finding: Run {run} sampled less gas than the standard requires
    note: For mercury at municipal waste combustors, 40 CFR 60.58b(d)(2)(iii) sets 1.7 m3.
    per: run
    require: standard_volume >= minimum_volume
    severity: flag
    basis: regulation
    cite: 40 CFR 60.8(f)(1)
    examples:
      - {standard_volume: 1.7 dscm, minimum_volume: 1.7 dscm, expect: pass}
      - {standard_volume: 1.699 dscm, minimum_volume: 1.7 dscm, expect: fail}

  gas_replicates:
    title: Three analyses of the gas agree
    finding: Run {run} does not have three gas analyses that agree
    note: A single row is taken as an analyzer's mean, and is not judged.
    per: run
    when: count(gas_analyses) > 1
    require: >-
      count(gas_analyses) >= 3
      and max(molar_mass over gas_analyses) - mean(molar_mass over gas_analyses) <= 0.3 g/mol
      and mean(molar_mass over gas_analyses) - min(molar_mass over gas_analyses) <= 0.3 g/mol
    severity: flag
    action: Repeat the analysis until three agree, and enter those.
    cite: Method 3 §11.3
    examples:
      - {gas_analyses: [&air {oxygen: 9 %, carbon_dioxide: 10 %}, *air, {oxygen: 9 %, carbon_dioxide: 12.8125 %}], expect: pass}
      - {gas_analyses: [*air, *air, {oxygen: 9 %, carbon_dioxide: 12.813 %}], expect: fail}
      - {gas_analyses: [*air, *air, {oxygen: 9 %, carbon_dioxide: 7.1875 %}], expect: pass}
      - {gas_analyses: [*air, *air, {oxygen: 9 %, carbon_dioxide: 7.187 %}], expect: fail}
      - {gas_analyses: [*air, *air], expect: fail}
      - {gas_analyses: [*air], expect: not applicable}

  meter_readings:
    title: The meter readings at the points rise from the start to the end
    finding: The meter readings at the points of run {run} do not rise steadily from the first reading to the last.
    per: run
    when: any(given(meter_reading) over points)
    require: >-
      all(meter_reading >= previous(meter_reading where given(meter_reading))
          and meter_reading >= meter_start and meter_reading <= meter_end over points where given(meter_reading))
    severity: flag
    basis: screen
    because: A dry gas meter only counts up.
    action: Check the readings against the field sheet. If the dial passed zero, count on beyond it.
    examples:
      - {meter_start: 10 ft3, meter_end: 20 ft3, points: [{meter_reading: 15 ft3}, {meter_reading: 20 ft3}], expect: pass}
      - {points: [{meter_reading: 15 ft3}, {meter_reading: 12 ft3}], expect: fail}
      - {meter_end: 19 ft3, points: [{meter_reading: 15 ft3}, {meter_reading: 20 ft3}], expect: fail}

  meter_ends:
    title: The meter's readings at the start and the end are close to those at the first and last points
    finding: >-
      The meter of run {run} ran from {meter_start} to {meter_end}, but its readings at the points only from
      {min(meter_reading over points)} to {max(meter_reading over points)}
    per: run
    when: count(points where given(meter_reading)) > 1
    require: meter_volume <= 1.05 * span(meter_reading over points) * (count(points) + 1) / (count(points) - 1)
    severity: note
    basis: screen
    because: The points cover the whole run but for one interval, so a larger gap points to a slip in the first or the last reading.
    action: Check the readings at the start and the end against the field sheet.
    examples:
      - {meter_volume: 15 ft3, points: [{meter_reading: 15 ft3}, {meter_reading: 20 ft3}, {meter_reading: 25 ft3}], expect: pass}
      - {meter_volume: 25 ft3, points: [{meter_reading: 15 ft3}, {meter_reading: 20 ft3}, {meter_reading: 25 ft3}], expect: fail}
      - {meter_volume: 15.75 ft3, points: [{meter_reading: 15 ft3}, {meter_reading: 20 ft3}], expect: pass}
      - {meter_volume: 15.76 ft3, points: [{meter_reading: 15 ft3}, {meter_reading: 20 ft3}], expect: fail}
