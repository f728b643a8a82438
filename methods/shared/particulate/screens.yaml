# yaml-language-server: $schema=../../../schema/spec.schema.json
# What a reviewer asks of the weighings.
qc:
  final_weight_of_weighings:
    title: A given weight with the sample is that of its weighings
    finding: >-
      The weight of {fraction} with its sample is given as {abs(final_weight - computed(final_weight)) / 1 mg} mg away from
      its last weighings.
    per: [run, blank, fraction]
    fractions: weighed_fractions
    when: given(final_weight) and given(final_weighings)
    require: >-
      abs(final_weight - computed(final_weight)) <= 0.5 mg
      or count(final_weighings) > 1 and abs(final_weight - computed(final_weight)) <= span(last(final_weighings, 2)) / 2
    severity: flag
    basis: screen
    because: &small The catch is a small difference of two large weights, so an error too small to show in either can be most of it.
    action: &given The given weight is used. Correct it or its weighings, or leave it out.
    examples:
      - {final_weighings: [100.0060 g], final_weight: 100.0055 g, expect: pass}
      - {final_weighings: [100.0060 g], final_weight: 100.00549 g, expect: fail}
      - {final_weighings: [0.7020 g, 0.7000 g], final_weight: 0.7000 g, expect: pass}
      - {final_weighings: [0.7020 g, 0.7000 g], final_weight: 0.6999 g, expect: fail}

  tare_weight_of_weighings:
    title: A given tare is that of its weighings
    finding: The tare of {fraction} is given as {abs(tare_weight - computed(tare_weight)) / 1 mg} mg away from its last weighings.
    per: [run, blank, fraction]
    fractions: weighed_fractions
    when: given(tare_weight) and given(tare_weighings)
    require: abs(tare_weight - computed(tare_weight)) <= 0.5 mg
    severity: flag
    basis: screen
    because: *small
    action: *given
    examples:
      - {tare_weighings: [100 g, 100.0002 g], tare_weight: 100.0006 g, expect: pass}
      - {tare_weighings: [100 g, 100.0002 g], tare_weight: 100.00061 g, expect: fail}

  beaker_tare:
    title: The last two weighings of the empty beaker agree
    finding: The last two weighings of an empty beaker differ by {span(last(tare_weighings, 2)) / 1 mg} mg.
    per: [run, blank, fraction]
    fractions: [PM_rinse]
    when: given(tare_weighings) and count(tare_weighings) > 1
    require: span(last(tare_weighings, 2)) <= 0.5 mg
    severity: note
    basis: screen
    because: The method holds an empty filter to 0.5 mg, and the beaker's tare counts as much in the catch.
    action: Check the weighings against the record.
    examples:
      - {tare_weighings: [100.0040 g, 100.0005 g, 100 g], expect: pass}
      - {tare_weighings: [100.00051 g, 100 g], expect: fail}

  rinse_lost_weight:
    title: The rinse's beaker lost no more weight than a balance can account for
    finding: The beaker of run {run} changed by {weight_gain} with its rinse, and that loss is taken off the filter's catch.
    per: [run, fraction]
    fractions: [PM_rinse]
    require: weight_gain >= -0.5 mg
    severity: note
    basis: screen
    because: Weighings of one beaker agree to 0.5 mg, and a dried rinse can only add to it.
    action: Check the tare and the balance.
    examples:
      - {weight_gain: -0.5 mg, expect: pass}
      - {weight_gain: -0.51 mg, expect: fail}

  weights_impossible:
    title: Neither the beaker nor the whole catch lost several milligrams
    finding: >-
      The weights of run {run} cannot be right. Its filter changed by {weight_gain[PM_filter]}, and its beaker by
      {weight_gain}.
    per: [run, fraction]
    fractions: [PM_rinse]
    require: weight_gain >= -3 mg and weight_gain + weight_gain[PM_filter] >= -3 mg
    severity: flag
    basis: screen
    because: Sampling takes nothing from a beaker, and what it takes from a filter is in the rinse. No drift of a balance is so large.
    action: See whether a tare and a final weight were swapped or mistyped. As given, they make the result too low.
    examples:
      - {fractions: {PM_filter: {weight_gain: 20 mg}, PM_rinse: {weight_gain: -3 mg}}, expect: pass}
      - {fractions: {PM_filter: {weight_gain: 20 mg}, PM_rinse: {weight_gain: -3.01 mg}}, expect: fail}
      - {fractions: {PM_filter: {weight_gain: -8 mg}, PM_rinse: {weight_gain: 5 mg}}, expect: pass}
      - {fractions: {PM_filter: {weight_gain: -8.01 mg}, PM_rinse: {weight_gain: 5 mg}}, expect: fail}

  catch_below_the_balance:
    title: A given catch is one that a balance can show
    finding: The particulate catch of run {run} is given as {if(given(total_mass), total_mass, mass_on_file)}, which is too little to weigh.
    per: [run, analyte]
    when: analyte == PM and (given(total_mass) or any(given(mass) over fractions)) and detected(total_mass)
    require: if(given(total_mass), not 0 mg < total_mass < 0.1 mg, not 0 mg < mass_on_file < 0.1 mg)
    severity: note
    basis: screen
    because: Weights are reported to the nearest 0.1 mg. Less is most often milligrams entered in the metals' micrograms.
    action: Check the unit.
    examples:
      - {analyte: PM, total_mass: {PM: 0.1 mg}, expect: pass}
      - {analyte: PM, total_mass: {PM: 99 ug}, expect: fail}
      - {analyte: PM, fractions: {PM_filter: {mass: 0.1 mg}, PM_rinse: {mass: 0 mg}}, expect: pass}
      - {analyte: PM, fractions: {PM_filter: {mass: 93 ug}, PM_rinse: {mass: 6 ug}}, expect: fail}

  weight_lost:
    title: The filter and the beaker together gained weight
    finding: The filter and the beaker of run {run} together gained no weight, so its result is zero.
    per: [run, fraction]
    fractions: [PM_filter]
    require: weight_gain + weight_gain[PM_rinse] > 0 mg
    severity: note
    basis: screen
    because: Fibers that a filter loses should be in the rinse, so a loss over both points to lost sample or a wrong tare.
    action: Check the weights. If they stand, the catch is below what the balance can show.
    examples:
      - {fractions: {PM_filter: {weight_gain: -0.3 mg}, PM_rinse: {weight_gain: 0.4 mg}}, expect: pass}
      - {fractions: {PM_filter: {weight_gain: -0.4 mg}, PM_rinse: {weight_gain: 0.4 mg}}, expect: fail}

  # A balance has no detection limit to give in place of a zero.
  zero_mass: {when: not known(weight_gain)}
