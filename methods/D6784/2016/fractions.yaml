# yaml-language-server: $schema=../../../schema/spec.schema.json
analytes:
  Hgp: {name: Particle-bound mercury, aliases: [Hgtp, Particulate mercury]}
  Hg2: {name: Oxidized mercury, aliases: [Hg2+]}
  Hg0: {name: Elemental mercury}
  Hg: {name: Total mercury, aliases: [Mercury, 7439-97-6], sum_of: [Hgp, Hg2, Hg0]}

groups:
  solutions: {title: The three impinger solutions, members: [KCl, H2O2, KMnO4]}

constants:
  large_ash_mass: {title: Ash mass from which only a portion is digested, value: 0.5 g, cite: "§13.3.1.1, §15.1.1, §15.1.2"}

inputs:
  reading:
    title: Analyzer reading, before any dilution factor
    symbol: IR
    per: [run, blank, fraction, analyte]
    unit: ug/L
    min: 0 ug/L
    max: 1 g/L
    measured: true
  volume:
    title: Volume of the whole sample, or of the ash digest
    note: For a solution or the rinse, the volume from which the aliquot was drawn. A solution's reagent blank needs none.
    per: [run, blank, fraction]
    unit: mL
    above: 0 mL
    max: 20 L
    usual:
      value: 20 mL to if(fraction == ash, 250 mL, if(fraction in [rinse, H2O2], 1000 mL, 2000 mL))
      when: in_run
      severity: flag
      because: The ash digest is made up to 50 or 100 mL, and no other sample should be much over 250 or 600 mL.
    steady: {value: 2.5, when: in_run}
  aliquot_volume:
    title: Aliquot taken for digestion
    symbol: V_D
    per: [run, blank, fraction]
    unit: mL
    above: 0 mL
    max: 20 L
  added_volume:
    title: All that was added to the aliquot, reagents and diluting water
    per: [run, blank, fraction]
    unit: mL
    min: 0 mL
    max: 20 L
    usual: 1 mL to 200 mL
    steady: {value: 3, when: in_run}
  ash_mass:
    title: All the ash on the filter
    note: A blank needs none.
    symbol: W_ash
    per: [run, blank, fraction]
    fractions: [ash]
    unit: g
    min: 0 g
    max: 1 kg
    usual: up to 50 g
  digested_mass:
    title: Portion of the ash that was digested
    note: Leave it out where there is under 0.5 g of ash, which is digested whole with its filter.
    per: [run, blank, fraction]
    fractions: [ash]
    unit: g
    above: 0 g
    max: 1 kg

equations:
  mass:
    cite: §15, Eq. 4 to 6, Eq. 8 to 10, Eq. 12 to 14

  dilution:
    title: Dilution factor, from the sample to what the analyzer read
    note: The ash digest and the rinse count as undiluted unless an aliquot is recorded. The solutions never do.
    symbol: DF
    per: [run, blank, fraction]
    above: 0
    usual:
      value: if(fraction in solutions, 1.1, 1) to 200
      because: A solution's aliquot is digested with reagents that dilute it, and the factor must take them in.
    formula: >-
      if(fraction in solutions or given(aliquot_volume) or given(added_volume),
         (aliquot_volume + added_volume) / aliquot_volume,
         1)
    entered: true
    cite: §15.1.1, Eq. 9, Eq. 12, Eq. 13
    examples:
      - {fraction: KCl, aliquot_volume: 10 mL, added_volume: 21.5 mL, expect: 3.15}
      - {fraction: H2O2, aliquot_volume: 5 mL, expect: missing}
      - {fraction: KMnO4, volume: 500 mL, expect: missing}
      - {fraction: rinse, aliquot_volume: 10 mL, added_volume: 4.25 mL, expect: 1.425}
      - {fraction: rinse, added_volume: 4.25 mL, expect: missing}
      - {fraction: rinse, volume: 150 mL, expect: 1}
      - {fraction: ash, volume: 50 mL, expect: 1}

fractions:
  ash:
    title: Filter and ash (Container 1; the filter blank is Container 12)
    aliases: [Container 1, Container 12, Filter, Filter ash, Filter and ash]
    analytes: [Hgp]
    mass: reading * dilution * volume * if(in_run and ash_mass >= large_ash_mass, ash_mass / digested_mass, 1)
    cite: §15.1.1, Eq. 4, Eq. 6; §15.1.2, Eq. 8
    examples:
      - {reading: 2 ug/L, volume: 50 mL, ash_mass: 2 g, digested_mass: 0.5 g, expect: 0.4 ug}
      - {reading: 2 ug/L, volume: 50 mL, ash_mass: 0.5 g, digested_mass: 0.4 g, expect: 0.125 ug}
      - {reading: 2 ug/L, volume: 50 mL, ash_mass: 0.4999 g, expect: 0.1 ug}
      - {reading: 2 ug/L, dilution: 5, volume: 100 mL, ash_mass: 0.2 g, expect: 1 ug}
      - {reading: 2 ug/L, volume: 50 mL, ash_mass: 2 g, expect: missing}
      - {reading: 2 ug/L, volume: 50 mL, expect: missing}
      - {sample_kind: reagent, reading: 0.4 ug/L, volume: 50 mL, expect: 0.02 ug}

  rinse:
    title: Rinse of all that lies ahead of the filter (Container 2; its blank is Container 7)
    aliases: [Container 2, Container 7, Probe rinse, Probe wash, Front half rinse, FH rinse]
    analytes: [Hgp]
    mass: reading * dilution * volume
    cite: §15.1.1, Eq. 5
    examples:
      - {reading: 0.5 ug/L, volume: 140 mL, expect: 0.07 ug}
      - {reading: 0.5 ug/L, aliquot_volume: 10 mL, added_volume: 20 mL, volume: 140 mL, expect: 0.21 ug}

  KCl:
    title: Potassium chloride, impingers 1 to 3 (Container 3; its blank is Container 8)
    aliases: [Container 3, Container 8, KCl impingers, Potassium chloride, Impingers 1-3]
    analytes: [Hg2]
    mass: reading * dilution * volume
    cite: §15.2, Eq. 9, Eq. 10
    examples:
      - {reading: 4 ug/L, aliquot_volume: 10 mL, added_volume: 21.5 mL, volume: 500 mL, expect: 6.3 ug}
      - {reading: 4 ug/L, volume: 500 mL, expect: missing}

  H2O2:
    title: Nitric acid and peroxide, impinger 4 (Container 4; its blank is Container 9)
    aliases: [Container 4, Container 9, HNO3-H2O2, HNO3/H2O2, H2O2/HNO3, Peroxide, Nitric/peroxide, Impinger 4]
    analytes: [Hg0]
    mass: reading * dilution * volume
    cite: §15.3.1, Eq. 12; §15.3.3, Eq. 14
    examples:
      - {reading: 0.5 ug/L, aliquot_volume: 5 mL, added_volume: 19 mL, volume: 180 mL, expect: 0.432 ug}

  KMnO4:
    title: Acidic permanganate, impingers 5 to 7 (Container 5; its blank is Container 10)
    aliases: [Container 5, Container 10, H2SO4-KMnO4, H2SO4/KMnO4, KMnO4 impingers, KMnO4/H2SO4, Permanganate, Impingers 5-7]
    analytes: [Hg0]
    mass: reading * dilution * volume
    cite: §15.3.2, Eq. 13; §15.3.3, Eq. 14
    examples:
      - {reading: 2.4 ug/L, aliquot_volume: 10 mL, added_volume: 21.25 mL, volume: 500 mL, expect: 3.75 ug}

qc:
  small_ash_digested_whole:
    title: Under 0.5 g, all the ash was digested
    finding: Only part of the ash of run {run} was digested, although there was too little for that
    per: [run, fraction]
    fractions: [ash]
    when: given(digested_mass) and ash_mass < large_ash_mass
    require: digested_mass >= ash_mass
    severity: flag
    action: The computed mass is not scaled up, so it is low if only a portion was digested. If all was, leave digested_mass out.
    cite: §13.3.1.1, §15.1.2
    examples:
      - {ash_mass: 0.4 g, digested_mass: 0.4 g, expect: pass}
      - {ash_mass: 0.4 g, digested_mass: 0.399 g, expect: fail}
      - {ash_mass: 0.5 g, digested_mass: 0.4 g, expect: not applicable}
      - {ash_mass: 0.4 g, expect: not applicable}

  ash_portion:
    title: The portion digested is no more than the ash collected
    finding: More ash was digested in run {run} than was collected
    per: [run, fraction]
    fractions: [ash]
    when: given(digested_mass)
    require: digested_mass <= ash_mass
    severity: flag
    action: Check both weights. As they stand, they understate the mercury.
    cite: §13.3.1.1, §15.1.1
    examples:
      - {ash_mass: 0.5 g, digested_mass: 0.5 g, expect: pass}
      - {ash_mass: 0.5 g, digested_mass: 0.501 g, expect: fail}
      - {ash_mass: 0.16 g, digested_mass: 0.5 g, expect: fail}

interpretations:
  added-volume-as-recorded:
    rules: [equations.dilution]
    text_says: >-
      Section 15 lists other reagent volumes than §13.3 uses. For KCl they come to 4.25 mL in §15.2.1 and 21.5 mL in
      §13.3.3. For KMnO4 the aliquot is 5 mL in §15.3.2 and 10 mL in §13.3.5.
    taken_as: The aliquot and the added volume are what the laboratory recorded. A solution's dilution factor has no default.
    because: The two lists give results more than twofold apart, and §13.3.3 to §13.3.5 have the factor follow the record.

  small-ash:
    rules: [fractions.ash]
    text_says: >-
      For little ash, §15.1.2 takes the ash mass out of the dilution factor but still multiplies by it. Its two cases lie
      above and below 0.5 g, and neither has 0.5 g itself.
    taken_as: Under 0.5 g, the mass is the reading times the digest's volume. Exactly 0.5 g counts as the large case.
    because: The digest already holds all the ash, and as printed the result is not a mass. Only under 0.5 g does §13.3.1.1 digest the filter.
