# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
module: sw846
title: What the modules of SW-846's analytical methods share
uses: [laboratory]

inputs:
  analytical_method:
    title: Edition of the SW-846 method that the laboratory names
    note: Its quality control must then be on file. Rows that are on file are judged whatever the edition.
    per: analyte
    type: choice
    choices:
      6010D: [SW6010D, SW-846 6010D, EPA 6010D]
      6020B: [SW6020B, SW-846 6020B, EPA 6020B]
      7470A: [SW7470A, SW-846 7470A, EPA 7470A]
      other: []

equations:
  # A method amends this to read its own checklist.
  calibration_attested:
    title: The laboratory's word stands for the rows of its calibration
    per: test
    type: yes_no
    working: true
    formula: "false"
    cite: Laboratory record
    examples:
      - {expect: "no"}

tables:
  calibration:
    equations:
      is_level:
        title: The row is the first of its curve with this standard, which is not the blank
        type: yes_no
        working: true
        formula: >-
          is_point and standard > 0 * standard
          and not previous(is_point where curve == outer(curve) and known(standard - outer(standard)) and standard == outer(standard))
        cite: Laboratory record
        examples:
          - {standard: 1 ug/L, response: 1, expect: "yes"}
          - {standard: 0 ug/L, response: 1, expect: "no"}
      standards_in_curve:
        title: Standards of the curve that starts in this row, other than its blank
        working: true
        when: position(calibration) == curve and any(is_point over calibration where curve == outer(curve))
        formula: count(calibration where curve == outer(curve) and is_level)
        cite: Laboratory record
        examples:
          - standard: 0 ug/L
            response: 0
            calibration: [{standard: 1 ug/L, response: 1}, {standard: 1 ug/L, response: 1}, {standard: 2 ug/L, response: 2}]
            expect: 2
      curve_has_blank:
        title: The curve that starts in this row has a blank
        type: yes_no
        working: true
        when: position(calibration) == curve
        formula: any(standard == 0 * standard over calibration where curve == outer(curve) and is_point)
        cite: Laboratory record
        examples:
          - {standard: 0 ug/L, response: 0, expect: "yes"}
          - {standard: 1 ug/L, response: 1, expect: "no"}
