# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  atomic_absorption_used:
    title: Flame or furnace atomic absorption was used
    note: Unless answered, it is read from the techniques in the laboratory's tables.
    per: test
    type: yes_no
    default: >-
      any(technique in atomic_absorption over spikes) or any(technique in atomic_absorption over standards)
      or any(technique in atomic_absorption over duplicates)
    cite: {M29: §5.4.2, "0060": §7.4.6}
    examples:
      - {spikes: [{technique: GFAA}], expect: "yes"}
      - {standards: [{technique: FLAA}], expect: "yes"}
      - {duplicates: [{technique: GFAA}], expect: "yes"}
      - {spikes: [{technique: CVAA}], expect: "no"}
  mercury_fractions_separate:
    title: Each of the train's mercury fractions was analyzed by itself, and all are in the total
    per: test
    type: yes_no
    default: laboratory_checklist
    cite: {M29: "§5.4, §5.4.3", "0060": "§7.2.5.2, §7.4.7, §9.2"}
    examples:
      - {laboratory_checklist: "yes", expect: "yes"}
  instruments_calibrated:
    title: Each instrument was calibrated for the metals that it read, as the method directs
    per: test
    type: yes_no
    default: laboratory_checklist
    cite: Method 29 §6.2, §6.3; 0060 §7.3
    examples:
      - {laboratory_checklist: "yes", expect: "yes"}
  other_quality_check:
    title: The metal was checked on a run by a means not in the tables, such as standard additions or serial dilution
    per: analyte
    type: yes_no

# What the laboratory's tables hold
equations:
  read_by_aa:
    title: A row of the laboratory's tables has the metal read by flame or furnace
    per: analyte
    type: yes_no
    formula: >-
      any(analyte == this_analyte and technique in atomic_absorption over spikes)
      or any(analyte == this_analyte and technique in atomic_absorption over duplicates)
      or any(analyte == this_analyte and technique in atomic_absorption over standards)
    working: true
    cite: Method 29 §5.4; 0060 §7.4
    examples:
      - {analyte: Pb, total_mass: {Pb: 1 ug}, standards: [{analyte: Pb, technique: GFAA}], expect: "yes"}
      - {analyte: Pb, total_mass: {Pb: 1 ug}, spikes: [{analyte: Cd, technique: GFAA}], expect: "no"}

  # A method that has a table of dilution tests amends this.
  serial_dilution_on_file:
    title: A serial dilution of the metal is on file
    per: analyte
    type: yes_no
    formula: "false"
    working: true
    cite: Method 29 §2.3.2; 0060 §9.1
    examples:
      - {expect: "no"}

  mercury_spikes:
    title: Laboratory spikes of mercury, by cold vapor
    per: test
    when: any(analyte == Hg over analytes)
    formula: count(spikes where technique in cold_vapor and analyte == Hg and kind == laboratory)
    cite: {M29: §7.2.3, "0060": §8.2.3}
    examples:
      - {total_mass: {Hg: 1 ug}, spikes: [{analyte: Hg, technique: CVAA}, {analyte: Hg, technique: CVAF}], expect: 2}
      - {total_mass: {Hg: 1 ug}, spikes: [{analyte: Hg, technique: CVAA, kind: field}, {analyte: Pb, technique: GFAA}], expect: 0}

  aa_halves_spiked:
    title: Halves of the train that have an atomic absorption spike
    note: A spike on the combined halves counts for both.
    per: test
    when: atomic_absorption_used
    formula: >-
      if(any(fraction in ["1A", "combined"] over spikes where technique in atomic_absorption), 1, 0)
      + if(any(fraction in ["2A", "combined"] over spikes where technique in atomic_absorption), 1, 0)
    cite: {M29: §7.2.2, "0060": §8.2.2}
    examples:
      - {spikes: [{technique: GFAA, fraction: 1A}, {technique: GFAA, fraction: 1A}], expect: 1}
      - {spikes: [{technique: FLAA, fraction: 2A}, {technique: ICP-MS, fraction: 1A}], expect: 1}
      - {spikes: [{technique: FLAA, fraction: combined}], expect: 2}

  replicates_and_spikes:
    title: Replicates and spikes of the metal that have a result
    per: analyte
    formula: >-
      count(duplicates where given(readings) and analyte == this_analyte)
      + count(spikes where (given(recovery) or given(spiked)) and analyte == this_analyte)
    cite: {M29: §2.3.2, "0060": §9.1}
    examples:
      - analyte: Pb
        total_mass: {Pb: 1 ug}
        duplicates: [{analyte: Pb, readings: [1 ug/L, 1 ug/L]}, {analyte: Pb}]
        spikes: [{analyte: Pb, recovery: 98 %}, {analyte: Cd, recovery: 98 %}]
        expect: 2

qc:
  data_quality:
    title: The metal has a replicate, a spike or another check of its data
    finding: "{analyte} has no usable replicate, matrix spike or other check of its data."
    per: analyte
    when: analyte in metals or analyte == Hg
    require: >-
      any(analyte == this_analyte and on_file over duplicates) or any(analyte == this_analyte and on_file over spikes)
      or (given(other_quality_check) and other_quality_check) or by_standard_additions or serial_dilution_on_file
    severity: incomplete
    required: true
    action: Add the metal's replicate or spike to the tables. For standard additions or a serial dilution, answer other_quality_check.
    cite: {M29: §2.3.2, "0060": §9.1}
    examples:
      - {analyte: Pb, total_mass: {Pb: 1 ug}, duplicates: [{analyte: Pb, readings: [1 ug/L, 1 ug/L]}], expect: pass}
      - {analyte: Pb, total_mass: {Pb: 1 ug}, spikes: [{analyte: Pb, recovery: 98 %}], expect: pass}
      - {analyte: Pb, total_mass: {Pb: 1 ug}, other_quality_check: "yes", expect: pass}
      - {analyte: Pb, total_mass: {Pb: 1 ug}, spikes: [{analyte: Cd, recovery: 98 %}, {analyte: Pb}], expect: fail}
      - {analyte: Pb, total_mass: {Pb: 1 ug}, spikes: [{analyte: Pb, kind: field, recovery: 98 %}], expect: fail}

  mercury_technique:
    title: Mercury was analyzed by atomic absorption, not fluorescence
    finding: Mercury was analyzed by fluorescence, which this edition does not allow.
    per: test
    when: >-
      any(technique in cold_vapor over spikes) or any(technique in cold_vapor over standards)
      or any(technique in cold_vapor over duplicates)
      or any(given(technique) and technique in cold_vapor over calibration)
    require: >-
      not (any(technique == CVAF over spikes) or any(technique == CVAF over standards)
           or any(technique == CVAF over duplicates)
           or any(given(technique) and technique == CVAF over calibration))
    severity: flag
    cite: {M29: §5.4.3, "0060": §7.4.7}
    examples:
      - {spikes: [{technique: CVAA}], expect: pass}
      - {spikes: [{technique: CVAF}], expect: fail}
      - {standards: [{technique: CVAF}], expect: fail}
      - {duplicates: [{technique: CVAF}], expect: fail}
      - {calibration: [{technique: CVAF}], expect: fail}

  mercury_fractions_separate:
    title: The mercury fractions were analyzed separately
    finding: The mercury fractions were not each analyzed and added to the total.
    per: test
    when: any(analyte == Hg over analytes)
    require: >-
      if(known(mercury_fractions_separate), mercury_fractions_separate,
         all(all(known(mass[Hg]) over mercury_fractions) and any(known(mass[Hg]) over mercury_fractions) over runs) or mercury_fractions_separate)
    severity: flag
    cite: {M29: "§5.4, §5.4.3", "0060": "§7.2.5.2, §7.4.7, §9.2"}
    examples:
      - {total_mass: {Hg: 1 ug}, mercury_fractions_separate: "yes", expect: pass}
      - {total_mass: {Hg: 1 ug}, mercury_fractions_separate: "no", expect: fail}
      - {total_mass: {Pb: 1 ug}, expect: not applicable}
      - {fractions: {1B: {mass: 1 ug}, 2B: {mass: 1 ug}, 3A: {mass: 1 ug}, 3B: {mass: 1 ug}, 3C: {mass: 1 ug}}, expect: pass}
      - {total_mass: {Hg: 1 ug}, expect: undetermined}

  calibration_on_file:
    title: The instruments were calibrated for each metal
    finding: The instruments' calibration is neither on file for each metal nor attested.
    per: test
    when: any(analyte in metals or analyte == Hg over analytes)
    require: >-
      instruments_calibrated
      or all(count(calibration where given(analyte) and analyte == this_analyte and given(standard) and given(response)) >= 2
             over analytes where analyte in metals or analyte == Hg)
    severity: incomplete
    required: true
    action: Add each metal's curve to the table of calibration, or answer instruments_calibrated.
    cite: Method 29 §6.2, §6.3; 0060 §7.3
    examples:
      - {total_mass: {Pb: 1 ug}, laboratory_checklist: "yes", expect: pass}
      - {total_mass: {Pb: 1 ug}, instruments_calibrated: "no", expect: fail}
      - {total_mass: {Pb: 1 ug}, calibration: [&zero {analyte: Pb, standard: 0 ug/mL, response: 0}], expect: undetermined}
      - {total_mass: {Pb: 1 ug}, calibration: [*zero, {analyte: Pb, standard: 1 ug/mL, response: 9}], expect: pass}

  icp_ms_metals:
    title: ICP-MS was used only for metals that the method lists for it
    finding: ICP-MS was used for phosphorus, selenium or silver, which the method does not list for it.
    per: test
    when: any(analyte in [P, Se, Ag] over analytes)
    require: >-
      not (any(analyte in [P, Se, Ag] and technique == ICP-MS and of_test over spikes)
           or any(analyte in [P, Se, Ag] and technique == ICP-MS and of_test over duplicates)
           or any(analyte in [P, Se, Ag] and technique == ICP-MS and of_test over standards))
    severity: note
    cite: Method 29 §1.2; 0060 §2.3, §7.4.8
    examples:
      - {total_mass: {Se: 1 ug}, spikes: [{analyte: Se, technique: GFAA}], expect: pass}
      - {total_mass: {Se: 1 ug}, spikes: [{analyte: Se, technique: ICP-MS}], expect: fail}
