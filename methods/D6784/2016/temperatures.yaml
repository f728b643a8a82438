# yaml-language-server: $schema=../../../schema/spec.schema.json
# The method has its own rules in place of Method 5's 120 ± 14 °C.
remove: [inputs.filter_set_point, inputs.filter_tolerance]

constants:
  heated_temperature: {title: Least temperature of the heated parts, value: 120 degC, cite: "§7.1.6, §7.1.7, §13.1.1"}

inputs:
  filter_position:
    title: Where the filter was
    per: run
    type: choice
    choices: {in_stack: [in-stack, Method 17], out_of_stack: [out-of-stack, Method 5]}
  umbilical_used: {title: More than 0.5 m of tubing ran from the filter holder to the impingers, per: run, type: yes_no}
  lowest_umbilical_temperature: {title: Lowest temperature of that umbilical tube, per: run, unit: degC, english: degF, min: 200 K, max: 2300 K}

# A run may give each of these directly, in place of the readings behind it.
equations:
  lowest_probe_temperature:
    title: Lowest probe temperature
    per: run
    unit: degC
    english: degF
    min: 200 K
    max: 2300 K
    formula: min(probe_temperature over points)
    entered: true
    cite: §7.1.7, §13.1.1
    examples:
      - {points: [{probe_temperature: 122 degC}, {probe_temperature: 127 degC}], expect: 122 degC}

  highest_probe_temperature:
    title: Highest probe temperature
    per: run
    unit: degC
    english: degF
    min: 200 K
    max: 2300 K
    formula: max(probe_temperature over points)
    entered: true
    cite: §7.1.7.1, §13.1.1
    examples:
      - {points: [{probe_temperature: 122 degC}, {probe_temperature: 127 degC}], expect: 127 degC}

  largest_temperature_gap:
    title: Largest gap between the flue gas and the probe or filter exit
    per: run
    unit: K
    english: degR
    difference: true
    min: 0 K
    formula: max(max(abs(probe_temperature - stack_temperature), abs(filter_temperature - stack_temperature)) over points)
    entered: true
    cite: §7.1.7.1, §13.1.1
    examples:
      - points:
          - {stack_temperature: 150 degC, probe_temperature: 141 degC, filter_temperature: 152 degC}
          - {stack_temperature: 160 degC, probe_temperature: 163 degC, filter_temperature: 156 degC}
        expect: 9 K
      - {points: [{stack_temperature: 150 degC, probe_temperature: 152 degC, filter_temperature: 139 degC}], expect: 11 K}

qc:
  probe_temperature:
    title: The probe never fell below 120 °C
    finding: The probe was too cold in run {run}
    per: run
    note: null
    when: null
    require: >-
      lowest_probe_temperature >= heated_temperature
      and (known(computed(lowest_probe_temperature)) or all(probe_temperature >= heated_temperature over points where given(probe_temperature)))
    severity: flag
    cite: §7.1.7.1, §7.1.7.2, §13.1.1
    examples:
      - {lowest_probe_temperature: 120 degC, expect: pass}
      - {lowest_probe_temperature: 119.9 degC, expect: fail}
      - {points: [{probe_temperature: 119.9 degC}, {stack_temperature: 150 degC}], expect: fail}

  filter_temperature:
    title: The gas leaving the filter never fell below 120 °C
    finding: The gas leaving the filter was too cold in run {run}
    note: A filter in the stack is judged by the flue gas, and by its own temperature where that was read.
    when: >-
      not given(filter_position) or filter_position == out_of_stack
      or known(lowest_filter_temperature) or any(given(filter_temperature) over points)
    require: >-
      lowest_filter_temperature >= heated_temperature
      and (known(computed(lowest_filter_temperature)) or all(filter_temperature >= heated_temperature over points where given(filter_temperature)))
    cite: §7.1.7.1, §13.1.1
    examples:
      - {filter_position: out_of_stack, lowest_filter_temperature: 120 degC, expect: pass}
      - {lowest_filter_temperature: 119.9 degC, expect: fail}
      - {filter_position: in_stack, expect: not applicable}
      - {filter_position: in_stack, lowest_filter_temperature: 119.9 degC, expect: fail}
      - {points: [{filter_temperature: 119.9 degC}, {stack_temperature: 150 degC}], expect: fail}

  in_stack_filter:
    title: A filter in the stack had flue gas of at least 120 °C
    finding: The flue gas of run {run} was too cold for a filter in the stack
    per: run
    when: filter_position == in_stack
    require: stack_temperature >= heated_temperature and all(stack_temperature >= heated_temperature over points)
    severity: flag
    action: Use a heated filter outside the stack.
    cite: §7.1.7.2, §13.1.1
    examples:
      - {filter_position: in_stack, stack_temperature: 120 degC, expect: pass}
      - {filter_position: in_stack, stack_temperature: 119.9 degC, expect: fail}
      - {filter_position: in_stack, points: [{stack_temperature: 119.9 degC}, {stack_temperature: 130 degC}], expect: fail}
      - {filter_position: out_of_stack, stack_temperature: 55 degC, expect: not applicable}

  umbilical_temperature:
    title: The umbilical tube never fell below 120 °C
    finding: The umbilical tube was too cold in run {run}
    per: run
    when: given(lowest_umbilical_temperature) or umbilical_used
    require: lowest_umbilical_temperature >= heated_temperature
    severity: flag
    cite: §7.1.6, §7.1.7, §13.1.1
    examples:
      - {lowest_umbilical_temperature: 120 degC, expect: pass}
      - {lowest_umbilical_temperature: 119.9 degC, expect: fail}
      - {umbilical_used: "yes", expect: undetermined}
      - {umbilical_used: "no", expect: not applicable}

  temperature_tracking:
    title: The probe and an outside filter followed the flue gas within 15 °C, or were held at 120 °C
    finding: "The probe or filter of run {run} neither followed the flue gas nor stayed at its set temperature."
    per: run
    when: filter_position == out_of_stack
    require: >-
      (largest_temperature_gap <= 15 K
       and all(abs(probe_temperature - stack_temperature) <= 15 K over points where given(probe_temperature) and given(stack_temperature))
       and all(abs(filter_temperature - stack_temperature) <= 15 K over points where given(filter_temperature) and given(stack_temperature)))
      or (min(lowest_probe_temperature, lowest_filter_temperature) >= heated_temperature
          and max(highest_probe_temperature, highest_filter_temperature) <= heated_temperature + 15 K
          and all(probe_temperature <= heated_temperature + 15 K over points where given(probe_temperature))
          and all(filter_temperature <= heated_temperature + 15 K over points where given(filter_temperature)))
    severity: flag
    cite: §7.1.7.1, §13.1.1
    examples:
      - {filter_position: out_of_stack, points: [{stack_temperature: 160 degC, probe_temperature: 145 degC, filter_temperature: 175 degC}], expect: pass}
      - {filter_position: out_of_stack, points: [{stack_temperature: 160 degC, probe_temperature: 144.9 degC, filter_temperature: 160 degC}], expect: fail}
      - {filter_position: out_of_stack, points: [{stack_temperature: 55 degC, probe_temperature: 120 degC, filter_temperature: 135 degC}], expect: pass}
      - {filter_position: out_of_stack, points: [{stack_temperature: 55 degC, probe_temperature: 120 degC, filter_temperature: 135.1 degC}], expect: fail}
      - {filter_position: out_of_stack, points: [{stack_temperature: 55 degC, probe_temperature: 119.9 degC, filter_temperature: 125 degC}], expect: fail}
      - {filter_position: in_stack, expect: not applicable}
      - {filter_position: out_of_stack, points: [{stack_temperature: 150 degC, probe_temperature: 200 degC}], expect: fail}

  exit_temperature:
    action: Add ice.
    cite: §13.1.11

interpretations:
  held-at-120:
    rules: [qc.temperature_tracking]
    when: any(given(filter_position) and filter_position == out_of_stack over runs)
    text_says: >-
      In §7.1.7.1 the probe and filter follow the flue gas within 15 °C. Section 13.1.1 also lets them run at 120 °C, with
      no tolerance, and points for its reasons to a §16.2.3 that does not exist.
    taken_as: Either way is accepted for any run. Running at 120 °C means 120 to 135 °C throughout.
    because: Nothing may fall below 120 °C, and 15 °C is the only tolerance that the method gives these heaters.
