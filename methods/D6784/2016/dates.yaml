# yaml-language-server: $schema=../../../schema/spec.schema.json
# What the dates and clock times on file decide.
inputs:
  recovery_end_time: {title: Clock time at which the recovery was finished, per: run, type: time}
  stock_solution_date: {title: When the mercury stock solutions were made, per: run, type: date}

equations:
  last_analysis:
    title: Day of the run's last analysis
    per: run
    type: date
    when: any(given(date_analyzed) over fractions)
    formula: floor(max(date_analyzed over fractions where given(date_analyzed)), 1 day)
    working: true
    cite: §13.2.14
    examples:
      - {fractions: &two_days {ash: {mass: 1 ug, date_analyzed: "2019-06-24 09:00"}, KCl: {mass: 1 ug, date_analyzed: "2019-06-20"}}, expect: "2019-06-24"}

  days_to_analysis:
    title: Most calendar days from sampling to analysis, of the samples that are dated
    per: run
    unit: day
    when: any(known(days_held) over fractions) or known(last_analysis) and known(day_sampled)
    formula: >-
      max(if(known(days_held), days_held, floor(date_analyzed, 1 day) - day_sampled)
          over fractions where known(days_held) or given(date_analyzed) and known(day_sampled))
    working: true
    cite: §13.2.14
    examples:
      - {run_date: "2019-06-11", fractions: *two_days, expect: 13 day}
      - {fractions: {KCl: {mass: 1 ug, date_collected: "2019-06-11", date_analyzed: "2019-06-20"}}, expect: 9 day}

  days_of_runs:
    title: Days on which the dated runs began
    per: test
    formula: >-
      count(runs where known(day_sampled)
            and not any(known(day_sampled) and day_sampled == outer(day_sampled) over runs where position(this_run) < outer(position(this_run))))
    working: true
    cite: §11.3, §11.4
    examples:
      - {runs: [{run_date: "2019-06-11"}, {run_date: "2019-06-12"}, {run_date: "2019-06-12 13:00"}, {}], expect: 2}

qc:
  test_days_against_dates:
    title: The days of testing are as many as the runs' dates show
    finding: "The runs are dated on {days_of_runs} days, but blanks and spikes were counted for {test_days}"
    per: test
    when: given(test_days) and days_of_runs > 0
    require: test_days >= days_of_runs
    severity: flag
    basis: screen
    because: Each day of testing needs its own field blank and field spike. Only a night's work that passes midnight is one day on two dates.
    examples:
      - {test_days: 1, runs: &two_dates [{run_date: "2019-06-11"}, {run_date: "2019-06-12"}], expect: fail}
      - {test_days: 2, runs: *two_dates, expect: pass}

  stock_solution_date:
    title: By their date, the stock solutions were a week old at most
    finding: "The mercury stock solutions of {stock_solution_date} were old by the last analysis of run {run}, on {last_analysis}."
    per: run
    when: given(stock_solution_date) and known(last_analysis)
    require: last_analysis - floor(stock_solution_date, 1 day) <= 7 day
    severity: note
    cite: §8.9.2
    examples:
      - {stock_solution_date: "2019-06-17", fractions: *two_days, expect: pass}
      - {stock_solution_date: "2019-06-16", fractions: *two_days, expect: fail}
