# yaml-language-server: $schema=../../../schema/spec.schema.json
# Which quality control samples a test must have. How close each must come is in quality-control.yaml.
inputs:
  calibration_blanks: {title: Calibration blanks run on the ICP, per: test, min: 0, max: 1000}
  icp_used:
    title: ICP-AES or ICP-MS was used
    note: Unless answered, it is read from the techniques in the laboratory's tables.
    per: test
    type: yes_no
    default: any(technique in icp over spikes) or any(technique in icp over standards) or any(technique in icp over duplicates)
    cite: §5.4.1
    examples:
      - {spikes: [{technique: ICP-MS}], expect: "yes"}
      - {standards: [{technique: ICP-AES}], expect: "yes"}
      - {duplicates: [{technique: ICP-MS}], expect: "yes"}
      - {spikes: [{technique: CVAA}], expect: "no"}

equations:
  read_by_icp:
    title: A row of the laboratory's tables has the metal read by ICP
    per: analyte
    type: yes_no
    formula: >-
      any(analyte == this_analyte and technique in icp over spikes)
      or any(analyte == this_analyte and technique in icp over duplicates)
      or any(analyte == this_analyte and technique in icp over standards)
    working: true
    cite: §5.4.1
    examples:
      - {analyte: Pb, total_mass: {Pb: 1 ug}, standards: [{analyte: Pb, technique: ICP-MS}], expect: "yes"}
      - {analyte: Pb, total_mass: {Pb: 1 ug}, spikes: [{analyte: Cd, technique: ICP-MS}], expect: "no"}

  icp_set_on_file:
    title: The metal has the ICP's two check standards, interference check, quality control sample and duplicate
    per: analyte
    type: yes_no
    formula: >-
      count(standards where analyte == this_analyte and kind == continuing and technique in icp and on_file) >= 2
      and any(analyte == this_analyte and kind == interference and technique in icp and on_file over standards)
      and any(analyte == this_analyte and kind == quality_control and technique in icp and on_file over standards)
      and any(analyte == this_analyte and technique in icp and on_file over duplicates)
    working: true
    cite: §7.2.1
    examples:
      - analyte: Pb
        total_mass: &lead {Pb: 1 ug}
        standards: &icp_standards
          - &continuing {analyte: Pb, technique: ICP-MS, kind: continuing, known: 1 ug/L, found: 1.01 ug/L}
          - *continuing
          - &interference {analyte: Pb, technique: ICP-MS, kind: interference, known: 1 ug/L, found: 1.01 ug/L}
          - &icp_control {analyte: Pb, technique: ICP-MS, kind: quality_control, known: 1 ug/L, found: 1.01 ug/L}
        duplicates: [&duplicate {analyte: Pb, technique: ICP-MS, readings: [1 ug/L, 1.01 ug/L]}]
        expect: "yes"
      - {analyte: Pb, total_mass: *lead, standards: [*continuing, *interference, *icp_control], duplicates: [*duplicate], expect: "no"}
      - {analyte: Pb, total_mass: *lead, standards: [*continuing, *continuing, *icp_control], duplicates: [*duplicate], expect: "no"}
      - {analyte: Pb, total_mass: *lead, standards: [*continuing, *continuing, *interference], duplicates: [*duplicate], expect: "no"}
      - {analyte: Pb, total_mass: *lead, standards: *icp_standards, expect: "no"}

  aa_set_on_file:
    title: The metal has a matrix spike and a quality control sample by atomic absorption
    per: analyte
    type: yes_no
    formula: >-
      any(analyte == this_analyte and aa_on_file over spikes)
      and any(analyte == this_analyte and kind == quality_control and technique in atomic_absorption and on_file over standards)
    working: true
    cite: §7.2.2
    examples:
      - analyte: Pb
        total_mass: *lead
        spikes: [&aa_spike {analyte: Pb, technique: GFAA, recovery: 98 %}]
        standards: [&aa_control {analyte: Pb, technique: GFAA, kind: quality_control, known: 1 ug/L, found: 1.01 ug/L}]
        expect: "yes"
      - {analyte: Pb, total_mass: *lead, spikes: [*aa_spike], expect: "no"}
      - {analyte: Pb, total_mass: *lead, standards: [*aa_control], expect: "no"}

  both_kinds_of_icp:
    title: The laboratory's tables have both ICP-AES and ICP-MS
    per: test
    type: yes_no
    formula: >-
      (any(technique == ICP-MS over standards) or any(technique == ICP-MS over duplicates) or any(technique == ICP-MS over spikes))
      and (any(technique == ICP-AES over standards) or any(technique == ICP-AES over duplicates) or any(technique == ICP-AES over spikes))
    working: true
    cite: §5.4.1
    examples:
      - {standards: [*continuing], spikes: [{technique: ICP-AES}], expect: "yes"}

  some_set_on_file:
    title: Some metal has one technique's quality control samples in full
    per: test
    type: yes_no
    formula: any(icp_set_on_file or aa_set_on_file over metals)
    working: true
    cite: §7.2.1, §7.2.2
    examples:
      - {total_mass: *lead, spikes: [*aa_spike], standards: [*aa_control], expect: "yes"}

# Where no metal has its quality control, metals_qc_on_file says so once. Otherwise each metal that lacks it is named.
qc:
  metals_qc_on_file:
    title: The quality control samples for ICP, or those for atomic absorption, are on file
    finding: None of the measured metals, mercury aside, has its quality control samples on file in full.
    per: test
    when: any(analyte in metals over analytes)
    require: some_set_on_file
    severity: incomplete
    required: true
    action: >-
      For each metal by ICP, add two continuing standards, an interference check, a quality control sample and a
      duplicate. For each by atomic absorption, add a spike on each half and a quality control sample.
    cite: §7.2.1, §7.2.2
    examples:
      - {total_mass: *lead, standards: *icp_standards, duplicates: [*duplicate], expect: pass}
      - {total_mass: *lead, spikes: [*aa_spike], standards: [*aa_control], expect: pass}
      - {total_mass: {Cd: 1 ug}, standards: *icp_standards, duplicates: [*duplicate], expect: fail}
      - {total_mass: {Hg: 1 ug}, expect: not applicable}

  icp_qc_each_metal:
    title: The metal has the ICP's quality control samples
    finding: >-
      {analyte} lacks some of the ICP's quality control. Usable on file are check standards:
      {count(standards where analyte == this_analyte and kind == continuing and technique in icp and on_file)}, interference checks:
      {count(standards where analyte == this_analyte and kind == interference and technique in icp and on_file)}, quality control samples:
      {count(standards where analyte == this_analyte and kind == quality_control and technique in icp and on_file)}, duplicates:
      {count(duplicates where analyte == this_analyte and technique in icp and on_file)}.
    per: analyte
    when: analyte in metals and some_set_on_file and (read_by_icp or not read_by_aa)
    require: icp_set_on_file
    severity: incomplete
    required: true
    action: >-
      Add the metal's two continuing standards, interference check, quality control sample and duplicate. If it was read
      by atomic absorption instead, add those rows.
    cite: §7.2.1
    examples:
      - {analyte: Pb, total_mass: &two {Pb: 1 ug, Cd: 1 ug}, standards: *icp_standards, duplicates: [*duplicate], expect: pass}
      - {analyte: Cd, total_mass: *two, standards: *icp_standards, duplicates: [*duplicate], expect: fail}
      - {analyte: Pb, total_mass: *two, spikes: [*aa_spike], standards: [*aa_control], expect: not applicable}

  standards_of_each_icp:
    title: Where ICP-AES and ICP-MS were both used, a metal's standards are from the one that read its samples
    finding: "Samples were read for {analyte} on one kind of ICP, but its standards on file are from the other."
    per: analyte
    when: both_kinds_of_icp and analyte in metals and icp_set_on_file
    require: >-
      (not (any(technique == ICP-AES and analyte == this_analyte over duplicates) or any(technique == ICP-AES and analyte == this_analyte over spikes))
       or (count(standards where technique == ICP-AES and analyte == this_analyte and kind == continuing and on_file) >= 2
           and any(technique == ICP-AES and analyte == this_analyte and kind == interference and on_file over standards)
           and any(technique == ICP-AES and analyte == this_analyte and kind == quality_control and on_file over standards)))
      and (not (any(technique == ICP-MS and analyte == this_analyte over duplicates) or any(technique == ICP-MS and analyte == this_analyte over spikes))
       or (count(standards where technique == ICP-MS and analyte == this_analyte and kind == continuing and on_file) >= 2
           and any(technique == ICP-MS and analyte == this_analyte and kind == interference and on_file over standards)
           and any(technique == ICP-MS and analyte == this_analyte and kind == quality_control and on_file over standards)))
    severity: incomplete
    required: true
    cite: §7.2.1
    examples:
      - {analyte: Pb, total_mass: *lead, standards: *icp_standards, duplicates: [&aes {analyte: Pb, technique: ICP-AES, readings: [1 ug/L, 1.01 ug/L]}], expect: fail}
      - {analyte: Pb, total_mass: *two, standards: *icp_standards, duplicates: [*duplicate, {analyte: Cd, technique: ICP-AES}], expect: pass}
      - analyte: Pb
        total_mass: *lead
        duplicates: [*aes]
        standards:
          - &aes_continuing {analyte: Pb, technique: ICP-AES, kind: continuing, known: 1 ug/L, found: 1.01 ug/L}
          - *aes_continuing
          - &aes_interference {analyte: Pb, technique: ICP-AES, kind: interference, known: 1 ug/L, found: 1.01 ug/L}
          - &aes_control {analyte: Pb, technique: ICP-AES, kind: quality_control, known: 1 ug/L, found: 1.01 ug/L}
          - *continuing
        expect: pass
      - {analyte: Pb, total_mass: *lead, standards: [*aes_continuing, *continuing, *aes_interference, *aes_control], duplicates: [*aes], expect: fail}
      - {analyte: Pb, total_mass: *lead, standards: [*aes_continuing, *continuing, *interference, *icp_control], duplicates: [*duplicate], expect: fail}

  aa_qc_each_metal:
    title: The metal has the quality control samples of atomic absorption
    finding: "{analyte} was read by atomic absorption, but lacks a usable quality control sample or matrix spike."
    per: analyte
    when: analyte in metals and read_by_aa and some_set_on_file
    require: aa_set_on_file
    severity: incomplete
    required: true
    cite: §7.2.2
    examples:
      - {analyte: Pb, total_mass: *lead, spikes: [*aa_spike], standards: [*aa_control], expect: pass}
      - {analyte: Pb, total_mass: *lead, standards: *icp_standards, duplicates: [*duplicate], spikes: [*aa_spike], expect: fail}

  both_techniques_on_file:
    title: Where ICP and atomic absorption were both used, each has its quality control samples
    finding: ICP and atomic absorption were both used, but one of them has its quality control samples for no metal.
    per: test
    when: >-
      some_set_on_file and (any(read_by_icp over metals) or (given(icp_used) and icp_used))
      and (any(read_by_aa over metals) or (given(atomic_absorption_used) and atomic_absorption_used))
    require: any(icp_set_on_file over metals) and any(aa_set_on_file over metals)
    severity: incomplete
    required: true
    cite: §7.2.1, §7.2.2
    examples:
      - {total_mass: *lead, standards: [*continuing, *continuing, *interference, *icp_control, *aa_control], duplicates: [*duplicate], spikes: [*aa_spike], expect: pass}
      - {total_mass: *lead, standards: *icp_standards, duplicates: [*duplicate], spikes: [*aa_spike], expect: fail}
      - {total_mass: *lead, icp_used: "yes", standards: [*aa_control], spikes: [*aa_spike], expect: fail}
      - {total_mass: *lead, standards: *icp_standards, duplicates: [*duplicate], expect: not applicable}

  calibration_blanks:
    title: Two calibration blanks were run on the ICP
    finding: Fewer than two usable calibration blanks are on file for a metal read by ICP.
    per: test
    when: any(read_by_icp over metals) or (given(icp_used) and icp_used)
    require: >-
      if(any(kind == calibration and given(technique) and technique in icp over method_blanks),
         all(count(method_blanks where kind == calibration and usable and (not given(analyte) or analyte == this_analyte)
                   and given(technique) and technique in icp) >= 2 over metals where read_by_icp),
         calibration_blanks >= 2)
    severity: incomplete
    required: true
    action: Add each metal's calibration blanks to the table of the laboratory's blanks, or give their number as calibration_blanks.
    cite: §7.2.1
    examples:
      - {icp_used: "yes", calibration_blanks: 2, expect: pass}
      - {icp_used: "yes", calibration_blanks: 1, expect: fail}
      - total_mass: *lead
        duplicates: [*duplicate]
        calibration_blanks: 2
        method_blanks: [&blank {analyte: Pb, technique: ICP-MS, kind: calibration, found: <1 ug/L, reporting_limit: 1 ug/L}]
        expect: fail
      - {total_mass: *lead, duplicates: [*duplicate], method_blanks: [*blank, *blank], expect: pass}

  mercury_standard_on_file:
    title: A mercury quality control sample is on file
    finding: No usable quality control sample of mercury is on file.
    per: test
    when: any(analyte == Hg over analytes)
    require: any(analyte == Hg and kind == quality_control and technique in cold_vapor and on_file over standards)
    severity: incomplete
    required: true
    action: Add the laboratory's mercury quality control sample to the table of standards.
    cite: §7.2.3
    examples:
      - {total_mass: {Hg: 1 ug}, standards: [{analyte: Hg, technique: CVAA, kind: quality_control, known: 1 ug/L, found: 1 ug/L}], expect: pass}
      - {total_mass: {Hg: 1 ug}, standards: [{analyte: Hg, technique: CVAA, kind: continuing, known: 1 ug/L, found: 1 ug/L}], expect: fail}
      - {total_mass: {Pb: 1 ug}, expect: not applicable}

interpretations:
  qc-samples-per-test:
    rules: [qc.metals_qc_on_file]
    text_says: The quality control samples are counted for a test of three runs, without saying for which metals.
    taken_as: Each measured metal needs the full set of each technique that read it. Rows of other metals neither count nor void.
    because: A standard or a duplicate shows nothing about a metal that it was not read for.
