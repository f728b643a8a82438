# yaml-language-server: $schema=../../../schema/spec.schema.json
equations:
  mean_concentration:
    title: Mean concentration
    per: analyte
    unit: mg/dscm
    english: gr/dscf
    min: 0 mg/dscm
    formula: mean(concentration over runs)
    measured: true
    cite: 40 CFR 60.8(f)(1)
    examples:
      - {concentration: 2 mg/dscm, expect: 2 mg/dscm}

  mean_corrected_concentration:
    title: Mean concentration at the reference oxygen
    per: analyte
    unit: mg/dscm
    english: gr/dscf
    oxygen: mean(reference_oxygen over runs)
    min: 0 mg/dscm
    formula: mean(corrected_concentration over runs)
    measured: true
    cite: 40 CFR 60.8(f)(1)
    examples:
      - {corrected_concentration: 2 mg/dscm, expect: 2 mg/dscm}

  mean_carbon_dioxide_corrected_concentration:
    title: Mean concentration at the reference carbon dioxide
    per: analyte
    unit: mg/dscm
    english: gr/dscf
    min: 0 mg/dscm
    formula: mean(carbon_dioxide_corrected_concentration over runs)
    measured: true
    cite: 40 CFR 60.8(f)(1)
    examples:
      - {carbon_dioxide_corrected_concentration: 2 mg/dscm, expect: 2 mg/dscm}

  mean_emission_rate:
    title: Mean emission rate
    per: analyte
    unit: g/h
    english: lb/h
    min: 0 g/h
    formula: mean(emission_rate over runs)
    measured: true
    cite: 40 CFR 60.8(f)(1)
    examples:
      - {emission_rate: 2 g/h, expect: 2 g/h}

  mean_emission_per_heat_input:
    title: Mean emission per heat input
    per: analyte
    unit: lb/MMBtu
    metric: ng/J
    min: 0 lb/MMBtu
    formula: mean(emission_per_heat_input over runs)
    measured: true
    cite: 40 CFR 60.8(f)(1)
    examples:
      - {emission_per_heat_input: 2 lb/MMBtu, expect: 2 lb/MMBtu}

  mean_emission_per_output:
    title: Mean emission per unit of production
    per: analyte
    unit: g/Mg
    english: lb/ton
    min: 0 g/Mg
    formula: mean(emission_per_output over runs)
    measured: true
    cite: 40 CFR 60.8(f)(1)
    examples:
      - {emission_per_output: 2 g/Mg, expect: 2 g/Mg}

  mean_emission_per_energy_output:
    title: Mean emission per electricity generated
    per: analyte
    unit: lb/GWh
    metric: g/GWh
    min: 0 lb/GWh
    formula: mean(emission_per_energy_output over runs)
    measured: true
    cite: 40 CFR 60.8(f)(1)
    examples:
      - {emission_per_energy_output: 2 lb/GWh, expect: 2 lb/GWh}
