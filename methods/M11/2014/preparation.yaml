# yaml-language-server: $schema=../../../schema/spec.schema.json
# Each of these criteria applies only where its figure is on record.
inputs:
  sulfur_dioxide: {title: Sulfur dioxide in the fuel gas, per: run, unit: mg/m3, min: 0 mg/m3, non_detects: limit}
  silica_gel_charge: {title: Silica gel in the drying tube, per: run, unit: g, min: 0 g}
  station_pressure: {title: "Absolute pressure at the weather station, if the barometric pressure came from one", per: run, unit: mmHg, english: inHg, above: 0 mmHg}
  height_above_station: {title: Height of the sampling point above the weather station (negative if below), per: run, unit: m, english: ft}
  cold_trap_temperature: {title: "Lowest temperature of the cold trap, if one was used", per: run, unit: degC, english: degF, min: 0 K}
  absorbing_solution_ph: {title: pH of the cadmium sulfate solution, per: test, min: 0, max: 14}
  peroxide_date: {title: When the 3 % peroxide was made, per: run, type: date}
  peroxide_age: {title: Age of the 3 % peroxide when it was used, per: run, unit: h, min: 0 h}
  starch_test_drops: {title: Drops of 0.01 N iodine that turned the starch blue, per: test, min: 0}
  peroxide_charge: {title: Peroxide in the first impinger, per: run, unit: mL, min: 0 mL}
  cadmium_sulfate_charge: {title: "Cadmium sulfate solution in all the impingers together, or in the blank", per: [run, blank], unit: mL, min: 0 mL}
  pump_vacuum_held: {title: "Time for which the pump held 250 mmHg of vacuum, if it was used for sampling", per: run, unit: s, min: 0 s}
  line_purge_time: {title: Time for which the sampling line was purged with fuel gas, per: run, unit: min, min: 0 min}
  dichromate_drying_temperature: {title: Temperature at which the dichromate was dried, per: test, unit: degC, english: degF, min: 0 K}

qc:
  sulfur_dioxide:
    title: The peroxide could remove all the sulfur dioxide
    finding: Sample {run} held more sulfur dioxide than the peroxide is known to remove
    per: run
    when: given(sulfur_dioxide)
    require: sulfur_dioxide <= 2600 mg/m3
    severity: note
    cite: §4.1
    examples:
      - {sulfur_dioxide: 2600 mg/m3, expect: pass}
      - {sulfur_dioxide: 2601 mg/m3, expect: fail}

  silica_gel_charge:
    title: The drying tube held no more than 30 g of silica gel
    finding: The drying tube of sample {run} held enough silica gel to take up fuel gas
    per: run
    when: given(silica_gel_charge)
    require: silica_gel_charge <= 30 g
    severity: flag
    cite: note to §6.1.5
    examples:
      - {silica_gel_charge: 30 g, expect: pass}
      - {silica_gel_charge: 30.1 g, expect: fail}

  station_pressure:
    title: A weather station's pressure was adjusted for height
    finding: The barometric pressure of sample {run} is not the weather station's, adjusted for height
    per: run
    when: given(station_pressure) and given(height_above_station)
    require: abs(barometric_pressure - (station_pressure - 2.5 mmHg * height_above_station / 30 m)) <= 2.5 mmHg
    severity: flag
    cite: §6.1.10
    examples:
      - {station_pressure: 760 mmHg, height_above_station: 300 m, barometric_pressure: 737.5 mmHg, expect: pass}
      - {station_pressure: 760 mmHg, height_above_station: 300 m, barometric_pressure: 732.5 mmHg, expect: pass}
      - {station_pressure: 760 mmHg, height_above_station: 300 m, barometric_pressure: 737.6 mmHg, expect: fail}

  cold_trap:
    title: The cold trap was not below 0 °C
    finding: The cold trap of sample {run} was cold enough to condense hydrocarbons
    per: run
    when: given(cold_trap_temperature)
    require: cold_trap_temperature >= 0 degC
    severity: flag
    cite: §6.1.20
    examples:
      - {cold_trap_temperature: 0 degC, expect: pass}
      - {cold_trap_temperature: -0.1 degC, expect: fail}

  absorbing_solution_ph:
    title: The cadmium sulfate solution was at pH 3, within 0.1
    finding: The cadmium sulfate solution was at the wrong pH
    per: test
    when: given(absorbing_solution_ph)
    require: 2.9 <= absorbing_solution_ph <= 3.1
    severity: note
    cite: §7.1.1
    examples:
      - {absorbing_solution_ph: 2.9, expect: pass}
      - {absorbing_solution_ph: 3.1, expect: pass}
      - {absorbing_solution_ph: 2.89, expect: fail}
      - {absorbing_solution_ph: 3.11, expect: fail}

  fresh_peroxide:
    title: The peroxide was made that day
    finding: The peroxide of sample {run} was not fresh
    per: run
    when: given(peroxide_age) or given(peroxide_date) and known(day_sampled)
    require: >-
      (not given(peroxide_age) or peroxide_age <= 24 h)
      and (not (given(peroxide_date) and known(day_sampled)) or floor(peroxide_date, 1 day) == day_sampled
           or known(sampling_start) and 0 h <= sampling_start - peroxide_date <= 24 h)
    severity: flag
    cite: §7.1.2
    examples:
      - {peroxide_age: 24 h, expect: pass}
      - {peroxide_age: 24.1 h, expect: fail}
      - {run_date: "2016-06-21", peroxide_date: "2016-06-21 07:00", expect: pass}
      - {run_date: "2016-06-21", peroxide_date: "2016-06-20", expect: fail}
      - {run_date: "2016-06-21", start_time: "01:00", peroxide_date: "2016-06-20 01:00", expect: pass}
      - {run_date: "2016-06-21", start_time: "01:01", peroxide_date: "2016-06-20 01:00", expect: fail}

  starch_test:
    title: The starch turned blue with no more than 4 drops of iodine
    finding: The starch indicator had decomposed
    per: test
    when: given(starch_test_drops)
    require: starch_test_drops <= 4
    severity: flag
    action: Make fresh starch solution.
    cite: note to §7.3.5
    examples:
      - {starch_test_drops: 4, expect: pass}
      - {starch_test_drops: 5, expect: fail}

  peroxide_charge:
    title: The first impinger held 15 mL of peroxide
    finding: The first impinger of sample {run} held the wrong volume of peroxide
    per: run
    when: given(peroxide_charge)
    require: within(peroxide_charge, 15 mL, 10 %)
    severity: flag
    cite: §8.1
    examples:
      - {peroxide_charge: 13.5 mL, expect: pass}
      - {peroxide_charge: 16.5 mL, expect: pass}
      - {peroxide_charge: 13.4 mL, expect: fail}
      - {peroxide_charge: 16.6 mL, expect: fail}

  cadmium_sulfate_charge:
    title: The train or the blank held 45 mL of cadmium sulfate solution
    finding: A sample or blank held too little cadmium sulfate solution
    per: [run, blank]
    when: given(cadmium_sulfate_charge)
    require: cadmium_sulfate_charge >= 90 % * 45 mL
    severity: flag
    cite: §8.1, §11.4
    examples:
      - {cadmium_sulfate_charge: 40.5 mL, expect: pass}
      - {cadmium_sulfate_charge: 40.4 mL, expect: fail}

  pump_leak_check:
    title: The sampling pump held its vacuum for 30 seconds
    finding: The pump of sample {run} did not hold its vacuum
    per: run
    when: given(pump_vacuum_held)
    require: pump_vacuum_held >= 30 s
    severity: note
    cite: §8.2.2
    examples:
      - {pump_vacuum_held: 30 s, expect: pass}
      - {pump_vacuum_held: 29 s, expect: fail}

  line_purge:
    title: The sampling line was purged for at least a minute
    finding: The sampling line was purged too briefly before sample {run}
    per: run
    when: given(line_purge_time)
    require: line_purge_time >= 1 min
    severity: flag
    cite: §8.3
    examples:
      - {line_purge_time: 1 min, expect: pass}
      - {line_purge_time: 59 s, expect: fail}

  dichromate_dried:
    title: The dichromate was dried at 180 to 200 °C
    finding: The dichromate was dried at the wrong temperature
    per: test
    when: given(dichromate_drying_temperature)
    require: 180 degC <= dichromate_drying_temperature <= 200 degC
    severity: flag
    cite: §10.2.2, §10.2.3
    examples:
      - {dichromate_drying_temperature: 180 degC, expect: pass}
      - {dichromate_drying_temperature: 200 degC, expect: pass}
      - {dichromate_drying_temperature: 179 degC, expect: fail}
      - {dichromate_drying_temperature: 201 degC, expect: fail}

interpretations:
  charges-of-the-impingers:
    rules: [qc.peroxide_charge, qc.cadmium_sulfate_charge]
    text_says: Each impinger is given 15 ml, with no tolerance.
    taken_as: Within 10 percent. More cadmium sulfate is allowed.
    because: The charges enter no equation, and §8.5 adds an impinger of cadmium sulfate where three are too few.

  station-pressure:
    rules: [qc.station_pressure]
    text_says: A weather station's pressure is lowered by 2.5 mm Hg for each 30 m of height.
    taken_as: The pressure used is within 2.5 mm Hg of the adjusted one.
    because: That is the accuracy that the same paragraph asks of a barometer.
