format: 1
release: 2
method: Dioxins
version: "1"
title: The toxic equivalent of four congeners (an invented method)
effective: 2020-01-01
source: An example, not a real method

analytes:
  2,3,7,8-TCDD: {name: Tetrachlorodibenzodioxin}
  1,2,3,7,8-PeCDD: {name: Pentachlorodibenzodioxin}
  2,3,7,8-TCDF: {name: Tetrachlorodibenzofuran}
  OCDD: {name: Octachlorodibenzodioxin}

groups:
  congeners:
    title: Toxic congeners
    members: ["2,3,7,8-TCDD", "1,2,3,7,8-PeCDD", "2,3,7,8-TCDF", OCDD]
    required: true

constants:
  toxicity:
    title: Toxic equivalency factor
    by: [analyte]
    values: {"2,3,7,8-TCDD": 1, "1,2,3,7,8-PeCDD": 0.5, "2,3,7,8-TCDF": 0.1, OCDD: 0.001}
    cite: Table 1

inputs:
  found: {title: Mass found in the train, per: [run, analyte], unit: pg, min: 0 pg, measured: true}
  gas_volume: {title: Dry gas sampled, per: run, unit: dscm, above: 0 dscm}
  oxygen: {title: Oxygen in the dry gas, per: run, unit: "%", min: 0 %, max: 20.8 %}

equations:
  toxic_mass:
    title: Toxic equivalent in the train
    per: run
    unit: pg
    formula: sum(found * toxicity over congeners)
    cite: §5, Eq. 1
    examples:
      - {found: {"2,3,7,8-TCDD": 1 pg, "1,2,3,7,8-PeCDD": 2 pg, "2,3,7,8-TCDF": 10 pg, OCDD: 1 ng}, expect: 4 pg}
      - {found: {"2,3,7,8-TCDD": 1 pg}, expect: missing}
  toxic_equivalent:
    title: Toxic equivalent at 7 % oxygen
    per: run
    unit: ng/dscm
    oxygen: 7 %
    formula: toxic_mass / gas_volume * (20.9 % - 7 %) / (20.9 % - oxygen)
    measured: true
    required: true
    summary: true
    cite: §5, Eq. 2
    examples:
      - {toxic_mass: 200 pg, gas_volume: 4 dscm, oxygen: 10.9 %, expect: 0.0695 ng/dscm}
