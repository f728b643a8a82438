# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  digestion_time: {title: Time for which the tubes were held hot, per: run, unit: h, min: 0 h}
  digestion_temperature: {title: Highest temperature of the tubes' bath or block, per: run, unit: degC, english: degF, min: 200 K, max: 2300 K}
  tube_weight_before: {title: Weight of the tube before digestion, per: [run, blank, fraction], unit: g, above: 0 g}
  tube_weight_after: {title: Weight of the tube after digestion, per: [run, blank, fraction], unit: g, above: 0 g}
  tube_weight_restored:
    title: Lost weight that was made up with water, or taken off added_volume
    per: [run, blank, fraction]
    unit: g
    default: 0 g
    cite: §13.3.3 to §13.3.5
    examples:
      - {expect: 0 g}

qc:
  ash_aliquot:
    title: The portion of ash digested was near 0.5 g
    finding: The portion of ash digested in run {run} is far from the method's
    per: [run, fraction]
    fractions: [ash]
    when: given(digested_mass) and ash_mass >= large_ash_mass and digested_mass < ash_mass
    require: 0.25 g <= digested_mass <= 1 g
    severity: flag
    action: Check the weight, by which the mercury is scaled up to all the ash.
    cite: §13.3.2
    examples:
      - {ash_mass: 2 g, digested_mass: 0.249 g, expect: fail}
      - {ash_mass: 2 g, digested_mass: 0.25 g, expect: pass}
      - {ash_mass: 2 g, digested_mass: 1 g, expect: pass}
      - {ash_mass: 2 g, digested_mass: 1.001 g, expect: fail}

  solution_aliquot:
    title: The aliquot digested was no more than 10 mL, or 5 mL of the peroxide
    finding: "The aliquot of {fraction} is {aliquot_volume}, larger than the method's"
    note: A smaller aliquot is the dilution that §13.4.1.2(3) allows.
    per: [run, blank, fraction]
    fractions: solutions
    when: given(aliquot_volume)
    require: aliquot_volume <= if(fraction == H2O2, 5 mL, 10 mL)
    severity: flag
    cite: §13.3.3 to §13.3.5
    examples:
      - {fraction: KCl, aliquot_volume: 10 mL, expect: pass}
      - {fraction: KMnO4, aliquot_volume: 10.1 mL, expect: fail}
      - {fraction: H2O2, aliquot_volume: 5 mL, expect: pass}
      - {fraction: H2O2, aliquot_volume: 5.1 mL, expect: fail}

  digestion_heat:
    title: The tubes were heated for 2 hours, to no more than 95 °C
    finding: The digests of run {run} were too hot, or not heated long enough
    per: run
    when: given(digestion_time) or given(digestion_temperature)
    require: (not given(digestion_time) or digestion_time >= 2 h) and (not given(digestion_temperature) or digestion_temperature <= 95 degC)
    severity: flag
    cite: §13.3.3 to §13.3.5
    examples:
      - {digestion_time: 120 min, digestion_temperature: 95 degC, expect: pass}
      - {digestion_time: 119 min, expect: fail}
      - {digestion_temperature: 95.1 degC, expect: fail}

  tube_weight:
    title: The tube's weight changed by 1 % at most, or the change was corrected
    finding: A {fraction} tube changed in weight during digestion, and was not corrected
    per: [run, blank, fraction]
    when: given(tube_weight_before) and given(tube_weight_after)
    require: within(tube_weight_after + tube_weight_restored, tube_weight_before, 1 %)
    severity: flag
    action: Restore the weight with water, or correct added_volume.
    cite: §13.3.3 to §13.3.5
    examples:
      - {tube_weight_before: 40 g, tube_weight_after: 39.6 g, expect: pass}
      - {tube_weight_before: 40 g, tube_weight_after: 39.59 g, expect: fail}
      - {tube_weight_before: 40 g, tube_weight_after: 39 g, tube_weight_restored: 1 g, expect: pass}

interpretations:
  ash-portion-within-twofold:
    rules: [qc.ash_aliquot]
    text_says: The portion is 0.5 g, with no tolerance, and an equivalent digestion is allowed.
    taken_as: A portion under half or over twice that is a flag, unless it is all the ash.
    because: The portion is weighed and the result scaled by it, so only one that is far off is in doubt.
