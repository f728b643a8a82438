# yaml-language-server: $schema=../../../schema/spec.schema.json
constants:
  pitot_constant: {title: Pitot tube constant, value: 34.97 m/s*(g/mol*mmHg/(K*mmH2O))^0.5, cite: Method 2 §12.6}

equations:
  stack_pressure:
    title: Absolute stack pressure
    symbol: P_s
    per: run
    unit: mmHg
    english: inHg
    above: 0 mmHg
    usual: 450 mmHg to 900 mmHg
    formula: barometric_pressure + static_pressure
    cite: Method 2 §12.6
    examples:
      - {barometric_pressure: 750 mmHg, static_pressure: -27.2 mmH2O, expect: 748 mmHg}

  nitrogen:
    title: Nitrogen and carbon monoxide, dry
    per: run
    unit: "%"
    min: 0 %
    max: 100 %
    formula: 100 % - carbon_dioxide - oxygen
    cite: Method 3 §12.2
    examples:
      - {carbon_dioxide: 10 %, oxygen: 9 %, expect: 81 %}
      - {carbon_dioxide: 60 %, oxygen: 50 %, expect: error}

  dry_molar_mass:
    title: Molar mass of the dry gas
    symbol: M_d
    per: run
    unit: g/mol
    above: 0 g/mol
    usual: 27 g/mol to 35 g/mol
    formula: 44 g/mol * carbon_dioxide + 32 g/mol * oxygen + 28 g/mol * nitrogen
    cite: Method 3 §12.3, Eq. 3-1
    examples:
      - {carbon_dioxide: 10 %, oxygen: 9 %, expect: 29.96 g/mol}

  wet_molar_mass:
    title: Molar mass of the stack gas
    symbol: M_s
    per: run
    unit: g/mol
    above: 0 g/mol
    formula: dry_molar_mass * (1 - moisture) + water_molar_mass * moisture
    cite: Method 2 §12.5
    examples:
      - {dry_molar_mass: 30 g/mol, moisture: 20 %, expect: 27.6 g/mol}

  velocity:
    title: Stack gas velocity
    symbol: v_s
    per: run
    unit: m/s
    english: ft/s
    min: 0 m/s
    usual: 1 m/s to 60 m/s
    steady: 1.7
    formula: >-
      pitot_constant * pitot_coefficient * root_velocity_head
      * sqrt(stack_temperature / (stack_pressure * wet_molar_mass))
    summary: true
    cite: Method 2 §12.6
    examples:
      - {pitot_coefficient: 0.84, root_velocity_head: 4 mmH2O^0.5, stack_temperature: 420 K, stack_pressure: 745 mmHg, wet_molar_mass: 28.5 g/mol, expect: about 16.52567 m/s}

  stack_area:
    title: Stack area
    symbol: A
    per: run
    unit: m2
    english: ft2
    above: 0 m2
    usual: 0.0078 m2 to 400 m2
    steady: 1.25
    formula: if(given(stack_length) or given(stack_width), stack_length * stack_width, pi * stack_diameter^2 / 4)
    cite: Method 2 §12.7
    examples:
      - {stack_diameter: 2 m, expect: about 3.141593 m2}
      - {stack_length: 2 m, stack_width: 1.5 m, expect: 3 m2}
      - {stack_diameter: 2 m, stack_length: 2 m, expect: missing}

  actual_flow:
    title: Actual flow
    per: run
    unit: m3/min
    english: cfm
    gas: actual
    min: 0 m3/min
    formula: velocity * stack_area
    summary: true
    cite: Method 2 §12.7
    examples:
      - {velocity: 15 m/s, stack_area: 3 m2, expect: 2700 m3/min}

  dry_flow:
    title: Dry flow at standard conditions
    symbol: Q_sd
    per: run
    unit: dscm/min
    english: dscfm
    min: 0 dscm/min
    usual: 1 dscm/min to 200000 dscm/min
    steady: 2
    formula: actual_flow * (1 - moisture) * (standard_temperature / stack_temperature) * (stack_pressure / standard_pressure)
    summary: true
    cite: Method 2 §12.7
    examples:
      - {actual_flow: 3000 m3/min, moisture: 12 %, stack_temperature: 420 K, stack_pressure: 745 mmHg, expect: about 1805.365 dscm/min}

  nozzle_area:
    title: Nozzle area
    symbol: A_n
    per: run
    unit: mm2
    english: in2
    above: 0 mm2
    formula: pi * nozzle_diameter^2 / 4
    cite: Method 5 §12.11
    examples:
      - {nozzle_diameter: 6 mm, expect: about 28.27433 mm2}

  isokinetic:
    title: Percent isokinetic
    symbol: I
    per: run
    unit: "%"
    min: 0 %
    formula: (standard_volume / (duration * nozzle_area)) / (dry_flow / stack_area)
    summary: true
    cite: Method 5 §12.11.2
    examples:
      - {standard_volume: 2.052 dscm, duration: 120 min, nozzle_area: 30 mm2, dry_flow: 1800 dscm/min, stack_area: 3 m2, expect: 95 %}

qc:
  isokinetic:
    title: The run was isokinetic
    finding: Run {run} was not isokinetic
    per: run
    require: 90 % <= isokinetic <= 110 %
    severity: void
    required: true
    action: Reject the results and repeat the run. The Administrator may accept results that are low against the standard.
    cite: Method 5 §12.11.3
    examples:
      - {isokinetic: 89.99 %, expect: fail}
      - {isokinetic: 90 %, expect: pass}
      - {isokinetic: 110 %, expect: pass}
      - {isokinetic: 110.01 %, expect: fail}

  stack_shape:
    title: The stack is either round or rectangular
    finding: Run {run} has both a diameter and the sides of a rectangular duct.
    per: run
    when: given(stack_length) or given(stack_width)
    require: not given(stack_diameter)
    severity: flag
    action: Give the diameter, or the length and width. The computed area is length times width.
    cite: Method 2 §12.7
    examples:
      - {stack_length: 2 m, stack_width: 1 m, expect: pass}
      - {stack_length: 2 m, stack_width: 1 m, stack_diameter: 2 m, expect: fail}
      - {stack_diameter: 2 m, expect: not applicable}
