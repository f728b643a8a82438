# Synthetic. The one run was not isokinetic, its filter never reached a constant weight, and the acetone was dirty.
format: 1
method: M5@2023
runs:
  - id: "1"
    standard_volume: 1.2 dscm
    isokinetic: 84 %
    leak_rate: 0.001 cfm
    fractions:
      PM_filter: {tare_weight: 0.3842 g, final_weighings: [0.4081 g, 0.4055 g]}
      PM_rinse: {weight_gain: 6.1 mg, acetone_volume: 140 mL}
blanks:
  - {id: acetone, fractions: {PM_rinse: {weight_gain: 3 mg, acetone_volume: 200 mL}}}
