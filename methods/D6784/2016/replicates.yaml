# yaml-language-server: $schema=../../../schema/spec.schema.json
tables:
  duplicates:
    columns:
      replaced:
        title: They disagreed, the instrument was calibrated again, and the samples were read again
        type: yes_no
        default: "false"
        cite: §13.4.2.2
    equations:
      stands:
        title: The row is of a run that counts, and no later row of the same sample has replaced it
        type: yes_no
        formula: >-
          not (given(run) and excluded(run))
          and not (replaced and any(not replaced
                                    and (not outer(given(run)) or given(run) and run == outer(run))
                                    and (not outer(given(fraction)) or given(fraction) and fraction == outer(fraction))
                                    over duplicates where position(duplicates) > outer(position(duplicates))))
        working: true
        cite: §13.4.2.2
        examples:
          - {duplicates: [{fraction: KCl, replaced: "yes"}, {fraction: KCl}], expect: "no"}
          - {duplicates: [{fraction: KCl, replaced: "yes"}, {fraction: ash}], expect: "yes"}
      on_file:
        title: The row counts as on file
        type: yes_no
        formula: usable and of_test and not replaced
        working: true
        cite: §13.4.2.2
        examples:
          - {readings: [2 ug/L, 2 ug/L], expect: "yes"}
          - {readings: [2 ug/L], expect: "no"}

      named_result:
        title: The result that the row names, as a multiple of its readings' mean
        note: Readings may be of the analyzer, of the solution before its dilution, of the whole fraction, or of a gram of ash.
        when: given(run) and given(fraction) and known(readings) and mean(readings) > 0 * mean(readings)
        formula: >-
          if(applies(measured_as(mean(readings), 1 ug)), of_row(mass) / measured_as(mean(readings), 1 ug),
          if(not applies(measured_as(mean(readings), 1 ug/L)), of_row(mercury_in_ash) / measured_as(mean(readings), 1 ug/g),
          if(within(of_row(solution_strength), measured_as(mean(readings), 1 ug/L), 10 %),
             of_row(solution_strength), of_row(analyzer_reading)) / measured_as(mean(readings), 1 ug/L)))
        working: true
        cite: §13.4.2.2
        examples:
          - {runs: &one_run [{id: "1", fractions: {KCl: {reading: 4 ug/L, dilution: 3, volume: 500 mL}}}], run: "1", fraction: KCl, readings: [1 ug/L, 3 ug/L], expect: 2}
          - {runs: *one_run, run: "1", fraction: KCl, readings: [12 ug/L, 12 ug/L], expect: 1}
          - {runs: *one_run, run: "1", fraction: KCl, readings: [3 ug, 3 ug], expect: 2}

qc:
  replicates:
    title: Replicate readings agree within 10 %
    finding: Replicate readings do not agree
    note: Readings that are not all detected are not held to agree.
    per: duplicates
    when: stands and (not known(readings) or all_detected)
    require: span(readings) <= 10 % * mean(readings)
    severity: void
    required: true
    action: Recalibrate, and analyze the samples again.
    cite: §13.4.2.2
    examples:
      - {readings: [1.9 ug/L, 2.1 ug/L], expect: pass}
      - {readings: [1.9 ug/L, 2.1001 ug/L], expect: fail}
      - {readings: [2 ug/L, 1.899 ug/L, 2.101 ug/L], expect: fail}
      - {readings: [2 ug/L], expect: undetermined}
      - {readings: [<0.01 ug/L, <0.02 ug/L], expect: not applicable}
      - {readings: [0.012 ug/L, <0.01 ug/L], expect: not applicable}

  replicate_deviation:
    title: Replicates meet the objective of a standard deviation under 0.5 ug/L
    finding: Replicate readings scatter more than the method's objective
    note: It does not apply to readings that are not concentrations in a liquid.
    per: duplicates
    when: stands
    require: measured_as(stdev(readings), 1 ug/L) < 0.5 ug/L
    severity: flag
    action: &objective Analyze or test again. Failing that, mark the data and assess their validity in the report.
    cite: Table 2, §13.4.4.1
    examples:
      - {readings: [9.501 ug/L, 10 ug/L, 10.499 ug/L], expect: pass}
      - {readings: [9.5 ug/L, 10 ug/L, 10.5 ug/L], expect: fail}
      - {readings: [9 ug/L, 9.707 ug/L], expect: pass}
      - {readings: [9 ug/L, 9.708 ug/L], expect: fail}
      - {readings: [0.14 ug/g, 0.15 ug/g], expect: not applicable}

  duplicate_on_file:
    title: A duplicate analysis is on file
    finding: "No usable duplicate analysis is on file."
    per: test
    require: any(on_file over duplicates)
    severity: incomplete
    cite: §13.4.1.3, §13.4.2.2
    examples:
      - {duplicates: [{readings: [2 ug/L, 2 ug/L]}], expect: pass}
      - {expect: fail}

  replicates_against_result:
    title: Replicates agree with the result that they name
    finding: "The result for {fraction} of run {run} is {named_result} times the mean of its replicates"
    note: A non-detect is only an upper bound, on either side.
    per: duplicates
    when: stands and known(named_result)
    require: (named_result >= 0.92 or not detected(readings)) and (named_result <= 1.08 or not of_row(detected(mass)))
    severity: flag
    basis: screen
    because: The result is one of these readings or their mean, and they vouch for no other.
    examples:
      - {runs: *one_run, run: "1", fraction: KCl, readings: [3.9 ug/L, 4.2 ug/L], expect: pass}
      - {runs: *one_run, run: "1", fraction: KCl, readings: [4.9 ug/L, 5 ug/L], expect: fail}
      - {runs: *one_run, run: "1", fraction: KCl, readings: [<0.01 ug/L, <0.01 ug/L], expect: fail}
      - {runs: *one_run, run: "1", fraction: KCl, readings: [<5 ug/L, <5 ug/L], expect: pass}

interpretations:
  replicates-against-mean:
    rules: [qc.replicates]
    text_says: Replicates may lie 10 % apart, without saying 10 % of which.
    taken_as: The highest less the lowest is no more than 10 % of their mean.
    because: The mean favors no reading, and serves for three as well as two.
