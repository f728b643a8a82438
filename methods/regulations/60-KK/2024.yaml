# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
regulation: 60-KK
version: "2024"
title: Lead from lead-acid battery plants
effective: 2024-05-01
source: 40 CFR 60, subpart KK
provenance: From excerpts of a public copy of the eCFR, of May 2024 or later. The rule may have changed since, and the permit governs.
not_covered:
  - Which plants the subpart applies to, and its standards other than those for lead in 40 CFR 60.372(a)
  - Exhausts that several facilities share, and a facility with several stacks
methods: {allowed: [M12, M29], cite: 40 CFR 60.374(b)(1)}
categories:
  grid casting: []
  paste mixing: []
  three-process operation: [three-process, three process]
  lead oxide manufacturing: [lead oxide]
  lead reclamation: []
  other lead-emitting operation: [other]

options:
  standard_temperature: {fixed: true}

limits:
  grid_casting:
    title: Lead from grid casting
    categories: grid casting
    analytes: Pb
    result: concentration
    max: 0.40 mg/dscm
    cite: 40 CFR 60.372(a)(1)
    examples:
      - {category: grid casting, concentration: 0.40 mg/dscm, expect: pass}
      - {category: grid casting, concentration: 0.401 mg/dscm, expect: fail}

  paste_mixing:
    title: Lead from paste mixing
    categories: paste mixing
    analytes: Pb
    result: concentration
    max: 1.00 mg/dscm
    cite: 40 CFR 60.372(a)(2)
    examples:
      - {category: paste mixing, concentration: 1.00 mg/dscm, expect: pass}
      - {category: paste mixing, concentration: 1.001 mg/dscm, expect: fail}

  three_process:
    title: Lead from a three-process operation
    categories: three-process operation
    analytes: Pb
    result: concentration
    max: 1.00 mg/dscm
    cite: 40 CFR 60.372(a)(3)
    examples:
      - {category: three-process operation, concentration: 1.00 mg/dscm, expect: pass}
      - {category: three-process operation, concentration: 1.001 mg/dscm, expect: fail}

  lead_oxide:
    title: Lead from making lead oxide, per lead feed
    categories: lead oxide manufacturing
    analytes: Pb
    result: emission_per_output
    max: 5.0 mg/kg
    note: Give the rate of lead feed as process_rate.
    cite: 40 CFR 60.372(a)(4)
    examples:
      - {category: lead oxide manufacturing, emission_per_output: 5.0 mg/kg, expect: pass}
      - {category: lead oxide manufacturing, emission_per_output: 5.01 mg/kg, expect: fail}

  lead_reclamation:
    title: Lead from lead reclamation
    categories: lead reclamation
    analytes: Pb
    result: concentration
    max: 4.50 mg/dscm
    cite: 40 CFR 60.372(a)(5)
    examples:
      - {category: lead reclamation, concentration: 4.50 mg/dscm, expect: pass}
      - {category: lead reclamation, concentration: 4.501 mg/dscm, expect: fail}

  other_operation:
    title: Lead from another lead-emitting operation
    categories: other lead-emitting operation
    analytes: Pb
    result: concentration
    max: 1.00 mg/dscm
    cite: 40 CFR 60.372(a)(6)
    examples:
      - {category: other lead-emitting operation, concentration: 1.00 mg/dscm, expect: pass}
      - {category: other lead-emitting operation, concentration: 1.001 mg/dscm, expect: fail}

qc:
  # The regulation has these figures, so the dataset is not asked for them. A permit's, if given, are judged too.
  standard_duration: {when: given(minimum_duration), examples: [{duration: 60 min, expect: not applicable}]}
  standard_sample_volume: {when: given(minimum_volume), examples: [{standard_volume: 2 dscm, expect: not applicable}]}

  lead_feed_on_file:
    title: The rate of lead feed is on file
    finding: The limit is per kilogram of lead feed, and cannot be judged without each run's rate of feed.
    per: test
    when: category == "lead oxide manufacturing"
    require: all(given(process_rate) or given(emission_per_output[Pb]) over runs)
    severity: note
    action: Give it as process_rate.
    cite: 40 CFR 60.372(a)(4)
    examples:
      - {category: lead oxide manufacturing, process_rate: 1 Mg/h, expect: pass}
      - {category: lead oxide manufacturing, expect: fail}
      - {category: grid casting, expect: not applicable}

  least_time:
    title: The run lasted at least 60 minutes
    finding: Run {run} was too short for the regulation
    per: run
    require: duration >= 60 min
    severity: flag
    cite: 40 CFR 60.374(b)(1)
    examples:
      - {duration: 60 min, expect: pass}
      - {duration: 59.9 min, expect: fail}

  least_volume:
    title: The run drew at least 0.85 dscm
    finding: Run {run} drew too little gas for the regulation
    per: run
    require: standard_volume >= 0.85 dscm
    severity: flag
    cite: 40 CFR 60.374(b)(1)
    examples:
      - {standard_volume: 0.85 dscm, expect: pass}
      - {standard_volume: 0.849 dscm, expect: fail}
