# yaml-language-server: $schema=../../../schema/spec.schema.json
# What a laboratory's deliverable says of its results, other than their values.
tables:
  qualifiers:
    title: Qualifiers of results
    per: test
    for_the_record: true
    columns:
      run: {title: Run, type: run}
      blank: {title: Blank, type: text}
      fraction: {title: Fraction, type: fraction}
      analyte: {title: Analyte, type: analyte}
      code: {title: Qualifier, type: text}
      meaning: {title: Meaning, type: text}
      failure: {title: It reports a failure, type: yes_no}

qc:
  qualifier_reports_failure:
    title: The laboratory reports no failure with the result
    finding: "The laboratory marked a result with a qualifier that reports a failure"
    per: qualifiers
    when: >-
      given(failure) and (not given(run) or not excluded(run))
      and (not given(analyte) or any(this_analyte == outer(analyte) over analytes))
    require: not failure
    severity: note
    basis: screen
    because: Such a qualifier is the laboratory's own word that some quality control behind the result was not met.
    examples:
      - {code: J, failure: "no", expect: pass}
      - {code: N, failure: "yes", expect: fail}
