# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
module: sample-mass
title: From the fractions' masses to concentrations and emission rates
uses: [isokinetic-train, choice-of-runs]
parts: [emissions.yaml, means.yaml, screens.yaml]

# Each method cites its own paragraphs for the rules that have no citation here.
equations:
  mass:
    # Each fraction gives its own formula.
    title: Mass in the fraction, before any blank
    per: [run, blank, fraction, analyte]
    unit: ug
    min: 0 ug
    max: 1 kg
    measured: true
    entered: true

  blank_subtracted:
    title: Blank subtracted from the whole train
    per: [run, analyte]
    unit: ug
    min: 0 ug
    formula: sum(subtracted over blank_caps)
    summary: true
    additive: true

  total_mass:
    title: Total mass, less blanks
    symbol: M_t
    per: [run, analyte]
    unit: ug
    min: 0 ug
    max: 1 kg
    steady: 4
    formula: total(mass over fractions) - blank_subtracted
    measured: true
    entered: true
    additive: true
    summary: true

qc:
  blank_exceeds_sample:
    title: The blank leaves some of each detected mass
    finding: The blank takes away all of the {analyte} detected in a part of run {run}
    per: [run, analyte]
    when: any(subtracted > 0 ug over blank_caps)
    require: all(subtracted < detected over blank_caps where subtracted > 0 ug)
    severity: flag

  non_detect_basis:
    title: Non-detects are entered at the detection limit
    finding: Non-detects are entered below their detection limit.
    per: test
    when: non_detects != limit
    require: non_detects == limit
    severity: note
    basis: regulation
    action: The boiler and power-plant rules cited allow neither half nor zero. Under them, set the option non_detects to limit.
    cite: 40 CFR 63.7520(f), 63.10007(e)(1)
    examples:
      - {non_detects: half, expect: fail}
      - {non_detects: zero, expect: fail}
      - {non_detects: limit, expect: not applicable}

interpretations:
  blank-exceeds-sample:
    rules: [blank_caps]
    text_says: The equations subtract a blank even where that leaves a negative mass, or a non-detect below its detection limit.
    taken_as: >-
      No subtraction exceeds the detected mass that it corrects. The sample in a cap includes non-detects as the option
      enters them. A blank that takes away all of a detected mass raises a flag.
    because: A negative mass has no meaning, and a detection limit is not a measurement that a blank could have raised.

  reagent-blanks-averaged:
    rules: [blank_caps]
    text_says: The equations have one blank value, and do not say what a blank below the detection limit is worth.
    taken_as: >-
      A fraction's blank is the mean over the reagent blanks that hold it, a non-detect counting as zero. Without a
      reagent blank nothing is subtracted, and a field blank never is.
    because: Only contamination that was measured may lower a result.
