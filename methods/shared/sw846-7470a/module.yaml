# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
module: sw846-7470a
title: Mercury by cold vapor, SW-846 Method 7470A (September 1994)
uses: [sw846, run-times]

# The text sets no tolerance: §8.1 leaves that to Method 7000. A method that uses this module has the analyte Hg.
equations:
  mercury_days_held:
    title: Calendar days from the sample's collection, or else from its run, to its analysis
    per: [run, fraction, analyte]
    when: analyte == Hg and given(date_analyzed) and (given(date_collected) or known(day_sampled))
    unit: day
    formula: if_none(days_held, floor(date_analyzed, 1 day) - day_sampled)
    working: true
    cite: Method 7470A §6.3
    examples:
      - {analyte: Hg, mass: 1 ug, run_date: "2024-03-01", date_analyzed: "2024-03-11 09:00", expect: 10 day}
      - {analyte: Hg, mass: 1 ug, run_date: "2024-03-01", date_collected: "2024-03-02", date_analyzed: "2024-03-11", expect: 9 day}

qc:
  mercury_holding_time:
    title: The mercury samples were analyzed within 28 days
    finding: A mercury sample of run {run} waited {max(mercury_days_held over fractions)} for its analysis, longer than the 28 days suggested
    per: [run, analyte]
    when: analyte == Hg and any(known(mercury_days_held) over fractions)
    require: max(mercury_days_held over fractions) <= 28 day
    severity: note
    cite: Method 7470A §6.3
    examples:
      - {analyte: Hg, mass: 1 ug, date_collected: "2024-03-01 08:00", date_analyzed: "2024-03-29 17:00", expect: pass}
      - {analyte: Hg, mass: 1 ug, date_collected: "2024-03-01", date_analyzed: "2024-03-30", expect: fail}
      - {analyte: Pb, mass: 1 ug, date_collected: "2024-03-01", date_analyzed: "2024-03-30", expect: not applicable}

  cold_vapor_curve:
    title: The cold-vapor curve has a blank and five standards
    finding: The cold-vapor curve that starts in this row lacks its blank or has too few standards
    per: calibration
    when: >-
      of_test and known(standards_in_curve)
      and if(given(technique), technique == CVAA, given(analyte) and analyte == Hg)
    require: curve_has_blank and standards_in_curve >= 5
    severity: flag
    cite: Method 7470A §7.2
    examples:
      - technique: CVAA
        standard: 0 ng
        response: 0
        calibration:
          - &a {technique: CVAA, standard: 50 ng, response: 5}
          - &b {technique: CVAA, standard: 100 ng, response: 10}
          - &c {technique: CVAA, standard: 200 ng, response: 20}
          - &d {technique: CVAA, standard: 500 ng, response: 50}
          - &e {technique: CVAA, standard: 1000 ng, response: 100}
        expect: pass
      - {technique: CVAA, standard: 0 ng, response: 0, calibration: [*a, *b, *c, *d, *d], expect: fail}
      - {technique: CVAA, standard: 20 ng, response: 2, calibration: [*a, *b, *c, *d, *e], expect: fail}

  cold_vapor_curve_on_file:
    title: The cold-vapor curve is on file
    finding: No calibration curve of mercury is on file.
    per: analyte
    when: analyte == Hg and given(analytical_method) and analytical_method == "7470A" and not calibration_attested
    require: any(is_point and (not given(analyte) or analyte == this_analyte) over calibration)
    severity: incomplete
    cite: Method 7470A §7.4
    examples:
      - {analyte: Hg, analytical_method: 7470A, calibration: [*a], expect: pass}
      - {analyte: Hg, analytical_method: 7470A, expect: fail}
      - {analyte: Hg, expect: not applicable}

  cold_vapor_check_standard_on_file:
    title: A check standard of mercury is on file
    finding: No check standard of mercury is on file.
    note: §7.4 advises duplicates and spikes too. The stack methods that use this module demand those themselves.
    per: analyte
    when: analyte == Hg and given(analytical_method) and analytical_method == "7470A"
    require: any(usable and (not given(analyte) or analyte == this_analyte) over standards)
    severity: note
    cite: Method 7470A §7.4
    examples:
      - {analyte: Hg, analytical_method: 7470A, standards: [{known: 5 ug/L, found: 5 ug/L}], expect: pass}
      - {analyte: Hg, analytical_method: 7470A, expect: fail}
