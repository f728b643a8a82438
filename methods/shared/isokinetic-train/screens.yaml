# yaml-language-server: $schema=../../../schema/spec.schema.json
# What a reviewer asks of a field sheet. The usual range of each single value is beside its definition.
qc:
  sampling_rate:
    title: The meter volume fits the sampling time
    finding: "Run {run} has {meter_volume} in {duration}, which is not a rate at which this train samples"
    per: run
    require: 4 L/min <= meter_volume / duration <= 50 L/min
    severity: note
    basis: screen
    because: The train is built for about 21 L/min (0.75 cfm), so a rate far from it points to a slip in the volume or the time.
    action: Check the meter volume and the sampling time, with their units.
    examples:
      - {meter_volume: 2.5 m3, duration: 120 min, expect: pass}
      - {meter_volume: 2.5 m3, duration: 20 min, expect: fail}
      - {meter_volume: 0.4 m3, duration: 120 min, expect: fail}
      - {meter_volume: 400 L, duration: 100 min, expect: pass}
      - {meter_volume: 399 L, duration: 100 min, expect: fail}
      - {meter_volume: 5000 L, duration: 100 min, expect: pass}
      - {meter_volume: 5001 L, duration: 100 min, expect: fail}

  volume_against_orifice:
    title: The meter volume fits the orifice pressure and the time
    finding: >-
      Run {run} metered {meter_volume}, where an orifice pressure of {orifice_pressure} for {duration} gives about
      {duration * 0.75 cfm * sqrt(orifice_pressure / 1.84 inH2O)}
    per: run
    when: orifice_pressure > 0 mmH2O
    require: 0.6 <= meter_volume / (duration * 0.75 cfm * sqrt(orifice_pressure / 1.84 inH2O)) <= 1.6
    severity: note
    basis: screen
    because: The orifice measures the same gas as the meter, and the usual one passes 0.75 cfm at about 1.84 inH2O.
    action: Check the meter volume, the sampling time and the orifice pressure, with their units.
    examples:
      - {meter_volume: 90 ft3, duration: 120 min, orifice_pressure: 1.84 inH2O, expect: pass}
      - {meter_volume: 45 ft3, duration: 120 min, orifice_pressure: 1.84 inH2O, expect: fail}
      - {meter_volume: 90 ft3, duration: 120 min, orifice_pressure: 0.184 inH2O, expect: fail}
      - {meter_volume: 45.1 ft3, duration: 100 min, orifice_pressure: 1.84 inH2O, expect: pass}
      - {meter_volume: 44.9 ft3, duration: 100 min, orifice_pressure: 1.84 inH2O, expect: fail}
      - {meter_volume: 119.9 ft3, duration: 100 min, orifice_pressure: 1.84 inH2O, expect: pass}
      - {meter_volume: 120.1 ft3, duration: 100 min, orifice_pressure: 1.84 inH2O, expect: fail}

  gas_of_a_fuel:
    title: The oxygen and carbon dioxide are those of burning a fuel
    finding: >-
      No fuel gives {oxygen} oxygen with {carbon_dioxide} carbon dioxide, as run {run} has. That oxygen goes with
      {max(0 %, 20.9 % - oxygen) / 1.85} to {max(0 %, 20.9 % - oxygen)}
    per: run
    require: carbon_dioxide - 0.5 % <= 20.9 % - oxygen <= 1.85 * carbon_dioxide + 0.5 %
    severity: note
    basis: screen
    because: >-
      Method 3B §12.3 suggests this check, but its table was not at hand. By the F factors of 40 CFR 60.45(f)(4), burning
      uses up 1.04 (wood) to 1.76 (natural gas) volumes of the air's oxygen for each of carbon dioxide. The range here is
      a little wider. Kilns, glass furnaces, oxygen firing and some scrubbers fall outside it.
    action: Check the gas analysis, unless the process explains it. Results corrected to a reference oxygen rest on it.
    examples:
      - {oxygen: 9 %, carbon_dioxide: 10.3 %, expect: pass}
      - {oxygen: 3 %, carbon_dioxide: 10.1 %, expect: pass}
      - {oxygen: 20.9 %, carbon_dioxide: 0 %, expect: pass}
      - {oxygen: 1 %, carbon_dioxide: 10 %, expect: fail}
      - {oxygen: 15 %, carbon_dioxide: 10 %, expect: fail}
      - {oxygen: 11.4 %, carbon_dioxide: 10 %, expect: pass}
      - {oxygen: 11.41 %, carbon_dioxide: 10 %, expect: fail}
      - {oxygen: 1.9 %, carbon_dioxide: 10 %, expect: pass}
      - {oxygen: 1.89 %, carbon_dioxide: 10 %, expect: fail}

  point_temperatures:
    title: No traverse point's temperature stands far from the others
    finding: >-
      The temperatures at the points of run {run} are far apart. The stack's span {span(stack_temperature over points)}
      and the meter's {span(meter_temperature over points)}
    per: run
    when: given(points)
    require: >-
      all(within(stack_temperature, outer(stack_temperature), 20 %) over points)
      and span(meter_temperature over points) <= 30 K
    severity: note
    basis: screen
    because: Temperatures change slowly across a stack and over a run, so one that stands out is often mistyped.
    action: Check the highest and the lowest against the field sheet.
    examples:
      - {points: [{stack_temperature: 295 degF, meter_temperature: 70 degF}, {stack_temperature: 310 degF, meter_temperature: 95 degF}], expect: pass}
      - {points: [{stack_temperature: 295 degF, meter_temperature: 70 degF}, {stack_temperature: 31 degF, meter_temperature: 95 degF}], expect: fail}
      - {points: [{stack_temperature: 295 degF, meter_temperature: 70 degF}, {stack_temperature: 310 degF, meter_temperature: 95 degC}], expect: fail}
      - {points: [{stack_temperature: 400 K, meter_temperature: 20 degC}, {stack_temperature: 600 K, meter_temperature: 50 degC}], expect: pass}
      - {points: [{stack_temperature: 400 K, meter_temperature: 20 degC}, {stack_temperature: 601 K, meter_temperature: 50 degC}], expect: fail}
      - {points: [{stack_temperature: 400 K, meter_temperature: 20 degC}, {stack_temperature: 400 K, meter_temperature: 50.1 degC}], expect: fail}
