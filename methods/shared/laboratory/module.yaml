# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
module: laboratory
title: The laboratory's quality-control tables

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
        choices: {ICP-AES: [ICAP, ICP, ICP-OES], ICP-MS: [], FLAA: [FAAS], GFAA: [GFAAS], CVAA: [CVAAS], CVAF: [CVAFS]}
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
      kind: {title: Kind of standard, type: choice, choices: [quality_control, continuing, interference, reference]}
      run: *run
      fraction: *fraction
      known: {title: Known value, unit: any, above: 0}
      found: {title: Value found, unit: any, non_detects: zero}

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
