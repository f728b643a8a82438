# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
method: M11
version: "2014"
title: Hydrogen sulfide in the fuel gas of petroleum refineries
effective: 2014-02-27
source: 40 CFR 60, Appendix A-5, Method 11
provenance: >-
  The whole method, from a copy of the printed CFR that bears no date, so the effective date is inferred. The rules on
  samples and runs are from 40 CFR 60.8 and 60.106 as of 2024 or later.
not_covered:
  - Apparatus, the making of reagents, the grade of the water, and the calibration of the thermometer and barometer (§10.1.2, §10.1.4)
  - Interference by thiols (§4.1) and by entrained peroxide (§4.2)
  - Whether a cold trap was needed (§6.1.20), and the alternative recovery of §11.2
  - A normality and a blank for each day. Their dates are judged, but a dataset has one normality for each solution and one mean blank.
  - The flow of the purge (§8.6), for which the checklist answers
  - Flows and emission rates, which the method does not measure
uses: [three-runs, run-times, choice-of-runs]
parts: [field-sheet.yaml, titration.yaml, gas-volume.yaml, sampling.yaml, pairs.yaml, records.yaml, preparation.yaml, screens.yaml]

unconfirmed:
  - rules: [qc.sample_volume, qc.sample_count, qc.sample_pairs, qc.whole_runs, qc.lone_sample, qc.long_sample, inputs.taken_in_a_pair]
    because: 40 CFR 60.106 is known only as of 2024 or later.

analytes:
  H2S: {name: Hydrogen sulfide, aliases: [Hydrogen sulphide, 7783-06-4]}

constants:
  equivalent_mass:
    title: Mass of hydrogen sulfide for each equivalent of iodine
    value: 17.04 g/eq
    cite: §12.6

equations:
  concentration:
    title: Concentration in the dry fuel gas
    note: The blank is part of the titration, so the option blank_correction has no effect.
    symbol: C_H2S
    per: [run, analyte]
    unit: mg/dscm
    english: gr/dscf
    steady: 4
    min: 0 mg/dscm
    formula: equivalent_mass * max(0 meq, sample_iodine_used - blank_iodine_used) / standard_volume
    measured: true
    required: true
    summary: true
    cite: §12.6, Eq. 11-5
    examples:
      - {sample_iodine_used: 0.102 meq, blank_iodine_used: 0.002 meq, standard_volume: 10 L, expect: 170.4 mg/dscm}
      - {sample_iodine_used: 0.001 meq, blank_iodine_used: 0.002 meq, standard_volume: 10 L, expect: 0 mg/dscm}

  mean_concentration:
    title: Mean concentration
    per: analyte
    unit: mg/dscm
    english: gr/dscf
    min: 0 mg/dscm
    formula: mean(concentration over runs)
    measured: true
    cite: 40 CFR 60.8(f)(1), 60.106(e)(1)(i)
    examples:
      - {runs: [{concentration: {H2S: 150 mg/dscm}}, {concentration: {H2S: 170 mg/dscm}}], expect: 160 mg/dscm}

qc:
  method_range:
    title: The concentration is within the method's range
    finding: The concentration of sample {run} is outside the method's range
    per: run
    require: 8 mg/dscm <= concentration <= 740 mg/dscm
    severity: note
    cite: §1.1
    examples:
      - {concentration: 7.99 mg/dscm, expect: fail}
      - {concentration: 8 mg/dscm, expect: pass}
      - {concentration: 740 mg/dscm, expect: pass}
      - {concentration: 740.1 mg/dscm, expect: fail}

interpretations:
  equation-5-titrant-volume:
    rules: [equations.sample_iodine_used, equations.blank_iodine_used]
    text_says: Eq. 11-5 prints V_IT N_T, the volume of iodine times the normality of the titrant.
    taken_as: V_TT N_T, with the volume of titrant. Phenylarsine oxide takes the place of thiosulfate in the same term.
    because: As printed, the titration does not enter the result, and sample and blank cancel.

  less-iodine-than-the-blank:
    rules: [equations.concentration]
    when: any(sample_iodine_used < blank_iodine_used over runs)
    text_says: Eq. 11-5 is negative for a sample that took less iodine than the blank.
    taken_as: Its concentration is zero.
    because: A negative concentration has no meaning, and would lower the mean.
