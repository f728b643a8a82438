# Synthetic
format: 1
options: {non_detects: half}
test: {gas_volume: 4 dscm}
runs:
  - id: "1"
    oxygen: 7 %
    found: {"2,3,7,8-TCDD": 20 pg, "1,2,3,7,8-PeCDD": 60 pg, "2,3,7,8-TCDF": 400 pg, OCDD: 10 ng}
  - id: "2"
    oxygen: 13.95 %
    found: {"2,3,7,8-TCDD": <20 pg, "1,2,3,7,8-PeCDD": 40 pg, "2,3,7,8-TCDF": 250 pg, OCDD: 5 ng}
limits:
  - {name: Dioxins and furans, result: toxic_equivalent, max: 0.03 ng/dscm @ 7% O2}
reported:
  - {name: toxic_equivalent, run: "2", value: <0.030 ng/dscm @ 7% O2}
