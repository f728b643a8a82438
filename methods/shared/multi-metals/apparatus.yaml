# yaml-language-server: $schema=../../../schema/spec.schema.json
# Each of these applies only where its record is given.
inputs:
  nozzle_material:
    title: What the nozzle is made of
    per: run
    type: choice
    choices: {glass: [borosilicate], quartz: [], plastic: [PTFE, Teflon], metal: [steel, stainless steel]}
  filter_retention: {title: "The filters' efficiency for particles of 0.3 um, as the maker states it", per: test, unit: "%", min: 0 %, max: 100 %}
  glassware_soak_time: {title: Time that the glassware soaked in 10 percent nitric acid, per: test, unit: h, min: 0 h}
  silica_gel_charge: {title: "Silica gel put into the last impinger, without the impinger", per: run, unit: g, min: 0 g}
  impingers_before_peroxide: {title: "Empty impingers ahead of the peroxide impingers (1, or 0 if the knockout was left out)", per: run, min: 0, max: 10}

qc:
  nozzle_material:
    title: The nozzle cannot add metals to the sample
    finding: The nozzle of run {run} was of metal.
    per: run
    when: given(nozzle_material)
    require: nozzle_material != metal
    severity: flag
    action: No result may be corrected for what the nozzle added.
    cite: Method 29 §3.1.1; 0060 §4.1.1
    examples:
      - {nozzle_material: quartz, expect: pass}
      - {nozzle_material: stainless steel, expect: fail}

  filter_retention:
    title: The filters were efficient enough
    finding: The filters let too much through
    per: test
    when: given(filter_retention)
    require: filter_retention >= 99.95 %
    severity: flag
    cite: Method 29 §4.2.1; 0060 §4.1.3
    examples:
      - {filter_retention: 99.95 %, expect: pass}
      - {filter_retention: 99.94 %, expect: fail}

  glassware_soak_time:
    title: The glassware soaked long enough in acid
    finding: The glassware was not soaked long enough in acid
    per: test
    when: given(glassware_soak_time)
    require: glassware_soak_time >= 4 h
    severity: flag
    cite: Method 29 §5.1.1; 0060 §6.1.1
    examples:
      - {glassware_soak_time: 4 h, expect: pass}
      - {glassware_soak_time: 3.99 h, expect: fail}

  silica_gel_charge:
    title: The last impinger held about as much silica gel as the method gives
    finding: The last impinger of run {run} held more or less silica gel than the method gives
    per: run
    when: given(silica_gel_charge)
    require: 200 g <= silica_gel_charge <= 300 g
    severity: note
    cite: Method 29 §5.1.3.1; 0060 §6.1.4.1
    examples:
      - {silica_gel_charge: 199 g, expect: fail}
      - {silica_gel_charge: 200 g, expect: pass}
      - {silica_gel_charge: 300 g, expect: pass}
      - {silica_gel_charge: 301 g, expect: fail}

  knockout_impinger:
    title: The knockout impinger was left out only where little water was collected
    finding: Run {run} collected too much water to go without a knockout impinger
    per: run
    when: given(impingers_before_peroxide) and impingers_before_peroxide == 0
    require: water_mass / water_density < 100 mL
    severity: flag
    cite: Method 29 §5.1.3.2; 0060 §4.1.6.3, §6.1.4.2
    examples:
      - {impingers_before_peroxide: 0, water_volume: 99.9 mL, expect: pass}
      - {impingers_before_peroxide: 0, water_volume: 100 mL, expect: fail}
      - {impingers_before_peroxide: 1, water_volume: 300 mL, expect: not applicable}
