# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  charged_volume:
    title: Solution put into the impingers before the run
    per: [run, fraction]
    fractions: solutions
    unit: mL
    above: 0 mL
    max: 20 L
    default: if(fraction == H2O2, 100 mL, 300 mL)
    cite: §11.2.2 to §11.2.4
    examples:
      - {fraction: KCl, expect: 300 mL}
      - {fraction: H2O2, expect: 100 mL}
      - {fraction: KMnO4, expect: 300 mL}
  instrument_detection_limit:
    title: Detection limit of the analyzer, as a reading
    per: run
    unit: ug/L
    above: 0 ug/L
    max: 1 mg/L

    usual: {value: up to 0.25 ug/L, because: "The analyzer must read the lowest standard, and a high detection limit lets more blank be subtracted."}

equations:
  blank_concentration:
    title: Mercury in the blank's solution
    per: [blank, fraction]
    fractions: [rinse, KCl, H2O2, KMnO4]
    unit: ug/L
    min: 0 ug/L
    formula: if(given(mass) and given(volume) and not given(reading), mass / volume, reading * dilution)
    cite: §15.2.1, §15.3.1, §15.3.2
    examples:
      - {sample_kind: reagent, fraction: KCl, reading: 0.05 ug/L, dilution: 2, expect: 0.1 ug/L}
      - {sample_kind: reagent, fraction: KCl, reading: <0.05 ug/L, dilution: 2, expect: 0 ug/L}
      - {sample_kind: reagent, fraction: KCl, mass: 0.005 ug, volume: 50 mL, expect: 0.1 ug/L}
      - {sample_kind: reagent, fraction: KCl, mass: 0.005 ug, expect: missing}

  solution_blank:
    title: Mercury that came with the solution charged
    per: [run, fraction]
    fractions: solutions
    unit: ug
    min: 0 ug
    formula: mean(blank_concentration over reagent_blanks) * charged_volume
    cite: §15.2.2, Eq. 10; §15.3.3, Eq. 14
    examples:
      - {fraction: KCl, blanks: [{fractions: {KCl: {reading: 0.05 ug/L, dilution: 2}}}], expect: 0.03 ug}
      - {fraction: KCl, charged_volume: 400 mL, blanks: [{fractions: {KCl: {reading: 0.05 ug/L, dilution: 2, volume: 50 mL}}}], expect: 0.04 ug}
      - fraction: H2O2
        blanks:
          - {fractions: {H2O2: {reading: 0.05 ug/L, dilution: 4}}}
          - {fractions: {H2O2: {reading: <0.01 ug/L, dilution: 4}}}
          - {fractions: {KCl: {reading: 0.09 ug/L, dilution: 2}}}
        expect: 0.01 ug
      - {fraction: KCl, blanks: [{fractions: {KCl: {reading: 0.05 ug/L}}}], expect: missing}
      - {fraction: KCl, blanks: [{kind: field, fractions: {KCl: {reading: 0.05 ug/L, dilution: 2}}}], expect: not applicable}

  blank_detection_limit:
    title: Detection limit of the analyzer, as a mass in the solution charged
    per: [run, fraction]
    fractions: solutions
    unit: ug
    min: 0 ug
    formula: instrument_detection_limit * mean(dilution over reagent_blanks) * charged_volume
    cite: §13.4.3.1
    examples:
      - {fraction: KCl, instrument_detection_limit: 0.01 ug/L, blanks: [{fractions: {KCl: {reading: 0.3 ug/L, dilution: 2}}}], expect: 0.006 ug}
      - fraction: H2O2
        instrument_detection_limit: 0.01 ug/L
        blanks:
          - {fractions: {H2O2: {reading: 0.05 ug/L, dilution: 4}}}
          - {fractions: {H2O2: {reading: 0.05 ug/L, dilution: 5}}}
          - {fractions: {KCl: {reading: 0.05 ug/L, dilution: 2}}}
        expect: 0.0045 ug
      - {fraction: KCl, blanks: [{fractions: {KCl: {reading: 0.3 ug/L, dilution: 2}}}], expect: missing}

blank_caps:
  solution:
    title: Solution blank, each solution by itself
    fractions: solutions
    each_fraction: true
    blank: solution_blank
    cap: min(10 % * sample, 10 * blank_detection_limit)
    cite: §13.4.3.1, Eq. 10, Eq. 14
    examples:
      - {sample: 5 ug, blank: 0.03 ug, blank_detection_limit: 0.006 ug, subtracted: 0.03 ug}
      - {sample: 5 ug, blank: 0.18 ug, blank_detection_limit: 0.006 ug, subtracted: 0.06 ug}
      - {sample: 0.08 ug, blank: 0.02 ug, blank_detection_limit: 0.004 ug, subtracted: 0.008 ug}
      - {sample: 0.08 ug, detected: 0 ug, blank: 0.02 ug, blank_detection_limit: 0.004 ug, subtracted: 0 ug}

  filter:
    title: Filter blank, where the filter was digested with its ash
    fractions: [ash]
    each_fraction: true
    when: ash_mass < large_ash_mass
    cap: none
    cite: §15.1.1, §15.1.2, Eq. 8
    examples:
      - {ash_mass: 0.4999 g, sample: 0.1 ug, blank: 0.09 ug, subtracted: 0.09 ug}
      - {ash_mass: 0.2 g, sample: 0.1 ug, blank: 0.15 ug, subtracted: 0.1 ug}
      - {ash_mass: 0.5 g, sample: 0.1 ug, blank: 0.09 ug, subtracted: 0 ug}

interpretations:
  each-solution-by-itself:
    rules: [blank_caps.solution, qc.solution_blank, qc.field_blank]
    text_says: >-
      The blank is held to 10 % of the result and to ten times the analyzer's detection limit, and flagged above 10 %
      (30 % for a field blank). The result might be a solution's, a species' or the train's, and the detection limit is
      not a mass.
    taken_as: >-
      The caps and flags apply to each of the three solutions, against its mass before any blank. The detection limit
      becomes a mass as the blank does, by the blank's dilution and the volume charged. Of several field blanks the
      largest is judged. A field blank's ash and rinse are shown, not judged.
    because: Eq. 10 and Eq. 14 take a blank off each solution separately, and Table 2 has each solution analyzed.

  rinse-blank-not-subtracted:
    rules: [fractions.rinse]
    when: any(count([rinse]) > 0 over reagent_blanks)
    text_says: Blanks of the rinse acid and the hydroxylamine are among the solution blanks of §13.2.12, but no equation has a term for them.
    taken_as: A reagent blank's rinse is held to the objective of Table 2 and is not subtracted.
    because: Eq. 5 and Eq. 6 give the rinse's mercury without a blank.

  one-filter-blank:
    rules: [blank_caps.filter]
    text_says: Three blank filters are kept (§13.2.13), while Eq. 8 subtracts the mercury of one digest.
    taken_as: A reagent blank's ash is the result for one filter. Where the three were digested together, give a third of the mass.
    because: A sample's digest holds one filter.
