# yaml-language-server: $schema=../../../schema/spec.schema.json
# What must be on file for an analyte whose analysis names one of the two editions.
equations:
  icp_batches:
    title: Least number of batches that the runs' samples make
    per: analyte
    working: true
    formula: if(follows_6020b, ceiling(sum(count(fractions) over runs) / 20), 1)
    cite: Method 6020B §9.7.2, §9.7.3
    examples:
      - {analytical_method: 6020B, expect: 1}
      - {analytical_method: 6010D, expect: 1}

qc:
  icp_method_blank_on_file:
    title: The ICP's method blank is on file
    finding: No usable method blank of {analyte} by ICP is on file.
    per: analyte
    when: icp_rows_demanded
    require: any(kind == method and by_icp and usable and (not given(analyte) or analyte == this_analyte) over method_blanks)
    severity: incomplete
    action: Add the laboratory's method blank, with its reporting limit, to the table method_blanks.
    cite: Method 6010D §9.7.1; Method 6020B §9.7.1
    examples:
      - {analytical_method: 6020B, method_blanks: [{found: <1 ug}], expect: pass}
      - {analytical_method: 6020B, method_blanks: [{kind: calibration, found: <1 ug/L}], expect: fail}
      - {analytical_method: 6020B, method_blanks: [{found: 2 ug, reporting_limit: 1 ug}], expect: fail}
      - {analytical_method: other, expect: not applicable}

  icp_batch_on_file:
    title: The ICP's control sample, matrix spike, and duplicate or second spike are on file
    note: By ICP-MS, there is a control sample and a spike for every twenty samples.
    finding: A control sample, a matrix spike, or a duplicate or second spike of {analyte} by ICP is not on file.
    per: analyte
    when: icp_rows_demanded
    require: >-
      count(standards where by_icp and usable and given(kind) and (kind == quality_control or kind == reference) and not is_initial
        and (not given(analyte) or analyte == this_analyte)) >= icp_batches
      and count(spikes where by_icp and usable and kind == laboratory and not is_post_digestion and (not given(analyte) or analyte == this_analyte))
        >= icp_batches * if(any(by_icp and usable and (not given(analyte) or analyte == this_analyte) over duplicates), 1, 2)
    severity: note
    cite: Method 6010D §9.7; Method 6020B §9.7
    examples:
      - {analytical_method: 6010D, standards: &control [{kind: quality_control, known: 1 ug, found: 1 ug}], spikes: [&spike {recovery: 99 %}, *spike], expect: pass}
      - {analytical_method: 6010D, standards: *control, spikes: [*spike], duplicates: &duplicate [{readings: [1 ug, 1 ug]}], expect: pass}
      - {analytical_method: 6010D, standards: *control, spikes: [*spike], expect: fail}
      - {analytical_method: 6010D, standards: *control, duplicates: *duplicate, expect: fail}
      - {analytical_method: 6010D, spikes: [*spike, *spike], expect: fail}

  icp_verification_on_file:
    title: The standards that verified the ICP's calibration are on file
    finding: The initial verification of {analyte} by ICP, or a continuing one for every ten samples, is not on file.
    per: analyte
    when: &not_attested icp_rows_demanded and not calibration_attested
    require: >-
      any(by_icp and usable and is_initial and not is_marked and (not given(analyte) or analyte == this_analyte) over standards)
      and 10 * count(standards where by_icp and usable and given(kind) and kind == continuing and not is_marked
        and (not given(analyte) or analyte == this_analyte)) >= max(1, sum(count(fractions) over runs))
    severity: incomplete
    action: Add them to the table of standards, the first as of kind quality_control and initial.
    cite: Method 6010D §10.8.1, §10.8.5, §11.3; Method 6020B §10.5.1, §10.5.5
    examples:
      - analytical_method: 6020B
        standards: &both
          - &first {kind: quality_control, initial: "yes", known: 5 ug/L, found: 5 ug/L}
          - &continuing {kind: continuing, known: 5 ug/L, found: 5 ug/L}
        expect: pass
      - {analytical_method: 6020B, standards: [*first], expect: fail}
      - {analytical_method: 6020B, standards: [*continuing], expect: fail}

  icp_calibration_blanks_on_file:
    title: The ICP's first and continuing calibration blanks are on file
    finding: The first or a continuing calibration blank of {analyte} by ICP is not on file.
    per: analyte
    when: *not_attested
    require: count(method_blanks where kind == calibration and by_icp and usable and (not given(analyte) or analyte == this_analyte)) >= 2
    severity: incomplete
    cite: Method 6010D §10.8.4, §10.8.5; Method 6020B §10.5.4, §10.5.5
    examples:
      - {analytical_method: 6020B, method_blanks: [&clean {kind: calibration, found: <1 ug/L}, *clean], expect: pass}
      - {analytical_method: 6020B, method_blanks: [*clean], expect: fail}

  icp_interference_check_on_file:
    title: The ICP's interference check is on file
    finding: No interference check of {analyte} by ICP is on file.
    per: analyte
    when: *not_attested
    require: >-
      any(kind == interference and by_icp and given(found) and (not given(analyte) or analyte == this_analyte) over method_blanks)
      or any(given(kind) and kind == interference and by_icp and usable and (not given(analyte) or analyte == this_analyte) over standards)
    severity: incomplete
    action: Add it to the table of standards if its solution held the element, and to method_blanks if not.
    cite: Method 6010D §9.9.2; Method 6020B §9.9
    examples:
      - {analytical_method: 6020B, method_blanks: [{kind: interference, found: <1 ug/L}], expect: pass}
      - {analytical_method: 6020B, standards: [{kind: interference, known: 5 ug/L, found: 5 ug/L}], expect: pass}
      - {analytical_method: 6020B, standards: *both, expect: fail}
