# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  checklist:
    title: Yes to every item of the checklist that is not answered by itself
    note: >-
      The items are pitot_calibrated, permanganate_made_daily, permanganate_stayed_purple, purple_at_laboratory,
      blank_for_each_batch and every_sample_read_twice.
    per: test
    type: yes_no
  pitot_calibrated:
    title: The pitot tube was calibrated, not assigned 0.84
    per: run
    type: yes_no
    default: checklist
    cite: §12.1.2
    examples: &from_checklist
      - {checklist: "yes", expect: "yes"}
      - {expect: missing}
  permanganate_made_daily:
    title: The acidic permanganate was made on the day of the run
    per: run
    type: yes_no
    default: checklist
    cite: §8.5.3
    examples: *from_checklist
  permanganate_stayed_purple:
    title: Purple was left in at least one of the first two permanganate impingers
    per: run
    type: yes_no
    default: checklist
    cite: §13.1.13
    examples: *from_checklist
  purple_at_laboratory:
    title: The sample reached the laboratory still purple
    per: [run, fraction]
    fractions: [KCl, KMnO4]
    type: yes_no
    default: checklist
    cite: §13.3.3, §13.3.5
    examples: *from_checklist
  blank_for_each_batch:
    title: A blank was analyzed for each batch of reagent and each stock of filters
    per: test
    type: yes_no
    default: checklist
    cite: §9.2.1.2, §13.2.12
    examples: *from_checklist

  recovery_time: {title: Time from the end of sampling to the end of recovery, per: run, unit: h, min: 0 h}
  hold_time: {title: Longest time from sampling to analysis, per: run, unit: day, min: 0 day}
  digest_wait: {title: Longest time from clearing a digest to reading it, per: run, unit: min, min: 0 min}

  every_sample_read_twice:
    title: Every sample was read at least twice, whether or not its readings are entered
    per: test
    type: yes_no
    default: checklist
    cite: §13.4.2.2
    examples: *from_checklist
  permanganate_date: {title: When the acidic permanganate was made, per: run, type: date}
  permanganate_age: {title: Age of the acidic permanganate when it was used, per: run, unit: h, min: 0 h}
  acid_rinses: {title: Rinses of the impingers with acid before the final one, per: [run, fraction], fractions: [H2O2, KMnO4], min: 0}
  nitric_acid_strength: {title: Nitric acid in the recovered sample, per: [run, fraction], fractions: [KCl], unit: "%", min: 0 %, max: 100 %}

qc:
  fresh_permanganate:
    title: The acidic permanganate was made that day
    finding: The acidic permanganate of run {run} was not made that day
    note: A solution whose age is given, or that was made before midnight for a run after it, may be 24 hours old at most.
    per: run
    require: >-
      (not given(permanganate_age) or permanganate_age <= 24 h)
      and (not (given(permanganate_date) and known(day_sampled)) or floor(permanganate_date, 1 day) == day_sampled
           or known(sampling_start) and 0 h <= sampling_start - permanganate_date <= 24 h)
      and ((given(permanganate_age) or given(permanganate_date) and known(day_sampled)) and not given(permanganate_made_daily) or permanganate_made_daily)
    severity: flag
    cite: §8.5.3
    examples:
      - {permanganate_made_daily: "yes", expect: pass}
      - {permanganate_made_daily: "no", expect: fail}
      - {permanganate_age: 24 h, expect: pass}
      - {permanganate_age: 24.1 h, permanganate_made_daily: "yes", expect: fail}
      - {run_date: "2016-06-21", permanganate_date: "2016-06-21 07:00", expect: pass}
      - {run_date: "2016-06-21", permanganate_date: "2016-06-20", permanganate_made_daily: "yes", expect: fail}
      - {run_date: "2016-06-21", start_time: "01:00", permanganate_date: "2016-06-20 01:00", expect: pass}
      - {run_date: "2016-06-21", start_time: "01:01", permanganate_date: "2016-06-20 01:00", expect: fail}

  permanganate_color:
    title: The permanganate was not bleached during the run
    finding: "The first two permanganate impingers of run {run} were bleached."
    per: run
    require: permanganate_stayed_purple
    severity: void
    action: Repeat the run, preferably with twice the peroxide solution or a second peroxide impinger.
    cite: §13.1.13
    examples:
      - {checklist: "yes", expect: pass}
      - {checklist: "yes", permanganate_stayed_purple: "no", expect: fail}
      - {expect: undetermined}

  sample_color:
    title: The sample was still purple at the laboratory
    finding: "The {fraction} sample of run {run} was no longer purple at the laboratory."
    per: [run, fraction]
    fractions: [KCl, KMnO4]
    require: purple_at_laboratory
    severity: flag
    action: Report that the sample may have degraded.
    cite: §13.3.3, §13.3.5
    examples:
      - {purple_at_laboratory: "yes", expect: pass}
      - {fraction: KMnO4, purple_at_laboratory: "no", expect: fail}

  recovery_time:
    title: The train was recovered within 4 hours
    finding: The train of run {run} was recovered late
    per: run
    require: >-
      if(given(recovery_end_time) and given(end_time),
         recovery_end_time - end_time <= 4 h and (not given(recovery_time) or recovery_time <= 4 h),
         recovery_time <= 4 h)
    severity: note
    cite: §13.2.5
    examples:
      - {recovery_time: 240 min, expect: pass}
      - {recovery_time: 241 min, expect: fail}
      - {end_time: "22:00", recovery_end_time: "02:00", recovery_time: 240 min, expect: pass}
      - {end_time: "22:00", recovery_end_time: "02:01", recovery_time: 1 h, expect: fail}
      - {end_time: "22:00", recovery_end_time: "23:00", recovery_time: 241 min, expect: fail}

  hold_time:
    title: The samples were analyzed within 45 days
    finding: >-
      The samples of run {run} were analyzed after
      {max(if_none(days_to_analysis, 0 day), if(given(hold_time), hold_time, 0 day))}, where 45 days are advised
    per: run
    require: >-
      if_none(days_to_analysis <= 45 day, true)
      and (not given(hold_time) and known(days_to_analysis) and all(given(date_analyzed) over fractions) or hold_time <= 45 day)
    severity: note
    action: State the interval in the report.
    cite: §13.2.14
    examples:
      - {hold_time: 45 day, expect: pass}
      - {hold_time: 45.1 day, expect: fail}
      - {hold_time: 12 day, run_date: "2019-06-01", fractions: {KCl: {mass: 1 ug, date_analyzed: "2019-07-16"}}, expect: pass}
      - {hold_time: 12 day, run_date: "2019-06-01", fractions: {KCl: {mass: 1 ug, date_analyzed: "2019-07-17"}}, expect: fail}
      - {run_date: "2019-06-01", fractions: {KCl: {mass: 1 ug, date_analyzed: "2019-06-16"}}, expect: undetermined}

  digest_wait:
    title: The digests were read within an hour
    finding: The digests of run {run} waited too long
    per: run
    require: digest_wait <= 1 h
    severity: flag
    action: Treat the results as possibly low, since a waiting digest loses mercury.
    cite: §13.3.9, Note 27
    examples:
      - {digest_wait: 60 min, expect: pass}
      - {digest_wait: 60.1 min, expect: fail}

  acid_rinses:
    title: The peroxide impinger had two rinses with acid, and the permanganate impingers three
    finding: "The {fraction} impingers of run {run} had too few rinses: {acid_rinses}"
    per: [run, fraction]
    fractions: [H2O2, KMnO4]
    when: given(acid_rinses)
    require: acid_rinses >= if(fraction == H2O2, 2, 3)
    severity: flag
    cite: §13.2.9.3, §13.2.10.3
    examples:
      - {fraction: H2O2, acid_rinses: 2, expect: pass}
      - {fraction: H2O2, acid_rinses: 1, expect: fail}
      - {fraction: KMnO4, acid_rinses: 3, expect: pass}
      - {fraction: KMnO4, acid_rinses: 2, expect: fail}

  nitric_acid_strength:
    title: The KCl sample held at least 1 % of nitric acid
    finding: The KCl sample of run {run} had too little acid to keep its mercury
    per: [run, fraction]
    fractions: [KCl]
    when: given(nitric_acid_strength)
    require: nitric_acid_strength >= 1 %
    severity: note
    cite: §13.2.8.5, Note 20
    examples:
      - {nitric_acid_strength: 1 %, expect: pass}
      - {nitric_acid_strength: 0.99 %, expect: fail}

interpretations:
  both-impingers-bleached:
    rules: [qc.permanganate_color]
    text_says: Loss of color in the first two permanganate impingers voids the sample. One bleached impinger is not addressed.
    taken_as: The run is void only where both are bleached.
    because: Section 13.1.13 names the two together.

  hour-from-clearing:
    rules: [qc.digest_wait]
    when: any(given(digest_wait) over runs)
    text_says: Section 13.3.9 allows one hour from digestion to analysis, yet §13.3.3 to §13.3.5 cool the tubes for two hours or overnight.
    taken_as: The hour starts when the digest is cleared with hydroxylamine.
    because: Clearing is the last step of the preparation. From the end of heating, no sample could meet the hour.
