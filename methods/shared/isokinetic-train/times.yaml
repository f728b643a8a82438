# yaml-language-server: $schema=../../../schema/spec.schema.json
# What the train asks of the clock and the calendar. Each criterion applies only where its dates are given.
inputs:
  meter_calibration_date: {title: Day of the meter's calibration, per: run, type: date}
  meter_check_date: {title: Day of the meter's check after the test, per: run, type: date}

qc:
  pauses_on_record:
    title: A sampling time that is taken from the clock allows for the pauses
    finding: The sampling time of run {run} is taken as all the time from its start to its end.
    per: run
    when: known(time_by_the_clock) and known(duration) and not given(duration) and not timed_by_points
    require: given(pause_time)
    severity: note
    action: Give pause_time, or 0 min if sampling never stopped. Too long a time makes percent isokinetic too low.
    cite: Method 5 §12.1, §12.11.2
    examples:
      - {start_time: "08:00", end_time: "10:00", expect: fail}
      - {start_time: "08:00", end_time: "10:00", pause_time: 0 min, expect: pass}
      - {start_time: "08:00", end_time: "10:00", duration: 110 min, expect: not applicable}

  point_clock:
    title: The points' clock times run forward, within the run, and leave time for their minutes
    finding: The clock times at the points of run {run} do not fit their order, their minutes, or the run's start and end.
    per: run
    when: any(given(clock_time) over points)
    require: >-
      all(next(clock_time where given(clock_time)) - clock_time < 12 h
          and next(clock_time where given(clock_time)) - clock_time >= minutes - 2 min
          and clock_time - start_time <= end_time - start_time over points where given(clock_time))
    severity: flag
    basis: screen
    because: The points are sampled one after another, between the run's start and its end.
    action: Check the times against the field sheet. The clock has 24 hours.
    examples:
      - {start_time: "23:55", end_time: "00:05", points: &midnight [{clock_time: "23:55"}, {clock_time: "00:00"}], expect: pass}
      - {start_time: "23:56", end_time: "00:05", points: *midnight, expect: fail}
      - {points: [{clock_time: "12:55", minutes: 5 min}, {clock_time: "00:55", minutes: 5 min}], expect: fail}
      - {end_time: "09:00", start_time: "08:00", points: [{clock_time: "08:00", minutes: 7 min}, {clock_time: "08:05"}], expect: pass}
      - {points: [{clock_time: "08:00", minutes: 7.1 min}, {clock_time: "08:05"}], expect: fail}
      - {start_time: "08:00", end_time: "20:04", points: [{clock_time: "08:00", minutes: 5 min}, {clock_time: "19:59"}], expect: pass}

  meter_dates:
    title: The meter was calibrated before the run, and checked after it
    finding: The meter of run {run} was calibrated only after the run, or its post-test check was made before it.
    per: run
    when: known(day_sampled) and (given(meter_calibration_date) or given(meter_check_date))
    require: >-
      (not given(meter_calibration_date) or floor(meter_calibration_date, 1 day) <= day_sampled)
      and (not given(meter_check_date) or meter_check_date >= day_sampled)
    severity: flag
    cite: Method 5 §10.3.1, §10.3.2
    examples:
      - {run_date: "2024-06-11", meter_calibration_date: "2024-06-11 07:00", meter_check_date: "2024-06-11", expect: pass}
      - {run_date: "2024-06-11", meter_calibration_date: "2024-06-12", expect: fail}
      - {run_date: "2024-06-11", meter_check_date: "2024-06-10", expect: fail}
