# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
module: run-times
title: The date and clock times of a run

# The spec that uses this has `duration`, per run.
inputs:
  run_date: {title: Day on which the run began, per: run, type: date}
  start_time: {title: Clock time at the start, per: run, type: time}
  end_time: {title: Clock time at the end, note: It may be after midnight., per: run, type: time}
  pause_time: {title: "Time for which sampling was stopped in between, as to change ports", per: run, unit: min, min: 0 min}

equations:
  time_by_the_clock:
    title: Time from the start to the end, less any pauses
    per: run
    unit: min
    when: given(start_time) and given(end_time)
    formula: end_time - start_time - if(given(pause_time), pause_time, 0 min)
    working: true
    cite: Field record
    examples:
      - {start_time: "08:10", end_time: "10:17", pause_time: 7 min, expect: 120 min}
      - {start_time: "23:40", end_time: "00:50", expect: 70 min}

  day_sampled:
    title: Day of the run, without a time of day
    per: run
    type: date
    when: given(run_date)
    formula: floor(run_date, 1 day)
    working: true
    cite: Field record
    examples:
      - {run_date: "2024-06-11 08:10", expect: "2024-06-11"}

  sampling_start:
    title: Date and time at the start
    per: run
    type: date
    when: given(run_date) and (given(start_time) or run_date > day_sampled)
    formula: if(given(start_time), day_sampled + start_time, run_date)
    working: true
    cite: Field record
    examples:
      - {run_date: "2024-06-11", start_time: "23:40", expect: "2024-06-11 23:40"}
      - {run_date: "2024-06-11 08:10", expect: "2024-06-11 08:10"}
      - {run_date: "2024-06-11", expect: not applicable}

qc:
  duration_against_clock:
    title: The sampling time fits the clock
    finding: "Run {run} has {duration} of sampling, but its clock times leave {time_by_the_clock}"
    per: run
    when: known(time_by_the_clock)
    require: duration <= time_by_the_clock + 2 min and (not given(pause_time) or duration >= time_by_the_clock - 2 min)
    severity: flag
    basis: screen
    because: Sampling lasts from the start to the end, less its pauses, give or take the minute to which a clock is read.
    action: Check the times against the field sheet. The clock has 24 hours.
    examples:
      - {start_time: "08:00", end_time: "10:00", duration: 122 min, expect: pass}
      - {start_time: "08:00", end_time: "10:00", duration: 122.1 min, expect: fail}
      - {start_time: "08:00", end_time: "10:30", duration: 120 min, expect: pass}
      - {start_time: "08:00", end_time: "10:30", pause_time: 10 min, duration: 138 min, expect: pass}
      - {start_time: "08:00", end_time: "10:30", pause_time: 10 min, duration: 137.9 min, expect: fail}

  long_pause:
    title: The run's start and end are not much further apart than its sampling time
    finding: "Run {run} has {duration} of sampling, but from {start_time} to {end_time} is {end_time - start_time}"
    per: run
    when: known(time_by_the_clock) and not given(pause_time)
    require: time_by_the_clock - duration <= 8 h
    severity: note
    basis: screen
    because: Times from a 12-hour clock, or the wrong way round, read as a run that passed midnight.
    action: Check the times, on a clock of 24 hours. If the run did stand for so long, give pause_time.
    examples:
      - {start_time: "08:00", end_time: "17:00", duration: 60 min, expect: pass}
      - {start_time: "08:00", end_time: "17:01", duration: 60 min, expect: fail}
      - {start_time: "12:30", end_time: "01:37", duration: 60 min, expect: fail}

  runs_overlap:
    title: The runs were made one after another
    finding: Run {run} began while another was still going on.
    per: run
    when: known(sampling_start)
    require: >-
      not any(sampling_start <= outer(sampling_start) < sampling_start + if(known(time_by_the_clock), end_time - start_time, duration)
              over runs where this_run != outer(this_run) and known(sampling_start) and known(duration))
    severity: note
    basis: screen
    because: A test is three separate runs (40 CFR 60.8(f)). Trains that sample side by side are one run, measured twice.
    action: Check the runs' dates and times.
    examples:
      - {runs: [{run_date: "2024-06-12 00:59"}, &night {run_date: "2024-06-11", start_time: "23:00", end_time: "01:00"}], expect: fail}
      - {runs: [{run_date: "2024-06-12 01:00"}, *night], expect: pass}
