# yaml-language-server: $schema=../../../schema/spec.schema.json
# Each of these applies only where its record is given. A curve on file is judged whatever the checklist says.
inputs:
  mercury_standard_age: {title: Age of the intermediate mercury standard when it was used, per: test, unit: day, min: 0 day}
  working_standard_age: {title: Age of the oldest working standard under 1 ug/mL when it was used, per: test, unit: h, min: 0 h}
  icp_check_interval: {title: Longest time between checks of the ICP's calibration, per: test, unit: min, min: 0 min}
  samples_per_calibration: {title: "Most samples read on one calibration by flame, furnace or cold vapor", per: test, min: 0}

tables:
  calibration:
    equations:
      curve_point:
        title: The row is a point of a measured metal's curve
        type: yes_no
        formula: given(analyte) and is_point and of_test
        working: true
        cite: §6.2, §6.3
        examples:
          - {analyte: Pb, standard: 1 ug/L, response: 1, total_mass: {Pb: 1 ug}, expect: "yes"}
          - {analyte: Pb, standard: 1 ug/L, response: 1, total_mass: {Cd: 1 ug}, expect: "no"}
      level:
        title: The standard as a concentration, a mass being in the 100 mL of a mercury bottle
        when: curve_point
        unit: ng/mL
        formula: if_none(measured_as(standard, 1 ng/mL), measured_as(standard, 1 ng) / 100 mL)
        working: true
        cite: §4.5.33, §5.4.3
        examples:
          - {analyte: Hg, standard: 200 ng, response: 1, total_mass: {Hg: 1 ug}, expect: 2 ng/mL}
      times_read:
        title: Rows of the curve at this level
        when: known(level)
        formula: count(calibration where known(level) and curve == outer(curve) and level == outer(level))
        working: true
        cite: §6.3
        examples:
          - {analyte: Hg, standard: 200 ng, response: 1, total_mass: {Hg: 1 ug}, expect: 1}
      levels:
        title: Levels of the row's curve, the blank among them
        when: known(level)
        formula: sum(1 / times_read over calibration where known(level) and curve == outer(curve))
        working: true
        cite: §4.5.33 to §4.5.35
        examples:
          - {analyte: Hg, standard: 200 ng, response: 1, total_mass: {Hg: 1 ug}, expect: 1}

equations:
  curve_levels:
    title: Levels of the metal's shortest curve
    per: analyte
    when: any(known(level) and analyte == this_analyte over calibration)
    formula: min(levels over calibration where known(level) and analyte == this_analyte)
    working: true
    cite: §4.5.33 to §4.5.35
    examples:
      - analyte: Pb
        total_mass: &lead {Pb: 1 ug}
        calibration:
          - &pb0 {analyte: Pb, technique: GFAA, standard: 0 ug/L, response: 0}
          - &pb1 {analyte: Pb, technique: GFAA, standard: 10 ug/L, response: 1}
          - *pb1
        expect: 2

qc:
  mercury_curve:
    title: The mercury curve has a blank and enough standards
    finding: The mercury curve has {curve_levels} levels, and lacks its blank or some of its standards
    per: analyte
    when: analyte == Hg and known(curve_levels)
    require: curve_levels >= 6 and any(known(level) and analyte == Hg and level == 0 ng/mL over calibration)
    severity: flag
    cite: §4.5.33
    examples:
      - analyte: Hg
        total_mass: {Hg: 1 ug}
        calibration:
          - &hg0 {analyte: Hg, standard: 0 ng, response: 0}
          - &hg2 {analyte: Hg, standard: 200 ng, response: 2}
          - &hg4 {analyte: Hg, standard: 400 ng, response: 4}
          - &hg6 {analyte: Hg, standard: 600 ng, response: 6}
          - &hg8 {analyte: Hg, standard: 800 ng, response: 8}
          - &hg10 {analyte: Hg, standard: 1000 ng, response: 10}
        expect: pass
      - {analyte: Hg, total_mass: {Hg: 1 ug}, calibration: [*hg0, *hg2, *hg4, *hg6, *hg8, *hg8], expect: fail}
      - {analyte: Hg, total_mass: {Hg: 1 ug}, calibration: [{analyte: Hg, standard: 100 ng, response: 1}, *hg2, *hg4, *hg6, *hg8, *hg10], expect: fail}

  furnace_curve:
    title: The furnace's curve has enough standards
    finding: The furnace's curve of {analyte} has only {curve_levels} standards
    per: analyte
    when: >-
      known(curve_levels)
      and (any(known(level) and analyte == this_analyte and given(technique) and technique == GFAA over calibration)
           or (not read_by_icp and any(analyte == this_analyte and technique == GFAA over spikes)))
    require: curve_levels >= 5
    severity: flag
    cite: §4.5.35
    examples:
      - analyte: Pb
        total_mass: *lead
        calibration:
          - *pb0
          - *pb1
          - &pb5 {analyte: Pb, technique: GFAA, standard: 50 ug/L, response: 5}
          - &pb7 {analyte: Pb, technique: GFAA, standard: 75 ug/L, response: 7.5}
          - {analyte: Pb, technique: GFAA, standard: 100 ug/L, response: 10}
        expect: pass
      - {analyte: Pb, total_mass: *lead, calibration: [*pb0, *pb1, *pb5, *pb7], expect: fail}

  icp_curve:
    title: The ICP's curve has a blank and a standard
    finding: The ICP's curve of {analyte} lacks its blank or a standard.
    per: analyte
    when: known(curve_levels) and read_by_icp
    require: curve_levels >= 2 and any(known(level) and analyte == this_analyte and level == 0 ng/mL over calibration)
    severity: flag
    cite: §4.5.34
    examples:
      - analyte: Pb
        total_mass: *lead
        spikes: &icp [{analyte: Pb, technique: ICP-AES}]
        calibration: [&blank {analyte: Pb, standard: 0 ug/L, response: 0}, &one {analyte: Pb, standard: 10 ug/L, response: 1}]
        expect: pass
      - {analyte: Pb, total_mass: *lead, spikes: *icp, calibration: [*blank, *blank], expect: fail}
      - {analyte: Pb, total_mass: *lead, spikes: *icp, calibration: [*one, {analyte: Pb, standard: 20 ug/L, response: 2}], expect: fail}

  curve_in_duplicate:
    title: Each standard of an atomic absorption curve was read twice
    finding: Some standards of the curve of {analyte} were read twice, and others only once.
    note: A curve with one row for each level is taken to give the means.
    per: analyte
    when: >-
      known(curve_levels) and (analyte == Hg or read_by_aa)
      and any(known(level) and analyte == this_analyte and level > 0 ng/mL and times_read >= 2 over calibration)
    require: all(times_read >= 2 over calibration where known(level) and analyte == this_analyte and level > 0 ng/mL)
    severity: flag
    cite: §6.3
    examples:
      - {analyte: Hg, total_mass: {Hg: 1 ug}, calibration: [*hg0, *hg2, *hg2, *hg4, *hg4], expect: pass}
      - {analyte: Hg, total_mass: {Hg: 1 ug}, calibration: [*hg0, *hg2, *hg2, *hg4], expect: fail}
      - {analyte: Hg, total_mass: {Hg: 1 ug}, calibration: [*hg0, *hg0, *hg2, *hg4], expect: not applicable}

  control_sample_on_curve:
    title: The quality control sample lies within the curve
    finding: The quality control sample of {analyte}, at {known}, is stronger than the highest standard
    per: standards
    when: given(calibration) and kind == quality_control and given(known) and given(analyte) and of_test
    require: >-
      if_none(measured_as(known, 1 ng/mL), measured_as(known, 1 ng) / 100 mL)
      <= max(level over calibration where known(level) and analyte == outer(analyte))
    severity: note
    cite: §4.5.33 to §4.5.35
    examples:
      - {analyte: Hg, kind: quality_control, known: 400 ng, total_mass: {Hg: 1 ug}, calibration: [*hg0, *hg4], expect: pass}
      - {analyte: Hg, kind: quality_control, known: 401 ng, total_mass: {Hg: 1 ug}, calibration: [*hg0, *hg4], expect: fail}

  mercury_standard_age:
    title: The intermediate mercury standard was made that week
    finding: The intermediate mercury standard was too old
    per: test
    when: given(mercury_standard_age)
    require: mercury_standard_age <= 7 day
    severity: flag
    cite: §4.5.33
    examples:
      - {mercury_standard_age: 7 day, expect: pass}
      - {mercury_standard_age: 7.1 day, expect: fail}

  working_standard_age:
    title: The working standards were made that day
    finding: A working standard was too old
    per: test
    when: given(working_standard_age)
    require: working_standard_age <= 24 h
    severity: flag
    cite: §4.5.33 to §4.5.35
    examples:
      - {working_standard_age: 24 h, expect: pass}
      - {working_standard_age: 24.1 h, expect: fail}

  icp_check_interval:
    title: The ICP's calibration was checked each hour
    finding: The ICP ran too long without a check of its calibration
    per: test
    when: given(icp_check_interval)
    require: icp_check_interval <= 60 min
    severity: flag
    cite: §6.2
    examples:
      - {icp_check_interval: 60 min, expect: pass}
      - {icp_check_interval: 61 min, expect: fail}

  samples_per_calibration:
    title: The atomic absorption instrument was calibrated again often enough
    finding: Too many samples were read on one calibration
    per: test
    when: given(samples_per_calibration)
    require: samples_per_calibration <= 12
    severity: note
    cite: §6.3
    examples:
      - {samples_per_calibration: 12, expect: pass}
      - {samples_per_calibration: 13, expect: fail}

  interference_check_first:
    title: The interference check came before the samples
    finding: Samples were read on the ICP before its first interference check.
    per: test
    when: given(sequence) and any(given(order) and kind == interference over standards)
    require: >-
      min(order over standards where given(order) and kind == interference)
      < min(order over sequence where given(order)
            and if(given(technique), technique in icp, given(fraction) and fraction in metal_fractions))
    severity: flag
    cite: §7.2.1
    examples:
      - {standards: [{kind: interference, order: 1}], sequence: [{order: 2, technique: ICP-MS}], expect: pass}
      - {standards: [{kind: interference, order: 3}], sequence: [{order: 2, fraction: 1A}], expect: fail}
      - {standards: [{kind: interference, order: 3}], sequence: [{order: 2, fraction: 2B}], expect: not applicable}
