# yaml-language-server: $schema=../../../schema/spec.schema.json
# One entry of a field sheet, held against the entries around it. A mean or a total would absorb the slip.

equations:
  gel_gain:
    title: Gain of the silica gel, which is the last of four or more impingers unless it is given apart
    per: run
    unit: g
    when: given(silica_gel_mass) or count(impingers) >= 4
    formula: if(given(silica_gel_mass), silica_gel_mass, first(gain over impingers where not next(true)))
    working: true
    cite: Method 5 §11.2.3
    examples:
      - {impingers: [{gain: 90 g}, {gain: 20 g}, {gain: 2 g}, {gain: 9 g}], expect: 9 g}
      - {impingers: [{gain: 90 g}, {gain: 20 g}, {gain: 2 g}], expect: not applicable}

qc:
  orifice_follows_velocity:
    title: The orifice pressure followed the velocity head from point to point
    finding: >-
      Row {first(position(points) over points where known(k_factor)
      and not median(k_factor over points) / 2 <= k_factor <= 2 * median(k_factor over points))} of the points of run {run} has
      an orifice pressure that does not go with its velocity head. The other rows have about {median(k_factor over points)} times the head
    per: run
    when: count(points where known(k_factor)) >= 3
    require: median(k_factor over points) / 2 <= min(k_factor over points) and max(k_factor over points) <= 2 * median(k_factor over points)
    severity: note
    basis: screen
    because: To stay isokinetic, the tester sets the orifice pressure to nearly the same multiple of the velocity head at each point.
    action: Check both against the field sheet. If they are right, that point was not sampled isokinetically.
    examples:
      - {points: [&set {velocity_head: 1 inH2O, orifice_pressure: 2 inH2O}, *set, {velocity_head: 1 inH2O, orifice_pressure: 4 inH2O}], expect: pass}
      - {points: [*set, *set, {velocity_head: 1 inH2O, orifice_pressure: 4.01 inH2O}], expect: fail}
      - {points: [*set, *set, {velocity_head: 2 inH2O, orifice_pressure: 2 inH2O}], expect: pass}
      - {points: [*set, *set, {velocity_head: 2.01 inH2O, orifice_pressure: 2 inH2O}], expect: fail}
      - {points: [*set, {velocity_head: 9 inH2O, orifice_pressure: 2 inH2O}], expect: not applicable}

  sampled_without_flow:
    title: No gas was drawn at a point without flow
    finding: A point of run {run} has a velocity head of zero, although the train sampled there at its usual rate.
    per: run
    when: any(given(velocity_head) and velocity_head == 0 mmH2O over points) and known(orifice_pressure)
    require: all(orifice_pressure <= outer(orifice_pressure) / 2 over points where given(velocity_head) and velocity_head == 0 mmH2O)
    severity: note
    basis: screen
    because: The sampling rate follows the velocity head. A zero typed for a missing reading lowers the flow and the emission rate.
    action: Check the velocity heads against the field sheet.
    examples:
      - {points: [{velocity_head: 1 inH2O, orifice_pressure: 3 inH2O}, {velocity_head: 0 inH2O, orifice_pressure: 1 inH2O}], expect: pass}
      - {points: [{velocity_head: 1 inH2O, orifice_pressure: 3 inH2O}, {velocity_head: 0 inH2O, orifice_pressure: 1.01 inH2O}], expect: fail}

  velocity_head_against_points:
    title: A mean root velocity head that is given fits the points that have a reading
    finding: >-
      Run {run} gives a mean root velocity head of {root_velocity_head}, but the points that have a reading come to
      {mean(sqrt(velocity_head) over points where given(velocity_head))}
    per: run
    when: >-
      given(root_velocity_head) and given(points)
      and 75 % * count(points) <= count(points where given(velocity_head)) < count(points)
    require: within(root_velocity_head, mean(sqrt(velocity_head) over points where given(velocity_head)), 10 %)
    severity: flag
    basis: screen
    because: A few empty cells move the mean little, and the flow and the percent isokinetic rest on it.
    action: Fill in the other points, or correct the mean.
    examples:
      - {root_velocity_head: 1.099 inH2O^0.5, points: &gappy [*set, *set, *set, {vacuum: 5 inHg}], expect: pass}
      - {root_velocity_head: 1.101 inH2O^0.5, points: *gappy, expect: fail}
      - {root_velocity_head: 2 inH2O^0.5, points: [*set, *set, {vacuum: 5 inHg}], expect: not applicable}

  meter_counts_up:
    title: The meter's last reading is above its first
    finding: "The meter of run {run} ends at {meter_end}, which is not above its start at {meter_start}"
    per: run
    when: given(meter_start) and given(meter_end)
    require: meter_end > meter_start
    severity: flag
    basis: screen
    because: A dry gas meter only counts up.
    action: Check that the two are not the wrong way round. If the dial passed zero, count on beyond it.
    examples:
      - {meter_start: 980 ft3, meter_end: 1021 ft3, expect: pass}
      - {meter_start: 980 ft3, meter_end: 21 ft3, expect: fail}
      - {meter_start: 980 ft3, meter_end: 980 ft3, expect: fail}

  meter_outside_points:
    title: The first and last meter readings leave one point's gas beyond the readings at the points
    finding: >-
      The meter of run {run} ran from {meter_start} to {meter_end}. That leaves {meter_volume - span(meter_reading over points)}
      for the first or last point, where the others took about {median(gas_metered over points)} each
    per: run
    when: >-
      count(points) >= 8 and all(given(meter_reading) over points) and given(meter_start) and given(meter_end)
      and min(gas_metered over points) >= 0 m3 and meter_end - meter_start > span(meter_reading over points)
      and meter_volume <= 1.05 * span(meter_reading over points) * (count(points) + 1) / (count(points) - 1)
    require: >-
      min(gas_metered over points) / 2 <= meter_end - meter_start - span(meter_reading over points)
      and meter_volume - span(meter_reading over points) <= 1.5 * max(gas_metered over points)
    severity: note
    basis: screen
    because: The volume rests on those two readings alone.
    action: Check the readings at the start and the end against the field sheet.
    examples:
      - meter_start: 7 ft3
        meter_end: 24 ft3
        points: &dial
          - {meter_reading: 10 ft3}
          - {meter_reading: 12 ft3}
          - {meter_reading: 14 ft3}
          - {meter_reading: 16 ft3}
          - {meter_reading: 18 ft3}
          - {meter_reading: 20 ft3}
          - {meter_reading: 22 ft3}
          - {meter_reading: 24 ft3}
        expect: pass
      - {meter_start: 6.99 ft3, meter_end: 24 ft3, points: *dial, expect: fail}
      - {meter_start: 10 ft3, meter_end: 25 ft3, points: *dial, expect: pass}
      - {meter_start: 10 ft3, meter_end: 24.99 ft3, points: *dial, expect: fail}
      - {meter_start: 10 ft3, meter_end: 28.9 ft3, points: *dial, expect: fail}
      - {meter_start: 10 ft3, meter_end: 28.91 ft3, points: *dial, expect: not applicable}

  impinger_lost_water:
    title: No impinger after the first lost much water
    finding: "An impinger of run {run} lost {0 g - min(gain over impingers where position(impingers) > 1)}, which the next one did not gain"
    per: run
    when: count(impingers) > 1
    require: all(gain >= -10 g or next(gain + outer(gain) >= -10 g) over impingers where position(impingers) > 1)
    severity: note
    basis: screen
    because: Dry gas takes its water from the first impinger. The others lose little, unless their liquid is carried over.
    action: Check its two weighings, and that they are not the wrong way round. The loss lowers the moisture.
    examples:
      - {impingers: [{gain: -30 g}, {gain: -10 g}, {gain: 9 g}], expect: pass}
      - {impingers: [{gain: 90 g}, {gain: -10.1 g}], expect: fail}
      - {impingers: [{gain: 90 g}, {gain: -40 g}, {gain: 30 g}], expect: pass}
      - {impingers: [{gain: 90 g}, {gain: -40 g}, {gain: 29.9 g}], expect: fail}

  silica_gel_gain:
    title: The silica gel gained no more than cooled gas can carry
    finding: "The silica gel of run {run}, or its last impinger, gained {gel_gain} from {meter_volume} of gas"
    per: run
    require: gel_gain <= 50 g/m3 * meter_volume
    severity: note
    basis: screen
    because: Gas that leaves the impingers below 20 °C carries about 17 g of water in a cubic metre, or twice that under a high vacuum.
    action: Check the weighings. If they are right, liquid was carried over into the gel.
    examples:
      - {silica_gel_mass: 100 g, meter_volume: 2 m3, expect: pass}
      - {silica_gel_mass: 100.1 g, meter_volume: 2 m3, expect: fail}

  oxygen_analyses_agree:
    title: A run's gas analyses agree in their oxygen
    finding: "The gas analyses of run {run} run from {min(oxygen over gas_analyses)} to {max(oxygen over gas_analyses)} oxygen"
    per: run
    when: count(gas_analyses) > 1
    require: span(oxygen over gas_analyses) <= 2 %
    severity: note
    basis: screen
    because: The molar mass, by which Method 3 compares analyses, hardly moves with oxygen. Results at a reference oxygen do.
    action: Check the highest and the lowest against the field sheet.
    examples:
      - {gas_analyses: [{oxygen: 9 %}, {oxygen: 11 %}], expect: pass}
      - {gas_analyses: [{oxygen: 9 %}, {oxygen: 11.01 %}], expect: fail}

  static_pressure_against_runs:
    title: The static pressure is like that of the other runs
    finding: "Run {run} has a static pressure of {static_pressure}, where the other runs suggest about {median(static_pressure over runs)}"
    per: run
    when: count(runs) >= 3
    require: abs(static_pressure - median(static_pressure over runs)) <= 10 inH2O
    severity: note
    basis: screen
    because: The draft at one site changes little between runs, so a large step points to a lost sign or decimal point.
    examples:
      - {runs: [{static_pressure: -11 inH2O}, &draft {static_pressure: -1 inH2O}, *draft], expect: pass}
      - {runs: [{static_pressure: -11.1 inH2O}, *draft, *draft], expect: fail}
      - {runs: [{static_pressure: -35 inH2O}, *draft], expect: not applicable}
