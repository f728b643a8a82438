# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  reading:
    title: Concentration read from the standard curve
    symbol: C_a
    per: [run, blank, fraction, analyte]
    fractions: metal_fractions
    unit: ug/mL
    min: 0 ug/mL
    max: 1 g/mL
    measured: true
  aliquot_mass:
    title: Mercury in the whole aliquot analyzed
    symbol: Q
    per: [run, blank, fraction, analyte]
    fractions: mercury_fractions
    unit: ng
    min: 0 ng
    max: 1 g
    measured: true
  aliquot_volume:
    title: Volume of the aliquot analyzed (a dilution goes either here or in the dilution factor, not in both)
    note: If 1 mL was diluted to 50 mL and 1 mL of that was analyzed, give 0.02 mL, or give 1 mL with a dilution of 50.
    symbol: V_f
    per: [run, blank, fraction]
    fractions: mercury_fractions
    unit: mL
    above: 0 mL
    max: 1 L
    usual: {value: from 2 mL, when: in_reagent_blank}
  dilution:
    title: Dilution factor (5 if 2 mL was made up to 10 mL), unless the aliquot's volume already allows for it
    symbol: F_d
    per: [run, blank, fraction, analyte]
    min: 1
    usual: up to 1000
    default: 1
    cite: {M29: §8.4.1, "0060": §7.5.4.1}
    examples:
      - {expect: 1}
  volume:
    title: Volume of the whole sample (all of Fraction 1 for 1A and 1B, all of Fraction 2 for 2B, the digest for 2A)
    note: >-
      Fraction 1 is normally 300 mL, so give that for 1B too, not its own 50 mL. For the combined halves, give the
      volume that stands for the whole train.
    symbol: V_soln
    per: [run, blank, fraction]
    unit: mL
    above: 0 mL
    max: 100 L
    usual: {value: up to 500 mL, when: fraction == "3A"}
  sample_volume:
    title: Volume of all of Fraction 2, before 2B was taken from it
    per: [run, blank, fraction]
    fractions: [2A]
    unit: mL
    above: 0 mL
    max: 100 L
  portion_volume:
    title: Volume of the part of Fraction 2 that was digested
    per: [run, blank, fraction]
    fractions: [2A]
    unit: mL
    above: 0 mL
    max: 100 L

# Containers 9 to 11 hold the reagent blanks. An alias that ends in (Hg) is what the name means for mercury.
fractions:
  1A:
    title: Filter and probe rinse, digested
    aliases:
      [Front half, Front, FH, Fraction 1, Filter and rinse, Filter and probe rinse, Containers 1-3, Containers 1/2/3]
    analytes: metals
    mass: reading * dilution * volume
    cite: {M29: "§8.4.1, Eq. 29-1", "0060": "§7.5.4.1, Eq. 1"}
    examples:
      - {reading: 0.2 ug/mL, dilution: 5, volume: 300 mL, expect: 300 ug}
      - {reading: 0.2 ug/mL, volume: 300 mL, expect: 60 ug}

  2A:
    title: Impingers 1 to 3, digested
    aliases:
      [Back half, Back, BH, Fraction 2, Container 4, Container 9, Impingers 1-3, HNO3/H2O2, H2O2/HNO3,
       Nitric/peroxide]
    analytes: metals
    mass: reading * dilution * (sample_volume / portion_volume) * volume
    cite: {M29: "§8.4.2, Eq. 29-2", "0060": "§7.5.4.2, Eq. 2"}
    examples:
      - {reading: 0.02 ug/mL, sample_volume: 500 mL, portion_volume: 400 mL, volume: 150 mL, expect: 3.75 ug}
      - {reading: 0.02 ug/mL, dilution: 2, sample_volume: 500 mL, portion_volume: 400 mL, volume: 150 mL, expect: 7.5 ug}

  combined:
    title: Front and back halves, combined in proportion
    aliases: [Front and back half, Front half and back half, FH/BH, Combined halves]
    analytes: metals
    replaces: [1A, 2A]
    mass: reading * dilution * volume
    cite: {M29: "§5.4, §8.4.1.1", "0060": "§2.4, footnote to Eq. 1 to 3"}
    examples:
      - {reading: 0.2 ug/mL, dilution: 5, volume: 450 mL, expect: 450 ug}

  1B:
    title: Filter and probe rinse, for mercury
    aliases:
      [Front half (Hg), Front (Hg), FH (Hg), Fraction 1 (Hg), Filter and rinse (Hg), Filter and probe rinse (Hg),
       Containers 1-3 (Hg), Containers 1/2/3 (Hg)]
    analytes: [Hg]
    mass: aliquot_mass * dilution * volume / aliquot_volume
    cite: {M29: "§8.5.1, Eq. 29-4", "0060": "§7.5.5.1, Eq. 4"}
    examples:
      - {aliquot_mass: 100 ng, aliquot_volume: 0.02 mL, volume: 300 mL, expect: 1500 ug}
      - {aliquot_mass: 100 ng, aliquot_volume: 1 mL, dilution: 50, volume: 300 mL, expect: 1500 ug}

  2B:
    title: Impingers 1 to 3, for mercury
    aliases:
      [Back half (Hg), Back (Hg), BH (Hg), Fraction 2 (Hg), Container 4 (Hg), Container 9 (Hg), Impingers 1-3 (Hg),
       HNO3/H2O2 (Hg), H2O2/HNO3 (Hg), Nitric/peroxide (Hg)]
    analytes: [Hg]
    mass: aliquot_mass * dilution * volume / aliquot_volume
    cite: {M29: "§8.5.2.1, Eq. 29-5", "0060": "§7.5.5.2, Eq. 5"}
    examples:
      - {aliquot_mass: 300 ng, aliquot_volume: 5 mL, dilution: 10, volume: 550 mL, expect: 330 ug}

  3A:
    title: Empty impinger 4 and its rinse
    aliases: [Container 5A, 5A, Empty impinger, Empty, Impinger 4]
    analytes: [Hg]
    mass: aliquot_mass * dilution * volume / aliquot_volume
    cite: {M29: "§8.5.2.2, Eq. 29-6", "0060": "§7.5.5.2, Eq. 6"}
    examples:
      - {aliquot_mass: 20 ng, aliquot_volume: 10 mL, dilution: 2, volume: 105 mL, expect: 0.42 ug}

  3B:
    title: Permanganate impingers and their rinses
    aliases:
      [Container 5B, 5B, Container 10, KMnO4, KMnO4/H2SO4, H2SO4/KMnO4, Acidified KMnO4, Permanganate, Impingers 5-6]
    analytes: [Hg]
    mass: aliquot_mass * dilution * if(in_reagent_blank, 400 mL, volume) / aliquot_volume
    cite: {M29: "§8.5.2.2, Eq. 29-6; §7.1.4", "0060": "§7.5.5.2, Eq. 6; §8.1"}
    examples:
      - {aliquot_mass: 100 ng, aliquot_volume: 10 mL, dilution: 2, volume: 500 mL, expect: 10 ug}
      - {sample_kind: reagent, aliquot_mass: 100 ng, aliquot_volume: 10 mL, volume: 133 mL, expect: 4 ug}
      - {sample_kind: field, aliquot_mass: 100 ng, aliquot_volume: 10 mL, volume: 500 mL, expect: 5 ug}

  3C:
    title: Hydrochloric acid fraction of the permanganate impingers
    aliases: [Container 5C, 5C, Container 11, HCl, HCl rinse, 8N HCl, 8N HCl rinse]
    analytes: [Hg]
    mass: aliquot_mass * dilution * volume / aliquot_volume
    cite: {M29: "§8.5.2.2, Eq. 29-6", "0060": "§7.5.5.2, Eq. 6"}
    examples:
      - {aliquot_mass: 10 ng, aliquot_volume: 5 mL, dilution: 2, volume: 500 mL, expect: 2 ug}

interpretations:
  back-half-dilution:
    rules: [fractions.2A]
    text_says: The equation for the back half has no dilution factor, although that for the front half has one.
    taken_as: Fraction 2A may have a dilution factor too. It is 1 unless given.
    because: The method has any sample diluted that is too strong to read, and the mass would otherwise be too low.
