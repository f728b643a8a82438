# yaml-language-server: $schema=../../../schema/spec.schema.json
tables:
  sequence:
    equations:
      repeats_sample:
        title: The row before is of the same sample
        type: yes_no
        formula: given(run) and given(fraction) and previous(given(run) and given(fraction)) and run == previous(run) and fraction == previous(fraction)
        working: true
        cite: §13.4.2.1
        examples:
          - {order: 1, expect: "no"}
      samples_between:
        title: Samples between the same two standards as this one
        formula: >-
          count(sequence where given(order) and not repeats_sample
            and if_none(order > outer(check_before), true) and if_none(order < outer(check_after), true))
        working: true
        cite: §13.4.2.1
        examples:
          - {order: 1, expect: 1}

qc:
  quality_control_first:
    title: The independent standard was read before any sample
    finding: "Samples were read before the independent standard."
    per: test
    when: any(given(order) over sequence) and any(on_file and kind == quality_control and given(order) over standards)
    require: min(order over standards where on_file and kind == quality_control and given(order)) < min(order over sequence where given(order))
    severity: flag
    cite: §13.4.1.2(2), Note 29
    examples:
      - {standards: &second [{kind: quality_control, known: 5 ug/L, found: 5 ug/L, order: 2}], sequence: [{order: 3}], expect: pass}
      - {standards: *second, sequence: [{order: 1}, {order: 3}], expect: fail}

  continuing_interval:
    title: No more than ten samples were read between two continuing standards
    finding: Too many samples were read between two continuing standards
    note: Replicate readings of one sample count once.
    per: test
    when: given(sequence)
    require: all(samples_between <= 10 over sequence where given(order))
    severity: flag
    cite: §13.4.2.1, Note 29
    examples:
      - sequence: &eleven [{order: 1}, {order: 2}, {order: 3}, {order: 4}, {order: 5}, {order: 6}, {order: 7}, {order: 8}, {order: 9}, {order: 10}, {order: 12}]
        standards: [{order: 11, kind: continuing, known: 5 ug/L, found: 5 ug/L}]
        expect: pass
      - {sequence: *eleven, expect: fail}
