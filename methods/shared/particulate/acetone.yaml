# yaml-language-server: $schema=../../../schema/spec.schema.json
constants:
  acetone_residue_limit: {title: Most residue that the acetone may hold, value: 0.001 %, cite: Method 5 §7.2}

inputs:
  acetone_volume: {title: Acetone in the container, per: [run, blank, fraction], fractions: [PM_rinse], unit: mL, above: 0 mL, usual: 25 mL to 800 mL}
  acetone_density:
    title: Density of the acetone, from the bottle's label
    per: test
    unit: g/mL
    above: 0 g/mL
    usual: 0.78 g/mL to 0.80 g/mL
    default: 0.7845 g/mL
    cite: Method 5 §12.1; by default that of pure acetone at 25 °C, from the CRC Handbook of Chemistry and Physics
    examples:
      - {expect: 0.7845 g/mL}

equations:
  acetone_mass:
    title: Mass of the acetone in the container
    per: [run, blank, fraction]
    fractions: [PM_rinse]
    unit: g
    above: 0 g
    usual: 19 g to 650 g
    formula: acetone_volume * acetone_density
    cite: Method 5 §11.2.2, §11.2.4, §12.6
    examples:
      - {acetone_volume: 200 mL, acetone_density: 0.79 g/mL, expect: 158 g}

  acetone_residue:
    title: Residue in the acetone blank, by weight
    symbol: C_a
    per: [blank, fraction]
    fractions: [PM_rinse]
    unit: "%"
    min: 0 %
    formula: mass / acetone_mass
    cite: Method 5 §12.6; Method 0050 §7.7.6, Eq. 4
    examples:
      - {sample_kind: reagent, mass: 0.8 mg, acetone_mass: 160 g, expect: 0.0005 %}

blank_caps:
  acetone:
    title: Acetone blank, scaled to the acetone of the rinse
    fractions: [PM_filter, PM_rinse]
    blank: mean(acetone_residue over reagent_blanks) * acetone_mass
    cap: acetone_residue_limit * acetone_mass[PM_rinse]
    cite: Method 5 §7.2, §12.7, §12.8; Method 0050 §7.7.7, Eq. 5
    examples:
      - {fractions: {PM_rinse: {acetone_mass: 100 g}}, sample: 10 mg, blank: 0.9 mg, subtracted: 0.9 mg}
      - {fractions: {PM_rinse: {acetone_mass: 100 g}}, sample: 10 mg, blank: 1.1 mg, subtracted: 1 mg}
      - {fractions: {PM_rinse: {acetone_mass: 100 g}}, sample: 0.5 mg, blank: 0.9 mg, subtracted: 0.5 mg}

qc:
  acetone_blank:
    title: An acetone blank is on file
    finding: Particulate matter was measured, but no acetone blank is on file.
    per: analyte
    when: analyte == PM and any(known(concentration) or known(total_mass) or count(fractions) > 0 over runs)
    require: any(known(mass[PM_rinse]) over reagent_blanks)
    severity: incomplete
    action: Give it as a reagent blank with the fraction PM_rinse.
    cite: Method 5 §8.7.5, §11.2.4
    examples:
      - {analyte: PM, total_mass: {PM: 5 mg}, expect: fail}
      - {analyte: PM, total_mass: {PM: 5 mg}, blanks: [{fractions: {PM_rinse: {mass: 0.2 mg}}}], expect: pass}
      - {analyte: PM, total_mass: {PM: 5 mg}, blanks: [{kind: field, fractions: {PM_rinse: {mass: 0.2 mg}}}], expect: fail}

  acetone_purity:
    title: The acetone held no more residue than allowed
    finding: The acetone held too much residue
    per: [blank, fraction]
    fractions: [PM_rinse]
    when: in_reagent_blank
    require: acetone_residue <= acetone_residue_limit
    severity: flag
    action: Such acetone may not be used. No more than the limit is subtracted, so the result may be too high.
    cite: Method 5 §7.2
    examples:
      - {sample_kind: reagent, acetone_residue: 0.001 %, expect: pass}
      - {sample_kind: reagent, acetone_residue: 0.001001 %, expect: fail}

  blank_lost_weight:
    title: The blank's beaker lost no more weight than a balance can account for
    finding: "The beaker of the acetone blank changed by {weight_gain}, and counts as holding nothing"
    per: [blank, fraction]
    fractions: [PM_rinse]
    require: weight_gain >= -0.5 mg
    severity: note
    basis: screen
    because: Weighings of one beaker agree to 0.5 mg. What made the blank lighter may have made the samples lighter too.
    action: Check the tare and the balance.
    examples:
      - {sample_kind: reagent, weight_gain: -0.5 mg, expect: pass}
      - {sample_kind: reagent, weight_gain: -0.51 mg, expect: fail}
