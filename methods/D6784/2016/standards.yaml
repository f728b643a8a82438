# yaml-language-server: $schema=../../../schema/spec.schema.json
tables:
  standards:
    columns:
      # A control sample goes through the digestion, so it is not the independently prepared standard.
      kind: {choices: [quality_control, continuing, interference, reference, laboratory_control]}

      replaced:
        title: It failed, the instrument was calibrated again, and any samples were read again
        type: yes_no
        default: "false"
        cite: §13.4.1.2, §13.4.2.4
    equations:
      remedied:
        title: It was replaced, and a later standard of its kind stands
        type: yes_no
        formula: >-
          replaced and any(given(kind) and kind == outer(kind) and not replaced
                           over standards where position(standards) > outer(position(standards)))
        working: true
        cite: §13.4.1.2, §13.4.2.4
        examples:
          - {standards: [{kind: continuing, replaced: "yes"}, {kind: continuing}], expect: "yes"}
          - {standards: [{kind: continuing, replaced: "yes"}, {kind: reference}], expect: "no"}
      on_file:
        title: The standard counts as on file
        type: yes_no
        formula: given(kind) and usable and of_test and not replaced
        working: true
        cite: §13.4.2
        examples:
          - {kind: continuing, known: 5 ug/L, found: 5 ug/L, expect: "yes"}
          - {kind: continuing, known: 5 ug/L, expect: "no"}

equations:
  continuing_count:
    title: Continuing standards on file
    per: test
    formula: count(standards where on_file and kind == continuing)
    cite: §13.4.2.1
    examples:
      - standards:
          - &continuing {kind: continuing, known: 5 ug/L, found: 5 ug/L}
          - &reference {kind: reference, known: 0.2 ug/g, found: 0.2 ug/g}
          - &independent {kind: quality_control, known: 5 ug/L, found: 5 ug/L}
          - {kind: continuing}
        expect: 1

qc:
  quality_control:
    title: The independent standard reads within 5 %
    finding: The independent standard read too far from its known value
    per: standards
    when: kind == quality_control and not remedied
    require: within(found, known, 5 %)
    severity: void
    required: true
    action: Analyze no samples until it passes.
    cite: §13.4.1.2(2), Note 29
    examples:
      - {kind: quality_control, known: 5 ug/L, found: 4.749 ug/L, expect: fail}
      - {kind: quality_control, known: 5 ug/L, found: 4.75 ug/L, expect: pass}
      - {kind: quality_control, known: 5 ug/L, found: 5.25 ug/L, expect: pass}
      - {kind: quality_control, known: 5 ug/L, found: 5.251 ug/L, expect: fail}
      - {kind: continuing, known: 5 ug/L, found: 5.4 ug/L, expect: not applicable}
      - {standards: [{kind: quality_control, known: 5 ug/L, found: 4.5 ug/L, replaced: "yes"}, *independent], expect: not applicable}
      - {kind: quality_control, known: 5 ug/L, found: 4.5 ug/L, replaced: "yes", expect: fail}

  continuing:
    title: The continuing standard reads within 10 %
    finding: A continuing standard read too far from its known value
    per: standards
    when: kind == continuing and not remedied
    require: within(found, known, 10 %)
    severity: void
    required: true
    cite: §13.4.2.1
    examples:
      - {kind: continuing, known: 5 ug/L, found: 4.499 ug/L, expect: fail}
      - {kind: continuing, known: 5 ug/L, found: 4.5 ug/L, expect: pass}
      - {kind: continuing, known: 5 ug/L, found: 5.5 ug/L, expect: pass}
      - {kind: continuing, known: 5 ug/L, found: 5.501 ug/L, expect: fail}
      - {kind: reference, known: 0.2 ug/g, found: 0.225 ug/g, expect: not applicable}

  reference_material:
    title: The certified ash reads within 15 %
    finding: The certified ash read too far from its known value
    per: standards
    when: kind == reference and not remedied
    require: within(found, known, 15 %)
    severity: void
    required: true
    action: Correct the fault, by recalibrating for instance, and analyze the samples again.
    cite: §13.4.2.4, Table 2
    examples:
      - {kind: reference, known: 0.2 ug/g, found: 0.1699 ug/g, expect: fail}
      - {kind: reference, known: 0.2 ug/g, found: 0.17 ug/g, expect: pass}
      - {kind: reference, known: 0.2 ug/g, found: 0.23 ug/g, expect: pass}
      - {kind: reference, known: 0.2 ug/g, found: 0.2301 ug/g, expect: fail}
      - {kind: continuing, known: 5 ug/L, found: 5 ug/L, expect: not applicable}

  quality_control_on_file:
    title: An independent quality-control standard is on file
    finding: "No usable independent quality-control standard is on file."
    per: test
    require: any(on_file and kind == quality_control over standards)
    severity: incomplete
    cite: §8.9.4, §13.4.1.2(2), §13.4.2.3
    examples:
      - {standards: [*independent], expect: pass}
      - {standards: [*continuing, *reference], expect: fail}
      - {expect: fail}

  continuing_on_file:
    title: A continuing standard is on file
    finding: "No usable continuing standard is on file."
    per: test
    require: continuing_count >= 1
    severity: incomplete
    cite: §13.4.2.1
    examples:
      - {standards: [*continuing], expect: pass}
      - {standards: [*independent, *reference], expect: fail}

  reference_material_on_file:
    title: A certified reference ash is on file
    finding: "No usable certified reference ash is on file."
    per: test
    require: any(on_file and kind == reference over standards)
    severity: incomplete
    cite: §13.4.2.4, Table 2
    examples:
      - {standards: [*reference], expect: pass}
      - {standards: [*independent, *continuing], expect: fail}

  continuing_frequency:
    title: There is a continuing standard for every full ten samples
    finding: "Too few continuing standards are on file: {continuing_count} for {samples_due} samples"
    per: test
    when: continuing_count > 0
    require: samples_due < 10 * (continuing_count + 1)
    severity: incomplete
    cite: §13.4.2.1, Note 29
    examples:
      - {samples_analyzed: 19, standards: [*continuing], expect: pass}
      - {samples_analyzed: 20, standards: [*continuing, *independent], expect: fail}

  standard_mid_range:
    title: The independent and continuing standards lie near the middle of the curve
    finding: A check standard is far from the middle of the curve
    per: test
    when: known(highest_standard) and given(standards)
    require: >-
      all(within(measured_as(known, 1 ug/L), highest_standard / 2, 50 %)
          over standards where on_file and kind in [quality_control, continuing])
    severity: note
    cite: §8.9.4, §13.4.2.1
    examples:
      - {highest_standard: 10 ug/L, standards: [{kind: continuing, known: 2.5 ug/L, found: 2.5 ug/L}], expect: pass}
      - {highest_standard: 10 ug/L, standards: [{kind: quality_control, known: 2.49 ug/L, found: 2.5 ug/L}], expect: fail}

  control_sample:
    title: The laboratory's control sample reads within 10 %
    finding: A control sample read too far from its known value
    note: It is a spike of the laboratory's method, in a clean matrix.
    per: standards
    when: kind == laboratory_control and not remedied
    require: within(found, known, 10 %)
    severity: flag
    action: Analyze again. Failing that, mark the data and assess their validity in the report.
    cite: Table 2, §13.4.4.1
    examples:
      - {kind: laboratory_control, known: 5 ug/L, found: 4.5 ug/L, expect: pass}
      - {kind: laboratory_control, known: 5 ug/L, found: 4.499 ug/L, expect: fail}

interpretations:
  middle-of-the-curve:
    rules: [qc.standard_mid_range]
    text_says: The check standards are at about half of the range, or at a midpoint, with no tolerance.
    taken_as: They lie between a quarter and three quarters of the highest standard.
    because: That takes in the three middle standards of §8.9.3.
  a-new-calibration:
    rules: [qc.quality_control, qc.continuing, qc.reference_material, qc.replicates, qc.spike]
    when: any(replaced over standards) or any(replaced over duplicates) or any(replaced over spikes)
    text_says: A failed check is mended by calibrating again and repeating the analysis (§13.4.1.2, §13.4.2.2, §13.4.2.4, §13.4.4.1).
    taken_as: A row marked as replaced is not judged or counted, provided that a later row of the same kind is on file. That one is judged.
    because: The results then rest on the new calibration, and the repeated check shows whether it holds.
