# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  hold_time:
    title: Time from filtration to analysis
    per: [run, blank, fraction]
    fractions: [3B]
    unit: h
    min: 0 h
    note: The dates stand for it, unless they are two days apart and lack a time of day.
    default: if(known(hold_time_by_dates) and (hold_time_timed or hold_time_by_dates != 48 h), hold_time_by_dates, missing(hold_time))
    cite: §5.3.5
    examples:
      - {mass: 1 ug, date_filtered: "2024-03-01 09:00", date_analyzed: "2024-03-02 10:00", expect: 25 h}
      - {mass: 1 ug, date_filtered: "2024-03-01", date_analyzed: "2024-03-03", expect: missing}
      - {mass: 1 ug, expect: missing}
  date_filtered: {title: When the permanganate sample was filtered, per: [run, blank, fraction], fractions: [3B], type: date}
  precipitate_digestion_time: {title: Time that the manganese dioxide from Fraction 3B stood in hydrochloric acid, per: test, unit: h, min: 0 h}

equations:
  hold_time_timed:
    title: The filtration and the analysis both have a time of day
    per: [run, blank, fraction]
    fractions: [3B]
    when: given(date_filtered) and given(date_analyzed)
    type: yes_no
    formula: date_filtered != floor(date_filtered, 1 day) and date_analyzed != floor(date_analyzed, 1 day)
    working: true
    cite: §5.3.5
    examples:
      - {mass: 1 ug, date_filtered: "2024-03-01 09:00", date_analyzed: "2024-03-03 10:00", expect: "yes"}
      - {mass: 1 ug, date_filtered: "2024-03-01 09:00", date_analyzed: "2024-03-03", expect: "no"}

  hold_time_by_dates:
    title: Time from filtration to analysis, by their dates
    note: Where either has no time of day, whole days are counted.
    per: [run, blank, fraction]
    fractions: [3B]
    when: given(date_filtered) and given(date_analyzed)
    unit: h
    formula: if(hold_time_timed, date_analyzed - date_filtered, floor(date_analyzed, 1 day) - floor(date_filtered, 1 day))
    working: true
    cite: §5.3.5
    examples:
      - {mass: 1 ug, date_filtered: "2024-03-01 09:00", date_analyzed: "2024-03-03 10:00", expect: 49 h}
      - {mass: 1 ug, date_filtered: "2024-03-01", date_analyzed: "2024-03-03 10:00", expect: 48 h}
      - {mass: 1 ug, date_filtered: "2024-03-01 09:00", date_analyzed: "2024-03-01", expect: 0 h}

constants:
  nominal_volume:
    # Fraction 3B is filtered and made up to volume.
    values: {2A: 300 mL, 2B: 300 mL, 3A: 100 mL, 3B: 500 mL, 3C: 500 mL}

qc:
  volume_as_made:
    examples:
      - {fraction: 2A, mass: 1 ug, sample_volume: 225 mL, expect: pass}
      - {fraction: 2A, mass: 1 ug, sample_volume: 224.9 mL, expect: fail}
      - {fraction: 2B, mass: 1 ug, volume: 225 mL, expect: pass}
      - {fraction: 2B, mass: 1 ug, volume: 224.9 mL, expect: fail}
      - {fraction: 2B, mass: 1 ug, volume: 1500 mL, expect: pass}
      - {fraction: 3A, mass: 1 ug, volume: 75 mL, expect: pass}
      - {fraction: 3A, mass: 1 ug, volume: 74.9 mL, expect: fail}
      - {fraction: 3B, mass: 1 ug, volume: 375 mL, expect: pass}
      - {fraction: 3B, mass: 1 ug, volume: 374.9 mL, expect: fail}
      - {fraction: 3C, mass: 1 ug, volume: 1000 mL, expect: pass}
      - {fraction: 3C, mass: 1 ug, volume: 1000.1 mL, expect: fail}
      - {fraction: 2B, sample_kind: reagent, mass: 1 ug, volume: 601 mL, expect: fail}
      - {fraction: 3B, sample_kind: reagent, mass: 1 ug, volume: 133 mL, expect: not applicable}

  digest_volume:
    require: volume >= if(fraction == "1A", 30 mL, 25 mL)
    finding: Fraction {fraction} was reduced to {volume}, so far that its residue may not have dissolved
    examples:
      - {fraction: 1A, mass: 1 ug, volume: 30 mL, expect: pass}
      - {fraction: 1A, mass: 1 ug, volume: 29.9 mL, expect: fail}
      - {fraction: 2A, mass: 1 ug, volume: 25 mL, expect: pass}
      - {fraction: 2A, mass: 1 ug, volume: 24.9 mL, expect: fail}

  hcl_rinse:
    title: Deposits in the permanganate impingers were washed out with hydrochloric acid
    finding: The deposits in the permanganate impingers of run {run} were not washed out with the method's volume of hydrochloric acid
    per: run
    when: any(analyte == Hg over analytes)
    require: >-
      if(given(hcl_rinse_volume) and hcl_rinse_volume > 0 mL, within(hcl_rinse_volume, 25 mL, 5 %),
         (not given(hcl_rinse_volume) and hcl_rinsed) or not deposits_remained)
    severity: flag
    cite: §5.2.9.3
    examples:
      - {total_mass: {Hg: 1 ug}, deposits_remained: "yes", hcl_rinsed: "yes", expect: pass}
      - {total_mass: {Hg: 1 ug}, deposits_remained: "yes", hcl_rinsed: "no", expect: fail}
      - {total_mass: {Hg: 1 ug}, deposits_remained: "no", hcl_rinsed: "no", expect: pass}
      - {total_mass: {Pb: 1 ug}, expect: not applicable}
      - {total_mass: {Hg: 1 ug}, hcl_rinse_volume: 26.25 mL, expect: pass}
      - {total_mass: {Hg: 1 ug}, hcl_rinse_volume: 26.3 mL, hcl_rinsed: "yes", expect: fail}
      - {total_mass: {Hg: 1 ug}, hcl_rinse_volume: 0 mL, deposits_remained: "no", expect: pass}

  blank_filters:
    title: Three blank filters were kept
    finding: Too few unused filters were kept
    per: test
    require: blank_filters >= 3
    severity: flag
    cite: §5.2.17
    examples:
      - {blank_filters: 3, expect: pass}
      - {blank_filters: 2, expect: fail}

  hold_time:
    title: Fraction 3B was analyzed soon enough after its filtration
    finding: Fraction 3B waited too long after its filtration
    per: [run, blank, fraction]
    fractions: [3B]
    require: hold_time <= 48 h and if_none(hold_time_by_dates <= 48 h, true)
    severity: flag
    cite: §5.3.5, §7.1.4
    examples:
      - {mass: 1 ug, hold_time: 48 h, expect: pass}
      - {mass: 1 ug, hold_time: 48.1 h, expect: fail}
      - {sample_kind: reagent, mass: 1 ug, hold_time: 48.1 h, expect: fail}
      - {mass: 1 ug, date_filtered: "2024-03-01 09:00", date_analyzed: "2024-03-03 09:00", expect: pass}
      - {mass: 1 ug, hold_time: 24 h, date_filtered: "2024-03-01 09:00", date_analyzed: "2024-03-03 09:01", expect: fail}

  filtered_before_analysis:
    title: Fraction 3B was filtered before it was analyzed
    finding: Fraction 3B is dated as analyzed before it was filtered.
    per: [run, blank, fraction]
    fractions: [3B]
    require: hold_time_by_dates >= 0 h
    severity: flag
    basis: screen
    because: It is the filtrate that is analyzed.
    examples:
      - {mass: 1 ug, date_filtered: "2024-03-01 09:00", date_analyzed: "2024-03-01", expect: pass}
      - {mass: 1 ug, date_filtered: "2024-03-01 09:00", date_analyzed: "2024-03-01 08:59", expect: fail}

  precipitate_digestion_time:
    title: The manganese dioxide was digested long enough
    finding: The manganese dioxide from Fraction 3B was not digested long enough
    per: test
    when: given(precipitate_digestion_time)
    require: precipitate_digestion_time >= 24 h
    severity: flag
    cite: §5.3.5
    examples:
      - {precipitate_digestion_time: 24 h, expect: pass}
      - {precipitate_digestion_time: 23.9 h, expect: fail}

  blank_aliquot:
    title: A mercury reagent blank was read on the largest aliquot
    finding: The reagent blank of Fraction {fraction} was read on too small an aliquot
    per: [blank, fraction]
    fractions: mercury_fractions
    when: in_reagent_blank and given(aliquot_volume)
    require: aliquot_volume >= 10 mL
    severity: flag
    cite: §7.1
    examples:
      - {sample_kind: reagent, aliquot_mass: 9 ng, aliquot_volume: 10 mL, expect: pass}
      - {sample_kind: reagent, aliquot_mass: 9 ng, aliquot_volume: 9.9 mL, expect: fail}

  non_detect_aliquot:
    title: Mercury that was not detected was sought in the largest aliquot
    finding: Mercury was not detected in Fraction {fraction} of run {run}, where a larger aliquot would have lowered the limit
    per: [run, fraction]
    fractions: mercury_fractions
    when: given(aliquot_mass) and not detected(aliquot_mass) and given(aliquot_volume)
    require: aliquot_volume / dilution >= 10 mL
    severity: note
    cite: §5.4.3, Note 1
    examples:
      - {aliquot_mass: <9 ng, aliquot_volume: 10 mL, expect: pass}
      - {aliquot_mass: <9 ng, aliquot_volume: 9.9 mL, expect: fail}
      - {aliquot_mass: <9 ng, aliquot_volume: 10 mL, dilution: 10, expect: fail}
