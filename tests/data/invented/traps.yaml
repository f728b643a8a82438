format: 1
release: 2
method: Traps
version: "1"
title: Mercury on paired sorbent traps (an invented method)
effective: 2020-01-01
source: An example, not a real method

analytes:
  Hg: {name: Mercury}

constants:
  allowed_breakthrough:
    title: Most of the first section's mercury that the second may hold
    by: [trap_concentration]
    values: {up to 0.5 ug/dscm: 50 %, above 0.5 ug/dscm to 1 ug/dscm: 20 %, above 1 ug/dscm: 10 %}
    cite: §4.1

inputs:
  sampled: {title: Day of sampling, per: run, type: date}
  start: {title: Start of sampling, per: run, type: time}
  stop: {title: End of sampling, per: run, type: time}

tables:
  traps:
    title: Sorbent traps
    per: run
    columns:
      gas_volume: {title: Dry gas sampled, unit: dscm, above: 0 dscm}
      front: {title: Mercury in the first section, unit: ng, above: 0 ng, measured: true}
      back: {title: Mercury in the second section, unit: ng, min: 0 ng, measured: true}
      analyzed: {title: Day of analysis, type: date}
    equations:
      trap_concentration:
        title: Concentration by this trap
        unit: ug/dscm
        formula: (front + back) / gas_volume
        cite: §5, Eq. 1
        examples:
          - {front: 95 ng, back: 5 ng, gas_volume: 0.05 dscm, expect: 2 ug/dscm}
      breakthrough:
        title: Breakthrough
        unit: "%"
        formula: back / front
        cite: §5, Eq. 2
        examples:
          - {front: 80 ng, back: 4 ng, expect: 5 %}

equations:
  concentration:
    title: Concentration, as the mean of the pair
    per: [run, analyte]
    unit: ug/dscm
    formula: mean(trap_concentration over traps)
    measured: true
    required: true
    summary: true
    cite: §5, Eq. 3
    examples:
      - {traps: [{trap_concentration: 2 ug/dscm}, {trap_concentration: 3 ug/dscm}], expect: 2.5 ug/dscm}

qc:
  paired:
    title: The run has two traps
    per: run
    require: count(traps) == 2
    severity: incomplete
    cite: §3.1
    examples:
      - {traps: [{front: 1 ng}, {front: 1 ng}], expect: pass}
      - {traps: [{front: 1 ng}], expect: fail}
  sampling_time:
    title: The run lasted at least 30 minutes
    per: run
    require: stop - start >= 30 min
    severity: flag
    cite: §3.2
    examples:
      - {start: "23:45", stop: "00:15", expect: pass}
      - {start: "23:45", stop: "00:14", expect: fail}
  breakthrough:
    title: Little mercury broke through the first section
    finding: Mercury broke through a trap of run {run}
    per: traps
    when: detected(back)
    require: breakthrough <= allowed_breakthrough
    severity: void
    required: true
    cite: §4.1
    examples:
      - {front: 100 ng, back: 10 ng, gas_volume: 0.1 dscm, expect: pass}
      - {front: 100 ng, back: 11 ng, gas_volume: 0.1 dscm, expect: fail}
      - {front: 100 ng, back: 11 ng, gas_volume: 0.111 dscm, expect: pass}
      - {front: 100 ng, back: <60 ng, gas_volume: 0.1 dscm, expect: not applicable}
  agreement:
    title: The two traps agree
    per: run
    require: >-
      span(trap_concentration over traps) <= 10 % * sum(trap_concentration over traps)
      or span(trap_concentration over traps) <= 0.2 ug/dscm
    severity: void
    required: true
    cite: §4.2
    examples:
      - {traps: [{trap_concentration: 9 ug/dscm}, {trap_concentration: 11 ug/dscm}], expect: pass}
      - {traps: [{trap_concentration: 9 ug/dscm}, {trap_concentration: 11.1 ug/dscm}], expect: fail}
      - {traps: [{trap_concentration: 0.1 ug/dscm}, {trap_concentration: 0.3 ug/dscm}], expect: pass}
  holding_time:
    title: The trap was analyzed within 28 days
    per: traps
    require: 0 days <= analyzed - sampled <= 28 days
    severity: flag
    required: true
    cite: §4.3
    examples:
      - {sampled: 2024-02-01, analyzed: 2024-02-29, expect: pass}
      - {sampled: 2024-02-01, analyzed: 2024-03-01, expect: fail}
      - {sampled: 2024-02-01, analyzed: 2024-01-31, expect: fail}
