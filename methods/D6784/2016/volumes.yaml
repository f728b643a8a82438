# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  recovered_volume:
    title: Liquid in the container as it left the field
    per: [run, blank, fraction]
    fractions: [rinse, KCl, H2O2, KMnO4]
    unit: mL
    above: 0 mL

qc:
  impinger_charge:
    title: The impingers held at least the stated volume
    finding: "The {fraction} impingers of run {run} were charged with only {charged_volume}"
    per: [run, fraction]
    fractions: solutions
    when: given(charged_volume)
    require: charged_volume >= if(fraction == H2O2, 100 mL, 300 mL)
    severity: flag
    cite: §11.2.2 to §11.2.4
    examples:
      - {fraction: KCl, charged_volume: 300 mL, expect: pass}
      - {fraction: KMnO4, charged_volume: 299 mL, expect: fail}
      - {fraction: H2O2, charged_volume: 100 mL, expect: pass}
      - {fraction: H2O2, charged_volume: 99 mL, expect: fail}

  recovered_volume:
    title: The rinse and the peroxide came to 250 mL at most, and the other solutions to 500 mL
    finding: "The {fraction} sample of run {run} is {if(given(recovered_volume), recovered_volume, volume)}, more than is advised for a low detection limit"
    per: [run, fraction]
    fractions: [rinse, KCl, H2O2, KMnO4]
    when: given(recovered_volume) or (given(volume) and fraction in [rinse, H2O2])
    require: if(given(recovered_volume), recovered_volume, volume) <= if(fraction in [rinse, H2O2], 250 mL, 500 mL)
    severity: note
    cite: §13.2.5, Note 17
    examples:
      - {fraction: rinse, volume: 250 mL, expect: pass}
      - {fraction: H2O2, volume: 251 mL, expect: fail}
      - {fraction: KCl, recovered_volume: 500 mL, expect: pass}
      - {fraction: KMnO4, recovered_volume: 501 mL, expect: fail}
      - {fraction: KCl, volume: 600 mL, expect: not applicable}

  made_up_volume:
    title: The KCl and permanganate samples were made up to 500 mL, or to 600 mL if they were larger
    finding: "The {fraction} sample is given as {volume}, less than the flask that it is made up in"
    note: A sample too large for either flask is taken at the volume recorded.
    per: [run, blank, fraction]
    fractions: [KCl, KMnO4]
    when: given(volume) and not in_reagent_blank
    require: volume >= if(given(recovered_volume) and recovered_volume > 500 mL, 600 mL, 500 mL)
    severity: flag
    action: Give the volume of the whole sample, from which the aliquot was drawn.
    cite: §13.3.3, §13.3.5
    examples:
      - {volume: 500 mL, recovered_volume: 500 mL, expect: pass}
      - {volume: 499 mL, expect: fail}
      - {volume: 600 mL, recovered_volume: 501 mL, expect: pass}
      - {volume: 599 mL, recovered_volume: 501 mL, expect: fail}
      - {sample_kind: reagent, mass: 0.01 ug, volume: 50 mL, expect: not applicable}

  blank_volume:
    title: At least 50 mL of the solution was kept as its blank
    finding: The {fraction} reagent blank is smaller than suggested
    per: [blank, fraction]
    fractions: [rinse, KCl, H2O2, KMnO4]
    when: in_reagent_blank and given(recovered_volume)
    require: recovered_volume >= 50 mL
    severity: note
    cite: §13.2.12, Note 22
    examples:
      - {sample_kind: reagent, mass: 0.01 ug, recovered_volume: 50 mL, expect: pass}
      - {sample_kind: reagent, mass: 0.01 ug, recovered_volume: 49 mL, expect: fail}

  blank_undiluted:
    title: The reagent blank was not made up before its aliquot was taken
    finding: The {fraction} reagent blank was diluted
    per: [blank, fraction]
    fractions: solutions
    when: in_reagent_blank and given(recovered_volume) and given(volume)
    require: volume <= recovered_volume
    severity: flag
    cite: §13.3.7
    examples:
      - {sample_kind: reagent, mass: 0.01 ug, recovered_volume: 50 mL, volume: 50 mL, expect: pass}
      - {sample_kind: reagent, mass: 0.01 ug, recovered_volume: 50 mL, volume: 51 mL, expect: fail}
