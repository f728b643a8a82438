# yaml-language-server: $schema=../../../schema/spec.schema.json
# Method 1, and the time at each point. Each criterion applies only where its data are given.
inputs:
  traverse_points: {title: "Number of traverse points, where they are not listed", per: run, min: 1, max: 1000}
  distance_after_disturbance: {title: Distance from the last flow disturbance to the ports, per: run, unit: m, english: in, min: 0 m}
  distance_before_disturbance: {title: Distance from the ports to the next flow disturbance, per: run, unit: m, english: in, min: 0 m}

tables:
  cyclonic_check:
    title: Check for cyclonic flow, a row for each traverse point
    per: test
    columns:
      angle: {title: "Rotation that nulls the pitot, in degrees; 0 if none", min: -90, max: 90}

equations:
  equivalent_diameter:
    title: Diameter of the stack, or the equivalent diameter of a duct
    per: run
    unit: m
    english: in
    formula: >-
      if(given(stack_length) or given(stack_width), 2 * stack_length * stack_width / (stack_length + stack_width),
         if(given(stack_diameter), stack_diameter, sqrt(4 * stack_area / pi)))
    working: true
    cite: Method 1 §11.2.1.1, with the usual hydraulic diameter, since the excerpt lacks the equation
    examples:
      - {stack_length: 3 m, stack_width: 1 m, expect: 1.5 m}
      - {stack_diameter: 2 m, expect: 2 m}
      - {stack_area: 3.14159265 m2, expect: about 2.00000 m}

  least_points:
    title: Least number of traverse points
    note: A site near a disturbance needs more, by Figure 1-1, which the excerpt lacks.
    per: run
    formula: >-
      if(known(equivalent_diameter) and equivalent_diameter > 0.61 m, 12, if(given(stack_length), 9, 8))
    working: true
    cite: Method 1 §11.2.1.1
    examples:
      - {stack_diameter: 0.6101 m, expect: 12}
      - {stack_diameter: 0.61 m, expect: 8}
      - {stack_length: 0.61 m, stack_width: 0.61 m, expect: 9}
      - {expect: 8}

  cyclonic_angle:
    title: Mean rotation that nulls the pitot, in degrees
    per: test
    min: 0
    max: 90
    formula: mean(abs(angle) over cyclonic_check)
    cite: Method 1 §11.4.2
    examples:
      - {cyclonic_check: [{angle: -12}, {angle: 0}, {angle: 6}], expect: 6}

qc:
  stack_size:
    title: The stack is large enough for Method 1
    finding: "The stack of run {run}, at {equivalent_diameter} across, is too small for Method 1"
    per: run
    when: known(equivalent_diameter) and (equivalent_diameter < 0.30 m or stack_area < 0.071 m2)
    require: if(given(stack_diameter), stack_diameter >= 0.30 m, stack_area >= 0.071 m2)
    severity: note
    action: Check the size and its unit. A duct this small is sampled by Method 1A, which is not judged here.
    cite: Method 1 §1.2; Method 1A §1.2
    examples:
      - {stack_diameter: 0.2999 m, expect: fail}
      - {stack_diameter: 0.30 m, expect: pass}
      - {stack_length: 0.71 m, stack_width: 0.1 m, expect: pass}
      - {stack_length: 0.709 m, stack_width: 0.1 m, expect: fail}
      - {stack_diameter: 0.31 m, expect: not applicable}

  traverse_points:
    title: The traverse had enough points
    finding: >-
      Run {run} has too few traverse points:
      {if(given(points) and (not given(traverse_points) or traverse_points >= least_points), count(points where is_first_reading), traverse_points)},
      where its stack needs {least_points} or more
    per: run
    when: given(points) or given(traverse_points)
    require: >-
      (not given(traverse_points) or traverse_points >= least_points)
      and (not given(points) or count(points where is_first_reading) >= least_points)
    severity: flag
    action: List every point. If only the run's means are known, give them in place of the table.
    cite: Method 1 §11.2.1.1; Method 5 §8.2.1
    examples:
      - {stack_diameter: 2 m, traverse_points: 12, expect: pass}
      - {stack_diameter: 2 m, traverse_points: 11, expect: fail}
      - {traverse_points: 12, points: [{vacuum: 5 inHg}], expect: fail}
      - {points: [{point: A1}, {point: A2}, {point: A3}, {point: A4}, {point: B1}, {point: B2}, {point: B3}, {point: B4}], expect: pass}
      - {points: [{point: A1}, {point: A2}, {point: A3}, {point: A4}, {point: B1}, {point: B2}, {point: B3}, {point: B3}], expect: fail}

  sampling_site:
    title: The ports are far enough from flow disturbances
    finding: The ports of run {run} are too near a flow disturbance
    per: run
    when: given(distance_after_disturbance) or given(distance_before_disturbance)
    require: distance_after_disturbance >= 2 * equivalent_diameter and distance_before_disturbance >= equivalent_diameter / 2
    severity: flag
    action: Choose another site, or show by the flow angles of Method 1 §11.5 that this one is acceptable.
    cite: Method 1 §1.2, §11.1.1, §11.1.2
    examples:
      - {stack_diameter: 2 m, distance_after_disturbance: 4 m, distance_before_disturbance: 1 m, expect: pass}
      - {stack_diameter: 2 m, distance_after_disturbance: 3.99 m, expect: fail}
      - {stack_diameter: 2 m, distance_before_disturbance: 0.99 m, expect: fail}

  cyclonic_flow:
    title: The flow is not cyclonic
    finding: The flow is cyclonic
    per: test
    when: given(cyclonic_check) or given(cyclonic_angle)
    require: cyclonic_angle <= 20
    severity: void
    action: The site is unacceptable. Another way to sample it needs the Administrator's approval.
    cite: Method 1 §1.2, §11.4.2
    examples:
      - {cyclonic_angle: 20, expect: pass}
      - {cyclonic_angle: 20.01, expect: fail}

  time_at_each_point:
    title: Each point was sampled for the same time, and for 2 minutes or more
    finding: >-
      The points of run {run} were sampled for {min(minutes_in_all over points where known(minutes_in_all))} to
      {max(minutes_in_all over points where known(minutes_in_all))}, where each needs the same time, and 2 min or more
    per: run
    when: any(known(minutes_in_all) over points)
    note: Minutes that follow from clock times may differ by the minute to which a clock is read.
    require: >-
      min(minutes_in_all over points where known(minutes_in_all)) >= 2 min
      and span(minutes_in_all over points where known(minutes_in_all)) <= if(all(given(minutes) over points), 0 min, 1 min)
    severity: flag
    cite: Method 5 §8.2.4, §8.2.5
    examples:
      - {points: [{minutes: 2 min}, {minutes: 2 min}], expect: pass}
      - {points: [{minutes: 1.99 min}, {minutes: 1.99 min}], expect: fail}
      - {points: [{minutes: 5 min}, {minutes: 5.5 min}], expect: fail}
      - {points: [{minutes: 1 min}, {vacuum: 5 inHg}], expect: fail}
      - {points: [{minutes: 5 min}, {vacuum: 5 inHg}], expect: pass}
      - {points: [{point: A1, minutes: 1 min}, {point: A1, minutes: 1 min}, {point: A2, minutes: 2 min}], expect: pass}
      - {points: [{point: "1", minutes: 1 min}, {point: "2", minutes: 1 min}, {point: "1", minutes: 1 min}, {point: "2", minutes: 1 min}], expect: fail}
      - {end_time: "08:15", points: [{clock_time: "08:10"}, {clock_time: "08:13"}], expect: pass}
      - {end_time: "08:15:03", points: [{clock_time: "08:10", clock_stop: "08:13:03"}, {clock_time: "08:13:03"}], expect: fail}
