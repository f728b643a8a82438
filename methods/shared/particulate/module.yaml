# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
module: particulate
title: Particulate matter by weight, as in Method 5
uses: [sample-mass]
parts: [acetone.yaml, screens.yaml]

analytes:
  PM: {name: Particulate matter, aliases: [Filterable particulate matter, Filterable PM, FPM]}

groups:
  weighed_fractions: {title: Fractions that are weighed, members: [PM_filter, PM_rinse]}

fractions:
  PM_filter:
    title: Filter and loose particulate matter, weighed (Container 1)
    analytes: [PM]
    only_in: runs
    mass: max(0 mg, weight_gain + if(known(weight_gain[PM_rinse]), min(0 mg, weight_gain[PM_rinse]), 0 mg))
    cite: Method 5 §11.2.1, §12.8
    examples:
      - {tare_weight: 0.4 g, final_weight: 0.4121 g, expect: 12.1 mg}
      - {tare_weight: 0.4 g, final_weight: 0.3997 g, expect: 0 mg}
      - {fractions: {PM_filter: {weight_gain: 5 mg}, PM_rinse: {weight_gain: -0.2 mg}}, expect: 4.8 mg}
  PM_rinse:
    title: Acetone rinse, dried and weighed (Container 2, or the acetone blank)
    analytes: [PM]
    mass: max(0 mg, weight_gain + if(known(weight_gain[PM_filter]), min(0 mg, weight_gain[PM_filter]), 0 mg))
    cite: Method 5 §11.2.2, §11.2.4, §12.8
    examples:
      - {tare_weight: 100 g, final_weight: 100.0042 g, expect: 4.2 mg}
      - {fractions: {PM_filter: {weight_gain: -0.3 mg}, PM_rinse: {weight_gain: 4.2 mg}}, expect: 3.9 mg}
      - {sample_kind: reagent, weight_gain: -0.1 mg, expect: 0 mg}

inputs:
  tare_weighings:
    title: Weighings of the empty filter or beaker, in order
    per: [run, blank, fraction]
    fractions: weighed_fractions
    type: list
    unit: g
    above: 0 g
  final_weighings:
    title: Weighings with the sample, in order
    per: [run, blank, fraction]
    fractions: weighed_fractions
    type: list
    unit: g
    above: 0 g
  desiccation_time: {title: Time in the desiccator before the sample was first weighed, per: [run, blank, fraction], fractions: weighed_fractions, unit: h, min: 0 h}
  weighing_interval: {title: Time in the desiccator between the last two weighings, per: [run, blank, fraction], fractions: weighed_fractions, unit: h, min: 0 h}
  oven_time: {title: "Time that the sample was dried in an oven, if it was", per: [run, fraction], fractions: [PM_filter], unit: h, above: 0 h}

equations:
  tare_weight:
    title: Weight of the empty filter or beaker
    per: [run, blank, fraction]
    fractions: weighed_fractions
    unit: g
    above: 0 g
    formula: if(count(tare_weighings) > 1, mean(last(tare_weighings, 2)), mean(tare_weighings))
    entered: true
    cite: Method 5 §8.1.3
    examples:
      - {tare_weighings: [0.4010 g, 0.4002 g, 0.4000 g], expect: 0.4001 g}
      - {tare_weighings: [0.4010 g], expect: 0.4010 g}

  final_weight:
    title: Weight with the sample
    per: [run, blank, fraction]
    fractions: weighed_fractions
    unit: g
    above: 0 g
    formula: if(count(final_weighings) > 1, mean(last(final_weighings, 2)), mean(final_weighings))
    entered: true
    cite: Method 5 §11.2.1, §11.2.2
    examples:
      - {final_weighings: [0.4130 g, 0.4120 g, 0.4122 g], expect: 0.4121 g}
      - {final_weighings: [0.4130 g], expect: 0.4130 g}

  weight_gain:
    title: Weight gained
    per: [run, blank, fraction]
    fractions: weighed_fractions
    unit: mg
    usual: -5 mg to 5000 mg
    formula: final_weight - tare_weight
    entered: true
    cite: Method 5 §11.2, Figure 5-6
    examples:
      - {tare_weight: 0.4 g, final_weight: 0.3997 g, expect: -0.3 mg}

qc:
  constant_weight:
    title: The sample was weighed to a constant weight
    finding: The sample in {fraction} lacks two last weighings that agree within 0.5 mg, or 1 % of its catch.
    note: A filter that was dried in an oven may be weighed once.
    per: [run, blank, fraction]
    fractions: weighed_fractions
    when: given(final_weighings) and (count(final_weighings) > 1 or not given(oven_time))
    require: >-
      count(final_weighings) > 1
      and (span(last(final_weighings, 2)) <= 0.5 mg
           or span(last(final_weighings, 2)) <= 1 % * if(known(weight_gain) or not given(mass), weight_gain, mass))
    severity: flag
    action: Desiccate it and weigh it again. Where a report prints only the weight arrived at, give that as final_weight.
    cite: Method 5 §11.2.1, §11.2.2, §11.2.4
    examples:
      - {final_weighings: [0.4200 g, 0.4120 g, 0.4125 g], weight_gain: 12 mg, expect: pass}
      - {final_weighings: [0.4120 g, 0.41251 g], weight_gain: 12 mg, expect: fail}
      - {final_weighings: [0.5005 g, 0.4995 g], tare_weight: 0.4 g, expect: pass}
      - {final_weighings: [0.50051 g, 0.49949 g], tare_weight: 0.4 g, expect: fail}
      - {final_weighings: [0.4120 g], expect: fail}
      - {final_weighings: [0.4160 g, 0.4120 g], mass: 12 mg, expect: fail}
      - {final_weighings: [0.4120 g], oven_time: 2 h, expect: not applicable}

  constant_tare:
    title: The empty filter was weighed to a constant weight
    finding: >-
      The last two weighings of the empty filter of run {run} differ by {span(last(tare_weighings, 2)) / 1 mg} mg, more than 0.5
      mg.
    note: One that was dried in an oven may be weighed once, so a single weighing is not judged.
    per: [run, fraction]
    fractions: [PM_filter]
    when: given(tare_weighings) and count(tare_weighings) > 1
    require: span(last(tare_weighings, 2)) <= 0.5 mg
    severity: flag
    cite: Method 5 §8.1.3
    examples:
      - {tare_weighings: [0.4020 g, 0.4005 g, 0.4000 g], expect: pass}
      - {tare_weighings: [0.40051 g, 0.4000 g], expect: fail}
      - {tare_weighings: [0.4 g], expect: not applicable}

  desiccation:
    title: The sample was desiccated for 24 hours before it was weighed
    finding: The sample in {fraction} was not desiccated for long enough
    per: [run, blank, fraction]
    fractions: weighed_fractions
    when: given(desiccation_time) and not given(oven_time)
    require: desiccation_time >= 24 h
    severity: flag
    cite: Method 5 §11.2.1, §11.2.2, §11.2.4
    examples:
      - {desiccation_time: 24 h, expect: pass}
      - {desiccation_time: 23.9 h, expect: fail}

  weighing_interval:
    title: The last two weighings were 6 hours apart or more
    finding: The last two weighings of {fraction} were too close in time to show a constant weight
    per: [run, blank, fraction]
    fractions: weighed_fractions
    when: given(weighing_interval)
    require: weighing_interval >= 6 h
    severity: flag
    cite: Method 5 §11.2.1
    examples:
      - {weighing_interval: 6 h, expect: pass}
      - {weighing_interval: 5.9 h, expect: fail}

  oven_drying:
    title: A filter that was dried in an oven stayed there for 2 to 3 hours
    finding: The filter of run {run} was in the oven for too short or too long a time
    per: [run, fraction]
    fractions: [PM_filter]
    when: given(oven_time)
    require: 2 h <= oven_time <= 3 h
    severity: flag
    cite: Method 5 §11.2.1
    examples:
      - {oven_time: 1.99 h, expect: fail}
      - {oven_time: 2 h, expect: pass}
      - {oven_time: 3 h, expect: pass}
      - {oven_time: 3.01 h, expect: fail}

interpretations:
  last-two-weighings:
    rules: [equations.tare_weight, equations.final_weight]
    text_says: Weighings are repeated until two in a row agree. Which of them is the weight is not said.
    taken_as: The mean of the last two.
    because: Either is as good as the other.

  weight-lost:
    rules: [equations.weight_gain]
    text_says: The catch is the sum of the two containers' weights. Nothing is said of one that weighs less than its tare.
    taken_as: The loss is taken off the other container, so that the sum stands, but not below zero. A blank that lost weight is zero.
    because: A filter often leaves fibers on its holder, which the rinse recovers.
