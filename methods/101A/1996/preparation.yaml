# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  sample_leaked: {title: A container lost a noticeable amount of liquid in transport, per: run, type: yes_no}
  hold_time: {title: Time from filtration to analysis, per: [run, blank, fraction], fractions: [A1], unit: h, min: 0 h}
  hcl_mercury: {title: Mercury in the concentrated HCl, per: test, unit: ng/mL, min: 0 ng/mL, non_detects: limit}

  filter_digestion_time: {title: Time for which the filter was heated in nitric acid, per: run, unit: h, min: 0 h}
  precipitate_digestion_time: {title: Time for which the brown precipitate stood in HCl, per: run, unit: h, min: 0 h}
  tin_solution_age: {title: Age of the tin(II) solution when it was used, per: test, unit: h, min: 0 h}
  working_standard_age: {title: Age of the working standard when it was used, per: test, unit: h, min: 0 h}
  intermediate_standard_age: {title: Age of the intermediate standard when it was used, per: test, unit: day, min: 0 day}

qc:
  sample_loss:
    title: No sample was lost in transport
    finding: "A container of run {run} lost liquid in transport."
    per: run
    require: not if(given(containers), container_leaked or (given(sample_leaked) and sample_leaked), sample_leaked)
    severity: void
    action: Void the sample, or account for the loss by a method that the Administrator approves.
    cite: §11.1 of the 2014 edition
    examples:
      - {sample_leaked: "no", expect: pass}
      - {sample_leaked: "yes", expect: fail}
      - {containers: [{shipped: 500 mL, received: 499 mL}], expect: pass}
      - {containers: [{shipped: 500 mL, received: 400 mL}], sample_leaked: "no", expect: fail}

  hold_time:
    title: The filtrate was analyzed within 48 hours
    finding: >-
      The filtrate of run {run} waited
      {max(if_none(shortest_wait, 0 h), if(given(hold_time), hold_time, 0 h))} for its analysis, where 48 h is the most
    per: [run, fraction]
    fractions: [A1]
    require: >-
      if_none(shortest_wait <= 48 h, true)
      and (not given(hold_time) and known(longest_wait) and 0 h <= longest_wait <= 48 h or hold_time <= 48 h)
    severity: flag
    cite: §7.3.2
    examples:
      - {hold_time: 48 h, expect: pass}
      - {hold_time: 48.1 h, expect: fail}
      - {date_filtered: "2016-06-22 10:00", date_analyzed: "2016-06-24 10:00", expect: pass}
      - {date_filtered: "2016-06-22 10:00", date_analyzed: "2016-06-24 10:01", hold_time: 20 h, expect: fail}
      - {date_filtered: "2016-06-22", date_analyzed: "2016-06-23", expect: pass}
      - {date_filtered: "2016-06-22", date_analyzed: "2016-06-24", expect: undetermined}
      - {date_filtered: "2016-06-22", date_analyzed: "2016-06-25", expect: fail}
      - {date_collected: "2016-06-22 10:00", date_analyzed: "2016-06-24 10:01", expect: undetermined}

  filtrate_volume:
    title: The filtrate was made up to at least a liter
    finding: The filtrate's volume is less than its flask holds
    per: [run, blank, fraction]
    fractions: [A1]
    when: given(volume) or given(aliquot_mass)
    require: volume >= 1000 mL
    severity: flag
    action: Give the volume of the whole filtrate. If it is more than a liter, measure it to the nearest milliliter.
    cite: §7.3.2, §7.3.3
    examples:
      - {volume: 1000 mL, expect: pass}
      - {volume: 1042 mL, expect: pass}
      - {volume: 999 mL, expect: fail}
      - {mass: 200 ug, expect: not applicable}

  digest_volume:
    title: The HCl digest was made up to 500 mL
    finding: The HCl digest's volume is not that of its flask
    per: [run, blank, fraction]
    fractions: [A2]
    when: given(volume) or given(aliquot_mass)
    require: volume == 500 mL
    severity: flag
    cite: §7.3.2, §7.3.3
    examples:
      - {volume: 500 mL, expect: pass}
      - {volume: 250 mL, expect: fail}
      - {mass: 10 ug, expect: not applicable}

  hcl_purity:
    title: The concentrated HCl held less than 3 ng/mL of mercury
    finding: The concentrated HCl held too much mercury
    per: test
    require: if(detected(hcl_mercury), hcl_mercury < 3 ng/mL, hcl_mercury <= 3 ng/mL)
    severity: flag
    cite: §6.1.7
    examples:
      - {hcl_mercury: 2.99 ng/mL, expect: pass}
      - {hcl_mercury: 3 ng/mL, expect: fail}
      - {hcl_mercury: <3 ng/mL, expect: pass}
      - {hcl_mercury: <3.01 ng/mL, expect: fail}

  filter_digestion:
    title: The filter was digested for 2 hours
    finding: The filter of run {run} was not digested long enough
    per: run
    when: given(filter_digestion_time)
    require: filter_digestion_time >= 2 h
    severity: flag
    cite: §7.3.1
    examples:
      - {filter_digestion_time: 120 min, expect: pass}
      - {filter_digestion_time: 119 min, expect: fail}

  precipitate_digestion:
    title: The precipitate was digested for at least 24 hours
    finding: The precipitate of run {run} was not digested long enough
    per: run
    when: given(precipitate_digestion_time)
    require: precipitate_digestion_time >= 24 h
    severity: flag
    cite: §7.3.2
    examples:
      - {precipitate_digestion_time: 24 h, expect: pass}
      - {precipitate_digestion_time: 23.9 h, expect: fail}

  fresh_laboratory_solutions:
    title: The tin solution and the working standard were made daily, and the intermediate standard weekly
    finding: The tin solution or a standard was too old
    per: test
    when: given(tin_solution_age) or given(working_standard_age) or given(intermediate_standard_age)
    require: >-
      (not given(tin_solution_age) or tin_solution_age <= 24 h)
      and (not given(working_standard_age) or working_standard_age <= 24 h)
      and (not given(intermediate_standard_age) or intermediate_standard_age <= 7 day)
    severity: flag
    cite: §7.2.2, §7.2.8 and §7.2.9 of the 2014 edition
    examples:
      - {tin_solution_age: 24 h, working_standard_age: 24 h, intermediate_standard_age: 7 day, expect: pass}
      - {tin_solution_age: 24.1 h, expect: fail}
      - {working_standard_age: 24.1 h, expect: fail}
      - {intermediate_standard_age: 7.1 day, expect: fail}
