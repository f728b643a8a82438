# yaml-language-server: $schema=../../../schema/spec.schema.json
inputs:
  water_volume:
    title: Water collected, as a volume in place of its mass
    note: Alone, it is all of the water. Beside silica_gel_mass, it is that of the impingers.
    symbol: V_lc
    per: run
    unit: mL
    min: 0 mL
  silica_gel_mass: {title: "Weight gained by the silica gel, unless it is a row of the impingers", per: run, unit: g, min: 0 g, usual: up to 100 g}

tables:
  impingers:
    title: Impingers, each weighed or measured before and after the run
    per: run
    columns:
      contents: {title: Contents, type: text, for_the_record: true}
      mass_before: {title: Mass before, unit: g, min: 0 g}
      mass_after: {title: Mass after, unit: g, min: 0 g}
      volume_before: {title: Volume before, unit: mL, min: 0 mL}
      volume_after: {title: Volume after, unit: mL, min: 0 mL}
    equations:
      gain:
        title: Water gained
        note: One impinger may lose a little to the next.
        unit: g
        usual: -50 g to 2000 g
        formula: >-
          if((given(volume_before) or given(volume_after)) and not (given(mass_before) and given(mass_after)),
             (volume_after - volume_before) * water_density, mass_after - mass_before)
        cite: Method 4 §11.1; Method 5 §12.4
        examples:
          - {mass_before: 731 g, mass_after: 730.4 g, expect: -0.6 g}
          - {volume_before: 100 mL, volume_after: 200 mL, expect: 99.82 g}
          - {volume_before: 100 mL, mass_before: 700 g, mass_after: 750 g, expect: 50 g}
          - {mass_after: 730.4 g, expect: missing}

equations:
  water_mass:
    title: Water collected in the impingers and the silica gel
    note: Impingers that are all measured by volume need silica_gel_mass beside them.
    per: run
    unit: g
    min: 0 g
    usual: 1 g to 5000 g
    formula: >-
      if(given(impingers), sum(gain over impingers), water_volume * water_density)
      + if(given(silica_gel_mass) or given(impingers) and all(given(volume_after) and not given(mass_after) over impingers),
           silica_gel_mass, 0 g)
    entered: true
    cite: Method 5 §11.2.3, §12.4
    examples:
      - {water_volume: 250 mL, expect: 249.55 g}
      - {water_volume: 250 mL, silica_gel_mass: 15 g, expect: 264.55 g}
      - {impingers: [{mass_before: 600 g, mass_after: 750 g}, {mass_before: 900 g, mass_after: 916 g}], expect: 166 g}
      - {impingers: [{volume_before: 100 mL, volume_after: 200 mL}], silica_gel_mass: 15 g, expect: 114.82 g}
      - {impingers: [{volume_before: 100 mL, volume_after: 200 mL}], expect: missing}
      - {silica_gel_mass: 15 g, expect: missing}

  water_vapor_volume:
    title: Water vapor at standard conditions
    symbol: V_w(std)
    per: run
    unit: m3
    english: ft3
    gas: wet
    min: 0 m3
    formula: water_mass * gas_constant * standard_temperature / (water_molar_mass * standard_pressure)
    cite: Method 5 §12.4, Eq. 5-2
    examples:
      - {water_mass: 250 g, expect: about 0.3339086 m3}

  saturation_pressure:
    title: Saturation pressure of water at the stack temperature
    per: run
    unit: mmHg
    english: inHg
    above: 0 mmHg
    formula: >-
      6.1121 hPa * exp((18.678 - (stack_temperature - 0 degC) / 234.5 K)
      * (stack_temperature - 0 degC) / (257.14 K + (stack_temperature - 0 degC)))
    cite: Method 4 §4.1; Buck's equation, J. Appl. Meteorol. 20 (1981) 1527, with its 1996 coefficients
    examples:
      - {stack_temperature: 50 degC, expect: about 123.4940 hPa}
      - {stack_temperature: 100 degC, expect: about 1013.078 hPa}

  moisture:
    title: Moisture
    symbol: B_ws
    per: run
    unit: "%"
    min: 0 %
    max: 100 %
    usual: up to 70 %
    steady: 3
    formula: >-
      if(known(saturation_pressure) and known(stack_pressure) or given(moisture),
         min(water_vapor_volume / (water_vapor_volume + standard_volume), saturation_pressure / stack_pressure),
         water_vapor_volume / (water_vapor_volume + standard_volume))
    summary: true
    cite: Method 5 §12.5, Eq. 5-3; Method 4 §12.1.7
    examples:
      - {water_vapor_volume: 0.5 m3, standard_volume: 2 dscm, stack_pressure: 750 mmHg, saturation_pressure: 151 mmHg, expect: 20 %}
      - {water_vapor_volume: 0.5 m3, standard_volume: 2 dscm, stack_pressure: 750 mmHg, saturation_pressure: 90 mmHg, expect: 12 %}
      - {water_vapor_volume: 0.5 m3, standard_volume: 2 dscm, expect: 20 %}

qc:
  saturation_tested:
    title: The moisture was compared with saturation
    finding: The moisture of run {run} was not compared with saturation, for want of the stack's temperature or pressure.
    per: run
    when: not given(moisture) and known(moisture) and not (known(saturation_pressure) and known(stack_pressure))
    require: known(saturation_pressure) and known(stack_pressure)
    severity: note
    action: Give both. If the gas carried droplets, the moisture shown is too high.
    cite: Method 4 §4.1, §12.1.7
    examples:
      - {water_vapor_volume: 0.5 m3, standard_volume: 2 dscm, expect: fail}
      - {water_vapor_volume: 0.5 m3, standard_volume: 2 dscm, stack_pressure: 750 mmHg, stack_temperature: 150 degC, expect: not applicable}

  saturated_stack_temperature:
    title: In saturated gas, the temperature was read at each point with a sensor good to 1 °C
    finding: The moisture of run {run} is that of saturation, but the stack temperature behind it is not known well enough
    per: run
    when: >-
      (given(points) or given(sensor_temperature) and given(sensor_reference))
      and known(moisture) and known(saturation_pressure / stack_pressure) and moisture == saturation_pressure / stack_pressure
    require: >-
      all(given(stack_temperature) over points)
      and (not known(sensor_temperature - sensor_reference) or abs(sensor_temperature - sensor_reference) <= 1 K)
    severity: flag
    cite: Method 4 §4.1
    examples:
      - {moisture: 12 %, saturation_pressure: 90 mmHg, stack_pressure: 750 mmHg, sensor_temperature: 51 degC, sensor_reference: 50 degC, expect: pass}
      - {moisture: 12 %, saturation_pressure: 90 mmHg, stack_pressure: 750 mmHg, sensor_temperature: 51.01 degC, sensor_reference: 50 degC, expect: fail}
      - {moisture: 12 %, saturation_pressure: 90 mmHg, stack_pressure: 750 mmHg, points: [{stack_temperature: 50 degC}, {vacuum: 5 inHg}], expect: fail}
      - {moisture: 11 %, saturation_pressure: 90 mmHg, stack_pressure: 750 mmHg, points: [{vacuum: 5 inHg}], expect: not applicable}

  impinger_resolution:
    title: The impingers were weighed to half a gram or better
    finding: The impingers of run {run} seem to have been weighed only to whole grams.
    note: It takes four impingers to tell.
    per: run
    when: count(impingers where given(mass_before) and given(mass_after)) >= 4
    require: any(mod(mass_before, 1 g) > 0 g or mod(mass_after, 1 g) > 0 g over impingers where given(mass_before) and given(mass_after))
    severity: note
    cite: Method 4 §11.1
    examples:
      - {impingers: [&whole {mass_before: 600 g, mass_after: 650 g}, *whole, *whole, {mass_before: 900 g, mass_after: 915.5 g}], expect: pass}
      - {impingers: [*whole, *whole, *whole, {mass_before: 900.5 g, mass_after: 915 g}], expect: pass}
      - {impingers: [*whole, *whole, *whole, *whole], expect: fail}
      - {impingers: [*whole, *whole, *whole], expect: not applicable}

  water_volume_of_impingers:
    title: A volume of water beside the impingers is their gain
    finding: "Run {run} gives {water_volume} of water, but its impingers gained {sum(gain over impingers)}"
    per: run
    when: given(water_volume) and given(impingers)
    require: within(water_volume * water_density, sum(gain over impingers), 1 %) or within(water_volume * water_density, water_mass, 1 %)
    severity: flag
    basis: screen
    because: Both are the same water. The impingers' gain is used.
    action: Correct one of them, or leave out the volume.
    examples:
      - {water_volume: 100 mL, impingers: [{mass_before: 600 g, mass_after: 700 g}], expect: pass}
      - {water_volume: 150 mL, impingers: [{mass_before: 600 g, mass_after: 700 g}], expect: fail}
      - {water_volume: 101 mL, impingers: [{volume_before: 0 mL, volume_after: 100 mL}], silica_gel_mass: 10 g, expect: pass}
      - {water_volume: 101.05 mL, impingers: [{volume_before: 0 mL, volume_after: 100 mL}], silica_gel_mass: 10 g, expect: fail}
      - {water_volume: 111.1 mL, impingers: [{volume_before: 0 mL, volume_after: 100 mL}], silica_gel_mass: 10 g, expect: pass}
      - {water_volume: 111.2 mL, impingers: [{volume_before: 0 mL, volume_after: 100 mL}], silica_gel_mass: 10 g, expect: fail}

  silica_gel_counted:
    title: The silica gel's gain has the impingers' water to add to
    finding: "The silica gel's {silica_gel_mass} in run {run} is not added, since {water_mass} is given as all of the water"
    per: run
    when: given(silica_gel_mass) and given(water_mass)
    require: given(impingers) or given(water_volume)
    severity: note
    basis: screen
    because: The mass of water includes that in the silica gel.
    action: If it is that of the impingers alone, add the silica gel's gain to it.
    examples:
      - {water_mass: 250 g, silica_gel_mass: 15 g, expect: fail}
      - {water_mass: 264.55 g, water_volume: 250 mL, silica_gel_mass: 15 g, expect: pass}

  silica_gel_twice:
    title: The silica gel is entered once
    finding: "The silica gel's {silica_gel_mass} in run {run} is added to the impingers, one of which gained just as much"
    per: run
    when: given(silica_gel_mass) and silica_gel_mass > 0 g and given(impingers)
    require: not any(given(mass_after) and gain == silica_gel_mass and not next(true) over impingers)
    severity: note
    basis: screen
    because: The last row of a train that is weighed is the silica gel.
    action: If that row is the silica gel, leave out silica_gel_mass.
    examples:
      - {silica_gel_mass: 15 g, impingers: &weighed [{mass_before: 600 g, mass_after: 700 g}, {mass_before: 900 g, mass_after: 915 g}], expect: fail}
      - {silica_gel_mass: 14 g, impingers: *weighed, expect: pass}

interpretations:
  saturation-always-tested:
    rules: [equations.moisture]
    text_says: Where the gas is or may be saturated, moisture is also read from a chart or from vapor-pressure tables, and the lower value holds.
    taken_as: Every run is compared with saturation at its mean stack temperature, by Buck's equation in place of the tables.
    because: A gas that is not saturated keeps its measured moisture, so nobody has to decide when to suspect droplets.
