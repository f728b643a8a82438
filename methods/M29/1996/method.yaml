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
  - Particulate matter, which the same train may measure
  - The quality control of SW-846 Methods 6010, 6020, 7470 and the 7000 series, beyond what §6.2 and §7.2 restate
  - The choice of site and traverse points (Method 1), and the gas analysis itself (Method 3)
  - Apparatus, cleaning, digestion and the making of standards
  - The purity of the water, the hydrochloric acid and the cleaning and digestion acids
  - The order and timing of calibrations, and dilution for the ICP's range or for iron and aluminum
  - Which technique suits which metal (§1.2, Table 29-2)
uses: [multi-metals]
parts: [quality-control.yaml, on-file.yaml, records.yaml, detection-limits.yaml]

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

citations:
  equations:
    mass: §8.4, §8.5
    blank_subtracted: §8.4.3.1, §8.5.4
    total_mass: §8.4.3, Eq. 29-3; §8.5.3, Eq. 29-8
    concentration: §8.6, Eq. 29-9
    emission_rate: §8.3, §8.6; Method 2 §12.7
  tables:
    spikes.recovery: §7.2.2, §7.2.3
  qc:
    blank_exceeds_sample: §8.4.3.1, §8.5.4
