# yaml-language-server: $schema=../../../schema/spec.schema.json
constants:
  front_half_allowance:
    title: Front-half blank that may always be subtracted, per area of filter
    value: 1.4 ug/in2
    cite: {M29: §8.4.3.1, "0060": "§7.5.4.3, Note"}
  back_half_allowance:
    title: Back-half blank that may always be subtracted
    value: 1 ug
    cite: {M29: §8.4.3.1, "0060": "§7.5.4.3, Note"}

inputs:
  filter_diameter: {title: Diameter of the sample filter, per: run, unit: mm, english: in, above: 0 mm, max: 1 m, usual: 40 mm to 150 mm}

# The blank is subtracted in full up to its cap. The cap on the mercury blank is in each method's own folder.
blank_caps:
  front_half:
    title: Front-half blank
    fractions: [1A]
    cap: max(front_half_allowance * filter_area, 5% * sample)
    cite: {M29: §8.4.3.1, "0060": "§7.5.4.3, Note"}
    examples:
      - {filter_area: 5 in2, sample: 100 ug, blank: 3 ug, subtracted: 3 ug}
      - {filter_area: 5 in2, sample: 100 ug, blank: 10 ug, subtracted: 7 ug}
      - {filter_area: 5 in2, sample: 160 ug, blank: 10 ug, subtracted: 8 ug}
      - {filter_area: 5 in2, sample: 1000 ug, blank: 10 ug, subtracted: 10 ug}
      - {filter_area: 5 in2, sample: 2 ug, blank: 3 ug, subtracted: 2 ug}

  back_half:
    title: Back-half blank
    fractions: [2A]
    cap: max(back_half_allowance, 5% * sample)
    cite: {M29: §8.4.3.1, "0060": "§7.5.4.3, Note"}
    examples:
      - {sample: 10 ug, blank: 0.4 ug, subtracted: 0.4 ug}
      - {sample: 10 ug, blank: 2 ug, subtracted: 1 ug}
      - {sample: 30 ug, blank: 2 ug, subtracted: 1.5 ug}
      - {sample: 100 ug, blank: 2 ug, subtracted: 2 ug}
      - {sample: 0.4 ug, detected: 0 ug, blank: 0.3 ug, subtracted: 0 ug}

  combined:
    title: Blank of the combined halves
    fractions: [combined]
    cap: max(front_half_allowance * filter_area + back_half_allowance, 5% * sample)
    cite: {M29: "§8.4.1.1, §8.4.3.1", "0060": "§7.5.4.3, Note and footnote"}
    examples:
      - {filter_area: 5 in2, sample: 90 ug, blank: 3 ug, subtracted: 3 ug}
      - {filter_area: 5 in2, sample: 90 ug, blank: 12 ug, subtracted: 8 ug}
      - {filter_area: 5 in2, sample: 450 ug, blank: 30 ug, subtracted: 22.5 ug}
      - {filter_area: 5 in2, sample: 1000 ug, blank: 30 ug, subtracted: 30 ug}

equations:
  filter_area:
    title: Area of the sample filter
    per: run
    unit: in2
    metric: cm2
    above: 0 in2
    max: 1 m2
    usual: {value: 1.9 in2 to 28 in2, when: given(filter_area)}
    formula: pi * filter_diameter^2 / 4
    cite: {M29: §8.4.3.1, "0060": "§7.5.4.3, Note"}
    examples:
      - {filter_diameter: 4 in, expect: about 12.56637 in2}

  blank_subtracted:
    examples:
      - analyte: Pb
        filter_area: 5 in2
        fractions: {1A: {mass: {Pb: 100 ug}}, 2A: {mass: {Pb: 10 ug}}}
        blanks: [{fractions: {1A: {mass: {Pb: 10 ug}}, 2A: {mass: {Pb: 0.4 ug}}}}]
        expect: 7.4 ug
      - analyte: Pb
        fractions: {1A: {mass: {Pb: 100 ug}}, 2A: {mass: {Pb: 10 ug}}}
        blanks: [{kind: field, fractions: {2A: {mass: {Pb: 0.4 ug}}}}]
        expect: 0 ug

  total_mass:
    examples:
      - analyte: Pb
        filter_area: 5 in2
        fractions: {1A: {mass: {Pb: 100 ug}}, 2A: {mass: {Pb: 10 ug}}}
        blanks: [{fractions: {1A: {mass: {Pb: 10 ug}}, 2A: {mass: {Pb: 0.4 ug}}}}]
        expect: 102.6 ug
      - analyte: Hg
        fractions: {1B: {mass: 1 ug}, 2B: {mass: 6 ug}, 3A: {mass: <0.5 ug}, 3B: {mass: 2 ug}, 3C: {mass: 0.5 ug}}
        blanks: [{fractions: {1B: {mass: 0.1 ug}, 2B: {mass: 0.3 ug}}}, {fractions: {1B: {mass: 0.3 ug}}}]
        expect: 9.5 ug
      - {analyte: Pb, fractions: {combined: {mass: {Pb: 90 ug}}}, expect: 90 ug}
      - {analyte: Pb, fractions: {1A: {mass: {Pb: 100 ug}}}, expect: missing}
      - {analyte: Hg, fractions: {1B: {mass: 1 ug}, 2B: {mass: 6 ug}, 3A: {mass: 1 ug}, 3B: {mass: 2 ug}}, expect: missing}

qc:
  blank_exceeds_sample:
    examples:
      - {analyte: Pb, fractions: {2A: {mass: {Pb: 0.5 ug}}}, blanks: [{fractions: {2A: {mass: {Pb: 0.499 ug}}}}], expect: pass}
      - {analyte: Pb, fractions: {2A: {mass: {Pb: 0.5 ug}}}, blanks: [{fractions: {2A: {mass: {Pb: 0.5 ug}}}}], expect: fail}
      - {analyte: Pb, fractions: {2A: {mass: {Pb: <0.5 ug}}}, blanks: [{fractions: {2A: {mass: {Pb: 0.5 ug}}}}], expect: not applicable}

  only_field_blanks:
    action: "If it is what the method calls a field reagent blank (Containers 7 to 12), enter it as kind: reagent."


interpretations:
  combined-blank-cap:
    rules: [blank_caps.combined]
    text_says: Where the halves are combined, the equations are to be changed as appropriate. No cap is stated.
    taken_as: The cap is the greater of the two halves' allowances added together and 5 percent of the sample.
    because: The combined blank holds both the filter and the back half's reagents.
