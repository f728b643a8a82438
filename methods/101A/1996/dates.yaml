# yaml-language-server: $schema=../../../schema/spec.schema.json
# What the dates on file decide. A date without a time of day may be any time of that day.
inputs:
  date_filtered: {title: When the sample was filtered, per: [run, blank, fraction], fractions: [A1], type: date}
  tin_solution_date: {title: When the tin(II) solution was made, per: [run, fraction], type: date}
  working_standard_date: {title: When the working standard was made, per: [run, fraction], type: date}
  intermediate_standard_date: {title: When the intermediate standard was made, per: [run, fraction], type: date}

equations:
  shortest_wait:
    title: Least time from filtration to analysis that the dates allow
    per: [run, blank, fraction]
    fractions: [A1]
    unit: h
    when: given(date_filtered) and given(date_analyzed)
    formula: date_analyzed - if(date_filtered == floor(date_filtered, 1 day), date_filtered + 23:59, date_filtered)
    working: true
    cite: §7.3.2
    examples:
      - {date_filtered: "2016-06-22 10:00", date_analyzed: "2016-06-23 15:00", expect: 29 h}
      - {date_filtered: "2016-06-22", date_analyzed: "2016-06-23 14:59", expect: 15 h}

  longest_wait:
    title: Most time from filtration to analysis that the dates allow
    note: A sample cannot have been filtered before it was collected.
    per: [run, blank, fraction]
    fractions: [A1]
    unit: h
    when: (given(date_filtered) or given(date_collected)) and given(date_analyzed)
    formula: >-
      if(date_analyzed == floor(date_analyzed, 1 day), date_analyzed + 23:59, date_analyzed)
      - if(given(date_filtered), date_filtered, date_collected)
    working: true
    cite: §7.3.2
    examples:
      - {date_filtered: "2016-06-22 10:59", date_analyzed: "2016-06-23", expect: 37 h}
      - {date_collected: "2016-06-22", date_analyzed: "2016-06-23 15:00", expect: 39 h}

qc:
  solutions_of_the_day:
    title: By their dates, the tin solution and the working standard were of the day of analysis, and the intermediate standard of that week
    finding: "The tin solution or a standard was not fresh on {date_analyzed}, when {fraction} of run {run} was analyzed."
    per: [run, fraction]
    when: given(date_analyzed) and (given(tin_solution_date) or given(working_standard_date) or given(intermediate_standard_date))
    require: >-
      (not given(tin_solution_date) or floor(tin_solution_date, 1 day) == floor(date_analyzed, 1 day))
      and (not given(working_standard_date) or floor(working_standard_date, 1 day) == floor(date_analyzed, 1 day))
      and (not given(intermediate_standard_date) or 0 day <= floor(date_analyzed, 1 day) - floor(intermediate_standard_date, 1 day) <= 7 day)
    severity: flag
    cite: §7.2.2, §7.2.8 and §7.2.9 of the 2014 edition
    examples:
      - date_analyzed: "2016-06-23 15:00"
        tin_solution_date: "2016-06-23 08:00"
        working_standard_date: "2016-06-23"
        intermediate_standard_date: "2016-06-16"
        expect: pass
      - {date_analyzed: "2016-06-23", tin_solution_date: "2016-06-22", expect: fail}
      - {date_analyzed: "2016-06-23", working_standard_date: "2016-06-22", expect: fail}
      - {date_analyzed: "2016-06-23", intermediate_standard_date: "2016-06-15", expect: fail}

  filtered_before_analysis:
    title: The sample was filtered before it was analyzed
    finding: A filtrate is dated as analyzed on {date_analyzed}, before it was filtered on {date_filtered}.
    per: [run, blank, fraction]
    fractions: [A1]
    when: given(date_filtered)
    require: longest_wait >= 0 h
    severity: flag
    basis: screen
    because: One of the two dates is wrong, so they cannot show that the holding time was kept.
    examples:
      - {date_filtered: "2016-06-23 10:00", date_analyzed: "2016-06-23", expect: pass}
      - {date_filtered: "2016-06-24", date_analyzed: "2016-06-23", expect: fail}
