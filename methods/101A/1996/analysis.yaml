# yaml-language-server: $schema=../../../schema/spec.schema.json
groups:
  allowed_techniques: {title: Techniques that the method allows, members: [CVAA]}

inputs:
  technique:
    title: Technique of the analysis
    per: test
    type: choice
    choices: {ICP-AES: [ICAP, ICP, ICP-OES], ICP-MS: [], FLAA: [FAAS], GFAA: [GFAAS], CVAA: [CVAAS], CVAF: [CVAFS]}
  peaks:
    title: "Peak heights or areas of the aliquots, in the order run"
    per: [run, fraction]
    type: list
    at_least: 2
    examples:
      - {peaks: [60], expect: missing}

  mass_by_additions:
    title: Mercury in the fraction by standard additions, if that optional check was made
    per: [run, fraction]
    unit: ug
    min: 0 ug
  routine_mass:
    title: Mercury in the fraction by the routine analysis, where standard additions have replaced it
    per: [run, fraction]
    unit: ug
    min: 0 ug

equations:
  peak_mean:
    title: Mean of the last two peaks
    per: [run, fraction]
    formula: mean(last(peaks, 2))
    cite: §9.2
    examples:
      - {peaks: [30, 36.2, 35.8], expect: 36}

  peak_difference:
    title: Difference between the last two peaks
    per: [run, fraction]
    formula: span(last(peaks, 2))
    cite: §9.2
    examples:
      - {peaks: [30, 36.2, 35.8], expect: 0.4}
      - {peaks: [30], expect: missing}

  mercury_detected:
    title: The fraction is not given as a non-detect
    per: [run, fraction]
    type: yes_no
    formula: if(given(aliquot_mass) and detected(aliquot_mass), true, if(given(mass), detected(mass), not given(aliquot_mass)))
    working: true
    cite: §9.2
    examples:
      - {aliquot_mass: <20 ng, expect: "no"}
      - {mass: <1 ug, expect: "no"}
      - {aliquot_mass: 400 ng, mass: <1 ug, expect: "yes"}
      - {expect: "yes"}

qc:
  peak_agreement:
    title: The sample's last two peaks agree within 3 %
    finding: The last two peaks of {fraction} in run {run} do not agree
    note: A dataset that gives only masses is not asked for peaks.
    per: [run, fraction]
    when: (given(peaks) or given(aliquot_mass) or not (given(mass) or given(total_mass) or given(concentration))) and mercury_detected
    require: peak_difference <= 3 % * peak_mean
    severity: void
    required: true
    action: Analyze further aliquots until two consecutive peaks agree.
    cite: §9.2
    examples:
      - {peaks: [52, 59.1, 60.9], expect: pass}
      - {peaks: [59.1, 60.901], expect: fail}
      - {peaks: [60, 60, 52], expect: fail}
      - {aliquot_mass: 400 ng, peaks: [60], expect: undetermined}
      - {mass: 200 ug, expect: not applicable}
      - {concentration: 0.1 mg/dscm, expect: not applicable}
      - {mass: 200 ug, peaks: [40, 50], expect: fail}
      - {mass: 200 ug, aliquot_mass: 400 ng, expect: undetermined}
      - {aliquot_mass: <20 ng, peaks: [0.3, 0.4], expect: not applicable}

  technique:
    title: The analysis used a technique that the method allows
    finding: "The analysis used a technique that this edition does not allow."
    per: test
    require: >-
      technique in allowed_techniques
      and all(technique in allowed_techniques over calibration where given(technique))
      and all(technique in allowed_techniques over standards where given(technique))
      and all(technique in allowed_techniques over duplicates where given(technique))
      and all(technique in allowed_techniques over spikes where given(technique))
    severity: flag
    cite: §5.2.4
    examples:
      - {technique: CVAA, expect: pass}
      - {technique: CVAF, expect: fail}
      - {technique: ICP-AES, expect: fail}
      - {spikes: [{technique: CVAF, recovery: 98 %}], expect: fail}

  aliquot_size:
    title: The aliquot was 1 to 10 mL, or up to 20 mL of a weak sample
    finding: The aliquot of {fraction} in run {run} is outside the method's sizes
    per: [run, fraction]
    when: given(aliquot_volume)
    require: 1 mL <= aliquot_volume <= 20 mL
    severity: flag
    action: Give the volume that went into the aeration cell, and any dilution before it as the dilution factor.
    cite: §11.3.1 of the 2014 edition
    examples:
      - {aliquot_volume: 0.99 mL, expect: fail}
      - {aliquot_volume: 1 mL, expect: pass}
      - {aliquot_volume: 20 mL, expect: pass}
      - {aliquot_volume: 20.1 mL, expect: fail}

  non_detect_aliquot:
    title: A sample that showed no mercury was read undiluted, in more than 10 mL
    finding: "{fraction} of run {run} showed no mercury in {aliquot_volume / dilution} of the sample, but no larger aliquot was tried"
    per: [run, fraction]
    when: given(aliquot_volume) and not mercury_detected
    require: aliquot_volume / dilution > 10 mL
    severity: note
    action: Read an aliquot of up to 20 mL, which lowers the detection limit.
    cite: §11.3.1 of the 2014 edition
    examples:
      - {aliquot_mass: <20 ng, aliquot_volume: 10.1 mL, expect: pass}
      - {aliquot_mass: <20 ng, aliquot_volume: 10 mL, expect: fail}
      - {aliquot_mass: <20 ng, aliquot_volume: 20 mL, dilution: 2, expect: fail}

  method_range:
    title: The filtrate, as analyzed, is within the method's range of 20 to 800 ng/mL
    finding: The filtrate of run {run} is outside the method's range
    per: [run, fraction]
    fractions: [A1]
    when: given(aliquot_mass) and given(aliquot_volume) and mercury_detected
    require: 20 ng/mL <= aliquot_mass / aliquot_volume <= 800 ng/mL
    severity: note
    action: Above the range, dilute the sample further.
    cite: §13.3 of the 2014 edition
    examples:
      - {aliquot_mass: 199 ng, aliquot_volume: 10 mL, expect: fail}
      - {aliquot_mass: 200 ng, aliquot_volume: 10 mL, expect: pass}
      - {aliquot_mass: 800 ng, aliquot_volume: 1 mL, dilution: 5, expect: pass}
      - {aliquot_mass: 801 ng, aliquot_volume: 1 mL, expect: fail}

  matrix_effect:
    title: Standard additions agree with the routine analysis within 5 %, or gave every result
    finding: Standard additions do not confirm the routine result for {fraction} of run {run}
    per: [run, fraction]
    when: given(mass_by_additions)
    require: >-
      (within(mass_by_additions, mass, 5 %) and (not given(routine_mass) or within(mass_by_additions, routine_mass, 5 %)))
      or all(all(given(mass_by_additions) and within(mass_by_additions, mass, 5 %) over fractions) over runs)
    severity: void
    action: Analyze all of the source's samples again by standard additions, and enter those results.
    cite: Method 101 §11.3.3
    examples:
      - {mass: 200 ug, mass_by_additions: 210 ug, expect: pass}
      - {mass: 200 ug, mass_by_additions: 210.1 ug, expect: fail}
      - {mass: 200 ug, mass_by_additions: 189.9 ug, expect: fail}
      - {fractions: {A1: {mass: 210 ug, mass_by_additions: 210 ug, routine_mass: 200 ug}, A2: {mass: 10 ug}}, expect: pass}
      - {fractions: {A1: {mass: 211 ug, mass_by_additions: 211 ug, routine_mass: 200 ug}, A2: {mass: 10 ug}}, expect: fail}
      - {fractions: {A1: {mass: 240 ug, mass_by_additions: 240 ug, routine_mass: 200 ug}, A2: {mass: 10 ug, mass_by_additions: 10.5 ug}}, expect: pass}
      - {fractions: {A1: {mass: 240 ug, mass_by_additions: 240 ug, routine_mass: 200 ug}, A2: {mass: 10 ug, mass_by_additions: 10.51 ug}}, expect: fail}

interpretations:
  peaks-differ-by-three-percent:
    rules: [qc.peak_agreement, qc.standard_agreement]
    text_says: Two consecutive peaks must agree within 3 percent of their average.
    taken_as: The last two peaks differ from each other by no more than 3 percent of their mean.
    because: It is the peaks that must agree. Holding each to 3 percent of the mean would let them differ by twice as much.

  baseline-peaks:
    rules: [qc.peak_agreement]
    when: any(any(not mercury_detected over fractions) over runs)
    text_says: Every sample is repeated until two peaks agree within 3 percent.
    taken_as: The peaks of a non-detect need not agree.
    because: A percentage of a peak near zero measures only noise.

  range-of-the-filtrate:
    rules: [qc.method_range]
    text_says: The range is stated for the sample after its initial dilution, without naming A.1 or A.2.
    taken_as: It is held against the filtrate, A1.
    because: The HCl digest holds little of the mercury, and lies below the range in a sound test.
