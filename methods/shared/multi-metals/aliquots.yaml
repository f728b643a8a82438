# yaml-language-server: $schema=../../../schema/spec.schema.json
equations:
  top_mercury_standard:
    title: Highest mercury standard, where the curve is in mass
    per: test
    when: any(given(analyte) and analyte == Hg and given(standard) over calibration)
    unit: ng
    formula: max(measured_as(standard, 1 ng) over calibration where given(analyte) and analyte == Hg and given(standard))
    working: true
    cite: Method 29 §5.4.3; 0060 §7.4.7
    examples:
      - {calibration: [{analyte: Hg, standard: 200 ng}, {analyte: Hg, standard: 500 ng}, {analyte: Pb, standard: 1 ug}], expect: 500 ng}
      - {calibration: [{analyte: Hg, standard: 5 ug/L}], expect: not applicable}

qc:
  aliquot_mass:
    title: The mercury aliquot held less than 1 ug, the top of the calibration curve
    finding: The mercury aliquot of Fraction {fraction} was off the top of the curve
    per: [run, blank, fraction]
    fractions: mercury_fractions
    # A dataset that gives masses or concentrations need not show the aliquots.
    when: given(aliquot_mass) or not (given(mass) or (in_run and (given(total_mass) or given(concentration))))
    require: aliquot_mass < 1 ug
    severity: void
    required: true
    action: Dilute the sample and analyze it again.
    cite: {M29: §5.4.3, "0060": §7.4.7}
    examples:
      - {aliquot_mass: 999 ng, expect: pass}
      - {aliquot_mass: 1000 ng, expect: fail}
      - {sample_kind: reagent, aliquot_mass: 1000 ng, expect: fail}
      - {mass: 2 ug, expect: not applicable}
      - {total_mass: {Hg: 2 ug}, expect: not applicable}
      - {concentration: {Hg: 2 ug/dscm}, expect: not applicable}
      - {total_mass: {Hg: 2 ug}, aliquot_mass: 1000 ng, expect: fail}
      - {fractions: {1B: {volume: 300 mL}, 2B: {mass: 2 ug}}, expect: undetermined}
      - {mass: 45 ug, aliquot_mass: 1500 ng, expect: fail}

  aliquot_on_curve:
    title: The mercury aliquot was within the calibration curve on file
    finding: The mercury aliquot of Fraction {fraction} held {aliquot_mass}, more than the highest standard of {top_mercury_standard}
    per: [run, blank, fraction]
    fractions: mercury_fractions
    when: applies(top_mercury_standard) and given(aliquot_mass) and aliquot_mass < 1 ug
    require: aliquot_mass <= top_mercury_standard
    severity: void
    action: Dilute the sample and analyze it again.
    cite: Method 29 §5.4.3; 0060 §7.4.7
    examples:
      - {aliquot_mass: 500 ng, calibration: &curve [{analyte: Hg, standard: 500 ng}], expect: pass}
      - {aliquot_mass: 999 ng, calibration: *curve, expect: fail}
      - {aliquot_mass: 1000 ng, calibration: *curve, expect: not applicable}

  aliquot_above_standards:
    title: The mercury aliquot, made up to 100 mL, was within a curve that is given as concentrations
    finding: The mercury aliquot of Fraction {fraction} held {aliquot_mass}, which in 100 mL is above the highest standard
    per: [run, blank, fraction]
    fractions: mercury_fractions
    when: given(calibration) and given(aliquot_mass) and not known(top_mercury_standard)
    require: aliquot_mass / 100 mL <= max(measured_as(standard, 1 ng/mL) over calibration where given(analyte) and analyte == Hg and given(standard))
    severity: note
    basis: screen
    because: The method makes each aliquot up to 100 mL. An analyzer that takes less reads it stronger still.
    examples:
      - {aliquot_mass: 500 ng, calibration: &weak [{analyte: Hg, standard: 5 ug/L}], expect: pass}
      - {aliquot_mass: 501 ng, calibration: *weak, expect: fail}

  aliquot_size:
    title: The mercury aliquot was no larger than the method allows
    finding: The mercury aliquot of Fraction {fraction} is larger than the method allows
    note: An aliquot under the method's least is taken to allow for a dilution.
    per: [run, blank, fraction]
    fractions: mercury_fractions
    when: given(aliquot_volume)
    require: aliquot_volume <= 10 mL
    severity: flag
    action: Give the volume taken from the sample, not the 100 mL to which it was made up.
    cite: Method 29 §5.4.3; 0060 §7.4.7
    examples:
      - {aliquot_mass: 9 ng, aliquot_volume: 10 mL, expect: pass}
      - {aliquot_mass: 9 ng, aliquot_volume: 10.1 mL, expect: fail}

  dilution_counted_once:
    title: A dilution is not also folded into the aliquot's volume
    finding: The dilution of Fraction {fraction} seems to be counted twice
    note: An aliquot is 1 to 10 mL, so a smaller volume already allows for a dilution.
    per: [run, blank, fraction]
    fractions: mercury_fractions
    when: given(aliquot_volume) and dilution > 1
    require: aliquot_volume >= 1 mL
    severity: flag
    action: Give the dilution in the aliquot's volume or as the dilution factor, not both.
    cite: {M29: "§5.4.3, §8.5.1.2", "0060": "§7.4.7, §7.5.5.1"}
    examples:
      - {aliquot_mass: 9 ng, aliquot_volume: 1 mL, dilution: 50, expect: pass}
      - {aliquot_mass: 9 ng, aliquot_volume: 0.999 mL, dilution: 1.001, expect: fail}
      - {aliquot_mass: 9 ng, aliquot_volume: 0.02 mL, expect: not applicable}
