# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
method: M29
version: "1996"
title: Metals emissions from stationary sources
effective: 1996-04-25
source: 40 CFR part 60, appendix A, Method 29, as added by the Federal Register of April 25, 1996
provenance: >-
  Written from the full text of the final rule, in a machine transcription that runs Table 29-1's footnote marks into
  its figures. The ICP figures were read against Method 0060's Table 2, which repeats them. The text numbers two
  equations 29-1 (§2.3.1, §8.4.1), and §5.4 points to §7.3 for the quality control that is in §7.2. Methods 2 to 5,
  which it calls on, were at hand only in excerpts of 2023.
not_covered:
  - For particulate matter, a rinse with water in place of acetone, and the conditions of the desiccator
  - The SW-846 7000 series, and the incorporated editions of Methods 6010 and 6020. What the method does not restate is judged by
    6010D and 6020B, from the rows on file.
  - Of Methods 6010D and 6020B, the demonstrations of proficiency and of the limit of quantitation, single-element interference
    checks, the tuning of the plasma, and the number of integrations. They give no holding time, so a screen asks about it.
  - The points that a site near a disturbance needs (Method 1, Figure 1-1), their layout, and the gas analysis itself (Method 3)
  - Method 5's tolerances for each factor of a meter's calibration (its Figure 5-5)
  - The make of the apparatus, the filter's binder and inertness, and the steps of cleaning
  - The precision to which volumes and the silica gel are measured, and the note of the silica gel's condition
  - The steps of digestion, the size of the filter's portions, and which containers make up each reagent blank
  - The making of standards and quality control samples, and the furnace's matrix modifiers
  - Which technique of atomic absorption suits which metal (Table 29-2)
uses: [multi-metals, particulate-with-metals, sw846-icp, sw846-7470a]
parts: [quality-control.yaml, on-file.yaml, counts.yaml, calibration.yaml, records.yaml, detection-limits.yaml, citations.yaml, sw846.yaml]

unconfirmed:
  - rules: [isokinetic-train, three-runs]
    because: >-
      The 1996 editions of Methods 2 to 5 and of 40 CFR 60.8 were not at hand. These rules cite later editions, and take
      their constants from Method 12 as of 2014.

blank_caps:
  mercury:
    title: Mercury blank, the five fractions summed
    fractions: [1B, 2B, 3A, 3B, 3C]
    cap: max(0.6 ug, 5% * sample)
    cite: §8.5.4
    examples:
      - {sample: 10 ug, blank: 0.4 ug, subtracted: 0.4 ug}
      - {sample: 10 ug, blank: 2 ug, subtracted: 0.6 ug}
      - {sample: 30 ug, blank: 2 ug, subtracted: 1.5 ug}
      - {sample: 100 ug, blank: 2 ug, subtracted: 2 ug}
      - {sample: 1 ug, detected: 0.3 ug, blank: 0.5 ug, subtracted: 0.3 ug}
