# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
module: isokinetic-train
title: The isokinetic train of Methods 2 to 5
uses: [three-runs]
parts:
  - field-data.yaml
  - totals.yaml
  - volume.yaml
  - moisture.yaml
  - flow.yaml
  - site.yaml
  - leak-checks.yaml
  - meter.yaml
  - records.yaml
  - screens.yaml

constants:
  standard_temperature: {title: Standard temperature, value: 293 K, cite: "Method 5 §12.1, as Method 12 §12.1 had it in 2014"}
  standard_pressure: {title: Standard pressure, value: 760 mmHg, cite: Method 5 §12.1}
  water_molar_mass: {title: Molar mass of water, value: 18.0 g/mol, cite: "Method 5 §12.1, as Method 12 §12.1 had it in 2014"}
  water_density: {title: Density of water, value: 0.9982 g/mL, cite: "Method 5 §12.1, as Method 12 §12.1 had it in 2014"}
  gas_constant: {title: Ideal gas constant, value: 0.06236 mmHg*m3/(K*mol), cite: Method 5 §12.1}

interpretations:
  si-figure-governs:
    rules: [equations.standard_volume, equations.allowed_leak_rate]
    text_says: Constants and limits are printed in SI and in English units, each rounded by itself, as 0.00057 m3/min and 0.020 cfm.
    taken_as: >-
      The SI figure governs, whatever units the data are in. So a leak of 0.0201 cfm is within 0.00057 m3/min, and nozzle
      readings 0.004 in apart are not within 0.1 mm.
    because: The same test must give the same result in either system of units.
