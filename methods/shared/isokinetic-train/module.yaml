# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
module: isokinetic-train
title: The isokinetic train of Methods 2 to 5
uses: [three-runs, run-times]
parts:
  - field-sheet.yaml
  - field-data.yaml
  - totals.yaml
  - times.yaml
  - volume.yaml
  - moisture.yaml
  - flow.yaml
  - site.yaml
  - leak-checks.yaml
  - meter.yaml
  - records.yaml
  - screens.yaml
  - sheet-screens.yaml

options:
  standard_temperature:
    title: Standard temperature
    note: A spec that changes the default changes method_temperature with it.
    choices: [293 K, 0 degC, 25 degC]
    default: 293 K
    cite: Method 5 §12.1, as Method 12 §12.1 had it in 2014

constants:
  method_temperature: {title: Standard temperature of the texts' own volumes and of F factors, value: 293 K, cite: "Method 5 §12.1, as Method 12 §12.1 had it in 2014"}
  standard_pressure: {title: Standard pressure, value: 760 mmHg, cite: Method 5 §12.1}
  water_molar_mass: {title: Molar mass of water, value: 18.0 g/mol, cite: "Method 5 §12.1, as Method 12 §12.1 had it in 2014"}
  water_density: {title: Density of water, value: 0.9982 g/mL, cite: "Method 5 §12.1, as Method 12 §12.1 had it in 2014"}
  gas_constant: {title: Ideal gas constant, value: 0.06236 mmHg*m3/(K*mol), cite: Method 5 §12.1}

equations:
  basis_ratio:
    title: Volume at the chosen standard temperature, for each at the method's own
    per: test
    formula: if(given(standard_temperature), standard_temperature / method_temperature, 1)
    working: true
    cite: Method 5 §12.3
    examples:
      - {expect: 1}
      - {standard_temperature: 0 degC, expect: about 0.932}

  method_volume:
    title: Dry gas volume at the method's own standard temperature
    note: A least volume that a method or a regulation prints is held against this.
    per: run
    unit: dscm
    english: dscf
    formula: standard_volume / basis_ratio
    working: true
    cite: Method 5 §12.3
    examples:
      - {standard_volume: 2 dscm, expect: 2 dscm}
      - {standard_temperature: 0 degC, standard_volume: 1 dscm, expect: about 1.073 dscm}

interpretations:
  other-standard-temperature:
    rules: [equations.standard_volume, equations.dry_flow]
    when: basis_ratio != 1
    text_says: Volumes are corrected to one standard temperature.
    taken_as: >-
      They are corrected to the one that the option standard_temperature names. Every dscm in the dataset and the results
      is on that basis, limits and minimum_volume included. Only fuel_factor and the volumes that a text prints stay at the
      method's own. So emission rates, the emission per heat input and percent isokinetic do not change with it.
    because: Other countries use these methods with a normal cubic meter at 0 or 25 °C.

  si-figure-governs:
    rules: [equations.standard_volume, equations.allowed_leak_rate]
    text_says: Constants and limits are printed in SI and in English units, each rounded by itself, as 0.00057 m3/min and 0.020 cfm.
    taken_as: >-
      The SI figure governs, whatever units the data are in. So a leak of 0.0201 cfm is within 0.00057 m3/min, and nozzle
      readings 0.004 in apart are not within 0.1 mm.
    because: The same test must give the same result in either system of units.
