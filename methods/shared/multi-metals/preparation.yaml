# yaml-language-server: $schema=../../../schema/spec.schema.json
# Each of these applies only where its record is given.
constants:
  highest_reading:
    title: Strongest solution that is read without dilution
    by: [analyte]
    values: {As: 50 ug/mL, Cr: 50 ug/mL, Pb: 50 ug/mL, Cd: 20 ug/mL}
    cite: Method 29 §2.1; 0060 §1.3

groups:
  range_limited: {title: Metals whose range the method states, members: [As, Cd, Cr, Pb]}

inputs:
  digestion_ph: {title: "pH of the probe rinse (1A) or of Fraction 2A as digested, after any acid was added", per: [run, fraction], fractions: [1A, 2A], min: 0, max: 14}
  bomb_digestion_time: {title: "Time that the filters were heated, if digested in bombs", per: test, unit: h, min: 0 h}
  iron_and_aluminum:
    title: Iron or aluminum in the solution as read by ICP, whichever is more
    per: [run, fraction]
    fractions: metal_fractions
    unit: ug/mL
    min: 0 ug/mL
    non_detects: limit
  combined_shares:
    title: Shares of Fraction 1 and of the digested Fraction 2 that were combined
    per: [run, fraction]
    fractions: [combined]
    type: list
    at_least: 2
    unit: "%"
    above: 0 %
    max: 100 %

qc:
  digestion_ph:
    title: The sample was acid enough before its digestion
    finding: Fraction {fraction} of run {run} was not acid enough before its digestion
    per: [run, fraction]
    fractions: [1A, 2A]
    when: given(digestion_ph)
    require: digestion_ph <= 2
    severity: flag
    action: Lower the pH with concentrated nitric acid.
    cite: Method 29 §5.3.3, §5.3.4; 0060 §7.2.3, §7.2.4
    examples:
      - {mass: 1 ug, digestion_ph: 2, expect: pass}
      - {mass: 1 ug, digestion_ph: 2.1, expect: fail}

  bomb_digestion_time:
    title: The filters were heated long enough in the bombs
    finding: The filters were not heated long enough in the bombs
    per: test
    when: given(bomb_digestion_time)
    require: bomb_digestion_time >= 6 h
    severity: flag
    cite: Method 29 §5.3.1.2; 0060 §7.2.1
    examples:
      - {bomb_digestion_time: 6 h, expect: pass}
      - {bomb_digestion_time: 5.9 h, expect: fail}

  combined_in_proportion:
    title: The halves were combined in proportion
    finding: The halves of run {run} were not combined in proportion
    per: [run, fraction]
    fractions: [combined]
    when: given(combined_shares)
    require: within(combined_shares, mean(combined_shares), 5 %)
    severity: flag
    cite: Method 29 §5.4; 0060 §2.4
    examples:
      - {mass: 1 ug, combined_shares: [19 %, 21 %], expect: pass}
      - {mass: 1 ug, combined_shares: [19 %, 21.1 %], expect: fail}

  iron_and_aluminum:
    title: Iron and aluminum were too dilute to interfere
    finding: Iron or aluminum in Fraction {fraction} of run {run} may interfere with arsenic, cadmium, chromium and lead
    per: [run, fraction]
    fractions: metal_fractions
    when: given(iron_and_aluminum)
    require: iron_and_aluminum < 50 ug/mL
    severity: note
    action: Dilute the sample.
    cite: Method 29 §5.4.1; 0060 §7.4.4
    examples:
      - {mass: 1 ug, iron_and_aluminum: 49.9 ug/mL, expect: pass}
      - {mass: 1 ug, iron_and_aluminum: 50 ug/mL, expect: fail}

  reading_in_range:
    title: The solution was dilute enough to read
    finding: Fraction {fraction} of run {run} was read stronger than the method advises
    per: [run, fraction]
    fractions: metal_fractions
    when: any(given(reading) over range_limited)
    require: all(reading <= highest_reading over range_limited where given(reading))
    severity: note
    action: Dilute the sample. If it was diluted, give the reading as read, and the dilution factor.
    cite: Method 29 §2.1; 0060 §1.3
    examples:
      - {fractions: {1A: {reading: {As: 50 ug/mL, Cr: 50 ug/mL, Pb: 50 ug/mL, Cd: 20 ug/mL, Zn: 90 ug/mL}}}, expect: pass}
      - {fractions: {1A: {reading: {As: 50.1 ug/mL}}}, expect: fail}
      - {fractions: {1A: {reading: {Cr: 50.1 ug/mL}}}, expect: fail}
      - {fractions: {1A: {reading: {Pb: 50.1 ug/mL}}}, expect: fail}
      - {fractions: {1A: {reading: {Cd: 20.1 ug/mL}}}, expect: fail}

  reading_on_curve:
    title: A reading by flame or furnace is within the curve on file
    finding: "{analyte} in Fraction {fraction} of run {run} reads {reading}, above the highest standard on file"
    per: [run, fraction, analyte]
    fractions: metal_fractions
    when: given(calibration) and given(reading) and read_by_aa
    require: reading <= max(measured_as(standard, 1 ug/mL) over calibration where is_point and given(analyte) and analyte == this_analyte)
    severity: note
    action: If the sample was diluted, give the reading as read, and the dilution factor.
    basis: screen
    because: Absorbance falls off above the highest standard, so such a reading is too low.
    examples:
      - {analyte: Pb, reading: 100 ug/L, spikes: &furnace [{analyte: Pb, technique: GFAA}], calibration: &top [{analyte: Pb, standard: 100 ug/L, response: 1}], expect: pass}
      - {analyte: Pb, reading: 101 ug/L, spikes: *furnace, calibration: *top, expect: fail}

  reading_above_limit:
    title: The metal was read well above the laboratory's detection limit
    finding: "{analyte} was detected, but never well above the laboratory's detection limit of {analytical_limit}"
    per: planning
    when: >-
      given(analytical_limit) and analyte in metals
      and of_row(any(any(given(reading) and detected(reading) over metal_fractions) over runs))
    require: of_row(max(max(reading over metal_fractions where given(reading)) over runs)) >= 3 * analytical_limit
    severity: note
    action: The method suggests ten times the limit, or about three times with greater care. Sample more gas, or concentrate the digest.
    cite: Method 29 §2.3.2; 0060 §9.1
    examples:
      - {analyte: Pb, analytical_limit: 1 ng/mL, fractions: {1A: {reading: {Pb: 3 ng/mL}}}, expect: pass}
      - {analyte: Pb, analytical_limit: 1 ng/mL, fractions: {1A: {reading: {Pb: 2.9 ng/mL}}}, expect: fail}

interpretations:
  combined-in-proportion:
    rules: [qc.combined_in_proportion]
    text_says: The halves may be combined proportionally. No tolerance is stated.
    taken_as: Each half's share is within 5 percent of the mean of the two.
    because: The result is then off by no more than that, whichever half holds the metal.
