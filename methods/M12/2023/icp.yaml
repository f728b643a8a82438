# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  detection_limit: {title: "ICP: limit of detection in the solution read", per: test, unit: ug/mL, above: 0 ug/mL, usual: 0.000001 ug/mL to 0.5 ug/mL}
  emission_limit:
    title: "ICP: the applicable emission limit, as a concentration in the dry stack gas"
    note: Convert a limit that is stated as a rate, per unit of production or at a reference oxygen.
    per: run
    unit: mg/dscm
    english: gr/dscf
    above: 0 mg/dscm

  laboratory_checklist:
    title: The laboratory met the method's conditions on ICP and on its balance
    note: Yes answers each item below. Then answer no to any item that was not so.
    per: test
    type: yes_no
  sw846_followed:
    title: The analysis followed SW-846 Method 6010D (ICP-AES) or 6020B (ICP-MS)
    per: test
    type: yes_no
    default: laboratory_checklist
    cite: §16.4.2, §16.5.2
    examples: &answered_by_checklist
      - {laboratory_checklist: "yes", expect: "yes"}
      - {expect: missing}
  detection_limit_demonstrated:
    title: The limit of detection was demonstrated by Method 301 §15.0
    per: test
    type: yes_no
    default: laboratory_checklist
    cite: §16.4.2, §16.5.2
    examples: *answered_by_checklist
  multipoint_calibration:
    title: ICP-MS was calibrated with the multipoint curve of Method 6020B §10.4
    per: test
    type: yes_no
    default: laboratory_checklist
    cite: §16.5.2
    examples: *answered_by_checklist

equations:
  in_stack_detection_limit:
    title: "ICP: limit of detection in the stack gas"
    per: run
    unit: mg/dscm
    english: gr/dscf
    above: 0 mg/dscm
    when: not read_by_absorbance and technique in icp
    formula: detection_limit * dilution[sample] * volume[sample] / standard_volume
    entered: true
    cite: §16.4.2, §16.5.2
    examples:
      - {technique: ICP-AES, detection_limit: 0.04 ug/mL, fractions: {sample: {dilution: 2, volume: 250 mL}}, standard_volume: 2.5 dscm, expect: 0.008 mg/dscm}
      - {technique: FLAA, expect: not applicable}

qc:
  icp_procedure:
    title: ICP followed the SW-846 method
    finding: The analysis by ICP did not follow the SW-846 method.
    per: test
    when: not read_by_absorbance and technique in icp
    require: sw846_followed
    severity: flag
    cite: §16.4.2, §16.5.2
    examples:
      - {technique: ICP-AES, sw846_followed: "yes", expect: pass}
      - {technique: ICP-AES, sw846_followed: "no", expect: fail}
      - {technique: FLAA, expect: not applicable}

  multipoint_calibration:
    title: ICP-MS had a multipoint calibration
    finding: ICP-MS had no multipoint calibration.
    per: test
    when: not read_by_absorbance and technique == ICP-MS
    require: >-
      if(given(calibration),
         standard_levels - if(any(standard == 0 ug/mL over calibration where known(response)), 1, 0) >= 3
         and (not known(multipoint_calibration) or multipoint_calibration),
         multipoint_calibration)
    severity: flag
    cite: §16.5.2; Method 6020B §10.4
    examples:
      - {technique: ICP-MS, multipoint_calibration: "yes", expect: pass}
      - {technique: ICP-MS, multipoint_calibration: "no", expect: fail}
      - {technique: ICP-AES, expect: not applicable}
      - {technique: ICP-MS, calibration: [{standard: 1 ug/mL, response: 0.02}, {standard: 5 ug/mL, response: 0.1}, {standard: 10 ug/mL, response: 0.2}], expect: pass}
      - {technique: ICP-MS, multipoint_calibration: "yes", calibration: [{standard: 0 ug/mL, response: 0.0}, {standard: 5 ug/mL, response: 0.1}, {standard: 10 ug/mL, response: 0.2}], expect: fail}

  detection_limit_demonstrated:
    title: The limit of detection of ICP was demonstrated
    finding: The limit of detection of ICP was not demonstrated.
    per: test
    when: not read_by_absorbance and technique in icp
    require: detection_limit_demonstrated
    severity: flag
    cite: §16.4.2, §16.5.2
    examples:
      - {technique: ICP-MS, detection_limit_demonstrated: "yes", expect: pass}
      - {technique: ICP-AES, detection_limit_demonstrated: "no", expect: fail}

  detection_limit_on_file:
    title: The limit of detection of ICP is on file
    finding: No limit of detection of ICP is on file.
    per: test
    when: if(given(technique), technique in icp, other_technique_named)
    require: given(detection_limit) or all(given(in_stack_detection_limit) over runs)
    severity: incomplete
    cite: §16.4.2, §16.5.2
    examples:
      - {technique: ICP-AES, detection_limit: 0.01 ug/mL, expect: pass}
      - {technique: ICP-MS, expect: fail}
      - {technique: FLAA, expect: not applicable}

  non_detect_against_limit:
    title: A non-detect is reported near the limit of detection
    finding: Run {run} is a non-detect at {lead_as_read}, far above the limit of detection that is given
    per: [run, fraction]
    when: analyte == Pb and given(detection_limit) and not detected(mass)
    require: lead_as_read <= 10 * detection_limit
    severity: note
    basis: screen
    because: A reporting limit is a few times the limit of detection, and it is the latter that is held against the emission limit.
    examples:
      - {detection_limit: 0.01 ug/mL, reading: <0.1 ug/mL, volume: 250 mL, expect: pass}
      - {detection_limit: 0.01 ug/mL, reading: <0.11 ug/mL, volume: 250 mL, expect: fail}

  detection_limit:
    title: The limit of detection of ICP is within a third of the emission limit
    finding: The limit of detection in run {run} is too near the emission limit
    per: run
    when: not read_by_absorbance and technique in icp
    require: in_stack_detection_limit <= emission_limit / 3
    severity: flag
    cite: §16.4.2, §16.5.2
    examples:
      - {technique: ICP-AES, in_stack_detection_limit: 0.1 mg/dscm, emission_limit: 0.3 mg/dscm, expect: pass}
      - {technique: ICP-MS, in_stack_detection_limit: 0.1001 mg/dscm, emission_limit: 0.3 mg/dscm, expect: fail}
      - {technique: FLAA, expect: not applicable}

interpretations:
  detection-limit-in-the-stack:
    rules: [qc.detection_limit]
    text_says: The instrument's limit of detection must be no more than a third of the emission limit.
    taken_as: It is first turned into a concentration in the stack gas, with each run's dilution, digest volume and gas volume.
    because: A concentration in a solution cannot be compared with one in a gas.
