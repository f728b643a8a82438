# yaml-language-server: $schema=../../../schema/spec.schema.json
constants:
  oxygen_in_air: {title: Oxygen in air, value: 20.9 %, cite: "40 CFR 62.14650(f), Eq. 1"}

inputs:
  reference_oxygen:
    title: Oxygen to which results are corrected
    per: run
    unit: "%"
    min: 0 %
    max: 20.8 %
    usual: {value: 2 % to 18 %, when: reference_oxygen > 0 %}
    steady: 1
    default: 7 %
    cite: 40 CFR 62.14650(f)
    examples:
      - {expect: 7 %}
  reference_carbon_dioxide:
    title: Carbon dioxide to which results are corrected, if the standard asks for that
    note: It is 12 % for incinerators under 40 CFR 60.54(b)(1).
    per: run
    unit: "%"
    above: 0 %
    max: 100 %
    usual: 3 % to 15 %
    steady: 1
  fuel_factor: {title: "Dry F factor of the fuel, at 20 °C", symbol: F_d, per: run, unit: dscf/MMBtu, metric: dscm/GJ, above: 0 dscf/MMBtu, usual: 7000 dscf/MMBtu to 12000 dscf/MMBtu, steady: 1.15}
  process_rate: {title: Production rate, per: run, unit: Mg/h, english: ton/h, above: 0 Mg/h, steady: 2}
  electric_output: {title: Gross electric output, per: run, unit: MW, above: 0 MW, usual: 0.5 MW to 1500 MW, steady: 2}

equations:
  concentration:
    title: Concentration in the dry stack gas
    symbol: C_s
    per: [run, analyte]
    unit: mg/dscm
    english: gr/dscf
    min: 0 mg/dscm
    steady: {value: 4, when: given(concentration)}
    formula: total_mass / standard_volume
    measured: true
    required: true
    summary: true
    examples:
      - {total_mass: 10 ug, standard_volume: 2.5 dscm, expect: 0.004 mg/dscm}

  corrected_concentration:
    title: Concentration at the reference oxygen
    per: [run, analyte]
    unit: mg/dscm
    english: gr/dscf
    oxygen: reference_oxygen
    min: 0 mg/dscm
    when: oxygen < oxygen_in_air
    formula: concentration * (oxygen_in_air - reference_oxygen) / (oxygen_in_air - oxygen)
    measured: true
    summary: true
    cite: 40 CFR 62.14650(f), Eq. 1
    examples:
      - {concentration: 2 mg/dscm, oxygen: 10.9 %, expect: 2.78 mg/dscm}
      - {concentration: 2 mg/dscm, oxygen: 20.8 %, reference_oxygen: 15 %, expect: 118 mg/dscm}
      - {concentration: 2 mg/dscm, oxygen: 20.9 %, expect: not applicable}

  carbon_dioxide_corrected_concentration:
    title: Concentration at the reference carbon dioxide
    per: [run, analyte]
    unit: mg/dscm
    english: gr/dscf
    min: 0 mg/dscm
    when: known(reference_carbon_dioxide) and carbon_dioxide > 0 %
    formula: concentration * reference_carbon_dioxide / carbon_dioxide
    measured: true
    summary: true
    cite: 40 CFR 60.54(b)(1)
    examples:
      - {concentration: 2 mg/dscm, reference_carbon_dioxide: 12 %, carbon_dioxide: 8 %, expect: 3 mg/dscm}
      - {concentration: 2 mg/dscm, reference_carbon_dioxide: 12 %, carbon_dioxide: 0 %, expect: not applicable}
      - {concentration: 2 mg/dscm, carbon_dioxide: 8 %, expect: not applicable}

  emission_rate:
    title: Emission rate
    per: [run, analyte]
    unit: g/h
    english: lb/h
    min: 0 g/h
    formula: concentration * dry_flow
    measured: true
    summary: true
    examples:
      - {concentration: 2 mg/dscm, dry_flow: 1500 dscm/min, expect: 180 g/h}

  emission_per_heat_input:
    title: Emission per heat input
    per: [run, analyte]
    unit: lb/MMBtu
    metric: ng/J
    min: 0 lb/MMBtu
    when: given(fuel_factor) and oxygen < oxygen_in_air
    formula: concentration * basis_ratio * fuel_factor * oxygen_in_air / (oxygen_in_air - oxygen)
    measured: true
    summary: true
    cite: 40 CFR 63.10007(e)(2); Method 19 §12.2
    examples:
      - {concentration: 2 mg/dscm, fuel_factor: 9780 dscf/MMBtu, oxygen: 10.9 %, expect: about 0.002552080 lb/MMBtu}
      - {standard_temperature: 0 degC, concentration: 2 mg/dscm, fuel_factor: 9780 dscf/MMBtu, oxygen: 10.9 %, expect: about 0.00238 lb/MMBtu}
      - {concentration: 2 mg/dscm, fuel_factor: 9780 dscf/MMBtu, oxygen: 20.9 %, expect: not applicable}
      - {concentration: 2 mg/dscm, oxygen: 10.9 %, expect: not applicable}

  emission_per_output:
    title: Emission per unit of production
    per: [run, analyte]
    unit: g/Mg
    english: lb/ton
    min: 0 g/Mg
    when: given(process_rate)
    formula: emission_rate / process_rate
    measured: true
    summary: true
    cite: The applicable standard, such as 40 CFR 60.372(a)(4)
    examples:
      - {emission_rate: 180 g/h, process_rate: 12 Mg/h, expect: 15 g/Mg}
      - {emission_rate: 180 g/h, expect: not applicable}

  emission_per_energy_output:
    title: Emission per electricity generated
    per: [run, analyte]
    unit: lb/GWh
    metric: g/GWh
    min: 0 lb/GWh
    when: given(electric_output)
    formula: emission_rate / electric_output
    measured: true
    summary: true
    cite: The applicable standard
    examples:
      - {emission_rate: 0.01 lb/h, electric_output: 500 MW, expect: 0.02 lb/GWh}
      - {emission_rate: 0.01 lb/h, expect: not applicable}

interpretations:
  no-correction-in-air:
    rules: [equations.corrected_concentration, equations.emission_per_heat_input, equations.concentration]
    when: any(oxygen >= oxygen_in_air over runs where known(oxygen))
    text_says: The oxygen correction divides by 20.9 percent less the oxygen measured, with no bound on the latter.
    taken_as: From 20.9 percent oxygen up, neither the corrected concentration nor the emission per heat input applies. The verdict is unaffected.
    because: The result would be infinite or negative, and a source that vents air can still be tested validly.
