# yaml-language-server: $schema=../../../schema/spec.schema.json
tables:
  standard_additions:
    title: Checks for matrix effects by standard additions
    per: test
    columns:
      run: {title: Run, type: run}
      standard: {title: "Lead in the standard, of which an equal volume was added", unit: ug/mL, above: 0 ug/mL}
      unspiked: {title: "Absorbance without the standard, at the same final volume", symbol: A_m, min: 0}
      spiked: {title: Absorbance with the standard, min: 0}
      routine: {title: Lead found in the same solution by the routine analysis, unit: ug/mL, min: 0 ug/mL}
      aliquot_volume: {title: Sample solution taken, unit: mL, above: 0 mL}
      standard_volume_added: {title: Standard solution added to it, unit: mL, above: 0 mL}
    equations:
      found:
        title: Lead found by standard additions
        symbol: C_m
        unit: ug/mL
        formula: standard * unspiked / (spiked - unspiked)
        entered: true
        cite: §12.5, Eq. 12-1
        examples:
          - {standard: 7 ug/mL, unspiked: 0.09, spiked: 0.19, expect: 6.3 ug/mL}
          - {standard: 7 ug/mL, unspiked: 0.09, spiked: 0.09, expect: error}
      of_a_sample:
        title: The routine value is that of the run named or, if none is, lies among the runs' values
        note: It may be before or after the blanks, and before or after dilution. A run that gives only a mass may have been diluted by any factor.
        type: yes_no
        working: true
        formula: >-
          not given(routine) or read_by_additions
          or if(given(run),
                any(not known(least_in_digest) or
                    least_in_digest <= routine <= most_in_digest or least_in_digest <= routine * dilution[sample] <= most_in_digest
                    over all_runs where this_run == run),
                any(not known(least_in_digest) or least_in_digest <= routine * max(1, dilution[sample]) over all_runs)
                and any(not known(most_in_digest) or routine * min(1, dilution[sample]) <= most_in_digest over all_runs))
        cite: §11.5
        examples:
          - {run: "1", routine: 6 ug/mL, runs: &diluted [{id: "1", fractions: {sample: {reading: 6 ug/mL, dilution: 2, volume: 250 mL}}}], expect: "yes"}
          - {run: "1", routine: 12 ug/mL, runs: *diluted, expect: "yes"}
          - {run: "1", routine: 9 ug/mL, runs: *diluted, expect: "no"}
          - {routine: 13 ug/mL, runs: *diluted, expect: "no"}
          - {routine: 5 ug/mL, runs: *diluted, expect: "no"}

equations:
  least_in_digest:
    title: Lead in the sample's digest after the blanks, less 2 % for rounding
    per: run
    unit: ug/mL
    when: known(mass[sample])
    formula: >-
      if(detected(mass[sample]) and known(volume[sample]),
         98 % * (mass[sample] - if(known(blank_subtracted), blank_subtracted, 0 ug)) / volume[sample],
         0 ug/mL)
    working: true
    cite: §11.5
    examples:
      - {fractions: {sample: {mass: 2600 ug, volume: 250 mL}}, blank_subtracted: 100 ug, expect: 9.8 ug/mL}

  most_in_digest:
    title: Lead in the sample's digest before the blanks, and 2 % more for rounding
    per: run
    unit: ug/mL
    when: known(mass[sample])
    formula: 102 % * mass[sample] / if(known(volume[sample]), volume[sample], sample_digest_volume)
    working: true
    cite: §11.5
    examples:
      - {fractions: {sample: {mass: 2500 ug, volume: 250 mL}}, expect: 10.2 ug/mL}
      - {fractions: {sample: {mass: 2500 ug}}, expect: 10.2 ug/mL}

  result_of_additions:
    title: The run's result is what standard additions found in it
    per: run
    type: yes_no
    formula: >-
      known(mass[sample])
      and any(within(found * if(known(volume[sample]), volume[sample], sample_digest_volume), mass[sample], 1 %)
              or known(reading[sample]) and within(found, reading[sample], 1 %)
              over standard_additions where given(run) and run == this_run and known(found))
    working: true
    cite: §11.5
    examples:
      - {runs: [{id: "1", fractions: {sample: {mass: 2500 ug}}}], standard_additions: [{run: "1", found: 10.1 ug/mL}], expect: "yes"}
      - {runs: [{id: "1", fractions: {sample: {mass: 2500 ug}}}], standard_additions: [{run: "1", found: 10.11 ug/mL}], expect: "no"}

  read_by_additions:
    title: Every sample was analyzed by standard additions
    per: test
    type: yes_no
    formula: count(runs) > 0 and all(result_of_additions over runs)
    working: true
    cite: §11.5
    examples:
      - {runs: [{id: "1", fractions: {sample: {mass: 2500 ug}}}], standard_additions: [{run: "1", found: 10 ug/mL}], expect: "yes"}
      - {runs: [{id: "1", fractions: {sample: {mass: 2500 ug}}}, {id: "2"}], standard_additions: [{run: "1", found: 10 ug/mL}], expect: "no"}

qc:
  standard_additions_on_file:
    title: A sample was checked for matrix effects
    finding: No check by standard additions is on file whose routine value is a sample's own result.
    per: test
    require: count(standard_additions where of_a_sample) >= 1
    severity: incomplete
    action: Check at least one sample from the source by standard additions.
    cite: §4.2, §11.5
    examples:
      - {standard_additions: [{standard: 7 ug/mL, unspiked: 0.09, spiked: 0.19, routine: 6 ug/mL}], expect: pass}
      - {runs: *diluted, standard_additions: [{run: "1", found: 9 ug/mL, routine: 9 ug/mL}], expect: fail}
      - {expect: fail}

  matrix_effect:
    title: Standard additions agree with the routine analysis within 5 %, or every sample was analyzed by them
    finding: >-
      Standard additions found {found} where the routine analysis found {routine}. More than 5 % between them shows a matrix
      effect.
    per: standard_additions
    require: read_by_additions or within(found, routine, 5 %)
    severity: void
    required: true
    action: >-
      Analyze all of the source's samples again by standard additions. Give each run a row here, and give what was found as
      the run's reading, in place of its absorbances.
    cite: §11.5
    examples:
      - {found: 6.3 ug/mL, routine: 6 ug/mL, expect: pass}
      - {found: 6.301 ug/mL, routine: 6 ug/mL, expect: fail}
      - {found: 5.7 ug/mL, routine: 6 ug/mL, expect: pass}
      - {found: 5.699 ug/mL, routine: 6 ug/mL, expect: fail}
      - {standard: 7 ug/mL, unspiked: 0.09, spiked: 0.08, routine: 6 ug/mL, expect: fail}
      - {standard: 7 ug/mL, unspiked: 0.09, spiked: 0.09, routine: 6 ug/mL, expect: undetermined}
      - {standard: 7 ug/mL, unspiked: 0.09, routine: 6 ug/mL, expect: undetermined}
      - run: "1"
        found: 7 ug/mL
        routine: 6 ug/mL
        runs: [{id: "1", fractions: {sample: {reading: 7 ug/mL, volume: 250 mL}}}]
        expect: pass

  equal_spike_volume:
    title: The standard added was equal in volume to the aliquot
    finding: The standard and the aliquot differ in volume, which Eq. 12-1 does not allow for
    per: standard_additions
    when: given(aliquot_volume) and given(standard_volume_added)
    require: standard_volume_added == aliquot_volume
    severity: flag
    cite: §11.5.1
    examples:
      - {aliquot_volume: 10 mL, standard_volume_added: 10 mL, expect: pass}
      - {aliquot_volume: 10 mL, standard_volume_added: 9.9 mL, expect: fail}

  routine_of_the_run:
    title: Standard additions are compared with the sample's own result
    finding: Standard additions are compared with a routine value of {routine}, which is not the sample's result
    per: standard_additions
    require: of_a_sample
    severity: flag
    basis: screen
    because: The check vouches only for the result that it was compared with.
    examples:
      - {run: "1", routine: 6 ug/mL, runs: *diluted, expect: pass}
      - {run: "1", routine: 9 ug/mL, runs: *diluted, expect: fail}

interpretations:
  analysis-by-additions:
    rules: [qc.matrix_effect]
    when: read_by_additions
    text_says: Where the check fails, all samples are analyzed again by standard additions.
    taken_as: That was done if every run that counts has a row of standard additions, and its result is within 1 percent of what the row found.
    because: The routine analysis then enters no result. The percent allows for rounding.
