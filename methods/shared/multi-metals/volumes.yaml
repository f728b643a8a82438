# yaml-language-server: $schema=../../../schema/spec.schema.json
# Each mass is in proportion to these volumes, so a part entered for the whole changes the result.
constants:
  nominal_volume:
    title: Volume of the fraction as the method makes it, before any condensate
    by: [fraction]
    values: {2A: 300 mL, 2B: 300 mL, 3A: 100 mL, 3B: 400 mL, 3C: 500 mL}
    cite: Method 29 §5.1.3.1, §5.2.8, §5.2.9, §5.3.5; 0060 §6.1.4.1, §7.1.5.4, §7.1.5.5, §7.2.5.1

equations:
  whole_volume:
    title: Volume of the whole sample, before any digestion
    per: [run, blank, fraction]
    fractions: [2A, 2B, 3A, 3B, 3C]
    when: if(fraction == "2A", given(sample_volume), given(volume))
    unit: mL
    formula: if(fraction == "2A", sample_volume, volume)
    working: true
    cite: Method 29 §5.3.4, §5.3.5; 0060 §7.2.4, §7.2.5.1
    examples:
      - {fraction: 2A, mass: 1 ug, sample_volume: 550 mL, volume: 150 mL, expect: 550 mL}
      - {fraction: 2B, mass: 1 ug, volume: 550 mL, expect: 550 mL}

qc:
  front_half_volume:
    title: Fractions 1A and 1B stand for the same volume
    finding: Fractions 1A and 1B of run {run} are scaled to different volumes
    per: run
    when: count([1A, 1B] where given(volume)) == 2
    require: within(volume[1B], volume[1A], 1 %)
    severity: flag
    action: Give the volume of all of Fraction 1 for both, normally 300 mL, not that of the portion.
    cite: {M29: "§8.4.1, §8.5.1", "0060": "§7.5.4.1, §7.5.5.1"}
    examples:
      - {fractions: {1A: {volume: 300 mL, reading: {Pb: 1 ug/mL}}, 1B: {volume: 303 mL, aliquot_mass: 9 ng}}, expect: pass}
      - {fractions: {1A: {volume: 300 mL, reading: {Pb: 1 ug/mL}}, 1B: {volume: 303.1 mL, aliquot_mass: 9 ng}}, expect: fail}
      - {fractions: {1A: {volume: 300 mL, reading: {Pb: 1 ug/mL}}, 1B: {volume: 50 mL, aliquot_mass: 9 ng}}, expect: fail}
      - {fractions: {1A: {mass: {Pb: 1 ug}}, 1B: {volume: 50 mL, aliquot_mass: 9 ng}}, expect: not applicable}

  blank_front_half_volume:
    title: A reagent blank's Fractions 1A and 1B stand for the same volume
    finding: Fractions 1A and 1B of a reagent blank are scaled to different volumes
    per: blank
    when: in_reagent_blank and count([1A, 1B] where given(volume)) == 2
    require: within(volume[1B], volume[1A], 1 %)
    severity: flag
    basis: screen
    because: Both are portions of one solution, as in a run.
    examples:
      - {total_mass: {Pb: 1 ug, Hg: 1 ug}, blanks: [{fractions: {1A: {volume: 300 mL, reading: {Pb: 1 ug/mL}}, 1B: {volume: 300 mL, aliquot_mass: 9 ng}}}], expect: pass}
      - {total_mass: {Pb: 1 ug, Hg: 1 ug}, blanks: [{fractions: {1A: {volume: 300 mL, reading: {Pb: 1 ug/mL}}, 1B: {volume: 50 mL, aliquot_mass: 9 ng}}}], expect: fail}

  front_half_whole:
    title: Fraction 1B is scaled to more than the portion taken for mercury
    finding: Fraction 1B of run {run} is scaled to its own portion, not to all of Fraction 1
    per: run
    # Where 1A gives a volume too, front_half_volume compares the two.
    when: any(given(volume) over [1B]) and not any(given(volume) and volume > 50 mL over [1A])
    require: volume[1B] > 50 mL
    severity: flag
    action: Give the volume of all of Fraction 1, normally 300 mL.
    cite: Method 29 §5.3.3, §8.5.1; 0060 §7.2.3.2, §7.5.5.1
    examples:
      - {fractions: {1B: {volume: 50 mL, aliquot_mass: 9 ng}}, expect: fail}
      - {fractions: {1B: {volume: 50.1 mL, aliquot_mass: 9 ng}}, expect: pass}
      - {fractions: {1A: {volume: 50 mL, reading: {Pb: 1 ug/mL}}, 1B: {volume: 50 mL, aliquot_mass: 9 ng}}, expect: fail}
      - {fractions: {1A: {volume: 50.1 mL, reading: {Pb: 1 ug/mL}}, 1B: {volume: 50 mL, aliquot_mass: 9 ng}}, expect: not applicable}

  front_half_remainder:
    title: Fraction 1A is not scaled to what was left after 1B was taken
    finding: Fraction 1A of run {run} is scaled to {volume[1A]}, which is what the method leaves after taking 1B
    per: run
    when: any(given(volume) over [1A]) and any(not given(volume) over [1B])
    require: volume[1A] != 250 mL
    severity: note
    action: Give the volume of all of Fraction 1, normally 300 mL.
    basis: screen
    because: The portion's volume makes the front half a sixth too low, and 1B gives no volume to check it by.
    examples:
      - {fractions: {1A: {volume: 250 mL, reading: {Pb: 1 ug/mL}}, 1B: {mass: 1 ug}}, expect: fail}
      - {fractions: {1A: {volume: 300 mL, reading: {Pb: 1 ug/mL}}, 1B: {mass: 1 ug}}, expect: pass}

  back_half_volume:
    title: Fractions 2A and 2B stand for the same volume
    finding: Fractions 2A and 2B of run {run} are scaled to different volumes
    per: run
    when: any(given(sample_volume) over [2A]) and any(given(volume) over [2B])
    require: within(volume[2B], sample_volume[2A], 1 %)
    severity: flag
    action: Give the volume of all of Fraction 2 for both, not that of a portion.
    cite: {M29: "§8.4.2, §8.5.2.1", "0060": "§7.5.4.2, §7.5.5.2"}
    examples:
      - {fractions: {2A: {sample_volume: 500 mL, reading: {Pb: 1 ug/mL}}, 2B: {volume: 495 mL, aliquot_mass: 9 ng}}, expect: pass}
      - {fractions: {2A: {sample_volume: 500 mL, reading: {Pb: 1 ug/mL}}, 2B: {volume: 494.9 mL, aliquot_mass: 9 ng}}, expect: fail}

  volume_as_made:
    title: The fraction's volume is near what the method puts into it
    finding: Fraction {fraction} is given as {whole_volume}, although the method makes it about {nominal_volume} before any condensate
    per: [run, blank, fraction]
    fractions: [2A, 2B, 3A, 3B, 3C]
    # A reagent blank's 3B counts the same whatever its volume, and a field blank is not subtracted.
    when: applies(whole_volume) and (in_run or (in_reagent_blank and fraction != "3B"))
    require: >-
      whole_volume >= 75 % * nominal_volume
      and (whole_volume <= 2 * nominal_volume or (in_run and fraction in ["2A", "2B", "3A"]))
    severity: flag
    action: Give the volume of the whole sample with its rinses, not that of a portion.
    cite: Method 29 §5.3.4, §5.3.5, §7.1; 0060 §7.2.4, §7.2.5.1, §8.1
    examples:
      - {fraction: 2A, mass: 1 ug, sample_volume: 225 mL, expect: pass}
      - {fraction: 2A, mass: 1 ug, sample_volume: 224.9 mL, expect: fail}
      - {fraction: 2B, mass: 1 ug, volume: 225 mL, expect: pass}
      - {fraction: 2B, mass: 1 ug, volume: 224.9 mL, expect: fail}
      - {fraction: 2B, mass: 1 ug, volume: 1500 mL, expect: pass}
      - {fraction: 3A, mass: 1 ug, volume: 75 mL, expect: pass}
      - {fraction: 3A, mass: 1 ug, volume: 74.9 mL, expect: fail}
      - {fraction: 3B, mass: 1 ug, volume: 300 mL, expect: pass}
      - {fraction: 3B, mass: 1 ug, volume: 299.9 mL, expect: fail}
      - {fraction: 3C, mass: 1 ug, volume: 1000 mL, expect: pass}
      - {fraction: 3C, mass: 1 ug, volume: 1000.1 mL, expect: fail}
      - {fraction: 2B, sample_kind: reagent, mass: 1 ug, volume: 601 mL, expect: fail}
      - {fraction: 3B, sample_kind: reagent, mass: 1 ug, volume: 133 mL, expect: not applicable}

  back_half_holds_the_water:
    title: Fraction 2 is about its charge and rinse plus the water collected
    finding: Fraction 2 of run {run} is given as {whole_volume}, but its charge, its rinse and the water collected make {nominal_volume + water_mass / water_density}
    per: [run, fraction]
    fractions: [2A, 2B]
    when: applies(whole_volume) and known(water_mass) and whole_volume >= 75 % * nominal_volume
    require: 70 % <= whole_volume / (nominal_volume + water_mass / water_density) <= 200 %
    severity: note
    basis: screen
    because: Nearly all of the water condenses in the first three impingers.
    examples:
      - {fraction: 2B, mass: 1 ug, volume: 570 mL, water_mass: 290 g, expect: pass}
      - {fraction: 2B, mass: 1 ug, volume: 300 mL, water_mass: 290 g, expect: fail}
      - {fraction: 2B, mass: 1 ug, volume: 5700 mL, water_mass: 290 g, expect: fail}

interpretations:
  volumes-far-off:
    rules: [qc.volume_as_made, qc.digested_share, qc.digest_too_large, qc.front_half_volume, qc.back_half_volume]
    text_says: The text gives each fraction's charge, rinses and final volume, with no tolerance.
    taken_as: >-
      A volume is flagged under 75 percent of the text's, or over twice it where no condensate adds to it. So is a digested
      part under half of the text's, a front half over 1 L, and two volumes of one sample that differ by more than 1 percent.
    because: A mass is right for any volume that was truly measured. One so far off is more likely that of another container.
