# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  titrant_age: {title: Time from the titrant's standardization to its last use in this test, per: test, unit: day, min: 0 day}
  date_analyzed: {title: When the flask was titrated, per: [run, blank], type: date}
  iodine_date: {title: When the iodine was last standardized before the sample's titration, per: run, type: date}
  titrant_date: {title: When the titrant was last standardized before the sample's titration, per: run, type: date}
  time_in_the_dark: {title: Time for which the flask stood with the iodine before it was titrated, per: [run, blank], unit: min, min: 0 min}

  laboratory_checklist:
    title: The solutions were standardized and the flasks titrated as the method says
    note: Yes answers each item below. Then answer no to any item that was not so.
    per: test
    type: yes_no
  iodine_standardized_daily:
    title: The iodine was standardized on each day of use
    per: test
    type: yes_no
    default: laboratory_checklist
    cite: §7.2.4, §10.2.1
    examples: &answered_in_the_laboratory
      - {laboratory_checklist: "yes", expect: "yes"}
      - {expect: missing}
  titrant_standardized_for_series:
    title: The titrant was standardized after any earlier test series
    per: test
    type: yes_no
    default: laboratory_checklist
    cite: §10.2.2, §10.2.3
    examples: *answered_in_the_laboratory
  stood_in_the_dark:
    title: Samples and blanks stood about 30 minutes in the dark with the iodine, and were then titrated
    per: test
    type: yes_no
    default: laboratory_checklist
    cite: §11.3, §11.4
    examples: *answered_in_the_laboratory
  blanks_run_daily:
    title: Blanks were run on each day of analysis
    per: test
    type: yes_no
    default: laboratory_checklist
    cite: §11.6
    examples: *answered_in_the_laboratory

equations:
  day_titrated:
    title: Day of the titration, without a time of day
    per: [run, blank]
    type: date
    when: given(date_analyzed)
    formula: floor(date_analyzed, 1 day)
    working: true
    cite: §11.5, §11.6
    examples:
      - {date_analyzed: "2016-10-04 15:00", expect: "2016-10-04"}

qc:
  iodine_standardized:
    title: The iodine's standardization was current
    finding: The iodine was not standardized on each day of use.
    per: test
    require: >-
      all(floor(iodine_date, 1 day) == day_titrated over runs where given(iodine_date) and known(day_titrated))
      and (all(given(iodine_date) and known(day_titrated) over runs) and not known(iodine_standardized_daily) or iodine_standardized_daily)
    severity: flag
    cite: §7.2.4, §10.2.1
    examples:
      - {iodine_standardized_daily: "yes", expect: pass}
      - {iodine_standardized_daily: "no", expect: fail}
      - {iodine_date: "2016-10-04 08:00", date_analyzed: "2016-10-04 15:00", expect: pass}
      - {iodine_date: "2016-10-03", date_analyzed: "2016-10-04", iodine_standardized_daily: "yes", expect: fail}

  titrant_standardized:
    title: The titrant's standardization was current
    finding: The titrant was not standardized for this test series, or not within the 7 days before its use.
    per: test
    require: >-
      all(0 day <= day_titrated - floor(titrant_date, 1 day) <= 7 day over runs where given(titrant_date) and known(day_titrated))
      and (all(given(titrant_date) and known(day_titrated) over runs) and not given(titrant_age) or titrant_age <= 7 day)
      and titrant_standardized_for_series
    severity: flag
    cite: §10.2.2, §10.2.3
    examples:
      - {titrant_age: 7 day, titrant_standardized_for_series: "yes", expect: pass}
      - {titrant_age: 7.01 day, titrant_standardized_for_series: "yes", expect: fail}
      - {titrant_age: 1 day, titrant_standardized_for_series: "no", expect: fail}
      - {titrant_date: "2016-09-27", date_analyzed: "2016-10-04 15:00", titrant_standardized_for_series: "yes", expect: pass}
      - {titrant_date: "2016-09-26", date_analyzed: "2016-10-04", titrant_age: 1 day, titrant_standardized_for_series: "yes", expect: fail}

  standing_time:
    title: The flasks were titrated on schedule
    finding: A flask did not stand its time in the dark, or was kept too long before titration
    note: Iodine evaporates from an acidified solution, so a flask may not be stored once the iodine is in it.
    per: test
    require: >-
      all(20 min <= time_in_the_dark <= 40 min over runs where given(time_in_the_dark))
      and all(20 min <= time_in_the_dark <= 40 min over reagent_blanks where given(time_in_the_dark))
      and (all(given(time_in_the_dark) over runs) and not known(stood_in_the_dark) or stood_in_the_dark)
    severity: flag
    cite: §11.3, §11.4
    examples:
      - {stood_in_the_dark: "yes", expect: pass}
      - {stood_in_the_dark: "no", expect: fail}
      - {runs: [{time_in_the_dark: 20 min}, {time_in_the_dark: 40 min}], blanks: [{time_in_the_dark: 20 min}, {time_in_the_dark: 40 min}], expect: pass}
      - {stood_in_the_dark: "yes", runs: [{time_in_the_dark: 19.9 min}], expect: fail}
      - {stood_in_the_dark: "yes", runs: [{time_in_the_dark: 40.1 min}], expect: fail}
      - {stood_in_the_dark: "yes", blanks: [{time_in_the_dark: 19.9 min}], expect: fail}
      - {stood_in_the_dark: "yes", blanks: [{time_in_the_dark: 40.1 min}], expect: fail}

  daily_blanks:
    title: Each day had its blanks
    finding: A day's titrations have no blank of that day.
    per: test
    note: A blank without a date is taken to be of any day.
    require: >-
      all(any(not known(day_titrated) or day_titrated == outer(day_titrated) over reagent_blanks)
          over runs where known(day_titrated) and count(reagent_blanks) > 0)
      and (all(known(day_titrated) over runs) and count(reagent_blanks) > 0 and all(known(day_titrated) over reagent_blanks)
           and not known(blanks_run_daily)
           or blanks_run_daily)
    severity: flag
    cite: §11.6
    examples:
      - {blanks_run_daily: "yes", expect: pass}
      - {blanks_run_daily: "no", expect: fail}
      - {runs: [{date_analyzed: "2016-10-04 15:00"}], blanks: &tuesday [{date_analyzed: "2016-10-04"}], expect: pass}
      - {runs: [{date_analyzed: "2016-10-04"}, {date_analyzed: "2016-10-05"}], blanks: *tuesday, blanks_run_daily: "yes", expect: fail}

  titrated_after_sampling:
    title: The sample was titrated after it was taken
    finding: Sample {run} is dated as titrated on {day_titrated}, before it was taken on {day_sampled}.
    per: run
    require: day_titrated >= day_sampled
    severity: flag
    basis: screen
    because: One of the two dates is wrong, or the titration is not this sample's.
    examples:
      - {run_date: "2016-10-04 15:00", date_analyzed: "2016-10-04", expect: pass}
      - {run_date: "2016-10-04", date_analyzed: "2016-10-03", expect: fail}

interpretations:
  about-thirty-minutes:
    rules: [qc.standing_time]
    when: any(given(time_in_the_dark) over runs)
    text_says: A flask stands about 30 minutes in the dark.
    taken_as: From 20 to 40 minutes.
    because: No tolerance is given. Too short a time leaves sulfide unreacted, and too long a time loses iodine.
