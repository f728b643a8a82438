# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  mass_calibration_error: {title: "ICP-MS: furthest that a tuning mass was from its true value, in u", per: test, min: 0}
  mass_peak_width: {title: "ICP-MS: widest tuning peak at a tenth of its height, in u", per: test, min: 0}

equations:
  icp_linear_range:
    title: Highest concentration that the ICP may report undiluted
    note: It is the highest standard of the calibration, or a higher one that was read back closely enough.
    per: analyte
    unit: ug/mL
    working: true
    when: given(calibration) and any(by_icp and is_point and (not given(analyte) or analyte == this_analyte) over calibration)
    formula: >-
      max(max(standard_concentration over calibration where by_icp and is_point and (not given(analyte) or analyte == this_analyte)),
          if(given(standards),
             if_none(max(measured_as(known, 1 ug/mL) over standards where by_icp and usable and given(kind) and kind == linear_range
                         and (not given(analyte) or analyte == this_analyte) and within(found, known, 10 %)), 0 ug/mL),
             0 ug/mL))
    cite: Method 6010D §9.6; Method 6020B §9.6
    examples:
      - {calibration: &top [{technique: ICP-MS, standard: 1 ug/mL, response: 9}], expect: 1 ug/mL}
      - {calibration: *top, standards: [{technique: ICP-MS, kind: linear_range, known: 10 ug/mL, found: 9 ug/mL}], expect: 10 ug/mL}
      - {calibration: *top, standards: [{technique: ICP-MS, kind: linear_range, known: 10 ug/mL, found: 8.99 ug/mL}], expect: 1 ug/mL}

qc:
  icp_calibration_levels:
    title: The ICP's calibration is one standard and a blank, or has at least three standards
    finding: >-
      The ICP's calibration that starts in this row needs three standards, or one and a blank. The number of its standards is
      {standards_in_curve}.
    per: calibration
    when: by_icp and known(standards_in_curve)
    require: standards_in_curve >= 3 or (standards_in_curve == 1 and curve_has_blank)
    severity: flag
    cite: &curve Method 6010D §10.7; Method 6020B §10.4
    examples:
      - {technique: ICP-AES, standard: 1 ug/mL, response: 1, calibration: [&zero {technique: ICP-AES, standard: 0 ug/mL, response: 0}], expect: pass}
      - {technique: ICP-AES, standard: 1 ug/mL, response: 1, expect: fail}
      - {technique: ICP-AES, standard: 1 ug/mL, response: 1, calibration: [*zero, &two {technique: ICP-AES, standard: 2 ug/mL, response: 2}], expect: fail}
      - {technique: ICP-AES, standard: 1 ug/mL, response: 1, calibration: &rest [*two, {technique: ICP-AES, standard: 3 ug/mL, response: 3}], expect: pass}
      - {technique: GFAA, standard: 1 ug/mL, response: 1, expect: not applicable}

  icp_calibration_fit:
    title: The ICP's curve fits its standards
    finding: The ICP's curve that starts in this row fits its standards poorly, with an R² of {curve_r_squared}, not above 0.990.
    note: The text's third test, an r above 0.995, is met by no curve that fails on R². A far worse curve has the next check.
    per: calibration
    when: by_icp and is_multipoint and curve_r_squared >= 0.95
    require: >-
      curve_r_squared > 0.990
      or any(relative_standard_error < 20 % over calibration where curve == outer(curve) and given(relative_standard_error))
    severity: note
    cite: *curve
    examples:
      # With responses y, 2 and 3, R² is 3 (3 - y)² / (4 (y² - 5y + 7)): 0.99065 at 0.595, and 0.98994 at 0.577.
      - {technique: ICP-AES, standard: 1 ug/mL, response: 0.595, calibration: *rest, expect: pass}
      - {technique: ICP-AES, standard: 1 ug/mL, response: 0.577, calibration: *rest, expect: fail}
      - {technique: ICP-AES, standard: 1 ug/mL, response: 0.577, relative_standard_error: 19.99 %, calibration: *rest, expect: pass}
      - {technique: ICP-AES, standard: 1 ug/mL, response: 0.577, relative_standard_error: 20 %, calibration: *rest, expect: fail}
      - {technique: ICP-AES, standard: 1 ug/mL, response: -0.31, calibration: *rest, expect: fail}
      - {technique: ICP-AES, standard: 1 ug/mL, response: -0.32, calibration: *rest, expect: not applicable}

  icp_curve_far_off:
    title: The ICP's curve is near enough to its standards to give results
    finding: The ICP's curve that starts in this row has an R² of only {curve_r_squared}, so what was read from it is in doubt.
    per: calibration
    when: by_icp and is_multipoint
    require: >-
      curve_r_squared >= 0.95
      or any(relative_standard_error < 20 % over calibration where curve == outer(curve) and given(relative_standard_error))
    severity: flag
    action: Check each point against the instrument's record. If they stand, calibrate again.
    cite: *curve
    examples:
      # By the same formula, R² is 0.95038 at -0.31, and 0.94994 at -0.32.
      - {technique: ICP-AES, standard: 1 ug/mL, response: -0.31, calibration: *rest, expect: pass}
      - {technique: ICP-AES, standard: 1 ug/mL, response: -0.32, calibration: *rest, expect: fail}
      - {technique: ICP-AES, standard: 1 ug/mL, response: -0.32, relative_standard_error: 19.99 %, calibration: *rest, expect: pass}
      - {technique: ICP-AES, standard: 1 ug/mL, response: -0.32, relative_standard_error: 20 %, calibration: *rest, expect: fail}

  icp_lowest_standard:
    title: The ICP's curve reaches down to the reporting limit
    finding: The ICP's curve has no standard as low as its reporting limit of {reporting_limit}
    per: calibration
    when: given(reporting_limit) and by_icp and count(calibration where curve == outer(curve) and is_level) > 1
    require: any(standard_concentration <= outer(reporting_limit) over calibration where curve == outer(curve) and is_level)
    severity: flag
    cite: *curve
    examples:
      - {technique: ICP-AES, standard: 1 ug/mL, response: 1, reporting_limit: 1 ug/mL, calibration: *rest, expect: pass}
      - {technique: ICP-AES, standard: 1 ug/mL, response: 1, reporting_limit: 0.99 ug/mL, calibration: [*zero, *two], expect: fail}
      - {technique: ICP-AES, standard: 1 ug/mL, response: 1, reporting_limit: 0.1 ug/mL, calibration: [*zero], expect: not applicable}

  icp_within_linear_range:
    title: The sample was read within the ICP's linear range
    finding: "{analyte} in run {run} was read above the ICP's linear range"
    per: [run, fraction, analyte]
    when: given(calibration) and given(reading) and known(icp_linear_range)
    require: reading <= icp_linear_range
    severity: flag
    action: Dilute the sample, and read it again.
    cite: Method 6010D §9.6; Method 6020B §9.6, §11.7
    examples:
      - {reading: 1 ug/mL, calibration: *top, expect: pass}
      - {reading: 1.01 ug/mL, calibration: *top, expect: fail}

  icp_low_level_readback:
    title: The ICP read back its low standard
    finding: The ICP read its low standard of {known} as {found}
    per: standards
    when: given(kind) and kind == low_level and by_icp and not superseded
    require: 80 % <= found / known <= 120 %
    severity: note
    cite: Method 6010D §10.8.2; Method 6020B §10.5.2
    examples:
      - {technique: ICP-MS, kind: low_level, known: 1 ug/L, found: 0.799 ug/L, expect: fail}
      - {technique: ICP-MS, kind: low_level, known: 1 ug/L, found: 0.8 ug/L, expect: pass}
      - {technique: ICP-MS, kind: low_level, known: 1 ug/L, found: 1.2 ug/L, expect: pass}
      - {technique: ICP-MS, kind: low_level, known: 1 ug/L, found: 1.201 ug/L, expect: fail}

  icp_mid_level_readback:
    title: The ICP read back its middle standard
    finding: The ICP read its middle standard of {known} as {found}
    per: standards
    when: given(kind) and kind == mid_level and by_icp and not superseded
    require: 90 % <= found / known <= 110 %
    severity: note
    cite: Method 6010D §10.8.3; Method 6020B §10.5.3
    examples:
      - {technique: ICP-MS, kind: mid_level, known: 100 ug/L, found: 89.99 ug/L, expect: fail}
      - {technique: ICP-MS, kind: mid_level, known: 100 ug/L, found: 90 ug/L, expect: pass}
      - {technique: ICP-MS, kind: mid_level, known: 100 ug/L, found: 110 ug/L, expect: pass}
      - {technique: ICP-MS, kind: mid_level, known: 100 ug/L, found: 110.01 ug/L, expect: fail}

  icp_ms_mass_calibration:
    title: The ICP-MS's masses were in tune
    finding: The ICP-MS's masses were out of tune
    per: test
    when: given(mass_calibration_error)
    require: mass_calibration_error <= 0.1
    severity: flag
    action: Adjust the mass calibration before samples are read.
    cite: Method 6020B §10.1
    examples:
      - {mass_calibration_error: 0.1, expect: pass}
      - {mass_calibration_error: 0.101, expect: fail}

  icp_ms_resolution:
    title: The ICP-MS resolved its masses
    finding: The ICP-MS's peaks were too wide
    per: test
    when: given(mass_peak_width)
    require: mass_peak_width < 0.9
    severity: flag
    cite: Method 6020B §10.1
    examples:
      - {mass_peak_width: 0.899, expect: pass}
      - {mass_peak_width: 0.9, expect: fail}

interpretations:
  curve-far-off:
    rules: [qc.icp_curve_far_off]
    when: given(calibration) and any(curve_r_squared < 0.95 over calibration where by_icp and is_multipoint)
    text_says: A curve's R² should be above 0.990.
    taken_as: A miss is a note, since the text only advises. Below 0.95 it is a flag.
    because: A curve so far from its standards changes the results that are read from it.
