# yaml-language-server: $schema=../../../schema/spec.schema.json
# Each criterion here applies only where its figure is on file.
inputs:
  glassware_soak_time: {title: Time for which the glassware soaked in nitric acid, per: test, unit: h, min: 0 h}
  filter_efficiency: {title: "Filter's efficiency on particles of 0.3 um, as certified", per: run, unit: "%", min: 0 %, max: 100 %}
  filter_mercury: {title: "Mercury in the filter material, as certified", per: run, unit: ug/m2, min: 0 ug/m2, non_detects: zero}
  filter_drying_time: {title: Time for which the filter was desiccated at room temperature, per: run, unit: h, min: 0 h}
  filter_tare_weighings: {title: "Weighings of the clean filter, in order", per: run, type: list, unit: g, min: 0 g, at_least: 2}
  silica_gel_charge: {title: Silica gel put in the last impinger, per: run, unit: g, min: 0 g}
  nitrogen_purity: {title: "Purity of the carrier gas, if it is nitrogen", per: test, unit: "%", min: 0 %, max: 100 %}
  stock_solution_age: {title: Age of the mercury stock solutions when they were used, per: test, unit: day, min: 0 day}

qc:
  glassware_soak:
    title: The glassware soaked for at least 4 hours
    finding: The glassware was not soaked long enough
    per: test
    when: given(glassware_soak_time)
    require: glassware_soak_time >= 4 h
    severity: flag
    cite: §8.10, §11.1.3
    examples:
      - {glassware_soak_time: 4 h, expect: pass}
      - {glassware_soak_time: 3.9 h, expect: fail}
  filter_grade:
    title: The filter was at least 99.95 % efficient, and held under 0.2 ug/m2 of mercury
    finding: The filter of run {run} was not of the grade required
    per: run
    when: given(filter_efficiency) or given(filter_mercury)
    require: (not given(filter_efficiency) or filter_efficiency >= 99.95 %) and (not given(filter_mercury) or filter_mercury < 0.2 ug/m2)
    severity: flag
    cite: §8.4.3
    examples:
      - {filter_efficiency: 99.95 %, filter_mercury: 0.199 ug/m2, expect: pass}
      - {filter_efficiency: 99.94 %, expect: fail}
      - {filter_mercury: 0.2 ug/m2, expect: fail}
  filter_drying:
    title: The filter was desiccated for 24 to 36 hours
    finding: The filter of run {run} was not desiccated for the stated time
    per: run
    when: given(filter_drying_time)
    require: 24 h <= filter_drying_time <= 36 h
    severity: flag
    cite: §11.1.2
    examples:
      - {filter_drying_time: 23.9 h, expect: fail}
      - {filter_drying_time: 24 h, expect: pass}
      - {filter_drying_time: 36 h, expect: pass}
      - {filter_drying_time: 36.1 h, expect: fail}
  filter_tare:
    title: The clean filter's last two weighings differ by less than 0.5 mg
    finding: The clean filter of run {run} had not reached a constant weight
    per: run
    when: given(filter_tare_weighings)
    require: span(last(filter_tare_weighings, 2)) < 0.5 mg
    severity: flag
    cite: §11.1.2
    examples:
      - {filter_tare_weighings: [402 mg, 400.49 mg, 400 mg], expect: pass}
      - {filter_tare_weighings: [400.5 mg, 400 mg], expect: fail}
  silica_gel_charge:
    title: The last impinger held about 200 to 300 g of silica gel
    finding: The silica gel of run {run} was more or less than the method advises
    per: run
    when: given(silica_gel_charge)
    require: 200 g <= silica_gel_charge <= 300 g
    severity: note
    cite: §11.1.1, §11.2.5
    examples:
      - {silica_gel_charge: 199 g, expect: fail}
      - {silica_gel_charge: 200 g, expect: pass}
      - {silica_gel_charge: 300 g, expect: pass}
      - {silica_gel_charge: 301 g, expect: fail}
  nitrogen_purity:
    title: The nitrogen was at least 99.998 % pure
    finding: The carrier gas was not pure enough
    per: test
    when: given(nitrogen_purity)
    require: nitrogen_purity >= 99.998 %
    severity: flag
    cite: §8.4.5
    examples:
      - {nitrogen_purity: 99.998 %, expect: pass}
      - {nitrogen_purity: 99.997 %, expect: fail}
  stock_solution_age:
    title: The stock solutions were a week old at most
    finding: The mercury stock solutions were old
    per: test
    when: given(stock_solution_age)
    require: stock_solution_age <= 7 day
    severity: note
    cite: §8.9.2
    examples:
      - {stock_solution_age: 7 day, expect: pass}
      - {stock_solution_age: 7.1 day, expect: fail}

interpretations:
  tare-in-milligrams:
    rules: [qc.filter_tare]
    text_says: Section 11.1.2 gives the change that counts as constant weight in micrograms.
    taken_as: The figure is 0.5 mg.
    because: Method 5 has the same figure in milligrams, and no balance for filters could show it in micrograms.
