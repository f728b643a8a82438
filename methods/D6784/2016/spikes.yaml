# yaml-language-server: $schema=../../../schema/spec.schema.json
tables:
  spikes:
    columns:
      replaced: {title: "It failed, and the analysis of its batch was repeated", type: yes_no, default: "false", cite: §13.4.4.1}
    equations:
      remedied:
        title: It was replaced, and a later spike of the same kind and fraction stands
        type: yes_no
        formula: >-
          replaced and any(not replaced and kind == outer(kind)
                           and (not outer(given(fraction)) or given(fraction) and fraction == outer(fraction))
                           over spikes where position(spikes) > outer(position(spikes)))
        working: true
        cite: §13.4.4.1
        examples:
          - {spikes: [{fraction: KCl, replaced: "yes"}, {fraction: KCl}], expect: "yes"}
          - {spikes: [{fraction: KCl, replaced: "yes"}, {fraction: ash}], expect: "no"}
      on_file:
        title: The spike counts as on file
        type: yes_no
        formula: usable and of_test and not replaced and not (given(run) and excluded(run) and kind == laboratory and not 90 % <= recovery <= 110 %)
        working: true
        cite: §13.4.2.3
        examples:
          - {recovery: 100 %, expect: "yes"}
          - {recovery: 12 %, expect: "no"}
          - {runs: [{id: "1"}, {id: "2", exclude: Leaked.}], run: "2", recovery: 89.9 %, expect: "no"}
          - {runs: [{id: "1"}, {id: "2", exclude: Leaked.}], run: "2", recovery: 90 %, expect: "yes"}
          - {runs: [{id: "1"}, {id: "2", exclude: Leaked.}], run: "2", recovery: 110 %, expect: "yes"}
          - {runs: [{id: "1"}, {id: "2", exclude: Leaked.}], run: "2", recovery: 110.1 %, expect: "no"}

equations:
  laboratory_spike_count:
    title: Laboratory spikes of this fraction
    per: fraction
    formula: count(spikes where on_file and kind == laboratory and given(fraction) and fraction == this_fraction)
    cite: §13.4.2.3, Table 2
    examples:
      - fraction: KCl
        spikes: &four_spikes
          - &of_kcl {fraction: KCl, recovery: 100 %}
          - *of_kcl
          - {fraction: ash, recovery: 100 %}
          - &field_kcl {kind: field, fraction: KCl, recovery: 100 %}
        expect: 2

  field_spike_count:
    title: Field spikes of this solution
    per: fraction
    fractions: solutions
    formula: count(spikes where on_file and kind == field and given(fraction) and fraction == this_fraction)
    cite: §11.4, Table 2
    examples:
      - {fraction: KCl, spikes: *four_spikes, expect: 1}

  spikes_lacking:
    title: Laboratory spikes that this fraction lacks, among those that name it
    per: fraction
    formula: max(0, max(ceiling(10 % * count(runs)), if(given(analytical_batches), analytical_batches, 1)) - laboratory_spike_count)
    working: true
    cite: §13.4.2.3
    examples:
      - {fraction: KCl, analytical_batches: 3, spikes: *four_spikes, expect: 1}
      - {fraction: ash, spikes: *four_spikes, expect: 0}
      - {fraction: rinse, spikes: *four_spikes, expect: 1}

  field_spikes_lacking:
    title: Field spikes that this solution lacks, among those that name it
    per: fraction
    fractions: solutions
    formula: max(0, if(known(test_days), test_days, 1) - field_spike_count)
    working: true
    cite: §11.4
    examples:
      - {fraction: KCl, test_days: 3, spikes: *four_spikes, expect: 2}
      - {fraction: KCl, spikes: *four_spikes, expect: 0}
      - {fraction: H2O2, spikes: *four_spikes, expect: 1}

qc:
  spike:
    title: The laboratory spike recovered 90 to 110 %
    finding: A laboratory spike was not recovered well enough
    per: spikes
    when: kind == laboratory and not remedied and not (given(run) and excluded(run))
    require: 90 % <= recovery <= 110 %
    severity: void
    required: true
    action: &objective Analyze or test again. Failing that, mark the data and assess their validity in the report.
    cite: §13.4.2.3, Table 2, §13.4.4.1
    examples:
      - {recovery: 89.99 %, expect: fail}
      - {recovery: 90 %, expect: pass}
      - {recovery: 110 %, expect: pass}
      - {recovery: 110.01 %, expect: fail}
      - {kind: field, recovery: 87 %, expect: not applicable}
      - {runs: [{id: "1"}, {id: "2", exclude: Leaked.}], run: "2", recovery: 70 %, expect: not applicable}

  field_spike:
    title: The field spike recovered 85 to 115 %
    finding: A field spike was not recovered well enough
    per: spikes
    when: kind == field and not remedied
    require: 85 % <= recovery <= 115 %
    severity: flag
    action: Mark the results as suspect.
    cite: §13.4.3.3, Table 2
    examples:
      - {kind: field, recovery: 84.99 %, expect: fail}
      - {kind: field, recovery: 85 %, expect: pass}
      - {kind: field, recovery: 115 %, expect: pass}
      - {kind: field, recovery: 115.01 %, expect: fail}
      - {recovery: 100 %, expect: not applicable}

  spike_on_file:
    title: A laboratory spike is on file
    finding: "No usable laboratory spike is on file."
    per: test
    require: any(on_file and kind == laboratory over spikes)
    severity: incomplete
    cite: §13.4.2.3, Table 2
    examples:
      - {spikes: [{recovery: 100 %}], expect: pass}
      - {spikes: [{kind: field, recovery: 100 %}], expect: fail}

  field_spike_on_file:
    title: A field spike is on file, with its recovery
    finding: "No usable field spike is on file."
    per: test
    require: any(on_file and kind == field over spikes)
    severity: incomplete
    required: true
    cite: §11.4, §13.4.3.3, Table 2
    examples:
      - {spikes: [{kind: field, recovery: 100 %}], expect: pass}
      - {spikes: [{kind: field}], expect: fail}
      - {spikes: [{recovery: 100 %}], expect: fail}

  spike_frequency:
    title: Each kind of sample has a laboratory spike for each batch, and for a tenth of its samples
    finding: "Too few laboratory spikes of {fraction} are on file."
    note: Rows that name no fraction count if there are enough of them for all that lack one. Without analytical_batches it cannot pass.
    per: fraction
    when: any(on_file and kind == laboratory over spikes)
    require: >-
      (spikes_lacking == 0
       or sum(spikes_lacking over fractions) <= count(spikes where on_file and kind == laboratory and not given(fraction)))
      and analytical_batches > 0
    severity: incomplete
    action: *objective
    cite: §13.4.2.3, Table 2
    examples:
      - {fraction: KCl, analytical_batches: 1, runs: [{}, {}, {}, {}, {}, {}, {}, {}, {}, {}], spikes: [*of_kcl], expect: pass}
      - {fraction: KCl, analytical_batches: 1, runs: [{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}], spikes: [*of_kcl], expect: fail}
      - {fraction: KCl, analytical_batches: 2, spikes: [*of_kcl, *field_kcl], expect: fail}
      - {fraction: ash, spikes: [*of_kcl], expect: fail}
      - {fraction: ash, analytical_batches: 1, spikes: [&unnamed {recovery: 100 %}, *unnamed, *unnamed, *of_kcl], expect: fail}
      - {fraction: ash, analytical_batches: 1, spikes: [*unnamed, *unnamed, *unnamed, *unnamed, *of_kcl], expect: pass}
      - {fraction: KCl, spikes: [*of_kcl], expect: undetermined}

  field_spike_frequency:
    title: Each solution has as many field spikes as there were test days
    finding: "Too few field spikes of {fraction} are on file."
    note: Rows that name no fraction count if there are enough of them for all that lack one. Without test_days it cannot pass.
    per: fraction
    fractions: solutions
    when: any(on_file and kind == field over spikes)
    require: >-
      (field_spikes_lacking == 0
       or sum(field_spikes_lacking over solutions) <= count(spikes where on_file and kind == field and not given(fraction)))
      and test_days > 0
    severity: incomplete
    action: *objective
    cite: §11.4, §13.4.3.3, Table 2
    examples:
      - {test_days: 1, spikes: [*field_kcl], expect: pass}
      - {test_days: 2, spikes: [*field_kcl, *of_kcl], expect: fail}
      - {fraction: H2O2, spikes: [*field_kcl], expect: fail}
      - {spikes: [*field_kcl], expect: undetermined}

interpretations:
  spike-limits-included:
    rules: [qc.spike, qc.field_spike]
    text_says: Spikes may be off by 10 % in §13.4.2.3 and 15 % in §13.4.3.3. Table 2 has them strictly under those figures.
    taken_as: A recovery exactly on the limit passes.
    because: Table 2 is a summary of those paragraphs (§13.4.4).
