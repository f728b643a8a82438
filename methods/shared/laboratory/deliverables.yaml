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
