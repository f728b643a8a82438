# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
module: trace-units
title: Concentrations that people read in µg/dscm, whatever the system of units
uses: [sample-mass]

equations:
  concentration: {english: ug/dscm, metric: ug/dscm}
  corrected_concentration: {english: ug/dscm, metric: ug/dscm}
  carbon_dioxide_corrected_concentration: {english: ug/dscm, metric: ug/dscm}
  mean_concentration: {english: ug/dscm, metric: ug/dscm}
  mean_corrected_concentration: {english: ug/dscm, metric: ug/dscm}
  mean_carbon_dioxide_corrected_concentration: {english: ug/dscm, metric: ug/dscm}
