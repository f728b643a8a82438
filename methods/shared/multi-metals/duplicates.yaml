# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  aa_in_duplicate:
    title: Every sample for flame or furnace atomic absorption was analyzed in duplicate
    per: test
    type: yes_no
    default: laboratory_checklist
    cite: {M29: §7.2.2, "0060": §8.2.2}
    examples:
      - {laboratory_checklist: "yes", expect: "yes"}
  mercury_in_duplicate:
    title: Every mercury sample was analyzed in duplicate
    per: test
    type: yes_no
    default: laboratory_checklist
    cite: {M29: §7.2.3, "0060": §8.2.3}
    examples:
      - {laboratory_checklist: "yes", expect: "yes"}

# A laboratory may print its readings in any of these four forms.
equations:
  result_as_read:
    title: The result as the instrument read it
    per: [run, fraction, analyte]
    when: if(analyte == Hg, given(aliquot_mass), given(reading))
    unit: ug/mL
    formula: if(analyte == Hg, aliquot_mass / 100 mL, reading)
    working: true
    cite: Method 29 §8.4, §8.5; 0060 §7.5.4, §7.5.5
    examples:
      - {fraction: 2B, aliquot_mass: 300 ng, expect: 3 ng/mL}
      - {fraction: 1A, reading: 2 ug/mL, dilution: 5, expect: 2 ug/mL}

  result_in_solution:
    title: The result in the undiluted solution
    per: [run, fraction, analyte]
    when: if(analyte == Hg, given(aliquot_mass) and given(aliquot_volume), given(reading)) or (known(mass) and given(volume) and fraction != "2A")
    unit: ug/mL
    formula: >-
      if(analyte != Hg and given(reading), reading * dilution,
         if(analyte == Hg and given(aliquot_mass) and given(aliquot_volume), aliquot_mass * dilution / aliquot_volume, mass / volume))
    working: true
    cite: Method 29 §8.4, §8.5; 0060 §7.5.4, §7.5.5
    examples:
      - {fraction: 2B, aliquot_mass: 300 ng, aliquot_volume: 5 mL, dilution: 2, expect: 120 ng/mL}
      - {fraction: 1A, reading: 2 ug/mL, dilution: 5, expect: 10 ug/mL}
      - {fraction: 1A, mass: 30 ug, volume: 300 mL, expect: 0.1 ug/mL}

  result_in_aliquot:
    title: The result in the aliquot
    per: [run, fraction, analyte]
    when: analyte == Hg and given(aliquot_mass)
    unit: ng
    formula: aliquot_mass
    working: true
    cite: Method 29 §8.4, §8.5; 0060 §7.5.4, §7.5.5
    examples:
      - {fraction: 2B, aliquot_mass: 300 ng, expect: 300 ng}

  result_in_sample:
    title: The result in the whole fraction
    per: [run, fraction, analyte]
    when: known(mass)
    unit: ug
    formula: mass
    working: true
    cite: Method 29 §8.4, §8.5; 0060 §7.5.4, §7.5.5
    examples:
      - {fraction: 1A, mass: 30 ug, expect: 30 ug}

  read_twice:
    title: The table of duplicates has the metal in every fraction of every run
    per: analyte
    type: yes_no
    formula: >-
      all(any(known(mass) over fractions)
          and all(any(given(run) and given(fraction) and analyte == this_analyte and run == this_run and fraction == this_fraction
                      and on_file over duplicates) over fractions) over runs)
    working: true
    cite: Method 29 §7.2.2, §7.2.3; 0060 §8.2.2, §8.2.3
    examples:
      - analyte: Pb
        fractions: &halves {1A: {mass: {Pb: 1 ug}}, 2A: {mass: {Pb: 1 ug}}}
        duplicates:
          - &front {analyte: Pb, technique: GFAA, run: "1", fraction: 1A, readings: [1 ug, 1.01 ug]}
          - &back {analyte: Pb, technique: GFAA, run: "1", fraction: 2A, readings: [1 ug, 1.01 ug]}
        expect: "yes"
      - {analyte: Pb, fractions: *halves, duplicates: [*front, *front], expect: "no"}

tables:
  duplicates:
    columns:
      repeated:
        title: The analyses were repeated after this, and the results given are the later ones
        type: yes_no
    equations:
      stands:
        title: The row was not followed by a repeat of the analyses
        type: yes_no
        formula: not (given(repeated) and repeated)
        working: true
        cite: Method 29 §7.2; 0060 §8.2
        examples:
          - {repeated: "yes", expect: "no"}
          - {expect: "yes"}
      matches_result:
        title: The result of the sample that the row names lies among its readings, or near them
        type: yes_no
        when: given(run) and given(fraction) and given(analyte) and known(readings) and of_test and stands and (detected(readings) or of_row(detected(result_in_sample)))
        formula: >-
          90 % * measured_as(min(readings), 1 ug/mL) <= of_row(result_as_read) <= 110 % * measured_as(max(readings), 1 ug/mL)
          or 90 % * measured_as(min(readings), 1 ug/mL) <= of_row(result_in_solution) <= 110 % * measured_as(max(readings), 1 ug/mL)
          or 90 % * measured_as(min(readings), 1 ug) <= of_row(result_in_aliquot) <= 110 % * measured_as(max(readings), 1 ug)
          or 90 % * measured_as(min(readings), 1 ug) <= of_row(result_in_sample) <= 110 % * measured_as(max(readings), 1 ug)
        working: true
        cite: Method 29 §7.2; 0060 §8.2
        examples:
          - {analyte: Pb, run: "1", fraction: 1A, readings: [1 ug/mL, 1 ug/mL], fractions: {1A: {reading: {Pb: 0.9 ug/mL}}}, expect: "yes"}
          - {analyte: Pb, run: "1", fraction: 1A, readings: [1 ug/mL, 1 ug/mL], fractions: {1A: {reading: {Pb: 0.89 ug/mL}}}, expect: "no"}
          - {analyte: Pb, run: "1", fraction: 1A, readings: [1 ug/mL, 1 ug/mL], fractions: {1A: {reading: {Pb: 0.22 ug/mL}, dilution: 5}}, expect: "yes"}
          - {analyte: Pb, run: "1", fraction: 1A, readings: [1 ug/mL, 1 ug/mL], fractions: {1A: {reading: {Pb: 0.222 ug/mL}, dilution: 5}}, expect: "no"}
          - {analyte: Hg, run: "1", fraction: 2B, readings: [300 ng, 310 ng], fractions: {2B: {aliquot_mass: 305 ng}}, expect: "yes"}
          - {analyte: Pb, run: "1", fraction: 1A, readings: [1 ug/mL, 1 ug/mL], fractions: {1A: {mass: {Pb: 9 ug}}}, expect: not applicable}
      names_a_sample:
        title: The fraction that the row names, if any, is one in which its metal was measured
        type: yes_no
        formula: >-
          not (given(analyte) and given(fraction) and of_test)
          or (not if(analyte == Hg, fraction in metal_fractions, fraction in mercury_fractions)
              and (not given(run) or of_row(known(mass) or known(result_as_read))
                   or not of_row(any(known(mass) over fractions))))
        working: true
        cite: Method 29 §7.2; 0060 §8.2
        examples:
          - {analyte: Pb, fraction: 2B, total_mass: {Pb: 1 ug}, expect: "no"}
          - {analyte: Pb, run: "1", fraction: 1A, total_mass: {Pb: 1 ug}, expect: "yes"}
          - {analyte: Pb, run: "1", fraction: combined, fractions: *halves, expect: "no"}
      scatters:
        title: The readings differ by more than a laboratory allows, where the method sets no limit
        type: yes_no
        formula: >-
          given(technique) and not (technique in icp) and all_detected and span(readings) > 30 % * abs(mean(readings))
          and not (given(reporting_limit) and span(readings) <= reporting_limit)
        working: true
        cite: Laboratory record
        examples:
          - {technique: CVAA, readings: [85 ng, 115 ng], expect: "no"}
          - {technique: CVAA, readings: [85 ng, 115.1 ng], expect: "yes"}
          - {technique: CVAA, readings: [10 ng, 15 ng], reporting_limit: 5 ng, expect: "no"}
          - {technique: ICP-MS, readings: [85 ng, 116 ng], expect: "no"}
      on_file:
        title: The row counts as a duplicate on file
        type: yes_no
        formula: usable and not scatters and stands and names_a_sample and (not known(matches_result) or matches_result)
        working: true
        cite: Method 29 §7.2; 0060 §8.2
        examples:
          - {readings: [1 ug/L, 1.01 ug/L], expect: "yes"}
          - {readings: [1 ug/L, 1.01 ug/L], repeated: "yes", expect: "no"}

qc:
  duplicate_of_its_sample:
    title: A duplicate agrees with the result of the sample that it names
    finding: The duplicate of {analyte} reads {mean(readings)}, which is not the result given for Fraction {fraction} of run {run}
    per: duplicates
    when: known(matches_result)
    require: matches_result
    severity: flag
    action: See whether the result, the readings, or the row's run or fraction was mistyped.
    basis: screen
    because: Readings of one sample that contradict its result vouch for nothing.
    examples:
      - {analyte: Pb, run: "1", fraction: 1A, readings: [1 ug, 1.01 ug], fractions: *halves, expect: pass}
      - {analyte: Pb, run: "1", fraction: 1A, readings: [10 ug, 10.1 ug], fractions: *halves, expect: fail}

  duplicate_scatters:
    title: A duplicate by atomic absorption or cold vapor agrees
    finding: The duplicate readings of {analyte} differ by {span(readings)}, around a mean of {mean(readings)}
    per: duplicates
    when: of_test and stands and all_detected and plausible
    require: not scatters
    severity: note
    action: If the readings are near the reporting limit, give that limit in the row.
    basis: screen
    because: The method sets no limit, but laboratories hold a duplicate to about 20 percent.
    examples:
      - {technique: CVAA, readings: [85 ng, 115 ng], expect: pass}
      - {technique: CVAA, readings: [85 ng, 115.1 ng], expect: fail}

  duplicate_names_a_sample:
    title: A duplicate names a sample in which its metal was measured
    finding: The duplicate of {analyte} names Fraction {fraction}, which has no result for it.
    per: duplicates
    require: names_a_sample
    severity: flag
    basis: screen
    because: A duplicate vouches only for a result that the test has.
    examples:
      - {analyte: Pb, run: "1", fraction: 1A, fractions: *halves, expect: pass}
      - {analyte: Pb, run: "1", fraction: 2B, fractions: *halves, expect: fail}

  aa_in_duplicate:
    title: Atomic absorption samples were analyzed in duplicate
    finding: Not every sample for atomic absorption was analyzed in duplicate.
    per: test
    when: any(read_by_aa over metals) or (given(atomic_absorption_used) and atomic_absorption_used)
    require: aa_in_duplicate or (any(read_by_aa over metals) and all(read_twice over metals where read_by_aa))
    severity: incomplete
    required: true
    cite: {M29: §7.2.2, "0060": §8.2.2}
    examples:
      - {atomic_absorption_used: "yes", aa_in_duplicate: "yes", expect: pass}
      - {atomic_absorption_used: "yes", aa_in_duplicate: "no", expect: fail}
      - {fractions: *halves, duplicates: [*front, *back], expect: pass}
      - {fractions: *halves, duplicates: [*front, *front], expect: undetermined}

  mercury_in_duplicate:
    title: Mercury samples were analyzed in duplicate
    finding: Not every mercury sample was analyzed in duplicate.
    per: test
    when: any(analyte == Hg over analytes)
    require: mercury_in_duplicate or read_twice[Hg]
    severity: incomplete
    required: true
    cite: {M29: §7.2.3, "0060": §8.2.3}
    examples:
      - {total_mass: {Hg: 1 ug}, mercury_in_duplicate: "yes", expect: pass}
      - {total_mass: {Hg: 1 ug}, mercury_in_duplicate: "no", expect: fail}
      - {total_mass: {Hg: 1 ug}, expect: undetermined}
      - {total_mass: {Pb: 1 ug}, expect: not applicable}
