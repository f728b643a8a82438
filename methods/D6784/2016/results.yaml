# yaml-language-server: $schema=../../../schema/spec.schema.json
remove: [constants.method_temperature]

options:
  standard_temperature: {note: null, cite: "§3.3, §14.1"}

constants:
  fuel_factor_temperature: {title: Temperature on which F factors are based, value: 293 K, cite: Method 19 §12.2}

equations:
  basis_ratio: {formula: standard_temperature / fuel_factor_temperature}

  standard_volume:
    examples:
      - {meter_volume: 3 m3, meter_factor: 1, meter_temperature: 300 K, barometric_pressure: 750 mmHg, orifice_pressure: 136 mmH2O, expect: 2.93 dscm}
      - {standard_temperature: 0 degC, meter_volume: 3 m3, meter_factor: 1, meter_temperature: 300 K, barometric_pressure: 750 mmHg, orifice_pressure: 136 mmH2O, expect: 2.7315 dscm}

  concentration:
    unit: ug/dscm
    english: null
    cite: §15, Eq. 7, Eq. 11, Eq. 15, Eq. 16
    examples:
      - {total_mass: 10 ug, standard_volume: 2.5 dscm, expect: 4 ug/dscm}
  corrected_concentration: {unit: ug/dscm, english: null}
  carbon_dioxide_corrected_concentration: {unit: ug/dscm, english: null}
  mean_carbon_dioxide_corrected_concentration: {unit: ug/dscm, english: null}
  mean_concentration: {unit: ug/dscm, english: null}
  mean_corrected_concentration: {unit: ug/dscm, english: null}

  emission_rate:
    cite: §15, with the flow of Method 2 §12.7
    examples:
      - {concentration: 5 ug/dscm, dry_flow: 1500 dscm/min, expect: 0.45 g/h}

  emission_per_heat_input:
    english: lb/TBtu
    examples:
      - {concentration: 2 ug/dscm, fuel_factor: 9780 dscf/MMBtu, oxygen: 10.9 %, expect: about 2.552080 lb/TBtu}
      - {standard_temperature: 0 degC, concentration: 2 ug/dscm, fuel_factor: 9780 dscf/MMBtu, oxygen: 10.9 %, expect: about 2.379183 lb/TBtu}
      - {concentration: 2 ug/dscm, fuel_factor: 9780 dscf/MMBtu, oxygen: 20.9 %, expect: not applicable}
      - {concentration: 2 ug/dscm, oxygen: 10.9 %, expect: not applicable}
  mean_emission_per_heat_input: {english: lb/TBtu}

qc:
  method_range:
    title: Total mercury is within the method's approximate range
    finding: Total mercury in run {run} is outside the method's range
    per: run
    require: 0.5 ug/dscm <= concentration[Hg] <= 100 ug/dscm
    severity: note
    cite: §1.2
    examples:
      - {concentration: {Hg: 0.499 ug/dscm}, expect: fail}
      - {concentration: {Hg: 0.5 ug/dscm}, expect: pass}
      - {concentration: {Hg: 100 ug/dscm}, expect: pass}
      - {concentration: {Hg: 100.1 ug/dscm}, expect: fail}

interpretations:
  normal-cubic-meter:
    rules: [equations.standard_volume, equations.concentration]
    text_says: Results are per normal cubic meter, which §3.3 puts at 0 °C, while Eq. 1 computes the volume at 293 K. The two are 7 % apart.
    taken_as: >-
      The option standard_temperature decides: 293 K unless it is set to 0 degC or 25 degC.
    because: The equations and their constants are worked at 293 K, as are EPA's methods and F factors.

  rounded-constants:
    rules: [equations.standard_volume]
    text_says: Standard pressure is 101.3 kPa or 29.92 inHg, and the short form of Eq. 1 has 2.894 K/kPa, where 293 K over 101.3 kPa is 2.892.
    taken_as: The long forms of Eq. 1 and Eq. 2 are used, at 760 mmHg (101.325 kPa).
    because: Both pressures are roundings of one atmosphere, at which the flow is computed too. The forms differ by less than 0.1 %.

  first-interval-once:
    rules: [equations.mid_run_leakage]
    when: any(given(component_changes) over runs)
    text_says: Case II of Note 34 has a term for the first interval, and then a sum that also starts at the first.
    taken_as: Each interval's excess leakage is taken off once.
    because: The same gas cannot have leaked in twice.
