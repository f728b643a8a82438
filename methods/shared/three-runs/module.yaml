# yaml-language-server: $schema=../../../schema/spec.schema.json
format: 1
release: 2
module: three-runs
title: What 40 CFR 60.8(f) asks of every performance test

qc:
  run_count:
    title: At least three runs count
    finding: Too few runs count
    per: test
    require: count(runs) >= 3
    severity: incomplete
    action: Make another run. Two suffice only after a loss beyond the operator's control, with the Administrator's approval.
    basis: regulation
    cite: 40 CFR 60.8(f)
    examples:
      - {runs: [{}, {}, {}], expect: pass}
      - {runs: [{}, {}], expect: fail}
      - {runs: [{}, {}, {exclude: Sample lost.}], expect: fail}
