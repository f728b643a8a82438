# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  samples_between_checks: {title: Most samples run between checks with a blank and a standard, per: test, min: 0, usual: from 1}

tables:
  sequence:
    equations:
      repeats_sample:
        title: The row before is of the same sample
        type: yes_no
        formula: given(run) and given(fraction) and previous(given(run) and given(fraction)) and run == previous(run) and fraction == previous(fraction)
        working: true
        cite: §11.3.2 of the 2014 edition
        examples:
          - {order: 1, expect: "no"}
      samples_between:
        title: Samples between the same two standards as this one
        formula: >-
          count(sequence where given(order) and not repeats_sample
            and if_none(order > outer(check_before), true) and if_none(order < outer(check_after), true))
        working: true
        cite: §11.3.2 of the 2014 edition
        examples:
          - {order: 1, expect: 1}

equations:
  checks_due:
    title: Checks of the calibration that the samples call for
    per: test
    formula: max(1, floor(sum(count(fractions) over runs) / 5))
    working: true
    cite: §11.3.2 of the 2014 edition
    examples:
      - {runs: [{}, {}], expect: 1}
      - {runs: [{}, {}, {}, {}], expect: 1}
      - {runs: [{}, {}, {}, {}, {}], expect: 2}

qc:
  calibration_checks:
    title: A blank and a standard were run after every five samples
    finding: "The calibration was not checked often enough: {samples_between_checks} samples were run between checks"
    note: The method sets no tolerance for them. Give samples_between_checks, or the continuing standards and calibration blanks themselves.
    per: test
    require: >-
      samples_between_checks <= 5
      or (not given(samples_between_checks)
          and count(standards where usable and given(kind) and kind == continuing) >= checks_due
          and count(method_blanks where usable and kind == calibration) >= checks_due)
    severity: flag
    required: true
    action: Recalibrate as necessary.
    cite: §11.3.2 of the 2014 edition
    examples:
      - {samples_between_checks: 5, expect: pass}
      - {samples_between_checks: 6, expect: fail}
      - {standards: [&check {kind: continuing, known: 400 ng, found: 405 ng}], method_blanks: [{kind: calibration, found: <5 ng}], expect: pass}
      - {standards: [*check], expect: undetermined}
      - {expect: undetermined}

  check_standard_count:
    title: Where the check standards are entered, there is one for every five samples
    finding: >-
      Of the {count(standards where given(kind) and kind == continuing)} check standards on file,
      {count(standards where usable and given(kind) and kind == continuing)} read near their known value. The samples call for {checks_due}
    note: A stated count of the samples between checks does not outweigh the rows.
    per: test
    when: given(samples_between_checks) and any(given(kind) and kind == continuing over standards)
    require: count(standards where usable and given(kind) and kind == continuing) >= checks_due
    severity: flag
    action: Enter the others. After one that read far off, calibrate again and repeat its samples.
    cite: §11.3.2 of the 2014 edition
    examples:
      - {samples_between_checks: 5, standards: [*check], expect: pass}
      - {samples_between_checks: 5, standards: [*check], runs: [{}, {}, {}, {}, {}], expect: fail}
      - {samples_between_checks: 5, standards: [{kind: continuing, known: 400 ng, found: 100 ng}], expect: fail}

  calibration_check_interval:
    title: No more than five samples were run between two standards
    finding: Too many samples were run between two check standards
    note: Repeated aliquots of one sample count once.
    per: test
    when: given(sequence)
    require: all(samples_between <= 5 over sequence where given(order))
    severity: flag
    cite: §11.3.2 of the 2014 edition
    examples:
      - {sequence: &six [{order: 1}, {order: 2}, {order: 3}, {order: 4}, {order: 5}, {order: 7}], standards: [{order: 6, kind: continuing, known: 400 ng, found: 405 ng}], expect: pass}
      - {sequence: *six, expect: fail}

  check_standard_drift:
    title: A check standard reads near its known value, or the instrument was calibrated again
    finding: "A check standard of {known} read {found}, and no new calibration is on file"
    per: standards
    when: given(kind) and kind in [continuing, quality_control] and plausible
    require: within(found, known, 10 %) or count(calibration where position(calibration) == curve) > 1
    severity: note
    basis: screen
    because: The method says to recalibrate as necessary. Method 101 §11.3.2, which it does not invoke, does so at 7 percent.
    examples:
      - {kind: continuing, known: 400 ng, found: 390 ng, expect: pass}
      - {kind: continuing, known: 400 ng, found: 320 ng, expect: fail}
      - {kind: continuing, known: 400 ng, found: 440 ng, expect: pass}
      - {kind: continuing, known: 400 ng, found: 441 ng, expect: fail}
