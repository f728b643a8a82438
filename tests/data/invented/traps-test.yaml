# Synthetic
format: 1
runs:
  - id: "1"
    sampled: 2024-02-01
    start: "23:20"
    stop: "00:20"
    traps:
      - {gas_volume: 0.05 dscm, front: 96 ng, back: 4 ng, analyzed: 2024-02-12}
      - {gas_volume: 0.05 dscm, front: 105 ng, back: 5 ng, analyzed: 2024-02-29}
  - id: "2"
    sampled: 2024-02-02
    start: "08:00"
    stop: "09:00"
    traps:
      - {gas_volume: 0.05 dscm, front: 34 ng, back: 6 ng, analyzed: 2024-02-13}
      - {gas_volume: 0.05 dscm, front: 43 ng, back: <2 ng, analyzed: 2024-02-14}
limits:
  - {name: Mercury, result: concentration, max: 1.5 ug/dscm}
