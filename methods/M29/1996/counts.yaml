# yaml-language-server: $schema=../../../schema/spec.schema.json
# Rows of the laboratory's tables, counted for the record. The criteria count usable rows, metal by metal.
equations:
  icp_continuing_standards:
    title: Instrument check standards run on the ICP
    per: test
    when: any(analyte in metals over analytes)
    formula: count(standards where technique in icp and kind == continuing and analyte in metals)
    cite: §7.2.1
    examples:
      - total_mass: {Pb: 1 ug}
        standards:
          - {analyte: Pb, technique: ICP-MS, kind: continuing}
          - {analyte: Pb, technique: ICP-MS, kind: quality_control}
          - {analyte: Pb, technique: GFAA, kind: continuing}
        expect: 1

  icp_interference_checks:
    title: Interference checks run on the ICP
    per: test
    when: any(analyte in metals over analytes)
    formula: count(standards where technique in icp and kind == interference and analyte in metals)
    cite: §7.2.1
    examples:
      - total_mass: {Pb: 1 ug}
        standards:
          - {analyte: Pb, technique: ICP-MS, kind: interference}
          - {analyte: Pb, technique: ICP-MS, kind: continuing}
          - {analyte: Pb, technique: GFAA, kind: interference}
        expect: 1

  icp_control_samples:
    title: Quality control samples run on the ICP
    per: test
    when: any(analyte in metals over analytes)
    formula: count(standards where technique in icp and kind == quality_control and analyte in metals)
    cite: §7.2.1
    examples:
      - total_mass: {Pb: 1 ug}
        standards:
          - {analyte: Pb, technique: ICP-MS, kind: quality_control}
          - {analyte: Pb, technique: ICP-MS, kind: reference}
          - {analyte: Pb, technique: GFAA, kind: quality_control}
        expect: 1

  icp_duplicates:
    title: Duplicate analyses on the ICP
    per: test
    when: any(analyte in metals over analytes)
    formula: count(duplicates where technique in icp and analyte in metals)
    cite: §7.2.1
    examples:
      - total_mass: {Pb: 1 ug}
        duplicates:
          - {analyte: Pb, technique: ICP-AES}
          - {analyte: Hg, technique: ICP-MS}
          - {analyte: Pb, technique: GFAA}
        expect: 1

  aa_spikes:
    title: Laboratory spikes read by flame or furnace
    per: test
    when: any(analyte in metals over analytes)
    formula: count(spikes where technique in atomic_absorption and kind == laboratory and analyte in metals)
    cite: §7.2.2
    examples:
      - total_mass: {Pb: 1 ug}
        spikes:
          - {analyte: Pb, technique: GFAA}
          - {analyte: Pb, technique: GFAA, kind: field}
          - {analyte: Pb, technique: ICP-MS}
        expect: 1

  aa_control_samples:
    title: Quality control samples read by flame or furnace
    per: test
    when: any(analyte in metals over analytes)
    formula: count(standards where technique in atomic_absorption and kind == quality_control and analyte in metals)
    cite: §7.2.2
    examples:
      - total_mass: {Pb: 1 ug}
        standards:
          - {analyte: Pb, technique: FLAA, kind: quality_control}
          - {analyte: Pb, technique: FLAA, kind: continuing}
          - {analyte: Pb, technique: ICP-MS, kind: quality_control}
        expect: 1

  mercury_control_samples:
    title: Quality control samples of mercury, by cold vapor
    per: test
    when: any(analyte == Hg over analytes)
    formula: count(standards where technique in cold_vapor and kind == quality_control and analyte == Hg)
    cite: §7.2.3
    examples:
      - total_mass: {Hg: 1 ug}
        standards:
          - {analyte: Hg, technique: CVAA, kind: quality_control}
          - {analyte: Hg, technique: CVAA, kind: continuing}
          - {analyte: Pb, technique: GFAA, kind: quality_control}
        expect: 1
