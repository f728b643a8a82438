# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  analytical_batches: {title: Batches in which the laboratory analyzed each kind of sample, per: test, min: 1, max: 1000}

equations:
  samples_analyzed:
    title: Samples analyzed
    note: Each fraction of each run that counts. Give the laboratory's own number to take in blanks and excluded runs.
    per: test
    min: 0
    formula: sum(count(fractions where given(reading) or given(mass)) over runs)
    entered: true
    cite: §13.4.2.1, §13.4.2.2
    examples:
      - runs:
          - {fractions: {KCl: {reading: 4 ug/L}, KMnO4: {mass: 3 ug}}}
          - {fractions: {KCl: {reading: 5 ug/L}}}
        expect: 3

  samples_due:
    title: Samples that quality control is due for
    note: Each run has five, even where only its total is given.
    per: test
    formula: max(samples_analyzed, 5 * count(runs))
    working: true
    cite: §13.4.2
    examples:
      - {runs: [{}, {}], expect: 10}
      - {samples_analyzed: 7, expect: 7}

  triplicate_count:
    title: Triplicates on file
    per: test
    formula: count(duplicates where on_file and count(readings) >= 3)
    cite: §13.4.2.2
    examples:
      - duplicates: &three_sets
          - {fraction: KCl, readings: [2 ug/L, 2 ug/L, 2 ug/L]}
          - {fraction: KCl, readings: [2 ug/L, 2 ug/L]}
          - {fraction: H2O2, readings: [2 ug/L, 2 ug/L, 2 ug/L]}
        expect: 2

  solution_triplicate_count:
    title: Triplicates of this solution
    per: fraction
    fractions: solutions
    formula: count(duplicates where on_file and count(readings) >= 3 and given(fraction) and fraction == this_fraction)
    cite: Table 2
    examples:
      - {fraction: KCl, duplicates: *three_sets, expect: 1}

  samples_without_replicates:
    title: Samples of this fraction that no row of replicates can be of
    per: fraction
    formula: >-
      max(0, count(runs where not any(on_file and given(run) and given(fraction) and run == this_run and fraction == this_fraction over duplicates))
             - count(duplicates where on_file and not given(run) and given(fraction) and fraction == this_fraction))
    working: true
    cite: §13.4.2.2
    examples:
      - {fraction: KCl, runs: [{}, {}, {}], duplicates: *three_sets, expect: 1}
      - {fraction: H2O2, runs: [{}], duplicates: *three_sets, expect: 0}

  replicates_cover_samples:
    title: Each sample has a row of replicates that is, or may be, its own
    per: test
    type: yes_no
    formula: >-
      count(duplicates where on_file) >= samples_due
      and sum(samples_without_replicates over fractions) <= count(duplicates where on_file and not given(fraction))
      and all(count(duplicates where on_file and (not given(run) or run == this_run)) >= count(fractions) over runs)
    working: true
    cite: §13.4.2.2
    examples:
      - {duplicates: &five_unnamed [&twice {readings: [2 ug/L, 2 ug/L]}, *twice, *twice, *twice, *twice], expect: "yes"}
      - {duplicates: *three_sets, expect: "no"}

  unnamed_triplicates:
    title: Triplicates that name no fraction
    per: test
    formula: count(duplicates where on_file and count(readings) >= 3 and not given(fraction))
    working: true
    cite: Table 2
    examples:
      - {duplicates: [{readings: [2 ug/L, 2 ug/L, 2 ug/L]}, *twice], expect: 1}

qc:
  duplicate_frequency:
    title: Every sample was read at least twice
    finding: "Some samples have no replicate readings of their own."
    note: >-
      The checklist answers where only some of the replicates are entered. It does not where there are as many rows as
      samples, and still a sample has none.
    per: test
    when: given(duplicates)
    require: >-
      replicates_cover_samples
      or (count(duplicates) < samples_due and known(every_sample_read_twice) and every_sample_read_twice)
    severity: incomplete
    action: Have the laboratory read every sample of this test at least twice.
    cite: §13.4.1.3, §13.4.2.2, Note 31
    examples:
      - {duplicates: *five_unnamed, expect: pass}
      - {duplicates: [*twice], expect: fail}
      - {duplicates: [*twice], checklist: "yes", expect: pass}
      - {fractions: {KCl: {mass: 6 ug}, ash: {mass: 1 ug}}, duplicates: [&kcl {fraction: KCl, readings: [2 ug/L, 2 ug/L]}, *kcl, *kcl, *kcl, *kcl], checklist: "yes", expect: fail}

  triplicate_frequency:
    title: There is a triplicate for every full ten samples
    finding: "Too few triplicates are on file: {triplicate_count} for {samples_due} samples"
    per: test
    require: samples_due < 10 * (triplicate_count + 1)
    severity: incomplete
    action: Have the laboratory read every tenth sample of this test three times.
    cite: §13.4.2.2, Note 31
    examples:
      - {samples_analyzed: 19, duplicates: [&thrice {readings: [2 ug/L, 2 ug/L, 2 ug/L]}], expect: pass}
      - {samples_analyzed: 20, duplicates: [*thrice, *twice], expect: fail}

  solution_triplicates:
    title: Each solution has a triplicate for each batch, and for a tenth of its samples
    finding: "Too few triplicates of {fraction} are on file: {solution_triplicate_count}"
    note: A triplicate that names no fraction may be of any solution.
    per: fraction
    fractions: solutions
    require: >-
      solution_triplicate_count + unnamed_triplicates >= 10 % * count(runs)
      and solution_triplicate_count + unnamed_triplicates >= analytical_batches
    severity: flag
    action: Analyze or test again. Failing that, mark the data and assess their validity in the report.
    cite: Table 2, §13.4.4.1
    examples:
      - {analytical_batches: 1, runs: &ten_runs [{}, {}, {}, {}, {}, {}, {}, {}, {}, {}], duplicates: [&of_kcl {fraction: KCl, readings: [2 ug/L, 2 ug/L, 2 ug/L]}], expect: pass}
      - {analytical_batches: 1, runs: &eleven_runs [{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}], duplicates: [*of_kcl, *twice], expect: fail}
      - {analytical_batches: 2, duplicates: [*of_kcl, *twice], expect: fail}
      - {fraction: H2O2, duplicates: [*of_kcl], expect: fail}

  replicates_reported:
    title: The replicates of every sample are entered
    finding: "Only some samples' replicates are entered. The rest stand on the checklist's yes."
    per: test
    when: given(duplicates) and known(every_sample_read_twice) and every_sample_read_twice
    require: count(duplicates) >= samples_due
    severity: note
    action: Enter the others, which the laboratory's report must hold.
    cite: §13.4.5
    examples:
      - {duplicates: [*twice], checklist: "yes", expect: fail}
      - {duplicates: *five_unnamed, checklist: "yes", expect: pass}

interpretations:
  counting-samples:
    rules: [qc.continuing_frequency, qc.duplicate_frequency, qc.triplicate_frequency, qc.solution_triplicates, qc.spike_frequency]
    text_says: >-
      Section 13.4.2.2 wants every sample twice and every tenth three times. Table 2 wants one set for each batch and
      solution, or 10 %. Spikes go by matrix in §13.4.2.3 and by solution in Table 2. What counts as a sample is not said.
    taken_as: >-
      Both sets of counts apply. A shortage against §13.4.2 leaves the test incomplete, and one against Table 2 alone is a
      flag. Each fraction of a run is a sample, and each of the five fractions is a matrix.
    because: Neither set of counts contains the other.
