# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
module: isokinetic-train-2023
title: The train's constants as of 2023, for a spec that already has the train

options:
  standard_temperature: {choices: [293.15 K, 0 degC, 25 degC], default: 293.15 K, cite: Method 5 §12.1}

constants:
  method_temperature: {value: 293.15 K, cite: Method 5 §12.1}
  water_molar_mass: {value: 18.015 g/mol, cite: Method 5 §12.1}

# The formulas stay as they were; only the answers move.
equations:
  standard_volume:
    examples:
      - {meter_volume: 2 m3, meter_factor: 0.98, meter_temperature: 300 K, barometric_pressure: 740 mmHg, orifice_pressure: 50 mmH2O, expect: about 1.874110 dscm}
      - {meter_volume: 2 m3, mid_run_leakage: 0.03 m3, final_leakage: 0.05 m3, meter_factor: 0.98, meter_temperature: 300 K, barometric_pressure: 740 mmHg, orifice_pressure: 50 mmH2O, expect: about 1.799146 dscm}
  water_vapor_volume:
    examples:
      - {water_mass: 250 g, expect: about 0.3338014 m3}
  wet_molar_mass:
    examples:
      - {dry_molar_mass: 30 g/mol, moisture: 20 %, expect: 27.603 g/mol}
  dry_flow:
    examples:
      - {actual_flow: 3000 m3/min, moisture: 12 %, stack_temperature: 420 K, stack_pressure: 745 mmHg, expect: about 1806.289 dscm/min}
