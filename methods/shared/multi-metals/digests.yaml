# yaml-language-server: $schema=../../../schema/spec.schema.json
# How much of each sample was digested, and what it was made up to.
qc:
  digested_portion:
    title: The part of Fraction 2 that was digested is no more than the whole
    finding: More of Fraction 2 was digested than there was
    per: [run, blank, fraction]
    fractions: [2A]
    when: given(portion_volume) and given(sample_volume)
    require: portion_volume <= sample_volume
    severity: flag
    action: See whether the two volumes were swapped. As given, they make the mass too low.
    cite: {M29: "§5.3.4, §8.4.2", "0060": "§7.2.4, §7.5.4.2"}
    examples:
      - {reading: 1 ug/mL, portion_volume: 500 mL, sample_volume: 500 mL, expect: pass}
      - {reading: 1 ug/mL, portion_volume: 501 mL, sample_volume: 500 mL, expect: fail}

  digested_share:
    title: Most of what the mercury portion left of Fraction 2 was digested
    finding: Only {portion_volume} of Fraction 2's {sample_volume} is given as digested
    per: [run, blank, fraction]
    fractions: [2A]
    when: given(portion_volume) and given(sample_volume)
    require: portion_volume >= 50 % * (sample_volume - 100 mL)
    severity: flag
    action: Give the volume that was digested, which is all of Fraction 2 but the part taken for mercury.
    cite: Method 29 §5.3.4; 0060 §7.2.4
    examples:
      - {reading: 1 ug/mL, sample_volume: 500 mL, portion_volume: 200 mL, expect: pass}
      - {reading: 1 ug/mL, sample_volume: 500 mL, portion_volume: 199.9 mL, expect: fail}

  mercury_portion:
    title: The part of Fraction 2 taken for mercury was of the size that the method gives
    finding: The volumes of run {run} leave {sample_volume[2A] - portion_volume[2A]} of Fraction 2 for mercury, which is not the method's portion
    per: run
    when: >-
      any(known(mass[Hg]) over [2B])
      and any(given(sample_volume) and given(portion_volume) and 50 % * (sample_volume - 100 mL) <= portion_volume <= sample_volume over [2A])
    require: 75 mL <= sample_volume[2A] - portion_volume[2A] <= 100 mL
    severity: note
    cite: Method 29 §5.3.4; 0060 §7.2.4
    examples:
      - {fractions: {2A: {mass: {Pb: 1 ug}, sample_volume: 500 mL, portion_volume: 425 mL}, 2B: {mass: 1 ug}}, expect: pass}
      - {fractions: {2A: {mass: {Pb: 1 ug}, sample_volume: 500 mL, portion_volume: 425.1 mL}, 2B: {mass: 1 ug}}, expect: fail}
      - {fractions: {2A: {mass: {Pb: 1 ug}, sample_volume: 500 mL, portion_volume: 400 mL}, 2B: {mass: 1 ug}}, expect: pass}
      - {fractions: {2A: {mass: {Pb: 1 ug}, sample_volume: 500 mL, portion_volume: 399.9 mL}, 2B: {mass: 1 ug}}, expect: fail}
      - {fractions: {2A: {mass: {Pb: 1 ug}, sample_volume: 500 mL, portion_volume: 200 mL}, 2B: {mass: 1 ug}}, expect: fail}
      - {fractions: {2A: {mass: {Pb: 1 ug}, sample_volume: 500 mL, portion_volume: 199.9 mL}, 2B: {mass: 1 ug}}, expect: not applicable}

  digest_too_large:
    title: The digest's volume is not far above the method's
    finding: The digest of Fraction {fraction} is given as {volume}, far more than the method makes it
    per: [run, blank, fraction]
    fractions: [1A, 1B, 2A, combined]
    when: given(volume)
    require: volume <= if(fraction == "2A", 300 mL, 1000 mL)
    severity: flag
    action: Give the volume after digestion, normally 300 mL for Fraction 1 and 150 mL for 2A. A later dilution goes in the dilution factor.
    cite: Method 29 §5.3.3, §5.3.4; 0060 §7.2.3.2, §7.2.4
    examples:
      - {fraction: 2A, mass: 1 ug, volume: 300 mL, expect: pass}
      - {fraction: 2A, mass: 1 ug, volume: 301 mL, expect: fail}
      - {fraction: 1A, mass: 1 ug, volume: 1000 mL, expect: pass}
      - {fraction: 1B, mass: 1 ug, volume: 1001 mL, expect: fail}

  digest_volume:
    title: The digest was not reduced so far that its residue may not dissolve
    finding: Fraction {fraction} was reduced so far that its residue may not have dissolved
    per: [run, blank, fraction]
    fractions: metal_fractions
    when: given(volume)
    require: volume >= 25 mL
    severity: note
    cite: Method 29 §2.3.3.2; 0060 §9.2
    examples:
      - {fraction: 2A, mass: 1 ug, volume: 25 mL, expect: pass}
      - {fraction: 2A, mass: 1 ug, volume: 24.9 mL, expect: fail}
