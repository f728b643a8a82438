# Real: a 2023 Method 5 test of a gas boiler in Chile, at 25 °C and 3 % oxygen, from a public environmental filing
# (GitHub: alejandroacevedo2305/enviro-deep-agent, file 849104). The diameter is inferred from its traverse, and
# root_velocity_head is the root of its printed mean. The leak checks and the acetone blank are not among these figures,
# so the test is incomplete here. `reported` holds what the filing printed.
format: 1
method: M5@2023
options: {standard_temperature: 25 degC}
about: {source: Gas boiler, data: Real}
test:
  stack_diameter: 0.60 m
  nozzle_diameter: 0.3098 in
  pitot_coefficient: 0.84
  meter_factor: 0.997
  duration: 66 min
  barometric_pressure: 762.0 mmHg
  stack_pressure: 761.7 mmHg
  root_velocity_head: 2.265 mmH2O^0.5
  oxygen: 4.4 %
  carbon_dioxide: 9.4 %
  reference_oxygen: 3 %
runs:
- id: '1'
  meter_temperature: 296 K
  stack_temperature: 448 K
  orifice_pressure: 25.1 mmH2O
  meter_volume: 1.058 m3
  water_volume: 130.0 mL
  total_mass: {PM: 3.5 mg}
- id: '2'
  meter_temperature: 300 K
  stack_temperature: 452 K
  orifice_pressure: 25.2 mmH2O
  meter_volume: 1.066 m3
  water_volume: 130.6 mL
  total_mass: {PM: 4.0 mg}
- id: '3'
  meter_temperature: 303 K
  stack_temperature: 450 K
  orifice_pressure: 25.6 mmH2O
  meter_volume: 1.070 m3
  water_volume: 128.2 mL
  total_mass: {PM: 2.4 mg}
reported:
- {name: standard_volume, run: '1', value: 1.067 m3}
- {name: standard_volume, run: '2', value: 1.060 m3}
- {name: standard_volume, run: '3', value: 1.054 m3}
- {name: moisture, run: '1', value: 14 %}
- {name: wet_molar_mass, run: '1', value: 28.02 g/mol}
- {name: velocity, run: '1', value: 9.6 m/s}
- {name: velocity, run: '2', value: 9.7 m/s}
- {name: velocity, run: '3', value: 9.7 m/s}
- {name: dry_flow, run: '1', value: 5614.4 m3/h}
- {name: dry_flow, run: '2', value: 5579.8 m3/h}
- {name: dry_flow, run: '3', value: 5597.7 m3/h}
- {name: isokinetic, run: '1', value: 100 %}
- {name: isokinetic, run: '2', value: 100 %}
- {name: isokinetic, run: '3', value: 100 %}
- {name: concentration, run: '1', analyte: PM, value: 3.28 mg/m3}
- {name: corrected_concentration, run: '1', analyte: PM, value: 3.57 mg/m3}
- {name: emission_rate, run: '1', analyte: PM, value: 0.0184 kg/h}
- {name: emission_rate, run: '2', analyte: PM, value: 0.0211 kg/h}
- {name: emission_rate, run: '3', analyte: PM, value: 0.0127 kg/h}
- {name: mean_corrected_concentration, analyte: PM, value: 3.38 mg/m3}
- {name: mean_emission_rate, analyte: PM, value: 0.0174 kg/h}
