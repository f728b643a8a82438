# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
regulation: 60-KKa
version: "2023"
title: Lead from newer lead-acid battery plants
effective: 2023-01-01
source: 40 CFR 60, subpart KKa
provenance: From excerpts of a public copy of the eCFR, of 2023 or later. The rule may have changed since, and the permit governs.
not_covered:
  - Which plants the subpart applies to, and its standards other than those for lead in 40 CFR 60.372a(a)
  - Exhausts that several facilities share, and a facility with several stacks
methods: {allowed: [M12, M29], cite: 40 CFR 60.374a(d)(1)}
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
    max: 0.08 mg/dscm
    cite: 40 CFR 60.372a(a)(1)
    examples:
      - {category: grid casting, concentration: 0.08 mg/dscm, expect: pass}
      - {category: grid casting, concentration: 0.0801 mg/dscm, expect: fail}

  paste_mixing:
    title: Lead from paste mixing
    categories: paste mixing
    analytes: Pb
    result: concentration
    max: 0.10 mg/dscm
    or: {title: 'Lead from paste mixing, if this is the only such source', result: emission_rate, max: 0.9 g/h}
    note: The rate is the total of all paste mixing sources. If there are others, add theirs to this stack's.
    cite: 40 CFR 60.372a(a)(2)
    examples:
      - {category: paste mixing, concentration: 0.10 mg/dscm, expect: pass}
      - {category: paste mixing, concentration: 0.101 mg/dscm, expect: fail}
      - {category: paste mixing, concentration: 0.101 mg/dscm, emission_rate: 0.9 g/h, expect: pass}
      - {category: paste mixing, concentration: 0.101 mg/dscm, emission_rate: 0.901 g/h, expect: fail}

  three_process:
    title: Lead from a three-process operation
    categories: three-process operation
    analytes: Pb
    result: concentration
    max: 1.00 mg/dscm
    cite: 40 CFR 60.372a(a)(3)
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
    cite: 40 CFR 60.372a(a)(4)
    examples:
      - {category: lead oxide manufacturing, emission_per_output: 5.0 mg/kg, expect: pass}
      - {category: lead oxide manufacturing, emission_per_output: 5.01 mg/kg, expect: fail}

  lead_reclamation:
    title: Lead from lead reclamation
    categories: lead reclamation
    analytes: Pb
    result: concentration
    max: 0.45 mg/dscm
    cite: 40 CFR 60.372a(a)(5)
    examples:
      - {category: lead reclamation, concentration: 0.45 mg/dscm, expect: pass}
      - {category: lead reclamation, concentration: 0.451 mg/dscm, expect: fail}

  other_operation:
    title: Lead from another lead-emitting operation
    categories: other lead-emitting operation
    analytes: Pb
    result: concentration
    max: 1.00 mg/dscm
    cite: 40 CFR 60.372a(a)(6)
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
    cite: 40 CFR 60.372a(a)(4)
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
    cite: 40 CFR 60.374a(d)(1)
    examples:
      - {duration: 60 min, expect: pass}
      - {duration: 59.9 min, expect: fail}

  least_volume:
    title: The run drew at least 0.85 dscm (30 dscf)
    finding: Run {run} drew {standard_volume} of gas, where the regulation asks for 0.85 dscm (30 dscf).
    per: run
    require: standard_volume >= min(0.85 dscm, 30 dscf)
    severity: flag
    cite: 40 CFR 60.374a(d)(1)
    examples:
      - {standard_volume: 0.85 dscm, expect: pass}
      - {standard_volume: 30 dscf, expect: pass}
      - {standard_volume: 29.99 dscf, expect: fail}

interpretations:
  least-volume-in-either-unit:
    rules: [qc.least_volume]
    when: any(standard_volume < 0.85 dscm over runs where known(standard_volume))
    text_says: The least volume is 0.85 dscm, with 30 dscf in parentheses, which is a little less.
    taken_as: Either will do.
    because: A tester who works in English units samples to the English figure.
