# yaml-language-server: $schema=../../../schema/spec.schema.json
constants:
  replicate_tolerance: {title: Most by which replicate titrations may differ, value: 0.05 mL, cite: "§10.2.1 to §10.2.3, §11.6"}

inputs:
  titrant:
    title: Titrant
    per: test
    type: choice
    choices: {thiosulfate: [sodium thiosulfate], phenylarsine: [phenylarsine oxide, PAO]}
    default: thiosulfate
    cite: §7.3.3, §7.3.4
    examples:
      - {expect: thiosulfate}
  dichromate_mass:
    title: Potassium dichromate weighed into the 500 mL flask
    symbol: W
    per: test
    unit: g
    above: 0 g
    max: 100 g
    usual: {value: 1.5 g to 2.5 g, severity: flag, because: "The method weighs out 2 g, and every result is in proportion to the mass."}
  titrant_standardization:
    title: Titrations of the dichromate, with 0.1 N thiosulfate or 0.01 N phenylarsine oxide, in the order made
    symbol: V_S
    per: test
    type: list
    unit: mL
    above: 0 mL
    max: 1 L
  iodine_standardization:
    title: Titrations of the iodine solution with 0.01 N titrant, in the order made
    symbol: V_T
    per: test
    type: list
    unit: mL
    above: 0 mL
    max: 1 L
  iodine_volume:
    title: Iodine solution taken for its standardization
    symbol: V_I
    per: test
    unit: mL
    above: 0 mL
    max: 1 L
    default: 25 mL
    cite: §10.2.1
    examples:
      - {expect: 25 mL}
  iodine_added:
    title: Iodine solution added to the flask
    symbol: V_IT
    per: [run, blank]
    unit: mL
    above: 0 mL
    max: 1 L
    default: 50 mL
    cite: §11.1, §11.4
    examples:
      - {expect: 50 mL}
  titration:
    title: Titrant used for the sample
    symbol: V_TT
    per: run
    unit: mL
    min: 0 mL
    max: 1 L
    usual: {value: from 5 mL, because: A sample seldom uses up nine tenths of its iodine.}
  titrations: {title: "Titrant used for each replicate of the blank, in the order made", per: blank, type: list, unit: mL, min: 0 mL, max: 1 L}

# Each mean is of the replicates that agree. If none do, it is not computed.
equations:
  titrant_values_agreeing:
    title: Titrations of the dichromate that agree
    per: test
    formula: count(agreeing(titrant_standardization, replicate_tolerance))
    cite: §10.2.2, §10.2.3
    examples:
      - {titrant_standardization: [40.6 mL, 40.75 mL, 40.80 mL], expect: 2}

  iodine_values_agreeing:
    title: Titrations of the iodine solution that agree
    per: test
    formula: count(agreeing(iodine_standardization, replicate_tolerance))
    cite: §10.2.1
    examples:
      - {iodine_standardization: [25.00 mL, 25.05 mL, 25.02 mL], expect: 3}

  blank_values_agreeing:
    title: Titrations of the blank that agree (of several blanks, the fewest)
    per: test
    formula: >-
      if(count(reagent_blanks) > 0,
         min(count(agreeing(titrations, replicate_tolerance)) over reagent_blanks),
         count(missing(titrations)))
    cite: §11.6
    examples:
      - {blanks: [{titrations: [49.8 mL, 49.8 mL, 49.8 mL]}, {titrations: [49.7 mL, 49.75 mL]}], expect: 2}
      - {blanks: [{kind: field, titrations: [49.8 mL, 49.8 mL]}], expect: missing}

  titrant_normality:
    title: Normality of the 0.01 N titrant
    note: Thiosulfate is standardized at 0.1 N and then diluted tenfold.
    symbol: N_T
    per: test
    unit: eq/L
    usual: {value: 0.009 eq/L to 0.011 eq/L, severity: flag, because: "The titrant is made up to 0.01 N, and every result is in proportion to it."}
    above: 0 eq/L
    when: titrant_values_agreeing >= 2
    formula: >-
      if(titrant == thiosulfate, 0.1 * 2.039 meq/g, 0.2039 meq/g)
      * dichromate_mass / mean(agreeing(titrant_standardization, replicate_tolerance))
    entered: true
    summary: true
    cite: §12.1 to §12.3, Eq. 11-1 and 11-2
    examples:
      - {dichromate_mass: 2 g, titrant_standardization: [40.755 mL, 40.805 mL], expect: 0.01 eq/L}
      - {titrant: phenylarsine, dichromate_mass: 2 g, titrant_standardization: [39 mL, 40 mL, 40 mL], expect: 0.010195 eq/L}
      - {dichromate_mass: 2 g, titrant_standardization: [40.7 mL, 40.8 mL], expect: not applicable}
      - {titrant_values_agreeing: 1, expect: not applicable}

  iodine_normality:
    title: Normality of the iodine solution
    symbol: N_I
    per: test
    unit: eq/L
    usual: {value: 0.008 eq/L to 0.012 eq/L, severity: flag, because: The iodine is made up to 0.01 N.}
    above: 0 eq/L
    when: iodine_values_agreeing >= 2
    formula: titrant_normality * mean(agreeing(iodine_standardization, replicate_tolerance)) / iodine_volume
    entered: true
    summary: true
    cite: §12.4, Eq. 11-3
    examples:
      - {titrant_normality: 0.01 eq/L, iodine_standardization: [24.7 mL, 25.08 mL, 25.12 mL], expect: 0.01004 eq/L}
      - {titrant_normality: 0.01 eq/L, iodine_standardization: [24.5 mL, 24.5 mL, 25.5 mL, 25.5 mL], expect: 0.0102 eq/L}
      - {titrant_normality: 0.01 eq/L, iodine_standardization: [25 mL, 25.06 mL], expect: not applicable}
      - {iodine_values_agreeing: 1, expect: not applicable}

  sample_iodine_used:
    title: Iodine used up by the sample
    per: run
    unit: meq
    formula: iodine_added * iodine_normality - titration * titrant_normality
    summary: true
    cite: §12.6, Eq. 11-5
    examples:
      - {iodine_normality: 0.0102 eq/L, titrant_normality: 0.01 eq/L, titration: 39.8 mL, expect: 0.112 meq}

  blank_iodine_used:
    title: Iodine used up by the blank
    per: test
    unit: meq
    usual: {value: -0.025 meq to 0.1 meq, severity: flag, because: "A blank gives back nearly all of its 0.5 meq of iodine, and cannot give back more."}
    when: blank_values_agreeing >= 2
    formula: >-
      mean(iodine_added * iodine_normality - mean(agreeing(titrations, replicate_tolerance)) * titrant_normality
           over reagent_blanks)
    summary: true
    cite: §11.6, §12.6, Eq. 11-5
    examples:
      - {iodine_normality: 0.0102 eq/L, titrant_normality: 0.01 eq/L, blanks: [{titrations: [49.5 mL, 49.775 mL, 49.825 mL]}], expect: 0.012 meq}
      - iodine_normality: 0.01 eq/L
        titrant_normality: 0.01 eq/L
        blanks: [{titrations: [49.8 mL, 49.8 mL]}, {titrations: [49.7 mL, 49.8 mL]}]
        expect: not applicable
      - {iodine_normality: 0.01 eq/L, titrant_normality: 0.01 eq/L, expect: missing}
      - {blank_values_agreeing: 1, blanks: [{titrations: [49.8 mL]}], expect: not applicable}

qc:
  titrant_replicates:
    title: Two standardizations of the titrant agree within 0.05 mL
    finding: No two standardizations of the titrant agree
    per: test
    require: titrant_values_agreeing >= 2
    severity: void
    required: true
    action: Repeat the titration until replicates agree.
    cite: §10.2.2, §10.2.3
    examples:
      - {titrant_standardization: [40.75 mL, 40.80 mL], expect: pass}
      - {titrant_standardization: [40.75 mL, 40.8001 mL], expect: fail}
      - {titrant_standardization: [40.75 mL], expect: fail}
      - {titrant_values_agreeing: 1, expect: fail}
      - {titrant_normality: 0.01 eq/L, expect: undetermined}

  iodine_replicates:
    title: Two standardizations of the iodine agree within 0.05 mL
    finding: No two standardizations of the iodine agree
    per: test
    require: iodine_values_agreeing >= 2
    severity: void
    required: true
    action: Repeat the titration until replicates agree.
    cite: §10.2.1
    examples:
      - {iodine_standardization: [24.7 mL, 25.00 mL, 25.05 mL], expect: pass}
      - {iodine_standardization: [25.00 mL, 25.0501 mL], expect: fail}
      - {iodine_values_agreeing: 1, expect: fail}

  blank_on_file:
    title: A reagent blank is on file
    finding: No reagent blank is on file.
    per: test
    require: count(reagent_blanks) >= 1
    severity: incomplete
    action: Give a blank with its titrations. No concentration can be computed without one.
    cite: §11.4, §11.6
    examples:
      - {blanks: [{titrations: [49.80 mL, 49.85 mL]}], expect: pass}
      - {expect: fail}

  blank_replicates:
    title: Two titrations of the blank agree within 0.05 mL
    finding: No two titrations of the blank agree
    per: test
    require: blank_values_agreeing >= 2
    severity: void
    required: true
    action: Run blanks until replicates agree.
    cite: §11.6
    examples:
      - {blanks: [{titrations: [49.80 mL, 49.85 mL]}], expect: pass}
      - {blanks: [{titrations: [49.80 mL, 49.8501 mL]}], expect: fail}
      - {blanks: [{titrations: [49.80 mL]}], expect: fail}
      - {blank_values_agreeing: 1, expect: fail}
      - {expect: undetermined}

  blank_iodine:
    title: The sample had as much iodine as the blank
    finding: Sample {run} and the blank were given different volumes of iodine
    per: run
    when: count(reagent_blanks) > 0
    require: iodine_added == mean(iodine_added over reagent_blanks)
    severity: flag
    action: Check both volumes. A volume written under test reaches the runs, but not the blank.
    cite: §11.1, §11.4
    examples:
      - {blanks: [{titrations: [49.8 mL]}], expect: pass}
      - {runs: [{iodine_added: 40 mL}], blanks: [{titrations: [49.8 mL]}], expect: fail}
      - {expect: not applicable}

  iodine_portion:
    title: The sample was given exactly 50 mL of iodine
    finding: Sample {run} was not given the method's volume of iodine
    per: run
    when: given(iodine_added) and all(iodine_added == outer(iodine_added) over reagent_blanks)
    require: iodine_added == 50 mL
    severity: flag
    cite: §11.1, §11.4
    examples:
      - {runs: [{iodine_added: 50 mL}], expect: pass}
      - {runs: [{iodine_added: 50.1 mL}], expect: fail}
      - {runs: [{iodine_added: 49.9 mL}], expect: fail}

interpretations:
  replicates-averaged:
    rules: [equations.titrant_normality, equations.iodine_normality, equations.blank_iodine_used]
    text_says: Titrations are repeated until replicates agree within 0.05 ml, and those that agree are averaged.
    taken_as: >-
      The values averaged are the largest group that spans no more than 0.05 mL; of equal groups, the one with the latest
      titration. If none agree, what depends on them is not computed. Several reagent blanks are averaged.
    because: The text does not choose between groups that each agree, and the analyst stops at the titration that brings agreement.
