# Synthetic: every figure is invented, and so is the method.
#
# On paper:
#   Lines     HCl: area = 10 + 100 c    HF: area = 5 + 200 c    (c in ug/mL)
#   Blank     HCl: 0.25 x 100 x 1.028 = 25.7 ug, and a non-detect that counts as zero
#             HF:  0.1 x 100 x 1.053 = 10.53 ug, likewise
#
#   Run  Gas (dscm)                             Acid  Front + back (ug)       Subtracted     Net (ug)  mg/dscm
#   1    0.120 x 293/300           = 0.1172     HCl   1028 + 51.4 = 1079.4    21.588 (2 %)   1057.812  9.025700
#                                               HF    210.6 + <10.53 = 221.13 10.53 (blank)  210.6     1.796928
#   2    0.125 x 293/293           = 0.125      HCl   1542 + 102.8 = 1644.8   25.7 (blank)   1619.1    12.9528
#                                               HF    315.9 + 21.06 = 336.96  10.53 (blank)  326.43    2.61144
#   3    0.100 x 293/293 x 722/760 = 0.095      HCl   411.2 + 20.56 = 431.76  20 (floor)     411.76    4.334316
#                                               HF    <10.53 + <10.53 = 21.06 0 (detected)   21.06     0.2216842
#
#   Means     HCl: 26.312816 / 3 = 8.770939     HF: 4.630052 / 3 = 1.543351
#   Run 2     HCl: 12.9528 / 36.46 x 24.041421 = 8.540969 ppm
format: 1
method: Acid@2026
date: 2026-03-02
about: {facility: Example kiln, data: Synthetic}
options: {audit_tolerance: 0 %}

test:
  barometric_pressure: 760 mmHg
  calibration:
    - {analyte: HCl, standard: 1 ug/mL, response: 110}
    - {analyte: HCl, standard: 2 ug/mL, response: 210}
    - {analyte: HCl, standard: 4 ug/mL, response: 410}
    - {analyte: HF, standard: 1 ug/mL, response: 205}
    - {analyte: HF, standard: 2 ug/mL, response: 405}
    - {analyte: HF, standard: 4 ug/mL, response: 805}
  spikes:
    - {analyte: HCl, added: 50 ug, found: 48 ug}
    - {analyte: HF, added: 20 ug, found: 21 ug}

runs:
  - id: "1"
    meter_volume: 120 L
    meter_temperature: 300 K
    fractions:
      front: {volume: 100 mL, dilution: {HCl: 5}, area: {HCl: 210, HF: 405}}
      back: {volume: 100 mL, area: {HCl: 60, HF: <25}}
  - id: "2"
    meter_volume: 125 L
    meter_temperature: 19.85 degC
    fractions:
      front: {volume: 100 mL, dilution: {HCl: 5}, area: {HCl: 310, HF: 605}}
      back: {volume: 100 mL, area: {HCl: 110, HF: 45}}
  - id: "3"
    meter_volume: 100 L
    meter_temperature: 293 K
    barometric_pressure: 722 mmHg
    fractions:
      front: {volume: 100 mL, area: {HCl: 410, HF: <25}}
      back: {volume: 100 mL, area: {HCl: 30, HF: <25}}

blanks:
  - id: reagent
    fractions:
      front: {volume: 100 mL, area: {HCl: 35, HF: 25}}
      back: {volume: 100 mL, area: {HCl: <20, HF: <25}}

limits:
  - {name: Hydrogen chloride, analytes: [HCl], result: concentration, max: 10 mg/dscm}

reported:
  - {name: concentration, run: "1", analyte: HCl, value: 9.02570 mg/dscm}
  - {name: concentration, run: "1", analyte: HF, value: 1.79693 mg/dscm}
  - {name: concentration, run: "2", analyte: HCl, value: 12.9528 mg/dscm}
  - {name: concentration, run: "2", analyte: HF, value: 2.61144 mg/dscm}
  - {name: concentration, run: "3", analyte: HCl, value: 4.33432 mg/dscm}
  - {name: concentration, run: "3", analyte: HF, value: <0.221684 mg/dscm}
  - {name: mean_concentration, analyte: HCl, value: 8.77094 mg/dscm}
  - {name: mean_concentration, analyte: HF, value: 1.54335 mg/dscm}
  - {name: reagent_subtracted, run: "1", analyte: HCl, value: 21.5880 ug}
  - {name: by_volume, run: "2", analyte: HCl, value: 8.54097 ppm}
