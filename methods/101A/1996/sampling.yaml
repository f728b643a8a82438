# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  filter_used: {title: A filter was used ahead of the impingers, per: run, type: yes_no}
  permanganate_bleached: {title: The permanganate lost all of its purple color, per: run, type: yes_no}
  field_checklist:
    title: The train was prepared, run and recovered as the method says
    note: Yes answers each item below. Then answer no to any item that was not so.
    per: run
    type: yes_no
  peak_period_sampled:
    title: The runs cover the highest emissions of a 24-hour period, or the whole cycle
    per: run
    type: yes_no
    default: field_checklist
    cite: Method 101 §8.2.2
    examples: &answered_by_checklist
      - {field_checklist: "yes", expect: "yes"}
      - {expect: missing}
  probe_heated:
    title: The probe was heated, if a filter was used
    per: run
    type: yes_no
    default: field_checklist
    cite: §6.1.1 of the 2014 edition
    examples: *answered_by_checklist
  solution_made_that_day:
    title: The absorbing solution was made on the day of use
    per: run
    type: yes_no
    default: field_checklist
    cite: §7.1.6 of the 2014 edition
    examples: *answered_by_checklist
  impingers_charged:
    title: The impingers were charged with 50, 100 and 100 mL of absorbing solution
    per: run
    type: yes_no
    default: field_checklist
    cite: §7.1.2
    examples: *answered_by_checklist

  solution_date: {title: When the absorbing solution was made, per: run, type: date}
  solution_age: {title: Age of the absorbing solution when it was used, per: run, unit: h, min: 0 h}
  impinger_charges: {title: "Absorbing solution put in each impinger, in order", per: run, type: list, unit: mL, min: 0 mL}
  filter_efficiency: {title: "Filter's efficiency on particles of 0.3 um, as certified", per: run, unit: "%", min: 0 %, max: 100 %}

equations:
  filter_in_train:
    title: The train had a filter, as stated or as its records show
    per: run
    type: yes_no
    formula: >-
      known(lowest_filter_temperature) or known(highest_filter_temperature)
      or any(given(filter_temperature) over points) or given(filter_lot) or given(filter_digestion_time) or filter_used
    working: true
    cite: §6.1.2 of the 2014 edition
    examples:
      - {filter_used: "no", expect: "no"}
      - {filter_used: "no", lowest_filter_temperature: 120 degC, expect: "yes"}
      - {filter_used: "no", filter_lot: K7, expect: "yes"}
      - {expect: missing}

qc:
  permanganate_color:
    title: The permanganate was not completely bleached
    finding: "The permanganate of run {run} was bleached, so its mercury is only a lower bound."
    note: Spent permanganate collects no more mercury, so the result may be low. The text does not say to void the run.
    per: run
    require: not permanganate_bleached
    severity: flag
    action: Divide the run into two or more subruns, so that the solution is not used up.
    cite: §4.1 and §8.1 of the 2014 edition; Method 101 §8.2.2
    examples:
      - {permanganate_bleached: "no", expect: pass}
      - {permanganate_bleached: "yes", expect: fail}

  sampling_time:
    title: The run lasted at least 2 hours
    finding: Run {run} was shorter than the method recommends
    per: run
    require: duration >= 2 h
    severity: note
    cite: Method 101 §8.2.2
    examples:
      - {duration: 120 min, expect: pass}
      - {duration: 119.9 min, expect: fail}

  sampling_period:
    title: Sampling covered the highest emissions of the day, or the whole cycle
    finding: "Run {run} did not cover the day's highest emissions, or the whole cycle."
    per: run
    require: peak_period_sampled
    severity: flag
    cite: Method 101 §8.2.2
    examples:
      - {peak_period_sampled: "yes", expect: pass}
      - {peak_period_sampled: "no", expect: fail}

  # The filter is optional in this method.
  filter_temperature:
    when: not known(filter_in_train) or filter_in_train
    examples:
      - {filter_used: "yes", lowest_filter_temperature: 106 degC, highest_filter_temperature: 134 degC, expect: pass}
      - {filter_used: "yes", lowest_filter_temperature: 105.9 degC, highest_filter_temperature: 134 degC, expect: fail}
      - {lowest_filter_temperature: 106 degC, highest_filter_temperature: 134.1 degC, expect: fail}
      - {filter_used: "no", expect: not applicable}
      - {filter_used: "no", lowest_filter_temperature: 80 degC, expect: fail}
  probe_heating:
    title: The probe ahead of a filter was heated
    finding: "The probe of run {run} was not heated, although a filter was used."
    per: run
    when: filter_in_train
    note: A probe whose temperature is on file is taken as unheated if it was no warmer than the stack, and too cold for the filter.
    require: >-
      if(known(lowest_probe_temperature) and known(stack_temperature),
         (lowest_probe_temperature > stack_temperature or lowest_probe_temperature >= filter_set_point - filter_tolerance)
         and (not given(probe_heated) or probe_heated),
         probe_heated)
    severity: flag
    cite: §6.1.1 of the 2014 edition
    examples:
      - {filter_used: "yes", probe_heated: "yes", expect: pass}
      - {filter_used: "yes", probe_heated: "no", expect: fail}
      - {filter_used: "no", probe_heated: "no", expect: not applicable}
      - {filter_used: "yes", probe_heated: "yes", stack_temperature: 55 degC, lowest_probe_temperature: 55 degC, expect: fail}
      - {filter_used: "yes", stack_temperature: 150 degC, lowest_probe_temperature: 106 degC, expect: pass}

  # Without a filter the probe need not be heated.
  probe_temperature:
    when: >-
      (known(lowest_probe_temperature) or known(highest_probe_temperature) or any(given(probe_temperature) over points))
      and (not known(filter_in_train) or filter_in_train)

  fresh_solution:
    title: The absorbing solution was fresh
    finding: The absorbing solution of run {run} was not made on the day of use
    per: run
    require: >-
      (not given(solution_age) or solution_age <= 24 h)
      and (not (given(solution_date) and known(day_sampled)) or floor(solution_date, 1 day) == day_sampled
           or known(sampling_start) and 0 h <= sampling_start - solution_date <= 24 h)
      and ((given(solution_age) or given(solution_date) and known(day_sampled)) and not given(solution_made_that_day) or solution_made_that_day)
    severity: flag
    cite: §7.1.6 of the 2014 edition
    examples:
      - {solution_made_that_day: "yes", expect: pass}
      - {solution_made_that_day: "no", expect: fail}
      - {solution_age: 24 h, expect: pass}
      - {solution_age: 24.1 h, solution_made_that_day: "yes", expect: fail}
      - {solution_age: 20 h, solution_made_that_day: "no", expect: fail}
      - {run_date: "2016-06-21", solution_date: "2016-06-21 07:00", expect: pass}
      - {run_date: "2016-06-21", solution_date: "2016-06-20", solution_made_that_day: "yes", expect: fail}
      - {run_date: "2016-06-21", start_time: "01:00", solution_date: "2016-06-20 01:00", expect: pass}
      - {run_date: "2016-06-21", start_time: "01:01", solution_date: "2016-06-20 01:00", expect: fail}

  impinger_charge:
    title: The impingers held the stated volumes
    finding: The impingers of run {run} were not charged with the stated volumes
    note: An extra impinger in front of the three is not judged.
    per: run
    require: >-
      if(given(impinger_charges),
         count(impinger_charges) >= 3 and sum(last(impinger_charges, 3)) == 250 mL
         and within(last(impinger_charges, 2), 100 mL, 0 %) and (not given(impingers_charged) or impingers_charged),
         impingers_charged)
    severity: flag
    cite: §7.1.2
    examples:
      - {impingers_charged: "yes", expect: pass}
      - {impingers_charged: "no", expect: fail}
      - {impinger_charges: [50 mL, 100 mL, 100 mL], expect: pass}
      - {impinger_charges: [50 mL, 50 mL, 100 mL, 100 mL], expect: pass}
      - {impinger_charges: [100 mL, 100 mL, 100 mL], impingers_charged: "yes", expect: fail}
      - {impinger_charges: [50 mL, 99 mL, 101 mL], expect: fail}
      - {impinger_charges: [100 mL, 100 mL], expect: fail}

  sampling_rate_ceiling:
    title: The sampling rate was below 28 L/min
    finding: Run {run} was sampled too fast
    per: run
    when: known(meter_volume) and known(duration)
    require: meter_volume / duration < 28 L/min
    severity: flag
    action: Choose a smaller nozzle.
    cite: Method 101 §8.2.1
    examples:
      - {meter_volume: 2799 L, duration: 100 min, expect: pass}
      - {meter_volume: 2800 L, duration: 100 min, expect: fail}

  filter_efficiency:
    title: The filter was at least 99.95 % efficient
    finding: The filter of run {run} was not efficient enough
    per: run
    when: given(filter_efficiency)
    require: filter_efficiency >= 99.95 %
    severity: flag
    cite: §7.1.4 of the 2014 edition
    examples:
      - {filter_efficiency: 99.95 %, expect: pass}
      - {filter_efficiency: 99.94 %, expect: fail}

interpretations:
  impinger-charge-section:
    rules: [qc.impinger_charge]
    text_says: The notice amends §7.1.2, but numbers the amended paragraph, on charging the impingers, 7.2.1.
    taken_as: The paragraph is §7.1.2.
    because: The same notice gives §7.2.1 to the recovery of Container No. 1.

  daily-as-an-age:
    rules: [qc.fresh_solution, qc.fresh_laboratory_solutions]
    when: any(given(solution_age) or given(solution_date) over runs) or given(tin_solution_age) or given(working_standard_age)
    text_says: Solutions are prepared fresh daily.
    taken_as: A solution whose age is given is no more than 24 hours old. So may one be that was made before midnight for a run after it.
    because: An age does not show on which day a solution was made, and no older one can be of the same day.
