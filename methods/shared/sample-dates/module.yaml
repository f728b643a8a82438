# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
module: sample-dates
title: The laboratory's dates, held against the day of the run
uses: [laboratory, run-times]

qc:
  sample_of_the_run:
    title: The laboratory's dates fit the day of the run
    finding: "The laboratory's dates of a sample do not fit run {run}, which was made on {day_sampled}."
    per: run
    when: known(day_sampled) and any(given(date_collected) or given(date_analyzed) over fractions)
    require: >-
      all(date_analyzed >= day_sampled over fractions where given(date_analyzed))
      and all(0 day <= floor(date_collected, 1 day) - day_sampled <= 7 day over fractions where given(date_collected))
    severity: flag
    action: See whether a date was mistyped, or the result is of another run or test.
    basis: screen
    because: A sample is not collected or analyzed before its run. Some are dated at the end of the field work, but not a week later.
    examples:
      - {mass: 1 ug, run_date: "2024-03-01 09:00", date_collected: "2024-03-08 17:00", expect: pass}
      - {mass: 1 ug, run_date: "2024-03-01", date_collected: "2024-03-09", expect: fail}
      - {mass: 1 ug, run_date: "2024-03-01 09:00", date_collected: "2024-03-01", date_analyzed: "2024-03-01", expect: pass}
      - {mass: 1 ug, run_date: "2024-03-01", date_collected: "2024-02-29", expect: fail}
      - {mass: 1 ug, run_date: "2024-03-01", date_analyzed: "2024-02-29", expect: fail}
