# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
module: choice-of-runs
title: Screens of which runs count, and of runs that are copies

# The spec that uses this has `concentration`, per run and analyte, and `mean_concentration`.
equations:
  exclusion_effect:
    title: How far the excluded runs would move the mean
    per: analyte
    unit: "%"
    when: any(excluded(this_run) and known(concentration) over all_runs) and known(mean_concentration)
    formula: >-
      if(mean_concentration > 0 mg/dscm,
         abs(mean(concentration over all_runs where known(concentration)) / mean_concentration - 1), 0 %)
    working: true
    cite: 40 CFR 60.8(f)(1)
    examples:
      - {concentration: 2 mg/dscm, expect: not applicable}

  repeats_a_run:
    title: The results are those of one of the two runs before
    per: run
    type: yes_no
    formula: >-
      (previous(true) and all(concentration == previous(concentration) over analytes)
       or previous(previous(true)) and all(concentration == previous(previous(concentration)) over analytes))
      and any(detected(concentration) and concentration > 0 mg/dscm over analytes)
    working: true
    cite: 40 CFR 60.8(f)(1)
    examples:
      - {concentration: 2 mg/dscm, expect: "no"}

qc:
  excluded_run:
    title: A run with results is excluded only if it fails a criterion
    finding: >-
      Run {first(this_run over all_runs where excluded(this_run) and known(concentration) and not fails(this_run))} is
      excluded although it fails nothing. Without such runs the mean of {analyte} is {mean_concentration}, and with them
      {mean(concentration over all_runs where known(concentration) and not (excluded(this_run) and fails(this_run)))}
    per: analyte
    when: exclusion_effect == max(exclusion_effect over analytes)
    require: all(fails(this_run) or not known(concentration) over all_runs where excluded(this_run))
    severity: note
    basis: screen
    because: >-
      Under 40 CFR 60.8(f), a run is dropped only for a lost sample or for circumstances beyond the operator's control.
      Choosing among sound runs biases the mean.
    action: Count the run, or show that the agency accepted the reason.

  copied_run:
    title: No run is a copy of another
    finding: Run {run} repeats the figures of an earlier run.
    per: run
    require: not repeats_a_run
    severity: note
    basis: screen
    because: Separate runs hardly ever agree to the last digit, but a sheet that was copied and not filled in does.
    action: Check the run against its own field sheet and laboratory report.
