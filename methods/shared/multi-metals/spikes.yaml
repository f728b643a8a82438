# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  standard_additions_used:
    title: Every sample was analyzed for the metal by standard additions, and those are the results given
    per: analyte
    type: yes_no

equations:
  by_standard_additions:
    title: The metal's results are recorded as by standard additions
    per: analyte
    type: yes_no
    formula: given(standard_additions_used) and standard_additions_used
    working: true
    cite: Method 29 §7.2; 0060 §8.2
    examples:
      - {analyte: Pb, total_mass: {Pb: 1 ug}, standard_additions_used: "yes", expect: "yes"}
      - {analyte: Pb, total_mass: {Pb: 1 ug}, expect: "no"}

  halves_combined:
    title: A run has the metal's result for the combined halves
    per: analyte
    type: yes_no
    formula: any(any(known(mass) over [combined]) over runs)
    working: true
    cite: Method 29 §5.4; 0060 §2.4
    examples:
      - {analyte: Pb, fractions: {combined: {mass: {Pb: 1 ug}}}, expect: "yes"}
      - {analyte: Pb, total_mass: {Pb: 1 ug}, expect: "no"}

  aa_spiked:
    title: The metal has an atomic absorption spike on each half, or on the combined halves
    note: A spike that names no fraction stands for one half, or for the combined halves where the runs have them.
    per: analyte
    type: yes_no
    formula: >-
      any(if(given(fraction), fraction == "combined", outer(halves_combined)) over spikes where analyte == this_analyte and aa_on_file)
      or (count(spikes where analyte == this_analyte and aa_on_file) >= 2
          and any(not given(fraction) or fraction == "1A" over spikes where analyte == this_analyte and aa_on_file)
          and any(not given(fraction) or fraction == "2A" over spikes where analyte == this_analyte and aa_on_file))
    working: true
    cite: Method 29 §7.2.2; 0060 §8.2.2
    examples:
      - total_mass: {Pb: 1 ug}
        analyte: Pb
        spikes:
          - &front {analyte: Pb, technique: GFAA, fraction: 1A, recovery: 98 %}
          - &back {analyte: Pb, technique: GFAA, fraction: 2A, recovery: 98 %}
        expect: "yes"
      - {analyte: Pb, total_mass: {Pb: 1 ug}, spikes: [{analyte: Pb, technique: FLAA, fraction: combined, recovery: 98 %}], expect: "yes"}
      - {analyte: Pb, total_mass: {Pb: 1 ug}, spikes: [&unnamed {analyte: Pb, technique: FLAA, recovery: 98 %}], expect: "no"}
      - {analyte: Pb, total_mass: {Pb: 1 ug}, spikes: [*unnamed, *back], expect: "yes"}
      - {analyte: Pb, fractions: {combined: {mass: {Pb: 1 ug}}}, spikes: [*unnamed], expect: "yes"}

tables:
  spikes:
    equations:
      remedied:
        title: The spike has a result, and its metal was then analyzed by standard additions
        type: yes_no
        formula: given(analyte) and of_test and if_none(of_row(by_standard_additions), false) and known(recovery)
        working: true
        cite: Method 29 §7.2; 0060 §8.2
        examples:
          - {analyte: Pb, recovery: 60 %, total_mass: {Pb: 1 ug}, standard_additions_used: {Pb: "yes"}, expect: "yes"}
          - {analyte: Pb, total_mass: {Pb: 1 ug}, standard_additions_used: {Pb: "yes"}, expect: "no"}
      names_a_sample:
        title: The fraction that the row names, if any, is analyzed for its metal
        type: yes_no
        formula: >-
          not (given(analyte) and given(fraction) and of_test)
          or not if(analyte == Hg, fraction in metal_fractions, fraction in mercury_fractions)
        working: true
        cite: Method 29 §7.2; 0060 §8.2
        examples:
          - {analyte: Hg, fraction: 1A, total_mass: {Hg: 1 ug}, expect: "no"}
      on_file:
        title: The row counts as a matrix spike on file
        type: yes_no
        formula: kind == laboratory and names_a_sample and (usable or remedied)
        working: true
        cite: Method 29 §7.2; 0060 §8.2
        examples:
          - {recovery: 98 %, expect: "yes"}
          - {recovery: 98 %, kind: field, expect: "no"}
          - {expect: "no"}
      aa_on_file:
        title: The row counts as a matrix spike read by flame or furnace
        type: yes_no
        formula: technique in atomic_absorption and on_file
        working: true
        cite: Method 29 §7.2.2; 0060 §8.2.2
        examples:
          - {technique: GFAA, recovery: 98 %, expect: "yes"}
          - {technique: ICP-MS, recovery: 98 %, expect: "no"}

qc:
  aa_spike:
    title: The atomic absorption spike was recovered
    finding: The matrix spike of {analyte} was not recovered
    per: spikes
    when: technique in atomic_absorption and kind == laboratory and of_test and not remedied
    require: 75 % <= recovery <= 125 %
    severity: void
    required: true
    action: Analyze each sample by the method of standard additions, give those results, and answer standard_additions_used.
    cite: {M29: §7.2.2, "0060": §8.2.2}
    examples:
      - {technique: GFAA, recovery: 74.99 %, expect: fail}
      - {technique: GFAA, recovery: 75 %, expect: pass}
      - {technique: FLAA, recovery: 125 %, expect: pass}
      - {technique: FLAA, recovery: 125.01 %, expect: fail}
      - {technique: ICP-MS, recovery: 60 %, expect: not applicable}
      - {technique: GFAA, kind: field, recovery: 60 %, expect: not applicable}
      - {analyte: Pb, technique: GFAA, recovery: 60 %, total_mass: {Pb: 1 ug}, standard_additions_used: {Pb: "yes"}, expect: not applicable}
      - {analyte: Pb, technique: GFAA, recovery: 60 %, total_mass: {Cd: 1 ug}, expect: not applicable}

  mercury_spike:
    title: The mercury spike was recovered
    finding: The matrix spike of mercury was not recovered
    per: spikes
    when: technique in cold_vapor and kind == laboratory and of_test and not remedied
    require: 75 % <= recovery <= 125 %
    severity: void
    required: true
    action: Analyze all samples by the method of standard additions, give those results, and answer standard_additions_used.
    cite: {M29: §7.2.3, "0060": §8.2.3}
    examples:
      - {technique: CVAA, recovery: 74.99 %, expect: fail}
      - {technique: CVAA, recovery: 75 %, expect: pass}
      - {technique: CVAF, recovery: 125 %, expect: pass}
      - {technique: CVAF, recovery: 125.01 %, expect: fail}
      - {technique: CVAA, expect: undetermined}
      - {technique: CVAA, kind: field, recovery: 60 %, expect: not applicable}
      - {analyte: Hg, technique: CVAA, recovery: 60 %, total_mass: {Hg: 1 ug}, standard_additions_used: {Hg: "yes"}, expect: not applicable}
      - {analyte: Hg, technique: CVAA, recovery: 60 %, total_mass: {Cd: 1 ug}, expect: not applicable}

  mercury_spike_on_file:
    title: A mercury spike is on file
    finding: No usable matrix spike of mercury is on file.
    per: test
    when: any(analyte == Hg over analytes)
    require: any(technique in cold_vapor and analyte == Hg and on_file over spikes)
    severity: incomplete
    required: true
    action: Add the laboratory's mercury spike to the table of spikes.
    cite: {M29: §7.2.3, "0060": §8.2.3}
    examples:
      - {total_mass: {Hg: 1 ug}, spikes: [{analyte: Hg, technique: CVAA, recovery: 98 %}], expect: pass}
      - {total_mass: {Hg: 1 ug}, spikes: [{analyte: Hg, technique: CVAA, recovery: 98 %, kind: field}], expect: fail}
      - {total_mass: {Hg: 1 ug}, spikes: [{analyte: Hg, technique: CVAA}], expect: fail}
      - {total_mass: {Hg: 1 ug}, spikes: [{analyte: Pb, technique: GFAA, recovery: 98 %}], expect: fail}
      - {total_mass: {Pb: 1 ug}, expect: not applicable}

  aa_spike_each_half:
    title: Each metal read by atomic absorption has a spike on each half, or on the combined halves
    finding: "Atomic absorption lacks a usable matrix spike on each half for {if_none(first(analyte over metals where read_by_aa and not aa_spiked), first(analyte over metals))}."
    per: test
    when: any(read_by_aa over metals) or (given(atomic_absorption_used) and atomic_absorption_used and count(metals) > 0)
    require: any(read_by_aa over metals) and all(aa_spiked over metals where read_by_aa)
    severity: incomplete
    required: true
    action: For each such metal, add a spike on Fraction 1A and one on 2A, or one on the combined halves.
    cite: {M29: §7.2.2, "0060": §8.2.2}
    examples:
      - {total_mass: {Pb: 1 ug}, spikes: [*front, *back], expect: pass}
      - {total_mass: {Pb: 1 ug}, spikes: [*front, *front], expect: fail}
      - {total_mass: {Pb: 1 ug, Cd: 1 ug}, spikes: [*front, {analyte: Cd, technique: GFAA, fraction: 2A, recovery: 98 %}], expect: fail}
      - {total_mass: {Pb: 1 ug}, atomic_absorption_used: "no", spikes: [*front], expect: fail}
      - {total_mass: {Pb: 1 ug}, atomic_absorption_used: "yes", expect: fail}
      - {total_mass: {Cd: 1 ug}, spikes: [*front], expect: not applicable}

  spike_names_a_sample:
    title: A spike names a fraction that is analyzed for its metal
    finding: The spike of {analyte} names Fraction {fraction}, which is not analyzed for it.
    per: spikes
    require: names_a_sample
    severity: flag
    basis: screen
    because: A spike shows the effect of a matrix only on the metals that are read in it.
    examples:
      - {analyte: Hg, fraction: 2B, total_mass: {Hg: 1 ug}, expect: pass}
      - {analyte: Hg, fraction: 2A, total_mass: {Hg: 1 ug}, expect: fail}

  spike_of_its_sample:
    title: A spike's unspiked value is near the result of the sample that it names
    finding: The spike of {analyte} starts from {unspiked}, which is not the result of Fraction {fraction} of run {run}
    per: spikes
    when: given(unspiked) and given(run) and given(fraction) and detected(unspiked) and of_test
    require: >-
      within(measured_as(unspiked, 1 ug), of_row(result_in_aliquot), 50 %)
      or within(measured_as(unspiked, 1 ug), of_row(result_in_sample), 50 %)
      or within(measured_as(unspiked, 1 ug/mL), of_row(result_as_read), 50 %)
      or within(measured_as(unspiked, 1 ug/mL), of_row(result_in_solution), 50 %)
    severity: note
    basis: screen
    because: A spike says nothing of a sample on which it was not made, unless that sample was diluted for it.
    examples:
      - {analyte: Hg, run: "1", fraction: 2B, unspiked: 300 ng, fractions: &result {2B: {aliquot_mass: 310 ng}}, expect: pass}
      - {analyte: Hg, run: "1", fraction: 2B, unspiked: 30 ng, fractions: *result, expect: fail}

interpretations:
  standard-additions-used:
    rules: [qc.data_quality]
    when: any(by_standard_additions over analytes)
    text_says: Where a spike or an interference check fails, the samples are analyzed by the method of standard additions.
    taken_as: The dataset records that this was done for a metal, so that metal's spikes and interference checks void nothing.
    because: The remedy is the method's own, and needs no waiver.
