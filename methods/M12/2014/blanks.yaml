# yaml-language-server: $schema=../../../schema/spec.schema.json
options:
  blank_basis: {title: Basis of the blank correction, note: Whether the blanks' masses or their raw absorbances are subtracted., choices: [mass, absorbance], default: mass, cite: §12.4}

constants:
  acid_blank_size: {title: Nitric acid in the acid blank, value: 200 mL, cite: "§8.8.1, §11.2.5"}

inputs:
  acid_used:
    title: 0.1 N nitric acid in the sample, from the impingers and all rinses
    note: If given, the acid blank is scaled to this volume.
    per: run
    unit: mL
    usual: {value: 200 mL to 2000 mL, because: "The impingers hold 200 mL, and the rinses add a few hundred."}
    above: 0 mL
    max: 100 L
  acid_blank_volume:
    title: 0.1 N nitric acid that was saved and taken to dryness for the blank
    per: [blank, fraction]
    fractions: [acid]
    unit: mL
    above: 0 mL
    max: 100 L
  rinse_acid_recorded: {title: "The acid used in the rinses was measured and recorded, that for the probe to 2 mL", per: run, type: yes_no}
  filter_lots:
    title: Lots of filters used in sampling
    per: test
    min: 1
    default: 1
    cite: §8.8.2
    examples:
      - {expect: 1}

equations:
  filter_blank_count:
    title: Filter blanks on file
    per: test
    formula: count(reagent_blanks where applies(mass[filter]))
    cite: §8.8.2
    examples:
      - {blanks: &one_of_each [{fractions: {filter: {mass: 20 ug}}}, {fractions: {acid: {mass: 10 ug}}}], expect: 1}

  acid_blank_count:
    title: Acid blanks on file
    per: test
    formula: count(reagent_blanks where applies(mass[acid]))
    cite: §8.8.1
    examples:
      - {blanks: *one_of_each, expect: 1}

  lead_per_absorbance:
    title: Lead in the sample for each unit of absorbance
    per: run
    unit: ug
    when: blank_basis == absorbance
    formula: dilution[sample] * volume[sample] / calibration_slope
    cite: §12.4
    examples:
      - {blank_basis: absorbance, calibration_slope: 0.02 mL/ug, fractions: {sample: {dilution: 2, volume: 250 mL}}, expect: 25000 ug}
      - {calibration_slope: 0.02 mL/ug, fractions: {sample: {volume: 250 mL}}, expect: not applicable}
      - {blank_basis: absorbance, technique: ICP-AES, fractions: {sample: {volume: 250 mL}}, expect: missing}

  filter_blank:
    title: Contribution of the filter blank
    per: [run, analyte]
    unit: ug
    min: 0 ug
    when: analyte == Pb
    formula: >-
      if(blank_basis == absorbance,
         max(0, mean(mean(absorbances[filter]) over reagent_blanks)) * lead_per_absorbance,
         mean(mass[filter] over reagent_blanks))
    cite: §12.4
    examples:
      - {blanks: [{fractions: {filter: {mass: 20 ug}}}, {fractions: {filter: {mass: 40 ug}}}, {fractions: {acid: {mass: 5 ug}}}], expect: 30 ug}
      - {blanks: [{fractions: {filter: {mass: 20 ug}}}, {fractions: {filter: {mass: <10 ug}}}], expect: 10 ug}
      - blank_basis: absorbance
        lead_per_absorbance: 12500 ug
        blanks: [{fractions: {filter: {absorbances: [0.004, 0.004, 0.004]}}}, {fractions: {acid: {absorbances: [0.002, 0.002, 0.002]}}}]
        expect: 50 ug

  acid_blank:
    title: Contribution of the acid blank
    per: [run, analyte]
    unit: ug
    min: 0 ug
    when: analyte == Pb
    formula: >-
      if(blank_basis == absorbance,
         max(0, mean(mean(absorbances[acid]) over reagent_blanks)) * lead_per_absorbance,
         mean(mass[acid] over reagent_blanks) * if(given(acid_used), acid_used / acid_blank_size, 1))
    cite: §12.4
    examples:
      - {blanks: [{fractions: {acid: {mass: 10 ug}}}], expect: 10 ug}
      - {acid_used: 500 mL, blanks: [{fractions: {acid: {mass: 10 ug}}}], expect: 25 ug}
      - blank_basis: absorbance
        lead_per_absorbance: 12500 ug
        acid_used: 500 mL
        blanks: [{fractions: {acid: {absorbances: [0.002, 0.002, 0.002]}}}]
        expect: 25 ug

  blank_subtracted:
    examples:
      - fractions: {sample: {mass: 3000 ug}}
        blanks: [{fractions: {filter: {mass: 30 ug}}}, {fractions: {acid: {mass: 10 ug}}}]
        expect: 40 ug
      - {fractions: {sample: {mass: 3000 ug}}, blanks: [{fractions: {filter: {mass: 30 ug}}}], expect: 30 ug}
      - {fractions: {sample: {mass: 3000 ug}}, expect: 0 ug}

blank_caps:
  lead:
    title: Filter and acid blanks, with no cap
    fractions: [sample]
    blank: total(filter_blank, acid_blank)
    cap: none
    cite: §12.4
    examples:
      - {sample: 100 ug, blank: 60 ug, subtracted: 60 ug}
      - {sample: 100 ug, blank: 150 ug, subtracted: 100 ug}

qc:
  blank_exceeds_sample:
    examples:
      - {fractions: {sample: {mass: 31 ug}}, blanks: [{fractions: {filter: {mass: 30 ug}}}], expect: pass}
      - {fractions: {sample: {mass: 30 ug}}, blanks: [{fractions: {filter: {mass: 30 ug}}}], expect: fail}

  filter_blank_on_file:
    title: A filter blank is on file
    finding: No filter blank is on file.
    per: test
    require: filter_blank_count >= 1
    severity: incomplete
    required: true
    cite: §8.8.2, §11.2.4
    examples:
      - {blanks: [{fractions: {filter: {mass: 20 ug}}}], expect: pass}
      - {blanks: [{fractions: {acid: {mass: 10 ug}}}], expect: fail}
      - {blanks: [{kind: field, fractions: {filter: {mass: 20 ug}}}], expect: fail}

  acid_blank_on_file:
    title: An acid blank is on file
    finding: No acid blank is on file.
    per: test
    require: acid_blank_count >= 1
    severity: incomplete
    required: true
    cite: §8.8.1, §11.2.5
    examples:
      - {blanks: [{fractions: {acid: {mass: 10 ug}}}], expect: pass}
      - {blanks: [{fractions: {filter: {mass: 20 ug}}}], expect: fail}

  filter_blank_count:
    title: Two blank filters are on file for each lot
    finding: Too few blank filters are on file
    note: Each is digested by itself, and is entered as a blank of its own.
    per: test
    when: filter_blank_count >= 1
    require: filter_blank_count >= 2 * filter_lots
    severity: incomplete
    cite: §8.8.2, §11.2.4
    examples:
      - {blanks: &two_filters [{fractions: {filter: {mass: 20 ug}}}, {fractions: {filter: {mass: 30 ug}}}], expect: pass}
      - {filter_lots: 2, blanks: *two_filters, expect: fail}
      - {blanks: [{fractions: {filter: {mass: 20 ug}}}], expect: fail}
      - {expect: not applicable}

  acid_blank_volume:
    title: The acid blank was 200 mL
    finding: The acid blank was not of the method's volume
    per: [blank, fraction]
    fractions: [acid]
    when: in_reagent_blank
    require: acid_blank_volume == acid_blank_size
    severity: flag
    cite: §8.8.1, §11.2.5
    examples:
      - {sample_kind: reagent, mass: 10 ug, acid_blank_volume: 200 mL, expect: pass}
      - {sample_kind: reagent, mass: 10 ug, acid_blank_volume: 100 mL, expect: fail}

  rinse_acid:
    title: The acid used in the rinses is on record
    finding: The acid used in the rinses of run {run} was not recorded.
    per: run
    require: given(acid_used) or rinse_acid_recorded
    severity: flag
    cite: §8.7.1.1, note to §8.7.3.4
    examples:
      - {acid_used: 520 mL, expect: pass}
      - {rinse_acid_recorded: "yes", expect: pass}
      - {rinse_acid_recorded: "no", expect: fail}
      - {expect: undetermined}

interpretations:
  blanks-subtracted-as-mass:
    rules: [blank_caps.lead]
    text_says: The sample's absorbance is corrected for the "contribution" of the filter blank and the acid blank.
    taken_as: >-
      Each blank is turned into a mass of lead, and that mass is subtracted. With the option blank_basis set to
      absorbance, the blanks' raw absorbances are taken off the sample's instead.
    because: >-
      The blanks are made up to 100 mL and the sample to 250 mL, so subtracting absorbances takes off 2.5 times the lead
      that the blanks hold, even from an undiluted sample on a line through zero.

  acid-blank-scaling:
    rules: [equations.acid_blank]
    text_says: The acid used in rinsing is recorded, but no equation uses it.
    taken_as: The acid blank's mass is scaled from its 200 mL only if the run gives the acid that it used. An absorbance is never scaled.
    because: The record serves no other purpose, and without it the blank can only be taken as it stands.
