# yaml-language-server: $schema=../../../schema/spec.schema.json
tables:
  calibration:
    columns:
      standard: {title: "Standard: the mercury in the aeration cell, or its concentration"}
      standard_aliquot: {title: "Volume put in the cell, if the standard is a concentration", unit: mL, min: 0 mL}
      peaks:
        title: "Peak heights or areas, in the order run"
        type: list
        at_least: 2
        examples:
          - {peaks: [60], expect: missing}
      response:
        title: Mean peak, before the calibration blank is taken off
        default: peak_mean
        cite: Method 101 §10.6.1
        examples:
          - {peaks: [30, 36.2, 35.8], expect: 36}
    equations:
      peak_mean:
        title: Mean of the last two peaks
        formula: mean(last(peaks, 2))
        cite: Method 101 §10.6.1
        examples:
          - {peaks: [30, 36.2, 35.8], expect: 36}
      peak_difference:
        title: Difference between the last two peaks
        formula: span(last(peaks, 2))
        cite: Method 101 §10.6.1
        examples:
          - {peaks: [30, 36.2, 35.8], expect: 0.4}
          - {peaks: [30], expect: missing}
      standard_mass:
        title: Mercury in the aeration cell
        unit: ng
        min: 0 ng
        formula: if_none(measured_as(standard, 1 ng), measured_as(standard, 1 ng/mL) * standard_aliquot)
        cite: Method 101 §10.6.1
        examples:
          - {standard: 400 ng, expect: 400 ng}
          - {standard: 200 ng/mL, standard_aliquot: 3 mL, expect: 600 ng}

      standard_level:
        title: The standard as a plain number, by which its level is told from the others
        # `applies` keeps it missing in the live workbook too, where an emptied cell keeps its unit.
        formula: >-
          if(known(standard_mass), standard_mass / 1 ng,
            if(applies(standard), measured_as(standard, 1 ng/mL) / 1 ng/mL, 0))
        working: true
        cite: Method 101 §10.6.1
        examples:
          - {standard: 0.4 ug, expect: 400}
          - {standard: 40 ng/mL, expect: 40}
          - {peaks: [18.4, 18.6], expect: missing}
      new_level:
        title: The row has a response, at a level that no earlier row has
        type: yes_no
        formula: >-
          known(standard_level) and known(response)
          and not any(known(standard_level) and known(response) and standard_level == outer(standard_level)
                      over calibration where position(calibration) < outer(position(calibration)))
        working: true
        cite: Method 101 §10.6.1
        examples:
          - {standard: 400 ng, response: 36, expect: "yes"}
          - {standard: 400 ng, expect: "no"}

      line_slope:
        title: Slope of the curve that starts in this row
        unit: 1/ng
        when: >-
          position(calibration) == curve
          and span(standard_mass over calibration where curve == outer(curve) and is_point) > 0 ng
        formula: slope(response, standard_mass over calibration where curve == outer(curve) and is_point)
        working: true
        cite: Method 101 §10.6.3
        examples:
          - {calibration: &line [{standard: 0 ng, response: 1}, {standard: 1000 ng, response: 91}], expect: 0.09 1/ng}
      line_intercept:
        title: Intercept of that curve
        when: known(line_slope) and line_slope * 1 ng > 0
        formula: intercept(response, standard_mass over calibration where curve == outer(curve) and is_point)
        working: true
        cite: Method 101 §10.6.3
        examples:
          - {calibration: *line, expect: 1}
