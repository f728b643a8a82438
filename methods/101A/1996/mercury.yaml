# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  aliquot_mass:
    title: Mercury found in the aliquot, before any reagent blank
    note: Write a blank that is below the working range as a non-detect, such as <20 ng. It then counts as zero.
    symbol: C
    per: [run, blank, fraction, analyte]
    unit: ng
    min: 0 ng
    max: 1 g
    measured: true
  aliquot_volume:
    title: Volume of the aliquot put in the aeration cell
    symbol: S
    per: [run, blank, fraction]
    unit: mL
    above: 0 mL
    max: 1 L
    steady: {value: 5, when: in_run}
  dilution:
    title: Dilution factor, if the sample was diluted further before the aliquot was taken
    symbol: DF
    per: [run, blank, fraction]
    above: 0
    usual: {value: from 1, severity: flag, because: "A dilution cannot concentrate a sample. One part made up to ten is a factor of 10."}
    default: 1
    cite: §9.2
    examples:
      - {expect: 1}
  volume:
    title: Volume of the whole analysis sample (normally 1000 mL for A1 and 500 mL for A2)
    symbol: V_f
    per: [run, blank, fraction]
    unit: mL
    above: 0 mL
    max: 100 L
    usual: {value: up to 2500 mL, severity: flag, because: "The flasks hold 1000 and 500 mL, and no train collects condensate enough to come near this."}
  operating_time:
    title: Time that the stack operates each day
    per: run
    unit: h/day
    above: 0 h/day
    max: 24 h/day
    usual: from 1 h/day
    steady: 2
    default: 24 h/day
    cite: Method 101 §12.4
    examples:
      - {expect: 24 h/day}

# The equations' factor of 1/1000 only turns nanograms into micrograms, which the units do here.
# Their second terms are the same formulas applied to the blank, and are subtracted under blank_caps.
fractions:
  A1:
    title: Permanganate filtrate and filter digest (Sample A.1)
    aliases: [A.1, Filtrate, KMnO4, KMnO4/H2SO4, Permanganate]
    analytes: [Hg]
    mass: aliquot_mass * dilution * volume / aliquot_volume
    cite: §7.3.2, §9.2, Eq. 101A-2
    examples:
      - {aliquot_mass: 500 ng, dilution: 2, volume: 1000 mL, aliquot_volume: 5 mL, expect: 200 ug}
      - {sample_kind: reagent, aliquot_mass: 30 ng, volume: 1000 mL, aliquot_volume: 10 mL, expect: 3 ug}
  A2:
    title: HCl rinse and digested precipitate (Sample A.2)
    aliases: [A.2, HCl A.2, HCl, HCl rinse, 8N HCl, Container 1A]
    analytes: [Hg]
    mass: (aliquot_mass * dilution / aliquot_volume) * volume
    cite: §7.3.2, §9.2, Eq. 101A-1
    examples:
      - {aliquot_mass: 200 ng, dilution: 3, volume: 500 mL, aliquot_volume: 10 mL, expect: 30 ug}
      - {sample_kind: reagent, aliquot_mass: 30 ng, volume: 500 mL, aliquot_volume: 10 mL, expect: 1.5 ug}

blank_caps:
  filtrate:
    title: Blank of the permanganate filtrate
    fractions: [A1]
    cap: 5 % * sample
    cite: §9.2.2
    examples:
      - {sample: 200 ug, blank: 3 ug, subtracted: 3 ug}
      - {sample: 200 ug, blank: 12 ug, subtracted: 10 ug}
      - {sample: 200 ug, detected: 0 ug, blank: 3 ug, subtracted: 0 ug}
  hcl_digest:
    title: Blank of the HCl rinse and digest
    fractions: [A2]
    cap: 5 % * sample
    cite: §9.2.1
    examples:
      - {sample: 10 ug, blank: 0.4 ug, subtracted: 0.4 ug}
      - {sample: 10 ug, blank: 1.5 ug, subtracted: 0.5 ug}
      - {sample: 10 ug, detected: 0 ug, blank: 0.4 ug, subtracted: 0 ug}

equations:
  blank_subtracted:
    examples:
      - fractions: {A1: {mass: 200 ug}, A2: {mass: 10 ug}}
        blanks: [{fractions: {A1: {mass: 3 ug}, A2: {mass: 1.5 ug}}}]
        expect: 3.5 ug
      - fractions: {A1: {mass: 200 ug}, A2: {mass: 10 ug}}
        blanks: [{fractions: {A1: {mass: <2 ug}, A2: {mass: 0.2 ug}}}]
        expect: 0.2 ug

  total_mass:
    symbol: m_Hg
    examples:
      - {fractions: {A1: {mass: 200 ug}, A2: {mass: 10 ug}}, blank_subtracted: 3.5 ug, expect: 206.5 ug}
      - {fractions: {A1: {mass: 200 ug}}, expect: missing}

  daily_emission:
    title: Daily emission
    symbol: R
    per: [run, analyte]
    unit: g/day
    english: lb/day
    min: 0 g/day
    formula: emission_rate * operating_time
    measured: true
    summary: true
    cite: Method 101 §12.4, Eq. 101-2
    examples:
      - {emission_rate: 10 g/h, expect: 240 g/day}
      - {emission_rate: 10 g/h, operating_time: 16 h/day, expect: 160 g/day}

  mean_daily_emission:
    title: Mean daily emission
    per: analyte
    unit: g/day
    english: lb/day
    min: 0 g/day
    formula: mean(daily_emission over runs)
    measured: true
    cite: Method 101 §12.5
    examples:
      - {runs: [{daily_emission: {Hg: 200 g/day}}, {daily_emission: {Hg: 300 g/day}}], expect: 250 g/day}

qc:
  # With caps of 5 percent, this cannot fail.
  blank_exceeds_sample:
    examples:
      - {fractions: {A1: {mass: 1 ug}, A2: {mass: 1 ug}}, blanks: [{fractions: {A1: {mass: 3 ug}}}], expect: pass}
      - {fractions: {A1: {mass: <1 ug}, A2: {mass: 1 ug}}, blanks: [{fractions: {A1: {mass: 3 ug}}}], expect: not applicable}

interpretations:
  filtrate-volume-misprint:
    rules: [fractions.A1]
    text_says: Under Eq. 101A-2 the filtrate's volume is normally 100 ml.
    taken_as: The volume that the laboratory recorded, which is normally 1000 mL.
    because: The procedure makes the filtrate up in a 1-liter flask. The printed figure would give a tenth of the mercury.

  filtrate-cap-misprint:
    rules: [blank_caps.filtrate]
    text_says: The cap that follows Eq. 101A-2 is said to be "for the HCl".
    taken_as: It caps the blank of the filtrate, A1.
    because: Both of its terms name Sample A.1, and the HCl digest has its own cap.

  blank-subtracted-once:
    rules: [blank_caps]
    text_says: The absorbance is corrected for the blank, and then Eq. 101A-1 and 101A-2 subtract the blank.
    taken_as: The reagent blank is subtracted once, in the equations. The mercury in an aliquot is given without that correction.
    because: Subtracting it twice would understate the mercury and get round the cap of 5 percent.

  blank-below-working-range:
    rules: [blank_caps]
    text_says: A blank below the working range of the analysis counts as zero (§11.3.1 of the 2014 edition).
    taken_as: Such a blank is a non-detect and is written with <. A blank written as a plain value is subtracted, however small.
    because: The working range is that of the laboratory's instrument, so the laboratory says when a blank is below it.

  blank-at-its-own-volume:
    rules: [blank_caps]
    text_says: >-
      Eq. 101A-1 multiplies sample and blank by the same 500 ml. A filtrate of more than 1000 ml calls for
      "appropriate corrections" to the blank subtraction.
    taken_as: Each blank is turned into a mass with its own volume, and that mass is not scaled to the sample's volume.
    because: Eq. 101A-2 does so, and the reagents bring the same mercury however much condensate dilutes them.
