# An invented method that uses the parts of the formula language which the bundled methods do not.
format: 1
method: Language
version: "1"
title: Every kind of formula
effective: 2020-01-01
source: A test, not a real method

inputs:
  start: {title: Burette at the start, per: run, unit: mL}
  end: {title: Burette at the end, per: run, unit: mL}
  spare: {title: A third volume, per: run, unit: mL, usual: 0.01 mL to 5 mL, steady: 2}
  oxygen: {title: A share, per: run, unit: "%", min: 0 %, max: 100 %}
  inlet: {title: Inlet, per: run, unit: degC}
  outlet: {title: Outlet, per: run, unit: degC}
  sealed: {title: Sealed, per: run, type: yes_no}
  replicates: {title: Replicates, per: run, type: list, unit: mL}

tables:
  rows:
    title: Rows
    per: test
    columns:
      heat: {title: Temperature, unit: degC}
      found: {title: Found, unit: mg}

equations:
  used: {title: Used, per: run, unit: mL, min: 0 mL, formula: end - start, required: true, summary: true, cite: §1}
  rest: {title: Rest, per: run, unit: mL, min: 0 mL, formula: used - spare, cite: §1}
  ratio: {title: Ratio, per: run, formula: used / spare, cite: §1}
  rich: {title: Only when rich, per: run, unit: mL, when: oxygen > 10 %, formula: -used^2 / 1 mL, cite: §1}
  either: {title: Either, per: run, unit: L, formula: "if_none(rich, spare) + total(rich, used)", cite: §1}
  only: {title: Total of one, per: run, unit: mL, formula: total(rich), cite: §1}
  curve: {title: Curve, per: run, formula: ln(oxygen) + exp(oxygen) + oxygen^1.5 + (1 - oxygen)^-1, cite: §1}
  rise: {title: Rise, per: run, unit: K, difference: true, formula: outlet - inlet, cite: §1}
  warm: {title: Warm, per: run, unit: degF, formula: "max(inlet, outlet, 20 degC) + 5 K", cite: §1}
  agreed: {title: Agreed, per: run, unit: mL, formula: "mean(agreeing(replicates, 0.05 mL))", cite: §1}
  fine: {title: Fine, per: run, type: yes_no, formula: sealed == applies(rich), cite: §1}
  mean_rich: {title: Mean when rich, per: test, unit: mL, formula: mean(rich over runs), cite: §1}
  heavy: {title: Mean of the heavy rows, per: test, unit: mg, formula: mean(found over rows where found > 50 mg), cite: §1}
  spread: {title: Spread, per: test, unit: mg, formula: stdev(found over rows) + span(found over rows), cite: §1}
  at_zero: {title: Intercept, per: test, unit: mg, formula: "intercept(found, heat over rows where found > 3 mg)", cite: §1}
  stepped: {title: In steps, per: run, unit: mL, formula: "round(end, 0.1 mL) + floor(end, 2 mL) + ceiling(start, 1 uL) + mod(end, 7 mL)", cite: §1}
  middle: {title: Median, per: test, unit: mg, formula: median(found over rows), cite: §1}
  rises: {title: Rises, per: test, unit: mg, formula: "sum(position(rows) * (found - previous(found where heat < outer(heat) + 5 K)) over rows where position(rows) < 6)", cite: §1}
  larger: {title: Larger runs, per: run, formula: count(runs where known(end) and end > outer(end)), cite: §1}

qc:
  every_run: {title: Rich on the whole, per: test, require: mean_rich < 0 mL, severity: flag, required: true, cite: §2}
  small: {title: Small, per: run, require: used <= 0.05 mL, severity: flag, cite: §2}
  nothing_left: {title: Nothing is left, per: run, require: end - start - spare == 0 mL, severity: flag, cite: §2}
  gentle: {title: Gentle, per: run, require: 0 K < rise <= 14 K, severity: void, cite: §2}
  spared: {title: No division by zero, per: run, require: spare == 0 mL or used / spare >= 1, severity: note, cite: §2}
  mixed: {title: Mixed, per: run, require: (rich < 0 mL and sealed) or not fine, severity: note, cite: §2}
  all_rich: {title: All that are rich, per: test, require: all(rich < 0 mL over runs), severity: note, cite: §2}
  many: {title: Many rows, per: test, require: count(rows where found > 10 mg and heat < 60 degC) >= 30, severity: note, cite: §2}
  some: {title: Some row, per: test, require: any(found > 299 mg or heat > 500 degC over rows), severity: note, cite: §2}
