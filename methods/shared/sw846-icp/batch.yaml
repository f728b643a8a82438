# yaml-language-server: $schema=../../../schema/spec.schema.json
# The samples that go through the digestion with each batch, and the tests that follow a spike that fails.
qc:
  icp_method_blank:
    title: The ICP's method blank is clean, or too small to matter to the samples
    finding: >-
      The ICP's method blank read {found}, which is half its reporting limit of {reporting_limit} or more, and over a tenth of a
      sample's result.
    per: method_blanks
    when: kind == method and given(reporting_limit) and by_icp and not superseded
    require: >-
      found < reporting_limit / 2
      or all(all(all(not detected(mass) or mass >= 10 * measured_as(outer(outer(outer(found))), 1 ug)
                     or (given(reading) and reading >= 10 * measured_as(outer(outer(outer(found))), 1 ug/mL))
                     over fractions where known(mass)) over runs)
             over analytes where not outer(given(analyte)) or this_analyte == outer(analyte))
    severity: flag
    action: Read the blank again. If it still fails, prepare and read the batch again, or report the blank and what it may do to the results.
    cite: Method 6010D §9.7.1; Method 6020B §9.7.1
    examples:
      - {technique: ICP-MS, found: 0.499 ug, reporting_limit: 1 ug, mass: 1 ug, expect: pass}
      - {technique: ICP-MS, found: 0.5 ug, reporting_limit: 1 ug, mass: 4.99 ug, expect: fail}
      - {technique: ICP-MS, found: 0.5 ug, reporting_limit: 1 ug, mass: 5 ug, expect: pass}
      - {technique: ICP-MS, found: 0.5 ug, reporting_limit: 1 ug, mass: <1 ug, expect: pass}
      - {technique: ICP-MS, found: 0.5 ug/L, reporting_limit: 1 ug/L, mass: 9 ug, reading: 5 ug/L, expect: pass}
      - {technique: ICP-MS, found: 0.5 ug/L, reporting_limit: 1 ug/L, mass: 9 ug, reading: 4.99 ug/L, expect: fail}

  icp_control_sample:
    title: The ICP's laboratory control sample was recovered
    finding: The ICP's laboratory control sample is too far from its known value
    per: standards
    when: given(kind) and kind == quality_control and not is_initial and by_icp and not superseded
    require: within(found, known, 20 %)
    severity: void
    required: true
    action: Read it once more. If it still fails, prepare and read the batch again. Then mark this row as repeated, and add the one that followed.
    cite: Method 6010D §9.7.3; Method 6020B §9.7.3
    examples:
      - {technique: ICP-AES, kind: quality_control, known: 100 ug/L, found: 79.99 ug/L, expect: fail}
      - {technique: ICP-AES, kind: quality_control, known: 100 ug/L, found: 80 ug/L, expect: pass}
      - {technique: ICP-AES, kind: quality_control, known: 100 ug/L, found: 120 ug/L, expect: pass}
      - {technique: ICP-AES, kind: quality_control, known: 100 ug/L, found: 120.01 ug/L, expect: fail}

  icp_reference_material:
    title: The ICP recovered its reference material as well as a control sample
    finding: The ICP read a reference material of {known} as {found}
    note: A solid may not reach this. Its maker's limits then govern.
    per: standards
    when: given(kind) and kind == reference and by_icp and not superseded and given(known) and given(found)
    require: within(found, known, 20 %)
    severity: note
    cite: Method 6010D §9.7.4; Method 6020B §9.7.4
    examples:
      - {technique: ICP-AES, kind: reference, known: 100 ug/g, found: 80 ug/g, expect: pass}
      - {technique: ICP-AES, kind: reference, known: 100 ug/g, found: 79.99 ug/g, expect: fail}

  icp_matrix_spike:
    title: The ICP's matrix spike was recovered, or a further test cleared the matrix
    finding: The ICP's matrix spike was recovered at {recovery}, outside 75 to 125 %, and no further test clears the matrix.
    per: spikes
    when: kind == laboratory and not is_post_digestion and by_icp and known(recovery) and not is_swamped
    require: >-
      75 % <= recovery <= 125 %
      or any(matrix_cleared over analytes where not outer(given(analyte)) or this_analyte == outer(analyte))
    severity: flag
    action: Make a dilution test or a post-digestion spike, or analyze by standard additions.
    cite: Method 6010D §9.7.2, §9.11; Method 6020B §9.7.2, §9.13
    examples:
      - {technique: ICP-AES, recovery: 74.99 %, expect: fail}
      - {technique: ICP-AES, recovery: 75 %, expect: pass}
      - {technique: ICP-AES, recovery: 125 %, expect: pass}
      - {technique: ICP-AES, recovery: 125.01 %, expect: fail}
      - {technique: ICP-AES, recovery: 70 %, mass: 1 ug, dilution_tests: [{original: 100 ug/L, diluted: 105 ug/L}], expect: pass}
      - {technique: ICP-AES, kind: field, recovery: 70 %, expect: not applicable}
      - {technique: ICP-AES, added: 1 ug, unspiked: 4.01 ug, spiked: 4.5 ug, expect: not applicable}

  icp_small_spike:
    title: The ICP's matrix spike was recovered, although it was small beside the sample
    finding: The ICP's matrix spike of {added} was too small to recover beside the sample's {unspiked}
    per: spikes
    when: kind == laboratory and not is_post_digestion and by_icp and known(recovery) and is_swamped
    require: >-
      75 % <= recovery <= 125 %
      or any(matrix_cleared over analytes where not outer(given(analyte)) or this_analyte == outer(analyte))
    severity: note
    action: Make a dilution test.
    cite: Method 6010D §9.7.2, §9.11; Method 6020B §9.7.2, §9.13
    examples:
      - {technique: ICP-AES, added: 1 ug, unspiked: 5 ug, spiked: 5.749 ug, expect: fail}
      - {technique: ICP-AES, added: 1 ug, unspiked: 5 ug, spiked: 5.75 ug, expect: pass}
      - {technique: ICP-AES, added: 1 ug, unspiked: 5 ug, spiked: 6.25 ug, expect: pass}
      - {technique: ICP-AES, added: 1 ug, unspiked: 5 ug, spiked: 6.251 ug, expect: fail}

  icp_spike_pair:
    title: A matrix spike and its duplicate agree
    finding: The ICP's matrix spike in this row and its duplicate differ by more than 20 %.
    note: The text compares the amounts found. Recoveries, where they are all that is given, differ by a little more.
    per: spikes
    when: is_paired and count(spikes where is_paired and pair == outer(pair)) >= 2 and position(spikes) == pair
    require: >-
      if(all(given(spiked) and given(added) over spikes where is_paired and pair == outer(pair)),
         span(spiked / added over spikes where is_paired and pair == outer(pair))
           <= 20 % * mean(spiked / added over spikes where is_paired and pair == outer(pair)),
         span(recovery over spikes where is_paired and pair == outer(pair))
           <= 20 % * mean(recovery over spikes where is_paired and pair == outer(pair)))
    severity: note
    action: Make a dilution test or a post-digestion spike.
    cite: Method 6010D §9.7.2; Method 6020B §9.7.2
    examples:
      - {technique: ICP-MS, run: "1", recovery: 90 %, spikes: [{technique: ICP-MS, run: "1", recovery: 110 %}], expect: pass}
      - {technique: ICP-MS, run: "1", recovery: 90 %, spikes: [{technique: ICP-MS, run: "1", recovery: 110.01 %}], expect: fail}
      - {technique: ICP-MS, run: "1", recovery: 80 %, spikes: [{technique: ICP-MS, recovery: 120 %}], expect: not applicable}
      - technique: ICP-MS
        run: "1"
        added: 10 ug
        unspiked: 10 ug
        spiked: 18 ug
        spikes: [{technique: ICP-MS, run: "1", added: 10 ug, unspiked: 10 ug, spiked: 22 ug}]
        expect: pass
      - technique: ICP-MS
        run: "1"
        added: 10 ug
        unspiked: 10 ug
        spiked: 18 ug
        spikes: [{technique: ICP-MS, run: "1", added: 10 ug, unspiked: 10 ug, spiked: 22.01 ug}]
        expect: fail

  icp_batch_duplicate:
    title: The ICP's duplicates agree
    finding: The ICP's duplicates differ too much
    per: duplicates
    when: by_icp and all_detected and not superseded and (not given(reporting_limit) or max(readings) >= reporting_limit)
    require: span(readings) <= 20 % * mean(readings)
    severity: flag
    action: Make a dilution test or a post-digestion spike.
    cite: Method 6010D §9.7.2; Method 6020B §9.7.2
    examples:
      - {technique: ICP-MS, readings: [90 ug/L, 110 ug/L], expect: pass}
      - {technique: ICP-MS, readings: [90 ug/L, 110.01 ug/L], expect: fail}
      - {technique: ICP-MS, readings: [<1 ug/L, <2 ug/L], expect: not applicable}
      - {technique: ICP-MS, readings: [1 ug/L, 2 ug/L], reporting_limit: 2.01 ug/L, expect: not applicable}

  icp_dilution_test:
    title: The diluted sample agrees with the original
    finding: A dilution test on the ICP points to an interference
    per: dilution_tests
    when: is_telling
    require: within(diluted, original, 20 %)
    severity: flag
    action: Report the element's results as estimated.
    cite: Method 6010D §9.11.1; Method 6020B §9.13.1
    examples:
      - {original: 100 ug/L, diluted: 79.99 ug/L, expect: fail}
      - {original: 100 ug/L, diluted: 80 ug/L, expect: pass}
      - {original: 100 ug/L, diluted: 120 ug/L, expect: pass}
      - {original: 100 ug/L, diluted: 120.01 ug/L, expect: fail}

  icp_post_digestion_spike:
    title: The ICP's post-digestion spike was recovered
    finding: The ICP's post-digestion spike was not recovered
    per: spikes
    when: is_post_digestion and by_icp and known(recovery)
    require: 75 % <= recovery <= 125 %
    severity: flag
    action: Report the element's results as estimated.
    cite: Method 6010D §9.11.2; Method 6020B §9.13.2
    examples:
      - {technique: ICP-AES, post_digestion: "yes", recovery: 74.99 %, expect: fail}
      - {technique: ICP-AES, post_digestion: "yes", recovery: 75 %, expect: pass}
      - {technique: ICP-AES, post_digestion: "yes", recovery: 125 %, expect: pass}
      - {technique: ICP-AES, post_digestion: "yes", recovery: 125.01 %, expect: fail}

equations:
  matrix_cleared:
    title: A dilution test or a post-digestion spike of the analyte passed, or its results are by standard additions
    per: analyte
    type: yes_no
    working: true
    formula: >-
      matrix_compensated
      or any(within(diluted, original, 20 %) over dilution_tests where is_telling and (not given(analyte) or analyte == this_analyte))
      or any(75 % <= recovery <= 125 % over spikes where is_post_digestion and by_icp and usable and (not given(analyte) or analyte == this_analyte))
    cite: Method 6010D §9.11; Method 6020B §9.13
    examples:
      - {dilution_tests: [{original: 100 ug/L, diluted: 120 ug/L}], expect: "yes"}
      - {dilution_tests: [{original: 100 ug/L, diluted: 120.01 ug/L}], expect: "no"}
      - {spikes: [{technique: ICP-MS, post_digestion: "yes", recovery: 74.99 %}], expect: "no"}
      - {spikes: [{technique: ICP-MS, post_digestion: "yes", recovery: 75 %}], expect: "yes"}
      - {spikes: [{technique: ICP-MS, post_digestion: "yes", recovery: 125 %}], expect: "yes"}
      - {spikes: [{technique: ICP-MS, post_digestion: "yes", recovery: 125.01 %}], expect: "no"}
      - {spikes: [{technique: ICP-MS, recovery: 100 %}], expect: "no"}

interpretations:
  small-spike:
    rules: [qc.icp_small_spike]
    text_says: A matrix spike is recovered within 25 percent, whatever the sample held. A strong sample is checked by dilution.
    taken_as: Where the sample held more than four times the spike, a failure is only a note.
    because: An error of 6 percent in reading such a sample is enough to fail the spike.
