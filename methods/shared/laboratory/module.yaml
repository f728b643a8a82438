# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
module: laboratory
title: The laboratory's quality-control tables
parts: [deliverables.yaml]

groups:
  icp: {title: Plasma techniques, members: [ICP-AES, ICP-MS]}
  atomic_absorption: {title: Flame and furnace atomic absorption, members: [FLAA, GFAA]}
  cold_vapor: {title: Cold-vapor techniques, members: [CVAA, CVAF]}

tables:
  duplicates:
    title: Replicate analyses
    per: test
    for_the_record: true
    columns:
      analyte: &analyte {title: Analyte, type: analyte}
      technique: &technique
        title: Technique
        type: choice
        # The numbers are those of EPA's analytical methods, by which laboratories state the technique.
        choices:
          ICP-AES: [ICAP, ICP, ICP-OES, "6010", "200.7"]
          ICP-MS: ["6020", "200.8"]
          FLAA: [FAAS, "7000", "7040", "7080", "7090", "7130", "7190", "7200", "7210", "7420", "7460", "7520", "7760", "7840", "7950"]
          GFAA: [GFAAS, "7010", "200.9", "7041", "7060", "7091", "7131", "7191", "7201", "7421", "7461", "7740", "7761", "7841"]
          CVAA: [CVAAS, "7470", "7471", "245.1", "245.2", "245.5"]
          CVAF: [CVAFS, "7474", "1631", "245.7"]
      run: &run {title: Run, type: run}
      fraction: &fraction {title: Fraction, type: fraction}
      readings: {title: Readings, type: list, unit: any, at_least: 2, non_detects: limit}

  spikes:
    title: Spikes
    per: test
    for_the_record: true
    columns:
      analyte: *analyte
      technique: *technique
      kind: {title: Kind of spike, type: choice, choices: [laboratory, field], default: laboratory, cite: Laboratory record}
      run: *run
      fraction: *fraction
      added: {title: Amount added, unit: any, above: 0}
      unspiked: {title: Found without the spike, unit: any, non_detects: zero}
      spiked: {title: Found with the spike, unit: any, non_detects: zero}
    equations:
      recovery:
        # Each method cites its own paragraph on spikes.
        title: Spike recovery
        unit: "%"
        formula: (spiked - unspiked) / added
        entered: true
        examples:
          - {added: 4 ug/L, unspiked: 1 ug/L, spiked: 4.8 ug/L, expect: 95 %}
          - {added: 2 ug, unspiked: <0.1 ug, spiked: 2.1 ug, expect: 105 %}

  standards:
    title: Check standards
    per: test
    for_the_record: true
    columns:
      analyte: *analyte
      technique: *technique
      kind:
        title: Kind of standard
        type: choice
        choices: {quality_control: [laboratory_control], continuing: [], interference: [], reference: []}
      run: *run
      fraction: *fraction
      known: {title: Known value, unit: any, above: 0}
      found: {title: Value found, unit: any, non_detects: zero}

  method_blanks:
    title: The laboratory's own blanks
    note: They show whether the laboratory is clean, and are never subtracted.
    per: test
    for_the_record: true
    columns:
      analyte: *analyte
      technique: *technique
      kind: {title: Kind of blank, type: choice, choices: [method, calibration], default: method, cite: Laboratory record}
      found: {title: Value found, unit: any, non_detects: zero}
      reporting_limit: {title: Reporting limit, unit: any, above: 0}

  calibration:
    title: Calibration curve
    per: test
    for_the_record: true
    columns:
      analyte: *analyte
      technique: *technique
      run: *run
      fraction: *fraction
      standard: {title: Standard, unit: any, min: 0}
      response: {title: Instrument response}
