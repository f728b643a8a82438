# yaml-language-server: $schema=../../../schema/spec.schema.json
# A laboratory's deliverable fills in both dates. A method's holding time reads days_held.
inputs:
  date_collected: {title: When the sample was collected, per: [run, blank, fraction], type: date}
  date_analyzed: {title: When the sample was last analyzed, per: [run, blank, fraction], type: date}

equations:
  days_held:
    title: Calendar days from collection to analysis
    per: [run, blank, fraction]
    when: given(date_collected) and given(date_analyzed)
    unit: day
    formula: floor(date_analyzed, 1 day) - floor(date_collected, 1 day)
    working: true
    cite: Laboratory record
    examples:
      - {mass: 1 ug, date_collected: "2024-02-27 08:00", date_analyzed: "2024-03-01 17:00", expect: 3 day}
      - {mass: 1 ug, date_analyzed: "2024-03-01", expect: not applicable}

qc:
  analyzed_after_collection:
    title: The sample was analyzed after it was collected
    finding: A sample is dated as analyzed on {date_analyzed}, before its collection on {date_collected}.
    per: [run, blank, fraction]
    when: known(days_held)
    require: days_held >= 0 day
    severity: flag
    action: See whether a day and a month were swapped, or the result is of another sample.
    basis: screen
    because: One of the two dates is wrong, or the result is not this sample's.
    examples:
      - {mass: 1 ug, date_collected: "2024-03-01 14:00", date_analyzed: "2024-03-01", expect: pass}
      - {mass: 1 ug, date_collected: "2024-03-01", date_analyzed: "2024-02-29", expect: fail}

  sample_held_long:
    title: The sample was analyzed within about six months
    finding: A sample waited {days_held} for its analysis
    per: [run, blank, fraction]
    when: known(days_held)
    require: days_held <= 180 day
    severity: note
    basis: screen
    because: Laboratories keep acidified samples for metals no longer than about six months.
    examples:
      - {mass: 1 ug, date_collected: "2023-01-01", date_analyzed: "2023-06-30", expect: pass}
      - {mass: 1 ug, date_collected: "2023-01-01", date_analyzed: "2023-07-01", expect: fail}
