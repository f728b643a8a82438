# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
regulation: 61-E
version: "2024"
title: Mercury from sludge incineration and drying plants
effective: 2024-05-01
source: 40 CFR 61, subpart E
provenance: From excerpts of a public copy of the eCFR, of May 2024 or later. The rule may have changed since, and the permit governs.
not_covered:
  - Ore processing and chlor-alkali plants, whose limit is 2.3 kg in 24 hours (40 CFR 61.52(a)) and whose methods are not bundled
  - A plant with several stacks, since the limit is on their total
  - Whether the runs caught the day's greatest emissions (40 CFR 61.53(d)(4))
methods: {allowed: [101A, M29], cite: 40 CFR 61.53(d)(2)}

# Method 101A has these two already, and Method 29 needs them.
inputs:
  operating_time:
    title: Time that the stack operates each day
    per: run
    unit: h/day
    above: 0 h/day
    max: 24 h/day
    usual: from 1 h/day
    steady: 2
    default: 24 h/day
    cite: Method 101 §12.4

equations:
  daily_emission:
    title: Daily emission
    per: [run, analyte]
    unit: g/day
    english: lb/day
    min: 0 g/day
    formula: emission_rate * operating_time
    measured: true
    summary: true
    cite: Method 101 §12.4, Eq. 101-2
    examples:
      - {emission_rate: 10 g/h, expect: 240 g/day}
      - {emission_rate: 10 g/h, operating_time: 16 h/day, expect: 160 g/day}

  last_day_of_run:
    title: Day of the run or, without one, the last day on which a sample of it was collected
    per: run
    type: date
    when: given(run_date) or any(given(date_collected) over fractions)
    formula: floor(if(given(run_date), run_date, max(date_collected over fractions where given(date_collected))), 1 day)
    working: true
    cite: 40 CFR 61.53(d)(5)
    examples:
      - {mass: 1 ug, date_collected: "2024-03-02 10:00", expect: "2024-03-02"}
      - {mass: 1 ug, run_date: "2024-03-01", date_collected: "2024-03-02", expect: "2024-03-01"}

limits:
  sludge_mercury:
    title: Mercury in 24 hours
    analytes: Hg
    result: daily_emission
    max: 3.2 kg/day
    cite: 40 CFR 61.52(b)
    examples:
      - {daily_emission: 3.2 kg/day, expect: pass}
      - {daily_emission: 3.201 kg/day, expect: fail}

qc:
  analyzed_in_time:
    title: The sample was analyzed within 30 days after the test
    finding: Fraction {fraction} of run {run} was analyzed on {date_analyzed}, over 30 days after the test.
    per: [run, fraction]
    when: given(date_analyzed) and applies(mass[Hg]) and any(known(last_day_of_run) over all_runs)
    require: floor(date_analyzed, 1 day) - max(last_day_of_run over all_runs where known(last_day_of_run)) <= 30 day
    severity: flag
    cite: 40 CFR 61.53(d)(5)
    examples:
      - {mass: 1 ug, date_collected: "2024-03-01", date_analyzed: "2024-03-31 17:00", expect: pass}
      - {mass: 1 ug, date_collected: "2024-03-01", date_analyzed: "2024-04-01", expect: fail}
      - {mass: 1 ug, run_date: "2024-03-01", date_analyzed: "2024-03-31", expect: pass}
      - {mass: 1 ug, run_date: "2024-03-01", date_analyzed: "2024-04-01", expect: fail}
      - fraction: A1
        runs:
          - fractions: {A1: {mass: 1 ug, date_collected: "2024-03-01", date_analyzed: "2024-04-01"}}
          - fractions: {A1: {mass: 1 ug, date_collected: "2024-03-02"}}
        expect: pass
