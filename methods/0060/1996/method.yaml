# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
method: "0060"
version: "1996"
title: Metals in stack emissions
effective: 1996-12-01
source: EPA publication SW-846, Method 0060, Revision 0, December 1996
aliases: [SW-846 0060, SW-846 Method 0060]
provenance: >-
  Written from the full text, in two machine transcriptions. The method is dated only by its month, so the first day is
  taken. Methods 2 to 5, which the text calls on, were at hand only in excerpts of 2023.
not_covered:
  - For particulate matter, a rinse with water in place of acetone, and the conditions of the desiccator
  - SW-846 Chapter One, the 7000 series, and editions of Methods 6010 and 6020 other than 6010D and 6020B, by which ICP rows are judged
  - Of Methods 6010D and 6020B, the demonstrations of proficiency and of the limit of quantitation, single-element interference
    checks, the tuning of the plasma, and the number of integrations. They give no holding time, so a screen asks about it.
  - The points that a site near a disturbance needs (Method 1, Figure 1-1), their layout, and the gas analysis itself (Method 3)
  - Method 5's tolerances for each factor of a meter's calibration (its Figure 5-5)
  - The make of the apparatus, the filter's binder and inertness, and the steps of cleaning
  - The precision to which volumes and the silica gel are measured, and the note of the silica gel's condition
  - The steps of digestion, the size of the filter's portions, and which containers make up each reagent blank
  - The making of standards, and which technique of atomic absorption suits which metal
  - The edition of Method 101A that a separate mercury train follows (§6.1.4.4)
uses: [multi-metals, particulate-with-metals, sw846-icp, sw846-7470a]
parts: [records.yaml, detection-limits.yaml, citations.yaml, sw846.yaml]

unconfirmed:
  - rules: [isokinetic-train, three-runs]
    because: >-
      The 1996 editions of Methods 2 to 5 and of 40 CFR 60.8 were not at hand. These rules cite later editions, and take
      their constants from Method 12 as of 2014. Method 0060 itself sets no number of runs.

fractions:
  3C:
    # Without deposits there is no hydrochloric acid rinse (§7.1.5.5.2), and so no Fraction 3C.
    conditional: true

blank_caps:
  mercury:
    title: Mercury blank, the five fractions summed
    fractions: [1B, 2B, 3A, 3B, 3C]
    cap: max(6 ug, 5% * sample)
    cite: §7.5.5.3, Note
    examples:
      - {sample: 100 ug, blank: 4 ug, subtracted: 4 ug}
      - {sample: 100 ug, blank: 20 ug, subtracted: 6 ug}
      - {sample: 300 ug, blank: 20 ug, subtracted: 15 ug}
      - {sample: 1000 ug, blank: 20 ug, subtracted: 20 ug}
      - {sample: 5 ug, detected: 3 ug, blank: 4 ug, subtracted: 3 ug}

interpretations:
  mercury-cap-held-to-blank:
    rules: [blank_caps.mercury]
    text_says: >-
      A mercury blank above 6 ug allows the greater of 6 ug and 5 percent of the sample to be subtracted, even where
      that is more than the blank. Method 29 has 0.6 ug, and holds the subtraction to the blank.
    taken_as: The subtraction is held to the blank. The 6 ug stays.
    because: >-
      The same method holds the other metals' subtractions to their blanks, and more would remove mercury that came
      from the stack. The 6 ug is printed three times in the original.
